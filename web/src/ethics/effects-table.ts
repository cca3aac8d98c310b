// The goods of an option, and the harms that it does or allows, with their sum.
import { html, nothing } from 'lit';
import type { Dilemma, Effect, JudgedOption } from '../../../wasm/src/types.js';
import { formula, prose } from '../result/formula.js';
import { count } from '../shared/words.js';
import { amount, INTENDED, netOf } from './clauses.js';
import { scenarioText } from './risk.js';

const MOST_EFFECTS = 200;

export function effectsTable(dilemma: Dilemma, judged: JudgedOption) {
  const { questions, scenarios } = dilemma;
  const effects = [...judged.effects, ...(judged.other_harms ?? [])];
  if (effects.length === 0) return nothing;
  const row = (effect: Effect, position: number) =>
    html`<tr>
      <th scope="row">
        <small class=${effect.good ? 'good' : 'bad'}
          >${effect.good ? 'Good' : `Harm ${effect.harm ?? 'done'}`}:</small
        >
        ${prose(effect.text)}${effect.once && position < judged.effects.length ? html` <small class="muted">(counts once)</small>` : nothing}
        ${effect.means_in === undefined ? nothing : html`<small class="bad">A means ${scenarioText(dilemma, effect.means_in)}.</small>`}
      </th>
      <td>${effect.bearer_english ?? formula(effect.bearer)}</td>
      <td>${INTENDED[questions[effect.question]?.answer ?? 'unknown']}</td>
      <td class="number ${effect.good ? 'good' : 'bad'}">
        ${position < judged.effects.length ? amount(effect.utility, effect.utility_bounds) : nothing}
      </td>
    </tr>`;
  const rest = effects.length - MOST_EFFECTS;
  return html`<table class="effects">
    <thead>
      <tr>
        <th scope="col">Good or harm</th>
        <th scope="col">Befalls</th>
        <th scope="col">Intended</th>
        <th scope="col" class="number">${scenarios ? 'Expected' : 'Utility'}</th>
      </tr>
    </thead>
    <tbody>
      ${effects.slice(0, MOST_EFFECTS).map(row)}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row" colspan="3">Net${rest > 0 ? `, with ${count(rest, 'other')}` : ''}</th>
        <td class="number">${netOf(judged)}</td>
      </tr>
    </tfoot>
  </table>`;
}
