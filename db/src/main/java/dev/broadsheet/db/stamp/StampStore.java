package dev.broadsheet.db.stamp;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.db.ColumnArrays;
import dev.broadsheet.db.Tx;
import dev.broadsheet.shared.domain.content.HtmlStamp;
import dev.broadsheet.shared.domain.json.JsonFormat;
import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.Tuple;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Writes the stamps of stored HTML. The entries must be locked, or new. */
public final class StampStore {
  /** The state of the file {@code m}. It changes with everything that HTML can show of a file. */
  public static final String FILE_STATE =
      "left(md5(json_build_array(m.id, m.alt, m.caption, nullif(m.heavy_variants, '{}'))::text), 16)";

  /** The column {@code stamp} of the working copy {@code e}, for {@link #read}. */
  public static final String COLUMN =
      """
      (SELECT json_build_object('renderer', s.renderer, 'files', s.files)::text FROM entry_stamps s
       WHERE s.entry_id = e.id AND s.version = e.version) AS stamp
      """;

  private StampStore() {}

  public static HtmlStamp read(Row row) {
    String json = row.getString("stamp");
    return json == null ? HtmlStamp.NONE : JsonFormat.decode(json, HtmlStamp.class);
  }

  /** For working copies that have just been saved. */
  public static Future<Void> saved(Tx tx, Map<UUID, HtmlStamp> stamps) {
    return put(tx, EntryCopy.WORKING, stamps)
        .compose(changed -> HtmlJobs.addForEntries(tx, changed));
  }

  /** Gives the entries that name files, and had other files or states in their stamps before. */
  public static Future<List<UUID>> put(Tx tx, EntryCopy copy, Map<UUID, HtmlStamp> stamps) {
    String upsert =
        """
        WITH given AS (
          SELECT id, renderer, files::jsonb FROM unnest($1::uuid[], $2::int[], $3::text[]) AS g (id, renderer, files)
        ), stamped AS (
          INSERT INTO %2$s (entry_id, version, renderer, files)
          SELECT id, (SELECT version FROM %1$s WHERE id = given.id), renderer, files FROM given
          ON CONFLICT (entry_id) DO UPDATE
            SET version = excluded.version, renderer = excluded.renderer, files = excluded.files
        )
        SELECT id FROM given
        WHERE files <> '{}' AND files IS DISTINCT FROM (SELECT files FROM %2$s WHERE entry_id = id)
        """;
    Tuple columns =
        new ColumnArrays<>(List.copyOf(stamps.entrySet()))
            .add(Map.Entry::getKey, UUID[]::new)
            .add(stamp -> stamp.getValue().renderer(), Integer[]::new)
            .text(stamp -> JsonFormat.text(stamp.getValue().files()))
            .tuple();
    return tx.list(upsert.formatted(copy.table(), copy.stamps()), columns, row -> row.getUUID(0));
  }

  /** For new publications, which have the HTML of their working copies. */
  public static Future<Void> published(Tx tx, List<UUID> ids) {
    String copy =
        """
        WITH copied AS (
          INSERT INTO publication_stamps (entry_id, version, renderer, files)
          SELECT entry_id, version, renderer, files FROM entry_stamps s
          WHERE entry_id = ANY ($1) AND version = (SELECT version FROM publications WHERE id = s.entry_id)
          RETURNING entry_id, files
        )
        SELECT unnest($1::uuid[]) EXCEPT SELECT entry_id FROM copied WHERE files = '{}'
        """;
    return tx.list(copy, Tuple.of((Object) ids.toArray(UUID[]::new)), row -> row.getUUID(0))
        .compose(unsure -> HtmlJobs.addForEntries(tx, unsure));
  }

  /** Rich text is rendered when it is published, so it may have seen other states than the body. */
  public static Future<Void> publishedRichText(Tx tx, UUID id, HtmlStamp stamp) {
    String update =
        """
        UPDATE publication_stamps SET files = files || (
          SELECT jsonb_object_agg(key, $3::text) FROM jsonb_each($2::text::jsonb) WHERE value IS DISTINCT FROM files -> key)
        WHERE entry_id = $1 AND NOT files @> $2::text::jsonb
        """;
    return stamp.files().isEmpty()
        ? succeededFuture()
        : tx.run(update, Tuple.of(id, JsonFormat.text(stamp.files()), HtmlStamp.MIXED));
  }

  /** Marks those of the entries as outdated that have a dollar sign in Markdown, in either copy. */
  public static Future<Void> outdateWithDollars(Tx tx, List<UUID> ids) {
    String update =
        """
        WITH found AS (
          SELECT id FROM entries e WHERE id = ANY ($1) AND EXISTS (
            SELECT FROM revisions r WHERE r.entry_id = e.id
              AND r.version IN (e.version, (SELECT version FROM publications WHERE id = e.id))
              AND (r.format = 'markdown' AND strpos(r.body, '$') > 0 OR strpos(r.fields::text, '$') > 0))
          ORDER BY id FOR NO KEY UPDATE
        ), working AS (UPDATE entry_stamps SET renderer = 0 WHERE entry_id IN (SELECT id FROM found))
        UPDATE publication_stamps SET renderer = 0 WHERE entry_id IN (SELECT id FROM found)
        """;
    return tx.run(update, Tuple.of((Object) ids.toArray(UUID[]::new)));
  }
}
