/** Keeps the notes in the order of their marks. A note comes, goes and is copied with its mark. */
import {
  DOMParser,
  DOMSerializer,
  type Node as EditorNode,
  Fragment,
  type Schema,
  Slice,
} from "@tiptap/pm/model";
import { type EditorState, Plugin, type Transaction } from "@tiptap/pm/state";
import { inert, parse, serialise } from "../inert-html";
import { allOfType } from "../visual/positions";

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

function arrange(before: EditorNode, { tr, schema }: EditorState): Transaction | null {
  const notes = notesOf(tr.doc);
  settleMarks(tr, notes, notesOf(before));
  const marks = allOfType(tr.doc, "noteMark").filter(({ node }) => notes.has(node.attrs.note));
  const marked = [...new Set<string>(marks.map(({ node }) => node.attrs.note))];
  for (const { node, position } of marks) {
    const label = String(marked.indexOf(node.attrs.note) + 1);
    if (node.attrs.label !== label) {
      tr.setNodeAttribute(position, "label", label);
    }
  }
  // A note that never had a mark here may have one in an HTML block.
  const hadMark = new Set(allOfType(before, "noteMark").map(({ node }) => node.attrs.note));
  const unmarked = [...notes.keys()].filter((id) => id && !marked.includes(id) && !hadMark.has(id));
  // A mark inside a note has changed that note by now.
  const current = notesOf(tr.doc);
  const wanted = [...marked, ...unmarked].flatMap((id) => current.get(id) ?? notes.get(id) ?? []);
  const lists = allOfType(tr.doc, "notes");
  const listed = lists.flatMap(({ node }) => node.children.map((note) => note.attrs.id));
  if (lists.length > 1 || listed.join(" ") !== wanted.map((note) => note.attrs.id).join(" ")) {
    for (const { node, position } of lists.reverse()) {
      tr.delete(position, position + node.nodeSize);
    }
    tr.insert(tr.doc.content.size, wanted.length > 0 ? schema.node("notes", null, wanted) : []);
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
