// A model: why the goal fails in it, its worlds and arrows, and the value of each formula.
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import type { Model, Picture } from '../../../wasm/src/types.js';
import { shared } from '../design/styles.js';
import { modelSections } from '../export/evidence.js';
import type { Section } from '../export/section.js';
import { pictureWith } from '../export/svg.js';
import { labelText } from '../proof/rows.js';
import { formula, prose } from '../result/formula.js';
import { download, fileName } from '../shared/download.js';
import { define, emit, withDetail } from '../shared/elements.js';
import { Windowing } from '../shared/windowing.js';
import { count } from '../shared/words.js';
import { drawingStyles, drawnIn, MOST_ARROWS } from './drawn.js';
import './order-view.js';
import { reasonList, reasonStyles } from './reasons.js';
import { idleAtoms, modelEntries, sketchOf } from './sketch.js';

/** With more worlds, the table has a column for the actual one alone. */
const MOST_COLUMNS = 4;
const MOST_INDIVIDUALS = 16;

const styles = css`
  figure {
    margin: 16px 0;
  }
  .individuals {
    font-size: 0.92em;
    text-align: center;
  }
  .notes {
    margin-top: 10px;
    color: var(--muted);
    font-size: 0.88em;
    overflow-wrap: anywhere;
  }
  .values {
    border-block: 1.5px solid var(--ink);
  }
  .values [role='row'] {
    display: flex;
    align-items: baseline;
    gap: 0.6em;
    padding: 0.25em 0.4em;
  }
  .values .head {
    border-bottom: 1px solid var(--edge);
    color: var(--muted);
    font-size: 0.9em;
  }
  .values .goal {
    border-top: 1px solid var(--rule);
  }
  .statement {
    flex: 1;
    min-width: 0;
  }
  .statement em {
    margin-right: 0.5em;
    font-size: 0.88em;
    overflow-wrap: anywhere;
  }
  .value {
    flex: none;
    width: 38px;
    font-size: 15px;
    text-align: center;
  }
  .value.good,
  .value.bad {
    font-weight: 600;
  }
  details {
    margin-top: 12px;
    font-size: 0.92em;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 3px 1em;
    margin: 8px 0;
  }
  dd {
    margin: 0;
  }
`;

type Valued = Picture['formulas'][number];

/** Emits `model-edit` with the rows of the edited model, or with nothing when editing ends. */
export class ModelView extends LitElement {
  static override styles = [shared, drawingStyles, reasonStyles, styles];
  static override properties = {
    model: { attribute: false },
    name: {},
    outline: { attribute: false },
    edited: { attribute: false },
    drawing: { state: true },
    showsAllAtoms: { state: true },
  };
  declare model?: Model;
  /** For the name of a saved picture. */
  declare name?: string;
  /** All that a saved picture says, if that is more than the model. */
  declare outline?: () => Section[];
  /** The rows of the model that is shown in its place. */
  declare edited?: string;
  declare private drawing?: SVGElement;
  declare private showsAllAtoms?: boolean;

  private readonly windowing = new Windowing(this);

  protected override willUpdate(changed: PropertyValues): void {
    const isOtherModel = changed.has('model') && this.hasUpdated;
    if (isOtherModel && !changed.has('edited')) this.edited = undefined;
    if (this.edited !== undefined) void import('./editor/trial.js');
    if (!changed.has('model') && !changed.has('showsAllAtoms')) return;
    if (changed.has('model')) this.drawing = undefined;
    // Without the drawing, as when the connection is lost, the lists still show the whole model.
    this.draw().catch(() => {});
  }

  private async draw(): Promise<void> {
    const { model } = this;
    const sketch = model?.picture && sketchOf(model.picture, !!this.showsAllAtoms);
    const description = `A model with ${model?.summary}. ${model?.why}`;
    const drawing = sketch && (await drawnIn(this, sketch, description));
    if (model === this.model) this.drawing = drawing;
  }

  private save(): void {
    if (!this.model || !this.drawing) return;
    const copy = this.drawing.cloneNode(true) as SVGElement;
    copy.removeAttribute('style');
    const sections = this.outline?.() ?? modelSections(this.model);
    const picture = pictureWith(copy, this.name || 'A countermodel', sections);
    download(fileName(`${this.name ?? ''} model`, 'svg'), picture, 'image/svg+xml');
  }

  private edit(rows?: string): void {
    this.edited = rows;
    emit(this, 'model-edit', rows);
  }

