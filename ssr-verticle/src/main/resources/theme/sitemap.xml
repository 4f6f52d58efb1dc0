<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{% for address in addresses %}
<url><loc>{{ origin }}{{ address.url }}</loc>{% if address.updatedAt is not null %}<lastmod>{{ address.updatedAt }}</lastmod>{% endif %}</url>
{% endfor %}
</urlset>
