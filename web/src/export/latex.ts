// An export as a LaTeX document. Formulas come from the prover, which escapes their names.
import type { Fitch, Proof } from '../../../wasm/src/types.js';
import { fitchRows, opensSubproof } from '../proof/fitch-rows.js';
import { groundsOf, itemName, reasonOf, stepRows } from '../proof/rows.js';
import { latexText, pdfLatexLetter, withLetters } from './latex-text.js';
import type { Section } from './section.js';
import { truthTableLatex } from './table.js';

/** Deeper rows would run off the page. */
const MOST_INDENTS = 8;
const MOST_SCOPE_LINES = 20;
const LONGEST_UNBROKEN = 50;
/** TeX reads a line into a buffer of fixed size, and takes a line's end for a space. */
const LONG_LINE = /(.{100,}?[^\\]) /g;

const PACKAGES = String.raw`\documentclass{article}
\usepackage{amsmath,amssymb,graphicx}
\usepackage[margin=1in]{geometry}
`;

const PROOF_COMMANDS = String.raw`% \proofline{depth}{number}{formula}{reason}{sentence}
\newcommand{\proofline}[5]{\par\smallskip{\raggedright
  \leftskip=3em \advance\leftskip by #1em \noindent\llap{#2\hspace{#1em}\quad}#3%
  \penalty500\hspace*{1em plus 1fill}{\small#4}\par\nobreak{\small\itshape#5\par}}}
% \proofcontext{depth}{heading}
\newcommand{\proofcontext}[2]{\par\medskip{\raggedright
  \leftskip=3em \advance\leftskip by #1em \noindent\llap{$\ulcorner$\,}#2\par}\nobreak}
% \fitted{table} shrinks one that is wider than the page
\newcommand{\fitted}[1]{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}}
% \fitchline{number}{scope lines}{formula}{reason}{rule beneath}
\newlength{\fitchwidth}
\newcommand{\fitchscope}{\vrule\hspace{0.7em}\global\advance\fitchwidth by -0.8em}
\newcommand{\fitchopen}{\vrule height 1.7ex\hspace{0.7em}\global\advance\fitchwidth by -0.8em}
\newcommand{\fitchrule}{\par\nointerlineskip\vspace{1pt}\moveleft0.7em\vbox{\hrule width 2.5em}}
\newcommand{\fitchline}[5]{\par\nointerlineskip\global\fitchwidth=\dimexpr\linewidth-12em\relax
  \penalty0\hbox to\linewidth{\makebox[2em][r]{#1}\quad#2%
  \vtop{\hsize=\fitchwidth\raggedright\noindent\rule{0pt}{2.6ex}#3\strut#5}\hfil{\small#4}}}
`;

export function latexDocument(title: string, sections: Section[]): string {
  const lines = [`\\section*{${latexText(title)}}`, ...sections.flatMap(sectionLines)];
  const body = lines.map((text) => text.replace(LONG_LINE, '$1\n  ')).join('\n');
  return `${preamble(body)}${PROOF_COMMANDS}\\begin{document}\n${body}\n\\end{document}\n`;
}

function preamble(body: string): string {
  const letters = [...new Set(body.match(/\P{ASCII}/gu))];
  if (letters.length === 0) return PACKAGES;
  return String.raw`% !TeX program = lualatex
% Use LuaLaTeX or XeLaTeX, with the font CMU Serif, to set the names as they were typed.
% pdfLaTeX lacks some of their letters, and puts symbols or code points in their place.
${PACKAGES}\usepackage{iftex}
\ifpdftex
${letters.map(pdfLatexLetter).join('\n')}
\else
\usepackage{fontspec}
\setmainfont{CMU Serif}
\fi
`;
}

