"""Stresses in a prestressed member at transfer, and while it is lifted, carried and erected: clause 7.2."""

from rcbook import materials
from rcbook.calculation import Calculation
from rcbook.guards import require_choice
from rcbook.jtg.prestressed import Prestress, PrestressedSection
from rcbook.jtg.prestressed._limits import add_least_strength, add_state_limits
from rcbook.jtg.prestressed._service import ServiceCheck
from rcbook.materials import Concrete
from rcbook.words import Words

__all__ = ["check_transfer"]

_LIMITS = "7.2.8"


def _steel_beside(section: PrestressedSection, top: bool) -> float:
    """Return the area of bonded steel in the top third of the depth, or else in the bottom third.

    The depth that is stretched would not do: a slight tension misses all the steel, and more load finds more of it.
    """
    reach, level = section.h / 3, section.h if top else 0
    groups = section.bar_groups + ([] if section.post_tensioned else section.tendon_groups)
    return sum(area for area, y in groups if abs(y - level) <= reach)


def _add_faces(calc: Calculation, section: PrestressedSection, grouted: bool) -> None:
    if section.post_tensioned and grouted and calc.MG1:
        calc.step("M2 = Mk - MG1", "kN·m", "Change in the moment since grouting")
        parts, note = [("MG1", "n"), ("M2", "0")], "Top, with that change on the transformed section"
    elif section.post_tensioned and not grouted:
        parts, note = [("Mk", "n")], "Top, with the moment on the net section"
    else:
        parts, note = [("Mk", "0")], "Top, with the moment on the transformed section"
    top = "".join(f" + {moment} * (h - y{mark}) / I{mark}" for moment, mark in parts)
    bottom = "".join(f" - {moment} * y{mark} / I{mark}" for moment, mark in parts)
    calc.step(f"sigma_top = sigma_pt{top}", "MPa", note, "7.2.7")
    calc.step(f"sigma_bottom = sigma_pc{bottom}", "MPa", "Soffit", "7.2.7")


def _add_least_steel(calc: Calculation, section: PrestressedSection) -> bool:
    top = calc.sigma_top < 0
    if calc.sigma_ct <= 0.7 * calc.ftk_prime:
        calc.given("rho_min", 0.002, "%", "Least steel, as the tension is within 0.7 of the strength", _LIMITS)
    else:
        least = "0.002 + 0.002 * (sigma_ct / ftk_prime - 0.7) / (1.15 - 0.7)"
        calc.step(f"rho_min = {least}", "%", "Least steel for that tension", _LIMITS)
    calc.let(At=_steel_beside(section, top))
    notes = ("Bonded steel near the soffit, over the gross area", "Bonded steel near the top, over the gross area")
    calc.step("rho = At / A", "%", notes[top], _LIMITS)
    if section.As_prime if top else section.As:
        calc.require(section.bar.ribbed, "The bars in the stretched zone are ribbed", _LIMITS)
        calc.skip("Size and spread of the bars in the stretched zone", _LIMITS)
    return calc.verify("rho >= rho_min", "%", "Steel in the stretched zone", _LIMITS)


def check_transfer(
    *, state: Prestress, concrete: str | Concrete, Mk: float, edition: int, grouted: bool = False, MG1: float = 0
) -> Calculation:
    """Check both faces of a section under its early prestress and the loads of construction.

    The least steel is asked for only where a face is in tension. The modular ratios stay those of the section. The
    rules of 2004 are unconfirmed.

    Args:
        state: The section and its prestress after the losses so far.
        concrete: As it is on the day, from ``rcbook.jtg.transient.concrete_at``. Strength above the section's own
            grade is not counted.
        Mk: The moment with any dynamic factor in it, N mm. Hogging is negative. It passes through zero beside a
            sling, so one slight enough to be in kN m earns a remark and is not refused.
        grouted: Whether a post-tensioned member's ducts have been grouted.
        MG1: If so, the sagging moment that was acting when they were. Only the change since acts on the transformed
            section.

    Returns:
        A calculation with ``sigma_top`` and ``sigma_bottom``, compression positive; the greater, ``sigma_cc``, against
        ``sigma_cc_lim``; the tension ``sigma_ct``, or 0, against ``sigma_ct_lim``; and the steel beside the stretched
        face, ``rho``, against ``rho_min``. ``governs`` is "compression" or "tension", whichever is nearer its limit;
        or, if both pass and another condition fails, "cube strength" or "least steel".
    """
    calc = ServiceCheck("Stresses at transfer and in handling", state)
    section = state.section
    add_state_limits(calc, state, edition, in_service=False)
    young = materials.concrete(concrete)
    if young.fcuk > section.mix.fcuk:
        calc.remark(Words("Strength above the design grade, {grade}, is not counted.", grade=section.mix.grade))
        young = section.mix
    require_choice("grouted", grouted, (False, True))
    calc.add_moments(MG1=MG1)
    calc.add_signed("N·mm", Mk=Mk)
    calc.let(A=section.gross.area, rho=0, rho_min=0, fcu_k=section.mix.fcuk)
    calc.let(fcu_prime=young.fcuk, fck_prime=young.fck, ftk_prime=young.ftk)
    clause = "7.2.3" if edition == 2018 else "2004 edition, unconfirmed"
    if edition == 2018:
        calc.skip("Modulus of the concrete on the day", clause)
    mature = add_least_strength(calc, edition, "Cube strength on the day", clause, quiet=False)

    _add_faces(calc, section, grouted)
    calc.let(sigma_cc=max(calc.sigma_top, calc.sigma_bottom), sigma_ct=max(0, -calc.sigma_top, -calc.sigma_bottom))
    calc.step("sigma_cc_lim = 0.7 * fck_prime", "MPa", "Limit on compression", _LIMITS)
    calc.verify("sigma_cc <= sigma_cc_lim", "MPa", "Compression", _LIMITS)
    calc.step("sigma_ct_lim = 1.15 * ftk_prime", "MPa", "Limit on tension", _LIMITS)
    enough_steel = True
    if not calc.sigma_ct:
        calc.remark("Neither face is in tension.")
    elif calc.verify("sigma_ct <= sigma_ct_lim", "MPa", "Tension", _LIMITS):
        enough_steel = _add_least_steel(calc, section)
    tension, compression = calc.sigma_ct / calc.sigma_ct_lim, calc.sigma_cc / calc.sigma_cc_lim
    if (mature and enough_steel) or max(tension, compression) > 1:
        calc.conclude("tension" if tension > compression else "compression")
    else:
        calc.conclude("least steel" if mature else "cube strength")
    return calc
