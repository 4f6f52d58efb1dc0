/**
 * A block of markup that the visual editor does not know. It is kept, and edited as source. It cannot
 * be selected as a whole, so that no stray key or tool replaces it.
 */

import { type Editor, Node } from "@tiptap/core";
import { Selection } from "@tiptap/pm/state";
import { element } from "../../dom";
import { parse } from "../inert-html";

export const RawHtml = Node.create({
  name: "rawHtml",
  atom: true,
  selectable: false,
  // Its keys come before those that delete a neighbouring block.
  priority: 200,

  addAttributes: () => ({
    source: {
      default: "",
      rendered: false,
      parseHTML: (block) => block.getAttribute("data-raw-html"),
    },
  }),
  parseHTML: () => [{ tag: "div[data-raw-html]" }],
  renderHTML: ({ node }) => ["div", { "data-raw-html": node.attrs.source }],
  // For the word count. The spaces keep neighbouring cells and items apart.
  renderText: ({ node }) => parse(node.attrs.source.replaceAll("><", "> <")).textContent,

  addKeyboardShortcuts: () => ({
    Backspace: ({ editor }) => enterNeighbour(editor, -1),
    "Mod-Backspace": ({ editor }) => enterNeighbour(editor, -1),
    "Shift-Backspace": ({ editor }) => enterNeighbour(editor, -1),
    Delete: ({ editor }) => enterNeighbour(editor, 1),
    "Mod-Delete": ({ editor }) => enterNeighbour(editor, 1),
  }),

  addNodeView:
    () =>
    ({ node, editor, getPos }) => {
      const source = element("textarea", "");
      const remove = element("button", "quiet", "Remove");
      const position = () => getPos() ?? 0;
      Object.assign(source, {
        ariaLabel: "HTML block",
        placeholder: "Type or paste HTML, such as a video’s embed code",
        spellcheck: false,
        value: node.attrs.source,
      });
      remove.ariaLabel = "Remove the HTML block";

      source.addEventListener("input", () =>
        editor.view.dispatch(editor.state.tr.setNodeAttribute(position(), "source", source.value)),
      );
      // Tools and Escape then go on just after the block.
      source.addEventListener("focus", () =>
        editor.view.dispatch(
          editor.state.tr.setSelection(Selection.near(editor.state.doc.resolve(position() + 1))),
        ),
      );
      source.addEventListener("keydown", ({ key }) => key === "Escape" && editor.view.focus());
      remove.addEventListener("click", () =>
        editor
          .chain()
          .focus()
          .deleteRange({ from: position(), to: position() + 1 })
          .run(),
      );
      return {
        dom: element("div", "raw-html", element("span", "", "HTML"), remove, source),
        stopEvent: (event) => event.target === source || event.target === remove,
        ignoreMutation: () => true,
        update: (next) => {
          if (next.type === node.type && next.attrs.source !== source.value) {
            source.value = next.attrs.source;
          }
          return next.type === node.type;
        },
      };
    },
});

/** At the edge of a text, a deleting key leads into the block's source. An empty paragraph just goes. */
function enterNeighbour({ state, view }: Editor, direction: 1 | -1): boolean {
  const { $from, empty } = state.selection;
  const atEdge =
    $from.depth === 0 ||
    ($from.depth === 1 && $from.parentOffset === (direction < 0 ? 0 : $from.parent.content.size));
  if (!empty || !atEdge) {
    return false;
  }
  const edge = $from.depth === 0 ? $from.pos : direction < 0 ? $from.before() : $from.after();
  const at = state.doc.resolve(edge);
  if ((direction < 0 ? at.nodeBefore : at.nodeAfter)?.type.name !== "rawHtml") {
    return false;
  }
  const block = view.nodeDOM(direction < 0 ? edge - 1 : edge) as HTMLElement;
  if ($from.depth === 1 && $from.parent.content.size === 0) {
    view.dispatch(state.tr.delete($from.before(), $from.after()));
  }
  block.querySelector("textarea")?.focus();
  return true;
}
