/** Keeps the notes in the order of their marks. A note comes, goes and is copied with its mark. */
import {
  DOMParser,
  DOMSerializer,
  type Node as EditorNode,
  Fragment,
  type Schema,
  Slice,
} from "@tiptap/pm/model";
import { type EditorState, Plugin, Selection, type Transaction } from "@tiptap/pm/state";
import { inert, parse, serialise } from "../inert-html";
import { allOfType, inNote } from "../visual/positions";

const notesOf = (doc: EditorNode) =>
  new Map<string, EditorNode>(allOfType(doc, "note").map(({ node }) => [node.attrs.id, node]));

/** Looks only at what differs, so that typing elsewhere costs nothing. */
function touchesNotes(before: EditorNode, after: EditorNode): boolean {
  const start = before.content.findDiffStart(after.content);
  const end = before.content.findDiffEnd(after.content);
  let found = false;
  const search = (doc: EditorNode, to: number) =>
    doc.nodesBetween(Math.min(start ?? 0, to), Math.max(start ?? 0, to), ({ type }) => {
      found ||= type.name === "noteMark" || type.name === "note";
    });
  if (start !== null && end) {
    search(before, end.a);
    search(after, end.b);
  }
  return found;
}

function newNote(schema: Schema, id: string, html: string): EditorNode {
  const paragraphs: EditorNode[] = [];
  DOMParser.fromSchema(schema)
    .parse(parse(html))
    .descendants((node) => {
      if (node.isTextblock) {
        paragraphs.push(schema.node("paragraph", null, node.content));
      }
    });
  return schema.node(
    "note",
    { id, back: `#${id}-mark` },
    paragraphs.length > 0 ? paragraphs : schema.node("paragraph"),
  );
}

/** Gives each new or pasted mark a note of its own, and takes out the marks whose note was deleted. */
function settleMarks(
  tr: Transaction,
  notes: Map<string, EditorNode>,
  notesBefore: Map<string, EditorNode>,
): void {
  const marks = allOfType(tr.doc, "noteMark");
  const taken = new Set([
    ...notes.keys(),
    ...notesBefore.keys(),
    ...marks.map(({ node }) => node.attrs.note),
  ]);
  let number = 0;
  for (const { node, position } of marks) {
    const at = tr.mapping.map(position);
    if (node.attrs.carried !== null) {
      do {
        number++;
      } while (taken.has(`note-${number}`));
      const id = `note-${number}`;
      notes.set(id, newNote(node.type.schema, id, node.attrs.carried));
      tr.setNodeMarkup(at, null, { note: id, anchor: `${id}-mark` });
    } else if (notesBefore.has(node.attrs.note) && !notes.has(node.attrs.note)) {
      tr.delete(at, at + 1);
    }
  }
}

const marksIn = (node: EditorNode | undefined): string[] =>
  node ? allOfType(node, "noteMark").map((mark) => mark.node.attrs.note) : [];

/** The notes of the text's marks come first, and those of marks in other notes last. */
function wantedOrder(
  before: EditorNode,
  doc: EditorNode,
  notes: Map<string, EditorNode>,
): string[] {
  const everMarked = new Set([...marksIn(before), ...marksIn(doc)]);
  const order = new Set([
    ...doc.children.filter((block) => block.type.name !== "notes").flatMap(marksIn),
    // A note that never had a mark here may have one in an HTML block.
    ...[...notes.keys()].filter((id) => id && !everMarked.has(id)),
  ]);
  for (const id of order) {
    for (const inner of marksIn(notes.get(id))) {
      order.add(inner);
    }
  }
  return [...order].filter((id) => notes.has(id));
}

/** A cursor in a note stays in that note. */
function replaceLists(tr: Transaction, wanted: EditorNode[]): void {
  const { $head } = tr.selection;
  const id = inNote($head) && $head.node(2).attrs.id;
  for (const { node, position } of allOfType(tr.doc, "notes").reverse()) {
    tr.delete(position, position + node.nodeSize);
  }
  tr.insert(
    tr.doc.content.size,
    wanted.length > 0 ? tr.doc.type.schema.node("notes", null, wanted) : [],
  );
  const note = allOfType(tr.doc, "note").find(({ node }) => node.attrs.id === id);
  if (note) {
    tr.setSelection(Selection.near(tr.doc.resolve(note.position + $head.pos - $head.before(2))));
  }
}

function arrange(before: EditorNode, { tr }: EditorState): Transaction | null {
  const notes = notesOf(tr.doc);
  settleMarks(tr, notes, notesOf(before));
  // A change to a mark inside a note changes that note.
  const current = () => new Map([...notes, ...notesOf(tr.doc)]);
  const order = wantedOrder(before, tr.doc, current());
  for (const { node, position } of allOfType(tr.doc, "noteMark")) {
    const number = order.indexOf(node.attrs.note) + 1;
    if (number > 0 && node.attrs.label !== String(number)) {
      tr.setNodeAttribute(position, "label", String(number));
    }
  }
  const lists = allOfType(tr.doc, "notes");
  const listed = lists.flatMap(({ node }) => node.children.map((note) => note.attrs.id));
  if (lists.length > 1 || listed.join(" ") !== order.join(" ")) {
    const numbered = current();
    replaceLists(
      tr,
      order.flatMap((id) => numbered.get(id) ?? []),
    );
  }
  return tr.docChanged ? tr : null;
}

function carrying(content: Fragment, notes: Map<string, EditorNode>): Fragment {
  return Fragment.from(
    content.content.map((node) => {
      const note = node.type.name === "noteMark" && notes.get(node.attrs.note);
      if (!note) {
        return node.isLeaf ? node : node.copy(carrying(node.content, notes));
      }
      const written = DOMSerializer.fromSchema(node.type.schema).serializeFragment(note.content, {
        document: inert,
      });
      return node.type.create({ ...node.attrs, carried: serialise(written) }, null, node.marks);
    }),
  );
}

export const keepNotesInStep = (): Plugin =>
  new Plugin({
    appendTransaction: (changes, before, after) =>
      changes.some((tr) => tr.docChanged) && touchesNotes(before.doc, after.doc)
        ? arrange(before.doc, after)
        : null,
    props: {
      transformCopied: (slice, view) =>
        new Slice(carrying(slice.content, notesOf(view.state.doc)), slice.openStart, slice.openEnd),
    },
  });
