// The choices that hold for every problem of the text. Those of the logic are rows of that text.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ProblemDescription } from '../../../wasm/src/types.js';
import {
  CALCULUS_MEANINGS,
  DOMAIN_MEANINGS,
  IDENTITY_MEANINGS,
  SYSTEM_MEANINGS,
} from '../shared/logics.js';
import { DEFAULT_TIMEOUT_SECONDS, LOGIC_SETTINGS, type Settings } from '../shared/state.js';

const TIMEOUTS = [1, 2, 5, DEFAULT_TIMEOUT_SECONDS, 30, 60, 300];
const USUAL: Required<Settings> = {
  calculus: 'dcec',
  system: 'K',
  domains: 'constant',
  identity: 'contingent',
  timeout: DEFAULT_TIMEOUT_SECONDS,
};

/** The logic that the prover read in a problem, with the page's time limit. */
export function settingsOf(problem: Partial<ProblemDescription> = {}, timeout?: number): Settings {
  const { calculus, system, systems, domains, identity } = problem;
  const listed = (systems ?? system) as Settings['system'];
  return { calculus, system: listed, domains, identity, timeout };
}

/** The settings that differ from the defaults, in a few words. */
export function settingsSummary(settings: Settings): string {
  const unusual = <Name extends keyof Settings>(name: Name) =>
    settings[name] !== USUAL[name] && settings[name];
  const timeout = unusual('timeout');
  return [...LOGIC_SETTINGS.map(unusual), timeout && `${timeout} s`].filter(Boolean).join(', ');
}

/** `change` is given the one setting that was chosen. */
export function settingsForm(settings: Settings, change: (to: Settings) => void): TemplateResult {
  function field(label: string, name: keyof Settings, known: (string | number)[], meaning: string) {
    const chosen = settings[name] ?? USUAL[name];
    // The text may have a list of systems that is not among ours.
    const choices = [...new Set([...known, chosen])];
    const choose = (event: Event) =>
      change({ [name]: choices[(event.target as HTMLSelectElement).selectedIndex] });
    const option = (choice: string | number) =>
      html`<option .selected=${live(choice === chosen)}>
        ${name === 'timeout' ? `${choice} s` : choice}
      </option>`;
    return html`<div>
      <label for=${name}>${label}</label>
      <select id=${name} aria-describedby="${name}-meaning" @change=${choose}>
        ${choices.map(option)}
      </select>
      <p id="${name}-meaning" class="small muted">${meaning}</p>
    </div>`;
  }
  function logicField(
    label: string,
    name: (typeof LOGIC_SETTINGS)[number],
    meanings: Record<string, string>,
    subject: string,
  ) {
    const meaning = meanings[settings[name] ?? USUAL[name]] ?? '';
    return field(label, name, Object.keys(meanings), `${subject} ${meaning}`);
  }

  return html`
    <p class="small about">
      A choice of logic is written into the text, for all its problems. For an argument with only
      “not”, “and”, “or” and “if”, leave these as they are.
    </p>
    ${logicField('Calculus', 'calculus', CALCULUS_MEANINGS, 'Which attitudes agents have, and their rules.')}
    ${logicField('System for □ and ◇', 'system', SYSTEM_MEANINGS, 'Which worlds count as possible, or are “seen”, from a world.')}
    ${logicField('Domains', 'domains', DOMAIN_MEANINGS, 'What “all” and “some” range over.')}
    ${logicField('Identity', 'identity', IDENTITY_MEANINGS, 'Whether a = b could have been otherwise.')}
    ${field('Time limit', 'timeout', TIMEOUTS, 'How long to search for each problem, before the verdict is “unknown”.')}
  `;
}
