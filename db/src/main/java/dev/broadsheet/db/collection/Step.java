package dev.broadsheet.db.collection;

import java.util.List;

/**
 * One thing that a changeset does, and how it is undone. Either may be several statements, or none.
 */
record Step(String comment, List<String> up, List<String> down) {
  static Step of(String comment, String up, String down) {
    return new Step(comment, List.of(up), List.of(down));
  }

  Step reversed(String otherComment) {
    return new Step(otherComment, down, up);
  }

  /** A statement that stops the changeset, and names the entries, if the query finds any ids. */
  static String refusal(String fault, String query) {
    return "SELECT refuse_entries(" + Layout.literal(fault) + ", ARRAY(" + query + "))";
  }
}
