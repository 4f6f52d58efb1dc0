package dev.broadsheet.transfer.loss;

import dev.broadsheet.api.render.Markdown;
import dev.broadsheet.shared.domain.content.Format;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;

/**
 * The words and pictures of a text, as its writer meant them. It uses no HTML parser, since a
 * parser's reading of {@code List<String>} or of an open comment is just how text gets lost.
 *
 * @param words each followed by one space. Most texts lose nothing, and two strings are much
 *     quicker to compare than two lists
 * @param players the addresses of frames, videos and sounds
 * @param unusualLinks those with another scheme than the web's, which may not be allowed
 */
record TextInventory(
    String words, List<String> pictures, List<String> players, List<String> unusualLinks) {
  private static final Pattern TAG =
      Pattern.compile(
          "<(/?)([a-zA-Z][\\w:.-]{0,60}+)(?=[\\s/>])((?:=\\s*+\"[^\"]*+\"|=\\s*+'[^']*+'|[^<>=]++|=){0,200}+)>|<[!?][a-zA-Z\\[][^<>]*+>");
  private static final Pattern END_TAG = Pattern.compile("</([a-zA-Z][\\w:.-]*+)");
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)\\s(?:src|href)\\s*+=\\s*+[\"']?+([^\"'\\s]++)");
  private static final Pattern UNUSUAL_LINK =
      Pattern.compile("(?is)(?!https?:)[a-z][a-z0-9+.-]*+:.*");

  /** What these hold is no text for readers, or is shown only by a browser that lacks them. */
  private static final Set<String> WITHOUT_TEXT =
      Set.of(
          "script",
          "style",
          "template",
          "noscript",
          "svg",
          "iframe",
          "object",
          "noembed",
          "head",
          "xml");

  private static final Set<String> PLAYERS = Set.of("iframe", "video", "audio", "source");
  private static final Set<String> INLINE =
      Set.of(
          "a", "b", "i", "u", "s", "em", "strong", "span", "font", "code", "sub", "sup", "mark",
          "wbr");

  /** What a writer types in Markdown, and no reader sees. */
  private static final Pattern MARKDOWN_SYNTAX =
      Pattern.compile(
          String.join(
              "|",
              // Templates' tags, and attributes
              "\\{\\{[^{}]*+}}|\\{%[^{}]*+}|\\{ ?[:#.][^{}\\n]*+}",
              // An image's description, a link's target, a footnote's name and a task's box
              "!\\[(?:[^\\[\\]]++|\\[[^\\[\\]]*+]){0,20}+(?=])",
              "]\\((?:[^()]++|\\([^()]*+\\)){0,20}+\\)|]\\[[^\\[\\]]*+](?!\\()|\\[(?:\\^[^\\[\\]]*+|[xX])](?!\\()",
              // A link's definition, a fence's language, and the number of a list's item
              "^[ \\t>]*+\\[(?!\\^)[^\\[\\]\\n]++]:\\s*+\\S++(?:\\s*+[\"'(].*+)?+[ \\t]*+$",
              "(?<![`~])(?:```++|~~~++)[^`\\n]{0,300}+$|^(?:[ \\t>*+-]*+\\d++[.)]){1,9}+"),
          Pattern.MULTILINE);

  static TextInventory of(Format format, String text) {
    if (format == Format.HTML) {
      return ofHtml(text);
    }
    // The words are taken from the source, since the renderer too can drop some.
    String words = ofHtml(MARKDOWN_SYNTAX.matcher(text).replaceAll(" ")).words;
    TextInventory shown = ofHtml(Markdown.toHtml(text));
    return new TextInventory(words, shown.pictures, shown.players, shown.unusualLinks);
  }

  private static TextInventory ofHtml(String html) {
    TextInventory found =
        new TextInventory("", new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Map<String, Integer> lastEnds = new HashMap<>();
    END_TAG.matcher(html).results().forEach(end -> lastEnds.put(lower(end.group(1)), end.start()));
    int lastCommentEnd = html.lastIndexOf("-->");
    StringBuilder text = new StringBuilder(html.length());
    Matcher tag = TAG.matcher(html);
    String inside = "";
    int copied = 0;
    for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', Math.max(at + 1, copied))) {
      boolean isComment = at < lastCommentEnd && html.startsWith("<!--", at);
      if (!isComment && !tag.region(at, html.length()).lookingAt()) {
        continue;
      }
      if (inside.isEmpty()) {
        text.append(html, copied, at);
      }
      copied = isComment ? html.indexOf("-->", at) + "-->".length() : tag.end();
      if (isComment || tag.group(2) == null) {
        continue;
      }
      String name = lower(tag.group(2));
      boolean isEnd = !tag.group(1).isEmpty();
      boolean getsClosed = lastEnds.getOrDefault(name, -1) > at;
      if (!inside.isEmpty()) {
        inside = isEnd && name.equals(inside) ? "" : inside;
      } else if (!isEnd && !getsClosed && isProse(name, tag.group(3))) {
        text.append(tag.group());
      } else {
        text.append(INLINE.contains(name) ? "" : " ");
        inside = !isEnd && getsClosed && WITHOUT_TEXT.contains(name) ? name : "";
        found.noteAddress(name, tag.group(3));
      }
    }
    String all = text.append(html, copied, html.length()).toString();
    String words = wordsOf(all.indexOf('&') < 0 ? all : Parser.unescapeEntities(all, false));
    return new TextInventory(words, found.pictures, found.players, found.unusualLinks);
  }

  /** As in {@code vector<int>} or {@code a<b and c>d}. */
  private static boolean isProse(String name, String attributes) {
    return attributes.indexOf('=') < 0
        && !attributes.endsWith("/")
        && (Tag.isKnownTag(name)
            ? name.length() == 1 && !attributes.isBlank()
            : !name.contains(":"));
  }

  private void noteAddress(String element, String attributes) {
    Matcher address = ADDRESS.matcher(attributes);
    if (!address.find()) {
      return;
    }
    if (element.equals("img")) {
      pictures.add(address.group(1));
    } else if (PLAYERS.contains(element)) {
      players.add(address.group(1));
    } else if (element.equals("a") && UNUSUAL_LINK.matcher(address.group(1)).matches()) {
      unusualLinks.add(address.group(1));
    }
  }

  private static String wordsOf(String text) {
    char[] characters = (text + " ").toCharArray();
    int length = 0;
    for (int at = 0; at < characters.length; ) {
      int character = Character.codePointAt(characters, at);
      at += Character.charCount(character);
      if (Character.isLetterOrDigit(character) || isMark(character)) {
        length += Character.toChars(character, characters, length);
      } else if (length > 0 && characters[length - 1] != ' ') {
        characters[length++] = ' ';
      }
    }
    return new String(characters, 0, length);
  }

  /** The vowels of many scripts are marks. The selectors of emoji are too, and are no text. */
  private static boolean isMark(int character) {
    int type = Character.getType(character);
    return character < 0xFE00
        && (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
