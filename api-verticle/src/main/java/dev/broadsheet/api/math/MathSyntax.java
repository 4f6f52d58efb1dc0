package dev.broadsheet.api.math;

/** Which marks make a formula in Markdown. */
public enum MathSyntax {
  NONE,
  /** {@code $$…$$} and {@code \(…\)}. */
  STANDARD,
  /** Single dollars too. */
  DOLLARS;

  /**
   * For a text that has had no formulas so far. One from before there was math may use the marks
   * for something else. Dollars are the owner's choice for every text.
   */
  public MathSyntax forTextWithoutMath() {
    return this == STANDARD ? NONE : this;
  }
}
