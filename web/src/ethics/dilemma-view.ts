// The judgement of a dilemma: the table, and under it the evidence for the cell that is open.
import { css, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Clause, Dilemma, DilemmaFinding, JudgedOption } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import '../model/model-view.js';
import '../proof/proof-view.js';
import { formula } from '../result/formula.js';
import { PlaceView } from '../result/place-view.js';
import { define } from '../shared/elements.js';
import { CLAUSES, type Detail, readDetail, STANDINGS, writeDetail } from './clauses.js';
import { effectsTable } from './effects-table.js';
import { judgementTable, tableStyles, utilityRanking } from './judgement-table.js';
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

/** Each once, and first those that go against the option. */
function findingsOf({ questions, findings }: Dilemma, clause: Clause): DilemmaFinding[] {
  const positions = new Set(clause.questions.map((question) => questions[question]?.finding));
  const adverse = clause.clause === 'C3b' ? 'proved' : 'refuted';
  const isAdverse = ({ status }: DilemmaFinding) => Number(status === adverse);
  return findings
    .filter((_, position) => positions.has(position))
    .sort((left, right) => isAdverse(right) - isAdverse(left));
}

function tonesOf({ effects }: JudgedOption): Map<string, 'good' | 'bad'> {
  return new Map(
    effects.map(({ fluent, good, brought_about }) => [
      fluent,
      good === brought_about ? 'good' : 'bad',
    ]),
  );
}

/** The timeline that an option is compared with, to see whether it meets a clause. */
function foilFor(dilemma: Dilemma, judged: JudgedOption, clause?: Clause) {
  const removal = judged.removals.at(-1);
  const rival = dilemma.options[judged.rival ?? -1];
  if (clause?.clause === 'C4' && removal && removal.timeline !== null) {
    return { title: `${judged.option} without ${removal.individual}`, timeline: removal.timeline };
  }
  if (clause?.clause === 'C5' && rival) return { title: rival.option, timeline: rival.timeline };
  return { title: 'doing nothing', timeline: 0 };
}

export class DilemmaView extends PlaceView {
  static override styles = [shared, tableStyles, styles];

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
    const open = readDetail(this.place.detail, dilemma);
    const judged = dilemma.options[open.option];
    if (!judged) return nothing;
    const clause = judged.clauses[open.clause ?? -1];
    return html`${judgementTable(dilemma, open, (detail) => this.choose(detail))}
      ${utilityRanking(dilemma)}
      <section aria-labelledby="open">
        ${clause ? this.renderClause(dilemma, judged, clause, open) : this.renderOption(dilemma, judged)}
      </section>`;
  }

  private renderOption(dilemma: Dilemma, judged: JudgedOption) {
    return html`<h3 id="open">What ${formula(judged.option)} changes</h3>
      <p class="demand muted">Choose a mark in the table for its reason and evidence.</p>
      ${this.renderTimelines(dilemma, judged)} ${effectsTable(dilemma, judged)}`;
  }

  private renderClause(dilemma: Dilemma, judged: JudgedOption, clause: Clause, open: Detail) {
    const name = clause.clause;
    return html`<h3 id="open">
        ${formula(judged.option)} ${STANDINGS[clause.standing].verb} ${name}
      </h3>
      <p class="demand muted">${name} asks that ${CLAUSES[name].demand}.</p>
      <div class="note ${STANDINGS[clause.standing].tone}" aria-live="polite">
        <p>${clause.reason}</p>
      </div>
      ${name === 'C2' || name === 'C3a' ? effectsTable(dilemma, judged) : nothing}
      ${['C2', 'C4', 'C5'].includes(name) ? this.renderTimelines(dilemma, judged, clause) : nothing}
      ${this.renderFindings(findingsOf(dilemma, clause), open)}`;
  }

  private renderTimelines(dilemma: Dilemma, judged: JudgedOption, clause?: Clause) {
    const courses = (): Course[] =>
      [{ title: judged.option, timeline: judged.timeline }, foilFor(dilemma, judged, clause)].map(
        ({ title, timeline }) => ({ title, entries: dilemma.timelines[timeline]?.entries ?? [] }),
      );
    return html`<gnomon-timeline
      .glossary=${dilemma}
      .courses=${guard([judged, clause], courses)}
      .tones=${tonesOf(judged)}
    ></gnomon-timeline>`;
  }

  private renderFindings(findings: DilemmaFinding[], open: Detail) {
    const finding = findings[open.finding ?? 0] ?? findings[0];
    if (!finding) return nothing;
    const button = (other: DilemmaFinding, position: number) =>
      html`<button
        aria-pressed=${other === finding}
        @click=${() => this.choose({ ...open, finding: position })}
      >
        ${position + 1}. ${other.proof ? 'Proof' : 'Countermodel'}
      </button>`;
    return html`${findings.length > 1 ? html`<div class="toolbar">${findings.map(button)}</div>` : nothing}
    ${finding.proof ? this.renderProof(finding) : nothing}
    ${finding.model ? html`<gnomon-model .model=${finding.model} name=${this.result.name}></gnomon-model>` : nothing}`;
  }

  private renderProof({ proof }: DilemmaFinding) {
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
