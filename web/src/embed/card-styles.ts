import { css } from 'lit';

/** Comes before the theme, so that nothing is inherited from a host page. */
export const reset = css`
  :host {
    all: initial;
    direction: ltr;
  }
`;

export const cardStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    height: 100%;
    max-height: inherit;
    overflow: hidden;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper);
    font-size: 16px;
  }
  .bar {
    padding: 6px 12px;
    border-bottom: 1px solid var(--rule);
  }
  .keeping {
    gap: 0 4px;
    padding: 2px 12px;
    border-bottom: 1px solid var(--rule);
    background: var(--wash);
  }
  .title {
    flex: 1 1 6em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .bar a {
    padding: 4px;
    font-size: 15px;
  }
  .scroller {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto;
    outline-offset: -2px;
  }
  /* Whatever else sticks to the bottom stays above the sign. */
  .scroller[data-more-below] {
    --covered-below: 24px;
    scroll-padding-bottom: var(--covered-below);
  }
  .more {
    position: sticky;
    bottom: 0;
    left: 0;
    z-index: 4;
    height: var(--covered-below);
    margin-top: calc(-1 * var(--covered-below));
    border-top: 1px solid var(--rule);
    background: var(--accent-wash);
    color: var(--accent);
    font-size: 14px;
    line-height: 1.6;
    text-align: center;
    cursor: pointer;
  }
  .scroller:not([data-more-below]) > .more {
    display: none;
  }
  .content {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    padding: 12px;
  }
  textarea {
    width: 100%;
    font: 14px / 1.5 var(--mono);
    resize: vertical;
  }
  textarea.whole {
    field-sizing: content;
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, max-content);
    gap: 2px 12px;
    align-items: baseline;
    margin: 0;
  }
  dt {
    color: var(--muted);
    font-size: 0.9em;
    text-align: right;
    overflow-wrap: anywhere;
  }
  dd {
    margin: 0;
  }
  dd.goal {
    margin-top: 2px;
    padding-top: 3px;
    border-top: 1px solid var(--ink);
  }
`;
