// The entry of embed.html. The prover starts while the page's own code is read and run.
import { prover } from '../prover.js';

prover.prepare();
void import('./frame-page.js').then(({ showFrame }) => showFrame());
