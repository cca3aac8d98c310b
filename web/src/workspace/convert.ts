// Starts a workspace from a problem, or from a proof that the prover found.
import type { ProblemDescription, Proof, Result, Statement } from '../../../wasm/src/types.js';
import { freshLabel } from './edits.js';
import {
  emptyWorkspace,
  MOST_NODES,
  type Node,
  WHOLE_CALCULUS,
  type Workspace,
} from './workspace.js';

type Premise = Pick<Statement, 'label' | 'plain'>;
type Source = Pick<Result, 'name' | 'calculus' | 'system' | 'systems' | 'assumptions' | 'goal'>;

/** A workspace has no laws and no global axioms, so it would refute what they prove. */
export function fitsWorkspace({ errors, causal, assumptions }: ProblemDescription): boolean {
  return errors.length === 0 && !causal && !assumptions.some(({ global }) => global);
}

/** The assumptions and the goal, with no arrows yet. */
export function fromProblem(problem: ProblemDescription): Workspace {
  const nodes: Node[] = [];
  for (const assumption of problem.assumptions) addAssumption(nodes, assumption);
  // What a `find` asks for is not a claim.
  const goal = problem.kind === 'prove' ? problem.goal : undefined;
  return around(problem, nodes, goal && addClaim(nodes, goal.plain, [], 'conclusion'));
}

/** One claim for each item of the proof's argument. `proof` may be that of an answer. */
export function fromProof(result: Result, proof: Proof): Workspace {
  const used = new Set(proof.used);
  const all = premisesOf(result, used);
  const items = proof.argument ?? [];
  const isSmall = all.length + items.length < MOST_NODES;
  // In an argument about worlds, only the last item has a formula.
  const keepsItems = isSmall && items.every(({ plain }) => plain);
  const nodes: Node[] = [];
  const assumed = new Map(
    all
      .filter(({ label }) => isSmall || used.has(label))
      .map((assumption) => [assumption.label, addAssumption(nodes, assumption)]),
  );

  const claims: Node[] = [];
  for (const item of keepsItems ? items : items.slice(-1)) {
    const premises = keepsItems
      ? [...item.assumptions.map((label) => assumed.get(label)), ...item.uses.map((i) => claims[i])]
      : [...assumed.values()];
    claims.push(addClaim(nodes, item.plain, premises));
  }
  // The argument for a counterfactual ends with the plain conditional.
  if (result.goal && (claims.length === 0 || result.counterfactual)) {
    const premises = proof.used.map((label) => assumed.get(label));
    claims.push(addClaim(nodes, result.goal.plain, premises));
  }
  return around(result, nodes, claims.at(-1));
}

/** A workspace runs no laws, so what they brought about takes their place. */
function premisesOf({ assumptions = [], causation }: Result, used: Set<string>): Premise[] {
  if (!causation) return assumptions;
  const effects = causation.assumptions.map(({ label, formula }) => ({ label, plain: formula }));
  return [...assumptions, ...effects].filter(({ label }) => used.has(label));
}

function around(source: Source, nodes: Node[], goal: Node | undefined): Workspace {
  return { ...emptyWorkspace(source), title: source.name, nodes, ...(goal && { goal: goal.id }) };
}

function add(nodes: Node[], fields: Omit<Node, 'id' | 'by'>): Node {
  const node = { id: nodes.length + 1, ...fields, by: WHOLE_CALCULUS };
  nodes.push(node);
  return node;
}

function addAssumption(nodes: Node[], { label, plain }: Premise): Node {
  return add(nodes, { kind: 'assumption', label, formula: plain, from: [] });
}

function addClaim(
  nodes: Node[],
  formula: string,
  premises: (Node | undefined)[],
  label = freshLabel(nodes, 'c'),
): Node {
  const from = [...new Set(premises.flatMap((premise) => premise?.id ?? []))];
  return add(nodes, { kind: 'claim', label, formula, from });
}
