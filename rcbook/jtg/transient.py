"""Stresses in a reinforced beam while it is lifted, carried and erected, clause 7.2. The same in 2004 is unconfirmed.

``Mk`` and ``Vk`` are characteristic actions, in N mm and N, with any dynamic factor already in them. ``concrete`` is
the concrete as it is on the day, from ``concrete_at``, or the name of its grade once it has reached that. ``**sizes``
describes the section, as in ``rcbook.jtg``, and the stirrups are as in ``rcbook.jtg.shear``.
"""

import numpy as np

from rcbook import data, materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_number, require_within
from rcbook.jtg import elastic_section
from rcbook.jtg._beam_detailing import add_least_cover
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.shear import _web
from rcbook.materials import Concrete, Steel

__all__ = ["check_normal_stresses", "check_principal_tension", "concrete_at", "design_bent_bars", "lifting_actions"]

_NORMAL, _PRINCIPAL, _WEB_STEEL = "7.2.4", "7.2.5", "7.2.6"
_OUTERMOST = 24  # mm from the face: the thinnest bar under the least cover


def concrete_at(*, fcu: float) -> Concrete:
    """Return a concrete whose cube strength has reached ``fcu`` MPa, interpolated in the table of grades.

    Clause 7.2.4 asks this for the strengths. Doing the same for the modulus is the book's choice.
    """
    table = data.table("concrete-grades")
    require_within(table["fcuk"].min(), table["fcuk"].max(), "MPa", fcu=fcu)
    values = {name: float(np.interp(fcu, table["fcuk"], table[name])) for name in table.columns if name != "grade"}
    return Concrete(grade=f"C{fcu:g}", **values)


def lifting_actions(*, length: float, overhang: float, g: float, dynamic: float = 1.2) -> Calculation:
    """Find the actions in a uniform beam on two vertical slings, or two bearers, each ``overhang`` mm from an end.

    Args:
        length: Overall length, mm.
        overhang: From each end to its sling, mm.
        g: Own weight, N/mm.
        dynamic: The factor of clause 7.2.2: 1.2, or 0.85 where weight helps.

    Returns:
        A calculation with ``M_span``, sagging positive, ``M_sling``, hogging positive, the shears ``V_in`` and
        ``V_out`` on the two sides of a sling, and the larger of them, ``Vk``.
    """
    require_number(length=length, overhang=overhang, g=g, dynamic=dynamic)
    require_between(500, 200_000, "mm", length=length)
    if overhang != 0:
        require_between(20, length / 2, "mm, or 0", overhang=overhang)
    require_between(0.05, 1000, "N/mm", g=g)
    require_between(0.5, 3, dynamic=dynamic)
    calc = Calculation("Actions in lifting", L=length, a=overhang, g=g, k=dynamic)
    calc.step("w = k * g", "kN/m", "Own weight with the dynamic factor", "7.2.2")
    calc.step("M_span = w * L * (L - 4 * a) / 8", "kN·m", "Sagging moment at midspan")
    calc.step("M_sling = w * a**2 / 2", "kN·m", "Hogging moment at a sling")
    calc.step("V_in = w * (L / 2 - a)", "kN", "Shear just inside a sling")
    calc.step("V_out = w * a", "kN", "Shear just outside it")
    calc.let(Vk=max(calc.V_in, calc.V_out))
    return calc


def _start(
    title: str, edition: int, sizes: dict[str, float], concrete: str | Concrete, steel: str | Steel,
    stirrup_steel: str | Steel | None = None,
) -> Calculation:  # fmt: skip
    calc = elastic_section.start(title, concrete, steel, sizes)
    calc.let(fck_prime=calc.fck, ftk_prime=calc.ftk)  # the code primes the strengths on the day
    # Young concrete may be weaker than the lowest grade.
    add_material_limits(calc, edition, concrete if isinstance(concrete, str) else None, steel, stirrup_steel)
    elastic_section.add_beam_rules(calc, edition, concrete, steel)
    return calc


