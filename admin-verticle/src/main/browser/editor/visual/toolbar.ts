/** The formatting buttons. They are one stop for Tab, and the arrow keys move between them. */
import type { ChainedCommands, Editor } from "@tiptap/core";
import { find } from "../../dom";
import { addFootnote } from "../cards/footnotes";
import { insertImage, insertInlineMath, insertRawHtml } from "./catalogue";
import { editLink } from "./link-dialog";
import { moveByOne } from "./move";

interface Tool {
  run: (editor: Editor) => unknown;
  active?: (editor: Editor) => boolean;
}

const command = (
  step: (chain: ChainedCommands) => ChainedCommands,
  name?: string,
  attributes?: object,
): Tool => ({
  run: (editor) => step(editor.chain().focus()).run(),
  active: name ? (editor) => editor.isActive(name, attributes) : undefined,
});

const tools: Record<string, Tool> = {
  heading2: command((it) => it.toggleHeading({ level: 2 }), "heading", { level: 2 }),
  heading3: command((it) => it.toggleHeading({ level: 3 }), "heading", { level: 3 }),
  bold: command((it) => it.toggleBold(), "bold"),
  italic: command((it) => it.toggleItalic(), "italic"),
  code: command((it) => it.toggleCode(), "code"),
  link: { run: editLink, active: (editor) => editor.isActive("link") },
  bulletList: command((it) => it.toggleBulletList(), "bulletList"),
  orderedList: command((it) => it.toggleOrderedList(), "orderedList"),
  blockquote: command((it) => it.toggleBlockquote(), "blockquote"),
  codeBlock: command((it) => it.toggleCodeBlock(), "codeBlock"),
  image: { run: insertImage },
  footnote: { run: addFootnote },
  math: { run: insertInlineMath },
  moveUp: { run: (editor) => moveByOne(editor, -1) },
  moveDown: { run: (editor) => moveByOne(editor, 1) },
  table: command((it) => it.insertTable({ rows: 3, cols: 3, withHeaderRow: true })),
  rule: command((it) => it.setHorizontalRule()),
  rawHtml: { run: insertRawHtml },
  addRow: command((it) => it.addRowAfter()),
  addColumn: command((it) => it.addColumnAfter()),
  deleteRow: command((it) => it.deleteRow()),
  deleteColumn: command((it) => it.deleteColumn()),
  deleteTable: command((it) => it.deleteTable()),
};

export function enhanceToolbar(toolbar: HTMLElement, editor: Editor): void {
  const buttons = [...toolbar.querySelectorAll<HTMLButtonElement>("[data-tool]")];
  const toolOf = (button: HTMLElement) => tools[button.dataset.tool ?? ""];

  for (const button of buttons) {
    button.tabIndex = button === buttons[0] ? 0 : -1;
    // The selection in the text must outlive the click.
    button.addEventListener("mousedown", (event) => event.preventDefault());
    button.addEventListener("click", () => toolOf(button)?.run(editor));
  }

  editor.on("transaction", () => {
    const tableTools = toolbar.querySelector<HTMLElement>("#table-tools");
    if (tableTools) {
      tableTools.hidden = !editor.isActive("table");
    }
    for (const button of toolbar.hidden ? [] : buttons) {
      const pressed = toolOf(button)?.active?.(editor).toString() ?? null;
      if (button.ariaPressed !== pressed) {
        button.ariaPressed = pressed;
      }
    }
  });

  toolbar.addEventListener("keydown", (event) => {
    const shown = buttons.filter((button) => button.offsetParent);
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (step) {
      shown.at((shown.indexOf(event.target as HTMLButtonElement) + step) % shown.length)?.focus();
    } else if (event.key === "Escape") {
      editor.view.focus();
    }
  });
}

/** The keys that lead from the text to its tools. */
export function enhanceToolKeys(root: HTMLElement, editor: Editor): void {
  editor.view.dom.addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === "k" && event.target === editor.view.dom) {
      event.preventDefault();
      void editLink(editor);
    } else if (event.altKey && event.key === "F10") {
      // In a list or a table, Tab has another meaning.
      (
        root.querySelector<HTMLElement>("#bubble:not([hidden]) button") ??
        find(root, "#toolbar button")
      ).focus();
    }
  });
}
