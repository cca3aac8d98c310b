// Shows how much of the prover has come. On a fast connection it is gone before it is seen.
import { css, html, LitElement, nothing } from 'lit';
import { download } from '../../../wasm/src/download.js';
import { define } from '../shared/elements.js';

const styles = css`
  :host {
    display: block;
  }
  label {
    display: flex;
    align-items: center;
    gap: 12px;
    margin: 8px 0;
    color: var(--muted);
    animation: wait 400ms step-end;
  }
  progress {
    flex: 0 1 240px;
    min-width: 60px;
    accent-color: var(--accent);
  }
  @keyframes wait {
    from {
      height: 0;
      margin: 0;
      visibility: hidden;
    }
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
    if (download.share === undefined) return nothing;
    return html`<label>Loading the prover <progress value=${download.share}></progress></label>`;
  }
}

define('gnomon-download', DownloadBar);
