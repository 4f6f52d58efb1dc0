/** Pasted footnotes: each mark takes its note along, and the editor makes the list anew. */
import { serialise } from "../inert-html";
import { each, isEmpty } from "./markup";

/** Of this site, other Markdown sites, Word, LibreOffice and exports of Google Docs. */
const marks = `sup.footnote-ref > a, a.footnote-ref, a[data-footnote-ref], a[role=doc-noteref], sup.fn > a,
  a[name^=_ftnref], a[name^=_ednref], a.sdfootnoteanc, a.sdendnoteanc, a[id^=ftnt_ref]`;
const linksBack = `.footnote-backref, .footnote-back, .reversefootnote, [data-footnote-backref], [role=doc-backlink],
  a[href*='#_ftnref'], a[href*='#_ednref'], a.sdfootnotesym, a.sdendnotesym, a[href*='#ftnt_ref']`;
const lists =
  ".footnotes, [data-style*='mso-element:footnote-list'], [data-style*='mso-element:endnote-list']";

export function carryNotes(
  content: DocumentFragment,
  clean: (note: DocumentFragment) => void,
): void {
  const notes = new Set<Element>();
  each(content, marks, (link) => {
    const name = CSS.escape(link.getAttribute("href")?.replace(/.*#/s, "") ?? "");
    const note = name
      ? content.querySelector(`[id="${name}"], a[name="${name}"]`)?.closest("li, div")
      : null;
    const whole =
      link.parentElement?.matches("sup") &&
      link.parentElement.textContent.trim() === link.textContent.trim()
        ? link.parentElement
        : link;
    if (note && !note.contains(link)) {
      notes.add(note);
      whole.replaceWith(asMark(note, clean));
    } else if (!whole.hasAttribute("data-note")) {
      // Its note was not copied, so the link would lead nowhere.
      whole.replaceWith(
        Object.assign(content.ownerDocument.createElement("sup"), {
          textContent: link.textContent,
        }),
      );
    }
  });
  for (const note of notes) {
    note.remove();
  }
  each(content, lists, (list) => (isEmpty(list) ? list.remove() : list.removeAttribute("class")));
}

function asMark(note: Element, clean: (note: DocumentFragment) => void): Element {
  const text = note.ownerDocument.createDocumentFragment();
  text.append(...(note.cloneNode(true) as Element).childNodes);
  each(text, linksBack, (link) => link.remove());
  clean(text);
  const mark = note.ownerDocument.createElement("sup");
  mark.className = "footnote-ref";
  mark.dataset.note = serialise(text);
  return mark;
}
