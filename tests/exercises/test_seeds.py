"""A seed keeps its numbers and its answers, since papers are printed from them.

seeds.jsonl was written by the exercises as they were before they became files. A line changes only with a corrected
exercise, which CHANGELOG.md then names.
"""

import json
from pathlib import Path

import pytest

from rcbook.exercises import find

ROWS = [json.loads(line) for line in Path(__file__).with_name("seeds.jsonl").read_text(encoding="utf-8").splitlines()]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["id"])
def test_a_seed_gives_the_same_numbers_and_answers(row):
    variant = find(row["id"]).variant(row["seed"])
    assert json.dumps(variant.givens) == json.dumps(row["givens"])
    assert [variant.value(answer) for answer in variant.exercise.answers] == pytest.approx(row["answers"], rel=1e-7)
