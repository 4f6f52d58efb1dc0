/** Markup in a form in which two spellings of the same thing are equal, and nothing else is. */

const synonyms: Record<string, string> = { b: "strong", i: "em", del: "s", strike: "s" };
const marks = new Set(["a", "strong", "em", "s", "u", "code", "sub", "sup"]);

/** Without attributes these add nothing, and the editor puts them where it needs them. */
const scaffolding = new Set(["p", "thead", "tbody", "figcaption"]);
const defaults = new Set(["colspan=1", "rowspan=1", "start=1", "class="]);

/** What Markdown adds to its footnotes. The editor writes its own label for the link back. */
const isOrnament = ({ name, ownerElement }: Attr) =>
  name.startsWith("data-footnote") ||
  (name === "aria-label" && ownerElement?.matches(".footnote-backref"));

export function outline(content: Node): string {
  const parts: string[] = [];
  let lastMarks: string | undefined;

  function add(text: string, active: string[]): void {
    // The order in which marks nest does not matter.
    const key = JSON.stringify(active.toSorted());
    parts.push(key === lastMarks ? text : key + text);
    lastMarks = key;
  }

  function visit(node: Node, active: string[]): void {
    const within = (inner: string[]) => {
      for (const child of node.childNodes) {
        visit(child, inner);
      }
    };
    if (node instanceof Text) {
      const text = node.parentElement?.closest("pre")
        ? node.data
        : node.data.replace(/[ \t\r\n]+/g, "");
      if (text) {
        add(JSON.stringify(text).slice(1, -1), active);
      }
    } else if (node instanceof Element) {
      const name = synonyms[node.localName] ?? node.localName;
      const attributes = [...node.attributes]
        .filter((it) => !isOrnament(it))
        .map((it) => `${it.name}=${it.value}`)
        .filter((it) => !defaults.has(it));
      const tag = JSON.stringify([name, ...attributes.toSorted()]);
      if (marks.has(name) && (node.textContent.trim() || node.firstElementChild)) {
        within([...active, tag]);
      } else if (scaffolding.has(name) && attributes.length === 0) {
        within(active);
      } else {
        add(tag, active);
        within(active);
        add('"/"', active);
      }
    } else if (node instanceof Comment) {
      add(JSON.stringify([node.data]), active);
    } else {
      within(active);
    }
  }

  visit(content, []);
  return parts.join("");
}
