// The parts that both the playground and an embedded problem load on demand.
import { OnDemand } from './on-demand.js';

export const exercises = new OnDemand('The exercises', () => import('../marking/set-view.js'));

export const ethics = new OnDemand('The view of dilemmas and timelines', () =>
  Promise.all([import('../ethics/dilemma-view.js'), import('../ethics/causation-view.js')]),
);
