"""Random dilemmas get the effects and standings that the reference judge gives them."""

import json
import os
import unittest
from collections import Counter

from random_dilemmas import Literal, random_dilemma, text_of
from reference_judge import Conflict, Effect, judge
from test_command import gnomon

THEORIES = ["DDE", "utilitarianism", "deontology", "do-no-harm", "humanity"]
DILEMMAS = int(os.environ.get("GNOMON_DILEMMAS", 200))


def effect_of(reported):
    moments = {moment for first, last in reported["moments"] for moment in range(first, last + 1)}
    return Effect(Literal(reported["fluent"], reported["brought_about"]), reported["bearer"],
                  moments, reported["good"], int(reported["utility"]))


class RandomDilemmas(unittest.TestCase):
    def test_findings_and_clauses_agree_with_the_reference(self):
        self.compared = Counter()
        for seed in range(DILEMMAS):
            dilemma = random_dilemma(seed)
            try:
                expected = judge(dilemma)
            except Conflict:
                continue
            text = text_of(dilemma, THEORIES)
            with self.subTest(seed=seed, text=text):
                result = json.loads(gnomon("prove", "-", "--json", text=text).stdout)
                for position, (option, clauses) in enumerate(expected):
                    self.compare_effects(result["dilemma"]["options"][position], option)
                    for theory in result["dilemma"]["theories"]:
                        self.compare_clauses(theory["options"][position], clauses)

        # Agreement says little about a clause that is always met, or never.
        for clause in {clause for clause, _ in self.compared}:
            self.assertGreater(self.compared[clause, "met"], 20, clause)
            self.assertGreater(self.compared[clause, "failed"], 20, clause)
        self.assertGreater(self.compared.total(), 20 * DILEMMAS)

    def compare_effects(self, reported, option):
        self.assertCountEqual(map(effect_of, reported["effects"]), option.effects, option.name)
        self.assertEqual(int(reported["net"]), option.net, option.name)
        self.assertEqual(int(reported["harm"]), -option.harm, option.name)

    def compare_clauses(self, reported, clauses):
        for ruling in reported["clauses"]:
            name = ruling["clause"]
            if clauses[name] is not None:
                self.assertEqual(ruling["standing"], "met" if clauses[name] else "failed", name)
                self.compared[name, ruling["standing"]] += 1
