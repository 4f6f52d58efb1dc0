/** All that the slash menu can insert. */
import type { ChainedCommands, Editor, JSONContent } from "@tiptap/core";
import { Fragment } from "@tiptap/pm/model";
import * as icons from "lucide";
import { find } from "../../dom";
import { viewOf } from "../cards/card-view";
import { addFootnote } from "../cards/footnotes";
import { asTiles } from "../cards/gallery";
import { chooseImages } from "../cards/library";
import { editLink } from "./link-dialog";
import { continueAfter, insertBlocks, selectNode, startIn } from "./positions";

export interface Insertable {
  label: string;
  icon: icons.IconNode;
  /** Other words that find it. */
  words: string;
  /** Whether it can stand in the middle of a line. */
  inline?: boolean;
  insert: (editor: Editor) => unknown;
}

const paragraph = { type: "paragraph" };

const place = (editor: Editor, block: JSONContent) =>
  insertBlocks(editor, editor.state.selection.to, Fragment.from(editor.schema.nodeFromJSON(block)));

const command = (step: (chain: ChainedCommands) => ChainedCommands) => (editor: Editor) => {
  editor.view.focus();
  step(editor.chain()).run();
};

const typedInto = (block: JSONContent) => (editor: Editor) => startIn(editor, place(editor, block));

function openControls(editor: Editor, position: number): void {
  selectNode(editor, position);
  viewOf(editor.view.nodeDOM(position))?.focusControls();
}

const filledIn = (type: string) => (editor: Editor) =>
  openControls(editor, place(editor, { type }));

export async function insertImage(editor: Editor): Promise<void> {
  const [image] = await chooseImages(false);
  editor.view.focus();
  if (image) {
    const content = image.caption ? [{ type: "text", text: image.caption }] : [];
    typedInto({ type: "figure", attrs: { src: image.src, alt: image.alt }, content })(editor);
  }
}

async function insertGallery(editor: Editor): Promise<void> {
  const tiles = asTiles(await chooseImages(true));
  editor.view.focus();
  if (tiles.length > 0) {
    typedInto({ type: "gallery", attrs: { tiles } })(editor);
  }
}

export function insertRawHtml(editor: Editor): void {
  find(editor.view.nodeDOM(place(editor, { type: "rawHtml" })) as HTMLElement, "textarea").focus();
}

/** Selected text becomes its TeX. */
export function insertInlineMath(editor: Editor): void {
  const { state, schema, view } = editor;
  const { from, to, $from, $to } = state.selection;
  if ($from.sameParent($to) && $from.parent.inlineContent && !$from.parent.type.spec.code) {
    view.dispatch(
      state.tr.replaceWith(from, to, schema.node("math", { tex: state.doc.textBetween(from, to) })),
    );
    openControls(editor, from);
  }
}

/** A mark follows its word without a space. */
function insertFootnote(editor: Editor): void {
  const { from, $from } = editor.state.selection;
  if ($from.nodeBefore?.text?.endsWith(" ")) {
    editor.commands.deleteRange({ from: from - 1, to: from });
  }
  addFootnote(editor);
}

const pullQuote = {
  type: "captioned",
  attrs: { pulled: true },
  content: [{ type: "blockquote", content: [paragraph] }, { type: "caption" }],
};

export const catalogue: Insertable[] = [
  {
    label: "Heading",
    icon: icons.Heading2,
    words: "h2 title section",
    insert: command((it) => it.setHeading({ level: 2 })),
  },
  {
    label: "Subheading",
    icon: icons.Heading3,
    words: "h3 title",
    insert: command((it) => it.setHeading({ level: 3 })),
  },
  {
    label: "Bulleted list",
    icon: icons.List,
    words: "ul",
    insert: command((it) => it.toggleBulletList()),
  },
  {
    label: "Numbered list",
    icon: icons.ListOrdered,
    words: "ol",
    insert: command((it) => it.toggleOrderedList()),
  },
  {
    label: "Quote",
    icon: icons.TextQuote,
    words: "blockquote",
    insert: command((it) => it.toggleBlockquote()),
  },
  { label: "Image", icon: icons.Image, words: "picture photo img", insert: insertImage },
  { label: "Gallery", icon: icons.Images, words: "images pictures photos", insert: insertGallery },
  { label: "Video", icon: icons.Video, words: "film movie mp4", insert: filledIn("video") },
  {
    label: "Audio",
    icon: icons.Music,
    words: "sound music podcast mp3",
    insert: filledIn("audio"),
  },
  {
    label: "File",
    icon: icons.FileDown,
    words: "download attachment document pdf",
    insert: filledIn("file"),
  },
  {
    label: "Embed",
    icon: icons.MonitorPlay,
    words: "youtube vimeo spotify soundcloud player",
    insert: filledIn("embed"),
  },
  {
    label: "Bookmark",
    icon: icons.Bookmark,
    words: "preview page url",
    insert: filledIn("bookmark"),
  },
  {
    label: "Callout",
    icon: icons.Info,
    words: "note tip warning box info",
    insert: typedInto({ type: "callout", content: [paragraph] }),
  },
  {
    label: "Toggle",
    icon: icons.ListCollapse,
    words: "details accordion collapse faq",
    insert: typedInto({ type: "toggle", content: [{ type: "summary" }, paragraph] }),
  },
  {
    label: "Button",
    icon: icons.MousePointerClick,
    words: "call to action cta",
    insert: filledIn("button"),
  },
  { label: "Pull quote", icon: icons.Quote, words: "pullquote", insert: typedInto(pullQuote) },
  {
    label: "Code",
    icon: icons.SquareCode,
    words: "pre source snippet",
    insert: typedInto({ type: "codeBlock" }),
  },
  {
    label: "Math",
    icon: icons.SquareSigma,
    words: "formula equation tex latex",
    insert: filledIn("displayMath"),
  },
  {
    label: "Table",
    icon: icons.Table,
    words: "grid",
    insert: command((it) => it.insertTable({ rows: 3, cols: 3, withHeaderRow: true })),
  },
  {
    label: "Table of contents",
    icon: icons.TableOfContents,
    words: "toc outline",
    insert: (editor) => continueAfter(editor, place(editor, { type: "contents" }), true),
  },
  {
    label: "Divider",
    icon: icons.Minus,
    words: "hr rule line separator",
    insert: command((it) => it.setHorizontalRule()),
  },
  { label: "HTML", icon: icons.CodeXml, words: "raw markup iframe", insert: insertRawHtml },
  {
    label: "Footnote",
    icon: icons.Superscript,
    words: "note reference",
    inline: true,
    insert: insertFootnote,
  },
  {
    label: "Math in the line",
    icon: icons.Sigma,
    words: "inline formula tex latex",
    inline: true,
    insert: insertInlineMath,
  },
  { label: "Link", icon: icons.Link, words: "url entry", inline: true, insert: editLink },
];

/** Those whose name begins with the query come first. */
export function search(query: string, inLine: boolean): Insertable[] {
  const typed = query.toLowerCase();
  const named = (item: Insertable) => item.label.toLowerCase().startsWith(typed);
  const found = catalogue.filter(
    (item) =>
      (item.inline || !inLine) &&
      ` ${item.label.toLowerCase()} ${item.words}`.includes(` ${typed}`),
  );
  return [...found.filter(named), ...found.filter((item) => !named(item))];
}
