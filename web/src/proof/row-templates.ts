// How each kind of row is set.
import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import type { Proof, Step } from '../../../wasm/src/types.js';
import { formula, prose } from '../result/formula.js';
import { count } from '../shared/words.js';
import { fitchClasses, fitchLine } from './fitch-line.js';
import { type LineRow, opensSubproof } from './fitch-rows.js';
import {
  type ContextRow,
  groundsOf,
  itemName,
  type ItemRow,
  labelText,
  type Row,
  ruleOf,
  type StepRow,
  substitutionOf,
} from './rows.js';

/** Deeper boxes would leave no room for formulas, so a number tells their depth. */
const MOST_BOXES = 6;
const MOST_CITED = 6;
const MOST_CITED_WHEN_CURRENT = 40;
/** A premise this many steps back may be off the screen. */
const FAR_STEPS = 6;
/** The steps that the modal rules hand to the first-order prover. */
const LEMMA_RULES = new Set(['conclude', 'principle']);

export interface RowOptions {
  proof: Proof;
  isShadowed: boolean;
  /** Otherwise only the current line of a Fitch proof has its sentence. */
  isInWords: boolean;
  isCurrent: boolean;
  isPremise: boolean;
  isTabStop: boolean;
  choose: (row: Row) => void;
  toggle: (row: ItemRow | ContextRow | LineRow) => void;
  goToStep: (id: number) => void;
}

export function renderRow(row: Row, options: RowOptions): TemplateResult {
  if (row.kind === 'assumption') {
    const { label, formula: text } = row.statement;
    return line(
      row,
      options,
      nothing,
      formula(text),
      html`<span class="label">${labelText(label)}</span>`,
    );
  }
  if (row.kind === 'line') return foundLine(row, options);
  if (row.kind === 'item') return itemLine(row, options);
  const inner = row.kind === 'step' ? stepLine(row, options) : contextLine(row, options);
  return row.within ? html`<div class="unfolded">${boxed(row, inner)}</div>` : boxed(row, inner);
}

/** A box is drawn in slices, one for each of its rows, so that any row can be drawn alone. */
function boxed(row: ContextRow | StepRow, content: TemplateResult): TemplateResult {
  const boxes = Math.min(row.depth, MOST_BOXES);
  for (let depth = boxes; depth > 0; depth--) {
    const opens = row.kind === 'context' && depth === row.depth;
    const closes = depth > row.depth - row.closes;
    content = html`<div class=${classMap({ box: true, opens, closes })}>${content}</div>`;
  }
  return content;
}

function line(
  row: Row,
  { isCurrent, isPremise, isTabStop, choose }: RowOptions,
  number: unknown,
  statement: unknown,
  reason: unknown,
  beneath: unknown = nothing,
): TemplateResult {
  const isStop = row.kind !== 'assumption';
  return html`<div
    class=${classMap({ line: true, [row.kind]: true, lit: isPremise })}
    role="listitem"
    aria-current=${isCurrent ? 'step' : nothing}
    tabindex=${isStop ? (isTabStop ? 0 : -1) : nothing}
    @click=${(event: Event) => isStop && !isOnButton(event) && choose(row)}
  >
    <span class="number">${number}</span>
    <div class="body">
      <div class="claim"><span>${statement}</span><span class="reason">${reason}</span></div>
      ${beneath}
    </div>
  </div>`;
}

const isOnButton = (event: Event) => !!(event.target as Element).closest('button');

function foundLine(row: LineRow, options: RowOptions): TemplateResult {
  const { line, hidden } = row;
  const { isCurrent, isPremise, isTabStop, isInWords } = options;
  const fold = html`<button
    class="link fold"
    aria-expanded=${hidden.length === 0}
    tabindex=${isCurrent ? 0 : -1}
    @click=${() => options.toggle(row)}
  >
    <span class="visually-hidden">Subproof at line ${line.number}</span>
    ${hidden.length > 0 ? `${count(hidden.length, 'line')}, to ${hidden.at(-1)?.formula}` : ''}
  </button>`;
  const isNamed = line.label && !/^\d+$/.test(line.label);
  const label = isNamed ? html`<span class="label muted">${line.label}</span>` : nothing;
  return html`<div
    class=${fitchClasses(row, { lit: isPremise })}
    role="listitem"
    aria-current=${isCurrent ? 'step' : nothing}
    tabindex=${isTabStop ? 0 : -1}
    @click=${(event: Event) => !isOnButton(event) && options.choose(row)}
  >
    ${fitchLine(line, {
      beside: opensSubproof(line) ? fold : label,
      beneath: isCurrent || isInWords ? html`<p class="sentence">${prose(line.text)}</p>` : nothing,
    })}
  </div>`;
}

