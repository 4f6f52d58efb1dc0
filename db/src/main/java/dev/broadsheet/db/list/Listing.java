package dev.broadsheet.db.list;

import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.broadsheet.db.Sql;
import dev.broadsheet.shared.list.ListOptions;
import dev.broadsheet.shared.list.Page;
import dev.broadsheet.shared.list.QueryMode;
import dev.broadsheet.shared.problem.Problem;
import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.Tuple;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes a list once, and reads any page of it: order, cursors, keyword and count.
 *
 * @param from the FROM clause, without the word
 * @param usualOrder as {@code orderBy} would give it
 * @param searchFields {@code all} stands for any of them, unless one has that name
 * @param relevance if given, a keyword makes it the first sort key
 */
public record Listing(
    String from,
    SortKey id,
    List<SortKey> sortKeys,
    String usualOrder,
    List<SearchField> searchFields,
    @Nullable BiFunction<String, Where, String> relevance) {

  public Listing(
      String from,
      String idColumn,
      List<SortKey> sortKeys,
      String usualOrder,
      List<SearchField> searchFields) {
    this(from, SortKey.id(idColumn), sortKeys, usualOrder, searchFields, null);
  }

  /** The same list in another usual order, with more to sort by and to search in. */
  public Listing with(String order, List<SortKey> moreKeys, List<SearchField> moreFields) {
    return new Listing(
        from,
        id,
        Stream.concat(sortKeys.stream(), moreKeys.stream()).toList(),
        order,
        Stream.concat(searchFields.stream(), moreFields.stream()).toList(),
        relevance);
  }

  /** A query for the length of a list. */
  public record Count(String sql, Tuple arguments) {}

  public <T> Future<Page<T>> read(
      Sql sql, ListOptions options, Where where, String columns, Function<Row, T> mapper) {
    return read(sql, options, where, null, columns, mapper);
  }

  /** The quick count, if there is one, is used unless a keyword narrows the list. */
  public <T> Future<Page<T>> read(
      Sql sql,
      ListOptions options,
      Where where,
      @Nullable Count quick,
      String columns,
      Function<Row, T> mapper) {
    addKeyword(options, where);
    Count count =
        quick != null && options.keyword().isEmpty()
            ? quick
            : new Count("SELECT count(*) FROM " + from + where.sql(), where.arguments());
    Order order = order(options, where);
    if (options.cursor() != null) {
      order.after(options.cursor(), where);
    }
    // Ranking visits every match, so it counts them on the way.
    boolean ranked =
        relevance != null
            && !options.keyword().isEmpty()
            && options.queryMode() == QueryMode.BOTH
            && options.cursor() == null;
    Future<List<Row>> rows =
        options.queryMode() == QueryMode.COUNT
            ? succeededFuture(List.of())
            : ranked
                ? countedRows(sql, options, where, order, columns)
                : rows(sql, options, where, order, columns);
    Supplier<Future<Optional<Long>>> counting =
        () -> sql.find(count.sql(), count.arguments(), row -> row.getLong(0));
    Future<Optional<Long>> total =
        options.queryMode() == QueryMode.LIST
            ? succeededFuture(Optional.empty())
            : ranked
                ? rows.compose(
                    found ->
                        found.isEmpty()
                            ? counting.get()
                            : succeededFuture(Optional.of(found.get(0).getLong("total"))))
                : counting.get();
    return Future.all(rows, total)
        .map(
            both ->
                new Page<>(
                    rows.result().stream().limit(options.pageSize()).map(mapper).toList(),
                    pagination(options, order, rows.result(), total.result())));
  }

  private Order order(ListOptions options, Where where) {
    List<String> terms = options.orderBy().isEmpty() ? List.of(usualOrder) : options.orderBy();
    if (relevance == null || options.keyword().isEmpty()) {
      return new Order(terms, sortKeys, id);
    }
    if (options.orderBy().isEmpty()) {
      terms = List.of("relevance-desc", usualOrder);
    }
    List<SortKey> keys = new ArrayList<>(sortKeys);
    // Only when it is used, since PostgreSQL refuses an argument that is not.
    if (terms.stream().anyMatch(term -> term.startsWith("relevance"))) {
      keys.add(SortKey.number("relevance", relevance.apply(options.keyword(), where)));
    }
    return new Order(terms, keys, id);
  }

  private void addKeyword(ListOptions options, Where where) {
    List<SearchField> named =
        searchFields.stream().filter(field -> field.name().equals(options.search())).toList();
    if (named.isEmpty() && !options.search().equals(ListOptions.ALL_FIELDS)) {
      throw Problem.invalidParameter(
              "search",
              Stream.concat(
                      Stream.of(ListOptions.ALL_FIELDS),
                      searchFields.stream().map(SearchField::name))
                  .distinct()
                  .collect(joining(", ", "must be one of ", "")))
          .refusal();
    }
    List<SearchField> fields = named.isEmpty() ? searchFields : named;
    if (!options.keyword().isEmpty()) {
      where.and(
          fields.stream()
              .map(field -> field.condition().apply(options.keyword(), where))
              .collect(joining(" OR ")));
    }
  }

  /** Reads one row more than the page holds, to learn whether another page follows. */
  private Future<List<Row>> rows(
      Sql sql, ListOptions options, Where where, Order order, String columns) {
    long skipped = skipped(options);
    // As a literal, the limit lets PostgreSQL keep one plan, where it would else plan each call
    // anew.
    String page =
        " FROM " + from + where.sql() + order.sql() + " LIMIT " + (options.pageSize() + 1);
    String select = "SELECT " + columns + ", " + order.columns();
    // Columns are worked out for the rows that an offset skips too, so there it picks ids alone.
    String query =
        skipped == 0
            ? select + page
            : select
                + " FROM "
                + from
                + where.sql()
                + (where.sql().isEmpty() ? " WHERE " : " AND ")
                + id.expression()
                + " = ANY (ARRAY(SELECT "
                + id.expression()
                + page
                + " OFFSET "
                + where.bind(skipped)
                + "))"
                + order.sql();
    return sql.list(query, where.arguments(), row -> row);
  }

  /**
   * As {@link #rows}, each with the list's length as {@code total}. OFFSET 0 keeps the rows that
   * are counted narrow.
   */
  private Future<List<Row>> countedRows(
      Sql sql, ListOptions options, Where where, Order order, String columns) {
    String matches = "SELECT " + order.columns() + " FROM " + from + where.sql() + " OFFSET 0";
    String page =
        "SELECT *, count(*) OVER () AS total FROM ("
            + matches
            + ") matches"
            + order.overColumns()
            + " LIMIT "
            + (options.pageSize() + 1)
            + (skipped(options) == 0 ? "" : " OFFSET " + where.bind(skipped(options)));
    String item =
        "SELECT "
            + columns
            + " FROM "
            + from
            + " WHERE "
            + id.expression()
            + " = page."
            + order.idColumn()
            + " LIMIT 1";
    return sql.list(
        "SELECT * FROM (" + page + ") page, LATERAL (" + item + ") item" + order.overColumns(),
        where.arguments(),
        row -> row);
  }

  private static long skipped(ListOptions options) {
    return (requireNonNullElse(options.number(), 1) - 1L) * options.pageSize();
  }

  private static Page.Pagination pagination(
      ListOptions options, Order order, List<Row> rows, Optional<Long> total) {
    int size = options.pageSize();
    return new Page.Pagination(
        options.number(),
        size,
        total.orElse(null),
        total.map(count -> (count + size - 1) / size).orElse(null),
        rows.size() > size ? order.cursorAfter(rows.get(size - 1)) : null);
  }
}
