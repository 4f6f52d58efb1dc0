"""The figures as ratios, against their targets."""

from typing import NamedTuple

from .broadsheet import LARGE, SMALL

UNITS = {"perCpuSecond": "/CPU s", "perSecond": "/s", "milliseconds": " ms", "megabytes": " MB",
         "seconds": " s"}


class Target(NamedTuple):
    work: str
    reading: str
    row: str
    other: str
    other_figure: tuple
    bound: str
    limit: float


def against(peer, work, reading, row, bound, limit):
    return Target(work, reading, row, peer, (peer.split()[0].lower(), row), bound, limit)


def scale(work, row, limit=1.5):
    return Target(f"{work}, {LARGE:,} posts", "milliseconds", f"scale-{row}-{LARGE}",
                  f"{SMALL:,} posts", ("broadsheet", f"scale-{row}-{SMALL}"), "at most", limit)


TARGETS = [
    against("nginx", "Cached page", "perCpuSecond", "cached-page", "at least", 0.9),
    against("nginx", "Cached page, gzip", "perCpuSecond", "cached-gzip", "at least", 0.9),
    against("WordPress with fastcgi_cache", "Cached page", "perCpuSecond", "cached-page",
            "at least", 1),
    Target("Cached API reply", "perCpuSecond", "cached-api", "a cached page",
           ("broadsheet", "cached-page"), "at least", 0.8),
    against("Ghost", "Random posts, no cache", "perSecond", "posts", "at least", 30),
    against("WordPress", "Random posts, no cache", "perSecond", "posts", "at least", 60),
    against("Ghost", "API list of 20 with bodies, no cache", "perSecond", "api-list",
            "at least", 15),
    against("Ghost", "API list of 20 summaries, no cache", "perSecond", "api-summaries",
            "at least", 15),
    against("WordPress", "Search, no cache", "perSecond", "search", "at least", 50),
    scale("Post", "post"),
    scale("Home", "home"),
    scale("Tag", "tag"),
    scale("Deep cursor page", "cursor"),
    scale("Admin list", "admin"),
    scale("Search", "search", 3),
    against("Ghost", "Resident memory", "megabytes", "memory", "at most", 0.7),
    against("Ghost", "Start to first page", "seconds", "start", "at most", 1),
    against("WordPress", "Loading 10,000 posts", "seconds", "import", "at most", 0.2),
    Target(f"Each post of {LARGE:,} imported", "milliseconds", "import-large", f"{SMALL:,} posts",
           ("broadsheet", "import"), "at most", 1.2),
]


class Line(NamedTuple):
    target: Target
    ours: dict
    theirs: dict

    @property
    def ratio(self):
        return self.ours["median"][self.target.reading] / self.theirs["median"][self.target.reading]

    @property
    def is_met(self):
        if self.target.bound == "at least":
            return self.ratio >= self.target.limit
        return self.ratio <= self.target.limit


def lines(results):
    """One for each target of which both figures are known."""
    found = [
        Line(target, results.find("broadsheet", target.row), results.find(*target.other_figure))
        for target in TARGETS
    ]
    return [line for line in found if line.ours and line.theirs]


def markdown(lines, results):
    run = results.run

    def cell(figure, reading):
        mark = "" if figure["run"] == run else " †"
        return number(figure["median"][reading]) + UNITS[reading] + mark

    table = ["| Work | Broadsheet | Against | Its figure | Ratio | Target | Met |",
             "|---|--:|---|--:|--:|---|---|"]
    for line in lines:
        target = line.target
        cells = [target.work, cell(line.ours, target.reading), target.other,
                 cell(line.theirs, target.reading), f"{number(line.ratio)}x",
                 f"{target.bound} {target.limit}x", "yes" if line.is_met else "**no**"]
        table.append(f"| {' | '.join(cells)} |")
    note = f"{run['machine']}. Rounds: {run['rounds']} of {run['seconds']} s. {run['began']}."
    if any("†" in row for row in table):
        note += " † From an earlier run."
    return "\n".join([*table, "", note, ""])


def number(value):
    return f"{value:,.{0 if value >= 100 else 1 if value >= 10 else 2}f}"
