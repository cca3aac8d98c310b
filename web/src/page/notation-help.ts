// The notation on one sheet.
import { css, html } from 'lit';
import { define } from '../shared/elements.js';
import { Dialog } from './dialog.js';
import { SYSTEM_CHOICES } from '../shared/words.js';

type Entry = [typed: string, meaning: string];

const SECTIONS: [heading: string, entries: Entry[]][] = [
  [
    'A problem',
    [
      ['p -> q', 'An assumption. Write one to a line.'],
      ['rule: p -> q', 'An assumption with a label, by which the proof will cite it.'],
      ['prove q', 'Does q follow? Each conclusion is a problem of its own.'],
      ['find x: P(x)', 'Of which x does P(x) follow?'],
      ['p, p -> q |= q', 'A whole problem on one line.'],
      ['title: Rain', 'A name for the problem.'],
      ['key: Cries(x): x cries', 'Your words for a symbol. The explanations then use them.'],
      ['# a note', 'A comment, to the end of the line.'],
    ],
  ],
  [
    'Logic',
    [
      ['~p', 'Not p. Also ¬ or not.'],
      ['p & q', 'Both p and q. Also ∧ or and.'],
      ['p | q', 'p or q, or both. Also ∨ or or.'],
      ['p -> q', 'If p then q. Also → or ⊃.'],
      ['p <-> q', 'p if and only if q. Also ↔.'],
      [
        'forall x. P(x)',
        'Everything is P. After the dot it reaches to the end; ∀x with no dot binds as tightly as ¬.',
      ],
      ['exists x. P(x)', 'Something is P. Also ∃x.'],
      ['a = b', 'a is b. The opposite is a != b.'],
      [
        '[]p  <>p',
        `Necessarily p; possibly p. A line such as system: S5 chooses ${SYSTEM_CHOICES}.`,
      ],
      ['[a] p  <a> p', 'A box of its own. To give each its system: system: [a] S4, [b] D.'],
      ['system: Knows S5', 'Knowledge is introspective. For belief: system: Believes KD45.'],
      ['system: SDL', 'O(p), P(p) and F(p) say that p is obligatory, permitted and forbidden.'],
      [
        'domains: varying',
        'Each world has its own things, of which Exists(x) holds. Also cumulative and decreasing.',
      ],
      ['O(q | p)', 'Given p, q is obligatory. It needs system: G, or E, F or F+CM.'],
      [
        'p []-> q',
        'If p were so, q would be so: q is true at the closest worlds where p is. Also □→.',
      ],
      ['p ~> q', 'If p were so, q would be so: by those assumptions that are consistent with p.'],
    ],
  ],
  [
    'As in a textbook',
    [
      [
        '∀x(Fx → Gx)',
        'Letters run together are taken apart when a quantifier or an equation needs it.',
      ],
      ['(x)(Fx ⊃ Gx)', 'So too (∃x), ∃!x and all x; •, ≡, ⊻, -P and P v Q.'],
      ['Ax(Fx > Gx)', 'As Carnap has it. So too Ex, <> for “if and only if”, and :|-:.'],
      [
        'P ⊃ Q, P / Q',
        'A conclusion after /, ∴, So or a ruled line. A formula alone is to be proved.',
      ],
      ['K_a p', 'a knows that p. So too B_a p.'],
      ['notation: textbook', 'Always take Fab apart. With notation: names it is one name.'],
      ['numbers: off', 'Numerals, + and < mean only what your axioms say.'],
      ['identity: necessary', 'What is the same thing is necessarily the same.'],
    ],
  ],
  [
    'Agents and time',
    [
      ['B(a, t1, p)', 'a believes at t1 that p, and so at every later time.'],
      ['K(a, t1, p)', 'a knows that p, so it is true.'],
      ['O(a, t1, p, q)', 'If p, then a ought to see to it that q.'],
      ['G(a, t1, q)', 'a has the goal that q.'],
      [
        'Believes(a, p)',
        'With a long name the time may be left out, and is now. So too Knows, Ought and Goal.',
      ],
      ['Intends(a, t1, p)', 'So too Desires, Perceives and Says.'],
      ['Common(t1, p)', 'Everyone knows that p, and knows that everyone does, and so on.'],
      ['Communicates(s, h, t1, p)', 's tells h that p.'],
      ['a*', 'a herself, as she would say “I”.'],
      ['t1 < t2', 'Numbered times are in order. Say how others are ordered: dawn < noon.'],
    ],
  ],
  [
    'Causes and dilemmas',
    [
      ['horizon: 6', 'Moments go from 0 to 6. Nothing happens or changes but what the laws say.'],
      ['initially alive(ann)', 'A fluent, or state that can change, holds at 0.'],
      ['shoot happens at 2', 'An event. Without at, it happens whenever its condition is met.'],
      ['shoot initiates hurt if loaded', 'A law, with a condition. So too terminates.'],
      ['shoot triggers echo after 2', 'One event makes another happen.'],
      ['Holds(hurt, 3)', 'So too Happens(e, t). A fluent alone means that it holds in the end.'],
      [
        'forall p. dead(p) is worth -1 once to p',
        'What a fluent or event is worth, and to whom. Without once, each moment counts.',
      ],
      ['Believes(a, Neutral(pull))', 'Or Forbidden, Obligatory, Supererogatory or Permitted.'],
      ['Intends(a, not dead(ann))', 'What the agent aims at.'],
      ['crash uses ann', 'An event that harms and helps works by way of her. Or: does not use.'],
      [
        'judge pull, nothing by a',
        'Judge by the doctrine of double effect (DDE). You may add with threshold 2.',
      ],
      ['Icy with chance 1/10', 'A fact that may hold. Join alternatives with or.'],
      ['buy requires funded', 'When an event can be chosen.'],
      ['judge warn then pull by a', 'A plan, with one step at each moment.'],
      ['judge plans of [warn, pull, brake] up to 2 by a', 'Find the most ethical plan.'],
      [
        'judge pull by a under DDE, utilitarianism',
        'Compare theories. So too DDE*, deontology, do-no-harm, humanity, Pareto, maximin and cautious.',
      ],
      ['theory mine extends DDE', 'Start a theory of your own, from another or from nothing.'],
      ['clause kind: forall e. not Bad(e)', 'One of its clauses.'],
    ],
  ],
  [
    'Your own proofs',
    [
      ['proof:', 'Under a problem, starts a proof that is marked as you type.'],
      ['book: magnus', 'That book’s rules and syntax, for your proofs and Gnomon’s. Or calgary.'],
      ['P -> Q  :PR', 'A premise. Each line ends in its rule, and lines count from 1.'],
      ['  P  :AS', 'A supposition. Indent its subproof.'],
      [
        '  Q  :->E 1, 2',
        'A rule and its lines. So too &I &E vI <->E ~E X R DS MT DNE DeM AE AI EI CQ =I =E.',
      ],
      ['P -> Q  :->I 2-3', 'A rule that closes subproofs. So too ~I IP vE <->I LEM EE.'],
      [
        '  []  :AS',
        'A strict subproof, with []E, []I, R4 and R5. For a belief, B(a, t1, ...), BE and I_B.',
      ],
    ],
  ],
  [
    'Keyboard',
    [
      ['Ctrl+Enter', 'Prove. On a Mac, ⌘ Enter.'],
      ['← →', 'Step back and forward through a proof.'],
      ['Tab', 'Complete a word, or go to the next blank.'],
    ],
  ],
];