function sectionLines(section: Section): string[] {
  const { title, isMinor, problem, sentences = [], table, items = [] } = section;
  const { fitch, argumentOf, stepsOf } = section;
  const heading = isMinor ? 'subsubsection' : 'subsection';
  return [
    title ? `\\${heading}*{${latexText(title)}}` : '\\par\\medskip',
    ...(problem ? problemLines(problem) : []),
    ...sentences.map((sentence) => `{\\raggedright ${latexText(sentence)}\\par}`),
    ...(table ? tableLines(table) : []),
    ...(section.truthTable ? truthTableLatex(section.truthTable) : []),
    ...(items.length > 0 ? itemLines(items) : []),
    ...(fitch ? fitchLines(fitch) : []),
    ...(argumentOf ? argumentLines(argumentOf) : []),
    ...(stepsOf ? stepLines(stepsOf) : []),
  ];
}

function problemLines({ assumptions, question }: NonNullable<Section['problem']>): string[] {
  const given = assumptions.map(({ latex, label }) => line(0, '', math(latex), label));
  if (!question) return given;
  return [
    ...given,
    line(0, '$\\therefore$', math(question.latex), question.label.replace(/:$/, '')),
  ];
}

function itemLines(items: string[]): string[] {
  return [
    '\\begin{itemize}\\raggedright\\itemsep=0pt',
    ...items.map((item) => `\\item ${latexText(item)}`),
    '\\end{itemize}',
  ];
}

/** Each row is a line of its own, so that a long table can break across pages. */
function tableLines(table: string[][]): string[] {
  const width = `${(0.99 / (table[0]?.length ?? 1)).toFixed(3)}\\linewidth`;
  return table.map((row, position) => {
    const font = `\\footnotesize${position === 0 ? '\\bfseries' : ''}`;
    const cells = row.map(
      (cell) => `\\parbox[t]{${width}}{\\raggedright${font} ${latexText(cell)}\\strut}`,
    );
    return `\\par\\noindent\\hbox{${cells.join('')}}${position === 0 ? '\\par\\hrule\\smallskip' : ''}`;
  });
}

/** TeX does not break a formula at a comma unless it is told that it may. */
const math = (latex: string) =>
  `\\(${withLetters(latex).replace(/(?<!\\), /g, ',\\allowbreak ')}\\)`;

function line(depth: number, number: string, claim: string, reason: string, sentence = ''): string {
  const parts = [
    Math.min(depth, MOST_INDENTS),
    number,
    claim,
    reason.length > LONGEST_UNBROKEN ? latexText(reason) : `\\mbox{${latexText(reason)}}`,
    latexText(sentence),
  ];
  return `\\proofline{${parts.join('}{')}}`;
}

function fitchLines({ lines }: Fitch): string[] {
  return fitchRows(lines).map(({ line, isRuledOff }) => {
    const innermost = opensSubproof(line) ? '\\fitchopen' : '\\fitchscope';
    const scopes = '\\fitchscope'.repeat(Math.min(line.depth, MOST_SCOPE_LINES)) + innermost;
    const parts = [line.number, scopes, math(line.latex), latexText(line.reason)];
    return `\\fitchline{${parts.join('}{')}}{${isRuledOff ? '\\fitchrule' : ''}}`;
  });
}

function argumentLines({ argument = [] }: Proof): string[] {
  return argument.map((item, position) => {
    const number = itemName(position + 1);
    return line(0, number, math(item.latex), groundsOf(item), item.text);
  });
}

function stepLines(proof: Proof): string[] {
  return stepRows(proof).map((row) => {
    if (row.kind === 'context') {
      const { title, formula } = row.context;
      const heading = `\\textbf{Inside ${latexText(title)}}, to show ${latexText(formula)}`;
      return `\\proofcontext{${Math.min(row.depth, MOST_INDENTS)}}{${heading}}`;
    }
    const { id, latex, formula, provided, text } = row.step;
    const claim = latex === undefined ? latexText(formula) : math(latex);
    const proviso = provided ? `, provided ${latexText(provided)}` : '';
    return line(row.depth, `${id}.`, claim + proviso, reasonOf(row.step), text);
  });
}
