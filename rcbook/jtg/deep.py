"""Deep flexural members, l0/h up to 5, by the **building** code, GB 50010-2010, appendix G.

The bridge code has rules only for cap beams: see ``rcbook.jtg.cap_beam``. No copy of the building code was opened, so
every rule is unconfirmed, and each step says so. One lever arm agrees with an anonymous calculation sheet on the web.

A grade given by name has the bridge code's design strengths, which are a little lower than the building code's. To use
others, pass a grade object. ``l0`` is the lesser of the distance between the supports' centres and 1.15 times the clear
span. Where l0/h is at most 2 the code fixes the bars' centroid, so leave ``a_s`` out. ``support`` says that the
section is at an inner support, which is the weaker case; state False in a span. ``edition`` is the bridge code's.
"""

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_choice, require_number, require_within
from rcbook.jtg._beam_detailing import add_least_cover
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.elastic_section import require_moments
from rcbook.jtg.shear._web import require_section, require_shear, thickest_leg
from rcbook.jtg.strengths import Strengths, strengths
from rcbook.materials import Concrete, Steel

__all__ = ["check_deep_flexure", "check_deep_shear", "design_deep_flexure"]

_RECALLED = "GB 50010, unconfirmed"
_MESH_CAP = 360  # MPa


def _start(
    title: str, grades: Strengths, edition: int, sizes: dict[str, float], a_s: float | None, support: bool
) -> Calculation:
    """Guard the member's sizes, and return a calculation that has reached the effective depth."""
    require_number(**sizes)
    h, l0 = sizes["h"], sizes["l0"]
    require_section(b=sizes["b"], h=h, a_s=0.2 * h if a_s is None else a_s, gamma0=sizes["gamma0"])
    require_between(0.25 * h, 5 * h, "mm; beyond 5h it is an ordinary beam", l0=l0)
    calc = Calculation(title, **sizes, **grades.values)
    add_material_limits(calc, edition, grades.concrete, grades.steel)
    require_choice("support", support, (False, True))
    if l0 <= 2 * h:
        if a_s is not None:
            raise InputError(
                f"a_s = {a_s:g} is not allowed; the code fixes it where l0/h is at most 2, so leave it out"
            )
        note = "The bars are spread over a band, at an inner support" if support else "The bars are spread over a band"
        calc.step(f"a_s = {0.2 if support else 0.1} * h", "mm", note, _RECALLED)
    elif a_s is None:
        raise InputError(f"a_s is missing; it is needed where l0/h is above 2, and here l0/h = {l0 / h:.3g}")
    else:
        calc.let(a_s=a_s)
        add_least_cover(calc)
    calc.step("h0 = h - a_s", "mm", "Effective depth")
    return calc


def _add_thickness(calc: Calculation, support: bool, quiet: bool = True) -> bool:
    """Verify the thickness if the member is a deep beam, and not merely a short one."""
    if calc.l0 > (2.5 if support else 2) * calc.h:
        return True
    return calc.verify("b >= max(140, min(h, l0) / 25)", "mm", "Least thickness", _RECALLED, quiet=quiet)


def _least_ratios(steel: Steel) -> tuple[float, float]:
    """Return the least ratio of the main and the horizontal bars, and that of the vertical ones."""
    return (0.0025, 0.002) if not steel.ribbed else (0.002, 0.0015) if steel.fsk < 500 else (0.0015, 0.001)


def _start_flexure(
    title: str, concrete: str | Concrete, steel: str | Steel, edition: int, sizes: dict[str, float], Md: float | None,
    a_s: float | None, support: bool,
) -> Calculation:  # fmt: skip
    grades = strengths(concrete=concrete, steel=steel)
    calc = _start(title, grades, edition, sizes, a_s, support)
    if Md is not None:
        require_moments(calc, Md=Md)
    calc.let(Md=Md)
    _add_thickness(calc, support)
    calc.skip("Placing and anchorage of the main bars", _RECALLED)
    calc.step("xb = xi_b * h0", "mm", "Deepest block at which the bars still yield", "table 5.2.1 of the bridge code")
    calc.step(f"As_min = {_least_ratios(grades.steel)[0]} * b * h", "mm²", "Least area allowed", _RECALLED)
    if calc.l0 >= calc.h:
        calc.step("alpha_d = 0.8 + 0.04 * (l0 / h)", "", "Reduction of the lever arm", _RECALLED)
    return calc


