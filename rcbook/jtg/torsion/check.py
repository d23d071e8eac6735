"""The check of one closed cage under torsion, shear and bending: clauses 5.5.1 to 5.5.6, and 9.3.13."""

from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError, require_choice, require_within
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.shear import _web
from rcbook.jtg.torsion._cage import (
    ADDING,
    COMBINED,
    DETAILING,
    LEAST_ZETA,
    LIMITS,
    MOST_ZETA,
    PURE,
    PURE_STIRRUPS,
    TRUSS,
    WEB,
    WIDEST_GAP,
    Cage,
)
from rcbook.jtg.torsion.shape import Shape
from rcbook.materials import Concrete, Steel

_ROUNDING = 1e-9
_WHOLE_ZETA = "fsd * Ast * sv / (fsv * Asv1 * Ucor)"  # with none of the stirrup taken by shear


def check_torsion(
    *,
    shape: Shape,
    cover: float,
    stirrup: float,
    sv: float,
    Ast: float,
    concrete: str | Concrete,
    steel: str | Steel,
    edition: int,
    Td: float | None = None,
    gamma0: float = GAMMA0,
    part: str = "web",
    Vd: float = 0,
    Md: float | None = None,
    As: float = 0,
    a_s: float | None = None,
    legs: int = 2,
    stirrup_steel: str | Steel | None = None,
    alpha1: float | None = None,
    alpha3: float = 1.0,
    near_support: bool | None = None,
    Np0: float = 0,
    ep0: float | None = None,
    A0: float | None = None,
    Ap: float = 0,
    alpha2: float = 1.0,
    s_bar: float | None = None,
    d: float | None = None,
) -> Calculation:
    """Check one part of a shape. The actions are those on the whole section, whichever part is checked.

    Shear takes the stirrups that it needs, and torsion has the rest. Bars beyond ζ = 1.7 are not counted. Below
    ζ = 0.6 the part fails, unless it needs no steel for strength, and ``Tu`` counts only the stirrups that the bars can
    match. Three rules are the book's own. So that more shear cures no fault, ζ must reach 0.6 with the whole stirrup
    too, and the minima are those of torsion alone once the torque exceeds 0.175 ftd Wt. And a box whose walls differ
    must also keep the upper limit with its true modulus.

    Args:
        cover: From each face to the outside of the stirrup, mm.
        Ast: The part's longitudinal bars for torsion, mm², spread evenly round it, and not counting ``As``.
        Td: Its sign is ignored, as is that of ``Vd``. With 0, torsion's minimum steel is not asked for. It may be left
            out only if there is no shear.
        part: One of the shape's ``parts``. A rectangle or a box is a "web".
        As: The tension bars for bending, mm². The web of a reinforced member needs them with a shear or a moment.
        a_s: From the tension face to their centroid, mm, or to their resultant with the tendons.
        legs: All the part's upright stirrup legs, of one size. All resist shear, and the outer loop resists torsion.
        Np0: Prestressing force when the concrete at the steel has no stress, N. With it, leave ``Md`` out and check
            bending separately. It counts only if ep0 ≤ h/6, and if ζ ≥ 1.7 with all the stirrup's area.
        ep0: Its distance from the centroid of the transformed section, mm.
        A0: Area of the transformed section, mm².
        Ap: Longitudinal tendons in the tension zone, mm², for the percentage of steel in shear.
        alpha2: It is taken as 1 whenever the prestress does not count.
        s_bar: The greatest distance between the centres of neighbouring longitudinal bars, round the part, mm.

    Returns:
        A calculation with the part's torque ``T`` (``gamma0`` included), ``tau``, ``beta_t``, ``Tc``, ``Ts``, ``Tu``,
        ``rho_sv``, ``rho_sv_min`` and ``Ast_min``; ``zeta`` if any steel counts; and ``Vu`` for a web in shear. Its
        ``governs`` is "both steels yield", "stirrups yield first", "bars yield first", "concrete crushes first",
        "concrete alone" or "nominal steel"; or, only when it is not ``ok``, "walls too thin", "section too small",
        "bending", "shear" or "detailing".
    """
    sizes = {"cover": cover, "stirrup": stirrup, "legs": legs, "Td": Td, "Vd": Vd, "Md": Md, "As": As}
    sizes |= {"gamma0": gamma0, "alpha1": alpha1, "alpha2": alpha2, "alpha3": alpha3}
    sizes |= {"sv": sv, "Ast": Ast, "Np0": Np0, "Ap": Ap}
    cage = Cage("Check of a {part} in {actions}", edition, shape, part, concrete, steel, a_s, sizes)
    calc = cage.calc
    require_within(max(20, stirrup), 5000, "mm", sv=sv)
    require_within(0, shape.b * shape.h / 4, "mm²", Ast=Ast, Ap=Ap)
    if cage.bent and not (As or Np0):
        raise InputError("As is missing; a shear or a moment needs the tension bars")
    allowed = cage.add_rules(stirrup_steel, near_support, d, tendons=bool(Np0))
    prestress = _add_prestress(calc, ep0, A0)
    unusable = cage.add_limits()
    bends = cage.add_bending(design=False) if cage.bent and not Np0 else True
    cage.add_shares(prestress)

    calc.step(f"rho_sv = n * Asv1 / ({cage.thickness} * sv)", "%", "Stirrup ratio")
    detailed = calc.verify("rho_sv >= rho_sv_min", "%", "Minimum stirrups", DETAILING)
    detailed &= calc.verify("Ast >= Ast_min", "mm²", "Minimum longitudinal steel", DETAILING)
    if cage.needs_pure_minima():
        detailed &= calc.verify(f"rho_sv >= {PURE_STIRRUPS}", "%", "Minimum stirrups with less shear", OWN, quiet=True)
        detailed &= calc.verify(f"Ast >= {cage.pure_bars}", "mm²", "Minimum bars with less shear", OWN, quiet=True)
    detailed &= calc.verify("sv <= s_max", "mm", "Stirrup spacing", _web.BOTH if Np0 else _web.DETAILING)
    detailed &= cage.add_stirrup_size(d, tendons=bool(Np0))
    if s_bar is not None:
        require_within(20, 100_000, "mm", s_bar=s_bar)
    calc.let(s_bar=s_bar)
    if cage.twisted:
        detailed &= calc.verify(f"s_bar <= {WIDEST_GAP}", "mm", "Spacing of the longitudinal bars", DETAILING)
    if cage.sheared and cage.needs_truss():
        note = "The bars match the stirrups with less shear"
        detailed &= calc.verify(f"{_WHOLE_ZETA} >= {LEAST_ZETA}", "", note, OWN, quiet=True)
    shears = True
    if cage.sheared:
        calc.step(f"tau_w = sqrt({_web.WEB_QUALITY} * rho_sv * fsv)", "MPa", "The root of the shear formula", COMBINED)
        calc.step(f"Vu = {WEB} * tau_w", "kN", "Resistance to shear, with every stirrup", COMBINED)
        shears = cage.nominal or calc.verify("gamma0 * Vd <= Vu", "kN", "Strength in shear", COMBINED)
    mode = _add_resistance(cage)
    if not cage.nominal:
        calc.verify("T <= Tu", "kN·m", "Strength in torsion", COMBINED if cage.sheared else PURE)
    verdicts = (("detailing", allowed), ("bending", bends), ("shear", shears), ("detailing", detailed))
    faults = (name for name, holds in verdicts if not holds)
    cage.conclude(unusable or next(faults, "nominal steel" if cage.nominal else mode))
    return calc


