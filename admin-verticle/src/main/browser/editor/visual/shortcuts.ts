/** Markdown's marks, as they are typed. */
import { Extension, InputRule, markInputRule } from "@tiptap/core";

/** As in Markdown, a mark with a space inside it is text: Tiptap's own rules would italicise `2 * 3 * 4`. */
const marks: [string, RegExp][] = [
  ["bold", /(?:^|\s)(\*\*([^*\s](?:[^*]*[^*\s])?)\*\*)$/],
  ["bold", /(?:^|\s)(__([^_\s](?:[^_]*[^_\s])?)__)$/],
  ["italic", /(?:^|\s)(\*([^*\s](?:[^*]*[^*\s])?)\*)$/],
  ["italic", /(?:^|\s)(_([^_\s](?:[^_]*[^_\s])?)_)$/],
];

export const Shortcuts = Extension.create({
  name: "shortcuts",
  addInputRules() {
    const { schema } = this.editor;
    const link = new InputRule({
      find: /\[([^\]]+)]\(((?:https?:\/\/|mailto:|[/#])[^\s()]*)\)$/,
      handler: ({ state, range, match: [, text = "", href] }) => {
        const mark = schema.mark("link", { href });
        state.tr
          .replaceWith(range.from, range.to, schema.text(text, [mark]))
          .removeStoredMark(mark.type);
      },
    });
    return [
      link,
      ...marks.map(([name, find]) => markInputRule({ find, type: schema.mark(name).type })),
    ];
  },
});
