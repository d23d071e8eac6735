"""Python for the exercises in actions.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg.actions import lane_effects
from rcbook.units import m


def lane_load(span: float, x: float, share: float) -> Calculation:
    return lane_effects(L=span * m, x=x * m, edition=2018, share=share)
