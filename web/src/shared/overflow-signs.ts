// Marks the edges of a scrolling box beyond which it has more. A phone shows no scroll bar, so a
// box that is cut off between two columns or paragraphs would look complete.
import { ref } from 'lit/directives/ref.js';

function markEdges(box: Element): void {
  // Sizes are rounded, and positions are not.
  box.toggleAttribute('data-more-right', box.scrollWidth - box.clientWidth - box.scrollLeft > 1);
  box.toggleAttribute('data-more-below', box.scrollHeight - box.clientHeight - box.scrollTop > 1);
}

const watched = new WeakSet<Element>();

function watch(box: Element | undefined): void {
  if (!box || watched.has(box)) return;
  watched.add(box);
  box.addEventListener('scroll', () => markEdges(box));
  const sizes = new ResizeObserver(() => markEdges(box));
  for (const part of [box, ...box.children]) sizes.observe(part);
}

/** `<div ${overflowSigns()}>`, for a box whose children are fixed. Styles draw the signs. */
export const overflowSigns = () => ref(watch);
