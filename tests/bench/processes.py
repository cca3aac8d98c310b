"""Runs one command under a limit on processor time, and measures it."""

import math
import os
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Measured:
    output: str
    errors: str
    cpu_seconds: float
    megabytes: float


def measure(command: Sequence[str | Path], cpu_limit: float | None = None) -> Measured:
    with tempfile.TemporaryDirectory() as name:
        output, errors, peak = (Path(name, part) for part in ("output", "errors", "peak"))
        # A direct child's peak memory would include this interpreter's, so GNU time takes it.
        wrapper = ["time", "--quiet", "--format=%M", f"--output={peak}"]
        if cpu_limit is not None:
            wrapper += ["prlimit", f"--cpu={math.ceil(cpu_limit)}", "--core=0"]
        with output.open("wb") as out, errors.open("wb") as err:
            with subprocess.Popen([*wrapper, *command], stdout=out, stderr=err) as process:
                _, _, usage = os.wait4(process.pid, 0)
        return Measured(
            output.read_text(encoding="utf-8", errors="replace"),
            errors.read_text(encoding="utf-8", errors="replace"),
            usage.ru_utime + usage.ru_stime,
            int(peak.read_text()) / 1024,
        )
