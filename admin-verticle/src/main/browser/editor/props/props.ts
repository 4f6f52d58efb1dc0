/** A collection's own props on the editor's page. A value that nobody touches stays exactly as it was loaded. */
import { controlFor, type Prop, type Value } from "./controls";

export type Values = Record<string, Value>;

export class Props {
  private values: Values | undefined;
  private readonly controls: { prop: Prop; show: (value: Value) => void }[];

  constructor(root: HTMLElement, onChange: () => void) {
    this.controls = [...root.querySelectorAll<HTMLElement>("[data-prop]")].map((field) => {
      const prop: Prop = JSON.parse(field.dataset.prop ?? "");
      const change = (value: Value) => {
        this.values = { ...this.current(), [prop.name]: value };
        onChange();
      };
      return { prop, show: controlFor(prop)(field, change, prop) };
    });
  }

  /** Undefined for a post or a page, and for a new entry until one of them is touched. */
  read(): Values | undefined {
    return this.values;
  }

  load(values: Values | undefined): void {
    this.values = values;
    for (const { prop, show } of this.controls) {
      show(this.current()[prop.name] ?? null);
    }
  }

  /** What a new entry starts with. A box that is not ticked says no. */
  initial(): Values | undefined {
    return this.controls.length === 0
      ? undefined
      : Object.fromEntries(
          this.controls.map(({ prop }) => [
            prop.name,
            prop.default ?? (prop.type === "boolean" ? false : null),
          ]),
        );
  }

  private current(): Values {
    return this.values ?? this.initial() ?? {};
  }
}
