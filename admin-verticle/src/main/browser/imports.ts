/** Uploading an export, and following its import. */
import { call } from "./api";
import { find } from "./dom";
import { sendForm } from "./media/upload";
import { leave } from "./notice";
import { onSubmit, showProblem } from "./problems";

interface Run {
  id: string;
  status: "running" | "done" | "failed";
  percent: number;
}

const pollMs = 1000;

export function enhanceImportForm(form: HTMLFormElement): void {
  onSubmit(form, async () => {
    const fields = new FormData(form);
    for (const box of form.querySelectorAll<HTMLInputElement>("[type=checkbox]")) {
      fields.set(box.name, String(box.checked));
    }
    const bar = find<HTMLProgressElement>(form, "progress");
    bar.hidden = false;
    const result = await sendForm<Run>("/api/admin/imports", fields, bar);
    bar.hidden = true;
    if (result.ok) {
      leave(`/admin/imports/${result.value.id}`, undefined);
    } else {
      showProblem(form, result.problem)?.focus();
    }
  });
}

export function followImport(bar: HTMLProgressElement): void {
  setTimeout(async () => {
    const result = await call<Run>("GET", `/api/admin/imports/${bar.dataset.import}`);
    if (result.ok ? result.value.status !== "running" : !result.problem.retryable) {
      location.reload();
      return;
    }
    bar.value = result.ok ? result.value.percent : bar.value;
    followImport(bar);
  }, pollMs);
}
