package dev.broadsheet.api.math;

import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * Reads formulas inside a paragraph, before Markdown can take their marks for its own. Each search
 * for a closing mark ends at the next opening one, so the work stays linear.
 */
record InlineFormulas(MathSyntax syntax) implements InlineContentParserFactory {
  /** An amount and then words, as between the marks of "$10, or 5$". */
  private static final Pattern PRICES = Pattern.compile("(?s)\\d[\\d.,]*+ \\p{L}{2}[^\\\\^_=]*+");

  /** Words alone, with a space at both ends, as between the marks of "$$ in a shell is $$". */
  private static final Pattern WORDS =
      Pattern.compile("\\s(?=.{0,200}\\p{L}{2} \\p{L}{2})[\\p{L}\\s,.']*+(?<=\\s)");

  @Override
  public Set<Character> getTriggerCharacters() {
    return Set.of('$', '\\');
  }

  @Override
  public InlineContentParser create() {
    return this::parse;
  }

  private @Nullable ParsedInline parse(InlineParserState state) {
    Scanner scanner = state.scanner();
    String tex = scanner.next("\\(") ? inBrackets(scanner) : inDollars(scanner);
    return tex == null || tex.isBlank()
        ? ParsedInline.none()
        : ParsedInline.of(new Formula.Inline(tex), scanner.position());
  }

  private static @Nullable String inBrackets(Scanner scanner) {
    Position start = scanner.position();
    while (scanner.find('\\') >= 0) {
      Position end = scanner.position();
      if (scanner.next("\\)")) {
        return scanner.getSource(start, end).getContent();
      }
      if (scanner.next("\\(")) {
        return null;
      }
      skipEscape(scanner);
    }
    return null;
  }

  /**
   * As in Pandoc, a single dollar opens only before text, and closes only after text and not before
   * a digit. So "$5 and $10" are prices.
   */
  private @Nullable String inDollars(Scanner scanner) {
    int before = scanner.peekPreviousCodePoint();
    int marks = before == '$' ? 0 : scanner.matchMultiple('$');
    boolean single = marks == 1 && syntax == MathSyntax.DOLLARS && !Character.isDigit(before);
    if ((marks != 2 && !single) || (single && Character.isWhitespace(scanner.peek()))) {
      return null;
    }
    Position start = scanner.position();
    while (scanner.hasNext() && scanner.peek() != '`') {
      if (scanner.peek() == '$') {
        Position end = scanner.position();
        boolean afterSpace = Character.isWhitespace(scanner.peekPreviousCodePoint());
        int closing = scanner.matchMultiple('$');
        if (closing == marks && !(single && (afterSpace || Character.isDigit(scanner.peek())))) {
          String tex = scanner.getSource(start, end).getContent();
          return (single ? PRICES : WORDS).matcher(tex).matches() ? null : tex;
        }
        // Between double dollars, single ones may stand in \text{…}.
        if (single || closing != 1) {
          return null;
        }
      } else if (scanner.peek() == '\\') {
        skipEscape(scanner);
      } else {
        scanner.next();
      }
    }
    return null;
  }

  private static void skipEscape(Scanner scanner) {
    scanner.next();
    if (scanner.hasNext()) {
      scanner.next();
    }
  }
}
