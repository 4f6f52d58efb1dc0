package dev.broadsheet.api.html;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;

import dev.broadsheet.api.background.Background;
import dev.broadsheet.api.background.JobAttempt;
import dev.broadsheet.api.background.JobFailure;
import dev.broadsheet.api.feature.FeatureContext;
import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.IdOrder;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.html.StoredHtmlQueries;
import dev.broadsheet.db.html.StoredHtmlStore;
import dev.broadsheet.db.stamp.EntryCopy;
import dev.broadsheet.db.stamp.HtmlJobs;
import dev.broadsheet.db.stamp.StampStore;
import dev.broadsheet.shared.domain.operation.Caller;
import dev.broadsheet.shared.domain.text.Ids;
import dev.broadsheet.shared.infra.failure.Outage;
import dev.broadsheet.shared.infra.work.PeriodicTask;
import dev.broadsheet.shared.infra.work.Steps;
import io.vertx.core.Future;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Runs the {@link HtmlJobs}. It renders outside of any transaction, and stores a few entries at a
 * time. The stamps are its only state, so any node can go on where another stopped.
 */
public final class HtmlRefresh {
  /**
   * Also at each start. It finds what nodes of other releases have written, and what was restored.
   */
  private static final Duration SITE_CHECK = Duration.ofHours(1);

  private static final int CHECKED_AT_ONCE = 500;
  private static final int STORED_AT_ONCE = 10;

  /** Longer HTML is stored alone, so that no other entry stays locked meanwhile. */
  private static final int LONG_BYTES = 100_000;

  private final Database database;
  private final Clock clock;
  private final StoredHtmlQueries queries;
  private final StoredHtmlStore store;
  private final StoredHtmlRenderer renderer;

  public HtmlRefresh(FeatureContext context, BodyRenderer renderer) {
    this.database = context.database();
    this.clock = context.clock();
    this.queries = new StoredHtmlQueries(context.types(), BodyRenderer.VERSION);
    this.store = new StoredHtmlStore(context.types());
    this.renderer = new StoredHtmlRenderer(context.vertx(), context.types(), renderer);
  }

  public void runIn(Background background) {
    background.handle(
        HtmlJobs.OF_FILE,
        2,
        (file, attempt) ->
            StoredHtmlQueries.naming(database.slow(), file.digest())
                .compose(ids -> refreshEntries(ids, attempt)));
    background.handle(
        HtmlJobs.OF_ENTRIES, 1, (saved, attempt) -> refreshEntries(saved.ids(), attempt));
    background.handle(HtmlJobs.OF_SITE, 1, (nothing, attempt) -> refreshSite(attempt));
    background.handle(HtmlJobs.OF_DOLLARS, 1, (nothing, attempt) -> refreshDollars());
    background.repeat("html_check", SITE_CHECK, this::checkSite);
  }

  /** Adds the job for the whole site as soon as it finds an outdated entry. */
  private Future<Void> checkSite() {
    AtomicBoolean upToDate = new AtomicBoolean(true);
    return forAllEntries(upToDate::get, ids -> areUpToDate(ids).onSuccess(upToDate::set))
        .compose(
            checked ->
                upToDate.get()
                    ? succeededFuture()
                    : HtmlJobs.addForSite(database.slow(), clock.instant()));
  }

  private Future<Void> refreshDollars() {
    Tx.Origin origin = Tx.Origin.nobody(Caller.system());
    return forAllEntries(
            () -> true,
            ids -> database.writeLong(origin, tx -> StampStore.outdateWithDollars(tx, ids)))
        .compose(marked -> HtmlJobs.addForSite(database.slow(), clock.instant()));
  }

  private Future<Void> refreshSite(JobAttempt attempt) {
    List<Boolean> done = new ArrayList<>();
    return forAllEntries(
            () -> true,
            ids -> {
              attempt.progress(IdOrder.percentBefore(ids.get(0)));
              return refresh(ids, attempt).map(done::add);
            })
        .compose(refreshed -> finish(done));
  }

