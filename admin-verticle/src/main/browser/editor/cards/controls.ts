/** The fields and buttons with which a card is changed. */
import { element } from "../../dom";
import { asAddress, noAddress } from "../address";
import type { CardView } from "./card-view";

type Field = HTMLInputElement | HTMLTextAreaElement;

/** The names of a card's attributes that hold text. */
type TextName<A> = { [N in keyof A]: A[N] extends string | null ? N : never }[keyof A];

export class Controls<A extends object> {
  constructor(readonly card: CardView<A>) {}

  text(label: string, name: TextName<A>, placeholder = ""): HTMLElement {
    return this.field(
      label,
      this.read(name),
      (value) => this.write(name, value, true),
      placeholder,
    );
  }

  /** Enter ends it, and Shift-Enter begins a new line. */
  source(label: string, name: TextName<A>): HTMLElement {
    const area = Object.assign(element("textarea", ""), {
      value: this.read(name),
      spellcheck: false,
    });
    area.addEventListener("input", () => this.write(name, area.value, true));
    return this.labelled(label, area);
  }

  /** It takes only an address, and only when the typing is done: half of one must not be loaded. */
  address(label: string, name: TextName<A>): HTMLElement {
    return this.addressField(label, this.read(name), (address) =>
      this.write(name, address || null, true),
    );
  }

  addressField(label: string, value: string, take: (address: string) => void): HTMLElement {
    const input = Object.assign(element("input", ""), {
      value,
      inputMode: "url",
      autocapitalize: "none",
    });
    const error = element("span", "field-error");
    let taken = value;
    const commit = () => {
      if (input.value === taken) {
        return;
      }
      const address = input.value.trim() ? asAddress(input.value) : "";
      error.textContent = address === undefined ? noAddress : "";
      input.setCustomValidity(error.textContent);
      input.ariaInvalid = address === undefined ? "true" : null;
      if (address !== undefined) {
        taken = input.value;
        take(address);
      }
    };
    input.addEventListener("change", commit);
    input.addEventListener(
      "keydown",
      ({ key }) => (key === "Enter" || key === "Escape") && commit(),
    );
    const whole = this.labelled(label, input);
    whole.append(error);
    return whole;
  }

  field(
    label: string,
    value: string,
    take: (value: string) => void,
    placeholder = "",
  ): HTMLElement {
    const input = Object.assign(element("input", ""), { value, placeholder, dir: "auto" });
    input.addEventListener("input", () => take(input.value));
    return this.labelled(label, input);
  }

  /** Buttons, of which one is pressed. */
  choice<N extends keyof A>(label: string, name: N, options: [A[N], string][]): HTMLElement {
    const buttons = options.map(([value, text]) => {
      const button = this.button(text, () => this.write(name, value, false));
      button.ariaPressed = String(this.card.attrs[name] === value);
      return button;
    });
    return Object.assign(element("span", "card-choice", ...buttons), {
      role: "group",
      ariaLabel: label,
    });
  }

  button(text: string, action: () => unknown, label?: string): HTMLButtonElement {
    const button = Object.assign(element("button", "", text), {
      type: "button",
      ariaLabel: label ?? null,
    });
    button.dataset.name = label ?? text;
    button.addEventListener("click", action);
    return button;
  }

  private labelled(label: string, field: Field): HTMLElement {
    field.dataset.name = label;
    field.ariaLabel = label;
    return element("label", "card-field", element("span", "", label), field);
  }

  private read(name: keyof A): string {
    return String(this.card.attrs[name] ?? "");
  }

  private write(name: keyof A, value: unknown, typed: boolean): void {
    this.card.change({ [name]: value } as Partial<A>, typed);
  }
}
