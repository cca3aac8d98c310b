// The chain from an option to its effects, as a tree. Each means is marked, and its link.
import { css, html, nothing, type TemplateResult } from 'lit';
import type { ChainStep } from '../../../wasm/src/types.js';

const MOST_STEPS = 120;
/** Deeper steps would leave no room on a narrow page. */
const MOST_INDENTS = 7;

export const chainStyles = css`
  .chain,
  .chain ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .chain {
    margin: 8px 0 14px;
    font-size: 0.92em;
  }
  .chain li {
    position: relative;
    padding-top: 5px;
  }
  .chain ul:not(.flat) > li {
    margin-left: 9px;
    padding-left: 15px;
  }
  .chain ul:not(.flat) > li::before,
  .chain ul:not(.flat) > li:not(:last-child)::after {
    content: '';
    position: absolute;
    top: 0;
    left: 0;
    border: 0 solid var(--edge);
    border-left-width: 1.5px;
  }
  .chain ul:not(.flat) > li::before {
    width: 15px;
    height: 1.25em;
    border-bottom-width: 1.5px;
    border-bottom-left-radius: 6px;
  }
  .chain ul:not(.flat) > li::after {
    height: 100%;
  }
  .step {
    display: inline-block;
    padding: 1px 8px;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  .step.means {
    border: 2px solid var(--bad);
    background: var(--bad-wash);
  }
  .step.link {
    border: 2px dashed var(--bad);
  }
  .step small {
    font-size: 0.88em;
    white-space: nowrap;
  }
`;

function marksOf({ good, bad, means, intended, makes_means, line }: ChainStep) {
  const marks = [
    good ? html`<small class="good">good</small>` : nothing,
    bad ? html`<small class="bad">bad</small>` : nothing,
    intended ? html`<small>intended</small>` : nothing,
    means ? html`<small class="bad"><strong>a means</strong></small>` : nothing,
    makes_means ? html`<small class="bad">the link, by line ${line}</small>` : nothing,
  ];
  return marks.filter((mark) => mark !== nothing).map((mark) => html` · ${mark}`);
}

export function chainTree(chain: ChainStep[]) {
  const steps = chain.slice(0, MOST_STEPS);
  const item = (step: ChainStep, position: number, depth: number): TemplateResult => {
    const children = steps.flatMap((child, place) =>
      child.parent === position ? item(child, place, depth + 1) : [],
    );
    return html`<li>
      <span class="step ${step.means ? 'means' : ''} ${step.makes_means ? 'link' : ''}">
        <small class="muted">At ${step.moment},</small> ${step.title}${marksOf(step)}
      </span>
      ${
        children.length > 0
          ? html`<ul class=${depth < MOST_INDENTS ? '' : 'flat'}>
              ${children}
            </ul>`
          : nothing
      }
    </li>`;
  };
  const [first] = steps;
  if (!first || steps.length < 2) return nothing;
  return html`<p class="muted small">
      Each step differs from doing nothing. What <i>happens</i> is an event. What <i>holds</i> is a
      <dfn>fluent</dfn>: a state, such as being alive, that lasts until an event ends it.
    </p>
    <ul class="chain" aria-label="The chain from the act to its effects">
      ${item(first, 0, 0)}
    </ul>
    ${chain.length > steps.length ? html`<p class="muted small">The JSON has the later steps.</p>` : nothing}`;
}
