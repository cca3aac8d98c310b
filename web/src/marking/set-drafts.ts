// Finds the drafts that have work on a set, as it is or as it was.
import type { Drafts } from '../page/drafts.js';
import { prover } from '../prover.js';
import type { EarlierWork } from './earlier-work.js';
import { answerRows, hasWork, studentIn, withoutWork } from './texts.js';

/** The newest first. Each value is a hand-in. */
export async function workOnSet(set: string, drafts: Drafts): Promise<EarlierWork<string>[]> {
  const likeness = new Map<string, string | undefined>([[set.trimEnd(), 'same']]);
  const found: EarlierWork<string>[] = [];
  for (const { state, saved } of drafts.list()) {
    const value = state.handIn ?? state.text;
    if (!hasWork(value)) continue;
    const source = withoutWork(value).trimEnd();
    if (!likeness.has(source)) likeness.set(source, await likenessOf(source, set));
    if (likeness.get(source) === 'other') continue;
    const isRevised = likeness.get(source) === 'revised';
    found.push({ value, saved, isRevised, student: studentIn(value), pieces: answerRows(value) });
  }
  return found;
}

async function likenessOf(copy: string, set: string): Promise<string | undefined> {
  const marks = await prover.mark(copy, { exercises: set, exercise: 1 });
  return marks.kind === 'exercises' ? marks.copy : 'other';
}
