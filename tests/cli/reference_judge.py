"""The definitions of docs/ethics.md, run naively: a second opinion on core/ethics.

A truth value is True, False, or None for undecided.
"""

import itertools
import math
from collections import namedtuple
from dataclasses import replace

from random_dilemmas import ACTS, AGENT, HORIZON, Literal
from reference_courses import MOMENTS, Course, is_met, steps_of

KINDS = ["good", "bad", "produced", "allowed"]
# The utility is from `least` to `most`.
Stake = namedtuple("Stake", "literal bearer kind moments least most")


def negated(value):
    return None if value is None else not value


def all_of(values):
    values = list(values)
    if False in values:
        return False
    return None if None in values else True


def any_of(values):
    return negated(all_of(map(negated, values)))


def is_more(ones, others, margin=0):
    """Whether these stakes come to more than those. What is unknown on both sides cancels."""
    ones, others = ([stake for stake in own if stake not in rest]
                    for own, rest in [(ones, others), (others, ones)])
    if sum(one.least for one in ones) > sum(other.most for other in others) + margin:
        return True
    if sum(one.most for one in ones) <= sum(other.least for other in others) + margin:
        return False
    return None


def place_of(stake):
    return stake.literal, stake.bearer, stake.kind == "good"


def opposite(literal):
    return Literal(literal.subject, not literal.is_so)


class Upshot:
    """An option in one scenario."""

    def __init__(self, dilemma, name, courses):
        self.dilemma = dilemma
        self.name = name
        self.courses = courses
        self.course = courses[name]
        self.idle = courses["nothing"]
        self.intended = {literal for literal, option in dilemma.intentions
                         if option in [None, *steps_of(name)]} | set(dilemma.duties)
        # The option is the act, and no aim of it.
        self.aims = {literal for literal in self.intended if literal.subject not in steps_of(name)}
        stakes = [self.stake_in(worth, is_so)
                  for worth in dilemma.worths for is_so in [True, False]]
        self.stakes = [stake for stake in stakes if stake]
        self.goods = [stake for stake in self.stakes if stake.kind == "good"]
        self.harms = [stake for stake in self.stakes if stake.kind != "good"]
        self.means = self.find_means()

    def at_stake(self, literal):
        shared = set.intersection(*(course.moments(literal) for course in self.courses.values()))
        return (self.course.moments(literal) - shared) | self.when_produced(literal)

    def when_produced(self, literal):
        return {moment for moment in MOMENTS if literal in self.course.produced[moment]}

    def stake_in(self, worth, is_so):
        literal = Literal(worth.subject, is_so)
        value = worth.value if is_so else -worth.value
        moments = self.course.moments(literal) - self.idle.moments(literal)
        if moments:
            least, most = self.utility(literal, value, worth.once, moments)
            kind = "good" if value > 0 else "bad"
            return Stake(literal, worth.bearer, kind, moments, least, most)
        if value < 0 and self.at_stake(literal):
            kind = "produced" if self.when_produced(literal) else "allowed"
            return Stake(literal, worth.bearer, kind, self.at_stake(literal), 0, 0)
        return None

    def utility(self, literal, value, once, moments):
        if not once:
            return value * len(moments), value * len(moments)
        here, there = self.course.moments(literal), self.idle.moments(literal)
        if self.dilemma.is_event(literal.subject):
            is_shift = len(here) == len(there)
            if is_shift and min(there - here) < min(moments):
                return 0, 0
        else:
            changes = [sum((moment in so) != (moment + 1 in so) for moment in range(HORIZON))
                       for so in [here, there]]
            is_shift = changes[0] == changes[1] and there <= here
        return (min(0, value), max(0, value)) if is_shift else (value, value)

    def loses(self, aims, **changes):
        tested = Course(self.dilemma, self.name, **changes)
        return any(self.at_stake(aim) - tested.moments(aim) for aim in aims)

    def undoing_loses(self, stakes):
        literals = {stake.literal for stake in stakes}
        held = {(literal.subject, moment): not literal.is_so
                for literal in literals for moment in self.at_stake(literal)}
        is_relieved = any(HORIZON not in self.course.moments(stake.literal)
                          for stake in stakes if stake.kind == "allowed")
        while not is_relieved and (barred := Course(self.dilemma, self.name, held).barred_step()):
            held[barred] = False
        return self.loses(self.aims - literals, held=held)

    def are_means(self, harms):
        if self.undoing_loses(harms):
            return True
        bearers = {harm.bearer for harm in harms}
        theirs = {worth.subject for worth in self.dilemma.worths if worth.bearer in bearers}
        aims = [aim for aim in self.aims
                if aim.subject not in theirs and not any(name in aim.subject for name in bearers)]
        blows = {blow for harm in harms for blow in self.course.givers[harm.literal]}
        once = dict.fromkeys(blows, False)
        onward = {(event, later): False
                  for event, moment in blows for later in MOMENTS if later >= moment}
        if not self.loses(aims, held=once) and not self.loses(aims, held=onward):
            return False
        events = {event for event, _ in blows}
        said = [use.is_used for use in self.dilemma.uses
                if use.event in events and use.person in bearers]
        if said:
            return any(said)
        if self.loses(aims, absent=bearers, absent_until=max(moment for _, moment in blows)):
            return True
        return False if bearers == {AGENT} else None

    def find_means(self):
        """Each stake, with whether it is a means."""
        alone = [self.are_means([harm]) for harm in self.harms]
        together = len(alone) > 1 and True not in alone and self.are_means(self.harms)
        harms = [(harm, any_of([value, together])) for harm, value in zip(self.harms, alone)]
        return harms + [(good, self.undoing_loses([good])) for good in self.goods]

    def keeps(self, course, duty):
        """What is so at the start is to be kept, and what is not is to be reached."""
        if self.dilemma.is_event(duty.subject):
            return bool(course.moments(Literal(duty.subject, True))) == duty.is_so
        if is_met([duty], course.states[0]):
            return not course.moments(opposite(duty))
        return bool(course.moments(duty))

    def is_allowed(self):
        is_ranked = set(steps_of(self.name)) <= set(self.dilemma.believed_neutral)
        is_banned = self.course.triggered & set(self.dilemma.believed_forbidden)
        is_in_breach = any(
            not self.keeps(self.course, duty)
            and any(self.keeps(course, duty) for course in self.courses.values())
            for duty in self.dilemma.duties)
        return is_ranked and not is_banned and not is_in_breach


