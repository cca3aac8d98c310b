"""Results as Jupyter shows them. Every name and formula is escaped."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._results import Answer, Proof, Result, Step

# More would make the notebook slow to open.
_MOST_STEPS = 500
# Jupyter aligns cells to the right.
_CELL = "text-align:left;vertical-align:top;padding:0.2em 0.8em"
# Evidence that the command's text shows better than a single proof does.
_SHOWN_AS_TEXT = {"counterfactual", "causation", "dilemma", "indefinite"}


def framed(content: str) -> str:
    """Keeps MathJax away from any `$` in the content."""
    return f'<div class="tex2jax_ignore mathjax_ignore">{content}</div>'


def _paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def _folded(summary: str, content: str) -> str:
    return f"<details><summary>{escape(summary)}</summary>{content}</details>"


def _row(cells: Iterable[str], tag: str = "td") -> str:
    return "<tr>" + "".join(f'<{tag} style="{_CELL}">{cell}</{tag}>' for cell in cells) + "</tr>"


def _table(headings: Iterable[str], rows: Iterable[str]) -> str:
    return f"<table>{_row(map(escape, headings), 'th')}{''.join(rows)}</table>"


def _step_row(step: Step) -> str:
    formula = step.formula + (f", provided {step.provided}" if step.provided else "")
    cells = [str(step.id), " › ".join(step.contexts), formula, step.text or step.rule]
    return _row(map(escape, cells))


def proof(shown: Proof) -> str:
    sentences = "".join(f"<li>{escape(sentence)}</li>" for sentence in shown.argument[:_MOST_STEPS])
    steps = _table(["", "Inside", "Formula", "Why"], map(_step_row, shown.steps[:_MOST_STEPS]))
    if len(shown.steps) > _MOST_STEPS:
        steps += _paragraph(f"These are the first {_MOST_STEPS}. The rest are in proof.steps.")
    notes = "".join(map(_paragraph, shown.assumes + shown.notes))
    if shown.unused:
        notes += _paragraph(f"Not needed: {', '.join(shown.unused)}.")
    fitch = f"<pre>{escape(shown.fitch)}</pre>" if shown.fitch else ""
    return f"{fitch}<ol>{sentences}</ol>{notes}{_folded(f'All {len(shown.steps)} steps', steps)}"


def _open_side(answer: Answer, variable: str) -> str:
    if variable in answer.and_later:
        return " and later"
    return " and earlier" if variable in answer.and_earlier else ""


def _answer_row(answer: Answer) -> str:
    cells = [escape(term + _open_side(answer, name)) for name, term in answer.bindings.items()]
    return _row([*cells, _folded("Proof", proof(answer.proof)) if answer.proof else ""])


def _answers(shown: Result) -> str:
    table = _table([*shown.answers[0].bindings, ""], map(_answer_row, shown.answers))
    note = "There are no others." if shown.answers_complete else "There may be others."
    return table + _paragraph(note)


def result(shown: Result) -> str:
    if not (shown.proof or shown.answers) or _SHOWN_AS_TEXT & shown.json.keys():
        return f"<pre>{escape(shown.text)}</pre>"
    heading = f"<p><strong>Proved:</strong> {escape(shown.json['goal']['formula'])}</p>"
    if "notation" in shown.json:
        heading += _paragraph("Read in textbook notation, where Fab is F(a, b).")
    heading += "".join(_paragraph(f"Hint: {hint.message}") for hint in shown.hints)
    if shown.contradictory:
        labels = ", ".join(shown.contradictory)
        heading += _paragraph(f"These assumptions contradict each other: {labels}.")
    return heading + (proof(shown.proof) if shown.proof else _answers(shown))
