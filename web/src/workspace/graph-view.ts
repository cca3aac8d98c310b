// The graph itself: nodes to select and move, and the dots from which arrows are drawn.
import { html, LitElement, nothing, type PropertyValues, svg } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { shared } from '../design/styles.js';
import { formula } from '../result/formula.js';
import { define, emit, styled } from '../shared/elements.js';
import type { Assessment, Standing } from './assessor.js';
import { followDrag } from './drag.js';
import { addArrow, arrange, type Edit, removeNode } from './edits.js';
import { graphStyles } from './graph-styles.js';
import * as layouts from './layout.js';
import { BADGES, footnote, heading } from './wording.js';
import { FARTHEST, type Node, nodeOf, type Point, type Workspace } from './workspace.js';

const NARROWEST_GRAPH = 520;
const UNMEASURED = { width: 200, height: 64 };
const KEY_MOVES: Record<string, Point> = {
  ArrowLeft: { x: -20, y: 0 },
  ArrowRight: { x: 20, y: 0 },
  ArrowUp: { x: 0, y: -20 },
  ArrowDown: { x: 0, y: 20 },
};

/** Emits `edit` (an Edit), `choose` (a node's id, or nothing) and `notice` (a sentence). */
export class GraphView extends LitElement {
  static override styles = [shared, graphStyles];
  static override properties = {
    workspace: { attribute: false },
    assessment: { attribute: false },
    selected: { attribute: false },
    asList: { attribute: false },
    mustFit: { attribute: false },
    source: { state: true },
    pointer: { state: true },
    dragged: { state: true },
  };
  declare workspace: Workspace;
  declare assessment: Assessment;
  declare selected?: number;
  declare asList: boolean;
  /** In a frame, a graph that is too wide becomes a list, since few would think to scroll. */
  declare mustFit: boolean;
  /** The node from which an arrow is being drawn, and where its loose end is. */
  declare private source?: number;
  declare private pointer?: Point;
  /** The corners of all the nodes while one is dragged. */
  declare private dragged?: Map<number, Point>;

