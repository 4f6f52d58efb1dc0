/** Formulas, in a line or on their own. They are stored as TeX. */
import { Extension, InputRule, type Node } from "@tiptap/core";
import { NodeSelection } from "@tiptap/pm/state";
import { defineCard } from "./card";
import { viewOf } from "./card-view";
import { typeset } from "./typeset";

function mathCard(name: string, tag: "span" | "div"): Node {
  return defineCard<{ tex: string }>({
    name,
    label: "Formula",
    inline: tag === "span",
    selector: `${tag}.card-math`,
    defaults: { tex: "" },
    read: (card) => ({ tex: card.textContent.trim() }),
    write: ({ tex }) => [tag, { class: "card-math" }, tex],
    show: () => [tag, { class: "card-math" }],
    paint: (shown, { tex }) => typeset(shown, tex),
    isBlank: ({ tex }) => !tex.trim(),
    controls: (make) => [make.source("TeX", "tex")],
  });
}

export const InlineMath = mathCard("math", "span");
export const DisplayMath = mathCard("displayMath", "div");

export const MathShortcuts = Extension.create({
  name: "mathShortcuts",
  addInputRules() {
    const { editor } = this;
    const inline = new InputRule({
      find: /(?:(?<!\$)\$\$([^$\s](?:[^$]*[^$\s])?)\$\$|\\\((.+?)\\\))$/,
      handler: ({ state, range, match }) => {
        state.tr.replaceWith(
          range.from,
          range.to,
          editor.schema.node("math", { tex: match[1] ?? match[2] }),
        );
      },
    });
    const display = new InputRule({
      find: /^\$\$\n$/,
      handler: ({ state: { tr, doc }, range }) => {
        const at = doc.resolve(range.from);
        const formula = editor.schema.node("displayMath");
        if (
          at.parent.content.size > 2 ||
          !at.node(-1).canReplaceWith(at.index(-1), at.indexAfter(-1), formula.type)
        ) {
          return null;
        }
        const position = at.before();
        tr.replaceWith(position, at.after(), formula).setSelection(
          NodeSelection.create(tr.doc, position),
        );
        queueMicrotask(() => viewOf(editor.view.nodeDOM(position))?.focusControls());
        return undefined;
      },
    });
    return [inline, display];
  },
});
