package dev.broadsheet.shared.infra.view;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.domain.problem.Message;
import dev.broadsheet.shared.domain.problem.Problem;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.infra.files.FileContent;
import dev.broadsheet.shared.infra.files.Folder;
import dev.broadsheet.shared.infra.http.Encodings;
import dev.broadsheet.shared.infra.http.Exchange;
import dev.broadsheet.shared.infra.http.WebServer;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.MimeMapping;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Static files, served under names that change with their content. The smallest are kept in memory,
 * and those that do not fit there are streamed from the disk.
 */
public final class Assets {
  private static final int HASH_LENGTH = 10;
  private static final long MEMORY_BYTES = 16 * 1024 * 1024;

  private static final String FOR_EVER = "public, max-age=31536000, immutable";

  /** A part that a script loads. The bundler has put a hash into its name. */
  private static final Pattern CHUNK = Pattern.compile("(?:.*/)?chunks/[\\w-]+-[A-Z0-9]{8}\\.\\w+");

  private final String prefix;
  private final Map<String, String> urls = new HashMap<>();
  private final Map<String, Asset> byPath = new HashMap<>();

  private record Asset(String type, Body body, String cacheControl) {}

  private interface Body {
    Future<Void> send(Exchange exchange, String type);
  }

  /** The prefix is the path that the files are served under, with a slash at both ends. */
  public Assets(String prefix, Folder folder) {
    this.prefix = prefix;
    long total = 0;
    for (Map.Entry<String, FileContent> file :
        folder.contents().entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.comparingLong(FileContent::size)))
            .toList()) {
      total += file.getValue().size();
      add(file.getKey(), file.getValue(), total <= MEMORY_BYTES);
    }
  }

  private void add(String name, FileContent file, boolean fitsInMemory) {
    String type =
        requireNonNullElse(MimeMapping.mimeTypeForFilename(name), "application/octet-stream");
    boolean text =
        type.startsWith("text/")
            || type.endsWith("+xml")
            || type.endsWith("/javascript")
            || type.endsWith("/json");
    String contentType = text ? type + "; charset=utf-8" : type;
    Body body =
        !fitsInMemory && file instanceof FileContent.OnDisk large
            ? streamed(large.path())
            : inMemory(file.bytes(), text);
    int dot = name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.');
    String hashed =
        name.substring(0, dot)
            + "."
            + file.sha256().substring(0, HASH_LENGTH)
            + name.substring(dot);
    urls.put(name, Escapes.complete(prefix + hashed));
    byPath.put(hashed, new Asset(contentType, body, FOR_EVER));
    // A style sheet refers to its fonts and pictures by their plain names.
    byPath.put(
        name, new Asset(contentType, body, CHUNK.matcher(name).matches() ? FOR_EVER : "no-cache"));
  }

  private static Body inMemory(byte[] bytes, boolean text) {
    Buffer plain = Buffer.buffer(bytes);
    AtomicReference<@Nullable Buffer> gzipped = new AtomicReference<>();
    return (exchange, type) -> {
      String accepted = exchange.request().getHeader(HttpHeaders.ACCEPT_ENCODING);
      if (!text || !Encodings.accepts(accepted, "gzip")) {
        exchange.send(type, plain);
        return succeededFuture();
      }
      return compressed(plain, gzipped)
          .map(
              body -> {
                exchange.response().putHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
                exchange.send(type, body);
                return null;
              });
    };
  }

  /** When it is first asked for, so that a start does not pay for files that nobody loads. */
  private static Future<Buffer> compressed(Buffer plain, AtomicReference<@Nullable Buffer> kept) {
    Buffer known = kept.get();
    return known != null
        ? succeededFuture(known)
        : Vertx.currentContext()
            .executeBlocking(() -> Encodings.gzip(plain.getBytes()), false)
            .onSuccess(kept::set);
  }

  private static Body streamed(Path file) {
    return (exchange, type) ->
        exchange
            .response()
            .putHeader(HttpHeaders.CONTENT_TYPE, type)
            .sendFile(file.toAbsolutePath().toString())
            // A reader who leaves halfway is no failure of the server's.
            .recover(
                failure ->
                    exchange.response().headWritten() ? succeededFuture() : failedFuture(failure));
  }

  /** Each file's address, by its name. */
  public Map<String, String> urls() {
    return Collections.unmodifiableMap(urls);
  }

  public void serveOn(WebServer server) {
    server.get(prefix + "*", this::serve);
  }

  private Future<Void> serve(RoutingContext context) {
    Asset asset = byPath.get(requireNonNullElse(context.pathParam("*"), ""));
    if (asset == null) {
      return Problem.notFound(Message.of("http.noSuchFile")).fail();
    }
    Exchange exchange = Exchange.of(context);
    exchange
        .response()
        .putHeader(HttpHeaders.CACHE_CONTROL, asset.cacheControl())
        .putHeader(HttpHeaders.VARY, "Accept-Encoding");
    return asset.body().send(exchange, asset.type());
  }
}
