import math
import warnings

import pytest
import sympy as sp

from rcbook import ExtrapolationWarning, InputError
from rcbook.page import Check, Table, compare, expect, show


def test_a_check_within_tolerance_becomes_a_row():
    table = compare(Check("M", 20.06, 20.1, "table", tol=0.05), Check("N", 99, 100, "test", rel=0.01))
    assert [row[-1] for row in table.rows] == ["agrees", "agrees"]


def test_a_wrong_number_raises():
    with pytest.raises(AssertionError, match="M: 20.2 against 20.1"):
        compare(Check("M", 20.2, 20.1, "table", tol=0.05))


def test_a_known_discrepancy_raises_if_it_goes_away():
    assert compare(Check("M", 1.35, 2.65, "table 4", tol=0.01, differs=True)).rows[0][-1] == "differs"
    with pytest.raises(AssertionError, match="unexpectedly agrees"):
        compare(Check("M", 2.65, 2.65, "table 4", tol=0.01, differs=True))


@pytest.mark.parametrize(("computed", "tolerance"), [(math.nan, {"tol": 1}), (1, {}), (1, {"tol": math.inf})])
def test_a_check_that_could_not_fail_is_refused(computed, tolerance):
    with pytest.raises(InputError):
        Check("M", computed, 1, "table", **tolerance)


def test_a_table_typesets_maths_and_escapes_the_rest():
    html = Table(["$f_c$"], [["<b>5 $"]])._repr_html_()
    assert r"\(f_c\)" in html and "&lt;b&gt;5 $" in html


def test_a_ragged_table_is_refused():
    with pytest.raises(InputError, match="row 2"):
        Table(["a", "b"], [[1, 2], [3]])


def test_show_typesets_sympy():
    shown = show(M_u=sp.Symbol("x") / 2)
    assert r"M_{u} &= \frac{x}{2}" in shown._repr_latex_()


def test_expect_prints_what_was_expected_and_fails_on_nothing(capsys):
    with expect(InputError):
        raise InputError("too deep")
    with expect(ExtrapolationWarning):
        warnings.warn("too fast", ExtrapolationWarning, stacklevel=1)
    assert capsys.readouterr().out == "InputError: too deep\nExtrapolationWarning: too fast\n"
    with pytest.raises(AssertionError), expect(InputError):
        pass
