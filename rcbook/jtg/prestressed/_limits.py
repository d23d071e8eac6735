"""The limits that a prestressed section, or its prestress, shows by itself. Every check shares them."""

from rcbook.calculation import Calculation
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.durability import minimum_cover
from rcbook.jtg.editions import rules
from rcbook.jtg.prestressed.anchorage import jacking_limit
from rcbook.jtg.prestressed.section import PrestressedSection
from rcbook.jtg.prestressed.state import Prestress
from rcbook.materials import Tendon

_THINNEST = 5  # mm: a wire. No steel has its centre nearer a face than the cover and half of this.
_GROUPS = (
    ("Ap", "a_p", "Room for cover to the tendons"),
    ("Ap_prime", "a_p_prime", "Room for cover to the top tendons"),
    ("As", "a_s", "Room for cover to the bars"),
    ("As_prime", "a_s_prime", "Room for cover to the top bars"),
)


def service_share(tendon: Tendon, edition: int) -> float:
    """Return the most that a bonded tendon may carry in service, as a share of fpk, clause 7.1.5."""
    return rules(edition).threaded_bar_in_service if tendon.kind == "threaded bar" else 0.65


def add_section_limits(calc: Calculation, section: PrestressedSection, edition: int) -> bool:
    """Verify the grades, the room for cover and the size of the ducts, quietly. Return whether they pass."""
    limits = Calculation("", c_min=minimum_cover(edition=edition, environment="I"), d=_THINNEST)
    bars = section.bar if section.As or section.As_prime else None
    add_material_limits(limits, edition, section.mix, section.prestressing, bars)
    for area, centre, name in _GROUPS:
        if getattr(section, area):
            limits.let(**{centre: min(getattr(section, centre), section.h - getattr(section, centre))})
            limits.verify(f"{centre} >= c_min + d / 2", "mm", name, "9.1.1")
    if section.post_tensioned:
        limits.let(A_duct=section.ducts, Ap=section.Ap + section.Ap_prime)
        limits.verify("A_duct >= 2 * Ap", "mm²", "Room to thread and grout", "9.4.9")
    return calc.include(limits, quiet=True)


def add_state_limits(calc: Calculation, state: Prestress, edition: int, *, in_service: bool = True) -> bool:
    """Verify the section's limits, and that an allowed jacking stress could have left this prestress.

    With ``in_service``, the state is the one after all losses, and so must also be within the limit of clause 7.1.5.
    """
    section, tendon = state.section, state.section.prestressing
    limits = Calculation("", **state.values, fpk=tendon.fpk)
    add_section_limits(limits, section, edition)
    if edition in tendon.editions:
        limits.let(sigma_con_max=jacking_limit(tendon=tendon, edition=edition))
        names = [("", "Jacking stress, from the prestress and its losses", "Prestress left in service")]
        if section.Ap_prime:
            names.append(("_prime", "Jacking stress of the top tendons", "Prestress left in the top tendons"))
        for mark, jacked, left in names:
            losses = "".join(f" + {loss}{mark}" for loss in ("sigma_l4", "sigma_l6") if state.values[loss + mark])
            limits.verify(f"sigma_pe{mark}{losses} <= sigma_con_max", "MPa", jacked, "6.1.4")
            if in_service:
                limits.verify(f"sigma_pe{mark} <= {service_share(tendon, edition)} * fpk", "MPa", left, "7.1.5")
    return calc.include(limits, quiet=True)
