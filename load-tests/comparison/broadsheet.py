"""Broadsheet, started by its own script with its default settings."""

import json
import os
import secrets
import shutil
from contextlib import suppress
from functools import cache

from . import postgres, wxr
from .bench import REPOSITORY, Failure, say
from .corpus import Corpus, pages
from .processes import run, serving, starts, timed
from .web import answers, expect_hit, expect_text, fetch
from .wrk import Load

CACHED = ["cached-page", "cached-gzip", "cached-api"]
UNCACHED = ["posts", "api-list", "api-summaries", "search"]
SCALE = ["scale-post", "scale-home", "scale-tag", "scale-cursor", "scale-admin", "scale-search"]
ROWS = [*CACHED, *UNCACHED, *SCALE, "memory", "start", "import", "import-large"]

SMALL, LARGE = 10_000, 100_000
SCRIPT = REPOSITORY / "broadsheet"
EMAIL = "admin@compare.invalid"
GZIP = {"Accept-Encoding": "gzip"}
LIST = "/api/content/posts?pageSize=20"


def build():
    say(run(SCRIPT, "--version").strip())


def set_up(bench):
    corpus(bench)
    if bench.wants(*SCALE):
        seeded(bench, LARGE)
    if bench.wants("start", "import", "import-large"):
        external(bench)


