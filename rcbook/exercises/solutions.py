"""Fit one of the library's calculations to a question that gives less than the library asks for."""

from rcbook.calculation import Calculation


def assuming(words: str, calc: Calculation) -> Calculation:
    """Open a solution by naming a value that its steps use, but on which no answer depends."""
    solution = Calculation(calc.title)
    solution.remark(words)
    solution.include(calc.working())
    solution.governs = calc.governs
    return solution