def _add_prestress(calc: Calculation, ep0: float | None, A0: float | None) -> bool:
    """Return whether the prestress counts, having set ``Np0`` and ``alpha2`` to suit."""
    require_choice("alpha2", calc.alpha2, (1.0, 1.25))
    if not calc.Np0:
        if calc.alpha2 != 1 or calc.Ap or ep0 is not None or A0 is not None:
            raise InputError("Np0 is missing; ep0, A0, Ap and alpha2 are for a prestressed member")
        return False
    if ep0 is None or A0 is None:
        raise InputError(f"{'ep0' if ep0 is None else 'A0'} is missing; Np0 needs it")
    if calc.Md:
        raise InputError(f"Md = {calc.Md:g} is not allowed with Np0; check a prestressed member's bending separately")
    require_within(-calc.h, calc.h, "mm", ep0=ep0)
    require_within(calc.b * calc.h / 2, 100 * calc.b * calc.h, "mm²", A0=A0)
    require_within(0.02 * A0, calc.fcu_k * A0, "N", Np0=calc.Np0)
    calc.let(A0=A0)
    calc.given("ep0", abs(ep0), "mm", "Eccentricity of the prestress")
    calc.step(f"zeta_p = {_WHOLE_ZETA}", "", "Strength ratio, without the tendons", PURE)
    if calc.ep0 > calc.h / 6 * (1 + _ROUNDING) or calc.zeta_p < MOST_ZETA * (1 - _ROUNDING):
        calc.remark("The prestress does not count: that needs ep0 ≤ h/6 and ζp ≥ 1.7.", PURE)
        calc.let(alpha2=1)
        return False
    calc.step("Np0 = min(Np0, 0.3 * fcd * A0)", "kN", "The prestress counts, since ep0 ≤ h/6 and ζp ≥ 1.7", PURE)
    return True


def _add_resistance(cage: Cage) -> str:
    calc, mode = cage.calc, "both steels yield"
    left = "max(Asv1 / sv - a_V, 0)" if cage.sheared else "Asv1 / sv"
    calc.step(f"a_T = {left}", "", "Stirrups for torsion, in mm² per mm of one leg", ADDING if cage.sheared else "")
    if calc.a_T and calc.Ast:
        calc.step("zeta = fsd * Ast / (fsv * a_T * Ucor)", "", "Strength ratio of the two steels", PURE)
        if cage.needs_truss():
            calc.verify(f"zeta >= {LEAST_ZETA}", "", "The bars match the stirrups", PURE)
        truss = f"{TRUSS} * a_T"
        if calc.zeta > MOST_ZETA:
            calc.given("zeta", MOST_ZETA, "", "The bars beyond this ratio would not yield", PURE)
            mode = "stirrups yield first"
        elif calc.zeta < LEAST_ZETA * (1 - _ROUNDING):
            calc.step(f"a_T = a_T * zeta / {LEAST_ZETA}", "", "Count only the stirrups that the bars can match", OWN)
            truss, mode = truss.replace("zeta", str(LEAST_ZETA)), "bars yield first"
        calc.step(f"Ts = {truss}", "kN·m", "The steel's share", PURE)
    else:
        calc.given("Ts", 0, "kN·m", "A truss needs both stirrups and bars")
        mode = "concrete alone"
    spare = "max(tau_max - gamma0 * Vd / (b * h0), 0)" if calc.Vd else "tau_max"
    calc.step(f"T_max = {spare} * {cage.modulus}", "kN·m", "Torque at the upper limit", LIMITS)
    calc.step("Tu = min(Tc + Ts, T_max)", "kN·m", "Resistance to torsion")
    return "concrete crushes first" if calc.Tc + calc.Ts > calc.T_max else mode
