"""The functions that the package offers."""

import json
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Literal

from . import _core
from ._marks import Marks
from ._problem import Assumptions, Notation, problem_text
from ._results import Result, Verification

Calculus = Literal["c1", "dcec", "shadowprover"]
# Whatever may follow "system:", such as "S4", "KD45", "SDL" or "[a] S4, Knows S5".
System = str
Domains = Literal["constant", "cumulative", "decreasing", "varying"]
Identity = Literal["necessary", "contingent"]

_DEFAULTS = _core.Options()


def _options(
    logic: tuple[Calculus | None, System | None, Domains | None, Identity | None],
    timeout: float,
    memory: int,
    max_answers: int = _DEFAULTS.max_answers,
    fitch: bool = False,
    steps: bool = False,
    cube: bool = False,
    table: bool = False,
) -> _core.Options:
    for name, limit in [("timeout", timeout), ("memory", memory), ("max_answers", max_answers)]:
        if not limit > 0:
            raise ValueError(f"{name} must be above zero, not {limit!r}")
    options = _core.Options()
    options.calculus, options.system, options.domains, options.identity = (
        setting or "" for setting in logic
    )
    options.timeout_seconds = timeout
    options.memory_megabytes = memory
    options.max_answers = max_answers
    options.fitch = fitch
    options.steps = steps
    options.cube = cube
    options.table = table
    return options


def _utf8(text: str | bytes) -> bytes:
    return text.encode() if isinstance(text, str) else _core.to_utf8(text)


def _solve(text: str | bytes, options: _core.Options) -> list[Result]:
    results = _core.prove(_utf8(text), options)
    return [Result.from_json(json.loads(line), shown) for line, shown in results]


def prove(
    assumptions: Assumptions,
    goal: str,
    *,
    notation: Notation | None = None,
    calculus: Calculus | None = None,
    system: System | None = None,
    domains: Domains | None = None,
    identity: Identity | None = None,
    timeout: float = _DEFAULTS.timeout_seconds,
    memory: int = _DEFAULTS.memory_megabytes,
    fitch: bool = False,
    steps: bool = False,
    cube: bool = False,
    table: bool = False,
) -> Result:
    """Whether `goal` follows. The result is true only if it is proved.

    `assumptions` is a list of formulas, or a mapping from labels to formulas. All formulas are in
    Gnomon's notation or all in ShadowProver's. `timeout` is in seconds and `memory` in megabytes.
    `fitch` asks for a Fitch proof, and `steps` keeps the clause steps beside it in the text.
    `cube` also decides the goal in each of the fifteen modal systems: see json["cube"].
    `table` adds the truth table, for up to six sentence letters: see json["table"].
    Raises InputError if a formula cannot be read.
    """
    logic = (calculus, system, domains, identity)
    options = _options(logic, timeout, memory, fitch=fitch, steps=steps, cube=cube, table=table)
    return _solve(problem_text(assumptions, goal, [], notation, options), options)[0]


def find(
    assumptions: Assumptions,
    variables: str | Sequence[str],
    goal: str,
    *,
    notation: Notation | None = None,
    calculus: Calculus | None = None,
    system: System | None = None,
    domains: Domains | None = None,
    identity: Identity | None = None,
    timeout: float = _DEFAULTS.timeout_seconds,
    memory: int = _DEFAULTS.memory_megabytes,
    max_answers: int = _DEFAULTS.max_answers,
    fitch: bool = False,
    steps: bool = False,
    cube: bool = False,
    table: bool = False,
) -> Result:
    """As prove(), giving in `answers` the values of `variables` for which `goal` follows."""
    names = variables.replace(",", " ").split() if isinstance(variables, str) else list(variables)
    if not names:
        raise ValueError("find() needs at least one variable")
    logic = (calculus, system, domains, identity)
    options = _options(logic, timeout, memory, max_answers, fitch, steps, cube, table)
    return _solve(problem_text(assumptions, goal, names, notation, options), options)[0]


def prove_text(
    text: str | bytes,
    *,
    calculus: Calculus | None = None,
    system: System | None = None,
    domains: Domains | None = None,
    identity: Identity | None = None,
    timeout: float = _DEFAULTS.timeout_seconds,
    memory: int = _DEFAULTS.memory_megabytes,
    max_answers: int = _DEFAULTS.max_answers,
    fitch: bool = False,
    steps: bool = False,
    cube: bool = False,
    table: bool = False,
) -> list[Result]:
    """Solves each problem of a text in any format. One that cannot be read has status "error"."""
    logic = (calculus, system, domains, identity)
    return _solve(text, _options(logic, timeout, memory, max_answers, fitch, steps, cube, table))


def prove_file(
    path: str | os.PathLike[str],
    *,
    calculus: Calculus | None = None,
    system: System | None = None,
    domains: Domains | None = None,
    identity: Identity | None = None,
    timeout: float = _DEFAULTS.timeout_seconds,
    memory: int = _DEFAULTS.memory_megabytes,
    max_answers: int = _DEFAULTS.max_answers,
    fitch: bool = False,
    steps: bool = False,
    cube: bool = False,
    table: bool = False,
) -> list[Result]:
    """As prove_text(), for a file in any encoding that the command reads."""
    logic = (calculus, system, domains, identity)
    options = _options(logic, timeout, memory, max_answers, fitch, steps, cube, table)
    return _solve(Path(path).read_bytes(), options)


def mark(
    text: str | bytes,
    *,
    calculus: Calculus | None = None,
    system: System | None = None,
    domains: Domains | None = None,
    identity: Identity | None = None,
    hint: bool = False,
    exercise: int | None = None,
    exercises: str = "",
    model: str = "",
    as_student: bool = False,
) -> Marks:
    """Marks a written proof, or a set of exercises. The marks are true only if all is correct.

    `hint` gives an unfinished proof its next step. `exercise` marks only that one of a set, from 1.
    `exercises` is the teacher's own text of the set, to mark the answers against.
    With a written `model`, the text is a problem, of which that is to be a countermodel.
    `as_student` says only whether each answer can be read, where feedback is off.
    """
    if exercise is not None and exercise < 1:
        raise ValueError(f"exercise must be 1 or more, not {exercise!r}")
    logic = (calculus, system, domains, identity)
    options = _options(logic, _DEFAULTS.timeout_seconds, _DEFAULTS.memory_megabytes)
    options.hint = hint
    options.exercise = exercise or 0
    options.exercises = exercises
    options.model = model
    options.as_student = as_student
    marks, shown = _core.mark(_utf8(text), options)
    return Marks.from_json(json.loads(marks), shown)


def check(result: Result | Mapping[str, Any] | str | bytes) -> Verification:
    """Whether the evidence of a result, or of its JSON, holds for the result's own source."""
    if isinstance(result, Result):
        result = result.json
    if isinstance(result, Mapping):
        result = json.dumps(dict(result))
    return Verification(*_core.check(_utf8(result)))
