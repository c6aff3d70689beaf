using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class StrMethods
{
    /// <summary>The index of the first <paramref name="sub"/> within <c>[start:end]</c>, or -1.</summary>
    public static int find(this string self, string sub, long? start = null, long? end = null) => Within(self, start, end).Find(Argument(sub, " 1"));

    /// <summary>The index of the last <paramref name="sub"/> within <c>[start:end]</c>, or -1.</summary>
    public static int rfind(this string self, string sub, long? start = null, long? end = null) => Within(self, start, end).FindLast(Argument(sub, " 1"));

    /// <summary>Like <see cref="find"/>, but raises <see cref="ValueError"/> if there is none.</summary>
    public static int index(this string self, string sub, long? start = null, long? end = null) => Found(Within(self, start, end).Find(Argument(sub, " 1")));

    /// <summary>Like <see cref="rfind"/>, but raises <see cref="ValueError"/> if there is none.</summary>
    public static int rindex(this string self, string sub, long? start = null, long? end = null) => Found(Within(self, start, end).FindLast(Argument(sub, " 1")));

    /// <summary>How often <paramref name="sub"/> occurs within <c>[start:end]</c>, without overlapping.</summary>
    public static int count(this string self, string sub, long? start = null, long? end = null) => Within(self, start, end).Count(Argument(sub, " 1"));

    /// <summary>Whether <c>[start:end]</c> starts with the prefix.</summary>
    [OverloadResolutionPriority(1)]
    public static bool startswith(this string self, string prefix, long? start = null, long? end = null) =>
        Within(self, start, end).StartsWith(prefix ?? throw NotAnAffix(nameof(startswith)));

    /// <summary>Whether <c>[start:end]</c> starts with any of a tuple of prefixes, such as <c>("http:", "https:")</c>.</summary>
    public static bool startswith(this string self, ITuple prefix, long? start = null, long? end = null) => HasAny(Within(self, start, end), prefix, Sides.Left);

    /// <summary>Whether <c>[start:end]</c> ends with the suffix.</summary>
    [OverloadResolutionPriority(1)]
    public static bool endswith(this string self, string suffix, long? start = null, long? end = null) =>
        Within(self, start, end).EndsWith(suffix ?? throw NotAnAffix(nameof(endswith)));

    /// <summary>Whether <c>[start:end]</c> ends with any of a tuple of suffixes, such as <c>(".yml", ".yaml")</c>.</summary>
    public static bool endswith(this string self, ITuple suffix, long? start = null, long? end = null) => HasAny(Within(self, start, end), suffix, Sides.Right);

    /// <summary>The text without the prefix, if it has it.</summary>
    public static string removeprefix(this string self, string prefix) => new Window<char>(Self(self)).StartsWith(Argument(prefix)) ? self[prefix.Length..] : self;

    /// <summary>The text without the suffix, if it has it.</summary>
    public static string removesuffix(this string self, string suffix) => new Window<char>(Self(self)).EndsWith(Argument(suffix)) ? self[..^suffix.Length] : self;

    private static Window<char> Within(string self, long? start, long? end, [CallerMemberName] string method = "") =>
        start is null or 0 && end is null ? new(Self(self, method)) : new(Self(self, method), CodePoints.Map(self), start, end);

    private static int Found(int index) => index >= 0 ? index : throw new ValueError("substring not found");

    private static TypeError NotAnAffix(string method) => new($"{method} first arg must be str or a tuple of str, not NoneType");

    private static bool HasAny(Window<char> window, ITuple affixes, Sides side, [CallerMemberName] string method = "")
    {
        for (int i = 0; i < (affixes ?? throw NotAnAffix(method)).Length; i++)
        {
            PyValue affix = PyValue.From(affixes[i]);
            if (affix.Kind != PyKind.Str)
                throw new TypeError($"tuple for {method} must only contain str, not {affix.TypeName}");
            if (window.HasAffix(affix.RawString, side))
                return true;
        }

        return false;
    }
}
