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
    String idColumn,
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
    this(from, idColumn, sortKeys, usualOrder, searchFields, null);
  }

  public <T> Future<Page<T>> read(
      Sql sql, ListOptions options, Where where, String columns, Function<Row, T> mapper) {
    addKeyword(options, where);
    String countQuery = "SELECT count(*) FROM " + from + where.sql();
    Tuple countArguments = where.arguments();
    Order order = order(options, where);
    if (options.cursor() != null) {
      order.after(options.cursor(), where);
    }
    Future<List<Row>> rows =
        options.queryMode() == QueryMode.COUNT
            ? succeededFuture(List.of())
            : rows(sql, options, where, order, columns);
    Future<Optional<Long>> total =
        options.queryMode() == QueryMode.LIST
            ? succeededFuture(Optional.empty())
            : sql.find(countQuery, countArguments, row -> row.getLong(0));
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
      return new Order(terms, sortKeys, idColumn);
    }
    if (options.orderBy().isEmpty()) {
      terms = List.of("relevance-desc", usualOrder);
    }
    List<SortKey> keys = new ArrayList<>(sortKeys);
    // Only when it is used, since PostgreSQL refuses an argument that is not.
    if (terms.stream().anyMatch(term -> term.startsWith("relevance"))) {
      keys.add(SortKey.number("relevance", relevance.apply(options.keyword(), where)));
    }
    return new Order(terms, keys, idColumn);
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
                  .collect(joining(", ", "must be ", "")))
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
    long skipped = (requireNonNullElse(options.number(), 1) - 1L) * options.pageSize();
    String query =
        "SELECT "
            + columns
            + ", "
            + order.columns()
            + " FROM "
            + from
            + where.sql()
            + order.sql()
            + " LIMIT "
            + where.bind(options.pageSize() + 1L)
            + " OFFSET "
            + where.bind(skipped);
    return sql.list(query, where.arguments(), row -> row);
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
