package dev.broadsheet.db.backup;

import static java.util.stream.Collectors.joining;

import dev.broadsheet.db.Jdbc;
import java.util.List;

/** A table in a backup. Its rows are in the text format of COPY, which every PostgreSQL reads. */
public record Table(String name, List<String> columns, long rows) {
  String target() {
    return Jdbc.quoted(name) + columns.stream().map(Jdbc::quoted).collect(joining(", ", " (", ")"));
  }
}
