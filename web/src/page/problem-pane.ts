// The left-hand page: the text, its errors and hints, and Prove.
import { css, html, LitElement, nothing } from 'lit';
import type { Fix } from '../../../wasm/src/types.js';
import { icon } from '../design/icons.js';
import { shared } from '../design/styles.js';
import '../editor/editor.js';
import type { Editor, Remark } from '../editor/editor.js';
import { course, exampleOf } from '../gallery/course.js';
import { define, emit, takeFiles } from '../shared/elements.js';
import type { Settings } from '../shared/state.js';
import { settingsForm, settingsSummary } from './settings.js';

const styles = css`
  .files {
    gap: 0;
    margin-bottom: 6px;
  }
  .files button {
    padding-inline: 8px;
  }
  .course {
    gap: 0;
    margin-left: auto;
    font-size: 15px;
  }
  .actions {
    margin-top: 10px;
  }
  @media (max-width: 480px) {
    .course span {
      display: none;
    }
  }
  .actions button.primary {
    min-width: 96px;
    min-height: 36px;
    font-size: 17px;
  }
  .shortcut {
    margin-left: 4px;
    font-size: 14px;
  }
  @media (pointer: coarse), (max-width: 420px) {
    .shortcut {
      display: none;
    }
  }
  .settings.toolbar {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    align-items: start;
    gap: 8px 14px;
    margin-top: 10px;
    padding: 8px 12px 12px;
    border-radius: var(--radius);
    background: var(--wash);
  }
  .settings[hidden] {
    display: none;
  }
  .settings select {
    width: 100%;
  }
  .settings p {
    margin: 3px 0 0;
  }
  .settings .about {
    grid-column: 1 / -1;
  }
  .settings label {
    display: block;
    font-size: 14px;
  }
  .remarks {
    max-height: 12em;
    margin: 10px 0 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  .remarks .note {
    margin: 0 0 4px;
    padding-block: 0.3em;
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }
  .remarks button.link {
    color: inherit;
    font-weight: 600;
    text-decoration: none;
  }
  .remarks button.fix {
    margin-left: 4px;
  }
  .remarks span {
    color: var(--ink);
  }
`;

/** Emits `text-change`, `settings-change`, `example`, `file`, `fix`, and `command` with a button's name. */
export class ProblemPane extends LitElement {
  static override styles = [shared, styles];
  static override properties = {
    text: { attribute: false },
    settings: { attribute: false },
    remarks: { attribute: false },
    listed: { attribute: false },
    givesWay: { attribute: false },
    isRead: { attribute: false },
    isSearching: { attribute: false },
    showsSettings: { state: true },
  };
  declare text: string;
  /** A set has none: each exercise has its own logic. */
  declare settings?: Settings;
  /** Those that are marked in the text, and those that are also listed below it. */
  declare remarks: Remark[];
  declare listed: Remark[];
  /** For the editor. */
  declare givesWay: boolean;
  /** Whether they are about the text as it now stands. */
  declare isRead: boolean;
  declare isSearching: boolean;
  declare private showsSettings?: boolean;

  get editor(): Editor | null {
    return this.renderRoot.querySelector('gnomon-editor');
  }

  private onFile(event: Event): void {
    const [file] = takeFiles(event);
    if (file) emit(this, 'file', file);
  }

  protected override render() {
    const command = (name: string) => () => emit(this, 'command', name);
    const { settings = {} } = this;
    const changed = settingsSummary(settings);
    return html`
      <div class="files toolbar">
        <button class="quiet" @click=${command('new')}>New</button>
        <button class="quiet" @click=${() => this.renderRoot.querySelector('input')?.click()}>
          Open
        </button>
        <button class="quiet" @click=${command('save')}>Save</button>
        <button class="quiet" @click=${command('drafts')}>Drafts</button>
        <input type="file" hidden @change=${this.onFile} />
        ${this.renderCourse()}
      </div>
      <gnomon-editor
        .text=${this.text}
        .remarks=${this.remarks}
        .givesWay=${this.givesWay}
        @text-change=${(event: CustomEvent<string>) => emit(this, 'text-change', event.detail)}
      ></gnomon-editor>
      <div class="actions toolbar">
        <button class="primary" aria-keyshortcuts="Control+Enter" @click=${command('prove')}>
          Prove
        </button>
        <button aria-disabled=${!this.isSearching} @click=${command('stop')}>Stop</button>
        <span class="shortcut muted"
          >${/Mac/.test(navigator.userAgent) ? '⌘ Enter' : 'Ctrl+Enter'}</span
        >
        <span class="spacer"></span>
        <button
          class="quiet"
          ?hidden=${!this.settings}
          aria-expanded=${!!this.showsSettings}
          @click=${() => (this.showsSettings = !this.showsSettings)}
        >
          Settings${changed && `: ${changed}`}
        </button>
      </div>
      <div class="settings toolbar" ?hidden=${!this.showsSettings || !this.settings}>
        ${settingsForm(settings, (chosen) => emit(this, 'settings-change', chosen))}
      </div>
      ${this.listed.length > 0 ? this.renderRemarks() : nothing}
    `;
  }

  private renderCourse() {
    const example = exampleOf(this.text);
    if (!example) return nothing;
    const position = course.indexOf(example);
    const chapter = course.filter((other) => other.chapter === example.chapter);
    const within = `, ${chapter.indexOf(example) + 1} of ${chapter.length}`;
    const turn = (name: string, shape: 'back' | 'forward', to = example) =>
      html`<button
        class="quiet"
        aria-label=${name}
        title="${name}: ${to.title}"
        aria-disabled=${to === example}
        @click=${() => to !== example && emit(this, 'example', to)}
      >
        ${icon(shape)}
      </button>`;
    return html`<div class="course toolbar">
      ${turn('Earlier example', 'back', course[position - 1])}
      <span class="muted">${example.chapter}${chapter.length > 1 ? within : ''}</span>
      ${turn('Later example', 'forward', course[position + 1])}
    </div>`;
  }

  private renderRemarks() {
    const fixButton = (fix: Fix) =>
      html`<button class="fix" ?disabled=${!this.isRead} @click=${() => emit(this, 'fix', fix)}>
        ${fix.title}
      </button>`;
    const entry = (remark: Remark) =>
      html`<li class="note ${remark.severity === 'error' ? 'bad' : 'warn'}">
        <button class="link" @click=${() => this.editor?.select(remark)}>
          ${remark.severity === 'error' ? 'Line' : 'Hint, line'} ${remark.line}:
        </button>
        <span>${remark.message}</span>
        ${remark.fix ? fixButton(remark.fix) : nothing}
      </li>`;
    return html`<ul class="remarks" aria-label="Errors and hints">
      ${this.listed.map(entry)}
    </ul>`;
  }
}

define('gnomon-problem-pane', ProblemPane);
