import pytest
import sympy as sp

from rcbook.page.algebra import latex

a, b, f, h, x = sp.symbols("a b f h x")


@pytest.mark.parametrize(
    ("expr", "written"),
    [
        (h - a, "h - a"),
        (f * (h - a), r"f \left(h - a\right)"),
        (1 - a * x**2, "1 - a x^{2}"),
        (x**3 - 2 * x**2 + x - 5, "x^{3} - 2 x^{2} + x - 5"),
        (-f * (b - h), r"f \left(h - b\right)"),
        (-2 * f / (x - 1), r"\frac{2 f}{1 - x}"),
        (sp.factor((14 - x) / 20), r"\frac{14 - x}{20}"),
        (sp.factor((x**2 - 4 * x + 6) / (3 - x)), r"\frac{x^{2} - 4 x + 6}{3 - x}"),
        (-f * (a + b), r"- f \left(a + b\right)"),
        (-f * (a - b) ** 2, r"- f \left(a - b\right)^{2}"),
        (-a - b, "- a - b"),
    ],
)
def test_signs_fall_where_a_hand_would_put_them(expr, written):
    assert latex(expr) == written
