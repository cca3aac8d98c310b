// Small pieces of English.
import { SYSTEMS } from '../../../wasm/src/types.js';

/** "K, D, T, S4 or S5" */
export const SYSTEM_CHOICES = `${SYSTEMS.slice(0, -1).join(', ')} or ${SYSTEMS.at(-1)}`;

/** "1 step", "5,000 steps" */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** "a, b and c". Past `most` names, the rest are counted. */
export function listed(names: string[], most = 12): string {
  const rest = names.length - most;
  const shown = rest > 1 ? [...names.slice(0, most), count(rest, 'other')] : names;
  return new Intl.ListFormat('en-GB').format(shown);
}

/** "12 Dec 2026, 14:02" */
export function dated(milliseconds: number): string {
  return new Date(milliseconds).toLocaleString('en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Without the characters that a terminal would obey, or that XML has no way to write. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
}
