package dev.broadsheet.shared.bus;

import dev.broadsheet.shared.json.Keyword;

/** What a signed-in operation asks of its caller. */
public enum Permission implements Keyword {
  /** Being signed in is enough. */
  OWN_ACCOUNT,
  WRITE_ENTRIES,
  PUBLISH_ENTRIES,
  UPLOAD_MEDIA,
  MANAGE_TAGS,
  MANAGE_REDIRECTS,
  MANAGE_SETTINGS
}
