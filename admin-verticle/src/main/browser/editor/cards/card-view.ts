/** A card on the editor's page: as readers see it, and with its controls while it is worked on. */
import type { Editor } from "@tiptap/core";
import { DOMSerializer, type Node as EditorNode } from "@tiptap/pm/model";
import { NodeSelection } from "@tiptap/pm/state";
import type { NodeView, ViewMutationRecord } from "@tiptap/pm/view";
import { element } from "../../dom";
import { continueAfter, enterAt } from "../visual/positions";
import type { Look } from "./card";
import { Controls } from "./controls";
import { morph } from "./morph";

type AnyView = Pick<CardView<object>, "open" | "close" | "focusControls" | "redraw">;

const views = new WeakMap<Node, AnyView>();
const focusable = "button, input, select, textarea";

export const viewOf = (dom: Node | null): AnyView | undefined => (dom ? views.get(dom) : undefined);

export class CardView<A extends object> implements NodeView {
  readonly dom: HTMLElement;
  readonly contentDOM: HTMLElement | undefined;
  private readonly shown: HTMLElement;
  private panel: HTMLElement | undefined;
  private typing = false;

  constructor(
    private readonly look: Look<A>,
    private node: EditorNode,
    readonly editor: Editor,
    readonly position: () => number | undefined,
  ) {
    const first = this.render();
    this.shown = first.dom;
    this.contentDOM = first.contentDOM;
    this.dom = element(look.inline ? "span" : "div", "card-frame", this.shown);
    views.set(this.dom, this);
    this.dom.addEventListener("click", (event) => this.clicked(event));
    look.paint?.(this.shown, this.attrs, editor);
  }

  get attrs(): A {
    return this.node.attrs as A;
  }

  /** What is typed into a field does not draw the controls again. */
  change(changes: Partial<A>, typed = false): void {
    const position = this.position();
    if (position === undefined) {
      return;
    }
    const { tr } = this.editor.state;
    for (const [name, value] of Object.entries(changes)) {
      tr.setNodeAttribute(position, name, value);
    }
    this.typing = typed;
    this.editor.view.dispatch(tr);
    this.typing = false;
  }

  /** Gives the text the focus again: in the card if it can be typed into, and else after it. */
  leave(): void {
    const position = this.position();
    if (position !== undefined) {
      (this.contentDOM ? enterAt : continueAfter)(this.editor, position);
    }
  }

  remove(): void {
    const from = this.position();
    if (from !== undefined) {
      this.editor.view.focus();
      this.editor.commands.deleteRange({ from, to: from + this.node.nodeSize });
    }
  }

  open(): void {
    if (this.panel) {
      return;
    }
    this.panel = element(this.look.inline ? "span" : "div", "card-controls");
    Object.assign(this.panel, {
      contentEditable: "false",
      role: "group",
      ariaLabel: this.look.label,
    });
    this.panel.addEventListener("keydown", (event) => this.pressed(event));
    this.dom.append(this.panel);
    this.dom.classList.add("open");
    this.drawControls();
  }

  close(): void {
    this.panel?.remove();
    this.dom.classList.remove("open");
    this.panel = undefined;
  }

  focusControls(): void {
    this.open();
    [...this.dom.querySelectorAll<HTMLElement>(focusable)]
      .find((control) => control.closest(".card-frame") === this.dom)
      ?.focus();
  }

  redraw(): void {
    if (this.look.paint) {
      this.look.paint(this.shown, this.attrs, this.editor);
    } else {
      const model = this.render();
      morph(this.shown, model.dom, this.contentDOM, model.contentDOM);
    }
  }

  update(next: EditorNode): boolean {
    if (next.type !== this.node.type) {
      return false;
    }
    const same = next.sameMarkup(this.node);
    this.node = next;
    if (!same) {
      this.redraw();
    }
    if (!same && !this.typing) {
      this.drawControls();
    }
    return true;
  }

  stopEvent({ target }: Event): boolean {
    return Boolean((target as Element).closest?.(".card-controls, button, audio, video"));
  }

  ignoreMutation(mutation: ViewMutationRecord): boolean {
    return mutation.type === "selection"
      ? Boolean(this.panel?.contains(mutation.target))
      : mutation.type === "attributes" || !this.contentDOM?.contains(mutation.target);
  }

  private render(): { dom: HTMLElement; contentDOM?: HTMLElement } {
    const { dom, contentDOM } = DOMSerializer.renderSpec(document, this.look.show(this.attrs));
    const root = dom as HTMLElement;
    for (const part of contentDOM && contentDOM !== root ? root.children : []) {
      if (!part.contains(contentDOM ?? null)) {
        part.setAttribute("contenteditable", "false");
      }
    }
    for (const link of root.querySelectorAll("a")) {
      link.tabIndex = -1;
    }
    return { dom: root, contentDOM };
  }

  /** The control that had the focus has it afterwards too. */
  private drawControls(): void {
    const { panel } = this;
    if (!panel) {
      return;
    }
    const all = () => [...panel.querySelectorAll<HTMLElement>(focusable)];
    const focused = all().indexOf(document.activeElement as HTMLElement);
    const name = all()[focused]?.dataset.name;
    const make = new Controls(this);
    const own = (this.look.controls?.(make) ?? []).filter((control) => control !== false);
    const remove = make.button(
      "Remove",
      () => this.remove(),
      `Remove the ${this.look.label.toLowerCase()}`,
    );
    remove.classList.add("quiet");
    panel.replaceChildren(...own, remove);
    if (focused >= 0) {
      (all().find((it) => it.dataset.name === name) ?? all()[0])?.focus();
    }
  }

  private pressed(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const entered =
      event.key === "Enter" &&
      !event.isComposing &&
      (target.matches("input") || (target.matches("textarea") && !event.shiftKey));
    if (!event.defaultPrevented && (entered || event.key === "Escape")) {
      event.preventDefault();
      if (!entered || (target as HTMLInputElement).reportValidity()) {
        this.leave();
      }
    }
  }

  /** A click on what cannot be typed into selects the card, and follows no link. */
  private clicked(event: MouseEvent): void {
    const target = event.target as Element;
    const position = this.position();
    if (
      position !== undefined &&
      this.shown.contains(target) &&
      !this.contentDOM?.contains(target) &&
      !target.closest("button")
    ) {
      if (target.closest("a")) {
        event.preventDefault();
      }
      const { state, view } = this.editor;
      view.dispatch(state.tr.setSelection(NodeSelection.create(state.doc, position)));
      if (this.look.inline) {
        this.focusControls();
      } else if (!target.closest("audio, video")) {
        view.focus();
      }
    }
  }
}
