/**
 * Between HTML and the editor's document. A block becomes editable only if writing it back gives the
 * same markup; any other is kept as raw HTML. So nothing is ever dropped.
 */
import {
  DOMParser,
  DOMSerializer,
  type Node as EditorNode,
  Fragment,
  type Schema,
} from "@tiptap/pm/model";
import { blocksOf } from "../blocks";
import { isBlankCard } from "../cards/card";
import { addLinksBack } from "../cards/footnotes";
import { inert, parse } from "../inert-html";
import { outline } from "./outline";

export function fromHtml(schema: Schema, html: string): EditorNode {
  const blocks = blocksOf(html).flatMap((source) => {
    const original = parse(source);
    const expected = outline(original);
    const { children } = DOMParser.fromSchema(schema).parse(original);
    const known = children.every((child) => child.type.name !== "rawHtml" && !isBlankCard(child));
    return known && outline(parse(children.map(write).join(""))) === expected
      ? children
      : [schema.node("rawHtml", { source })];
  });
  return schema.node("doc", null, blocks.length > 0 ? blocks : [schema.node("paragraph")]);
}

/** A keystroke changes one block, so only that is written again. */
const written = new WeakMap<EditorNode, string>();

export function toHtml(doc: EditorNode): string {
  const blocks = doc.children.filter((block) => !isBlankCard(block));
  const notes = blocks.at(-1)?.type.name === "notes" ? blocks.splice(-1) : [];
  const html = (block: EditorNode) =>
    written.get(block) ?? written.set(block, write(withoutBlankCards(block))).get(block);
  while (blocks.slice(-1).some((last) => html(last) === "<p></p>")) {
    blocks.pop();
  }
  return [...blocks, ...notes].map(html).join("\n");
}

function withoutBlankCards(node: EditorNode): EditorNode {
  const kept = node.children.filter((child) => !isBlankCard(child)).map(withoutBlankCards);
  const content = Fragment.from(kept);
  const missing = node.type.contentMatch.matchFragment(content)?.fillBefore(Fragment.empty, true);
  return node.isLeaf ? node : node.copy(content.append(missing ?? Fragment.empty));
}

export function write(block: EditorNode): string {
  if (block.type.name === "rawHtml") {
    return block.attrs.source;
  }
  const holder = inert.createElement("div");
  holder.append(
    DOMSerializer.fromSchema(block.type.schema).serializeNode(block, { document: inert }),
  );
  tidy(holder);
  return holder.innerHTML;
}

/** Takes out the scaffolding that the editor needs and an article does not. */
function tidy(holder: HTMLElement): void {
  addLinksBack(holder);
  for (const paragraph of holder.querySelectorAll(":is(li, td, th) > p:first-child:only-of-type")) {
    if (!paragraph.hasAttributes()) {
      paragraph.replaceWith(...paragraph.childNodes);
    }
  }
  for (const span of ["colspan", "rowspan"]) {
    for (const cell of holder.querySelectorAll(`[${span}="1"]`)) {
      cell.removeAttribute(span);
    }
  }
  for (const table of holder.querySelectorAll("table")) {
    const first = table.rows[0];
    if (first && !first.querySelector("td, [rowspan]")) {
      table.createTHead().append(first);
    }
  }
  for (const caption of holder.querySelectorAll("figcaption:empty")) {
    caption.remove();
  }
}
