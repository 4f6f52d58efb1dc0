/** Makes an embed or a bookmark of an address, by asking the server what is there. */
import type { Editor } from "@tiptap/core";
import { closeHistory } from "@tiptap/pm/history";
import { type Node as EditorNode, Fragment, type Schema } from "@tiptap/pm/model";
import type { Schemas } from "../../contract";
import { element } from "../../dom";
import { notify } from "../../notice";
import { callSignedIn } from "../../session";
import { asAddress, noAddress } from "../address";
import { continueAfter, following } from "../visual/positions";
import type { Controls } from "./controls";

function asCard(schema: Schema, link: Schemas["LinkDescription"], content: Fragment): EditorNode {
  const { url: href, title, player } = link;
  const attrs = player
    ? {
        href,
        title,
        src: player.url,
        width: player.width ? String(player.width) : null,
        height: String(player.height),
      }
    : { href, title, description: link.description, publisher: link.publisher, image: link.image };
  return schema.node(player ? "embed" : "bookmark", attrs, content);
}

/**
 * Replaces the block at the position, unless it has been changed meanwhile. Gives the reason if the
 * address cannot be read.
 */
export async function turnIntoCard(
  editor: Editor,
  start: number,
  url: string,
  bookmark: boolean,
): Promise<string | undefined> {
  const before = editor.state.doc.nodeAt(start);
  const asked = callSignedIn("POST /api/admin/links/describe", { body: { url, bookmark } });
  // One step inside, since a position at the block's edge stays put when text is added before it.
  const [inside, result] = await following(editor, start + 1, asked);
  if (!result.ok) {
    const cause = result.problem.issues?.[0]?.message;
    return cause ? `The address ${cause}.` : result.problem.detail;
  }
  const { state, view } = editor;
  const position = inside - 1;
  const at = state.doc.resolve(Math.max(0, position));
  const block = at.nodeAfter;
  const isCard = block?.type.name !== "paragraph";
  if (!block || !before || !(isCard ? block.sameMarkup(before) : block.eq(before))) {
    return undefined;
  }
  const card = asCard(state.schema, result.value, isCard ? block.content : Fragment.empty);
  if (at.parent.canReplaceWith(at.index(), at.index() + 1, card.type)) {
    const { from, to } = state.selection;
    const isInside =
      from >= position &&
      to <= position + block.nodeSize &&
      view.dom.contains(document.activeElement);
    // A step of its own, so that undo gives the link back.
    view.dispatch(closeHistory(state.tr).replaceWith(position, position + block.nodeSize, card));
    if (isInside) {
      continueAfter(editor, position, true);
    }
  }
  return undefined;
}

/** For an address that is pasted on a line of its own. It stays a link if there is nothing to show. */
export function pasteAddress(editor: Editor, url: string): void {
  const { state, schema, view } = editor;
  const start = state.selection.$from.before();
  const link = schema.mark("link", { href: url });
  view.dispatch(
    state.tr.replaceSelectionWith(schema.text(url, [link]), false).removeStoredMark(link.type),
  );
  void turnIntoCard(editor, start, url, false).then(
    (cause) => cause && notify(`${cause} It stays a link.`),
  );
}

/** The controls of a card that has no address yet. */
export function askForAddress<A extends object>(
  make: Controls<A>,
  bookmark: boolean,
  byHand?: (url: string) => void,
): HTMLElement[] {
  const status = Object.assign(element("span", "card-status"), { role: "status" });
  let typed = "";
  const field = make.field(
    "Address",
    "",
    (value) => {
      typed = value;
    },
    "https://",
  );
  const look = async () => {
    const url = asAddress(typed) ?? "";
    const position = make.card.position();
    status.textContent = /^http/i.test(url) ? "Asking the site…" : noAddress;
    if (/^http/i.test(url) && position !== undefined) {
      const cause = await turnIntoCard(make.card.editor, position, url, bookmark);
      status.replaceChildren(
        cause ?? "",
        ...(cause && byHand ? [" ", make.button("Fill it in by hand", () => byHand(url))] : []),
      );
    }
  };
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) {
      event.preventDefault();
      void look();
    }
  });
  return [field, make.button("Add", look), status];
}

/** Turns the card into a paragraph with its link, and keeps its caption. */
export function asPlainLink<A extends object>(make: Controls<A>, href: string): HTMLElement {
  return make.button("Link only", () => {
    const { state, schema, view } = make.card.editor;
    const position = make.card.position();
    const card = position === undefined ? null : state.doc.nodeAt(position);
    if (card && position !== undefined) {
      const link = schema.node(
        "paragraph",
        null,
        schema.text(href, [schema.mark("link", { href })]),
      );
      const rest = card.content.size > 0 ? [schema.node("paragraph", null, card.content)] : [];
      view.dispatch(state.tr.replaceWith(position, position + card.nodeSize, [link, ...rest]));
      make.card.editor.commands.focus(position + link.nodeSize - 1);
    }
  });
}
