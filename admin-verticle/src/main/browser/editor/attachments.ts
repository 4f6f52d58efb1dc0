/** Files that are pasted or dropped into the text: uploaded, and then written as markup. */

import { element, find } from "../dom";
import { type Media, uploadAll } from "../media/upload";
import { inert } from "./inert-html";

/** Word also puts a picture of the copied text on the clipboard, so text comes first. */
export function filesIn(data: DataTransfer | null): File[] {
  const isText = data?.types.includes("text/rtf") && data.getData("text/plain").trim();
  return isText ? [] : [...(data?.files ?? [])];
}

export function attach(files: File[]): Promise<Media[]> {
  return uploadAll(files, find(document, "#uploads"));
}

export function asHtml(media: Media): string {
  const make = (
    tag: string,
    attributes: Record<string, string>,
    ...children: (Node | string)[]
  ) => {
    const made = inert.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
      made.setAttribute(name, value);
    }
    made.append(...children);
    return made;
  };
  if (media.kind === "image") {
    const caption = media.caption && element("figcaption", "", media.caption);
    return make("figure", {}, make("img", { src: media.url, alt: media.alt }), caption).outerHTML;
  }
  const link = make("a", { href: media.url }, media.name);
  return (
    media.kind === "document"
      ? make("p", { class: "card-file" }, link, " ", make("small", {}, describeFile(media)))
      : make(
          "figure",
          {},
          make(media.kind, { src: media.url, controls: "", preload: "metadata" }, link),
        )
  ).outerHTML;
}

/** Such as "PDF, 120 kB". */
export function describeFile({ url, bytes }: Media): string {
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  return `${url.replace(/.*\./, "").toUpperCase()}, ${size}`;
}

export function asMarkdown(media: Media): string {
  const label = (text: string) => text.replace(/[\\[\]*_`<]/g, "\\$&");
  if (media.kind === "image") {
    return `![${label(media.alt)}](${media.url})`;
  }
  return media.kind === "document" ? `[${label(media.name)}](${media.url})` : asHtml(media);
}
