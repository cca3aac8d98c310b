import { css } from 'lit';

export const graphStyles = css`
  :host {
    min-height: 320px;
    overflow: auto;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: radial-gradient(var(--rule) 1px, transparent 1px) 0 0 / 20px 20px local;
  }
  .board {
    position: relative;
  }
  .empty {
    margin: 6em 1em;
    text-align: center;
  }
  svg {
    position: absolute;
    overflow: visible;
    pointer-events: none;
  }
  path {
    fill: none;
    stroke: var(--edge);
    stroke-width: 1.4;
    marker-end: url(#head);
  }
  marker path {
    fill: var(--edge);
    stroke: none;
    marker-end: none;
  }
  path.lit {
    stroke: var(--accent);
    stroke-width: 2;
    marker-end: url(#lit-head);
  }
  #lit-head path {
    fill: var(--accent);
  }
  path.unneeded {
    stroke-dasharray: 4 4;
  }

  .node {
    --tone: var(--muted);
    position: absolute;
    width: max-content;
    min-width: 150px;
    max-width: 290px;
  }
  .column .node {
    width: var(--column-width);
    max-width: none;
  }
  .node[data-tone='good'] {
    --tone: var(--good);
  }
  .node[data-tone='warn'] {
    --tone: var(--warn);
  }
  .node[data-tone='bad'] {
    --tone: var(--bad);
  }
  button.body {
    display: grid;
    gap: 2px;
    width: 100%;
    padding: 6px 11px 11px;
    border-color: color-mix(in srgb, var(--tone) 60%, transparent);
    font-size: 16px;
    text-align: left;
    -webkit-user-select: none;
    user-select: none;
  }
  .board:not(.column) .body {
    touch-action: none;
  }
  .assumption button.body {
    border-color: var(--rule);
    background: var(--wash);
  }
  .goal button.body {
    border-width: 3px;
    border-style: double;
  }
  .node button.body[aria-current='true'] {
    box-shadow: 0 0 0 2px var(--accent);
  }
  .linking .claim:not(.source) .body:hover {
    background: var(--accent-wash);
  }
  .top {
    display: flex;
    justify-content: space-between;
    gap: 14px;
  }
  .top,
  .footnote {
    color: var(--muted);
    font-size: 13px;
    overflow-wrap: anywhere;
  }
  .badge {
    flex: none;
    color: var(--tone);
  }
  .claim .badge {
    font-weight: 600;
  }

  /* A small dot in a target large enough for a finger. */
  .node button.port {
    position: absolute;
    bottom: -14px;
    left: calc(50% - 14px);
    width: 28px;
    min-height: 28px;
    padding: 7px;
    border: 0;
    border-radius: 50%;
    background: none;
    cursor: crosshair;
    touch-action: none;
  }
  .port::before {
    display: block;
    height: 14px;
    border: 1.5px solid var(--accent);
    border-radius: 50%;
    background: var(--sheet);
    content: '';
  }
  .port:is(:hover, [aria-pressed='true'])::before {
    background: var(--accent);
  }
`;
