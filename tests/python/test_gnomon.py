"""Tests whichever gnomon package Python finds: an installed one, or build/python."""

import copy
import doctest
import json
import pickle
import signal
import tempfile
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import gnomon
from gnomon import shadowprover

DOCS = Path(__file__).resolve().parents[2] / "docs"
BELIEFS = {"rule": "B(a, t1, forall x. P(x) -> Q(x))", "fact": "B(a, t2, P(c))", "idle": "r"}
# Its models are all infinite, and its consequences never end.
ENDLESS = [
    "forall x. R(x, f(x)) & ~R(x, x)",
    "forall x y z. R(x, y) & R(y, z) -> R(x, z)",
    "forall x y. R(x, y) -> R(g(x), g(y))",
]


class Proving(unittest.TestCase):
    def test_a_proof_is_typed(self):
        result = gnomon.prove(BELIEFS, "B(a, t3, Q(c))")
        self.assertTrue(result)
        self.assertEqual((result.proof.used, result.proof.unused), (("rule", "fact"), ("idle",)))
        self.assertIn(("a's beliefs at t3",), [step.contexts for step in result.proof.steps])
        self.assertEqual(pickle.loads(pickle.dumps(result)), result)

    def test_only_a_proved_result_is_true(self):
        refuted = gnomon.prove(["p -> q", "q"], "p")
        self.assertEqual((bool(refuted), refuted.status, refuted.proof), (False, "refuted", None))
        self.assertIn("p", refuted.model.why)
        unknown = gnomon.prove(ENDLESS, "q", timeout=0.05)
        self.assertEqual((bool(unknown), unknown.reason), (False, "timeout"))

    def test_contradictory_assumptions_are_named(self):
        self.assertEqual(gnomon.prove(["p", "r", "~p"], "q").contradictory, ("1", "3"))

    def test_each_notation_is_told_from_the_strings(self):
        for assumptions, goal, calculus in [
            (["(Believes! a P)", "(Believes! a Q)"], "(Believes! a (and P Q))", "shadowprover"),
            (["P", "(if P Q) ; a rule\n"], "Q", "shadowprover"),
            ({"first rule": "(forall [?x]\n (P ?x))"}, "(P my-dog)", "shadowprover"),
            (["(= a b)", "(< a 3)"], "(not (>= b 3))", "shadowprover"),
            (["(p or q)", "(not p)"], "q", "dcec"),
            (["(p -> q)", "p"], "(q)", "dcec"),
            ({"first rule": "forall x.\r\n P(x)", 7: "q"}, "P(c) & q", "dcec"),
            (["rule: p → q", "p # a comment"], "q", "dcec"),
            ({"title": "p", "prove": "q"}, "(p &\n q). # both\n", "dcec"),
            ("p\np -> q", "q", "dcec"),
            ((formula for formula in ["p"]), "p", "dcec"),
            ([], "p | ~p", "dcec"),
        ]:
            with self.subTest(goal=goal):
                result = gnomon.prove(assumptions, goal)
                self.assertEqual((result.status, result.json["calculus"]), ("proved", calculus))

    def test_options_reach_the_prover(self):
        self.assertTrue(gnomon.prove(["[]p"], "p", system="T"))
        self.assertFalse(gnomon.prove(["[]p"], "p"))
        self.assertTrue(gnomon.prove(["Says(a, t1, p)"], "B(a, t1, p)", calculus="shadowprover"))

    def test_each_setting_of_the_logic_reaches_the_prover(self):
        self.assertTrue(gnomon.prove(["[a]p"], "<a>p", system="[a] KD45"))
        self.assertFalse(gnomon.prove(["forall x. F(x)"], "F(a)", domains="varying"))
        self.assertTrue(gnomon.prove(["a = b"], "[](a = b)", identity="necessary"))
        table = gnomon.prove(["p"], "q", table=True).json["table"]
        self.assertEqual(table["verdict"], "invalid")
        self.assertTrue(gnomon.mark("p |= q", model="p: true"))
        exam = "exercises: t\nfeedback: off\nexercise: a\nask: model\np\nanswer 1:\np: false"
        self.assertEqual(gnomon.mark(exam, as_student=True).status, "undecided")
        cube = gnomon.prove(["[]p"], "p", cube=True).json["cube"]
        self.assertEqual([each["name"] for each in cube["systems"] if each["weakest"]], ["T"])

    def test_answers_in_each_notation(self):
        for result in [
            gnomon.find(["P(a, 1)", "P(b, 2)"], "x, y", "P(x, y)"),
            gnomon.find(["(P a 1)", "(P b 2)"], ["?x", "?y"], "(P ?x ?y)"),
            gnomon.prove(["P(a, 1)", "P(b, 2)"], "find x, y: P(x, y)"),
        ]:
            found = {(answer["x"], answer["?y"]) for answer in result.answers}
            self.assertEqual(found, {("a", "1"), ("b", "2")})
            self.assertTrue(all(answer.proof.steps for answer in result.answers))
        self.assertEqual(len(gnomon.find(["P(a)", "P(b)"], "x", "P(x)", max_answers=1).answers), 1)

    def test_a_file_gives_a_result_for_each_problem(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "problems.gn")
            path.write_text("p\nprove p ∨ q\nprove q\nprove (p", "utf-16")
            results = gnomon.prove_file(path)
        self.assertEqual([result.status for result in results], ["proved", "refuted", "error"])
        self.assertEqual(results[2].errors[0].line, 4)

    def test_bytes_are_read_in_their_own_encoding(self):
        for encoding in ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"]:
            [result] = gnomon.prove_text("title: café\n¬“p q” |= ¬“p q”".encode(encoding))
            self.assertEqual((result.name, result.status), ("café", "proved"))
            self.assertTrue(gnomon.mark("¬¬P :PR\nP :DNE 1".encode(encoding)))
            self.assertTrue(gnomon.check(json.dumps(result.json).encode(encoding)))

    def test_threads_may_prove_at_once(self):
        def prove(number):
            return gnomon.prove([f"x = {number}"], f"x + 1 = {number + 1}").status

        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(prove, range(12))), ["proved"] * 12)

    def test_ctrl_c_ends_the_search_and_the_next_one_works(self):
        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)
        text = "\n".join(ENDLESS + ["prove q"] * 1000)
        threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
        with self.assertRaises(KeyboardInterrupt):
            gnomon.prove_text(text, timeout=3600)
        self.assertTrue(gnomon.prove(["p"], "p"))


