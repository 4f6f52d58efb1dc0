/** The dialog that lists an entry's revisions, shows what each changed, and restores one. */
import type { Page } from "../api";
import { element, find } from "../dom";
import { notify } from "../notice";
import { clearProblem, showProblem } from "../problems";
import { callSignedIn } from "../session";
import { compare } from "./diff";
import { type Entry, type Fields, fieldsOf } from "./entry";
import type { EntryForm } from "./form";
import type { Saver } from "./saver";

interface Revision {
  version: number;
  savedAt: string;
  savedBy: string | null;
  autosave: boolean;
  published: boolean;
}

export function enhanceHistory(saver: Saver, form: EntryForm): void {
  const dialog = find<HTMLDialogElement>(document, "#history");
  const list = find(dialog, ".revisions");
  const against = find<HTMLSelectElement>(dialog, "select");
  const restore = find<HTMLButtonElement>(dialog, "[value=restore]");
  let revisions: Revision[] = [];
  let cursor: string | null = "";
  let chosen = 0;

  async function get<T>(suffix: string): Promise<T | undefined> {
    const result = await callSignedIn<T>("GET", `${saver.path}/revisions${suffix}`);
    if (!result.ok) {
      showProblem(dialog, result.problem);
    }
    return result.ok ? result.value : undefined;
  }

  async function listMore(): Promise<void> {
    const page = await get<Page<Revision>>(`?pageSize=50&cursor=${cursor}`);
    cursor = page ? page.pagination.nextCursor : cursor;
    for (const revision of page?.data ?? []) {
      const index = revisions.push(revision) - 1;
      const button = describe(revision, index === 0);
      button.addEventListener("click", () => void choose(index));
      list.append(element("li", "", button));
    }
  }

  async function choose(index: number): Promise<void> {
    chosen = index;
    restore.disabled = revisions[index]?.version === saver.entry?.version;
    list.querySelectorAll("button").forEach((button, position) => {
      button.ariaCurrent = String(position === index);
    });
    // Choosing the last one brings the next page, which also has the revision before it.
    if (index === revisions.length - 1 && cursor) {
      await listMore();
    }
    const text = (at: number) =>
      revisions[at] ? get<Fields>(`/${revisions[at].version}`) : fieldsOf(undefined);
    const [before, after] = await Promise.all([
      against.value === "current" ? form.read() : text(index + 1),
      text(index),
    ]);
    if (before && after && chosen === index) {
      find(dialog, ".diff").replaceChildren(...compare(before, after));
    }
  }

  against.addEventListener("change", () => void choose(chosen));

  find(document, "#show-history").addEventListener("click", async () => {
    await saver.save();
    if (saver.entry && !dialog.open) {
      revisions = [];
      cursor = "";
      list.replaceChildren();
      clearProblem(dialog);
      dialog.showModal();
      await listMore();
      await choose(0);
    }
  });

  restore.addEventListener("click", async () => {
    const result = await saver.afterSaving<Entry>(
      "POST",
      `/revisions/${revisions[chosen]?.version}/restore`,
      ({ version }) => ({ version }),
    );
    if (result.ok) {
      saver.replace(result.value);
      dialog.close();
      notify("Revision restored.");
    } else {
      showProblem(dialog, result.problem);
    }
  });
}

function describe(revision: Revision, current: boolean): HTMLButtonElement {
  const time = new Date(revision.savedAt).toLocaleString("en-GB", {
    dateStyle: "medium",
    timeStyle: "medium",
  });
  const notes = [
    revision.savedBy,
    current && "Current",
    revision.published && "Published",
    revision.autosave && "Autosave",
  ];
  return element(
    "button",
    "",
    element("span", "", time),
    element("small", "soft", notes.filter(Boolean).join(" · ")),
  );
}