  private layout?: layouts.Layout;
  private layoutKey = '';
  private room = 0;
  /** The width that the graph was last found to need, if it had less. */
  private wanted = 0;
  private hasBeenArranged = false;
  /** A drag that starts on a node may end in a click on the board, as it does in WebKit. */
  private wasBoardPressed = false;
  private readonly sizes = new Map<number, layouts.Size>();
  private readonly observer = new ResizeObserver(() => this.measure());

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
  }

  private get inColumn(): boolean {
    const isCramped = this.room < Math.max(NARROWEST_GRAPH, this.wanted);
    return this.asList || isCramped || !layouts.suitsRanks(this.workspace.nodes);
  }

  private get nodeElements(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('.node')];
  }

  private sizeOf(node: Node): layouts.Size {
    return this.sizes.get(node.id) ?? UNMEASURED;
  }

  private measure(): void {
    const wasGraph = !this.inColumn;
    this.room = this.clientWidth;
    this.sizes.clear();
    for (const { dataset, offsetWidth: width, offsetHeight: height } of this.nodeElements) {
      this.sizes.set(Number(dataset.id), { width, height });
    }
    if (wasGraph && this.mustFit && !this.hasBeenArranged) {
      const { width } = layouts.graphLayout(this.workspace.nodes, (node) => this.sizeOf(node));
      this.wanted = width > this.room ? width : 0;
    }
    // Laying out while sizes are being reported would count as a loop.
    requestAnimationFrame(() => this.requestUpdate());
  }

  protected override willUpdate(): void {
    this.room ||= this.clientWidth;
    const { nodes } = this.dragged ? arrange(this.workspace, this.dragged) : this.workspace;
    const sizeOf = (node: Node) => this.sizeOf(node);
    const key = JSON.stringify([nodes, nodes.map(sizeOf), this.room, this.inColumn]);
    if (key === this.layoutKey) return;
    this.layoutKey = key;
    this.layout = this.inColumn
      ? layouts.columnLayout(nodes, sizeOf)
      : layouts.graphLayout(nodes, sizeOf, this.room);
  }

  /** A new arrow can change the order of the nodes, and one that is moved loses the focus. */
  protected override update(changed: PropertyValues): void {
    const focused = this.shadowRoot?.activeElement;
    super.update(changed);
    if (focused instanceof HTMLElement && !this.shadowRoot?.activeElement) focused.focus();
  }

  protected override updated(): void {
    for (const element of [this, ...this.nodeElements]) this.observer.observe(element);
  }

  private edit(edit: Edit): void {
    emit(this, 'edit', edit);
  }

  private cornersWith(moved: Node, start: Point, offset: Point): Map<number, Point> {
    this.hasBeenArranged = true;
    const within = (value: number) => Math.round(Math.min(FARTHEST, Math.max(0, value)));
    const corner = ({ x, y }: Point) => ({ x: within(x), y: within(y) });
    const corners = new Map([...(this.layout?.boxes ?? [])].map(([id, box]) => [id, corner(box)]));
    return corners.set(moved.id, corner({ x: start.x + offset.x, y: start.y + offset.y }));
  }

  private dragNode(event: PointerEvent, node: Node): void {
    const start = this.layout?.boxes.get(node.id);
    if (this.inColumn || !start) return;
    followDrag(event, {
      move: (offset) => (this.dragged = this.cornersWith(node, start, offset)),
      end: (release) => {
        const corners = this.dragged;
        this.dragged = undefined;
        if (release && corners) this.edit({ apply: (workspace) => arrange(workspace, corners) });
      },
    });
  }

  private dragArrow(event: PointerEvent, premise: Node): void {
    followDrag(event, {
      move: (_, { clientX, clientY }) => {
        const board = this.renderRoot.querySelector('.board')?.getBoundingClientRect();
        this.source = premise.id;
        this.pointer = board && { x: clientX - board.x, y: clientY - board.y };
      },
      end: (release) => {
        const under = release && this.shadowRoot?.elementFromPoint(release.x, release.y);
        const id = Number(under?.closest<HTMLElement>('.node')?.dataset.id);
        this.endArrow(id === premise.id ? undefined : nodeOf(this.workspace, id));
      },
    });
  }

  private beginArrow(premise: Node): void {
    if (this.source === premise.id) return this.endArrow();
    this.source = premise.id;
    emit(this, 'notice', `Choose the claim that ${premise.label} supports. Escape cancels.`);
  }

  private endArrow(claim?: Node): void {
    const premise = nodeOf(this.workspace, this.source);
    this.source = this.pointer = undefined;
    emit(this, 'notice', '');
    if (!premise || !claim) return;
    emit(this, 'choose', claim.id);
    this.edit({ apply: (workspace) => addArrow(workspace, premise, claim) });
  }

  private press(node: Node): void {
    if (this.source === undefined) emit(this, 'choose', node.id);
    else this.endArrow(node);
  }

  private onNodeKey(event: KeyboardEvent, node: Node): void {
    const offset = KEY_MOVES[event.key];
    const start = this.layout?.boxes.get(node.id);
    if (event.key === 'Delete' || event.key === 'Backspace') {
      this.edit({ apply: (workspace) => removeNode(workspace, node) });
    } else if (offset && start && !this.inColumn && !event.altKey) {
      const corners = this.cornersWith(node, start, offset);
      this.edit({ apply: (workspace) => arrange(workspace, corners), group: `move ${node.id}` });
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  private dismiss(): void {
    if (this.source === undefined) emit(this, 'choose');
    else this.endArrow();
  }

  protected override render() {
    if (!this.layout || this.workspace.nodes.length === 0) {
      return html`<p class="empty muted">Add an assumption and a claim to begin.</p>`;
    }
    const { width, height, arrows } = this.layout;
    const columnWidth = Math.min(640, this.room - layouts.GUTTER - 12);
    return html`<div
      class=${classMap({ board: true, column: this.inColumn, linking: this.source !== undefined })}
      role="group"
      aria-label="Graph of formulas"
      ${styled({
        'min-width': this.inColumn ? '0' : `${width}px`,
        height: `${height}px`,
        '--column-width': `${columnWidth}px`,
      })}
      @pointerdown=${(event: Event) => (this.wasBoardPressed = event.target === event.currentTarget)}
      @click=${(event: Event) => event.target === event.currentTarget && this.wasBoardPressed && this.dismiss()}
      @keydown=${(event: KeyboardEvent) => event.key === 'Escape' && this.dismiss()}
    >
      <svg aria-hidden="true">
        ${['head', 'lit-head'].map(arrowHead)} ${arrows.map((arrow) => this.renderArrow(arrow))}
        ${this.renderLooseArrow()}
      </svg>
      ${repeat(
        this.assessment.standings.values(),
        ({ node }) => node.id,
        (standing) => this.renderNode(standing),
      )}
    </div>`;
  }

  private renderArrow({ premise, claim, path }: layouts.Arrow) {
    const unneeded = !!this.assessment.standings.get(claim.id)?.unneeded?.includes(premise);
    const lit = claim.id === this.selected;
    return svg`<path class=${classMap({ arrow: true, lit, unneeded })} d=${path} />`;
  }

  private renderLooseArrow() {
    const from = this.source === undefined ? undefined : this.layout?.boxes.get(this.source);
    if (!from || !this.pointer) return nothing;
    return svg`<path class="lit" d=${layouts.curveThrough([layouts.footOf(from), this.pointer])} />`;
  }

  private renderNode(standing: Standing) {
    const { node, state, statement } = standing;
    const { x = 0, y = 0 } = this.layout?.boxes.get(node.id) ?? {};
    const roles = { goal: node.id === this.workspace.goal, source: node.id === this.source };
    const note = footnote(standing, this.assessment);
    return html`<div
      class=${classMap({ node: true, [node.kind]: true, ...roles })}
      data-id=${node.id}
      data-tone=${BADGES[state].tone}
      ${styled({ left: `${x}px`, top: `${y}px` })}
    >
      <button
        class="body"
        aria-current=${node.id === this.selected}
        @click=${() => this.press(node)}
        @pointerdown=${(event: PointerEvent) => this.dragNode(event, node)}
        @keydown=${(event: KeyboardEvent) => this.onNodeKey(event, node)}
      >
        <span class="top">
          <span>${heading(node, this.workspace)}</span>
          <span class="badge">${BADGES[state].text}</span>
        </span>
        ${formula(statement?.formula ?? node.formula)}
        ${note ? html`<span class="footnote">${note}</span>` : nothing}
      </button>
      <button
        class="port"
        aria-label="Draw an arrow from ${node.label}"
        title="Drag to a claim, or click and then choose one"
        aria-pressed=${roles.source}
        @click=${() => this.beginArrow(node)}
        @pointerdown=${(event: PointerEvent) => this.dragArrow(event, node)}
      ></button>
    </div>`;
  }
}

const arrowHead = (id: string) =>
  svg`<marker id=${id} markerUnits="userSpaceOnUse" markerWidth="10" markerHeight="9"
    refX="8" refY="4.5" orient="auto"><path d="M0,0 L9,4.5 L0,9 z" /></marker>`;

define('gnomon-workspace-graph', GraphView);
