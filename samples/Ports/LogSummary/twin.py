"""Summarises a web server's log."""

import json
import re
import sys
import textwrap
from collections import Counter, defaultdict, namedtuple
from datetime import datetime, timezone
from itertools import groupby, pairwise

LINE = re.compile(r"(\S+) (?P<level>[A-Z]+) +(?P<route>\w+ \S+) (\d{3}) ([\d.]+)ms user=(\S+) ?(.*)")
Request = namedtuple("Request", "when level route status ms user extra")

requests = []
for number, line in enumerate(open(sys.argv[1], encoding="utf-8").read().splitlines(), 1):
    if not line.strip():
        continue
    m = LINE.fullmatch(line)
    if not m:
        print(f"line {number}: skipped {textwrap.shorten(line, 30)!r}")
        continue
    try:
        extra = json.loads(m[7] or "{}")
    except json.JSONDecodeError as error:
        print(f"line {number}: {error.msg} (column {m.start(7) + error.colno})")
        extra = {}
    when = datetime.fromisoformat(m[1]).astimezone(timezone.utc)
    route = re.sub(r"/\d+", "/{id}", m["route"])
    requests.append(Request(when, m["level"], route, int(m[4]), float(m[5]), m[6], extra))

print("levels:", Counter(r.level for r in requests).most_common())
print("covers:", requests[-1].when - requests[0].when)
print("longest silence:", max(b.when - a.when for a, b in pairwise(requests)))

times = defaultdict(list)
for r in requests:
    times[r.route].append(r.ms)

print("route".ljust(18, "."), "count     mean   median")
for route, ms in sorted(times.items(), key=lambda item: (-len(item[1]), item[0])):
    median = sorted(ms)[len(ms) // 2]
    print(f"{route:<18} {len(ms):>5} {sum(ms) / len(ms):>8,.2f} {round(median, 2):>8}")

for hour, group in groupby(requests, key=lambda r: r.when.strftime("%d %b %H:00")):
    users = [r.user for r in group]
    print("%s %-6s %s" % (hour, "#" * len(users), ", ".join(sorted(set(users)))))

failed = [r for r in requests if r.status >= 400]
print(f"failed: {len(failed) / len(requests):.1%}")
for r in failed:
    print(r.user.center(8, "-"), r.status, json.dumps(r.extra, sort_keys=True)[:48])
print(max(requests, key=lambda r: r.ms)._replace(extra=None))
