// Courses of events side by side: a bar while a fluent holds, and a dot when an event happens.
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import type { Entry, Glossary } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { formula } from '../result/formula.js';
import { define, styled } from '../shared/elements.js';
import { count } from '../shared/words.js';
import { describeStretch, type Row, rowsOf, type Stretch, ticks } from './lanes.js';

const FIRST_ROWS = 30;
const MORE_ROWS = 200;
/** Past this horizon, dots would run together, and a run of events is drawn as a line. */
const LONGEST_DOTTED = 30;

const styles = css`
  table {
    table-layout: fixed;
    font-size: 0.92em;
  }
  th,
  td {
    padding: 0 0.5em;
    vertical-align: middle;
    overflow-wrap: anywhere;
  }
  thead th {
    padding-top: 0.3em;
    vertical-align: bottom;
  }
  thead th:first-child {
    width: clamp(8.5em, 15vw, 12.5em);
  }
  thead th:not(:first-child) {
    color: var(--ink);
    text-align: center;
  }
  td,
  thead th:not(:first-child) {
    border-left: 1px solid var(--rule);
  }
  tbody tr:hover {
    background: var(--wash);
  }
  .lane {
    position: relative;
    height: 1.6em;
  }
  .mark,
  .tick {
    position: absolute;
    left: calc(100% * var(--first) / var(--moments));
    width: calc(100% * var(--length, 1) / var(--moments));
  }
  .tick {
    display: flex;
    justify-content: center;
    color: var(--muted);
    font-size: 0.85em;
    white-space: nowrap;
  }
  .mark {
    top: calc(50% - 4px);
    min-width: 2px;
    height: 8px;
    border-radius: 2px;
    background: var(--edge);
  }
  .mark:is(.good, .bad) {
    background: currentColor;
  }
  .mark.event {
    top: calc(50% - 2px);
    height: 4px;
    background: var(--accent);
  }
  .mark.event.dotted {
    top: calc(50% - 5px);
    height: 10px;
    background: radial-gradient(circle, var(--accent) 3.5px, transparent 4.2px) left /
      calc(100% / var(--length)) 100%;
  }
  .legend {
    margin-top: 4px;
    font-size: 0.88em;
  }
  @media (forced-colors: active) {
    .mark {
      forced-color-adjust: none;
    }
  }
`;

export interface Course {
  title: string;
  entries: Entry[];
}

export class TimelineView extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    glossary: { attribute: false },
    courses: { attribute: false },
    tones: { attribute: false },
    showsAll: { state: true },
    limit: { state: true },
  };
  declare glossary: Glossary;
  declare courses: Course[];
  /** The fluents that it is good or bad to have hold. */
  declare tones?: ReadonlyMap<string, 'good' | 'bad'>;
  /** Also the rows that are the same in every course. */
  declare private showsAll: boolean;
  declare private limit: number;
  private rows: Row[] = [];

  constructor() {
    super();
    this.showsAll = false;
    this.limit = FIRST_ROWS;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('courses') || changed.has('glossary')) {
      this.rows = rowsOf(
        this.glossary,
        this.courses.map(({ entries }) => entries),
      );
    }
  }

  protected override render() {
    if (this.rows.length === 0) return html`<p class="muted">Nothing holds or happens.</p>`;
    const isComparison = this.courses.length > 1;
    const wanted = this.rows.filter((row) => row.differs || this.showsAll || !isComparison);
    const hidden = wanted.length - this.limit;
    return html`<table ${styled({ '--moments': this.glossary.horizon + 1 })}>
        <thead>
          <tr>
            <th scope="col"><span class="visually-hidden">Fluent or event</span></th>
            ${this.courses.map(({ title }) => this.renderHeading(title))}
          </tr>
        </thead>
        <tbody>
          ${wanted.slice(0, this.limit).map((row) => this.renderRow(row))}
        </tbody>
      </table>
      <div class="toolbar legend">
        <span class="muted">
          A bar is a <dfn>fluent</dfn>: a state, such as being alive, that holds at some moments and
          not at others. ${this.tones?.size ? 'It is red if bad and green if good.' : ''} A dot is
          an event.
        </span>
        <span class="spacer"></span>
        ${hidden > 0 ? this.renderMore(hidden) : nothing}
        ${isComparison && this.rows.some((row) => !row.differs) ? this.renderSwitch() : nothing}
      </div>`;
  }

  private renderHeading(title: string) {
    const tick = (moment: number) =>
      html`<span class="tick" ${styled({ '--first': moment })}>${moment}</span>`;
    const room = Math.ceil(12 / this.courses.length) + 1;
    return html`<th scope="col">
      ${title}
      <div class="lane" aria-hidden="true">${ticks(this.glossary.horizon, room).map(tick)}</div>
    </th>`;
  }

  private renderRow(row: Row) {
    return html`<tr>
      <th scope="row" title=${row.name}>${row.english ?? formula(row.name)}</th>
      ${row.lanes.map(
        (lane) =>
          html`<td>
            <div class="lane">
              ${lane.map((stretch) => this.renderStretch(row, stretch))}
              ${lane.length === 0 ? html`<span class="visually-hidden">never</span>` : nothing}
            </div>
          </td>`,
      )}
    </tr>`;
  }

  private renderStretch(row: Row, stretch: Stretch) {
    const description = describeStretch(this.glossary, stretch);
    const eventKind = this.glossary.horizon <= LONGEST_DOTTED ? 'event dotted' : 'event';
    return html`<span
      class="mark ${row.isEvent ? eventKind : (this.tones?.get(row.name) ?? '')}"
      role="img"
      aria-label=${description}
      title="${row.name} ${description}"
      ${styled({ '--first': stretch.first, '--length': stretch.last - stretch.first + 1 })}
    ></span>`;
  }

  private renderMore(hidden: number) {
    return html`<button class="link" @click=${() => (this.limit += MORE_ROWS)}>
      Show ${count(Math.min(hidden, MORE_ROWS), 'more row')}
    </button>`;
  }

  private renderSwitch() {
    return html`<label class="switch">
      <input
        type="checkbox"
        .checked=${this.showsAll}
        @change=${() => (this.showsAll = !this.showsAll)}
      />
      Also what is the same
    </label>`;
  }
}

define('gnomon-timeline', TimelineView);
