// Runs the command, and states its verdicts as the examples and the manual do.
import { spawnSync } from 'node:child_process';
import { answerText } from '../../web/src/result/summary.ts';

export function gnomon(command, text, ...flags) {
  const options = { input: text, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const run = spawnSync('build/bin/gnomon', [command, '-', '--json', ...flags], options);
  if (run.error) throw run.error;
  return run.stdout.trim().split('\n').map(JSON.parse);
}

export const results = (text, ...flags) => gnomon('prove', text, '--timeout', '60', ...flags);

export const verdicts = (text, ...flags) =>
  results(text, ...flags)
    .map(verdict)
    .join(', ');

/** Options are parted by ";", and an option's theories by "/". Of plans, only the best are named. */
function judgement({ options, theories, plans, best }) {
  if (plans)
    return `best is ${best.map((option) => options[option].option).join(' or ') || 'none'}`;
  const standing = ({ standing, clauses }) => {
    const failed = clauses.filter((clause) => clause.standing === 'failed');
    return failed.length > 0 ? `fails ${failed.map(({ clause }) => clause).join(' ')}` : standing;
  };
  const row = (_, option) => theories.map((theory) => standing(theory.options[option])).join(' / ');
  return options.map(row).join('; ');
}

function verdict({ status, answers = [], error, dilemma }) {
  if (dilemma) return judgement(dilemma);
  if (error) return `${error.line}:${error.column} ${error.message}`;
  return answers.length > 0 ? `${status} [${answers.map(answerText).sort().join('; ')}]` : status;
}

/** An example need not list its answers. */
export const asStated = (found, stated) =>
  stated.includes('[') ? found : found.replace(/ \[.*?\](?=,|$)/g, '');
