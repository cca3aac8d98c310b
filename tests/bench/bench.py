#!/usr/bin/env python3
"""Gnomon's benchmarks. docs/performance.md gives the method and the figures."""

import argparse
import shutil
import sys
from pathlib import Path

from compare import PROVERS, compare
from judging import time_dilemmas
from limits import measure_limits
from provers import GNOMON, PEERS, Settings
from scale import measure_growth
from times import time_file


def count(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def positions(text: str) -> set[int]:
    """Reads "3,10-12" as {3, 10, 11, 12}."""
    ranges = [part.split("-") for part in text.split(",")]
    return {number for ends in ranges for number in range(int(ends[0]), int(ends[-1]) + 1)}


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)

    command = commands.add_parser("compare", help="run folders on Gnomon, E and cvc5")
    command.add_argument("folders", nargs="+", type=Path)
    command.add_argument("--seconds", type=float, default=2, help="for each problem (default 2)")
    command.add_argument("--provers", nargs="+", choices=PROVERS, default=PROVERS)
    command.add_argument("--beside", nargs="+", default=[], help="other builds of the command")
    command.add_argument("--every", type=count, default=1, metavar="N", help="take every Nth file")
    command.add_argument("--list", type=Path, help="take the problems of a file in sets/")

    command = commands.add_parser("times", help="time each problem of some files in both builds")
    command.add_argument("files", nargs="+", type=Path)
    command.add_argument("--seconds", type=float, default=2, help="for each problem (default 2)")
    command.add_argument("--calculus")
    command.add_argument("--system")
    command.add_argument("--skip", type=positions, default=set(), help="positions, as 3,10-12")
    command.add_argument("--rounds", type=count, default=3)

    command = commands.add_parser("scale", help="measure growth on generated problems")
    command.add_argument("--rounds", type=count, default=3)
    command.add_argument("--native-only", action="store_true")

    command = commands.add_parser("limits", help="measure large tasks against their limits")
    command.add_argument("--seconds", type=float, default=1)
    command.add_argument("--memory", type=count, default=50, metavar="MB")
    command.add_argument("--native-only", action="store_true")

    commands.add_parser("dilemmas", help="time the gallery's dilemmas under all the theories")
    return parser.parse_args()


def require_programs(arguments: argparse.Namespace) -> None:
    if not GNOMON.exists():
        raise SystemExit("Gnomon is not built. Run: make")
    peers = [PEERS[name][0] for name in getattr(arguments, "provers", []) if name in PEERS]
    missing = [program for program in ["time", *peers] if shutil.which(program) is None]
    if missing:
        raise SystemExit(f"Programs are missing. On Debian: apt install {' '.join(missing)}")


def succeeds(arguments: argparse.Namespace) -> bool:
    if arguments.command == "compare":
        provers = arguments.provers + arguments.beside
        agreements = [
            compare(folder, provers, arguments.seconds, arguments.every, arguments.list)
            for folder in arguments.folders
        ]
        return all(agreements)
    if arguments.command == "times":
        settings = Settings(arguments.seconds, arguments.calculus, arguments.system)
        for path in arguments.files:
            time_file(path, settings, arguments.rounds, arguments.skip)
        return True
    if arguments.command == "limits":
        return measure_limits(arguments.seconds, arguments.memory, not arguments.native_only)
    if arguments.command == "dilemmas":
        time_dilemmas()
        return True
    return measure_growth(arguments.rounds, not arguments.native_only)


if __name__ == "__main__":
    given = read_arguments()
    require_programs(given)
    sys.exit(0 if succeeds(given) else 1)
