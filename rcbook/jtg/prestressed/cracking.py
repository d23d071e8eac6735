"""Decompression, first cracking and the limits on tension at the soffit, clauses 6.3.1, 6.3.2 and 6.5.2.

Moments sag and are in N mm. Each is a total, of which ``MG1`` is the part that a post-tensioned member carried before
it was grouted. The stresses from load count tension as positive. That 2004 is the same is unconfirmed.
"""

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_choice
from rcbook.jtg.prestressed._service import CLASSES, add_moments, require_part, start
from rcbook.jtg.prestressed.state import Prestress

__all__ = ["check_normal_tension", "cracking_moment"]

_LIMITS, _STRESSES, _CRACKING = "6.3.1", "6.3.2", "6.5.2"


def _begin(title: str, state: Prestress, MG1: float) -> tuple[Calculation, bool]:
    """Return the first steps, and whether some moment acts on the net section."""
    calc = start(title, state)
    add_moments(calc, state.section, MG1=MG1)
    calc.given("sigma_pc", state.sigma_pc, "MPa", "Compression at the soffit from prestress", "6.1.6")
    calc.step("W0 = I0 / y0", "mm³", "Modulus of the transformed section at the soffit")
    staged = bool(MG1) and state.section.post_tensioned
    if staged:
        calc.step("Wn = In / yn", "mm³", "And of the net section")
    return calc, staged


def cracking_moment(*, state: Prestress, MG1: float = 0) -> Calculation:
    """Find the moment ``M0`` that decompresses the soffit, and the moment ``Mcr`` that cracks it.

    ``sigma_pc`` is that of clause 6.1.6. Both moments are negative if the prestress alone would do as much.
    """
    calc, staged = _begin("Decompression and cracking moments", state, MG1)
    moment = "MG1 + (sigma_pc - MG1 / Wn) * W0" if staged else "sigma_pc * W0"
    calc.step(f"M0 = {moment}", "kN·m", "Decompression moment")
    calc.given("S0", state.section.first_moment(calc.y0), "mm³", "First moment of everything above the centroid")
    calc.step("gamma = 2 * S0 / W0", "", "Allowance for the plasticity of concrete in tension", _CRACKING)
    calc.step("Mcr = M0 + gamma * ftk * W0", "kN·m", "Cracking moment", _CRACKING)
    return calc


def check_normal_tension(
    *, state: Prestress, member_class: str, Ms: float, Ml: float | None = None, Mg: float | None = None,
    MG1: float = 0, segmental: bool = False,
) -> Calculation:  # fmt: skip
    """Check the soffit of a section against the limits of its class.

    Args:
        state: The section and its prestress after all losses.
        member_class: "full", "A" or "B".
        Ms: Moment of the frequent combination, without impact.
        Ml: Moment of the quasi-permanent combination of direct loads. Class A needs it.
        Mg: Moment of all the structure's own weight. Class B needs it.
        MG1: The part of each that acted before grouting.
        segmental: Whether the member is cast in lengths, or has mortar joints. It matters to full prestress.

    Returns:
        A calculation in which ``sigma_t`` is the tension from load and ``sigma_lim`` its limit, for the condition with
        the least to spare. The limit is negative where the prestress itself stretches the soffit.
    """
    require_choice("member_class", member_class, CLASSES)
    require_choice("segmental", segmental, (False, True))
    kind = "full prestress" if member_class == "full" else f"class {member_class}"
    calc, staged = _begin(f"Tension at the soffit, {kind}", state, MG1)
    moments = {name: M for name, M in {"Ms": Ms, "Ml": Ml, "Mg": Mg}.items() if M is not None or name == "Ms"}
    add_moments(calc, state.section, **moments)  # type: ignore[arg-type]
    for name in moments:
        require_part("Ms", Ms, **{name: calc.values[name]})
        require_part(name, calc.values[name], MG1=MG1)
    conditions = {
        "full": [("Ms", "st", f"{0.8 if segmental else 0.85} * sigma_pc", "frequent load")],
        "A": [("Ms", "st", "sigma_pc + 0.7 * ftk", "frequent load"), ("Ml", "lt", "sigma_pc", "quasi-permanent load")],
        "B": [("Mg", "gt", "sigma_pc", "self-weight")],
    }[member_class]
    results = []
    for M, mark, limit, load in conditions:
        if M not in moments:
            raise InputError(f"{M} is needed for {kind}")
        stress = f"MG1 / Wn + ({M} - MG1) / W0" if staged else f"{M} / W0"
        calc.step(f"sigma_{mark} = {stress}", "MPa", f"Tension from {load}", _STRESSES)
        calc.step(f"sigma_{mark}_lim = {limit}", "MPa", "Its limit", _LIMITS)
        calc.verify(f"sigma_{mark} <= sigma_{mark}_lim", "MPa", f"Soffit under {load}", _LIMITS)
        results.append((calc.values[f"sigma_{mark}"], calc.values[f"sigma_{mark}_lim"], load))
    sigma_t, sigma_lim, load = max(results, key=lambda result: result[0] - result[1])
    calc.values |= {"sigma_t": sigma_t, "sigma_lim": sigma_lim}
    calc.conclude(load)
    return calc
