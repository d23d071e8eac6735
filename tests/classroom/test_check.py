"""``rcbook exercises --check``, on a small bank with each fault. Line numbers are those of ``BEAM`` in conftest."""

import re

import pytest

STEP = '{ find = "M = q * L**2 / 8", unit = "kN·m" },'
SMALL_DIFFERENCE = (
    STEP,
    '{ find = "A = q * L**2 / 8" }, { find = "B = 0.8 * A" }, { find = "M = A - B", unit = "kN·m" },',
)
LAST = 'message = "That is a cantilever."\n'


def check(course, *changes, status):
    """Return the findings, without the file's name."""
    bank = course.bank(*changes)
    course.report = course.run("exercises", "--bank", bank, "--check", status=status)
    return re.findall(r"(?m)^  ((?:MEND|Note): .*)", course.report.replace(f"{bank / 'beams.toml'}, ", ""))


def mistake(gives):
    return LAST, f'{LAST}[[exercise.part.mistake]]\ngives = "{gives}"\nmessage = "Another slip."\n'


def test_a_sound_exercise_shows_its_working_and_nothing_else(fresh):
    assert check(fresh, status=0) == []
    assert "spans 6 m and carries 20 kN/m" in fresh.report and "Answer: M = 90 kN·m" in fresh.report  # 20 × 6² / 8
    assert "Tried 1 exercise on 1,001 papers" in fresh.report


def test_a_function_that_gets_a_bare_number_is_noted(fresh):
    (fresh.bank() / "beams.py").write_text(
        "from rcbook.calculation import Calculation\ndef solve(L, q):\n    calc = Calculation('', L=L, q=q)\n"
        "    calc.step('M = q * L**2 / 8', 'kN·m')\n    return calc"
    )
    [found] = check(fresh, (', unit = "m"', ""), (f"[\n  {STEP}\n]", '{ python = "solve" }'), status=0)
    assert found.startswith("Note: line 8: the statement prints L in m")


def test_a_failed_check_is_noted_until_it_is_intended(fresh):
    step = STEP, STEP + '{ check = "q <= 25" },'
    [found] = check(fresh, step, status=0)
    assert re.match('Note: line 10: "q <= 25" or another check fails on', found)
    assert check(fresh, step, ("minutes", 'intended = "q <= 25"\nminutes'), status=0) == []


def test_five_figures_in_a_root_may_be_asked_for_in_chinese(fresh):
    root = "q * L**2 / 8", "q * L * (L - sqrt(L**2 - 0.2 * L**2))"
    assert "five figures" in check(fresh, root, status=1)[0]
    check(fresh, root, ("kN/m.", "kN/m。根号内外保留五位有效数字。"), status=0)


def test_a_file_that_notepad_renamed_is_not_passed_over(fresh):
    (fresh.bank() / "slabs.toml.txt").touch()
    check(fresh, status=1)
    assert "slabs.toml.txt: rename it slabs.toml" in fresh.report


@pytest.mark.parametrize("change, finding", [
    (("q * L**2", "q * L**2 * sqrt(q - 11) / sqrt(q - 10.5)"),
     r"line 11: .*no real value.*This is with L = \S+, q = 10, and on \d+ other"),
    (("q * L", "w * L"), "line 11: w is not known yet.*with L = 6, q = 20, and on 1,001 other papers"),
    (('"4 * M"', '"M / (q - 12) * 100"'), "line 20: .*has no value.*q = 12"),
    # 10 × 4² / 8 = 20, and 30 × 9² / 8 = 303.75
    (('"Moment"', '"Moment"\nsensible = [10, 200]'), "line 17: M is outside sensible on .* from 20 to 303.8"),
    (SMALL_DIFFERENCE, r"line 14: a student .* loses the mark for M .*tolerance = \S+ would do"),
    ((STEP, SMALL_DIFFERENCE[1].replace("0.8", "0.999")), "line 14: .*No tolerance up to 10 % would do"),
    (mistake("1.002 * M"), "line 22: this mistake is within the tolerance of M in 100% of the draws"),
    (mistake("q * L * L / 8"), "line 22: this mistake gives the right M on every paper"),
    (("minutes", 'admissible = "q > 50"\nminutes'), "line 6: no numbers can be drawn: .* breaks admissible"),
    (("minutes", 'admissible = "q < 13 and L < 5000"\nminutes'), "line 9: a class of 40 gets only 6 different sets"),
    (("kN/m.", "kN/m. Use q*L*L/8."), r"line 7: a \* here starts italics"),
    (("/ 8", "/ 8 * cos(pi / 2 * floor(q / 30))"), "line 14: M is all but 0 on some papers"),
    (('"Moment"', "'Moment $M_$'"), "line 16: some maths here cannot be typeset"),
])  # fmt: skip
def test_a_fault_must_be_mended(fresh, change, finding):
    [found] = [line for line in check(fresh, change, status=1) if line.startswith("MEND")]
    assert re.match("MEND: " + finding, found) and fresh.report.endswith("Mend my-beam.\n")


@pytest.mark.parametrize("change, finding", [
    (mistake("M * (1.001 + max(0, q - 24))"),
     r"line 22: this mistake is within the tolerance of M in 7\d% of the draws"),
    (mistake("q * L**2 / 2"), 'line 22: on 100% of the papers .* the same M as "That is a cantilever."'),
    (('kN/m."', 'kN/m. It is [[b]] mm wide."\ngiven.b = { value = 200, choices = [200, 300] }'),
     "line 8: b changes no answer"),
    (("q * L**2", "max(q * L**2, 8e8)"), r"line 14: one student's M, if copied, is right for \d\d% of the class"),
])  # fmt: skip
def test_a_weakness_is_only_noted(fresh, change, finding):
    [found] = check(fresh, change, status=0)
    assert re.match("Note: " + finding, found)


def test_the_suggested_tolerance_does_and_half_of_it_does_not(fresh):
    [found] = check(fresh, SMALL_DIFFERENCE, status=1)
    fair = float(re.search(r"tolerance = (\S+) would do", found)[1])
    assert check(fresh, SMALL_DIFFERENCE, ('"Moment"', f'"Moment"\ntolerance = {fair}'), status=0) == []
    assert check(fresh, SMALL_DIFFERENCE, ('"Moment"', f'"Moment"\ntolerance = {fair / 2}'), status=1)


def test_without_a_bank_a_chapter_of_the_book_is_checked(fresh):
    assert "Tried 3 exercises" in fresh.run("exercises", "--check", "--chapter", "introduction")
