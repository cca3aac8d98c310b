// What a link or a draft holds, and how it is read back from JSON that anyone may have written.
import type { Identity, Systems } from '../../../wasm/src/protocol.js';
import { CALCULI, type Calculus, type Domains, SYSTEMS } from '../../../wasm/src/types.js';
import { DOMAIN_MEANINGS, IDENTITY_MEANINGS, isSystemList } from './logics.js';

export { CALCULI, SYSTEMS };
export const DEFAULT_TIMEOUT_SECONDS = 10;
export const LONGEST_TIMEOUT_SECONDS = 600;

/** What is absent is left to the text, or to the prover's default. */
export interface Settings {
  calculus?: Calculus;
  system?: Systems;
  domains?: Domains;
  identity?: Identity;
  /** In seconds, for each problem. */
  timeout?: number;
}

export const LOGIC_SETTINGS = ['calculus', 'system', 'domains', 'identity'] as const;

/** Where the reader is in a result. What is absent has its default. */
export interface Place {
  /** Among the text's problems, from 0. */
  problem?: number;
  /** The answer whose proof is open, from 0. */
  answer?: number;
  /** The part of a dilemma's judgement that is open. */
  detail?: string;
  /** The Fitch proof by default, or the argument if an item of that is current. */
  level?: 'argument' | 'steps';
  /** The number of the current line of the Fitch proof. */
  line?: number;
  shadowed?: boolean;
  /** Each line of the Fitch proof has its sentence. */
  inWords?: boolean;
  /** The modal cube is open. */
  cube?: boolean;
  /** The truth table is open. */
  table?: boolean;
  /** The countermodel as it has been edited, in its rows. */
  model?: string;
  /** The current item of the argument, from 1. */
  item?: number;
  /** The id of the current step. */
  step?: number;
}

/** The start of another result, shown in the way that the reader chose. */
export function startOf(
  problem: number | undefined,
  { level, shadowed, inWords, cube, table }: Place,
): Place {
  return { problem, level, shadowed, inWords, cube, table };
}

export interface PageState {
  text: string;
  /** If the text is a set: the answers to it, under the set as it stood when they were written. */
  handIn?: string;
  /** Only an element's attributes overrule the text's logic. Elsewhere it is written in. */
  settings: Settings;
  /** "result" by default. */
  view?: 'result' | 'workspace';
  place: Place;
  /** Any JSON. The workspace gives it a version and checks it. */
  workspace?: unknown;
}

export const stateOf = (text: string): PageState => ({ text, settings: {}, place: {} });

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

type Checks<T> = Record<keyof T, (value: unknown) => boolean>;

const isIndex = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isOneOf =
  (choices: readonly unknown[]) =>
  (value: unknown): boolean =>
    choices.includes(value);

const settingChecks: Checks<Settings> = {
  calculus: isOneOf(CALCULI),
  system: isSystemList,
  domains: isOneOf(Object.keys(DOMAIN_MEANINGS)),
  identity: isOneOf(Object.keys(IDENTITY_MEANINGS)),
  timeout: (value) => typeof value === 'number' && value > 0 && value <= LONGEST_TIMEOUT_SECONDS,
};

const placeChecks: Checks<Place> = {
  problem: isIndex,
  answer: isIndex,
  detail: (value) => typeof value === 'string',
  level: isOneOf(['argument', 'steps']),
  shadowed: isOneOf([true, false]),
  inWords: isOneOf([true, false]),
  cube: isOneOf([true, false]),
  table: isOneOf([true, false]),
  model: (value) => typeof value === 'string',
  line: isIndex,
  item: isIndex,
  step: isIndex,
};

function validFields<T>(value: unknown, checks: Checks<T>): Partial<T> {
  if (!isRecord(value)) return {};
  const valid = Object.entries(value).filter(
    ([name, field]) => Object.hasOwn(checks, name) && checks[name as keyof T](field),
  );
  return Object.fromEntries(valid) as Partial<T>;
}

/** Drops the fields that make no sense. Without a text there is no state. */
export function stateFrom(value: unknown): PageState | undefined {
  if (!isRecord(value) || typeof value.text !== 'string') return undefined;
  return {
    text: value.text,
    ...(typeof value.handIn === 'string' && { handIn: value.handIn }),
    settings: validFields<Settings>(value.settings, settingChecks),
    place: validFields<Place>(value.place, placeChecks),
    ...(value.view === 'workspace' && { view: 'workspace' }),
    ...(value.workspace !== undefined && { workspace: value.workspace }),
  };
}
