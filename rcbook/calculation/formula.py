"""Read and evaluate formulas. They are written as in Python, but hold only arithmetic and are never run as code."""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from rcbook.guards import InputError

MATHS = {name: getattr(math, name) for name in (
    "pi", "sqrt", "exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh",
    "ceil", "floor",
)} | {"min": min, "max": max, "abs": abs}  # fmt: skip
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv, ast.Pow: math.pow,
}  # fmt: skip
_REMEMBERED = 4096  # parsed formulas

Term = Callable[[Mapping[str, Any]], Any]
"""A part of a formula, which takes the known values and functions by name."""


class Parsed(NamedTuple):
    tree: ast.expr
    term: Term
    names: tuple[str, ...]


def arithmetic(node: ast.expr, inner: Callable[[ast.expr], Term] | None = None) -> Term:
    """Return the term for a node, whose operands ``inner`` reads. Raise ValueError if it is not arithmetic."""
    inner = inner or arithmetic
    match node:
        case ast.Constant(int(number) | float(number)):
            return lambda known: number
        case ast.Name(name):
            return operator.itemgetter(name)
        case ast.UnaryOp(ast.USub(), operand):
            negated = inner(operand)
            return lambda known: -negated(known)
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            apply, first, second = _OPERATORS[type(op)], inner(left), inner(right)
            return lambda known: apply(first(known), second(known))
        case ast.BinOp(op=ast.BitXor()):
            raise ValueError(f"a power is written with **, not as in {ast.unparse(node)!r}")
        case ast.Call(ast.Name(function), args, []) if function in MATHS:
            arguments = [inner(arg) for arg in args]
            return lambda known: known[function](*[argument(known) for argument in arguments])
    raise ValueError(f"a formula holds only numbers, names, + - * / ** and {', '.join(MATHS)}: not {ast.unparse(node)}")


@lru_cache(_REMEMBERED)
def parsed(formula: str) -> Parsed:
    tree = ast.parse(formula, mode="eval").body
    found = sorted((node for node in ast.walk(tree) if isinstance(node, ast.Name)), key=lambda node: node.col_offset)
    return Parsed(tree, arithmetic(tree), tuple(dict.fromkeys(node.id for node in found)))


def names(formula: str) -> tuple[str, ...]:
    """Return the symbols and functions that a formula uses."""
    return parsed(formula).names


def evaluate(formula: str, values: Mapping[str, float]) -> tuple[float, dict[str, float]]:
    """Return the formula's value, and the values that it used, which a later step may replace."""
    tree, term, symbols = parsed(formula)
    used = {name: values[name] for name in symbols if name in values}
    try:
        return float(term(used if len(used) == len(symbols) else MATHS | used)), used
    except KeyError as error:
        raise NameError(f"{error.args[0]} is not defined in {formula}") from None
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
