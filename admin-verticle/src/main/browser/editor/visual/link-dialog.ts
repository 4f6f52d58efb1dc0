/** The dialog that takes an address, or finds one of the site's entries by its title. */
import type { Editor } from "@tiptap/core";
import { call } from "../../api";
import { ask, fill } from "../../dialogs";
import { debounced, element, find } from "../../dom";
import { asAddress, noAddress } from "../address";

const dialog = find<HTMLDialogElement>(document, "#link");
const input = find<HTMLInputElement>(dialog, "input");
const results = find(dialog, "ul");
const error = find(dialog, "#link-error");

/** The address that the link had, which is taken back as it is. */
let former = "";
let chosen: { href: string; text: string } | undefined;

function showError(text: string): void {
  error.textContent = text;
  input.ariaInvalid = text ? "true" : null;
}

async function search(): Promise<void> {
  const keyword = input.value.trim().slice(0, 200);
  const found =
    keyword && !/^(?:https?:|[/#])/i.test(keyword)
      ? await call("GET /api/content", {
          query: { keyword, search: "title", pageSize: 6, queryMode: "list" },
        })
      : undefined;
  if (keyword !== input.value.trim().slice(0, 200)) {
    return;
  }
  results.replaceChildren(
    ...(found?.ok ? found.value.data : []).map(({ title, url }) => {
      const button = Object.assign(
        element(
          "button",
          "quiet",
          element("bdi", "", title || "Untitled"),
          element("small", "", url),
        ),
        { type: "button" },
      );
      button.addEventListener("click", () => {
        chosen = { href: url, text: title || url };
        dialog.close("entry");
      });
      return element("li", "", button);
    }),
  );
}

input.addEventListener("input", () => showError(""));
input.addEventListener(
  "input",
  debounced(150, () => void search()),
);

dialog.addEventListener("keydown", (event) => {
  const stops = [input, ...results.querySelectorAll("button")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    event.preventDefault();
    stops[stops.indexOf(event.target as HTMLInputElement) + step]?.focus();
  }
});

find(dialog, "form").addEventListener("submit", (event) => {
  event.preventDefault();
  const text = input.value.trim();
  const href = text === former || !text ? text : asAddress(text);
  if (href === undefined) {
    showError(noAddress);
    input.focus();
  } else {
    chosen = { href, text };
    dialog.close("address");
  }
});

async function askForLink(current: string): Promise<typeof chosen> {
  former = current;
  fill(dialog, { href: current });
  results.replaceChildren();
  showError("");
  return (await ask(dialog)) ? chosen : undefined;
}

export async function editLink(editor: Editor): Promise<void> {
  const link = await askForLink(editor.getAttributes("link").href ?? "");
  editor.view.focus();
  const chain = editor.chain();
  if (link && !link.href) {
    chain.extendMarkRange("link").unsetLink();
  } else if (link && editor.state.selection.empty && !editor.isActive("link")) {
    chain
      .insertContent({
        type: "text",
        text: link.text,
        marks: [{ type: "link", attrs: { href: link.href } }],
      })
      .unsetMark("link");
  } else if (link) {
    chain.extendMarkRange("link").setMark("link", { href: link.href });
  }
  chain.run();
}
