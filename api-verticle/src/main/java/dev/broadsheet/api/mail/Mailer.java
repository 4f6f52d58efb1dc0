package dev.broadsheet.api.mail;

import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.files.Bundled;
import dev.broadsheet.shared.http.PublicUrl;
import dev.broadsheet.shared.log.Log;
import dev.broadsheet.shared.text.Line;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailMessage;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sends plain-text mail from the templates in {@code mail/}, whose first line is the subject. */
public final class Mailer {
  private static final Duration LIMIT = Duration.ofSeconds(20);
  private static final Pattern PLACE = Pattern.compile("\\{(\\w+)}");

  private final Vertx vertx;
  private final @Nullable MailClient client;
  private final String from;

  public Mailer(Vertx vertx, MailSettings settings, PublicUrl site) {
    String host = URI.create(site.origin()).getHost();
    this.vertx = vertx;
    this.client =
        settings.server() == null ? null : MailClient.create(vertx, settings.server().config(host));
    this.from = requireNonNullElse(settings.from(), "noreply@" + host);
  }

  public boolean isSetUp() {
    return client != null;
  }

  /** Says whether the server took the mail. Why it did not goes to the log. */
  public Future<Boolean> send(String to, String template, Map<String, String> values) {
    MailClient smtp = client;
    if (smtp == null) {
      return succeededFuture(false);
    }
    return vertx
        .executeBlocking(() -> Bundled.text("mail/" + template), false)
        .map(
            text ->
                PLACE
                    .matcher(text)
                    .replaceAll(
                        place ->
                            Matcher.quoteReplacement(
                                Line.of(values.getOrDefault(place.group(1), ""))))
                    .split("\n\n", 2))
        .compose(
            parts ->
                smtp.sendMail(
                    new MailMessage()
                        .setFrom(from)
                        .setTo(to)
                        .setSubject(parts[0])
                        .setText(parts[1])))
        .timeout(LIMIT)
        .map(true)
        .otherwise(
            failure -> {
              Log.AUTH.logger().warn("Mail could not be sent: {}", failure.getMessage());
              return false;
            });
  }
}
