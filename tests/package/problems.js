// Problems that the tests of the WebAssembly prover share.

export const SOLDIER = `title: The injured soldier
rule: B(robot, t1, forall x. Cries(x) -> Hurt(x))
cry: B(robot, t2, Cries(joe))
duty: B(robot, t2, forall x. O(robot, t2, Hurt(x), Helps(robot, x)))
prove G(robot, t2, Helps(robot, joe))`;

/** The Robbins conjecture, which is true and far beyond any search here. */
export const ENDLESS = `forall x. forall y. j(x, y) = j(y, x)
forall x. forall y. forall z. j(j(x, y), z) = j(x, j(y, z))
forall x. forall y. n(j(n(j(x, y)), n(j(x, n(y))))) = x
prove j(n(j(a, n(b))), n(j(n(a), n(b)))) = b`;

const nest = (depth, before, inside, after = '') =>
  before.repeat(depth) + inside + after.repeat(depth);

/** Valid problems, each nested `depth` deep in its own way. */
export function deepProblems(depth) {
  const same = (formula) => `${formula}\nprove ${formula}`;
  const pairs = Math.floor(depth / 2);
  return {
    brackets: same(nest(depth, '(', 'p', ')')),
    negations: `p\nprove ${nest(pairs, '~~', 'p')}`,
    implications: `q\nprove ${nest(depth, 'p -> ', 'q')}`,
    connectives: `p\nq\nprove ${nest(pairs, '(p & (r | ', 'q', '))')}`,
    functions: `forall x. P(x)\nprove P(${nest(depth, 'f(', 'a', ')')})`,
    quantifiers: `forall x. P(x)\nprove ${nest(depth, 'forall x. ', 'P(x)')}`,
    boxes: `${nest(depth, '[]', '(p & q)')}\nprove ${nest(depth, '[]', 'p')}`,
    beliefs: `${nest(depth, 'B(a, t1, ', 'p', ')')}\nprove ${nest(depth, 'B(a, t2, ', 'p', ')')}`,
    shadowprover: `{:assumptions {h p} :goal ${nest(pairs, '(not (not ', 'p', '))')}}`,
    tptp: `fof(h, axiom, p). fof(g, conjecture, ${nest(pairs, '~ ~ ', 'p')}).`,
  };
}
