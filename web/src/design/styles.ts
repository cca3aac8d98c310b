// Styles that every element shares: text, formulas, controls, tables and dialogs.
// Sizes are in em or px, never rem, which a host page could change.
import { css } from 'lit';

const text = css`
  :host {
    display: block;
    min-width: 0;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  h1,
  h2,
  h3,
  h4,
  strong {
    margin: 0;
    font-weight: 600;
  }
  p {
    margin: 0.5em 0;
    overflow-wrap: anywhere;
  }
  a {
    color: var(--accent);
  }
  code {
    font: 0.82em var(--mono);
  }
  .caption {
    color: var(--muted);
    font: 600 12px / 1.5 var(--serif);
    letter-spacing: 0.1em;
    text-transform: uppercase;
  }
  .small {
    margin: 2px 0;
    font-size: 0.9em;
  }
  .muted {
    color: var(--muted);
  }
  .good {
    color: var(--good);
  }
  .bad {
    color: var(--bad);
  }
  .warn {
    color: var(--warn);
  }
  .note {
    margin: 0.75em 0;
    padding: 0.5em 0.8em;
    border-left: 2px solid currentColor;
    background: var(--wash);
  }
  .note.warn {
    background: var(--warn-wash);
  }
  .note.bad {
    background: var(--bad-wash);
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

const formulas = css`
  .formula {
    font-family: var(--math);
    font-style: normal;
    overflow-wrap: anywhere;
  }
  .formula i,
  .formula b {
    font-family: var(--serif);
  }
  .formula b {
    font-weight: 600;
  }
  .formula sub {
    font-size: 0.72em;
    font-style: normal;
    line-height: 0;
    vertical-align: -0.25em;
  }
`;

const controls = css`
  button,
  .button,
  select,
  input,
  textarea {
    min-height: 32px;
    padding: 4px 11px;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--sheet);
    color: var(--ink);
    font: 15px / 1.4 var(--serif);
    text-decoration: none;
  }
  select,
  input,
  textarea {
    max-width: 100%;
    padding-inline: 7px;
    border-color: var(--edge);
  }
  input:is([type='checkbox'], [type='radio']) {
    min-height: 0;
    margin: 0;
    accent-color: var(--accent);
  }
  button,
  summary {
    cursor: pointer;
  }
  :is(button, .button):where(:hover) {
    background: var(--wash);
  }
  button.primary {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--paper);
    font-weight: 600;
  }
  button.primary:hover {
    filter: brightness(1.1);
  }
  :is(button, .button).quiet:not(:hover, [aria-pressed='true']) {
    border-color: transparent;
    background: none;
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-wash);
    color: var(--accent);
  }
  button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.45;
    cursor: default;
  }
  button.link {
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font: inherit;
    text-align: inherit;
    text-decoration: underline;
    text-decoration-thickness: 1px;
    text-underline-offset: 0.15em;
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }
  .spacer {
    flex: 1;
  }
  .sentence {
    flex: 1 1 15em;
  }
  .segments {
    display: flex;
  }
  .segments button:not(:first-child) {
    margin-left: -1px;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  .segments button:not(:last-child) {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  .segments button[aria-pressed='true'] {
    position: relative;
  }
  .choices {
    display: grid;
    margin-bottom: 10px;
  }
  .choices button {
    display: flex;
    align-items: baseline;
    gap: 10px;
    padding-block: 3px;
    color: var(--ink);
    font-size: 1em;
    text-align: left;
  }
  .choices .spacer {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .choices .word {
    font-size: 0.88em;
  }
  .switch {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    min-height: 32px;
    cursor: pointer;
  }
  .icon {
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.5;
    vertical-align: -3px;
  }
`;

const tables = css`
  table {
    width: 100%;
    border-block: 1.5px solid var(--ink);
    border-collapse: collapse;
  }
  th,
  td {
    padding: 0.3em 0.6em;
    font-weight: inherit;
    text-align: left;
    vertical-align: baseline;
  }
  thead th {
    border-bottom: 1px solid var(--edge);
    color: var(--muted);
    font-size: 0.9em;
  }
`;

/** For the marks of shared/overflow-signs.ts. */
const overflow = css`
  [data-more-right] {
    box-shadow: inset -14px 0 10px -10px var(--edge);
  }
`;

const dialogs = css`
  dialog {
    width: min(620px, 100vw - 24px);
    max-width: none;
    padding: 20px 24px;
    border: 1px solid var(--rule);
    border-radius: 8px;
    background: var(--paper);
    color: var(--ink);
    box-shadow: var(--shadow);
  }
  dialog::backdrop {
    background: #14120e66;
  }
  dialog h2 {
    font-size: 1.3em;
  }
`;

export const shared = [text, formulas, controls, tables, overflow, dialogs];
