/** Says whether the entry is saved and whether readers see it. */
import type { Problem } from "../api";
import { element, find } from "../dom";
import { clearProblem, showProblem } from "../problems";
import type { EntryForm } from "./form";
import type { Saver } from "./saver";

const remedies: Record<string, string> = {
  VERSION_CONFLICT: "Compare the versions",
  UNAUTHENTICATED: "Sign in again",
};

export class StatusBar {
  private shown: Problem | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly saver: Saver,
    private readonly form: EntryForm,
  ) {}

  show(): void {
    const { entry, problem, saving, touched } = this.saver;
    const status = entry?.status ?? "draft";
    const changed = entry?.hasUnpublishedChanges;
    const labels = { draft: "Draft", scheduled: "Scheduled", published: "Published" };
    this.set("#status", changed ? "Unpublished changes" : labels[status]).className =
      `badge ${changed ? "changed" : status}`;
    this.set(
      "#show-publish",
      { draft: "Publish", scheduled: "Reschedule", published: "Update" }[status],
    );

    const idle = touched ? "Unsaved changes" : entry ? "Saved" : "";
    this.set("#save-state", problem ? "Not saved" : saving ? "Saving…" : idle).className = problem
      ? "danger"
      : "soft";

    this.set("#saved-address", entry ? `Saved as ${decodeURI(entry.url)}` : "");
    const address = find<HTMLAnchorElement>(this.root, "#address");
    address.hidden = status !== "published" || changed === true;
    address.href = `${this.root.dataset.origin}${entry?.url}`;

    if (problem !== this.shown) {
      this.shown = problem;
      this.explain(problem);
    }
  }

  /** A screen reader would repeat a status that is written again. */
  private set(selector: string, text: string): HTMLElement {
    const target = find(this.root, selector);
    if (target.textContent !== text) {
      target.textContent = text;
    }
    return target;
  }

  private explain(problem: Problem | undefined): void {
    if (!problem) {
      clearProblem(this.root);
      return;
    }
    if (showProblem(this.root, problem)?.closest("#panel[hidden]")) {
      this.form.showPanel(true);
    }
    const retry = element("button", "", remedies[problem.code] ?? "Try again");
    retry.addEventListener("click", () => void this.saver.save());
    find(this.root, "[role=alert]").append(retry);
  }
}
