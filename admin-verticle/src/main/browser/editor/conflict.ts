import { ask } from "../dialogs";
import { find } from "../dom";
import { compare } from "./diff";
import type { Fields } from "./entry";

/** Shows both versions, and gives the writer's choice: "mine", "theirs", or none yet. */
export function askAboutConflict(theirs: Fields, mine: Fields): Promise<string> {
  const dialog = find<HTMLDialogElement>(document, "#conflict");
  find(dialog, ".diff").replaceChildren(...compare(theirs, mine));
  return ask(dialog);
}
