"""Puts separate formulas together as the text of one problem."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from . import _core

Notation = Literal["gnomon", "shadowprover"]
Assumptions = Iterable[str] | Mapping[str, str] | Mapping[int, str]

_SYMBOL = re.compile(r"\s*[\w?!*'-]+\s*")
_LIST = re.compile(r"\s*\(.*[\w)\]]\s*", re.DOTALL)
_COMMENT_OR_STRING = re.compile(r';.*|"[^"]*"')
_NO_STATEMENT = re.compile(r"[\s).;]*((#|%|//).*)?")
# What marks a slip in our notation, which must not be read as an S-expression instead.
_INFIX = re.compile(r"[^(\s]\s+(and|or|iff|implies|[<>=!-]+)[\s)]|[&|~¬∧∨→↔]|->[\s)]")
_CALL = re.compile(r"\b(?!(not|and|or|if|iff|implies|forall|exists)\()\w+\(")
_LINE_END = re.compile("\r\n|[\r\x85\u2028\u2029]")


class InputError(ValueError):
    """A formula cannot be read. The message has a line for each fault."""

    __module__ = "gnomon"


@dataclass(frozen=True)
class _Formula:
    # As an error names it: "assumption 2", "the goal".
    title: str
    text: str
    label: str | None = None


class _Draft:
    """A problem's text, which knows the formula that each of its lines came from."""

    def __init__(self) -> None:
        self._lines: list[str] = []
        # For each line: its formula, and how many characters stand before the formula's own.
        self._origins: list[tuple[_Formula | None, int]] = []

    def add_line(self, line: str) -> None:
        self._lines.append(line)
        self._origins.append((None, 0))

    def add_formula(self, prefix: str, formula: _Formula) -> None:
        for line in _LINE_END.sub("\n", formula.text).split("\n"):
            self._lines.append(prefix + line)
            self._origins.append((formula, len(prefix)))
            prefix = ""

    def text(self) -> str:
        return "\n".join(self._lines) + "\n"

    def faults(self, options: _core.Options) -> list[str]:
        problems = json.loads(_core.describe(self.text().encode(), options))["problems"]
        errors = [self._explain(error) for problem in problems for error in problem["errors"]]
        if errors:
            return list(dict.fromkeys(errors))
        if len(problems) > 1:
            return ["These formulas state several problems. Use prove_text() for that."]
        goal = problems[0]["goal"]
        if self._origins[-1][0] and self._has_statement_after(goal["end_line"], goal["end_column"]):
            return ["the goal: There is more than one formula here. Join them with “&” or “|”."]
        return [
            f"{first.title}: It runs on into {last.title}. One of the two is incomplete."
            for statement in [*problems[0]["assumptions"], goal]
            if (first := self._origin(statement["line"])[0])
            and (last := self._origin(statement["end_line"])[0])
            and first is not last
        ]

    def _has_statement_after(self, line: int, column: int) -> bool:
        rest = [self._lines[line - 1][column - 1:], *self._lines[line:]]
        return not all(map(_NO_STATEMENT.fullmatch, rest))

    def _origin(self, line: int) -> tuple[_Formula | None, int]:
        return self._origins[line - 1] if line <= len(self._origins) else (None, 0)

    def _explain(self, error: Mapping[str, Any]) -> str:
        formula, indent = self._origin(error["line"])
        if formula is None:
            return str(error["message"])
        line = sum(origin is formula for origin, _ in self._origins[:error["line"]])
        place = f", line {line}" if line > 1 else ""
        place += f", column {error['column'] - indent}" if error["column"] > indent else ""
        return f"{formula.title}{place}: {error['message']}"


def _formula(title: str, text: object, label: str | None = None) -> _Formula:
    if not isinstance(text, str):
        raise TypeError(f"{title} must be a string, not {type(text).__name__}")
    if not text.strip():
        raise InputError(f"{title}: There is no formula here.")
    return _Formula(title, text, label)


def _formulas(assumptions: Assumptions) -> list[_Formula]:
    if isinstance(assumptions, str):
        return [_Formula("the assumptions", assumptions)] if assumptions.strip() else []
    if isinstance(assumptions, Mapping):
        return [
            _formula(f"assumption {label}", text, str(label)) for label, text in assumptions.items()
        ]
    # A set has another order on each run, and with it another proof.
    listed = sorted(assumptions) if isinstance(assumptions, set | frozenset) else assumptions
    return [_formula(f"assumption {place}", text) for place, text in enumerate(listed, 1)]


def _quoted(label: str) -> str:
    """In quotes, a label may have spaces or be a keyword."""
    return json.dumps(label, ensure_ascii=False)


def _in_our_notation(assumed: list[_Formula], goal: _Formula, variables: Sequence[str]) -> _Draft:
    draft = _Draft()
    for formula in assumed:
        draft.add_formula("" if formula.label is None else f"{_quoted(formula.label)}: ", formula)
    if variables:
        draft.add_formula(f"find {', '.join(variables)}: ", goal)
    else:
        draft.add_formula("" if re.match(r"\s*(prove|find) +\w", goal.text) else "prove ", goal)
    return draft


def _as_shadowprover(assumed: list[_Formula], goal: _Formula, variables: Sequence[str]) -> _Draft:
    for formula in [*assumed, goal]:
        text = _COMMENT_OR_STRING.sub("", formula.text)
        if any(text.count(left) != text.count(right) for left, right in [("(", ")"), ("[", "]")]):
            raise InputError(f"{formula.title}: Its brackets do not match.")
    is_labelled = any(formula.label is not None for formula in assumed)
    draft = _Draft()
    draft.add_line("{:assumptions " + ("{" if is_labelled else "["))
    for formula in assumed:
        label = "" if formula.label is None else f"{_quoted(formula.label)} "
        draft.add_formula(f"  {label}", formula)
    draft.add_line(" }" if is_labelled else " ]")
    if variables:
        draft.add_line(f" :answer-variables [{' '.join(variables)}]")
    draft.add_formula(" :goal ", goal)
    draft.add_line("}")
    return draft


def _is_list(formula: _Formula) -> bool:
    text = _COMMENT_OR_STRING.sub("", formula.text)
    return bool(_LIST.fullmatch(text)) and not _INFIX.search(text) and not _CALL.search(text)


def _are_s_expressions(formulas: list[_Formula]) -> bool:
    others = [formula for formula in formulas if not _is_list(formula)]
    return len(others) < len(formulas) and all(_SYMBOL.fullmatch(other.text) for other in others)


def problem_text(
    assumptions: Assumptions,
    goal: str,
    variables: Sequence[str],
    notation: Notation | None,
    options: _core.Options,
) -> str:
    """Text that reads as one problem without errors. Raises InputError if there is none."""
    if notation not in (None, "gnomon", "shadowprover"):
        raise ValueError(f"notation must be 'gnomon' or 'shadowprover', not {notation!r}")
    assumed = _formulas(assumptions)
    wanted = _formula("the goal", goal)
    writers = [_as_shadowprover if notation == "shadowprover" else _in_our_notation]
    if notation is None and _are_s_expressions([*assumed, wanted]):
        writers.append(_as_shadowprover)
    for write in writers:
        draft = write(assumed, wanted, variables)
        faults = draft.faults(options)
        if not faults:
            return draft.text()
    if notation is None and len(writers) == 1 and any(map(_is_list, [*assumed, wanted])):
        faults.append("Write all the formulas in Gnomon's notation, or all in ShadowProver's.")
    raise InputError("\n".join(faults))
