namespace PySharp;

/// <summary>Lets <c>copy.copy</c> and <c>copy.deepcopy</c> copy your own type. Both methods return an object of that type.</summary>
public interface IPyCopyable
{
    /// <summary>A shallow copy. By default, a new object with the same fields.</summary>
    object __copy__() => copy.Shallow(this);

    /// <summary>
    /// A deep copy. Copy each part with <c>copy.deepcopy(part, memo)</c>. If a part can lead back to this object,
    /// first make the new object and give it to <see cref="CopyMemo.setdefault"/>.
    /// </summary>
    object __deepcopy__(CopyMemo memo);
}
