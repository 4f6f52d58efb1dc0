/** A link with its page's title, description and picture. */
import type { DOMOutputSpec } from "@tiptap/pm/model";
import { hostOf } from "../address";
import { attributeOf, caption, defineCard, hint, textOf, when } from "./card";
import { chooseImages } from "./library";
import { askForAddress, asPlainLink } from "./link-cards";

interface Bookmark {
  href: string | null;
  title: string;
  description: string;
  publisher: string;
  image: string | null;
}

const write = ({ href, title, description, publisher, image }: Bookmark): DOMOutputSpec => [
  "figure",
  { class: "card-bookmark" },
  ["p", ["a", { href }, title || (href ?? "")]],
  ...when(description, ["p", description]),
  ...when(publisher, ["p", ["small", publisher]]),
  ...when(image, ["img", { src: image, alt: "" }]),
  caption,
];

export const BookmarkCard = defineCard<Bookmark>({
  name: "bookmark",
  label: "Bookmark",
  selector: "figure.card-bookmark",
  content: "caption",
  defaults: { href: null, title: "", description: "", publisher: "", image: null },
  read: (figure) => ({
    href: attributeOf(figure, ":scope > p > a", "href"),
    title: textOf(figure, ":scope > p > a"),
    description: textOf(figure, ":scope > p:not(:has(a, small))"),
    publisher: textOf(figure, ":scope > p > small"),
    image: attributeOf(figure, ":scope > img", "src"),
  }),
  write,
  show: (bookmark) =>
    bookmark.href ? write(bookmark) : ["figure", hint("Give the address of a page."), caption],
  isBlank: ({ href }) => !href,
  controls: (make) => {
    const { card } = make;
    if (!card.attrs.href) {
      return askForAddress(make, true, (href) => card.change({ href, publisher: hostOf(href) }));
    }
    const choosePicture = async () => {
      const [image] = await chooseImages(false);
      card.change({ image: image?.src ?? card.attrs.image });
    };
    return [
      make.text("Title of the page", "title"),
      make.text("Description", "description"),
      make.text("Site", "publisher"),
      card.attrs.image
        ? make.button("No picture", () => card.change({ image: null }))
        : make.button("Picture…", choosePicture),
      asPlainLink(make, card.attrs.href),
    ];
  },
});
