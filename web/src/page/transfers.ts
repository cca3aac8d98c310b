// What comes into the page and what leaves it: files, drafts, links, embeds and a class's hand-ins.
import { html, type LitElement, type TemplateResult } from 'lit';
import '../embed/embed-dialog.js';
import type { EmbedDialog } from '../embed/embed-dialog.js';
import type { ClassDialog, OpenExercises } from '../marking/class-dialog.js';
import { looksLikeSet, titleOfSet, withoutWork } from '../marking/texts.js';
import { withDetail } from '../shared/elements.js';
import { encodeLink, pageAddress } from '../shared/link.js';
import { isZip, stateInFile, upToDate } from '../shared/opening.js';
import { saveState } from '../shared/saving.js';
import type { PageState } from '../shared/state.js';
import { exerciseIn, withoutStudentsWork } from '../workspace/workspace-drafts.js';
import type { Dialog } from './dialog.js';
import './drafts-dialog.js';
import type { ChosenDraft } from './drafts-dialog.js';
import type { Draft } from './drafts.js';
import type { Session } from './session.js';
import './share-dialog.js';
import type { ShareDialog } from './share-dialog.js';

export interface TransferHost extends LitElement {
  open(state: PageState, draft?: Draft): void;
  /** Shows whatever goes wrong. */
  attempt(action: () => Promise<unknown>): void;
}

export class Transfers {
  constructor(
    private readonly host: TransferHost,
    private readonly session: Session,
  ) {
    addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
    addEventListener('drop', (event) => this.onDrop(event));
  }

  openFile(file: File): void {
    this.host.attempt(async () => this.host.open(await stateInFile(file)));
  }

  save(name: string, { withAnswers }: { withAnswers: boolean }): void {
    const { state } = this.session;
    const isSet = looksLikeSet(state.text);
    const handIn = isSet && withAnswers ? state.handIn : undefined;
    void saveState(isSet ? titleOfSet(state.text) : name, { ...state, handIn }, pageAddress());
  }

  showDrafts(): void {
    this.session.saveNow();
    void this.find<Dialog>('drafts')?.show();
  }

  share(state = this.session.state): void {
    this.host.attempt(async () => this.find<ShareDialog>('share')?.share(state));
  }

  embed(state = this.session.state): void {
    const workspace = withoutStudentsWork(state.workspace);
    this.host.attempt(async () =>
      this.find<EmbedDialog>('embed-dialog')?.open({ ...state, workspace }),
    );
  }

  markClass(files: File[] = []): void {
    this.host.attempt(async () => {
      await import('../marking/class-dialog.js');
      await this.find<ClassDialog>('class')?.open(await exercisesIn(this.session.state), files);
    });
  }

  renderDialogs(): TemplateResult {
    const openDraft = ({ state, draft }: ChosenDraft) =>
      this.host.attempt(async () => this.host.open(await upToDate(state), draft));
    return html`
      <gnomon-drafts .drafts=${this.session.drafts} @draft=${withDetail(openDraft)}></gnomon-drafts>
      <gnomon-share
        @embed-request=${withDetail((state: PageState) => this.embed(state))}
      ></gnomon-share>
      <gnomon-embed-dialog></gnomon-embed-dialog>
      <gnomon-class></gnomon-class>
    `;
  }

  private find<Found extends Element>(name: string): Found | null {
    return this.host.renderRoot.querySelector<Found>(`gnomon-${name}`);
  }

  /** Several files, or a zip, are a class to mark. */
  private onDrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    const [file] = files;
    if (!file) return;
    event.preventDefault();
    const isMarking = this.find('class')?.shadowRoot?.querySelector('dialog[open]');
    if (isMarking || files.length > 1 || isZip(file.name)) this.markClass(files);
    else this.openFile(file);
  }
}

async function exercisesIn(state: PageState): Promise<OpenExercises | undefined> {
  const { text, view, workspace } = state;
  if (view !== 'workspace') {
    return looksLikeSet(text) ? { title: titleOfSet(text), text: withoutWork(text) } : undefined;
  }
  const exercise = exerciseIn(workspace);
  return exercise && { title: exercise.title || 'Workspace', text: await encodeLink(state) };
}

const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files');
