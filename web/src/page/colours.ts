// Light or dark. The page follows the system until the reader chooses otherwise.
import { readStored, writeStored } from '../shared/storage.js';

type Scheme = 'light' | 'dark';

const KEY = 'theme';

const systemScheme = (): Scheme =>
  matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

function apply(host: HTMLElement, scheme: Scheme | undefined): void {
  host.setAttribute('theme', scheme ?? '');
  document.documentElement.setAttribute('theme', scheme ?? '');
}

export function restoreColours(host: HTMLElement): void {
  const stored = readStored(KEY);
  if (stored === 'light' || stored === 'dark') apply(host, stored);
}

export function switchColours(host: HTMLElement): void {
  const next = (host.getAttribute('theme') || systemScheme()) === 'dark' ? 'light' : 'dark';
  const chosen = next === systemScheme() ? undefined : next;
  apply(host, chosen);
  writeStored(KEY, chosen);
}
