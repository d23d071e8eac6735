"""Service stresses in an uncracked prestressed member, clauses 7.1.3, 7.1.5 and 7.1.6.

Actions are those of the characteristic combination, with impact, in N and N mm. Each is a total, of which ``MG1`` is
the part that a post-tensioned member carried before it was grouted. The commentary gives the 2004 limit on threaded
bars; that the rest was the same is unconfirmed.
"""

import math

from numpy.typing import NDArray

from rcbook import materials
from rcbook.calculation import OWN, Calculation
from rcbook.guards import require_within
from rcbook.jtg._materials import LOWEST_GRADE, add_material_limits
from rcbook.jtg.prestressed import web
from rcbook.jtg.prestressed._levels import Levels
from rcbook.jtg.prestressed._limits import service_share
from rcbook.jtg.prestressed._proportions import web_width
from rcbook.jtg.prestressed._service import (
    add_moments,
    add_top_unknown,
    add_unstretched,
    before_grouting,
    from_load,
    require_loading,
    require_part,
    section_of,
    start,
)
from rcbook.jtg.prestressed.section import PrestressedSection
from rcbook.jtg.prestressed.state import Prestress
from rcbook.jtg.prestressed.web import Heights
from rcbook.jtg.shear._web import add_stirrup_rules, add_stirrup_size
from rcbook.materials import Steel
from rcbook.words import Words

__all__ = ["check_principal_compression", "check_service_stresses", "check_stirrups", "design_stirrups"]

_STRESSES, _LIMITS, _WEB = "7.1.3", "7.1.5", "7.1.6"
_CLOSEST = 20  # mm between stirrups


def lowest_tendons(calc: Calculation, section: PrestressedSection, a_p_outer: float | None) -> float:
    """Return the height of the lowest tendons; or that of their centre, if the check cannot know it."""
    if a_p_outer is None:
        calc.skip("Tendons below the centre of their group", _LIMITS)
        return section.a_p
    require_within(10, section.a_p * (1 + 1e-9), "mm", a_p_outer=a_p_outer)
    return a_p_outer


def verify_limits(calc: Calculation, section: PrestressedSection, edition: int, Mg: float | None) -> Calculation:
    """End a calculation that holds ``sigma_cc`` and ``sigma_p_max``, cracked or not."""
    tendon = section.prestressing
    calc.let(fck=section.mix.fck, fpk=tendon.fpk)
    calc.step("sigma_cc_lim = 0.5 * fck", "MPa", "Limit for the concrete", _LIMITS)
    calc.verify("sigma_cc <= sigma_cc_lim", "MPa", "Concrete", _LIMITS)
    limit = Words("Limit for {kind}", kind=tendon.kind)
    calc.step(f"sigma_p_lim = {service_share(tendon, edition)} * fpk", "MPa", limit, _LIMITS)
    calc.verify("sigma_p_max <= sigma_p_lim", "MPa", "Tendons", _LIMITS)
    add_unstretched(calc, "Mk" if Mg is None else "Mg", top_only=Mg is None)
    if Mg is None:
        add_top_unknown(calc)
    if calc.sigma_pc > calc.sigma_cc_lim:
        soffit = f"sigma_pc - ({from_load(calc, 'Mg', '{}')}) <= sigma_cc_lim"
        calc.verify(soffit, "MPa", "Soffit under permanent load alone", _LIMITS, quiet=True)
    calc.conclude("concrete" if calc.sigma_cc / calc.sigma_cc_lim > calc.sigma_p_max / calc.sigma_p_lim else "tendons")
    return calc


def add_permanent_moment(calc: Calculation, section: PrestressedSection, Mg: float | None) -> None:
    """Take in the part of ``Mk`` that is permanent, or leave it out."""
    calc.let(Mg=Mg)
    if Mg is not None:
        add_moments(calc, section, Mg=Mg)
        require_part("Mk", calc.Mk, Mg=Mg)
        require_part("Mg", Mg, MG1=calc.values.get("MG1", 0))


