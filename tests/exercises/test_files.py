"""An exercise's file: the manual's example, and each fault told by its line."""

import math
import pickle
import re

import pytest

from rcbook import InputError
from rcbook.exercises import Key
from rcbook.exercises.bank import BOOK, Bank

MANUAL = (BOOK.parent / "docs/exercise-files.md").read_text(encoding="utf-8")
EXAMPLE = re.search(r"```toml\n(.*?)```", MANUAL, re.S)[1]
STEPS = re.search(r"steps = \[.*?\n\]", EXAMPLE, re.S)[0]
MCR = "Mcr = ftk * b * h**2 / 6"


@pytest.fixture
def solved(tmp_path):
    def solve(*edits, python=None):
        text = EXAMPLE
        for old, new in edits:
            assert old in text
            text = text.replace(old, new, 1)
        (tmp_path / "beams.toml").write_text(text, encoding="utf-8")
        if python is not None:
            (tmp_path / "beams.py").write_text(python, encoding="utf-8")
        [exercise] = Bank(tmp_path).catalogue().values()
        exercise.variant(1)
        variant = exercise.variant()
        return variant, Key.of(variant, exercise.answers[0])

    return solve


def test_the_manuals_example_is_short_and_right(solved):
    # By hand: 2.01 × 250 × 500² / 6 = 20.94 kN·m, and 8 × 20.94 / 4² = 10.47 kN/m; a cantilever's is 2 × 20.94 / 4².
    variant, key = solved()
    assert len(EXAMPLE.splitlines()) < 30
    assert "C30 beam, 250 mm wide and 500 mm deep, is simply supported over 4 m" in variant.fill(
        variant.exercise.statement
    )
    assert "Tensile strength of C30: ftk = 2.01 MPa" in repr(variant.solution)
    assert key.mark(10.47).right and "cantilever" in key.mark(2.617).message


def test_the_manuals_python_is_right(solved):
    # By hand: x = 330 × 1000 / (13.8 × 250) = 95.65 mm, and 330 × 1000 × (450 − 47.83) = 132.7 kN·m.
    steps, python = re.search(r"```toml\n(steps = .*)\n```\s*```python\n((?s:.*?))```", MANUAL).groups()
    _, key = solved(
        (STEPS, steps), ("[[L]]", "[[As]]"), ("given.L = { value = 4,", "given.As = { value = 1000,"),
        ('from = 3, to = 5, step = 0.5, unit = "m"', "choices = [1200]"), ('name = "q"', 'name = "Mu"'),
        ('"kN/m"', '"kN·m"'), ("q / 4", "Mu / 4"), python=python,
    )  # fmt: skip
    assert key.value == pytest.approx(132.7, abs=0.05)


@pytest.mark.parametrize(
    ("unit", "value"), [("cm", 40), ("kN*m", 4e6), ("kN/m3", 4e-6), ("deg", math.pi / 45), ("%", 0.04), ("days", 4)]
)
def test_formulas_get_a_given_in_n_mm_and_radians(solved, unit, value):
    variant, _ = solved(
        ('unit = "m" }', f'unit = "{unit}", symbol = "span" }}'), ("L**2", "span**2"), ("[[L]] m", f"[[L]] {unit}")
    )
    assert variant.solution.span == pytest.approx(value) and variant.givens["L"] == 4


