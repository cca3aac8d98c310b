import type { ExerciseMarks } from '../../../wasm/src/types.js';

export const pointsOf = (exercises: ExerciseMarks[]): number =>
  exercises.reduce((sum, { points = 1 }) => sum + points, 0);
