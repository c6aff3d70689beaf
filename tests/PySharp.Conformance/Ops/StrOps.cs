namespace PySharp.Conformance;

internal sealed class StrOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["str.splitlines"] = c => ((string)c[0]).splitlines((bool)c.Get(1, "keepends"));
        ops["bytes.splitlines"] = c => ((PyBytes)c[0]).splitlines((bool)c.Get(1, "keepends"));
        ops["str.find"] = c => ((string)c[0]).find((string)c[1], Bound(c, 2), Bound(c, 3));
        ops["str.rfind"] = c => ((string)c[0]).rfind((string)c[1], Bound(c, 2), Bound(c, 3));
        ops["str.index"] = c => ((string)c[0]).index((string)c[1], Bound(c, 2), Bound(c, 3));
        ops["str.rindex"] = c => ((string)c[0]).rindex((string)c[1], Bound(c, 2), Bound(c, 3));
        ops["str.count"] = c => ((string)c[0]).count((string)c[1], Bound(c, 2), Bound(c, 3));
    }

    private static long? Bound(Call call, int position) => call.Get(position, "").As<long?>();
}
