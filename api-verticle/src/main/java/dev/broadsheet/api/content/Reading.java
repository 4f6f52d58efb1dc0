package dev.broadsheet.api.content;

import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.content.PublicQueries;
import dev.broadsheet.shared.content.PublishedEntry;
import dev.broadsheet.shared.content.ReadingOperations;
import dev.broadsheet.shared.problem.Problem;
import io.vertx.core.Future;

/** What readers see, on the site and through the public API. */
public final class Reading {
  private final Database database;

  public Reading(Database database) {
    this.database = database;
  }

  public void offer(UseCases useCases) {
    useCases.add(
        ReadingOperations.LIST, (caller, query) -> PublicQueries.list(database.read(), query));
    useCases.add(
        ReadingOperations.LIST_OF_TYPE,
        (caller, query) -> PublicQueries.list(database.read(), query));
    useCases.add(ReadingOperations.GET, (caller, address) -> get(address));
    useCases.add(
        ReadingOperations.LIST_TAGS, (caller, query) -> PublicQueries.tags(database.read(), query));
    useCases.add(
        ReadingOperations.LIST_AUTHORS,
        (caller, query) -> PublicQueries.authors(database.read(), query));
  }

  private Future<PublishedEntry> get(ReadingOperations.Address address) {
    return PublicQueries.find(database.read(), address)
        .map(
            found ->
                found.orElseThrow(
                    () -> Problem.notFound("Nothing is published at this address.").refusal()));
  }
}
