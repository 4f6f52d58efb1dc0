/** Puts files of the library into the visual editor. */
import type { Editor } from "@tiptap/core";
import { asHtml, attach } from "../attachments";
import { fromHtml } from "./document";
import { following, insertBlocks } from "./positions";

/** As cards, after the block at the position, or in place of it if that is empty. */
export async function uploadInto(editor: Editor, start: number, files: File[]): Promise<void> {
  const [position, arrived] = await following(editor, start, attach(files));
  if (arrived.length > 0) {
    insertBlocks(editor, position, fromHtml(editor.schema, arrived.map(asHtml).join("")).content);
  }
}
