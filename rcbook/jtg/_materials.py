"""The limits on the materials themselves, which every check and design of a member shares."""

from rcbook import materials
from rcbook.calculation import Calculation
from rcbook.jtg.editions import rules
from rcbook.materials import Concrete, Steel, Tendon
from rcbook.materials.strength import lowest_grade_with
from rcbook.words import Words

LOWEST_GRADE = "Lowest grade of concrete"


def add_listed(calc: Calculation, edition: int, steel: Steel | Tendon) -> None:
    """Require that the edition lists a grade of bar or tendon."""
    name = Words("{grade} is a steel of {code}", grade=steel.grade, code=rules(edition).code)
    calc.require(edition in steel.editions, name, "3.2.2" if isinstance(steel, Tendon) else "3.2.1")


def add_material_limits(
    calc: Calculation, edition: int, concrete: str | Concrete | None, *steels: str | Steel | Tendon | None,
    prestressed: bool = False,
) -> bool:  # fmt: skip
    """Verify that the edition lists each bar and tendon, and allows the concrete with them. Return whether it does.

    The conditions are shown only if they fail. A ``Tendon`` among the steels makes the member prestressed. A concrete
    that is None is not known, and so is not checked; a steel that is None is not there.
    """
    rules(edition)
    mix = None if concrete is None else materials.concrete(concrete)
    grades = [materials.steel(each) if isinstance(each, str) else each for each in steels if each is not None]
    limits = Calculation("", fcu_k=mix.fcuk if mix else None)
    for each in dict.fromkeys(grades):
        add_listed(limits, edition, each)
    fsk = max((each.fsk for each in grades if isinstance(each, Steel)), default=0)
    prestressed |= any(isinstance(each, Tendon) for each in grades)
    least = materials.concrete(lowest_grade_with(edition, fsk, prestressed)).fcuk
    limits.verify(f"fcu_k >= {least:g}", "MPa", LOWEST_GRADE, "3.1.2")
    return calc.include(limits, quiet=True)
