namespace PySharp.Dates.Tests;

/// <summary>The typed API. Values and messages are covered by the recorded cases.</summary>
public class DateTests
{
    private static readonly datetime Noon = new(2024, 3, 9, 12, 0, 0, 250, timezone.utc);

    [Fact]
    public void OperatorsKeepTheirTypes()
    {
        var hour = new timedelta(hours: 1);
        datetime later = hour + Noon + (1.5 * hour) - (hour / 2);
        timedelta gap = later - Noon;
        date tomorrow = Noon.date() + new timedelta(1);
        Assert.Equal("2024-03-09 14:00:00.000250+00:00 2:00:00 2024-03-10", $"{later} {gap} {tomorrow}");
        Assert.Equal(2.0, gap / hour);
        Assert.Equal(hour, gap * 2 % (3 * hour));
        Assert.Equal(hour, (timedelta)abs(-hour));
        Assert.Equal(2, (int)floordiv(gap, hour));
        Assert.True(Noon < later && gap >= hour && Noon.time() < later.time() && tomorrow != Noon);
    }

    [Fact]
    public void ADatetimeHeldAsADateStaysADatetime()
    {
        date held = Noon;
        Assert.Equal("2025-03-09T12:00:00.000250+00:00", held.replace(year: 2025).isoformat());
        Assert.IsType<datetime>(held + new timedelta(hours: 1));
        Assert.Throws<TypeError>(() => held < Noon.date());
    }

    [Fact]
    public void ReplaceTellsNullFromNothing()
    {
        Assert.Same(timezone.utc, Noon.replace(hour: 1).tzinfo);
        Assert.Null(Noon.replace(tzinfo: null).tzinfo);
        Assert.Null(datetime.combine(Noon, Noon.timetz(), null).tzinfo);
        Assert.Equal(timezone.max, Noon.timetz().replace(tzinfo: timezone.max).tzinfo);
    }

    [Fact]
    public void EqualValuesAreOneKey()
    {
        datetime elsewhere = Noon.astimezone(new timezone(new timedelta(hours: 5.5)));
        Assert.Single(new HashSet<datetime> { Noon, elsewhere });
        Assert.Single(new PyDict { [Noon] = 1, [elsewhere] = 2 });
        Assert.Equal([datetime.min, datetime.max], new[] { datetime.max, datetime.min }.Order());
        Assert.Equal(date.min, min(date.max, date.min));
    }

    [Fact]
    public void FormatSpecsAreStrftimeCodes()
    {
        Assert.Equal("09 Mar 12h", $"{Noon:%d %b} {Noon.time():%Hh}");
        Assert.Equal("2024", format(Noon, "%Y"));
        var (year, week, weekday) = Noon.isocalendar();
        Assert.Equal((2024, 10, 6), ((int)year, (int)week, (int)weekday));
    }

    [Fact]
    public void ConvertsToAndFromDotNet()
    {
        var offset = new DateTimeOffset(2024, 3, 9, 12, 0, 0, TimeSpan.FromHours(-3.5));
        Assert.Equal("2024-03-09 12:00:00-03:30", str((datetime)offset.AddTicks(9)));
        Assert.True(offset.EqualsExact((DateTimeOffset)(datetime)offset));
        Assert.Equal((offset.UtcDateTime, DateTimeKind.Utc), ((DateTime)(datetime)offset, ((DateTime)(datetime)offset).Kind));
        Assert.Equal("2024-03-09 15:30:00+00:00", str((datetime)offset.UtcDateTime));
        Assert.Equal("2024-03-09 12:00:00", str((datetime)offset.DateTime));
        Assert.Equal(TimeSpan.Zero, ((DateTimeOffset)Noon.replace(tzinfo: timezone.max)).Offset);
        Assert.Equal(DateOnly.MaxValue, (DateOnly)(date)DateOnly.MaxValue);
        Assert.Equal(new TimeOnly(1, 2, 3), (TimeOnly)(time)new TimeOnly(1, 2, 3));
        Assert.Equal("-1 day, 22:30:00", str((timedelta)TimeSpan.FromMinutes(-90)));
        Assert.Equal(TimeSpan.FromDays(-1.5), (TimeSpan)new timedelta(-1.5));
        Assert.Throws<OverflowError>(() => (TimeSpan)timedelta.max);
        Assert.Throws<OverflowError>(() => (DateTimeOffset)datetime.min.replace(tzinfo: timezone.max));
    }

