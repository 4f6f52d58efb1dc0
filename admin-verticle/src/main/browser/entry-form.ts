/** The form that writes one entry. On any failure the typed text stays where it is. */

import { call, type Result } from "./api";
import { onSubmit } from "./forms";
import { showProblem } from "./problems";

interface Entry {
  id: string;
  version: number;
}

export function enhanceEntryForm(form: HTMLFormElement): void {
  const { entries = "", id, version } = form.dataset;
  const api = `/api${entries}`;
  let entry: Entry | undefined = id ? { id, version: Number(version) } : undefined;
  const changed = new Set<string>();

  /** Only what was touched, so that an untouched slug goes on following the title. */
  function changes(): object {
    const data = new FormData(form);
    const text = (name: string) => String(data.get(name));
    const tags = () =>
      text("tags")
        .split(",")
        .filter((tag) => tag.trim());
    return Object.fromEntries(
      [...changed].map((name) => [name, name === "tags" ? tags() : text(name)]),
    );
  }

  async function act(action: string): Promise<Result<unknown>> {
    if (action === "delete" && entry) {
      return call("DELETE", `${api}/${entry.id}`);
    }
    const saved = entry
      ? await call<Entry>("PATCH", `${api}/${entry.id}`, { ...changes(), version: entry.version })
      : await call<Entry>("POST", api, changes());
    if (!saved.ok) {
      return saved;
    }
    entry = saved.value;
    return action === "save" ? saved : call("POST", `${api}/${entry.id}/${action}`, {});
  }

  form.addEventListener("input", (event) => changed.add((event.target as HTMLInputElement).name));
  addEventListener("beforeunload", (event) => changed.size > 0 && event.preventDefault());
  onSubmit(form, async (action) => {
    if (action === "delete" && !confirm("Delete this entry for good?")) {
      return;
    }
    const result = await act(action);
    if (result.ok) {
      changed.clear();
      location.assign(action === "delete" ? entries : `${entries}/${entry?.id}`);
    } else {
      showProblem(form, result.problem)?.focus();
    }
  });
}
