package dev.broadsheet.api.collection;

import static java.util.Objects.requireNonNull;

import dev.broadsheet.api.operation.UseCases;
import dev.broadsheet.db.Database;
import dev.broadsheet.db.collection.CollectionQueries;
import dev.broadsheet.shared.collection.CollectionOperations;
import dev.broadsheet.shared.collection.ContentTypes;
import dev.broadsheet.shared.content.EntryType;

/** Lists and reads a collection's entries by its own props. */
public record CollectionReading(Database database, ContentTypes types) {
  public void offer(UseCases useCases) {

    useCases.add(
        CollectionOperations.LIST,
        (caller, query) ->
            of(query.type())
                .published(
                    query.list().keyword().isEmpty() ? database.read() : database.slow(), query));
    useCases.add(
        CollectionOperations.GET,
        (caller, address) ->
            of(requireNonNull(address.type()))
                .published(database.read(), address.slug(), address.subset()));
    useCases.add(
        CollectionOperations.LIST_WORKING,
        (actor, query) -> of(query.type()).working(database.slow(), query, actor.limitedTo()));
  }

  private CollectionQueries of(EntryType type) {
    return new CollectionQueries(types, types.collection(type));
  }
}
