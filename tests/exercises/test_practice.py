"""Working an exercise from a notebook."""

import subprocess
import sys

import pytest

from rcbook import InputError
from rcbook.exercises import practise


@pytest.fixture
def task():
    # By hand: 2.01 × 250 × 500² / 6 = 20.94 kN·m, and √(8 × 20.94 / 3.125) = 7.32 m.
    return practise("intro-breaking-span")


def test_it_shows_the_statement_and_the_names_to_answer_by(task):
    for shown in (repr(task), task._repr_html_()):
        assert "250 mm wide" in shown and "Mcr" in shown and "20.9" not in shown


def test_each_answer_gets_its_own_mark(task):
    assert task.check(Mcr=20.9, L="7,320 mm").right
    marks = task.check(Mcr=10.47)
    assert not marks.right and [mark.verdict for mark in marks.values()] == ["mistake", "blank"]
    assert "swapped" in repr(marks) and "swapped" in marks._repr_html_()


def test_the_hint_and_the_solution(task):
    assert r"\(M/W\)" in task.hint()._repr_html_()
    assert "20.94 kN·m" in repr(task.solution()) and "width cancels" in task.solution()._repr_html_()


def test_new_numbers_have_their_own_answers_and_can_be_had_again_by_seed(task):
    fresh = task.new_numbers()
    assert not fresh.check(Mcr=20.94).right and task.check(Mcr=20.94)["Mcr"].right
    assert repr(fresh) == repr(practise("intro-breaking-span", seed=fresh.seed)) != repr(fresh.new_numbers())


def test_checking_nothing_against_new_numbers_shows_them(task):
    assert repr(task.new_numbers().check(Mcr=None, L=...)) == repr(task.new_numbers())


def test_a_wrong_name_or_seed_is_named(task):
    with pytest.raises(InputError, match="'M' is unknown; it must be one of Mcr, L"):
        task.check(M=20.9)
    with pytest.raises(InputError, match="seed = 1.5"):
        practise("intro-breaking-span", seed=1.5)


def test_marking_loads_no_large_package_but_numpy():
    code = "import sys; from rcbook.exercises import practise; practise('intro-breaking-span').check(L=1)._repr_html_()"
    loaded = subprocess.check_output([sys.executable, "-c", f"{code}; print(*sys.modules)"], text=True).split()
    assert not {"scipy", "matplotlib", "sympy", "IPython"} & set(loaded)
