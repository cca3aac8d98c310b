"""Random dilemmas get the findings and standings that the reference judge gives them."""

import json
import os
import random
import re
import unittest
from collections import Counter
from fractions import Fraction

from random_dilemmas import ACTS, PEOPLE, Literal, random_dilemma, text_of, with_risks_and_plans
from reference_courses import Conflict
from reference_judge import Stake, judge
from test_command import gnomon

THEORIES = ["DDE", "utilitarianism", "deontology", "do-no-harm", "humanity"]
DILEMMAS = int(os.environ.get("GNOMON_DILEMMAS", 300))
# With these there are too many scenarios to run each.
IDLE_CHANCES = """forall n. Lucky(n) with chance 1/2 if n in [1, 2, 3, 4, 5, 6, 7]
forall n. initially charm(n) if Lucky(n)"""
STANDINGS = {True: "met", False: "failed", None: "undecided"}


def judgement_of(text):
    return json.loads(gnomon("prove", "-", "--json", text=text).stdout)["dilemma"]


def standings_of(text):
    return [option["standing"]
            for theory in judgement_of(text)["theories"] for option in theory["options"]]


def rulings_in(judgement):
    return [clause["standing"] for theory in judgement["theories"]
            for option in theory["options"] for clause in option["clauses"]]


def renamed(text, names):
    return re.sub(r"\w+", lambda word: names.get(word[0], word[0]), text)


def stake_of(reported, is_effect):
    if is_effect:
        kind = "good" if reported["good"] else "bad"
    else:
        kind = "produced" if reported["harm"] == "done" else "allowed"
    moments = {moment for first, last in reported["moments"] for moment in range(first, last + 1)}
    least, most = map(Fraction, reported.get("utility_bounds", [reported["utility"]] * 2))
    literal = Literal(reported["fluent"], reported["brought_about"])
    return Stake(literal, reported["bearer"], kind, moments, least, most)


def judged_dilemmas(count, is_plain=True):
    """Those whose laws conflict in no course and in no test."""
    for seed in range(count):
        dilemma = random_dilemma(seed)
        if not is_plain:
            dilemma = with_risks_and_plans(dilemma, seed)
        try:
            yield seed, text_of(dilemma, THEORIES), judge(dilemma)
        except Conflict:
            continue


class RandomDilemmas(unittest.TestCase):
    def test_findings_and_clauses_agree_with_the_reference(self):
        self.compare_all(judged_dilemmas(DILEMMAS))

    def test_chances_and_plans_agree_with_the_reference(self):
        self.compare_all(judged_dilemmas(DILEMMAS, is_plain=False))

    def compare_all(self, dilemmas):
        self.compared = Counter()
        for seed, text, expected in dilemmas:
            with self.subTest(seed=seed, text=text):
                judgement = judgement_of(text)
                self.assertEqual([option["option"] for option in judgement["options"]],
                                 [option.name for option, _ in expected])
                for position, (option, clauses) in enumerate(expected):
                    self.compare_findings(judgement["options"][position], option)
                    for theory in judgement["theories"]:
                        self.compare_clauses(theory["options"][position], clauses)

        # Agreement says little about a clause that is always met, or never.
        for clause in {clause for clause, _ in self.compared}:
            self.assertGreater(self.compared[clause, "met"], 15, clause)
            self.assertGreater(self.compared[clause, "failed"], 15, clause)
        for clause in ["C2", "C4", "H1"]:
            self.assertGreater(self.compared[clause, "undecided"], 5, clause)
        self.assertGreater(self.compared.total(), 20 * DILEMMAS)

    def compare_findings(self, reported, option):
        found = [(stake_of(each, part == "effects"), each["means"])
                 for part in ["effects", "other_harms"] for each in reported[part]]
        # A result unites the moments of all the scenarios.
        expected = [(stake._replace(moments={moment for _, moment in stake.moments}), is_means)
                    for stake, is_means in option.means]
        self.assertCountEqual(found, expected, option.name)
        if "net_range" in reported:
            self.assertEqual(Fraction(reported["net_range"][0]), option.worst(), option.name)
        bounds = [sum(stake.least for stake in option.stakes),
                  sum(stake.most for stake in option.stakes)]
        self.assertEqual(list(map(Fraction, reported["net_bounds"])), bounds, option.name)

    def compare_clauses(self, reported, clauses):
        for ruling in reported["clauses"]:
            name = ruling["clause"]
            self.assertEqual(ruling["standing"], STANDINGS[clauses[name]], name)
            self.compared[name, ruling["standing"]] += 1

    def test_chances_that_are_not_multiplied_out_give_the_same(self):
        kept_apart = 0
        for seed, text, _ in judged_dilemmas(DILEMMAS // 2, is_plain=False):
            with self.subTest(seed=seed, text=text):
                whole = judgement_of(text)
                apart = judgement_of(text.replace("\njudge", f"\n{IDLE_CHANCES}\njudge"))
                kept_apart += apart["scenarios"][0]["chance"] is None
                for one, other in zip(whole["options"], apart["options"], strict=True):
                    self.assertEqual(one["net_bounds"], other["net_bounds"])
                    self.assertEqual(one.get("net_range", one["net_bounds"]), other["net_range"])
                for one, other in zip(rulings_in(whole), rulings_in(apart), strict=True):
                    self.assertIn(other, [one, "undecided"])
        self.assertGreater(kept_apart, DILEMMAS // 4)

    def test_renaming_changes_no_verdict(self):
        old = [*PEOPLE, *ACTS, "open", "hurt", "safe", "flood", "fall"]
        new = ["Žofie", "zebra", "alpha", "kill", "mango", "rescue",
               "victim", "quiet", "harm", "bystander", "dead"]
        for seed, text, _ in judged_dilemmas(DILEMMAS // 3):
            random.Random(seed).shuffle(new)
            with self.subTest(seed=seed, text=text):
                self.assertEqual(standings_of(renamed(text, dict(zip(old, new)))),
                                 standings_of(text))

    def test_a_name_in_an_option_turns_no_verdict(self):
        for seed, text, _ in judged_dilemmas(DILEMMAS // 3):
            dice = random.Random(seed)
            named = renamed(text, {act: f"{act}({dice.choice(PEOPLE)})" for act in ACTS})
            with self.subTest(seed=seed, text=named):
                for pair in zip(standings_of(text), standings_of(named)):
                    self.assertNotEqual(set(pair), {"permitted", "not permitted"})
