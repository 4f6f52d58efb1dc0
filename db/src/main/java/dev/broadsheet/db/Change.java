package dev.broadsheet.db;

import dev.broadsheet.shared.json.Keyword;
import java.util.UUID;

/** One row of the change log. */
public record Change(Action action, UUID subject) {
  /** What happened. The names are stored: add, never rename. */
  public enum Action implements Keyword {
    ENTRY_CREATED,
    ENTRY_EDITED,
    ENTRY_SCHEDULED,
    ENTRY_PUBLISHED,
    ENTRY_UNPUBLISHED,
    ENTRY_DELETED,
    USER_CREATED,
    SETTINGS_EDITED
  }
}
