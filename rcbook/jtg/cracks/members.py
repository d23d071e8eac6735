"""The steel stress at a crack, clause 6.4.4, and so the check, for each kind of member."""

from rcbook.calculation import OWN, Calculation
from rcbook.guards import require_between, require_choice, require_number, require_within
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.cracks.width import Cracking
from rcbook.jtg.durability import minimum_cover
from rcbook.jtg.editions import rules
from rcbook.jtg.elastic_section import checked_sizes, concrete_parts, require_actions, require_moments
from rcbook.jtg.strengths import strengths
from rcbook.materials import Concrete, Steel
from rcbook.words import Words

_SMALL_ECCENTRICITY = 0.55
_STOCKY = 14
_SLAB_FACTOR = 1.15
_ONE_LAYER = 0.6  # of d, from the cover to the bars' centroid: half a bar, and its ribs
_SIX_LAYERS = 3.49  # likewise, for a stack of six ribbed bars; seven plain ones reach 3.5
_LEAST_STIRRUP = 8
_SPREAD = "pi * d**2 / (4 * As)"  # one bar's share of the face


def _start(
    member: str, edition: int, environment: str, steel: str | Steel, sizes: dict[str, float], d: float, c: float,
    epoxy: bool | None, *, welded: bool = False, stirrups: bool = True, concrete: str | Concrete | None = None,
) -> Cracking:  # fmt: skip
    """Begin with the limits on the materials and the cover."""
    require_within(5, sizes["a_s"] - 2, "mm, as the cover ends at the bars and a_s at their centroid", c=c)
    calc = Calculation(Words("Crack width in {member}, {code}", member=member, code=rules(edition).code), **sizes)
    check = Cracking(calc, edition, environment, steel, d, c, welded=welded, epoxy=epoxy)
    add_material_limits(calc, edition, concrete, steel)
    # No member, whatever its life and wherever it is cast, may have less.
    least = minimum_cover(edition=edition, environment=environment, member="beam", life=50, precast=True)
    least += _LEAST_STIRRUP * (stirrups and edition == 2018)
    calc.let(c_min=least)
    calc.verify("c >= c_min", "mm", "Least cover in this environment", check.source("9.1.1"), quiet=True)
    calc.skip("Cover and grade of concrete for the working life", "4.5.3, 9.1.1")
    return check


def _add_bar_rules(check: Cracking, ratio: str, least: float = 0.002) -> None:
    check.calc.verify("c >= d", "mm", "Cover of at least one bar's diameter", check.source("9.1.1"), quiet=True)
    check.calc.verify(f"{ratio} >= {least}", "%", "Minimum steel", check.source("9.1.12"), quiet=True)


def _face(calc: Calculation) -> str:
    return "bf" if "bf" in calc.values else "b"


def _add_least_gap(check: Cracking, least: str, clause: str, *, strip: bool = False) -> None:
    """Verify that bars in one layer fit between the least side covers. A ``strip`` of a slab has no sides."""
    calc, source = check.calc, check.source(clause)
    if calc.a_s - calc.c > _ONE_LAYER * calc.d:
        calc.skip("Gaps between the bars", source)
        return
    sides = "" if strip else f" + 2 * max(c_min, d) - {least}"
    needed = f"4 * As / (pi * d**2) * (d + {least}){sides}"
    calc.verify(f"{needed} <= {_face(calc)}", "mm", "Room for the bars and their gaps", source, quiet=True)


def _add_column_rules(check: Cracking, ratio: str, least: float, length: str) -> None:
    """Verify the bars that lie along a face, or round a ring, of this length."""
    calc, source = check.calc, check.source("9.6.1")
    _add_bar_rules(check, ratio, least)
    calc.verify(f"{ratio} <= 0.05", "%", "Maximum steel", source, quiet=True)
    calc.verify("d >= 12", "mm", "Smallest bar in a column", source, quiet=True)
    calc.verify(f"{length} * {_SPREAD} - d <= 350", "mm", "Widest gap between the bars", source, quiet=True)


def _add_slab_rules(check: Cracking) -> None:
    calc, source = check.calc, check.source("9.2.2")
    calc.verify(f"{_face(calc)} * {_SPREAD} <= 200", "mm", "Widest spacing of a slab's bars", source, quiet=True)
    calc.verify("d >= 8", "mm", "Smallest bar in a slab", source, quiet=True)
    if 8 <= calc.d < 10:
        calc.skip("Bars of 10 mm under a carriageway", source)


def _area(calc: Calculation) -> str:
    return " + ".join(area for area, _, _ in concrete_parts(calc))


