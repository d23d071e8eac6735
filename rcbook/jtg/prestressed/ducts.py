"""Detailing of a post-tensioned girder: its ducts, their curves and its stirrups, clauses 9.1.1 and 9.4.

The rules for ducts are those of 2018. That 2004 had the same is unconfirmed.
"""

from rcbook import materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_choice, require_within
from rcbook.jtg.editions import rules
from rcbook.jtg.shear._web import STIRRUP_CAP
from rcbook.materials import Steel

__all__ = ["check_curve", "check_ducts", "check_web_detailing"]


def _conclude(calc: Calculation, shares: dict[str, float]) -> Calculation:
    """Keep the greatest ratio of what is needed to what is given as ``utilisation``, and name it."""
    governs = max(shares, key=shares.__getitem__)
    calc.values["utilisation"] = shares[governs]
    calc.conclude(governs)
    return calc


def check_ducts(*, Ap: float, di: float, ds: float, c: float, c_min: float, s: float | None = None) -> Calculation:
    """Check the size, cover and spacing of straight ducts.

    Args:
        Ap: Area of the steel in one duct, mm².
        di: Inner diameter of a duct, mm.
        ds: Its outer diameter.
        c: The least concrete cover to a duct.
        c_min: The cover that the environment asks for, as from ``rcbook.jtg.durability.minimum_cover``.
        s: The least clear gap between ducts, or None for a single duct. Two corrugated or sheet-metal ducts may be
            stacked in contact where they are straight: leave that gap out.
    """
    require_within(10, 20_000, "mm²", Ap=Ap)
    require_within(15, 300, "mm", di=di)
    require_within(di, di + 50, "mm, as it is the outer diameter", ds=ds)
    require_within(5, 2000, "mm", c=c, c_min=c_min)
    calc = Calculation("Straight ducts", Ap=Ap, di=di, ds=ds, c=c, c_min=c_min)
    calc.step("A_duct = pi * di**2 / 4", "mm²", "Area inside a duct")
    calc.verify("A_duct >= 2 * Ap", "mm²", "Room to thread and grout", "9.4.9")
    calc.step("c_req = max(c_min, ds / 2)", "mm", "Cover needed", "9.1.1")
    calc.verify("c >= c_req", "mm", "Cover")
    shares = {"size of the duct": 2 * Ap / calc.A_duct, "cover": calc.c_req / c}
    if s is not None:
        require_within(1, 5000, "mm", s=s)
        calc.values["s"] = s
        calc.step("s_req = max(40, 0.6 * ds)", "mm", "Clear gap needed", "9.4.9")
        calc.verify("s >= s_req", "mm", "Clear gap")
        shares["clear gap"] = calc.s_req / s
    return _conclude(calc, shares)


