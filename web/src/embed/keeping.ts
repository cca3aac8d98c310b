// Says how safe a student's work is in a frame or an element, beside a way to save and reopen it.
import { html, type TemplateResult } from 'lit';

export interface Keeping {
  isStored: boolean;
  save: () => void;
  open: (file: File) => void;
}

export function keepingBar({ isStored, save, open }: Keeping): TemplateResult {
  const choose = (event: Event) =>
    (event.target as HTMLElement).parentElement?.querySelector('input')?.click();
  const onFile = (event: Event) => {
    const input = event.target as HTMLInputElement;
    const [file] = input.files ?? [];
    if (file) open(file);
    input.value = '';
  };
  // Safari takes what a frame stores and later drops it, which no page can detect.
  const warning = isStored
    ? 'A browser may forget work that is kept here.'
    : 'This browser will not keep your work. Save it before you leave.';
  return html`<div class="keeping toolbar small">
    <span class="sentence ${isStored ? 'muted' : 'bad'}" role=${isStored ? 'note' : 'alert'}
      >${warning}</span
    >
    <button class="quiet" @click=${save}>Save my work</button>
    <button class="quiet" @click=${choose}>Open saved work</button>
    <input type="file" hidden @change=${onFile} />
  </div>`;
}
