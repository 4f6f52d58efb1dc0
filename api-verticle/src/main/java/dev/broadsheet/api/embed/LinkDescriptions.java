package dev.broadsheet.api.embed;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.api.feature.FeatureContext;
import dev.broadsheet.api.media.MediaIntake;
import dev.broadsheet.api.operation.Actor;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.shared.domain.content.Limits;
import dev.broadsheet.shared.domain.embed.EmbedOperations;
import dev.broadsheet.shared.domain.embed.Player;
import dev.broadsheet.shared.domain.media.MediaOperations;
import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.problem.Problem;
import dev.broadsheet.shared.domain.problem.Refusal;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.domain.text.Links;
import dev.broadsheet.shared.domain.text.ParsedLink;
import dev.broadsheet.shared.domain.text.SingleLine;
import dev.broadsheet.shared.infra.failure.Outage;
import dev.broadsheet.shared.infra.files.Spool;
import dev.broadsheet.shared.infra.net.Download;
import dev.broadsheet.shared.infra.net.Outbound;
import dev.broadsheet.shared.infra.work.ConcurrencyLimit;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;

/**
 * Says what an embed or a bookmark of an address should show. The editor writes that into the text,
 * so the other site is asked once, and never for a reader.
 */
final class LinkDescriptions {
  private static final long PICTURE_BYTES = 10_000_000;
  private static final int AT_ONCE = 8;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

  private final LinkReader reader;
  private final Download pictures;
  private final Spool spool;
  private final MediaIntake intake;
  private final ConcurrencyLimit places;
  private final MeterRegistry meters;

  LinkDescriptions(
      FeatureContext context, Outbound outbound, MediaIntake intake, long maxUploadBytes) {
    this.reader = new LinkReader(context.vertx(), outbound, context.spool());
    this.pictures =
        new Download(
            context.vertx(),
            outbound,
            Math.min(PICTURE_BYTES, maxUploadBytes),
            LinkReader.FETCH_LIMIT,
            LinkReader.FETCH_LIMIT,
            false);
    this.spool = context.spool();
    this.intake = intake;
    this.places = new ConcurrencyLimit(context.vertx(), AT_ONCE, LONGEST_WAIT);
    this.meters = context.meters();
  }

  void offer(UseCases useCases) {
    useCases.add(
        EmbedOperations.DESCRIBE,
        (actor, request) -> describe(actor, request).onComplete(this::count));
  }

  private Future<EmbedOperations.Description> describe(
      Actor actor, EmbedOperations.Describe request) {
    String url = request.url().strip();
    if (!Links.isPage(url) || Links.isLocal(url)) {
      return Problem.invalidField("url", Message.of("outbound.invalidAddress")).fail();
    }
    Optional<Player> known = request.bookmark() ? Optional.empty() : Player.ofKnownSite(url);
    if (known.isPresent()) {
      String site = known.get().url().contains("vimeo.com/") ? "Vimeo" : "YouTube";
      return succeededFuture(
          new EmbedOperations.Description(url, site, "", site, null, known.get()));
    }
    return places.run(
        () ->
            (request.bookmark() ? reader.page(url) : reader.withPlayer(url))
                .recover(LinkDescriptions::refuse)
                .compose(
                    facts -> picture(actor, facts).map(image -> description(url, facts, image))));
  }

  private static EmbedOperations.Description description(
      String url, LinkFacts facts, String image) {
    ParsedLink link = ParsedLink.of(url);
    String name = fileName(url);
    return new EmbedOperations.Description(
        url,
        facts.title().isEmpty() ? (name.isEmpty() ? link.host() : name) : facts.title(),
        facts.description(),
        facts.publisher().isEmpty() ? link.host() : facts.publisher(),
        image.isEmpty() ? null : image,
        facts.player());
  }

  /** Its address in the library, or empty. A bookmark is worth having without its picture. */
  private Future<String> picture(Actor actor, LinkFacts facts) {
    if (facts.image().isEmpty()
        || facts.player() != null
        || !actor.may(MediaOperations.UPLOAD.permission())) {
      return succeededFuture("");
    }
    return spool
        .use(
            id ->
                pictures
                    .toFile(facts.image(), spool.file(id))
                    .timeout(LinkReader.FETCH_LIMIT)
                    .compose(
                        received ->
                            intake.addImage(
                                actor.origin(), spool.file(id), fileName(facts.image()))))
        .map(added -> added.media().url())
        .otherwise("");
  }

  private static String fileName(String url) {
    String path = ParsedLink.of(url).path();
    return SingleLine.cut(
        SingleLine.of(Escapes.decode(path.substring(path.lastIndexOf('/') + 1))), Limits.FILE_NAME);
  }

  private static <T> Future<T> refuse(Throwable failure) {
    if (failure instanceof Refusal || failure instanceof Outage) {
      return failedFuture(failure);
    }
    Message cause;
    if (failure instanceof Outbound.Forbidden forbidden) {
      cause = forbidden.reason();
    } else if (failure instanceof TimeoutException) {
      cause = Message.of("embed.noAnswer");
    } else {
      cause =
          Message.of(
              "embed.unreadable",
              requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName()));
    }
    return Problem.invalidField("url", cause).fail();
  }

  private void count(AsyncResult<EmbedOperations.Description> outcome) {
    String result =
        outcome.failed() ? "refused" : outcome.result().player() == null ? "bookmark" : "player";
    meters.counter("broadsheet.links.described", "outcome", result).increment();
  }
}
