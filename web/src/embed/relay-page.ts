// The hidden frame that runs the prover for an element on another site.
import { connect } from '#connect';
import { serveRelay } from '../../../wasm/src/connect/relay.js';

serveRelay(connect);
