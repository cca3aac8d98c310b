// The page inside an embedding <iframe>: one card, as tall as the frame.
import { playground } from '#connect';
import { loadFonts } from '../design/fonts.js';
import { stateInLink } from '../shared/opening.js';
import { messageOf } from '../shared/words.js';
import { Card } from './card.js';

const options = new URLSearchParams(location.search);

async function openLink(card: Card): Promise<void> {
  const { hash } = location;
  try {
    const state = await stateInLink(hash);
    if (hash !== location.hash) return;
    if (!state) throw new RangeError('The address of this frame holds no problem.');
    if (state.view === 'workspace') await import('../workspace/workspace-view.js');
    card.original = state;
    if (!options.has('manual')) await card.prove();
  } catch (error) {
    card.original = undefined;
    card.fault = messageOf(error);
    card.retry = error instanceof RangeError ? undefined : () => openLink(card);
  }
}

/** The height is no secret, so any host may hear it. `subject` is the name that Canvas knows. */
function reportHeight(event: Event): void {
  const height = (event as CustomEvent<number>).detail;
  parent.postMessage({ type: 'gnomon:height', subject: 'lti.frameResize', height }, '*');
}

export function showFrame(): void {
  const card = new Card();
  loadFonts();
  card.setAttribute('theme', options.get('theme') ?? '');
  card.playground = playground ?? location.href.replace(/[?#].*/s, '');
  card.style.cssText = 'position: fixed; inset: 0';
  card.addEventListener('height', reportHeight);
  document.body.replaceChildren(card);
  addEventListener('hashchange', () => void openLink(card));
  void openLink(card);
}
