/**
 * Sends a form to the API as JSON. `data-api` holds the method and the path, and `data-then` the
 * address to go to afterwards.
 */

import { call } from "./api";
import { clearProblem, showProblem } from "./problems";

export function enhanceForm(form: HTMLFormElement): void {
  onSubmit(form, async () => {
    const [method = "POST", path = ""] = (form.dataset.api ?? "").split(" ");
    const result = await call(method, path, Object.fromEntries(new FormData(form)));
    if (result.ok) {
      location.assign(form.dataset.then ?? location.href);
    } else {
      showProblem(form, result.problem)?.focus();
    }
  });
}

/** Runs the action in place of the browser's own submit, one at a time. */
export function onSubmit(form: HTMLFormElement, action: (button: string) => Promise<void>): void {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (form.ariaBusy === "true") {
      return;
    }
    form.ariaBusy = "true";
    clearProblem(form);
    try {
      await action(event.submitter?.getAttribute("value") ?? "");
    } finally {
      form.ariaBusy = null;
    }
  });
}
