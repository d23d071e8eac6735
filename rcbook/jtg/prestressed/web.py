"""Principal stresses in an uncracked web, and the limit on principal tension, clauses 6.3.1 and 6.3.3.

Heights are above the soffit, in mm; forces are in N and moments in N mm. Compression is positive. The limits are those
of 2018, whose commentary says that only ``sigma_cy_other`` is new to the stresses.
"""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_choice, require_within
from rcbook.jtg._beam_detailing import add_least_web
from rcbook.jtg.prestressed._levels import EDGE, WEB, Levels, levels
from rcbook.jtg.prestressed._limits import add_state_limits
from rcbook.jtg.prestressed._proportions import web_width
from rcbook.jtg.prestressed._service import (
    CLASSES,
    add_signed,
    before_grouting,
    corner_heights,
    require_loading,
    start,
)
from rcbook.jtg.prestressed.state import Prestress

__all__ = ["check_principal_tension", "web_fibres", "web_stresses"]

_STRESSES, _LIMITS = "6.3.3", "6.3.1"
Heights = float | Sequence[float] | None


def _add_vertical(calc: Calculation, Apv: float, sigma_pv: float, sp: float, other: float) -> None:
    require_within(-10, 10, "MPa", sigma_cy_other=other)
    terms = ["sigma_cy_other"] if other else []
    if Apv or sigma_pv or sp:
        require_within(100, 5000, "mm", sp=sp)
        require_within(10, 0.05 * calc.b * sp, "mm²", Apv=Apv)
        require_within(50, 1900, "MPa", sigma_pv=sigma_pv)
        terms.insert(0, "0.6 * (sigma_pv * Apv / (b * sp))")
    calc.let(Apv=Apv, sigma_pv=sigma_pv, sp=sp, sigma_cy_other=other, sigma_cy=0)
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
    widest = WEB * section.width(centroid)
    return sorted({centroid, *(y for y in corner_heights(section)[1:-1] if section.width(y) <= widest)})


def fibres_to_check(
    state: Prestress, M: float, V: float, y: Heights, more: dict[str, float], worst: Callable[[Levels], float]
) -> list[Calculation]:
    """Return the stresses at the heights given, or else at the level that ``worst`` picks from them all."""
    if y is None:
        y = worst(levels(state, web_stresses(state=state, y=state.y0, M=M, V=V, **more)))
    require_between(EDGE, state.h - EDGE, "mm", y=y)
    if not np.size(y):
        raise InputError("y is empty; give at least one height")
    return [web_stresses(state=state, y=float(level), M=M, V=V, **more) for level in np.ravel(y)]


def _moment_at_soffit(state: Prestress, tension: float, more: dict[str, float]) -> float:
    """Return the whole moment that gives the soffit a tension."""
    MG1 = more.get("MG1", 0)
    return MG1 + (state.sigma_pc + tension - MG1 * state.yn / state.In) * state.I0 / state.y0


def stretched_fibres(
    state: Prestress, M: float, V: float, y: Heights, more: dict[str, float],
    worst: Callable[[Levels, NDArray], float], *, limit: float, floor: float,
) -> list[Calculation]:  # fmt: skip
    """Return the fibres to check in tension. ``worst`` picks from the levels that count: the web, and all compressed.

    Once bending alone takes the soffit past ``limit``, the stretched web below ``floor`` no longer counts. If it had
    failed by then, it is returned as it was, so that more moment cannot mend it.
    """
    M1 = _moment_at_soffit(state, limit, more)
    lowest = floor if M > M1 else 0
    fibres = fibres_to_check(
        state, M, V, y, more, lambda at: worst(at, (at.sigma_cx >= 0) | at.in_web & (at.y >= lowest))
    )
    if lowest and y is None and M1 > 0:
        [earlier] = fibres_to_check(state, M1, V, y, more, lambda at: worst(at, at.in_web & (at.y <= floor)))
        if earlier.sigma_tp > limit:
            earlier.given("M", M1, "kN·m", "That is under this smaller moment, before bending cracks the web there")
            fibres.append(earlier)
    return fibres


