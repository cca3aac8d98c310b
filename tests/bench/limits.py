"""Measures whether each kind of task keeps to its limits, at ten times its usual size or more."""

import json
import tempfile
from dataclasses import dataclass, field
from itertools import combinations
from pathlib import Path

import generators
from dilemma import dilemma
from processes import measure
from provers import GNOMON, HERE
from tables import print_table

# What a job may take beyond its limits.
TIME_FACTOR = 1.2
EXTRA_SECONDS = 0.1
EXTRA_MEGABYTES = 50


def pigeonhole(holes: int, box: str = "") -> str:
    pigeons = range(holes + 1)
    rows = [" | ".join(f"In(p{p}, h{h})" for h in range(holes)) for p in pigeons]
    for hole in range(holes):
        rows += [f"~In(p{p}, h{hole}) | ~In(p{q}, h{hole})" for p, q in combinations(pigeons, 2)]
    return generators.lines(*(f"{box}({row})" for row in rows), f"prove {box}false")


def branching(depth: int) -> str:
    """Each countermodel has a world for each way to choose the letters."""
    rows = []
    for level in range(depth):
        rows.append("[]" * level + f"(<>p{level} & <>~p{level})")
        for later in range(level + 1, depth):
            rows.append("[]" * later + f"((p{level} -> []p{level}) & (~p{level} -> []~p{level}))")
    return generators.lines(*rows, "prove q")


def family_tree(people: int) -> str:
    facts = [f"Parent(person{n // 2}, person{n})" for n in range(1, people)]
    rules = [
        "forall x, y. Parent(x, y) -> Above(x, y)",
        "forall x, y, z. Parent(x, y) & Above(y, z) -> Above(x, z)",
    ]
    return generators.lines(*facts, *rules, "find x, y: Above(x, y)")


def conflicts(pairs: int) -> str:
    rows = [f"a{n}\na{n} -> ~p & q{n}" for n in range(pairs)]
    goal = " & ".join(f"q{n}" for n in range(pairs))
    return generators.lines(*rows, f"prove p ~> {goal}")


def growing_course(horizon: int) -> str:
    return generators.lines(
        f"horizon: {horizon}",
        "initially count(0)",
        "tick happens",
        "forall n. tick initiates count(n + 1) if count(n)",
        "forall n. tick terminates count(n) if count(n)",
        "forall n. tick initiates seen(n) if count(n)",
        f"prove Holds(seen(7), {horizon})",
    )


def switch(people: int, horizon: int) -> str:
    """Nothing happens after moment 3."""
    return generators.lines(
        f"horizon: {horizon}",
        *(f"On(person{n}, {'side' if n % 6 == 0 else 'main'})" for n in range(people)),
        "initially heading(main)",
        "pull initiates heading(side)",
        "pull terminates heading(main)",
        "forall p, k. hit(p) happens at 2 if heading(k) and On(p, k)",
        "forall p. hit(p) initiates dead(p)",
        "forall p. dead(p) is worth -1 to p",
        "Believes(driver, Neutral(pull))",
        "forall p. On(p, main) -> Intends(driver, not dead(p))",
        "judge pull by driver",
    )


@dataclass(frozen=True)
class Task:
    name: str
    text: str
    # As the JavaScript package names them.
    options: dict[str, int | bool] = field(default_factory=dict)


def tasks() -> list[Task]:
    return [
        Task("A hard theorem", pigeonhole(12)),
        Task("A long proof", generators.belief_chain(10_000)),
        Task("Many premises", generators.irrelevant_premises(10_000)),
        Task("A large countermodel", branching(14)),
        Task("All fifteen systems", pigeonhole(10, "[]"), {"cube": True}),
        Task("Many answers", family_tree(300), {"maxAnswers": 10_000}),
        Task("A counterfactual", conflicts(30)),
        Task("A long course of events", growing_course(10_000)),
        Task("A dilemma, 240 × 10,000", switch(240, 10_000)),
        Task("A dilemma, 200 × 500 × 1,000", dilemma(200, 500, 1000)),
        Task("A dilemma, 20 × 50 × 100", dilemma(20, 50, 100)),
    ]


@dataclass(frozen=True)
class Use:
    ending: str
    seconds: float
    megabytes: float


def ending_of(result: dict[str, str]) -> str:
    return result.get("reason") or result["status"]


def native_use(path: Path, options: dict[str, float]) -> Use:
    flags = ["--fitch"]
    for name, value in options.items():
        flag = "--answers" if name == "maxAnswers" else f"--{name}"
        flags += [flag] if value is True else [flag, str(value)]
    process = measure([GNOMON, "prove", path, "--json", *flags])
    return Use(ending_of(json.loads(process.output)), process.cpu_seconds, process.megabytes)


def wasm_use(path: Path, options: dict[str, float]) -> Use:
    """Time is by the clock, since Node compiles on other threads.

    Memory includes Node's own. It is taken from a second run, without Node's optimising compiler.
    """
    given = json.dumps({**options, "fitch": True})
    script: list[str | Path] = [HERE / "run_wasm.js", path, "1", given]
    report = json.loads(measure(["node", *script]).output)
    plain = measure(["node", "--no-wasm-tier-up", "--no-wasm-dynamic-tiering", *script])
    return Use(ending_of(report["problems"][0]), report["ms"] / 1000, plain.megabytes)


def measure_limits(seconds: float, megabytes: int, with_wasm: bool) -> bool:
    """Gives False if a job takes more than it may."""
    builds = {"native": native_use, "wasm": wasm_use} if with_wasm else {"native": native_use}
    rows: list[list[object]] = []
    all_within = True
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "problem.gn")
        for build, use_of in builds.items():
            path.write_text("p |= p", encoding="utf-8")
            host = use_of(path, {}).megabytes if build == "wasm" else 0
            for task in tasks():
                path.write_text(task.text, encoding="utf-8")
                use = use_of(path, {"timeout": seconds, "memory": megabytes, **task.options})
                of_time = use.seconds / (TIME_FACTOR * seconds + EXTRA_SECONDS)
                of_memory = (use.megabytes - host) / (megabytes + EXTRA_MEGABYTES)
                rows.append([task.name, build, use.ending, f"{of_time:.2f}", f"{of_memory:.2f}"])
                all_within = all_within and max(of_time, of_memory) <= 1
    print_table(["Task", "Build", "Ending", "Time / allowed", "Memory / allowed"], rows)
    return all_within
