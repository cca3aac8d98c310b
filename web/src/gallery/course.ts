// The examples in web/examples, in the order of their folders and names.
import { type Example, readExample } from './example.js';

const files = import.meta.glob<string>('../../examples/*/*.gn', {
  eager: true,
  query: '?raw',
  import: 'default',
});

export const course: Example[] = Object.entries(files)
  .sort(([one], [other]) => (one < other ? -1 : 1))
  .map(([path, file]) => readExample(path, file));

/** The example that a text is, or was before it was changed. */
export function exampleOf(text: string): Example | undefined {
  return course.find(({ title }) => text.startsWith(`title: ${title}\n`));
}

/** Where a newcomer can start. */
export const WAYS_IN = [
  { name: 'Test an argument', title: 'A first argument' },
  { name: 'Reason about beliefs and duties', title: 'A belief and a duty' },
  { name: 'Judge a dilemma', title: 'The switch' },
];
