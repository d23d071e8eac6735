"""A precast member that carries a slab while it is wet, and works with it afterwards: clause 8.1.

Stage 1 acts on the precast member and stage 2 on the whole. Moments sag and are in N mm. The rules are those of 2018;
that 2004 had the same is unconfirmed.
"""

from itertools import pairwise

from rcbook import materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_choice, require_within
from rcbook.jtg._beam_detailing import add_least_cover
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.elastic_section import require_actions
from rcbook.jtg.prestressed._limits import add_state_limits, bar_or_weakest, most_used, service_share
from rcbook.jtg.prestressed.state import Prestress
from rcbook.jtg.shear._web import STIRRUP_CAP
from rcbook.materials import Concrete, Steel
from rcbook.section import Properties

__all__ = [
    "Composite", "check_bar_stress", "check_interface", "check_slab_interface", "check_stages", "composite_section",
    "differential_shrinkage",
]  # fmt: skip

_WIDEST_TIES = 500  # mm
_THICK_SLAB = ("t >= 150", "mm", "Thickness of the slab on a beam", "9.3.16")


class Composite(Calculation):
    """A precast member with its slab, as ``composite_section`` returns it.

    ``A01``, ``y01`` and ``I01`` are the member's; ``A0``, ``y0`` and ``I0`` the whole's, in the member's concrete, with
    heights from the soffit. ``S`` is the slab's first moment about the whole's centroid, and ``n`` its modular ratio.
    """

    mix: Concrete
    slab: Concrete


def _start(title: str, section: Composite) -> Calculation:
    if not isinstance(section, Composite):
        raise InputError(f"section must come from composite_section, not be a {type(section).__name__}")
    return Calculation(title, **section.values)


def _add_slab_grade(calc: Calculation, slab: str | Concrete, edition: int, bar: Steel | None = None) -> None:
    limits = Calculation("")
    add_material_limits(limits, edition, slab, bar)
    calc.include(limits, "in the slab", quiet=True)


def composite_section(
    *, precast: Properties, concrete: str | Concrete, slab: str | Concrete, bf_prime: float, t: float
) -> Composite:
    """Put a slab of the grade ``slab``, effective width ``bf_prime`` and thickness ``t`` on top of a member.

    ``precast`` is the member's transformed properties, and ``concrete`` its grade.
    """
    if not isinstance(precast, Properties):
        raise InputError(f"precast must be a section's Properties, not a {type(precast).__name__}")
    h1, mix, topping = precast.y_top + precast.y_bottom, materials.concrete(concrete), materials.concrete(slab)
    require_within(50, 20_000, "mm", **{"the depth of precast": h1}, bf_prime=bf_prime)
    require_within(30, 1000, "mm", t=t)
    sizes = {"A01": precast.area, "y01": precast.y_bottom, "I01": precast.Ix, "h1": h1}
    calc = Composite("Composite section", **sizes, bf_prime=bf_prime, t=t, Ec1=mix.Ec, Ec2=topping.Ec)
    calc.mix, calc.slab = mix, topping
    calc.step("n = Ec2 / Ec1", "", "The slab counts by the ratio of the moduli", "8.1.8")
    calc.step("h = h1 + t", "mm", "Whole depth")
    calc.step("A0 = A01 + n * bf_prime * t", "mm²", "Area")
    calc.step("y0 = (A01 * y01 + n * bf_prime * t * (h - t / 2)) / A0", "mm", "Centroid, above the soffit")
    calc.step("z = h - t / 2 - y0", "mm", "From there to the middle of the slab")
    calc.step("I0 = I01 + A01 * (y0 - y01)**2 + n * bf_prime * t * (t**2 / 12 + z**2)", "mm⁴", "Second moment")
    calc.step("S = n * bf_prime * t * z", "mm³", "First moment of the slab")
    return calc


