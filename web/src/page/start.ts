import { playground } from '#connect';
import { loadFonts } from '../design/fonts.js';
import { startOffline } from '../offline/register.js';
import { Playground } from './playground.js';

export function showPlayground(): void {
  loadFonts();
  const page = new Playground();
  // The first proof should not share the connection with copying the whole site.
  page.addEventListener('settled', () => startOffline(playground), { once: true });
  document.body.replaceChildren(page);
}
