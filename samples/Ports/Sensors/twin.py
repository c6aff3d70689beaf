"""Simulates a week of hourly readings from drifting sensors, cleans them and fits each one's drift."""

import io
import math
import random

import numpy as np

SENSORS, DAYS, HOURS = 4, 7, 24

np.random.seed(2026)
random.seed("sensors")

time = np.arange(DAYS * HOURS)
cycle = np.tile(np.abs(np.linspace(-3, 3, HOURS, endpoint=False)), DAYS)
drift = np.random.uniform(-0.02, 0.02, SENSORS)
readings = 20 - cycle + drift[:, None] * time + np.random.normal(0, 0.3, (SENSORS, time.size))

glitches = sorted(random.sample(range(time.size), 5))
for hour in glitches:
    readings[random.randrange(SENSORS), hour] = random.choice([-40.0, 85.0])
print("glitches at", [divmod(hour, HOURS) for hour in glitches])

# A glitch takes the value of the hour before it.
spread = np.abs(readings - readings.mean(axis=1, keepdims=True)) / readings.std(axis=1, keepdims=True)
rows, columns = np.nonzero(spread > 3)
readings[rows, columns] = readings[rows, columns - 1]
print("repaired", rows, columns)

# A view: subtracting through it changes the readings.
by_day = readings.reshape(SENSORS, DAYS, HOURS)
profile = by_day.mean(axis=(0, 1))
by_day -= profile
print("warmest hour", profile.argmax(), "profile", np.round(profile[::4], 2))

centred = time - time.mean()
slopes = (readings * centred).sum(axis=1) / (centred * centred).sum()
for sensor in np.argsort(-np.abs(slopes)):
    error = math.fabs(slopes[sensor] - drift[sensor])
    print(f"sensor {sensor}: {slopes[sensor] * HOURS:+.4f} a day, off by {error:.1e}")

daily = by_day.mean(axis=2)
print(repr(np.round(daily[:, 1::2], 3)))
print("days above the profile", (daily > 0).sum(axis=1), "total", readings[0].sum())

levels, counts = np.unique(np.clip(np.rint(readings), -2, 2).astype(np.int8), return_counts=True)
for level, count in zip(levels.tolist(), counts.tolist()):
    print(f"{level:>3} {'*' * (count // 10):<40}{count:>4}")

saved = io.BytesIO()
np.save(saved, daily.T)
saved.seek(0)
print(saved.getvalue()[10:70], np.array_equal(np.load(saved), daily.T))