def check_normal_stresses(
    *, concrete: str | Concrete, steel: str | Steel, Mk: float, a_s_outer: float | None = None,
    edition: int = 2018, **sizes: float,
) -> Calculation:  # fmt: skip
    """Check the concrete's stress ``sigma_cc`` and the bars' stress ``sigma_s`` on the cracked section.

    ``a_s_outer`` is the distance from the tension face to the centre of the outermost layer of bars, which is the
    one that the code checks. Left out, ``sigma_s`` is that at the bars' centroid, but the section passes only if a
    layer under the least cover would too. ``governs`` is "concrete" or "steel".
    """
    calc = _start("Normal stresses in construction", edition, sizes, concrete, steel)
    elastic_section.require_moments(calc, Mk=Mk)
    elastic_section.add_cracked(calc)
    calc.given("Mk", Mk, "kN·m", "Characteristic moment")
    calc.step("sigma_cc = Mk * x / Icr", "MPa", "Stress at the compressed face", _NORMAL)
    calc.verify("sigma_cc <= 0.8 * fck_prime", "MPa", "Concrete, at its strength on the day", _NORMAL)
    depth = "h0"
    if a_s_outer is not None:
        require_within(5, calc.a_s * (1 + 1e-9), "mm", a_s_outer=a_s_outer)
        calc.given(depth := "h01", calc.h - a_s_outer, "mm", "Depth of the outermost layer")
        add_least_cover(calc, "h - h01", "Cover to the outermost layer")
    calc.step(f"sigma_s = alphaE * Mk * ({depth} - x) / Icr", "MPa", "Stress in the outermost bars", _NORMAL)
    if calc.verify("sigma_s <= 0.75 * fsk", "MPa", "Steel", _NORMAL) and a_s_outer is None:
        note = "Steel in a layer under the least cover, unless you state a_s_outer"
        calc.verify(f"alphaE * Mk * (h - {_OUTERMOST} - x) / Icr <= 0.75 * fsk", "MPa", note, _NORMAL, quiet=True)
    calc.conclude("concrete" if calc.sigma_cc / (0.8 * calc.fck) > calc.sigma_s / (0.75 * calc.fsk) else "steel")
    return calc


def _add_stirrup_rules(calc: Calculation, edition: int, steel: str | Steel) -> None:
    if not calc.Asv:
        calc.skip("Nominal stirrups", _web.DETAILING)
        return
    rules = Calculation("", b=calc.b, h=calc.h, a_s=calc.a_s, Asv=calc.Asv, sv=calc.sv)
    _web.add_stirrup_rules(rules, steel, edition, near_support=None, tendons=False)
    _web.add_stirrup_checks(rules)
    _web.add_stirrup_size(rules)
    _web.add_stirrup_cover(rules)
    calc.include(rules, quiet=True)


