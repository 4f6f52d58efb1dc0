/** Makes an element look like another, and keeps what is equal, so that players do not start again. */

/** The editor owns what is inside `typed`. Its twin in the model is `typedModel`. */
export function morph(shown: Element, model: Element, typed?: Node, typedModel?: Node): void {
  for (const name of shown.getAttributeNames().filter((it) => !model.hasAttribute(it))) {
    shown.removeAttribute(name);
  }
  for (const { name, value } of model.attributes) {
    if (name === "style") {
      // The security policy forbids the attribute, and allows this.
      (shown as HTMLElement).style.cssText = value;
    } else if (shown.getAttribute(name) !== value) {
      shown.setAttribute(name, value);
    }
  }
  if (model === typedModel) {
    return;
  }
  const left = [...shown.childNodes];
  let next = shown.firstChild;
  for (const wanted of [...model.childNodes]) {
    const twin = left.find((node) =>
      wanted === typedModel ? node === typed : node !== typed && node.nodeName === wanted.nodeName,
    );
    if (twin instanceof Element && wanted instanceof Element) {
      while (next && next !== twin) {
        next = dropUnless(next, typed, left);
      }
      left.splice(left.indexOf(twin), 1);
      morph(twin, wanted, typed, typedModel);
      next = twin.nextSibling;
    } else {
      shown.insertBefore(wanted, next);
    }
  }
  while (next) {
    next = dropUnless(next, typed, left);
  }
}

/** Gives the node after it. */
function dropUnless(node: ChildNode, kept: Node | undefined, left: ChildNode[]): ChildNode | null {
  const after = node.nextSibling;
  if (node !== kept) {
    left.splice(left.indexOf(node), 1);
    node.remove();
  }
  return after;
}
