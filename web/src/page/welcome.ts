// What Gnomon is, and three ways in. It is there if the text was one of those, or empty, when it was
// opened. If typing took it away, the editor would jump.
import { html, nothing } from 'lit';
import { course, exampleOf, WAYS_IN } from '../gallery/course.js';
import type { Example } from '../gallery/example.js';

export function welcome(textAsOpened: string, text: string, open: (example: Example) => void) {
  const opened = exampleOf(textAsOpened);
  if (textAsOpened.trim() && !WAYS_IN.some(({ title }) => title === opened?.title)) return nothing;
  const current = exampleOf(text);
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