@pytest.mark.parametrize("key", ["admissible", "intended"])
def test_numbers_that_break_a_condition_are_not_drawn(solved, key):
    variant, _ = solved(("steps =", f'{key} = ["2 <= h / b < 3", "L < 3500 or concrete(grade).fcd > 0"]\nsteps ='))
    drawn = [variant.exercise.variant(seed).givens for seed in range(40)]
    assert all(2 <= givens["h"] / givens["b"] < 3 for givens in drawn)


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("format = 1", "format = 2", 1, "reads format 1"),
        ("[[exercise]]", "[[exercise]]\n[[exercise]]", 3, "given is missing"),
        ("my-first-crack", "My Crack", 4, "small letters"),
        ('crack"\nmin', "crack\nmin", 5, "not valid TOML"),
        ('"The load', '"The $\\xi$ load', 5, "single quotes"),
        ('"The load', '"The $\\beta$ load', 5, "single quotes"),
        ('"The load', '"The $\\tau$ load', 5, "single quotes"),
        ('"The load', '"The $\\nu_c = 0.2$ load', 5, "single quotes"),
        ("minutes = 8\n", "", 3, "minutes is missing"),
        ("minutes = 8", 'minutes = "8"', 6, "whole number"),
        ("minutes = 8", "minuts = 8", 6, "did you mean minutes?"),
        ("cracks.\n'''", "cracks.\n", 7, "not valid TOML"),
        ("find the", "find [[B]] the", 9, r"\[\[B]] is not a given; did you mean b?"),
        ("[[h]] mm", "500 mm", 13, "does not show"),
        ('["C30", "C35", "C40"]', '["C30", 35]', 11, "text in quotes"),
        ('["C30", "C35", "C40"]', '["C33"]', 16, "C33"),
        ("to = 400, step = 50", "to = 400, step = 0", 12, "do not lead"),
        ("to = 400, step = 50", "to = 430, step = 50", 12, "do not lead"),
        ("to = 400, step = 50", "to = inf, step = 50", 12, "finite"),
        ('unit = "m" }', 'unit = "ft" }', 14, "'ft' is not known"),
        ('unit = "m" }', 'unit = "m", symbol = "b" }', 14, "b is used twice"),
        ("steps =", 'admissible = "h - b"\nsteps =', 15, "must give a condition"),
        ("steps =", 'admissible = "h < b"\nsteps =', 3, "no numbers can be drawn"),
        ("(grade).ftk", "(grade).ft", 16, "did you mean ft"),
        ("{ take", "{ find", 16, "needs take"),
        ("{ take", "{ tak", 16, "did you mean take?"),
        (MCR, "ftk * b * h**2 / 6", 17, "a name in plain letters and a formula"),
        (MCR, "Mcr = ftk * b * h^2 / 6", 17, r"written with \*\*"),
        (MCR, "Mcr = ftk b h", 17, "cannot be read"),
        (MCR, "Mcr = Ftk * b", 17, "Ftk is not known yet; did you mean ftk?"),
        (MCR, "Mcr = ftk * grade", 17, "grade is not known"),
        (MCR, "Mcr = sqrt(-b)", 17, "no real value"),
        (MCR, "Mcr = 9**9**9**9", 17, "no real value"),
        (MCR, "Mcr = 1e308 * b", 17, "no real value"),
        ('"kN·m"', '"kN·ft"', 17, "unknown unit"),
        ('"kN·m"', '"°"', 17, "180 / pi"),
        ('name = "q"', 'name = "Q"', 22, "did you mean q?"),
        ('load"\nunit = "kN/m"', 'load"\nunit = "kN"', 24, "its step gives kN/m"),
        ('load"\n', 'load"\ntolerance = 2\n', 24, "0.01 is 1 %"),
        ('load"\n', 'load"\nsensible = [9, 1]\n', 24, "lowest"),
        ("q / 4", "p / 4", 27, "p is not known"),
        ("q / 4", "q / (b - b)", 27, "division by zero"),
        (STEPS, 'steps = { python = "solve" }', 15, "no beams.py"),
        (STEPS, 'let.a_s = 60\nsteps = { python = "solve" }', 15, "does not get let"),
        ('"Cracking load"', "“开裂荷载”", 23, "English keyboard, which has no '“'"),
        ("250, from", "250，from", 12, "has no '，'"),
        ("h**2", "h²", 17, "cannot hold ²"),
        ("ftk * b", "ftk × b", 17, "cannot hold ×"),
        ("ftk * b", "γ * b", 17, "cannot hold γ"),
        ('load"\n', 'load"\nhint = "Think."\n', 24, "hint must stand above the first"),
        ('cantilever."', 'cantilever."\nlet.a = 1', 29, "let must stand above the first"),
        ("Cracking load", "Load on [[L]] m", 23, "a label is the same on every paper"),
        ("steps =", "let.pi = 3\nsteps =", 15, "keep the word pi"),
        ('unit = "m" }', 'unit = "m", symbol = "sqrt" }', 14, "keep the word sqrt"),
        ('unit = "m" }', 'unit = "m", symbol = "as" }', 14, "keep the word as"),
        (MCR, "pi = b", 17, "keep the word pi"),
        ("steps =", "let.b = 1000\nsteps =", 15, "b is a given"),
        ('name = "q"', 'name = "L"', 22, "no step finds L"),
        (', unit = "m"', "", 14, "prints it in m; give it its unit"),
        ("[[b]] mm", "[[b]]厘米的", 12, "prints it in 厘米;"),
        ("[[b]] mm", "[[b]]°,", 12, "prints it in °;"),
        ("[[b]] mm", "[[b]] kN/m$^3$", 12, r"prints it in kN/m\^3;"),
        ("[[L]] m", "[[L]] mm", 14, "prints it in mm, but its unit is m"),
        ("L**2", "(L * 1000)**2", 18, "L is already in N and mm"),
        (MCR, MCR + " / 1e6", 17, "do not convert it"),
        (MCR, MCR + " * 10**-6", 17, "do not convert it"),
        (MCR, MCR + " * sin(45)", 17, r"write 45 \* pi / 180"),
    ],
)
def test_a_fault_is_told_by_its_file_line_and_cause(solved, old, new, line, cause):
    with pytest.raises(InputError, match=rf"beams\.toml, line {line}: .*{cause}") as raised:
        solved((old, new))
    assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)


ANGLE = ("[[L]] m", "[[L]]°"), ('unit = "m" }', 'unit = "deg" }')
IN_DEGREES = ('"kN/m"\n', '"°"\n'), (', unit = "kN/m"', "")