def add_web_rules(calc: Calculation, state: Prestress, edition: int, y: Heights, more: dict[str, float]) -> None:
    """Add the quiet conditions that the checks of a web share, and list what their arguments leave unknown."""
    section = state.section
    add_state_limits(calc, state, edition)
    detailing = Calculation("", b=web_width(section))
    if section.gross.area > 1.01 * detailing.b * section.h:  # it has a flange
        add_least_web(detailing, edition)
    if calc.sp:
        detailing.let(sp=calc.sp)
        detailing.verify("sp <= 1000", "mm", "Spacing of the vertical tendons", "9.4.1")
    calc.include(detailing, quiet=True)
    before_grouting(calc, section, more.get("MG1"))
    if y is not None:
        calc.skip("Other levels of the web", _STRESSES)
    if len(section.holes) and "sigma_cy_other" not in more:
        calc.skip("Vertical stress from transverse prestress, temperature and wheels", _STRESSES)


def fibre_name(calc: Calculation) -> str:
    """Return where the calculation's fibre is."""
    if abs(calc.y - calc.y0) < 1:
        return "fibre at the centroid"
    return "fibre above the centroid" if calc.y > calc.y0 else "fibre below the centroid"


def check_principal_tension(
    *, state: Prestress, member_class: str, Ms: float, Vs: float, precast: bool = False, y: Heights = None,
    edition: int = 2018, **more: float,
) -> Calculation:  # fmt: skip
    """Check the principal tension under the frequent combination, without impact, at the worst level.

    Where bending stretches a flange, the tension is that of ``check_normal_tension``, and is left to it. So is the
    stretched part of a class B section whose soffit has more tension than the limit, since bending may crack it. That
    part must have passed until then, under the same shear.

    Args:
        state: The section and its prestress after all losses.
        member_class: "full", "A" or "B".
        Ms: The whole moment.
        Vs: The whole shear force.
        precast: True for a member that is precast in one piece, whose limit is higher. False if it is cast in place,
            or joined from precast segments.
        y: One height or several, to check only those.
        edition: 2004 or 2018, for the limits on the materials and the web's width.
        more: Any of the optional arguments of ``web_stresses``.

    Returns:
        The calculation of the worst fibre ``y``, with its ``sigma_tp`` and the limit ``sigma_lim``.
    """
    require_choice("member_class", member_class, CLASSES)
    require_choice("precast", precast, (False, True))
    ftk = start("", state).ftk
    require_loading(state.section, Ms=Ms, Vs=Vs)
    share = (0.6 if precast else 0.4) if member_class == "full" else (0.7 if precast else 0.5)
    fibres = stretched_fibres(
        state, Ms, Vs, y, more, lambda at, counted: at.worst(at.sigma_tp, counted),
        limit=share * ftk, floor=state.y0 if member_class == "B" else 0,
    )  # fmt: skip
    calc = max(fibres, key=lambda fibre: fibre.sigma_tp)
    calc.title = "Principal tension in the web"
    calc.step(f"sigma_lim = {share} * ftk", "MPa", "Limit, precast" if precast else "Limit, cast in place", _LIMITS)
    calc.verify("sigma_tp <= sigma_lim", "MPa", "Principal tension", _LIMITS)
    add_web_rules(calc, state, edition, y, more)
    if member_class == "B" and y is None and Ms > _moment_at_soffit(state, share * ftk, more):
        calc.skip("The part of the web that bending may crack", _STRESSES)
    if Ms > _moment_at_soffit(state, 0, more) or state.sigma_pt + Ms * (state.h - state.y0) / state.I0 < 0:
        calc.skip("Tension at the stretched face", _LIMITS)
    calc.conclude(fibre_name(calc))
    return calc
