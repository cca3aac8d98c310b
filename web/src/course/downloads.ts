// A set as files to send out: for a course system, or as text.
import { html, LitElement, nothing } from 'lit';
import { shared } from '../design/styles.js';
import { looksLikeSet, titleOfSet } from '../marking/texts.js';
import { download, fileName } from '../shared/download.js';
import { define } from '../shared/elements.js';
import type { PageState } from '../shared/state.js';
import { messageOf } from '../shared/words.js';

export class SetDownloads extends LitElement {
  static override styles = shared;
  static override properties = { state: { attribute: false }, outcome: { state: true } };
  /** With the students' copy. */
  declare state?: PageState;
  declare private outcome?: string;

  private async pack(set: string): Promise<void> {
    this.outcome = 'Packing…';
    try {
      const { coursePackage } = await import('./package.js');
      download(fileName(titleOfSet(set), 'zip'), await coursePackage(set), 'application/zip');
      this.outcome = 'Import the zip as a SCORM package. Do not unpack it.';
    } catch (error) {
      this.outcome = messageOf(error);
    }
  }

  protected override render() {
    const { text = '', view } = this.state ?? {};
    if (view === 'workspace' || !looksLikeSet(text)) return nothing;
    const save = () => download(fileName(`${titleOfSet(text)} for students`, 'gn'), text);
    return html`<p class="toolbar">
        <button @click=${() => this.pack(text)}>Download for a course system</button>
        <button @click=${save}>Save the students’ copy</button>
      </p>
      <p class="small" aria-live="polite">${this.outcome}</p>
      <p class="small muted">
        Whatever the feedback, a student can ask Gnomon’s prover for any proof, table or
        countermodel.
      </p>`;
  }
}

define('gnomon-set-downloads', SetDownloads);
