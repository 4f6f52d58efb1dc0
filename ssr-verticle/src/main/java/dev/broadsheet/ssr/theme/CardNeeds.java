package dev.broadsheet.ssr.theme;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Says which of the cards' files a page must load: {@code style}, {@code math} and {@code code}.
 */
final class CardNeeds {
  private static final Pattern CODE = Pattern.compile("<code [^<>]*language-");

  private CardNeeds() {}

  /** Each text is sanitised HTML, or a collection's values by their names. */
  static List<String> of(List<Object> texts) {
    return texts.stream()
        .flatMap(
            text -> text instanceof Map<?, ?> values ? values.values().stream() : Stream.of(text))
        .flatMap(text -> text instanceof String html ? in(html).stream() : Stream.empty())
        .toList();
  }

  private static List<String> in(String html) {
    boolean code = html.contains("<pre") && CODE.matcher(html).find();
    if (!code
        && !html.contains("card-")
        && !html.contains("<details")
        && !html.contains(" controls")) {
      return List.of();
    }
    List<String> needs = new ArrayList<>(List.of("style"));
    if (code) {
      needs.add("code");
    }
    if (html.contains("<math")) {
      needs.add("math");
    }
    return needs;
  }
}
