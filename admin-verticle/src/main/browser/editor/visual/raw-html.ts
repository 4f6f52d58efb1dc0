/** A block of markup that the visual editor does not know. It is kept, and edited as source. */
import { Node } from "@tiptap/core";
import { element } from "../../dom";

export const RawHtml = Node.create({
  name: "rawHtml",
  atom: true,

  addAttributes: () => ({
    source: {
      default: "",
      rendered: false,
      parseHTML: (block) => block.getAttribute("data-raw-html"),
    },
  }),
  parseHTML: () => [{ tag: "div[data-raw-html]" }],
  renderHTML: ({ node }) => ["div", { "data-raw-html": node.attrs.source }],

  addNodeView:
    () =>
    ({ node, editor, getPos }) => {
      const source = element("textarea", "");
      source.ariaLabel = "HTML block";
      source.placeholder = "Type or paste HTML, such as a video’s embed code";
      source.spellcheck = false;
      source.value = node.attrs.source;
      source.addEventListener("input", () => {
        const position = getPos();
        if (position !== undefined) {
          editor.view.dispatch(editor.state.tr.setNodeAttribute(position, "source", source.value));
        }
      });
      return {
        dom: element("div", "raw-html", element("span", "", "HTML"), source),
        stopEvent: (event) => event.target === source,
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
