/** A video or a sound from a file. */
import type { Node } from "@tiptap/core";
import type { DOMOutputSpec } from "@tiptap/pm/model";
import { notify } from "../../notice";
import { fileNameOf } from "../address";
import { attributeOf, caption, defineCard, hint, textOf, when } from "./card";
import type { Controls } from "./controls";
import { chooseFile, chooseImages, mayUpload } from "./library";

type Kind = "video" | "audio";

interface Player {
  src: string | null;
  /** The text of the link that stands in where there is no player, as in a mail. */
  name: string;
  /** The player's other attributes. */
  settings: Record<string, string>;
  tracks: Record<string, string>[];
}

const settingNames = [
  "controls",
  "preload",
  "poster",
  "loop",
  "muted",
  "playsinline",
  "width",
  "height",
];
const trackNames = ["kind", "src", "srclang", "label", "default"];
const usualSettings = { controls: "", preload: "metadata" };

const attributes = (node: Element | null, names: string[]) =>
  Object.fromEntries(
    [...(node?.attributes ?? [])]
      .filter(({ name }) => names.includes(name))
      .map(({ name, value }) => [name, value]),
  );

function videoControls(make: Controls<Player>): (HTMLElement | false)[] {
  const { card } = make;
  const choosePoster = async () => {
    const [image] = await chooseImages(false);
    if (image) {
      card.change({ settings: { ...card.attrs.settings, poster: image.src } });
    }
  };
  const addCaptions = async () => {
    const file = await chooseFile("document");
    if (file?.contentType === "text/vtt") {
      const track = { kind: "captions", src: file.url, label: file.name.replace(/\.vtt$/i, "") };
      card.change({ tracks: [...card.attrs.tracks, track] });
    } else if (file) {
      notify("Browsers show captions only from a WebVTT file (.vtt).");
    }
  };
  return [
    make.button("Poster…", choosePoster),
    mayUpload && make.button("Add captions…", addCaptions),
    ...card.attrs.tracks.map((track, index) =>
      make.button(`Remove the captions “${track.label ?? index + 1}”`, () =>
        card.change({ tracks: card.attrs.tracks.toSpliced(index, 1) }),
      ),
    ),
  ];
}

function playerCard(kind: Kind, label: string): Node {
  const write = ({ src, name, settings, tracks }: Player): DOMOutputSpec => [
    "figure",
    [
      kind,
      { src, ...settings },
      ...tracks.map((track) => ["track", track]),
      ...when(name, ["a", { href: src }, name]),
    ],
    caption,
  ];
  return defineCard<Player>({
    name: kind,
    label,
    selector: `figure:has(> ${kind})`,
    content: "caption",
    defaults: { src: null, name: "", settings: usualSettings, tracks: [] },
    read: (figure) => ({
      src: attributeOf(figure, kind, "src"),
      name: textOf(figure, `${kind} > a`),
      settings: attributes(figure.querySelector(kind), settingNames),
      tracks: [...figure.querySelectorAll("track")].map((track) => attributes(track, trackNames)),
    }),
    write,
    show: (player) =>
      player.src ? write(player) : ["figure", hint("Choose a file, or give its address."), caption],
    isBlank: ({ src }) => !src,
    controls: (make) => [
      mayUpload &&
        make.button("Choose…", async () => {
          const file = await chooseFile(kind);
          if (file) {
            make.card.change({ src: file.url, name: file.name });
          }
        }),
      ...(kind === "video" ? videoControls(make) : []),
      make.addressField("Address of the file", make.card.attrs.src ?? "", (src) =>
        make.card.change({ src: src || null, name: fileNameOf(src) }, true),
      ),
    ],
  });
}

export const VideoCard = playerCard("video", "Video");
export const AudioCard = playerCard("audio", "Audio");
