package dev.broadsheet.admin;

import dev.broadsheet.shared.account.UserOperations;
import dev.broadsheet.shared.bus.Permission;
import dev.broadsheet.shared.content.Archive;
import dev.broadsheet.shared.content.BinOperations;
import dev.broadsheet.shared.content.EntryOperations;
import dev.broadsheet.shared.content.EntryType;
import dev.broadsheet.shared.content.Status;
import dev.broadsheet.shared.content.TagOperations;
import dev.broadsheet.shared.http.Answer;
import dev.broadsheet.shared.list.ListOptions;
import dev.broadsheet.shared.list.QueryMode;
import dev.broadsheet.shared.list.Subset;
import io.vertx.core.Future;
import java.util.List;

/** The dashboard, the lists of entries, the bin and the editor. */
final class EntryPages {
  private static final ListOptions FEW = ListOptions.ofPage(1, 6);
  private static final ListOptions CHOICES =
      ListOptions.ofPage(1, ListOptions.MAX_PAGE_SIZE).reading(Subset.SUMMARY, QueryMode.LIST);

  private EntryPages() {}

  static void serveOn(Guard guard) {
    guard.page("/admin", EntryPages::dashboard);
    guard.page("/admin/bin", visit -> visit.withList(BinOperations.LIST).show("bin.html"));
    guard.page("/admin/content/:type", EntryPages::list);
    guard.page(
        "/admin/content/:type/new", visit -> visit.with("type", type(visit)).show("editor.html"));
    guard.page("/admin/content/:type/:id", EntryPages::edit);
  }

  private static Future<Answer> dashboard(Visit visit) {
    return visit
        .with("drafts", EntryOperations.LIST_ALL, having(Status.DRAFT, FEW))
        .with(
            "scheduled",
            EntryOperations.LIST_ALL,
            having(Status.SCHEDULED, FEW.ordered("publishedAt-asc")))
        .with("recent", EntryOperations.LIST_ALL, having(Status.PUBLISHED, FEW))
        .show("dashboard.html");
  }

  private static EntryOperations.Query having(Status status, ListOptions options) {
    return new EntryOperations.Query(null, List.of(status), List.of(), List.of(), options);
  }

  private static Future<Answer> list(Visit visit) {
    if (visit.may(Permission.OTHERS_CONTENT)) {
      visit.with("authors", UserOperations.LIST_AUTHORS, new Archive.Query(List.of(), CHOICES));
    }
    return visit
        .with("type", type(visit))
        .withList(EntryOperations.LIST)
        .with("tags", TagOperations.LIST, new Archive.Query(List.of(), CHOICES))
        .show("entries.html");
  }

  private static Future<Answer> edit(Visit visit) {
    return visit
        .with("type", type(visit))
        .with("entry", EntryOperations.GET, new EntryOperations.Ref(type(visit), visit.id("id")))
        .show("editor.html");
  }

  private static EntryType type(Visit visit) {
    return new EntryType(visit.parameter("type"));
  }
}