class BadInput(unittest.TestCase):
    def test_an_error_names_the_formula(self):
        for assumptions, goal, message in [
            (["p", "q & & r"], "p", "assumption 2, column 5"),
            ({"rule": "p ) q"}, "p", "assumption rule, column 3"),
            (["p"], "p q", "the goal, column 3"),
            (["p &", "q"], "p", "assumption 1"),
            (["p", " "], "p", "assumption 2"),
            (["(p & )"], "p", "assumption 1"),
            (["(p -> )"], "(p)", "assumption 1"),
            (["(Believes! a)"], "P", "assumption 1"),
            (["(P a))"], "(Q a)", "assumption 1"),
            (["P", "(if P Q"], "Q", "assumption 2: Its brackets"),
            (["p"], "p\nq", "the goal"),
            (["p"], "p; q", "the goal"),
            (["(P(a) q)"], "q", "assumption 1"),
            (["(P a)"], "P(a) | q", "all in ShadowProver's"),
            (["prove p"], "q", "several problems"),
        ]:
            with self.subTest(assumptions), self.assertRaisesRegex(gnomon.InputError, message):
                gnomon.prove(assumptions, goal)

    def test_bad_arguments_are_refused(self):
        for options in [
            {"calculus": "c2"}, {"system": "S9"}, {"notation": "tptp"}, {"timeout": 0},
            {"timeout": float("nan")}, {"memory": -1},
        ]:
            with self.subTest(options), self.assertRaises(ValueError):
                gnomon.prove(["p"], "p", **options)
        with self.assertRaisesRegex(TypeError, "assumption 2"):
            gnomon.prove(["p", None], "p")

    def test_an_include_reads_no_file(self):
        with tempfile.NamedTemporaryFile("w", suffix=".ax") as axioms:
            axioms.write("fof(a, axiom, p).")
            axioms.flush()
            [result] = gnomon.prove_text(f"include('{axioms.name}'). fof(g, conjecture, p).")
        self.assertEqual(result.status, "error")


class Checking(unittest.TestCase):
    def test_evidence_holds_for_its_own_problem_only(self):
        result = gnomon.prove(["p", "p -> q"], "q")
        self.assertTrue(gnomon.check(result))
        self.assertTrue(gnomon.check(json.dumps(result.json)))
        forged = copy.deepcopy(result.json)
        forged["source"] = forged["source"].replace("p -> q", "q -> p")
        self.assertFalse(gnomon.check(forged))
        self.assertFalse(gnomon.check(b"\xff{"))


class Display(unittest.TestCase):
    def test_names_stay_text_in_a_notebook(self):
        markup = '"<img src=x>"'
        for result in [
            gnomon.prove({"<img src=x>": f"P({markup})"}, f"P({markup})"),
            gnomon.prove([], f"P({markup})"),
            gnomon.find([f"P({markup})"], "x", "P(x)"),
        ]:
            self.assertIn("&lt;img src=x&gt;", result._repr_html_())
            self.assertNotIn("<img", result._repr_html_())

    def test_a_notebook_shows_every_step(self):
        proof = gnomon.prove(BELIEFS, "B(a, t3, Q(c))").proof
        self.assertEqual(proof._repr_html_().count("<tr>"), 1 + len(proof.steps))


class ShadowProver(unittest.TestCase):
    def test_a_result_is_a_string(self):
        shadowprover.start()
        self.assertIn("proved", shadowprover.prove(["P", "(if P Q)"], "Q").lower())
        self.assertEqual(shadowprover.prove(["(if P Q)"], "Q"), "FAILED")
        shadowprover.stop()
        with self.assertRaises(gnomon.InputError):
            shadowprover.prove(["(if P"], "Q")

    def test_a_description_is_a_whole_problem(self):
        self.assertIn("proved", shadowprover.proveFromDescription("{:assumptions {1 P} :goal P}"))
        self.assertEqual(shadowprover.proveFromDescription("{:goal P}"), "FAILED")
        with self.assertRaises(gnomon.InputError):
            shadowprover.proveFromDescription("{:goal (if P)}")


class Hints(unittest.TestCase):
    def test_they_come_with_a_proof_too(self):
        result = gnomon.prove([], "P > P")
        self.assertTrue(result)
        self.assertIn("greater than", result.hints[0].message)
        self.assertIn("greater than", result._repr_html_())


class Manual(unittest.TestCase):
    def test_the_examples_give_what_they_show(self):
        text = (DOCS / "python.md").read_text("utf-8").replace("```", "")
        examples = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
        outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
        self.assertGreater(outcome.attempted, 0)
        self.assertEqual(outcome.failed, 0)
