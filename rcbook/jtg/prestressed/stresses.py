"""Service stresses in an uncracked prestressed member, clauses 7.1.3, 7.1.5 and 7.1.6.

Actions are those of the characteristic combination, with impact, in N and N mm. Each is a total, of which ``MG1`` is
the part that a post-tensioned member carried before it was grouted. The commentary gives the 2004 limit on threaded
bars; that the rest was the same is unconfirmed.
"""

from collections.abc import Sequence

import numpy as np

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_within
from rcbook.jtg.editions import rules
from rcbook.jtg.prestressed import web
from rcbook.jtg.prestressed._service import add_moments, require_loading, require_part, section_of, start
from rcbook.jtg.prestressed.section import PrestressedSection
from rcbook.jtg.prestressed.state import Prestress
from rcbook.jtg.strengths import strengths
from rcbook.materials import Steel

__all__ = ["check_principal_compression", "check_service_stresses", "check_stirrups", "design_stirrups"]

_STRESSES, _LIMITS, _WEB = "7.1.3", "7.1.5", "7.1.6"
Heights = float | Sequence[float] | None


def _lowest_tendons(section: PrestressedSection, a_p_outer: float | None) -> float:
    if a_p_outer is None:
        return section.a_p
    require_within(10, section.a_p * (1 + 1e-9), "mm", a_p_outer=a_p_outer)
    return a_p_outer


def _verify_limits(calc: Calculation, section: PrestressedSection, edition: int) -> Calculation:
    """End a calculation that holds ``sigma_cc`` and ``sigma_p_max``, cracked or not."""
    threaded = rules(edition).threaded_bar_in_service
    tendon = section.prestressing
    calc.values |= {"fck": section.mix.fck, "fpk": tendon.fpk}
    calc.step("sigma_cc_lim = 0.5 * fck", "MPa", "Limit for the concrete", _LIMITS)
    calc.verify("sigma_cc <= sigma_cc_lim", "MPa", "Concrete", _LIMITS)
    share = threaded if tendon.kind == "threaded bar" else 0.65
    calc.step(f"sigma_p_lim = {share} * fpk", "MPa", f"Limit for {tendon.kind}", _LIMITS)
    calc.verify("sigma_p_max <= sigma_p_lim", "MPa", "Tendons", _LIMITS)
    calc.conclude("concrete" if calc.sigma_cc / calc.sigma_cc_lim > calc.sigma_p_max / calc.sigma_p_lim else "tendons")
    return calc


def check_service_stresses(
    *, state: Prestress, Mk: float, edition: int, MG1: float = 0, a_p_outer: float | None = None
) -> Calculation:
    """Check the concrete and the tendons of a fully prestressed or class A section.

    As in the clause, the whole of ``Mk`` adds to the tendons' stress. That errs on the safe side for a post-tensioned
    member, whose tendons were anchored with ``MG1`` already acting. Top tendons have no limit in the clause. That the
    section is uncracked is for clause 6.3.1 to show; the calculation says so if a face is stretched past ftk.

    Args:
        state: The section and its prestress after all losses.
        Mk: The whole sagging moment.
        edition: 2004 or 2018.
        MG1: The part of it that acted before grouting.
        a_p_outer: From the soffit to the lowest tendons, if there are several layers, mm.

    Returns:
        A calculation with ``sigma_top`` and ``sigma_bottom``, compression positive; the greater, ``sigma_cc``, against
        ``sigma_cc_lim``; and ``sigma_p_max`` against ``sigma_p_lim``. ``governs`` is "concrete" or "tendons".
    """
    calc = start("Service stresses in an uncracked section", state)
    section = state.section
    add_moments(calc, section, Mk=Mk, MG1=MG1)
    require_part("Mk", Mk, MG1=MG1)
    calc.values |= {"sigma_pt": state.sigma_pt, "sigma_pe": state.sigma_pe, "alpha_Ep": section.alpha_Ep}
    calc.values["a_p"] = _lowest_tendons(section, a_p_outer)
    staged = MG1 and section.post_tensioned
    if staged:
        calc.step("M2 = Mk - MG1", "kN·m", "Moment that comes after grouting")

    def bending(lever: str) -> str:
        net, whole = lever.format("yn"), lever.format("y0")
        return f"MG1 * {net} / In + M2 * {whole} / I0" if staged else f"Mk * {whole} / I0"

    calc.step(f"sigma_kc = {bending('(h - {})')}", "MPa", "Compression at the top from load", _STRESSES)
    calc.step("sigma_top = sigma_pt + sigma_kc", "MPa", "With the prestress")
    calc.step(f"sigma_bottom = sigma_pc - ({bending('{}')})", "MPa", "And at the soffit")
    calc.values["sigma_cc"] = max(calc.sigma_top, calc.sigma_bottom)
    if min(calc.sigma_top, calc.sigma_bottom) < -calc.ftk:
        calc.remark(
            "A face is stretched past the tensile strength. These stresses hold only if the member passes its check "
            "of cracking as class A; otherwise analyse the cracked section.",
            "clauses 6.3.1 and 7.1.4",
        )
    calc.step(f"sigma_kt = {bending('({} - a_p)')}", "MPa", "Tension from load beside the lowest tendons", _STRESSES)
    calc.step("sigma_p = alpha_Ep * sigma_kt", "MPa", "What they gain by it", _STRESSES)
    calc.step("sigma_p_max = sigma_pe + sigma_p", "MPa", "Their stress")
    return _verify_limits(calc, section, edition)


