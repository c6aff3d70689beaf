using System.Buffers.Binary;
using System.Text;

namespace PySharp;

/// <summary>A zone's short names, such as CET and CEST. <see cref="TimeZoneInfo"/> has only long ones, so they come from the system's TZif file.</summary>
internal sealed class ZoneAbbreviations(long[] starts, (int Offset, string Name)[] periods)
{
    private const int HeaderLength = 44;
    private const int TypeLength = 6;

    /// <summary>Null where the system keeps no such file, as on Windows.</summary>
    public static ZoneAbbreviations? Read(string id)
    {
        string path = Path.Join(Environment.GetEnvironmentVariable("TZDIR") ?? "/usr/share/zoneinfo", id);
        try
        {
            return !id.Contains("..", StringComparison.Ordinal) && File.Exists(path) ? Parse(File.ReadAllBytes(path)) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or IndexOutOfRangeException or OverflowException)
        {
            // The long names stand in for a file that is unreadable or cut short.
            return null;
        }
    }

    /// <summary>The name of the latest period up to an instant that has the offset. That also covers the years after the last listed change.</summary>
    public string At(long utc, long offset)
    {
        int found = Array.BinarySearch(starts, Integers.DivMod(utc - Timeline.UnixEpoch, Timeline.Second).Quotient);
        int current = found >= 0 ? found + 1 : ~found;
        int match = Array.FindLastIndex(periods, current, period => Math.Abs((period.Offset * Timeline.Second) - offset) < Timeline.Minute);
        return periods[match >= 0 ? match : current].Name;
    }

    private static ZoneAbbreviations? Parse(byte[] file)
    {
        int Int32At(int position) => BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(position));

        // A block with 32-bit times comes first, and the same again with 64-bit times follows it.
        int header = file.AsSpan(1).IndexOf("TZif"u8) + 1;
        if (header == 0)
            return null;
        int changes = Int32At(header + 32), times = header + HeaderLength, kinds = times + (8 * changes), types = kinds + changes;
        int names = types + (TypeLength * Int32At(header + 36));

        (int, string) Period(int kind)
        {
            ReadOnlySpan<byte> name = file.AsSpan(names + file[types + (TypeLength * kind) + 5]);
            return (Int32At(types + (TypeLength * kind)), Encoding.ASCII.GetString(name[..name.IndexOf((byte)0)]));
        }

        return new(
            [.. Enumerable.Range(0, changes).Select(change => BinaryPrimitives.ReadInt64BigEndian(file.AsSpan(times + (8 * change))))],
            [Period(0), .. file[kinds..types].Select(kind => Period(kind))]);
    }
}
