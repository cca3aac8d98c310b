// Keeps Previous and Next where they were pressed, while the proof scrolls to its current row.
import type { ReactiveController, ReactiveElement } from 'lit';

/** Each shows that the reader has turned to something else. */
const RELEASES = ['wheel', 'pointerdown', 'keydown', 'resize'];
const GAP = 8;

export class HeldStepper implements ReactiveController {
  private held?: { stepper: HTMLElement; spot: DOMRect };

  constructor(host: ReactiveElement) {
    host.addController(this);
  }

  hold(stepper: HTMLElement): void {
    this.held = { stepper, spot: stepper.getBoundingClientRect() };
    for (const type of RELEASES) addEventListener(type, this.onOtherInput, true);
  }

  release(): void {
    this.held?.stepper.style.removeProperty('translate');
    this.held = undefined;
    for (const type of RELEASES) removeEventListener(type, this.onOtherInput, true);
  }

  /** Into view beneath a held stepper, or above it if there is no room. */
  reveal(row: Element): void {
    if (!this.held) return row.scrollIntoView({ block: 'nearest' });
    const { spot } = this.held;
    const { top, bottom, height } = row.getBoundingClientRect();
    const { scrollMarginTop, scrollMarginBottom } = getComputedStyle(row);
    // scrollIntoView would also scroll the page around a frame, and the stepper with it.
    const scroller = scrollerAround(row);
    const view = scroller?.getBoundingClientRect() ?? { top: 0, bottom: innerHeight };
    const beneath = { start: spot.bottom + GAP, end: view.bottom - parseFloat(scrollMarginBottom) };
    const above = { start: view.top + parseFloat(scrollMarginTop), end: spot.top - GAP };
    const isRoomier = beneath.end - beneath.start > above.end - above.start;
    const { start, end } = isRoomier || height <= beneath.end - beneath.start ? beneath : above;
    (scroller ?? window).scrollBy({
      top: Math.min(top - start, Math.max(0, bottom - end)),
      behavior: 'instant',
    });
    this.putBack();
  }

  hostUpdated(): void {
    this.putBack();
  }

  hostDisconnected(): void {
    this.release();
  }

  private putBack(): void {
    if (!this.held) return;
    const { stepper, spot } = this.held;
    stepper.style.removeProperty('translate');
    const { right, top } = stepper.getBoundingClientRect();
    stepper.style.translate = `${spot.right - right}px ${spot.top - top}px`;
  }

  private readonly onOtherInput = (event: Event): void => {
    const isOnStepper = this.held && event.composedPath().includes(this.held.stepper);
    if (!isOnStepper || event.type === 'wheel') this.release();
  };
}

/** None if it is the page itself that scrolls. */
function scrollerAround(inner: Element): Element | undefined {
  const { parentNode } = inner;
  const outer = parentNode instanceof ShadowRoot ? parentNode.host : inner.parentElement;
  if (!outer || outer === document.body) return undefined;
  const scrolls = /auto|scroll/.test(getComputedStyle(outer).overflowY);
  return scrolls && outer.scrollHeight > outer.clientHeight ? outer : scrollerAround(outer);
}
