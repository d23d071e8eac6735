import math

import pytest

from rcbook import InputError
from rcbook.calculation import OWN, Calculation, Condition
from rcbook.calculation.typeset import latex_symbol, number


def test_a_step_shows_formula_numbers_and_result_and_keeps_newtons():
    calc = Calculation("Beam", b=300, h=600, ftk=2.4)
    calc.step("Mcr = ftk * b * h**2 / 6", "kN·m", "Cracking", "derived")
    assert calc.Mcr == pytest.approx(43.2e6)
    assert calc.rows()[0].latex == (
        r"M_{cr} = \frac{f_{tk}\,b\,h^{2}}{6}",
        r"= \frac{2.4 \times 300 \times 600^{2}}{6}",
        r"= 43.2\ \text{kN·m}",
    )
    assert repr(calc) == "Beam\n  Cracking: Mcr = ftk * b * h**2 / 6 = 43.2 kN·m [derived]"


@pytest.mark.parametrize(
    ("formula", "numbers"),
    [
        ("a - (b - a)", r"2 - \left(-3 - 2\right)"),
        ("a * b", r"2 \times \left(-3\right)"),
        ("b**2", r"\left(-3\right)^{2}"),
        ("c**2", r"\left(2 \times 10^{7}\right)^{2}"),
        ("(a / c)**2", r"\left(\frac{2}{2 \times 10^{7}}\right)^{2}"),
        ("-(a + b)", r"-\left(2 + \left(-3\right)\right)"),
    ],
)
def test_brackets_keep_the_meaning_of_the_numbers(formula, numbers):
    calc = Calculation("", a=2, b=-3, c=2e7)
    calc.step(f"y = {formula}")
    assert calc.rows()[0].latex[1] == f"= {numbers}"


def test_an_angle_is_put_in_with_its_unit():
    calc = Calculation("", theta=math.pi / 6, u=0.25)
    calc.given("alpha", 0.2, "rad")
    calc.step("y = sin(theta) + tan(alpha) + cos(2 * u) + cos(pi)")
    assert calc.y == pytest.approx(0.5 + 0.20271 + 0.87758 - 1, abs=1e-5)
    shown = "".join(calc.rows()[1].latex)
    for part in (r"\sin\left(30\text{°}\right)", r"\tan\left(0.2\ \text{rad}\right)", r"(2 \times 0.25\right)"):
        assert part in shown


def test_a_long_sum_may_wrap_between_its_terms_but_not_inside_one():
    calc = Calculation("", a=1234, b=5678)
    calc.step("y = a * b * a * b * (a - b) - (a + b) / (a * b * a) + sqrt(a + b) * a * b")
    assert calc.rows()[0].latex[1:-1] == (
        r"= 1234 \times 5678 \times 1234 \times 5678 \times \left(1234 - 5678\right)",
        r"{} - \frac{1234 + 5678}{1234 \times 5678 \times 1234}",
        r"{} + \sqrt{1234 + 5678} \times 1234 \times 5678",
    )


def test_a_failed_condition_is_named():
    calc = Calculation("", x=120, xb=100)
    assert calc.verify("x >= xb") and calc.verify("x <= 1.2 * xb") and calc.ok
    assert not calc.verify("x <= xb", "mm", "Balanced depth")
    assert (calc.ok, calc.failures) == (False, ["Balanced depth"])
    assert "120 mm against 100 mm, not satisfied" in repr(calc)


@pytest.mark.parametrize("formula", ["sqrt(a)", "1 / (a + 1)", "a**0.5"])
def test_a_formula_with_no_real_value_names_its_inputs(formula):
    with pytest.raises(InputError, match="a = -1"):
        Calculation("", a=-1).step(f"y = {formula}")


@pytest.mark.parametrize(
    ("equation", "unit", "error"),
    [("y = a % 2", "", ValueError), ("y = a + c", "", NameError), ("y = a +", "", SyntaxError),
     ("y = a", "ft", KeyError)],
)  # fmt: skip
def test_a_faulty_step_raises_each_time_that_it_is_taken_and_not_when_shown(equation, unit, error):
    for _ in range(2):
        with pytest.raises(error):
            Calculation("", a=3).step(equation, unit)


def test_a_line_shows_the_values_that_it_had_at_its_step():
    calc = Calculation("", a=2)
    calc.step("a = 3 * a")
    calc.verify("a <= 7")
    calc.given("a", 9)
    assert [line.latex[:2] for line in calc.rows()] == [
        (r"a = 3\,a", r"= 3 \times 2"),
        ("a = 6", r"\le 7"),
        ("a = 9",),
    ]


def test_words_stay_text_in_html():
    calc = Calculation("<b>title</b>")
    calc.remark("<script>", "<i>")
    assert not any(tag in calc._repr_html_() for tag in ("<b>", "<script>", "<i>"))


