package dev.broadsheet.api.math;

import dev.broadsheet.shared.domain.content.Cards;

/** Which marks make a formula in Markdown. */
public enum MathSyntax {
  NONE,
  /** {@code $$…$$} and {@code \(…\)}. */
  STANDARD,
  /** Single dollars too. */
  DOLLARS;

  /**
   * For a text that is rendered again though nobody has changed it. One from before there was math
   * may use the marks for something else, and its stored HTML shows that. Dollars are the owner's
   * choice for every text.
   */
  public MathSyntax forUnchanged(String storedHtml) {
    return this == STANDARD && !storedHtml.contains("class=\"" + Cards.MATH) ? NONE : this;
  }
}
