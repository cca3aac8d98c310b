// Any text as LaTeX that prints it, with no package beyond amssymb. Only what is known to be
// harmless passes unchanged, as do the letters that need LuaLaTeX or XeLaTeX.

const SYMBOLS: Record<string, string> = {
  '¬': '\\lnot',
  '∧': '\\land',
  '∨': '\\lor',
  '→': '\\to',
  '←': '\\gets',
  '↔': '\\leftrightarrow',
  '↪': '\\hookrightarrow',
  '⊃': '\\supset',
  '≡': '\\equiv',
  '∼': '\\sim',
  '·': '\\cdot',
  '•': '\\bullet',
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

/** These have no command. */
const LOOKALIKES = { latin: 'ABEZHIKMNOPTXo', greek: 'ΑΒΕΖΗΙΚΜΝΟΡΤΧο' };
const GREEK_LETTERS = `αβγδεζηθικλμνξπρςστυφχψω${GREEK_CAPITALS}${LOOKALIKES.greek}`;
/** Those that the font CMU Serif sets. */
const KEPT_LETTER = /(?=\p{L})[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u;
const UNSAFE = /[^A-Za-z\d .,:;!?'()+*/=@]/gu;

export function latexText(text: string): string {
  return text.normalize().replace(UNSAFE, (letter, at: number, whole: string) => {
    // A Greek letter that stands alone is a symbol.
    const isInWord = /\p{L}/u.test(whole.charAt(at - 1) + whole.charAt(at + 1));
    return isInWord && GREEK_LETTERS.includes(letter) ? letter : withKeptLetters(character(letter));
  });
}

/** A formula from the prover, which spells the letters of names out for pdfLaTeX, with them put back. */
export function withLetters(latex: string): string {
  return withKeptLetters(latex).replace(
    /\\ensuremath\{(\\?[A-Za-z]+)\}/g,
    (spelt, command: string) => {
      return [...GREEK_LETTERS].find((letter) => greek(letter) === command) ?? spelt;
    },
  );
}

function withKeptLetters(latex: string): string {
  return latex.replace(/\{\[U\+([\dA-F]{4})\]\}/g, (spelt, digits: string) => {
    const letter = String.fromCharCode(parseInt(digits, 16));
    return KEPT_LETTER.test(letter) ? letter : spelt;
  });
}

/** Tells pdfLaTeX what to put for a letter that was kept. */
export function pdfLatexLetter(letter: string): string {
  return `\\DeclareUnicodeCharacter{${codePoint(letter)}}{${character(letter)}}`;
}

function codePoint(letter: string): string {
  return (letter.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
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
  return `{[U+${codePoint(letter)}]}`;
}

function greek(letter: string): string | undefined {
  if (LOOKALIKES.greek.includes(letter)) return LOOKALIKES.latin[LOOKALIKES.greek.indexOf(letter)];
  const name = GREEK[letter.toLowerCase().charCodeAt(0) - 'α'.charCodeAt(0)];
  if (!name) return undefined;
  if (GREEK_CAPITALS.includes(letter)) return `\\${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  return letter === letter.toLowerCase() ? `\\${name}` : undefined;
}

function subscript(letter: string): string | undefined {
  return /[₀-₉]/.test(letter) ? `{}_${letter.normalize('NFKC')}` : undefined;
}
