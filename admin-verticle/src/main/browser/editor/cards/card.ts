/** What all cards share. `docs/cards.md` has their HTML. */
import { type Editor, Node } from "@tiptap/core";
import type { DOMOutputSpec, Node as EditorNode } from "@tiptap/pm/model";
import { CardView } from "./card-view";
import type { Controls } from "./controls";

/** How a card looks in the editor, and is changed there. */
export interface Look<A extends object> {
  label: string;
  inline?: boolean;
  /** A 0 stands for the part that is typed into. */
  show: (attrs: A) => DOMOutputSpec;
  /** For a card that fills what `show` gave by itself. */
  paint?: (shown: HTMLElement, attrs: A, editor: Editor) => void;
  controls?: (make: Controls<A>) => (HTMLElement | false)[];
}

export interface Card<A extends object>
  extends Omit<Look<A>, "show">,
    Partial<Pick<Look<A>, "show">> {
  name: string;
  selector: string;
  defaults: A;
  /** False for an element that is not this card after all. */
  read: (element: HTMLElement) => A | false;
  /** The stored HTML. The editor shows it too, unless there is `show`. */
  write: (attrs: A) => DOMOutputSpec;
  /** "caption" for a figure's caption, or else ProseMirror's expression. */
  content?: string;
  /** A card that was begun and never filled is not stored. */
  isBlank?: (attrs: A) => boolean;
}

const blankTests = new Map<string, (node: EditorNode) => boolean>();

export const isBlankCard = (node: EditorNode): boolean =>
  node.content.size === 0 && Boolean(blankTests.get(node.type.name)?.(node));

export const caption: DOMOutputSpec = ["figcaption", 0];

/** The attribute of the first element inside that matches. */
export const attributeOf = (root: Element, selector: string, name: string): string | null =>
  root.querySelector(selector)?.getAttribute(name) ?? null;

export const textOf = (root: Element, selector: string): string =>
  root
    .querySelector(selector)
    ?.textContent.replace(/[ \t\r\n]+/g, " ")
    .trim() ?? "";

/** The part, if the condition holds, for spreading into a list. */
export const when = (condition: unknown, part: DOMOutputSpec): DOMOutputSpec[] =>
  condition ? [part] : [];

/** Stands where a card has nothing to show yet. */
export const hint = (text: string): DOMOutputSpec => ["span", { class: "card-hint" }, text];

export function defineCard<A extends object>(card: Card<A>): Node {
  const hasCaption = card.content === "caption";
  blankTests.set(card.name, (node) => Boolean(card.isBlank?.(node.attrs as A)));
  return Node.create({
    name: card.name,
    group: card.inline ? "inline" : "block",
    inline: Boolean(card.inline),
    atom: !card.content,
    content: hasCaption ? "inline*" : card.content,
    isolating: hasCaption,
    defining: Boolean(card.content),
    addAttributes: () =>
      Object.fromEntries(
        Object.entries(card.defaults).map(([name, value]) => [
          name,
          { default: value, rendered: false, parseHTML: () => null },
        ]),
      ),
    parseHTML: () => [
      {
        tag: card.selector,
        // Before the paragraphs and plain figures that some cards are made of.
        priority: 60,
        getAttrs: card.read,
        contentElement: hasCaption ? captionOf : undefined,
      },
    ],
    renderHTML: ({ node }) => card.write(node.attrs as A),
    addNodeView:
      () =>
      ({ node, editor, getPos }) =>
        new CardView({ ...card, show: card.show ?? card.write }, node, editor, getPos),
  });
}

const captionOf = (figure: HTMLElement): HTMLElement =>
  figure.querySelector(":scope > figcaption") ?? document.createElement("p");
