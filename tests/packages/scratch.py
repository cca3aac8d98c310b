"""What the package tests share: a folder outside the checkout, and a repository inside it."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def code_blocks(page, language):
    text = (ROOT / page).read_text("utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


class ScratchTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="gnomon-")
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name).resolve()
        self.environment = {**os.environ, "TMPDIR": str(self.scratch)}
        self.environment.pop("PYTHONPATH", None)
        self.environment.setdefault("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count()))
        # With paths made relative, these builds find the main build's objects in the cache.
        if shutil.which("ccache"):
            self.environment["CMAKE_CXX_COMPILER_LAUNCHER"] = "ccache"
            self.environment["CCACHE_BASEDIR"] = str(self.scratch)

    def run_command(self, *command, folder=None):
        done = subprocess.run(
            command, cwd=folder or self.scratch, env=self.environment, text=True,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        )
        self.assertEqual(done.returncode, 0, f"{command}\n{done.stdout}")
        return done.stdout

    def repository(self):
        """A repository of the checkout as it stands, with what is not yet committed."""
        copy = self.scratch / "repository"
        listed = self.run_command("git", "ls-files", "-zco", "--exclude-standard", folder=ROOT)
        for name in listed.split("\0"):
            if (ROOT / name).is_file():
                (copy / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(ROOT / name, copy / name)
        author = ["-c", "user.name=test", "-c", "user.email=test@localhost"]
        for arguments in [["init", "-b", "main"], ["add", "."], [*author, "commit", "-m", "Copy"]]:
            self.run_command("git", *arguments, folder=copy)
        return copy
