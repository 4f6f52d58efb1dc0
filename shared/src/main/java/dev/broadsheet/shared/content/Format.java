package dev.broadsheet.shared.content;

import dev.broadsheet.shared.json.Keyword;

/** The language that a body is written in. */
public enum Format implements Keyword {
  MARKDOWN,
  HTML
}
