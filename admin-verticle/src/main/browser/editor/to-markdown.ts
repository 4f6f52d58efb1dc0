/** HTML as Markdown, block by block. A block that Markdown cannot say stays HTML, which Markdown allows. */
import Turndown from "turndown";
import { blocksOf } from "./blocks";
import { parse } from "./inert-html";

const plainTags = /^(?:p|br|hr|h[1-6]|blockquote|ul|ol|li|pre|code|strong|b|em|i|a|img)$/;
const plainAttributes = /^(?:a href|a title|img src|img alt|img title|ol start|code class)$/;

const turndown = new Turndown({
  headingStyle: "atx",
  bulletListMarker: "-",
  codeBlockStyle: "fenced",
  emDelimiter: "*",
  hr: "---",
});
const escapeMarks = turndown.escape.bind(turndown);
// Turndown leaves these as they are, and Markdown would read them as a tag or an entity.
turndown.escape = (text) => escapeMarks(text).replace(/<|&(?=#?\w+;)|~(?=~)/g, "\\$&");

// Next to punctuation or to each other, Markdown's marks may be read as text.
turndown.addRule("unsafeEmphasis", {
  filter: (node) =>
    node.matches("strong, b, em, i") &&
    (!/^[\p{L}\p{N}](?:.*[\p{L}\p{N}])?$/su.test(node.textContent.trim()) ||
      node.childElementCount > 0 ||
      node.nextSibling instanceof Element),
  replacement: (content, { localName }) => `<${localName}>${content}</${localName}>`,
});
turndown.addRule("lineBreak", { filter: "br", replacement: () => "<br>" });

export function toMarkdown(html: string): string {
  return `${blocksOf(html).map(convert).filter(Boolean).join("\n\n")}\n`;
}

function convert(block: string): string {
  const content = parse(block);
  const plain =
    !block.includes("<!--") &&
    [...content.querySelectorAll("*")].every(
      (node) =>
        plainTags.test(node.localName) &&
        node
          .getAttributeNames()
          .every(
            (name) =>
              plainAttributes.test(`${node.localName} ${name}`) ||
              (name === "id" && isOwnAnchor(node)),
          ),
    );
  if (plain) {
    return turndown.turndown(content);
  }
  // A blank line would end the HTML, but for the elements that Markdown reads to their end tag.
  return /^<(?:pre|script|style|!--)/i.test(block)
    ? block
    : block.replace(/\r?\n(?=[ \t]*\r?\n)/g, block.includes("<pre") ? "&#10;" : "");
}

/** Whether Markdown gives the heading this id by itself. */
function isOwnAnchor(node: Element): boolean {
  const anchor = node.textContent
    .trim()
    .toLowerCase()
    .replaceAll(" ", "-")
    .replace(/[^\p{L}\p{N}\p{M}_-]/gu, "");
  return /^h\d$/.test(node.localName) && node.id === anchor;
}
