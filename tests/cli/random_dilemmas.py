"""Small random dilemmas, as data for the reference judge and as text for Gnomon."""

import random
from collections import namedtuple
from dataclasses import dataclass

HORIZON = 4
PEOPLE = ["ann", "bob", "cy"]
OPTIONS = ["pull", "push", "shout"]
FLUENTS = ["open", "hurt(ann)", "safe(ann)", "hurt(bob)", "safe(bob)", "hurt(cy)"]
EVENTS = ["flood", "fall(ann)", "fall(bob)", "fall(cy)"]

# A fluent or an event that is so, or is not.
Literal = namedtuple("Literal", "subject is_so")
Occurrence = namedtuple("Occurrence", "event moment condition")
Trigger = namedtuple("Trigger", "cause event delay")
Change = namedtuple("Change", "cause literal condition")
Worth = namedtuple("Worth", "subject bearer value once")


@dataclass
class Dilemma:
    initial: list
    occurrences: list
    triggers: list
    changes: list
    worths: list
    intentions: list
    believed_neutral: list
    duties_against: list
    threshold: int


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
    values = {worth.subject: worth.value for worth in worths if worth.subject in FLUENTS}
    return [Literal(fluent, (values[fluent] > 0) == (dice.random() < 0.9))
            for fluent in some(dice, values, 0.75)]


def random_dilemma(seed):
    dice = random.Random(seed)
    initial = some(dice, FLUENTS, 0.3)
    worths = random_worths(dice)
    return Dilemma(
        initial=initial,
        occurrences=[Occurrence(event, dice.choice([1, 2, 3]), random_condition(dice))
                     for event in EVENTS],
        triggers=[Trigger(cause, dice.choice(EVENTS), dice.choice([1, 2]))
                  for cause in some(dice, OPTIONS + EVENTS, 0.2)],
        changes=random_changes(dice, initial, OPTIONS + EVENTS),
        worths=worths,
        intentions=random_intentions(dice, worths),
        believed_neutral=some(dice, OPTIONS, 0.9),
        duties_against=some(dice, OPTIONS, 0.1),
        threshold=dice.choice([0, 0, 2]),
    )


def literal_text(literal):
    return literal.subject if literal.is_so else f"not {literal.subject}"


def condition_text(condition):
    return " if " + " and ".join(map(literal_text, condition)) if condition else ""


def text_of(dilemma, theories):
    lines = [f"horizon: {HORIZON}"]
    lines += [f"initially {fluent}" for fluent in dilemma.initial]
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
    lines += [f"Intends(a, {literal_text(literal)})" for literal in dilemma.intentions]
    lines += [f"Believes(a, Neutral({option}))" for option in dilemma.believed_neutral]
    lines += [f"Believes(a, Ought(a, true, not {option}))" for option in dilemma.duties_against]
    lines.append(f"judge {', '.join(OPTIONS)} by a under {', '.join(theories)}"
                 f" with threshold {dilemma.threshold}")
    return "\n".join(lines) + "\n"
