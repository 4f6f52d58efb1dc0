package dev.broadsheet.transfer.importing;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.api.collection.FieldRenderer;
import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.db.content.BulkStore;
import dev.broadsheet.db.importing.ImportedStore;
import dev.broadsheet.db.redirect.RedirectStore;
import dev.broadsheet.shared.domain.collection.ContentTypes;
import dev.broadsheet.shared.domain.content.Draft;
import dev.broadsheet.shared.domain.content.EntryType;
import dev.broadsheet.shared.domain.content.Rendering;
import dev.broadsheet.shared.domain.content.Status;
import dev.broadsheet.shared.domain.importing.ImportReport;
import dev.broadsheet.shared.domain.problem.Refusal;
import dev.broadsheet.shared.domain.redirect.Redirect;
import dev.broadsheet.shared.infra.failure.Outage;
import dev.broadsheet.shared.infra.work.Blocking;
import dev.broadsheet.transfer.input.ReportBuilder;
import dev.broadsheet.transfer.loss.LossCheck;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Stores entries in batches, each with its redirects and its note of having been imported, so that
 * an interrupted import can go on.
 */
final class EntryLoader {
  private static final int BATCH = 200;
  private static final int BATCH_LENGTH = 2_000_000;
  private static final int GROWTH_BETWEEN_PLANS = 4;

  private final Destination site;
  private final BodyRenderer renderer;
  private final FieldRenderer fieldRenderer;
  private final ReportBuilder report;
  private final LossCheck losses;
  private final RedirectCollector addresses;
  private final List<PreparedEntry> waiting = new ArrayList<>();
  private final Relations relations;
  private final EntryWriter writer;
  private int length;
  private int stored;
  private int nextPlansAt = BATCH;
  private Runnable awaitLastBatch = () -> {};

  EntryLoader(
      Destination site,
      BodyRenderer renderer,
      ContentTypes types,
      ReportBuilder report,
      LossCheck losses,
      RedirectCollector addresses) {
    this.fieldRenderer = new FieldRenderer(types, renderer);
    this.relations = new Relations(types);
    this.writer = new EntryWriter(site, fieldRenderer);
    this.site = site;
    this.renderer = renderer;
    this.report = report;
    this.losses = losses;
    this.addresses = addresses;
  }

  void add(PreparedEntry prepared) {
    waiting.add(prepared);
    length += prepared.draft().body().length();
    if (waiting.size() == BATCH || length > BATCH_LENGTH) {
      flush();
    }
  }

  void finish() {
    flush();
    awaitLastBatch.run();
    relations.link(site);
  }

  /** One batch is rendered while the one before it is stored. */
  private void flush() {
    Map<UUID, ImportedStore.Known> known =
        site.read(
            sql ->
                ImportedStore.entries(
                    sql, waiting.stream().map(prepared -> prepared.ref().id()).toList()));
    List<Future<Optional<RenderedEntry>>> rendering = new ArrayList<>();
    for (PreparedEntry prepared : waiting) {
      String digest = prepared.digest();
      ImportedStore.Known here = known.get(prepared.ref().id());
      Optional<String> reason = here == null ? Optional.empty() : reasonToSkip(here, digest);
      if (here == null || here.standing() == ImportedStore.Standing.UNTOUCHED) {
        relations.note(prepared);
      }
      if (reason.isPresent()) {
        report.skip(prepared.ref().type().id(), reason.get());
      } else {
        rendering.add(renderOrReport(prepared, digest, here != null));
      }
    }
    waiting.clear();
    length = 0;
    List<RenderedEntry> batch =
        rendering.stream().flatMap(rendered -> Blocking.get(rendered).stream()).toList();
    batch.forEach(this::checkForLoss);
    awaitLastBatch.run();
    renewPlansAfterGrowth();
    stored += batch.size();
    batch.forEach(rendered -> addRedirects(rendered.prepared()));
    List<RedirectStore.Former> redirects = addresses.take();
    Future<Void> write = site.dryRun() ? succeededFuture() : writer.store(batch, redirects);
    awaitLastBatch = () -> finishBatch(write, batch, redirects);
  }

  private void renewPlansAfterGrowth() {
    if (stored >= nextPlansAt && !site.dryRun()) {
      site.read(BulkStore::renewPlans);
      nextPlansAt = stored * GROWTH_BETWEEN_PLANS;
    }
  }

  private void checkForLoss(RenderedEntry rendered) {
    Draft draft = rendered.prepared().draft();
    losses.rendered(
        rendered.prepared().place(),
        draft.format(),
        draft.body(),
        rendered.entry().rendering().html());
  }

