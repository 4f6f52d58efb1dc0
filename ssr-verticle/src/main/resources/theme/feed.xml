<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/">
<channel>
<title>{% if archive is not null %}{{ archive.name }} · {% endif %}{{ site.title }}</title>
<link>{{ origin }}{{ archive.url | default('/') }}</link>
<description>{{ archive.description | default(site.description) | default(site.title) }}</description>
<language>{{ site.language }}</language>
<atom:link href="{{ origin }}{{ archive.url }}/feed.xml" rel="self" type="application/rss+xml"/>
{% for entry in entries %}
<item>
<title>{{ entry.title | default(t('untitled')) }}</title>
<link>{{ origin }}{{ entry.url }}</link>
<guid isPermaLink="false">urn:uuid:{{ entry.id }}</guid>
<pubDate>{{ time(entry.publishedAt, 'EEE, dd MMM yyyy HH:mm:ss Z', 'en') }}</pubDate>
{% for author in entry.authors %}<dc:creator>{{ author.name }}</dc:creator>{% endfor %}
{% for tag in entry.tags %}<category>{{ tag.name }}</category>{% endfor %}
{# Feed readers take a description for HTML, so plain text is escaped twice. #}
<description>{{ entry.excerpt | replace({'&': '&amp;'}) | replace({'<': '&lt;'}) }}</description>
<content:encoded>{{ absolute(entry.html, entry.url) }}</content:encoded>
</item>
{% endfor %}
</channel>
</rss>