def measure(bench):
    if bench.wants(*CACHED):
        yield from measure_cached(bench)
    if bench.wants(*UNCACHED):
        yield from measure_uncached(bench)
    if bench.wants(*SCALE):
        yield from measure_scale(bench, SMALL)
        yield from measure_scale(bench, LARGE)
    if bench.wants("memory"):
        mix = corpus(bench).readers_mix(
            "/{}", "/tag/{}", "/api/content/posts/{}", LIST, "/search?q={}")
        with serve(bench, seeded(bench, SMALL)) as server:
            yield "memory", Load(bench, server, bench.origin("site")).peak_memory(mix)
    if bench.wants("start"):
        data = external(bench)
        with postgres.serve(bench, data) as urls:
            yield "start", starts(bench, lambda: serve(bench, data, *urls))
    if bench.wants("import"):
        yield "import", measure_import(bench, 1)
    if bench.wants("import-large"):
        yield "import-large", measure_import(bench, LARGE // SMALL)


def measure_import(bench, copies):
    """Into a database that is up and migrated, and with a heap smaller than the larger export."""
    data, posts = bench.folder("broadsheet/import"), corpus(bench).posts
    export = wxr.write(data / "export.xml", posts, copies)
    postgres.create(data)
    try:
        with postgres.serve(bench, data) as urls:
            run(SCRIPT, "migrate", *urls, cwd=data)
            heap = {"JAVA_OPTS": os.environ.get("JAVA_OPTS", "") + " -Xmx256m"}
            seconds, report = timed(
                SCRIPT, "import", export, *urls, cwd=data, env=os.environ | heap)
        if f"{len(posts) * copies} posts imported (published)" not in report:
            raise Failure(f"The import is not whole:\n{report}")
        return [{"seconds": seconds, "milliseconds": 1000 * seconds / len(posts) / copies,
                 "megabytes": export.stat().st_size / 1e6}]
    finally:
        shutil.rmtree(data)


def measure_cached(bench):
    site, api = bench.origin("site"), api_origin(bench)
    with serve(bench, seeded(bench, SMALL)) as server:
        page = corpus(bench).sample["url"]
        size = len(keep_page(bench).body)
        lists = [f"/api/content/posts?pageSize={count}" for count in range(1, 51)]
        same_size = min(lists, key=lambda path: abs(len(fetch(api, path).body) - size))
        hit(api, same_size)
        rows = {
            "cached-page": (Load(bench, server, site), page),
            "cached-gzip": (Load(bench, server, site, GZIP), page),
            "cached-api": (Load(bench, server, api), same_size),
        }
        for load, path in rows.values():
            load.repeat(path, max(1, bench.options.warm_up // len(rows)))
        for row, (load, path) in rows.items():
            if bench.wants(row):
                yield row, load.cached_rounds(path)


def measure_uncached(bench):
    site, api, posts = bench.origin("site"), api_origin(bench), corpus(bench)
    rows = {
        "posts": (site, [f"/{slug}" for slug in posts.slugs]),
        "api-list": (api, [LIST + "&subset=full"]),
        "api-summaries": (api, [LIST]),
        "search": (site, [f"/search?q={word}" for word in posts.words]),
    }
    rows = {row: work for row, work in rows.items() if bench.wants(row)}
    with serve(bench, seeded(bench, SMALL), "--cache", "off") as server:
        expect_text(site, posts.sample["url"], posts.sample_ending)
        expect_text(site, "/search?q=" + posts.sample["title"].replace(" ", "+"),
                    posts.sample["url"])
        Load(bench, server, site).warm_up(evenly(paths for _, paths in rows.values()))
        for row, (origin, paths) in rows.items():
            yield row, Load(bench, server, origin).rounds(paths)


def measure_scale(bench, size):
    """Each size gets a new JVM and the same warm-up. On one connection, a time is a reply's."""
    site, api, posts = bench.origin("site"), api_origin(bench), corpus(bench)
    data = seeded(bench, size)
    with serve(bench, data, "--cache", "off") as server:
        # Reading the list warms the JVM too, so the shorter one is read more often.
        for _ in range(LARGE // size):
            everything = list(pages(site, "summary"))
        deep = everything[len(everything) * 9 // 10]["pagination"]["nextCursor"]
        rows = {
            "scale-post": (site, [post["url"] for page in everything for post in page["data"]]),
            "scale-home": (site, ["/"]),
            "scale-tag": (site, [f"/tag/{slug}" for slug in posts.tags]),
            "scale-cursor": (api, [f"{LIST}&cursor={deep}"]),
            "scale-admin": (api, ["/api/admin/content/posts"]),
            "scale-search": (site, [f"/search?q={word}" for word in posts.words]),
        }
        rows = {row: work for row, work in rows.items() if bench.wants(row)}
        session = sign_in(site, data)
        Load(bench, server, site, session, 8).warm_up(evenly(paths for _, paths in rows.values()))
        for row, (origin, paths) in rows.items():
            load = Load(bench, server, origin, session if row == "scale-admin" else None, 1)
            read_through(data / "postgres/cluster/base")
            yield f"{row}-{size}", load.rounds(paths, max(1, bench.options.seconds // 2))


def read_through(folder):
    """The warm-up reaches all of the small site and little of the large one."""
    for file in folder.glob("*/*"):
        with suppress(FileNotFoundError):
            shutil.copyfile(file, os.devnull)


def evenly(kinds):
    return [paths[turn % len(paths)] for paths in kinds for turn in range(5000)]


def api_origin(bench):
    return bench.origin("api" if bench.options.direct_api else "site")


def hit(origin, path, headers=None):
    return expect_hit(origin, path, "cache-status", "broadsheet; hit", headers)


def keep_page(bench):
    """Saves the cached page and its headers, for nginx to serve."""
    site, path = bench.origin("site"), corpus(bench).sample["url"]
    plain, zipped = hit(site, path), hit(site, path, GZIP)
    folder = bench.folder("broadsheet/page")
    (folder / "page.html").write_bytes(plain.body)
    (folder / "page.html.gz").write_bytes(zipped.body)
    (folder / "headers.json").write_text(json.dumps(plain.headers))
    return plain


def kept_page(bench):
    folder = bench.folder("broadsheet/page")
    if not (folder / "headers.json").exists():
        with serve(bench, seeded(bench, SMALL)):
            keep_page(bench)
    return folder


@cache
def corpus(bench):
    def read(folder):
        with serve(bench, seeded(bench, SMALL), "--cache", "off"):
            posts = [post for page in pages(bench.origin("site"), "full") for post in page["data"]]
        (folder / "posts.json").write_text(json.dumps(posts))

    return Corpus(json.loads((bench.once("broadsheet/corpus", read) / "posts.json").read_text()))


def seeded(bench, size):
    return bench.once(f"broadsheet/{size}", lambda data: seed(data, size))


def external(bench):
    """A site whose database outlives the server, which an embedded one does not."""
    postgres.install()

    def make(data):
        postgres.create(data)
        with postgres.serve(bench, data) as urls:
            seed(data, SMALL, *urls)

    return bench.once("broadsheet/external", make)


def seed(data, size, *flags):
    (data / "admin-password").touch(0o600)
    (data / "admin-password").write_text(secrets.token_urlsafe())
    run(SCRIPT, "seed", "--posts", size, "--data", data, *flags, cwd=data, env=environment(data))


def sign_in(site, data):
    login = json.dumps({"email": EMAIL, "password": (data / "admin-password").read_text()})
    reply = fetch(site, "/api/login", {"Content-Type": "application/json"}, login)
    return {"Cookie": reply.headers["set-cookie"].partition(";")[0]}


def environment(data):
    """Without the caller's settings, one of which could name a real site's database."""
    neutral = {key: value for key, value in os.environ.items() if not key.startswith("BROADSHEET_")}
    password = (data / "admin-password").read_text()
    return neutral | {"BROADSHEET_ADMIN_EMAIL": EMAIL, "BROADSHEET_ADMIN_PASSWORD": password}


def serve(bench, data, *flags):
    ports = [f"--{name}-port={bench.port(name)}" for name in ("admin", "api", "management")]
    command = [SCRIPT, "serve", "--data", data, "--port", bench.port("site"), *ports, *flags]
    return serving(bench, "broadsheet", command, bench.port("site"),
                   ready=lambda: answers(bench.origin("site"), "/"),
                   data=data, cwd=data, env=environment(data))
