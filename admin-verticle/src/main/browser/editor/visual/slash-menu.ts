/** The list of cards that a typed slash opens. The focus stays in the text, where the search is typed. */
import type { Editor } from "@tiptap/core";
import { Fragment } from "@tiptap/pm/model";
import { createElement } from "lucide";
import { element } from "../../dom";
import { type Insertable, search } from "./catalogue";
import { floatBeside } from "./floating";
import { inNote, insertBlocks, startIn } from "./positions";

const typed = /(?:^|\s)\/((?:[^\s/][^/]{0,24})?)$/;

export class SlashMenu {
  private found: Insertable[] = [];
  private chosen = 0;
  /** The position of the slash, while the menu is open. */
  private slash: number | undefined;

  constructor(
    private readonly list: HTMLElement,
    private readonly editor: Editor,
  ) {
    editor.on("transaction", ({ transaction }) =>
      this.follow(
        transaction.docChanged &&
          !transaction.getMeta("uiEvent") &&
          !transaction.getMeta("history$"),
      ),
    );
    editor.on("blur", () => this.close());
    addEventListener("scroll", () => this.place(), { passive: true });
    // The cursor in the text must outlive the click.
    list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  /** For those who have not learnt of the slash, or have no key for it at hand. */
  openOnNewLine(): void {
    const { editor } = this;
    const line = Fragment.from(editor.schema.node("paragraph"));
    startIn(editor, insertBlocks(editor, editor.state.selection.to, line));
    editor.view.dispatch(editor.state.tr.insertText("/"));
  }

  /** Whether the key was the menu's. */
  pressed(event: KeyboardEvent): boolean {
    if (this.slash === undefined || event.isComposing) {
      return false;
    }
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      this.highlight((this.chosen + step + this.found.length) % this.found.length);
    } else if (event.key === "Enter" || event.key === "Tab") {
      this.take(this.found[this.chosen]);
    } else if (event.key === "Escape") {
      this.close();
    } else {
      return false;
    }
    return true;
  }

  private follow(wasTyped: boolean): void {
    const { $from, empty } = this.editor.state.selection;
    const { parent, parentOffset } = $from;
    const fits =
      empty &&
      parent.inlineContent &&
      !parent.type.spec.code &&
      (wasTyped || this.slash !== undefined);
    const before = fits
      ? parent.textBetween(Math.max(0, parentOffset - 30), parentOffset, "", "\ufffc")
      : "";
    const query = typed.exec(before)?.[1];
    const slash = $from.pos - (query?.length ?? 0) - 1;
    if (query === undefined || (slash !== this.slash && !(wasTyped && query === ""))) {
      this.close();
    } else if (wasTyped) {
      const inLine = slash > $from.start() || parent.type.name !== "paragraph" || inNote($from);
      this.show(slash, search(query, inLine));
    }
  }

  private show(slash: number, found: Insertable[]): void {
    this.found = found;
    if (found.length === 0) {
      this.close();
      return;
    }
    this.slash = slash;
    this.list.replaceChildren(
      ...found.map((item, index) => {
        const option = Object.assign(
          element("li", "", createElement(item.icon, { "aria-hidden": "true" }), item.label),
          {
            id: `insert-${index}`,
            role: "option",
          },
        );
        option.addEventListener("click", () => this.take(item));
        return option;
      }),
    );
    this.list.hidden = false;
    this.editor.view.dom.setAttribute("aria-controls", this.list.id);
    this.place();
    this.highlight(0);
  }

  private place(): void {
    if (this.slash !== undefined) {
      floatBeside(this.list, this.editor.view.coordsAtPos(this.slash), "below");
    }
  }

  private highlight(index: number): void {
    this.chosen = index;
    for (const [at, option] of [...this.list.children].entries()) {
      option.ariaSelected = String(at === index);
    }
    this.list.children[index]?.scrollIntoView({ block: "nearest" });
    this.editor.view.dom.setAttribute("aria-activedescendant", `insert-${index}`);
  }

  private take(item: Insertable | undefined): void {
    const { from: to } = this.editor.state.selection;
    const from = this.slash ?? to;
    this.close();
    this.editor.view.dispatch(this.editor.state.tr.delete(from, to));
    void item?.insert(this.editor);
  }

  private close(): void {
    if (this.slash !== undefined) {
      this.slash = undefined;
      this.list.hidden = true;
      this.editor.view.dom.removeAttribute("aria-activedescendant");
      this.editor.view.dom.removeAttribute("aria-controls");
    }
  }
}