const styles = css`
  dialog {
    width: min(760px, 100vw - 24px);
  }
  h3 {
    margin: 16px 0 6px;
    border-bottom: 1px solid var(--rule);
  }
  dl {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 9fr);
    gap: 4px 14px;
    align-items: baseline;
    margin: 0;
  }
  dt {
    white-space: pre-wrap;
  }
  dd {
    margin: 0;
    font-size: 0.94em;
  }
`;

export class NotationHelp extends Dialog {
  static override styles = [Dialog.styles, styles];
  protected readonly heading = 'How to write a problem';

  protected renderBody() {
    const entry = ([typed, meaning]: Entry) =>
      html`<dt><code>${typed}</code></dt>
        <dd>${meaning}</dd>`;
    return html`<p>
        Write down what you assume and what you want to know. Gnomon answers
        <strong>Proved</strong>, with a proof; <strong>Refuted</strong>, with a situation in which
        the assumptions are true and the conclusion is false; or <strong>Unknown</strong>, if it
        finds neither. It also reads TPTP and ShadowProver’s files.
      </p>
      ${SECTIONS.map(
        ([heading, entries]) =>
          html`<h3 class="caption">${heading}</h3>
            <dl>${entries.map(entry)}</dl>`,
      )}`;
  }
}

define('gnomon-notation-help', NotationHelp);
