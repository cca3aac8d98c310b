// The judgement of a dilemma, as the sections of an export.
import type {
  Assessment,
  ChainStep,
  Dilemma,
  Effect,
  Entry,
  Glossary,
  Outcome,
  Theory,
} from '../../../wasm/src/types.js';
import {
  amount,
  evidenceFor,
  fullName,
  INTENDED,
  isInaction,
  netOf,
  optionName,
  permissionOf,
  rankedOptions,
  readDetail,
  shownOptions,
  standingText,
} from '../ethics/clauses.js';
import { called, describeStretch, rowsOf } from '../ethics/lanes.js';
import { chanceText, outcomeText, scenarioOfTimeline, scenarioText } from '../ethics/risk.js';
import type { Place } from '../shared/state.js';
import { capitalized, count } from '../shared/words.js';
import { modelSections, proofSections } from './evidence.js';
import { listSection, type Section } from './section.js';

export function judgementSections(dilemma: Dilemma, place: Place): Section[] {
  const ranking = rankedOptions(dilemma).map(({ name, net }) => `${name} (${net})`);
  const shown = shownOptions(dilemma);
  const rest = dilemma.options.length - shown.length;
  const idle = new Set(shown.map((option) => dilemma.options[option]?.idle_timeline ?? 0));
  return [
    { title: 'The judgement', table: tableOf(dilemma) },
    ...(rest > 0 ? [{ sentences: [`And ${count(rest, 'other plan')}.`] }] : []),
    { sentences: [`By utility alone: ${ranking.join(', ')}.`] },
    ...listSection('Closed-world assumptions', dilemma.closed_world),
    ...Array.from(idle, (timeline) => timelineSection(dilemma, timeline, ' on doing nothing')),
    ...shown.flatMap((option) => optionSections(dilemma, option)),
    ...(dilemma.theories ?? []).map(theorySection),
    ...openEvidence(dilemma, place),
  ];
}

export function courseSection(title: string, glossary: Glossary, entries: Entry[] = []): Section {
  const items = rowsOf(glossary, [entries]).flatMap(({ name, english, lanes }) =>
    lanes.flat().map((stretch) => `${called(name, english)} ${describeStretch(glossary, stretch)}`),
  );
  return { title, isMinor: true, items: items.length > 0 ? items : ['Nothing holds or happens.'] };
}

function timelineSection(dilemma: Dilemma, timeline: number, ending: string): Section {
  const where = scenarioOfTimeline(dilemma, timeline);
  const title = `The course of events${ending}${where && `, ${where}`}`;
  return courseSection(title, dilemma, dilemma.timelines[timeline]?.entries);
}

function tableOf(dilemma: Dilemma): string[][] {
  const { theories = [], scenarios } = dilemma;
  const rows = shownOptions(dilemma).map((option) => [
    optionName(dilemma, option),
    ...theories.map((theory) => standingText(dilemma, theory, option)),
    netOf(dilemma.options[option]),
  ]);
  const net = scenarios ? 'Expected net utility' : 'Net utility';
  return [['', ...theories.map(({ name }) => name), net], ...rows];
}

function optionSections(dilemma: Dilemma, option: number): Section[] {
  const judged = dilemma.options[option];
  if (!judged) return [];
  const { effects, other_harms = [], chain = [], tests = [], steps = [], outcomes = [] } = judged;
  const assessments = (dilemma.theories ?? []).flatMap((theory) => {
    const assessment = theory.options[option];
    if (!assessment) return [];
    const title = `Under ${theory.name}: ${permissionOf(assessment).text}`;
    return listSection(title, clauseItems(theory, assessment), true);
  });
  // That of doing nothing stands before the options.
  const own = isInaction(dilemma, option) ? [] : [{ title: '', timeline: judged.timeline }];
  const courses = [...own, ...tests].flatMap(({ title, timeline }) =>
    timeline === null ? [] : timelineSection(dilemma, timeline, title && `, ${title}`),
  );
  return [
    {
      title: `The option: ${optionName(dilemma, option)}`,
      items: [
        ...steps.flatMap(({ step, reason }) => (reason ? `The step ${step}: ${reason}` : [])),
        ...[...effects, ...other_harms].map((effect) => effectItem(dilemma, effect)),
        `Its ${dilemma.scenarios ? 'expected ' : ''}net utility is ${netOf(judged)}.`,
      ],
    },
    ...listSection(
      'Its outcomes',
      outcomes.map((outcome) => outcomeItem(dilemma, outcome)),
      true,
    ),
    ...listSection(
      'The chain from the act to its effects',
      chain.length > 1 ? chain.map(chainItem) : [],
      true,
    ),
    ...assessments,
    ...courses,
  ];
}

function outcomeItem(dilemma: Dilemma, outcome: Outcome): string {
  const where = outcome.scenario === null ? '' : `, ${scenarioText(dilemma, outcome.scenario)}`;
  return `${outcomeText(outcome)} with chance ${chanceText(outcome.chance)}${where}.`;
}

function effectItem(dilemma: Dilemma, effect: Effect): string {
  const where = effect.means_in === undefined ? '' : ` ${scenarioText(dilemma, effect.means_in)}`;
  const { text, utility, utility_bounds, once, harm, means, question } = effect;
  const bearer = effect.bearer_english ?? effect.bearer;
  return [
    `It ${text}: ${amount(utility, utility_bounds)} for ${bearer}${once ? ', which counts once' : ''}.`,
    ...(harm ? [`This harm is ${harm}.`] : []),
    `Intended: ${INTENDED[dilemma.questions[question]?.answer ?? 'unknown']}.`,
    ...(means ? [`This is a means${where}.`] : []),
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
