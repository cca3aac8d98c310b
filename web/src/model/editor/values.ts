// The value of each formula in a written model. One opens to show those of its parts.
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import type { Sheet } from '../../../../wasm/src/types.js';
import { shared } from '../../design/styles.js';
import { labelText } from '../../proof/rows.js';
import { formula } from '../../result/formula.js';
import { define } from '../../shared/elements.js';

type Values = NonNullable<Sheet['values']>;

const styles = css`
  ul {
    margin: 0;
    padding: 0 0 0 0.9em;
    list-style: none;
  }
  ul ul {
    border-left: 1px solid var(--rule);
    margin-left: 0.3em;
  }
  .all {
    padding: 4px 0;
    border-block: 1.5px solid var(--ink);
  }
  .row,
  button.row {
    display: flex;
    align-items: baseline;
    gap: 0.5em;
    width: 100%;
    min-height: 30px;
    padding: 2px 4px;
    border: 0;
    font-size: 1em;
    text-align: left;
  }
  .row::before {
    flex: none;
    width: 0.7em;
    color: var(--accent);
    content: '';
  }
  button.row::before {
    content: '▸' / '';
  }
  button.row[aria-expanded='true']::before {
    content: '▾' / '';
  }
  em {
    margin-right: 0.4em;
    font-size: 0.88em;
  }
`;

export class ModelValues extends LitElement {
  static override styles = [shared, styles];
  static override properties = { values: { attribute: false } };
  declare values: Values;

  /** By the way down to each, so that what is open stays so as the model changes. */
  private readonly opened = new Set<string>();

  protected override render() {
    return html`<ul class="all" aria-label="Truth values">
      ${this.values.formulas.map(({ label, part }, position) =>
        label === null
          ? this.renderPart(part, `${position}`, 'conclusion', false)
          : this.renderPart(part, `${position}`, labelText(label), true),
      )}
    </ul>`;
  }

  /** `wanted` is the value that a countermodel gives it. */
  private renderPart(index: number, path: string, label: string, wanted?: boolean): TemplateResult {
    const { formula: text = '', value = null, from } = this.values.parts[index] ?? {};
    const tone = wanted === undefined ? '' : value === wanted ? 'good' : 'bad';
    const content = html`<span class="spacer">
        ${label ? html`<em class="muted">${label}</em>` : nothing}${formula(text)}
      </span>
      <strong class=${tone}>${value ?? 'open'}</strong>`;
    if (!from) return html`<li><div class="row">${content}</div></li>`;
    const isOpen = this.opened.has(path);
    const toggle = () => {
      if (!this.opened.delete(path)) this.opened.add(path);
      this.requestUpdate();
    };
    const parts = () =>
      from.length === 0
        ? html`<li class="small muted">It looks at no world.</li>`
        : from.map(([where, part], i) => this.renderPart(part, `${path}/${where || i}`, where));
    return html`<li>
      <button class="row quiet" aria-expanded=${isOpen} @click=${toggle}>${content}</button>
      ${
        isOpen
          ? html`<ul>
              ${parts()}
            </ul>`
          : nothing
      }
    </li>`;
  }
}

define('gnomon-model-values', ModelValues);
