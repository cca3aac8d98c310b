// The options against the clauses. Each cell is a button that opens its reason.
import { css, html, nothing } from 'lit';
import type { Clause, Dilemma, JudgedOption } from '../../../wasm/src/types.js';
import { formula } from '../result/formula.js';
import { CLAUSES, type Detail, STANDINGS } from './clauses.js';

export const tableStyles = css`
  .frame {
    container-type: inline-size;
    position: relative;
    overflow-x: auto;
  }
  .judgement :is(th, td) {
    padding: 2px;
    text-align: center;
    vertical-align: middle;
  }
  .judgement thead th {
    vertical-align: top;
    line-height: 1.2;
    padding-block: 6px;
  }
  .judgement th:first-child {
    text-align: left;
  }
  .judgement tbody tr + tr {
    border-top: 1px solid var(--rule);
  }
  .judgement thead th:not(:first-child) {
    width: 10.5%;
  }
  .judgement strong {
    color: var(--ink);
  }
  .judgement small {
    display: block;
    font-size: 0.82em;
  }
  .judgement button {
    width: 100%;
    min-width: 26px;
    padding: 4px;
    font-size: 1em;
  }
  .judgement th button {
    min-width: 5.5em;
    line-height: 1.2;
    text-align: left;
  }
  .judgement td button {
    font: 600 1.05em var(--math);
  }
  @container (max-width: 460px) {
    .judgement thead small {
      display: none;
    }
    .judgement thead {
      font-size: 0.88em;
    }
    .judgement :is(th, td) {
      padding-inline: 0;
    }
  }
`;

/** With a true minus sign. */
export const amount = (numeral: string) => numeral.replace('-', '−');

function standingOf({ options, best, contenders }: Dilemma, position: number) {
  const standing = options[position]?.standing;
  if (standing !== 'permitted') {
    return html`<small class=${standing === 'undecided' ? 'warn' : 'bad'}>${standing}</small>`;
  }
  const isBest = options.length > 1 && best.includes(position) && contenders.length === 0;
  return html`<small class="good">${isBest ? 'permitted, most ethical' : standing}</small>`;
}

export function judgementTable(dilemma: Dilemma, open: Detail, choose: (detail: Detail) => void) {
  const cell = (judged: JudgedOption, detail: Detail, { clause, standing }: Clause) =>
    html`<td>
      <button
        class="quiet"
        aria-label="${judged.option}, ${clause}: ${standing}"
        aria-pressed=${open.option === detail.option && open.clause === detail.clause}
        @click=${() => choose(detail)}
      >
        <span class=${STANDINGS[standing].tone}>${STANDINGS[standing].sign}</span>
      </button>
    </td>`;
  const row = (judged: JudgedOption, option: number) =>
    html`<tr>
      <th scope="row">
        <button
          class="quiet"
          aria-pressed=${open.option === option && open.clause === undefined}
          @click=${() => choose({ option })}
        >
          ${formula(judged.option)} ${standingOf(dilemma, option)}
        </button>
      </th>
      ${judged.clauses.map((clause, position) => cell(judged, { option, clause: position }, clause))}
      <td>${amount(judged.net)}</td>
    </tr>`;
  return html`<div class="frame">
    <table class="judgement" aria-label="Options against the clauses of ${dilemma.doctrine}">
      <thead>
        <tr>
          <th scope="col"><strong>${dilemma.doctrine}</strong></th>
          ${Object.entries(CLAUSES).map(
            ([name, { word, demand }]) =>
              html`<th scope="col" title="${name} asks that ${demand}.">
                <strong>${name}</strong> <small>${word}</small>
              </th>`,
          )}
          <th scope="col"><strong>Net</strong> <small>utility</small></th>
        </tr>
      </thead>
      <tbody>
        ${dilemma.options.map(row)}
      </tbody>
    </table>
  </div>`;
}

/** The ranking that leaves all the other clauses aside, with doing nothing in its place. */
export function utilityRanking({ options, ranking }: Dilemma) {
  const ranked = ranking.flatMap((position) => options[position] ?? []);
  const firstLoss = ranked.findIndex(({ net }) => net.startsWith('-'));
  const items = ranked.map(({ option, net }) => html`${formula(option)} (${amount(net)})`);
  items.splice(firstLoss < 0 ? items.length : firstLoss, 0, html`doing nothing (0)`);
  return html`<p class="ranking">
    <span class="muted">By utility alone:</span>
    ${items.map((item, position) => html`${position > 0 ? ', ' : nothing}${item}`)}.
  </p>`;
}
