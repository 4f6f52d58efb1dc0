/** Reading HTML without running or loading any of it. */

/** Images made in it do not load. */
export const inert = document.createElement("template").content.ownerDocument;

const tag = /<[a-z][^\s/>]*(?:"[^"]*"|'[^']*'|[^'">])*>/gi;
const attribute = /"[^"]*"|'[^']*'|(?<=[\s"'/])(style|on[a-z]+)(?=\s*=)/gi;

/**
 * The admin's security policy forbids inline styles and handlers even in markup that is never shown.
 * So those attributes get the prefix `data-`, and style sheets become another element of raw text.
 */
export function parse(html: string): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = html
    .replace(/<(\/?)style\b/gi, "<$1noframes")
    .replace(tag, (whole) =>
      whole.replace(attribute, (part, name) => (name ? `data-${name}` : part)),
    );
  return template.content;
}

export function serialise(nodes: Node): string {
  const holder = (nodes.ownerDocument ?? document).createElement("div");
  holder.append(nodes);
  return holder.innerHTML;
}

/** HTML that the server has sanitised, ready to stand in the admin without clashing with it. */
export function forDisplay(sanitised: string): DocumentFragment {
  const content = parse(sanitised);
  for (const node of content.querySelectorAll<HTMLElement>("*")) {
    node.removeAttribute("id");
    node.removeAttribute("name");
    if (!node.closest("math")) {
      keepCardClasses(node);
    }
    if (node.dataset.style) {
      node.style.cssText = node.dataset.style;
    }
    if (node.localName === "a") {
      node.setAttribute("target", "_blank");
    }
  }
  return content;
}

const cardClass =
  /^(?:card-(?!controls|frame)[a-z]+|gallery|columns-\d|footnotes?(?:-\w+)?|language-\S+|align(?:left|right|center))$/;

export function keepCardClasses(node: Element): void {
  const kept = [...node.classList].filter((name) => cardClass.test(name));
  if (kept.length > 0) {
    node.setAttribute("class", kept.join(" "));
  } else {
    node.removeAttribute("class");
  }
}
