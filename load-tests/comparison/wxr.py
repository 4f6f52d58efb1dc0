"""The posts as a WordPress export, for timing an import."""

from xml.sax.saxutils import escape

from .corpus import sql_date

HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/"><channel>
<link>https://compare.invalid</link><wp:wxr_version>1.2</wp:wxr_version>
"""


def write(file, posts, copies=1):
    """Each further copy of the posts has other ids and slugs."""
    with open(file, "w", encoding="utf-8") as out:
        out.write(HEAD)
        for number, post in enumerate(posts * copies):
            copy = number // len(posts)
            out.write(item(number + 1, post["slug"] + (f"-copy-{copy}" if copy else ""), post))
        out.write("</channel></rss>\n")
    return file


def item(number, slug, post):
    fields = {
        "title": post["title"], "link": f"https://compare.invalid/{slug}/",
        "guid": f"https://compare.invalid/?p={number}", "dc:creator": post["authors"][0]["slug"],
        "wp:post_id": str(number), "wp:post_date_gmt": sql_date(post), "wp:post_name": slug,
        "wp:status": "publish", "wp:post_type": "post",
    }
    return "".join([
        "<item>",
        *(f"<{name}>{escape(value)}</{name}>" for name, value in fields.items()),
        *(f'<category domain="post_tag" nicename="{tag["slug"]}">{escape(tag["name"])}</category>'
          for tag in post["tags"]),
        f"<content:encoded><![CDATA[{post['html']}]]></content:encoded></item>\n",
    ])
