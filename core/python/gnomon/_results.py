"""Results as typed objects. docs/json.md gives the meaning of each field."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from . import _html

Json = Mapping[str, Any]


@dataclass(frozen=True)
class Step:
    id: int
    formula: str
    rule: str
    premises: tuple[int, ...]
    # As in "robot's beliefs at t2", from the outermost. Empty at the top level.
    contexts: tuple[str, ...]
    # In a context: what must hold outside for the step to hold.
    provided: str | None
    # The assumption that the step states.
    label: str | None
    # One English sentence. Very long proofs have none.
    text: str | None


def _context_titles(proof: Json) -> dict[int | None, tuple[str, ...]]:
    contexts = {context["id"]: context for context in proof["contexts"]}
    titles: dict[int | None, tuple[str, ...]] = {None: ()}
    for start in contexts:
        untitled = []
        while start not in titles:
            untitled.append(contexts[start])
            start = contexts[start]["parent"]
        for context in reversed(untitled):
            titles[context["id"]] = (*titles[context["parent"]], context["title"])
    return titles


@dataclass(frozen=True)
class Proof:
    steps: tuple[Step, ...] = field(repr=False)
    # The short proof, a sentence for each step.
    argument: tuple[str, ...] = field(repr=False)
    # Labels of assumptions.
    used: tuple[str, ...]
    unused: tuple[str, ...]
    # What the proof trusts about agents.
    assumes: tuple[str, ...]
    # What else a reader may not expect, such as that numbers are rational.
    notes: tuple[str, ...] = ()
    # The text of the Fitch proof, if that was asked for and found.
    fitch: str | None = field(default=None, repr=False)

    @classmethod
    def from_json(cls, json: Json, fitch: str | None = None) -> Proof:
        titles = _context_titles(json)
        steps = tuple(
            Step(
                id=step["id"],
                formula=step["formula"],
                rule=step["rule"],
                premises=tuple(step["premises"]),
                contexts=titles[step["context"]],
                provided=step.get("provided") or None,
                label=step.get("label"),
                text=step.get("text"),
            )
            for step in json["steps"]
        )
        return cls(
            steps=steps,
            argument=tuple(item["text"] for item in json.get("argument", [])),
            used=tuple(json["used"]),
            unused=tuple(json["unused"]),
            assumes=tuple(json["assumes"]),
            notes=tuple(json.get("notes", [])),
            fitch=fitch,
        )

    def _repr_html_(self) -> str:
        return _html.framed(_html.proof(self))


@dataclass(frozen=True)
class Model:
    """A countermodel. docs/models.md describes `json`."""

    summary: str
    why: str
    json: Json = field(repr=False)


@dataclass(frozen=True)
class Answer:
    bindings: Mapping[str, str]
    # The variables for which every later time is an answer too.
    and_later: tuple[str, ...]
    proof: Proof | None = field(repr=False)
    # And those for which every earlier time is.
    and_earlier: tuple[str, ...] = ()

    def __getitem__(self, variable: str) -> str:
        return self.bindings[variable.removeprefix("?")]


@dataclass(frozen=True)
class Diagnostic:
    line: int
    column: int
    message: str


@dataclass(frozen=True)
class Verification:
    """True if the evidence was accepted."""

    accepted: bool
    message: str

    def __bool__(self) -> bool:
        return self.accepted


def _diagnostics(listed: list[Json]) -> tuple[Diagnostic, ...]:
    return tuple(Diagnostic(each["line"], each["column"], each["message"]) for each in listed)


def _proof_in(json: Json) -> Proof | None:
    fitch = json.get("fitch", {}).get("text")
    return Proof.from_json(json["proof"], fitch) if json.get("proof") else None


def _answer_in(json: Json) -> Answer:
    later, earlier = (tuple(json.get(side, [])) for side in ("and_later", "and_earlier"))
    return Answer(json["bindings"], later, _proof_in(json), earlier)


@dataclass(frozen=True)
class Result:
    """What came of one problem. True only if it is proved, and str() gives the command's text."""

    name: str
    status: Literal["proved", "refuted", "unknown", "error"]
    reason: Literal["timeout", "memory", "stopped", "exhausted"] | None
    proof: Proof | None = field(repr=False)
    model: Model | None = field(repr=False)
    answers: tuple[Answer, ...]
    answers_complete: bool = field(repr=False)
    # Labels of assumptions that contradict each other, if the proof does not use the goal.
    contradictory: tuple[str, ...] = field(repr=False)
    errors: tuple[Diagnostic, ...]
    milliseconds: float = field(repr=False)
    json: Json = field(repr=False)
    text: str = field(repr=False)
    # Where the text may not say what was meant. Read them, whatever the verdict.
    hints: tuple[Diagnostic, ...] = ()
    # The version of Gnomon that made it.
    release: str | None = field(default=None, repr=False)

    @classmethod
    def from_json(cls, json: Json, text: str) -> Result:
        model = json.get("model")
        return cls(
            name=json["name"],
            status=json["status"],
            reason=json.get("reason"),
            proof=_proof_in(json),
            model=Model(model["summary"], model["why"], model) if model else None,
            answers=tuple(map(_answer_in, json.get("answers", []))),
            answers_complete=json.get("answers_complete", False),
            contradictory=tuple(json.get("contradictory", [])),
            errors=_diagnostics(json.get("errors", [])),
            milliseconds=json["stats"]["ms"],
            json=json,
            text=text,
            hints=_diagnostics(json.get("hints", [])),
            release=json.get("release"),
        )

    def __bool__(self) -> bool:
        return self.status == "proved"

    def __str__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return _html.framed(_html.result(self))
