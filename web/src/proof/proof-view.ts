// A proof to step through, in Fitch style, as its outline, or as every step that was checked.
import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Fitch, PartAssumption, Proof } from '../../../wasm/src/types.js';
import { icon } from '../design/icons.js';
import { shared } from '../design/styles.js';
import { define, emit } from '../shared/elements.js';
import type { Place } from '../shared/state.js';
import { Windowing } from '../shared/windowing.js';
import { capitalized, count } from '../shared/words.js';
import { fitchRows, type LineRow, opensSubproof } from './fitch-rows.js';
import { HeldStepper } from './held-stepper.js';
import { legend, remarks } from './proof-notes.js';
import { proofStyles } from './proof-styles.js';
import { renderRow } from './row-templates.js';
import {
  argumentRows,
  contextChains,
  type ContextRow,
  type ItemRow,
  premiseTest,
  type Row,
  type StepRow,
  stepRows,
} from './rows.js';

const FOLDS = ['folded', 'unfolded', 'foldedLines'];
const KEY_MOVES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

/** A row that stepping halts at. One that is folded stands for all that it hides. */
type Stop = ItemRow | StepRow | LineRow | ContextRow;
type Level = Place['level'] | 'fitch';

/** Emits `place-change`. It keeps its own place if it is given none. */
export class ProofView extends LitElement {
  static override styles = [shared, proofStyles];
  static override properties = {
    proof: { attribute: false },
    fitch: { attribute: false },
    assumptions: { attribute: false },
    place: { attribute: false },
    name: {},
    compact: { type: Boolean, reflect: true },
    folded: { state: true },
    unfolded: { state: true },
    foldedLines: { state: true },
  };
  declare proof: Proof;
  declare fitch?: Fitch;
  /** Given these, the argument starts with those that it uses. */
  declare assumptions?: PartAssumption[];
  declare place?: Place;
  declare name?: string;
  /** One of several things on a page, which must not take its keys or scroll it. */
  declare compact: boolean;
  /** Ids of contexts, numbers of items, and numbers of suppositions. */
  declare private folded: ReadonlySet<number>;
  declare private unfolded: ReadonlySet<number>;
  declare private foldedLines: ReadonlySet<number>;