  /** Gives the step some ids at a time, for as long as more are wanted. */
  private Future<?> forAllEntries(BooleanSupplier wanted, Function<List<UUID>, Future<?>> step) {
    AtomicReference<UUID> last = new AtomicReference<>(Ids.NONE);
    return Steps.untilNoneLeft(
        () ->
            StoredHtmlQueries.after(database.slow(), requireNonNull(last.get()), CHECKED_AT_ONCE)
                .compose(
                    ids -> {
                      if (ids.isEmpty() || !wanted.getAsBoolean()) {
                        return succeededFuture(0);
                      }
                      last.set(ids.get(ids.size() - 1));
                      return step.apply(ids).map(ids.size());
                    }));
  }

  private Future<Void> refreshEntries(List<UUID> ids, JobAttempt attempt) {
    List<List<UUID>> parts = Steps.batches(ids, CHECKED_AT_ONCE);
    return Steps.inTurn(
            parts,
            part -> {
              attempt.progress(100 * parts.indexOf(part) / parts.size());
              return refresh(part, attempt);
            })
        .compose(HtmlRefresh::finish);
  }

  private static Future<Void> finish(List<Boolean> done) {
    return !done.contains(false)
        ? succeededFuture()
        : failedFuture(
            JobFailure.temporary(
                "Some entries were being changed at the same time, or could not be stored."));
  }

  /** Says whether all are up to date afterwards, which a save or a file's change can prevent. */
  private Future<Boolean> refresh(List<UUID> ids, JobAttempt attempt) {
    return Steps.inTurn(List.of(EntryCopy.values()), copy -> refresh(copy, ids, attempt))
        .compose(refreshed -> areUpToDate(ids));
  }

  private Future<Void> refresh(EntryCopy copy, List<UUID> ids, JobAttempt attempt) {
    return queries
        .outdated(database.slow(), copy, ids)
        .compose(
            outdated ->
                Steps.inTurn(batches(outdated), batch -> renderAndStore(copy, batch, attempt)))
        .mapEmpty();
  }

  private Future<Void> renderAndStore(EntryCopy copy, List<UUID> ids, JobAttempt attempt) {
    if (attempt.isCancelled()) {
      return failedFuture(JobFailure.temporary("It was interrupted."));
    }
    return queries
        .read(database.slow(), copy, ids)
        .compose(rows -> Steps.inTurn(rows, stored -> renderer.render(copy, stored)))
        .compose(
            fresh ->
                database.write(
                    Tx.Origin.nobody(Caller.system()), tx -> store.replace(tx, copy, fresh)))
        .recover(HtmlRefresh::goOnUnlessOutage);
  }

  /** An entry that cannot be stored must not keep all after it outdated. */
  private static Future<Void> goOnUnlessOutage(Throwable failure) {
    if (failure instanceof Outage) {
      return failedFuture(failure);
    }
    PeriodicTask.reportFailure("html", failure);
    return succeededFuture();
  }

  /** Working copies come first, because a publish passes their stamps on. */
  private Future<Boolean> areUpToDate(List<UUID> ids) {
    return Steps.inTurn(
            List.of(EntryCopy.WORKING, EntryCopy.PUBLISHED),
            copy -> queries.outdated(database.slow(), copy, ids))
        .map(outdated -> outdated.stream().allMatch(List::isEmpty));
  }

  private static List<List<UUID>> batches(List<StoredHtmlQueries.Outdated> entries) {
    List<List<UUID>> batches = new ArrayList<>();
    List<UUID> usual = new ArrayList<>();
    for (StoredHtmlQueries.Outdated entry : entries) {
      if (entry.bytes() > LONG_BYTES) {
        batches.add(List.of(entry.id()));
      } else {
        usual.add(entry.id());
      }
    }
    batches.addAll(0, Steps.batches(usual, STORED_AT_ONCE));
    return batches;
  }
}
