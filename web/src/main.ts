// The entry of index.html.
import { playground } from '#connect';
import { loadFonts } from './design/fonts.js';
import { startOffline } from './offline/register.js';
import { Playground } from './page/playground.js';

loadFonts();
document.body.replaceChildren(new Playground());
startOffline(playground);