def check_curve(
    *, P: float, r: float, ds: float, fcu: float, c_in: float, c_out: float, d: float = 5, threaded: bool = False,
    Asv1: float = 0, sv: float = 0, steel: str | Steel = "HRB400",
) -> Calculation:  # fmt: skip
    """Check a curved duct's radius, and the concrete that holds it in. ``check_ducts`` applies as well.

    Args:
        P: The tendon's force at the curve, after friction and anchorage set, N. The check multiplies it by 1.2.
        r: Radius of the curve, mm.
        ds: Outer diameter of the duct.
        fcu: Cube strength at stressing, MPa.
        c_in: Clear concrete towards the curve's centre, as far as a face or the next duct.
        c_out: The same at right angles to the curve's plane.
        d: Diameter of one wire of the tendon, or of a threaded bar.
        threaded: Whether the tendon is a threaded bar.
        Asv1: Area of one leg of any stirrups that tie the duct back. They then take the place of ``c_in``.
        sv: Their spacing.
        steel: Their grade.
    """
    require_choice("threaded", threaded, (False, True))
    require_within(15_000, 3e7, "N", P=P)
    require_within(500, 1e8, "mm", r=r)
    require_within(15, 350, "mm", ds=ds)
    require_within(20, 100, "MPa", fcu=fcu)
    require_within(5, 20_000, "mm", c_in=c_in, c_out=c_out)
    require_within(*((15, 75) if threaded else (2, 9)), "mm, for a bar" if threaded else "mm, for one wire", d=d)
    tied = bool(Asv1 or sv)
    if tied:
        require_within(10, 1000, "mm²", Asv1=Asv1)
        require_within(30, 1000, "mm", sv=sv)
    calc = Calculation("A curved duct", P=P, r=r, ds=ds, fcu_prime=fcu, c_in=c_in, c_out=c_out)
    least = (12_000 if d <= 25 else 15_000) if threaded else (4000 if d <= 5 else 6000)
    calc.given("r_min", least, "m", f"Least radius for {'bars' if threaded else 'wires'} of {d:g} mm", "9.4.10")
    calc.verify("r >= r_min", "m", "Radius")
    calc.step("Pd = 1.2 * P", "kN", "Design force", "9.4.8")
    shares = {"radius": least / r}
    for side, divisor, where in (("in", "0.266", "in the plane"), ("out", "0.266 * pi", "out of the plane")):
        formula = f"max(Pd / ({divisor} * r * sqrt(fcu_prime)) - ds / 2, 0)"
        calc.step(f"C_{side} = {formula}", "mm", f"Concrete needed {where}", "9.4.8")
        if side == "in" and tied and c_in < calc.C_in:
            shares["ties"] = _add_ties(calc, Asv1, sv, steel)
        else:
            calc.verify(f"c_{side} >= C_{side}", "mm", f"Concrete {where}")
            shares[f"concrete {where}"] = calc.values[f"C_{side}"] / calc.values[f"c_{side}"]
    return _conclude(calc, shares)


def _add_ties(calc: Calculation, Asv1: float, sv: float, steel: str | Steel) -> float:
    bar = steel if isinstance(steel, Steel) else materials.steel(steel)
    calc.values |= {"Asv1": Asv1, "sv": sv, "fsv": min(bar.fsd, STIRRUP_CAP)}
    calc.step("A_req = Pd * sv / (2 * r * fsv)", "mm²", "There is less, so two legs take the push", "9.4.8")
    calc.verify("Asv1 >= A_req", "mm²", "Ties")
    return calc.A_req / Asv1


def check_web_detailing(
    *, edition: int, d: float, sv: float, near_support: bool, box: bool = False, d_bulb: float | None = None,
    s_bulb: float | None = None,
) -> Calculation:  # fmt: skip
    """Check the ribbed stirrups of a prestressed web against clause 9.4.1. Shear may ask for more.

    Args:
        edition: 2004, whose values are unconfirmed, or 2018.
        d: Their diameter, mm.
        sv: Their spacing.
        near_support: Whether they are within one depth of a bearing, where they must also be closed.
        box: Whether the web is a box girder's.
        d_bulb: Diameter of the closed ties in the bottom flange, if there is one.
        s_bulb: Their spacing.
    """
    code = rules(edition)
    require_choice("near_support", near_support, (False, True))
    require_choice("box", box, (False, True))
    if (d_bulb is None) != (s_bulb is None):
        raise InputError("d_bulb and s_bulb go together; give both or neither")
    sets = [("Stirrups", "d", d, 12 if box else 10, "sv", sv, code.prestressed_stirrup_spacing[bool(near_support)])]
    if d_bulb is not None and s_bulb is not None:
        sets.append(("Ties in the bulb", "d_bulb", d_bulb, 8, "s_bulb", s_bulb, 200))
    source = "9.4.1" if edition == 2018 else f"{code.code}, unconfirmed"
    calc = Calculation(f"Stirrups of a prestressed girder, {code.code}")
    shares: dict[str, float] = {}
    for what, d_name, diameter, thinnest, s_name, spacing, widest in sets:
        require_within(4, 40, "mm", **{d_name: diameter})
        require_within(30, 1000, "mm", **{s_name: spacing})
        calc.values |= {d_name: diameter, s_name: spacing}
        calc.verify(f"{d_name} >= {thinnest}", "mm", f"{what}: diameter", source)
        calc.verify(f"{s_name} <= {widest}", "mm", f"{what}: spacing", source)
        shares |= {f"diameter of {what.lower()}": thinnest / diameter, f"spacing of {what.lower()}": spacing / widest}
    return _conclude(calc, shares)
