package dev.broadsheet.api.account;

import dev.broadsheet.api.feature.ApiFeature;
import dev.broadsheet.api.feature.FeatureContext;
import dev.broadsheet.api.mail.MailSettings;
import dev.broadsheet.api.mail.Mailer;
import dev.broadsheet.api.media.MediaFeature;
import dev.broadsheet.api.media.MediaSettings;
import dev.broadsheet.api.media.ProfilePictures;
import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.account.ExpiredLinks;
import dev.broadsheet.shared.infra.http.PublicUrl;
import java.time.Clock;
import java.time.Duration;

/** Users, their logins and their tokens. */
public record AccountFeature(
    MailSettings mail, MediaSettings media, PasswordHasher.Costs passwordCosts)
    implements ApiFeature {
  @Override
  public void install(FeatureContext context) {
    Database database = context.database();
    UseCases useCases = context.useCases();
    Clock clock = context.clock();
    PublicUrl site = context.publicUrl();
    Sessions sessions = new Sessions(context.redis(), database, useCases.permissions(), clock);
    Tokens tokens = new Tokens(database, useCases.permissions(), clock);
    PasswordHasher passwords = new PasswordHasher(context.vertx(), passwordCosts);
    LoginThrottle throttle = new LoginThrottle(context.redis());
    Logins logins = new Logins(database, sessions, passwords, throttle, context.meters());
    Mailer mailer = new Mailer(context.vertx(), mail, site);
    PasswordLinks links = new PasswordLinks(database, passwords, throttle, mailer, site, clock);
    ProfilePictures pictures = new MediaFeature(media).profilePictures(context);

    useCases.authenticateWith(sessions, tokens);
    sessions.offer(useCases);
    tokens.offer(useCases);
    logins.offer(useCases);
    links.offer(useCases);
    new PasswordResets(database, context.background(), throttle, mailer, site).offer(useCases);
    new Setup(database, logins, passwords, clock).offer(useCases);
    new Profiles(database, logins, sessions, passwords, pictures, context.spool()).offer(useCases);
    new TwoFactor(database, logins, sessions).offer(useCases);
    new Users(database, passwords, links, pictures).offer(useCases);

    context
        .background()
        .schedule(
            "account_links",
            "Delete expired reset and set-up links",
            Duration.ofDays(1),
            attempt -> ExpiredLinks.delete(database.slow(), clock.instant()));
  }
}
