// The judgement of a dilemma: the table, and under it the evidence for the cell that is open.
import { css, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Clause, Dilemma, JudgedOption, Proof, Theory } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { outlineOf } from '../export/outline.js';
import '../model/model-view.js';
import '../proof/proof-view.js';
import { formula } from '../result/formula.js';
import { PlaceView } from '../result/place-view.js';
import { define } from '../shared/elements.js';
import { capitalized } from '../shared/words.js';
import { assessmentStyles, clauseList, sensitivity, sentenceList } from './assessment.js';
import { chainStyles, chainTree } from './chain.js';
import {
  type Detail,
  type Evidence,
  evidenceFor,
  fullName,
  optionName,
  readDetail,
  STANDINGS,
  writeDetail,
} from './clauses.js';
import { effectsTable } from './effects-table.js';
import {
  clausesTable,
  optionLabel,
  otherPlans,
  tableStyles,
  theoriesTable,
  utilityRanking,
} from './judgement-table.js';
import { outcomeCharts, outcomeStyles } from './outcome-chart.js';
import { scenarioOfTimeline } from './risk.js';
import './timeline-view.js';
import type { Course } from './timeline-view.js';

const styles = css`
  .ranking {
    font-size: 0.92em;
  }
  section {
    margin-top: 16px;
  }
  h3 {
    scroll-margin-bottom: 8em;
    font-size: 1.05em;
    overflow-wrap: anywhere;
  }
  h4 {
    margin-top: 14px;
    font-size: 1em;
    scroll-margin-bottom: 8em;
  }
  details {
    margin-top: 12px;
  }
  .demand {
    margin-top: 0;
    font-size: 0.92em;
  }
  .note p {
    margin: 0;
    color: var(--ink);
  }
  gnomon-timeline,
  .effects {
    margin: 8px 0;
  }
  .effects {
    font-size: 0.92em;
  }
  .effects :is(th, td) {
    padding: 0.2em 0.35em;
  }
  .effects tfoot {
    border-top: 1px solid var(--edge);
  }
  .number {
    text-align: right;
  }
`;

/** The cell that is open, with what it is about. */
interface Opened {
  dilemma: Dilemma;
  theory: Theory;
  judged: JudgedOption;
  detail: Detail;
}

function tonesOf({ effects }: JudgedOption): Map<string, 'good' | 'bad'> {
  return new Map(
    effects.map(({ fluent, good, brought_about }) => [
      fluent,
      good === brought_about ? 'good' : 'bad',
    ]),
  );
}

const isAboutMeans = (words: string[]) => words.includes('Means') || words.includes('Used');

/** The timeline that an option is compared with, for a clause with these words. */
function foilFor({ dilemma, judged, detail }: Opened, words: string[]) {
  const tests = judged.tests?.filter(({ timeline }) => timeline !== null) ?? [];
  const test =
    tests.find(({ decides }) => decides) ?? tests.find(({ loses_aim }) => loses_aim) ?? tests[0];
  if (isAboutMeans(words) && test) {
    return {
      title: `${optionName(dilemma, detail.option)}, ${test.title}`,
      timeline: test.timeline ?? 0,
    };
  }
  const rival = detail.theory === 0 && words.includes('SameGood') ? judged.rival : null;
  const other = dilemma.options[rival ?? -1];
  // Courses compare only within one scenario.
  return other && rival !== null && other.idle_timeline === judged.idle_timeline
    ? { title: optionName(dilemma, rival), timeline: other.timeline }
    : { title: 'doing nothing', timeline: judged.idle_timeline ?? 0 };
}

function scenarioNote(dilemma: Dilemma, judged: JudgedOption) {
  const where = scenarioOfTimeline(dilemma, judged.timeline);
  return where ? html`<p class="demand muted">In the scenario ${where}:</p>` : nothing;
}

function stepList({ steps = [] }: JudgedOption) {
  if (!steps.some(({ reason }) => reason)) return nothing;
  return html`<ol class="sentences" aria-label="Why each step is there">
    ${steps.map(({ step, english, reason }) => html`<li><strong>${english ? capitalized(english) : formula(step)}.</strong> ${reason}</li>`)}
  </ol>`;
}

export class DilemmaView extends PlaceView {
  static override styles = [
    shared,
    tableStyles,
    chainStyles,
    assessmentStyles,
    outcomeStyles,
    styles,
  ];

