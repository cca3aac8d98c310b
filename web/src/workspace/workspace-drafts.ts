// Finds the drafts that have work on a workspace exercise, as it is or as it was.
import type { EarlierWork } from '../marking/earlier-work.js';
import type { Drafts } from '../page/drafts.js';
import { isRecord } from '../shared/state.js';
import { blankCopy } from './edits.js';
import { withClaimsOf } from './origin.js';
import { isLocked, readWorkspace, UnreadableWorkspace, type Workspace } from './workspace.js';

/** The arrows and the claims that a student has added. */
export function piecesOf(workspace: Workspace): string[] {
  return workspace.nodes.flatMap((node) => [
    ...(isLocked(workspace, node) ? [] : [node.formula]),
    ...node.from.map((premise) => `${premise} ${node.formula}`),
  ]);
}

export const isUntouched = (workspace: Workspace): boolean =>
  workspace.student === undefined && piecesOf(workspace).length === 0;

const givensOf = (workspace: Workspace) =>
  workspace.nodes
    .filter((node) => isLocked(workspace, node))
    .map(({ kind, formula }) => `${kind} ${formula}`);

/** The newest first. Each value is `present` with that work in it. */
export function workOnExercise(present: Workspace, drafts: Drafts): EarlierWork<Workspace>[] {
  const givens = givensOf(present);
  return drafts.list().flatMap(({ state, saved }) => {
    const old = exerciseIn(state.workspace);
    if (!old || isUntouched(old)) return [];
    const own = givensOf(old);
    const changed = own.filter((given) => !givens.includes(given)).length;
    const isRevised = changed > 0 || own.length !== givens.length;
    const isOther = old.title !== present.title || changed > Math.max(1, own.length / 2);
    if (isRevised && isOther) return [];
    const { nodes, goal } = isRevised ? withClaimsOf(old, blankCopy(present)) : old;
    const student = old.student ?? '';
    const value = { ...present, nodes, goal, student };
    return { value, student, saved, isRevised, pieces: piecesOf(value) };
  });
}

/** Any other value than an exercise is left as it is. */
export function withoutStudentsWork(value: unknown): unknown {
  const exercise = exerciseIn(value);
  return exercise && !isUntouched(exercise) ? blankCopy(exercise) : value;
}

export function exerciseIn(value: unknown): Workspace | undefined {
  try {
    return isRecord(value) && value.exercise !== undefined ? readWorkspace(value) : undefined;
  } catch (error) {
    if (error instanceof UnreadableWorkspace) return undefined;
    throw error;
  }
}
