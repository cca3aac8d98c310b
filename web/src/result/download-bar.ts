// Shows how much of the prover has come, and once it is there, the element's own content.
import { css, html, LitElement } from 'lit';
import { download } from '../../../wasm/src/download.js';
import { define } from '../shared/elements.js';

const WORDS = 'Loading the prover';

const styles = css`
  span {
    display: inline-flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 12px;
  }
  progress {
    accent-color: var(--accent);
  }
`;

export class DownloadBar extends LitElement {
  static override styles = styles;

  private readonly redraw = () => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    download.addEventListener('change', this.redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    download.removeEventListener('change', this.redraw);
  }

  protected override render() {
    if (download.share === undefined) return html`<slot></slot>`;
    return html`<span
      >${WORDS} <progress aria-label=${WORDS} value=${download.share}></progress
    ></span>`;
  }
}

define('gnomon-download', DownloadBar);
