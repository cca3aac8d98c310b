// What stands above a workspace whose problem has changed since it was made.
import { html, nothing, type TemplateResult } from 'lit';
import type { ProblemDescription } from '../../../wasm/src/types.js';
import { isOfEarlierProblem, refreshed } from '../workspace/origin.js';

export function staleNotice(
  workspace: unknown,
  problem: ProblemDescription | undefined,
  replace: (workspace: unknown) => void,
): TemplateResult | typeof nothing {
  if (!problem || !isOfEarlierProblem(workspace, problem)) return nothing;
  return html`<div class="notice note warn">
    <span class="spacer">
      This workspace belongs to an earlier problem. Refreshing takes the present assumptions and
      conclusion, and keeps your claims.
    </span>
    <button @click=${() => replace(refreshed(workspace, problem))}>Refresh</button>
  </div>`;
}
