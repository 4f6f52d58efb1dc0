"""The command line, and the order of a run."""

import argparse
import fcntl
import os
import signal
import sys
from pathlib import Path

from . import broadsheet, chart, ghost, nginx, packages, report, wordpress
from .bench import REPOSITORY, Bench, Failure, say

# Broadsheet is first because the others get their posts and pages from it.
SIDES = {"broadsheet": broadsheet, "nginx": nginx, "wordpress": wordpress, "ghost": ghost}


def main():
    options = parse()
    # As an exception, so that the servers are stopped on the way out.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        options.work.mkdir(parents=True, exist_ok=True)
        with open(options.work / "lock", "w") as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise Failure(f"Another comparison is using {options.work}.") from None
            compare(Bench(options))
    except (Failure, OSError) as failure:
        say(f"compare: {failure}")
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


def compare(bench):
    sides = {
        name: side
        for name, side in SIDES.items()
        if name in bench.options.sides and bench.wants(*side.ROWS)
    }
    if not sides:
        raise Failure("None of those sides has any of those rows.")
    packages.install("wrk")
    broadsheet.build()
    for side in sides.values():
        side.set_up(bench)
    if bench.options.set_up_only:
        return
    for name, side in sides.items():
        say(f"Measuring {name}")
        for row, rounds in side.measure(bench):
            bench.results.add(name, row, rounds)
    lines = report.lines(bench.results)
    table = report.markdown(lines, bench.results)
    (bench.work / "results.md").write_text(table)
    (bench.work / "results.svg").write_text(chart.svg(lines))
    print(table, end="")
    say(f"Wrote results.md, results.json and results.svg in {bench.work}")


def parse():
    parser = argparse.ArgumentParser(
        description="Measures Broadsheet beside WordPress, Ghost and nginx, on loopback.",
        epilog="Rows: " + ", ".join(broadsheet.ROWS),
    )
    add = parser.add_argument
    add("--work", type=lambda path: Path(path).resolve(), metavar="DIR",
        default=REPOSITORY / "load-tests/target/compare",
        help="where set-up and results are kept (load-tests/target/compare)")
    add("--sides", type=some_of(SIDES), default=list(SIDES), metavar="A,B",
        help="some of " + ", ".join(SIDES))
    add("--rows", type=some_of(broadsheet.ROWS), default=broadsheet.ROWS, metavar="A,B",
        help="some of the rows below; 'scale' and 'cached' stand for all that begin so")
    add("--seconds", type=positive, default=4, metavar="N", help="the length of a round (4)")
    add("--rounds", type=positive, default=3, metavar="N", help="rounds for each median (3)")
    add("--warm-up", type=positive, default=25, metavar="N",
        help="seconds of load before a JVM or Node.js is measured (25)")
    add("--port", type=positive, default=15000, metavar="N",
        help="the first of ten loopback ports (15000)")
    add("--direct-api", action="store_true",
        help="call Broadsheet's API on its own port, as nginx would, and not through the site's")
    add("--set-up-only", action="store_true", help="install and load, but measure nothing")
    options = parser.parse_args()
    if sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2:
        parser.error("it needs Linux and two cores")
    if options.port > 65526:
        parser.error("--port must be at most 65526")
    return options


def positive(text):
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number above 0")
    return int(text)


def some_of(names):
    def choose(text):
        chosen = []
        for word in text.split(","):
            found = [name for name in names if name == word] or [
                name for name in names if name.startswith(word + "-")
            ]
            if not found:
                raise argparse.ArgumentTypeError(f"'{word}' is not one of {', '.join(names)}")
            chosen += found
        return chosen

    return choose
