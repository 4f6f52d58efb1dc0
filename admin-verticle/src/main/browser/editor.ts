/** The editor's page: its parts, joined. */
import { call } from "./api";
import { confirmed, enhanceDialogs } from "./dialogs";
import { find } from "./dom";
import { EntryForm } from "./editor/form";
import { enhanceHistory } from "./editor/history";
import { drawIcons } from "./editor/icons";
import { enhancePreviews } from "./editor/previews";
import { enhancePublishing } from "./editor/publishing";
import { Recovery } from "./editor/recovery";
import { Saver } from "./editor/saver";
import { StatusBar } from "./editor/status-bar";
import { leave } from "./notice";
import { showProblem } from "./problems";

const root = find(document, "#editor");
const type = root.dataset.type ?? "";
const form = new EntryForm(root);
const saver = new Saver(
  type,
  root.dataset.entry ? JSON.parse(root.dataset.entry) : undefined,
  form,
);
const recovery = new Recovery(saver, form);
const statusBar = new StatusBar(root, saver, form);
let deleted = false;

drawIcons();
enhanceDialogs();
enhancePublishing(saver, form, root.dataset.zone ?? "UTC");
enhanceHistory(saver, form);
enhancePreviews(root, saver);
recovery.offer(find(root, "#recovered"));

// The toolbar sticks below the notices, however many there are.
const notices = find(root, ".editor-notices");
new ResizeObserver(() => root.style.setProperty("--notices", `${notices.offsetHeight}px`)).observe(
  notices,
);

form.onChange = () => saver.touch();
saver.onState = () => {
  statusBar.show();
  recovery.note();
};
statusBar.show();

addEventListener("keydown", (event) => {
  if (
    (event.ctrlKey || event.metaKey) &&
    event.key.toLowerCase() === "s" &&
    !event.altKey &&
    !event.shiftKey
  ) {
    event.preventDefault();
    void saver.save();
  }
});

addEventListener("beforeunload", (event) => {
  if (!deleted && saver.hasChanges()) {
    void saver.save();
    event.preventDefault();
  }
});

// Going back to the list saves first, so there is nothing to warn of.
find<HTMLAnchorElement>(root, ".editor-bar a").addEventListener("click", async (event) => {
  if (saver.hasChanges() && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    await saver.save();
    location.assign(`/admin/content/${type}`);
  }
});

find(root, "#delete").addEventListener("click", async () => {
  if (
    await confirmed("Move this entry to the bin? Readers will no longer see it.", "Move to the bin")
  ) {
    const result = await saver.afterSaving((entry) =>
      call("DELETE /api/admin/content/{type}/{id}", { path: entry }),
    );
    deleted = result.ok;
    if (result.ok) {
      leave(`/admin/content/${type}`, "Moved to the bin.");
    } else {
      showProblem(root, result.problem);
    }
  }
});