function itemLine(row: ItemRow, options: RowOptions): TemplateResult {
  const { item, number, isUnfolded } = row;

  const unfold = html`<button
    class="link fold"
    aria-expanded=${isUnfolded}
    @click=${() => options.toggle(row)}
  >
    ${count(item.steps.length, 'step')}
  </button>`;
  const beneath = html`<p class="sentence">
    ${formula(item.formula)} ${item.steps.length > 0 ? unfold : nothing}
  </p>`;
  const from = groundsOf(item, MOST_CITED);
  return line(row, options, itemName(number), prose(item.text, item.assumptions), from, beneath);
}

function stepLine(row: StepRow, options: RowOptions): TemplateResult {
  const { step } = row;
  const isLemma = options.isShadowed && LEMMA_RULES.has(step.rule);
  const lemma = html`<span class="lemma">modal lemma</span>`;
  const label = html`<span class="label">${step.label}</span>`;
  const reason = html`${isLemma ? lemma : nothing} ${ruleOf(step)} ${step.label ? label : nothing}
  ${citations(step, options)}`;
  const beneath = html`
    ${step.text ? html`<p class="sentence">${prose(step.text, step.label ? [step.label] : [])}</p>` : nothing}
    ${options.isCurrent ? workings(step, options) : nothing}
  `;
  return line(row, options, step.id, statementOf(step, options), reason, beneath);
}

function statementOf(step: Step, { isShadowed }: RowOptions): TemplateResult {
  if (isShadowed && step.shadow) return formula(step.shadow);
  if (!step.provided) return formula(step.formula);
  return html`${formula(step.formula)}
    <span class="provided">provided ${formula(step.provided)}</span>`;
}

function citations({ premises }: Step, { isCurrent, goToStep }: RowOptions): TemplateResult {
  const cite = (id: number, position: number) =>
    html`${position > 0 ? ', ' : ''}<button
        class="link cite"
        aria-label="Go to step ${id}"
        tabindex=${isCurrent ? 0 : -1}
        .textContent=${`${id}`}
        @click=${() => goToStep(id)}
      ></button>`;
  const most = isCurrent ? MOST_CITED_WHEN_CURRENT : MOST_CITED;
  const ids = [...new Set(premises)].sort((one, other) => one - other);
  return html`${ids.slice(0, most).map(cite)}${ids.length > most ? ', …' : ''}`;
}

/** What the current step needs at hand: its distant premises, and the substitution. */
function workings(step: Step, options: RowOptions) {
  const distant = step.premises
    .filter((id) => step.id - id > FAR_STEPS)
    .slice(0, MOST_CITED)
    .flatMap((id) => options.proof.steps[id - 1] ?? []);
  const bindings = substitutionOf(step);
  if (distant.length === 0 && !bindings) return nothing;
  return html`<div class="workings">
    ${distant.map(
      (premise) =>
        html`<span class="muted">${premise.id}</span>
          <span>${statementOf(premise, options)}</span>`,
    )}
    ${bindings ? html`<span class="muted">with</span> ${formula(bindings)}` : nothing}
  </div>`;
}

function contextLine(row: ContextRow, options: RowOptions): TemplateResult {
  const { isPremise, isCurrent, isTabStop, toggle } = options;
  const { context, hidden, depth } = row;
  const isFolded = hidden.length > 0;
  return html`<div
    class=${classMap({ heading: true, lit: isPremise })}
    role="listitem"
    aria-current=${isCurrent ? 'step' : nothing}
    tabindex=${isFolded ? (isTabStop ? 0 : -1) : nothing}
  >
    <button class="link fold" aria-expanded=${!isFolded} @click=${() => toggle(row)}>
      Inside ${prose(context.title)}${depth > MOST_BOXES ? `, ${depth} deep` : ''}
    </button>
    <span class="muted">
      ${isFolded ? `${count(hidden.length, 'step')} to show` : 'to show'}
      ${formula(context.formula)}
    </span>
  </div>`;
}
