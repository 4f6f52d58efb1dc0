"""Running programs, and reading what they use from /proc."""

import os
import signal
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from .bench import Failure

START_LIMIT_SECONDS = 180
STOP_LIMIT_SECONDS = 60


def run(*command, **options):
    """Runs a program to its end, and gives its output."""
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    if done.returncode:
        raise Failure(f"{command[0]} failed:\n{(done.stdout + done.stderr)[-2000:]}")
    return done.stdout


def timed(*command, **options):
    """As run, and gives the seconds that it took too."""
    began = time.monotonic()
    output = run(*command, **options)
    return time.monotonic() - began, output


def listens(address):
    """The address is a loopback port or the path of a socket."""
    is_port = isinstance(address, int)
    with socket.socket(socket.AF_INET if is_port else socket.AF_UNIX) as probe:
        return probe.connect_ex(("127.0.0.1", address) if is_port else str(address)) == 0


class Server:
    """A process that is ready, and everything that works for it."""

    def __init__(self, pid, start_seconds, data):
        self.pid = pid
        self.start_seconds = start_seconds
        self.data = data

    def cpu_seconds(self):
        ticks = 0
        for process in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                fields = (process / "stat").read_text().rpartition(")")[2].split()
                session, own_and_ended_children = int(fields[3]), fields[11:15]
                if session == self.pid or self.is_embedded(process):
                    ticks += sum(map(int, own_and_ended_children))
        return ticks / os.sysconf("SC_CLK_TCK")

    def is_embedded(self, process):
        """The embedded PostgreSQL leaves its parent's session, but stays in the data folder."""
        return self.data is not None and self.data in (process / "cwd").readlink().parents

    def resident_megabytes(self):
        pages = int(Path(f"/proc/{self.pid}/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGE_SIZE") / 2**20


@contextmanager
def serving(bench, name, command, address, ready=None, data=None, **options):
    """Keeps a server running on the servers' core. Whatever it starts inherits that core."""
    if listens(address):
        raise Failure(f"{name} needs {address}, which is in use. Stop its user, or give --port.")
    pinned = [str(word) for word in ["taskset", "--cpu-list", bench.server_core, *command]]
    with open(bench.log(name), "w") as log:
        began = time.monotonic()
        process = subprocess.Popen(pinned, stdin=subprocess.DEVNULL, stdout=log, stderr=log,
                                   start_new_session=True, **options)
    try:
        while not (listens(address) and (ready is None or ready())):
            if process.poll() is not None or time.monotonic() - began > START_LIMIT_SECONDS:
                raise Failure(f"{name} did not start. Its output is in {bench.log(name)}.")
            time.sleep(0.05)
        yield Server(process.pid, time.monotonic() - began, data)
    finally:
        process.terminate()
        try:
            process.wait(STOP_LIMIT_SECONDS)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()


def starts(bench, start):
    """Times a server's starts, after one that brings its files into memory."""
    rounds = []
    for _ in range(bench.options.rounds + 1):
        with start() as server:
            rounds.append({"seconds": server.start_seconds})
    return rounds[1:]
