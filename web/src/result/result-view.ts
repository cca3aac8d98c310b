// Everything below the verdict: answers, proof, countermodel, or what went wrong.
import { css, html, nothing } from 'lit';
import type { Finding, Result } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { outlineOf } from '../export/outline.js';
import { hasCube } from '../model/cube-view.js';
import '../model/model-view.js';
import '../proof/proof-view.js';
import { define, withDetail } from '../shared/elements.js';
import { ethics } from '../shared/parts.js';
import { tableView, tableViewStyles } from '../table/table-view.js';
import { alternativesList, answersTable, answerStyles } from './answers-table.js';
import { type Narrowed, narrowed, openPosition } from './evidence.js';
import { formula, prose } from './formula.js';
import { PlaceView } from './place-view.js';
import { answerText, contradictionSentence } from './summary.js';

const styles = css`
  h3 {
    margin-top: 18px;
  }
  gnomon-dilemma,
  gnomon-causation {
    margin-top: 12px;
  }
  .errors {
    padding-left: 1.2em;
    overflow-wrap: anywhere;
  }
`;

export class ResultView extends PlaceView {
  static override styles = [shared, answerStyles, tableViewStyles, styles];

  protected override render() {
    const { result, place } = this;
    if (result.status === 'error') return laterErrors(result);
    if (result.dilemma) return ethics.show(this, () => this.renderDilemma());
    const timeline = () => html`<gnomon-causation .result=${result}></gnomon-causation>`;
    return html`
      ${result.contradictory ? contradiction(result.contradictory) : nothing}
      ${result.indefinite ? alternativesList(result.indefinite) : nothing} ${this.renderAnswers()}
      ${result.causation ? ethics.show(this, timeline) : nothing} ${this.renderFindings()}
      ${this.renderAnswerHeading()} ${this.renderEvidence(narrowed(result, place))}
      ${this.renderTable()} ${hasCube(result) ? this.renderCube() : nothing}
    `;
  }

  private renderDilemma() {
    return html`<gnomon-dilemma
      ?compact=${this.compact}
      .result=${this.result}
      .place=${this.place}
      @place-change=${this.relay}
    ></gnomon-dilemma>`;
  }

  private open(position: number): void {
    this.move({
      ...this.place,
      answer: position,
      line: undefined,
      item: undefined,
      step: undefined,
      model: undefined,
    });
  }

  private renderTable() {
    const { table } = this.result;
    if (!table) return nothing;
    const toggle = () => this.move({ ...this.place, table: !this.place.table || undefined });
    return html`<p><button aria-expanded=${!!this.place.table} @click=${toggle}>Table</button></p>
      ${this.place.table ? tableView(table) : nothing}`;
  }

  private renderCube() {
    return html`<gnomon-cube
      .result=${this.result}
      .place=${this.place}
      @place-change=${this.relay}
    ></gnomon-cube>`;
  }

  private renderAnswers() {
    const { answers } = this.result;
    if (!answers?.length) return nothing;
    return answersTable(answers, openPosition(this.result, this.place), (position) =>
      this.open(position),
    );
  }

  private renderAnswerHeading() {
    const answer = this.result.answers?.[openPosition(this.result, this.place)];
    return answer ? html`<h3>Proof for ${formula(answerText(answer))}</h3>` : nothing;
  }

  private renderFindings() {
    const { counterfactual } = this.result;
    if (!counterfactual) return nothing;
    const open = openPosition(this.result, this.place);
    const entry = ({ text, proof }: Finding, position: number) =>
      html`<button
        class="quiet"
        aria-pressed=${position === open}
        @click=${() => this.open(position)}
      >
        <span class="spacer">${prose(text)}</span>
        <span class="word">${proof ? 'proof' : 'model'}</span>
      </button>`;
    return html`<p>${prose(counterfactual.text)}</p>
      <div class="choices" role="group" aria-label="Findings">
        ${counterfactual.findings.map(entry)}
      </div>`;
  }

  private renderEvidence({ proof, fitch, no_fitch, model, assumptions, name }: Narrowed) {
    if (model && this.result.causation?.settles_goal) return nothing;
    if (model && !proof) {
      const heading = this.result.counterfactual
        ? nothing
        : html`<h3 class="caption">Countermodel</h3>`;
      return html`${heading}<gnomon-model
          .model=${model}
          name=${name}
          .edited=${this.place.model}
          @model-edit=${withDetail((rows?: string) => this.move({ ...this.place, model: rows ?? undefined }))}
          .outline=${() => outlineOf(this.result, this.place)}
        ></gnomon-model>`;
    }
    if (!proof) return nothing;
    return html`<gnomon-proof
        ?compact=${this.compact}
        .proof=${proof}
        .fitch=${fitch}
        .assumptions=${this.compact ? undefined : assumptions}
        .place=${this.place}
        @place-change=${this.relay}
      ></gnomon-proof>
      ${no_fitch ? html`<p class="muted">${no_fitch}</p>` : nothing}`;
  }
}

function contradiction(labels: string[]) {
  return html`<p>
    ${prose(contradictionSentence(labels), labels)} The proof never uses the conclusion, and would
    prove its opposite just as well.
  </p>`;
}

/** The verdict has the first. */
function laterErrors({ errors = [] }: Result) {
  if (errors.length < 2) return nothing;
  return html`<ul class="errors" aria-label="Further errors">
    ${errors
      .slice(1)
      .map(
        ({ line, column, message }) => html`<li>Line ${line}, column ${column}: ${message}</li>`,
      )}
  </ul>`;
}

define('gnomon-result', ResultView);
