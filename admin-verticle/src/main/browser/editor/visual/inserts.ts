/** The tools that ask for something first. */
import type { Editor } from "@tiptap/core";
import { ask, fill } from "../../dialogs";
import { find } from "../../dom";
import { pickImage } from "../../media/picker";
import { valuesOf } from "../../values";
import { insertMedia } from "./attach";

/** What was typed into the dialog, unless it was dismissed. */
async function prompt(
  id: string,
  values: Record<string, unknown>,
): Promise<Record<string, string> | undefined> {
  const dialog = find<HTMLDialogElement>(document, id);
  const form = fill(dialog, values);
  find<HTMLButtonElement>(form, ".primary").value = "apply";
  return (await ask(dialog)) ? (valuesOf(form) as Record<string, string>) : undefined;
}

/** People leave out the scheme, and a browser would then look for the address on this site. */
function completed(address: string): string {
  if (/^[^\s/:@]+@[^\s/]+$/.test(address)) {
    return `mailto:${address}`;
  }
  return /^[\w-]+(?:\.[\w-]+)+(?:[/?#]|$)/.test(address) ? `https://${address}` : address;
}

export async function editLink(editor: Editor): Promise<void> {
  const typed = await prompt("#link", editor.getAttributes("link"));
  const chain = editor.chain().focus();
  const href = completed(typed?.href?.trim() ?? "");
  if (typed && !href) {
    chain.extendMarkRange("link").unsetLink();
  } else if (typed && editor.state.selection.empty && !editor.isActive("link")) {
    chain.insertContent({
      type: "text",
      text: typed.href,
      marks: [{ type: "link", attrs: { href } }],
    });
  } else if (typed) {
    chain.extendMarkRange("link").setLink({ href });
  }
  chain.run();
}

export async function editImage(editor: Editor): Promise<void> {
  const current = ["figure", "image"].find((type) => editor.isActive(type));
  const picked =
    current || document.querySelector("[data-no-uploads]") ? "address" : await pickImage(true);
  if (picked !== "address") {
    insertMedia(editor, editor.state.selection.to, picked ? [picked] : []);
    editor.view.focus();
    return;
  }
  const typed = await prompt("#image", current ? editor.getAttributes(current) : {});
  const chain = editor.chain().focus();
  const attrs = { src: completed(typed?.src?.trim() ?? ""), alt: typed?.alt };
  if (typed && current) {
    chain.updateAttributes(current, attrs);
  } else if (typed) {
    chain.insertContent({ type: "figure", attrs });
  }
  chain.run();
}

export function insertRawHtml(editor: Editor): void {
  const { $to } = editor.state.selection;
  const position = $to.depth > 0 ? $to.after(1) : $to.pos;
  editor.view.dispatch(editor.state.tr.insert(position, editor.schema.node("rawHtml")));
  find(editor.view.nodeDOM(position) as HTMLElement, "textarea").focus();
}