def check_stages(
    *, state: Prestress, section: Composite, member_class: str, M1Gk: float, M1Qk: float, M2Gk: float, M2s: float,
    M2l: float, M2k: float, edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check the normal stresses of a prestressed composite member, clauses 8.1.8 and 8.1.17.

    As in the clauses, all of stage 1 acts on the member's transformed section. Transfer and lifting are for
    ``check_transfer``.

    Args:
        state: The precast member and its prestress after all losses.
        section: The same member with its slab.
        member_class: "full" or "A".
        M1Gk: Moment of the weights of member and slab.
        M1Qk: Moment of the other loads of construction, which go away.
        M2Gk: Moment of the permanent loads of stage 2.
        M2s: Moment of stage 2 alone in the frequent combination.
        M2l: Likewise, quasi-permanent.
        M2k: Likewise, characteristic.

    Returns:
        A calculation with the soffit's tension from load, ``sigma_st1`` and ``sigma_st``, against ``sigma_lim``; the
        compression at the top of the member, ``sigma_c1``, and of the slab, ``sigma_c2``; the soffit's
        compression with no traffic, ``sigma_cb``; and ``sigma_p_max``.
    """
    calc = _start("Stresses in a prestressed composite member", section)
    if not isinstance(state, Prestress) or abs(state.I0 / section.I01 - 1) > 1e-6:
        raise InputError("state must be a Prestress, and section must be built on its section's .transformed")
    if section.mix != state.section.mix:
        raise InputError(f"section is built on {section.mix.grade}, but state is of {state.section.mix.grade}")
    require_choice("member_class", member_class, ("full", "A"))
    later = {"M2Gk": M2Gk, "M2l": M2l, "M2s": M2s, "M2k": M2k}
    require_actions(1e-3 * calc.I01 / calc.y01, "N·mm", M1Gk=M1Gk, M1Qk=M1Qk, **later)
    calc.let(M1Gk=M1Gk, M1Qk=M1Qk, **later)
    for (name, value), (greater, most) in pairwise(later.items()):
        require_within(0, most * (1 + 1e-9) + 1, f"N·mm, as it cannot exceed {greater}", **{name: value})
    tendon = state.section.prestressing
    calc.values |= {name: state.values[name] for name in ("sigma_pt", "sigma_pe", "alpha_Ep", "a_p")}
    calc.values |= {"ftk": section.mix.ftk, "fck1": section.mix.fck, "fck2": section.slab.fck, "fpk": tendon.fpk}
    calc.given("sigma_pc", state.sigma_pc, "MPa", "Compression at the soffit from prestress")
    calc.step("W01 = I01 / y01", "mm³", "Modulus of the precast member at the soffit")
    calc.step("W0 = I0 / y0", "mm³", "And of the whole")
    limit = "0.85 * sigma_pc" if member_class == "full" else "sigma_pc + 0.7 * ftk"
    calc.step(f"sigma_lim = {limit}", "MPa", "Limit on the tension from load", "6.3.1")

    add_state_limits(calc, state, edition)
    _add_slab_grade(calc, section.slab, edition)

    def check(step: str, limit: str, note: str, name: str, clause: str) -> None:
        calc.step(step, "MPa", note, clause)
        calc.verify(f"{step.split()[0]} <= {limit}", "MPa", name, clause)

    check("sigma_st1 = (M1Gk + M1Qk) / W01", "sigma_lim", "Soffit under the wet slab",
          "Limit for the soffit under the wet slab", "8.1.8")  # fmt: skip
    check("sigma_st = M1Gk / W01 + M2s / W0", "sigma_lim", "Soffit in service", "Limit for the soffit in service",
          "8.1.8")  # fmt: skip
    if member_class == "A":
        check("sigma_lt = M1Gk / W01 + M2l / W0", "sigma_pc", "Soffit under lasting load",
              "Limit for the soffit under lasting load", "8.1.8")  # fmt: skip
    later_load = "M2k" if calc.y0 <= calc.h1 else "M2Gk"  # stage 2 stretches a joint that is below the centroid
    check(f"sigma_c1 = sigma_pt + M1Gk * (h1 - y01) / I01 + {later_load} * (h1 - y0) / I0", "0.5 * fck1",
          "Top of the precast member", "Limit for the top of the precast member", "8.1.17")  # fmt: skip
    check("sigma_c2 = n * M2k * (h - y0) / I0", "0.5 * fck2", "Top of the slab", "Limit for the top of the slab",
          "8.1.17")  # fmt: skip
    check("sigma_cb = sigma_pc - M1Gk / W01 - M2Gk / W0", "0.5 * fck1", "Compression at the soffit with no traffic",
          "Limit for compression at the soffit", "8.1.17")  # fmt: skip
    check("sigma_p_max = sigma_pe + alpha_Ep * (M1Gk * (y01 - a_p) / I01 + M2k * (y0 - a_p) / I0)",
          f"{service_share(tendon, edition)} * fpk", "Tendons", "Limit for the tendons", "8.1.17")  # fmt: skip
    _add_precast_rules(calc, state, member_class)
    calc.conclude(most_used(
        calc, sigma_st1="soffit under the wet slab", sigma_st="soffit in service", sigma_lt="soffit under lasting load",
        sigma_c1="top of the precast member", sigma_c2="top of the slab", sigma_cb="soffit squeezed with no traffic",
        sigma_p_max="tendons",
    ))  # fmt: skip
    return calc


def _add_precast_rules(calc: Calculation, state: Prestress, member_class: str) -> None:
    """Verify, quietly, the member's top under its least and its greatest load, its bars, and the slab's thickness."""
    member, rules = state.section, Calculation("", **calc.values)
    allowed = " + 0.7 * ftk" if member_class == "A" else ""
    rules.step("sigma_1 = M1Gk * (h1 - y01) / I01")
    rules.verify(f"-sigma_pt <= sigma_1{allowed}", "MPa", "Tension at the member's top under the wet slab", "8.1.8")
    frequent, lasting = ("M2Gk", "M2Gk") if calc.y0 <= calc.h1 else ("M2s", "M2l")
    in_service = "-sigma_pt <= sigma_1 + {} * (h1 - y0) / I0"
    rules.verify(in_service.format(frequent) + allowed, "MPa", "Tension at the member's top in service", "8.1.8")
    wet = "sigma_pt + (M1Gk + M1Qk) * (h1 - y01) / I01 <= 0.7 * fck1"
    rules.verify(wet, "MPa", "Compression at the member's top under the wet slab", "7.2.8")
    if member_class == "A":
        rules.verify(in_service.format(lasting), "MPa", "Tension at the member's top under lasting load", "8.1.8")
        rules.let(As=member.As, b=member.web_width, h0=calc.h - member.a)
        rules.verify("As >= 0.003 * b * h0", "mm²", "Least bars in a partly prestressed beam", "9.1.13")
    # A member that is wider than it is deep may be part of a composite slab, whose topping can be thinner.
    rules.let(t=calc.t if member.h > member.width(0) else None)
    rules.verify(*_THICK_SLAB)
    rules.skip("Differential shrinkage", "8.1.3")
    rules.skip("Strength in bending and shear", "8.1.4, 8.1.5")
    rules.skip("Principal tension", "8.1.9")
    calc.include(rules, quiet=True)


def differential_shrinkage(*, section: Composite, eps: float, phi: float = 0) -> Calculation:
    """Find the stresses when the slab would shrink more than the member, clause 8.1.3. The code gives no strain.

    Args:
        section: The composite section of a simple span.
        eps: The slab's free shrinkage less the member's since the slab was cast, as a fraction.
        phi: The creep coefficient of both over that time. It relaxes the stresses by (1 − exp(−φ))/φ, which supposes
            that shrinkage keeps pace with creep, and is no rule of the code.

    Returns:
        A calculation with ``sigma_slab_top``, ``sigma_slab_bottom``, ``sigma_top`` and ``sigma_bottom``, in MPa, with
        compression positive. The last two are the precast member's.
    """
    calc = _start("Differential shrinkage", section)
    require_within(-1e-3, 1e-3, "(a fraction, not millionths)", eps=eps)
    require_within(0, 6, phi=phi)
    calc.values |= {"eps": eps, "phi": phi}
    calc.step(f"k = {'(1 - exp(-phi)) / phi' if phi > 1e-6 else 1}", "", "Share that creep leaves")
    calc.step("sigma_r = k * Ec2 * eps", "MPa", "Tension in the slab if it is held to its length")
    calc.step("F = sigma_r * bf_prime * t", "kN", "Force that holds it, now put back on the whole section")
    for name, y, note in (("slab_top", "h", "Top of the slab"), ("slab_bottom", "h1", "Bottom of the slab")):
        calc.step(f"sigma_{name} = n * (F / A0 + F * z * ({y} - y0) / I0) - sigma_r", "MPa", note)
    calc.step("sigma_top = F / A0 + F * z * (h1 - y0) / I0", "MPa", "Top of the precast member")
    calc.step("sigma_bottom = F / A0 - F * z * y0 / I0", "MPa", "Soffit")
    return calc


def _joint(title: str, b: float, h0: float, Vd: float | None, gamma0: float) -> Calculation:
    require_within(50, 20_000, "mm", b=b, h0=h0)
    require_within(0.9, 1.2, gamma0=gamma0)
    if Vd is not None:
        require_actions(5e-3 * b * h0, "N", Vd=Vd)
    return Calculation(title, b=b, h0=h0, gamma0=gamma0, Vd=Vd)


def check_interface(
    *, b: float, h0: float, concrete: str | Concrete, slab: str | Concrete, steel: str | Steel, Asv: float, sv: float,
    Vd: float | None = None, gamma0: float = GAMMA0, t: float | None = None, edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check the roughened joint of a composite beam in shear, clause 8.1.6: ``V`` against ``Vu``, in N.

    Args:
        b: Width of the joint, mm.
        h0: Effective depth of the whole beam.
        concrete: The precast member's grade.
        slab: The slab's grade.
        steel: The stirrups' grade.
        Asv: Area of all the legs that cross the joint at one place, mm².
        sv: Their spacing.
        Vd: The greatest design shear of both stages together, N. It may be left out.
        t: Thickness of the slab, mm.
    """
    calc = _joint("Shear along the joint of a composite beam", b, h0, Vd, gamma0)
    require_within(20, 10_000, "mm²", Asv=Asv)
    require_within(30, 1000, "mm", sv=sv)
    if t is not None:
        require_within(30, 1000, "mm", t=t)
    bar = bar_or_weakest(steel, edition)
    calc.let(Asv=Asv, sv=sv, t=t, fsv=min(bar.fsd, STIRRUP_CAP))
    add_material_limits(calc, edition, concrete, bar)
    _add_slab_grade(calc, slab, edition, bar)
    calc.given("fcd", min(materials.concrete(concrete).fcd, materials.concrete(slab).fcd), "MPa", "The weaker concrete")
    calc.step("V = gamma0 * Vd", "kN", "Demand")
    calc.step("Vu = 0.12 * fcd * b * h0 + 0.85 * fsv * (Asv / sv) * h0", "kN", "Resistance", "8.1.6")
    calc.verify("V <= Vu", "kN", "Shear along the joint", "8.1.6")
    calc.verify(*_THICK_SLAB, quiet=True)
    calc.verify("Asv >= 100", "mm²", "Two legs of 8 mm at least", "9.3.12", quiet=True)
    calc.verify("sv <= 400", "mm", "Spacing of the stirrups", "9.3.12", quiet=True)
    calc.skip("The web's own rules for its stirrups", "9.3.12, 9.4.1")
    calc.skip("Roughness of the joint, and the stirrups' reach into the slab", "9.3.16, 9.3.17")
    calc.conclude("concrete and stirrups together")
    return calc


def check_slab_interface(
    *, b: float, h0: float, Vd: float | None = None, gamma0: float = GAMMA0, Asv: float = 0, sv: float | None = None,
    steel: str | Steel | None = None, edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check the joint of a composite slab, clause 8.1.7, whose resistance is ``Vu``.

    The arguments are those of ``check_interface``. With ``steel`` left out, the ties are of the weakest grade.
    """
    calc = _joint("Shear along the joint of a composite slab", b, h0, Vd, gamma0)
    require_within(0, 1e5, "mm²", Asv=Asv)
    if Asv and sv is None:
        raise InputError("sv is needed with Asv")
    spacing = _WIDEST_TIES if sv is None else sv
    require_within(30, 1000, "mm", sv=spacing)
    bar = bar_or_weakest(steel, edition)
    calc.let(Asv=Asv, sv=spacing, fsd=min(bar.fsd, STIRRUP_CAP))
    add_material_limits(calc, edition, None, bar if Asv else None)
    if Asv:
        calc.verify(f"sv <= {_WIDEST_TIES}", "mm", "Spacing of the ties", "9.2.7")
    calc.step("tau = gamma0 * Vd / (b * h0)", "MPa", "Mean shear stress")
    calc.step("A_req = 0.3 * b * sv / fsd", "mm²", "Ties that a stress above 0.45 MPa needs", "8.1.7")
    tied = Asv >= calc.A_req * (1 - 1e-9)
    calc.step(f"Vu = {2 if tied else 0.45} * b * h0", "kN", "Resistance", "8.1.7")
    designed = tied if Vd is None else calc.tau > 0.45
    if designed:
        calc.verify("tau <= 2", "MPa", "Greatest stress with ties", "8.1.7")
        calc.verify("Asv >= A_req", "mm²", "Ties", "8.1.7")
    else:
        calc.verify("tau <= 0.45", "MPa", "Nominal ties are enough", "8.1.7")
    calc.skip("Roughness of the joint, and the embedment of any ties", "9.2.7")
    calc.conclude("designed ties" if designed else "nominal ties")
    return calc


def check_bar_stress(
    *, h1: float, h: float, As: float, a_s: float, steel: str | Steel, M1Gk: float, M2s: float, M2l: float, M1u: float,
    edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check the bars of a reinforced composite beam in service, clause 8.1.11, under the moments of ``check_stages``.

    Args:
        h1: Depth of the precast member, mm.
        h: The whole depth.
        M1u: The precast member's design resistance.

    Returns:
        A calculation with ``sigma_ss``, and the ``Ms`` and ``Ml`` that go with it into ``check_beam_cracks``.
    """
    require_within(50, 20_000, "mm", h1=h1)
    require_within(h1 + 1, h1 + 2000, "mm, as it includes h1", h=h)
    require_within(10, h1 / 2, "mm", a_s=a_s)
    require_within(20, 1e6, "mm²", As=As)
    bar = bar_or_weakest(steel, edition)
    calc = Calculation("Bars of a reinforced composite beam", h1=h1, h=h, As=As, a_s=a_s, fsk=bar.fsk, t=h - h1)
    add_material_limits(calc, edition, None, bar)
    require_actions(0.05 * As * h1, "N·mm", M1Gk=M1Gk, M2s=M2s, M2l=M2l, M1u=M1u)
    require_within(1, 1e15, "N·mm", M1u=M1u)
    require_within(0, M2s * (1 + 1e-9), "N·mm, as it cannot exceed M2s", M2l=M2l)
    calc.let(M1Gk=M1Gk, M2s=M2s, M2l=M2l, M1u=M1u, Ms=M1Gk + M2s, Ml=M1Gk + M2l)
    light = M1Gk < 0.35 * M1u
    calc.step("h01 = h1 - a_s", "mm", "Effective depth of the precast member")
    calc.step("h0 = h - a_s", "mm", "And of the whole")
    calc.step("sigma_s1 = M1Gk / (0.87 * As * h01)", "MPa", "Stage 1", "8.1.11")
    if light:
        factor, note = "", "Stage 2, after a first moment below 0.35 of the member's resistance"
    else:
        factor, note = "0.5 * (1 + h1 / h) * ", "Stage 2, after a first moment of at least 0.35 of its resistance"
    calc.step(f"sigma_s2 = {factor}M2s / (0.87 * As * h0)", "MPa", note, "8.1.11")
    calc.step("sigma_ss = sigma_s1 + sigma_s2", "MPa", "Both")
    calc.verify("sigma_ss <= 0.75 * fsk", "MPa", "Stress in the bars", "8.1.11")
    calc.verify("1.2 * M1Gk <= M1u", "kN·m", "The precast member carries the wet slab", "8.1.4", quiet=True)
    calc.verify(*_THICK_SLAB, quiet=True)
    add_least_cover(calc)
    calc.skip("Strength under the builders' loads, and of the whole", "8.1.4")
    calc.skip("Crack width", "8.1.10")
    calc.conclude("light first stage" if light else "heavy first stage")
    return calc
