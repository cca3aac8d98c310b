// The choices that hold for every problem of the text.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { CALCULI, DEFAULT_TIMEOUT_SECONDS, type Settings, SYSTEMS } from '../shared/state.js';

const TIMEOUTS = [1, 2, 5, DEFAULT_TIMEOUT_SECONDS, 30, 60, 300];

/** The settings that differ from the defaults, in a few words. */
export function settingsSummary({ calculus, system, timeout }: Settings): string {
  return [calculus, system, timeout && `${timeout} s`].filter(Boolean).join(', ');
}

export function settingsForm(settings: Settings, change: (to: Settings) => void): TemplateResult {
  function field<Name extends keyof Settings>(
    label: string,
    name: Name,
    choices: readonly Settings[Name][],
    textOf: (choice: Settings[Name]) => string,
  ) {
    const choose = (event: Event) =>
      change({ ...settings, [name]: choices[(event.target as HTMLSelectElement).selectedIndex] });
    const option = (choice: Settings[Name]) =>
      html`<option .selected=${live(choice === settings[name])}>${textOf(choice)}</option>`;
    return html`<div>
      <label for=${name}>${label}</label>
      <select id=${name} @change=${choose}>
        ${choices.map(option)}
      </select>
    </div>`;
  }
  const named = (choice?: string) => choice ?? 'As the text says';
  const { timeout = DEFAULT_TIMEOUT_SECONDS } = settings;
  const timeouts = [...new Set([...TIMEOUTS, timeout])]
    .sort((one, other) => one - other)
    .map((seconds) =>
      seconds === DEFAULT_TIMEOUT_SECONDS && !settings.timeout ? undefined : seconds,
    );
  return html`
    ${field('Calculus', 'calculus', [undefined, ...CALCULI], named)}
    ${field('System for □ and ◇', 'system', [undefined, ...SYSTEMS], named)}
    ${field('Time limit', 'timeout', timeouts, (seconds) => `${seconds ?? DEFAULT_TIMEOUT_SECONDS} s`)}
  `;
}
