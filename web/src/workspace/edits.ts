// Every change that can be made to a workspace. Each gives a new one, or throws a Refusal.
import {
  type Exercise,
  FIRST_ORDER,
  inReadingOrder,
  isLocked,
  MOST_NODES,
  type Node,
  nodeOf,
  type Point,
  WHOLE_CALCULUS,
  type Workspace,
} from './workspace.js';

/** Its message tells the user why the change was not made. */
export class Refusal extends Error {}

/** What the parts of the view ask for. Edits in a row with the same `group` are undone as one. */
export interface Edit {
  apply: (workspace: Workspace) => Workspace;
  group?: string;
}

/** The new node is the last. */
export function addNode(workspace: Workspace, kind: Node['kind'], formula: string): Workspace {
  const { nodes, exercise } = workspace;
  if (exercise && kind === 'assumption') throw new Refusal('An exercise’s assumptions are fixed.');
  if (nodes.length >= MOST_NODES) throw new Refusal(`A workspace holds ${MOST_NODES} formulas.`);
  const id = Math.max(0, ...nodes.map((node) => node.id)) + 1;
  const label = freshLabel(nodes, kind === 'claim' ? 'c' : 'a');
  const node = { id, kind, label, formula, from: [], by: usualJustification(exercise) };
  return { ...workspace, nodes: [...nodes, node] };
}

export function freshLabel(nodes: Node[], prefix: string): string {
  const taken = new Set(nodes.map((node) => node.label));
  let number = 1;
  while (taken.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}

function usualJustification(exercise: Exercise | undefined): string {
  if (!exercise) return WHOLE_CALCULUS;
  return exercise.allowed.includes(FIRST_ORDER) ? FIRST_ORDER : (exercise.allowed[0] ?? '');
}

function changeNode(workspace: Workspace, id: number, fields: Partial<Node>): Workspace {
  const nodes = workspace.nodes.map((node) => (node.id === id ? { ...node, ...fields } : node));
  return { ...workspace, nodes };
}

function refuseIfLocked(workspace: Workspace, node: Node): void {
  if (isLocked(workspace, node)) throw new Refusal(`${node.label} is fixed by the exercise.`);
}

export function rewrite(
  workspace: Workspace,
  node: Node,
  fields: Partial<Pick<Node, 'label' | 'formula'>>,
): Workspace {
  refuseIfLocked(workspace, node);
  return changeNode(workspace, node.id, fields);
}

export function justify(workspace: Workspace, node: Node, by: string): Workspace {
  return changeNode(workspace, node.id, { by });
}

export function removeNode(workspace: Workspace, removed: Node): Workspace {
  refuseIfLocked(workspace, removed);
  const nodes = workspace.nodes
    .filter((node) => node.id !== removed.id)
    .map((node) => ({ ...node, from: node.from.filter((id) => id !== removed.id) }));
  return { ...workspace, nodes, goal: workspace.goal === removed.id ? undefined : workspace.goal };
}

export function addArrow(workspace: Workspace, premise: Node, claim: Node): Workspace {
  if (claim.kind === 'assumption') {
    throw new Refusal(`${claim.label} is an assumption, so it takes no premises.`);
  }
  if (premise.id === claim.id) throw new Refusal(`${claim.label} cannot be its own premise.`);
  if (claim.from.includes(premise.id)) return workspace;
  const changed = changeNode(workspace, claim.id, { from: [...claim.from, premise.id] });
  if (inReadingOrder(changed.nodes).length < changed.nodes.length) {
    throw new Refusal(
      `That would be circular: ${premise.label} already depends on ${claim.label}.`,
    );
  }
  return changed;
}

export function removeArrow(workspace: Workspace, premise: Node, claim: Node): Workspace {
  return changeNode(workspace, claim.id, { from: claim.from.filter((id) => id !== premise.id) });
}

/** Nodes that `corners` leaves out are laid out automatically. */
export function arrange(workspace: Workspace, corners: Map<number, Point>): Workspace {
  const nodes = workspace.nodes.map((node) => ({ ...node, at: corners.get(node.id) }));
  return { ...workspace, nodes };
}

/** The assumptions and the goal alone: the teacher's own solution is not in the link. */
export function toExercise(workspace: Workspace, goalId: number, exercise: Exercise): Workspace {
  const goal = nodeOf(workspace, goalId);
  if (!goal) throw new Refusal('An exercise needs a claim as its conclusion.');
  if (exercise.allowed.length === 0) throw new Refusal('Allow at least one justification.');
  return blankCopy({ ...workspace, goal: goal.id, exercise });
}

/** An exercise as it is set: its assumptions and its goal, and no one's work. */
export function blankCopy(workspace: Workspace): Workspace {
  const by = usualJustification(workspace.exercise);
  const nodes = [
    ...workspace.nodes.filter(({ kind }) => kind === 'assumption'),
    ...workspace.nodes.filter(({ id }) => id === workspace.goal),
  ].map((node, i) => ({ ...node, id: i + 1, from: [], by, at: undefined }));
  return { ...workspace, nodes, goal: nodes.length, student: undefined };
}