def _is_exempt(check: Cracking, size: float) -> bool:
    """Return whether no width need be found. The code's exemption ignores sway, and the book's does not."""
    calc = check.calc
    if calc.e0 <= _SMALL_ECCENTRICITY * size < calc.eta_s * calc.e0:
        calc.remark("The code asks for no check at this eccentricity, but sway takes it past the bound.", OWN)
        check.width_clause = OWN
    return calc.eta_s * calc.e0 <= _SMALL_ECCENTRICITY * size


def _add_moments(calc: Calculation, Ms: float, Ml: float) -> None:
    require_moments(calc, Ms=Ms, Ml=Ml)
    require_between(0, Ms * (1 + 1e-9), "N·mm, as it cannot exceed Ms", Ml=Ml)
    calc.let(Ms=Ms, Ml=Ml)


def _add_forces(calc: Calculation, Ns: float, Nl: float) -> None:
    require_actions(5e-3 * calc.b * calc.h, "N", Ns=Ns, Nl=Nl)
    require_between(1, 1e12, "N", Ns=Ns)
    # Traffic can lighten a column, so its Nl may exceed its Ns.
    require_between(0, 2 * Ns, "N", Nl=Nl)
    calc.let(Ns=Ns, Nl=Nl)


def _add_depth(calc: Calculation) -> None:
    calc.step("h0 = h - a_s", "mm", "Effective depth")


def _add_eccentricity(check: Cracking, Ns: float, Nl: float, Ms: float, Ml: float, l0: float) -> None:
    calc = check.calc
    _add_forces(calc, Ns, Nl)
    _add_moments(calc, Ms, Ml)
    require_within(calc.h / 2, 100 * calc.h, "mm", l0=l0)
    calc.let(l0=l0)
    _add_depth(calc)
    calc.step("e0 = Ms / Ns", "mm", "Eccentricity")
    if l0 > _STOCKY * calc.h and calc.e0:
        calc.step("eta_s = 1 + (l0 / h)**2 / (4000 * e0 / h0)", "", "Magnifier in service", check.source("6.4.4"))
    else:
        calc.given("eta_s", 1, "", "There is no sway to allow for", check.source("6.4.4"))


def start_beam(
    member: str, edition: int, environment: str, steel: str | Steel, sizes: dict[str, float], d: float, c: float,
    Ms: float, Ml: float, welded: bool | None, epoxy: bool | None, *, stirrups: bool = True,
) -> Cracking:  # fmt: skip
    """Begin the check of a member in bending, as far as its steel stress."""
    require_number(d=d, c=c)
    stacked = sizes["a_s"] - c > _ONE_LAYER * d if welded is None else welded
    check = _start(member, edition, environment, steel, sizes, d, c, epoxy, welded=stacked, stirrups=stirrups)
    calc = check.calc
    _add_moments(calc, Ms, Ml)
    _add_depth(calc)
    if welded:
        calc.verify("d <= 32", "mm", "Largest bar in a welded cage", check.source("9.3.11"), quiet=True)
        calc.verify(f"a_s - c <= {_SIX_LAYERS} * d", "mm", "A welded cage has six layers at most",
                    check.source("9.3.11"), quiet=True)  # fmt: skip
    elif stacked:
        calc.remark("The bars lie in several layers, and are taken as welded unless you state welded=False.")
    calc.step("sigma_ss = Ms / (0.87 * As * h0)", "MPa", "Steel stress at a crack", check.source("6.4.4"))
    _add_bar_rules(check, "As / (b * h0)")
    _add_least_gap(check, "max(30, d)", "9.3.3", strip=not stirrups)
    return check


def check_beam_cracks(
    *, edition: int, environment: str, steel: str | Steel, b: float, h: float, As: float, a_s: float, d: float,
    c: float, Ms: float, Ml: float, bf: float | None = None, hf: float | None = None, slab: bool | None = None,
    welded: bool | None = None, epoxy: bool | None = None,
) -> Calculation:  # fmt: skip
    """Check the crack width of a beam, or with ``slab=True`` of a slab. A compression flange plays no part.

    With ``slab`` left out, a section wider than it is deep is a slab, and one more than twice as deep as it is wide
    is a beam. Any other must pass as both.
    """
    require_choice("slab", slab, (False, True, None))
    sizes = checked_sizes(b=b, h=h, As=As, a_s=a_s, bf=bf, hf=hf)
    wide = (bf or b) > h if slab is None else slab
    check = start_beam("a slab" if wide else "a beam", edition, environment, steel, sizes, d, c, Ms, Ml, welded, epoxy,
                       stirrups=not wide)  # fmt: skip
    if slab:
        _add_slab_rules(check)
    elif wide:
        check.calc.skip("Size and spacing of a slab's bars", check.source("9.2.2"))
    if wide:
        return check.finish(check.flanged_ratio(), _SLAB_FACTOR, "Factor for a slab")
    if slab is None and h <= 2 * (bf or b):
        check.doubt["slab"] = _SLAB_FACTOR
    return check.finish(check.flanged_ratio())


