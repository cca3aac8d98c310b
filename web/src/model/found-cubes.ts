// The cubes that were decided after their results, for the page and the exports.
import type { Cube, Result } from '../../../wasm/src/types.js';
import type { Place } from '../shared/state.js';

export interface FoundCube {
  cube?: Cube;
  /** Why there is none yet, or why it has gaps. */
  notice?: string;
}

export const foundCubes = new WeakMap<Result, FoundCube>();

/** The cube if it is open, and the words that stand with it or in its place. */
export function shownCube(result: Result, place: Place): { cube?: Cube; words?: string } {
  const { cube, notice } = (place.cube && foundCubes.get(result)) || {};
  return { cube, words: [cube?.text, notice].join(' ').trim() || result.holds_in?.text };
}
