"""Times the judging of dilemmas in a warm worker, beside the native build."""

import re
import statistics
import tempfile
from pathlib import Path

from dilemma import dilemma
from provers import HERE, Settings, run_native, run_wasm
from risks import all_plans, independent_chances, interacting_chances
from tables import print_table

EXAMPLES = HERE.parent.parent / "web/examples"
THEORIES = "DDE, DDE*, utilitarianism, deontology, do-no-harm, humanity, Pareto, maximin, cautious"
# The engine goes on compiling through the first rounds, so only the last of them count.
ROUNDS = 30
WARM_ROUNDS = 10
NATIVE_ROUNDS = 3


def under_all_theories(example: str) -> str:
    """The example up to its first question, which then names every built-in theory."""
    question = re.search(r"judge .* by \w+", example)
    assert question
    return f"{example[: question.end()]} under {THEORIES}\n"


def timed(name: str, text: str) -> list[object]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "dilemma.gn")
        path.write_text(text, encoding="utf-8")
        native = [run_native(path, Settings()) for _ in range(NATIVE_ROUNDS)]
        wasm = run_wasm(path, Settings(), ROUNDS)
    if any(run.verdicts[0].status != "proved" for run in native + wasm):
        raise SystemExit(f"{name} was not judged in full.")
    native_ms = min(run.verdicts[0].ms for run in native)
    warm = wasm[-WARM_ROUNDS:]
    warm_ms = statistics.median(run.verdicts[0].ms for run in warm)
    whole_ms = statistics.median(run.seconds for run in warm) * 1000
    return [name, float(native_ms), warm_ms / native_ms, wasm[0].seconds * 1000, whole_ms]


def time_dilemmas() -> None:
    examples = {path.stem: path.read_text("utf-8") for path in sorted(EXAMPLES.glob("*/*.gn"))}
    rows = [
        timed(name, under_all_theories(text))
        for name, text in examples.items()
        if re.search(r"^[^#]*\bjudge .* by ", text, re.MULTILINE)
        and "expect: undecided" not in text
    ]
    rows.append(timed("20 × 50 × 100, under DDE", dilemma(20, 50, 100)))
    rows.append(timed("10 chances that interact, 3 options", interacting_chances(10)))
    rows.append(timed("516 plans", all_plans()))
    for people in (250, 1000):
        rows.append(timed(f"{people} independent chances", independent_chances(people)))
    headings = ["Native ms", "Warm wasm / native", "Whole call, cold ms", "Whole call, warm ms"]
    print_table(["Dilemma", *headings], rows)
