/** Another site's player. */
import type { DOMOutputSpec } from "@tiptap/pm/model";
import { hostOf } from "../address";
import { isAllowed, mayAllowHosts, whyBlocked } from "../embed-hosts";
import { attributeOf, caption, defineCard, hint, textOf, when } from "./card";
import { askForAddress, asPlainLink } from "./link-cards";

interface Embed {
  src: string | null;
  title: string;
  width: string | null;
  height: string | null;
  /** The page that the player is from. */
  href: string | null;
}

const link = ({ href, title, src }: Embed): DOMOutputSpec => [
  "p",
  ["a", { href: href ?? src }, title || (href ?? src ?? "")],
];

function blocked(host: string): DOMOutputSpec {
  const allow: DOMOutputSpec = [
    "button",
    { type: "button", "data-allow-host": host },
    `Allow ${host}`,
  ];
  return ["span", { class: "banner" }, ["span", whyBlocked(host)], ...when(mayAllowHosts, allow)];
}

function player({ src, title, width, height }: Embed): DOMOutputSpec {
  const shape = /^\d+\/\d+$/.test(`${width}/${height}`) ? `aspect-ratio: ${width}/${height}` : null;
  // On the admin's own origin, a frame with script could act as the writer.
  const ownOrigin = hostOf(src ?? "") === location.host ? "" : " allow-same-origin";
  const frame = {
    sandbox: `allow-scripts allow-presentation${ownOrigin}`,
    referrerpolicy: "strict-origin",
    loading: "lazy",
  };
  return [
    "iframe",
    { ...frame, src, title: title || "Player", width, height, style: shape, tabindex: "-1" },
  ];
}

export const EmbedCard = defineCard<Embed>({
  name: "embed",
  label: "Embed",
  selector: "figure.card-embed",
  content: "caption",
  defaults: { src: null, title: "", width: null, height: null, href: null },
  read: (figure) => {
    const src = attributeOf(figure, "iframe", "src");
    return (
      hostOf(src ?? "") !== "" && {
        src,
        title: attributeOf(figure, "iframe", "title") ?? textOf(figure, ":scope > p"),
        width: attributeOf(figure, "iframe", "width"),
        height: attributeOf(figure, "iframe", "height"),
        href: attributeOf(figure, ":scope > p > a", "href"),
      }
    );
  },
  write: (embed) => {
    const { src, title, width, height } = embed;
    const parts = src
      ? [["iframe", { src, title: title || null, width, height }], link(embed)]
      : [];
    return ["figure", { class: "card-embed" }, ...parts, caption];
  },
  show: (embed) => {
    const host = hostOf(embed.src ?? "");
    const parts = isAllowed(host) ? [player(embed)] : [blocked(host), link(embed)];
    return [
      "figure",
      { class: "card-embed" },
      ...(host ? parts : [hint("Give the address of a video, a song or a map.")]),
      caption,
    ];
  },
  isBlank: ({ src }) => !src,
  controls: (make) => {
    const { src, href } = make.card.attrs;
    return src
      ? [make.text("Name of the player", "title"), asPlainLink(make, href ?? src)]
      : askForAddress(make, false);
  },
});
