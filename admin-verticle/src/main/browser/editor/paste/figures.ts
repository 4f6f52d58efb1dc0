/** Makes cards of pasted pictures and players, and takes apart a figure that no card can hold. */
import { DOMParser, type Schema } from "@tiptap/pm/model";
import { fileNameOf, hostOf } from "../address";
import { parse } from "../inert-html";
import { write } from "../visual/document";
import { each, isEmpty, unwrap, wrap } from "./markup";

const lines = "p, h2, h3, h4, h5, h6";

export function makeCards(content: DocumentFragment, schema: Schema): void {
  each(content, "picture", (picture) => picture.replaceWith(...picture.querySelectorAll("img")));
  each(content, "video, audio", simplifyPlayer);
  each(content, "iframe", asEmbed);
  each(content, "table > caption", captionAsFigure);
  // These cards have no place for a picture that is still to be uploaded.
  each(content, ":is(.gallery, .card-bookmark):has(img:not([src]))", takeApart);
  each(content, "figure", (figure) => keepsAll(figure, schema) || takeApart(figure));
  each(content, "img, video, audio", ownFigure);
}

function simplifyPlayer(player: Element): void {
  const src =
    player.getAttribute("src") ?? player.querySelector("source")?.getAttribute("src") ?? "";
  const link = Object.assign(player.ownerDocument.createElement("a"), {
    textContent: player.querySelector("a")?.textContent || fileNameOf(src),
  });
  link.setAttribute("href", src);
  player.setAttribute("src", src);
  player.setAttribute("controls", "");
  player.replaceChildren(...player.querySelectorAll("track"), link);
}

function asEmbed(frame: Element): void {
  const src = (frame.getAttribute("src") ?? "").replace(/^\/\//, "https://");
  if (!hostOf(src)) {
    frame.remove();
    return;
  }
  frame.setAttribute("src", src);
  frame.replaceChildren();
  if (!/^\d+$/.test(frame.getAttribute("width") ?? "")) {
    frame.removeAttribute("width");
  }
  const holder = frame.closest("figure");
  const figure =
    holder?.querySelectorAll("iframe, img, table").length === 1 ? holder : liftIntoFigure(frame);
  figure.className = "card-embed";
  figure.prepend(frame);
}

function captionAsFigure(caption: Element): void {
  const table = caption.parentElement;
  caption.remove();
  if (table) {
    liftIntoFigure(table).append(wrap("figcaption", caption));
  }
}

/** Whether the editor would keep all of the figure's words, pictures and players. */
function keepsAll(figure: Element, schema: Schema): boolean {
  if (figure.parentElement?.matches("figure.gallery")) {
    return true;
  }
  const { children } = DOMParser.fromSchema(schema).parse(parse(figure.outerHTML));
  const kept = parse(children.map(write).join(""));
  const letters = (root: Node) => (root.textContent ?? "").replace(/\s+/g, "");
  const media = (root: ParentNode) => root.querySelectorAll("img, video, audio, iframe").length;
  // An embed gets a link that it may not have had.
  const words = figure.matches(".card-embed")
    ? !figure.querySelector(":scope > :not(iframe, figcaption, p:has(> a:only-child)):not(:empty)")
    : letters(kept) === letters(figure);
  return (
    children.length === 1 &&
    kept.firstElementChild?.localName === "figure" &&
    words &&
    media(kept) === media(figure)
  );
}

/** A figure's only picture or player keeps the caption, and the rest follows it. */
function takeApart(figure: Element): void {
  const caption = figure.querySelector(":scope > figcaption");
  const [only, ...others] = figure.querySelectorAll("img, video, audio, iframe");
  if (only && others.length === 0 && !only.closest("table, pre, blockquote")) {
    const link = only.parentElement?.closest("a");
    const core = link && !link.textContent.trim() ? link : only;
    const card = figure.cloneNode() as Element;
    card.classList.remove("card-bookmark", "gallery");
    core.replaceChildren(...(core === only ? only.childNodes : [only]));
    card.append(core, ...(caption ? [caption] : []));
    figure.before(card);
  } else {
    caption?.replaceWith(wrap("p", caption));
  }
  unwrap(figure);
}

/** A picture stays in its line only if it has an address, and words beside it. */
function ownFigure(media: Element): void {
  if (media.closest("figure:not(:has(> table, > blockquote))")) {
    return;
  }
  const link = media.parentElement?.closest("a");
  const core =
    link && !link.textContent.trim() && link.querySelectorAll("img").length === 1 ? link : media;
  const line = core.parentElement?.closest(`${lines}, li, td, th, summary`);
  const alone = !line || (line.matches(lines) && !line.textContent.trim());
  if (alone || !media.matches("img[src]")) {
    core.replaceChildren(...(core === media ? media.childNodes : [media]));
    liftIntoFigure(core);
  }
}

/** A figure cannot stand inside a paragraph, so that is cut in two. */
function liftIntoFigure(part: Element): Element {
  const figure = part.ownerDocument.createElement("figure");
  const line = part.parentElement?.closest(lines);
  if (line) {
    const range = part.ownerDocument.createRange();
    range.setStartAfter(part);
    range.setEndAfter(line);
    const rest = range.extractContents();
    line.after(figure, ...[...rest.children].filter((half) => !isEmpty(half)));
  } else {
    part.before(figure);
  }
  figure.append(part);
  if (line && isEmpty(line)) {
    line.remove();
  }
  return figure;
}
