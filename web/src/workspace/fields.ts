// The form controls that the workspace's panels share.
import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';

export const fieldStyles = css`
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
    margin: 0.7em 0;
  }
  .field > input.code,
  input.code {
    font: 14px / 1.5 var(--mono);
  }
  input[readonly] {
    border-color: var(--rule);
    background: var(--wash);
  }
  fieldset {
    min-width: 0;
    margin: 0.7em 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
  }
  .choice {
    display: flex;
    align-items: baseline;
    gap: 8px;
    padding: 3px 0;
    font-size: 15px;
  }
  .choice input {
    flex: none;
  }
  .small {
    font-size: 15px;
  }
`;

const valueOf = (event: Event) => (event.target as HTMLInputElement).value;

export function textField(
  caption: string,
  value: string,
  onInput: (value: string) => void,
  { readonly = false, code = false } = {},
) {
  return html`<label class="field">
    <span class="caption">${caption}</span>
    <input
      class=${code ? 'code' : ''}
      .value=${live(value)}
      ?readonly=${readonly}
      spellcheck="false"
      autocapitalize="off"
      @input=${(event: Event) => onInput(valueOf(event))}
    />
  </label>`;
}

export function selectField(
  caption: string,
  options: { id: string; title: string; disabled?: boolean }[],
  chosen: string,
  onChange: (id: string) => void,
) {
  return html`<label class="field">
    <span class="caption">${caption}</span>
    <select aria-label=${caption} @change=${(event: Event) => onChange(valueOf(event))}>
      ${options.map(
        ({ id, title, disabled }) =>
          html`<option value=${id} .selected=${live(id === chosen)} ?disabled=${disabled}>
            ${title}
          </option>`,
      )}
    </select>
  </label>`;
}

export function checkbox(content: unknown, checked: boolean, onChange: (on: boolean) => void) {
  return html`<label class="choice">
    <input
      type="checkbox"
      .checked=${live(checked)}
      @change=${(event: Event) => onChange((event.target as HTMLInputElement).checked)}
    />
    <span>${content}</span>
  </label>`;
}
