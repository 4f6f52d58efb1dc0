/** The visual editor, on Tiptap. */
import { Editor } from "@tiptap/core";
import { EditorState } from "@tiptap/pm/state";
import { find } from "../../dom";
import { filesIn } from "../attachments";
import { uploadInto } from "./attach";
import { fromHtml, toHtml } from "./document";
import { cleanPaste } from "./paste";
import { extensions } from "./schema";
import { enhanceToolbar } from "./toolbar";

export class VisualEditor {
  private readonly editor: Editor;

  constructor(root: HTMLElement, onEdit: () => void) {
    this.editor = new Editor({
      element: find(root, "#visual"),
      extensions,
      injectCSS: false,
      enableInputRules: [
        "shortcuts",
        "blockquote",
        "bulletList",
        "orderedList",
        "heading",
        "codeBlock",
        "horizontalRule",
        "code",
        "strike",
      ],
      // Pasted text keeps its asterisks and underscores.
      enablePasteRules: ["link"],
      editorProps: {
        attributes: {
          class: "prose",
          role: "textbox",
          "aria-label": "Text",
          "aria-multiline": "true",
        },
        transformPastedHTML: cleanPaste,
        handlePaste: (_view, event) => this.attach(filesIn(event.clipboardData)),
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
    enhanceToolbar(find(root, "#toolbar"), this.editor);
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

  plainText(): string {
    return this.editor.getText();
  }

  focus(): void {
    this.editor.view.focus();
  }
}
