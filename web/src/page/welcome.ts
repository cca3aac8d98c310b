// What Gnomon is, and three ways in. It stays for as long as the text is one of those, or empty.
import { html, nothing } from 'lit';
import { course, exampleOf, WAYS_IN } from '../gallery/course.js';
import type { Example } from '../gallery/example.js';

export function welcome(text: string, open: (example: Example) => void) {
  const current = exampleOf(text);
  if (text.trim() && !WAYS_IN.some(({ title }) => title === current?.title)) return nothing;
  const buttons = WAYS_IN.map(({ name, title }) => {
    const example = course.find((other) => other.title === title);
    return html`<button
      aria-pressed=${example === current}
      @click=${() => example && open(example)}
    >
      ${name}
    </button>`;
  });
  return html`<section class="welcome toolbar" aria-label="Ways to begin">
    <p>Gnomon checks what follows from what, and shows you a proof or a counterexample.</p>
    <div class="toolbar">${buttons}</div>
  </section>`;
}
