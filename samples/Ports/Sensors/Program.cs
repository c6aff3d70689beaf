// Simulates a week of hourly readings from drifting sensors, cleans them and fits each one's drift.

using PySharp;
using static PySharp.Builtins;

const int SENSORS = 4, DAYS = 7, HOURS = 24;

np.random.seed(2026);
random.seed("sensors");

var time = np.arange(DAYS * HOURS);
var cycle = np.tile(np.abs(np.linspace(-3, 3, HOURS, endpoint: false)), DAYS);
var drift = np.random.uniform(-0.02, 0.02, SENSORS);
var readings = 20 - cycle + drift[.., None] * time + np.random.normal(0, 0.3, (SENSORS, time.size));

var glitches = sorted(random.sample(range(time.size), 5));
foreach (var hour in glitches)
{
    // Python works out the right side of an assignment first, and C# the left.
    var glitch = random.choice([-40.0, 85.0]);
    readings[random.randrange(SENSORS), hour] = glitch;
}

print("glitches at", list(glitches.Select(hour => divmod(hour, HOURS))));

// A glitch takes the value of the hour before it.
var spread = np.abs(readings - readings.mean(axis: 1, keepdims: true)) / readings.std(axis: 1, keepdims: true);
var (rows, columns) = np.nonzero(spread > 3);
readings[rows, columns] = readings[rows, columns - 1];
print("repaired", rows, columns);

// A view: subtracting through it changes the readings.
var by_day = readings.reshape(SENSORS, DAYS, HOURS);
var profile = by_day.mean(axis: (0, 1));
by_day -= profile;
print("warmest hour", profile.argmax(), "profile", np.round(profile["::4"], 2));

var centred = time - time.mean();
var slopes = (readings * centred).sum(axis: 1) / (centred * centred).sum();
foreach (var sensor in np.argsort(-np.abs(slopes)))
{
    var error = math.fabs((double)(slopes[sensor] - drift[sensor]));
    print(f($"sensor {sensor}: {slopes[sensor] * HOURS:+.4f} a day, off by {error:.1e}"));
}

var daily = by_day.mean(axis: 2);
print(repr(np.round(daily[":, 1::2"], 3)));
print("days above the profile", (daily > 0).sum(axis: 1), "total", readings[0].sum());

var (levels, counts) = np.unique(np.clip(np.rint(readings), -2, 2).astype(np.int8), return_counts: true);
foreach (var (level, count) in zip(levels.tolist(), counts.tolist()))
    print(f($"{level:>3} {"*" * floordiv(count, 10):<40}{count:>4}"));

var saved = io.BytesIO();
np.save(saved, daily.T);
saved.seek(0);
print(saved.getvalue()[10..70], np.array_equal(np.load(saved), daily.T));
