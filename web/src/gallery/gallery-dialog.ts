// The examples as the contents page of a course.
import { css, html, nothing } from 'lit';
import { Dialog } from '../page/dialog.js';
import { prose } from '../result/formula.js';
import { define, emit } from '../shared/elements.js';
import { course } from './course.js';
import type { Example } from './example.js';

const styles = css`
  dialog {
    width: min(1040px, 100vw - 24px);
  }
  section {
    display: grid;
    grid-template-columns: 170px minmax(0, 1fr);
    gap: 4px 20px;
    padding: 10px 0;
    border-top: 1px solid var(--rule);
  }
  nav.toolbar {
    gap: 2px 14px;
    padding-bottom: 12px;
    font-size: 15px;
  }
  h3 {
    display: flex;
    gap: 0.5em;
    padding-top: 7px;
    font-size: 1.05em;
  }
  h3 span {
    min-width: 1em;
    color: var(--muted);
    font-weight: 400;
    text-align: right;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr));
    gap: 2px 8px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
    padding: 8px 10px;
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--wash);
  }
  li:has([aria-current]) {
    background: var(--accent-wash);
  }
  li button.link {
    font-weight: 600;
    text-decoration: none;
  }
  li button::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  li p {
    margin: 2px 0 0;
    font-size: 15px;
    line-height: 1.35;
  }
  @media (max-width: 700px) {
    section {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;

/** Emits `example` with the one that was chosen. */
export class GalleryDialog extends Dialog {
  static override styles = [Dialog.styles, styles];
  protected readonly heading = 'Examples';
  current?: Example;

  private choose(example: Example): void {
    this.close();
    emit(this, 'example', example);
  }

  private turnTo(chapter: number): void {
    const section = this.renderRoot.querySelectorAll('section')[chapter];
    section?.scrollIntoView();
    section?.querySelector('button')?.focus();
  }

  protected renderBody() {
    const chapters = [...new Set(course.map(({ chapter }) => chapter))];
    const link = (name: string, position: number) =>
      html`<button class="link" @click=${() => this.turnTo(position)}>${name}</button>`;
    const sections = chapters.map(
      (name, position) =>
        html`<section>
          <h3><span>${position + 1}</span> ${name}</h3>
          <ul>
            ${course.filter(({ chapter }) => chapter === name).map((example) => this.renderEntry(example))}
          </ul>
        </section>`,
    );
    return html`<nav class="toolbar" aria-label="Chapters">${chapters.map(link)}</nav>
      ${sections}`;
  }

  private renderEntry(example: Example) {
    const isCurrent = example === this.current;
    return html`<li>
      <button
        class="link"
        aria-current=${isCurrent ? 'true' : nothing}
        ?data-first=${isCurrent}
        @click=${() => this.choose(example)}
      >
        ${example.title}
      </button>
      <p>${prose(example.lesson)} <em class="muted">${prose(example.suggestion)}</em></p>
    </li>`;
  }
}

define('gnomon-gallery', GalleryDialog);
