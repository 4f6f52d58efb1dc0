/** Highlights code in the editor, after each pause in the typing. */
import { Extension } from "@tiptap/core";
import type { Node as EditorNode } from "@tiptap/pm/model";
import { Plugin, PluginKey } from "@tiptap/pm/state";
import { Decoration, DecorationSet, type EditorView } from "@tiptap/pm/view";
import { debounced } from "../../dom";
import { highlighted } from "../../site/highlight";
import { inert } from "../inert-html";
import { allOfType } from "../visual/positions";

interface Token {
  from: number;
  to: number;
  className: string;
}

const key = new PluginKey<DecorationSet>("codeColours");
const tokens = new WeakMap<EditorNode, Token[]>();

async function tokensOf(block: EditorNode): Promise<Token[]> {
  const holder = inert.createElement("div");
  holder.innerHTML = (await highlighted(block.textContent, block.attrs.language ?? "")) ?? "";
  const found: Token[] = [];
  const texts = inert.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
  for (let from = 0; texts.nextNode(); ) {
    const { length, parentElement } = texts.currentNode as Text;
    if (parentElement?.className) {
      found.push({ from, to: from + length, className: parentElement.className });
    }
    from += length;
  }
  return found;
}

async function recolour(view: EditorView): Promise<void> {
  const fresh = allOfType(view.state.doc, "codeBlock").filter(({ node }) => !tokens.has(node));
  for (const { node } of fresh) {
    tokens.set(node, await tokensOf(node));
  }
  const { doc, tr } = view.state;
  const blocks = allOfType(doc, "codeBlock");
  const decorations = blocks.flatMap(({ node, position }) =>
    (tokens.get(node) ?? []).map(({ from, to, className }) =>
      Decoration.inline(position + 1 + from, position + 1 + to, { class: className }),
    ),
  );
  // A block that has moved is not fresh, and has lost its colours.
  const outdated =
    fresh.length > 0 || decorations.length !== key.getState(view.state)?.find().length;
  if (outdated && !view.composing) {
    view.dispatch(tr.setMeta(key, DecorationSet.create(doc, decorations)));
  }
}

export const CodeColours = Extension.create({
  name: "codeColours",
  addProseMirrorPlugins: () => [
    new Plugin({
      key,
      state: {
        init: () => DecorationSet.empty,
        apply: (tr, colours) => tr.getMeta(key) ?? colours.map(tr.mapping, tr.doc),
      },
      props: { decorations: (state) => key.getState(state) },
      view: (view) => {
        const soon = debounced(150, () => void recolour(view));
        soon();
        return { update: (_view, before) => before.doc !== view.state.doc && soon() };
      },
    }),
  ],
});
