package dev.broadsheet.api.importing;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.broadsheet.api.collection.FieldRules;
import dev.broadsheet.api.importing.input.Findings;
import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.db.Change;
import dev.broadsheet.db.Slugs;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.collection.CollectionStore;
import dev.broadsheet.db.content.BulkStore;
import dev.broadsheet.db.content.PublicationStore;
import dev.broadsheet.db.content.WorkingCopyStore;
import dev.broadsheet.db.importing.ImportedStore;
import dev.broadsheet.db.redirect.RedirectStore;
import dev.broadsheet.shared.collection.ContentTypes;
import dev.broadsheet.shared.content.Draft;
import dev.broadsheet.shared.content.EntryOperations;
import dev.broadsheet.shared.content.EntryType;
import dev.broadsheet.shared.content.FieldValues;
import dev.broadsheet.shared.content.Rendering;
import dev.broadsheet.shared.content.Status;
import dev.broadsheet.shared.importing.ImportReport;
import dev.broadsheet.shared.problem.ErrorCode;
import dev.broadsheet.shared.problem.Outage;
import dev.broadsheet.shared.problem.Problem;
import dev.broadsheet.shared.problem.Refusal;
import dev.broadsheet.shared.redirect.Redirect;
import dev.broadsheet.shared.work.Blocking;
import dev.broadsheet.shared.work.Steps;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Stores entries in batches, each with its redirects and its note of having been imported, so that
 * an interrupted import can go on.
 */
final class EntryLoader {
  private static final int BATCH = 200;
  private static final int BATCH_LENGTH = 2_000_000;

  private final Destination site;
  private final BodyRenderer renderer;
  private final FieldRules rules;
  private final Findings findings;
  private final OldAddresses addresses;
  private final List<Arrival> waiting = new ArrayList<>();
  private final Map<EntryOperations.Ref, FieldValues> related = new LinkedHashMap<>();
  private int length;
  private Runnable awaitLastBatch = () -> {};

  /** The newer rendering is that of the unpublished working copy. */
  private record Rendered(
      Arrival arrival,
      String digest,
      boolean update,
      BulkStore.NewEntry entry,
      @Nullable Rendering newer,
      FieldRules.Shown shown) {}

  EntryLoader(
      Destination site,
      BodyRenderer renderer,
      ContentTypes types,
      Findings findings,
      OldAddresses addresses) {
    this.rules = new FieldRules(types, renderer);
    this.site = site;
    this.renderer = renderer;
    this.findings = findings;
    this.addresses = addresses;
  }

  void add(Arrival arrival) {
    waiting.add(arrival);
    length += arrival.draft().body().length();
    if (waiting.size() == BATCH || length > BATCH_LENGTH) {
      flush();
    }
  }

  void finish() {
    flush();
    awaitLastBatch.run();
    // An entry may name one that came after it.
    for (List<EntryOperations.Ref> batch : Steps.batches(List.copyOf(related.keySet()), BATCH)) {
      site.write(
          tx ->
              Steps.inTurn(
                      batch,
                      ref ->
                          new CollectionStore(rules.types().collection(ref.type()))
                              .link(tx, ref.id(), requireNonNull(related.get(ref))))
                  .onSuccess(
                      linked ->
                          tx.log(
                              Change.Action.ENTRY_REPUBLISHED,
                              batch.get(0).id(),
                              "Relations of imported entries")));
    }
  }

  private void noteRelations(Arrival arrival) {
    rules
        .types()
        .find(arrival.ref().type())
        .ifPresent(
            entity -> {
              Map<String, @Nullable Object> relations = new HashMap<>();
              entity
                  .props(prop -> prop.to() != null)
                  .forEach(
                      prop ->
                          relations.put(prop.name(), arrival.draft().fields().get(prop.name())));
              if (arrival.status() == Status.PUBLISHED
                  && relations.values().stream().anyMatch(Objects::nonNull)) {
                related.put(arrival.ref(), FieldValues.NONE.with(relations));
              }
            });
  }

