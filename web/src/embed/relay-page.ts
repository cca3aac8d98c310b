// The hidden frame that runs the prover for an element on another site.
import { connectDirectly } from '../../../wasm/src/connect/hosted.js';
import { serveRelay } from '../../../wasm/src/connect/relay.js';

serveRelay(connectDirectly);
