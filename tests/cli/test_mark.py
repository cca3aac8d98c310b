"""gnomon mark, and the Fitch proofs of gnomon prove."""

import base64
import csv
import io
import json
import tempfile
import unittest
import zlib
from pathlib import Path
from urllib.parse import quote

from test_command import ROOT, gnomon, validator

EXERCISES = ROOT / "tests/fixtures/exercises"
HAND_IN = (EXERCISES / "hand-in.txt").read_text("utf-8")
LINK = (EXERCISES / "link.txt").read_text("utf-8").strip()


def table(files, *options):
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            Path(folder, name).parent.mkdir(exist_ok=True)
            Path(folder, name).write_text(text, "utf-8")
        done = gnomon("mark", folder, "--csv", *options)
    return done.returncode, list(csv.DictReader(io.StringIO(done.stdout.removeprefix("\ufeff"))))


def link_to(state, level=6):
    letters = base64.b64encode(zlib.compress(state.encode(), level)).decode()
    for digit, escape in [("Z", "Z0"), ("+", "Z1"), ("/", "Z2"), ("=", "")]:
        letters = letters.replace(digit, escape)
    return f"#v1={letters}"


class Mark(unittest.TestCase):
    def test_exit_codes(self):
        for text, code in [("P :PR\nP :R 1", 0), ("P :PR\nQ :R 1", 1), ("  P :AS", 1), ("", 2)]:
            self.assertEqual(gnomon("mark", "-", text=text).returncode, code, text)
        self.assertEqual(gnomon("mark", "absent.txt").returncode, 2)

    def test_the_json_keeps_to_its_schemas(self):
        for text in [HAND_IN, "P |= P v Q\nP :PR", "P :PR\nQ :R 1\n( :X", "nothing", "%PDF-"]:
            marks = json.loads(gnomon("mark", "-", "--json", "--hint", text=text).stdout)
            validator("marks").validate(marks)
        for text in ["[]p |= [](p | q)", "F(a)\nfind x: F(x)", "p -> q, ~p |= p ~> q"]:
            result = gnomon("prove", "-", "--json", "--fitch", text=text).stdout
            self.assertIn('"fitch"', result)
            validator().validate(json.loads(result))
            self.assertEqual(gnomon("check", "-", text=result).returncode, 0)

    def test_tables_and_models_keep_to_their_schemas(self):
        term = (ROOT / "tests/fuzz/seeds/marker/course.txt").read_text("utf-8")
        marks = json.loads(gnomon("mark", "-", "--json", text=term).stdout)
        validator("marks").validate(marks)
        self.assertEqual([marks["score"], marks["points"]], [2, 5])
        result = gnomon("prove", "-", "--json", "--table", text="book: magnus\nP |= Q").stdout
        validator().validate(json.loads(result))
        self.assertIn("← refutes it", gnomon("prove", "-", "--table", text="P |= Q").stdout)

    def test_the_terminal_shows_the_fitch_proof_and_the_steps_on_request(self):
        shown = gnomon("prove", "-", text="p & q |= q").stdout
        self.assertRegex(shown, r"2 │ q +∧E 1")
        self.assertNotIn("Steps", shown)
        self.assertIn("Steps", gnomon("prove", "-", "--steps", text="p & q |= q").stdout)

    def test_the_manuals_examples_are_right(self):
        proofs = (ROOT / "docs/deduction.md").read_text("utf-8").split("```fitch\n")[1:]
        self.assertTrue(proofs)
        for proof in proofs:
            self.assertEqual(gnomon("mark", "-", text=proof.split("```")[0]).returncode, 0, proof)
        blocks = (ROOT / "docs/exercises.md").read_text("utf-8").split("```")
        answers = next(block for block in blocks if block.startswith("\nstudent:"))
        hand_in = blocks[1].removeprefix("set\n") + answers
        self.assertIn("Dogs: correct", gnomon("mark", "-", text=hand_in).stdout)

    def test_a_folder_of_files_and_links_becomes_a_table(self):
        plain = "https://example.edu/#text=" + quote(HAND_IN.replace("Ann Lee", "Zoë"))
        files = {
            "a/work.txt": HAND_IN.replace("Ann Lee", "Bo"),
            "links.txt": f"{LINK}\n\nZoë: {plain}\n",
            ".hidden": "x",
        }
        code, rows = table(files)
        self.assertEqual(code, 1)
        self.assertEqual([row["Student"] for row in rows], ["Bo", "Ann Lee", "Zoë"])
        for row in rows:
            marks = [row[name] for name in ["Contraposition", "Dogs", "No help", "Correct", "Note"]]
            self.assertEqual(marks, ["correct", "faulty", "blank", "1", ""])

    def test_a_bad_hand_in_loses_no_other(self):
        code, rows = table({"a.txt": HAND_IN, "b.txt": LINK[:-30], "c.pdf": "%PDF-1.4"})
        self.assertEqual(code, 2)
        self.assertEqual([row["Note"][:8] for row in rows], ["", "Skipped.", "Skipped."])

    def test_the_csv_tells_a_spreadsheet_its_encoding(self):
        self.assertTrue(gnomon("mark", LINK, "--csv").stdout.startswith('\ufeff"Student"'))

    def test_an_empty_set_to_mark_against_is_an_error(self):
        with tempfile.NamedTemporaryFile() as empty:
            done = gnomon("mark", LINK, "--exercises", empty.name)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn("is empty", done.stderr)

    def test_a_link_opens_however_it_was_compressed_and_whatever_follows(self):
        files = {}
        for number in range(200):
            state = json.dumps({"text": HAND_IN.replace("Ann Lee", "x" * number + "!")})
            ending = "Thanks from Zoe"[: number % 16]
            files[f"{number:03}"] = f"{link_to(state, number % 10)}\n{ending}"
        students = [row["Student"] for row in table(files)[1]]
        self.assertEqual(students, ["x" * number + "!" for number in range(200)])

    def test_a_link_that_would_exhaust_the_reader_is_skipped(self):
        deep = '{"a":' + "[" * 10**6 + "]" * 10**6 + ',"text":""}'
        _, rows = table({"a": link_to(deep), "b": link_to(" " * 2**25), "c": LINK})
        self.assertEqual([row["Note"][:8] for row in rows], ["Skipped.", "Skipped.", ""])

    def test_a_workspace_is_marked(self):
        done = gnomon("mark", str(EXERCISES / "workspace-link.txt"), "--json")
        marks = json.loads(done.stdout)
        validator("marks").validate(marks)
        self.assertEqual((done.returncode, marks["status"]), (0, "correct"))

    def test_text_stays_text(self):
        names = ["=1+1", "@a", "-2", "007", 'Lee, "Ann"']
        _, rows = table({f"{i}": HAND_IN.replace("Ann Lee", name) for i, name in enumerate(names)})
        students = [row["Student"] for row in rows]
        self.assertEqual(students, ["'=1+1", "'@a", "'-2", "'007", 'Lee, "Ann"'])

    def test_an_altered_set_is_pointed_out_or_marked_against_the_teachers(self):
        altered = HAND_IN.replace("solution: ∀x (D(x) → B(x))", "solution: ∀x (D(x) ∧ B(x))")
        files = {"a": HAND_IN, "b": HAND_IN, "c": altered}
        self.assertIn("differ", table(files)[1][2]["Note"])
        _, rows = table(files, "--exercises", str(EXERCISES / "set.txt"))
        self.assertEqual(rows[2]["Dogs"], "faulty")


if __name__ == "__main__":
    unittest.main()
