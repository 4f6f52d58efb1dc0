package dev.broadsheet.shared.view;

import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.files.Folder;
import dev.broadsheet.shared.http.Encodings;
import dev.broadsheet.shared.http.Exchange;
import dev.broadsheet.shared.http.WebServer;
import dev.broadsheet.shared.problem.Problem;
import dev.broadsheet.shared.text.Escapes;
import dev.broadsheet.shared.text.Sha256;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.MimeMapping;
import io.vertx.ext.web.RoutingContext;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Static files, served from memory under names that change with their content. */
public final class Assets {
  private static final int HASH_LENGTH = 10;

  private final String prefix;
  private final Map<String, String> urls = new HashMap<>();
  private final Map<String, Asset> byPath = new HashMap<>();

  private record Asset(String type, Buffer plain, @Nullable Buffer gzipped, String cacheControl) {}

  /** The prefix is the path that the files are served under, with a slash at both ends. */
  public Assets(String prefix, Folder folder) {
    this.prefix = prefix;
    folder.files().forEach(this::add);
  }

  private void add(String name, byte[] bytes) {
    String type =
        requireNonNullElse(MimeMapping.mimeTypeForFilename(name), "application/octet-stream");
    boolean text =
        type.startsWith("text/")
            || type.endsWith("+xml")
            || type.endsWith("/javascript")
            || type.endsWith("/json");
    String contentType = text ? type + "; charset=utf-8" : type;
    Buffer plain = Buffer.buffer(bytes);
    Buffer gzipped = text ? Encodings.gzip(bytes) : null;
    int dot = name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.');
    String hashed =
        name.substring(0, dot)
            + "."
            + Sha256.hex(bytes).substring(0, HASH_LENGTH)
            + name.substring(dot);
    urls.put(name, Escapes.complete(prefix + hashed));
    byPath.put(
        hashed, new Asset(contentType, plain, gzipped, "public, max-age=31536000, immutable"));
    // A style sheet refers to its fonts and pictures by their plain names.
    byPath.put(name, new Asset(contentType, plain, gzipped, "no-cache"));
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
      return Problem.notFound("There is no such file.").fail();
    }
    Exchange exchange = Exchange.of(context);
    exchange
        .response()
        .putHeader(HttpHeaders.CACHE_CONTROL, asset.cacheControl())
        .putHeader(HttpHeaders.VARY, "Accept-Encoding");
    Buffer body = asset.plain();
    if (asset.gzipped() != null
        && Encodings.accepts(context.request().getHeader(HttpHeaders.ACCEPT_ENCODING), "gzip")) {
      exchange.response().putHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
      body = asset.gzipped();
    }
    exchange.send(asset.type(), body);
    return succeededFuture();
  }
}
