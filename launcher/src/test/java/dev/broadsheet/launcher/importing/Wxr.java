package dev.broadsheet.launcher.importing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Writes made-up WordPress exports. */
final class Wxr {
  static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8" ?>
      <rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/">
      <channel><title>Old Gazette</title><link>https://old.example</link><wp:wxr_version>1.2</wp:wxr_version>
      <wp:author><wp:author_login>desk</wp:author_login><wp:author_email>desk@old.example</wp:author_email><wp:author_display_name>Night Desk</wp:author_display_name></wp:author>
      <wp:category><wp:term_id>3</wp:term_id><wp:category_nicename>local</wp:category_nicename><wp:category_parent>news</wp:category_parent><wp:cat_name>Local &amp;amp; near</wp:cat_name></wp:category>
      """;
  static final String END = "</channel></rss>\n";

  private Wxr() {}

  static String of(String... items) {
    return HEAD + String.join("", items) + END;
  }

  /**
   * A published post on one line, but for its body. The fields are names and values in turn, and a
   * null name takes XML.
   */
  static String item(int id, String slug, String body, String... fields) {
    Map<String, String> all =
        new LinkedHashMap<>(
            Map.of(
                "title",
                slug,
                "link",
                "https://old.example/2020/09/05/" + slug + "/",
                "guid",
                "https://old.example/?p=" + id,
                "dc:creator",
                "desk",
                "wp:post_id",
                "" + id,
                "wp:post_name",
                slug,
                "wp:post_type",
                "post",
                "wp:status",
                "publish",
                "wp:post_date_gmt",
                "2020-09-05 10:00:00"));
    StringBuilder xml = new StringBuilder("<item>");
    for (int i = 0; i < fields.length; i += 2) {
      if (fields[i] == null) {
        xml.append(fields[i + 1]);
      } else {
        all.put(fields[i], fields[i + 1]);
      }
    }
    new TreeMap<>(all)
        .forEach((name, value) -> xml.append("<%1$s>%2$s</%1$s>".formatted(name, value)));
    return xml + "<content:encoded><![CDATA[" + body + "]]></content:encoded></item>\n";
  }

  static String attachment(int id, String url, int parent) {
    return item(
        id,
        "file-" + id,
        "",
        "wp:post_type",
        "attachment",
        "wp:status",
        "inherit",
        "wp:attachment_url",
        url,
        "wp:post_parent",
        "" + parent,
        "excerpt:encoded",
        "Caption " + id);
  }

  static String meta(String key, String value) {
    return "<wp:postmeta><wp:meta_key>"
        + key
        + "</wp:meta_key><wp:meta_value><![CDATA["
        + value
        + "]]></wp:meta_value></wp:postmeta>";
  }
}
