// "Where does it hold?": the goal's verdict in each of the fifteen systems, drawn as the modal cube.
import { css, html, LitElement, nothing, type PropertyValues, svg } from 'lit';
import type { Cube, ModalSystem, Result } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { prover } from '../prover.js';
import { startSideSearch } from '../result/side-search.js';
import { define } from '../shared/elements.js';
import { hasBox } from '../shared/logics.js';
import { messageOf } from '../shared/words.js';

/** Each system's place, and those that are one step stronger. */
const CORNERS: Record<ModalSystem, [x: number, y: number, ...stronger: ModalSystem[]]> = {
  K: [30, 330, 'D', 'K4', 'K5', 'KB'],
  D: [30, 215, 'T', 'D4', 'D5', 'DB'],
  T: [30, 100, 'S4', 'B'],
  K4: [100, 270, 'D4', 'K45'],
  D4: [100, 135, 'S4', 'D45'],
  S4: [100, 20, 'S5'],
  K5: [140, 302, 'D5', 'K45'],
  D5: [140, 180, 'D45'],
  K45: [190, 270, 'D45', 'KB5'],
  D45: [190, 135, 'S5'],
  KB: [270, 330, 'DB', 'KB5'],
  DB: [270, 215, 'B'],
  B: [270, 100, 'S5'],
  KB5: [330, 270, 'S5'],
  S5: [330, 20],
};

const MARKS = { proved: '✓', refuted: '✗', unknown: '?', error: '?' };

const styles = css`
  :host {
    display: block;
    margin-top: 12px;
  }
  svg {
    display: block;
    width: 100%;
    max-width: 400px;
    margin: 12px auto;
  }
  line {
    stroke: var(--edge);
  }
  rect {
    fill: var(--sheet);
    stroke: var(--edge);
  }
  text {
    fill: var(--muted);
    font-size: 13px;
    text-anchor: middle;
  }
  .proved rect {
    stroke: var(--good);
  }
  .proved text {
    fill: var(--good);
  }
  .weakest rect {
    fill: var(--good);
  }
  .weakest text {
    fill: var(--sheet);
    font-weight: 700;
  }
`;

export function hasCube({ assumptions = [], goal, causation, dilemma, answers }: Result): boolean {
  const isPlain = goal && !causation && !dilemma && !answers;
  return !!isPlain && [...assumptions, goal].some(({ formula }) => hasBox(formula));
}

export class CubeView extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    result: { attribute: false },
    cube: { state: true },
    notice: { state: true },
  };

  declare result: Result;
  declare private cube?: Cube;
  declare private notice?: string;
  private search?: AbortController;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('result')) return;
    this.search?.abort();
    this.cube = this.result.cube;
    this.notice = undefined;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.search?.abort();
  }

  private async decide(): Promise<void> {
    if (this.cube) return;
    const { controller, timeout } = startSideSearch(this);
    const { signal } = controller;
    this.search?.abort();
    this.search = controller;
    this.notice = 'Deciding it in fifteen systems…';
    const asked = this.result;
    let notice: string | undefined;
    try {
      const [result] = await prover.prove(asked.source, { cube: true, timeout, signal });
      this.cube = result?.cube;
      notice = this.cube ? result?.cut_short?.text : 'The search ran out of memory.';
    } catch (error) {
      notice = signal.aborted ? 'The search was stopped.' : messageOf(error);
    }
    controller.abort();
    if (this.search === controller && this.result === asked) this.notice = notice;
  }

  protected override render() {
    const words = [this.cube?.text, this.notice].join(' ').trim() || this.result.holds_in?.text;
    return html`<button aria-expanded=${!!this.cube} @click=${this.decide}>
        Where does it hold?
      </button>
      <p aria-live="polite">${words}</p>
      ${this.cube ? drawCube(this.cube) : nothing}`;
  }
}

function drawCube({ systems, text }: Cube) {
  const lines = Object.values(CORNERS).flatMap(([x, y, ...stronger]) =>
    stronger.map(
      (name) => svg`<line x1=${x} y1=${y} x2=${CORNERS[name][0]} y2=${CORNERS[name][1]} />`,
    ),
  );
  const corners = systems.map(({ name, status, weakest, meaning }) => {
    const [x, y] = CORNERS[name];
    return svg`<g class="${status} ${weakest ? 'weakest' : ''}" transform="translate(${x} ${y})">
      <title>${name}: ${meaning}</title>
      <rect x="-25" y="-11" width="50" height="22" rx="11" />
      <text y="4.5">${name} ${MARKS[status]}</text>
    </g>`;
  });
  return html`<svg viewBox="0 0 360 350" role="img" aria-label="The modal cube. ${text}">
      ${lines}${corners}
    </svg>
    <p class="small muted">
      Each line leads up or to the right, to a stronger system. It holds in those with ✓, of which
      the weakest are filled.
    </p>`;
}

define('gnomon-cube', CubeView);
