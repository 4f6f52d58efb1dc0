/** Keeps unsaved text in the browser, so that it outlives a closed tab or a crash. */
import { find, throttled } from "../dom";
import { type Fields, withChanges } from "./entry";
import type { EntryForm } from "./form";
import type { Saver } from "./saver";

interface Unsaved {
  /** The entry's path in the API, or its type's if it was never saved. */
  path: string;
  version: number | undefined;
  time: number;
  changes: Partial<Fields>;
}

const prefix = "broadsheet:unsaved:";
const keptMs = 30 * 24 * 3600 * 1000;

export class Recovery {
  /** Each tab has its own, so that a save in one does not clear what another has not saved. */
  private readonly key = prefix + crypto.getRandomValues(new Uint32Array(2)).join("-");
  readonly note = throttled(300, () => this.store());

  constructor(
    private readonly saver: Saver,
    private readonly form: EntryForm,
  ) {
    addEventListener("pagehide", () => this.store());
  }

  /** Offers the newest text that was left unsaved, if there is any. */
  offer(banner: HTMLElement): void {
    const [key, unsaved] = this.left().sort(([, a], [, b]) => b.time - a.time)[0] ?? [];
    banner.hidden = !unsaved;
    if (!key || !unsaved) {
      return;
    }
    const time = new Date(unsaved.time).toLocaleString("en-GB", {
      dateStyle: "medium",
      timeStyle: "short",
    });
    const since =
      unsaved.version === this.saver.entry?.version
        ? ""
        : " The entry has been saved since; that version stays in the history.";
    find(banner, "span").textContent =
      `This browser has text from ${time} that was not saved.${since}`;
    banner.onclick = ({ target }) => {
      const choice = (target as HTMLButtonElement).value;
      if (choice === "restore") {
        this.form.load(withChanges(this.form.read(), unsaved.changes));
        this.store();
        void this.saver.save();
      }
      if (choice) {
        localStorage.removeItem(key);
        this.offer(banner);
      }
    };
  }

  /** Also clears away what is old, and what was saved after all. */
  private left(): [string, Unsaved][] {
    const current = this.form.read();
    const found: [string, Unsaved][] = [];
    for (const key of Object.keys(localStorage).filter(
      (it) => it.startsWith(prefix) && it !== this.key,
    )) {
      const unsaved: Unsaved = JSON.parse(localStorage.getItem(key) ?? "{}");
      const here = unsaved.path === this.saver.path;
      const saved =
        here && JSON.stringify(withChanges(current, unsaved.changes)) === JSON.stringify(current);
      if (saved || Date.now() - unsaved.time > keptMs) {
        localStorage.removeItem(key);
      } else if (here) {
        found.push([key, unsaved]);
      }
    }
    return found;
  }

  private store(): void {
    const { path, entry } = this.saver;
    const unsaved: Unsaved = {
      path,
      version: entry?.version,
      time: Date.now(),
      changes: this.saver.changes(),
    };
    try {
      if (Object.keys(unsaved.changes).length > 0) {
        localStorage.setItem(this.key, JSON.stringify(unsaved));
      } else {
        localStorage.removeItem(this.key);
      }
    } catch {
      // The storage is full. Saving to the server, and the warning on leaving, still work.
    }
  }
}
