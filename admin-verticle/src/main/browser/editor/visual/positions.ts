/** Placing blocks and the cursor in the document. */
import type { Editor, EditorEvents } from "@tiptap/core";
import type { Node as EditorNode, Fragment, ResolvedPos } from "@tiptap/pm/model";
import { NodeSelection, Selection, TextSelection } from "@tiptap/pm/state";

export const inNote = (at: ResolvedPos): boolean =>
  at.depth > 1 && at.node(1).type.name === "notes";

/** Puts the cursor at the start of the node's text. */
export function startIn({ state, view }: Editor, position: number): void {
  view.dispatch(
    state.tr.setSelection(Selection.near(state.doc.resolve(position + 1))).scrollIntoView(),
  );
  view.focus();
}

/** As `startIn`, but a cursor that is inside the node stays where it is. */
export function enterAt(editor: Editor, position: number): void {
  const { selection, doc } = editor.state;
  if (
    selection.from > position &&
    selection.to < position + (doc.nodeAt(position)?.nodeSize ?? 0)
  ) {
    editor.view.focus();
  } else {
    startIn(editor, position);
  }
}

/** Puts the cursor after the node. A paragraph is added if none follows, or if a new one is wanted. */
export function continueAfter({ state, view }: Editor, position: number, fresh = false): void {
  const { tr, doc, schema } = state;
  const node = doc.nodeAt(position);
  const paragraph = schema.node("paragraph");
  let after = doc.resolve(position + (node?.nodeSize ?? 0));
  if (!node?.isInline) {
    while (
      after.depth > 0 &&
      !after.parent.canReplaceWith(after.index(), after.index(), paragraph.type)
    ) {
      after = doc.resolve(after.after());
    }
    const next = after.nodeAfter;
    if (next?.type !== paragraph.type || (fresh && next.content.size > 0)) {
      tr.insert(after.pos, paragraph);
    }
  }
  view.dispatch(
    tr
      .setSelection(TextSelection.create(tr.doc, after.pos + (node?.isInline ? 0 : 1)))
      .scrollIntoView(),
  );
  view.focus();
}

/** After the block at the position, or in its place if that is an empty paragraph. Gives where they begin. */
export function insertBlocks(editor: Editor, position: number, blocks: Fragment): number {
  const { doc, tr } = editor.state;
  const at = doc.resolve(Math.min(position, doc.content.size));
  let [from, to] = [at.pos, at.pos];
  for (let depth = at.depth; depth > 0; depth--) {
    const index = at.index(depth - 1);
    const block = at.node(depth);
    const replaces =
      block.type.name === "paragraph" &&
      block.content.size === 0 &&
      at.node(depth - 1).canReplace(index, index + 1, blocks);
    to = at.after(depth);
    from = replaces ? at.before(depth) : to;
    if (replaces || at.node(depth - 1).canReplace(index + 1, index + 1, blocks)) {
      break;
    }
  }
  if (at.depth > 0 && at.node(1).type.name === "notes" && from >= at.after(1)) {
    // The footnotes stay last.
    from = to = at.before(1);
  }
  editor.view.dispatch(tr.replaceWith(from, to, blocks));
  return from;
}

export function selectNode({ state, view }: Editor, position: number): void {
  view.dispatch(state.tr.setSelection(NodeSelection.create(state.doc, position)).scrollIntoView());
  view.focus();
}

/** Typing goes on during the work, so the position moves along with the text. */
export async function following<T>(
  editor: Editor,
  start: number,
  work: Promise<T>,
): Promise<[number, T]> {
  let position = start;
  const follow = ({ transaction, appendedTransactions }: EditorEvents["transaction"]) => {
    for (const { mapping } of [transaction, ...appendedTransactions]) {
      position = mapping.map(position, -1);
    }
  };
  editor.on("transaction", follow);
  const result = await work;
  editor.off("transaction", follow);
  return [position, result];
}

/** The nodes of that type, each with its position, in the order of the text. */
export function allOfType(doc: EditorNode, type: string): { node: EditorNode; position: number }[] {
  const found: { node: EditorNode; position: number }[] = [];
  doc.descendants((node, position) => {
    if (node.type.name === type) {
      found.push({ node, position });
    }
  });
  return found;
}
