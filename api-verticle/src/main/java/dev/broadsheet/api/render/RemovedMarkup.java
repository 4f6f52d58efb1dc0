package dev.broadsheet.api.render;

import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.domain.content.Finding;
import dev.broadsheet.shared.domain.text.SingleLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Finds what the sanitiser has taken out, by comparing the tags before it and after it. */
final class RemovedMarkup {
  /** Their text stays, and they would have changed nothing for a reader. */
  private static final Pattern HARMLESS_ELEMENT =
      Pattern.compile("html|head|body|meta|main|span|a|p|li|t[drh]|tbody|thead|\\w+:\\w+");

  /** The sanitiser sets an iframe's attributes itself. */
  private static final Pattern HARMLESS_ATTRIBUTE =
      Pattern.compile(
          "iframe (?!src).*|\\S+ (?:data-footnote.*|style|tabindex|decoding|rel|xmlns.*)");

  private static final Pattern ADDRESS = Pattern.compile("\\S+ (?:href|src|poster|cite)");
  private static final Pattern PROPERTY = Pattern.compile("(?:^|;)\\s*+([\\w-]++)\\s*+:");

  private final Set<String> elements = new LinkedHashSet<>();
  private final Set<String> attributes = new LinkedHashSet<>();
  private final Set<String> properties = new LinkedHashSet<>();
  private final Map<String, Set<String>> addressesByScheme = new LinkedHashMap<>();

  private RemovedMarkup(String html) {
    for (int at = html.indexOf('<'); at >= 0; ) {
      HtmlTag tag = HtmlTag.beginsAt(html, at) ? HtmlTag.read(html, at) : null;
      if (tag != null && !tag.isEnd()) {
        elements.add(tag.name());
        tag.attributes().forEach(attribute -> note(tag.name(), attribute));
      }
      at = html.indexOf('<', tag == null ? at + 1 : tag.end());
    }
  }

  private void note(String element, HtmlTag.Attribute attribute) {
    String name = element + " " + attribute.name().toLowerCase(Locale.ROOT);
    String value = Parser.unescapeEntities(requireNonNullElse(attribute.value(), ""), true).strip();
    if (ADDRESS.matcher(name).matches()) {
      addressesByScheme
          .computeIfAbsent(name + " " + schemeOf(value), first -> new LinkedHashSet<>())
          .add(value);
    } else if (name.endsWith(" style")) {
      PROPERTY
          .matcher(value)
          .results()
          .forEach(found -> properties.add(SingleLine.key(found.group(1))));
    } else {
      attributes.add(name);
    }
  }

  /** The sanitiser respells the addresses that it keeps, and decides by their scheme alone. */
  private static String schemeOf(String address) {
    String scheme = address.replaceFirst("(?s)^([^/?#:]*+:)?.*", "$1").toLowerCase(Locale.ROOT);
    return scheme.matches("https?:") || address.startsWith("//") ? "web" : scheme;
  }

  static List<Finding> between(String source, String sanitised) {
    RemovedMarkup before = new RemovedMarkup(CanonicalHtml.of(MentionedTags.escape(source)));
    RemovedMarkup after = new RemovedMarkup(sanitised);
    before.elements.removeIf(
        name -> after.elements.contains(name) || HARMLESS_ELEMENT.matcher(name).matches());
    before.attributes.removeIf(
        name ->
            after.attributes.contains(name)
                || HARMLESS_ATTRIBUTE.matcher(name).matches()
                || before.lostElementOf(name));
    before.properties.removeAll(after.properties);
    before
        .addressesByScheme
        .keySet()
        .removeIf(key -> after.addressesByScheme.containsKey(key) || before.lostElementOf(key));
    List<Finding> findings = new ArrayList<>();
    before.elements.forEach(name -> findings.add(Finding.of(Finding.Kind.REMOVED_ELEMENT, name)));
    before.addressesByScheme.values().stream()
        .flatMap(Set::stream)
        .forEach(address -> findings.add(Finding.of(Finding.Kind.REMOVED_ADDRESS, address)));
    before.attributes.stream()
        .map(name -> name.substring(name.indexOf(' ') + 1))
        .forEach(name -> findings.add(Finding.of(Finding.Kind.REMOVED_ATTRIBUTE, name)));
    before.properties.forEach(name -> findings.add(Finding.of(Finding.Kind.REMOVED_STYLE, name)));
    return findings;
  }

  private boolean lostElementOf(String attribute) {
    return elements.contains(attribute.substring(0, attribute.indexOf(' ')));
  }
}
