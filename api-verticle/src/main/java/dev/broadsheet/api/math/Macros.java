package dev.broadsheet.api.math;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The macros that a text's formulas have defined so far. The engine keeps nothing between formulas,
 * so each is given the definitions that it needs.
 */
final class Macros {
  private static final Pattern DEFINITION =
      Pattern.compile(
          "\\\\(?:(?:(?:re)?new|provide)command|(?<operator>DeclareMathOperator))(?<star>\\*?)\\s*+"
              + "\\{?(?<name>\\\\[a-zA-Z]++)}?\\s*+(?:\\[(?<count>\\d)])?\\s*+(?=\\{)"
              + "|\\\\g?def\\s*+(?<plainName>\\\\[a-zA-Z]++)(?<parameters>(?:#\\d){0,9})\\s*+(?=\\{)");
  private static final Pattern COMMAND = Pattern.compile("\\\\[a-zA-Z]++");
  private static final String ALL_PARAMETERS = "#1#2#3#4#5#6#7#8#9";

  private final Map<String, String> definitions = new HashMap<>();

  /** The formula, after the definitions that it uses. Its own are kept for later ones. */
  String complete(String tex) {
    if (tex.length() > Formula.MAX_LENGTH) {
      return tex;
    }
    StringBuilder completed = new StringBuilder(definitionsFor(tex));
    Matcher found = DEFINITION.matcher(tex);
    int from = 0;
    while (found.find(from)) {
      int end = endOfGroup(tex, found.end());
      if (end < 0) {
        break;
      }
      completed
          .append(tex, from, found.start())
          .append(define(found, tex.substring(found.end(), end)));
      from = end;
    }
    return completed.append(tex, from, tex.length()).toString();
  }

  /** As a {@code \def}, which may replace a command that the engine has. */
  private String define(Matcher found, String body) {
    String name = requireNonNullElse(found.group("name"), found.group("plainName"));
    int count = Integer.parseInt(requireNonNullElse(found.group("count"), "0"));
    String definition =
        "\\def"
            + name
            + requireNonNullElse(found.group("parameters"), ALL_PARAMETERS.substring(0, 2 * count))
            + (found.group("operator") == null
                ? body
                : "{\\operatorname" + found.group("star") + body + "}");
    definitions.put(name, definition);
    return definition;
  }

  /** Also those that the definitions use. It stops when they are too long for any formula. */
  private String definitionsFor(String tex) {
    StringBuilder text = new StringBuilder(tex);
    Set<String> seen = new HashSet<>();
    Matcher command = COMMAND.matcher(text);
    for (int from = 0;
        text.length() <= Formula.MAX_LENGTH && command.find(from);
        from = command.end()) {
      if (seen.add(command.group())) {
        text.append(definitions.getOrDefault(command.group(), ""));
      }
    }
    return text.substring(tex.length());
  }

  /** The place after the brace that closes the one at the start, or -1. */
  private static int endOfGroup(String tex, int start) {
    int depth = 0;
    for (int at = start; at < tex.length(); at += tex.charAt(at) == '\\' ? 2 : 1) {
      depth += tex.charAt(at) == '{' ? 1 : tex.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }
}
