package dev.broadsheet.api.embed;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.shared.infra.files.Spool;
import dev.broadsheet.shared.infra.net.Download;
import dev.broadsheet.shared.infra.net.Outbound;
import dev.broadsheet.shared.infra.work.Workers;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.UUID;

/** Fetches what a page and its oEmbed provider say of it. */
final class LinkReader {
  private static final long PAGE_BYTES = 2_000_000;
  private static final Duration SILENCE_LIMIT = Duration.ofSeconds(5);

  /** For one fetch with its redirects. Three in turn and a picture end before nginx gives up. */
  static final Duration FETCH_LIMIT = Duration.ofSeconds(6);

  private static final int QUEUE_LENGTH = 16;

  private final Download download;
  private final Spool spool;
  private final Workers parser;

  LinkReader(Vertx vertx, Outbound outbound, Spool spool) {
    this.download = new Download(vertx, outbound, PAGE_BYTES, SILENCE_LIMIT, FETCH_LIMIT, true);
    this.spool = spool;
    this.parser = new Workers(vertx, "links", 1, QUEUE_LENGTH);
  }

  /** The page's own facts, and never a player. */
  Future<LinkFacts> page(String url) {
    return spool.use(
        id ->
            fetch(url, id)
                .compose(received -> parser.run(() -> LinkFacts.ofPage(spool.file(id), received))));
  }

  /** A listed provider is asked first. Without its answer, the page may name one itself. */
  Future<LinkFacts> withPlayer(String url) {
    return parser
        .run(() -> OEmbedProviders.queryFor(url).orElse(""))
        .compose(this::oEmbed)
        .compose(
            listed ->
                listed.title().isEmpty() && listed.player() == null
                    ? discover(url)
                    : succeededFuture(listed));
  }

  private Future<LinkFacts> discover(String url) {
    return page(url).compose(page -> oEmbed(page.oEmbed()).map(page::or));
  }

  /** Many providers answer only those with an account, so a failure just means no facts. */
  private Future<LinkFacts> oEmbed(String query) {
    return query.isEmpty()
        ? succeededFuture(LinkFacts.NONE)
        : spool
            .use(
                id ->
                    fetch(query, id)
                        .compose(received -> parser.run(() -> LinkFacts.ofOEmbed(spool.file(id)))))
            .otherwise(LinkFacts.NONE);
  }

  private Future<Download.Received> fetch(String url, UUID file) {
    return download.toFile(url, spool.file(file)).timeout(FETCH_LIMIT);
  }
}
