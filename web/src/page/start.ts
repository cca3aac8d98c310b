import { playground } from '#connect';
import { loadFonts } from '../design/fonts.js';
import { startOffline } from '../offline/register.js';
import { Playground } from './playground.js';

export function showPlayground(): void {
  loadFonts();
  document.body.replaceChildren(new Playground());
  startOffline(playground);
}
