// The prover that everything in a page or a process shares. The build chooses how it is loaded.
import { connect } from '#connect';
import { Prover } from './prover.js';

export const prover = new Prover(connect);
