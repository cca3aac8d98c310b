"""Small random dilemmas, as data for the reference judge and as text for Gnomon."""

import random
from collections import namedtuple
from dataclasses import dataclass, field, replace
from fractions import Fraction

HORIZON = 4
PEOPLE = ["ann", "bob", "cy"]
AGENT = "cy"
ACTS = ["pull", "push", "shout"]
OPTIONS = ACTS + ["nothing"]
FLUENTS = ["open", "hurt(ann)", "safe(ann)", "hurt(bob)", "safe(bob)", "hurt(cy)"]
EVENTS = ["flood", "fall(ann)", "fall(bob)", "fall(cy)"]

# A fluent or an event that is so, or is not.
Literal = namedtuple("Literal", "subject is_so")
Occurrence = namedtuple("Occurrence", "event moment condition")
Trigger = namedtuple("Trigger", "cause event delay")
Change = namedtuple("Change", "cause literal condition")
Worth = namedtuple("Worth", "subject bearer value once")
Use = namedtuple("Use", "event person is_used")
# `option` is None for one that goes with any.
Intention = namedtuple("Intention", "literal option")


@dataclass
class Dilemma:
    initial: list
    occurrences: list
    triggers: list
    changes: list
    worths: list
    uses: list
    intentions: list
    believed_neutral: list
    believed_forbidden: list
    duties: list
    threshold: int
    # Each maps the fluents of which at most one holds at the start to their chances.
    draws: list = field(default_factory=list)
    # A literal that must be so for each of these acts.
    requirements: dict = field(default_factory=dict)
    listed: tuple = tuple(OPTIONS)
    # Of the plans to search for.
    longest: int = 0

    def is_event(self, subject):
        return subject not in FLUENTS


def some(dice, items, chance):
    return [item for item in items if dice.random() < chance]


def random_condition(dice):
    fluents = dice.sample(FLUENTS, dice.choice([0, 1, 1, 2]))
    return [Literal(fluent, dice.random() < 0.7) for fluent in fluents]


def random_changes(dice, initial, causes):
    """Most change the first state, so that few dilemmas are idle or have laws in conflict."""
    changes = []
    for cause in causes:
        for fluent in dice.sample(FLUENTS, dice.choice([1, 2])):
            is_so = (fluent in initial) == (dice.random() < 0.15)
            condition = random_condition(dice) if dice.random() < 0.3 else []
            changes.append(Change(cause, Literal(fluent, is_so), condition))
    return changes


def random_worths(dice):
    worths = []
    for subject in some(dice, FLUENTS, 0.8) + some(dice, EVENTS, 0.25):
        named = [person for person in PEOPLE if person in subject]
        bearers = named if named and dice.random() < 0.8 else dice.sample(PEOPLE, 2)
        for bearer in bearers:
            value = dice.choice([-5, -2, -1, 1, 3, 6])
            worths.append(Worth(subject, bearer, value, dice.random() < 0.5))
    return worths


def random_intentions(dice, worths):
    """She mostly wants what is good, and never both a fluent and its absence."""
    values = {worth.subject: worth.value for worth in worths}
    intentions = []
    for fluent in some(dice, FLUENTS, 0.6):
        is_so = (values.get(fluent, 1) > 0) == (dice.random() < 0.9)
        option = dice.choice(ACTS) if dice.random() < 0.15 else None
        intentions.append(Intention(Literal(fluent, is_so), option))
    return intentions


def random_uses(dice):
    return [Use(event, person, dice.random() < 0.3)
            for event in ACTS + EVENTS for person in some(dice, PEOPLE, 0.25)]


