package dev.broadsheet.shared.bus;

import dev.broadsheet.shared.json.Keyword;

/** What a signed-in operation asks of its caller. */
public enum Permission implements Keyword {
  /** Being signed in is enough. */
  OWN_ACCOUNT,
  MANAGE_CONTENT
}
