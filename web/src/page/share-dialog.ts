// A link to a state of the page.
import { css, html, nothing } from 'lit';
import '../course/downloads.js';
import '../marking/cautions.js';
import { forStudents } from '../marking/students-copy.js';
import { looksLikeSet } from '../marking/texts.js';
import { copyText } from '../shared/download.js';
import { define, emit } from '../shared/elements.js';
import { encodeLink, isServedLocally, LARGEST_TEXT_BYTES, pageAddress } from '../shared/link.js';
import type { PageState } from '../shared/state.js';
import { exerciseIn, isUntouched, withoutStudentsWork } from '../workspace/workspace-drafts.js';
import { Dialog } from './dialog.js';

/** Mail and chat programs may cut a longer link. */
const LONGEST_SAFE_LINK = 2000;
/** Chromium opens no longer address. */
const LONGEST_LINK = 2 * 2 ** 20;

const styles = css`
  input {
    flex: 1 1 14em;
    min-width: 0;
    font: 13px var(--mono);
  }
  p {
    font-size: 0.92em;
  }
  .outcome {
    min-height: 1.45em;
  }
`;

/** Emits `embed-request` with the state. */
export class ShareDialog extends Dialog {
  static override styles = [Dialog.styles, styles];
  protected readonly heading = 'Share';

  /** As the teacher has it, and as it is sent. */
  private own?: PageState;
  private shared?: PageState;
  private link?: string;
  private outcome = '';

  async share(own: PageState): Promise<void> {
    const state = await forStudents(own);
    this.own = own;
    // A teacher's own workspace may hold the solution, so it goes along only when it is shown.
    this.shared = state.view === 'workspace' ? state : { ...state, workspace: undefined };
    const link = pageAddress() + (await encodeLink(this.shared));
    const unpacked = new Blob([JSON.stringify(this.shared)]).size;
    this.link = link.length > LONGEST_LINK || unpacked > LARGEST_TEXT_BYTES ? undefined : link;
    this.outcome = '';
    this.requestUpdate();
    await this.show();
    await this.copy();
  }

  private async copy(): Promise<void> {
    if (!this.link) return;
    this.renderRoot.querySelector('input')?.select();
    const isCopied = await copyText(this.link);
    this.outcome = isCopied ? 'The link is copied.' : 'It is selected: copy it with Ctrl+C or ⌘C.';
    this.requestUpdate();
  }

  private embed(): void {
    this.close();
    emit(this, 'embed-request', this.own);
  }

  private renderBlankChoice() {
    const { shared } = this;
    const workspace = withoutStudentsWork(shared?.workspace);
    if (!shared || workspace === shared.workspace) return nothing;
    const leaveOut = () => this.share({ ...shared, workspace });
    return html`<p><button class="link" @click=${leaveOut}>Share the exercise alone</button></p>`;
  }

  protected renderBody() {
    const { link } = this;
    if (!link) return html`<p>This is too large for a link. Save it, and send the file.</p>`;
    return html`
      <gnomon-cautions .state=${this.own}></gnomon-cautions>
      <p>The link itself holds ${contentOf(this.shared)} Nothing is sent to a server.</p>
      ${this.renderBlankChoice()}
      <div class="toolbar">
        <input readonly data-first aria-label="Link" .value=${link} />
        <button class="primary" @click=${this.copy}>Copy</button>
      </div>
      <p class="outcome good" aria-live="polite">${this.outcome}</p>
      ${
        link.length > LONGEST_SAFE_LINK
          ? html`<p class="note warn">
              Some programs cut a link this long. A saved file is safer.
            </p>`
          : nothing
      }
      ${
        isServedLocally()
          ? html`<p class="note warn">
              This link points to your own computer. For other people, make it from a published
              copy.
            </p>`
          : nothing
      }
      <gnomon-set-downloads .state=${this.shared}></gnomon-set-downloads>
      <p><button class="link" @click=${this.embed}>Put it in a course page instead</button></p>
    `;
  }
}

function contentOf({ text = '', view, workspace }: Partial<PageState> = {}): string {
  if (view !== 'workspace') {
    return looksLikeSet(text)
      ? 'the exercises, without your name or your answers. To send those, use Hand in.'
      : 'the text, the time limit and the step that you are on.';
  }
  const exercise = exerciseIn(workspace);
  if (!exercise) return 'the workspace with all its steps, and the text of the problem.';
  return isUntouched(exercise)
    ? 'the exercise, with no steps.'
    : 'the exercise, with your name and your steps.';
}

define('gnomon-share', ShareDialog);
