// "Where does it hold?": the goal's verdict in each of the fifteen systems, drawn as the modal cube,
// or in the few that have its conditional.
import { css, html, nothing, type PropertyValues, svg } from 'lit';
import type { Cube, ModalSystem, Result } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { prover } from '../prover.js';
import { PlaceView } from '../result/place-view.js';
import { startSideSearch } from '../result/side-search.js';
import { define } from '../shared/elements.js';
import { hasBox, ordersWorlds } from '../shared/logics.js';
import type { Place } from '../shared/state.js';
import { messageOf } from '../shared/words.js';
import { type FoundCube, foundCubes, shownCube } from './found-cubes.js';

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
  ul {
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: 7em 1fr;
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

export function hasCube(result: Result): boolean {
  const { assumptions = [], goal, causation, dilemma, answers } = result;
  if (!goal || causation || dilemma || answers) return false;
  return ordersWorlds(result) || [...assumptions, goal].some(({ formula }) => hasBox(formula));
}

export class CubeView extends PlaceView {
  static override styles = [shared, styles];

  private search?: AbortController;

  protected override updated(changed: PropertyValues): void {
    if (changed.has('result')) this.search?.abort();
    const wasOpen = !changed.has('result') && (changed.get('place') as Place | undefined)?.cube;
    const isAsked = changed.has('result') || changed.has('place');
    if (isAsked && this.place.cube && !wasOpen) void this.decide();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.search?.abort();
  }

  private toggle(): void {
    // After a search that gave nothing, the button tries again.
    if (this.place.cube && !foundCubes.get(this.result)?.cube) void this.decide();
    else this.move({ ...this.place, cube: !this.place.cube || undefined });
  }

  private async decide(): Promise<void> {
    const asked = this.result;
    if (foundCubes.get(asked)?.cube) return;
    const { controller, timeout } = startSideSearch(this);
    const { signal } = controller;
    this.search?.abort();
    this.search = controller;
    const show = (found: FoundCube) => {
      if (this.search === controller) foundCubes.set(asked, found);
      this.requestUpdate();
    };
    show({ notice: `Deciding it in ${ordersWorlds(asked) ? 'each system' : 'fifteen systems'}…` });
    try {
      const [result] = await prover.prove(asked.source, { cube: true, timeout, signal });
      const cube = result?.cube;
      show({ cube, notice: cube ? result.cut_short?.text : 'The search ran out of memory.' });
    } catch (error) {
      show({ notice: signal.aborted ? 'The search was stopped.' : messageOf(error) });
    }
    controller.abort();
  }

  protected override render() {
    const { cube, words } = shownCube(this.result, this.place);
    const draw = ordersWorlds(this.result) ? listSystems : drawCube;
    return html`<button aria-expanded=${!!cube} @click=${this.toggle}>Where does it hold?</button>
      <p aria-live="polite">${words}</p>
      ${cube ? draw(cube) : nothing}`;
  }
}

/** Each is stronger than the one before it. */
function listSystems({ systems }: Cube) {
  const rowOf = ({ name, status, meaning }: Cube['systems'][number]) =>
    html`<li>
      <b class=${status === 'proved' ? 'good' : 'muted'}>${name} ${MARKS[status]}</b>
      <span class="muted">${meaning}</span>
    </li>`;
  return html`<ul>
    ${systems.map(rowOf)}
  </ul>`;
}

function drawCube({ systems, text }: Cube) {
  const lines = Object.values(CORNERS).flatMap(([x, y, ...stronger]) =>
    stronger.map(
      (name) => svg`<line x1=${x} y1=${y} x2=${CORNERS[name][0]} y2=${CORNERS[name][1]} />`,
    ),
  );
  const corners = systems.map(({ name, status, weakest, meaning }) => {
    const [x, y] = CORNERS[name as ModalSystem];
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
