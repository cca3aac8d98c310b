// The right-hand page: which problem, its verdict and evidence, and what can be done with them.
import { css, html, LitElement, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Fix, ProblemDescription, Result } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { latexDocument } from '../export/latex.js';
import { outlineOf, titleOf } from '../export/outline.js';
import { plainText } from '../export/text.js';
import { proofToWrite, setOf } from '../marking/texts.js';
import { narrowed } from '../result/evidence.js';
import { formula } from '../result/formula.js';
import '../result/hints.js';
import '../result/result-view.js';
import { summarize } from '../result/summary.js';
import '../result/verdict.js';
import { download, fileName } from '../shared/download.js';
import { define, emit } from '../shared/elements.js';
import { logicSentence, ordersWorlds } from '../shared/logics.js';
import { DEFAULT_TIMEOUT_SECONDS, type Place } from '../shared/state.js';
import { count } from '../shared/words.js';
import type { Run } from './run.js';

/** More problems than this go into a menu. */
const MOST_LISTED = 6;
const LONGEST_OPTION = 70;

const styles = css`
  h2 {
    margin-bottom: 10px;
    font-size: 1.5em;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  .menu {
    margin-bottom: 10px;
  }
  .menu select {
    flex: 1 1 14em;
    min-width: 0;
  }
  .progress,
  .menu,
  footer {
    font-size: 15px;
  }
  .progress {
    margin-top: 8px;
    font-variant-numeric: tabular-nums;
  }
  progress {
    display: block;
    width: 100%;
    height: 10px;
    accent-color: var(--accent);
  }
  gnomon-result {
    margin-top: 6px;
  }
  .earlier {
    margin-top: 16px;
  }
  .earlier + gnomon-result {
    --accent: var(--muted);
    --good: var(--muted);
    --bad: var(--muted);
    --warn: var(--muted);
    --accent-wash: var(--wash);
    --warn-wash: var(--wash);
  }
  footer.toolbar {
    gap: 6px 12px;
    margin-top: 14px;
  }
  footer p {
    flex-basis: 100%;
    margin: 2px 0 0;
    font-size: 14px;
  }
`;

/**
 * Emits `place-change`, `problem-choice` with a position, `fix`, `workspace-request`, and `text-request`
 * with a text to open.
 */
