// The options against the clauses of one theory, or against several theories. Each cell is a button.
import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Dilemma, Theory } from '../../../wasm/src/types.js';
import { formula } from '../result/formula.js';
import { overflowSigns } from '../shared/overflow-signs.js';
import { capitalized, count } from '../shared/words.js';
import {
  BESIDE_THE_POINT,
  type Detail,
  fullName,
  netOf,
  optionName,
  permissionOf,
  rankedOptions,
  shownOptions,
  STANDINGS,
  standingText,
} from './clauses.js';

export const tableStyles = css`
  .frame {
    container-type: inline-size;
    position: relative;
    overflow-x: auto;
  }
  .judgement :is(th, td) {
    padding: 2px;
    text-align: center;
    vertical-align: middle;
  }
  .judgement thead th {
    vertical-align: top;
    line-height: 1.2;
    padding-block: 6px;
  }
  .judgement th:first-child {
    text-align: left;
  }
  .judgement tbody tr + tr {
    border-top: 1px solid var(--rule);
  }
  .judgement thead th:not(:first-child) {
    width: 10.5%;
  }
  .judgement.theories thead th:not(:first-child) {
    width: auto;
    padding-inline: 4px;
    font-size: 0.9em;
    white-space: nowrap;
  }
  .judgement strong {
    color: var(--ink);
  }
  .judgement small {
    display: block;
    font-size: 0.82em;
  }
  .judgement button {
    width: 100%;
    min-width: 26px;
    padding: 4px;
    font-size: 1em;
  }
  .judgement th button {
    min-width: 5.5em;
    line-height: 1.2;
    text-align: left;
  }
  .judgement td button {
    font: 600 1.05em var(--math);
  }
  .others {
    width: 16em;
    max-width: 100%;
    margin-top: 6px;
  }
  @container (max-width: 560px) {
    .theories thead th:not(:first-child) {
      vertical-align: bottom;
    }
    .theories thead th:not(:first-child) strong {
      display: inline-block;
      writing-mode: vertical-rl;
      rotate: 180deg;
      white-space: nowrap;
    }
  }
  @container (max-width: 460px) {
    .judgement thead small {
      display: none;
    }
    .judgement thead {
      font-size: 0.88em;
    }
    .judgement :is(th, td) {
      padding-inline: 0;
    }
  }
`;

type Choose = (detail: Detail) => void;

export function optionLabel(dilemma: Dilemma, position: number) {
  const name = optionName(dilemma, position);
  return name === dilemma.options[position]?.option ? formula(name) : name;
}

function standingOf(dilemma: Dilemma, theory: Theory, position: number) {
  const { tone } = permissionOf(theory.options[position]);
  return html`<small class=${tone}>${standingText(dilemma, theory, position)}</small>`;
}

function cell(
  label: string,
  mark: { sign: string; tone: string },
  isOpen: boolean,
  open: () => void,
) {
  return html`<td>
    <button class="quiet" aria-label=${label} aria-pressed=${isOpen} @click=${open}>
      <span class=${mark.tone}>${mark.sign}</span>
    </button>
  </td>`;
}

const netHeading = ({ scenarios }: Dilemma) =>
  html`<th scope="col">
    <strong>Net</strong> <small>${scenarios ? 'expected' : 'utility'}</small>
  </th>`;

/** A plan that is opened from among the rest gets a row too. */
const rowsFor = (dilemma: Dilemma, open: Detail) =>
  new Set([...shownOptions(dilemma), open.option]);

export function clausesTable(dilemma: Dilemma, theory: Theory, open: Detail, choose: Choose) {
  const rows = Array.from(rowsFor(dilemma, open), (option) => {
    const { clauses = [], applies = true } = theory.options[option] ?? {};
    const cells = clauses.map(({ clause: name, standing }, clause) => {
      const counts = applies || standing === 'met';
      return cell(
        `${optionName(dilemma, option)}, ${name}: ${counts ? standing : 'does not apply'}`,
        counts ? STANDINGS[standing] : BESIDE_THE_POINT,
        open.option === option && open.clause === clause,
        () => choose({ theory: 0, option, clause }),
      );
    });
    return html`<tr>
      <th scope="row">
        <button
          class="quiet"
          aria-pressed=${open.option === option && open.clause === undefined}
          @click=${() => choose({ theory: 0, option })}
        >
          ${optionLabel(dilemma, option)} ${standingOf(dilemma, theory, option)}
        </button>
      </th>
      ${cells}
      <td>${netOf(dilemma.options[option])}</td>
    </tr>`;
  });
  return html`<div class="frame" ${overflowSigns()}>
    <table class="judgement" aria-label="Options against the clauses of ${fullName(theory)}">
      <thead>
        <tr>
          <th scope="col"><strong>${theory.name}</strong> <small>${theory.title}</small></th>
          ${theory.clauses.map(
            ({ clause, title, statement }) =>
              html`<th scope="col" title=${capitalized(statement)}>
                <strong>${clause}</strong> <small>${title}</small>
              </th>`,
          )}
          ${netHeading(dilemma)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
}

export function theoriesTable(dilemma: Dilemma, theories: Theory[], open: Detail, choose: Choose) {
  const rows = Array.from(rowsFor(dilemma, open), (option) => {
    const cells = theories.map(({ name, options }, theory) => {
      const permission = permissionOf(options[option]);
      return cell(
        `${optionName(dilemma, option)}, under ${name}: ${permission.text}`,
        permission,
        open.option === option && open.theory === theory,
        () => choose({ theory, option }),
      );
    });
    return html`<tr>
      <th scope="row">${optionLabel(dilemma, option)}</th>
      ${cells}
      <td>${netOf(dilemma.options[option])}</td>
    </tr>`;
  });
  return html`<div class="frame" ${overflowSigns()}>
    <table class="judgement theories" aria-label="Options against theories">
      <thead>
        <tr>
          <th scope="col"><strong>Permitted?</strong></th>
          ${theories.map(({ name, title }) => html`<th scope="col" title=${title || nothing}><strong>${name}</strong></th>`)}
          ${netHeading(dilemma)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
}

export function otherPlans(dilemma: Dilemma, open: Detail, choose: Choose) {
  const shown = shownOptions(dilemma);
  const rest = dilemma.ranking.filter((option) => !shown.includes(option));
  if (rest.length === 0) return nothing;
  const assessments = dilemma.theories?.[open.theory]?.options ?? [];
  const onChange = (event: Event) => {
    const option = rest[(event.target as HTMLSelectElement).selectedIndex - 1];
    if (option !== undefined) choose({ theory: open.theory, option });
  };
  return html`<select class="others" aria-label="Other plans" @change=${onChange}>
    <option .selected=${live(!rest.includes(open.option))}>
      And ${count(rest.length, 'other plan')}
    </option>
    ${rest.map(
      (option) =>
        html`<option .selected=${live(option === open.option)}>
          ${optionName(dilemma, option)}: ${permissionOf(assessments[option]).text},
          ${netOf(dilemma.options[option])}
        </option>`,
    )}
  </select>`;
}

export function utilityRanking(dilemma: Dilemma) {
  const items = rankedOptions(dilemma).map(
    ({ position, name, net }) =>
      html`${position === undefined ? name : optionLabel(dilemma, position)} (${net})`,
  );
  return html`<p class="ranking">
    <span class="muted">By utility alone:</span>
    ${items.map((item, position) => html`${position > 0 ? ', ' : nothing}${item}`)}.
  </p>`;
}
