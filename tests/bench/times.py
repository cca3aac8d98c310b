"""Times each problem of a file in both builds."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from provers import Run, Settings, run_native, run_wasm
from tables import print_table

COLUMNS = ["Native ms", "wasm ms, cold", "wasm ms, best"]


@dataclass(frozen=True)
class Timing:
    name: str
    status: str
    # One for each of COLUMNS.
    ms: tuple[float, float, float]


def timing(position: int, native: Sequence[Run], wasm: Sequence[Run]) -> Timing:
    natively = [run.verdicts[position] for run in native]
    in_wasm = [run.verdicts[position] for run in wasm]
    statuses = sorted({verdict.status for verdict in natively + in_wasm})
    best = [float(min(verdict.ms for verdict in build)) for build in (natively, in_wasm)]
    return Timing(natively[0].name, " or ".join(statuses), (best[0], in_wasm[0].ms, best[1]))


def totals(label: str, timings: Sequence[Timing]) -> list[list[object]]:
    columns = list(zip(*(timed.ms for timed in timings)))
    return [
        [f"{label}: total of {len(timings)}", *map(sum, columns)],
        [f"{label}: slowest", *map(max, columns)],
    ]


def time_file(path: Path, settings: Settings, rounds: int, skipped: Collection[int]) -> None:
    native = [run_native(path, settings) for _ in range(rounds)]
    wasm = run_wasm(path, settings, rounds)
    timings = {
        number: timing(number - 1, native, wasm)
        for number in range(1, len(native[0].verdicts) + 1)
        if number not in skipped
    }
    print(f"{path.name}\n")
    print_table(
        ["#", "Problem", "Status", *COLUMNS],
        [[number, timed.name[:50], timed.status, *timed.ms] for number, timed in timings.items()],
    )
    rows = []
    if len(timings) > 1:
        for status in sorted({timed.status for timed in timings.values()}):
            rows += totals(status, [timed for timed in timings.values() if timed.status == status])
        rows += totals("all", list(timings.values()))
    whole = [min(run.seconds for run in runs) * 1000 for runs in (native, wasm[:1], wasm)]
    print_table(["", *COLUMNS], [*rows, ["The whole file, with reading and JSON", *whole]])
