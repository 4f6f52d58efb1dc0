package dev.broadsheet.load;

import static io.gatling.javaapi.http.HttpDsl.http;

import io.gatling.javaapi.http.HttpProtocolBuilder;
import java.time.Duration;

/** What the command line says with {@code -D}. */
final class Settings {
  private Settings() {}

  static String url() {
    return System.getProperty("url", "http://127.0.0.1:3000").replaceFirst("/$", "");
  }

  static Duration duration(int defaultSeconds) {
    return Duration.ofSeconds(number("seconds", defaultSeconds));
  }

  static int number(String name, int otherwise) {
    String value = System.getProperty(name, String.valueOf(otherwise));
    if (!value.matches("[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException("-D" + name + " must be a whole number above 0.");
    }
    return Integer.parseInt(value);
  }

  /** Gatling's own cache is off, so that each request reaches the server and gets a whole reply. */
  static HttpProtocolBuilder protocol() {
    return http.baseUrl(url())
        .acceptEncodingHeader("gzip")
        .disableCaching()
        .disableFollowRedirect()
        .disableWarmUp();
  }
}
