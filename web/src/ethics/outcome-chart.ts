// For each option, a bar for the chance of each net utility, under the expected one.
import { css, html, nothing } from 'lit';
import type { Dilemma, JudgedOption, Outcome } from '../../../wasm/src/types.js';
import { styled } from '../shared/elements.js';
import { amount, netOf, optionName, shownOptions } from './clauses.js';
import { optionLabel } from './judgement-table.js';
import { chanceText, outcomeText, scenarioText } from './risk.js';

export const outcomeStyles = css`
  .charts {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(14em, 100%), 1fr));
    align-items: start;
    gap: 10px 20px;
    margin: 12px 0;
    font-size: 0.92em;
  }
  .chart caption {
    border-bottom: 1px solid var(--rule);
    text-align: left;
    overflow-wrap: anywhere;
  }
  .chart :is(th, td) {
    padding: 2px 4px 2px 0;
    vertical-align: baseline;
  }
  .chart th {
    width: 2.5em;
    text-align: right;
    white-space: nowrap;
  }
  .chart .bar {
    display: inline-block;
    min-width: 2px;
    height: 0.75em;
    border-radius: 2px;
    background: currentColor;
    forced-color-adjust: none;
  }
  .chart small {
    display: block;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
`;

function toneOf({ least, most }: Outcome): string {
  if (most < 0) return 'bad';
  return least > 0 ? 'good' : 'muted';
}

function row(dilemma: Dilemma, outcome: Outcome) {
  const { chance, scenario } = outcome;
  return html`<tr>
    <th scope="row">${outcomeText(outcome)}</th>
    <td>
      <span
        class="bar ${toneOf(outcome)}"
        ${styled({ width: `calc(${chance} * (100% - 5.5em))` })}
      ></span>
      ${chanceText(chance)}
      ${scenario === null ? nothing : html`<small class="muted">${scenarioText(dilemma, scenario)}</small>`}
    </td>
  </tr>`;
}

/** The bars leave out what is less likely than one in a billion. */
function worstNote({ net_range, outcomes }: JudgedOption): string {
  const worst = net_range?.[0];
  return worst && outcomes?.some(({ least, most }) => least < most)
    ? `, ${amount(worst)} at worst`
    : '';
}

export function outcomeCharts(dilemma: Dilemma) {
  const charts = shownOptions(dilemma).flatMap((option) => {
    const judged = dilemma.options[option];
    if (!judged?.outcomes) return [];
    return html`<table class="chart" aria-label="The outcomes of ${optionName(dilemma, option)}">
      <caption>
        ${optionLabel(dilemma, option)}:
        <strong>${netOf(judged)}</strong>
        <span class="muted">expected${worstNote(judged)}</span>
      </caption>
      <tbody>
        ${judged.outcomes.map((outcome) => row(dilemma, outcome))}
      </tbody>
    </table>`;
  });
  return charts.length > 0 ? html`<div class="charts">${charts}</div>` : nothing;
}
