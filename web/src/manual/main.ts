// The script of the manual's pages, which are whole without it. gnomon-problem.js brings the problems to life.
import { startOffline } from '../offline/register.js';
import { restoreColours } from '../page/colours.js';

for (const host of document.querySelectorAll<HTMLElement>('html, gnomon-problem')) {
  restoreColours(host);
}
startOffline(document.querySelector<HTMLAnchorElement>('#playground')?.href);
