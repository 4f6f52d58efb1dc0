/** Puts files of the library into the visual editor. */
import type { Editor, EditorEvents } from "@tiptap/core";
import type { Media } from "../../media/upload";
import { asHtml, attach } from "../attachments";
import { fromHtml } from "./document";

/** As blocks of their own, after the one at the position, or in place of it if that is empty. */
export function insertMedia(editor: Editor, position: number, files: Media[]): void {
  if (files.length === 0) {
    return;
  }
  const at = editor.state.doc.resolve(Math.min(position, editor.state.doc.content.size));
  const to = at.depth > 0 ? at.after(1) : at.pos;
  const from =
    at.depth === 1 && at.parent.type.name === "paragraph" && at.parent.content.size === 0
      ? at.before(1)
      : to;
  const { content } = fromHtml(editor.schema, files.map(asHtml).join(""));
  editor.view.dispatch(editor.state.tr.replaceWith(from, to, content));
}

/** Typing goes on during the upload, so the position moves along with the text. */
export async function uploadInto(editor: Editor, start: number, files: File[]): Promise<void> {
  let position = start;
  const follow = ({ transaction }: EditorEvents["transaction"]) => {
    position = transaction.mapping.map(position, -1);
  };
  editor.on("transaction", follow);
  const arrived = await attach(files);
  editor.off("transaction", follow);
  insertMedia(editor, position, arrived);
}
