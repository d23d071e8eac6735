import csv
import json
import re
from pathlib import Path

import pytest

from rcbook_tools.classroom.key_file import read_key
from rcbook_tools.classroom.text import file_stem
from rcbook_tools.cli import main

ROSTER = "Student ID,Name\n007,Student A\n20240000000000017,学生乙\nS-03,Student C\n"

BEAM = """\
format = 1

[[exercise]]
id = "my-beam"
title = "A beam"
minutes = 5
statement = "A beam spans [[L]] m and carries [[q]] kN/m."
given.L = { value = 6, from = 4, to = 9, step = 0.5, unit = "m" }
given.q = { value = 20, from = 10, to = 30, step = 1 }
steps = [
  { find = "M = q * L**2 / 8", unit = "kN·m" },
]

[[exercise.part]]
name = "M"
label = "Moment"
unit = "kN·m"

[[exercise.part.mistake]]
gives = "4 * M"
message = "That is a cantilever."
"""


class Course:
    """An instructor's folder, with the introduction assigned to three students."""

    def __init__(self, root, capsys):
        self.root, self.capsys = root, capsys
        self.folder, self.inbox = root / "homework", root / "inbox"
        self.inbox.mkdir()

    def run(self, *args, status=0):
        """Run the command line and return all that it printed."""
        code = main([str(arg) for arg in args])
        printed = "".join(self.capsys.readouterr())
        assert code == status, printed
        return printed

    def roster(self, content=ROSTER):
        path = self.root / "class.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def bank(self, *changes, name="mine/beams.toml", encoding="utf-8", python=None):
        """Write ``BEAM`` with each (old, new) replaced, and return its bank."""
        text, path = BEAM, self.root / name
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode(encoding))
        if python:
            path.with_suffix(".py").write_bytes(python.encode(encoding))
        return self.root / Path(name).parts[0]

    def assign(self, *options, roster=ROSTER, out="homework", seed="7", status=0):
        chosen = [] if {"--exercise", "--chapter", "--add", "--bank"} & set(options) else ["--chapter", "introduction"]
        seeded = ["--seed", seed] if seed and "--add" not in options else []
        files = ["--roster", self.roster(roster), "--out", self.root / out]
        return self.run("assign", *chosen, *seeded, *files, *options, status=status)

    def papers(self, out="homework"):
        return {paper.student.id: paper for paper in read_key(self.root / out, pytest.fail).papers}

    def blank(self, id, out="homework"):
        return json.loads((self.root / out / "students" / f"{file_stem(id)}.ipynb").read_bytes())

    def filled(self, id, out="homework", **answers):
        """Return a student's notebook with right answers, but for those given as Python source, not yet run."""
        notebook = self.blank(id, out)
        sources = {part.name: repr(part.key.value) for _, _, part in self.papers(out)[id].parts()} | answers
        for cell in notebook["cells"]:
            text = "".join(cell["source"])
            cell["source"] = re.sub(r"(?m)^    (\w+)=None", lambda match: f"    {match[1]}={sources[match[1]]}", text)
        return notebook

    def solved(self, id, out="homework", **answers):
        return self.ran(self.filled(id, out, **answers))

    def ran(self, notebook):
        """Return a notebook run by plain Python, which is far quicker than a kernel."""
        names = {}
        for count, cell in enumerate(cell for cell in notebook["cells"] if cell["cell_type"] == "code"):
            exec(cell["source"], names)
            text = self.capsys.readouterr().out
            cell.update(execution_count=count + 1, outputs=[{"output_type": "stream", "name": "stdout", "text": text}])
        return notebook

    def hand_in(self, name, notebook):
        path = self.inbox / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(notebook if isinstance(notebook, bytes) else json.dumps(notebook).encode())

    def grade(self, *hand_ins):
        """Grade, keep what was printed as ``report``, and return the rows of the grade sheet by id."""
        out = self.root / "grades.csv"
        self.report = self.run("grade", self.folder, *(hand_ins or [self.inbox]), "--out", out, "--force")
        return {row["id"]: row for row in self.rows(out)}

    def outcomes(self, *hand_ins):
        return [(row["status"], row["total"]) for row in self.grade(*hand_ins).values()]

    def feedback(self, id):
        return (self.root / "grades-feedback" / f"{file_stem(id)}.html").read_text("utf-8")

    @staticmethod
    def rows(path):
        with Path(path).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    @staticmethod
    def files(folder):
        return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def fresh(tmp_path, capsys):
    """The folder before anything is assigned."""
    return Course(tmp_path, capsys)


@pytest.fixture
def course(fresh):
    fresh.assign()
    return fresh
