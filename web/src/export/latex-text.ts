// Any text as LaTeX that prints it, with no package beyond amssymb. Only what is known to be
// harmless passes unchanged.

const SYMBOLS: Record<string, string> = {
  '¬': '\\lnot',
  '∧': '\\land',
  '∨': '\\lor',
  '→': '\\to',
  '←': '\\gets',
  '↔': '\\leftrightarrow',
  '↪': '\\hookrightarrow',
  '⊃': '\\supset',
  '∀': '\\forall',
  '∃': '\\exists',
  '□': '\\Box',
  '◇': '\\Diamond',
  '⊥': '\\bot',
  '⊤': '\\top',
  '⊢': '\\vdash',
  '⊨': '\\models',
  '≠': '\\neq',
  '≤': '\\leq',
  '≥': '\\geq',
  '−': '-',
  '×': '\\times',
  '∈': '\\in',
  '∉': '\\notin',
  '<': '<',
  '>': '>',
  '|': '|',
  '…': '\\ldots',
  '⟨': '\\langle',
  '⟩': '\\rangle',
};

/** From α to ω, and the capitals that do not look Latin. */
const GREEK = (
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma ' +
  'sigma tau upsilon phi chi psi omega'
).split(' ');
const GREEK_CAPITALS = 'ΓΔΘΛΞΠΣΥΦΨΩ';

const TEXT: Record<string, string> = {
  '‘': '{`}',
  '’': "{'}",
  '“': '{``}',
  '”': "{''}",
  '–': '{--}',
  '—': '{---}',
  '-': '{-}',
  '[': '{[}',
  ']': '{]}',
  ß: '{\\ss}',
  æ: '{\\ae}',
  Æ: '{\\AE}',
  œ: '{\\oe}',
  Œ: '{\\OE}',
  ø: '{\\o}',
  Ø: '{\\O}',
  ł: '{\\l}',
  Ł: '{\\L}',
  ı: '{\\i}',
};

const ACCENTS: Record<string, string> = {
  '\u0300': '`',
  '\u0301': "'",
  '\u0302': '^',
  '\u0303': '~',
  '\u0304': '=',
  '\u0306': 'u',
  '\u0307': '.',
  '\u0308': '"',
  '\u030a': 'r',
  '\u030b': 'H',
  '\u030c': 'v',
  '\u0323': 'd',
  '\u0327': 'c',
};

export function latexText(text: string): string {
  return text.normalize().replace(/[^A-Za-z\d .,:;!?'()+*/=@]/gu, character);
}

function character(letter: string): string {
  const code = letter.codePointAt(0) ?? 0;
  const math = SYMBOLS[letter] ?? greek(letter) ?? subscript(letter);
  if (math) return `\\ensuremath{${math}}`;
  if (TEXT[letter]) return TEXT[letter];
  if (/[\s\p{Cc}]/u.test(letter)) return ' ';
  // The typewriter font has all of ASCII in its usual places.
  if (code < 0x7f) return `\\texttt{\\char${code}}`;
  const [, base, accent = ''] = /^([A-Za-z])(\p{M})$/u.exec(letter.normalize('NFD')) ?? [];
  if (ACCENTS[accent]) return `\\${ACCENTS[accent]}{${base}}`;
  return `{[U+${code.toString(16).toUpperCase().padStart(4, '0')}]}`;
}

function greek(letter: string): string | undefined {
  if (letter === 'ο') return 'o';
  const name = GREEK[letter.toLowerCase().charCodeAt(0) - 'α'.charCodeAt(0)];
  if (!name) return undefined;
  if (GREEK_CAPITALS.includes(letter)) return `\\${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  return letter === letter.toLowerCase() ? `\\${name}` : undefined;
}

function subscript(letter: string): string | undefined {
  return /[₀-₉]/.test(letter) ? `{}_${letter.normalize('NFKC')}` : undefined;
}
