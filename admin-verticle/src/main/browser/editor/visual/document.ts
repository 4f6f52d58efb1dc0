/**
 * Between HTML and the editor's document. A block becomes editable only if writing it back gives the
 * same markup; any other is kept as raw HTML. So nothing is ever dropped.
 */
import { DOMParser, DOMSerializer, type Node as EditorNode, type Schema } from "@tiptap/pm/model";
import { blocksOf } from "../blocks";
import { inert, parse } from "../inert-html";
import { outline } from "./outline";

export function fromHtml(schema: Schema, html: string): EditorNode {
  const blocks = blocksOf(html).flatMap((source) => {
    const original = parse(source);
    const expected = outline(original);
    const { children } = DOMParser.fromSchema(schema).parse(original);
    const known = children.every((child) => child.type.name !== "rawHtml");
    return known && outline(parse(children.map(write).join(""))) === expected
      ? children
      : [schema.node("rawHtml", { source })];
  });
  return schema.node("doc", null, blocks.length > 0 ? blocks : [schema.node("paragraph")]);
}

export function toHtml(doc: EditorNode): string {
  const blocks = doc.children.map(write);
  while (blocks.at(-1) === "<p></p>") {
    blocks.pop();
  }
  return blocks.join("\n");
}

function write(block: EditorNode): string {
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
