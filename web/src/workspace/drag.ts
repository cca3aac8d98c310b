// Tells a drag from a click, for a mouse, a pen or a finger.
import type { Point } from './workspace.js';

/** A hand that moves less than this meant to click. */
const SLACK_PX = 5;

export interface DragHandlers {
  /** `offset` is from where the drag began. */
  move(offset: Point, event: PointerEvent): void;
  /** Called after any move. There is no event if the browser took the gesture over. */
  end(event?: PointerEvent): void;
}

export function followDrag(start: PointerEvent, handlers: DragHandlers): void {
  if (start.button !== 0) return;
  const handle = start.currentTarget as HTMLElement;
  const gesture = new AbortController();
  const { signal } = gesture;
  let moved = false;

  const move = (event: PointerEvent) => {
    const offset = { x: event.clientX - start.clientX, y: event.clientY - start.clientY };
    moved ||= Math.hypot(offset.x, offset.y) > SLACK_PX;
    if (moved) handlers.move(offset, event);
  };
  const finish = (event: PointerEvent) => {
    // A click follows the release, and must not count after a drag.
    setTimeout(() => gesture.abort());
    if (moved) handlers.end(event.type === 'pointerup' ? event : undefined);
  };
  const swallowClick = (event: Event) => {
    if (moved) event.stopImmediatePropagation();
  };

  handle.setPointerCapture(start.pointerId);
  handle.addEventListener('pointermove', (event) => event.buttons && move(event), { signal });
  handle.addEventListener('pointerup', finish, { signal });
  handle.addEventListener('pointercancel', finish, { signal });
  handle.addEventListener('click', swallowClick, { signal, capture: true });
}
