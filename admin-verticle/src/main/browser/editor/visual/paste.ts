/** Turns what Word, Google Docs and web pages put on the clipboard into plain article markup. */
import { parse, serialise } from "../inert-html";

const keptAttributes = /^(?:href|src|alt|colspan|rowspan|start)$/;

/** Google Docs says everything with styles. */
const styledMarks: [RegExp, string][] = [
  [/font-weight:\s*(?:bold|[6-9]00)/, "strong"],
  [/font-style:\s*italic/, "em"],
  [/text-decoration[\w-]*:[^;]*line-through/, "s"],
  [/vertical-align:\s*super/, "sup"],
  [/vertical-align:\s*sub/, "sub"],
];

const styleOf = (node: Element) => node.getAttribute("data-style") ?? "";

export function cleanPaste(html: string): string {
  const content = parse(html);
  // Copied inside the editor, and so clean already.
  if (content.querySelector("[data-pm-slice]")) {
    return serialise(content);
  }
  const each = (selector: string, change: (node: Element) => void) =>
    content.querySelectorAll(selector).forEach(change);

  each(
    "noframes, script, meta, link, title, xml, colgroup, img:not([src^='http'], [src^='/'])",
    (node) => node.remove(),
  );
  each("[data-style*='mso-list']:is(p)", intoList);
  each("span[data-style]", applyMarks);
  each("b[data-style*='font-weight:normal'], a:not([href])", (node) =>
    node.replaceWith(...node.childNodes),
  );
  // The entry's title is the page's first heading.
  each("h1", (node) => node.replaceWith(wrap("h2", node)));
  each("p", (node) => !node.textContent.trim() && !node.querySelector("img") && node.remove());
  each(":is(p, h2, h3, h4, ul, ol, div) + br, br.Apple-interchange-newline", (node) =>
    node.remove(),
  );
  each("*", (node) => {
    for (const name of node.getAttributeNames().filter((it) => !keptAttributes.test(it))) {
      node.removeAttribute(name);
    }
  });
  return serialise(content);
}

/** A new element that takes over the node's children. */
function wrap(tag: string, node: Element): Element {
  const wrapper = node.ownerDocument.createElement(tag);
  wrapper.append(...node.childNodes);
  return wrapper;
}

function applyMarks(span: Element): void {
  for (const [style, tag] of styledMarks) {
    if (
      style.test(styleOf(span)) &&
      !(tag === "strong" && span.closest("h1, h2, h3, h4, h5, h6"))
    ) {
      span.append(wrap(tag, span));
    }
  }
}

/** Word writes a list as paragraphs, each with its level in a style and its bullet as text. */
function intoList(paragraph: Element): void {
  const level = Number(/level(\d)/.exec(styleOf(paragraph))?.[1] ?? 0);
  if (level === 0) {
    return;
  }
  const bullet = [...paragraph.querySelectorAll("span")].find((span) =>
    /mso-list:\s*ignore/i.test(styleOf(span)),
  );
  const tag = /^\(?\w+[.)]/.test(bullet?.textContent.trim() ?? "") ? "ol" : "ul";
  bullet?.remove();

  let list = paragraph.previousElementSibling;
  if (!list?.matches(level === 1 ? tag : "ul, ol")) {
    list = paragraph.ownerDocument.createElement(tag);
    paragraph.before(list);
  }
  for (let depth = 1; depth < level && list.lastElementChild; depth++) {
    const item: Element = list.lastElementChild;
    list =
      item.querySelector(":scope > :is(ul, ol)") ??
      item.appendChild(paragraph.ownerDocument.createElement(tag));
  }
  list.append(wrap("li", paragraph));
  paragraph.remove();
}
