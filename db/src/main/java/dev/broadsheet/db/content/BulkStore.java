package dev.broadsheet.db.content;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.broadsheet.db.ColumnArrays;
import dev.broadsheet.db.Slugs;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Times;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.stamp.StampStore;
import dev.broadsheet.shared.domain.content.Draft;
import dev.broadsheet.shared.domain.content.EntryOperations;
import dev.broadsheet.shared.domain.content.HtmlStamp;
import dev.broadsheet.shared.domain.content.Rendering;
import dev.broadsheet.shared.domain.content.Status;
import dev.broadsheet.shared.domain.search.Folding;
import dev.broadsheet.shared.domain.text.Slug;
import dev.broadsheet.shared.infra.work.Steps;
import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stores many new entries in a few statements. */
public final class BulkStore {
  /**
   * An entry to add.
   *
   * @param index there exactly if it is published
   */
  public record NewEntry(
      EntryOperations.Ref ref,
      Draft draft,
      Rendering rendering,
      Status status,
      @Nullable Instant publishedAt,
      @Nullable Instant updatedAt,
      TextSearch.@Nullable Index index) {
    NewEntry at(Slug slug) {
      return new NewEntry(
          ref, draft.withSlug(slug), rendering, status, publishedAt, updatedAt, index);
    }
  }

  private record Link(UUID entry, UUID target, int position) {}

  private BulkStore() {}

  public static Future<Set<UUID>> existing(Sql sql, List<UUID> ids) {
    return sql.list(
            "SELECT id FROM entries WHERE id = ANY ($1)",
            Tuple.of((Object) ids.toArray(UUID[]::new)),
            row -> row.getUUID("id"))
        .map(Set::copyOf);
  }

  /** Each gets its slug, or if that is taken one near it. */
  public static Future<Void> insertAtFreeSlugs(Tx tx, List<NewEntry> entries) {
    return Steps.inTurn(
            entries.stream().collect(groupingBy(entry -> entry.ref().type().scope())).values(),
            alike -> withFreeSlugs(tx, alike).compose(placed -> insert(tx, placed)))
        .mapEmpty();
  }

  /** The entries share one scope of slugs. */
  private static Future<List<NewEntry>> withFreeSlugs(Tx tx, List<NewEntry> entries) {
    List<Slug> wanted = entries.stream().map(entry -> entry.draft().slug()).toList();
    return Slugs.ofNewEntries(tx, entries.get(0).ref().type(), wanted)
        .map(
            slugs ->
                IntStream.range(0, entries.size())
                    .mapToObj(i -> entries.get(i).at(slugs.get(i)))
                    .toList());
  }

  private static Future<Void> insert(Tx tx, List<NewEntry> entries) {
    List<String> names =
        entries.stream().flatMap(entry -> entry.draft().tags().stream()).distinct().toList();
    entries.forEach(
        entry ->
            tx.log(
                entry.index() == null ? EntryActions.CREATED : EntryActions.PUBLISHED,
                entry.ref().id(),
                entry.draft().title()));
    Map<UUID, HtmlStamp> stamps =
        entries.stream()
            .collect(toMap(entry -> entry.ref().id(), entry -> entry.rendering().stamp()));
    return insertRows(tx, entries)
        .compose(inserted -> StampStore.saved(tx, stamps))
        .compose(stamped -> TagStore.idsOf(tx, names))
        .compose(
            tags ->
                link(
                    tx,
                    "entry_tags",
                    "tag_id",
                    entries,
                    draft ->
                        draft.tags().stream()
                            .map(name -> tags.get(names.indexOf(name)))
                            .distinct()
                            .toList()))
        .compose(linked -> link(tx, "entry_authors", "user_id", entries, Draft::authors))
        .compose(
            linked ->
                RevisionStore.record(
                    tx, entries.stream().map(entry -> entry.ref().id()).toList(), null))
        .compose(recorded -> PublicationStore.copy(tx, published(tx, entries)));
  }

  private static List<PublicationStore.Due> published(Tx tx, List<NewEntry> entries) {
    return entries.stream()
        .filter(entry -> entry.index() != null)
        .map(
            entry ->
                new PublicationStore.Due(
                    entry.ref().id(),
                    requireNonNull(entry.publishedAt()),
                    updatedAt(entry, tx),
                    requireNonNull(entry.index())))
        .toList();
  }

