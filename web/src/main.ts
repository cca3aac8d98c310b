// The entry of index.html. The prover starts while the page's own code is read and run.
import { prover } from './prover.js';

prover.prepare();
void import('./page/start.js').then(({ showPlayground }) => showPlayground());
