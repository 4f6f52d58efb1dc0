/** An image with a caption. */
import { Node } from "@tiptap/core";

const ofImage = (name: string) => ({
  default: null,
  parseHTML: (figure: HTMLElement) => figure.querySelector("img")?.getAttribute(name),
});

export const Figure = Node.create({
  name: "figure",
  group: "block",
  content: "text*",
  draggable: true,
  isolating: true,
  // Its keys come before those that split and join blocks.
  priority: 200,

  addAttributes: () => ({
    src: ofImage("src"),
    alt: ofImage("alt"),
    width: ofImage("width"),
    height: ofImage("height"),
  }),

  parseHTML: () => [
    {
      tag: "figure",
      getAttrs: (figure) => (figure.querySelectorAll("img").length === 1 ? null : false),
      contentElement: (figure) => figure.querySelector("figcaption") ?? document.createElement("p"),
    },
  ],

  renderHTML: ({ HTMLAttributes }) => ["figure", ["img", HTMLAttributes], ["figcaption", 0]],

  addKeyboardShortcuts() {
    return {
      Enter: ({ editor }) => {
        const { $from } = editor.state.selection;
        return (
          $from.parent.type === this.type &&
          editor.commands.insertContentAt($from.after(), { type: "paragraph" })
        );
      },
      // The first press selects the image, and the second deletes it.
      Backspace: ({ editor }) => {
        const { $from, empty } = editor.state.selection;
        return (
          empty &&
          $from.parent.type === this.type &&
          $from.parentOffset === 0 &&
          editor.commands.setNodeSelection($from.before())
        );
      },
    };
  },
});
