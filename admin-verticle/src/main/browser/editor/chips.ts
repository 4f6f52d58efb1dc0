import { element } from "../dom";

/** A chosen item, with a button that takes it out unless it is the one that must stay. */
export function chip(name: string, remove: (() => void) | undefined): HTMLElement {
  const button = element("button", "", "×");
  button.ariaLabel = `Remove ${name}`;
  button.disabled = !remove;
  button.addEventListener("click", () => remove?.());
  return element("li", "", element("bdi", "", name), button);
}
