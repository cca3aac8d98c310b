// A proof to step through, as a short argument or as every step that was checked.
import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Proof, Statement } from '../../../wasm/src/types.js';
import { icon } from '../design/icons.js';
import { shared } from '../design/styles.js';
import { formula, prose } from '../result/formula.js';
import { define, emit } from '../shared/elements.js';
import type { Place } from '../shared/state.js';
import { Windowing } from '../shared/windowing.js';
import { capitalized, count, listed } from '../shared/words.js';
import { proofStyles } from './proof-styles.js';
import { renderRow } from './row-templates.js';
import {
  argumentRows,
  contextChains,
  type ContextRow,
  type ItemRow,
  labelText,
  premiseTest,
  type Row,
  type StepRow,
  stepRows,
} from './rows.js';

const MOST_SHADOWS = 200;
const KEY_MOVES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

/** A row that stepping halts at. */
type Stop = ItemRow | StepRow;

/** Emits `place-change`. It keeps its own place if it is given none. */
export class ProofView extends LitElement {
  static override styles = [shared, proofStyles];
  static override properties = {
    proof: { attribute: false },
    assumptions: { attribute: false },
    place: { attribute: false },
    name: {},
    compact: { type: Boolean, reflect: true },
    folded: { state: true },
    unfolded: { state: true },
  };
  declare proof: Proof;
  /** Given these, the argument starts with those that it uses. */
  declare assumptions?: Statement[];
  declare place?: Place;
  declare name?: string;
  /** One of several things on a page, which must not take its keys or scroll it. */
  declare compact: boolean;
  /** Ids of contexts, and numbers of items. */
  declare private folded: ReadonlySet<number>;
  declare private unfolded: ReadonlySet<number>;

