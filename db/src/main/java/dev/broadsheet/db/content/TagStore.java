package dev.broadsheet.db.content;

import dev.broadsheet.db.Change;
import dev.broadsheet.db.Slugs;
import dev.broadsheet.db.Sql;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.redirect.RedirectStore;
import dev.broadsheet.shared.content.Archive;
import dev.broadsheet.shared.content.Byline;
import dev.broadsheet.shared.text.Line;
import dev.broadsheet.shared.text.Slug;
import dev.broadsheet.shared.work.Steps;
import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Writes tags. */
public final class TagStore {
  private TagStore() {}

  /** The ids of the tags with these names, in their order. A name that is new makes a tag. */
  static Future<List<UUID>> idsOf(Tx tx, List<String> names) {
    return Steps.inTurn(
        names,
        name ->
            named(tx, name)
                .compose(
                    found ->
                        found
                            .map(Future::succeededFuture)
                            .orElseGet(
                                () ->
                                    Slugs.ofTag(tx, Slug.from(name, "tag"))
                                        .compose(slug -> insert(tx, name, slug, "")))));
  }

  public static Future<Optional<UUID>> named(Sql sql, String name) {
    return sql.find(
        "SELECT id FROM tags WHERE name_key = $1",
        Tuple.of(Line.key(name)),
        row -> row.getUUID("id"));
  }

  public static Future<UUID> insert(Tx tx, String name, Slug slug, String description) {
    return tx.one(
            "INSERT INTO tags (name, name_key, slug, description) VALUES ($1, $2, $3, $4) RETURNING id",
            Tuple.of(name, Line.key(name), slug.value(), description),
            row -> row.getUUID("id"))
        .onSuccess(id -> tx.log(Change.Action.TAG_CREATED, id, name));
  }

  public static Future<Void> update(
      Tx tx, Archive tag, String name, Slug slug, String description) {
    tx.log(Change.Action.TAG_EDITED, tag.id(), name);
    return Bylines.changing(
            tx,
            Byline.Kind.TAG,
            tag.id(),
            () ->
                tx.run(
                    "UPDATE tags SET name = $2, name_key = $3, slug = $4, description = $5 WHERE id = $1",
                    Tuple.of(tag.id(), name, Line.key(name), slug.value(), description)))
        .compose(
            updated -> RedirectStore.tagMoved(tx, tag.id(), tag.url(), Byline.Kind.TAG.url(slug)));
  }

  /** Gives the tag's entries and old addresses to another, and deletes it. */
  public static Future<Void> merge(Tx tx, Archive tag, Archive into) {
    String move =
        """
        UPDATE %1$s link SET tag_id = $2 WHERE tag_id = $1
          AND NOT EXISTS (SELECT FROM %1$s WHERE entry_id = link.entry_id AND tag_id = $2)
        """;
    List<String> statements =
        List.of(
            move.formatted("entry_tags"),
            move.formatted("publication_tags"),
            "UPDATE redirects SET tag_id = $2 WHERE tag_id = $1");
    tx.log(Change.Action.TAG_MERGED, tag.id(), tag.name() + " → " + into.name());
    return Bylines.changing(
            tx,
            Byline.Kind.TAG,
            tag.id(),
            () ->
                Steps.inTurn(
                        statements, statement -> tx.run(statement, Tuple.of(tag.id(), into.id())))
                    .compose(moved -> remove(tx, tag)))
        .compose(deleted -> RedirectStore.tagMoved(tx, into.id(), tag.url(), into.url()));
  }

  public static Future<Void> delete(Tx tx, Archive tag) {
    tx.log(Change.Action.TAG_DELETED, tag.id(), tag.name());
    return Bylines.changing(tx, Byline.Kind.TAG, tag.id(), () -> remove(tx, tag));
  }

  private static Future<Void> remove(Tx tx, Archive tag) {
    return tx.run("DELETE FROM tags WHERE id = $1", Tuple.of(tag.id()));
  }
}
