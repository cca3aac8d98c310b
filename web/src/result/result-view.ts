// Everything below the verdict: answers, proof, countermodel, or what went wrong.
import { css, html, LitElement, nothing } from 'lit';
import type { Proof, Result } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import '../model/model-view.js';
import '../proof/proof-view.js';
import { define, emit } from '../shared/elements.js';
import type { Place } from '../shared/state.js';
import { alternativesList, answersTable, answerStyles } from './answers-table.js';
import { formula } from './formula.js';
import { answerText, contradictionSentence } from './summary.js';

const styles = css`
  h3 {
    margin-top: 18px;
  }
  gnomon-model,
  gnomon-dilemma,
  gnomon-causation {
    margin-top: 12px;
  }
  .errors {
    padding-left: 1.2em;
    overflow-wrap: anywhere;
  }
  .note p {
    margin: 0.2em 0;
    color: var(--ink);
  }
`;

/** The position of the answer whose proof is open: the first, until another is chosen. */
export function openAnswer({ answers }: Result, { answer = 0 }: Place): number | undefined {
  return answers?.length ? Math.min(answer, answers.length - 1) : undefined;
}

/** The proof that is shown at a place. */
export function openProof(result: Result, place: Place): Proof | undefined {
  return result.answers?.[openAnswer(result, place) ?? 0]?.proof ?? result.proof;
}

/** Emits `place-change`. */
export class ResultView extends LitElement {
  static override styles = [shared, answerStyles, styles];
  static override properties = {
    result: { attribute: false },
    place: { attribute: false },
    compact: { type: Boolean },
  };
  declare result: Result;
  declare place: Place;
  declare compact: boolean;

  constructor() {
    super();
    this.place = {};
  }

  private move(place: Place): void {
    this.place = place;
    emit(this, 'place-change', place);
  }

  private relay(event: CustomEvent<Place>): void {
    this.move(event.detail);
  }

  protected override render() {
    const { result, place } = this;
    if (result.status === 'error') return laterErrors(result);
    if (result.dilemma) {
      return html`<gnomon-dilemma
        ?compact=${this.compact}
        .result=${result}
        .place=${place}
        @place-change=${this.relay}
      ></gnomon-dilemma>`;
    }
    return html`
      ${result.contradictory ? contradiction(result.contradictory) : nothing}
      ${result.indefinite ? alternativesList(result.indefinite) : nothing} ${this.renderAnswers()}
      ${result.causation ? html`<gnomon-causation .result=${result}></gnomon-causation>` : nothing}
      ${this.renderProof()}
      ${result.model ? html`<gnomon-model .model=${result.model} name=${result.name}></gnomon-model>` : nothing}
    `;
  }

  private renderAnswers() {
    const { result, place } = this;
    const open = openAnswer(result, place);
    const answer = result.answers?.[open ?? 0];
    if (!result.answers || !answer) return nothing;
    const choose = (position: number) =>
      this.move({ ...place, answer: position, item: undefined, step: undefined });
    return html`${answersTable(result.answers, open, choose)}
      <h3>Proof for ${formula(answerText(answer))}</h3>`;
  }

  private renderProof() {
    const proof = openProof(this.result, this.place);
    if (!proof) return nothing;
    return html`<gnomon-proof
      ?compact=${this.compact}
      .proof=${proof}
      .assumptions=${this.compact ? undefined : this.result.assumptions}
      .place=${this.place}
      @place-change=${this.relay}
    ></gnomon-proof>`;
  }
}

function contradiction(labels: string[]) {
  return html`<div class="note warn">
    <p><strong>${contradictionSentence(labels)}</strong></p>
    <p>The proof never uses the goal, and would prove its opposite just as well.</p>
  </div>`;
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
