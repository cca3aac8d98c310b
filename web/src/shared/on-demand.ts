// A part of the page that a first proof does not need. Its code comes when it is first shown.
import { html, type ReactiveElement } from 'lit';

export class OnDemand {
  private loading?: Promise<unknown>;
  private outcome?: 'loaded' | 'failed';

  constructor(
    private readonly name: string,
    private readonly load: () => Promise<unknown>,
  ) {}

  /** For a host's render(). The host is drawn again once the code has come. */
  show(host: ReactiveElement, view: () => unknown): unknown {
    if (this.outcome === 'loaded') return view();
    if (this.outcome === 'failed') {
      return html`<p class="note bad" role="alert">
        ${this.name} could not be downloaded. Reload the page.
      </p>`;
    }
    this.loading ??= this.load().then(
      () => (this.outcome = 'loaded'),
      () => (this.outcome = 'failed'),
    );
    void this.loading.then(() => host.requestUpdate());
    return html`<p class="muted stand-in">Loading…</p>`;
  }
}