  /** One batch is rendered while the one before it is stored. */
  private void flush() {
    Map<UUID, ImportedStore.Known> known =
        site.read(
            sql ->
                ImportedStore.entries(
                    sql, waiting.stream().map(arrival -> arrival.ref().id()).toList()));
    List<Future<Optional<Rendered>>> rendering = new ArrayList<>();
    for (Arrival arrival : waiting) {
      String digest = arrival.digest();
      ImportedStore.Known here = known.get(arrival.ref().id());
      Optional<String> reason = here == null ? Optional.empty() : reasonToSkip(here, digest);
      if (here == null || here.standing() == ImportedStore.Standing.UNTOUCHED) {
        noteRelations(arrival);
      }
      if (reason.isPresent()) {
        findings.skip(arrival.ref().type().id(), reason.get());
      } else if (site.dryRun()) {
        count(arrival, here != null);
        redirect(arrival);
      } else {
        rendering.add(render(arrival, digest, here != null));
      }
    }
    waiting.clear();
    length = 0;
    List<Rendered> batch =
        rendering.stream().flatMap(rendered -> Blocking.get(rendered).stream()).toList();
    awaitLastBatch.run();
    batch.forEach(rendered -> redirect(rendered.arrival()));
    List<RedirectStore.Former> redirects = addresses.take();
    Future<Void> stored = site.dryRun() ? succeededFuture() : store(batch, redirects);
    awaitLastBatch = () -> settle(stored, batch, redirects);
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

  private void redirect(Arrival arrival) {
    arrival
        .addresses()
        .forEach(
            address ->
                addresses.add(
                    arrival.place(),
                    address,
                    arrival.ref().type().url(arrival.draft().slug()),
                    source ->
                        new RedirectStore.Former(
                            source, arrival.ref().id(), null, null, null, Redirect.PERMANENT)));
  }

  private Future<Optional<Rendered>> render(Arrival arrival, String digest, boolean update) {
    Draft draft = arrival.draft();
    EntryType type = arrival.ref().type();
    Future<Optional<Rendering>> newer =
        arrival.unpublished() == null
            ? succeededFuture(Optional.empty())
            : rules.render(type, arrival.unpublished()).map(Optional::of);
    return newer
        .compose(
            other ->
                rules
                    .toShow(type, draft.fields())
                    .compose(
                        shown ->
                            indexed(type, draft, shown)
                                .map(
                                    made ->
                                        Optional.of(
                                            new Rendered(
                                                arrival,
                                                digest,
                                                update,
                                                new BulkStore.NewEntry(
                                                    arrival.ref(),
                                                    draft,
                                                    made.rendering(),
                                                    arrival.status(),
                                                    arrival.date(),
                                                    arrival.updatedAt(),
                                                    arrival.status() == Status.PUBLISHED
                                                        ? made.index()
                                                        : null),
                                                other.orElse(null),
                                                shown)))))
        .recover(
            failure ->
                failure instanceof Outage
                    ? failedFuture(failure)
                    : succeededFuture(failed(arrival, failure)));
  }

  private Future<BodyRenderer.Indexed> indexed(
      EntryType type, Draft draft, FieldRules.Shown shown) {
    return type.isCollection()
        ? rules
            .render(type, draft)
            .compose(
                rendering ->
                    renderer
                        .index(draft, rendering, shown.searchable())
                        .map(index -> new BodyRenderer.Indexed(rendering, index)))
        : renderer.renderAndIndex(draft);
  }

  private <T> Optional<T> failed(Arrival arrival, Throwable failure) {
    findings.fail(
        arrival.ref().type().id(),
        arrival.place(),
        "It cannot be stored: "
            + (failure instanceof Refusal refusal ? refusal.problem().detail() : failure + "."));
    return Optional.empty();
  }

  /** If a batch fails for one entry's sake, the others are stored one by one. */
  private void settle(
      Future<Void> stored, List<Rendered> batch, List<RedirectStore.Former> redirects) {
    if (failureOf(stored).isEmpty()) {
      batch.forEach(rendered -> count(rendered.arrival(), rendered.update()));
      return;
    }
    for (Rendered one : batch) {
      failureOf(
              store(
                  List.of(one),
                  redirects.stream()
                      .filter(redirect -> one.entry().ref().id().equals(redirect.entry()))
                      .toList()))
          .ifPresentOrElse(
              failure -> failed(one.arrival(), failure), () -> count(one.arrival(), one.update()));
    }
    Blocking.get(
        store(List.of(), redirects.stream().filter(redirect -> redirect.entry() == null).toList()));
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

  private void count(Arrival arrival, boolean update) {
    findings.count(
        arrival.ref().type().id(),
        update ? ImportReport.Outcome.UPDATED : ImportReport.Outcome.IMPORTED,
        arrival.standing(),
        1);
  }

  private Future<Void> store(List<Rendered> batch, List<RedirectStore.Former> redirects) {
    List<BulkStore.NewEntry> fresh =
        batch.stream().filter(rendered -> !rendered.update()).map(Rendered::entry).toList();
    return batch.isEmpty() && redirects.isEmpty()
        ? succeededFuture()
        : site.database()
            .write(
                site.origin(),
                tx ->
                    BulkStore.insertAtFreeSlugs(tx, fresh)
                        .compose(
                            inserted ->
                                Steps.inTurn(
                                    batch,
                                    rendered ->
                                        (rendered.update()
                                                ? update(tx, rendered)
                                                : Future.<Void>succeededFuture())
                                            .compose(
                                                updated ->
                                                    rules.show(
                                                        tx,
                                                        rendered.entry().ref(),
                                                        rendered.shown()))
                                            .compose(shown -> addWorkingCopy(tx, rendered))))
                        .compose(
                            updated ->
                                ImportedStore.note(
                                    tx,
                                    batch.stream()
                                        .collect(
                                            toMap(
                                                rendered -> rendered.entry().ref().id(),
                                                Rendered::digest))))
                        .compose(noted -> RedirectStore.addAll(tx, redirects)));
  }

  /**
   * It is asked again inside the transaction, since somebody may be editing while the import runs.
   */
  private static Future<Void> update(Tx tx, Rendered rendered) {
    BulkStore.NewEntry entry = rendered.entry();
    UUID id = entry.ref().id();
    return ImportedStore.entries(tx, List.of(id))
        .compose(
            known ->
                requireNonNull(known.get(id)).standing() == ImportedStore.Standing.UNTOUCHED
                    ? WorkingCopyStore.update(tx, id, entry.draft(), entry.rendering(), false)
                    : Problem.of(
                            ErrorCode.VERSION_CONFLICT, "It was edited here during the import.")
                        .fail())
        .compose(updated -> WorkingCopyStore.get(tx, entry.ref()))
        .compose(
            copy ->
                switch (entry.status()) {
                  case DRAFT -> PublicationStore.unpublish(tx, copy);
                  case SCHEDULED ->
                      PublicationStore.schedule(tx, copy, requireNonNull(entry.publishedAt()));
                  case PUBLISHED ->
                      PublicationStore.publish(
                          tx,
                          copy,
                          requireNonNull(entry.publishedAt()),
                          requireNonNull(entry.index()));
                });
  }

  private static Future<Void> addWorkingCopy(Tx tx, Rendered rendered) {
    Draft newer = rendered.arrival().unpublished();
    EntryOperations.Ref ref = rendered.entry().ref();
    return newer == null
        ? succeededFuture()
        : Slugs.ofEntry(tx, ref.id(), ref.type(), newer.slug())
            .compose(
                slug ->
                    WorkingCopyStore.update(
                        tx,
                        ref.id(),
                        newer.withSlug(slug),
                        requireNonNull(rendered.newer()),
                        false));
  }
}
