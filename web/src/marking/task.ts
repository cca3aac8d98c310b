// What an exercise asks.
import { html, nothing, type TemplateResult } from 'lit';
import type { ExerciseMarks } from '../../../wasm/src/types.js';
import { formula } from '../result/formula.js';
import { hasBox } from '../shared/logics.js';

const VERBS = {
  prove: 'Prove',
  table: 'Fill in the truth table of',
  model: 'Build a countermodel to',
  either: 'Prove or refute',
};
const FORMS = {
  any: '',
  exact: 'Follow the form of the sentence, part for part.',
  CNF: 'Use conjunctive normal form.',
  DNF: 'Use disjunctive normal form.',
};

const smallRows = (rows: string[] = []) =>
  rows.map((row) => (row ? html`<p class="small">${row}</p>` : nothing));

export function taskOf(exercise: ExerciseMarks): TemplateResult | typeof nothing {
  const { task, assumptions = [], goal, rules, book, system, systems } = exercise;
  if (task === 'symbolise') return sentenceTask(exercise);
  if (!goal) return nothing;
  const premises = assumptions.map((assumption) => assumption.formula).join(', ');
  const sign = task === 'prove' ? '⊢' : '∴';
  const claim = premises || task === 'prove' ? `${premises} ${sign} ${goal.formula}` : goal.formula;
  const terms = [
    (task === 'prove' || task === 'either') && `Rules allowed: ${rules}.`,
    book && `Book: ${book}.`,
    (systems ?? hasBox(premises + goal.formula)) && `System ${systems ?? system}.`,
  ];
  return html`<p class="task">${VERBS[task]} ${formula(claim)}</p>
    ${smallRows(exercise.key)}
    <p class="small muted">${terms.filter(Boolean).join(' ')}</p>`;
}

function sentenceTask({ sentence, key = [], form = 'any' }: ExerciseMarks) {
  return html`<p class="task">Symbolise “${sentence}”</p>
    ${smallRows([...key, FORMS[form]])}`;
}
