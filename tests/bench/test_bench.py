"""The benchmarks count rightly, on problems small enough for any machine. Nothing is timed."""

import contextlib
import io
import tempfile
import unittest
from pathlib import Path

from bench import positions
from compare import compare
from provers import GNOMON
from scale import FAMILIES, cost


def compared(problems, provers, listed=None):
    with tempfile.TemporaryDirectory() as folder:
        for number, text in enumerate(problems):
            Path(folder, f"{number}.gn").write_text(text)
        listing = Path(folder, "set.txt") if listed else None
        if listing:
            listing.write_text(listed)
        output = io.StringIO()
        with contextlib.redirect_stdout(output), contextlib.redirect_stderr(io.StringIO()):
            agreed = compare(Path(folder), provers, seconds=2, every=1, listing=listing)
    rows = [line.replace("|", " ").split() for line in output.getvalue().splitlines()]
    return agreed, {row[0]: list(map(int, row[1:5])) for row in rows if row and row[0] in provers}


class BenchTest(unittest.TestCase):
    def test_every_family_gives_theorems(self):
        for family in FAMILIES:
            with self.subTest(family.name):
                text = family.generate(*(5 for _ in family.sizes[0]))
                self.assertEqual(cost(text, rounds=1, with_wasm=False).status, "proved")

    def test_counts_solved_proved_refuted_and_unread(self):
        problems = ["[](p & q) |= []q", "p |= []p", "prove p &"]
        agreed, counts = compared(problems, ["native", "E", "cvc5"])
        self.assertTrue(agreed)
        self.assertEqual(counts, dict.fromkeys(["native", "E", "cvc5"], [2, 1, 1, 1]))

    def test_a_list_gives_each_prover_the_problems_and_their_logics(self):
        problems = ["[]p |= p", "forall x. []F(x) |= [](forall x. F(x))", "p |= q"]
        agreed, counts = compared(problems, ["native", "cvc5"], "0.gn T\n1.gn D varying\n")
        self.assertTrue(agreed)
        self.assertEqual(counts, dict.fromkeys(["native", "cvc5"], [2, 1, 1, 0]))

    def test_another_build_is_named_by_its_path(self):
        agreed, counts = compared(["p |= p", "p |= q"], ["native", str(GNOMON)])
        self.assertTrue(agreed)
        self.assertEqual(counts[str(GNOMON)], [2, 1, 1, 0])

    def test_reads_positions(self):
        self.assertEqual(positions("3,10-12"), {3, 10, 11, 12})


if __name__ == "__main__":
    unittest.main()
