"""Refuse impossible input by name, and warn when a fitted formula leaves its data."""

import math
import sys
import unicodedata
import warnings
from collections.abc import Callable, Collection
from numbers import Integral, Real
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

Choice = TypeVar("Choice")


class InputError(ValueError):
    """An argument is impossible. The message names it, its value and what is allowed."""


class ExtrapolationWarning(UserWarning):
    """A formula fitted to tests is being used outside the range of those tests."""


def _require(values: dict[str, ArrayLike], holds: Callable[[Any], Any], allowed: str) -> None:
    for name, value in values.items():
        if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e18 and holds(value):
            continue  # an ordinary number, which is ten times quicker to test than an array
        try:
            array = np.asarray(value)
        except ValueError:
            array = np.asarray(None)
        if array.dtype.kind not in "iuf":
            raise InputError(f"{name} = {value!r} is not a number; it must be {allowed}")
        bad = ~(np.isfinite(array) & holds(array))
        if bad.any():
            raise InputError(f"{name} = {array[bad].flat[0]:g} is impossible; it must be {allowed}")


def require_finite(**values: ArrayLike) -> None:
    """Raise unless every value is a finite number."""
    _require(values, np.isfinite, "a finite number")


def require_number(**values: float) -> None:
    """Raise unless every value is one finite number, and not an array of them."""
    for name, value in values.items():
        if isinstance(value, bool) or not (isinstance(value, Real) and math.isfinite(value)):
            raise InputError(f"{name} = {value!r} is impossible; it must be one finite number")


def require_count(least: int, /, **values: int) -> None:
    """Raise unless every value is a whole number, and at least ``least``."""
    for name, value in values.items():
        if isinstance(value, bool) or not (isinstance(value, Integral) and value >= least):
            raise InputError(f"{name} = {value!r} is impossible; it must be a whole number, {least} or more")


def require_positive(**values: ArrayLike) -> None:
    """Raise unless every value is finite and above zero."""
    _require(values, lambda array: array > 0, "a finite number above 0")


def require_nonnegative(**values: ArrayLike) -> None:
    """Raise unless every value is finite and not below zero."""
    _require(values, lambda array: array >= 0, "a finite number, 0 or more")


def require_between(low: float, high: float, unit: str = "", /, **values: ArrayLike) -> None:
    """Raise unless every value is in a closed range. Wide physical bounds catch a wrong unit."""
    allowed = f"from {low:g} to {high:g} {unit}".rstrip()
    _require(values, lambda array: (low <= array) & (array <= high), allowed)


def require_within(low: float, high: float, unit: str = "", /, **values: float) -> None:
    """Raise unless every value is one number, and not an array, in a closed range."""
    require_number(**values)
    require_between(low, high, unit, **values)


def require_choice(name: str, value: Choice, allowed: Collection[Choice]) -> Choice:
    """Return the value, or raise if it is not one of those allowed."""
    if value not in list(allowed):
        raise InputError(f"{name} = {value!r} is unknown; it must be one of {', '.join(map(str, allowed))}")
    return value


def require_grade(name: str, typed: str, allowed: Collection[str]) -> str:
    """Return the standard spelling of a grade, whatever its case, spacing or character width."""
    if isinstance(typed, str):
        spellings = {_folded(grade): grade for grade in allowed}
        typed = spellings.get(_folded(typed), typed)
    return require_choice(name, typed, allowed)


def _folded(grade: str) -> str:
    return "".join(unicodedata.normalize("NFKC", grade).split()).upper().replace("-", "")


def warn_outside(low: float, high: float, fit: str, /, **values: ArrayLike) -> None:
    """Warn for each value outside the range that a formula, named by ``fit``, was fitted to."""
    slack = 1e-9 * max(abs(low), abs(high))  # a value computed to be at the edge is inside
    for name, value in values.items():
        array = np.asarray(value, dtype=float)
        outside = (array < low - slack) | (array > high + slack)
        if outside.any():
            message = f"{name} = {array[outside].flat[0]:g} is outside {low:g} to {high:g}, the range of {fit}"
            warn_caller(message)


def warn_caller(message: str) -> None:
    """Issue an ExtrapolationWarning that points at the first line outside rcbook."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("rcbook."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, ExtrapolationWarning, stacklevel=level)


def plain(value: Any) -> Any:
    """Give a caller back what was passed: a float for a single number, and otherwise the array."""
    return value if np.ndim(value) else float(value)
