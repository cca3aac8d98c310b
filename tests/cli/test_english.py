"""The gallery's English is as it was last read, and that of random problems has no known fault."""

import json
import os
import random
import unittest
from collections import Counter

from random_dilemmas import AGENT, random_dilemma, text_of, with_risks_and_plans
from sentences import faults_in, sentences_of
from test_command import ROOT, gnomon

PROBLEMS = int(os.environ.get("GNOMON_PROBLEMS", 400))
THEORIES = ["DDE", "utilitarianism", "do-no-harm", "humanity", "maximin"]
KEY = """key: p: it rains, q: there is a fire, r: someone shouts
key: Sad(x): x cries, R(x, y): x is a friend of y, f(x): x's father, ann: Ann
"""
DILEMMA_KEY = """key: open: the gate is open, hurt(p): p is hurt, safe(p): p's safety
key: fall(p): p falls, flood: the flood, pull: pulling the lever, push: pushing, ann: Ann
"""
KINDS = {
    "": ["Believes(you, {})", "Knows(ann, {})", "Goal(you, {})", "Ought(you, p, {})"],
    "system: T": ["[]{}", "<>{}"],
    "system: S4": ["[]{}", "<>{}", "Believes(ann, t1, {})"],
    "system: SDL": ["O({})"],
    "system: G": ["O({} | q)", "O({})"],
    "system: Lewis": ["(p []-> {})", "<>{}"],
}


def results_of(text, work):
    run = gnomon("prove", "-", "--json", "--fitch", "--work", str(work), "--timeout", "600",
                 text=text)
    return [json.loads(line) for line in run.stdout.splitlines()]


def random_formula(dice, operators, depth, terms=("ann", "you", "f(ann)")):
    if depth == 0:
        term, other = dice.choice(terms), dice.choice(terms)
        return dice.choice(["p", "q", "r", "p", "q", f"Sad({term})", f"R({term}, {other})"])
    variable = "xyz"[depth - 1]
    form = dice.choice(["~{}", "({} & {})", "({} or {})", "({} -> {})", "({} <-> {})", *operators,
                        f"({dice.choice(['forall', 'exists'])} {variable}. {{}})"])
    inner = (variable, variable, *terms) if "." in form else terms
    return form.format(*(random_formula(dice, operators, dice.randrange(depth), inner)
                         for _ in range(2)))


def random_problem(seed):
    dice = random.Random(seed)
    system, operators = dice.choice(list(KINDS.items()))
    one, two, three = (random_formula(dice, operators, dice.randint(1, 3)) for _ in range(3))
    # Unrelated formulas seldom follow from each other.
    argument = dice.choice([
        f"{one}\n{two}\nprove {three}",
        f"prove {one} <-> {two}",
        f"{one} -> {two}\n{two} -> {three}\nprove ~{three} -> ~{one}",
        f"{one} or {two}\n~{one}\nprove {two} or {three}",
        f"{one} <-> ~{one}\nprove {two}",
        f"{operators[0].format(f'({one} & {two})')}\nprove {dice.choice(operators).format(two)}",
    ])
    return f"{system}\n{argument}\n{KEY if seed % 2 else ''}"


class English(unittest.TestCase):
    maxDiff = None

    def assert_no_faults(self, result):
        self.assertNotEqual(result["status"], "error", result.get("error"))
        faults = [fault for _, text in sentences_of(result) for fault in faults_in(text)]
        self.assertEqual(faults, [], result["source"])

    def test_the_gallery_reads_as_it_did(self):
        for chapter in sorted((ROOT / "web/examples").iterdir()):
            lines = []
            for path in sorted(chapter.iterdir()):
                self.assertIn("\nkey: ", path.read_text("utf-8"), path)
                for result in results_of(path.read_text("utf-8"), 10**9):
                    self.assert_no_faults(result)
                    lines += [f"# {result['name']}: {result['status']}",
                              *(f"{place}: {text}" for place, text in sentences_of(result)), ""]
            kept = ROOT / "tests/fixtures/english" / f"{chapter.name}.txt"
            if os.environ.get("GNOMON_REWRITE"):
                kept.write_text("\n".join(lines), "utf-8")
            with self.subTest(chapter.name):
                self.assertEqual("\n".join(lines), kept.read_text("utf-8"))

    def test_random_problems(self):
        results = results_of("---\n".join(map(random_problem, range(PROBLEMS))), 200_000)
        self.assertEqual(len(results), PROBLEMS)
        for result in results:
            self.assert_no_faults(result)
        statuses = Counter(result["status"] for result in results)
        self.assertGreater(min(statuses["proved"], statuses["refuted"]), PROBLEMS / 4, statuses)

    def test_random_dilemmas(self):
        judged = 0
        for seed in range(PROBLEMS // 5):
            dilemma = random_dilemma(seed)
            if seed % 3 == 0:
                dilemma = with_risks_and_plans(dilemma, seed)
            key = f"key: {AGENT}: you\n" + (DILEMMA_KEY if seed % 2 else "")
            result, = results_of(text_of(dilemma, THEORIES) + key, 10**8)
            if "dilemma" in result:
                judged += 1
                self.assert_no_faults(result)
        self.assertGreater(judged, PROBLEMS / 10)

    def test_the_faults_are_noticed(self):
        for text in ["P is true but Q is true but P is false.", "So Shadow1(a) holds.",
                     "Then, by , p.", "Because it follows that you believes that p.",
                     "At decisive_moment, p.", "K(a, now, p) is true."]:
            self.assertNotEqual(faults_in(text), [], text)


if __name__ == "__main__":
    unittest.main()
