/** Small steps on pasted markup. */

export const styleOf = (node: Element): string => node.getAttribute("data-style") ?? "";

/** The matches are found before the first is changed. */
export function each(
  content: ParentNode,
  selector: string,
  change: (node: Element) => unknown,
): void {
  content.querySelectorAll(selector).forEach(change);
}

/** A new element that takes over the node's children. */
export function wrap(tag: string, node: Element): Element {
  const wrapper = node.ownerDocument.createElement(tag);
  wrapper.append(...node.childNodes);
  return wrapper;
}

export const unwrap = (node: Element): void => node.replaceWith(...node.childNodes);

export const isEmpty = (node: Element): boolean =>
  !node.textContent.trim() && !node.querySelector("img, video, audio, iframe, .footnote-ref");