@pytest.mark.parametrize(
    ("edits", "cause"),
    [
        ([*ANGLE, ("L**2", "sin(L * pi / 180)")], "L is already in radians"),
        ([*ANGLE, ("L**2", "sin(90 - L)")], r"90 \* pi / 180"),
        ([(MCR, "Mcr = atan(b / h) * 180 / pi"), ('"kN·m"', '"°"'), ("8 * Mcr", "tan(Mcr)")], r"Mcr \* pi / 180"),
        ([*IN_DEGREES, ("8 * Mcr / L**2", "atan(b / h)")], "180 / pi"),
        ([*IN_DEGREES, ("8 * Mcr / L**2", "180 - atan(b / h)")], "180 / pi"),
    ],
)
def test_degrees_and_radians_are_not_mixed(solved, edits, cause):
    with pytest.raises(InputError, match=f"line 18: .*{cause}"):
        solved(*edits)


@pytest.mark.parametrize(
    "edits",
    [
        [("[[b]] mm", "[[b]]毫米"), ("[[L]] m", "[[L]]米的跨度")],
        [("[[b]] mm wide and [[h]] mm", "[[b]] × [[h]] mm"), ("[[L]] m", "[[L]] metres")],
        [(', unit = "m"', ""), ("steps =", 'let.L = "L * 1000"\nsteps =')],
        [(", from = 200, to = 400, step = 50", "")],
        [(', unit = "kN/m"', "")],
        [(MCR, MCR + " * 2 * sin(30 * pi / 180)")],
    ],
)
def test_other_ways_to_write_the_example_give_its_answer(solved, edits):
    variant, key = solved(*edits)
    assert key.mark(10.47).right and "= 10.47 kN/m" in repr(variant.solution)


def test_a_function_is_held_to_the_heading_and_the_unit_of_the_file(solved):
    python = "from rcbook.calculation import Calculation\ndef solve(**givens):\n    calc = Calculation('Its own')\n"
    python += "    calc.given('q', 5, 'UNIT')\n    return calc"
    edit = STEPS, 'heading = "A [[grade]] beam"\nsteps = { python = "solve" }'
    assert solved(edit, python=python.replace("UNIT", "kN/m"))[0].solution.title == "A C30 beam"
    with pytest.raises(InputError, match="its step gives kN·m, which is not 'kN/m'"):
        solved(edit, python=python.replace("UNIT", "kN·m"))


@pytest.mark.parametrize("place", ["ftk * b * h**2 / 6", "concrete(grade).ftk", "q / 4"])
@pytest.mark.parametrize("code", ["open('PATH', 'w')", "b.__class__", "(lambda: 1)()", "[b][0]", "sqrt.__self__"])
def test_a_formula_is_never_run_as_python(solved, tmp_path, place, code):
    with pytest.raises(InputError, match="a formula holds only"):
        solved((place, code.replace("PATH", (tmp_path / "ran").as_posix())))
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    ("python", "message"),
    [
        ("def other(): ...", r"beams\.toml, line 15: beams.py has no function solve"),
        ("def solve(b): ...", r"beams\.toml, line 15: TypeError"),
        ("def solve(**givens): return 1", r"beams\.toml, line 15: .*must return a Calculation"),
        ("\ndef solve(:", r"beams\.py, line 2: invalid syntax"),
        ("def solve(**givens):\n    return 1 / 0", r"beams\.py, line 2: ZeroDivisionError"),
    ],
)
def test_a_fault_in_the_python_is_told_by_its_place(solved, python, message):
    with pytest.raises(InputError, match=message):
        solved((STEPS, 'steps = { python = "solve" }'), python=python)


def test_an_id_used_twice_names_both_files(tmp_path):
    for name in "a.toml", "b.toml", "._a.toml":
        (tmp_path / name).write_text(EXAMPLE, encoding="utf-8")
    with pytest.raises(InputError, match=r"b\.toml, line 4: my-first-crack is already an id in .*[/\\]a\.toml"):
        Bank(tmp_path).catalogue()


@pytest.mark.parametrize("path", Bank(BOOK).files(), ids=lambda path: path.stem)
def test_a_file_of_the_book_holds_the_exercises_of_its_page(path):
    shown = re.findall(r"\{numeric-exercise} +(\S+)", path.with_suffix(".md").read_text(encoding="utf-8"))
    assert [exercise.id for exercise in Bank(BOOK).in_file(path)] == shown


@pytest.mark.parametrize(("unit", "formula", "value"), [("kN/m2", "q / b", 41.875), ("kN/m3", "q / (b * h)", 83.75)])
def test_an_answer_may_be_a_load_on_an_area_or_a_unit_weight(solved, unit, formula, value):
    # By hand: 10.469 kN/m over 0.25 m, and over 0.25 m × 0.5 m.
    step = f'  {{ find = "w = {formula}", unit = "{unit}" }},\n]'
    asked = ('load"\nunit = "kN/m"', f'load"\nunit = "{unit}"')
    _, key = solved(("\n]", f"\n{step}"), ('name = "q"', 'name = "w"'), asked)
    assert key.value == pytest.approx(value) and key.mark(f"{value} {unit}").right
