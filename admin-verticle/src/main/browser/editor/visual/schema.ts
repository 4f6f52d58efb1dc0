/** The markup that the visual editor knows. */
import { Extension, Node } from "@tiptap/core";
import { Code } from "@tiptap/extension-code";
import { Image } from "@tiptap/extension-image";
import { Subscript } from "@tiptap/extension-subscript";
import { Superscript } from "@tiptap/extension-superscript";
import { Table, TableCell, TableHeader, TableRow } from "@tiptap/extension-table";
import { Placeholder } from "@tiptap/extensions";
import { StarterKit } from "@tiptap/starter-kit";
import { Figure } from "./figure";
import { RawHtml } from "./raw-html";
import { Shortcuts } from "./shortcuts";

/** Raw HTML stands only at the top level, where it can be written out exactly as it is. */
const Document = Node.create({ name: "doc", topNode: true, content: "(block | rawHtml)+" });

const KeptAttributes = Extension.create({
  name: "keptAttributes",
  addGlobalAttributes: () => [
    { types: ["heading", "paragraph"], attributes: { id: { default: null, keepOnSplit: false } } },
    { types: ["heading", "paragraph", "blockquote"], attributes: { lang: { default: null } } },
  ],
});

/** Tiptap's own tables and cells are written with styles that only an editor needs. */
const cell = () => ({
  colspan: { default: 1 },
  rowspan: { default: 1 },
  colwidth: { default: null },
  align: { default: null },
});

export const extensions = [
  Document,
  StarterKit.configure({
    document: false,
    code: false,
    link: {
      openOnClick: false,
      defaultProtocol: "https",
      // Otherwise a file's name, such as notes.md, would become a link.
      shouldAutoLink: (text) => /^(?:https?:\/\/|www\.|mailto:)/i.test(text),
      HTMLAttributes: { target: null, rel: null },
    },
    dropcursor: { color: "var(--accent)", width: 2 },
    trailingNode: { node: "paragraph" },
  }),
  // So that code can also be a link.
  Code.extend({ excludes: "code" }),
  Subscript,
  Superscript,
  Image.configure({ inline: true }),
  Figure,
  Table.extend({ renderHTML: () => ["table", ["tbody", 0]] }),
  TableRow,
  TableCell.extend({ addAttributes: cell }),
  TableHeader.extend({ addAttributes: cell }),
  RawHtml,
  KeptAttributes,
  Shortcuts,
  Placeholder.configure({ placeholder: "Begin writing…", showOnlyCurrent: false }),
];
