// Why a conclusion fails in a model: each reason on a line, with its own reasons below it.
import { css, html, nothing, type TemplateResult } from 'lit';
import type { ModelReason } from '../../../wasm/src/types.js';
import { prose } from '../result/formula.js';

export const reasonStyles = css`
  .reasons {
    overflow-wrap: anywhere;
  }
  .reasons p {
    margin: 0.6em 0 0.2em;
  }
  .reasons ul {
    margin: 0;
    padding-left: 0.9em;
    border-left: 1px solid var(--rule);
    list-style: none;
  }
  .reasons li {
    margin-top: 0.25em;
  }
`;

/** Each of the least deep, with the ones that stand below it. */
function branches(reasons: ModelReason[]): [ModelReason, ModelReason[]][] {
  const found: [ModelReason, ModelReason[]][] = [];
  for (const reason of reasons) {
    const latest = found.at(-1);
    if (latest && reason.depth > latest[0].depth) latest[1].push(reason);
    else found.push([reason, []]);
  }
  return found;
}

function list(reasons: ModelReason[]): TemplateResult | typeof nothing {
  if (reasons.length === 0) return nothing;
  return html`<ul>
    ${branches(reasons).map(([{ text }, below]) => html`<li>${prose(text)}${list(below)}</li>`)}
  </ul>`;
}

export function reasonList(reasons: ModelReason[]): TemplateResult {
  const paragraphs = branches(reasons).map(
    ([{ text }, below]) =>
      html`<p>${prose(text)}</p>
        ${list(below)}`,
  );
  return html`<div class="reasons">${paragraphs}</div>`;
}