  private choose(detail: Detail): void {
    this.move({ ...this.place, detail: writeDetail(detail), item: undefined, step: undefined });
    // Under a long table, what opened would be out of sight.
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector('#open')?.scrollIntoView({ block: 'nearest' }),
    );
  }

  protected override render() {
    const { dilemma } = this.result;
    if (!dilemma) return nothing;
    const { theories = [] } = dilemma;
    const detail = readDetail(this.place.detail, dilemma);
    const theory = theories[detail.theory];
    const judged = dilemma.options[detail.option];
    if (!theory || !judged) return nothing;
    const opened = { dilemma, theory, judged, detail };
    const choose = (chosen: Detail) => this.choose(chosen);
    const clause = theory.options[detail.option]?.clauses[detail.clause ?? -1];
    return html`${theories.length > 1 ? theoriesTable(dilemma, theories, detail, choose) : clausesTable(dilemma, theory, detail, choose)}
      ${otherPlans(dilemma, detail, choose)} ${outcomeCharts(dilemma)} ${utilityRanking(dilemma)}
      ${theories.length > 1 ? this.renderClauses(opened) : nothing}
      <section aria-labelledby="open">
        ${clause ? this.renderClause(opened, clause) : this.renderOption(opened)}
      </section>
      ${
        dilemma.closed_world
          ? html`<details>
              <summary>What is taken for granted</summary>
              ${sentenceList(dilemma.closed_world)}
            </details>`
          : nothing
      }`;
  }

  private renderClauses({ dilemma, theory, detail }: Opened) {
    const assessment = theory.options[detail.option];
    if (!assessment) return nothing;
    const choose = (clause?: number) => this.choose({ ...detail, clause, finding: undefined });
    return html`<section aria-labelledby="clauses">
      <h3 id="clauses">
        ${assessment.applies === false ? html`${capitalized(fullName(theory))} does not apply to doing nothing` : html`Under ${fullName(theory)}, ${optionLabel(dilemma, detail.option)} is ${assessment.standing}`}
      </h3>
      ${theory.source ? html`<p class="demand muted">Source: ${theory.source}.</p>` : nothing}
      ${clauseList(theory, assessment, detail.clause, choose)}
    </section>`;
  }

  private renderOption(opened: Opened) {
    const { dilemma, theory, judged, detail } = opened;
    const assessment = theory.options[detail.option];
    return html`<h3 id="open">What ${optionLabel(dilemma, detail.option)} changes</h3>
      <p class="demand muted">Choose a mark for its reason and evidence.</p>
      ${stepList(judged)} ${this.renderChain(opened)} ${effectsTable(dilemma, judged)}
      ${assessment ? sensitivity(assessment) : nothing}
      <h4>The course of events</h4>
      ${this.renderTimelines(opened, [])}`;
  }

  private renderClause(opened: Opened, clause: Clause) {
    const { dilemma, theory, judged, detail } = opened;
    const {
      statement = '',
      formula: stated = '',
      words = [],
    } = theory.clauses[detail.clause ?? -1] ?? {};
    const { changes = [] } = theory.options[detail.option] ?? {};
    const causes = changes.filter((sentence) => sentence.startsWith(`${clause.clause} fails `));
    const comparesCourses =
      isAboutMeans(words) || words.includes('Net') || words.includes('SameGood');
    return html`<h3 id="open">
        ${optionLabel(dilemma, detail.option)} ${STANDINGS[clause.standing].verb} ${clause.clause}
      </h3>
      <p class="demand muted">
        The clause${statement ? ` says that ${statement}` : ''}: ${formula(stated)}
      </p>
      <div class="note ${STANDINGS[clause.standing].tone}" aria-live="polite">
        <p>${clause.reason}</p>
      </div>
      ${causes.length > 0 ? sentenceList(causes) : nothing}
      ${isAboutMeans(words) ? this.renderChain(opened) : effectsTable(dilemma, judged)}
      ${comparesCourses ? this.renderTimelines(opened, words) : nothing}
      ${this.renderEvidence(evidenceFor(dilemma, clause), detail)}`;
  }

  private renderChain({ dilemma, judged }: Opened) {
    const { chain = [] } = judged;
    return html`${chain.length > 1 ? scenarioNote(dilemma, judged) : nothing} ${chainTree(chain)}`;
  }

  private renderTimelines(opened: Opened, words: string[]) {
    const { dilemma, judged, detail } = opened;
    const own = { title: optionName(dilemma, detail.option), timeline: judged.timeline };
    const foil = foilFor(opened, words);
    const courses = (): Course[] =>
      (foil.timeline === own.timeline ? [own] : [own, foil]).map(({ title, timeline }) => ({
        title,
        entries: dilemma.timelines[timeline]?.entries ?? [],
      }));
    return html`${scenarioNote(dilemma, judged)}<gnomon-timeline
        .glossary=${dilemma}
        .courses=${guard([judged, foil.timeline], courses)}
        .tones=${tonesOf(judged)}
      ></gnomon-timeline>`;
  }

  private renderEvidence(pieces: Evidence[], detail: Detail) {
    const open = pieces[detail.finding ?? 0] ?? pieces[0];
    if (!open) return nothing;
    const button = (piece: Evidence, position: number) =>
      html`<button
        aria-pressed=${piece === open}
        @click=${() => this.choose({ ...detail, finding: position })}
      >
        ${position + 1}. ${piece.name}
      </button>`;
    return html`<h4>The evidence</h4>
      ${pieces.length > 1 ? html`<div class="toolbar">${pieces.map(button)}</div>` : nothing}
      ${open.proof ? this.renderProof(open.proof) : nothing}
      ${open.model ? html`<gnomon-model .model=${open.model} name=${this.result.name} .outline=${() => outlineOf(this.result, this.place)}></gnomon-model>` : nothing}`;
  }

  private renderProof(proof: Proof) {
    return html`<gnomon-proof
      ?compact=${this.compact}
      .proof=${proof}
      .place=${this.place}
      name=${this.result.name}
      @place-change=${this.relay}
    ></gnomon-proof>`;
  }
}

define('gnomon-dilemma', DilemmaView);
