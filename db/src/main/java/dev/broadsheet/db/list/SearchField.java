package dev.broadsheet.db.list;

import java.util.function.BiFunction;

/** A field that {@code search} can name, and the condition that finds a keyword in it. */
public record SearchField(String name, BiFunction<String, Where, String> condition) {
  /** Finds the keyword anywhere in the column, in any case. No character of it is special. */
  public static SearchField containing(String name, String column) {
    return new SearchField(
        name,
        (keyword, where) ->
            "strpos(lower(%s COLLATE \"default\"), lower(%s)) > 0"
                .formatted(column, where.bind(keyword)));
  }
}
