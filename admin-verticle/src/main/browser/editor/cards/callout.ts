/** A box that sets some paragraphs apart. */
import { defineCard } from "./card";

const tones: [string | null, string][] = [
  [null, "Plain"],
  ["card-info", "Info"],
  ["card-tip", "Tip"],
  ["card-warning", "Warning"],
  ["card-danger", "Danger"],
];

export const CalloutCard = defineCard<{ tone: string | null }>({
  name: "callout",
  label: "Callout",
  selector: "div.card-callout",
  content: "block+",
  defaults: { tone: null },
  read: (box) => ({
    tone: tones.find(([tone]) => tone && box.classList.contains(tone))?.[0] ?? null,
  }),
  write: ({ tone }) => ["div", { class: tone ? `card-callout ${tone}` : "card-callout" }, 0],
  controls: (make) => [make.choice("Tone", "tone", tones)],
});
