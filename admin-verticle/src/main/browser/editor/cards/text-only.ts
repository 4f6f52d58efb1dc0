/** Captions and footnotes hold only text. This keeps commands for blocks from taking them apart. */
import { type Editor, Extension } from "@tiptap/core";
import { type Node as EditorNode, Fragment, type ResolvedPos, Slice } from "@tiptap/pm/model";
import { type EditorState, Plugin, type Transaction } from "@tiptap/pm/state";
import { ReplaceAroundStep, ReplaceStep } from "@tiptap/pm/transform";
import type { EditorView } from "@tiptap/pm/view";
import { inNote, insertBlocks } from "../visual/positions";

/** A figure's caption, whether the figure is one node or has other blocks. */
const isCaption = (node: EditorNode | null | undefined) =>
  Boolean(node?.isTextblock && node.type.spec.isolating);

export const inCaption = ({ parent }: ResolvedPos): boolean => isCaption(parent);

const takesOnlyText = (at: ResolvedPos): boolean => inCaption(at) || inNote(at);

/** To ProseMirror, a picture with its caption is a block of text like any other. */
function retypesCard(tr: Transaction): boolean {
  return tr.steps.some((step, index) => {
    if (!(step instanceof ReplaceAroundStep) || step.gapFrom !== step.from + 1) {
      return false;
    }
    const node = tr.docs[index]?.nodeAt(step.from);
    return isCaption(node) && step.slice.content.firstChild?.type !== node?.type;
  });
}

function addsBlockFromNote(tr: Transaction, { doc, selection }: EditorState): boolean {
  return (
    inNote(selection.$from) &&
    tr.doc.childCount > doc.childCount &&
    tr.steps.every((step) => step instanceof ReplaceStep && step.from > selection.$from.before(1))
  );
}

/** Else a shortcut for a block would swallow the key, and do nothing. */
function typeShortcutAsText(view: EditorView, from: number, to: number, text: string): boolean {
  const at = view.state.doc.resolve(from);
  const isShortcut =
    takesOnlyText(at) &&
    /^(?:#+ |> |(?:```|~~~)\S* |---|___ |\*\*\* )$/.test(
      at.parent.textBetween(0, at.parentOffset, "", "\ufffc") + text,
    );
  if (isShortcut) {
    view.dispatch(view.state.tr.insertText(text, from, to));
  }
  return isShortcut;
}

/** The text of the pasted blocks goes where the cursor is, and their cards into the body. */
function pasteBlocks(editor: Editor, { content, openStart }: Slice): boolean {
  const { state, schema, view } = editor;
  const { $from } = state.selection;
  const isOneLine = content.childCount === 1 && content.firstChild?.isTextblock && openStart > 0;
  if (!takesOnlyText($from) || !content.firstChild?.isBlock || isOneLine) {
    return false;
  }
  const lines: Fragment[] = [];
  const cards: EditorNode[] = [];
  content.descendants((node) => {
    if (node.isLeaf || (isCaption(node) && node.type.spec.group === "block")) {
      cards.push(node);
    } else if (node.isTextblock) {
      lines.push(node.content);
    }
    return !node.isTextblock;
  });
  const lineBreak = Fragment.from(schema.node("hardBreak"));
  const paragraphs = inNote($from)
    ? lines
    : [
        lines.reduce(
          (all, line) => (all.size ? all.append(lineBreak) : all).append(line),
          Fragment.empty,
        ),
      ];
  if (lines.length > 0) {
    const text = Fragment.from(paragraphs.map((line) => schema.node("paragraph", null, line)));
    view.dispatch(state.tr.replaceSelection(new Slice(text, 1, 1)).scrollIntoView());
  }
  if (cards.length > 0) {
    insertBlocks(editor, editor.state.selection.to, Fragment.from(cards));
  }
  return true;
}

export const TextOnly = Extension.create({
  name: "textOnly",
  // It sees typed text before the shortcuts do.
  priority: 200,
  addProseMirrorPlugins() {
    const { editor } = this;
    return [
      new Plugin({
        filterTransaction: (tr, state) =>
          !tr.docChanged ||
          Boolean(tr.getMeta("history$")) ||
          !(retypesCard(tr) || addsBlockFromNote(tr, state)),
        props: {
          handleTextInput: typeShortcutAsText,
          handlePaste: (_view, _event, slice) => pasteBlocks(editor, slice),
        },
      }),
    ];
  },
});