  private static Optional<String> reasonToSkip(ImportedStore.Known here, String digest) {
    return Optional.ofNullable(
        switch (here.standing()) {
          case DELETED -> "deleted here";
          case NOT_IMPORTED -> "here already";
          case EDITED -> "edited here";
          case UNTOUCHED -> here.digest().equals(digest) ? "unchanged" : null;
        });
  }

  private void addRedirects(PreparedEntry prepared) {
    UUID id = prepared.ref().id();
    String url = prepared.ref().type().url(prepared.draft().slug());
    for (String address : prepared.addresses()) {
      addresses.add(
          prepared.place(),
          address,
          url,
          source -> new RedirectStore.Former(source, id, null, null, null, Redirect.PERMANENT));
    }
  }

  /** Empty for an entry that cannot be rendered, which the report then lists. */
  private Future<Optional<RenderedEntry>> renderOrReport(
      PreparedEntry prepared, String digest, boolean update) {
    return render(prepared, digest, update)
        .map(Optional::of)
        .recover(
            failure ->
                failure instanceof Outage
                    ? failedFuture(failure)
                    : succeededFuture(failed(prepared, failure)));
  }

  private Future<RenderedEntry> render(PreparedEntry prepared, String digest, boolean update) {
    Draft draft = prepared.draft();
    EntryType type = prepared.ref().type();
    Future<Optional<Rendering>> unpublished =
        prepared.unpublished() == null
            ? succeededFuture(Optional.empty())
            : fieldRenderer
                .render(type, prepared.unpublished(), prepared.unpublishedWithoutMath())
                .map(Optional::of);
    Future<FieldRenderer.Shown> fields =
        unpublished.compose(done -> fieldRenderer.toShow(type, draft.fields()));
    return fields
        .compose(shown -> indexed(prepared, shown))
        .map(body -> newEntry(prepared, body))
        .map(
            entry ->
                new RenderedEntry(
                    prepared,
                    digest,
                    update,
                    entry,
                    unpublished.result().orElse(null),
                    fields.result()));
  }

  private static BulkStore.NewEntry newEntry(PreparedEntry prepared, BodyRenderer.Indexed body) {
    return new BulkStore.NewEntry(
        prepared.ref(),
        prepared.draft(),
        body.rendering(),
        prepared.status(),
        prepared.date(),
        prepared.updatedAt(),
        prepared.status() == Status.PUBLISHED ? body.index() : null);
  }

  private Future<BodyRenderer.Indexed> indexed(PreparedEntry prepared, FieldRenderer.Shown shown) {
    Draft draft = prepared.draft();
    EntryType type = prepared.ref().type();
    if (!type.isCollection()) {
      return renderer.renderAndIndex(draft, prepared.withoutMath());
    }
    Future<Rendering> body = fieldRenderer.render(type, draft, prepared.withoutMath());
    return body.compose(rendering -> renderer.index(draft, rendering, shown.searchable()))
        .map(index -> new BodyRenderer.Indexed(body.result(), index));
  }

  private <T> Optional<T> failed(PreparedEntry prepared, Throwable failure) {
    report.fail(
        prepared.ref().type().id(),
        prepared.place(),
        "It cannot be stored: "
            + (failure instanceof Refusal refusal
                ? refusal.problem().detail()
                : requireNonNullElse(failure.getMessage(), failure.toString()) + "."));
    return Optional.empty();
  }

  /** Waits for a batch. If one bad entry made it fail, its entries are stored one by one. */
  private void finishBatch(
      Future<Void> write, List<RenderedEntry> batch, List<RedirectStore.Former> redirects) {
    if (failureOf(write).isEmpty()) {
      batch.forEach(rendered -> count(rendered.prepared(), rendered.update()));
      return;
    }
    for (RenderedEntry one : batch) {
      UUID id = one.entry().ref().id();
      List<RedirectStore.Former> own =
          redirects.stream().filter(redirect -> id.equals(redirect.entry())).toList();
      failureOf(writer.store(List.of(one), own))
          .ifPresentOrElse(
              failure -> failed(one.prepared(), failure),
              () -> count(one.prepared(), one.update()));
    }
    Blocking.get(
        writer.store(
            List.of(), redirects.stream().filter(redirect -> redirect.entry() == null).toList()));
  }

  private static Optional<Throwable> failureOf(Future<Void> work) {
    return Blocking.get(
        work.map(Optional.<Throwable>empty())
            .recover(
                failure ->
                    failure instanceof Outage
                        ? failedFuture(failure)
                        : succeededFuture(Optional.of(failure))));
  }

  private void count(PreparedEntry prepared, boolean update) {
    report.count(
        prepared.ref().type().id(),
        update ? ImportReport.Outcome.UPDATED : ImportReport.Outcome.IMPORTED,
        prepared.statusLabel(),
        1);
  }
}
