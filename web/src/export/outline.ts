// All that the page shows of a result, as the sections of an export.
import type { Causation, Cube, Result, Statement } from '../../../wasm/src/types.js';
import { shownCube } from '../model/found-cubes.js';
import { narrowed, openPosition } from '../result/evidence.js';
import {
  answerText,
  contradictionSentence,
  inLineOrder,
  sortsSentence,
  summarize,
  unusedIn,
} from '../result/summary.js';
import { logicSentence } from '../shared/logics.js';
import type { Place } from '../shared/state.js';
import { listed } from '../shared/words.js';
import { tableSentence } from '../table/table-view.js';
import { modelSections, proofSections } from './evidence.js';
import { courseSection, judgementSections } from './judgement.js';
import { listSection, type Section } from './section.js';

export const titleOf = ({ name }: Result): string => name || 'A result';

export function outlineOf(result: Result, place: Place): Section[] {
  const { dilemma, causation, table, hints = [] } = result;
  const { cube, words } = shownCube(result, place);
  return [
    ...(dilemma ? [] : [{ problem: problemOf(result) }]),
    { sentences: verdictSentences(result) },
    ...listSection(
      'Hints',
      hints.map(({ line, message }) => `Line ${line}: ${message}`),
    ),
    ...listSection('As understood', readings(result)),
    ...answerSections(result),
    ...(causation ? causationSections(causation) : []),
    ...(dilemma ? judgementSections(dilemma, place) : openEvidence(result, place)),
    ...(table && place.table
      ? [{ title: 'Truth table', sentences: [tableSentence(table)], truthTable: table }]
      : []),
    ...(words
      ? [{ title: 'Where does it hold?', sentences: [words], items: cubeItems(cube) }]
      : []),
  ];
}

function problemOf({ assumptions = [], goal, answers }: Result): Section['problem'] {
  const variables = Object.keys(answers?.[0]?.bindings ?? {});
  const find = variables.length > 0 ? `find ${variables.join(', ')}:` : 'find';
  return { assumptions, question: goal && { ...goal, label: answers ? find : 'prove' } };
}

function verdictSentences(result: Result): string[] {
  const { word, sentence } = summarize(result);
  const { contradictory, notation, cut_short } = result;
  // A lone proof says this itself.
  const unused = result.answers ? [...unusedIn(result)] : [];
  return [
    `${word}. ${sentence}`,
    ...(contradictory ? [contradictionSentence(contradictory)] : []),
    ...(unused.length > 0 ? [`Not needed for any answer: ${listed(unused, Infinity)}.`] : []),
    ...(notation === 'textbook' ? ['Read in textbook notation, where Fab is F(a, b).'] : []),
    ...(cut_short ? [cut_short.text] : []),
    logicSentence(result),
  ];
}

function readings({ assumptions = [], declarations = [], goal, dilemma }: Result): string[] {
  const withSorts = (reading: string, { sorts }: Statement) =>
    sorts ? `${reading}. ${sortsSentence(sorts)}` : reading;
  if (!dilemma) {
    const conclusion = goal ? [{ ...goal, label: 'conclusion' }] : [];
    return [...assumptions, ...conclusion].map(
      (statement) => `${statement.label}: ${withSorts(statement.english, statement)}`,
    );
  }
  return inLineOrder(assumptions, declarations).map((row) => {
    if ('text' in row) return `Line ${row.line}: ${row.text}`;
    // A dilemma's laws are given nowhere else.
    const { line, label, formula, english } = row;
    const reading = formula === english ? english : `${formula}, that is, ${english}`;
    return `Line ${line} (assumption ${label}): ${withSorts(reading, row)}`;
  });
}

function answerSections({ answers, indefinite }: Result): Section[] {
  const alternatives = indefinite?.alternatives?.map((bindings) => answerText({ bindings }));
  return [
    ...listSection('At least one of these is an answer', alternatives),
    ...listSection('Answers', answers?.map(answerText)),
  ];
}

function causationSections(causation: Causation): Section[] {
  return [
    { ...courseSection('The course of events', causation, causation.timeline), isMinor: false },
    {
      sentences: ['Nothing happens or changes but what the laws say.'],
      items: causation.assumptions.map(
        ({ label, formula, reason }) => `${label}: ${formula}. ${reason}`,
      ),
    },
  ];
}

function openEvidence(result: Result, place: Place): Section[] {
  const shown = narrowed(result, place);
  const { proof, model } = shown;
  const choice = choiceSections(result, openPosition(result, place));
  if (proof) return [...choice, ...proofSections(proof, shown, place)];
  return model && !result.causation?.settles_goal ? [...choice, ...modelSections(model)] : choice;
}

/** Which of the answers or findings the evidence is for. */
function choiceSections({ answers, counterfactual }: Result, position: number): Section[] {
  const answer = answers?.[position];
  if (answer) return [{ sentences: [`This is the proof for ${answerText(answer)}.`] }];
  if (!counterfactual) return [];
  const { text, findings } = counterfactual;
  const all = { title: 'Findings', sentences: [text], items: findings.map(({ text }) => text) };
  const open = findings[position];
  if (!open) return [all];
  const problem = { assumptions: open.assumptions, question: { ...open.goal, label: 'prove' } };
  return [all, { title: 'The finding that is shown', problem, sentences: [open.text] }];
}

function cubeItems(cube: Cube | undefined): string[] | undefined {
  return cube?.systems.map(
    ({ name, status, weakest }) =>
      `${name}: ${status}${weakest ? ', and in no weaker system' : ''}`,
  );
}
