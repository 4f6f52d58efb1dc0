/** Signing in again without leaving the page, so that nothing typed is lost. */
import { call, type Result } from "./api";
import { ask, fill } from "./dialogs";
import { find } from "./dom";
import { onSubmit, showProblem } from "./problems";
import { valuesOf } from "./values";

const dialog = document.querySelector<HTMLDialogElement>("#sign-in");
let asking: Promise<string> | undefined;

if (dialog) {
  const form = find<HTMLFormElement>(dialog, "form");
  onSubmit(form, async () => {
    const result = await call("POST", "/api/login", valuesOf(form));
    if (result.ok) {
      form.reset();
      dialog.close("signed in");
    } else {
      showProblem(form, result.problem)?.focus();
    }
  });
}

export function hasEnded(result: Result<unknown>): boolean {
  return !result.ok && result.problem.code === "UNAUTHENTICATED";
}

export async function signInAgain(): Promise<boolean> {
  if (dialog && !dialog.open) {
    fill(dialog, {});
    asking = ask(dialog);
  }
  return Boolean(await asking);
}

/** As `call`. If the session has ended, it asks for the password and then tries again. */
export async function callSignedIn<T>(
  method: string,
  path: string,
  body?: object,
): Promise<Result<T>> {
  const result = await call<T>(method, path, body);
  return hasEnded(result) && (await signInAgain()) ? call(method, path, body) : result;
}
