"""Gnomon's two builds and its peers, each giving the same kind of record."""

import json
import re
import subprocess
import tempfile
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from processes import measure

HERE = Path(__file__).resolve().parent
GNOMON = HERE.parents[1] / "build/bin/gnomon"
PACKAGE = HERE.parents[1] / "dist/node/index.js"

PEERS = {
    "E": ["eprover", "--auto", "--silent"],
    "cvc5": ["cvc5", "--lang=tptp", "--full-saturate-quant"],
}
# Many modal problems are not theorems, and E is the better of the two at those that are.
FLAGS_FOR_TRANSLATIONS = {"cvc5": ["--finite-model-find"]}
SZS_VERDICTS = {
    "Theorem": "proved",
    "Unsatisfiable": "proved",
    "ContradictoryAxioms": "proved",
    "CounterSatisfiable": "refuted",
    "Satisfiable": "refuted",
}


@dataclass(frozen=True)
class Settings:
    timeout: float = 10
    calculus: str | None = None
    system: str | None = None
    domains: str | None = None

    def given(self) -> dict[str, float | str]:
        return {key: value for key, value in asdict(self).items() if value is not None}

    def logic_flags(self) -> list[str]:
        logic = {key: value for key, value in self.given().items() if key != "timeout"}
        return [word for key, value in logic.items() for word in (f"--{key}", str(value))]


@dataclass(frozen=True)
class Verdict:
    name: str
    status: str
    # Search and checking, by the prover's own clock. Peers leave these at 0.
    ms: float = 0
    work: int = 0


@dataclass(frozen=True)
class Run:
    """One prover on one file."""

    verdicts: list[Verdict]
    # Reading and output included.
    seconds: float
    megabytes: float


def verdict_of(result: dict[str, Any]) -> Verdict:
    return Verdict(result["name"], result["status"], result["stats"]["ms"], result["stats"]["work"])


def run_native(
    path: Path, settings: Settings, cpu_limit: float | None = None, command: Path = GNOMON
) -> Run:
    flags = ["--timeout", str(settings.timeout), *settings.logic_flags()]
    process = measure([command, "prove", path, "--json", *flags], cpu_limit)
    # What follows the last line break was cut off by the limit.
    lines = process.output.split("\n")[:-1]
    if not lines and cpu_limit is None:
        raise SystemExit(f"gnomon gave no result for {path}: {process.errors}")
    verdicts = [verdict_of(json.loads(line)) for line in lines]
    return Run(verdicts, process.cpu_seconds, process.megabytes)


def run_wasm(path: Path, settings: Settings, rounds: int = 1) -> list[Run]:
    """The rounds share one worker, so only the first is cold. Their time is by the clock."""
    if not PACKAGE.exists():
        raise SystemExit("The WebAssembly package is not built. Run: npm run build")
    process = measure(
        ["node", HERE / "run_wasm.js", path, str(rounds), json.dumps(settings.given())]
    )
    reports = [json.loads(line) for line in process.output.split("\n")[:-1]]
    if len(reports) < rounds:
        raise SystemExit(f"The WebAssembly build failed on {path}: {process.errors}")
    return [
        Run(list(map(verdict_of, report["problems"])), report["ms"] / 1000, process.megabytes)
        for report in reports
    ]


def is_plain_tptp(path: Path) -> bool:
    text = path.read_text(encoding="utf-8", errors="replace")
    languages = set(re.findall(r"^\s*(cnf|fof|qmf|tff|thf)\(", text, re.MULTILINE))
    return bool(languages) and languages <= {"cnf", "fof"}


def run_peer(peer: str, path: Path, settings: Settings) -> Run:
    """A modal problem is translated first, which is not charged to the peer."""
    flags: list[str] = []
    with tempfile.NamedTemporaryFile(suffix=".p") as translation:
        if not is_plain_tptp(path):
            command: list[str | Path] = [GNOMON, "export", "--tptp", path, *settings.logic_flags()]
            export = subprocess.run(command, stdout=translation, stderr=subprocess.DEVNULL)
            if export.returncode != 0:
                return Run([Verdict(path.name, "error")], 0, 0)
            path = Path(translation.name)
            flags = FLAGS_FOR_TRANSLATIONS.get(peer, [])
        process = measure([*PEERS[peer], *flags, path], settings.timeout)
    szs = re.search(r"SZS status (\w+)", process.output)
    status = SZS_VERDICTS.get(szs[1], "unknown") if szs else "unknown"
    return Run([Verdict(path.name, status)], process.cpu_seconds, process.megabytes)
