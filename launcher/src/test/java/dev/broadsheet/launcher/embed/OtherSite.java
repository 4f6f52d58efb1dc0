package dev.broadsheet.launcher.embed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import dev.broadsheet.launcher.support.Unchecked;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonObject;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A site on loopback whose pages a test gives, and which notes what it is asked for. */
public final class OtherSite implements AutoCloseable {
  public final List<String> asked = new CopyOnWriteArrayList<>();
  private final Map<String, Page> pages = new ConcurrentHashMap<>();
  private final HttpServer server =
      Unchecked.get(
          () -> HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0));

  private record Page(int status, String header, String value, Buffer body) {}

  public OtherSite() {
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            String path = exchange.getRequestURI().getPath();
            asked.add(path);
            Page page =
                pages.getOrDefault(
                    path, new Page(404, "Content-Type", "text/plain", Buffer.buffer()));
            exchange.getResponseHeaders().add(page.header(), page.value());
            exchange.sendResponseHeaders(page.status(), 0);
            exchange.getResponseBody().write(page.body().getBytes());
          }
        });
    server.start();
  }

  public String host() {
    return "localhost:" + server.getAddress().getPort();
  }

  public String url(String path) {
    return "http://" + host() + path;
  }

  /** Gives its address. */
  public String file(String path, String type, byte[] body) {
    pages.put(path, new Page(200, "Content-Type", type, Buffer.buffer(body)));
    return url(path);
  }

  public String page(String path, String head) {
    return file(
        path, "text/html; charset=utf-8", ("<!doctype html><html lang=en>" + head).getBytes(UTF_8));
  }

  public String redirect(String path, String target) {
    pages.put(path, new Page(302, "Location", target, Buffer.buffer()));
    return url(path);
  }

  /** A page that names an oEmbed reply with this markup. */
  public String withOEmbed(String path, String html) {
    JsonObject reply =
        JsonObject.of(
            "type", "video", "title", "The crossing", "html", html, "width", 400, "height", 200);
    String answer = file(path + ".json", "application/json", reply.encode().getBytes(UTF_8));
    return page(path, "<link rel=alternate type='application/json+oembed' href='" + answer + "'>");
  }

  public String video(String path) {
    return withOEmbed(
        path,
        "<iframe onload='x()' src='"
            + page("/player", "<title>Player</title>")
            + "'></iframe><script>x()</script>");
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
