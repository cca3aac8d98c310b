// The words and signs that the editor colours, completes and offers. It reads no formulas.

export interface Word {
  word: string;
  /** What completion inserts. Each `${name}` is a field to fill in. */
  template: string;
  meaning: string;
}

const attitude = (word: string, meaning: string): Word => ({
  word,
  template: `${word}(\${agent}, \${time}, \${formula})`,
  meaning,
});

export const OPERATORS: Word[] = [
  attitude('Believes', 'B for short'),
  attitude('Knows', 'K for short'),
  attitude('Goal', 'has the goal; G for short'),
  attitude('Intends', 'aims at'),
  attitude('Desires', 'wants'),
  attitude('Perceives', 'sees or hears'),
  attitude('Says', 'asserts'),
  {
    word: 'Ought',
    template: 'Ought(${agent}, ${time}, ${condition}, ${duty})',
    meaning: 'O for short',
  },
  { word: 'Common', template: 'Common(${time}, ${formula})', meaning: 'common knowledge' },
  {
    word: 'Communicates',
    template: 'Communicates(${speaker}, ${hearer}, ${time}, ${formula})',
    meaning: 'tells',
  },
  { word: 'Necessarily', template: 'Necessarily(${formula})', meaning: '□' },
  { word: 'Possibly', template: 'Possibly(${formula})', meaning: '◇' },
];

/** Words that start a statement. */
export const STATEMENTS: Word[] = [
  { word: 'prove', template: 'prove ', meaning: 'the conclusion' },
  { word: 'therefore', template: 'therefore ', meaning: 'the same as prove' },
  { word: 'find', template: 'find ${x}: ${formula}', meaning: 'ask which' },
  { word: 'judge', template: 'judge ${options} by ${agent}', meaning: 'judge a dilemma' },
  { word: 'theory', template: 'theory ${name}', meaning: 'define an ethical theory' },
  {
    word: 'clause',
    template: 'clause ${name}: ${formula}',
    meaning: 'a clause of the theory above',
  },
  { word: 'horizon', template: 'horizon: ${10}', meaning: 'the last moment of causal laws' },
  { word: 'initially', template: 'initially ${fluent}', meaning: 'holds at moment 0' },
  { word: 'title', template: 'title: ', meaning: 'name the problem' },
  { word: 'key', template: 'key: ${Cries(x)}: ${x cries}', meaning: 'your words for a symbol' },
  { word: 'calculus', template: 'calculus: ${dcec}', meaning: 'c1, dcec or shadowprover' },
  {
    word: 'system',
    template: 'system: ${S4}',
    meaning: 'a modal system, such as T, S5, KD45, SDL, G or Lewis',
  },
  { word: 'domains', template: 'domains: ${varying}', meaning: 'how what exists changes' },
  { word: 'identity', template: 'identity: ${necessary}', meaning: 'necessary or contingent' },
];

export const QUANTIFIERS: Word[] = [
  { word: 'forall', template: 'forall ${x}. ${formula}', meaning: '∀' },
  { word: 'exists', template: 'exists ${x}. ${formula}', meaning: '∃' },
];

/** Words that follow the subject of a causal law. */
export const VERBS: Word[] = [
  { word: 'happens', template: 'happens at ${moment}', meaning: 'an event takes place' },
  { word: 'initiates', template: 'initiates ${fluent}', meaning: 'makes it hold' },
  { word: 'terminates', template: 'terminates ${fluent}', meaning: 'makes it cease' },
  { word: 'triggers', template: 'triggers ${event}', meaning: 'makes it happen' },
  { word: 'worth', template: 'worth ${utility} to ${bearer}', meaning: 'after “is”' },
  { word: 'uses', template: 'uses ${person}', meaning: 'works by way of them' },
  { word: 'requires', template: 'requires ${condition}', meaning: 'can be chosen only then' },
  { word: 'chance', template: 'chance ${1/10}', meaning: 'after a fact and “with”' },
];

/** The small words of laws and of `judge`. */
export const PARTICLES =
  'if is at after to by under with threshold once does use extends without then plans of up'.split(
    ' ',
  );

export const CONNECTIVES = ['not', 'and', 'or', 'implies', 'iff', 'true', 'false'];

export interface Key {
  sign: string;
  name: string;
  /** How to type it instead. */
  typed: string;
  template: string;
}

const sign = (text: string, name: string, typed: string, template = text): Key => ({
  sign: text,
  name,
  typed,
  template,
});

export const PALETTE: Key[] = [
  sign('¬', 'not', '~'),
  sign('∧', 'and', '&', ' ∧ '),
  sign('∨', 'or', '|', ' ∨ '),
  sign('→', 'if, then', '->', ' → '),
  sign('↔', 'if and only if', '<->', ' ↔ '),
  sign('∀', 'for all', 'forall x.'),
  sign('∃', 'there is', 'exists x.'),
  sign('≠', 'is not', '!=', ' ≠ '),
  sign('□', 'necessarily', '[]'),
  sign('◇', 'possibly', '<>'),
  sign('B', 'believes', 'B(a, t, p)', 'B(${agent}, ${time}, ${formula})'),
  sign('K', 'knows', 'K(a, t, p)', 'K(${agent}, ${time}, ${formula})'),
  sign('O', 'ought', 'O(a, t, p, q)', 'O(${agent}, ${time}, ${condition}, ${duty})'),
  sign('G', 'has the goal', 'G(a, t, p)', 'G(${agent}, ${time}, ${formula})'),
];
