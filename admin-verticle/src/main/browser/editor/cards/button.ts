/** A link that looks like a button. */
import { attributeOf, defineCard, textOf } from "./card";

interface Button {
  href: string | null;
  text: string;
  atStart: boolean;
}

const classOf = ({ atStart }: Button) => (atStart ? "card-button card-start" : "card-button");

export const ButtonCard = defineCard<Button>({
  name: "button",
  label: "Button",
  selector: "p.card-button",
  defaults: { href: null, text: "", atStart: false },
  read: (card) => ({
    href: attributeOf(card, "a", "href"),
    text: textOf(card, "a"),
    atStart: card.classList.contains("card-start"),
  }),
  write: (button) => [
    "p",
    { class: classOf(button) },
    ["a", { href: button.href }, button.text || (button.href ?? "")],
  ],
  show: (button) => [
    "p",
    { class: classOf(button) },
    ["a", button.text || (button.href ?? "Button")],
  ],
  isBlank: ({ href, text }) => !href && !text,
  controls: (make) => [
    make.text("Label", "text"),
    make.address("Link", "href"),
    make.choice("Alignment", "atStart", [
      [false, "Centre"],
      [true, "Side"],
    ]),
  ],
});
