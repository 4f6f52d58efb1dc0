package dev.broadsheet.shared.list;

import dev.broadsheet.shared.json.Keyword;

/** Whether a list's items are wanted, their number, or both. */
public enum QueryMode implements Keyword {
  LIST,
  COUNT,
  BOTH
}
