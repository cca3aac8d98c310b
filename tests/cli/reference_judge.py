"""The definitions of docs/ethics.md, run naively: a second opinion on core/ethics."""

from collections import namedtuple

from random_dilemmas import EVENTS, HORIZON, OPTIONS, PEOPLE, Literal

MOMENTS = range(HORIZON + 1)

Effect = namedtuple("Effect", "literal bearer moments good utility")


class Conflict(Exception):
    """One law initiates a fluent at the moment when another terminates it."""


def is_met(condition, state):
    return all((subject in state) == is_so for subject, is_so in condition)


def changed(dilemma, state):
    """What the state's events make true or false at the next moment."""
    return {literal for cause, literal, condition in dilemma.changes
            if cause in state and is_met(condition, state)}


def run(dilemma, option=None, held=None, removed=()):
    """For each moment, the fluents that hold and the events that happen.

    `held` maps a subject and a moment to whether it is so, whatever the laws say.
    """
    def tampered(state, moment):
        for (subject, when), is_so in (held or {}).items():
            if when == moment:
                state = state | {subject} if is_so else state - {subject}
        return {subject for subject in state if not any(name in subject for name in removed)}

    course = []
    fluents = set(dilemma.initial)
    for moment in MOMENTS:
        fluents = tampered(fluents, moment) - set(EVENTS)
        events = {event for event, when, condition in dilemma.occurrences
                  if when == moment and is_met(condition, fluents)}
        events |= {event for cause, event, delay in dilemma.triggers
                   if delay <= moment and cause in course[moment - delay]}
        if option and moment == 0:
            events.add(option)
        course.append(tampered(fluents | events, moment))
        literals = changed(dilemma, course[-1])
        started = {subject for subject, is_so in literals if is_so}
        ended = {subject for subject, is_so in literals if not is_so}
        if started & ended:
            raise Conflict
        fluents = (fluents | started) - ended
    return course


class Option:
    def __init__(self, dilemma, name):
        self.dilemma = dilemma
        self.name = name
        self.idle = run(dilemma)
        self.course = run(dilemma, name)
        self.effects = [effect for worth in dilemma.worths for effect in self.effects_on(worth)]
        self.goods = [effect for effect in self.effects if effect.good]
        self.harms = [effect for effect in self.effects if not effect.good]
        self.aims = [good for good in self.goods if good.literal in dilemma.intentions]
        self.net = sum(effect.utility for effect in self.effects)
        self.harm = -sum(harm.utility for harm in self.harms)
        self.is_allowed = name in dilemma.believed_neutral and name not in dilemma.duties_against

    def effects_on(self, worth):
        for is_so in [True, False]:
            literal = Literal(worth.subject, is_so)
            moments = {moment for moment in MOMENTS if is_met([literal], self.course[moment])
                       and not is_met([literal], self.idle[moment])}
            if not moments:
                continue
            value = worth.value if is_so else -worth.value
            count = len(moments)
            if worth.once:
                count = 0 if self.differs_only_in_when(worth.subject, moments) else 1
            yield Effect(literal, worth.bearer, moments, value > 0, value * count)

    def differs_only_in_when(self, subject, moments):
        chosen = [subject in state for state in self.course]
        idle = [subject in state for state in self.idle]
        if subject in EVENTS:
            return any(chosen) and any(idle)
        starts = sorted(moment - 1 for moment in moments if moment - 1 not in moments)
        ends = sorted(moment + 1 for moment in moments if moment + 1 not in moments)
        if ends[-1] > HORIZON:
            return False
        return all(chosen[after] == idle[after] and chosen[after] != chosen[before]
                   for before, after in zip(starts, ends))

    def loses_an_aim(self, course, aims):
        return any(not is_met([aim.literal], course[moment])
                   for aim in aims for moment in aim.moments)

    def undoing_loses(self, effects):
        held = {}
        for effect in effects:
            subject, is_so = effect.literal
            for moment in MOMENTS:
                if_idle = subject in self.idle[moment]
                if_chosen = subject in self.course[moment]
                is_opposite_effect = if_idle == is_so and if_chosen != is_so
                if not is_opposite_effect:
                    held[subject, moment] = if_idle
        undone = [effect.literal for effect in effects if effect.good]
        aims = [aim for aim in self.aims if aim.literal not in undone]
        return self.loses_an_aim(run(self.dilemma, self.name, held=held), aims)

    def taking_out_loses(self, victims):
        aims = [aim for aim in self.aims if aim.bearer not in victims]
        return self.loses_an_aim(run(self.dilemma, self.name, removed=victims), aims)

    def means_alone(self):
        return [harm for harm in self.harms if self.are_means([harm])]

    def are_means(self, harms):
        """Runs both tests, so that a conflict in either is met."""
        victims = [harm.bearer for harm in harms]
        return any([self.undoing_loses(harms), self.taking_out_loses(victims)])

    def brings(self, effect):
        return any((own.literal, own.bearer) == (effect.literal, effect.bearer)
                   and own.moments >= effect.moments for own in self.effects)


def judge(dilemma):
    """For each option, itself and whether it meets each clause: None where this cannot say."""
    options = [Option(dilemma, name) for name in OPTIONS]
    return [(option, clauses_of(option, options)) for option in options]


def clauses_of(act, options):
    dilemma = act.dilemma
    intended_net = sum(aim.utility for aim in act.aims) - act.harm
    rivals = [other for other in options if other.is_allowed and other.harm < act.harm]
    return {
        "C1": act.is_allowed,
        "C2": act.net > dilemma.threshold,
        "C3a": bool(act.aims) and intended_net > dilemma.threshold,
        "C3b": not any(harm.literal in dilemma.intentions for harm in act.harms),
        "C4": not any([act.means_alone(), act.are_means(act.harms)]),
        "C5": not any(all(map(rival.brings, act.aims)) for rival in rivals),
        "U1": all(other.net <= act.net for other in options),
        "U2": act.net >= 0,
        "N1": not act.harms,
        "H1": respects_humanity(act),
    }


def respects_humanity(act):
    """None if it turns on whom a test of all the harms together blames."""
    mere_means = set(PEOPLE) - {aim.bearer for aim in act.aims}
    used = act.means_alone() + [good for good in act.goods if act.undoing_loses([good])]
    if any(effect.bearer in mere_means for effect in used):
        return False
    if act.are_means(act.harms) and any(harm.bearer in mere_means for harm in act.harms):
        return None
    return True
