/** Markdown or HTML as source, in CodeMirror. */
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { html } from "@codemirror/lang-html";
import { markdown, markdownLanguage } from "@codemirror/lang-markdown";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { asHtml, asMarkdown, attach, filesIn } from "./attachments";
import type { Format } from "./entry";

const colours = HighlightStyle.define([
  { tag: [tags.heading, tags.strong], fontWeight: "700" },
  { tag: tags.emphasis, fontStyle: "italic" },
  { tag: [tags.link, tags.url, tags.attributeValue], color: "var(--wait)" },
  { tag: [tags.tagName, tags.processingInstruction], color: "var(--accent)" },
  { tag: [tags.monospace, tags.attributeName], color: "var(--good)" },
  { tag: [tags.comment, tags.quote, tags.angleBracket], color: "var(--soft)" },
]);

const look = EditorView.theme({
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "0.95rem / 1.7 var(--mono)" },
  ".cm-content": { minHeight: "50vh", padding: "0", caretColor: "var(--ink) !important" },
  ".cm-line": { padding: "0 1px", unicodeBidi: "plaintext" },
  ".cm-placeholder": { color: "var(--soft)" },
});

export class SourceEditor {
  private readonly view: EditorView;
  private format: Format = "markdown";

  constructor(
    host: HTMLElement,
    private readonly onEdit: () => void,
  ) {
    // In a shadow root CodeMirror adds its styles by script, which the security policy allows.
    const root = host.attachShadow({ mode: "open" });
    this.view = new EditorView({ root, parent: root });
  }

  load(format: Format, text: string): void {
    this.format = format;
    const extensions = [
      EditorView.domEventHandlers({
        paste: (event) => this.attach(filesIn(event.clipboardData)),
        drop: (event) => this.attach(filesIn(event.dataTransfer)),
      }),
      format === "html" ? html() : markdown({ base: markdownLanguage }),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      syntaxHighlighting(colours),
      look,
      placeholder(format === "html" ? "Write in HTML…" : "Write in Markdown…"),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        "aria-label": "Source",
        spellcheck: String(format === "markdown"),
      }),
      EditorView.updateListener.of((update) => update.docChanged && this.onEdit()),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
  }

  read(): string {
    return this.view.state.doc.toString();
  }

  /** Whether there was anything to attach. The files go after the line that the cursor is in by then. */
  attach(files: File[]): boolean {
    void attach(files).then((arrived) => {
      const { doc, selection } = this.view.state;
      const insert = arrived
        .map((media) => `\n\n${this.format === "html" ? asHtml(media) : asMarkdown(media)}\n`)
        .join("");
      if (insert) {
        this.view.dispatch({ changes: { from: doc.lineAt(selection.main.to).to, insert } });
      }
    });
    return files.length > 0;
  }

  focus(): void {
    this.view.focus();
  }
}
