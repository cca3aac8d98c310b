// A workspace as it is stored in links and drafts: formulas, and arrows from premises to claims.
// Verdicts are never stored, so a link cannot say that a wrong step is verified.
import type { Calculus, ModalSystem } from '../../../wasm/src/types.js';
import { isSystemList } from '../shared/logics.js';
import { CALCULI, isRecord, SYSTEMS } from '../shared/state.js';

export const WHOLE_CALCULUS = 'calculus';
export const FIRST_ORDER = 'first-order';
export const MOST_NODES = 2000;
export const FARTHEST = 100_000;

export interface Point {
  x: number;
  y: number;
}

export interface Node {
  id: number;
  kind: 'assumption' | 'claim';
  label: string;
  /** As it was typed. */
  formula: string;
  /** The ids of a claim's premises. */
  from: number[];
  /** The id of a claim's justification. */
  by: string;
  /** Its top left corner, once the user has moved anything. */
  at?: Point;
}

export interface Exercise {
  instructions: string;
  /** The ids of the justifications that may be used. */
  allowed: string[];
}

export interface Logic {
  calculus: Calculus;
  system: ModalSystem;
  /** All that follows "system:", if some box or attitude has a system of its own. */
  systems?: string;
}

export function logicOf({ calculus, system, systems }: Logic): Logic {
  return { calculus, system, systems };
}

export interface Workspace extends Logic {
  format: 1;
  title: string;
  nodes: Node[];
  /** The id of the claim to be reached. */
  goal?: number;
  /** In an exercise the assumptions, the goal and the logic are locked. */
  exercise?: Exercise;
  /** Who is doing the exercise. */
  student?: string;
  /** A fingerprint of the problem that it was made from. */
  origin?: string;
}

/** Its message is written for the person who opened the workspace. */
export class UnreadableWorkspace extends Error {}

/** As in the page's settings, `system` may be a whole list. */
export function emptyWorkspace(logic: {
  calculus?: Calculus;
  system?: string;
  systems?: string;
}): Workspace {
  const named = SYSTEMS.find((name) => name === logic.system);
  const systems = logic.systems ?? (named ? undefined : logic.system);
  const { calculus = 'dcec' } = logic;
  return {
    format: 1,
    title: '',
    calculus,
    system: named ?? 'K',
    ...(systems && { systems }),
    nodes: [],
  };
}

export function nodeOf(workspace: Workspace, id: number | undefined): Node | undefined {
  return workspace.nodes.find((node) => node.id === id);
}

export function isLocked(workspace: Workspace, node: Node): boolean {
  return !!workspace.exercise && (node.kind === 'assumption' || node.id === workspace.goal);
}

/** Premises before the claims that they support. Nodes on or below a cycle are left out. */
export function inReadingOrder(nodes: Node[]): Node[] {
  const placed = new Map<number, Node>();
  let waiting = [...nodes].sort((a, b) => Number(a.kind === 'claim') - Number(b.kind === 'claim'));
  for (let before = -1; placed.size > before;) {
    before = placed.size;
    for (const node of waiting) {
      if (node.from.every((id) => placed.has(id))) placed.set(node.id, node);
    }
    waiting = waiting.filter((node) => !placed.has(node.id));
  }
  return [...placed.values()];
}

/** Reads JSON that anyone may have written. Throws UnreadableWorkspace. */
export function readWorkspace(value: unknown): Workspace {
  need(isRecord(value) && typeof value.format === 'number');
  need(value.format <= 1, 'was made by a newer Gnomon. Reload the page to update it');
  const calculus = CALCULI.find((name) => name === value.calculus);
  const system = SYSTEMS.find((name) => name === value.system);
  need(calculus && system && Array.isArray(value.nodes));
  need(value.nodes.length <= MOST_NODES, `has more than ${MOST_NODES} formulas`);

  const nodes = value.nodes.map(readNode);
  need(inReadingOrder(nodes).length === nodes.length);
  const goal = nodes.find((node) => node.id === value.goal && node.kind === 'claim');
  need(goal ?? value.exercise === undefined);
  return {
    format: 1,
    title: typeof value.title === 'string' ? value.title : '',
    calculus,
    system,
    ...(isSystemList(value.systems) && { systems: value.systems }),
    nodes,
    ...(goal && { goal: goal.id }),
    ...(value.exercise !== undefined && { exercise: readExercise(value.exercise) }),
    ...(isText(value.student) && { student: value.student }),
    ...(isText(value.origin) && { origin: value.origin }),
  };
}

function readNode(value: unknown): Node {
  need(isRecord(value));
  const { id, kind, label, formula, from, by, at } = value;
  need(isId(id) && (kind === 'assumption' || kind === 'claim'));
  need(isText(label) && isText(formula) && isText(by));
  need(Array.isArray(from) && from.every(isId) && (kind === 'claim' || from.length === 0));
  const node: Node = { id, kind, label, formula, from: [...new Set(from)], by };
  const placed = isRecord(at) && isCoordinate(at.x) && isCoordinate(at.y) && { x: at.x, y: at.y };
  return placed ? { ...node, at: placed } : node;
}

function readExercise(value: unknown): Exercise {
  need(isRecord(value));
  const { instructions, allowed } = value;
  need(isText(instructions) && Array.isArray(allowed) && allowed.every(isText));
  return { instructions, allowed };
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isId = (value: unknown): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value > 0 && value < 2 ** 31;
const isCoordinate = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= FARTHEST;

function need(
  condition: unknown,
  otherwise = 'is damaged, so it was not opened',
): asserts condition {
  if (!condition) throw new UnreadableWorkspace(`This workspace ${otherwise}.`);
}
