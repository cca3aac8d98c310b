// The entry of embed.html.
import { showFrame } from './frame-page.js';

showFrame();
