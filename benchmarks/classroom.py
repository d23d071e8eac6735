"""Time assigning and grading, for a class and for one ten times its size: ``python -m benchmarks.classroom``.

Each command runs as its own process, start-up included. The hand-ins are a zip of the assigned notebooks, run by plain
Python with right answers, each with a picture of 100 kB. CPU time counts every process, and is missing on Windows.
"""

import argparse
import base64
import contextlib
import csv
import io
import json
import os
import random
import re
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from typing import Any

from rcbook.exercises import catalogue, find
from rcbook_tools.classroom.key_file import read_key
from rcbook_tools.classroom.papers import Paper
from rcbook_tools.classroom.roster import Student
from rcbook_tools.classroom.solving import solve_paper
from rcbook_tools.classroom.syllabus import Syllabus

EXERCISES = 10
PICTURE = base64.b64encode(random.Random(0).randbytes(75_000)).decode()


def slowest() -> list[str]:
    """Return the exercises of the book that take longest to draw and solve."""

    def cost(id: str) -> float:
        solve_paper("warm", [find(id)], Student("0"))
        start = time.process_time()
        for number in range(10):
            solve_paper("7", [find(id)], Student(str(number)))
        return time.process_time() - start

    return sorted(catalogue(), key=cost, reverse=True)[:EXERCISES]


def timed(*args: object) -> tuple[float, float]:
    """Run rcbook, and return its seconds by the clock and of CPU."""
    start, before = time.perf_counter(), os.times()
    subprocess.run([sys.executable, "-m", "rcbook_tools", *map(str, args)], check=True, capture_output=True)
    return time.perf_counter() - start, sum(os.times()[2:4]) - sum(before[2:4])


def solved(path: Path, paper: Paper) -> str:
    notebook = json.loads(path.read_bytes())
    answers = (part.key.value for _, _, part in paper.parts())
    names: dict[str, Any] = {}
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            cell["source"] = re.sub(r"=None,", lambda _: f"={next(answers)},", "".join(cell["source"]))
            with contextlib.redirect_stdout(io.StringIO()) as printed:
                exec(cell["source"], names)
            cell["outputs"] = [{"output_type": "stream", "name": "stdout", "text": printed.getvalue()}]
    notebook["cells"][-2]["outputs"] = [{"output_type": "display_data", "data": {"image/png": PICTURE}, "metadata": {}}]
    return json.dumps(notebook)


def measure(ids: list[str], students: int) -> list[float]:
    """Return the clock and CPU seconds of assigning, and then of grading."""
    with tempfile.TemporaryDirectory() as folder:
        roster, out, inbox, grades = (Path(folder, name) for name in ("class.csv", "out", "in.zip", "grades.csv"))
        roster.write_text("id,name\n" + "".join(f"{number:08},Student {number}\n" for number in range(students)))
        assigning = timed("assign", "--exercise", *ids, "--roster", roster, "--seed", 7, "--out", out)
        with zipfile.ZipFile(inbox, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for paper in read_key(out, print).papers:
                name = f"{paper.student.id}.ipynb"
                archive.writestr(name, solved(out / "students" / name, paper))
        grading = timed("grade", out, inbox, "--out", grades)
        with grades.open(encoding="utf-8-sig", newline="") as file:
            if [row["percent"] for row in csv.DictReader(file)] != ["100.0"] * students:
                raise SystemExit("right answers did not all earn full marks")
    return [*assigning, *grading]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--slowest-tenfold", action="store_true", help="also the large class on the slowest exercises")
    args = parser.parse_args()
    sets = {"first ten of chapter 3": [item.id for item in Syllabus().choose(["3"], [])[:EXERCISES]]}
    sets["slowest ten"] = slowest()
    print("The slowest:", ", ".join(sets["slowest ten"]))
    print(f"{'exercises':<24}{'students':>9}{'assign':>9}{'CPU':>9}{'grade':>9}{'CPU':>9}")
    for name, ids in sets.items():
        sizes = [args.students, 10 * args.students][: 1 if name == "slowest ten" and not args.slowest_tenfold else 2]
        rows = []
        for size in sizes:
            rows.append(measure(ids, size))
            print(f"{name:<24}{size:>9}" + "".join(f"{seconds:>8.1f}s" for seconds in rows[-1]), flush=True)
        if len(rows) == 2:
            ratios = (large / small if small else 0 for small, large in zip(*rows, strict=True))
            print(f"{'':<24}{'ratio':>9}" + "".join(f"{ratio:>9.1f}" for ratio in ratios))


if __name__ == "__main__":
    main()
