/** A list in a form whose rows can be added, moved and removed. */
import { find } from "./dom";

export function enhanceRows(section: HTMLElement): void {
  const list = find(section, "ol");

  function number(): void {
    [...list.children].forEach((row, index) => {
      for (const field of row.querySelectorAll<HTMLInputElement>("[data-name]")) {
        field.name = `${section.dataset.rows}.${index}.${field.dataset.name}`;
      }
    });
  }

  section.addEventListener("click", ({ target }) => {
    const button = (target as Element).closest<HTMLElement>("[data-row]");
    const row = button?.closest("li");
    // The neighbour is what moves, so the button keeps the focus.
    switch (button?.dataset.row) {
      case "add":
        list.append(find<HTMLTemplateElement>(section, "template").content.cloneNode(true));
        find(list, "li:last-child input").focus();
        break;
      case "up":
        row?.after(row.previousElementSibling ?? "");
        break;
      case "down":
        row?.before(row.nextElementSibling ?? "");
        break;
      case "remove":
        row?.remove();
        find(section, "[data-row=add]").focus();
        break;
      default:
        return;
    }
    number();
    section.dispatchEvent(new Event("input", { bubbles: true }));
  });
  number();
}
