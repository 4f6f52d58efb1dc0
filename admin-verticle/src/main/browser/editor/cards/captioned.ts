/** A quotation, code or a table with a caption. A pull quote is one, and its caption says who spoke. */
import { Node } from "@tiptap/core";
import { Selection } from "@tiptap/pm/state";
import { defineCard } from "./card";

export const CaptionedCard = defineCard<{ pulled: boolean }>({
  name: "captioned",
  label: "Figure",
  selector: "figure:has(> :is(blockquote, pre, table):first-child)",
  content: "(blockquote | codeBlock | table) caption",
  defaults: { pulled: false },
  read: (figure) => ({ pulled: figure.classList.contains("card-quote") }),
  write: ({ pulled }) => ["figure", { class: pulled ? "card-quote" : null }, 0],
});

export const Caption = Node.create({
  name: "caption",
  content: "inline*",
  isolating: true,
  selectable: false,
  priority: 160,
  parseHTML: () => [{ tag: "figcaption", context: "captioned/" }],
  renderHTML: () => ["figcaption", 0],
  addKeyboardShortcuts: () => ({
    // From the end of a pull quote, on to who said it.
    Enter: ({ editor: { state, view } }) => {
      const { $from, empty } = state.selection;
      const atEnd =
        empty && $from.depth > 2 && $from.node(-2).attrs.pulled && $from.pos === $from.end(-1) - 1;
      if (atEnd) {
        view.dispatch(state.tr.setSelection(Selection.near(state.doc.resolve($from.after(-1)))));
      }
      return Boolean(atEnd);
    },
  }),
});
