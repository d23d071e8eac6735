"""Principal stresses in an uncracked web, and the limit on principal tension, clauses 6.3.1 and 6.3.3.

Heights are above the soffit, in mm; forces are in N and moments in N mm. Compression is positive. The limits are those
of 2018, whose commentary says that only ``sigma_cy_other`` is new to the stresses.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_choice, require_within
from rcbook.jtg.prestressed._service import CLASSES, add_signed, corner_heights, require_loading, section_of, start
from rcbook.jtg.prestressed.state import Prestress

__all__ = ["check_principal_tension", "web_fibres", "web_stresses"]

_STRESSES, _LIMITS = "6.3.3", "6.3.1"


def _add_vertical(calc: Calculation, Apv: float, sigma_pv: float, sp: float, other: float) -> None:
    require_within(-10, 10, "MPa", sigma_cy_other=other)
    terms = ["sigma_cy_other"] if other else []
    if Apv or sigma_pv or sp:
        require_within(100, 5000, "mm", sp=sp)
        require_within(10, 0.05 * calc.b * sp, "mm²", Apv=Apv)
        require_within(50, 1900, "MPa", sigma_pv=sigma_pv)
        terms.insert(0, "0.6 * (sigma_pv * Apv / (b * sp))")
    calc.values |= {"Apv": Apv, "sigma_pv": sigma_pv, "sp": sp, "sigma_cy_other": other, "sigma_cy": 0.0}
    if terms:
        calc.step(f"sigma_cy = {' + '.join(terms)}", "MPa", "Vertical compression", _STRESSES)


def web_stresses(
    *, state: Prestress, y: float, M: float, V: float, MG1: float = 0, VG1: float = 0, Vp: float = 0, Apv: float = 0,
    sigma_pv: float = 0, sp: float = 0, sigma_cy_other: float = 0, ducts_across: float = 0,
) -> Calculation:  # fmt: skip
    """Find the stresses at one height of a section.

    An action so slight that it may be in kN earns a remark. It is refused only if ``M`` and ``V`` are both so slight.

    Args:
        state: The section and its prestress.
        y: The height. At a step in the outline the lesser width counts.
        M: The whole moment from load, positive when it sags.
        V: The whole shear force from load that goes with it.
        MG1: The part of ``M`` that acted before grouting.
        VG1: That part of ``V``.
        Vp: The sloping tendons' upward force, Σ σpe Apb sin θp. It is taken from ``V``, so give both the same sign.
        Apv: Area of all the vertical tendons in one cross-section, mm².
        sigma_pv: Their stress after all losses, MPa.
        sp: Their spacing along the member.
        sigma_cy_other: Vertical stress from transverse prestress, temperature and wheels, MPa. It is new in 2018.
        ducts_across: Any width to deduct for ducts at this height. The clause deducts none.

    Returns:
        A calculation with ``sigma_cx``, ``sigma_cy``, ``tau``, the width ``b``, and the sizes of the principal tension
        ``sigma_tp`` and compression ``sigma_cp``, each of which is 0 if there is none.
    """
    calc = start("Stresses in the web", state)
    section = state.section
    width = section.width(y)
    require_within(0, 0.8 * width, "mm", ducts_across=ducts_across)
    if width < 1:
        raise InputError(f"y = {y:g} is impossible; the section has no width there")
    require_loading(section, M=M, V=V)
    add_signed(calc, section, "N·mm", M=M, MG1=MG1)
    add_signed(calc, section, "N", V=V, VG1=VG1, Vp=Vp)
    post = section.post_tensioned

    calc.given("y", y, "mm", "Height of the fibre above the soffit")
    calc.given("b", width - ducts_across, "mm", "Width there")
    calc.given("sigma_pc", state.stress(y), "MPa", "Compression there from prestress", "6.1.6")
    bending = "M * (y - y0) / I0"
    if post and MG1:
        calc.step("sigma_G1 = MG1 * (y - yn) / In", "MPa", "From the moment before grouting, on the net section")
        calc.step("M2 = M - MG1", "kN·m", "The rest, which acts on the transformed section")
        bending = "sigma_G1 + M2 * (y - y0) / I0"
    calc.step(f"sigma_cx = sigma_pc + {bending}", "MPa", "Stress along the member", _STRESSES)
    _add_vertical(calc, Apv, sigma_pv, sp, sigma_cy_other)
    calc.given("S0", section.first_moment(y), "mm³", "First moment of the transformed section above the fibre")
    shear = "(V - Vp) * S0 / (b * I0)" if Vp else "V * S0 / (b * I0)"
    if post and (VG1 or Vp):
        calc.given("Sn", section.first_moment(y, "net"), "mm³", "And of the net section")
        shear = "V * S0 / (b * I0) - Vp * Sn / (b * In)"
        if VG1:
            calc.step("V2 = V - VG1", "kN", "Shear that comes after grouting")
            shear = f"V2 * S0 / (b * I0) + {'(VG1 - Vp)' if Vp else 'VG1'} * Sn / (b * In)"
    calc.step(f"tau = {shear}", "MPa", "Shear stress", _STRESSES)
    total, difference = (f"(sigma_cx {sign} sigma_cy)" if calc.sigma_cy else "sigma_cx" for sign in "+-")
    calc.step(f"R = sqrt(({difference} / 2)**2 + tau**2)", "MPa", "Radius of Mohr's circle")
    calc.step(f"sigma_tp = max(R - {total} / 2, 0)", "MPa", "Principal tension", _STRESSES)
    calc.step(f"sigma_cp = max(R + {total} / 2, 0)", "MPa", "Principal compression", _STRESSES)
    return calc


def web_fibres(*, state: Prestress) -> list[float]:
    """Return the heights that are checked by custom: the centroid, and where the web meets a flange or a haunch.

    Those are the outline's corners at which it is at most a quarter wider than at the centroid.
    """
    centroid, section = start("", state).y0, state.section
    widest = 1.25 * section.width(centroid)
    return sorted({centroid, *(y for y in corner_heights(section)[1:-1] if section.width(y) <= widest)})


def _searched_fibres(state: Prestress) -> list[float]:
    """Return the customary heights and some between them, where the tension of a web with a small flange peaks."""
    customary = web_fibres(state=state)
    heights = customary[:1]
    for low, high in pairwise(customary):
        heights += np.linspace(low, high, math.ceil(8 * (high - low) / state.h) + 1)[1:].tolist()
    return heights


def check_principal_tension(
    *, state: Prestress, member_class: str, Ms: float, Vs: float, precast: bool = True,
    y: float | Sequence[float] | None = None, **more: float,
) -> Calculation:  # fmt: skip
    """Check the principal tension under the frequent combination, without impact.

    Args:
        state: The section and its prestress after all losses.
        member_class: "full", "A" or "B".
        Ms: The whole moment.
        Vs: The whole shear force.
        precast: False for a member that is cast in place, or joined from precast segments.
        y: One height or several. By default, those of ``web_fibres`` and others between them, at most h/8 apart. That
            is only the centroid of a rectangle, so give more heights if its tendons are low.
        more: Any of the optional arguments of ``web_stresses``.

    Returns:
        The calculation of the worst fibre ``y``, with its ``sigma_tp`` and the limit ``sigma_lim``.
    """
    require_choice("member_class", member_class, CLASSES)
    require_choice("precast", precast, (False, True))
    section = section_of(state)
    require_loading(section, Ms=Ms, Vs=Vs)
    heights = _searched_fibres(state) if y is None else y
    require_between(10, section.h - 10, "mm", y=heights)
    if not np.size(heights):
        raise InputError("y is empty; give at least one height")
    fibres = [web_stresses(state=state, y=float(level), M=Ms, V=Vs, **more) for level in np.ravel(heights)]
    calc = max(fibres, key=lambda fibre: fibre.sigma_tp)
    calc.title = "Principal tension in the web"
    share = (0.6 if precast else 0.4) if member_class == "full" else (0.7 if precast else 0.5)
    calc.step(f"sigma_lim = {share} * ftk", "MPa", f"Limit, {'precast' if precast else 'cast in place'}", _LIMITS)
    calc.verify("sigma_tp <= sigma_lim", "MPa", "Principal tension", _LIMITS)
    side = "at" if abs(calc.y - calc.y0) < 1 else "above" if calc.y > calc.y0 else "below"
    calc.conclude(f"fibre {side} the centroid")
    return calc
