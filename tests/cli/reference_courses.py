"""The courses of a random dilemma, run naively, for the reference judge."""

from collections import defaultdict

from random_dilemmas import HORIZON, Literal

MOMENTS = range(HORIZON + 1)


class Conflict(Exception):
    """One law initiates a fluent at the moment when another terminates it."""


def is_met(condition, state):
    return all((subject in state) == is_so for subject, is_so in condition)


def steps_of(option):
    return [] if option == "nothing" else option.split(" then ")


class Course:
    """`held` maps a subject and a moment to whether it is so, whatever the laws say.

    `absent` are taken out up to the moment `absent_until`.
    """

    def __init__(self, dilemma, option, held=None, absent=(), absent_until=0):
        self.dilemma = dilemma
        self.steps = steps_of(option)
        self.held = held or {}
        self.absent = absent
        self.absent_until = absent_until
        # For each moment: the fluents and events that are so, and the literals that are produced.
        self.states = []
        self.produced = []
        # For a literal, the events that directly give it, each with its moment.
        self.givers = defaultdict(set)
        self.triggered = set(self.steps)

        fluents = set(dilemma.initial)
        lasting = set()
        for moment in MOMENTS:
            fluents = self.tampered(fluents, moment, are_events=False)
            events, produced_events = self.events_at(moment, fluents, lasting)
            self.states.append(fluents | events)
            self.produced.append(lasting | {Literal(event, True) for event in produced_events})
            if moment < HORIZON:
                fluents, lasting = self.fluents_after(moment, fluents, lasting)

    def moments(self, literal):
        return {moment for moment in MOMENTS if is_met([literal], self.states[moment])}

    def barred_step(self):
        """The first that happens though it cannot be chosen, with its moment."""
        for moment, step in enumerate(self.steps):
            needed = self.dilemma.requirements.get(step)
            if needed and step in self.states[moment] and not is_met([needed], self.states[moment]):
                return step, moment
        return None

    def tampered(self, subjects, moment, are_events):
        subjects = set(subjects)
        for (subject, when), is_so in self.held.items():
            if when == moment and self.dilemma.is_event(subject) == are_events:
                subjects = subjects | {subject} if is_so else subjects - {subject}
        if moment > self.absent_until:
            return subjects
        return {subject for subject in subjects
                if not any(person in subject for person in self.absent)}

    def events_at(self, moment, fluents, lasting):
        events = set(self.steps[moment:moment + 1])
        produced = set(events)
        for event, when, condition in self.dilemma.occurrences:
            if when == moment and is_met(condition, fluents):
                events.add(event)
                if lasting & set(condition):
                    produced.add(event)
        for cause, event, delay in self.dilemma.triggers:
            if delay <= moment and cause in self.states[moment - delay]:
                events.add(event)
                self.givers[Literal(event, True)].add((cause, moment - delay))
                if Literal(cause, True) in self.produced[moment - delay]:
                    produced.add(event)
                    if cause in self.triggered:
                        self.triggered.add(event)
        events = self.tampered(events, moment, are_events=True)
        return events, produced & events

    def fluents_after(self, moment, fluents, lasting):
        state = self.states[moment]
        acting = [change for change in self.dilemma.changes
                  if change.cause in state and is_met(change.condition, state)]
        literals = {change.literal for change in acting}
        if any(Literal(subject, not is_so) in literals for subject, is_so in literals):
            raise Conflict
        fluents = set(fluents)
        lasting = set(lasting)
        for cause, literal, condition in acting:
            if is_met([literal], state):
                continue
            fluents = fluents | {literal.subject} if literal.is_so else fluents - {literal.subject}
            self.givers[literal].add((cause, moment))
            lasting.discard(Literal(literal.subject, not literal.is_so))
            if self.produced[moment] & {Literal(cause, True), *condition}:
                lasting.add(literal)
        return fluents, lasting
