package dev.broadsheet.ssr.theme;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the addresses in sanitised HTML absolute, for feed readers, which show it elsewhere. */
final class AbsoluteLinks {
  /**
   * Sanitised HTML has angle brackets only at the ends of tags, and every value in double quotes.
   */
  private static final Pattern TAG = Pattern.compile("<[^>]+>");

  private static final Pattern ADDRESS = Pattern.compile(" (href|src|poster|srcset)=\"([^\"]*)\"");

  private AbsoluteLinks() {}

  static String in(String html, String page) {
    URI base = URI.create(page);
    return TAG.matcher(html)
        .replaceAll(
            tag ->
                Matcher.quoteReplacement(
                    ADDRESS
                        .matcher(tag.group())
                        .replaceAll(
                            attribute ->
                                Matcher.quoteReplacement(
                                    rewrite(base, attribute.group(1), attribute.group(2))))));
  }

  private static String rewrite(URI base, String name, String value) {
    String absolute =
        name.equals("srcset")
            ? Arrays.stream(value.split(",\\s+"))
                .map(candidate -> resolve(base, candidate.strip()))
                .collect(joining(", "))
            : resolve(base, value);
    return " " + name + "=\"" + absolute + "\"";
  }

  /** What follows a space is a candidate's width, and stays. */
  private static String resolve(URI base, String value) {
    String address = value.split(" ", 2)[0];
    try {
      return base.resolve(address) + value.substring(address.length());
    } catch (IllegalArgumentException notAnAddress) {
      return value;
    }
  }
}
