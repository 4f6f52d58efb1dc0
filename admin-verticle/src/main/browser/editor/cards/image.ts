/** One picture, with its caption. */
import type { DOMOutputSpec } from "@tiptap/pm/model";
import { attributeOf, caption, defineCard, hint, textOf, when } from "./card";
import { chooseImages } from "./library";

export interface Picture {
  src: string | null;
  alt: string | null;
  title: string | null;
  width: string | null;
  height: string | null;
  href: string | null;
}

interface Image extends Picture {
  size: string | null;
  credit: string;
  /** The number of the pasted picture that is on its way to the library. */
  upload: string | null;
}

export const noPicture: Picture = {
  src: null,
  alt: null,
  title: null,
  width: null,
  height: null,
  href: null,
};

/** The last three are WordPress's, which the default theme knows. */
const sizes = ["card-wide", "card-full", "aligncenter", "alignleft", "alignright"];

export function readPicture(figure: Element): Picture {
  const of = (name: string) => attributeOf(figure, "img", name);
  return {
    src: of("src"),
    alt: of("alt"),
    title: of("title"),
    width: of("width"),
    height: of("height"),
    href: attributeOf(figure, "a:has(img)", "href"),
  };
}

export function writePicture({ src, alt, title, width, height, href }: Picture): DOMOutputSpec {
  const image: DOMOutputSpec = ["img", { src, alt, title, width, height }];
  return href ? ["a", { href }, image] : image;
}

const credit = (image: Image) =>
  when(image.credit, ["p", { class: "card-credit" }, ["small", image.credit]]);

const write = (image: Image): DOMOutputSpec => [
  "figure",
  { class: image.src ? image.size : "card-missing" },
  writePicture(image),
  ...credit(image),
  caption,
];

export const ImageCard = defineCard<Image>({
  name: "figure",
  label: "Image",
  selector: "figure:not(.gallery, .card-bookmark):has(> img, > a > img)",
  content: "caption",
  defaults: { ...noPicture, size: null, credit: "", upload: null },
  read: (figure) => ({
    ...readPicture(figure),
    size: sizes.find((size) => figure.classList.contains(size)) ?? null,
    credit: textOf(figure, ".card-credit"),
    upload: attributeOf(figure, "img", "data-upload"),
  }),
  write,
  show: (image) => {
    const missing = image.upload
      ? "Uploading the picture…"
      : "A picture belongs here, but the clipboard did not have it. Choose its file, or remove this card.";
    return image.src ? write(image) : ["figure", hint(missing), ...credit(image), caption];
  },
  controls: (make) => [
    make.choice("Width", "size", [
      [null, "Normal"],
      ["card-wide", "Wide"],
      ["card-full", "Full"],
    ]),
    make.button(make.card.attrs.src ? "Replace…" : "Choose…", async () => {
      const [image] = await chooseImages(false);
      if (image) {
        make.card.change({
          src: image.src,
          alt: image.alt,
          width: null,
          height: null,
          upload: null,
        });
      }
    }),
    make.text("Alternative text", "alt", "What it shows"),
    make.address("Link", "href"),
    make.text("Credit", "credit"),
  ],
});
