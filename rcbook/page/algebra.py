"""A sympy result in the order that a hand would write it. Only ``page.show`` imports this, once it holds one."""

from typing import Any

import sympy as sp
from sympy.printing.latex import LatexPrinter


def _negative(term: sp.Expr) -> bool:
    return bool(term.as_coeff_Mul()[0] < 0)


class _Printer(LatexPrinter):
    def _print_Add(self, expr: sp.Expr, order: str | None = None) -> str:
        """Write h - a where sympy's alphabet gives -a + h. ``_print_<Class>`` is sympy's documented hook."""
        terms = expr.as_ordered_terms(order)
        if _negative(terms[0]) and not expr.getO():
            terms = sorted(terms, key=_negative)
        return str(super()._print_Add(expr.func(*terms, evaluate=False), order="none"))


def _without_leading_minus(expr: sp.Basic) -> sp.Basic:
    """Turn -f (b - c) into f (c - b), by reversing the shortest difference among the factors."""
    if not (expr.is_Mul and _negative(expr)):
        return expr
    coefficient, product = expr.as_coeff_Mul()
    powers = [factor.as_base_exp() for factor in sp.Mul.make_args(product)]
    differences = [
        (base, power)
        for base, power in powers
        if base.is_Add and power in (1, -1) and len(set(map(_negative, base.args))) == 2
    ]
    if not differences:
        return expr
    base, power = min(differences, key=lambda pair: len(pair[0].args))
    others = [factor for factor in sp.Mul.make_args(product) if factor != base**power]
    size = [] if coefficient == -1 else [-coefficient]
    return sp.Mul(*size, *others, (-base) ** power, evaluate=False)


def latex(expr: Any) -> str:
    """Return an expression or a matrix in LaTeX, starting with a minus sign only where it must."""
    return str(_Printer().doprint(_without_leading_minus(expr) if isinstance(expr, sp.Expr) else expr))
