package dev.broadsheet.transfer.format.wordpress;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;

/** The children of an element of the export, by name. */
final class XmlFields {
  /** A character reference can spell what the file itself may not hold. */
  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]");

  private final Map<String, List<Element>> children = new HashMap<>();

  XmlFields(Element element) {
    element
        .children()
        .forEach(
            child ->
                children.computeIfAbsent(child.normalName(), name -> new ArrayList<>()).add(child));
  }

  List<Element> all(String name) {
    return children.getOrDefault(name, List.of());
  }

  /** The first of them that has text, or the empty string. */
  String get(String... names) {
    for (String name : names) {
      for (Element element : all(name)) {
        String text = text(element);
        if (!text.isEmpty()) {
          return text;
        }
      }
    }
    return "";
  }

  /** HTML that stands there without CDATA is kept as HTML. */
  static String text(Element element) {
    if (element.childNodeSize() == 1 && element.childNode(0) instanceof CDataNode data) {
      return data.getWholeText().strip();
    }
    return CONTROL
        .matcher(element.childrenSize() == 0 ? element.wholeText() : element.html())
        .replaceAll("")
        .strip();
  }

  /** The custom fields, each with its values. */
  Map<String, List<String>> meta() {
    return meta("wp:postmeta");
  }

  static String first(Map<String, List<String>> meta, String name) {
    return meta.getOrDefault(name, List.of("")).get(0);
  }

  Map<String, List<String>> meta(String element) {
    return all(element).stream()
        .map(XmlFields::new)
        .collect(
            groupingBy(
                meta -> meta.get("wp:meta_key"),
                mapping(meta -> meta.get("wp:meta_value"), Collectors.toList())));
  }
}
