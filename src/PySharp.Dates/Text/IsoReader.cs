namespace PySharp;

/// <summary>Reads the forms of ISO 8601 that <c>fromisoformat</c> takes. .NET's parsers take other forms, and have no week dates.</summary>
internal ref struct IsoReader
{
    private readonly string _source;
    private ReadOnlySpan<char> _rest;

    private IsoReader(string source) => _rest = _source = source ?? throw new TypeError("fromisoformat: argument must be str");

    public static date ReadDate(string text)
    {
        var reader = new IsoReader(text);
        int length = System.Text.Encoding.UTF8.GetByteCount(text);
        (int year, int month, int day) = length is 7 or 8 or 10 ? reader.Date(length) : throw reader.Invalid();
        return new date(year, month, day);
    }

    public static time ReadTime(string text)
    {
        var reader = new IsoReader(text);
        reader.Take('T');
        (Clock clock, timezone? zone) = reader.Time();
        return new time(clock.Hour, clock.Minute, clock.Second, clock.Microsecond, zone);
    }

    public static datetime ReadDateTime(string text)
    {
        var reader = new IsoReader(text);
        int length = DateLength(text);
        (int year, int month, int day) = reader.Date(length);
        if (length >= text.Length)
            return new datetime(year, month, day);

        // Any one character separates the date from the time.
        reader._rest = text.AsSpan(length + CodePoints.Width(CodePoints.At(text, length)));
        (Clock clock, timezone? zone) = reader.Time();
        return new datetime(year, month, day, clock.Hour, clock.Minute, clock.Second, clock.Microsecond, zone);
    }

    /// <summary>A week date's weekday is optional, and the separator may be a digit or a hyphen, so the digits that follow decide.</summary>
    private static int DateLength(ReadOnlySpan<char> text)
    {
        if (text is [_, _, _, _, '-', 'W', _, _, .. var afterWeek])
            return afterWeek is ['-', _] or ['-', _, < '0' or > '9', ..] ? 10 : 8;
        if (text is not [_, _, _, _, 'W', _, _, .. var rest])
            return text is [_, _, _, _, '-', ..] ? 10 : 8;
        int digits = CountDigits(rest);
        return digits == 1 || (digits > 0 && digits % 2 == 0) ? 8 : 7;
    }

    private static int CountDigits(ReadOnlySpan<char> text) => text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;

    private (int Year, int Month, int Day) Date(int length)
    {
        int year = Number(4);
        bool hyphens = Take('-');
        if (!Take('W'))
            return (year, Number(2), NumberAfter(hyphens, 2));

        int week = Number(2), weekday = _source.Length - _rest.Length < length ? NumberAfter(hyphens, 1) : 1;
        (year, int month, int day) = Timeline.IsoWeekProblem(year, week, weekday) is null ? Timeline.DayOfIsoWeek(year, week, weekday) : throw Invalid();
        return (year, month, day);
    }

    private (Clock Clock, timezone? Zone) Time()
    {
        int zoneAt = _rest.IndexOfAny('Z', '+', '-');
        if (zoneAt < 0)
            return (ReadClock(zoneFollows: false), null);

        ReadOnlySpan<char> zone = _rest[zoneAt..];
        _rest = _rest[..zoneAt];
        Clock clock = ReadClock(zoneFollows: true);
        if (zone[0] == 'Z')
            return zone.Length == 1 ? (clock, timezone.utc) : throw Invalid();

        _rest = zone[1..];
        Clock offset = ReadClock(zoneFollows: false);
        long seconds = (((offset.Hour * 60) + offset.Minute) * 60) + offset.Second;
        return (clock, seconds == 0 ? timezone.utc : timezone.Of((zone[0] == '-' ? -1 : 1) * ((seconds * Timeline.Second) + offset.Microsecond)));
    }

    /// <summary>Before a zone, Python overlooks one stray character, as in <c>14:05:09 +01:00</c>, or any after a full fraction.</summary>
    private Clock ReadClock(bool zoneFollows)
    {
        Span<int> fields = [Number(2), 0, 0];
        bool colons = _rest is [':', ..];
        for (int field = 1; ; field++)
        {
            if (_rest.IsEmpty || (zoneFollows && _rest is [<= '\x7F']))
                return new(fields[0], fields[1], fields[2], 0);
            if (Take('.') || Take(','))
                break;
            if (colons && !Take(':'))
                throw Invalid();

            // Without colons, two or more digits after the seconds are their fraction.
            if (field == fields.Length && (colons || _rest.Length > 1))
                break;
            if (field == fields.Length)
                throw Invalid();
            fields[field] = Number(2);
        }

        int length = Math.Clamp(_rest.Length, 1, 6), microsecond = Number(length);
        for (; length < 6; length++)
            microsecond *= 10;
        return zoneFollows || CountDigits(_rest) == _rest.Length ? new(fields[0], fields[1], fields[2], microsecond) : throw Invalid();
    }

    private bool Take(char expected)
    {
        bool found = _rest.StartsWith(expected);
        _rest = found ? _rest[1..] : _rest;
        return found;
    }

    private int NumberAfter(bool hyphen, int digits) => !hyphen || Take('-') ? Number(digits) : throw Invalid();

    private int Number(int digits)
    {
        int value = 0;
        for (int at = 0; at < digits; at++)
            value = at < _rest.Length && char.IsAsciiDigit(_rest[at]) ? (value * 10) + _rest[at] - '0' : throw Invalid();
        _rest = _rest[digits..];
        return value;
    }

    private readonly ValueError Invalid() => new($"Invalid isoformat string: {Repr.Of(_source)}");

    private readonly record struct Clock(int Hour, int Minute, int Second, int Microsecond);
}
