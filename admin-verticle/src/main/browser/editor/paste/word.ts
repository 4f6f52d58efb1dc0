/** What Word and LibreOffice put on the clipboard besides the text that a reader of the page sees. */
import { each, styleOf, unwrap, wrap } from "./markup";

/** Comments with their anchors, and tracked deletions. The last line is for Word in a browser. */
const unseen = `[data-style*='mso-element:comment'], [data-style*='mso-special-character:comment'],
  .MsoCommentReference:has(.msocomanchor), .msocomanchor, .msocomoff, .msocomtxt, .MsoCommentText, .comment-indicator, comment,
  .msoDel, .msoMoveFrom, [data-style*='mso-hide:all'],
  .TrackChangeTextDeletion, .TrackChangeTextDeletionMarker, .DeletedText`;

const fromOffice =
  /urn:schemas-microsoft-com:office|class=["']?[Mm]so[A-Z]|mso-[a-z-]+:|content=["']LibreOffice/;

export function removeUnseen(content: ParentNode, html: string): void {
  // Word breaks long lines, also after a property's colon.
  each(content, "[data-style]", (node) =>
    node.setAttribute("data-style", styleOf(node).replace(/:\s+/g, ":")),
  );
  each(content, unseen, (node) => node.remove());
  each(
    content,
    "[hidden], [data-style*='display:none' i], [data-style*='visibility:hidden' i]",
    (node) => node.remove(),
  );
  if (fromOffice.test(html)) {
    // Struck text is an `s` there, so this is a tracked deletion.
    each(content, "del", (node) => node.remove());
    removeHiddenByClass(content, html);
  }
  each(content, "ins", unwrap);
}

/** A style of the document, such as one for notes to self, can hide its text. */
function removeHiddenByClass(content: ParentNode, html: string): void {
  for (const sheet of html.match(/<style[^>]*>[\s\S]*?<\/style>/gi) ?? []) {
    for (const rule of sheet
      .split("}")
      .filter((it) => /display:\s*none|mso-hide:\s*all/.test(it))) {
      for (const [, name] of rule
        .replace(/\{[^{]*$/, "")
        .matchAll(/\b(?:p|li|div|span)\.([a-z][\w-]*)/gi)) {
        each(content, `.${name}`, (node) => node.remove());
      }
    }
  }
}

/** Word writes a list as paragraphs, each with its level in a style and its bullet as text. */
export function intoList(paragraph: Element): void {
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
