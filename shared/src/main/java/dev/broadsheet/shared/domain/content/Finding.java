package dev.broadsheet.shared.domain.content;

import dev.broadsheet.shared.domain.json.Keyword;
import dev.broadsheet.shared.domain.text.SingleLine;

/**
 * Something in a body that its writer may want to mend before publishing.
 *
 * @param subject the element, attribute, host, address or formula
 * @param detail a formula's fault, and else empty
 */
public record Finding(Kind kind, String subject, String detail) {
  private static final int MAX_SUBJECT_LENGTH = 200;

  /** In the order in which they are listed. */
  public enum Kind implements Keyword {
    MISSING_PICTURE,
    BLOCKED_EMBED,
    REMOVED_ELEMENT,
    REMOVED_ADDRESS,
    REMOVED_ATTRIBUTE,
    REMOVED_STYLE,
    BAD_FORMULA,
    BROKEN_LINK,
    MISSING_ALT
  }

  public Finding {
    subject = SingleLine.cut(SingleLine.of(subject), MAX_SUBJECT_LENGTH);
  }

  public static Finding of(Kind kind, String subject) {
    return new Finding(kind, subject, "");
  }
}