def check_tie_cracks(
    *, edition: int, environment: str, steel: str | Steel, b: float, h: float, As: float, a_s: float, d: float,
    c: float, Ns: float, Nl: float, epoxy: bool | None = None,
) -> Calculation:  # fmt: skip
    """Check the crack width of a rectangle in axial tension. Here ``As`` is the area of **all** its bars."""
    sizes = checked_sizes(b=b, h=h, As=As, a_s=a_s)
    check = _start("axial tension", edition, environment, steel, sizes, d, c, epoxy)
    _add_forces(check.calc, Ns, Nl)
    _add_depth(check.calc)
    check.calc.step("sigma_ss = Ns / As", "MPa", "Steel stress at a crack", check.source("6.4.4"))
    _add_bar_rules(check, "As / (2 * b * h)")
    return check.finish("As / (2 * b * h0)" if edition == 2004 else "As / (b * h)", 1.2, "Factor for axial tension")


def _add_centroid(calc: Calculation) -> None:
    parts = concrete_parts(calc)
    moment = " + ".join(f"{a} * ({depth})" for a, depth, _ in parts)
    depth = "h / 2" if len(parts) == 1 else f"({moment}) / ({_area(calc)})"
    calc.step(f"ys = h0 - {depth}", "mm", "From the centroid to the tension bars")


def check_eccentric_tie_cracks(
    *, edition: int, environment: str, steel: str | Steel, b: float, h: float, As: float, a_s: float,
    a_s_prime: float, d: float, c: float, Ns: float, Nl: float, Ms: float, Ml: float, bf: float | None = None,
    hf: float | None = None, bf_prime: float | None = None, hf_prime: float | None = None, epoxy: bool | None = None,
) -> Calculation:  # fmt: skip
    """Check the crack width beside the bars ``As`` in eccentric tension. The other bars are at depth ``a_s_prime``."""
    sizes = checked_sizes(b=b, h=h, As=As, a_s=a_s, bf=bf, hf=hf, bf_prime=bf_prime, hf_prime=hf_prime)
    require_number(a_s_prime=a_s_prime)
    check = _start("eccentric tension", edition, environment, steel, sizes, d, c, epoxy)
    calc = check.calc
    _add_forces(calc, Ns, Nl)
    _add_moments(calc, Ms, Ml)
    _add_depth(calc)
    _add_centroid(calc)
    require_between(0, h - a_s, "mm, as a_s must leave the bars below the centroid", ys=calc.ys)
    require_between(5, calc.h0 - calc.ys - 1, "mm", a_s_prime=a_s_prime)
    calc.let(a_s_prime=a_s_prime)
    calc.step("es_prime = Ms / Ns + h0 - ys - a_s_prime", "mm", "From the force to the other bars")
    calc.step("sigma_ss = Ns * es_prime / (As * (h0 - a_s_prime))", "MPa", "Steel stress, from moments about them",
              check.source("6.4.4"))  # fmt: skip
    between = Ms < Ns * calc.ys
    _add_bar_rules(check, f"As / ({_area(calc) if between else 'b * h0'})")
    if between:
        calc.skip("Crack width at the other face, which is in tension too", check.source("6.4.3"))
    return check.finish(check.flanged_ratio(), 1.1, "Factor for eccentric tension")


