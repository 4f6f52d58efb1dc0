package dev.broadsheet.db;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * The driver knows a {@code timestamptz} as an {@link OffsetDateTime}, and the domain as an {@link
 * Instant}.
 */
public final class Times {
  private Times() {}

  public static OffsetDateTime toSql(Instant time) {
    return time.truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
  }

  public static @Nullable OffsetDateTime toSqlOrNull(@Nullable Instant time) {
    return time == null ? null : toSql(time);
  }

  public static Instant read(Row row, String column) {
    return row.getOffsetDateTime(column).toInstant();
  }

  public static @Nullable Instant readOrNull(Row row, String column) {
    return row.getValue(column) == null ? null : read(row, column);
  }
}