  /**
   * PostgreSQL keeps a statement's plan until its tables are analysed. One made for a nearly empty
   * table reads all of it, for every writer, while an import fills it.
   */
  public static Future<Void> renewPlans(Sql sql) {
    return sql.run(
        """
        ANALYZE (SKIP_LOCKED) entries (id, slug), publications (id, slug), revisions (entry_id),
          entry_tags, entry_authors, publication_tags, publication_authors, imported_entries (id),
          redirects (source), entry_stamps (entry_id), publication_stamps (entry_id)
        """,
        Tuple.tuple());
  }

  /**
   * Brings the search index and the planner's statistics up to date, which would else wait for
   * autovacuum.
   */
  public static Future<Void> settle(Sql sql) {
    return sql.run(
        "VACUUM (ANALYZE) entries, entry_tags, entry_authors, publications, publication_tags, publication_authors, publication_bylines, entry_stamps, publication_stamps, tags, users, tallies",
        Tuple.tuple());
  }

  private static Instant updatedAt(NewEntry entry, Tx tx) {
    Instant time =
        requireNonNullElse(entry.updatedAt(), requireNonNullElse(entry.publishedAt(), tx.now()));
    return time.isAfter(tx.now()) ? tx.now() : time;
  }

  private static Future<Void> insertRows(Tx tx, List<NewEntry> entries) {
    String insert =
        """
        INSERT INTO entries (id, type, title, title_key, slug, format, body, excerpt, seo_title, seo_description,
          html, opening, reading_minutes, status, published_at, cover_id, media_ids, fields, slug_is_fixed, created_at, updated_at)
        SELECT id, type, title, title_key, slug, format, body, excerpt, seo_title, seo_description,
          html, opening, minutes, status, date, cover, media::uuid[], fields::jsonb, true, least(date, updated), updated
        FROM unnest($1::uuid[], $2::text[], $3::text[], $4::text[], $5::text[], $6::text[], $7::text[], $8::text[],
          $9::text[], $10::text[], $11::text[], $12::text[], $13::int[], $14::text[], $15::timestamptz[], $16::uuid[], $17::text[], $18::timestamptz[], $19::text[])
          AS given (id, type, title, title_key, slug, format, body, excerpt, seo_title, seo_description,
            html, opening, minutes, status, date, cover, media, updated, fields)
        """;
    return tx.run(
        insert,
        new ColumnArrays<>(entries)
            .add(entry -> entry.ref().id(), UUID[]::new)
            .text(entry -> entry.ref().type().id())
            .text(entry -> entry.draft().title())
            .text(entry -> Folding.of(entry.draft().title()))
            .text(entry -> entry.draft().slug().value())
            .text(entry -> entry.draft().format().keyword())
            .text(entry -> entry.draft().body())
            .text(entry -> entry.draft().excerpt())
            .text(entry -> entry.draft().seoTitle())
            .text(entry -> entry.draft().seoDescription())
            .text(entry -> entry.rendering().html())
            .text(entry -> entry.rendering().opening())
            .add(entry -> entry.rendering().readingMinutes(), Integer[]::new)
            .text(entry -> entry.status().keyword())
            .add(entry -> Times.toSqlOrNull(entry.publishedAt()), OffsetDateTime[]::new)
            .add(entry -> entry.draft().cover(), UUID[]::new)
            .text(
                entry ->
                    entry.rendering().media().stream()
                        .map(UUID::toString)
                        .collect(joining(",", "{", "}")))
            .add(entry -> Times.toSql(updatedAt(entry, tx)), OffsetDateTime[]::new)
            .text(entry -> entry.draft().fields().toJson())
            .tuple());
  }

  private static Future<Void> link(
      Tx tx,
      String table,
      String column,
      List<NewEntry> entries,
      Function<Draft, List<UUID>> targets) {
    List<Link> links = new ArrayList<>();
    for (NewEntry entry : entries) {
      List<UUID> ids = targets.apply(entry.draft());
      IntStream.range(0, ids.size())
          .forEach(i -> links.add(new Link(entry.ref().id(), ids.get(i), i + 1)));
    }
    return tx.run(
        "INSERT INTO "
            + table
            + " (entry_id, "
            + column
            + ", position) SELECT * FROM unnest($1::uuid[], $2::uuid[], $3::int[])",
        new ColumnArrays<>(links)
            .add(Link::entry, UUID[]::new)
            .add(Link::target, UUID[]::new)
            .add(Link::position, Integer[]::new)
            .tuple());
  }
}
