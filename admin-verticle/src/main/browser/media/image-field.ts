/** A form's field that holds the id of an image, and shows the image. */
import { call } from "../api";
import { find } from "../dom";
import { pickFiles } from "./picker";
import { type Media, thumbnailOf } from "./upload";

export class ImageField {
  private readonly input: HTMLInputElement;

  /** With `anyKind` it also takes a document or a recording, and shows its name. */
  constructor(
    private readonly field: HTMLElement,
    anyKind = false,
  ) {
    this.input = find(field, "input");
    this.show(field.dataset.image ? JSON.parse(field.dataset.image) : undefined);
    find(field, "[value=choose]").addEventListener("click", async () => {
      const picked = await pickFiles({ kind: anyKind ? undefined : "image" });
      if (picked !== "address" && picked[0]) {
        this.change(picked[0]);
      }
    });
    find(field, "[value=remove]").addEventListener("click", () => {
      this.change(undefined);
      find(field, "[value=choose]").focus();
    });
  }

  read(): string | null {
    return this.input.value || null;
  }

  async load(id: string | null): Promise<void> {
    this.show(undefined);
    this.input.value = id ?? "";
    const found = id ? await call("GET /api/media/{id}", { path: { id } }) : undefined;
    if (found?.ok && this.input.value === id) {
      this.show(found.value);
    }
  }

  private change(media: Media | undefined): void {
    this.show(media);
    this.input.dispatchEvent(new Event("input", { bubbles: true }));
  }

  private show(media: Media | undefined): void {
    const image = find<HTMLImageElement>(this.field, "img");
    this.input.value = media?.id ?? "";
    image.hidden = media?.kind !== "image";
    this.field.querySelector("[data-name]")?.replaceChildren(media?.name ?? "");
    find(this.field, "[value=remove]").hidden = !media;
    if (media?.kind === "image") {
      Object.assign(image, { src: thumbnailOf(media), alt: media.alt || media.name });
    }
  }
}
