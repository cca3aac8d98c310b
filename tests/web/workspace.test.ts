// The workspace without its view: storage, edits, and assessment by the real prover.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as real from '../../dist/node/index.js';
import type { Prover } from '../../wasm/src/prover.js';
import { encodeLink } from '../../web/src/shared/link.js';
import { stateOf } from '../../web/src/shared/state.js';
import { type Assessment, Assessor } from '../../web/src/workspace/assessor.js';
import { fitsWorkspace, fromProof } from '../../web/src/workspace/convert.js';
import * as edits from '../../web/src/workspace/edits.js';
import { History } from '../../web/src/workspace/history.js';
import {
  readWorkspace,
  UnreadableWorkspace,
  WHOLE_CALCULUS,
  type Workspace,
} from '../../web/src/workspace/workspace.js';

const FIXTURES = 'tests/fixtures/workspaces';
const stored = (name: string) => JSON.parse(readFileSync(`${FIXTURES}/${name}`, 'utf8'));
const exercise = readWorkspace(stored('format-1.json'));
const free = { ...exercise, exercise: undefined };
const [rule, cry, hurt, goal] = exercise.nodes;

/** Assesses workspaces one after another, as the view does, and counts the searches. */
function session() {
  let onNews = () => {};
  const counts = { searches: 0 };
  const prove: Prover['prove'] = (text, options) => {
    counts.searches++;
    return real.prove(text, options);
  };
  const assessor = new Assessor({ ...real, prove } as Prover, () => onNews());
  assessor.timeout = 60;
  const assess = (workspace: Workspace) =>
    new Promise<Assessment>((resolve) => {
      onNews = () => {
        const assessment = assessor.assess(workspace);
        if (!statesIn(assessment).includes('checking')) resolve(assessment);
      };
      onNews();
    });
  return { assess, counts };
}

const statesIn = ({ standings }: Assessment) => [...standings.values()].map(({ state }) => state);
const claimStates = async (workspace: Workspace) =>
  statesIn(await session().assess(workspace)).filter((state) => state !== 'assumed');

describe('a stored workspace', () => {
  test.each(readdirSync(FIXTURES))('%s opens unchanged, and is still verified', async (name) => {
    const workspace = readWorkspace(stored(name));
    expect(workspace).toEqual(stored(name));
    expect(await claimStates(workspace)).toEqual(['verified', 'verified']);
  });

  test('from a later release says so', () => {
    expect(() => readWorkspace({ ...free, format: 2 })).toThrow(/newer Gnomon/);
  });

  test.each([
    ['a cycle', [{ ...hurt, from: [goal.id] }, goal]],
    ['an arrow from nowhere', [goal]],
    ['an id twice', [rule, { ...cry, id: rule.id }]],
    ['an assumption with premises', [rule, { ...cry, from: [rule.id] }]],
    ['a formula that is no text', [{ ...rule, formula: 1 }]],
    ['no list of nodes', null],
  ])('with %s is refused', (_, nodes) => {
    expect(() => readWorkspace({ ...free, nodes })).toThrow(UnreadableWorkspace);
  });
});

test('the class table says “correct” exactly where the page says “solved”', async () => {
  const fewer = (node: typeof hurt) => ({ ...node, from: node.from.slice(1) });
  const idle = { ...hurt, id: 9, formula: 'Sunny', from: [] };
  const cases: [string, (typeof hurt)[]][] = [
    ['correct', [rule, cry, hurt, goal]],
    ['correct', [rule, cry, idle, hurt, { ...goal, from: [hurt.id, idle.id] }]],
    ['blank', [rule, cry, fewer(goal)]],
    ['unfinished', [rule, cry, { ...hurt, from: [] }, goal]],
    ['faulty', [rule, cry, fewer(hurt), goal]],
    ['faulty', [rule, cry, { ...hurt, by: 'first-order' }, goal]],
    ['faulty', [rule, cry, { ...hurt, by: WHOLE_CALCULUS }, goal]],
    ['faulty', [rule, cry, { ...hurt, formula: 'p; false' }, goal]],
  ];
  for (const [status, nodes] of cases) {
    const workspace = { ...exercise, nodes };
    const input = await encodeLink({ ...stateOf(''), view: 'workspace', workspace });
    const { stdout } = spawnSync('build/bin/gnomon', ['mark', '-', '--json'], { input });
    expect(JSON.parse(String(stdout)).status).toBe(status);
    const { standings } = await session().assess(workspace);
    expect(standings.get(goal.id)?.state === 'verified').toBe(status === 'correct');
  }
});

