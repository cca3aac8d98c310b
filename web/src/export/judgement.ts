// The judgement of a dilemma, as the sections of an export.
import type {
  Assessment,
  ChainStep,
  Dilemma,
  Effect,
  Entry,
  Glossary,
  JudgedOption,
  Theory,
} from '../../../wasm/src/types.js';
import {
  amount,
  evidenceFor,
  fullName,
  INTENDED,
  netOf,
  optionName,
  permissionOf,
  rankedOptions,
  readDetail,
  standingText,
} from '../ethics/clauses.js';
import { describeStretch, rowsOf } from '../ethics/lanes.js';
import type { Place } from '../shared/state.js';
import { capitalized } from '../shared/words.js';
import { modelSections, proofSections } from './evidence.js';
import { listSection, type Section } from './section.js';

export function judgementSections(dilemma: Dilemma, place: Place): Section[] {
  const ranking = rankedOptions(dilemma).map(({ name, net }) => `${name} (${net})`);
  return [
    { title: 'The judgement', table: tableOf(dilemma) },
    { sentences: [`By utility alone: ${ranking.join(', ')}.`] },
    ...listSection('Closed-world assumptions', dilemma.closed_world),
    courseSection('The course of events on doing nothing', dilemma, dilemma.timelines[0]?.entries),
    ...dilemma.options.flatMap((judged, option) => optionSections(dilemma, judged, option)),
    ...(dilemma.theories ?? []).map(theorySection),
    ...openEvidence(dilemma, place),
  ];
}

export function courseSection(title: string, glossary: Glossary, entries: Entry[] = []): Section {
  const items = rowsOf(glossary, [entries]).flatMap(({ name, lanes }) =>
    lanes.flat().map((stretch) => `${name} ${describeStretch(glossary, stretch)}`),
  );
  return { title, isMinor: true, items: items.length > 0 ? items : ['Nothing holds or happens.'] };
}

function tableOf(dilemma: Dilemma): string[][] {
  const { theories = [] } = dilemma;
  const rows = dilemma.options.map((judged, option) => [
    optionName(dilemma, option),
    ...theories.map((theory) => standingText(theory, option)),
    netOf(judged),
  ]);
  return [['', ...theories.map(({ name }) => name), 'Net utility'], ...rows];
}

function optionSections(dilemma: Dilemma, judged: JudgedOption, option: number): Section[] {
  const { effects, other_harms = [], chain = [], tests = [] } = judged;
  const assessments = (dilemma.theories ?? []).flatMap((theory) => {
    const assessment = theory.options[option];
    if (!assessment) return [];
    const title = `Under ${theory.name}: ${permissionOf(assessment).text}`;
    return listSection(title, clauseItems(theory, assessment), true);
  });
  // That of doing nothing stands before the options.
  const courses = [{ title: '', timeline: judged.timeline }, ...tests].flatMap(
    ({ title, timeline }) =>
      timeline
        ? courseSection(
            `The course of events${title && `, ${title}`}`,
            dilemma,
            dilemma.timelines[timeline]?.entries,
          )
        : [],
  );
  return [
    {
      title: `The option: ${optionName(dilemma, option)}`,
      items: [
        ...[...effects, ...other_harms].map((effect) => effectItem(dilemma, effect)),
        `Its net utility is ${netOf(judged)}.`,
      ],
    },
    ...listSection(
      'The chain from the act to its effects',
      chain.length > 1 ? chain.map(chainItem) : [],
      true,
    ),
    ...assessments,
    ...courses,
  ];
}

function effectItem({ questions }: Dilemma, effect: Effect): string {
  const { text, utility, utility_bounds, bearer, once, harm, means, question } = effect;
  return [
    `It ${text}: ${amount(utility, utility_bounds)} for ${bearer}${once ? ', which counts once' : ''}.`,
    ...(harm ? [`This harm is ${harm}.`] : []),
    `Intended: ${INTENDED[questions[question]?.answer ?? 'unknown']}.`,
    ...(means ? ['This is a means.'] : []),
  ].join(' ');
}

function chainItem(step: ChainStep, position: number): string {
  const { moment, title, parent, good, bad, intended, means, makes_means, line } = step;
  const marks = [
    parent !== null && `because of step ${parent + 1}`,
    good && 'good',
    bad && 'bad',
    intended && 'intended',
    means && 'a means',
    makes_means && `the link that makes a means, by line ${line}`,
  ].filter(Boolean);
  return `Step ${position + 1}: at ${moment}, ${title}${marks.length > 0 ? ` (${marks.join(', ')})` : ''}`;
}

function clauseItems(theory: Theory, { clauses, changes = [], rests_on }: Assessment): string[] {
  return [
    ...clauses.map(({ clause, standing, reason }, position) => {
      const title = theory.clauses[position]?.title;
      return `${clause}${title ? ` (${title})` : ''}: ${standing}. ${reason}`;
    }),
    ...changes,
    ...rests_on.map((sentence) => `It rests on this. ${sentence}`),
  ];
}

function theorySection(theory: Theory): Section {
  const clauses = theory.clauses.map(
    ({ clause, statement, formula }) =>
      `${clause}: ${statement ? `${capitalized(statement)}. ` : ''}${formula}`,
  );
  return {
    title: `The clauses of ${fullName(theory)}`,
    items: [...clauses, ...(theory.source ? [`Source: ${theory.source}.`] : [])],
  };
}

function openEvidence(dilemma: Dilemma, place: Place): Section[] {
  const detail = readDetail(place.detail, dilemma);
  const theory = dilemma.theories?.[detail.theory];
  const clause = theory?.options[detail.option]?.clauses[detail.clause ?? -1];
  const pieces = clause ? evidenceFor(dilemma, clause) : [];
  const open = pieces[detail.finding ?? 0] ?? pieces[0];
  if (!clause || !open) return [];
  const title = `The evidence on ${clause.clause} for ${optionName(dilemma, detail.option)}`;
  return [
    { title, sentences: [clause.reason] },
    ...(open.proof ? proofSections(open.proof, {}, place) : []),
    ...(open.model ? modelSections(open.model) : []),
  ];
}
