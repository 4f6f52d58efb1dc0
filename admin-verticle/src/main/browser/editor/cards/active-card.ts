/** Opens the controls of the card that the cursor is in, and has the keys that all cards share. */
import { type Editor, Extension } from "@tiptap/core";
import { NodeSelection, Plugin } from "@tiptap/pm/state";
import type { EditorView } from "@tiptap/pm/view";
import { continueAfter } from "../visual/positions";
import { viewOf } from "./card-view";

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

/** A figure's caption, whether the figure is one node or has other blocks. */
const inCaption = ({ state }: Editor) =>
  state.selection.$from.parent.isTextblock &&
  Boolean(state.selection.$from.parent.type.spec.isolating);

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
        : inCaption(editor) && leave(editor),
    // The first press selects the figure, and the second deletes it.
    Backspace: ({ editor }) => {
      const { $from, empty } = editor.state.selection;
      const position = activeAt(editor.view);
      return (
        empty &&
        inCaption(editor) &&
        $from.parentOffset === 0 &&
        position !== undefined &&
        editor.commands.setNodeSelection(position)
      );
    },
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