describe('editing', () => {
  test('refuses cycles', () => {
    expect(() => edits.addArrow(free, goal, hurt)).toThrow(/circular/);
    expect(() => edits.addArrow(free, goal, goal)).toThrow(edits.Refusal);
  });

  test('an exercise leaves its assumptions and goal as they are', () => {
    expect(() => edits.addNode(exercise, 'assumption', 'p')).toThrow(edits.Refusal);
    for (const node of [rule, goal]) {
      expect(() => edits.removeNode(exercise, node)).toThrow(edits.Refusal);
      expect(() => edits.rewrite(exercise, node, { formula: 'p' })).toThrow(edits.Refusal);
    }
  });

  test('a new exercise holds nothing of the solution', () => {
    const { nodes } = edits.toExercise(free, goal.id, { instructions: '', allowed: ['calculus'] });
    expect(nodes.map(({ label }) => label)).toEqual(['rule', 'cry', 'goal']);
    expect(nodes.flatMap(({ from }) => from)).toEqual([]);
  });

  test('keystrokes in one field are undone together', () => {
    const history = new History('');
    for (const text of ['p', 'p &', 'p & q']) history.record(text, 'formula');
    history.undo();
    expect(history.present).toBe('');
    history.redo();
    expect(history.present).toBe('p & q');
  });
});

describe('assessment', () => {
  test('a claim is no better than its premises', async () => {
    expect(await claimStates(edits.removeArrow(free, cry, hurt))).toEqual([
      'refuted',
      'unsupported',
    ]);
  });

  test('a valid step by the wrong rule is neither verified nor refuted', async () => {
    const [state] = await claimStates(edits.justify(free, hurt, 'first-order'));
    expect(state).toBe('other-rule');
  });

  test.each(['calculus', 'first-order\nfalse'])('an exercise does not allow %j', async (by) => {
    expect((await claimStates(edits.justify(exercise, hurt, by)))[0]).toBe('not-allowed');
  });

  test.each(['p\nfalse', 'false |= p', 'p prove p', 'p\nsystem: S5', ''])(
    'the text %j is not taken for one formula',
    async (formula) => {
      expect(await claimStates(edits.rewrite(free, hurt, { formula }))).toEqual([
        'error',
        'blocked',
      ]);
    },
  );

  test('an edit rechecks only the steps that it touches, and undoing it none', async () => {
    const { assess, counts } = session();
    const { standings } = await assess(free);
    expect(standings.get(goal.id)?.restsOn).toEqual([rule, cry]);
    expect(counts.searches).toBe(2);
    await assess(edits.rewrite(free, cry, { formula: 'B(robot, t1, Cries(joe))' }));
    await assess(free);
    expect(counts.searches).toBe(3);
  });

  test('a counterfactual is not reached by a detour that its assumptions do not allow', async () => {
    const from = (formula: string) => ({
      ...free,
      nodes: [
        { ...rule, formula },
        { ...hurt, formula: 'p -> q', from: [rule.id], by: 'calculus' },
        { ...goal, formula: 'p ↪ q', by: 'calculus' },
      ],
    });
    expect(await claimStates(from('~p'))).toEqual(['verified', 'not-inherited']);
    expect(await claimStates(from('p <-> q'))).toEqual(['verified', 'verified']);
  });

  const examples = readdirSync('web/examples', { recursive: true, encoding: 'utf8' });
  test.each(examples.filter((name) => name.endsWith('.gn')))(
    'every proof of %s opens as a verified workspace',
    async (name) => {
      for (const result of await real.prove(readFileSync(`web/examples/${name}`))) {
        for (const { proof } of [result, ...(result.answers ?? [])]) {
          if (!proof) continue;
          const states = await claimStates(readWorkspace(fromProof(result, proof)));
          expect(new Set(states)).toEqual(new Set(['verified']));
        }
      }
    },
  );
});

test('a problem with causal laws starts no workspace, which could not run them', async () => {
  const fits = async (text: string) => (await real.describe(text)).problems.some(fitsWorkspace);
  expect(await fits('Initially(f) |= Holds(f, 1)')).toBe(true);
  expect(await fits('horizon: 3\nInitially(f)\nprove Holds(f, 1)')).toBe(false);
});

describe('notation', () => {
  const argument = (premises: string[], claim: string): Workspace => {
    const node = (formula: string, i: number) => ({ ...rule, id: i + 1, label: `p${i}`, formula });
    const nodes = premises.map(node);
    const from = nodes.map(({ id }) => id);
    return {
      ...free,
      calculus: 'dcec',
      goal: undefined,
      nodes: [...nodes, { ...node(claim, 9), kind: 'claim', by: WHOLE_CALCULUS, from }],
    };
  };

  test('all the nodes are read alike', async () => {
    expect(await claimStates(argument(['∀x(Fx → Gx)', 'Fa'], 'Ga'))).toEqual(['verified']);
    expect(await claimStates(argument(['AxGx > B', 'AyGy'], 'BvC'))).toEqual(['verified']);
    expect(await claimStates(argument(['A > B', 'B > 0'], 'A > 0'))).toEqual(['verified']);
  });

  test('a formula offers its second reading, and a step its own hints', async () => {
    const { assess } = session();
    const lettered = (await assess(argument(['p', 'Lp'], 'p'))).standings.get(2);
    expect(lettered?.rewording?.formula).toBe('□p');
    const step = (await assess(argument(['a = b'], '□ a = b'))).standings.get(10);
    expect(step?.hints?.join()).toMatch(/identity/);
  });
});
