// <gnomon-problem>, for any page: docs/teaching.md describes it.
//
// The card inside holds all the styles, since a page's own rules can reach this outer element.
import { playground } from '#connect';
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import type { Result } from '../../../wasm/src/types.js';
import { loadFonts } from '../design/fonts.js';
import { prover } from '../prover.js';
import { define } from '../shared/elements.js';
import { LOGIC_SETTINGS, type PageState, stateFrom } from '../shared/state.js';
import './card.js';
import type { Card } from './card.js';
import { problemText, swallowedTag } from './content.js';

const SETTINGS = [...LOGIC_SETTINGS, 'timeout'] as const;

class Problem extends LitElement {
  static override styles = css`
    :host {
      display: block;
      margin-block: 16px;
    }
    :host([hidden]) {
      display: none;
    }
  `;
  static override properties = {
    calculus: {},
    system: {},
    domains: {},
    identity: {},
    timeout: { type: Number },
    theme: {},
    playground: {},
    manual: { type: Boolean },
    lesson: { type: Boolean },
    text: { state: true },
  };
  declare calculus?: string;
  declare system?: string;
  declare domains?: string;
  declare identity?: string;
  declare timeout?: number;
  declare theme?: string;
  declare playground?: string;
  declare manual?: boolean;
  declare lesson?: boolean;
  declare private text?: string;

  private state?: PageState;
  private fault?: string;
  private readonly sight = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) this.start();
  });
  private readonly changes = new MutationObserver(() => this.readContent());

  override connectedCallback(): void {
    super.connectedCallback();
    this.changes.observe(this, { childList: true, characterData: true, subtree: true });
    this.readContent();
    this.sight.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.changes.disconnect();
    this.sight.disconnect();
  }

  private readContent(): void {
    this.text = problemText(this);
  }

  private start(): void {
    this.sight.disconnect();
    if (!this.manual && this.text) void this.renderRoot.querySelector<Card>('gnomon-card')?.prove();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('text') && !SETTINGS.some((name) => changed.has(name))) return;
    const given = SETTINGS.filter((name) => this.hasAttribute(name) || this[name]);
    const settings = Object.fromEntries(given.map((name) => [name, this[name]]));
    const state = stateFrom({ text: this.text, settings });
    const invalid = given.find((name) => state?.settings[name] === undefined);
    const tag = swallowedTag(this);
    this.fault =
      (invalid &&
        `This problem’s ${invalid} attribute cannot be “${this.getAttribute(invalid)}”.`) ??
      (tag && `The page took “<${tag}” for a tag. Put a space after the “<”, or write it as &lt;.`);
    this.state = this.fault ? undefined : state;
    this.sight.observe(this);
  }

  private announce({ detail }: CustomEvent<Result[]>): void {
    this.dispatchEvent(new CustomEvent('gnomon-results', { detail, bubbles: true }));
  }

  protected override render() {
    return html`<gnomon-card
      theme=${this.theme ?? nothing}
      .original=${this.state}
      .fault=${this.fault}
      .isLesson=${this.lesson}
      .playground=${this.playground ?? playground}
      @results=${this.announce}
    ></gnomon-card>`;
  }
}

// A page's problems are independent, so a slow one must not hold up the rest.
prover.allowOvertaking();
if (!customElements.get('gnomon-problem')) loadFonts();
define('gnomon-problem', Problem);
