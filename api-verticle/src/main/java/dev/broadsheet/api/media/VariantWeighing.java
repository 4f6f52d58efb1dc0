package dev.broadsheet.api.media;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;

import dev.broadsheet.api.background.JobAttempt;
import dev.broadsheet.api.background.JobFailure;
import dev.broadsheet.api.media.VariantChoice.Candidate;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.IdOrder;
import dev.broadsheet.db.Tx;
import dev.broadsheet.db.media.HeavyVariantStore;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.media.MediaKey;
import dev.broadsheet.shared.domain.operation.Caller;
import dev.broadsheet.shared.domain.text.Ids;
import dev.broadsheet.shared.infra.storage.FileStore;
import dev.broadsheet.shared.infra.work.Steps;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;

/** Release 1.0 kept every variant, whatever it weighed. This stops offering the heavy ones. */
public record VariantWeighing(Database database, FileStore store) {
  /** It is repeated for what a node of that release uploads during an upgrade. */
  public static final Duration INTERVAL = Duration.ofHours(1);

  public Future<?> run(JobAttempt attempt) {
    AtomicReference<UUID> last = new AtomicReference<>(Ids.NONE);
    return Steps.untilNoneLeft(
        () ->
            HeavyVariantStore.unweighedAfter(database.read(), requireNonNull(last.get()))
                .compose(
                    images ->
                        Steps.inTurn(
                            images,
                            image -> {
                              last.set(image.id());
                              return weigh(image, attempt);
                            }))
                .map(List::size));
  }

  /** An image whose files the store lacks is left for a later run. */
  private Future<Void> weigh(Media image, JobAttempt attempt) {
    if (attempt.isCancelled()) {
      return failedFuture(JobFailure.temporary("It was interrupted."));
    }
    attempt.progress(IdOrder.percentBefore(image.id()));
    return Steps.inTurn(image.variants(), this::candidate)
        .compose(
            variants ->
                variants.contains(Optional.<Candidate>empty())
                    ? succeededFuture()
                    : withdrawHeavy(image, variants.stream().map(Optional::orElseThrow).toList()));
  }

  private Future<Optional<Candidate>> candidate(Media.Variant variant) {
    MediaKey key = MediaKey.ofUrl(variant.url());
    return store
        .size(key)
        .map(size -> size.map(bytes -> new Candidate(key, variant.width(), bytes)));
  }

  private Future<Void> withdrawHeavy(Media image, List<Candidate> variants) {
    Candidate original =
        new Candidate(MediaKey.ofUrl(image.url()), requireNonNull(image.width()), image.bytes());
    List<Candidate> light = VariantChoice.worthOffering(original, variants);
    List<String> heavy =
        variants.stream()
            .filter(variant -> !light.contains(variant))
            .map(variant -> variant.key().url())
            .toList();
    return database.write(
        Tx.Origin.nobody(Caller.system()).quietly(),
        tx -> HeavyVariantStore.withdraw(tx, image, heavy));
  }
}
