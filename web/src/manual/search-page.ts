// The script of the search page. The query is kept in the fragment, where Back and a reload find
// it and no server sees it.
import { once } from '../../../wasm/src/connect/once.js';
import { count } from '../shared/words.js';
import { type Found, Search, type Section } from './search.js';
import { snippet } from './snippet.js';

const MOST_RESULTS = 20;

const input = document.querySelector('#query') as HTMLInputElement;
const status = document.querySelector('#count') as HTMLElement;
const list = document.querySelector('#results') as HTMLElement;

const load = once(async () => {
  const response = await fetch('sections.json');
  return new Search((await response.json()) as Section[]);
});

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, ...content: (Node | string)[]) {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

function resultItem({ section, terms }: Found): HTMLElement {
  const { address, page, heading, text } = section;
  const link = element('a', heading === page ? page : `${page} › ${heading}`);
  link.href = address;
  const pieces = snippet(text, terms).map((piece) =>
    piece.isMatch ? element('mark', piece.text) : piece.text,
  );
  return element('li', link, element('p', ...pieces));
}

function summary(query: string, found: number): string {
  if (!query) return 'Type a word, or a sign such as □ or ->.';
  if (found === 0) return `Nothing was found for “${query}”.`;
  return found > MOST_RESULTS
    ? `The best ${MOST_RESULTS} of ${found} results.`
    : `${count(found, 'result')}.`;
}

async function showResults(): Promise<void> {
  const search = await load().catch(() => undefined);
  if (!search) {
    status.textContent = 'The manual’s text could not be loaded. Press Enter to try again.';
    return;
  }
  const query = input.value.trim();
  const found = search.find(query);
  status.textContent = summary(query, found.length);
  list.replaceChildren(...found.slice(0, MOST_RESULTS).map(resultItem));
}

function readAddress(): void {
  const query = new URLSearchParams(location.hash.slice(1)).get('q');
  if (query !== null) input.value = query;
  void showResults();
}

/** The arrow keys go from the box through the results, and back. */
function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || event.isComposing) return;
  const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')];
  stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
  event.preventDefault();
}

input.addEventListener('input', () => {
  void showResults();
  history.replaceState(null, '', `#${new URLSearchParams({ q: input.value })}`);
});
input.form?.addEventListener('submit', (event) => {
  event.preventDefault();
  void showResults().then(() => list.querySelector('a')?.focus());
});
input.addEventListener('keydown', moveFocus);
list.addEventListener('keydown', moveFocus);
addEventListener('hashchange', readAddress);

status.textContent = 'Loading…';
readAddress();
// On the way back from a result, a phone's keyboard would cover the others.
if (!input.value) input.focus();
