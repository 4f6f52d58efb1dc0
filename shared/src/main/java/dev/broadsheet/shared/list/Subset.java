package dev.broadsheet.shared.list;

import dev.broadsheet.shared.json.Keyword;

/** How much of each item is read. */
public enum Subset implements Keyword {
  SUMMARY,
  FULL
}
