package dev.broadsheet.shared.storage;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import com.github.davidmoten.aws.lw.client.xml.XmlElement;
import dev.broadsheet.shared.media.MediaKey;
import dev.broadsheet.shared.problem.Outage;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.streams.WriteStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Media in a bucket. S3 shows an object only once all of it has arrived. */
final class S3Store implements FileStore {
  private final S3Requests bucket;

  S3Store(S3Requests bucket) {
    this.bucket = bucket;
  }

  @Override
  public Future<Void> put(MediaKey key, Path file) {
    return bucket
        .send(
            HttpMethod.PUT,
            "/" + key,
            Map.of(),
            Map.of("Content-Type", key.type().contentType()),
            file)
        .<Void>map(S3Store::discard)
        .recover(S3Store::outage);
  }

  @Override
  public Future<Optional<Long>> size(MediaKey key) {
    return bucket
        .send(HttpMethod.HEAD, "/" + key, Map.of(), Map.of(), null)
        .onSuccess(S3Store::discard)
        .map(response -> Optional.of(Long.valueOf(response.getHeader(HttpHeaders.CONTENT_LENGTH))))
        .recover(
            failure -> isMissing(failure) ? succeededFuture(Optional.empty()) : outage(failure));
  }

  @Override
  public Future<Void> copy(MediaKey key, long offset, long length, WriteStream<Buffer> target) {
    return bucket
        .send(
            HttpMethod.GET,
            "/" + key,
            Map.of(),
            Map.of("Range", "bytes=" + offset + "-" + (offset + length - 1)),
            null)
        .compose(
            response ->
                response
                    .pipe()
                    .endOnFailure(false)
                    .to(target)
                    // A reader who seeks or leaves must not cost the rest of the download.
                    .onFailure(
                        failure ->
                            response.exceptionHandler(closed -> {}).request().connection().close()))
        .recover(S3Store::outage);
  }

  @Override
  public Future<Void> delete(MediaKey key) {
    return bucket
        .send(HttpMethod.DELETE, "/" + key, Map.of(), Map.of(), null)
        .<Void>map(S3Store::discard)
        .recover(failure -> isMissing(failure) ? succeededFuture() : outage(failure));
  }

  @Override
  public Future<List<MediaKey>> list() {
    return listFrom("", new ArrayList<>()).recover(S3Store::outage);
  }

  /** A page may be short, or even empty, and still not be the last. */
  private Future<List<MediaKey>> listFrom(String token, List<MediaKey> keys) {
    Map<String, String> query =
        token.isEmpty()
            ? Map.of("list-type", "2")
            : Map.of("list-type", "2", "continuation-token", token);
    return bucket
        .send(HttpMethod.GET, "/", query, Map.of(), null)
        .compose(
            response -> {
              Future<Buffer> body = response.body();
              response.resume();
              return body;
            })
        .map(xml -> XmlElement.parse(xml.toString()))
        .compose(
            page -> {
              page.childrenWithName("Contents")
                  .forEach(object -> MediaKey.parse(object.content("Key")).ifPresent(keys::add));
              return page.content("IsTruncated").equals("true")
                  ? listFrom(page.content("NextContinuationToken"), keys)
                  : succeededFuture(keys);
            });
  }

  private static @Nullable Void discard(HttpClientResponse response) {
    response.resume();
    return null;
  }

  private static boolean isMissing(Throwable failure) {
    return failure instanceof S3Requests.Rejection rejection
        && rejection.status == 404
        && !rejection.code.equals("NoSuchBucket");
  }

  private static <T> Future<T> outage(Throwable cause) {
    return failedFuture(Outage.ofMediaStore(cause));
  }
}
