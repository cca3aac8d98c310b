// The worlds of a model in their order: in ranks with the best on top, or as spheres round one of
// them. Choosing a conditional lights its best worlds.
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Picture } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { formula, prose } from '../result/formula.js';
import { define } from '../shared/elements.js';
import { linesOf } from './sketch.js';

type Ranking = NonNullable<Picture['rankings']>[number];

const styles = css`
  .rank,
  .sphere {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 8px;
  }
  .rank {
    padding: 8px 0;
  }
  .rank + .rank {
    border-top: 1px dashed var(--edge);
  }
  .sphere {
    box-sizing: border-box;
    width: fit-content;
    max-width: 100%;
    margin: 8px auto;
    padding: 14px;
    border: 1px solid var(--edge);
    border-radius: 44px;
  }
  .sphere .sphere {
    margin: 0;
  }
  .end {
    margin: 4px 0;
    text-align: center;
  }
  .world {
    min-width: 48px;
    padding: 4px 12px;
    border: 1px solid var(--edge);
    border-radius: 14px;
    background: var(--sheet);
    text-align: center;
    overflow-wrap: anywhere;
  }
  .world.lit {
    border-color: var(--accent);
    background: var(--accent-wash);
    box-shadow: 0 0 0 2px var(--accent);
  }
  .world > * {
    display: block;
  }
  fieldset {
    min-width: 0;
    margin: 12px 0 0;
    padding: 0;
    border: 0;
  }
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 32px;
  }
`;

export class OrderView extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    picture: { attribute: false },
    showsAllAtoms: { attribute: false },
    standpoint: { state: true },
    chosen: { state: true },
  };
  declare picture: Picture;
  declare showsAllAtoms?: boolean;
  declare private standpoint: number;
  /** A position among the conditionals. */
  declare private chosen?: number;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('picture')) return;
    this.standpoint = 0;
    this.chosen = undefined;
  }

  private get best(): number[] | undefined {
    return this.picture.rankings?.[this.standpoint]?.conditionals[this.chosen ?? -1]?.best;
  }

  private nameOf(world: number): string {
    return this.picture.worlds[world]?.name ?? '';
  }

  protected override render() {
    const ranking = this.picture.rankings?.[this.standpoint];
    if (!ranking) return nothing;
    const isSpheres = this.picture.order === 'spheres';
    return html`${this.renderStandpoints()}
      <div role="group" aria-label="Worlds, ${isSpheres ? 'the closest' : 'the best'} first">
        ${isSpheres ? this.renderSpheres(ranking.ranks) : this.renderRanks(ranking.ranks)}
      </div>
      ${ranking.conditionals.length > 0 ? this.renderConditionals(ranking, isSpheres) : nothing}`;
  }

  private renderStandpoints() {
    const { rankings = [] } = this.picture;
    if (rankings.length < 2) return nothing;
    const choose = (event: Event) =>
      (this.standpoint = (event.target as HTMLSelectElement).selectedIndex);
    const optionOf = (world: number) =>
      html`<option .selected=${live(world === this.standpoint)}>${this.nameOf(world)}</option>`;
    return html`<label>
      As seen from
      <select @change=${choose}>
        ${[...rankings.keys()].map(optionOf)}
      </select>
    </label>`;
  }

  private renderRanks(ranks: number[][]) {
    const rankOf = (rank: number[]) =>
      html`<div class="rank">${rank.map((world) => this.renderWorld(world))}</div>`;
    const isInRanks = this.picture.order === 'ranks';
    const end = (word: string) =>
      ranks.length > 1 && isInRanks ? html`<p class="end small muted">${word}</p>` : nothing;
    return html`${end('best')} ${ranks.map(rankOf)} ${end('worst')}`;
  }

  private renderSpheres(ranks: number[][]): TemplateResult {
    const inner = ranks.length > 1 ? this.renderSpheres(ranks.slice(0, -1)) : nothing;
    return html`<div class="sphere">
      ${inner} ${ranks.at(-1)?.map((world) => this.renderWorld(world))}
    </div>`;
  }

  private renderWorld(position: number) {
    const world = this.picture.worlds[position];
    if (!world) return nothing;
    const lines = linesOf({ ...world, remarks: [] }, !!this.showsAllAtoms);
    // Ranks and spheres show all that the remarks say.
    const remarks = this.picture.order === 'pairs' ? (world.remarks ?? []) : [];
    return html`<div class="world ${this.best?.includes(position) ? 'lit' : ''}">
      <span class="small muted">${formula(world.name)}${position === 0 ? ', actual' : ''}</span>
      ${formula(lines.join(', '))}
      ${remarks.map((remark) => html`<span class="small muted">${prose(remark)}</span>`)}
    </div>`;
  }

  private renderConditionals({ conditionals }: Ranking, isSpheres: boolean) {
    const word = isSpheres ? 'closest' : 'best';
    const choiceOf = ({ formula: text, value }: Ranking['conditionals'][number], place: number) =>
      html`<label>
        <input
          type="radio"
          name="conditional"
          .checked=${live(place === this.chosen)}
          @change=${() => (this.chosen = place)}
        />
        ${formula(text)} <span class="small ${value ? 'good' : 'bad'}">${value}</span>
      </label>`;
    const names = this.best?.map((world) => this.nameOf(world)).join(', ');
    return html`<fieldset>
      <legend class="small muted">Light the ${word} worlds for</legend>
      ${conditionals.map(choiceOf)}
      <p class="small muted" aria-live="polite">
        ${names === undefined ? nothing : prose(`Its ${word} worlds: ${names || 'none'}.`)}
      </p>
    </fieldset>`;
  }
}

define('gnomon-order', OrderView);
