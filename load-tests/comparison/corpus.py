"""The posts that every side holds, as Broadsheet's public API gives them."""

import html
import random
import re
from datetime import datetime
from itertools import accumulate

from .bench import Failure
from .web import fetch


def pages(origin, subset):
    """Every page of the list of posts."""
    first = f"/api/content/posts?subset={subset}&pageSize=100&queryMode=list"
    path = first
    while path:
        page = fetch(origin, path).json()
        yield page
        cursor = page["pagination"].get("nextCursor")
        path = cursor and f"{first}&cursor={cursor}"


def text(post):
    return html.unescape(re.sub(r"<[^>]+>", "", post["html"]))


def sql_date(post):
    return f"{datetime.fromisoformat(post['publishedAt'].replace('Z', '+00:00')):%Y-%m-%d %H:%M:%S}"


class Corpus:
    def __init__(self, posts):
        # Ghost sends webmentions to the links in its posts.
        if any("://" in post["html"] for post in posts):
            raise Failure("The posts must not link to other sites.")
        self.posts = posts
        self.tags = {tag["slug"]: tag["name"] for post in posts for tag in post["tags"]}
        self.authors = {one["slug"]: one["name"] for post in posts for one in post["authors"]}
        self.slugs = [post["slug"] for post in posts]
        self.words = sorted({word for post in posts for word in text(post).lower()
                             .replace(".", " ").split() if word.isalpha()})
        self.sample = posts[len(posts) // 2]
        self.sample_ending = " ".join(text(self.sample).split()[-4:])

    def readers_mix(self, post, tag, api_post, api_list, search):
        """The mix of ReadersSimulation, as paths. Each argument is a side's form of one kind."""
        chance = random.Random(1)

        def zipf(pattern, values, count):
            weights = list(accumulate(1 / rank for rank in range(1, len(values) + 1)))
            return [pattern.format(v) for v in chance.choices(values, cum_weights=weights, k=count)]

        return [
            *zipf(post, self.slugs, 65_000),
            *["/"] * 10_000,
            *zipf(tag, list(self.tags), 10_000),
            *zipf(api_post, self.slugs, 5_000),
            *[api_list] * 5_000,
            *[search.format(word) for word in chance.choices(self.words, k=5_000)],
        ]
