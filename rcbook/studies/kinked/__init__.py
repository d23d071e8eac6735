"""Kinked reinforcing bars, after Liu et al. (2022): static strength, strain rate and dynamic increase.

A kink is a triangular wave bent into a bar of diameter ``d``. It is ``s`` long and ``h`` high overall, so the
bar's axis rises by ``h - d``. The bar is ``L`` long between the grips, and is pulled at the speed ``v``. Tension is
positive. Sizes are in mm and speeds in mm/s, as numbers or arrays.
"""

from rcbook.studies.kinked.dif import DifFit, dynamic_increase_factor, fit_dif, printed_coefficients, printed_dif
from rcbook.studies.kinked.kink import equivalent_strain_rate, optimum_height
from rcbook.studies.kinked.strength import Hinge, first_hinge, second_hinge, static_strength, yield_curve

__all__ = [
    "DifFit", "Hinge", "dynamic_increase_factor", "equivalent_strain_rate", "first_hinge", "fit_dif",
    "optimum_height", "printed_coefficients", "printed_dif", "second_hinge", "static_strength", "yield_curve",
]  # fmt: skip