  private readonly windowing = new Windowing(this);
  private readonly stepper = new HeldStepper(this);
  private rows: Row[] = [];
  private stops: Stop[] = [];
  private rowsLevel?: Level;
  private current?: Stop;
  private hasMoved = false;
  /** The note on shadows is then what must be in sight. */
  private hasJustShadowed = false;

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener('keydown', this.onPageKey);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener('keydown', this.onPageKey);
  }

  private get level(): Level {
    const { level, shadowed, item, step } = this.place ?? {};
    if (this.fitch && !level && !shadowed && !item && !step) return 'fitch';
    const claims = this.proof.argument ?? [];
    // A link may name a step of a claim that no longer unfolds to it.
    const isStray = step && !claims[(item ?? 0) - 1]?.steps.includes(step);
    return level === 'steps' || shadowed || isStray || claims.length === 0 ? 'steps' : 'argument';
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { level, place: { line, item, step } = {} } = this;
    if (changed.has('proof')) {
      this.folded = new Set();
      this.unfolded = new Set();
      this.foldedLines = new Set();
      this.hasMoved = !this.compact;
      this.stepper.release();
    }
    if (item && step && !this.unfolded.has(item)) this.unfolded = toggled(this.unfolded, item);

    if (level !== this.rowsLevel || FOLDS.some((name) => changed.has(name))) {
      this.rowsLevel = level;
      this.rows = this.rowsAt(level);
      this.stops = this.rows.filter(isStop);
    }
    this.current = this.stops.find((row) => {
      if (row.kind === 'line')
        return [row.line, ...row.hidden].some(({ number }) => number === line);
      if (row.kind === 'item') return row.number === item && !step;
      const ids = row.kind === 'step' ? [row.step.id] : row.hidden;
      return ids.includes(step ?? 0) && (level === 'steps' || row.within === item);
    });
  }

  private rowsAt(level: Level): Row[] {
    if (level === 'fitch') return fitchRows(this.fitch?.lines ?? [], this.foldedLines);
    if (level === 'steps') return stepRows(this.proof, this.folded);
    return argumentRows(this.proof, this.assumptions, this.unfolded, this.folded);
  }

  protected override updated(): void {
    const line = this.renderRoot.querySelector<HTMLElement>('[aria-current]');
    const target = this.hasJustShadowed ? this.renderRoot.querySelector('.legend') : line;
    if (this.hasMoved && target) this.stepper.reveal(target);
    this.hasMoved = this.hasJustShadowed = false;
  }

  private adjust(fields: Place): void {
    this.place = { ...this.place, ...fields };
    emit(this, 'place-change', this.place);
  }

  private move(fields: Place): void {
    this.hasMoved = true;
    this.adjust(fields);
  }

  private choose(row: Row | undefined): void {
    if (row?.kind === 'line') this.move({ line: row.line.number });
    if (row?.kind === 'item') this.move({ item: row.number, step: undefined });
    if (row?.kind === 'step') this.move({ item: row.within, step: row.step.id });
    if (row?.kind === 'context') this.move({ item: row.within, step: row.hidden[0] });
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

  private toggle(row: ItemRow | ContextRow | LineRow): void {
    if (row.kind === 'line') {
      if (opensSubproof(row.line)) this.foldedLines = toggled(this.foldedLines, row.line.number);
      return;
    }
    if (row.kind === 'context') {
      this.folded = toggled(this.folded, row.context.id);
      return;
    }
    this.unfolded = toggled(this.unfolded, row.number);
    if (this.place?.item === row.number) this.choose(row);
  }

  private showLevel(level: Level, shadowed?: true): void {
    const step = level === 'steps' ? this.place?.step : undefined;
    this.hasJustShadowed = !!shadowed;
    this.move({ level: level === 'fitch' ? undefined : level, shadowed, item: undefined, step });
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
    const isOnLine = (event.target as Element).matches('.line, .fitch, .heading');
    const { current } = this;
    const isToggle = isOnLine && event.key === 'Enter' && current && current.kind !== 'step';
    if (isToggle) this.toggle(current);
    if (isToggle || this.onKey(event)) void this.focusCurrent();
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
        isInWords: !!this.place?.inWords,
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
    const choice = (name: string, own: Level) =>
      html`<button aria-pressed=${level === own} @click=${() => this.showLevel(own)}>
        ${name}
      </button>`;
    return html`
      ${
        proof.argument?.length
          ? html`<div class="segments" role="group" aria-label="Level of detail">
              ${this.fitch ? choice('Proof', 'fitch') : nothing} ${choice('Argument', 'argument')}
              ${choice('All steps', 'steps')}
            </div>`
          : nothing
      }
      ${level === 'fitch' ? this.renderWordsSwitch() : nothing}
      ${
        proof.shadows.length > 0 && proof.steps[0]?.shadow
          ? html`<label
              class="switch"
              title="Shows each belief or necessity as the plain symbol that stood for it in the search"
            >
              <input
                type="checkbox"
                role="switch"
                .checked=${live(isShadowed)}
                @change=${() => this.showLevel('steps', !isShadowed || undefined)}
              />
              <span>Shadowed <span class="muted">(as the search saw it)</span></span>
            </label>`
          : nothing
      }
    `;
  }

  private renderWordsSwitch() {
    const isInWords = !!this.place?.inWords;
    return html`<label class="switch" title="A sentence for every line">
      <input
        type="checkbox"
        role="switch"
        .checked=${live(isInWords)}
        @change=${() => this.adjust({ inWords: !isInWords || undefined })}
      />
      In words
    </label>`;
  }

  /** Unfolded rows have numbers of their own, so a count of rows would only confuse. */
  private get progress(): [noun: string, number: number | undefined, total: number] {
    const { level, place = {}, proof, current } = this;
    const line = current?.kind === 'line' ? current.line.number : undefined;
    if (level === 'fitch') return ['line', line, this.fitch?.lines.length ?? 0];
    if (level === 'steps') return ['step', place.step, proof.steps.length];
    return ['claim', place.item, proof.argument?.length ?? 0];
  }

  private renderStepper() {
    const { current, stops } = this;
    const position = current ? stops.indexOf(current) + 1 : 0;
    const [noun, number, total] = this.progress;
    const sentence = current && sentenceOf(current);
    const button = (name: string, shape: 'back' | 'forward', by: number, isAtEnd: boolean) =>
      html`<button
        aria-label=${name}
        title="${name} (${by < 0 ? '←' : '→'})"
        aria-disabled=${isAtEnd}
        @click=${() => isAtEnd || this.advance(by)}
      >
        ${icon(shape)}
      </button>`;
    const hold = (event: Event) => this.stepper.hold(event.currentTarget as HTMLElement);
    return html`<div class="stepper toolbar" @click=${{ handleEvent: hold, capture: true }}>
      <span class="position muted" aria-live="polite" aria-atomic="true">
        ${current ? `${capitalized(noun)} ${number} of ${total}` : count(total, noun)}
        <span class="visually-hidden">${sentence}</span>
      </span>
      ${button('Previous step', 'back', -1, position <= 1)}
      ${button('Next step', 'forward', 1, position === stops.length)}
    </div>`;
  }
}

function isStop(row: Row): row is Stop {
  return row.kind === 'context' ? row.hidden.length > 0 : row.kind !== 'assumption';
}

function toggled(set: ReadonlySet<number>, member: number): Set<number> {
  const copy = new Set(set);
  if (!copy.delete(member)) copy.add(member);
  return copy;
}

function sentenceOf(stop: Stop): string | undefined {
  if (stop.kind === 'line') return stop.line.text;
  if (stop.kind === 'context') return `Inside ${stop.context.title}`;
  return stop.kind === 'item' ? stop.item.text : stop.step.text;
}

define('gnomon-proof', ProofView);
