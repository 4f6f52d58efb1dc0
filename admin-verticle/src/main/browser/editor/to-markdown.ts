/** HTML as Markdown, block by block. A block that Markdown cannot say stays HTML, which Markdown allows. */
import Turndown from "turndown";
import { blocksOf } from "./blocks";
import { inert, parse } from "./inert-html";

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
// Turndown leaves these as they are, and Markdown would read them as a tag, an entity, a formula or a list.
turndown.escape = (text) =>
  escapeMarks(text).replace(
    /<|&(?=#?\w+;)|~(?=~)|\$(?![\d.,]+(?:\s|$))|(?<=^\d+)\)(?= |$)/g,
    "\\$&",
  );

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

// Turndown would collapse a formula's line breaks, so its TeX comes in an attribute.
turndown.addRule("formula", {
  filter: (node) => node.matches(".card-math"),
  replacement: (_content, { localName, dataset }) =>
    localName === "div" ? `\n\n$$\n${dataset.tex}\n$$\n\n` : `\\(${dataset.tex}\\)`,
});
turndown.addRule("footnoteMark", {
  filter: (node) => node.matches(".footnote-ref"),
  replacement: (_content, node) => `[^${node.textContent}]`,
});

turndown.addRule("literal", {
  filter: (node) => node.matches("[data-literal]"),
  replacement: (_content, { textContent }) =>
    textContent === "!" ? "\\!" : `&#${textContent.charCodeAt(0)};`,
});

/** Beside a link or a footnote's mark, these signs would make an image, a link or a definition of it. */
function markLiterals(content: DocumentFragment): void {
  const mark = (sign: Text) => {
    const literal = inert.createElement("span");
    literal.dataset.literal = "";
    sign.replaceWith(literal);
    literal.append(sign);
  };
  for (const bracketed of content.querySelectorAll("a, .footnote-ref")) {
    const { previousSibling: before, nextSibling: after } = bracketed;
    if (before instanceof Text && before.data.endsWith("!")) {
      mark(before.splitText(before.length - 1));
    }
    if (bracketed.localName === "sup" && after instanceof Text && /^[(:]/.test(after.data)) {
      after.splitText(1);
      mark(after);
    }
  }
}

export function toMarkdown(html: string): string {
  const blocks = blocksOf(html);
  const notes = asNotes(blocks);
  const converted = (notes ? blocks.slice(0, -1) : blocks).map((block) =>
    convert(block, notes !== undefined),
  );
  return `${[...converted, ...(notes ?? [])].filter(Boolean).join("\n\n")}\n`;
}

/** The last block as Markdown's footnotes, if it is their list, and Markdown can say all of them and their marks. */
function asNotes(blocks: string[]): string[] | undefined {
  const notes = [...parse(blocks.at(-1) ?? "").querySelectorAll("section.footnotes > ol > li")];
  const marked = blocks
    .slice(0, -1)
    .filter((block) => block.includes("footnote-ref"))
    .map(parse);
  const marks = marked.flatMap((block) => [...block.querySelectorAll(".footnote-ref > a")]);
  const numberOf = (mark: Element) =>
    notes.findIndex(({ id }) => mark.getAttribute("href") === `#${id}`) + 1;
  for (const link of notes.flatMap((note) => [...note.querySelectorAll(".footnote-backref")])) {
    link.remove();
  }
  const fits =
    notes.length > 0 &&
    new Set(marks.map(numberOf)).size === notes.length &&
    marks.every((mark) => mark.textContent === String(numberOf(mark))) &&
    marked.every((block) => isPlain(block, true)) &&
    notes.every((note) => isPlain(note, false));
  return fits
    ? notes.map(
        (note, index) =>
          `[^${index + 1}]: ${convert(note.innerHTML, false).replace(/\n(?=.)/g, "\n    ")}`,
      )
    : undefined;
}

function isPlain(content: ParentNode, withNotes: boolean): boolean {
  return [...content.querySelectorAll("*")].every(
    (node) =>
      isFormula(node) ||
      (withNotes && node.closest("sup.footnote-ref")) ||
      (plainTags.test(node.localName) &&
        !(/^h\d$/.test(node.localName) && node.textContent.includes("{#")) &&
        node
          .getAttributeNames()
          .every(
            (name) =>
              plainAttributes.test(`${node.localName} ${name}`) ||
              (name === "id" && isOwnAnchor(node)),
          )),
  );
}

/** One whose TeX cannot be taken for its end. */
function isFormula(node: Element): boolean {
  return (
    node.matches("span[class=card-math], div[class=card-math]") &&
    node.attributes.length === 1 &&
    node.textContent.trim() !== "" &&
    !(node.localName === "div" ? /\$\$|\n\s*\n/ : /\\[()]|\n|\\$/).test(node.textContent)
  );
}

function convert(block: string, withNotes: boolean): string {
  const content = parse(block);
  if (!block.includes("<!--") && isPlain(content, withNotes)) {
    for (const formula of content.querySelectorAll<HTMLElement>(".card-math")) {
      formula.dataset.tex = formula.textContent.trim();
    }
    markLiterals(content);
    return turndown.turndown(content);
  }
  // A blank line would end the HTML, but for the elements that Markdown reads to their end tag.
  return /^<(?:pre|script|style|!--)/i.test(block)
    ? block
    : block.replace(/\r?\n(?=[ \t]*\r?\n)/g, /<pre|card-math/.test(block) ? "&#10;" : "");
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
