// The settings that choose a logic, each with a line that says what it means.
import type { Identity, Systems } from '../../../wasm/src/protocol.js';
import type { Calculus, Domains, ModalSystem, Result } from '../../../wasm/src/types.js';

export const CALCULUS_MEANINGS: Record<Calculus, string> = {
  c1: 'Belief, obligation and goals alone.',
  dcec: 'Belief, obligation and goals, with knowledge, intention, perception, speech, □ and ◇.',
  shadowprover: 'As dcec, and agents do their duty and believe what they say.',
};

const CUBE_MEANINGS: Record<ModalSystem, string> = {
  K: 'A world may see any worlds, or none.',
  D: 'Each world sees some world: □p → ◇p.',
  KB: 'A world that is seen sees back: p → □◇p.',
  K4: 'Seeing is transitive: □p → □□p.',
  K5: 'The worlds that one world sees all see each other: ◇p → □◇p.',
  T: 'Each world sees itself: □p → p.',
  DB: 'Each world sees some world, and is seen back by it.',
  D4: 'Each world sees some world, and seeing is transitive.',
  D5: 'Each world sees some world, and those that it sees all see each other.',
  K45: 'A world sees the whole of one cluster, or nothing.',
  B: 'Each world sees itself, and a world that is seen sees back.',
  S4: 'Each world sees itself, and seeing is transitive.',
  D45: 'A world sees the whole of one cluster. Also called KD45, the logic of belief.',
  KB5: 'A world is in a cluster, in which each sees each, or else sees nothing.',
  S5: 'The worlds fall into clusters, in which each sees each.',
};

export const SYSTEM_MEANINGS: Record<string, string> = {
  ...CUBE_MEANINGS,
  SDL: 'O(p), P(p) and F(p) say that p is obligatory, permitted and forbidden.',
  E: 'O(q | p) says that q is true at the best worlds where p is. Betterness is any asymmetric relation.',
  F: 'As E, and a possible condition has best worlds.',
  'F+CM': 'As F. Betterness is transitive, and a world is best or beaten by a best one.',
  G: 'O(q | p) says that q is true at the best worlds where p is. The worlds fall into ranks.',
  Lewis: 'p □→ q says that q is true at the closest worlds where p is.',
  Stalnaker: 'As Lewis, and no two worlds are equally close.',
  'Knows S5': 'Agents know what they know, and what they do not.',
  'Believes KD45': 'Agents are consistent, and right about what they believe.',
  'Knows S5, Believes KD45': 'Knowledge and belief are both introspective.',
};

export const DOMAIN_MEANINGS: Record<Domains, string> = {
  constant: 'The same things exist at every world.',
  cumulative: 'What exists at a world exists at those that it sees.',
  decreasing: 'Nothing new exists at the worlds that a world sees.',
  varying: 'Each world has its own things.',
};

export const IDENTITY_MEANINGS: Record<Identity, string> = {
  contingent: 'Two things may be the same at one world and differ at another.',
  necessary: 'What is the same, or different, is necessarily so.',
};

const OWNER = /(?:\[[^\]\n;#%]*\]|□|Believes|Knows|Common|Intends) */.source;
const SYSTEM = /SDL|S[45]|B|[KDTM][DTMB45]*/.source;
const ITEM = ` *(?:${OWNER})?(?:${SYSTEM}) *`;
const ORDERING_SYSTEM = /^(?:E|F|F\+CM|G|Lewis|Stalnaker)$/i;
const SYSTEM_LIST = new RegExp(`${ORDERING_SYSTEM.source}|^${ITEM}(?:,${ITEM})*$`, 'i');
const LONGEST_LIST = 1000;

/** Whether it has the form of what follows "system:". */
export const isSystemList = (value: unknown): value is Systems =>
  typeof value === 'string' && value.length <= LONGEST_LIST && SYSTEM_LIST.test(value);

type Logic = Pick<Result, 'calculus' | 'system' | 'systems' | 'domains' | 'identity'>;

/** As in "Calculus dcec, system S4, cumulative domains." */
export function logicSentence({ calculus, system, systems, domains, identity }: Logic): string {
  const parts = [
    `Calculus ${calculus}`,
    `system ${systems ?? system}`,
    domains && `${domains} domains`,
    identity && `${identity} identity`,
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}

/** Whether its worlds are ordered, as better or as closer. */
export const ordersWorlds = ({ systems = '' }: Logic): boolean => ORDERING_SYSTEM.test(systems);

/** Whether a printed formula has a box or a diamond, with a name or without. */
export const hasBox = (formula: string): boolean => /[□◇]|\[[^\]]+\] |<[^ >]+> /.test(formula);
