/** The dialog that publishes, schedules and unpublishes. */
import { call } from "../api";
import { fill } from "../dialogs";
import { element, find } from "../dom";
import { notify } from "../notice";
import { onSubmit, showProblem } from "../problems";
import { Checks } from "./checks";
import type { Entry } from "./entry";
import type { EntryForm } from "./form";
import { notOnScreen, type Saver } from "./saver";
import { TimeField } from "./time-field";

export function enhancePublishing(saver: Saver, entryForm: EntryForm, siteZone: string): void {
  const dialog = find<HTMLDialogElement>(document, "#publish");
  const form = find<HTMLFormElement>(dialog, "form");
  const timed = find<HTMLInputElement>(form, "[value=at]");
  const time = new TimeField(form, siteZone);
  const checks = new Checks(dialog, saver, entryForm);

  function refresh(): void {
    const live = saver.entry?.status === "published";
    const at = time.read();
    const future = at !== undefined && Date.parse(at) > Date.now();
    find(form, "#publish-time").hidden = !timed.checked;
    time.explain(future && live ? " Until then, readers do not see it." : "");
    const label = timed.checked
      ? future
        ? "Schedule"
        : "Publish with this date"
      : live
        ? "Update now"
        : "Publish now";
    find(form, "[value=publish]").textContent = label;
  }

  function state(entry: Entry | undefined): string {
    const date = entry?.publishedAt && time.describe(entry.publishedAt);
    if (entry?.status === "scheduled") {
      return `Scheduled for ${date}. Edits until then are included.`;
    }
    return entry?.status === "published"
      ? `Published on ${date}. An update keeps this date.`
      : "This is a draft. Readers do not see it.";
  }

  find(document, "#show-publish").addEventListener("click", () => {
    const { status = "draft", publishedAt } = saver.entry ?? {};
    fill(dialog, {});
    timed.checked = status === "scheduled";
    time.load(publishedAt ?? undefined);
    find(form, "#publish-state").textContent = state(saver.entry);
    find(form, "[value=unpublish]").hidden = status === "draft";
    find(form, "[value=unpublish]").textContent =
      status === "scheduled" ? "Unschedule" : "Unpublish";
    refresh();
    dialog.showModal();
    void checks.run();
  });

  form.addEventListener("input", refresh);

  onSubmit(form, async (button) => {
    const at = timed.checked ? time.read() : undefined;
    const publishes = button?.value !== "unpublish";
    if (publishes && timed.checked && !at) {
      find(form, "[name=at]").focus();
      return;
    }
    const result = await saver.afterSaving((entry) =>
      publishes
        ? call("POST /api/admin/content/{type}/{id}/publish", {
            path: entry,
            body: { version: entry.version, at },
          })
        : call("POST /api/admin/content/{type}/{id}/unpublish", { path: entry }),
    );
    if (!result.ok) {
      // The props that are at fault, or the text to read first, are on the page behind the dialog.
      const onPage =
        result.problem === notOnScreen ||
        result.problem.issues?.some(({ path }) => path.startsWith("fields."));
      if (onPage) {
        dialog.close();
      }
      showProblem(onPage ? find(document, "#editor") : form, result.problem)?.focus();
      return;
    }
    saver.accept(result.value);
    dialog.close();
    const view = element("a", "", "View it");
    view.href = `${find(document, "#editor").dataset.origin}${result.value.url}`;
    notify(
      ...(result.value.status === "published" ? ["Published. ", view] : [state(result.value)]),
    );
  });
}
