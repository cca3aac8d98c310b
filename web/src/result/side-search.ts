// A search that a part of a result starts, such as that of the cube. It keeps to the time limit of
// the page or the card around it, whose Stop button reaches it.
import type { ReactiveControllerHost } from 'lit';

const STARTED = 'gnomon-side-search';

interface SideSearch {
  readonly controller: AbortController;
  timeout?: number;
}

/** The caller aborts the controller when the search has ended. */
export function startSideSearch(from: HTMLElement): SideSearch {
  const detail: SideSearch = { controller: new AbortController() };
  from.dispatchEvent(new CustomEvent(STARTED, { detail, bubbles: true, composed: true }));
  return detail;
}

/** Those that start anywhere inside `host`. */
export class SideSearches {
  private running?: AbortController;

  constructor(host: HTMLElement & ReactiveControllerHost, timeout: () => number | undefined) {
    host.addEventListener(STARTED, (event) => {
      const search = (event as CustomEvent<SideSearch>).detail;
      event.stopPropagation();
      this.stop();
      search.timeout = timeout();
      this.running = search.controller;
      search.controller.signal.addEventListener('abort', () => host.requestUpdate());
      host.requestUpdate();
    });
  }

  get isRunning(): boolean {
    return this.running?.signal.aborted === false;
  }

  stop(): void {
    this.running?.abort();
  }
}
