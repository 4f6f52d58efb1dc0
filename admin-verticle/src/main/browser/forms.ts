/**
 * Forms and buttons that write through the API. `data-api` holds the method and the path,
 * `data-then` the address to go to afterwards, and `data-done` what to say there.
 */
import { confirmed } from "./dialogs";
import { find } from "./dom";
import { leave } from "./notice";
import { onSubmit, showProblem } from "./problems";
import { callSignedIn } from "./session";
import { valuesOf } from "./values";

function send({ dataset }: HTMLElement, body?: object) {
  const [method = "POST", path = ""] = (dataset.api ?? "").split(" ");
  return callSignedIn(method, path, body);
}

/** `data-with` names another form whose fields go along. */
export function enhanceForm(form: HTMLFormElement): void {
  let unsaved = false;
  form.addEventListener("input", () => {
    unsaved = "warnUnsaved" in form.dataset;
  });
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

  onSubmit(form, async (button) => {
    const result = await send(form, {
      ...(form.dataset.with ? valuesOf(find(document, form.dataset.with)) : {}),
      ...valuesOf(form),
      ...(button?.name ? { [button.name]: button.value } : {}),
    });
    if (result.ok) {
      unsaved = false;
      leave(form.dataset.then, button?.dataset.done ?? form.dataset.done);
    } else {
      showProblem(form, result.problem)?.focus();
    }
  });
}

export function enhanceButton(button: HTMLButtonElement): void {
  button.addEventListener("click", async () => {
    const question = button.dataset.confirm;
    if (question && !(await confirmed(question, button.textContent.trim()))) {
      return;
    }
    button.disabled = true;
    const result = await send(button);
    if (result.ok) {
      leave(button.dataset.then, button.dataset.done);
    } else {
      button.disabled = false;
      showProblem(find(document, "#page-alert"), result.problem);
    }
  });
}
