/** Several pictures side by side. */
import type { DOMOutputSpec } from "@tiptap/pm/model";
import { element } from "../../dom";
import { caption, defineCard, hint, textOf, when } from "./card";
import type { Controls } from "./controls";
import { noPicture, type Picture, readPicture, writePicture } from "./image";
import { type Chosen, chooseImages } from "./library";

interface Tile extends Picture {
  caption: string;
}

interface Gallery {
  tiles: Tile[];
  columns: string | null;
}

export const asTiles = (images: Chosen[]): Tile[] =>
  images.map((image) => ({ ...noPicture, ...image }));

const write = ({ tiles, columns }: Gallery): DOMOutputSpec => [
  "figure",
  { class: columns ? `gallery columns-${columns}` : "gallery" },
  ...tiles.map((tile) => [
    "figure",
    writePicture(tile),
    ...when(tile.caption, ["figcaption", tile.caption]),
  ]),
  caption,
];

function tileControls(make: Controls<Gallery>, tile: Tile, index: number): HTMLElement {
  const { card } = make;
  const name = `picture ${index + 1}`;
  const edit = (changes: Partial<Tile>) =>
    card.change(
      { tiles: card.attrs.tiles.map((it, at) => (at === index ? { ...it, ...changes } : it)) },
      true,
    );
  const others = () => card.attrs.tiles.toSpliced(index, 1);
  const moveTo = (place: number) =>
    card.change({
      tiles: others().toSpliced(Math.max(0, place), 0, card.attrs.tiles[index] ?? tile),
    });
  return element(
    "span",
    "card-row",
    Object.assign(element("img", ""), { src: tile.src ?? "", alt: "" }),
    make.field(`Alternative text of ${name}`, tile.alt ?? "", (alt) => edit({ alt })),
    make.field(`Caption of ${name}`, tile.caption, (text) => edit({ caption: text })),
    make.button("↑", () => moveTo(index - 1), `Move ${name} earlier`),
    make.button("↓", () => moveTo(index + 1), `Move ${name} later`),
    make.button("✕", () => card.change({ tiles: others() }), `Remove ${name}`),
  );
}

export const GalleryCard = defineCard<Gallery>({
  name: "gallery",
  label: "Gallery",
  selector: "figure.gallery",
  content: "caption",
  defaults: { tiles: [], columns: null },
  read: (figure) => ({
    tiles: [...figure.querySelectorAll(":scope > figure")].map((tile) => ({
      ...readPicture(tile),
      caption: textOf(tile, "figcaption"),
    })),
    columns: /\bcolumns-(\d)\b/.exec(figure.className)?.[1] ?? null,
  }),
  write,
  show: (gallery) =>
    gallery.tiles.length > 0
      ? write(gallery)
      : ["figure", hint("This gallery has no pictures yet."), caption],
  isBlank: ({ tiles }) => tiles.length === 0,
  controls: (make) => [
    make.button("Add images…", async () => {
      const added = asTiles(await chooseImages(true));
      make.card.change({ tiles: [...make.card.attrs.tiles, ...added] });
    }),
    make.choice("Columns", "columns", [
      ["2", "2 columns"],
      [null, "3 columns"],
      ["4", "4 columns"],
    ]),
    ...make.card.attrs.tiles.map((tile, index) => tileControls(make, tile, index)),
  ],
});
