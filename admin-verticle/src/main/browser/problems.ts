/** Shows a problem in a form: each issue beside its field, and the whole in the form's alert. */

import type { Issue, Problem } from "./api";
import { element, find } from "./dom";

let messages = 0;

const described = (field: Element) => field.getAttribute("aria-describedby") ?? "";

export function clearProblem(form: HTMLElement): void {
  for (const field of form.querySelectorAll("[aria-invalid]")) {
    field.removeAttribute("aria-invalid");
    field.setAttribute(
      "aria-describedby",
      described(field)
        .replace(/field-error-\d+/g, "")
        .trim(),
    );
  }
  for (const message of form.querySelectorAll(".field-error")) {
    message.remove();
  }
  form.querySelector("[role=alert]")?.replaceChildren();
}

/** Returns the first field that is at fault, for the caller to focus. */
export function showProblem(form: HTMLElement, problem: Problem): HTMLElement | undefined {
  clearProblem(form);
  // Some problems only say that another field is needed.
  const needed = form.querySelector<HTMLElement>(
    `[data-needed-after="${CSS.escape(problem.code)}"][hidden]`,
  );
  if (needed) {
    needed.hidden = false;
    return find(needed, "input");
  }
  const fields = (problem.issues ?? []).map((issue) => mark(form, issue));
  const allMarked = fields.length > 0 && fields.every(Boolean);
  const reference = [problem.code, problem.requestId && `Request ${problem.requestId}`];
  find(form, "[role=alert]").append(
    element("span", "", allMarked ? "Please correct the marked fields." : problem.detail),
    element("small", "", reference.filter(Boolean).join(" · ")),
  );
  find(form, "[role=alert]").scrollIntoView({ block: "nearest" });
  return fields.find(Boolean);
}

function mark(form: HTMLElement, issue: Issue): HTMLElement | undefined {
  const named = (name = "") => form.querySelector<HTMLElement>(`[name="${CSS.escape(name)}"]`);
  const field = named(issue.path) ?? named(issue.path.split(".")[0]);
  if (!field || field.matches("[type=hidden]")) {
    return undefined;
  }
  const message = element("p", "field-error", `This ${issue.message}.`);
  message.id = `field-error-${++messages}`;
  field.setAttribute("aria-invalid", "true");
  field.setAttribute("aria-describedby", `${message.id} ${described(field)}`);
  field.after(message);
  return field;
}

/** Runs the action in place of the browser's own submit, one at a time, on a form free of old errors. */
export function onSubmit(
  form: HTMLFormElement,
  action: (button: HTMLButtonElement | null) => Promise<void>,
): void {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (form.ariaBusy === "true") {
      return;
    }
    form.ariaBusy = "true";
    clearProblem(form);
    try {
      await action(event.submitter as HTMLButtonElement | null);
    } finally {
      form.ariaBusy = null;
    }
  });
}
