package dev.broadsheet.api.embed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.broadsheet.shared.domain.embed.Player;
import dev.broadsheet.shared.domain.json.JsonFormat;
import dev.broadsheet.shared.domain.text.ParsedLink;
import dev.broadsheet.shared.domain.text.SingleLine;
import dev.broadsheet.shared.infra.net.Download;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * What a page or an oEmbed reply says. It is all a stranger's text: none of its markup is kept.
 *
 * @param image the address of its picture, or empty
 * @param oEmbed the address of the oEmbed reply that a page names, or empty
 */
record LinkFacts(
    String title,
    String description,
    String publisher,
    String image,
    String oEmbed,
    @Nullable Player player) {
  static final LinkFacts NONE = new LinkFacts("", "", "", "", "", null);

  private static final int MAX_TITLE = 200;
  private static final int MAX_DESCRIPTION = 300;
  private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z0-9][\\w-]*)");

  LinkFacts {
    title = shortened(title, MAX_TITLE);
    description = shortened(description, MAX_DESCRIPTION);
    publisher = shortened(publisher, MAX_TITLE);
  }

  private static String shortened(String text, int length) {
    String line = SingleLine.of(text.replaceAll("\\p{Cs}", ""));
    String cut = SingleLine.cut(line, length);
    return cut.equals(line) ? line : cut.stripTrailing() + "…";
  }

  /** A file that is no page says nothing. It blocks. */
  static LinkFacts ofPage(Path file, Download.Received received) throws IOException {
    if (!received.contentType().matches("(?is)|.*html.*")) {
      return NONE;
    }
    Matcher named = CHARSET.matcher(received.contentType());
    String charset = named.find() && Charset.isSupported(named.group(1)) ? named.group(1) : null;
    Document page = Jsoup.parse(file, charset, received.url());
    String title = meta(page, "og:title", "twitter:title");
    String image =
        meta(
            page,
            "og:image:secure_url",
            "og:image",
            "og:image:url",
            "twitter:image",
            "twitter:image:src");
    return new LinkFacts(
        title.isEmpty() ? page.title() : title,
        meta(page, "og:description", "twitter:description", "description"),
        meta(page, "og:site_name", "application-name"),
        image.isEmpty() ? "" : ParsedLink.resolve(received.url(), image),
        page.select("link[type='application/json+oembed']").attr("abs:href"),
        null);
  }

  private static String meta(Document page, String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                page
                    .select("meta[property='%1$s'], meta[name='%1$s']".formatted(name))
                    .eachAttr("content")
                    .stream())
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Of a provider's markup only an iframe's address is taken. It blocks. */
  static LinkFacts ofOEmbed(Path file) throws IOException {
    JsonNode reply = JsonFormat.MAPPER.readTree(file.toFile());
    Document markup = Jsoup.parseBodyFragment(reply.path("html").asText(""));
    // WordPress offers every post as a frame that stays hidden without its script.
    Element frame = markup.selectFirst("iframe[src]:not(.wp-embedded-content)");
    return new LinkFacts(
        reply.path("title").asText(reply.path("author_name").asText("")),
        reply.path("description").asText(markup.select("blockquote p").text()),
        reply.path("provider_name").asText(""),
        reply
            .path(reply.path("type").asText().equals("photo") ? "url" : "thumbnail_url")
            .asText(""),
        "",
        frame == null ? null : player(frame, reply));
  }

  private static @Nullable Player player(Element frame, JsonNode reply) {
    String url = frame.attr("src").strip().replaceFirst("^//", "https://");
    if (!url.matches("(?i)https?://[\\w.:-]+(?:[/?#]\\S*)?")) {
      return null;
    }
    int height = pixels(frame, reply, "height");
    return height == 0
        ? new Player(url, 0, Player.DEFAULT_HEIGHT)
        : new Player(
            url,
            reply.path("type").asText().equals("video") ? pixels(frame, reply, "width") : 0,
            height);
  }

  private static int pixels(Element frame, JsonNode reply, String name) {
    return Stream.of(frame.attr(name), reply.path(name).asText())
        .filter(value -> value.matches("\\d{2,4}"))
        .map(Integer::parseInt)
        .findFirst()
        .orElse(0);
  }

  /** With the other's facts where these have none. */
  LinkFacts or(LinkFacts other) {
    return new LinkFacts(
        title.isEmpty() ? other.title : title,
        description.isEmpty() ? other.description : description,
        publisher.isEmpty() ? other.publisher : publisher,
        image.isEmpty() ? other.image : image,
        oEmbed,
        player == null ? other.player : player);
  }
}
