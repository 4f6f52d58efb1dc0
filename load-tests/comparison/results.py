"""The figures, kept between runs so that one side can be measured again alone."""

import json
import os
import re
import statistics
import sys
from datetime import datetime, timezone
from pathlib import Path


class Results:
    def __init__(self, options):
        self.file = options.work / "results.json"
        self.figures = json.loads(self.file.read_text()) if self.file.exists() else {}
        self.run = {
            "began": datetime.now(timezone.utc).isoformat(timespec="seconds"),
            "machine": machine(),
            "seconds": options.seconds,
            "rounds": options.rounds,
            "warmUp": options.warm_up,
            "directApi": options.direct_api,
        }

    def add(self, side, row, rounds):
        """Each round is a dict of readings. The file is written at once, in case a side fails."""
        median = {key: statistics.median(one[key] for one in rounds) for key in rounds[0]}
        figure = {"median": median, "rounds": rounds, "run": self.run}
        self.figures.setdefault(side, {})[row] = figure
        draft = self.file.with_suffix(".new")
        draft.write_text(json.dumps(self.figures, indent=2) + "\n")
        draft.replace(self.file)
        readings = ", ".join(f"{key} {value:,.2f}" for key, value in median.items())
        print(f"  {row}: {readings}", file=sys.stderr, flush=True)

    def find(self, side, row):
        return self.figures.get(side, {}).get(row)


def machine():
    model = re.search(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return f"{model[1] if model else os.uname().machine}, {os.cpu_count()} cores, {memory:.0f} GiB"
