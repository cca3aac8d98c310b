// A workspace stays as it is when the problem's text changes, so it remembers which problem it is of.
import type { ProblemDescription } from '../../../wasm/src/types.js';
import { isRecord } from '../shared/state.js';
import { fitsWorkspace, fromProblem } from './convert.js';
import { freshLabel } from './edits.js';
import { type Node, readWorkspace, UnreadableWorkspace, type Workspace } from './workspace.js';

/** Comments, labels and layout do not change it. */
function fingerprint({ calculus, system, systems, assumptions, goal }: ProblemDescription): string {
  const text = [
    calculus,
    systems ?? system,
    ...assumptions.map(({ plain }) => plain),
    goal?.plain,
  ].join('\n');
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) >>> 0;
  return hash.toString(36);
}

export function withOrigin(
  workspace: Workspace,
  problem: ProblemDescription | undefined,
): Workspace {
  return problem ? { ...workspace, origin: fingerprint(problem) } : workspace;
}

export function isOfEarlierProblem(value: unknown, problem: ProblemDescription): boolean {
  if (!isRecord(value) || value.exercise !== undefined || !fitsWorkspace(problem)) return false;
  try {
    const { origin, nodes } = readWorkspace(value);
    if (origin !== undefined) return origin !== fingerprint(problem);
    // The first release kept no origin.
    const formulas = new Set(nodes.map(({ formula }) => formula));
    return fromProblem(problem).nodes.some(({ formula }) => !formulas.has(formula));
  } catch (error) {
    if (error instanceof UnreadableWorkspace) return false;
    throw error;
  }
}

export function refreshed(value: unknown, problem: ProblemDescription): Workspace {
  return withClaimsOf(readWorkspace(value), withOrigin(fromProblem(problem), problem));
}

/** The fresh assumptions and goal, with the old claims. An arrow stays if both its ends do. */
export function withClaimsOf(old: Workspace, fresh: Workspace): Workspace {
  const nodes = [...fresh.nodes];
  const successors = new Map<number, Node>();
  for (const node of old.nodes) {
    const alike = fresh.nodes.filter(({ kind }) => kind === node.kind);
    const same =
      node.kind === 'assumption'
        ? (alike.find(({ formula }) => formula === node.formula) ??
          alike.find(({ label }) => label === node.label))
        : alike.find(({ formula }) => node.id === old.goal && formula === node.formula);
    if (same) {
      successors.set(node.id, same);
    } else if (node.kind === 'claim') {
      const isTaken = nodes.some(({ label }) => label === node.label);
      const label = isTaken ? freshLabel([...nodes, ...old.nodes], 'c') : node.label;
      const kept = { ...node, id: nodes.length + 1, label, at: undefined };
      nodes.push(kept);
      successors.set(node.id, kept);
    }
  }
  for (const node of old.nodes) {
    const successor = successors.get(node.id);
    if (successor?.kind !== 'claim') continue;
    successor.by = node.by;
    successor.from = [...new Set(node.from.flatMap((id) => successors.get(id)?.id ?? []))];
  }
  return { ...fresh, nodes };
}
