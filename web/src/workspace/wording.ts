// How a node's standing is put into words, in the graph, beside it and in exports.
import type { Assessment, Standing, State } from './assessor.js';
import type { Node, Workspace } from './workspace.js';

export type Tone = 'plain' | 'good' | 'warn' | 'bad';

export const BADGES: Record<State, { text: string; tone: Tone }> = {
  assumed: { text: 'Assumed', tone: 'plain' },
  verified: { text: 'Verified', tone: 'good' },
  unsupported: { text: 'Not yet supported', tone: 'warn' },
  open: { text: 'To be shown', tone: 'plain' },
  'not-inherited': { text: 'Not from the assumptions', tone: 'warn' },
  'other-rule': { text: 'Not by this rule', tone: 'warn' },
  refuted: { text: 'Refuted', tone: 'bad' },
  undecided: { text: 'Undecided', tone: 'warn' },
  'not-allowed': { text: 'Rule not allowed', tone: 'bad' },
  blocked: { text: 'Not checked', tone: 'warn' },
  error: { text: 'Error', tone: 'bad' },
  checking: { text: 'Checking…', tone: 'plain' },
};

const conjunction = new Intl.ListFormat('en-GB');
const listed = (nodes: Node[]) => conjunction.format(nodes.map((node) => node.label));

export function ruleTitle(node: Node, { justifications }: Assessment): string {
  return justifications.find(({ id }) => id === node.by)?.title ?? node.by;
}

/** The label of a node, and its role if it has one. */
export function heading(node: Node, { goal }: Workspace): string {
  // An earlier release labelled it "goal".
  const saysSo = node.label === 'conclusion' || node.label === 'goal';
  return node.id === goal && !saysSo ? `${node.label} (conclusion)` : node.label;
}

/** The small print under a claim: its justification, and what it rests on. */
export function footnote({ node, state, restsOn }: Standing, assessment: Assessment): string {
  if (node.kind === 'assumption' || state === 'open') return '';
  const rule = ruleTitle(node, assessment);
  if (state !== 'verified' && state !== 'unsupported') return rule;
  return `${rule} · rests on ${restsOn.map(({ label }) => label).join(', ') || 'nothing'}`;
}

export function explanation(standing: Standing, assessment: Assessment): string {
  const { node, restsOn, judgement } = standing;
  const premises = node.from.flatMap((id) => assessment.standings.get(id)?.node ?? []);
  const from = premises.length > 0 ? `from ${listed(premises)}` : 'from no premises';
  const rule = `“${ruleTitle(node, assessment)}”`;
  const unverified = restsOn.filter(({ kind }) => kind === 'claim');
  const sentences: Record<State, string> = {
    assumed: 'It is taken as given.',
    verified: `It follows ${from}, and rests on ${listed(restsOn) || 'no assumption'}.`,
    unsupported: `It follows ${from}, but ${listed(unverified)} must still be verified.`,
    open: 'It does not hold by itself. Draw arrows to it from its premises.',
    'not-inherited': `It follows ${from}, but counterfactuals do not chain, and from ${listed(restsOn)} it was not proved.`,
    'other-rule': judgement?.cutShort
      ? `It follows ${from}, but ${rule} did not show that within the limits.`
      : `It follows ${from}, but not by ${rule} alone. Choose another rule, or add a step between.`,
    refuted: `It does not follow ${from}. In the countermodel the premises are true and it is false.`,
    undecided: 'Neither a proof nor a countermodel was found. Try a smaller step.',
    'not-allowed': `${rule} is not among the justifications allowed here.`,
    blocked: 'One of its premises could not be read.',
    error: standing.error ?? '',
    checking: '',
  };
  return sentences[standing.state];
}

/** What is worth knowing about a step, though it does not change the verdict. */
export function remarks({ hints = [], unneeded = [], judgement }: Standing): string[] {
  const contradictory = judgement?.kind === 'follows' && judgement.result.contradictory?.length;
  return [
    ...(contradictory ? ['The premises contradict each other, so anything follows.'] : []),
    ...(unneeded.length > 0 ? [`The step does not need ${listed(unneeded)}.`] : []),
    ...hints,
  ];
}

/** One sentence on the whole workspace. */
export function summary(workspace: Workspace, { standings }: Assessment): string {
  const claims = [...standings.values()].filter(({ node }) => node.kind === 'claim');
  const goal = claims.find(({ node }) => node.id === workspace.goal);
  if (goal?.state === 'verified') {
    const grounds = listed(goal.restsOn) || 'no assumption';
    return `${workspace.exercise ? 'Solved. ' : ''}The conclusion is verified, and rests on ${grounds}.`;
  }
  if (claims.some(({ state }) => state === 'checking')) return 'Checking…';
  if (claims.length === 0) return 'No claims yet.';
  const verified = claims.filter(({ state }) => state === 'verified').length;
  const count = `${verified} of ${claims.length} ${claims.length === 1 ? 'claim' : 'claims'} verified.`;
  return goal ? `The conclusion is not yet verified. ${count}` : count;
}
