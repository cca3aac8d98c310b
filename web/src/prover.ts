// The page's way to the prover.
export { prover } from '../../wasm/src/shared.js';
