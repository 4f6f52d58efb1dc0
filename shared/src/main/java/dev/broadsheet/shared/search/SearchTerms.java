package dev.broadsheet.shared.search;

import dev.broadsheet.shared.text.Escapes;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** What a reader searches for. An entry matches when it has every term. */
public record SearchTerms(List<String> terms) {
  private static final int MAX_TERMS = 32;
  private static final int SHORTEST_PREFIX = 4;
  private static final int SNIPPET_BEFORE = 70;
  private static final int SNIPPET_LENGTH = 220;

  /** A text is read in pieces of this length, since most matches come early. */
  private static final int PIECE = 1000;

  public static SearchTerms of(String query) {
    return new SearchTerms(
        Words.asked(Normalizer.normalize(query, Normalizer.Form.NFC)).stream()
            .map(Words.Word::term)
            .distinct()
            .limit(MAX_TERMS)
            .toList());
  }

  /** Stands in for stemming, in any language: "harbour" also finds "harbours". */
  public static boolean isPrefix(String term) {
    return term.length() >= SHORTEST_PREFIX
        && Character.isLetter(term.codePointBefore(term.length()));
  }

  /** HTML of the text near its first match, or else of its beginning, with the matches marked. */
  public String snippet(String text) {
    int first = firstMatch(text);
    int start = first <= SNIPPET_BEFORE ? 0 : boundary(text, first - SNIPPET_BEFORE);
    int end = boundary(text, start + SNIPPET_LENGTH);
    return (start > 0 ? "…" : "")
        + marked(text.substring(start, end).strip())
        + (end < text.length() ? "…" : "");
  }

  private int firstMatch(String text) {
    for (int start = 0; start < text.length(); start = boundary(text, start + PIECE)) {
      // A little further, for a pair of characters that lies across the cut.
      List<Words.Word> matches =
          matches(text.substring(start, boundary(text, start + PIECE + SNIPPET_BEFORE)));
      if (!matches.isEmpty()) {
        return start + matches.get(0).start();
      }
    }
    return 0;
  }

  private List<Words.Word> matches(String text) {
    return Words.toFindBy(text).stream()
        .filter(word -> isAsked(word.term()))
        .sorted(Comparator.comparingInt(Words.Word::start))
        .toList();
  }

  private boolean isAsked(String word) {
    for (String term : terms) {
      if (word.startsWith(term) && (word.length() == term.length() || isPrefix(term))) {
        return true;
      }
    }
    return false;
  }

  /** HTML of the whole text, with the matches marked. */
  public String marked(String text) {
    BitSet inMatch = new BitSet();
    matches(text).forEach(word -> inMatch.set(word.start(), word.end()));
    StringBuilder html = new StringBuilder();
    int done = 0;
    for (int start = inMatch.nextSetBit(0); start >= 0; start = inMatch.nextSetBit(done)) {
      html.append(Escapes.html(text.substring(done, start)));
      done = inMatch.nextClearBit(start);
      html.append("<mark>").append(Escapes.html(text.substring(start, done))).append("</mark>");
    }
    return html.append(Escapes.html(text.substring(done))).toString();
  }

  /** The next space if one is near, and never the middle of a character. */
  private static int boundary(String text, int at) {
    if (at >= text.length()) {
      return text.length();
    }
    int space = text.indexOf(' ', at);
    if (space >= 0 && space - at < 30) {
      return space;
    }
    return Character.isLowSurrogate(text.charAt(at)) ? at + 1 : at;
  }
}
