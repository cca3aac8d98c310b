// The prover that everything on a page shares. The build chooses how it is loaded.
import { connect } from '#connect';
import { Prover } from '../../wasm/src/prover.js';

export const prover = new Prover(connect);
