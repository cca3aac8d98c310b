// From the page's state to a file on the reader's disk.
import { download, fileName } from './download.js';
import { encodeLink } from './link.js';
import type { PageState } from './state.js';

/** Saves what is shown: a workspace as its link, a set with its answers, or else the text. */
export async function saveState(title: string, state: PageState, address: string): Promise<void> {
  if (state.view === 'workspace') {
    download(fileName(title, 'txt'), `${address}${await encodeLink(state)}\n`);
  } else if (state.handIn !== undefined) {
    download(fileName(title, 'txt'), state.handIn);
  } else {
    download(fileName(title, extensionFor(state.text)), state.text);
  }
}

/** Only the file's name depends on this guess: the prover tells the format from the content. */
function extensionFor(text: string): string {
  if (/^[ \t]*(fof|cnf|tff|qmf)\s*\(/m.test(text)) return 'p';
  return /^[ \t[]*\{/m.test(text) ? 'clj' : 'gn';
}
