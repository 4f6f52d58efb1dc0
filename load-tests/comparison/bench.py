"""What all sides share in a run: its options, folders, cores and ports."""

import os
import shutil
import sys
from pathlib import Path
from string import Template

from .results import Results

CONFIG = Path(__file__).resolve().parent / "config"
REPOSITORY = CONFIG.parents[2]
PORTS = ["site", "admin", "api", "management", "postgres", "redis", "nginx", "wordpress",
         "wordpress-cached", "ghost"]


class Failure(Exception):
    """Ends the run with a message."""


def say(text):
    print(text, file=sys.stderr, flush=True)


class Bench:
    def __init__(self, options):
        self.options = options
        self.work = options.work
        self.server_core, self.load_core = sorted(os.sched_getaffinity(0))[:2]
        self.results = Results(options)

    def wants(self, *rows):
        return any(row in self.options.rows for row in rows)

    def port(self, name):
        return self.options.port + PORTS.index(name)

    def origin(self, name):
        return f"http://127.0.0.1:{self.port(name)}"

    def folder(self, name):
        path = self.work / name
        path.mkdir(parents=True, exist_ok=True)
        return path

    def log(self, name):
        return self.folder("logs") / f"{name}.log"

    def once(self, name, make):
        """Fills a folder, unless an earlier run did. An interrupted attempt begins again."""
        mark = self.work / name / ".done"
        if not mark.exists():
            say(f"Setting up {name}")
            shutil.rmtree(self.folder(name))
            make(self.folder(name))
            mark.touch()
        return mark.parent


class Config(Template):
    """nginx and PHP have their own use for $."""

    delimiter = "@"


def configured(name, **values):
    return Config((CONFIG / name).read_text()).substitute(values)
