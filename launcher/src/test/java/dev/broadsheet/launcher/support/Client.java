package dev.broadsheet.launcher.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonObject;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Talks HTTP to a server as a script would. It follows no redirect. */
public final class Client {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .sslContext(Certificate.LOCALHOST.context())
          .build();

  private final String origin;
  private final Map<String, String> headers;

  public Client(String origin) {
    this(origin, Map.of());
  }

  private boolean checked = true;

  /** For replies that the contract does not describe, such as compressed ones. */
  public Client unchecked() {
    Client copy = new Client(origin, headers);
    copy.checked = false;
    return copy;
  }

  private Client(String origin, Map<String, String> headers) {
    this.origin = origin;
    this.headers = headers;
  }

  public Client with(String header, String value) {
    Map<String, String> all = new HashMap<>(headers);
    all.put(header, value);
    return checked ? new Client(origin, all) : new Client(origin, all).unchecked();
  }

  /** The same client, with the same session, for another server. */
  public Client at(String otherOrigin) {
    return new Client(otherOrigin, headers);
  }

  public Reply login(String email, String password) {
    return post("/api/login", JsonObject.of("email", email, "password", password));
  }

  public Client signIn(String email, String password) {
    return withCookieOf(login(email, password).expect(200));
  }

  public Client withCookieOf(Reply reply) {
    return with("Cookie", reply.header("Set-Cookie").split(";", 2)[0]);
  }

  public String userId() {
    return get("/api/me").expect(200).json().getJsonObject("user").getString("id");
  }

  public String session() {
    return headers.get("Cookie").substring("sid=".length());
  }

  public Reply get(String path) {
    return send("GET", path, null);
  }

  public Reply delete(String path) {
    return send("DELETE", path, null);
  }

  public Reply post(String path) {
    return send("POST", path, null);
  }

  public Reply post(String path, JsonObject body) {
    return send("POST", path, body.encode());
  }

  public Reply patch(String path, JsonObject body) {
    return send("PATCH", path, body.encode());
  }

  public Reply upload(String name, byte[] bytes) {
    return upload("/api/admin/media", name, HttpRequest.BodyPublishers.ofByteArray(bytes));
  }

  /** As a browser's form sends a file, with a type that must not be believed. */
  public Reply upload(String path, String name, HttpRequest.BodyPublisher file) {
    String head =
        "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
            + name
            + "\"\r\nContent-Type: image/png\r\n\r\n";
    return with("Content-Type", "multipart/form-data; boundary=cut")
        .sendBytes(
            "POST",
            path,
            HttpRequest.BodyPublishers.concat(
                HttpRequest.BodyPublishers.ofString(head),
                file,
                HttpRequest.BodyPublishers.ofString("\r\n--cut--\r\n")));
  }

  public Reply send(String method, String path, String body) {
    return sendBytes(
        method,
        path,
        body == null
            ? HttpRequest.BodyPublishers.noBody()
            : HttpRequest.BodyPublishers.ofString(body));
  }

  public Reply sendBytes(String method, String path, HttpRequest.BodyPublisher body) {
    URI uri = URI.create(origin + path);
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri).method(method, body).timeout(Duration.ofSeconds(60));
    if (body.contentLength() != 0) {
      request.header("Content-Type", "application/json");
    }
    headers.forEach(request::setHeader);
    HttpResponse<byte[]> response =
        Unchecked.get(() -> HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    Reply reply =
        new Reply(response.statusCode(), response.headers(), Buffer.buffer(response.body()));
    assertThat(response.headers().allValues("X-Request-Id"))
        .as("the request id of %s %s", method, path)
        .hasSize(1);
    if (checked
        && path.startsWith("/api/")
        && !path.startsWith("/api/reference")
        && !method.equals("HEAD")) {
      ContractCheck.at(uri.getPort()).check(method, uri.getRawPath(), reply);
    }
    return reply;
  }

  /** Sends bytes that no HTTP client would, and gives the whole answer. */
  public String raw(String request) {
    URI uri = URI.create(origin);
    return Unchecked.get(
        () -> {
          try (Socket socket = new Socket(uri.getHost(), uri.getPort())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
          }
        });
  }
}
