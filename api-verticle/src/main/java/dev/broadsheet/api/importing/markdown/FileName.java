package dev.broadsheet.api.importing.markdown;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a file's place says of its entry.
 *
 * @param path from the root of the site
 * @param folders those between the content's root and the entry
 * @param name without its extension; of a bundle, its folder's
 */
record FileName(String path, List<String> folders, String name) {
  private static final Pattern DATED =
      Pattern.compile("(\\d{4})[-_.]?(\\d\\d?)[-_.]?(\\d\\d?)(?:T[\\d:]+Z?)?(?:[-_ ]+(.*))?");
  private static final Pattern DATED_PATH =
      Pattern.compile("(?:.*/)?((?:19|20)\\d\\d)/(\\d\\d?)(?:/(\\d\\d?))?(?:/.*)?");

  static FileName of(String path) {
    List<String> parts =
        new ArrayList<>(
            List.of(
                path.replaceFirst("^(?:.*?/)?content/|^(?:source|src(?:/pages(?=/.*/))?)/", "")
                    .replaceFirst("\\.\\w+$", "")
                    .split("/", -1)));
    if (parts.size() > 1 && parts.get(parts.size() - 1).matches("(?i)index(?:\\.[a-z-]{2,5})?")) {
      parts.remove(parts.size() - 1);
    }
    return new FileName(path, parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
  }

  /** The name without its date. */
  String stem() {
    Matcher dated = DATED.matcher(name);
    return !dateText().isEmpty() && dated.matches() && dated.group(4) != null
        ? dated.group(4)
        : name;
  }

  /** The date in the name or else in the folders, or the empty string. */
  String dateText() {
    Matcher dated = DATED.matcher(name);
    Matcher parts =
        dated.matches() && name.matches("(?:19|20)\\d\\d(?:\\d{4}|\\D\\d\\d?\\D\\d).*")
            ? dated
            : DATED_PATH.matcher(String.join("/", folders));
    return parts.matches()
        ? parts.group(1) + "-" + parts.group(2) + "-" + requireNonNullElse(parts.group(3), "1")
        : "";
  }

  /** Whether it is where Jekyll and Hexo keep posts. */
  boolean isDatedPost() {
    return isUnder("_posts|_drafts");
  }

  boolean isUnder(String folderPattern) {
    return folders.stream()
        .anyMatch(folder -> folder.toLowerCase(Locale.ROOT).matches(folderPattern));
  }

  /** The list of a section, or the front page. */
  boolean isIndex() {
    return name.matches("(?i)_index(?:\\.[a-z-]{2,5})?")
        || (folders.isEmpty() && name.equalsIgnoreCase("index"));
  }
}
