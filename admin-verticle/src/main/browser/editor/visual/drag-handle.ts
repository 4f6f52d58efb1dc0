/** The grip beside a block, by which it is dragged to another place. */
import type { Editor } from "@tiptap/core";
import { NodeSelection } from "@tiptap/pm/state";
import { element } from "../../dom";
import { moveBlock } from "./move";
import { selectNode } from "./positions";

/** How near the window's edge a drag makes the page scroll. */
const edge = 110;

interface Block {
  position: number;
  size: number;
  box: DOMRect;
}

/** The top-level block at that height in the window, or the nearest. The footnotes stay last. */
function blockAt({ state, view }: Editor, y: number): Block | undefined {
  const places: [number, number][] = [];
  state.doc.forEach((node, position) => {
    if (node.type.name !== "notes") {
      places.push([position, node.nodeSize]);
    }
  });
  const at = (index: number): Block | undefined => {
    const [position, size] = places[index] ?? [];
    return position === undefined || size === undefined
      ? undefined
      : { position, size, box: (view.nodeDOM(position) as HTMLElement).getBoundingClientRect() };
  };
  let [low, high] = [0, places.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = (at(middle)?.box.bottom ?? 0) < y ? [middle + 1, high] : [low, middle];
  }
  return at(low);
}

export function enhanceDragging(sheet: HTMLElement, editor: Editor): void {
  const grip = Object.assign(element("div", "grip"), {
    hidden: true,
    title: "Drag to move, or press Alt-↑ and Alt-↓",
  });
  const line = Object.assign(element("div", "drop-line"), { hidden: true });
  sheet.append(grip, line);
  const inSheet = (y: number) => `${y - sheet.getBoundingClientRect().top}px`;
  let held: Block | undefined;
  let pointer: number | undefined;
  let gap: number | undefined;

  function aim(): void {
    const block = pointer === undefined ? undefined : blockAt(editor, pointer);
    if (!block || pointer === undefined) {
      return;
    }
    const after = pointer > block.box.top + block.box.height / 2;
    gap = block.position + (after ? block.size : 0);
    line.hidden = false;
    line.style.top = inSheet(after ? block.box.bottom + 6 : block.box.top - 8);
    scrollBy(0, (Math.max(0, pointer - innerHeight + edge) - Math.max(0, edge - pointer)) / 4);
    requestAnimationFrame(aim);
  }

  function drop(wanted: boolean): void {
    const node = wanted && held && editor.state.doc.nodeAt(held.position);
    if (wanted && held && gap !== undefined) {
      moveBlock(editor, held.position, gap);
    } else if (wanted && held && node && NodeSelection.isSelectable(node)) {
      selectNode(editor, held.position);
    }
    held = pointer = gap = undefined;
    grip.hidden = line.hidden = true;
  }

  sheet.addEventListener("pointermove", (event) => {
    if (!grip.hasPointerCapture(event.pointerId) && event.buttons === 0) {
      held = blockAt(editor, event.clientY);
      grip.hidden = !held;
      grip.style.top = inSheet(held?.box.top ?? 0);
    }
  });
  sheet.addEventListener("pointerleave", () => pointer === undefined && drop(false));
  grip.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    grip.setPointerCapture(event.pointerId);
  });
  grip.addEventListener("pointermove", (event) => {
    if (held && grip.hasPointerCapture(event.pointerId)) {
      const begins = pointer === undefined;
      pointer = event.clientY;
      if (begins) {
        aim();
      }
    }
  });
  grip.addEventListener("pointerup", () => drop(true));
  grip.addEventListener("pointercancel", () => drop(false));
  addEventListener("keydown", ({ key }) => key === "Escape" && held && drop(false));
  // The block's position no longer holds.
  editor.on("update", () => held && drop(false));
}
