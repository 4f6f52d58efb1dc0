"""Debian's WordPress on PHP-FPM and MariaDB, with and without nginx's fastcgi_cache."""

import shutil
from collections import Counter
from contextlib import contextmanager
from pathlib import Path

from . import broadsheet, mariadb, nginx, packages
from .bench import CONFIG, Failure, configured
from .corpus import sql_date
from .processes import run, serving, timed
from .web import expect_hit, expect_text, fetch
from .wrk import Load

ROWS = ["cached-page", "posts", "search", "import"]

# With "php" named, apt does not bring Apache for WordPress's sake.
PACKAGES = ["nginx", "php", "php-fpm", "php-mysql", "php-xml", "php-mbstring", "wordpress",
            "wordpress-theme-twentytwentythree", *mariadb.PACKAGES]

# Past the ids of what the installer makes.
FIRST_ID = 100


def set_up(bench):
    packages.install(*PACKAGES)
    corpus = broadsheet.corpus(bench)

    def make(folder):
        with installed(bench, folder) as database:
            load(database, corpus)

    bench.once("wordpress", make)


@contextmanager
def installed(bench, folder):
    database = mariadb.MariaDb(bench, folder)
    database.create()
    run("cp", "-rL", "/usr/share/wordpress", folder / "site")
    with database.serve():
        configure(folder, database)
        run("php", CONFIG / "wp-install.php", cwd=folder / "site")
        yield database


def measure_import(bench):
    folder = bench.folder("wordpress-import")
    try:
        with installed(bench, folder):
            posts = bench.work / "broadsheet/corpus/posts.json"
            seconds, _ = timed("php", CONFIG / "wp-load-posts.php", posts, cwd=folder / "site")
        return [{"seconds": seconds}]
    finally:
        shutil.rmtree(folder)


def measure(bench):
    corpus, origin = broadsheet.corpus(bench), bench.origin("wordpress")
    if bench.wants("import"):
        yield "import", measure_import(bench)
    with serve(bench) as front:
        check(origin, corpus)
        if bench.wants("cached-page"):
            cached, path = bench.origin("wordpress-cached"), f"/{corpus.sample['slug']}/"
            expect_hit(cached, path, "x-cache", "HIT")
            yield "cached-page", Load(bench, front, cached).cached_rounds(path)
        if bench.wants("posts"):
            yield "posts", Load(bench, front, origin).rounds([f"/{s}/" for s in corpus.slugs])
        if bench.wants("search"):
            # It has five workers, and a longer queue would only make each round slow to end.
            load = Load(bench, front, origin, connections=5)
            yield "search", load.rounds([f"/?s={word}" for word in corpus.words])


def check(origin, corpus):
    post = corpus.sample
    expect_text(origin, "/", corpus.posts[0]["title"])
    expect_text(origin, f"/{post['slug']}/", post["title"], corpus.sample_ending,
                post["tags"][0]["name"], post["authors"][0]["name"])
    expect_text(origin, "/?s=" + post["title"].replace(" ", "+"), f"/{post['slug']}/")
    total = fetch(origin, "/wp-json/wp/v2/posts").headers["x-wp-total"]
    if int(total) != len(corpus.posts):
        raise Failure(f"WordPress lists {total} posts, not {len(corpus.posts)}.")


def configure(folder, database):
    (folder / "site/wp-config.php").write_text(configured("wp-config.php", socket=database.socket))


@contextmanager
def serve(bench):
    """Gives nginx, which does all the work of a cached page."""
    folder = bench.folder("wordpress")
    database, socket = mariadb.MariaDb(bench, folder), folder / "php.socket"
    configure(folder, database)
    (folder / "php-fpm.conf").write_text(
        configured("php-fpm.conf", socket=socket, log=bench.log("php-errors")))
    php = [max(Path("/usr/sbin").glob("php-fpm[0-9]*")), "--allow-to-run-as-root",
           "--fpm-config", folder / "php-fpm.conf"]
    sites = configured(
        "nginx-wordpress.conf", root=folder / "site", socket=socket,
        port=bench.port("wordpress"), cached_port=bench.port("wordpress-cached"))
    with database.serve(), serving(bench, "php", php, socket):
        with nginx.serve(bench, sites, bench.port("wordpress")) as front:
            yield front


def load(database, corpus):
    authors = {slug: number for number, slug in enumerate(corpus.authors, FIRST_ID)}
    tags = {slug: number for number, slug in enumerate(corpus.tags, FIRST_ID)}
    posts = list(enumerate(reversed(corpus.posts), FIRST_ID))
    uses = Counter(tag["slug"] for post in corpus.posts for tag in post["tags"])
    database.execute("DELETE FROM wp_posts; DELETE FROM wp_comments; DELETE FROM wp_postmeta;"
                     "DELETE FROM wp_term_relationships")
    database.insert("wp_users", (
        {"ID": number, "user_login": slug, "user_nicename": slug,
         "display_name": corpus.authors[slug], "user_email": f"{slug}@compare.invalid"}
        for slug, number in authors.items()))
    database.insert("wp_terms", (
        {"term_id": number, "slug": slug, "name": corpus.tags[slug]}
        for slug, number in tags.items()))
    database.insert("wp_term_taxonomy", (
        {"term_taxonomy_id": number, "term_id": number, "taxonomy": "post_tag", "description": "",
         "count": uses[slug]}
        for slug, number in tags.items()))
    database.insert("wp_posts", (
        {"ID": number, "post_author": authors[post["authors"][0]["slug"]],
         "post_title": post["title"], "post_name": post["slug"], "post_content": post["html"],
         **dict.fromkeys(["post_date", "post_date_gmt", "post_modified", "post_modified_gmt"],
                         sql_date(post)),
         **dict.fromkeys(["post_excerpt", "to_ping", "pinged", "post_content_filtered"], ""),
         **dict.fromkeys(["comment_status", "ping_status"], "closed")}
        for number, post in posts))
    database.insert("wp_term_relationships", (
        {"object_id": number, "term_taxonomy_id": tags[tag["slug"]]}
        for number, post in posts for tag in post["tags"]))
