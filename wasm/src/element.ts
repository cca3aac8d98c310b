// The types of "gnomon-prover/element", and what stands for it under Node, where a server that
// renders pages may import it. In a browser it is web/src/embed/element.ts.
import type { Identity, Systems } from './protocol.js';
import type { Calculus, Domains, Result } from './types.js';

export interface GnomonProblemElement extends HTMLElement {
  calculus?: Calculus;
  system?: Systems;
  domains?: Domains;
  identity?: Identity;
  /** In seconds. */
  timeout?: number;
  theme?: 'light' | 'dark';
  /** The address of a playground's index.html, for "Open in playground". */
  playground?: string;
  /** Waits for the reader to press Prove. */
  manual?: boolean;
  /** Keeps the text in view, and gives exercises nothing to hand in. */
  lesson?: boolean;
}

declare global {
  interface HTMLElementTagNameMap {
    'gnomon-problem': GnomonProblemElement;
  }
  interface GlobalEventHandlersEventMap {
    'gnomon-results': CustomEvent<Result[]>;
  }
}