def check_service_stresses(
    *, state: Prestress, Mk: float, edition: int, MG1: float | None = None, a_p_outer: float | None = None,
    Mg: float | None = None,
) -> Calculation:  # fmt: skip
    """Check the concrete and the tendons of a fully prestressed or class A section.

    As in the clause, the whole of ``Mk`` adds to the tendons' stress. That errs on the safe side for a post-tensioned
    member, whose tendons were anchored with ``MG1`` already acting. That the section is uncracked is for
    ``check_normal_tension`` to show.

    Args:
        state: The section and its prestress after all losses.
        Mk: The whole sagging moment.
        edition: 2004 or 2018.
        MG1: The part of it that acted before grouting.
        a_p_outer: From the soffit to the lowest tendons, mm. Without it, they are checked at their centre.
        Mg: The permanent part of ``Mk``, under which the soffit is most compressed.

    Returns:
        A calculation with ``sigma_top`` and ``sigma_bottom``, compression positive; the greater, ``sigma_cc``, against
        ``sigma_cc_lim``; and ``sigma_p_max`` against ``sigma_p_lim``. ``governs`` is "concrete" or "tendons".
    """
    calc = start("Service stresses in an uncracked section", state, edition)
    section = state.section
    MG1 = before_grouting(calc, section, MG1)
    add_moments(calc, section, Mk=Mk, MG1=MG1)
    require_part("Mk", Mk, MG1=MG1)
    add_permanent_moment(calc, section, Mg)
    calc.let(sigma_pe=state.sigma_pe, alpha_Ep=section.alpha_Ep, a_p=lowest_tendons(calc, section, a_p_outer))
    staged = MG1 and section.post_tensioned
    if staged:
        calc.step("M2 = Mk - MG1", "kN·m", "Moment that comes after grouting")

    def bending(lever: str) -> str:
        net, whole = lever.format("yn"), lever.format("y0")
        return f"MG1 * {net} / In + M2 * {whole} / I0" if staged else f"Mk * {whole} / I0"

    calc.step(f"sigma_kc = {bending('(h - {})')}", "MPa", "Compression at the top from load", _STRESSES)
    calc.step("sigma_top = sigma_pt + sigma_kc", "MPa", "With the prestress")
    calc.step(f"sigma_bottom = sigma_pc - ({bending('{}')})", "MPa", "And at the soffit")
    calc.let(sigma_cc=max(calc.sigma_top, calc.sigma_bottom))
    if min(calc.sigma_top, calc.sigma_bottom) < 0:
        calc.skip("That the stretched face is uncracked", "6.3.1")
    if min(calc.sigma_top, calc.sigma_bottom) < -calc.ftk:
        calc.remark(
            "A face is stretched past the tensile strength. These stresses hold only if the member passes its check "
            "of cracking as class A; otherwise analyse the cracked section.",
            "6.3.1, 7.1.4",
        )
    calc.step(f"sigma_kt = {bending('({} - a_p)')}", "MPa", "Tension from load beside the lowest tendons", _STRESSES)
    calc.step("sigma_p = alpha_Ep * sigma_kt", "MPa", "What they gain by it", _STRESSES)
    calc.step("sigma_p_max = sigma_pe + sigma_p", "MPa", "Their stress")
    return verify_limits(calc, section, edition, Mg)


def check_principal_compression(
    *, state: Prestress, Mk: float, Vk: float, y: Heights = None, edition: int = 2018, **more: float
) -> Calculation:
    """Check the principal compression at the worst level of a web.

    Args:
        state: The section and its prestress after all losses.
        Mk: The whole moment.
        Vk: The whole shear force.
        y: One height above the soffit or several, to check only those.
        edition: 2004 or 2018, for the limits on the materials and the web's width.
        more: Any of the optional arguments of ``web.web_stresses``, such as ``MG1``, ``VG1`` and ``Vp``.

    Returns:
        The calculation of the worst fibre ``y``, with its ``sigma_cp`` and the limit ``sigma_cp_lim``.
    """
    fck = section_of(state).mix.fck
    require_loading(state.section, Mk=Mk, Vk=Vk)

    def worst(at: Levels) -> float:  # a flange matters only if it fails
        return at.worst(at.sigma_cp, at.in_web | (at.sigma_cp > 0.6 * fck))

    calc = max(web.fibres_to_check(state, Mk, Vk, y, more, worst), key=lambda fibre: fibre.sigma_cp)
    calc.title = "Principal compression in the web"
    calc.let(fck=fck)
    calc.step("sigma_cp_lim = 0.6 * fck", "MPa", "Limit", _WEB)
    calc.verify("sigma_cp <= sigma_cp_lim", "MPa", "Principal compression", _WEB)
    web.add_web_rules(calc, state, edition, y, more)
    calc.conclude(web.fibre_name(calc))
    return calc


def _most_stretched(state: Prestress, Mk: float, Vk: float, y: Heights, more: dict[str, float]) -> Calculation:
    """Return the fibre that asks most of the stirrups, or the one that comes nearest to asking anything."""
    threshold = 0.5 * section_of(state).mix.ftk
    require_loading(state.section, Mk=Mk, Vk=Vk)

    def worst(at: Levels, counted: NDArray) -> float:
        beyond = counted & (at.sigma_tp > threshold)
        return at.worst(at.sigma_tp * at.b, beyond) if beyond.any() else at.worst(at.sigma_tp, counted)

    # Stirrups cannot carry the bending tension of a soffit, so below the customary fibres it is left out.
    fibres = web.stretched_fibres(state, Mk, Vk, y, more, worst, limit=threshold, floor=web.web_fibres(state=state)[0])
    stretched = [fibre for fibre in fibres if fibre.sigma_tp > threshold]
    return max(stretched or fibres, key=lambda fibre: fibre.sigma_tp * (fibre.b if stretched else 1))


