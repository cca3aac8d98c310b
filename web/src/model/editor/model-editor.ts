// Builds a model: its things and worlds, its arrows, and what is true where.
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import type { Sheet, SheetEntry, SheetSymbol } from '../../../../wasm/src/types.js';
import { shared } from '../../design/styles.js';
import { formula } from '../../result/formula.js';
import { define, emit, withDetail } from '../../shared/elements.js';
import { drawingStyles, drawnIn } from '../drawn.js';
import { type Sketch, withTwoWayArrows } from '../sketch.js';
import {
  type Draft,
  type Realm,
  rowsOf,
  withEntries,
  withNewMember,
  withoutMember,
} from './draft.js';
import './symbol-controls.js';

const styles = css`
  dl {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, 1fr);
    margin: 8px 0;
    border-top: 1px solid var(--rule);
  }
  dt,
  dd {
    margin: 0;
    padding: 4px 0;
    border-bottom: 1px solid var(--rule);
  }
  dt {
    padding: 8px 14px 4px 0;
  }
  .member {
    display: inline-flex;
    align-items: center;
    min-height: 32px;
    padding-inline: 9px;
    border-radius: var(--radius);
    background: var(--wash);
  }
  .member button {
    margin-right: -9px;
    padding-inline: 9px;
  }
`;

/** Emits `work-change` with the model as text. */
export class ModelEditor extends LitElement {
  static override styles = [shared, drawingStyles, styles];
  static override properties = {
    sheet: { attribute: false },
    isCurrent: { attribute: false },
    isBlank: { attribute: false },
    draft: { state: true },
    drawing: { state: true },
  };
  declare sheet: Sheet;
  /** Whether `sheet` is of the latest text. */
  declare isCurrent: boolean;
  /** There is no text yet, though the empty model may be the answer. */
  declare isBlank?: boolean;
  declare private draft: Draft;
  declare private drawing?: SVGElement;

  private sketched?: string;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('sheet') && (this.isCurrent || !this.hasUpdated)) this.draft = this.sheet;
    // Without the drawing, as when the connection is lost, the controls still show the whole model.
    this.draw().catch(() => {});
  }

  private async draw(): Promise<void> {
    const sketch = this.draft.realms.includes('worlds') ? sketchOfDraft(this.draft) : undefined;
    const sketched = JSON.stringify(sketch);
    if (sketched === this.sketched) return;
    this.sketched = sketched;
    const drawing = sketch && (await drawnIn(this, sketch, 'The worlds of your model'));
    if (sketched === this.sketched) this.drawing = drawing;
  }

  private edit(draft: Draft): void {
    this.draft = draft;
    emit(this, 'work-change', rowsOf(draft));
  }

  protected override render() {
    const { draft, sheet } = this;
    // Such as that t1 names t1.
    const saysNothing = ({ head, tuple }: SheetEntry) => tuple.join() === head;
    const isShown = ({ head, idle }: SheetSymbol) =>
      !idle || draft.entries.some((entry) => entry.head === head && !saysNothing(entry));
    const controls = (symbol: SheetSymbol) =>
      html`<dt>${formula(symbol.head)}</dt>
        <dd>
          <gnomon-symbol-controls
            .draft=${draft}
            .symbol=${symbol}
            .missing=${sheet.missing}
            @draft-change=${withDetail((next: Draft) => this.edit(next))}
          ></gnomon-symbol-controls>
        </dd>`;
    const offer = (name: string, next: () => Draft) =>
      html`<p><button @click=${() => this.edit(next())}>${name}</button></p>`;
    return html`
      <dl>
        ${draft.realms.map((realm) => this.renderMembers(realm))}
        ${draft.symbols.filter(isShown).map(controls)}
      </dl>
      ${sheet.missing.length > 0 ? offer('Add the missing arrows', () => withEntries(draft, sheet.missing)) : nothing}
      ${this.isBlank ? offer('This is my model', () => draft) : nothing}
      ${this.drawing ? html`<div class="drawing" tabindex="0" role="group" aria-label="Worlds">${this.drawing}</div>` : nothing}
    `;
  }

  /** Times and numbers have an order to keep, so they are changed in the text. */
  private renderMembers(realm: Realm) {
    const members = this.draft.members[realm];
    const canChange = realm === 'things' || realm === 'worlds';
    const remove = (member: string) =>
      html`<button
        class="quiet"
        aria-label="Remove ${member}"
        @click=${() => this.edit(withoutMember(this.draft, realm, member))}
      >
        ×
      </button>`;
    const memberOf = (member: string, position: number) => {
      const isActual = realm === 'worlds' && position === 0;
      return html`<span class="member">
        ${formula(member)}${isActual ? html`&nbsp;<small class="muted">actual</small>` : nothing}
        ${canChange && members.length > 1 && !isActual ? remove(member) : nothing}
      </span>`;
    };
    const add = html`<button @click=${() => this.edit(withNewMember(this.draft, realm))}>
      Add a ${realm.slice(0, -1)}
    </button>`;
    return html`<dt>${realm}</dt>
      <dd class="toolbar">${members.map(memberOf)} ${canChange ? add : nothing}</dd>`;
  }
}

function sketchOfDraft({ members, symbols, entries }: Draft): Sketch {
  const ofRole = (...roles: SheetSymbol['role'][]) =>
    entries.filter(({ head }) =>
      symbols.some((each) => each.head === head && roles.includes(each.role)),
    );
  const linesAt = (world: string) => {
    const isHere = (entry: SheetEntry) => entry.world === world;
    const atoms = ofRole('predicate').filter(isHere);
    const lines = [
      ...atoms.map(({ head, tuple }) => (tuple.length > 0 ? `${head}(${tuple.join(', ')})` : head)),
      ...ofRole('equality')
        .filter(isHere)
        .map(({ tuple }) => tuple.join(' = ')),
    ];
    return lines.length > 0 ? lines : ['no atom is true'];
  };
  // Of the orders that the worlds have, only the actual one's is drawn.
  const pairs = ofRole('better', 'ranks', 'closer').filter(
    ({ world = members.worlds[0] }) => world === members.worlds[0],
  );
  const edges = [...ofRole('arrows'), ...pairs].map(({ head, tuple }) => {
    const [from = 0, to = 0] = tuple.slice(-2).map((world) => members.worlds.indexOf(world));
    const label = head === 'sees' ? '□' : [head, ...tuple.slice(0, -2)].join(' ');
    const isOfOrder = pairs.some((pair) => pair.head === head);
    return { from, to, labels: [isOfOrder ? `${label} than` : label] };
  });
  return {
    worlds: members.worlds.map((name) => ({ name, lines: linesAt(name) })),
    edges: withTwoWayArrows(edges),
    clusters: [],
    path: [0],
  };
}

define('gnomon-model-editor', ModelEditor);
