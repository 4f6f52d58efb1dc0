/** The visual editor, on Tiptap. */
import { Editor, getText, getTextSerializersFromSchema } from "@tiptap/core";
import type { Node as EditorNode } from "@tiptap/pm/model";
import { EditorState } from "@tiptap/pm/state";
import { find } from "../../dom";
import { filesIn } from "../attachments";
import { viewOf } from "../cards/card-view";
import { onHostAllowed } from "../embed-hosts";
import { Paste } from "../paste/paste";
import { countWords } from "../word-count";
import { uploadInto } from "./attach";
import { enhanceBubble } from "./bubble";
import { fromHtml, toHtml } from "./document";
import { enhanceDragging } from "./drag-handle";
import { extensions } from "./schema";
import { SlashMenu } from "./slash-menu";
import { enhanceToolbar, enhanceToolKeys } from "./toolbar";

export class VisualEditor {
  private readonly editor: Editor;
  private readonly menu: SlashMenu;
  private readonly wordsOfBlocks = new WeakMap<EditorNode, number>();

  constructor(root: HTMLElement, onEdit: () => void) {
    const paste = new Paste(() => this.editor);
    this.editor = new Editor({
      element: find(root, "#visual"),
      extensions,
      injectCSS: false,
      enableInputRules: [
        "shortcuts",
        "mathShortcuts",
        "blockquote",
        "bulletList",
        "orderedList",
        "heading",
        "codeCard",
        "horizontalRule",
        "code",
        "strike",
      ],
      // Markdown is converted as a whole, and other pasted text keeps its asterisks and underscores.
      enablePasteRules: ["link"],
      editorProps: {
        attributes: {
          class: "prose",
          role: "textbox",
          "aria-label": "Text",
          "aria-multiline": "true",
        },
        ...paste.props,
        handleKeyDown: (_view, event) => this.menu.pressed(event),
        handleDrop: (view, event, _slice, moved) =>
          !moved &&
          this.attach(
            filesIn(event.dataTransfer),
            view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos,
          ),
        scrollMargin: { top: 130, bottom: 80, left: 0, right: 0 },
        scrollThreshold: { top: 130, bottom: 80, left: 0, right: 0 },
      },
      // The editor also changes the document by itself, as when it adds a last paragraph.
      onUpdate: ({ transaction }) => transaction.docChanged && onEdit(),
    });
    this.menu = new SlashMenu(find(root, "#slash-menu"), this.editor);
    find(root, "[data-tool=insert]").addEventListener("click", () => this.menu.openOnNewLine());
    enhanceBubble(find(root, "#bubble"), this.editor);
    enhanceToolbar(find(root, "#toolbar"), this.editor);
    enhanceToolbar(find(root, "#bubble"), this.editor);
    enhanceToolKeys(root, this.editor);
    enhanceDragging(find(root, "#visual"), this.editor);
    onHostAllowed(() => this.redrawEmbeds());
  }

  /** A new state, so that undo cannot lead back into another text. */
  load(html: string): void {
    const { schema, view } = this.editor;
    view.updateState(
      EditorState.create({ doc: fromHtml(schema, html), plugins: view.state.plugins }),
    );
    view.dispatch(view.state.tr.setMeta("addToHistory", false));
  }

  read(): string {
    return toHtml(this.editor.state.doc);
  }

  /** Whether there was anything to attach. */
  attach(files: File[], position = this.editor.state.selection.to): boolean {
    if (files.length > 0) {
      void uploadInto(this.editor, position, files);
    }
    return files.length > 0;
  }

  /** Only the blocks that have changed are counted again. */
  words(): number {
    const { state, schema } = this.editor;
    const textSerializers = getTextSerializersFromSchema(schema);
    let words = 0;
    for (const block of state.doc.children) {
      const count =
        this.wordsOfBlocks.get(block) ??
        countWords(getText(schema.node("doc", null, block), { textSerializers }));
      this.wordsOfBlocks.set(block, count);
      words += count;
    }
    return words;
  }

  focus(): void {
    this.editor.view.focus();
  }

  private redrawEmbeds(): void {
    const hadFocus = this.editor.view.dom.contains(document.activeElement);
    for (const embed of this.editor.view.dom.querySelectorAll(".card-embed")) {
      viewOf(embed.parentNode)?.redraw();
    }
    if (hadFocus) {
      this.focus();
    }
  }
}
