/** Opens the controls of the card that the cursor is in, and has the keys that all cards share. */
import { type Editor, Extension } from "@tiptap/core";
import type { Node as EditorNode } from "@tiptap/pm/model";
import { NodeSelection, Plugin, Selection } from "@tiptap/pm/state";
import type { EditorView } from "@tiptap/pm/view";
import { continueAfter } from "../visual/positions";
import { viewOf } from "./card-view";
import { inCaption } from "./text-only";

/** The position of the innermost one. */
function activeAt(view: EditorView): number | undefined {
  const { selection } = view.state;
  const { $from, to } = selection;
  const around = Array.from({ length: $from.depth }, (_, up) => $from.depth - up)
    .filter((depth) => to < $from.after(depth))
    .map((depth) => $from.before(depth));
  return [...(selection instanceof NodeSelection ? [selection.from] : []), ...around].find(
    (position) => viewOf(view.nodeDOM(position)),
  );
}

function activeCard(view: EditorView): ReturnType<typeof viewOf> {
  const position = activeAt(view);
  return position === undefined ? undefined : viewOf(view.nodeDOM(position));
}

function toControls({ view }: Editor): boolean {
  const card = activeCard(view);
  card?.focusControls();
  return card !== undefined;
}

function leave(editor: Editor): boolean {
  const position = activeAt(editor.view);
  if (position !== undefined) {
    continueAfter(editor, position);
  }
  return position !== undefined;
}

/** Whether joining text to it would delete it or run into its parts. */
const isSolid = (node: EditorNode | null) =>
  Boolean(node && (node.isAtom || /^(?:toggle|captioned)$/.test(node.type.name)));

/** At a card's edge, the first press of a deleting key selects the card, and the second deletes it. */
function selectBeforeDeleting(editor: Editor, direction: 1 | -1): boolean {
  const { doc, selection } = editor.state;
  const { $from } = selection;
  const { parent } = $from;
  const edge = direction < 0 ? 0 : parent.content.size;
  if (!selection.empty || !parent.isTextblock || $from.parentOffset !== edge) {
    return false;
  }
  const around = activeAt(editor.view);
  if (direction < 0 && around !== undefined) {
    const isFirst = Selection.near(doc.resolve(around + 1)).from === $from.pos;
    if (inCaption($from) || (isFirst && isSolid(doc.nodeAt(around)))) {
      return editor.commands.setNodeSelection(around);
    }
  }
  const gap = doc.resolve(direction < 0 ? $from.before() : $from.after());
  const neighbour = direction < 0 ? gap.nodeBefore : gap.nodeAfter;
  if (gap.nodeBefore?.type.name === "summary" && parent.content.size > 0) {
    // A toggle's heading and its text do not join.
    return true;
  }
  return (
    parent.content.size > 0 &&
    isSolid(neighbour) &&
    editor.commands.setNodeSelection(gap.pos - (direction < 0 ? (neighbour?.nodeSize ?? 0) : 0))
  );
}

const deletingKeys = (direction: 1 | -1, keys: string[]) =>
  Object.fromEntries(
    keys.map((key) => [
      key,
      ({ editor }: { editor: Editor }) => selectBeforeDeleting(editor, direction),
    ]),
  );

function followSelection(view: EditorView) {
  let open: ReturnType<typeof viewOf>;
  let pointerDown = false;
  const update = () => {
    // Controls that came or went in the middle of a click would move the text under the pointer.
    if (pointerDown || !view.dom.contains(document.activeElement)) {
      return;
    }
    const card = activeCard(view);
    if (card !== open) {
      open?.close();
      card?.open();
      open = card;
    }
  };
  view.dom.addEventListener("focusin", update);
  view.dom.addEventListener("pointerdown", () => {
    pointerDown = true;
  });
  for (const end of ["pointerup", "pointercancel"]) {
    addEventListener(end, () => {
      pointerDown = false;
      setTimeout(update);
    });
  }
  return { update };
}

export const ActiveCard = Extension.create({
  name: "activeCard",
  // Its keys come before those that split and join blocks.
  priority: 150,

  addKeyboardShortcuts: () => ({
    "Alt-Enter": ({ editor }) => toControls(editor),
    Tab: ({ editor }) =>
      !editor.isActive("listItem") && !editor.isActive("table") && toControls(editor),
    Escape: ({ editor }) => leave(editor),
    Enter: ({ editor }) =>
      editor.state.selection instanceof NodeSelection
        ? toControls(editor)
        : inCaption(editor.state.selection.$from) && leave(editor),
    ...deletingKeys(-1, ["Backspace", "Mod-Backspace", "Shift-Backspace", "Alt-Backspace"]),
    ...deletingKeys(1, ["Delete", "Mod-Delete", "Alt-Delete"]),
  }),

  addProseMirrorPlugins() {
    const { editor } = this;
    const keepSelectedCard = (view: EditorView, event: KeyboardEvent) => {
      const { selection } = view.state;
      const isText =
        (event.key.length === 1 && !event.ctrlKey && !event.metaKey) || event.key === "Process";
      if (isText && selection instanceof NodeSelection && selection.node.isBlock) {
        continueAfter(editor, selection.from, true);
      }
      return false;
    };
    return [new Plugin({ view: followSelection, props: { handleKeyDown: keepSelectedCard } })];
  },
});
