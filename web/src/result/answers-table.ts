// The answers of a `find`, one to a row.
import { css, html, nothing, type TemplateResult } from 'lit';
import type { Answer, Indefinite } from '../../../wasm/src/types.js';
import { overflowSigns } from '../shared/overflow-signs.js';
import { formula } from './formula.js';
import { answerText, openSide } from './summary.js';

export const answerStyles = css`
  .answers {
    max-height: 19em;
    margin: 12px 0;
    overflow: auto;
    border-block: 1.5px solid var(--ink);
  }
  .answers table {
    border: 0;
  }
  .answers thead th {
    position: sticky;
    top: 0;
    background: var(--paper);
  }
  .answers tbody tr {
    cursor: pointer;
  }
  .answers tbody tr:hover {
    background: var(--wash);
  }
  .answers tbody tr.open {
    background: var(--accent-wash);
  }
  .answers tr > :last-child {
    width: 1%;
    font-size: 0.9em;
    text-align: right;
    white-space: nowrap;
  }
`;

/** `open` is the position of the answer whose proof is shown. */
export function answersTable(
  answers: Answer[],
  open: number | undefined,
  choose: (position: number) => void,
): TemplateResult {
  const variables = Object.keys(answers[0]?.bindings ?? {});
  const row = (answer: Answer, position: number) =>
    html`<tr class=${position === open ? 'open' : ''} @click=${() => choose(position)}>
      ${variables.map((variable) => cell(answer, variable))}
      <td>
        <button
          class="link"
          aria-label="Proof for ${answerText(answer)}"
          aria-expanded=${position === open}
        >
          Proof
        </button>
      </td>
    </tr>`;
  return html`<div class="answers" ${overflowSigns()}>
    <table aria-label="Answers">
      <thead>
        <tr>
          ${variables.map((variable) => html`<th scope="col">${formula(variable)}</th>`)}
          <th scope="col"><span class="visually-hidden">Evidence</span></th>
        </tr>
      </thead>
      <tbody>
        ${answers.map(row)}
      </tbody>
    </table>
  </div>`;
}

function cell(answer: Answer, variable: string): TemplateResult {
  const side = openSide(answer, variable);
  const beyond = side ? html`<em class="muted">${side}</em>` : nothing;
  return html`<td>${formula(answer.bindings[variable] ?? '')} ${beyond}</td>`;
}

export function alternativesList({ alternatives }: Indefinite) {
  if (!alternatives?.length) return nothing;
  return html`<p>At least one of these is an answer:</p>
    <ul>
      ${alternatives.map((bindings) => html`<li>${formula(answerText({ bindings }))}</li>`)}
    </ul>`;
}