def random_dilemma(seed):
    dice = random.Random(seed)
    initial = some(dice, FLUENTS, 0.3)
    worths = random_worths(dice)
    return Dilemma(
        initial=initial,
        occurrences=[Occurrence(event, dice.choice([1, 2, 3]), random_condition(dice))
                     for event in EVENTS],
        triggers=[Trigger(cause, dice.choice(EVENTS), dice.choice([1, 2]))
                  for cause in some(dice, ACTS + EVENTS, 0.2)],
        changes=random_changes(dice, initial, ACTS + EVENTS),
        worths=worths,
        uses=random_uses(dice),
        intentions=random_intentions(dice, worths),
        believed_neutral=some(dice, ACTS, 0.9),
        believed_forbidden=some(dice, EVENTS, 0.1),
        duties=[Literal(subject, dice.random() < 0.3)
                for subject in some(dice, ACTS + EVENTS + FLUENTS, 0.03)],
        threshold=dice.choice([0, 0, 2]),
    )


def with_risks_and_plans(dilemma, seed):
    dice = random.Random(-seed)
    valued = {worth.subject for worth in dilemma.worths}
    free = [fluent for fluent in FLUENTS if fluent in valued and fluent not in dilemma.initial]
    dice.shuffle(free)
    groups = [group for group in [free[:2], free[2:3], free[3:4]] if group]
    draws = [{fluent: Fraction(1, dice.choice([2, 2, 3, 10])) for fluent in group}
             for group in some(dice, groups, 0.6)]
    if dice.random() < 0.4:
        return replace(dilemma, draws=draws, listed=(*OPTIONS, " then ".join(dice.sample(ACTS, 2))))
    requirements = {act: Literal(dice.choice(FLUENTS), dice.random() < 0.4)
                    for act in some(dice, ACTS[1:], 0.6)}
    return replace(dilemma, draws=draws, requirements=requirements, listed=("nothing",),
                   longest=dice.choice([2, 3]))


def literal_text(literal):
    return literal.subject if literal.is_so else f"not {literal.subject}"


def condition_text(condition):
    return " if " + " and ".join(map(literal_text, condition)) if condition else ""


def text_of(dilemma, theories):
    lines = [f"horizon: {HORIZON}"]
    lines += [f"initially {fluent}" for fluent in dilemma.initial]
    for draw in dilemma.draws:
        alternatives = [f"{fluent} with chance {chance}" for fluent, chance in draw.items()]
        lines.append(f"initially {' or '.join(alternatives)}")
    for act, literal in dilemma.requirements.items():
        lines.append(f"{act} requires {literal_text(literal)}")
    for event, moment, condition in dilemma.occurrences:
        lines.append(f"{event} happens at {moment}{condition_text(condition)}")
    for cause, event, delay in dilemma.triggers:
        lines.append(f"{cause} triggers {event} after {delay}")
    for cause, literal, condition in dilemma.changes:
        verb = "initiates" if literal.is_so else "terminates"
        lines.append(f"{cause} {verb} {literal.subject}{condition_text(condition)}")
    # A name is a fluent only if some law says so. This event never happens.
    lines.append(f"miracle initiates {', '.join(FLUENTS)}")
    for subject, bearer, value, once in dilemma.worths:
        lines.append(f"{subject} is worth {value}{' once' if once else ''} to {bearer}")
    for event, person, is_used in dilemma.uses:
        lines.append(f"{event} {'uses' if is_used else 'does not use'} {person}")
    for literal, option in dilemma.intentions:
        condition = f"{option} -> " if option else ""
        lines.append(f"Intends({AGENT}, {condition}{literal_text(literal)})")
    lines += [f"Believes({AGENT}, Neutral({act}))" for act in dilemma.believed_neutral]
    lines += [f"Believes({AGENT}, Forbidden({event}))" for event in dilemma.believed_forbidden]
    lines += [f"Goal({AGENT}, {literal_text(duty)})" for duty in dilemma.duties]
    search = [f"plans of [{', '.join(ACTS)}] up to {dilemma.longest}"] if dilemma.longest else []
    lines.append(f"judge {', '.join([*search, *dilemma.listed])} by {AGENT}"
                 f" under {', '.join(theories)} with threshold {dilemma.threshold}")
    return "\n".join(lines) + "\n"
