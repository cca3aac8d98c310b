// The good and bad effects of an option, with their sums.
import { html, nothing } from 'lit';
import type { Dilemma, Effect, JudgedOption } from '../../../wasm/src/types.js';
import { formula } from '../result/formula.js';
import { count } from '../shared/words.js';
import { INTENDED } from './clauses.js';
import { amount } from './judgement-table.js';

const MOST_EFFECTS = 200;

export function effectsTable({ questions }: Dilemma, { effects, net }: JudgedOption) {
  if (effects.length === 0) return nothing;
  const row = (effect: Effect) =>
    html`<tr>
      <th scope="row">
        ${formula(effect.text)}${effect.once ? html` <small class="muted">(counts once)</small>` : nothing}
      </th>
      <td>${formula(effect.bearer)}</td>
      <td>${INTENDED[questions[effect.question]?.answer ?? 'unknown']}</td>
      <td class="number ${effect.good ? 'good' : 'bad'}">${amount(effect.utility)}</td>
    </tr>`;
  const rest = effects.length - MOST_EFFECTS;
  return html`<table class="effects">
    <thead>
      <tr>
        <th scope="col">Effect</th>
        <th scope="col">Befalls</th>
        <th scope="col">Intended</th>
        <th scope="col" class="number">Utility</th>
      </tr>
    </thead>
    <tbody>
      ${effects.slice(0, MOST_EFFECTS).map(row)}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row" colspan="3">Net${rest > 0 ? `, with ${count(rest, 'other')}` : ''}</th>
        <td class="number">${amount(net)}</td>
      </tr>
    </tfoot>
  </table>`;
}
