"""Measures how time and memory grow on generated problems."""

import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import generators
from dilemma import dilemma
from provers import Settings, run_native, run_wasm
from tables import print_table


@dataclass(frozen=True)
class Family:
    name: str
    generate: Callable[..., str]
    # The arguments of each member, from the smallest.
    sizes: Sequence[tuple[int, ...]]


TENFOLD = [(100,), (1000,)]
FAMILIES = [
    Family("Chain of beliefs", generators.belief_chain, TENFOLD),
    Family("Chain, times ordered by premises", generators.ordered_belief_chain, TENFOLD),
    Family("Chain, quantified", generators.quantified_belief_chain, TENFOLD),
    Family("Agents under common knowledge", generators.common_knowledge, TENFOLD),
    Family("Agents, each after the last", generators.relayed_knowledge, TENFOLD),
    Family("Agents, quantified", generators.quantified_common_knowledge, TENFOLD),
    Family("Irrelevant premises", generators.irrelevant_premises, TENFOLD),
    Family("Nested belief", generators.nested_belief, [(10,), (100,)]),
    Family("Dilemma: options × people × horizon", dilemma, [(5, 25, 50), (20, 50, 100)]),
]


@dataclass(frozen=True)
class Cost:
    status: str
    # Search and checking; the whole process; work; peak megabytes.
    native: tuple[float, float, int, float]
    wasm_ms: float | None


def cost(text: str, rounds: int, with_wasm: bool) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "problem.gn")
        path.write_text(text, encoding="utf-8")
        runs = [run_native(path, Settings()) for _ in range(rounds)]
        wasm = run_wasm(path, Settings())[0].verdicts[0] if with_wasm else None
    verdict = runs[0].verdicts[0]
    native = (
        min(run.verdicts[0].ms for run in runs),
        min(run.seconds for run in runs) * 1000,
        verdict.work,
        min(run.megabytes for run in runs),
    )
    status = wasm.status if wasm and verdict.status == "proved" else verdict.status
    return Cost(status, native, wasm.ms if wasm else None)


def measure_growth(rounds: int, with_wasm: bool) -> bool:
    """Gives False if a problem is not proved."""
    rows: list[list[object]] = []
    all_proved = True
    for family in FAMILIES:
        costs = [cost(family.generate(*size), rounds, with_wasm) for size in family.sizes]
        for size, spent in zip(family.sizes, costs):
            label = " × ".join(map(str, size))
            rows.append([family.name, label, spent.status, *spent.native, spent.wasm_ms])
            all_proved = all_proved and spent.status == "proved"
        pairs = zip(costs[0].native, costs[-1].native)
        growth = (large / max(small, 1e-9) for small, large in pairs)
        rows.append(["", "growth", "", *(f"{factor:.1f}×" for factor in growth), ""])
    print_table(["Family", "n", "Status", "ms", "Process ms", "Work", "Peak MB", "wasm ms"], rows)
    return all_proved
