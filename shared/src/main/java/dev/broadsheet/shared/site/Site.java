package dev.broadsheet.shared.site;

import java.time.ZoneId;
import java.time.ZoneOffset;

/** The site's settings, all of which are public. */
public record Site(
    String title, String description, String language, ZoneId timeZone, int postsPerPage) {
  /** Stands in on error pages, until the real settings have been read once. */
  public static final Site UNKNOWN = new Site("Broadsheet", "", "en", ZoneOffset.UTC, 10);
}
