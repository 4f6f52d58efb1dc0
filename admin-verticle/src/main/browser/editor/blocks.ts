/** Cuts HTML source into its top-level blocks, each exactly as it was typed. */
import { parser } from "@lezer/html";

const blockTag =
  /^<(?:address|article|aside|audio|blockquote|details|div|dl|figure|footer|form|h[1-6]|header|hr|iframe|nav|ol|p|pre|script|section|style|table|ul|video)[\s/>]/i;

export function blocksOf(source: string): string[] {
  const blocks: string[] = [];
  let start = 0;
  const cutAt = (end: number) => {
    blocks.push(source.slice(start, end).replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, ""));
    start = end;
  };
  for (let node = parser.parse(source).topNode.firstChild; node; node = node.nextSibling) {
    const alone = node.name === "Comment" && !source.slice(start, node.from).trim();
    // Loose text and inline elements between two blocks make one of their own.
    if (
      alone ||
      (node.name === "Element" && blockTag.test(source.slice(node.from, node.from + 12)))
    ) {
      cutAt(node.from);
      cutAt(node.to);
    }
  }
  cutAt(source.length);
  return blocks.filter(Boolean);
}
