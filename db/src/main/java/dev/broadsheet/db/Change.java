package dev.broadsheet.db;

import dev.broadsheet.shared.json.Keyword;
import java.util.UUID;

/**
 * One row of the change log.
 *
 * @param label what the subject was called at the time
 */
public record Change(Action action, UUID subject, String label) {
  /** What happened. The names are stored: add, never rename. */
  public enum Action implements Keyword {
    ENTRY_CREATED,
    ENTRY_EDITED,
    ENTRY_SCHEDULED,
    ENTRY_UNSCHEDULED,
    ENTRY_PUBLISHED,
    ENTRY_REPUBLISHED,
    ENTRY_UNPUBLISHED,
    ENTRY_DELETED,
    ENTRY_RESTORED,
    ENTRY_PURGED,
    TAG_CREATED,
    TAG_EDITED,
    TAG_MERGED,
    TAG_DELETED,
    REDIRECT_CREATED,
    REDIRECT_EDITED,
    REDIRECT_DELETED,
    MEDIA_UPLOADED,
    MEDIA_EDITED,
    MEDIA_DELETED,
    USER_CREATED,
    SETTINGS_EDITED
  }
}
