package dev.broadsheet.ssr;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.domain.media.MediaKey;
import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.infra.failure.Outage;
import dev.broadsheet.shared.infra.http.PausedReplies;
import dev.broadsheet.shared.infra.http.WebServer;
import dev.broadsheet.shared.infra.storage.FileStore;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the media store's files, whole or in ranges. An address always has the same bytes. */
final class MediaFiles {
  private static final Pattern RANGE =
      Pattern.compile("bytes=(?:(\\d{1,18})-(\\d{0,18})|-(\\d{1,18}))");

  /**
   * An SVG that is opened directly is a document, and a browser might show a download as one. This
   * policy denies them scripts and the site's origin.
   */
  private static final String SANDBOX =
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox";

  private final FileStore store;

  private record ByteRange(long first, long last) {}

  MediaFiles(FileStore store) {
    this.store = store;
  }

  void serveOn(WebServer server) {
    server.get(MediaKey.PREFIX + "*", this::serve);
  }

  /** Where there is no such file, the next route looks for a redirect. */
  private Future<Void> serve(RoutingContext context) {
    Optional<MediaKey> key = MediaKey.parse(requireNonNullElse(context.pathParam("*"), ""));
    return key.map(store::size)
        .orElse(succeededFuture(Optional.empty()))
        .compose(
            size -> {
              if (size.isEmpty()) {
                context.next();
                return succeededFuture();
              }
              return send(context.request(), key.orElseThrow(), size.get());
            });
  }

  private Future<Void> send(HttpServerRequest request, MediaKey key, long size) {
    String etag = "\"" + key.toString().replace('/', '-') + "\"";
    HttpServerResponse response =
        request
            .response()
            .putHeader(HttpHeaders.CACHE_CONTROL, "public, max-age=31536000, immutable")
            .putHeader(HttpHeaders.ETAG, etag)
            .putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*")
            .putHeader(HttpHeaders.ACCEPT_RANGES, "bytes");
    if (key.type() == MediaType.SVG || key.type().isDownload()) {
      response.putHeader("Content-Security-Policy", SANDBOX);
    }
    if (requireNonNullElse(request.getHeader(HttpHeaders.IF_NONE_MATCH), "").contains(etag)) {
      return response.setStatusCode(304).end();
    }

    Optional<ByteRange> asked =
        etag.equals(requireNonNullElse(request.getHeader("If-Range"), etag))
            ? part(request.getHeader("Range"), size)
            : Optional.empty();
    ByteRange part = asked.orElse(new ByteRange(0, size - 1));
    if (part.first() > part.last()) {
      return response
          .setStatusCode(416)
          .putHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + size)
          .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
          .end();
    }
    if (asked.isPresent()) {
      response
          .setStatusCode(206)
          .putHeader(
              HttpHeaders.CONTENT_RANGE, "bytes " + part.first() + "-" + part.last() + "/" + size);
    }
    long length = part.last() - part.first() + 1;
    response
        .putHeader(
            HttpHeaders.CONTENT_DISPOSITION,
            (key.type().isDownload() ? "attachment" : "inline")
                + "; filename*=UTF-8''"
                + Escapes.encode(key.fileName()))
        .putHeader(HttpHeaders.CONTENT_TYPE, key.type().contentType())
        .putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(length));
    return request.method().equals(HttpMethod.HEAD)
        ? response.end()
        : store
            .copy(key, part.first(), length, response)
            .recover(failure -> abandon(request, failure));
  }

  /** A client that disconnects or stalls is not a server error. */
  private static Future<Void> abandon(HttpServerRequest request, Throwable failure) {
    if (failure instanceof Outage) {
      return failedFuture(failure);
    }
    PausedReplies.disconnect(request);
    return succeededFuture();
  }

  /** Several ranges, or one that cannot be read, get the whole file, as RFC 9110 allows. */
  private static Optional<ByteRange> part(@Nullable String header, long size) {
    Matcher range = RANGE.matcher(requireNonNullElse(header, ""));
    if (!range.matches()) {
      return Optional.empty();
    }
    if (range.group(3) != null) {
      return Optional.of(
          new ByteRange(Math.max(0, size - Long.parseLong(range.group(3))), size - 1));
    }
    return Optional.of(
        new ByteRange(
            Long.parseLong(range.group(1)),
            range.group(2).isEmpty()
                ? size - 1
                : Math.min(size - 1, Long.parseLong(range.group(2)))));
  }
}
