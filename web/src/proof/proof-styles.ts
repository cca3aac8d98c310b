import { css } from 'lit';
import { fitchStyles } from './fitch-line.js';

const bar = css`
  :host {
    container-type: inline-size;
  }
  .bar {
    position: sticky;
    top: 0;
    z-index: 1;
    gap: 6px 14px;
    padding: 8px 0;
    border-bottom: 1.5px solid var(--ink);
    background: var(--paper);
    font-size: 15px;
  }
  /* The bar is at its tallest on a narrow page, where it takes three rows. */
  .legend {
    scroll-margin-top: 130px;
  }
  :host([compact]) .bar {
    position: static;
  }
  /* While it is held, it floats over the rows. */
  .stepper {
    position: relative;
    z-index: 1;
    margin-left: auto;
    border-radius: var(--radius);
    background: var(--paper);
    box-shadow: 0 0 0 4px var(--paper);
  }
  .stepper button {
    width: 34px;
    padding-inline: 0;
    touch-action: manipulation;
  }
  .position {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .legend {
    margin: 10px 0;
    font-size: 0.92em;
  }
  .legend dl {
    display: grid;
    grid-template-columns: fit-content(45%) minmax(0, 1fr);
    gap: 2px 1em;
    margin: 0;
  }
  .legend [role='group'] {
    max-height: 15em;
    padding: 8px 12px;
    overflow: auto;
    background: var(--wash);
  }
  .remark {
    font-size: 0.92em;
  }
  .legend dd {
    margin: 0;
  }
`;

const lines = css`
  .rows {
    padding: 6px 0;
    border-bottom: 1.5px solid var(--ink);
  }
  .line {
    display: flex;
    align-items: baseline;
    gap: 10px;
    padding: 5px 8px 5px 4px;
    border-left: 3px solid transparent;
    outline-offset: -2px;
    scroll-margin: 110px 0 40px;
  }
  .line[tabindex] {
    cursor: pointer;
  }
  .line[tabindex]:hover {
    border-left-color: var(--rule);
  }
  .line.assumption {
    padding-block: 3px;
  }
  .line.assumption + .line.item {
    margin-top: 6px;
    background-image: linear-gradient(var(--edge), var(--edge));
    background-repeat: no-repeat;
    background-size: 100% 1px;
    padding-top: 10px;
  }
  .line.lit,
  .heading.lit {
    background-color: var(--warn-wash);
  }
  .line.lit {
    border-left-color: var(--warn);
  }
  .heading[aria-current],
  .line[aria-current],
  .line[aria-current]:hover {
    border-left-color: var(--accent);
    background-color: var(--accent-wash);
  }
  .number {
    flex: none;
    min-width: 1.6em;
    color: var(--muted);
    font-size: 0.88em;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .body {
    flex: 1;
    min-width: 0;
  }
  .claim {
    display: flow-root;
  }
  .assumption .claim .formula {
    font-size: 1.06em;
  }
  .reason {
    float: right;
    max-width: 100%;
    margin: 0.2em 0 0 1.2em;
    color: var(--muted);
    font-size: 0.86em;
    overflow-wrap: anywhere;
    text-align: right;
  }
  .label {
    font-style: italic;
  }
  .item .reason {
    font-style: italic;
  }
  .lemma {
    padding: 1px 6px;
    border-radius: 9px;
    background: var(--good-wash);
    color: var(--good);
    white-space: nowrap;
  }
  .provided {
    color: var(--muted);
    font-size: 0.9em;
  }
  .sentence {
    margin: 1px 0 0;
    color: var(--muted);
    font-size: 0.9em;
  }
  [aria-current] .sentence {
    color: var(--ink);
  }
  .workings {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0 0.7em;
    margin-top: 5px;
    padding-top: 4px;
    border-top: 1px solid var(--rule);
    font-size: 0.9em;
  }
  button.cite {
    text-decoration: none;
  }
  button.fold {
    text-decoration: none;
  }
  .fitch :is(button.fold, .label) {
    margin-left: 0.4em;
    font-size: 0.86em;
  }
  .fitch button.fold {
    min-width: 24px;
    min-height: 24px;
  }
  .sentence button.fold {
    margin-left: 0.3em;
    white-space: nowrap;
  }
  button.fold::before {
    display: inline-block;
    margin-right: 0.15em;
    border: 0.27em solid transparent;
    border-left: 0.42em solid;
    content: '';
    transform-origin: 25% 50%;
  }
  button.fold[aria-expanded='true']::before {
    rotate: 90deg;
  }
`;

const boxes = css`
  .unfolded {
    margin-left: 22px;
    padding-left: 6px;
    border-left: 1px solid var(--rule);
    font-size: 0.95em;
  }
  .box {
    display: flow-root;
    margin-left: 14px;
    padding-right: 4px;
    border-inline: 1px solid var(--edge);
    background: var(--sheet);
  }
  .box.opens {
    margin-top: 5px;
    border-top: 1px solid var(--edge);
    border-radius: var(--radius) var(--radius) 0 0;
  }
  .box.closes {
    margin-bottom: 5px;
    padding-bottom: 3px;
    border-bottom: 1px solid var(--edge);
    border-end-start-radius: var(--radius);
    border-end-end-radius: var(--radius);
  }
  .heading {
    padding: 6px 8px 3px 10px;
    font-size: 0.92em;
    outline-offset: -2px;
    scroll-margin: 110px 0 40px;
  }
  .heading button.fold {
    margin-right: 0.3em;
    font-weight: 600;
  }
  @container (max-width: 480px) {
    .box,
    .unfolded {
      margin-left: 5px;
      padding-inline: 0 2px;
    }
    .line {
      gap: 7px;
      padding-inline: 0 4px;
    }
  }
`;

export const proofStyles = [bar, lines, boxes, fitchStyles];
