/** A heading that opens and closes some text. In the editor it is always open. */
import { Node } from "@tiptap/core";
import { Selection } from "@tiptap/pm/state";
import { element } from "../../dom";
import { defineCard } from "./card";

export const ToggleCard = defineCard<{ open: boolean }>({
  name: "toggle",
  label: "Toggle",
  selector: "details:has(> summary:first-child)",
  content: "summary block+",
  defaults: { open: false },
  read: (details) => ({ open: details.hasAttribute("open") }),
  write: ({ open }) => ["details", { open: open ? "" : null }, 0],
  show: () => ["div", { class: "card-toggle" }, 0],
  controls: (make) => [
    make.choice("For readers", "open", [
      [false, "Closed at first"],
      [true, "Open at first"],
    ]),
  ],
});

export const Summary = Node.create({
  name: "summary",
  content: "inline*",
  defining: true,
  selectable: false,
  parseHTML: () => [{ tag: "summary", context: "toggle/" }],
  renderHTML: () => ["summary", 0],
  // A real summary would take the space bar for itself.
  addNodeView: () => () => {
    const dom = element("div", "card-summary");
    return { dom, contentDOM: dom };
  },
  addKeyboardShortcuts() {
    return {
      Enter: ({ editor: { state, view } }) => {
        const { $from } = state.selection;
        if ($from.parent.type === this.type) {
          view.dispatch(state.tr.setSelection(Selection.near(state.doc.resolve($from.after()))));
        }
        return $from.parent.type === this.type;
      },
    };
  },
});
