using System.Numerics;

namespace PySharp.Conformance;

internal sealed class BuiltinOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["builtins.abs"] = c => abs(c[0]);
        ops["builtins.all"] = c => all(c[0]);
        ops["builtins.any"] = c => any(c[0]);
        ops["builtins.ascii"] = c => ascii(c[0]);
        ops["builtins.bin"] = c => bin(c[0]);
        ops["builtins.bool"] = c => @bool(c.Get(0, "x"));
        ops["builtins.bytes"] = c => c.Has(1, "encoding") ? bytes(c.Text(0, "source")!, c.Text(1, "encoding")!, c.Text(2, "errors", "strict")!) : bytes(c.Get(0, "source", 0));
        ops["builtins.bytearray"] = c => c.Has(1, "encoding") ? bytearray(c.Text(0, "source")!, c.Text(1, "encoding")!, c.Text(2, "errors", "strict")!) : bytearray(c.Get(0, "source", 0));
        ops["builtins.chr"] = c => chr(long.CreateSaturating((BigInteger)c[0]));
        ops["builtins.dict"] = c => c.Args.Count == 0 ? dict(c.Keywords) : dict(c[0], c.Keywords);
        ops["builtins.divmod"] = c => divmod(c[0], c[1]);
        ops["builtins.float"] = c => @float(c.Get(0, "x", 0));
        ops["builtins.format"] = c => format(c[0], c.Text(1, "format_spec", "")!);
        ops["builtins.hash"] = c => hash(c[0]);
        ops["builtins.hex"] = c => hex(c[0]);
        ops["builtins.int"] = c => c.Has(1, "base") ? @int(c[0], (int)c.Get(1, "base")) : @int(c.Get(0, "x", 0));
        ops["builtins.len"] = c => len(c[0]);
        ops["builtins.list"] = c => list(c[0]);
        ops["builtins.max"] = c => c.Has(-1, "default") ? max(Candidates(c), c.Function(-1, "key")!, c.Get(-1, "default")) : max(Candidates(c), c.Function(-1, "key")!);
        ops["builtins.min"] = c => c.Has(-1, "default") ? min(Candidates(c), c.Function(-1, "key")!, c.Get(-1, "default")) : min(Candidates(c), c.Function(-1, "key")!);
        ops["builtins.oct"] = c => oct(c[0]);
        ops["builtins.ord"] = c => ord(c[0]);
        ops["builtins.pow"] = c => pow(c.Get(0, "base"), c.Get(1, "exp"), c.Get(2, "mod"));
        ops["builtins.repr"] = c => repr(c[0]);
        ops["builtins.round"] = c => round(c.Get(0, "number"), c.Get(1, "ndigits"));
        ops["builtins.slice"] = c => c.Args.Count == 1 ? slice(c[0]) : slice(c[0], c[1], c.Get(2, "step"));
        ops["builtins.sorted"] = c => sorted(c[0], c.Function(-1, "key"), (bool)c.Get(-1, "reverse"));
        ops["builtins.str"] = c => c.Has(1, "encoding") || c.Has(2, "errors") ? str(c[0], c.Text(1, "encoding", "utf-8")!, c.Text(2, "errors", "strict")!) : str(c.Get(0, "object", ""));
        ops["builtins.sum"] = c => sum(c[0], c.Get(1, "start", 0));
        ops["builtins.tuple"] = c => tuple(c[0]);
        ops["enumerate"] = c => list(enumerate(c[0], (int)c.Get(1, "start", 0)));
        ops["reversed"] = c => list(reversed(c[0]));
        ops["zip"] = c => list(zip(c.Args, strict: (bool)c.Get(-1, "strict")));
        ops["slice.indices"] = c => ((Slice)c[0]).indices((BigInteger)c[1]);

        // These take PyValues only, so one line serves them all.
        foreach (var method in typeof(@operator).GetMethods().Where(method => method.IsStatic && method.Name != nameof(@operator.itemgetter)))
            ops["operator." + method.Name] = c => method.Invoke(null, System.Reflection.BindingFlags.DoNotWrapExceptions, null, [.. c.Args.Cast<object>()], null);
    }

    private static PyValue Candidates(Call call) => call.Args.Count == 1 ? call[0] : call.Args;
}
