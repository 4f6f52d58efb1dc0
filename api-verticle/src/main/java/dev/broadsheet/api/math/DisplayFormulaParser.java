package dev.broadsheet.api.math;

import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * Reads a formula that has lines of its own, between double dollars. Its lines may begin like a
 * list or a heading's underline. An empty line ends it, so a missing mark cannot swallow the text.
 */
final class DisplayFormulaParser extends AbstractBlockParser {
  private static final String MARK = "$$";
  private static final int CODE_INDENT = 4;

  /** A command, a group or a relation: what "$$ for a meal" lacks. */
  private static final Pattern LIKE_TEX = Pattern.compile("[\\\\{^_=]");

  private final Formula.Display formula = new Formula.Display();
  private boolean closed;

  static @Nullable BlockStart start(ParserState state, MatchedBlockParser matched) {
    CharSequence line = state.getLine().getContent();
    int at = state.getNextNonSpaceIndex();
    if (state.getIndent() >= CODE_INDENT || line.length() < at + 2 || line.charAt(at) != '$') {
      return BlockStart.none();
    }
    String text = line.subSequence(at, line.length()).toString().stripTrailing();
    boolean amidText = !matched.getParagraphLines().isEmpty();
    return text.startsWith(MARK) && opens(text.substring(MARK.length()), amidText, matched)
        ? BlockStart.of(new DisplayFormulaParser()).atIndex(at + MARK.length())
        : BlockStart.none();
  }

  private static boolean opens(String rest, boolean amidText, MatchedBlockParser matched) {
    int end = rest.indexOf(MARK);
    if (end >= 0) {
      return end > 0 && end == rest.length() - MARK.length() && !rest.startsWith("$");
    }
    return (rest.isEmpty() || LIKE_TEX.matcher(rest).find())
        && !(amidText && isInsideFormula(matched));
  }

  /** The paragraph has opened a formula in the middle of a line, and this mark closes it. */
  private static boolean isInsideFormula(MatchedBlockParser matched) {
    List<SourceLine> lines = matched.getParagraphLines().getLines();
    int marks = 0;
    for (int i = lines.size() - 1; i >= 0 && marks == 0; i--) {
      marks = lines.get(i).getContent().toString().split("\\$\\$", -1).length - 1;
    }
    return marks % 2 == 1;
  }

  @Override
  public Block getBlock() {
    return formula;
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    return closed || state.isBlank()
        ? BlockContinue.none()
        : BlockContinue.atIndex(state.getIndex());
  }

  @Override
  public void addLine(SourceLine line) {
    String text = line.getContent().toString();
    int end = text.indexOf(MARK);
    closed = end >= 0;
    // What follows the closing mark, such as a full stop, belongs with the formula.
    formula
        .lines
        .append(closed ? text.substring(0, end) + text.substring(end + MARK.length()) : text)
        .append('\n');
  }
}
