package dev.broadsheet.shared.domain.content;

/** The classes that mark cards in a body. {@code docs/cards.md} has their HTML. */
public final class Cards {
  public static final String WIDE = "card-wide";
  public static final String FULL = "card-full";
  public static final String GALLERY = "gallery";
  public static final String FILE = "card-file";
  public static final String EMBED = "card-embed";
  public static final String BOOKMARK = "card-bookmark";
  public static final String CALLOUT = "card-callout";
  public static final String BUTTON = "card-button";
  public static final String QUOTE = "card-quote";
  public static final String CONTENTS = "card-contents";
  public static final String MATH = "card-math";

  /** On a formula that could not be typeset. */
  public static final String FAULT = "card-fault";

  /** The place of a picture that a paste did not bring. Readers do not get it. */
  public static final String MISSING = "card-missing";

  private Cards() {}

  /** Whether rendered HTML has a formula, typeset or not. */
  public static boolean hasMath(String html) {
    return html.contains("class=\"" + MATH);
  }
}
