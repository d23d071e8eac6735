"""Read and evaluate the formulas of a calculation, which are written in Python."""

import ast
import math
from collections.abc import Mapping
from functools import lru_cache
from types import CodeType

from rcbook.calculation.typeset import latex_formula, latex_symbol
from rcbook.guards import InputError

_MATHS = {name: getattr(math, name) for name in (
    "pi", "sqrt", "exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh",
    "ceil", "floor",
)} | {"min": min, "max": max, "abs": abs}  # fmt: skip
_SCOPE: dict[str, object] = {"__builtins__": {}, **_MATHS}
_REMEMBERED = 4096  # parsed formulas


@lru_cache(_REMEMBERED)
def parsed(formula: str) -> tuple[ast.expr, CodeType]:
    tree = ast.parse(formula, mode="eval")
    latex_formula(tree.body, latex_symbol, "")  # refuses, at its own step, a formula that could not be shown
    return tree.body, compile(tree, "<formula>", "eval")


def names(formula: str) -> tuple[str, ...]:
    """Return the symbols and functions that a formula uses."""
    return parsed(formula)[1].co_names


def evaluate(formula: str, values: Mapping[str, float]) -> tuple[float, dict[str, float]]:
    """Return the formula's value, and the values that it used, which a later step may replace."""
    tree, code = parsed(formula)
    used = {name: values[name] for name in code.co_names if name in values}
    try:
        return float(eval(code, _SCOPE, used)), used
    except (ArithmeticError, ValueError, TypeError) as error:
        inputs = ", ".join(f"{name} = {value:g}" for name, value in used.items())
        raise InputError(f"{ast.unparse(tree)} has no real value for {inputs}") from error


@lru_cache(_REMEMBERED)
def sides(condition: str) -> tuple[str, bool, str]:
    """Return the left side, whether it is to be at most the right side, and the right side."""
    match ast.parse(condition, mode="eval").body:
        case ast.Compare(left, [ast.LtE() | ast.GtE() as op], [right]):
            return ast.unparse(left), isinstance(op, ast.LtE), ast.unparse(right)
    raise ValueError(f"a condition is 'a <= b' or 'a >= b', not {condition!r}")
