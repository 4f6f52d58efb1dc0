package dev.broadsheet.launcher.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number of bytes or pixels, which may end in K, M or G for thousands, millions or billions. */
record Quantity(long value) {
  private static final Pattern FORM = Pattern.compile("(?i)([1-9]\\d{0,9}) ?([kmg]?)[bp]?");

  static Quantity parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "must be a number such as 500000, 50M or 2G, not '" + text + "'");
    }
    int zeros =
        parts.group(2).isEmpty()
            ? 0
            : 3 * ("kmg".indexOf(parts.group(2).toLowerCase(Locale.ROOT)) + 1);
    return new Quantity(Long.parseLong(parts.group(1) + "0".repeat(zeros)));
  }

  @Override
  public String toString() {
    return Long.toString(value).replaceFirst("0{9}$", "G").replaceFirst("0{6}$", "M");
  }
}
