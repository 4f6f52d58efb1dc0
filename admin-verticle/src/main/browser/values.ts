/** A form's fields as the JSON that the API takes. */

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
export type Values = Record<string, unknown>;

/**
 * `data-type` on a field is `number`, `lines`, `boolean`, `days` from now, `several` for boxes that share a name, or
 * `optional` or `nullable` to leave it out or send null when it is empty.
 * A name such as `navigation.0.url` is a place in a list.
 */
export function valuesOf(form: HTMLFormElement): Values {
  const values: Values = {};
  for (const list of form.querySelectorAll<HTMLElement>("[data-rows]")) {
    values[list.dataset.rows ?? ""] = [];
  }
  for (const field of form.querySelectorAll<Field>(
    ":is(input, select, textarea)[name]:not([name='']):enabled",
  )) {
    const [name = "", index, property] = field.name.split(".");
    if (field.dataset.type === "several") {
      values[name] = [
        ...((values[name] as string[]) ?? []),
        ...(field.matches(":checked") ? [field.value] : []),
      ];
    } else if (property) {
      const rows = values[name] as Values[];
      rows[Number(index)] = { ...rows[Number(index)], [property]: read(field) };
    } else if (!field.matches("[type=radio]:not(:checked), [type=file]")) {
      values[name] = read(field);
    }
  }
  return values;
}

function read(field: Field): unknown {
  switch (field.dataset.type) {
    case "number":
      return Number(field.value);
    case "days":
      return new Date(Date.now() + Number(field.value) * 24 * 3600 * 1000).toISOString();
    case "boolean":
      return field.matches(":checked");
    case "lines":
      return field.value.split("\n").filter((line) => line.trim());
    case "nullable":
      return field.value || null;
    case "optional":
      return field.value || undefined;
    default:
      return field.value;
  }
}
