"""nginx, serving Broadsheet's cached page from a file, with the same headers."""

import json
import os

from . import broadsheet, packages
from .bench import Failure, configured
from .processes import serving
from .web import fetch
from .wrk import Load

ROWS = ["cached-page", "cached-gzip"]

# nginx makes these itself.
OWN_HEADERS = {"content-type", "content-length", "date", "etag", "last-modified"}


def set_up(bench):
    packages.install("nginx")
    broadsheet.kept_page(bench)


def measure(bench):
    page, origin = broadsheet.kept_page(bench), bench.origin("nginx")
    headers = json.loads((page / "headers.json").read_text())
    sites = configured(
        "nginx-static.conf", port=bench.port("nginx"), root=page, type=headers["content-type"],
        headers="\n".join(f"  add_header {name} {json.dumps(value)};"
                          for name, value in headers.items() if name not in OWN_HEADERS))
    with serve(bench, sites, bench.port("nginx")) as server:
        for row, asked, file in [("cached-page", {}, "page.html"),
                                 ("cached-gzip", broadsheet.GZIP, "page.html.gz")]:
            if fetch(origin, "/page.html", asked).body != (page / file).read_bytes():
                raise Failure(f"nginx does not serve the bytes of {file}.")
            if bench.wants(row):
                yield row, Load(bench, server, origin, asked).cached_rounds("/page.html")


def serve(bench, sites, port):
    folder = bench.folder("nginx")
    # Root's workers would be nobody, who may not be able to reach the work folder.
    user = "user root;" if os.geteuid() == 0 else ""
    (folder / "nginx.conf").write_text(configured("nginx.conf", user=user, sites=sites))
    command = ["/usr/sbin/nginx", "-p", folder, "-c", "nginx.conf", "-e", "stderr"]
    return serving(bench, "nginx", command, port)
