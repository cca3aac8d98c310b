// A proof or a model, as the sections of an export.
import type { Model, Picture, Proof, Result } from '../../../wasm/src/types.js';
import { modelEntries } from '../model/sketch.js';
import { labelText } from '../proof/rows.js';
import type { Place } from '../shared/state.js';
import { listed } from '../shared/words.js';
import { listSection, type Section } from './section.js';

export function proofSections(
  proof: Proof,
  { fitch, no_fitch }: Pick<Result, 'fitch' | 'no_fitch'>,
  { shadowed }: Place,
): Section[] {
  const { unused, assumes, notes = [] } = proof;
  const inWords = fitch?.lines.map(
    ({ number, label, text }) => `Line ${number}${label ? ` (${labelText(label)})` : ''}: ${text}`,
  );
  const sentences = [
    ...(unused.length > 0 ? [`Not needed: ${listed(unused.map(labelText), Infinity)}.`] : []),
    ...assumes,
    ...notes,
    ...(no_fitch ? [no_fitch] : []),
  ];
  return [
    ...(fitch ? [{ title: 'The proof', fitch }] : []),
    ...(sentences.length > 0 ? [{ sentences }] : []),
    ...listSection('In words', inWords),
    ...(proof.argument?.length ? [{ title: 'The argument', argumentOf: proof }] : []),
    { title: 'All steps', stepsOf: proof },
    ...(shadowed ? shadowSections(proof) : []),
  ];
}

function shadowSections({ shadows, steps }: Proof): Section[] {
  return [
    ...listSection(
      'Shadows',
      shadows.map(({ name, formula }) => `${name} stands for ${formula}`),
    ),
    ...listSection(
      'The steps as the search saw them',
      steps.flatMap(({ id, shadow }) => (shadow ? `Step ${id}: ${shadow}` : [])),
    ),
  ];
}

export function modelSections({ why, summary, picture }: Model): Section[] {
  const title = 'Countermodel';
  if (!picture) {
    return [
      { title, sentences: [why, `With ${summary}, it is too large to show. The JSON has it.`] },
    ];
  }
  const entries = modelEntries(picture).map(([name, lines]) => `${name}: ${lines.join('; ')}`);
  return [
    { title, sentences: [why, ...picture.notes] },
    { title: `The whole model: ${summary}`, isMinor: true, items: entries },
    ...listSection('Truth values', truthValues(picture), true),
  ];
}

function truthValues({ formulas, worlds }: Picture): string[] {
  return formulas.map(({ label, formula, values }) => {
    const places = [true, false, null].flatMap((value) => {
      const names = worlds.filter((_, world) => values[world] === value).map(({ name }) => name);
      return names.length > 0 ? `${value ?? 'open'} at ${names.join(', ')}` : [];
    });
    return `${label === null ? 'conclusion' : labelText(label)}: ${formula} is ${listed(places)}`;
  });
}
