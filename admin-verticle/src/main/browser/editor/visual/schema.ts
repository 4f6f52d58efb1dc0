/** The markup that the visual editor knows. */
import { Extension, Node } from "@tiptap/core";
import { Code } from "@tiptap/extension-code";
import { Image } from "@tiptap/extension-image";
import { Subscript } from "@tiptap/extension-subscript";
import { Superscript } from "@tiptap/extension-superscript";
import { Table, TableCell, TableHeader, TableRow } from "@tiptap/extension-table";
import { Plugin } from "@tiptap/pm/state";
import { StarterKit } from "@tiptap/starter-kit";
import { ActiveCard } from "../cards/active-card";
import { BookmarkCard } from "../cards/bookmark";
import { ButtonCard } from "../cards/button";
import { CalloutCard } from "../cards/callout";
import { Caption, CaptionedCard } from "../cards/captioned";
import { CodeCard } from "../cards/code";
import { CodeColours } from "../cards/code-colours";
import { ContentsCard, LiveContents } from "../cards/contents";
import { EmbedCard } from "../cards/embed";
import { FileCard } from "../cards/file";
import { Note, NoteMark, Notes } from "../cards/footnotes";
import { GalleryCard } from "../cards/gallery";
import { ImageCard } from "../cards/image";
import { DisplayMath, InlineMath, MathShortcuts } from "../cards/math";
import { AudioCard, VideoCard } from "../cards/players";
import { TextOnly } from "../cards/text-only";
import { Summary, ToggleCard } from "../cards/toggle";
import { MoveKeys } from "./move";
import { RawHtml } from "./raw-html";
import { Shortcuts } from "./shortcuts";

/** Raw HTML stands only at the top level, where it can be written out exactly as it is. */
const Document = Node.create({ name: "doc", topNode: true, content: "(block | rawHtml | notes)+" });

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

const cards = [
  ActiveCard,
  TextOnly,
  ImageCard,
  GalleryCard,
  VideoCard,
  AudioCard,
  FileCard,
  EmbedCard,
  BookmarkCard,
  CalloutCard,
  ToggleCard,
  Summary,
  ButtonCard,
  CaptionedCard,
  Caption,
  NoteMark,
  Notes,
  Note,
  ContentsCard,
  LiveContents,
  InlineMath,
  DisplayMath,
  MathShortcuts,
  CodeCard,
  CodeColours,
];

/** From this many blocks on, the browser is told to skip what is out of sight. */
const longText = 100;

const LongText = Extension.create({
  name: "longText",
  addProseMirrorPlugins: () => [
    new Plugin({
      props: { attributes: ({ doc }) => ({ class: doc.childCount < longText ? "" : "long" }) },
    }),
  ],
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
    trailingNode: { node: "paragraph", notAfter: ["notes"] },
  }),
  // So that code can also be a link.
  Code.extend({ excludes: "code" }),
  Subscript,
  Superscript,
  Image.configure({ inline: true }),
  ...cards,
  Table.extend({ renderHTML: () => ["table", ["tbody", 0]] }),
  TableRow,
  TableCell.extend({ addAttributes: cell }),
  TableHeader.extend({ addAttributes: cell }),
  RawHtml,
  KeptAttributes,
  Shortcuts,
  MoveKeys,
  LongText,
];
