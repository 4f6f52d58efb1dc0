"""Debian's PostgreSQL and Redis, for timing a start with the database already up."""

import os
import secrets
from contextlib import contextmanager
from pathlib import Path

from . import packages
from .processes import run, serving


def install():
    packages.install("postgresql", "redis-server")


def create(data):
    password = data / "services-password"
    password.touch(0o600)
    password.write_text(secrets.token_hex())
    run(*program("initdb"), "--pgdata", data / "cluster", "--username=broadsheet",
        f"--pwfile={password}", "--auth=scram-sha-256", "--encoding=UTF8", "--locale=C.UTF-8")


@contextmanager
def serve(bench, data):
    """Gives the flags with which Broadsheet reaches them."""
    password = (data / "services-password").read_text()
    port, redis_port = bench.port("postgres"), bench.port("redis")
    postgres = [*program("postgres"), "-D", data / "cluster", "-p", port,
                "-h", "127.0.0.1", "-k", ""]
    redis = ["redis-server", "--bind", "127.0.0.1", "--port", redis_port, "--save", "",
             "--requirepass", password]

    def ready():
        return "ready" in (data / "cluster/postmaster.pid").read_text().split()

    with serving(bench, "postgres", postgres, port, ready):
        with serving(bench, "redis", redis, redis_port, cwd=data):
            yield [f"--database-url=postgres://broadsheet:{password}@127.0.0.1:{port}/postgres",
                   f"--redis-url=redis://:{password}@127.0.0.1:{redis_port}"]


def program(name):
    """PostgreSQL refuses to run as root, which it is not in a user namespace."""
    newest = max(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    return ["unshare", "--user", newest] if os.geteuid() == 0 else [newest]
