/** Places something beside a spot of the text, inside the window. */

const gap = 6;
const margin = 8;

interface Spot {
  left: number;
  top: number;
  bottom: number;
}

/** On the wanted side, unless only the other has room. The element must have `position: fixed`. */
export function floatBeside(floating: HTMLElement, spot: Spot, side: "above" | "below"): void {
  const { offsetWidth: width, offsetHeight: height } = floating;
  const covered = document.querySelector("#toolbar")?.getBoundingClientRect().bottom ?? 0;
  const above = spot.top - gap - height;
  const fitsAbove = above >= Math.min(covered, spot.top);
  const fitsBelow = spot.bottom + gap + height <= (visualViewport?.height ?? innerHeight) - margin;
  const goesAbove = side === "above" ? fitsAbove : !fitsBelow && above >= margin;
  floating.style.top = `${goesAbove ? above : spot.bottom + gap}px`;
  floating.style.left = `${Math.max(margin, Math.min(spot.left, innerWidth - width - margin))}px`;
}
