package dev.broadsheet.shared.infra.net;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.domain.text.ParsedLink;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Fetches what a user has named into a file, with {@link Outbound}'s rules for each redirect too.
 *
 * @param silenceLimit for how long the host may send nothing
 * @param bodyLimit how long the body may take
 * @param cut whether the start of a larger body will do
 */
public record Download(
    Vertx vertx,
    Outbound outbound,
    long maxBytes,
    Duration silenceLimit,
    Duration bodyLimit,
    boolean cut) {
  private static final int MAX_REDIRECTS = 5;

  /** The address is the one that answered, after all redirects. */
  public record Received(String url, String contentType) {}

  /** The host answered, but not with a usable file. */
  public static class BadResponse extends IOException {
    BadResponse(String message) {
      super(message);
    }
  }

  /** The body has more than the most bytes. */
  public static final class TooLarge extends BadResponse {
    TooLarge(long maxBytes) {
      super("it is larger than " + maxBytes + " bytes");
    }
  }

  public Future<Received> toFile(String url, Path file) {
    return get(url, file, MAX_REDIRECTS);
  }

  private Future<Received> get(String url, Path file, int redirectsLeft) {
    return outbound
        .request(HttpMethod.GET, url, silenceLimit)
        .compose(
            request ->
                request
                    .exceptionHandler(alsoInTheResponse -> {})
                    .send()
                    .compose(response -> receive(url, response, file, redirectsLeft)));
  }

  private Future<Received> receive(
      String url, HttpClientResponse response, Path file, int redirectsLeft) {
    response.pause().exceptionHandler(closed -> {});
    int status = response.statusCode();
    if (status == 200) {
      return vertx
          .fileSystem()
          .open(file.toString(), new OpenOptions().setTruncateExisting(true))
          .onFailure(unwritable -> response.request().connection().close())
          .compose(target -> save(response, target))
          .map(
              new Received(
                  url, requireNonNullElse(response.getHeader(HttpHeaders.CONTENT_TYPE), "")));
    }
    response.request().connection().close();
    String location = requireNonNullElse(response.getHeader(HttpHeaders.LOCATION), "");
    String next = status / 100 == 3 ? ParsedLink.resolve(url, location) : "";
    if (next.isEmpty()) {
      return failedFuture(new BadResponse("its host answered " + status));
    }
    return redirectsLeft == 0
        ? failedFuture(new BadResponse("it redirects more than " + MAX_REDIRECTS + " times"))
        : get(next, file, redirectsLeft - 1);
  }

  private Future<Void> save(HttpClientResponse response, AsyncFile target) {
    Promise<Void> ended = Promise.promise();
    AtomicLong received = new AtomicLong();
    long watchdog = failWhenStalled(received, ended);
    target.drainHandler(drained -> response.resume());
    response.handler(
        bytes -> {
          if (received.addAndGet(bytes.length()) > maxBytes) {
            ended.tryFail(new TooLarge(maxBytes));
          } else if (!ended.future().isComplete()) {
            target.write(bytes).onFailure(ended::tryFail);
            if (target.writeQueueFull()) {
              response.pause();
            }
          }
        });
    response.exceptionHandler(ended::tryFail).endHandler(end -> ended.tryComplete()).resume();
    return ended
        .future()
        .timeout(bodyLimit)
        .onComplete(over -> vertx.cancelTimer(watchdog))
        .onFailure(failure -> response.handler(null).request().connection().close())
        .recover(
            failure ->
                cut && failure instanceof TooLarge ? succeededFuture() : failedFuture(failure))
        .eventually(target::close);
  }

  /** Returns the id of a timer, which the caller cancels. */
  private long failWhenStalled(AtomicLong received, Promise<Void> download) {
    AtomicLong atLastCheck = new AtomicLong(-1);
    return vertx.setPeriodic(
        silenceLimit.toMillis(),
        timer -> {
          if (atLastCheck.getAndSet(received.get()) == received.get()) {
            download.tryFail(new TimeoutException());
          }
        });
  }
}
