package dev.broadsheet.transfer.format.ghost;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.broadsheet.shared.domain.json.JsonFormat;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.transfer.input.ReportBuilder;
import dev.broadsheet.transfer.input.UnreadableInput;
import dev.broadsheet.transfer.source.CardMarkup;
import dev.broadsheet.transfer.source.Markup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Renders the Lexical or Mobiledoc document of a post that has no HTML, as in the files of
 * migration tools.
 */
record EditorDocument(String place, ReportBuilder report) {
  /** In the order of the bits in Lexical's {@code format} field. */
  private static final List<String> STYLES =
      List.of("strong", "em", "s", "u", "code", "sub", "sup", "mark");

  String toHtml(String lexical, String mobiledoc) {
    try {
      return lexical.isBlank()
          ? mobiledoc(JsonFormat.MAPPER.readTree(mobiledoc))
          : children(JsonFormat.MAPPER.readTree(lexical).path("root"));
    } catch (JsonProcessingException e) {
      throw new UnreadableInput(
          place, "It has no HTML, and its editor's document is not valid JSON.");
    }
  }

  private String children(JsonNode node) {
    return node.path("children").valueStream().map(this::lexical).collect(joining());
  }

  private String lexical(JsonNode node) {
    String type = node.path("type").asText().replaceFirst("^extended-", "");
    return switch (type) {
      case "text", "tk" ->
          IntStream.range(0, STYLES.size())
              .filter(bit -> (node.path("format").asInt() >> bit & 1) == 1)
              .mapToObj(STYLES::get)
              .reduce(
                  Escapes.html(node.path("text").asText()), (html, style) -> element(style, html));
      case "paragraph" -> element("p", children(node));
      case "heading" -> element(node.path("tag").asText("h2"), children(node));
      case "list" -> list(node);
      case "linebreak" -> "<br>";
      case "tab" -> "\t";
      case "zwnj", "at-link-search" -> "";
      case "listitem" -> element("li", children(node));
      case "quote" -> element("blockquote", children(node));
      case "aside" -> CardMarkup.pullQuote(children(node), "");
      case "link", "autolink" ->
          "<a href=\"" + Escapes.html(node.path("url").asText()) + "\">" + children(node) + "</a>";
      default -> node.has("children") ? children(node) : card(type, node);
    };
  }

  /** Lexical puts an inner list into an item of its own, after the one that it belongs to. */
  private String list(JsonNode list) {
    String tag =
        list.path("listType").asText().equals("number") ? "ol" : list.path("tag").asText("ul");
    int start = list.path("start").asInt(1);
    return "<"
        + tag
        + (start == 1 ? "" : " start=\"" + start + "\"")
        + ">"
        + children(list).replaceAll("</li><li>(?=<[ou]l[ >])", "")
        + "</"
        + tag
        + ">";
  }

  private String mobiledoc(JsonNode document) {
    return document
        .path("sections")
        .valueStream()
        .map(section -> section(document, section))
        .collect(joining("\n"));
  }

  /** A section's first value is its kind: 1 for text, 2 for an image, 3 for a list, or a card. */
  private String section(JsonNode document, JsonNode section) {
    String name = section.path(1).asText();
    return switch (section.path(0).asInt()) {
      case 1 ->
          name.matches("aside|pull-quote")
              ? CardMarkup.pullQuote(markers(document, section.path(2)), "")
              : element(name, markers(document, section.path(2)));
      case 2 -> Markup.image(name, "");
      case 3 -> element(name, listItems(document, section.path(2)));
      default -> {
        JsonNode card = document.path("cards").path(section.path(1).asInt());
        yield card(card.path(0).asText(), card.path(1));
      }
    };
  }

  private String listItems(JsonNode document, JsonNode items) {
    return items
        .valueStream()
        .map(item -> element("li", markers(document, item)))
        .collect(joining());
  }

  /**
   * A marker is an array: its kind, the markups that open before it, how many close after it, and
   * its text.
   */
  private static String markers(JsonNode document, JsonNode markers) {
    StringBuilder html = new StringBuilder();
    Deque<String> open = new ArrayDeque<>();
    for (JsonNode marker : markers) {
      for (JsonNode index : marker.path(1)) {
        JsonNode markup = document.path("markups").path(index.asInt());
        open.push(markup.path(0).asText());
        html.append('<')
            .append(open.peek())
            .append(
                markup.path(1).path(0).asText().equals("href")
                    ? " href=\"" + Escapes.html(markup.path(1).path(1).asText()) + "\">"
                    : ">");
      }
      html.append(
          marker.path(0).asInt() == 0
              ? Escapes.html(marker.path(3).asText())
              : atom(document.path("atoms").path(marker.path(3).asInt())));
      for (int i = 0; i < marker.path(2).asInt() && !open.isEmpty(); i++) {
        html.append("</").append(open.pop()).append('>');
      }
    }
    return html.toString();
  }

  /** An atom is an array of a name, a text and a payload. Ghost uses only one, for a line break. */
  private static String atom(JsonNode atom) {
    return atom.path(1).asText().isEmpty() ? "<br>" : Escapes.html(atom.path(1).asText());
  }

  private String card(String type, JsonNode card) {
    return new EditorCard(type, card, place, report).toHtml();
  }

  private static String element(String name, String html) {
    return "<" + name + ">" + html + "</" + name + ">";
  }
}
