package dev.broadsheet.db.list;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.UUID;

/** Something that a list can be ordered by. The expression must never be null. */
public record SortKey(String name, String expression, Kind kind) {
  /** How a value is written in a cursor, and read from one. */
  public enum Kind {
    TEXT,
    TIME,
    NUMBER,
    DECIMAL,
    DATE,
    ID;

    Object parse(String text) {
      return switch (this) {
        case TEXT -> text;
        case TIME -> time(text);
        case NUMBER -> Long.valueOf(text);
        case DECIMAL -> decimal(text);
        case DATE -> time(text + "T00:00:00Z").toLocalDate();
        case ID -> UUID.fromString(text);
      };
    }

    private static BigDecimal decimal(String text) {
      if (!text.matches("-?[\\d.]{1,40}(?:E[+-]?\\d\\d?)?")) {
        throw new NumberFormatException("No stored number is written " + text);
      }
      return new BigDecimal(text);
    }

    private static OffsetDateTime time(String text) {
      OffsetDateTime time = OffsetDateTime.parse(text);
      if (time.getYear() < 0 || time.getYear() > 10_000) {
        throw new DateTimeException("No stored time has the year " + time.getYear());
      }
      return time;
    }
  }

  public static SortKey id(String column) {
    return new SortKey("id", column, Kind.ID);
  }

  public static SortKey text(String name, String expression) {
    return new SortKey(name, expression, Kind.TEXT);
  }

  public static SortKey time(String name, String expression) {
    return new SortKey(name, expression, Kind.TIME);
  }

  public static SortKey number(String name, String expression) {
    return new SortKey(name, expression, Kind.NUMBER);
  }
}
