/** Formulas, as the server will typeset them for readers. */
import { call } from "../../api";
import { debounced, element } from "../../dom";
import { forDisplay, serialise } from "../inert-html";

/** Fewer than the server takes in one text. */
const inOneCall = 100;

/** By the card's HTML. */
const known = new Map<string, Element>();
const wanted = new WeakMap<Element, string>();
const waiting = new Set<HTMLElement>();
const definition = /\\(?:(?:new|renew|provide)command|g?def|DeclareMathOperator)\b/;
let lastDefinitions = "";
const askSoon = debounced(120, () => void ask());

/** Until the answer comes, the card keeps what it shows, or has its source. */
export function typeset(shown: HTMLElement, tex: string): void {
  const source = serialise(element(shown.localName === "div" ? "div" : "span", "card-math", tex));
  wanted.set(shown, source);
  if (!tex.trim()) {
    shown.replaceChildren(element("span", "soft", "Formula"));
  } else if (!fill(shown)) {
    if (!shown.hasChildNodes()) {
      shown.append(element("code", "", tex));
    }
    waiting.add(shown);
    askSoon();
  }
}

function fill(shown: HTMLElement): boolean {
  const result = known.get(wanted.get(shown) ?? "");
  if (result) {
    shown.className = result.className;
    shown.replaceChildren(...(result.cloneNode(true) as Element).childNodes);
  }
  return result !== undefined;
}

/** The formulas that define macros. When they change, all are typeset again. */
function currentDefinitions(): string[] {
  const all = [...document.querySelectorAll<HTMLElement>(".card-frame > .card-math")];
  const defining = all.map((shown) => wanted.get(shown) ?? "").filter((it) => definition.test(it));
  if (defining.join() !== lastDefinitions) {
    lastDefinitions = defining.join();
    known.clear();
    for (const shown of all.filter((it) => it.querySelector("math, code"))) {
      waiting.add(shown);
    }
  }
  return defining;
}

async function ask(): Promise<void> {
  const definitions = currentDefinitions();
  const cards = [...waiting].slice(0, inOneCall);
  for (const shown of cards) {
    waiting.delete(shown);
  }
  const sources = cards.map((shown) => wanted.get(shown) ?? "");
  const result = await call("POST /api/admin/render", {
    body: { format: "html", body: [...definitions, ...sources].join("\n") },
  });
  if (result.ok) {
    [...forDisplay(result.value.html).children].slice(definitions.length).forEach((card, index) => {
      known.set(sources[index] ?? "", card);
    });
    cards.forEach(fill);
  }
  if (waiting.size > 0) {
    askSoon();
  }
}