@pytest.mark.parametrize(
    ("value", "text"),
    [(1520.53, "1521"), (200000, "200000"), (0.0033, "0.0033"), (3.146e8, "3.146e8"), (-0.0, "0"), (9.99996, "10")],
)
def test_number(value, text):
    assert number(value) == text


@pytest.mark.parametrize(
    ("name", "latex"),
    [("h0", "h_{0}"), ("eps_cu", r"\varepsilon_{cu}"), ("As_prime", "A'_{s}"), ("fcu_k", "f_{cu,k}")],
)
def test_symbol(name, latex):
    assert latex_symbol(name) == latex


@pytest.mark.parametrize(
    ("source", "shown"),
    [("5.2.2", "clause 5.2.2"), ("5.2.2, 9.1.1", "clauses 5.2.2, 9.1.1"), ("clause 5.2.9",) * 2, ("table 5.2.1",) * 2],
)
def test_a_clause_is_cited_one_way_on_the_page(source, shown):
    calc = Calculation("Title")
    calc.remark("A rule", source)
    assert f">[{shown}]</small>" in calc._repr_html_()


def test_a_reciprocal_unit_is_not_read_as_another_digit():
    calc = Calculation("Title")
    calc.given("f", 4.5, "1/s")
    assert calc.rows()[0].latex == (r"f = 4.5\ \text{s}^{-1}",)


def test_a_condition_is_data_and_a_minimum_is_the_demand():
    calc = Calculation("", M=90e6, Mu=120e6, rho=0.0016)
    calc.verify("M <= Mu", "kN·m", "Strength", "5.2.2")
    calc.verify("rho >= 0.002", "%", "Minimum steel", "9.1.12")
    assert [(c.name, c.clause, c.demand, c.limit, c.utilisation, c.ok) for c in calc.conditions] == [
        ("Strength", "5.2.2", 90e6, 120e6, 0.75, True),
        ("Minimum steel", "9.1.12", 0.002, 0.0016, 1.25, False),
    ]
    assert (calc.worst.name, calc.utilisation) == ("Minimum steel", 1.25)
    assert calc.conditions_on("Mu") == calc.conditions[:1]


@pytest.mark.parametrize("demand", [-2, -1, 0, 1, 1 + 1e-12, 2, math.inf])
@pytest.mark.parametrize("limit", [-1, 0, 1, math.inf])
def test_the_utilisation_exceeds_one_just_when_the_condition_fails(demand, limit):
    condition = Condition("", "", demand, limit)
    assert condition.utilisation >= 0 and (condition.utilisation <= 1) == condition.ok


def test_a_quiet_condition_counts_but_shows_only_when_it_fails():
    calc = Calculation("Bars", d=10)
    calc.verify("d >= 8", "mm", "Thick enough", "9.3.12", quiet=True)
    calc.require(True, "Ribbed", "9.4.1")
    assert len(calc.conditions) == 2 and calc.ok and repr(calc) == "Bars" and calc.utilisation == 0.8
    calc.require(False, "Closed", OWN)
    assert calc.failures == ["Closed"] and repr(calc) == "Bars\n  Closed: not satisfied [the book's own rule]"


def test_a_load_that_is_left_out_is_listed_and_displayed():
    calc = Calculation("Beam", Md=None, gamma0=1.1, W=2e6, f=10)
    calc.step("M = gamma0 * Md")
    calc.step("Mu = f * W", "kN·m")
    assert calc.verify("M <= Mu", "kN·m", "Strength", "5.1.2")
    assert (calc.conditions, calc.not_checked, "M" in calc.values) == ([], ["Strength (5.1.2)"], False)
    assert repr(calc) == "Beam\n  Mu = f * W = 20 kN·m\n  Not checked: Strength (5.1.2)."
    assert "Not checked: Strength (5.1.2)." in calc._repr_html_()


def _inner():
    calc = Calculation("Inner", x=5)
    calc.step("y = 2 * x")
    calc.verify("y <= 8", "", "Small", "5.2.2")
    calc.skip("Cover", "9.1.1")
    calc.skip("Spacing", "9.3.3")
    calc.conclude("size")
    return calc


def test_an_included_calculation_brings_its_verdict_and_what_it_did_not_check():
    calc = Calculation("Outer")
    assert not calc.include(_inner(), settled=["Spacing"])
    assert (calc.ok, calc.y, calc.not_checked) == (False, 10, ["Cover (9.1.1)"])
    assert "Governing" not in repr(calc)


@pytest.mark.parametrize("quiet", [False, True])
def test_a_part_names_its_conditions_and_keeps_its_symbols(quiet):
    calc = Calculation("Outer", y=1)
    calc.include(_inner(), "at the top", quiet=quiet)
    assert (calc.failures, calc.y) == (["Small, at the top"], 1)
    assert ("y = 2 * x" in repr(calc)) != quiet


def test_the_working_has_no_verdict():
    assert repr(_inner().working(until="y")) == "Inner\n  y = 2 * x = 10"
    assert _inner().working().failures == ["Small"] and "Governing" not in repr(_inner().working())
