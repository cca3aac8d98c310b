// Checks a caller's options. A misspelt one must not quietly give a verdict in another logic.
import type { Settings } from './protocol.js';

const TEXTS = ['calculus', 'system', 'domains', 'identity', 'exercises', 'model'];
const FLAGS = ['fitch', 'cube', 'table', 'hint', 'asStudent'];
const LIMITS = ['timeout', 'memory', 'maxAnswers', 'maxWork', 'exercise'];
const CALLERS_OWN = ['signal', 'onProgress', 'onAnswer', 'onInterim', 'onResult'];

/** The options that go to the worker. The prover itself judges the names of logics. */
export function settingsIn(options: Settings): Settings {
  const given = Object.entries(options).filter(
    ([name, value]) => value !== undefined && !CALLERS_OWN.includes(name),
  );
  for (const [name, value] of given) {
    if (TEXTS.includes(name)) {
      if (typeof value !== 'string') throw new RangeError(`The option ${name} must be a string.`);
    } else if (FLAGS.includes(name)) {
      if (typeof value !== 'boolean')
        throw new RangeError(`The option ${name} must be true or false.`);
    } else if (!LIMITS.includes(name)) {
      const known = [...TEXTS, ...LIMITS, ...FLAGS, ...CALLERS_OWN].join(', ');
      throw new RangeError(`There is no option “${name}”. The options are ${known}.`);
    } else if (!(typeof value === 'number' && value > 0)) {
      throw new RangeError(`The option ${name} must be a number above 0.`);
    }
  }
  return Object.fromEntries(given);
}
