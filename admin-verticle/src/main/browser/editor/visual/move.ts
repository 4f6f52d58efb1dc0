/** Moving a block past its neighbours. */
import { type Editor, Extension } from "@tiptap/core";
import { NodeSelection, Selection, TextSelection } from "@tiptap/pm/state";
import { find } from "../../dom";

/** Moves the block at `from` to the gap at `to`. A cursor inside it goes along. */
export function moveBlock({ state, view }: Editor, from: number, to: number): void {
  const block = state.doc.nodeAt(from);
  if (!block || (to >= from && to <= from + block.nodeSize)) {
    return;
  }
  const { selection, tr } = state;
  const landed = to > from ? to - block.nodeSize : to;
  tr.insert(to, block);
  const old = tr.mapping.map(from);
  tr.delete(old, old + block.nodeSize);
  const shift = landed - from;
  if (selection.from >= from && selection.to <= from + block.nodeSize) {
    tr.setSelection(
      selection instanceof NodeSelection
        ? NodeSelection.create(tr.doc, selection.from + shift)
        : TextSelection.between(
            tr.doc.resolve(selection.anchor + shift),
            tr.doc.resolve(selection.head + shift),
          ),
    );
  } else {
    tr.setSelection(Selection.near(tr.doc.resolve(landed)));
  }
  view.dispatch(tr.scrollIntoView());
  view.focus();
}

/** An item moves within its list, and anything else among the blocks of the text. */
export function moveByOne(editor: Editor, direction: 1 | -1): boolean {
  const { $from } = editor.state.selection;
  let depth = $from.depth;
  while (depth > 1 && $from.node(depth).type.name !== "listItem") {
    depth--;
  }
  const at = editor.state.doc.resolve(depth === 0 ? $from.pos : $from.before(depth));
  const block = at.nodeAfter;
  const neighbour = at.parent.maybeChild(at.index() + direction);
  if (block && neighbour && ![block, neighbour].some(({ type }) => type.name === "notes")) {
    moveBlock(
      editor,
      at.pos,
      direction < 0 ? at.pos - neighbour.nodeSize : at.pos + block.nodeSize + neighbour.nodeSize,
    );
    find(document, "#moved").textContent = `Moved to place ${at.index() + direction + 1}`;
  }
  return true;
}

export const MoveKeys = Extension.create({
  name: "moveKeys",
  addKeyboardShortcuts: () => ({
    "Alt-ArrowUp": ({ editor }) => moveByOne(editor, -1),
    "Alt-ArrowDown": ({ editor }) => moveByOne(editor, 1),
  }),
});