  protected override render() {
    if (!this.model) return nothing;
    const { reasons = [], summary, picture, written } = this.model;
    if (written && this.edited !== undefined) {
      return html`<p>
          <button @click=${() => this.edit()}>Back to the model that was found</button>
        </p>
        <gnomon-model-trial
          .problem=${written.problem}
          .rows=${this.edited}
          @work-change=${withDetail((rows: string) => this.edit(rows))}
        ></gnomon-model-trial>`;
    }
    const edit = html`<div class="toolbar">
      <button @click=${() => this.edit(written?.model)}>Edit this model</button>
    </div>`;
    const body = picture
      ? html`${this.renderFigure(picture)} ${this.renderValues(picture)}
          ${this.renderNotes(picture)} ${written ? edit : nothing}
          <details ?open=${sketchOf(picture, false).edges.length > MOST_ARROWS}>
            <summary>The whole model: ${summary}</summary>
            ${inFull(picture)}
          </details>`
      : html`<p class="muted">
          With ${summary}, the model is too large to show. The JSON has it.
        </p>`;
    return html`${reasonList(reasons)} ${body}`;
  }

  private renderFigure(picture: Picture) {
    if (!this.drawing && !picture.order) return nothing;
    const worlds = picture.order
      ? html`<gnomon-order .picture=${picture} .showsAllAtoms=${this.showsAllAtoms}></gnomon-order>`
      : html`<div class="drawing" tabindex="0" role="group" aria-label="Worlds">
          ${this.drawing}
        </div>`;
    return html`<figure>
      ${worlds} ${individuals(picture)} ${this.renderAtomSwitch(idleAtoms(picture))}
    </figure>`;
  }

  private renderAtomSwitch(idle: number) {
    if (idle === 0) return nothing;
    const verb = this.showsAllAtoms ? 'Leave out' : 'Show';
    return html`<p class="individuals">
      <button class="link" @click=${() => (this.showsAllAtoms = !this.showsAllAtoms)}>
        ${verb} the ${count(idle, 'true atom')} that the explanation does not need
      </button>
    </p>`;
  }

  private renderNotes({ notes }: Picture) {
    const save = html`<button class="link" @click=${this.save}>Save as SVG</button>`;
    return html`<p class="notes">${prose(notes.join(' '))} ${this.drawing ? save : nothing}</p>`;
  }

  private renderValues({ worlds, formulas }: Picture) {
    const shown = worlds.length > MOST_COLUMNS ? worlds.slice(0, 1) : worlds;
    const row = ({ label, formula: text, values }: Valued) =>
      html`<div role="row" class=${label === null ? 'goal' : ''}>
        <span role="rowheader" class="statement">
          <em class="muted">${label === null ? 'conclusion' : labelText(label)}</em>
          ${formula(text)}
        </span>
        ${values.slice(0, shown.length).map(valueCell)}
      </div>`;
    return html`<div class="values" role="table" aria-label="Truth values">
      <div role="row" class="head">
        <span role="columnheader" class="statement">Formula</span>
        ${shown.map(({ name }) => html`<span role="columnheader" class="value">${formula(name)}</span>`)}
      </div>
      ${this.windowing.render(formulas, row)}
    </div>`;
  }
}

/** Only the actual world decides the matter, so only its values stand out. */
function valueCell(value: boolean | null, world: number) {
  const tone = world > 0 || value === null ? 'muted' : value ? 'good' : 'bad';
  return html`<span role="cell" class="value ${tone}"
    >${value === null ? 'open' : `${value}`}</span
  >`;
}

/** What a reader needs beside the worlds, when there are quantifiers or functions and it is brief. */
function individuals(picture: Picture) {
  const { domain, sorts = [], functions, formulas } = picture;
  const ranges = sorts.map(({ title, elements }) => `${title}: ${elements.join(', ')}`);
  const isQuantified = formulas.some((row) => /[∀∃]/.test(row.formula));
  const lines = [...(isQuantified ? ranges : []), ...functions];
  if (lines.length === 0 || domain.length + functions.length > MOST_INDIVIDUALS) return nothing;
  return html`<p class="individuals">${formula(lines.join('; '))}</p>`;
}

function inFull(picture: Picture) {
  return html`<dl>
    ${modelEntries(picture).map(
      ([name, lines]) =>
        html`<dt class="muted">${prose(name)}</dt>
          <dd>${formula(lines.join('; '))}</dd>`,
    )}
  </dl>`;
}

define('gnomon-model', ModelView);
