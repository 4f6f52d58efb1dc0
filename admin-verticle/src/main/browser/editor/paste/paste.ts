/** Decides what a paste is: files, an address, Markdown, or another program's HTML. */
import type { Editor } from "@tiptap/core";
import type { EditorProps } from "@tiptap/pm/view";
import { call } from "../../api";
import { filesIn } from "../attachments";
import { pasteAddress } from "../cards/link-cards";
import { tidyConverted } from "../from-markdown";
import { parse, serialise } from "../inert-html";
import { uploadInto } from "../visual/attach";
import { cleanPaste } from "./clean";
import { looksLikeMarkdown } from "./markdown";
import { carryNotes } from "./notes";
import { takePictures, uploadPictures } from "./pictures";

export class Paste {
  /** Of the paste that is going on. ProseMirror does not pass these to the steps that need them. */
  private rtf = "";
  private asPlainText = false;

  readonly props: EditorProps = {
    handleDOMEvents: {
      paste: (_view, { clipboardData }) => {
        this.rtf = clipboardData?.getData("text/rtf") ?? "";
        this.asPlainText = false;
      },
    },
    transformPastedText: (text, plain) => {
      this.asPlainText = plain;
      return text;
    },
    transformPastedHTML: (html) => this.cleaned(html),
    handlePaste: (_view, { clipboardData }) => (clipboardData ? this.take(clipboardData) : false),
  };

  constructor(private readonly editor: () => Editor) {}

  private cleaned(html: string): string {
    const content = parse(html);
    if (isOwnCopy(content)) {
      carryNotes(content, () => {});
    } else {
      const pictures = takePictures(content, html, this.rtf);
      cleanPaste(content, html, this.editor().schema);
      setTimeout(() => uploadPictures(this.editor(), pictures));
    }
    this.rtf = "";
    return serialise(content);
  }

  /** Whether it has dealt with the paste. Otherwise ProseMirror inserts the HTML or the text. */
  private take(clipboard: DataTransfer): boolean {
    const editor = this.editor();
    const { $from, empty, to } = editor.state.selection;
    const files = filesIn(clipboard);
    const text = clipboard.getData("text/plain");
    if (files.length > 0) {
      void uploadInto(editor, to, files);
      return true;
    }
    if (this.asPlainText || $from.parent.type.spec.code) {
      return false;
    }
    const onEmptyLine =
      empty &&
      $from.depth === 1 &&
      $from.parent.type.name === "paragraph" &&
      $from.parent.content.size === 0;
    if (onEmptyLine && /^https?:\/\/\S{1,1990}$/i.test(text.trim())) {
      pasteAddress(editor, text.trim());
      return true;
    }
    // VS Code adds HTML that only colours the text.
    const fromCodeEditor = /"mode":"(?:markdown|mdx)"/.test(
      clipboard.getData("vscode-editor-data"),
    );
    if (fromCodeEditor || (!clipboard.types.includes("text/html") && looksLikeMarkdown(text))) {
      void this.convert(text);
      return true;
    }
    return false;
  }

  /** By the server, so that it means what it would in the Markdown mode. */
  private async convert(markdown: string): Promise<void> {
    const result = await call("POST /api/admin/render", {
      body: { format: "markdown", body: markdown, sanitize: false },
    });
    const { view } = this.editor();
    if (result.ok) {
      view.pasteHTML(tidyConverted(result.value.html));
    } else {
      view.pasteText(markdown);
    }
  }
}

/** Copied in a ProseMirror editor, and clean already unless it has pictures to upload. */
function isOwnCopy(content: DocumentFragment): boolean {
  return (
    content.querySelector("[data-pm-slice]") !== null &&
    !content.querySelector("img[src^='data:'], img[src^='blob:']")
  );
}