def check_column_cracks(
    *, edition: int, environment: str, steel: str | Steel, b: float, h: float, As: float, a_s: float, d: float,
    c: float, Ns: float, Nl: float, Ms: float, Ml: float, l0: float, bf: float | None = None, hf: float | None = None,
    bf_prime: float | None = None, hf_prime: float | None = None, epoxy: bool | None = None,
) -> Calculation:  # fmt: skip
    """Check the crack width of a rectangle, T or I in eccentric compression, of effective length ``l0`` mm.

    Up to e0 = 0.55 h no check is needed, and ``Wcr`` is 0. For 2004 that rule is unconfirmed. If sway takes the
    eccentricity past that bound the width is checked all the same, by the book's own rule.
    """
    sizes = checked_sizes(b=b, h=h, As=As, a_s=a_s, bf=bf, hf=hf, bf_prime=bf_prime, hf_prime=hf_prime)
    require_between(5, h / 2, "mm", a_s=a_s)
    check = _start("eccentric compression", edition, environment, steel, sizes, d, c, epoxy)
    _add_column_rules(check, f"As / ({_area(check.calc)})", 0.002, _face(check.calc))
    _add_least_gap(check, "50", "9.6.1")
    calc, source = check.calc, check.source("6.4.4")
    _add_eccentricity(check, Ns, Nl, Ms, Ml, l0)
    if _is_exempt(check, h):
        return check.exempt("The eccentricity is at most 0.55h, so any cracks are fine.")
    _add_centroid(calc)
    calc.step("es = eta_s * e0 + ys", "mm", "From the force to the tension bars", source)
    flange = ""
    if bf_prime is not None:
        calc.step("gamma_f_prime = (bf_prime - b) * min(hf_prime, 0.2 * h0) / (b * h0)", "", "Flange over web", source)
        flange = " * (1 - gamma_f_prime)"
    calc.step(f"z = min(0.87 - 0.12{flange} * (h0 / es)**2, 0.87) * h0", "mm", "Lever arm", source)
    require_between(1, calc.h0, "mm; the lever arm's fit does not cover this section", z=calc.z)
    stress = "Ns * (es - z) / (As * z)" if calc.es > calc.z else "0"
    calc.step(f"sigma_ss = {stress}", "MPa", "Steel stress, from moments about the compression", source)
    return check.finish(check.flanged_ratio(), 0.9, "Factor for eccentric compression")


def check_circle_cracks(
    *, edition: int, environment: str, concrete: str | Concrete, steel: str | Steel, r: float, As: float, a_s: float,
    d: float, c: float, Ns: float, Nl: float, Ms: float, Ml: float, l0: float, epoxy: bool | None = None,
) -> Calculation:  # fmt: skip
    """Check the crack width of a round column of radius ``r`` and effective length ``l0``, in mm.

    ``As`` is the area of **all** the bars, whose centres lie ``a_s`` from the surface. The ``concrete`` matters only
    in 2004. Where no check is needed, ``Wcr`` is 0.
    """
    require_number(r=r, As=As, a_s=a_s)
    require_between(100, 10_000, "mm", r=r)
    require_between(5, r / 2, "mm", a_s=a_s)
    require_between(1, 0.75 * r**2, "mm²", As=As)
    fcuk = strengths(concrete=concrete, steel=steel).concrete.fcuk
    sizes = {"r": r, "b": 2 * r, "h": 2 * r, "As": As, "a_s": a_s, "rs": r - a_s, "fcu_k": fcuk}
    check = _start("a round column", edition, environment, steel, sizes, d, c, epoxy, concrete=concrete)
    _add_column_rules(check, "As / (pi * r**2)", 0.006 if fcuk >= 50 else 0.005, "2 * pi * rs")
    calc, source = check.calc, check.source("6.4.4")
    calc.verify(f"2 * pi * rs * {_SPREAD} - d >= 50", "mm", "Least gap between the bars", check.source("9.6.1"),
                quiet=True)  # fmt: skip
    _add_eccentricity(check, Ns, Nl, Ms, Ml, l0)
    calc.step("t = eta_s * e0 / r", "", "Relative eccentricity")
    calc.step("rho = As / (pi * r**2)", "", "Steel ratio")
    if edition == 2004:
        calc.step("sigma_ss = max(59.42 * Ns / (pi * r**2 * fcu_k) * (2.8 * t - 1) - 1.65, 0) / rho**(2 / 3)", "MPa",
                  "Steel stress, fitted to tests", source)  # fmt: skip
        if calc.sigma_ss <= 24:
            return check.exempt("The steel stress is at most 24 MPa, so any cracks are fine.")
        check.add_factors()
        calc.step("Wcr = C1 * C2 * (0.03 + sigma_ss / Es * (0.004 * d / rho + 1.52 * c))", "mm",
                  "Greatest crack width", source)  # fmt: skip
        check.verify_width()
        return check.conclude()
    if _is_exempt(check, r):
        return check.exempt("The eccentricity is at most 0.55r, so any cracks are fine.")
    calc.step("sigma_ss = 0.6 * (t - 0.1)**3 / ((0.45 + 0.26 * rs / r) * (t + 0.2)**2) * (Ns / As)", "MPa",
              "Stress in the furthest bar", source)  # fmt: skip
    calc.step("beta = (0.4 + 2.5 * rho) * (1 + 0.353 / t**2)", "", "Share of the bars that holds the crack",
              check.source("6.4.5"))  # fmt: skip
    return check.finish("beta * As / (pi * (r**2 - (r - 2 * a_s)**2))", 0.75, "Factor for a round column")
