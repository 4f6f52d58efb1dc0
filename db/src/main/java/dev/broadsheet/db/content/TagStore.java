package dev.broadsheet.db.content;

import dev.broadsheet.db.Lock;
import dev.broadsheet.db.Slugs;
import dev.broadsheet.db.Tx;
import dev.broadsheet.shared.text.Line;
import dev.broadsheet.shared.text.Slug;
import io.vertx.core.Future;
import io.vertx.sqlclient.Tuple;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** The {@code tags} table. */
public final class TagStore {
  private TagStore() {}

  /** The ids of the tags with these names, in their order. A name that is new makes a tag. */
  static Future<List<UUID>> idsOf(Tx tx, List<String> names) {
    List<UUID> ids = new ArrayList<>();
    Future<?> steps = tx.lock(Lock.NAMES);
    for (String name : names) {
      steps = steps.compose(previous -> idOf(tx, name)).map(ids::add);
    }
    return steps.map(ids);
  }

  private static Future<UUID> idOf(Tx tx, String name) {
    return tx.find(
            "SELECT id FROM tags WHERE name_key = $1",
            Tuple.of(Line.key(name)),
            row -> row.getUUID("id"))
        .compose(found -> found.map(Future::succeededFuture).orElseGet(() -> insert(tx, name)));
  }

  private static Future<UUID> insert(Tx tx, String name) {
    return Slugs.ofTag(tx, Slug.from(name, "tag"))
        .compose(
            slug ->
                tx.one(
                    "INSERT INTO tags (name, name_key, slug) VALUES ($1, $2, $3) RETURNING id",
                    Tuple.of(name, Line.key(name), slug.value()),
                    row -> row.getUUID("id")));
  }
}
