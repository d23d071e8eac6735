"""Python for the exercises in steel-ductility.toml."""

from rcbook.calculation import Calculation
from rcbook.materials.reinforcement import relaxation_ratio
from rcbook.words import Words


def relaxation(stress: float, fpk: float, days: float) -> Calculation:
    calc = Calculation("Relaxation of low-relaxation strand", sigma_pe=stress, fpk=fpk, zeta=0.3)
    calc.step("sigma_l5 = zeta * (0.52 * sigma_pe / fpk - 0.26) * sigma_pe", "MPa", "Final loss", "6.2.6")
    calc.given("r", relaxation_ratio(days=days), "", Words("Share reached at {days:g} days", days=days), "table 1-2-1")
    calc.step("sigma_later = (1 - r) * sigma_l5", "MPa", "Loss still to come")
    return calc
