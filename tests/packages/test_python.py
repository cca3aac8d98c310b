"""Installs the Python package in new environments, with no package index, and uses it there."""

import sys

from scratch import ROOT, ScratchTest

PROOF = "import gnomon; print(gnomon.prove(['B(a, t1, p)'], 'B(a, t2, p | q)').status)"


class PythonPackage(ScratchTest):
    def setUp(self):
        super().setUp()
        self.run_command(sys.executable, "-m", "venv", "environment")
        self.python = self.scratch / "environment/bin/python"

    def pip(self, command, *arguments):
        options = ["--no-index", "--no-cache-dir", "--disable-pip-version-check"]
        self.run_command(self.python, "-m", "pip", command, *options, *arguments)

    def test_from_a_wheel_built_from_the_source_archive(self):
        build_sdist = f"import backend; backend.build_sdist({str(self.scratch)!r})"
        self.run_command(self.python, "-c", build_sdist, folder=ROOT / "core/python/packaging")
        self.pip("wheel", *self.scratch.glob("gnomon-*.tar.gz"))
        self.pip("install", *self.scratch.glob("gnomon-*.whl"))
        self.assertTrue(list(self.scratch.glob("environment/**/gnomon/py.typed")))
        self.run_command(self.python, "-m", "unittest", "discover", "-s", ROOT / "tests/python")

    def test_from_a_git_url(self):
        self.pip("install", f"git+{self.repository().as_uri()}")
        self.assertEqual(self.run_command(self.python, "-c", PROOF), "proved\n")

    def test_editable(self):
        checkout = self.repository()
        self.pip("install", "--editable", checkout)
        with open(checkout / "core/python/gnomon/__init__.py", "a", encoding="utf-8") as source:
            source.write("print('edited')\n")
        self.assertEqual(self.run_command(self.python, "-c", PROOF), "edited\nproved\n")