  private readonly windowing = new Windowing(this);
  private rows: Row[] = [];
  private stops: Stop[] = [];
  private rowsLevel?: Place['level'];
  private current?: Stop;
  private hasMoved = false;

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener('keydown', this.onPageKey);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener('keydown', this.onPageKey);
  }

  private get level(): Place['level'] {
    const { level, shadowed } = this.place ?? {};
    return level === 'steps' || shadowed || !this.proof.argument?.length ? 'steps' : 'argument';
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { proof, level, place: { item, step } = {} } = this;
    if (changed.has('proof')) {
      this.folded = new Set();
      this.unfolded = new Set();
      this.hasMoved = !this.compact;
    }
    if (item && step && !this.unfolded.has(item)) this.unfolded = toggled(this.unfolded, item);

    if (level !== this.rowsLevel || changed.has('folded') || changed.has('unfolded')) {
      this.rowsLevel = level;
      this.rows =
        level === 'steps'
          ? stepRows(proof, this.folded)
          : argumentRows(proof, this.assumptions, this.unfolded, this.folded);
      this.stops = this.rows.filter((row) => row.kind === 'item' || row.kind === 'step');
    }
    this.current = this.stops.find((row) =>
      row.kind === 'item'
        ? row.number === item && !step
        : row.step.id === step && (level === 'steps' || row.within === item),
    );
  }

  protected override updated(): void {
    const line = this.renderRoot.querySelector<HTMLElement>('[aria-current]');
    if (this.hasMoved) line?.scrollIntoView({ block: 'nearest' });
    this.hasMoved = false;
  }

  private move(fields: Place): void {
    this.place = { ...this.place, ...fields };
    this.hasMoved = true;
    emit(this, 'place-change', this.place);
  }

  private choose(row: Row | undefined): void {
    if (row?.kind === 'item') this.move({ item: row.number, step: undefined });
    if (row?.kind === 'step') this.move({ item: row.within, step: row.step.id });
  }

  private advance(by: number): void {
    const from = this.current ? this.stops.indexOf(this.current) : -1;
    this.choose(this.stops[Math.max(0, Math.min(from + by, this.stops.length - 1))]);
  }

  private goToStep(id: number): void {
    const around = contextChains(this.proof)(this.proof.steps[id - 1]?.context ?? null);
    this.folded = new Set([...this.folded].filter((fold) => !around.some((c) => c.id === fold)));
    const owner = (this.proof.argument ?? []).findIndex(({ steps }) => steps.includes(id));
    if (this.level === 'argument' && owner >= 0) this.move({ item: owner + 1, step: id });
    else this.move({ level: 'steps', item: undefined, step: id });
    void this.focusCurrent();
  }

  private toggle(row: ItemRow | ContextRow): void {
    if (row.kind === 'context') {
      this.folded = toggled(this.folded, row.context.id);
      return;
    }
    this.unfolded = toggled(this.unfolded, row.number);
    if (this.place?.item === row.number) this.choose(row);
  }

  /** The reader stays at the same point of the proof. */
  private showLevel(level: Place['level'], shadowed?: true): void {
    const { item, step } = this.place ?? {};
    const items = this.proof.argument ?? [];
    if (level === 'steps') {
      const last = items[(item ?? 0) - 1]?.steps.at(-1);
      this.move({ level, shadowed, item: undefined, step: step ?? last });
    } else {
      const owner = items.findIndex(({ steps }) => steps.includes(step ?? 0)) + 1;
      this.move({ level: undefined, shadowed, item: owner || item, step: undefined });
    }
  }

  private async focusCurrent(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
  }

  private onKey(event: KeyboardEvent): boolean {
    const by = KEY_MOVES[event.key];
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!by || isModified || event.defaultPrevented) return false;
    event.preventDefault();
    this.advance(by);
    return true;
  }

  private onRowsKey(event: KeyboardEvent): void {
    const isOnLine = (event.target as Element).matches('.line');
    if (isOnLine && event.key === 'Enter' && this.current?.kind === 'item')
      this.toggle(this.current);
    if (this.onKey(event)) void this.focusCurrent();
  }

  /** Left and right step from anywhere on the page that has no use of its own for them. */
  private readonly onPageKey = (event: KeyboardEvent): void => {
    const path = event.composedPath();
    const isTaken = path.some(
      (target) =>
        target instanceof Element &&
        target.matches(
          'input:not([type=checkbox]), textarea, select, dialog, [tabindex="0"], [contenteditable]',
        ),
    );
    const isOurs = path.includes(this) || (!this.compact && this.offsetParent !== null);
    if (isOurs && !isTaken && /^Arrow(Left|Right)$/.test(event.key)) this.onKey(event);
  };

  protected override render() {
    const { proof, current, rows } = this;
    const isShadowed = !!this.place?.shadowed;
    const isPremise = premiseTest(current);
    const tabStop = current ?? this.stops[0];
    const draw = (row: Row) =>
      renderRow(row, {
        proof,
        isShadowed,
        isCurrent: row === current,
        isPremise: isPremise(row),
        isTabStop: row === tabStop,
        choose: (chosen) => this.choose(chosen),
        toggle: (chosen) => this.toggle(chosen),
        goToStep: (id) => this.goToStep(id),
      });
    return html`
      <div class="bar toolbar">${this.renderLevels(isShadowed)} ${this.renderStepper()}</div>
      ${isShadowed ? legend(proof) : nothing}
      <div
        class="rows"
        role="list"
        aria-label=${this.name ? `Proof of ${this.name}` : 'Proof'}
        @keydown=${this.onRowsKey}
      >
        ${this.windowing.render(rows, draw, tabStop && rows.indexOf(tabStop))}
      </div>
      ${remarks(proof)}
    `;
  }

  private renderLevels(isShadowed: boolean) {
    const { level, proof } = this;
    const choice = (name: string, own: Place['level']) =>
      html`<button aria-pressed=${level === own} @click=${() => this.showLevel(own)}>
        ${name}
      </button>`;
    return html`
      ${
        proof.argument?.length
          ? html`<div class="segments" role="group" aria-label="Level of detail">
              ${choice('Argument', 'argument')} ${choice('All steps', 'steps')}
            </div>`
          : nothing
      }
      ${
        proof.shadows.length > 0 && proof.steps[0]?.shadow
          ? html`<label class="switch" title="What the first-order prover saw">
              <input
                type="checkbox"
                role="switch"
                .checked=${live(isShadowed)}
                @change=${() => this.showLevel('steps', !isShadowed || undefined)}
              />
              Shadowed
            </label>`
          : nothing
      }
    `;
  }

  private renderStepper() {
    const { current, stops } = this;
    const position = current ? stops.indexOf(current) + 1 : 0;
    // Unfolded rows have numbers of their own, so a count of rows would only confuse.
    const [noun, number, total] =
      this.level === 'steps'
        ? ['step', this.place?.step, this.proof.steps.length]
        : ['claim', this.place?.item, this.proof.argument?.length ?? 0];
    const sentence = current?.kind === 'item' ? current.item.text : current?.step.text;
    const button = (name: string, shape: 'back' | 'forward', by: number, isAtEnd: boolean) =>
      html`<button
        aria-label=${name}
        title="${name} (${by < 0 ? '←' : '→'})"
        aria-disabled=${isAtEnd}
        @click=${() => isAtEnd || this.advance(by)}
      >
        ${icon(shape)}
      </button>`;
    return html`<div class="stepper toolbar">
      <span class="position muted" aria-live="polite" aria-atomic="true">
        ${current ? `${capitalized(noun)} ${number} of ${total}` : count(total, noun)}
        <span class="visually-hidden">${sentence}</span>
      </span>
      ${button('Previous step', 'back', -1, position <= 1)}
      ${button('Next step', 'forward', 1, position === stops.length)}
    </div>`;
  }
}

function toggled(set: ReadonlySet<number>, member: number): Set<number> {
  const copy = new Set(set);
  if (!copy.delete(member)) copy.add(member);
  return copy;
}

function legend({ shadows }: Proof) {
  const rest = shadows.length - MOST_SHADOWS;
  return html`<div class="legend">
    <p class="muted">
      The first-order prover cannot look inside a modal formula. It sees an atom in its place, the
      formula’s <em>shadow</em>, and the modal rules hand it lemmas about those atoms.
    </p>
    <div tabindex="0" role="group" aria-label="Shadows">
      <dl>
        ${shadows.slice(0, MOST_SHADOWS).map(
          (shadow) =>
            html`<dt>${formula(shadow.name)}</dt>
              <dd>${formula(shadow.formula)}</dd>`,
        )}
      </dl>
    </div>
    ${rest > 0 ? html`<p class="muted">The JSON lists ${count(rest, 'more shadow')}.</p>` : nothing}
  </div>`;
}

function remarks({ unused, assumes, notes = [] }: Proof) {
  return html`
    ${
      unused.length > 0
        ? html`<p class="remark muted">
            Not needed: ${prose(listed(unused.map(labelText)), unused)}.
          </p>`
        : nothing
    }
    ${[...assumes, ...notes].map((sentence) => html`<p class="note warn">${prose(sentence)}</p>`)}
  `;
}

define('gnomon-proof', ProofView);
