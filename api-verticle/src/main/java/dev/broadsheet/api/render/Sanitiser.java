package dev.broadsheet.api.render;

import dev.broadsheet.shared.content.Embeds;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.owasp.html.HtmlPolicyBuilder;
import org.owasp.html.PolicyFactory;

/** Keeps what ordinary articles use, and nothing that runs script. */
final class Sanitiser {
  private static final String[] ELEMENTS =
      """
      a abbr address article aside audio b bdi bdo blockquote br caption cite code col colgroup dd del
      details dfn div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i iframe img ins kbd li mark
      ol p picture pre q rp rt ruby s samp section small source span strike strong sub summary sup table
      tbody td tfoot th thead time tr track tt u ul var video wbr
      """
          .strip()
          .split("\\s+");

  private static final PolicyFactory POLICY =
      new HtmlPolicyBuilder()
          .allowElements(ELEMENTS)
          // A task list's box is the only form control: an article must not ask readers for
          // anything.
          .allowElements(
              (name, attributes) ->
                  attributes.contains("checkbox") && attributes.contains("disabled") ? name : null,
              "input")
          .allowUrlProtocols("http", "https", "mailto", "tel")
          .allowStyling()
          .allowAttributes("id", "class", "title", "lang", "dir", "aria-label")
          .globally()
          .allowAttributes("href", "name", "rel")
          .onElements("a")
          .allowAttributes("target")
          .matching(false, "_blank")
          .onElements("a")
          .allowAttributes("src")
          .onElements("img", "audio", "video", "source", "track")
          .allowAttributes("srcset", "sizes")
          .onElements("img", "source")
          .allowAttributes("src")
          .matching(Pattern.compile("https?://[\\w.:-]+(?:[/?#].*)?"))
          .onElements("iframe")
          .allowAttributes("alt", "loading")
          .onElements("img")
          .allowAttributes("width", "height")
          .onElements("img", "video", "iframe")
          .allowAttributes("controls", "loop", "muted", "preload", "playsinline", "poster")
          .onElements("audio", "video")
          .allowAttributes("type", "media")
          .onElements("source")
          .allowAttributes("kind", "srclang", "label", "default")
          .onElements("track")
          .allowAttributes("colspan", "rowspan", "scope", "align")
          .onElements("td", "th")
          .allowAttributes("span")
          .onElements("col", "colgroup")
          .allowAttributes("start", "reversed", "type")
          .onElements("ol")
          .allowAttributes("value")
          .onElements("li")
          .allowAttributes("cite")
          .onElements("blockquote", "q", "del", "ins")
          .allowAttributes("datetime")
          .onElements("time", "del", "ins")
          .allowAttributes("open")
          .onElements("details")
          .allowAttributes("type")
          .matching(false, "checkbox")
          .onElements("input")
          .allowAttributes("checked", "disabled")
          .onElements("input")
          .toFactory();

  private Sanitiser() {}

  /** The safe part of the HTML, as the children of an element. */
  static Element clean(String html) {
    Document document = Jsoup.parseBodyFragment(POLICY.sanitize(html));
    document.outputSettings().prettyPrint(false);
    document.select("iframe").forEach(Sanitiser::confine);
    // A wide table scrolls, which Safari lets a keyboard do only so.
    document.select("table").attr("tabindex", "0");
    // A task list's box has no label of its own.
    document
        .select("li > input:not([aria-label])")
        .forEach(box -> box.attr("aria-label", box.hasAttr("checked") ? "☑" : "☐"));
    return document.body();
  }

  /** Rebuilds an iframe in the one form that {@link Embeds} reads. It cannot navigate the page. */
  private static void confine(Element iframe) {
    if (!iframe.hasAttr("src")) {
      iframe.remove();
      return;
    }
    Element confined = new Element("iframe").attr("src", iframe.attr("src"));
    Stream.of("width", "height", "title")
        .filter(iframe::hasAttr)
        .forEach(name -> confined.attr(name, iframe.attr(name)));
    if (confined.attr("title").isBlank()) {
      confined.attr("title", iframe.attr("src").replaceFirst("https?://([^/?#]*).*", "$1"));
    }
    iframe.replaceWith(
        confined
            .attr("loading", "lazy")
            .attr("allowfullscreen", true)
            .attr(
                "sandbox",
                "allow-scripts allow-same-origin allow-popups allow-presentation allow-forms"));
  }
}
