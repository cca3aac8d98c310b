// What a teacher should know of a set before she sends it out.
import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { shared } from '../design/styles.js';
import { prover } from '../prover.js';
import { define } from '../shared/elements.js';
import type { PageState } from '../shared/state.js';
import { messageOf } from '../shared/words.js';
import { looksLikeSet } from './texts.js';

export class Cautions extends LitElement {
  static override styles = shared;
  static override properties = { state: { attribute: false }, found: { state: true } };
  declare state?: PageState;
  declare private found?: string[];

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('state')) void this.examine();
  }

  private async examine(): Promise<void> {
    const { state } = this;
    const isSet = state && state.view !== 'workspace' && looksLikeSet(state.text);
    this.found = isSet ? undefined : [];
    if (!isSet) return;
    const found = await prover.cautionsOn(state.text).catch((error: unknown) => [messageOf(error)]);
    if (state === this.state) this.found = found;
  }

  protected override render() {
    const { found } = this;
    const warning = html`<div class="note bad">
      <strong>Mend this set before you send it.</strong>
      ${found?.map((caution) => html`<p class="small">${caution}</p>`)}
    </div>`;
    const wait = html`<p class="small muted">Trying each exercise…</p>`;
    return html`<div aria-live="polite">
      ${found ? (found.length > 0 ? warning : nothing) : wait}
    </div>`;
  }
}

define('gnomon-cautions', Cautions);
