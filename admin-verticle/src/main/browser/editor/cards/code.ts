/** What a code block has beyond Tiptap's: any language's name, and keys that indent. */
import { type Editor, Extension, textblockTypeInputRule } from "@tiptap/core";
import { Plugin } from "@tiptap/pm/state";
import { element, find } from "../../dom";
import { languages } from "../../site/languages";
import type { Look } from "./card";
import { CardView } from "./card-view";

const indent = "  ";

const look: Look<{ language: string | null }> = {
  label: "Code",
  show: () => ["pre", { spellcheck: "false" }, ["code", 0]],
  controls: (make) => {
    const field = make.field("Language", make.card.attrs.language ?? "", (typed) =>
      make.card.change({ language: typed.trim().toLowerCase().replace(/\s+/g, "-") || null }, true),
    );
    find(field, "input").setAttribute("list", "languages");
    const names = element(
      "datalist",
      "",
      ...[...languages.keys()].sort().map((name) => new Option(name)),
    );
    return [
      field,
      Object.assign(names, { id: "languages" }),
      element("span", "hint", "Tab indents. Escape leaves the code. Alt-Enter comes here."),
    ];
  },
};

/** Indents the selected lines, or takes their indent away. */
function shift({ state, view }: Editor, deeper: boolean): boolean {
  const { $from, $to, empty } = state.selection;
  if (!$from.parent.type.spec.code || !$from.sameParent($to)) {
    return false;
  }
  const { tr } = state;
  const code = $from.parent.textContent;
  const step = /^\t/m.test(code) ? "\t" : indent;
  if (empty && deeper) {
    tr.insertText(step);
  } else {
    const first = code.slice(0, $from.parentOffset).lastIndexOf("\n") + 1;
    const lines = [
      ...code.slice(first, empty ? $to.parentOffset : $to.parentOffset - 1).matchAll(/^/gm),
    ];
    for (const { index } of lines.reverse()) {
      const start = $from.start() + first + index;
      const margin = /^(?:\t| {0,2})/.exec(code.slice(first + index))?.[0] ?? "";
      tr.insertText(deeper ? step : "", start, deeper ? start : start + margin.length);
    }
    tr.setSelection(state.selection.map(tr.doc, tr.mapping));
  }
  view.dispatch(tr.scrollIntoView());
  return true;
}

export const CodeCard = Extension.create({
  name: "codeCard",
  // Its Tab comes before that of other cards, lists and tables.
  priority: 170,
  addKeyboardShortcuts: () => ({
    Tab: ({ editor }) => shift(editor, true),
    "Shift-Tab": ({ editor }) => shift(editor, false),
  }),
  addInputRules() {
    return [
      textblockTypeInputRule({
        find: /^(?:```|~~~)([\w#+.-]+)?\s$/,
        type: this.editor.schema.node("codeBlock").type,
        getAttributes: (match) => ({ language: match[1]?.toLowerCase() ?? null }),
      }),
    ];
  },
  addProseMirrorPlugins() {
    const { editor } = this;
    return [
      new Plugin({
        props: {
          nodeViews: {
            codeBlock: (node, _view, position) => new CardView(look, node, editor, position),
          },
        },
      }),
    ];
  },
});
