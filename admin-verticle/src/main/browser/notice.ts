/** A line that says what was done, and goes away by itself. */
import { debounced, find } from "./dom";

const key = "broadsheet:notice";
const clearSoon = debounced(6000, () => find(document, "#notice").replaceChildren());

export function notify(...message: (Node | string)[]): void {
  find(document, "#notice").replaceChildren(...message);
  clearSoon();
}

/** Goes to the address, or reloads without one, and shows the message there. */
export function leave(address: string | undefined, message: string | undefined): void {
  if (message) {
    sessionStorage.setItem(key, message);
  }
  if (address) {
    location.assign(address);
  } else {
    location.reload();
  }
}

export function showLeftNotice(): void {
  const message = sessionStorage.getItem(key);
  sessionStorage.removeItem(key);
  if (message) {
    notify(message);
  }
}