def _add_lever_arm(calc: Calculation) -> str:
    if calc.l0 < calc.h:
        calc.step("z = 0.6 * l0", "mm", "The wall is deeper than its span, so its top is idle", _RECALLED)
        return "span sets the lever arm"
    calc.step("z = alpha_d * (h0 - 0.5 * max(x, 0.2 * h0))", "mm", "Lever arm, with x at least 0.2h0", _RECALLED)
    return "least block" if calc.x < 0.2 * calc.h0 else "computed block"


def check_deep_flexure(
    *, b: float, h: float, l0: float, As: float, concrete: str | Concrete, steel: str | Steel,
    Md: float | None = None, gamma0: float = GAMMA0, a_s: float | None = None, support: bool = True,
    edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check a rectangular deep member in bending. Its mesh and any compression bars are not counted.

    Returns:
        A calculation with ``h0``, ``x``, ``z`` and ``Mu``. Its ``governs`` is "least block", "computed block", "span
        sets the lever arm", "over-reinforced" or "minimum steel".
    """
    sizes = {"b": b, "h": h, "l0": l0, "As": As, "gamma0": gamma0}
    calc = _start_flexure("Deep member in bending", concrete, steel, edition, sizes, Md, a_s, support)
    require_between(1, b * h / 4, "mm²", As=As)
    calc.step("x = fsd * As / (fcd * b)", "mm", "Depth of the block, from the forces")
    yields = calc.verify("x <= xb", "mm", "The tension bars yield", _RECALLED)
    if not yields:
        calc.step("x = xb", "mm", "Count no more than the balanced block")
    governs = _add_lever_arm(calc)
    calc.step(f"Mu = {'fsd * As' if yields else 'fcd * b * x'} * z", "kN·m", "Resistance", _RECALLED)
    enough = calc.verify("As >= As_min", "mm²", "Minimum steel", _RECALLED)
    calc.verify("gamma0 * Md <= Mu", "kN·m", "Strength", _RECALLED)
    calc.conclude("over-reinforced" if not yields else governs if enough else "minimum steel")
    return calc


def design_deep_flexure(
    *, b: float, h: float, l0: float, concrete: str | Concrete, steel: str | Steel, Md: float, gamma0: float = GAMMA0,
    a_s: float | None = None, support: bool = True, edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Find the main bars, ``As``, of a deep member. See :func:`check_deep_flexure`.

    A ``governs`` of "section too small" is not ``ok``, and has no ``As``.
    """
    sizes = {"b": b, "h": h, "l0": l0, "gamma0": gamma0}
    require_number(Md=Md)
    calc = _start_flexure("Main bars of a deep member", concrete, steel, edition, sizes, Md, a_s, support)
    arm = "0.6 * l0" if l0 < h else "alpha_d * (h0 - 0.5 * xb)"
    calc.step(f"Mb = fcd * b * xb * {arm}", "kN·m", "The most that the concrete can give")
    if not calc.verify("gamma0 * Md <= Mb", "kN·m", "The section is large enough", _RECALLED):
        calc.conclude("section too small")
        return calc
    if l0 >= h:
        calc.step("x = h0 - sqrt(h0**2 - 2 * gamma0 * Md / (alpha_d * fcd * b))", "mm", "Block, from the moments")
    governs = _add_lever_arm(calc)
    calc.step("As = gamma0 * Md / (fsd * z)", "mm²", "Area of the main bars", _RECALLED)
    if calc.As < calc.As_min:
        calc.step("As = As_min", "mm²", "The minimum is more than strength needs")
        governs = "minimum steel"
    calc.conclude(governs)
    return calc


def check_deep_shear(
    *, b: float, h: float, l0: float, concrete: str | Concrete, steel: str | Steel, Asv: float, sv: float, Ash: float,
    sh: float, Vd: float | None = None, gamma0: float = GAMMA0, a_s: float | None = None, support: bool = True,
    a: float | None = None, spread: bool = False, edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check a rectangular deep member in shear, with its mesh and a deep beam's thickness. All of it is unconfirmed.

    As in the bridge code, ``sv`` is the spacing of the vertical bars; the building code names the spacings the other
    way round. The least ratios and the widest spacing are those of a deep beam, and are asked of a short beam too.

    Args:
        steel: The grade of the mesh. It counts for 360 MPa at most.
        Asv: Vertical bars in one cross-section, both faces together, mm².
        sv: Their spacing, mm.
        Ash: Horizontal bars at one level, both faces together, mm².
        sh: Their spacing, mm.
        Vd: Design shear, N. Its sign is ignored.
        a: From the support to a point load that causes most of the shear, mm. Left out, it is at its worst.
        spread: The load is spread, so that there is no ``a``.

    Returns:
        A calculation with ``V_max``, the three shares ``Vc``, ``Vsv`` and ``Vsh``, and ``Vu``. Its ``governs`` is
        "web too thin", "web crushing", "detailing of the mesh" or "concrete and mesh".
    """
    grades = strengths(concrete=concrete, steel=steel)
    sizes = {"b": b, "h": h, "l0": l0, "Asv": Asv, "sv": sv, "Ash": Ash, "sh": sh, "gamma0": gamma0}
    calc = _start("Deep member in shear", grades, edition, sizes, a_s, support)
    require_shear(b * h, Vd=0 if Vd is None else Vd)
    if require_choice("spread", spread, (False, True)) and a is not None:
        raise InputError(f"a = {a!r} places a point load, but spread = True")
    require_between(20, 5000, "mm", sv=sv, sh=sh)
    require_between(0, b * min(sv, sh) / 4, "mm²", Asv=Asv, Ash=Ash)
    calc.let(Vd=Vd and abs(Vd), fcu_k=grades.concrete.fcuk, d_max=thickest_leg(min(Asv, Ash)))
    thick = _add_thickness(calc, support, quiet=False)
    if calc.fsd > _MESH_CAP:
        calc.given("fsd", _MESH_CAP, "MPa", "Bars in shear count for no more", _RECALLED)
    calc.step("r = max(l0 / h, 2)", "", "Span over depth, taken as at least 2", _RECALLED)
    calc.step("k = min(max(16 - 1.5 * (h0 / b), 7), 10)", "", "From 10 for a thick web to 7 for a thin one", _RECALLED)
    calc.step("beta_c = min(1 - (fcu_k - 50) / 150, 1)", "", "Less above C50", _RECALLED)
    calc.step("V_max = (k + r) / 60 * beta_c * fcd * b * h0", "kN", "Upper limit", _RECALLED)
    calc.verify("gamma0 * Vd <= V_max", "kN", "The web does not crush", _RECALLED)

    calc.step("rho_sv = Asv / (b * sv)", "%", "Ratio of the vertical bars")
    calc.step("rho_sh = Ash / (b * sh)", "%", "Ratio of the horizontal bars")
    horizontal, vertical = _least_ratios(grades.steel)
    detailed = [
        calc.verify(f"rho_sv >= {vertical}", "%", "Minimum vertical bars", _RECALLED),
        calc.verify(f"rho_sh >= {horizontal}", "%", "Minimum horizontal bars", _RECALLED),
        calc.verify("max(sv, sh) <= 200", "mm", "Spacing of the mesh", _RECALLED),
        calc.verify("d_max >= 8", "mm", "Diameter of the mesh, if it has two layers", _RECALLED, quiet=True),
    ]
    if spread:
        calc.step("Vc = 0.7 * ((8 - r) / 3) * ftd * b * h0", "kN", "Concrete, under a spread load", _RECALLED)
    else:
        ratio, note = "0.92 * r - 1.58", "Shear span ratio at its worst, unless you state a, or spread=True"
        if a is not None:
            require_within(10, l0, "mm", a=a)
            calc.let(a=a)
            ratio, note = f"min(max(a / h0, 0.42 * r - 0.58), {ratio})", "Shear span ratio, within its limits"
        if l0 <= 2 * h:
            ratio, note = "0.25", "Shear span ratio of a deep beam"
        calc.step(f"lam = {ratio}", "", note, _RECALLED)
        calc.step("Vc = 1.75 / (lam + 1) * ftd * b * h0", "kN", "Concrete, under a point load", _RECALLED)
    calc.step("Vsv = (r - 2) / 3 * rho_sv * fsd * b * h0", "kN", "Vertical bars", _RECALLED)
    calc.step("Vsh = (5 - r) / 6 * rho_sh * fsd * b * h0", "kN", "Horizontal bars", _RECALLED)
    calc.step("Vu = min(Vc + Vsv + Vsh, V_max)", "kN", "Resistance, never above the upper limit")
    calc.verify("gamma0 * Vd <= Vu", "kN", "Strength", _RECALLED)
    crushes = calc.V_max <= max(calc.Vu, gamma0 * abs(Vd or 0))
    governs = "web crushing" if crushes else "concrete and mesh" if all(detailed) else "detailing of the mesh"
    calc.conclude(governs if thick else "web too thin")
    return calc
