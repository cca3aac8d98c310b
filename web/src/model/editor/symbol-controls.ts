// The controls for one symbol of a model: ticks for its tuples, its values, or an order.
import { css, html, LitElement, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { SheetEntry, SheetSymbol } from '../../../../wasm/src/types.js';
import { shared } from '../../design/styles.js';
import { formula } from '../../result/formula.js';
import { define, emit } from '../../shared/elements.js';
import { overflowSigns } from '../../shared/overflow-signs.js';
import {
  type Draft,
  isAtWorlds,
  isSameEntry,
  type Realm,
  valueOf,
  withEntries,
  withValue,
} from './draft.js';
import { ranksOf, withRanks } from './ranks.js';

const styles = css`
  .ticks {
    overflow-x: auto;
  }
  table {
    width: auto;
    border: 0;
  }
  th,
  td,
  thead th {
    padding: 0 0.3em;
    border: 0;
    color: var(--muted);
    font-size: 0.9em;
    text-align: center;
    vertical-align: middle;
  }
  .tick {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 5px;
    min-width: 32px;
    min-height: 32px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  .tick.missing {
    background: var(--bad-wash);
    box-shadow: inset 0 0 0 2px var(--bad);
  }
  input {
    width: 18px;
    height: 18px;
  }
  .toolbar {
    gap: 2px 12px;
  }
`;

const CORNERS: Partial<Record<SheetSymbol['role'], string>> = {
  arrows: 'from \\ to',
  better: 'better \\ worse',
};

/** Emits `draft-change`. */
export class SymbolControls extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    draft: { attribute: false },
    symbol: { attribute: false },
    missing: { attribute: false },
  };
  declare draft: Draft;
  declare symbol: SheetSymbol;
  declare missing: SheetEntry[];

  /** Only the last places are laid out. Each of the others has one member chosen. */
  private chosen: string[] = [];

  /** Where the symbol varies by world, that counts as its first place. */
  private get places(): Realm[] {
    const { places, role } = this.symbol;
    const hasWorlds = this.draft.realms.includes('worlds') || this.draft.members.worlds.length > 1;
    if (role === 'function') return places.slice(0, -1);
    return isAtWorlds(this.symbol) && hasWorlds ? ['worlds', ...places] : places;
  }

  /** It opens where something is true. */
  protected override willUpdate(): void {
    const first = this.draft.entries.find(({ head }) => head === this.symbol.head);
    if (this.hasUpdated || !first) return;
    const { world = '', tuple } = first;
    this.chosen = this.places.length > tuple.length ? [world, ...tuple] : [...tuple];
  }

  private entryOf(members: string[]): SheetEntry {
    const { head, places } = this.symbol;
    if (!isAtWorlds(this.symbol)) return { head, tuple: members };
    const world = members.length > places.length ? members[0] : this.draft.members.worlds[0];
    return { head, world, tuple: members.slice(members.length - places.length) };
  }

  private nameOf(members: string[]): string {
    const { head, world, tuple } = this.entryOf(members);
    const atom = tuple.length > 0 ? `${head}(${tuple.join(', ')})` : head;
    return members.length > tuple.length ? `${atom} at ${world}` : atom;
  }

  private change(draft: Draft): void {
    emit(this, 'draft-change', draft);
  }

  protected override render() {
    const { places, symbol } = this;
    if (symbol.role === 'ranks' || symbol.role === 'closer') return this.renderRanks();
    const laidOut = symbol.role === 'order' || symbol.role === 'function' ? 1 : 2;
    const leading = places.slice(0, -laidOut).map((realm, place) => {
      const members = this.draft.members[realm];
      const chosen = this.chosen[place] ?? '';
      return members.includes(chosen) ? chosen : (members[0] ?? '');
    });
    const [first, second] = places.slice(leading.length).map((realm) => this.draft.members[realm]);
    return html`<div class="toolbar">
        ${leading.map((member, place) => this.renderChoice(member, place))}
        ${second ? nothing : this.renderRow(leading, first)}
      </div>
      ${first && second ? this.renderSquare(leading, first, second) : nothing}`;
  }

  private renderChoice(member: string, place: number) {
    const realm = this.places[place] ?? 'things';
    const word = realm === 'worlds' ? 'at' : realm === 'times' ? 'time' : 'for';
    const label = `${this.symbol.head}: which of the ${realm} to show, place ${place + 1}`;
    return html`<span>
      <span class="muted">${word}</span>
      ${menu(label, this.draft.members[realm], member, (chosen) => {
        this.chosen[place] = chosen;
        this.requestUpdate();
      })}
    </span>`;
  }

  private renderRow(leading: string[], members?: string[]) {
    if (this.symbol.role === 'order') return this.renderOrder(leading, members ?? []);
    const control = this.symbol.role === 'function' ? 'renderValue' : 'renderTick';
    if (!members) return this[control]([], '');
    return members.map((member) => this[control]([...leading, member], member));
  }

  private renderSquare(leading: string[], rows: string[], columns: string[]) {
    const rowOf = (row: string) =>
      html`<tr>
        <th scope="row">${formula(row)}</th>
        ${columns.map((column) => html`<td>${this.renderTick([...leading, row, column], '')}</td>`)}
      </tr>`;
    return html`<div class="ticks" ${overflowSigns()}>
      <table>
        <thead>
          <tr>
            <td>${CORNERS[this.symbol.role] ?? ''}</td>
            ${columns.map((column) => html`<th scope="col">${formula(column)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(rowOf)}
        </tbody>
      </table>
    </div>`;
  }

  private renderTick(members: string[], caption: string) {
    const entry = this.entryOf(members);
    const isAmong = (entries: SheetEntry[]) => entries.some((each) => isSameEntry(each, entry));
    const isTrue = isAmong(this.draft.entries);
    return html`<label class="tick ${!isTrue && isAmong(this.missing) ? 'missing' : ''}">
      <input
        type="checkbox"
        aria-label=${this.nameOf(members)}
        .checked=${live(isTrue)}
        @change=${() => this.change(withEntries(this.draft, [entry], !isTrue))}
      />${formula(caption)}
    </label>`;
  }

  private renderValue(args: string[], caption: string) {
    const { draft } = this;
    const { head, places } = this.symbol;
    const choose = (value: string) => this.change(withValue(draft, head, args, value));
    const values = draft.members[places.at(-1) ?? 'things'];
    return html`<span>
      ${caption ? html`${formula(caption)} ↦` : nothing}
      ${menu(`The value of ${this.nameOf(args)}`, values, valueOf(draft, head, args), choose)}
    </span>`;
  }

  private renderRanks() {
    const { draft } = this;
    const { head, role } = this.symbol;
    const { worlds } = draft.members;
    const chosen = worlds.find((world) => world === this.chosen[0]) ?? worlds[0];
    const standpoint = role === 'closer' ? chosen : undefined;
    const ranks = ranksOf(draft, head, standpoint);
    const choices = worlds.map((_, place) => `${place + 1}`).slice(standpoint ? 1 : 0);
    const rankOf = (world: string, place: number) => {
      const choose = (rank: string) => {
        const next = ranks.map((old, other) => (other === place ? Number(rank) : old));
        this.change(withRanks(draft, head, next, standpoint));
      };
      const rank = menu(`The rank of ${world}`, choices, `${ranks[place]}`, choose);
      return html`<span>${formula(world)} ${world === standpoint ? 1 : rank}</span>`;
    };
    return html`<div class="toolbar">
      ${standpoint ? this.renderChoice(standpoint, 0) : nothing} ${worlds.map(rankOf)}
      <span class="small muted">1 is ${standpoint ? 'closest' : 'best'}</span>
    </div>`;
  }

  /** What the model's rows leave out comes first. */
  private renderOrder(leading: string[], members: string[]) {
    const entryOf = (member: string) => this.entryOf([...leading, member]);
    const rankOf = (member: string) =>
      this.draft.entries.findIndex((entry) => isSameEntry(entry, entryOf(member)));
    const order = [...members].sort((one, other) => rankOf(one) - rankOf(other));
    const swap = (place: number) => {
      order.splice(place - 1, 0, ...order.splice(place, 1));
      this.change(withEntries(this.draft, order.map(entryOf)));
    };
    const swapButton = (place: number) =>
      html`<button
        aria-label="Put ${order[place]} before ${order[place - 1]}"
        title="Swap"
        @click=${() => swap(place)}
      >
        &lt;
      </button>`;
    return order.map(
      (member, place) => html`${place > 0 ? swapButton(place) : nothing}${formula(member)}`,
    );
  }
}

function menu(
  label: string,
  choices: string[],
  chosen: string | undefined,
  choose: (choice: string) => void,
) {
  const onChange = (event: Event) =>
    choose(choices[(event.target as HTMLSelectElement).selectedIndex] ?? '');
  return html`<select aria-label=${label} @change=${onChange}>
    ${choices.map((choice) => html`<option .selected=${live(choice === chosen)}>${choice}</option>`)}
  </select>`;
}

define('gnomon-symbol-controls', SymbolControls);
