// What a teacher sends out.
import { prover } from '../prover.js';
import type { PageState } from '../shared/state.js';
import { looksLikeSet, withoutWork } from './texts.js';

/** Without her own answers, and without the solutions of exercises whose feedback is off. */
export async function forStudents(state: PageState): Promise<PageState> {
  if (!looksLikeSet(state.text)) return { ...state, handIn: undefined };
  const set = withoutWork(state.text);
  const marks = await prover.mark(set, { exercise: 1 });
  const copy = marks.kind === 'exercises' ? marks.students_copy : undefined;
  return { ...state, text: copy ?? set, handIn: undefined };
}
