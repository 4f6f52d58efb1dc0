package dev.broadsheet.launcher.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.standardwebhooks.Webhook;
import com.sun.net.httpserver.HttpServer;
import dev.broadsheet.launcher.support.Unchecked;
import io.vertx.core.json.JsonObject;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A webhook's other end, on loopback. */
public final class Receiver implements AutoCloseable {
  /** For {@link #status}: it takes the request, and says nothing. */
  static final int SILENT = 0;

  public final List<Received> received = new CopyOnWriteArrayList<>();
  volatile int status = 204;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server =
      Unchecked.get(
          () -> HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0));

  public record Received(Map<String, List<String>> headers, String body) {
    String id() {
      return headers.get("webhook-id").get(0);
    }

    String summary() {
      JsonObject message = new JsonObject(body);
      return message.getString("type") + " " + message.getJsonObject("data").getString("title");
    }

    /** With the specification's own library. */
    public void verify(String secret) throws Exception {
      new Webhook(secret).verify(body, HttpHeaders.of(headers, (name, value) -> true));
    }
  }

  public Receiver() {
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          int answer = status;
          received.add(
              new Received(
                  exchange.getRequestHeaders(),
                  new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
          if (answer != SILENT) {
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
          }
        });
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook?key=k";
  }

  List<String> summaries() {
    return received.stream().map(Received::summary).toList();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
