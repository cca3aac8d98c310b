// One line of a Fitch proof with its scope lines, whether it was found or written.
import { css, html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import type { FitchLine } from '../../../wasm/src/types.js';
import { formula } from '../result/formula.js';
import { type LineRow, opensSubproof } from './fitch-rows.js';

/** More would leave no room for the formula. */
const MOST_SCOPE_LINES = 14;

export const fitchStyles = css`
  .fitch {
    display: flex;
    gap: 8px;
    padding-right: 6px;
    border-left: 3px solid transparent;
    outline-offset: -2px;
    scroll-margin: 110px 0 40px;
  }
  .fitch[tabindex] {
    cursor: pointer;
  }
  .fitch.lit {
    border-left-color: var(--warn);
    background: var(--warn-wash);
  }
  .fitch.faulty {
    border-left-color: var(--bad);
    background: var(--bad-wash);
  }
  .fitch[aria-current] {
    border-left-color: var(--accent);
    background: var(--accent-wash);
  }
  .fitch .number {
    flex: none;
    width: 1.9em;
    padding-top: 5px;
    color: var(--muted);
    font-size: 0.88em;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .scopes {
    display: flex;
    flex: none;
    gap: 11px;
    margin-right: -8px;
  }
  .scopes span {
    border-left: 1.5px solid var(--ink);
  }
  .opens .scopes span:last-child {
    margin-top: 6px;
  }
  .fitch .content {
    position: relative;
    flex: 1;
    min-width: 0;
    padding: 3px 0 3px 9px;
  }
  .ruled .content::after {
    position: absolute;
    bottom: 0;
    left: 0;
    width: 2.4em;
    border-bottom: 1.5px solid var(--ink);
    content: '';
  }
  .statement {
    display: flow-root;
  }
  .statement .rule {
    float: right;
    max-width: 100%;
    margin: 0.15em 0 0 1em;
    color: var(--muted);
    font: 0.9em var(--math);
    overflow-wrap: anywhere;
  }
  @container (max-width: 480px) {
    .scopes {
      gap: 6px;
    }
  }
`;

export interface LineParts {
  /** After the formula, and below it. */
  beside?: unknown;
  beneath?: unknown;
}

/** The classes that the element around `fitchLine` needs. */
export function fitchClasses(
  { line, isRuledOff }: LineRow<FitchLine>,
  more: Record<string, boolean>,
) {
  return classMap({ fitch: true, opens: opensSubproof(line), ruled: isRuledOff, ...more });
}

export function fitchLine(
  line: FitchLine,
  { beside = nothing, beneath = nothing }: LineParts,
): TemplateResult {
  const scopes = Array.from(
    { length: Math.min(line.depth + 1, MOST_SCOPE_LINES) },
    () => html`<span></span>`,
  );
  return html`<span class="number">${line.number}</span>
    <span class="scopes">${scopes}</span>
    <div class="content">
      <div class="statement">
        ${line.depth > 0 ? html`<span class="visually-hidden">Depth ${line.depth}:</span>` : nothing}
        ${formula(line.formula)} ${beside} <span class="rule">${line.reason}</span>
      </div>
      ${beneath}
    </div>`;
}
