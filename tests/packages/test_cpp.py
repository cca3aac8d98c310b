"""Builds the programs of docs/cpp.md in both of the ways that it gives."""

import os
import re

from scratch import ROOT, ScratchTest, code_blocks

PAGE = "docs/cpp.md"
# The main build's flags, so that the cache has its objects.
WARNINGS = "add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)\n"


class CppPackage(ScratchTest):
    def write_project(self, cmake_lists, program):
        project = self.scratch / "project"
        project.mkdir(exist_ok=True)
        (project / "CMakeLists.txt").write_text(cmake_lists)
        (project / "main.cpp").write_text(program)
        return project

    def output_of(self, build):
        self.run_command("cmake", "--build", build)
        return self.run_command(build / "example")

    def test_installed_and_moved(self):
        build = ROOT / os.environ.get("GNOMON_BUILD", "build")
        self.run_command("cmake", "--install", build, "--prefix", self.scratch / "first")
        prefix = (self.scratch / "first").rename(self.scratch / "prefix")
        self.assertRegex(self.run_command(prefix / "bin/gnomon", "--version"), r"\d+\.\d+\.\d+")

        programs = code_blocks(PAGE, "cpp")
        self.assertTrue(programs)
        for program, output in zip(programs, code_blocks(PAGE, "text"), strict=True):
            project = self.write_project(code_blocks(PAGE, "cmake")[0], program)
            self.run_command(
                "cmake", "-S", project, "-B", project / "build", f"-DCMAKE_PREFIX_PATH={prefix}"
            )
            self.assertEqual(self.output_of(project / "build"), output)

    def test_fetched_from_a_git_url(self):
        installed, fetching = code_blocks(PAGE, "cmake")
        fetching = fetching.replace("<repository URL>", self.repository().as_uri())
        cmake_lists = re.sub(r"find_package\(.*\)\n", WARNINGS + fetching, installed)
        project = self.write_project(cmake_lists, code_blocks(PAGE, "cpp")[0])
        build = project / "build"
        configure = ["cmake", "-S", project, "-B", build, "-DCMAKE_CXX_FLAGS=-O2"]
        self.run_command(*configure, "-G", "Unix Makefiles")

        # The cache knows the sources as ../core, so compile in a folder inside the fetched ones.
        fetched = build / "_deps/gnomon-src"
        places = [f"-DFETCHCONTENT_{name}={fetched}" for name in ["SOURCE_DIR_GNOMON", "BASE_DIR"]]
        self.run_command(*configure, *places)
        self.assertEqual(self.output_of(build), code_blocks(PAGE, "text")[0])