def _fibres(state: Prestress, Mk: float, Vk: float, y: Heights, more: dict[str, float]) -> list[Calculation]:
    section = section_of(state)
    require_loading(section, Mk=Mk, Vk=Vk)
    heights = web.web_fibres(state=state) if y is None else y
    require_between(10, section.h - 10, "mm", y=heights)
    if not np.size(heights):
        raise InputError("y is empty; give at least one height")
    return [web.web_stresses(state=state, y=float(level), M=Mk, V=Vk, **more) for level in np.ravel(heights)]


def check_principal_compression(
    *, state: Prestress, Mk: float, Vk: float, y: Heights = None, **more: float
) -> Calculation:
    """Check the principal compression in a web.

    Args:
        state: The section and its prestress after all losses.
        Mk: The whole moment.
        Vk: The whole shear force.
        y: One height above the soffit or several; by default, those of ``web.web_fibres``.
        more: Any of the optional arguments of ``web.web_stresses``, such as ``MG1``, ``VG1`` and ``Vp``.

    Returns:
        The calculation of the worst fibre ``y``, with its ``sigma_cp`` and the limit ``sigma_cp_lim``.
    """
    calc = max(_fibres(state, Mk, Vk, y, more), key=lambda fibre: fibre.sigma_cp)
    calc.title = "Principal compression in the web"
    calc.values["fck"] = state.section.mix.fck
    calc.step("sigma_cp_lim = 0.6 * fck", "MPa", "Limit", _WEB)
    calc.verify("sigma_cp <= sigma_cp_lim", "MPa", "Principal compression", _WEB)
    side = "at" if abs(calc.y - calc.y0) < 1 else "above" if calc.y > calc.y0 else "below"
    calc.conclude(f"fibre {side} the centroid")
    return calc


def _stirrups(state: Prestress, fibres: list[Calculation], steel: str | Steel | None, Asv: float) -> Calculation:
    """Return the fibre that asks most of the stirrups, with ``sv_max``; that is infinite if none asks anything."""
    require_within(10, 20_000, "mm²", Asv=Asv)
    fsk = strengths(concrete=state.section.mix, steel=steel or state.section.bar).steel.fsk
    stretched = [fibre for fibre in fibres if fibre.sigma_tp > 0.5 * fibre.ftk]
    calc = max(stretched or fibres, key=lambda fibre: fibre.sigma_tp * (fibre.b if stretched else 1))
    calc.title = "Stirrups for the principal tension in service"
    calc.values |= {"fsk": fsk, "Asv": Asv, "sv_max": np.inf}
    calc.step("sigma_tp_lim = 0.5 * ftk", "MPa", "The most that the concrete may carry alone", _WEB)
    if stretched:
        calc.step("sv_max = fsk * Asv / (sigma_tp * b)", "mm", "Widest spacing, as stirrups carry it all", _WEB)
    else:
        calc.remark("It is not exceeded, so this clause asks only for nominal stirrups.", _WEB)
    return calc


def design_stirrups(
    *, state: Prestress, Mk: float, Vk: float, Asv: float, stirrup_steel: str | Steel | None = None,
    y: Heights = None, **more: float,
) -> Calculation:  # fmt: skip
    """Find ``sv_max``, the widest spacing that the principal tension allows, mm. See ``check_stirrups``."""
    calc = _stirrups(state, _fibres(state, Mk, Vk, y, more), stirrup_steel, Asv)
    calc.conclude("stirrups" if np.isfinite(calc.sv_max) else "concrete alone")
    return calc


def check_stirrups(
    *, state: Prestress, Mk: float, Vk: float, Asv: float, sv: float, stirrup_steel: str | Steel | None = None,
    y: Heights = None, **more: float,
) -> Calculation:  # fmt: skip
    """Check the stirrups against the principal tension. Shear resistance and detailing may ask for more.

    Args:
        state: The section and its prestress after all losses.
        Mk: The whole moment.
        Vk: The whole shear force.
        Asv: Area of all the legs of one stirrup, mm².
        sv: Their spacing, mm.
        stirrup_steel: Their grade, if it is not that of the section's bars.
        y: One height above the soffit or several; by default, those of ``web.web_fibres``.
        more: Any of the optional arguments of ``web.web_stresses``.

    Returns:
        The calculation of the worst fibre, with ``sv`` against ``sv_max``. ``governs`` is "stirrups", or "concrete
        alone" if ``sigma_tp`` is within ``sigma_tp_lim``; ``sv_max`` is then infinite.
    """
    require_within(20, 1000, "mm", sv=sv)
    calc = _stirrups(state, _fibres(state, Mk, Vk, y, more), stirrup_steel, Asv)
    calc.values["sv"] = sv
    if needed := np.isfinite(calc.sv_max):
        calc.verify("sv <= sv_max", "mm", "Spacing of the stirrups", _WEB)
    calc.conclude("stirrups" if needed else "concrete alone")
    return calc
