package dev.broadsheet.api.importing.markdown;

import com.fasterxml.jackson.core.JsonParser;
import dev.broadsheet.api.importing.input.Unreadable;
import dev.broadsheet.shared.json.Wire;
import dev.broadsheet.shared.text.Line;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A file's front matter and its body. */
record Document(String name, boolean hasFrontMatter, Values values, String head, String body) {
  private static final Pattern OPENING =
      Pattern.compile("\\s*(---|\\+\\+\\+)(yaml|toml)?[ \\t]*\\n");

  static Document parse(String name, String text) {
    Matcher opening = OPENING.matcher(text);
    // Hexo does without the first line of dashes.
    if (text.matches("(?is)title:[^\\n]*\\n(?:[^\\n]+\\n){0,50}?---[ \\t]*(?:\\n.*)?")
        && !text.matches("(?s)[^\\n]*\\n---.*")) {
      return parse(name, "---\n" + text);
    }
    if (!opening.lookingAt()) {
      return text.matches("(?s)\\s*\\{\\s*\".*")
          ? withJson(name, text)
          : new Document(name, false, Values.NONE, "", text);
    }
    boolean toml = opening.group(1).equals("+++") || "toml".equals(opening.group(2));
    int firstLine = (int) opening.group().lines().count() + 1;
    Matcher closing =
        Pattern.compile(
                "(?md)^(?:"
                    + (opening.group(1).equals("+++") ? "\\+\\+\\+" : "---|\\.\\.\\.")
                    + ")[ \\t]*(?:\\n|\\z)")
            .matcher(text);
    if (!closing.find(opening.end())) {
      throw new Unreadable(
          name + ":" + (firstLine - 1),
          "The front matter is never closed by " + opening.group(1) + ".");
    }
    String front = text.substring(opening.end(), closing.start());
    return new Document(
        name,
        true,
        toml ? Values.toml(front, name, firstLine) : Values.yaml(front, name, firstLine),
        text.substring(0, closing.start()),
        text.substring(closing.end()));
  }

  private static Document withJson(String name, String text) {
    try (JsonParser parser = Wire.MAPPER.createParser(text)) {
      Values values = new Values(Wire.MAPPER.readTree(parser));
      int end = (int) parser.currentLocation().getCharOffset();
      return new Document(name, true, values, text.substring(0, end), text.substring(end));
    } catch (IOException e) {
      throw new Unreadable(name, "The front matter is not valid JSON.");
    }
  }

  /** The file, and the line on which the key stands. */
  String placeOf(String key) {
    List<String> lines = head.lines().toList();
    return IntStream.range(0, lines.size())
        .filter(i -> Values.plain(lines.get(i)).matches("\"?" + Values.plain(key) + "\"?[:=].*"))
        .mapToObj(i -> name + ":" + (i + 1))
        .findFirst()
        .orElse(name);
  }

  /** Anything but a plain yes or no is refused, since what depends on it must not be guessed. */
  Optional<Boolean> flag(String key) {
    String value = Line.key(values.text(key));
    if (!value.matches("|true|yes|y|on|1|false|no|n|off|0")) {
      throw new Unreadable(
          placeOf(key),
          "The value of " + key + " must be true or false, and is \"" + value + "\".");
    }
    return value.isEmpty() ? Optional.empty() : Optional.of(value.matches("true|yes|y|on|1"));
  }
}
