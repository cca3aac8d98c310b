// The entry of index.html.
import { showPlayground } from './page/start.js';

showPlayground();