def _add_web_steel(
    calc: Calculation, edition: int, Vk: float, V_end: float | None, length: float, Asv: float, sv: float | None,
    stirrup_steel: str | Steel,
) -> str:  # fmt: skip
    """Add the principal tension and ``Asb_req``, and return what carries the tension."""
    elastic_section.add_cracked(calc)
    elastic_section.add_lever_arm(calc)
    V_end = Vk if V_end is None else V_end
    elastic_section.require_actions(2e-3 * calc.b * calc.h, "N", Vk=Vk, V_end=V_end)
    require_between(0, Vk, "N, as Vk is the largest shear", V_end=V_end)
    require_number(length=length, Asv=Asv)
    require_between(100, 200_000, "mm", length=length)
    if Asv != 0:
        require_between(10, 20_000, "mm², or 0", Asv=Asv)
        if sv is None:
            raise InputError(f"Asv = {Asv:g} needs sv, the spacing of the stirrups")
        require_within(20, 1000, "mm", sv=sv)
    calc.let(Vk=Vk, V_end=V_end, l=length, Asv=Asv, sv=sv or 0, fsk_v=materials.steel(stirrup_steel).fsk)
    calc.let(tau_v=0, lb=0, Omega=0, Asb_req=0)
    _add_stirrup_rules(calc, edition, stirrup_steel)
    calc.step("sigma_tp = Vk / (b * z0)", "MPa", "Principal tension at the neutral axis", _PRINCIPAL)
    web_holds = calc.verify("sigma_tp <= ftk_prime", "MPa", "The web is thick enough", _PRINCIPAL)
    calc.step("tau_c = 0.25 * ftk_prime", "MPa", "The most that the concrete may carry alone", _WEB_STEEL)
    if calc.sigma_tp <= calc.tau_c:
        calc.remark("It is nowhere exceeded, so the web needs only its nominal steel.", _WEB_STEEL)
        return "concrete alone"
    calc.remark("Where it is exceeded, steel carries all of the principal tension.", _WEB_STEEL)
    if Asv:
        calc.step("tau_v = Asv * 0.75 * fsk_v / (b * sv)", "MPa", "Share of the stirrups", _WEB_STEEL)
    if calc.sigma_tp <= calc.tau_v:
        return "stirrups" if web_holds else "web too thin"
    calc.step("tau_end = V_end / (b * z0)", "MPa", "Shear stress at the far end")
    calc.step("tau_1 = max(tau_c, tau_v, tau_end)", "MPa", "Shear stress where the bent bars may stop")
    reach = "l" if calc.tau_1 == calc.tau_end else "l * (sigma_tp - tau_1) / (sigma_tp - tau_end)"
    calc.step(f"lb = {reach}", "mm", "Length that needs them")
    calc.step("Omega = ((sigma_tp + tau_1) / 2 - tau_v) * lb", "N/mm", "Area of the diagram left to them")
    calc.step("Asb_req = b * Omega / (sqrt(2) * 0.75 * fsk)", "mm²", "Bars needed, bent at 45°", _WEB_STEEL)
    calc.skip("Places of the bent bars", "9.3.10")
    return "bent bars" if web_holds else "web too thin"


def check_principal_tension(
    *,
    concrete: str | Concrete,
    steel: str | Steel,
    Vk: float,
    length: float,
    V_end: float | None = None,
    Asv: float = 0,
    sv: float | None = None,
    stirrup_steel: str | Steel | None = None,
    Asb: float = 0,
    edition: int = 2018,
    **sizes: float,
) -> Calculation:
    """Check the principal tension ``sigma_tp`` in a web of constant section, and the steel that carries it.

    Args:
        steel: The grade of the main bars, and so of those bent up.
        Vk: The largest shear, N.
        length: Over which the shear falls in a straight line to ``V_end``, mm: for own weight, from sling to midspan.
        V_end: The shear at the far end of that length, N: 0 for own weight. Left out, the shear does not fall.
        Asb: Area of all the bars bent at 45° within the length ``lb`` that needs them, mm².

    Returns:
        A calculation whose ``governs`` is "concrete alone", "stirrups", "bent bars" or "web too thin".
    """
    require_within(0, 1e6, "mm²", Asb=Asb)
    calc = _start("Principal tension in construction", edition, sizes, concrete, steel, stirrup_steel)
    calc.conclude(_add_web_steel(calc, edition, Vk, V_end, length, Asv, sv, stirrup_steel or steel))
    calc.let(Asb=Asb)
    if calc.Asb_req:
        calc.verify("Asb >= Asb_req", "mm²", "Bent bars", _WEB_STEEL)
    return calc


def design_bent_bars(
    *,
    concrete: str | Concrete,
    steel: str | Steel,
    Vk: float,
    length: float,
    V_end: float | None = None,
    Asv: float = 0,
    sv: float | None = None,
    stirrup_steel: str | Steel | None = None,
    edition: int = 2018,
    **sizes: float,
) -> Calculation:
    """Find ``Asb``, the area of bent bars that the stirrups leave, in mm². See ``check_principal_tension``."""
    calc = _start("Bent bars for construction", edition, sizes, concrete, steel, stirrup_steel)
    calc.conclude(_add_web_steel(calc, edition, Vk, V_end, length, Asv, sv, stirrup_steel or steel))
    calc.let(Asb=calc.Asb_req)
    return calc
