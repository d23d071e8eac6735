"""Numbers, symbols and Python formulas as an engineer writes them."""

import ast
import math
import re
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise

_GREEK = {name: "\\" + name for name in (
    "alpha", "beta", "gamma", "delta", "zeta", "eta", "theta", "kappa", "mu", "nu", "xi", "pi", "rho",
    "sigma", "tau", "phi", "chi", "psi", "omega", "Delta", "Phi", "Omega",
)} | {"eps": r"\varepsilon", "lam": r"\lambda", "phi": r"\varphi", "epsdot": r"\dot\varepsilon",
      "dsigma": r"\Delta\sigma"}  # fmt: skip
_FUNCTIONS = {
    "log": r"\ln",
    "log10": r"\log_{10}",
    "asin": r"\arcsin",
    "acos": r"\arccos",
    "atan": r"\arctan",
}
_FENCES = {"abs": (r"\left|", r"\right|"), "ceil": (r"\left\lceil ", r"\right\rceil"),
           "floor": (r"\left\lfloor ", r"\right\rfloor"), "sqrt": (r"\sqrt{", "}")}  # fmt: skip
_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)


def number(value: float, digits: int = 4) -> str:
    """Return a number to so many significant digits, with an exponent only if it is very large or small."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value) if value == 0 else value:g}"
    # Rounding first keeps a tie, such as 2.0625, from printing differently on another processor.
    value = float(f"{value:.12g}")
    if 1e-4 <= abs(value) < 1e6:
        decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
        text = f"{value:.{decimals}f}"
        return text.rstrip("0").rstrip(".") if decimals else text
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    return f"{float(mantissa):g}e{int(exponent)}"


def latex_number(value: float, digits: int = 4) -> str:
    """Return ``number`` in LaTeX."""
    mantissa, _, exponent = number(value, digits).partition("e")
    if not exponent:
        return mantissa
    return f"10^{{{exponent}}}" if mantissa == "1" else rf"{mantissa} \times 10^{{{exponent}}}"


@lru_cache(4096)
def latex_symbol(name: str) -> str:
    """Return a Python name as a symbol: ``fcd``, ``h0``, ``eps_cu``, ``As_prime``, ``fcu_k``, ``DIF``."""
    prime = "'" if name.endswith("_prime") else ""
    head, *subscripts = name.removesuffix("_prime").split("_")
    greek = next((word for word in sorted(_GREEK, key=len, reverse=True) if head.startswith(word)), None)
    if greek:
        base, rest = _GREEK[greek], head[len(greek) :]
    elif re.fullmatch("[A-Z]{2,}|[a-z]{5,}", head):
        base, rest = rf"\mathrm{{{head}}}", ""
    else:
        base, rest = head[0], head[1:]
    parts = [
        _GREEK.get(part, rf"\mathrm{{{part}}}" if re.fullmatch("[a-z]{3,}", part) else part)
        for part in [rest, *subscripts]
        if part
    ]
    return base + prime + (f"_{{{','.join(parts)}}}" if parts else "")


def latex_formula(
    node: ast.expr, name: Callable[[str], str], times: str, angle: Callable[[str], str] | None = None
) -> str:
    """Return a parsed formula in LaTeX, writing each variable with ``name`` and products with ``times``.

    A variable that stands alone in a sine, cosine or tangent is written with ``angle``, if that is given.
    """

    def operand(child: ast.expr, loosest: int) -> str:
        text, binding = write(child)
        return text if binding >= loosest else rf"\left({text}\right)"

    def leaf(text: str) -> tuple[str, int]:
        if text.startswith("-"):
            return text, _SUM
        return text, _PRODUCT if r"\times" in text else _POWER if "^" in text or "'" in text else _ATOM

    def write(node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Constant(value=int(value) | float(value)):
                return leaf(latex_number(value, 10))
            case ast.Name(id="pi"):
                return r"\pi", _ATOM
            case ast.Name(id=variable):
                return leaf(name(variable))
            case ast.UnaryOp(op=ast.USub(), operand=child):
                return "-" + operand(child, _PRODUCT), _SUM
            case ast.BinOp(left, ast.Add() | ast.Sub() as op, right):
                sign = "+" if isinstance(op, ast.Add) else "-"
                return f"{operand(left, _SUM)} {sign} {operand(right, _PRODUCT)}", _SUM
            case ast.BinOp(left, ast.Mult(), right):
                first = operand(left, _SUM if isinstance(left, ast.UnaryOp) else _PRODUCT)
                second = operand(right, _PRODUCT)
                joint = r" \times " if re.match(r"\d|\\frac\{\d", second) else times
                return first + joint + second, _SUM if first.startswith("-") else _PRODUCT
            case ast.BinOp(left, ast.Div(), right):
                return rf"\frac{{{write(left)[0]}}}{{{write(right)[0]}}}", _FRACTION
            case ast.BinOp(left, ast.Pow(), right):
                return f"{operand(left, _ATOM)}^{{{write(right)[0]}}}", _POWER
            case ast.Call(func=ast.Name(id="sin" | "cos" | "tan" as function), args=[ast.Name(id=variable)]) if (
                angle and variable != "pi"
            ):
                return rf"\{function}\left({angle(variable)}\right)", _POWER
            case ast.Call(func=ast.Name(id=function), args=args, keywords=[]):
                inside = r",\ ".join(write(arg)[0] for arg in args)
                if function in _FENCES:
                    return _FENCES[function][0] + inside + _FENCES[function][1], _POWER
                command = _FUNCTIONS.get(function, "\\" + function)
                return rf"{command}\left({inside}\right)", _POWER
        raise ValueError(f"a formula holds only arithmetic and functions, not {ast.unparse(node)!r}")

    return write(node)[0]


def terms(latex: str) -> list[str]:
    """Return a formula from ``latex_formula`` cut before each plus or minus sign that no bracket or fraction holds."""
    cuts, depth = [0], 0
    for mark in re.finditer(r"\\left|\\right|[{}]| [-+] ", latex):
        depth += {r"\left": 1, "{": 1, r"\right": -1, "}": -1}.get(mark[0], 0)
        if depth == 0 and mark[0].startswith(" "):
            cuts.append(mark.start())
    # The empty group keeps a leading sign spaced as an operator.
    return [("{}" if start else "") + latex[start:end] for start, end in pairwise([*cuts, len(latex)])]
