package dev.broadsheet.api.seed;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.account.UserStore;
import dev.broadsheet.db.content.BulkStore;
import dev.broadsheet.shared.domain.content.Draft;
import dev.broadsheet.shared.domain.content.EntryOperations;
import dev.broadsheet.shared.domain.content.EntryType;
import dev.broadsheet.shared.domain.content.Status;
import dev.broadsheet.shared.domain.operation.Caller;
import dev.broadsheet.shared.infra.work.Steps;
import io.vertx.core.Future;
import java.util.List;
import java.util.UUID;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Adds made-up posts to a site. Those that it has already are left as they are. */
public final class Seeder {
  private static final int BATCH = 200;

  private final Database database;
  private final BodyRenderer renderer;
  private final SamplePosts samples = new SamplePosts();
  private final Tx.Origin origin = Tx.Origin.nobody(Caller.system()).quietly();
  private Future<Void> storing = succeededFuture();

  public Seeder(Database database, BodyRenderer renderer) {
    this.database = database;
    this.renderer = renderer;
  }

  /** Tells the progress how many posts the site has so far. */
  public Future<Void> seed(int posts, IntConsumer progress) {
    List<Integer> starts =
        IntStream.iterate(0, start -> start < posts, start -> start + BATCH).boxed().toList();
    return database
        .write(origin, Seeder::authors)
        .compose(
            authors ->
                Steps.inTurn(
                    starts, start -> add(start, Math.min(posts, start + BATCH), authors, progress)))
        .compose(added -> storing)
        .compose(stored -> BulkStore.settle(database.read()));
  }

  private static Future<List<UUID>> authors(Tx tx) {
    return Steps.inTurn(
        IntStream.rangeClosed(1, SamplePosts.AUTHORS).boxed().toList(),
        number ->
            UserStore.findOrAddAuthor(
                tx, "author-" + number + "@seed.invalid", "Author " + number));
  }

  /** One batch is rendered while the one before it is stored. */
  private Future<Void> add(int from, int to, List<UUID> authors, IntConsumer progress) {
    List<Integer> numbers = IntStream.range(from, to).boxed().toList();
    return BulkStore.existing(database.read(), numbers.stream().map(SamplePosts::id).toList())
        .map(known -> numbers.stream().filter(number -> !known.contains(SamplePosts.id(number))))
        .compose(missing -> Future.all(missing.map(number -> prepare(number, authors)).toList()))
        .compose(prepared -> storeAfterPrevious(prepared.list(), () -> progress.accept(to)));
  }

  /** Completes when the previous batch is stored, so that the next one is rendered meanwhile. */
  private Future<Void> storeAfterPrevious(List<BulkStore.NewEntry> batch, Runnable whenStored) {
    return storing.andThen(
        (previous, failure) -> {
          if (failure == null) {
            storing =
                database
                    .write(origin, tx -> BulkStore.insertAtFreeSlugs(tx, batch))
                    .onSuccess(done -> whenStored.run());
          }
        });
  }

  private Future<BulkStore.NewEntry> prepare(int number, List<UUID> authors) {
    Draft draft = samples.post(number, authors);
    EntryOperations.Ref ref = new EntryOperations.Ref(EntryType.POSTS, SamplePosts.id(number));
    return renderer
        .renderAndIndex(draft, false)
        .map(
            made ->
                new BulkStore.NewEntry(
                    ref,
                    draft,
                    made.rendering(),
                    Status.PUBLISHED,
                    SamplePosts.date(number),
                    null,
                    made.index()));
  }
}
