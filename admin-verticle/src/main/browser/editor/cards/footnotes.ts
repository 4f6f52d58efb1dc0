/** Footnotes: marks in the text, and the list of their notes at its end. */
import { type Editor, Node } from "@tiptap/core";
import { NodeSelection, Selection } from "@tiptap/pm/state";
import { allOfType, continueAfter, inNote } from "../visual/positions";
import { attributeOf } from "./card";
import { keepNotesInStep } from "./footnote-order";

const read = (parseHTML: (element: HTMLElement) => string | null | undefined) => ({
  default: null,
  rendered: false,
  parseHTML,
});

function goToNote({ state, view }: Editor, id: string): boolean {
  const note = allOfType(state.doc, "note").find(({ node }) => node.attrs.id === id);
  if (note) {
    const end = state.doc.resolve(note.position + note.node.nodeSize - 1);
    view.dispatch(state.tr.setSelection(Selection.near(end, -1)).scrollIntoView());
    view.focus();
  }
  return note !== undefined;
}

function backToMark(editor: Editor): boolean {
  const { $from } = editor.state.selection;
  const id = inNote($from) && $from.node(2).attrs.id;
  const mark =
    id && allOfType(editor.state.doc, "noteMark").find(({ node }) => node.attrs.note === id);
  if (mark) {
    continueAfter(editor, mark.position);
  }
  return Boolean(mark);
}

export function addFootnote(editor: Editor): boolean {
  const { state, view, schema } = editor;
  const { to, $to } = state.selection;
  if (!$to.parent.inlineContent || $to.parent.type.spec.code) {
    return false;
  }
  view.dispatch(state.tr.insert(to, schema.node("noteMark", { carried: "" })));
  const mark = allOfType(editor.state.doc, "noteMark").find(({ position }) => position >= to);
  return goToNote(editor, mark?.node.attrs.note);
}

export const NoteMark = Node.create({
  name: "noteMark",
  group: "inline",
  inline: true,
  atom: true,
  marks: "",
  priority: 160,
  addAttributes: () => ({
    note: read((mark) => attributeOf(mark, "a", "href")?.slice(1)),
    anchor: read((mark) => attributeOf(mark, "a", "id")),
    label: read((mark) => mark.textContent),
    /** The note's HTML, while the mark is on the clipboard or has just been made. */
    carried: read((mark) => mark.getAttribute("data-note")),
  }),
  parseHTML: () => [
    { tag: "sup.footnote-ref:is([data-note], :has(> a[href^='#']))", priority: 60 },
  ],
  renderHTML: ({ node: { attrs } }) => [
    "sup",
    { class: "footnote-ref", "data-note": attrs.carried },
    ["a", { href: `#${attrs.note}`, id: attrs.anchor }, attrs.label ?? ""],
  ],
  addNodeView:
    () =>
    ({ node, editor }) => {
      const dom = Object.assign(document.createElement("sup"), {
        className: "footnote-ref",
        textContent: node.attrs.label,
      });
      dom.addEventListener("click", () => goToNote(editor, node.attrs.note));
      return { dom };
    },
  addKeyboardShortcuts() {
    return {
      "Mod-Alt-f": ({ editor }) => addFootnote(editor),
      Escape: ({ editor }) => backToMark(editor),
      Enter: ({ editor }) => {
        const { selection } = editor.state;
        return (
          selection instanceof NodeSelection &&
          selection.node.type === this.type &&
          goToNote(editor, selection.node.attrs.note)
        );
      },
    };
  },
  addProseMirrorPlugins: () => [keepNotesInStep()],
});

export const Notes = Node.create({
  name: "notes",
  content: "note+",
  isolating: true,
  selectable: false,
  parseHTML: () => [{ tag: "section.footnotes:has(> ol)", contentElement: "ol" }],
  renderHTML: () => ["section", { class: "footnotes" }, ["ol", 0]],
});

/** Its link back to the mark is added when the text is written out. */
export const Note = Node.create({
  name: "note",
  content: "paragraph+",
  isolating: true,
  addAttributes: () => ({
    id: read((item) => item.id),
    back: read((item) => attributeOf(item, "a.footnote-backref", "href")),
  }),
  parseHTML: () => [
    { tag: "li", context: "notes/", priority: 60 },
    { tag: "a.footnote-backref", context: "note//", ignore: true, priority: 60 },
  ],
  renderHTML: ({ node: { attrs } }) => ["li", { id: attrs.id, "data-back": attrs.back }, 0],
});

export function addLinksBack(written: Element): void {
  written.querySelectorAll(".footnotes li[data-back]").forEach((note, index) => {
    const link = written.ownerDocument.createElement("a");
    link.setAttribute("href", note.getAttribute("data-back") ?? "");
    Object.assign(link, {
      className: "footnote-backref",
      ariaLabel: `Back to reference ${index + 1}`,
      textContent: "↩",
    });
    note.removeAttribute("data-back");
    note.lastElementChild?.append(" ", link);
  });
}