export class ResultPane extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    // A run changes in place, and the page is drawn again when it does.
    run: { attribute: false, hasChanged: () => true },
    problems: { attribute: false },
    place: { attribute: false },
    isStale: { attribute: false },
  };
  declare run?: Run;
  declare problems: ProblemDescription[];
  declare place: Place;
  /** The text has changed since the run. */
  declare isStale: boolean;

  protected override render() {
    const { run, problems, isStale } = this;
    const total = Math.max(problems.length, isStale ? 0 : (run?.results.length ?? 0));
    const chosen = Math.max(0, Math.min(this.place.problem ?? 0, total - 1));
    const problem = problems[chosen];
    const result = run?.resultOf(chosen, isStale ? undefined : problem);
    const title = (isStale ? problem : (result ?? problem))?.name ?? '';
    const isEarlier = isStale && result && result.status !== 'error' && result.status !== 'unknown';
    return html`
      <h2 class=${title ? '' : 'visually-hidden'}>${title || 'Result'}</h2>
      ${total > MOST_LISTED ? this.renderMenu(total, chosen) : this.renderList(total, chosen)}
      <gnomon-verdict .result=${result} .pending=${this.pending(chosen)}></gnomon-verdict>
      <gnomon-hints
        .result=${isStale ? undefined : result}
        @fix=${(event: CustomEvent<Fix>) => emit(this, 'fix', event.detail)}
      ></gnomon-hints>
      ${run?.state === 'searching' && run.work > 0 ? progress(run, total) : nothing}
      ${isEarlier ? html`<p class="earlier caption">Before the change</p>` : nothing}
      ${result && (!isStale || isEarlier) ? this.renderResult(result) : nothing}
    `;
  }

  private pending(chosen: number): string | undefined {
    const { run } = this;
    if (!run) return 'Write a problem and press Prove.';
    if (this.isStale) return 'The problem has changed. Press Prove.';
    if (run.fault) return run.fault;
    if (run.results[chosen]) return undefined;
    if (run.state === 'searching') {
      if (chosen !== run.results.length) return 'Waiting for the problems before it…';
      const plans = run.interim?.dilemma?.plans;
      return plans ? `Searching… ${count(plans.count, 'plan')} judged so far.` : 'Searching…';
    }
    return this.problems[chosen] ? undefined : 'The search was stopped.';
  }

  private entries(total: number) {
    const results = this.isStale ? [] : (this.run?.results ?? []);
    const namesDiffer = new Set(this.problems.map(({ name }) => name)).size > 1;
    return Array.from({ length: total }, (_, position) => {
      const result = results[position];
      const { name = '', goal } = this.problems[position] ?? result ?? {};
      const text = (namesDiffer && name) || (goal?.formula ?? name);
      return { text, summary: result && summarize(result) };
    });
  }

  private renderList(total: number, chosen: number) {
    if (total < 2) return nothing;
    return html`<div class="choices" role="group" aria-label="Problems">
      ${this.entries(total).map(
        ({ text, summary }, position) =>
          html`<button
            class="quiet"
            aria-pressed=${position === chosen}
            @click=${() => emit(this, 'problem-choice', position)}
          >
            <span class="word muted">${position + 1}</span>
            <span class="spacer">${formula(text)}</span>
            <span class="word ${summary?.tone ?? ''}">${summary?.word.toLowerCase()}</span>
          </button>`,
      )}
    </div>`;
  }

  private renderMenu(total: number, chosen: number) {
    const entries = this.entries(total);
    const words = entries.flatMap(({ summary }) => summary?.word.toLowerCase() ?? []);
    const tally = [...new Set(words)].map(
      (word) => `${words.filter((w) => w === word).length} ${word}`,
    );
    const choose = (event: Event) =>
      emit(this, 'problem-choice', (event.target as HTMLSelectElement).selectedIndex);
    return html`<div class="menu toolbar">
      <select aria-label="Problem" @change=${choose}>
        ${entries.map(
          ({ text, summary }, position) =>
            html`<option .selected=${live(position === chosen)}>
              ${position + 1}. ${text.slice(0, LONGEST_OPTION)}
              ${summary ? `(${summary.word.toLowerCase()})` : ''}
            </option>`,
        )}
      </select>
      <span class="muted"
        >${count(total, 'problem')}${tally.length > 0 ? `: ${tally.join(', ')}` : ''}</span
      >
    </div>`;
  }

  private renderResult(result: Result) {
    const hasEvidence =
      result.status === 'proved' || result.status === 'refuted' || !!result.dilemma;
    return html`<gnomon-result
        .result=${result}
        .place=${this.place}
        @place-change=${(event: CustomEvent<Place>) => emit(this, 'place-change', event.detail)}
      ></gnomon-result>
      ${
        result.reason === 'timeout'
          ? html`<p class="muted">
              That is not a “no”. A longer time limit, under Settings, may decide it.
            </p>`
          : nothing
      }
      ${hasEvidence ? this.renderFooter(result) : nothing}`;
  }

  private renderWriting() {
    const { problems, run } = this;
    const problem = problems[Math.min(this.place.problem ?? 0, problems.length - 1)];
    if (this.isStale || !problem?.to_prove || ordersWorlds(problem)) return nothing;
    const proved = problems.filter(
      (each, i) => each.to_prove && !ordersWorlds(each) && run?.results[i]?.status === 'proved',
    );
    return html`
      <button @click=${() => emit(this, 'text-request', proofToWrite(problem))}>
        Write a proof
      </button>
      <button @click=${() => emit(this, 'text-request', setOf(proved))}>Set exercises</button>
    `;
  }

  private renderFooter(result: Result) {
    const shown = narrowed(result, this.place);
    const proof = result.dilemma ? undefined : shown.proof;
    const outline = () => outlineOf(result, this.place);
    const format = (name: string, extension: string, type: string, write: () => string) =>
      html`<button
        class="link"
        aria-label="Export as ${name}"
        @click=${() => download(fileName(result.name, extension), write(), type)}
      >
        ${name}
      </button>`;
    const open = () => emit(this, 'workspace-request', { result: shown, proof });
    return html`<footer class="toolbar">
      <span class="muted">Export as</span>
      ${format('text', 'txt', 'text/plain', () => plainText(titleOf(result), outline()))}
      ${format('LaTeX', 'tex', 'text/x-tex', () => latexDocument(titleOf(result), outline()))}
      ${format('JSON', 'json', 'application/json', () => `${JSON.stringify(result)}\n`)}
      <span class="spacer"></span>
      ${proof ? this.renderWriting() : nothing}
      ${proof ? html`<button @click=${open}>Open as workspace</button>` : nothing}
      <p class="muted">
        Found and checked in ${duration(result.stats.ms)}. ${logicSentence(result)}
      </p>
    </footer>`;
  }
}

function duration(ms: number): string {
  return ms < 1000 ? `${Math.max(1, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;
}

function progress(run: Run, total: number) {
  const limit = run.input.settings.timeout ?? DEFAULT_TIMEOUT_SECONDS;
  const seconds = Math.min(run.seconds, limit);
  return html`<div class="progress muted">
    <progress aria-label="Time used" max=${limit} .value=${seconds}></progress>
    ${total > 1 ? `Problem ${run.results.length + 1}: ` : ''}${seconds.toFixed(1)} of ${limit} s,
    ${count(run.work, 'unit')} of work
  </div>`;
}

define('gnomon-result-pane', ResultPane);
