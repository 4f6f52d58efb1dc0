/** Shows the tools for text beside the selection. */
import type { Editor } from "@tiptap/core";
import { TextSelection } from "@tiptap/pm/state";
import { floatBeside } from "./floating";

export function enhanceBubble(bubble: HTMLElement, editor: Editor): void {
  let selecting = false;

  function place(): void {
    const { selection } = editor.state;
    const focused = editor.view.hasFocus() || bubble.contains(document.activeElement);
    bubble.hidden =
      selecting ||
      !focused ||
      selection.empty ||
      !(selection instanceof TextSelection) ||
      Boolean(selection.$from.parent.type.spec.code);
    if (!bubble.hidden) {
      const start = editor.view.coordsAtPos(selection.from);
      const end = editor.view.coordsAtPos(selection.to, -1);
      const left = (start.left + end.left - bubble.offsetWidth) / 2;
      // A phone has its own menu above the selection.
      const side = matchMedia("(pointer: coarse)").matches ? "below" : "above";
      floatBeside(bubble, { left, top: start.top, bottom: end.bottom }, side);
    }
  }

  // On losing the focus the editor also sends a transaction, before another element has it.
  editor.on("transaction", ({ transaction }) => !transaction.getMeta("blur") && place());
  editor.view.dom.addEventListener("mousedown", () => {
    selecting = true;
  });
  for (const end of ["mouseup", "dragend"]) {
    addEventListener(end, () => {
      selecting = false;
      setTimeout(place);
    });
  }
  addEventListener("focusin", place);
  addEventListener("scroll", () => !bubble.hidden && place(), { passive: true });
}
