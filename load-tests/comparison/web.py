"""Single requests, for set-up and for checking that a side shows what is to be measured."""

import json
from http.client import HTTPConnection, HTTPException
from typing import NamedTuple
from urllib.parse import urlsplit

from .bench import Failure


class Reply(NamedTuple):
    headers: dict
    body: bytes

    def json(self):
        return json.loads(self.body)


def fetch(origin, path, headers=None, body=None):
    """Anything but a 200 is a failure. Unlike urllib, this follows no redirect and no proxy."""
    connection = HTTPConnection(urlsplit(origin).netloc, timeout=60)
    try:
        connection.request("POST" if body else "GET", path, body, headers or {})
        reply = connection.getresponse()
        content = reply.read()
    except (OSError, HTTPException) as cause:
        raise Failure(f"{origin}{path} did not answer: {cause}") from cause
    finally:
        connection.close()
    if reply.status != 200:
        raise Failure(f"{origin}{path} answered {reply.status}: {content[:300]!r}")
    return Reply({name.lower(): value for name, value in reply.getheaders()}, content)


def answers(origin, path):
    try:
        fetch(origin, path)
    except Failure:
        return False
    return True


def expect_text(origin, path, *texts):
    body = fetch(origin, path).body.decode()
    for text in texts:
        if text not in body:
            raise Failure(f"{origin}{path} does not show '{text}'.")


def expect_hit(origin, path, header, value, headers=None):
    """Asks twice, and gives the second reply, which must come from a cache."""
    fetch(origin, path, headers)
    reply = fetch(origin, path, headers)
    if reply.headers.get(header) != value:
        raise Failure(f"{origin}{path} is not cached: {header} is {reply.headers.get(header)}.")
    return reply