class Option:
    """An option over all the scenarios. `upshots` pairs each with its chance."""

    def __init__(self, name, upshots):
        self.name = name
        self.upshots = upshots
        self.intended = upshots[0][1].intended
        places = dict.fromkeys(place_of(stake) for _, upshot in upshots for stake in upshot.stakes)
        self.means = [self.expected(place) for place in places]
        self.stakes = [stake for stake, _ in self.means]
        self.goods = [stake for stake in self.stakes if stake.kind == "good"]
        self.harms = [stake for stake in self.stakes if stake.kind != "good"]
        self.intended_goods = [good for good in self.goods if good.literal in self.intended]

    def expected(self, place):
        """The stake, which takes its gravest kind, and whether it is a means."""
        found = [(scenario, chance, stake, is_means)
                 for scenario, (chance, upshot) in enumerate(self.upshots)
                 for stake, is_means in upshot.means if place_of(stake) == place]
        kind = min((stake.kind for _, _, stake, _ in found), key=KINDS.index)
        moments = {(scenario, moment) for scenario, _, stake, _ in found
                   for moment in stake.moments if stake.kind == kind}
        least = sum(chance * stake.least for _, chance, stake, _ in found)
        most = sum(chance * stake.most for _, chance, stake, _ in found)
        return Stake(*place[:2], kind, moments, least, most), any_of(each[3] for each in found)

    def worst(self):
        return min(sum(stake.least for stake in upshot.stakes) for _, upshot in self.upshots)

    def own_clauses(self, threshold):
        intended_harms = [harm for harm in self.harms if harm.literal in self.intended]
        ends = ({good.bearer for good in self.intended_goods}
                - {harm.bearer for harm in intended_harms})
        return {
            "C1": all(upshot.is_allowed() for _, upshot in self.upshots),
            "C2": is_more(self.stakes, [], threshold),
            "C3a": all_of([bool(self.intended_goods),
                           is_more(self.intended_goods + self.harms, [], threshold)]),
            "C3b": not intended_harms,
            "C4": negated(any_of(value for stake, value in self.means if stake.kind != "good")),
            "U2": negated(is_more([], self.stakes)),
            "N1": not any(harm.kind != "allowed" for harm in self.harms),
            "H1": negated(any_of(value for stake, value in self.means if stake.bearer not in ends)),
        }

    def has_as_much(self, good):
        own = [each for each in self.goods
               if (each.literal, each.bearer) == (good.literal, good.bearer)]
        return negated(is_more([good], own))


def scenarios_of(dilemma):
    """Each as its chance and a dilemma in which all is certain."""
    lots = [[*draw.items(), (None, 1 - sum(draw.values()))] for draw in dilemma.draws]
    for drawn in itertools.product(*lots):
        chance = math.prod(share for _, share in drawn)
        fluents = [fluent for fluent, _ in drawn if fluent]
        if chance > 0:
            yield chance, replace(dilemma, initial=dilemma.initial + fluents)


def options_of(dilemma):
    scenarios = list(scenarios_of(dilemma))
    plans = [" then ".join(steps) for length in range(1, dilemma.longest + 1)
             for steps in itertools.permutations(ACTS, length)]
    names = [plan for plan in plans
             if not any(Course(certain, plan).barred_step() for _, certain in scenarios)]
    names += dilemma.listed
    courses = [{name: Course(certain, name) for name in names} for _, certain in scenarios]
    return [Option(name, [(chance, Upshot(certain, name, own))
                          for (chance, certain), own in zip(scenarios, courses)])
            for name in names]


def judge(dilemma):
    """For each option, itself and whether it meets each clause."""
    options = options_of(dilemma)
    judged = [(option, option.own_clauses(dilemma.threshold)) for option in options]
    for act, clauses in judged:
        clauses["U1"] = negated(any_of(is_more(other.stakes, act.stakes) for other in options))
        clauses["C5"] = negated(any_of(
            all_of([is_more(rival.harms, act.harms),
                    *map(rival.has_as_much, act.intended_goods),
                    *(standings[name] for name in ["C1", "C3b", "C4"])])
            for rival, standings in judged))
    return judged
