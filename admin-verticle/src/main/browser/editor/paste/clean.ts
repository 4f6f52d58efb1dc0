/** Turns what Word, Google Docs and web pages put on the clipboard into plain article markup. */
import type { Schema } from "@tiptap/pm/model";
import { keepCardClasses } from "../inert-html";
import { makeCards } from "./figures";
import { each, isEmpty, styleOf, unwrap, wrap } from "./markup";
import { carryNotes } from "./notes";
import { intoList, removeUnseen } from "./word";

const keptAttributes =
  /^(?:\w+ class|a href|img (?:src|alt|data-upload)|t[dh] (?:colspan|rowspan|align)|ol start|details open|sup data-note|h\d id|iframe (?:src|title|width|height)|(?:video|audio) (?:src|controls|preload|poster|loop|muted)|source src|track \w+)$/;

/** Google Docs says everything with styles. */
const styledMarks: [RegExp, string][] = [
  [/font-weight:\s*(?:bold|[6-9]00)/, "strong"],
  [/font-style:\s*italic/, "em"],
  [/text-decoration[\w-]*:[^;]*line-through/, "s"],
  [/vertical-align:\s*super/, "sup"],
  [/vertical-align:\s*sub/, "sub"],
];

export function cleanPaste(content: DocumentFragment, html: string, schema: Schema): void {
  each(content, "math", asFormula);
  removeUnseen(content, html);
  each(
    content,
    "noframes, script, noscript, template, meta, link, title, xml, colgroup, svg, button",
    (node) => node.remove(),
  );
  carryNotes(content, cleanText);
  each(content, ".card-contents", (list) => list.replaceChildren());
  each(content, "p[data-style*='mso-list']", intoList);
  each(content, ":is(ul, ol) > :is(ul, ol)", intoItemBefore);
  // What is left of Word's list marks are the numbers of headings.
  each(content, "span[data-style*='mso-list:ignore' i]", (mark) =>
    mark.replaceWith(`${mark.textContent.trim()} `),
  );
  cleanText(content);
  makeCards(content, schema);
}

function cleanText(content: DocumentFragment): void {
  each(content, "span[data-style]", applyMarks);
  each(content, "b[data-style*='font-weight:normal'], a:not([href])", unwrap);
  each(content, "li > input[type=checkbox], li > p > input[type=checkbox]", (box) =>
    box.replaceWith(box.hasAttribute("checked") ? "☑" : "☐"),
  );
  // Word in a browser says by a role what is a heading.
  each(content, "p[role=heading]", (line) =>
    line.replaceWith(
      wrap(`h${/^[1-6]$/.exec(line.getAttribute("aria-level") ?? "")?.[0] ?? 2}`, line),
    ),
  );
  // The entry's title is the page's first heading.
  each(content, "h1", (node) => node.replaceWith(wrap("h2", node)));
  each(content, ":is(figcaption, summary) > :is(p, div, h2, h3, h4):only-child", unwrap);
  each(content, "p", (node) => isEmpty(node) && node.remove());
  each(content, ":is(p, h2, h3, h4, ul, ol, div) + br, br.Apple-interchange-newline", (node) =>
    node.remove(),
  );
  each(content, ".card-fault", (formula) => {
    formula.classList.remove("card-fault");
    formula.textContent = formula.querySelector("code")?.textContent ?? "";
  });
  shortenAddresses(content);
  each(content, "*", (node) => {
    keepCardClasses(node);
    for (const name of node
      .getAttributeNames()
      .filter((it) => !keptAttributes.test(`${node.localName} ${it}`))) {
      node.removeAttribute(name);
    }
  });
}

/** This site, KaTeX and Wikipedia all keep a formula's TeX with its MathML. */
function asFormula(math: Element): void {
  const tex =
    math.querySelector("annotation[encoding*=tex]")?.textContent || math.getAttribute("alttext");
  if (tex) {
    const whole =
      math.closest(".card-math, .katex-display, .mwe-math-element") ??
      math.closest(".katex") ??
      math;
    const card = math.ownerDocument.createElement(
      math.getAttribute("display") === "block" ? "div" : "span",
    );
    whole.replaceWith(Object.assign(card, { className: "card-math", textContent: tex.trim() }));
  }
}

/** A browser copies every address whole. Those of this site, and of the text's own headings, become short again. */
function shortenAddresses(content: DocumentFragment): void {
  const origins = [location.origin, document.querySelector<HTMLElement>("#editor")?.dataset.origin];
  const headings = new Set(
    [...content.querySelectorAll(":is(h2, h3, h4, h5, h6)[id]")].map(({ id }) => `#${id}`),
  );
  const linked = new Set<string>();
  for (const name of ["href", "src", "poster"]) {
    each(content, `[${name}]:not(iframe)`, (node) => {
      const address = node.getAttribute(name) ?? "";
      const origin =
        origins.find((it) => address.startsWith(`${it}/`) && !address.startsWith(`${it}//`)) ?? "";
      const fragment = address.replace(/^[^#]*/, "");
      const isInside = headings.has(fragment) && (origin !== "" || address === fragment);
      linked.add(isInside ? fragment : "");
      node.setAttribute(name, isInside ? fragment : address.slice(origin.length));
    });
  }
  each(content, "[id]", (node) => linked.has(`#${node.id}`) || node.removeAttribute("id"));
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

/** Google Docs puts an inner list beside its item, and an empty one for each level that is skipped. */
function intoItemBefore(list: Element): void {
  const item = list.previousElementSibling;
  if (item?.matches("li")) {
    item.append(list);
  } else {
    unwrap(list);
  }
}
