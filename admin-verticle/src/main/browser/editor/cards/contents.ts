/** A table of contents. It is stored empty, and the server fills it from the headings. */
import { type Editor, Extension } from "@tiptap/core";
import { debounced, element } from "../../dom";
import { allOfType } from "../visual/positions";
import { defineCard } from "./card";

function paint(shown: Element, { state }: Editor): void {
  const list = element("ol", "");
  let section: HTMLElement | undefined;
  for (const { node } of allOfType(state.doc, "heading")) {
    const item = element("li", "", element("a", "", node.textContent));
    if (node.textContent.trim() && node.attrs.level === 3 && section) {
      (section.querySelector("ol") ?? section.appendChild(element("ol", ""))).append(item);
    } else if (node.textContent.trim() && [2, 3].includes(node.attrs.level)) {
      list.append(item);
      section = node.attrs.level === 2 ? item : undefined;
    }
  }
  const content = list.hasChildNodes()
    ? list
    : element("span", "soft", "The headings of the text will be listed here.");
  if (!content.isEqualNode(shown.firstChild)) {
    shown.replaceChildren(content);
  }
}

export const ContentsCard = defineCard<object>({
  name: "contents",
  label: "Table of contents",
  selector: "div.card-contents",
  defaults: {},
  read: () => ({}),
  write: () => ["div", { class: "card-contents" }],
  // The editor does not have the document yet while it first draws it.
  paint: (shown, _attrs, editor) => queueMicrotask(() => paint(shown, editor)),
});

export const LiveContents = Extension.create({
  name: "liveContents",
  onBeforeCreate() {
    const { editor } = this;
    const repaint = () => {
      for (const shown of editor.view.dom.querySelectorAll(".card-contents")) {
        paint(shown, editor);
      }
    };
    editor.on("update", debounced(300, repaint));
  },
});