def _stirrups(
    state: Prestress, Mk: float, Vk: float, Asv: float, sv: float | None, steel: str | Steel | None, y: Heights,
    near_support: bool | None, edition: int, more: dict[str, float],
) -> Calculation:  # fmt: skip
    """Check the spacing ``sv``, or with None choose it."""
    require_within(10, 20_000, "mm²", Asv=Asv)
    calc, section = _most_stretched(state, Mk, Vk, y, more), state.section
    bar = materials.steel(steel) if isinstance(steel, str) else steel or section.bar
    calc.title = "Stirrups for the principal tension in service"
    calc.let(fsk=bar.fsk, Asv=Asv, sv=sv)
    calc.step("sigma_tp_lim = 0.5 * ftk", "MPa", "The most that the concrete may carry alone", _WEB)
    if needed := calc.sigma_tp > calc.sigma_tp_lim:
        calc.step("sv_max = fsk * Asv / (sigma_tp * b)", "mm", "Widest spacing, as stirrups carry it all", _WEB)
    else:
        calc.values["sv_max"] = math.inf
        calc.remark("It is not exceeded, so this clause asks only for nominal stirrups.", _WEB)

    detailing = Calculation("", h=section.h, b=web_width(section), Asv=Asv, sv=sv)
    add_stirrup_rules(detailing, bar, edition, near_support, tendons=True)
    add_stirrup_size(detailing, tendons=True)
    if sv is None:
        nominal = min(detailing.s_max, Asv / (detailing.rho_sv_min * detailing.b))
        calc.given("s_max", nominal, "mm", "Widest spacing that detailing allows", "9.3.12, 9.4.1")
        calc.step("sv = min(sv_max, s_max)" if needed else "sv = s_max", "mm", "Spacing")
        detailing.let(sv=calc.sv)
        calc.verify(f"sv >= {_CLOSEST}", "mm", "Room between the stirrups", OWN, quiet=True)
    if needed:
        calc.verify("sv <= sv_max", "mm", "Spacing of the stirrups", _WEB, quiet=sv is None)
    detailing.verify("sv <= s_max", "mm", "Widest spacing in a prestressed web", "9.4.1")
    detailing.verify("Asv / (b * sv) >= rho_sv_min", "%", "Least ratio of stirrups", "9.3.12")
    if bar != section.bar or not (section.As or section.As_prime):
        add_material_limits(detailing, edition, None, bar)
    calc.include(detailing, quiet=True, settled=[LOWEST_GRADE])
    web.add_web_rules(calc, state, edition, y, more)
    calc.conclude("stirrups" if needed else "concrete alone")
    return calc


def design_stirrups(
    *, state: Prestress, Mk: float, Vk: float, Asv: float, stirrup_steel: str | Steel | None = None,
    y: Heights = None, near_support: bool | None = None, edition: int = 2018, **more: float,
) -> Calculation:  # fmt: skip
    """Find ``sv_max``, the widest spacing for the principal tension, and ``sv``, which detailing also allows, in mm.

    The arguments are those of ``check_stirrups``.
    """
    return _stirrups(state, Mk, Vk, Asv, None, stirrup_steel, y, near_support, edition, more)


def check_stirrups(
    *, state: Prestress, Mk: float, Vk: float, Asv: float, sv: float, stirrup_steel: str | Steel | None = None,
    y: Heights = None, near_support: bool | None = None, edition: int = 2018, **more: float,
) -> Calculation:  # fmt: skip
    """Check the stirrups against the principal tension at the worst level, and the rules for their detailing.

    Args:
        state: The section and its prestress after all losses.
        Mk: The whole moment.
        Vk: The whole shear force.
        Asv: Area of all the legs of one stirrup, mm².
        sv: Their spacing, mm.
        stirrup_steel: Their grade, if it is not that of the section's bars.
        y: One height above the soffit or several, to check only those.
        near_support: Whether the section is within one depth of a bearing.
        edition: 2004 or 2018, for the limits on the materials and the detailing.
        more: Any of the optional arguments of ``web.web_stresses``.

    Returns:
        The calculation of the worst fibre, with ``sv`` against ``sv_max``. ``governs`` is "stirrups", or "concrete
        alone" if ``sigma_tp`` is within ``sigma_tp_lim``; ``sv_max`` is then infinite.
    """
    require_within(_CLOSEST, 1000, "mm", sv=sv)
    return _stirrups(state, Mk, Vk, Asv, sv, stirrup_steel, y, near_support, edition, more)
