using static PySharp.Generators.Names;

namespace PySharp.Generators;

// What makes a record a tuple: indexing, iteration and the underscore methods.
internal sealed partial class RecordWriter
{
    /// <summary>The fields' one type, or <c>PyValue</c> if they differ or a derived type could add another.</summary>
    private string ItemType => !record.IsOpen && Fields.Select(member => member.Type.Code()).Distinct().ToArray() is { Length: 1 } only ? only[0] : Value;

    // A class that can be extended asks through the interface, which the derived type implements again.
    private string OwnShape => record.IsOpen ? $"(({Record})this).Shape" : "_shape";

    private void WriteTuple()
    {
        string defaults = List(Fields.Where(field => field.Parameter.HasExplicitDefaultValue && field.Factory is null)
            .Select(field => $"[\"{field.Name}\"] = {Wrapped(field, ValueCode.Default(field.Parameter))}"));
        _code.Member("A new dict from each field that has a fixed default to that default.", $"public static {Library}PyDict _field_defaults => new() {{ {defaults} }};");
        _code.Member("An instance from exactly one item for each field.", $"[{Compiler}OverloadResolutionPriority(1)]\npublic static {Self} _make({Generic}IEnumerable<{Value}> iterable) => _shape.Make(iterable);");
        _code.Member("An instance from exactly one item for each field.", $"public static {Self} _make<_TItem>({Generic}IEnumerable<_TItem> iterable) => _shape.Make(iterable);");

        // Explicit, so that a field can be called Length or Count.
        _code.Member(null, $"int {AnyTuple}.Length => {Fields.Count};");
        if (record.Inherits)
            return;
        _code.Member("A new dict from each field's name to its value.", $"public {Library}PyDict _asdict() => {Library}RecordShape.ToDict(this);");
        WriteIndexers();
        WriteIteration();
    }

    private void WriteIndexers()
    {
        string item = record.IsOpen ? $"(({Record})this).GetField(position);" : ItemType == Value ? "this._field(position);" : Switch(field => "this." + field.Id);
        _code.Member(null, $"private {ItemType} _item(int position) => {item}");

        // In metadata an indexer is a member called Item.
        string name = record.Type.GetMembers("Item").IsEmpty ? "" : $"[{Compiler}IndexerName(\"_Item\")]\n";
        Indexer("The field at an index, which may be negative.", $"{name}[{Compiler}OverloadResolutionPriority(1)]\n", "long", "index");
        Indexer("The field at an index such as <c>^1</c>.", name, "global::System.Index", "index");
        Indexer("The field with a name.", name, "string", "name");
        _code.Member("A tuple of the fields that a slice picks.", $"{name}public {Library}PyTuple this[{Library}Slice slice] => ({Library}PyTuple){Boxed("this")}[slice];");
        _code.Member(null, $"{ItemType} {Generic}IReadOnlyList<{ItemType}>.this[int index] => this._item({OwnShape}.DotNetPosition(index));");

        void Indexer(string summary, string attributes, string type, string key)
        {
            string position = $"{OwnShape}.Position({key})", store = record.IsOpen ? $"(({Record})this).SetField" : "this._store";
            string[] accessors = [$"get => this._item({position});", .. Options.IsMutable ? [$"set => {store}({position}, {Value}.From(value));"] : Array.Empty<string>()];
            _code.Member(summary, $"{attributes}public {ItemType} this[{type} {key}]{CodeWriter.Block(accessors)}");
        }
    }

    private void WriteIteration()
    {
        string length = record.IsOpen ? $"(({AnyTuple})this).Length" : $"{Fields.Count}";
        string loop = CodeWriter.Block([$"for (int position = 0; position < {length}; position++) yield return this._item(position);"]);
        _code.Member(null, $"int {Generic}IReadOnlyCollection<{ItemType}>.Count => {length};");
        _code.Member("Iterates the fields.", $"public {Generic}IEnumerator<{ItemType}> GetEnumerator(){loop}");
        _code.Member(null, "global::System.Collections.IEnumerator global::System.Collections.IEnumerable.GetEnumerator() => this.GetEnumerator();");
    }
}
