package dev.broadsheet.admin;

import static io.vertx.core.Future.succeededFuture;

import dev.broadsheet.shared.content.EntryOperations;
import dev.broadsheet.shared.content.EntryType;
import dev.broadsheet.shared.list.ListOptions;
import dev.broadsheet.shared.view.Pager;
import io.vertx.core.Future;
import java.util.List;
import java.util.Map;

/** The list of entries, and the form for one. */
final class EntryPages {
  private EntryPages() {}

  static void serveOn(Guard guard) {
    guard.page("/admin/content/:type", EntryPages::list);
    guard.page(
        "/admin/content/:type/new",
        visit -> visit.show("entry.html", succeededFuture(Map.of("type", type(visit)))));
    guard.page("/admin/content/:type/:id", EntryPages::edit);
  }

  private static Future<Void> list(Visit visit) {
    EntryType type = type(visit);
    int page = visit.parameter("page").isEmpty() ? 1 : Pager.number(visit.parameter("page"));
    EntryOperations.Query query =
        new EntryOperations.Query(
            type,
            List.of(),
            List.of(),
            List.of(),
            ListOptions.ofPage(page, ListOptions.DEFAULT_PAGE_SIZE));
    return visit.show(
        "entries.html",
        visit
            .call(EntryOperations.LIST, query)
            .map(
                entries ->
                    Map.of(
                        "type",
                        type,
                        "entries",
                        entries.data(),
                        "pager",
                        Pager.of(entries, number -> "?page=" + number))));
  }

  private static Future<Void> edit(Visit visit) {
    EntryOperations.Ref ref = new EntryOperations.Ref(type(visit), visit.id("id"));
    return visit.show(
        "entry.html",
        visit
            .call(EntryOperations.GET, ref)
            .map(entry -> Map.of("type", ref.type(), "entry", entry)));
  }

  private static EntryType type(Visit visit) {
    return new EntryType(visit.parameter("type"));
  }
}