    [Fact]
    public void LocalTimeAgreesWithDotNet()
    {
        const long Stamp = 1_720_000_000;
        DateTimeOffset local = DateTimeOffset.FromUnixTimeSeconds(Stamp).ToLocalTime();
        datetime naive = datetime.fromtimestamp(Stamp);
        Assert.Equal(local.DateTime, (DateTime)naive);
        Assert.Equal(Stamp, naive.timestamp());
        Assert.Equal(local.Offset, (TimeSpan)naive.astimezone().utcoffset());
        Assert.Equal(DateOnly.FromDateTime(local.DateTime), (DateOnly)date.fromtimestamp(Stamp));

        DateTime before = DateTime.UtcNow.AddTicks(-TimeSpan.TicksPerMicrosecond);
        Assert.InRange((DateTime)datetime.now(datetime.UTC), before, DateTime.UtcNow);
    }

    [Fact]
    public void AZoneOfYourOwnTakesPart()
    {
        Assert.Equal("2024-03-09 14:00 +0200 Summer", Noon.astimezone(new AlwaysSummer(2)).strftime("%F %R %z %Z"));
        Assert.Throws<ValueError>(() => Noon.replace(tzinfo: new AlwaysSummer(24)).utcoffset());
    }

    [Fact]
    public void ZoneInfoWrapsAnyTimeZoneInfo()
    {
        var zone = new ZoneInfo(TimeZoneInfo.CreateCustomTimeZone("Ship", TimeSpan.FromHours(3), "Ship", "Ship time"));
        Assert.Equal("15:00 Ship time", Noon.astimezone(zone).strftime("%R %Z"));
        Assert.Equal("'No time zone found with key No/Where'", Assert.Throws<ZoneInfoNotFoundError>(() => new ZoneInfo("No/Where")).Message);
        Assert.Throws<ValueError>(() => new ZoneInfo("../secret"));
    }

    [Fact]
    public void NullIsNone()
    {
        Assert.Throws<TypeError>(() => Noon + (timedelta)null);
        Assert.Throws<TypeError>(() => Noon < null);
        Assert.Throws<TypeError>(() => Noon.strftime(null));
        Assert.Throws<TypeError>(() => datetime.strptime(null, "%Y"));
        Assert.Throws<TypeError>(() => time.fromisoformat(null));
        Assert.Throws<TypeError>(() => datetime.combine(Noon, null));
        Assert.Throws<TypeError>(() => new timezone(null));
        Assert.False(Noon == null);
    }

    [Fact]
    public void DamagedTextOnlyRaisesValueError()
    {
        const string Alphabet = "0123456789-:+.,TWZz %EOé٣\0\ud83d";
        var random = new System.Random(1);
        string Damage(string text)
        {
            int at = random.Next(text.Length);
            return text[..at] + Alphabet[random.Next(Alphabet.Length)] + text[random.Next(at, Math.Min(at + 3, text.Length))..random.Next(Math.Min(at + 3, text.Length), text.Length + 1)];
        }

        Func<object>[] parsers =
        [
            () => datetime.fromisoformat(Damage("2024-03-09T14:05:09.25+01:00")),
            () => datetime.fromisoformat(Damage("2024W106T140509Z")),
            () => date.fromisoformat(Damage("2024-W10-6")),
            () => time.fromisoformat(Damage("14:05:09,25-0100")),
            () => datetime.strptime(Damage("9 Mar 2024 14:05:09.25 +01:00:30"), "%d %b %Y %X.%f %z"),
            () => datetime.strptime("2024 10 6", Damage("%Y %U %w")),
        ];
        Exception[] errors = [.. Enumerable.Range(0, 6000).Select(round => Record.Exception(parsers[round % parsers.Length])).OfType<Exception>()];
        Assert.All(errors, error => Assert.IsType<ValueError>(error));
        Assert.InRange(errors.Length, 1, 5999);
    }

    private sealed class AlwaysSummer(int hours) : tzinfo
    {
        public override timedelta utcoffset(datetime dt) => new(hours: hours);

        public override timedelta dst(datetime dt) => new(hours: 1);

        public override string tzname(datetime dt) => "Summer";
    }
}
