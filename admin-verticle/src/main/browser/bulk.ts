/** Selecting rows of a list, for the actions that take many. */
import { find } from "./dom";

export function enhanceSelection(form: HTMLFormElement): void {
  const all = find<HTMLInputElement>(form, "[data-all]");
  const boxes = [...form.querySelectorAll<HTMLInputElement>("[name=ids]")];

  function show(): void {
    const count = boxes.filter((box) => box.checked).length;
    all.checked = count === boxes.length;
    all.indeterminate = count > 0 && !all.checked;
    find(form, "[data-count]").textContent = count ? `${count} selected` : "Select all";
    find(form, "[data-selected]").hidden = count === 0;
  }

  form.addEventListener("change", ({ target }) => {
    for (const box of target === all ? boxes : []) {
      box.checked = all.checked;
    }
    show();
  });
  // Enter on a box would press the first button, which publishes.
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement) {
      event.preventDefault();
    }
  });
  addEventListener("pageshow", show);
}
