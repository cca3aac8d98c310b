"""Runs a folder of problems, one to a file, on Gnomon and its peers."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import geometric_mean

from provers import PEERS, Run, Settings, run_native, run_peer, run_wasm
from tables import print_table

PROVERS = ["native", "wasm", *PEERS]
SUFFIXES = {".p", ".tptp", ".gn", ".clj"}
# Below this, a ratio of the two builds would be mostly noise.
LEAST_MS_FOR_RATIO = 100
# The native build is stopped by processor time like the peers, long before its own clock runs out.
CLOCK_MARGIN = 20


@dataclass(frozen=True)
class Attempt:
    status: str
    run: Run

    @property
    def solved(self) -> bool:
        return self.status in ("proved", "refuted")


Attempts = dict[Path, Attempt]


def with_margin(settings: Settings) -> Settings:
    return replace(settings, timeout=settings.timeout * CLOCK_MARGIN)


def problems_in(folder: Path, listing: Path | None, seconds: float) -> dict[Path, Settings]:
    """A line of a listing is a file's name, and then perhaps its system and its domains."""
    paths = sorted(path for path in folder.rglob("*") if path.suffix in SUFFIXES)
    if listing is None:
        return dict.fromkeys(paths, Settings(seconds))
    by_name = {path.name: path for path in paths}
    problems = {}
    for name, *logic in map(str.split, listing.read_text(encoding="utf-8").splitlines()):
        if name not in by_name:
            raise SystemExit(f"{listing} names {name}, which is not in {folder}.")
        problems[by_name[name]] = Settings(seconds, None, *logic)
    return problems


def attempt(prover: str, path: Path, settings: Settings) -> Attempt:
    """`prover` is one of PROVERS, or the path of another build of the command."""
    seconds = settings.timeout
    if prover == "native":
        run = run_native(path, with_margin(settings), cpu_limit=seconds)
    elif prover == "wasm":
        run = run_wasm(path, settings)[0]
    elif prover in PEERS:
        run = run_peer(prover, path, settings)
    else:
        run = run_native(path, with_margin(settings), cpu_limit=seconds, command=Path(prover))
    if len(run.verdicts) > 1:
        raise SystemExit(f"{path} holds several problems. Time it with: bench.py times")
    in_time = run.verdicts and run.seconds <= seconds
    return Attempt(run.verdicts[0].status if in_time else "unknown", run)


def solved_by(attempts: Attempts) -> set[Path]:
    return {path for path, tried in attempts.items() if tried.solved}


def summary(prover: str, attempts: Attempts, native: Attempts) -> list[object]:
    statuses = [tried.status for tried in attempts.values()]
    solved = solved_by(attempts)
    ratios = [
        attempts[path].run.seconds / native[path].run.seconds for path in solved & solved_by(native)
    ]
    return [
        prover,
        len(solved),
        *(statuses.count(status) for status in ("proved", "refuted", "error")),
        geometric_mean(ratios) if ratios else None,
        max((attempts[path].run.megabytes for path in solved), default=None),
    ]


def print_wasm_ratio(native: Attempts, wasm: Attempts, problems: dict[Path, Settings]) -> None:
    """A first run also pays for the engine's compilation, so a second one is timed beside it."""
    cold, warm = [], []
    for path in solved_by(native) & solved_by(wasm):
        natively = native[path].run.verdicts[0].ms
        if natively > LEAST_MS_FOR_RATIO:
            first, second = run_wasm(path, with_margin(problems[path]), rounds=2)
            cold.append(first.verdicts[0].ms / natively)
            warm.append(second.verdicts[0].ms / natively)
    if cold:
        print(
            f"wasm / native, search and checking: {geometric_mean(cold):.2f} cold, "
            f"{geometric_mean(warm):.2f} warm "
            f"(geometric mean of the {len(cold)} problems over {LEAST_MS_FOR_RATIO} ms)"
        )


def print_losses(native: Attempts, peers: Sequence[Attempts]) -> None:
    by_peers = set[Path]().union(*map(solved_by, peers))
    print(f"Solved by some peer: {len(by_peers)}")
    print(f"By Gnomon and no peer: {len(solved_by(native) - by_peers)}")
    lost = sorted(path.name for path in by_peers - solved_by(native))
    print(f"By a peer and not Gnomon: {len(lost)}", *lost)


def compare(
    folder: Path, provers: Sequence[str], seconds: float, every: int, listing: Path | None = None
) -> bool:
    """Gives False if two provers contradict each other."""
    problems = problems_in(folder, listing, seconds)
    paths = list(problems)[::every]
    if not paths:
        raise SystemExit(f"There are no problems in {folder}.")
    results: dict[str, Attempts] = {prover: {} for prover in provers}
    disputed = []
    for path in paths:
        row = {prover: attempt(prover, path, problems[path]) for prover in provers}
        for prover, tried in row.items():
            results[prover][path] = tried
        cells = (f"{name} {tried.status} {tried.run.seconds:.3f}" for name, tried in row.items())
        print(path.name, *cells, sep="\t", file=sys.stderr)
        if {"proved", "refuted"} <= {tried.status for tried in row.values()}:
            disputed.append(path.name)

    native = results.get("native", {})
    print(f"{folder.name}: {len(paths)} problems, {seconds:g} s each\n")
    print_table(
        ["Prover", "Solved", "Proved", "Refuted", "Unread", "Time / native", "Peak MB"],
        [summary(prover, attempts, native) for prover, attempts in results.items()],
    )
    print_wasm_ratio(native, results.get("wasm", {}), problems)
    peers = [attempts for prover, attempts in results.items() if prover in PEERS]
    if native and peers:
        print_losses(native, peers)
    if disputed:
        print("Both proved and refuted:", *disputed)
    return not disputed
