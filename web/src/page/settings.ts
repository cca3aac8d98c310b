// The choices that hold for every problem of the text.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  CALCULUS_MEANINGS,
  DOMAIN_MEANINGS,
  IDENTITY_MEANINGS,
  SYSTEM_MEANINGS,
} from '../shared/logics.js';
import { DEFAULT_TIMEOUT_SECONDS, LOGIC_SETTINGS, type Settings } from '../shared/state.js';

const TIMEOUTS = [1, 2, 5, DEFAULT_TIMEOUT_SECONDS, 30, 60, 300];

/** The settings that differ from the defaults, in a few words. */
export function settingsSummary(settings: Settings): string {
  const logic = LOGIC_SETTINGS.map((name) => settings[name]);
  return [...logic, settings.timeout && `${settings.timeout} s`].filter(Boolean).join(', ');
}

export function settingsForm(settings: Settings, change: (to: Settings) => void): TemplateResult {
  function field<Name extends keyof Settings>(
    label: string,
    name: Name,
    choices: readonly Settings[Name][],
    textOf: (choice: Settings[Name]) => string,
    meaning: string,
  ) {
    const choose = (event: Event) =>
      change({ ...settings, [name]: choices[(event.target as HTMLSelectElement).selectedIndex] });
    const option = (choice: Settings[Name]) =>
      html`<option .selected=${live(choice === settings[name])}>${textOf(choice)}</option>`;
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
    usual: string,
    subject: string,
  ) {
    const chosen = settings[name];
    // A link or an element may have brought a list of systems that is not among ours.
    const known = Object.keys(meanings) as (typeof chosen)[];
    const choices = [...new Set([undefined, ...known, chosen])];
    const meaning = chosen
      ? (meanings[chosen] ?? '')
      : `If the text is silent, ${usual}. ${meanings[usual]}`;
    return field(
      label,
      name,
      choices,
      (choice) => choice ?? 'As the text says',
      `${subject} ${meaning}`,
    );
  }

  const { timeout = DEFAULT_TIMEOUT_SECONDS } = settings;
  const timeouts = [...new Set([...TIMEOUTS, timeout])]
    .sort((one, other) => one - other)
    .map((seconds) =>
      seconds === DEFAULT_TIMEOUT_SECONDS && !settings.timeout ? undefined : seconds,
    );
  return html`
    <p class="small about">
      These choose the logic for the whole text. For an argument with only “not”, “and”, “or” and
      “if”, leave them as they are.
    </p>
    ${logicField('Calculus', 'calculus', CALCULUS_MEANINGS, 'dcec', 'Which attitudes agents have, and their rules.')}
    ${logicField('System for □ and ◇', 'system', SYSTEM_MEANINGS, 'K', 'Which worlds count as possible, or are “seen”, from a world.')}
    ${logicField('Domains', 'domains', DOMAIN_MEANINGS, 'constant', 'What “all” and “some” range over.')}
    ${logicField('Identity', 'identity', IDENTITY_MEANINGS, 'contingent', 'Whether a = b could have been otherwise.')}
    ${field('Time limit', 'timeout', timeouts, (seconds) => `${seconds ?? DEFAULT_TIMEOUT_SECONDS} s`, 'How long to search for each problem, before the verdict is “unknown”.')}
  `;
}
