package dev.broadsheet.shared.domain.site;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.broadsheet.shared.domain.access.Permission;
import dev.broadsheet.shared.domain.access.Role;
import dev.broadsheet.shared.domain.access.Scope;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.operation.Nothing;
import dev.broadsheet.shared.domain.operation.Operation;
import dev.broadsheet.shared.domain.operation.Uncacheable;
import org.jspecify.annotations.Nullable;

/** The site as a whole. */
public final class SiteOperations {
  public static final Permission MANAGE =
      Permission.of("manage_settings", Role.ADMIN, Scope.MANAGE);

  public static final Operation.Public<Nothing, Site> GET =
      new Operation.Public<>(
          "getSite",
          Nothing.class,
          new TypeReference<>() {},
          (nothing, site) -> Media.cacheTags(site.logo(), site.icon()));

  /** Answers when PostgreSQL and Redis take writes, and is refused as unavailable otherwise. */
  public static final Operation.Public<Nothing, Health> HEALTH =
      new Operation.Public<>("getHealth", Nothing.class, new TypeReference<>() {});

  public static final Operation.SignedIn<Nothing, SiteSettings> GET_SETTINGS =
      new Operation.SignedIn<>("getSettings", MANAGE, Nothing.class, new TypeReference<>() {});
  public static final Operation.SignedIn<SiteFields, SiteSettings> EDIT_SETTINGS =
      new Operation.SignedIn<>("editSettings", MANAGE, SiteFields.class, new TypeReference<>() {});

  /** Says which of them answer, and why one takes no writes. */
  public static final Operation.Internal<Nothing, Services> CHECK_SERVICES =
      new Operation.Internal<>("checkServices", Nothing.class, new TypeReference<>() {});

  public static final Operation.SignedIn<BrowserError, Nothing> REPORT_BROWSER_ERROR =
      new Operation.SignedIn<>(
          "reportBrowserError",
          Permission.OWN_ACCOUNT,
          BrowserError.class,
          new TypeReference<>() {});

  private SiteOperations() {}

  /**
   * A refusal is why a service takes no writes, such as {@code read_only}. Version 1.0 sends none.
   */
  public record Services(
      boolean postgres,
      boolean redis,
      @Nullable String postgresRefusal,
      @Nullable String redisRefusal) {
    public static final String NO_ANSWER = "no_answer";
  }

  /** What the admin's script threw, and on which page. */
  public record BrowserError(String message, String stack, String page) {}

  /** With those that are not public. A retention of zero days is for ever. */
  public record SiteSettings(
      @JsonUnwrapped Site site,
      boolean requireTwoFactor,
      int autosaveRetentionDays,
      int auditRetentionDays,
      boolean dollarMath) {}

  public record Health(boolean ok) implements Uncacheable {}
}
