"""Debian's packages, installed without leaving their services running."""

import os
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

from .bench import Failure, say
from .processes import run

POLICY = Path("/usr/sbin/policy-rc.d")
SERVICES = ["nginx.service", "php*-fpm.service", "postgresql.service", "redis-server.service"]


def install(*names):
    if not shutil.which("apt-get"):
        raise Failure("The peers are installed from Debian's packages, and apt-get was not found.")
    missing = [name for name in names if not is_installed(name)]
    if not missing:
        return
    if os.geteuid() != 0:
        raise Failure(f"Run it once as root, or install these yourself: {' '.join(missing)}")
    say(f"Installing {' '.join(missing)}")
    with no_new_services():
        run("apt-get", "update", "-qq")
        run("apt-get", "install", "-y", "-qq", "--no-install-recommends", *missing,
            env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"})


def is_installed(name):
    query = ["dpkg-query", "--show", "--showformat=${db:Status-Status}", name]
    return subprocess.run(query, capture_output=True, text=True).stdout == "installed"


@contextmanager
def no_new_services():
    """Debian starts a service when it is installed, and at each boot. Older ones are left alone."""
    before = enabled_services()
    own_policy = not POLICY.exists()
    if own_policy:
        POLICY.write_text("#!/bin/sh\nexit 101\n")
        POLICY.chmod(0o755)
    try:
        yield
    finally:
        if own_policy:
            POLICY.unlink()
        if shutil.which("systemctl"):
            for service in enabled_services() - before:
                run("systemctl", "disable", service)


def enabled_services():
    wanted = Path("/etc/systemd/system/multi-user.target.wants")
    return {unit.name for pattern in SERVICES for unit in wanted.glob(pattern)}
