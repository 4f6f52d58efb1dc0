"""Load from wrk, on its own core."""

import json
import random
import time
from concurrent.futures import ThreadPoolExecutor

from .bench import CONFIG, Failure
from .processes import run

CONNECTIONS = 32
REPLY_LIMIT_SECONDS = 60


class Load:
    """Load on one origin of a server."""

    def __init__(self, bench, server, origin, headers=None, connections=CONNECTIONS):
        self.bench = bench
        self.options = bench.options
        self.server = server
        self.origin = origin
        self.headers = headers or {}
        self.connections = connections
        self.random = random.Random(1)

    def warm_up(self, paths):
        self.in_turn(paths, self.options.warm_up)

    def rounds(self, paths, seconds=None):
        """Every side gets its paths in the same order, which is another one in each round."""
        self.in_turn(paths, 1)
        self.random.seed(2)
        seconds = seconds or self.options.seconds
        return [self.in_turn(paths, seconds) for _ in range(self.options.rounds)]

    def cached_rounds(self, path):
        self.repeat(path, self.options.seconds)
        return [self.repeat(path, self.options.seconds) for _ in range(self.options.rounds)]

    def peak_memory(self, paths):
        """One long round, because memory does not start afresh."""
        self.warm_up(paths)
        samples = [self.server.resident_megabytes()]
        with ThreadPoolExecutor(1) as pool:
            load = pool.submit(self.in_turn, paths, self.options.seconds * self.options.rounds)
            while not load.done():
                samples.append(self.server.resident_megabytes())
                time.sleep(0.2)
            return [load.result() | {"megabytes": max(samples)}]

    def repeat(self, path, seconds):
        return self.wrk(seconds, self.origin + path)

    def in_turn(self, paths, seconds):
        file = self.bench.work / "paths.txt"
        file.write_text("".join(path + "\n" for path in self.random.sample(paths, len(paths))))
        return self.wrk(
            seconds + REPLY_LIMIT_SECONDS, self.origin, "--", file, seconds, self.connections)

    def wrk(self, seconds, url, *script_arguments):
        headers = [f"--header={name}: {value}" for name, value in self.headers.items()]
        cpu_before = self.server.cpu_seconds()
        output = run(
            "taskset", "--cpu-list", self.bench.load_core, "wrk", "--threads=1",
            f"--connections={self.connections}", f"--duration={seconds}",
            f"--timeout={REPLY_LIMIT_SECONDS}", f"--script={CONFIG / 'load.lua'}",
            *headers, url, *script_arguments)
        cpu = self.server.cpu_seconds() - cpu_before
        counts = json.loads(output.splitlines()[-1])
        requests = counts["requests"]
        if counts["notOk"] or counts["broken"] or not requests:
            raise Failure(
                f"Of {requests} replies from {url}, {counts['notOk']} were not 200, and there were "
                f"{counts['broken']} socket errors. See the logs in {self.bench.folder('logs')}.")
        readings = {
            "perSecond": requests / counts["seconds"],
            "bytes": counts["bytes"] / requests,
            "p99Milliseconds": counts["p99"] / 1000,
        }
        if self.connections == 1:
            readings["milliseconds"] = 1000 / readings["perSecond"]
        if not script_arguments:
            readings["perCpuSecond"] = requests / cpu
        return readings
