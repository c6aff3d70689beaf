using System.Numerics;

namespace PySharp.Conformance;

internal sealed class MathOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["math.ceil"] = c => math.ceil(c[0]);
        ops["math.floor"] = c => math.floor(c[0]);
        ops["math.trunc"] = c => math.trunc(c[0]);
        ops["math.fsum"] = c => math.fsum(c[0]);
        ops["math.prod"] = c => math.prod(c[0], c.Get(-1, "start", 1));
        ops["math.gcd"] = c => math.gcd([.. c.Args.Select(n => (BigInteger)n)]);
        ops["math.lcm"] = c => math.lcm([.. c.Args.Select(n => (BigInteger)n)]);
        ops["math.isqrt"] = c => math.isqrt((BigInteger)c[0]);
        ops["math.factorial"] = c => math.factorial((long)c[0]);
        ops["math.comb"] = c => math.comb((BigInteger)c[0], (BigInteger)c[1]);
        ops["math.perm"] = c => math.perm((BigInteger)c[0], c.Get(1, "k").As<BigInteger?>());
        ops["math.isclose"] = c => math.isclose(
            (double)c.Get(0, "a"), (double)c.Get(1, "b"), rel_tol: (double)c.Get(-1, "rel_tol", 1e-9), abs_tol: (double)c.Get(-1, "abs_tol", 0));
        ops["math.frexp"] = c => math.frexp((double)c[0]);
        ops["math.modf"] = c => math.modf((double)c[0]);
        ops["math.ldexp"] = c => math.ldexp((double)c[0], (long)c[1]);
        ops["math.isnan"] = c => math.isnan((double)c[0]);
        ops["math.isinf"] = c => math.isinf((double)c[0]);
        ops["math.isfinite"] = c => math.isfinite((double)c[0]);
        ops["math.fma"] = c => math.fma((double)c[0], (double)c[1], (double)c[2]);
        ops["math.hypot"] = c => math.hypot([.. c.Args.Select(x => (double)x)]);
        ops["math.dist"] = c => math.dist(c[0].Select(x => (double)x), c[1].Select(x => (double)x));
        ops["math.log"] = c => c.Args.Count == 1 ? math.log(c[0]) : math.log(c[0], c[1]);
        ops["math.log2"] = c => math.log2(c[0]);
        ops["math.log10"] = c => math.log10(c[0]);
        foreach (var function in new Func<double, double>[]
        {
            math.fabs, math.sqrt, math.ulp, math.exp, math.cbrt, math.degrees, math.radians, math.sin, math.cos, math.tan,
            math.asin, math.acos, math.atan, math.sinh, math.cosh, math.tanh, math.asinh, math.acosh, math.atanh,
        })
        {
            ops["math." + function.Method.Name] = c => function((double)c[0]);
        }

        foreach (var function in new Func<double, double, double>[] { math.copysign, math.fmod, math.remainder, math.nextafter, math.pow, math.atan2 })
            ops["math." + function.Method.Name] = c => function((double)c[0], (double)c[1]);

        ops["int.bit_length"] = c => ((BigInteger)c[0]).bit_length();
        ops["int.bit_count"] = c => ((BigInteger)c[0]).bit_count();
        ops["int.to_bytes"] = c => ((BigInteger)c[0]).to_bytes((int)c.Get(1, "length", 1), c.Text(2, "byteorder", "big")!, signed: (bool)c.Get(-1, "signed"));
        ops["int.from_bytes"] = c => int.from_bytes((PyBytes)c[0], c.Text(1, "byteorder", "big")!, signed: (bool)c.Get(-1, "signed"));
        ops["float.is_integer"] = c => ((double)c[0]).is_integer();
        ops["float.as_integer_ratio"] = c => ((double)c[0]).as_integer_ratio();
    }
}
