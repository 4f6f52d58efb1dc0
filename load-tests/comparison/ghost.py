"""Ghost from npm, in production mode on MariaDB, with everything off that calls another host."""

import hashlib
import json
import os

from . import broadsheet, mariadb, packages
from .bench import Failure
from .corpus import sql_date, text
from .processes import run, serving, starts
from .web import answers, expect_text, fetch
from .wrk import Load

ROWS = ["posts", "api-list", "api-summaries", "memory", "start"]

VERSION = "6.65.0"
TOOLS = ["node@22.23.3", "pnpm@12.4.2"]
SUMMARY = "id,title,slug,url,excerpt,published_at,updated_at"

# Ghost sends webmentions to the links in its sample entries, and fetches its default cover to learn
# the size, whatever its configuration says. So this runs before its first start.
WITHOUT_OUTSIDE_LINKS = """
UPDATE posts SET status = 'draft', html = '', plaintext = '', lexical = NULL, mobiledoc = NULL,
  feature_image = NULL;
REPLACE INTO settings (id, `group`, `key`, value, type, created_at)
  VALUES (REPEAT('0', 24), 'site', 'cover_image', NULL, 'string', NOW());
"""


def set_up(bench):
    packages.install(*mariadb.PACKAGES)
    corpus = broadsheet.corpus(bench)

    def install(folder):
        run("npm", "install", "--prefix", folder / "tools", "--no-audit", "--no-fund", *TOOLS)
        run("npm", "pack", f"ghost@{VERSION}", cwd=folder)
        run("tar", "-xzf", f"ghost-{VERSION}.tgz", cwd=folder)
        run("pnpm", "install", "--prod", "--frozen-lockfile", "--ignore-scripts",
            "--store-dir", folder / "store", **as_ghost(bench))

    def make(folder):
        database = mariadb.MariaDb(bench, folder)
        database.create()
        configure(bench, database)
        with database.serve():
            run("node_modules/.bin/knex-migrator", "init", **as_ghost(bench))
            database.execute(WITHOUT_OUTSIDE_LINKS)
            load(database, corpus)

    bench.once("ghost/program", install)
    bench.once("ghost/data", make)


def measure(bench):
    corpus, origin = broadsheet.corpus(bench), bench.origin("ghost")
    database = mariadb.MariaDb(bench, bench.folder("ghost/data"))
    configure(bench, database)
    with database.serve():
        key = database.execute("SELECT secret FROM api_keys WHERE type = 'content' LIMIT 1").strip()
        query = f"?key={key}&include=tags,authors"
        api_list = f"/ghost/api/content/posts/{query}&limit=20"
        summaries = f"{api_list}&fields={SUMMARY}"
        rows = {
            "posts": [f"/{slug}/" for slug in corpus.slugs],
            "api-list": [api_list],
            "api-summaries": [summaries],
        }
        # It has no search on the server, so a filter on titles stands in.
        mix = corpus.readers_mix("/{}/", "/tag/{}/", "/ghost/api/content/posts/slug/{}/" + query,
                                 summaries, summaries + "&filter=title:~%27{}%27")
        if bench.wants("memory", *rows):
            with serve(bench) as server:
                check(origin, corpus, api_list, summaries)
                load = Load(bench, server, origin)
                # First, so that it is a new process's as Broadsheet's is. It is a warm-up too.
                if bench.wants("memory"):
                    yield "memory", load.peak_memory(mix)
                else:
                    load.warm_up(mix)
                for row, paths in rows.items():
                    if bench.wants(row):
                        yield row, load.rounds(paths)
        if bench.wants("start"):
            yield "start", starts(bench, lambda: serve(bench))


def check(origin, corpus, api_list, summaries):
    post, newest = corpus.sample, corpus.posts[0]
    expect_text(origin, "/", newest["title"])
    expect_text(origin, f"/{post['slug']}/", post["title"], corpus.sample_ending,
                post["tags"][0]["name"], post["authors"][0]["name"])
    expect_text(origin, summaries, newest["title"], newest["tags"][0]["name"])
    expect_text(origin, f"{summaries}&filter=title:~%27{post['title'].replace(' ', '%20')}%27",
                post["slug"])
    total = fetch(origin, api_list).json()["meta"]["pagination"]["total"]
    if total != len(corpus.posts):
        raise Failure(f"Ghost lists {total} posts, not {len(corpus.posts)}.")


def as_ghost(bench):
    program = bench.work / "ghost/program"
    path = f"{program / 'tools/node_modules/.bin'}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"PATH": path, "NODE_ENV": "production"}
    return {"cwd": program / "package", "env": environment}


def configure(bench, database):
    origin = bench.origin("ghost")
    connection = {"socketPath": str(database.socket), "user": "root", "database": "site"}
    settings = {
        "url": origin,
        "server": {"host": "127.0.0.1", "port": bench.port("ghost")},
        "database": {"client": "mysql", "connection": connection},
        # Broadsheet and nginx log no reads either.
        "logging": {"level": "warn", "transports": ["stdout"]},
        "privacy": {"useTinfoil": True},
        "mail": {"transport": "stub"},
        "security": {"staffDeviceVerification": False},
        "machinePayments": {"x402": {"enabled": False}},
        "explore": {"update_url": "", "testimonials_url": ""},
        "updateCheck": {"url": f"{origin}/no-updates/"},
        "gravatar": {"url": origin + "/no-avatars/{hash}"},
    }
    (as_ghost(bench)["cwd"] / "config.production.json").write_text(json.dumps(settings, indent=2))


def serve(bench):
    return serving(bench, "ghost", ["node", "index.js"], bench.port("ghost"),
                   ready=lambda: answers(bench.origin("ghost"), "/"), **as_ghost(bench))


def load(database, corpus):
    posts = corpus.posts[::-1]
    created = sql_date(posts[0])
    database.insert("users", (
        {"id": object_id(slug), "slug": slug, "name": name, "email": f"{slug}@compare.invalid",
         "password": "none", "created_at": created}
        for slug, name in corpus.authors.items()))
    database.insert("tags", (
        {"id": object_id(slug), "slug": slug, "name": name, "created_at": created}
        for slug, name in corpus.tags.items()))
    database.insert("posts", (
        {"id": post_id(post), "comment_id": post_id(post), "uuid": post["id"],
         "title": post["title"], "slug": post["slug"], "status": "published",
         "html": post["html"], "plaintext": text(post), "lexical": lexical(post),
         "auto_excerpt": text(post)[:500], "reading_time": post["readingMinutes"],
         "email_recipient_filter": "all",
         **dict.fromkeys(["created_at", "updated_at", "published_at"], sql_date(post))}
        for post in posts))
    for kind in ("tag", "author"):
        database.insert(f"posts_{kind}s", (
            {"id": object_id(post["id"] + one["slug"]), "post_id": post_id(post),
             f"{kind}_id": object_id(one["slug"]), "sort_order": order}
            for post in posts for order, one in enumerate(post[f"{kind}s"])))


def object_id(name):
    return hashlib.sha256(name.encode()).hexdigest()[:24]


def post_id(post):
    """Ghost's own ids rise with time, which keeps the newest rows together."""
    return "".join(filter(str.isdigit, sql_date(post))) + object_id(post["id"])[:10]


def lexical(post):
    card = {"type": "html", "version": 1, "html": post["html"]}
    return json.dumps({"root": {"type": "root", "version": 1, "children": [card]}})
