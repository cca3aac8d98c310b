// Draws a long list in chunks, of which only those near the screen have any content.
import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { styled } from './elements.js';

const CHUNK_ROWS = 30;
/** A list up to this long is drawn whole, so that the browser can search and print it. */
const MOST_DRAWN_WHOLE = 240;
const GUESSED_ROW_HEIGHT = 56;

const positionOf = (chunk: Element) => Number((chunk as HTMLElement).dataset.chunk);

/** One to an element. */
export class Windowing implements ReactiveController {
  private readonly inSight = new Set<number>();
  private readonly heights = new Map<number, number>();
  private readonly observer = new IntersectionObserver((entries) => this.notice(entries));
  private rows?: readonly unknown[];
  private observed?: readonly unknown[];

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** The row at position `kept` is drawn wherever it is, so that it can be scrolled to. */
  render<Row>(rows: readonly Row[], draw: (row: Row, position: number) => unknown, kept = 0) {
    this.rows = rows;
    if (rows.length <= MOST_DRAWN_WHOLE) return rows.map(draw);

    const anchors = [...this.inSight, Math.floor(kept / CHUNK_ROWS)];
    const drawn = new Set(anchors.flatMap((chunk) => [chunk - 1, chunk, chunk + 1]));
    const chunks = Array.from({ length: Math.ceil(rows.length / CHUNK_ROWS) }, (_, i) => i);
    return repeat(chunks, (chunk) => {
      const first = chunk * CHUNK_ROWS;
      const own = rows.slice(first, first + CHUNK_ROWS);
      const height = this.heights.get(chunk) ?? own.length * GUESSED_ROW_HEIGHT;
      const isDrawn = drawn.has(chunk);
      return html`<div data-chunk=${chunk} ${styled({ height: isDrawn ? 'auto' : `${height}px` })}>
        ${isDrawn ? own.map((row, i) => draw(row, first + i)) : nothing}
      </div>`;
    });
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    const chunks = [...this.host.renderRoot.querySelectorAll<HTMLElement>('[data-chunk]')];
    for (const chunk of chunks.filter((chunk) => chunk.childElementCount > 0)) {
      const { height } = chunk.getBoundingClientRect();
      // A hidden list has no height to learn from.
      if (height > 0) this.heights.set(positionOf(chunk), height);
    }
    if (this.observed === this.rows || !this.host.isConnected) return;
    this.observed = this.rows;
    this.observer.disconnect();
    for (const chunk of chunks) this.observer.observe(chunk);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
    this.observed = undefined;
  }

  private notice(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) this.inSight.add(positionOf(target));
      else this.inSight.delete(positionOf(target));
    }
    this.host.requestUpdate();
  }
}
