"""Detailing of a post-tensioned girder: its ducts, their curves and its stirrups, clauses 9.1.1 and 9.4.

The rules for ducts are those of 2018. That 2004 had the same is unconfirmed.
"""

from rcbook import materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_choice, require_within
from rcbook.jtg._beam_detailing import LEAST_COVER
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.editions import rules
from rcbook.jtg.prestressed._limits import add_least_strength, bar_or_weakest, least_radius, most_used
from rcbook.jtg.shear._web import STIRRUP_CAP
from rcbook.materials import Concrete, Steel
from rcbook.materials.strength import lowest_grade_with
from rcbook.words import Words

__all__ = ["check_curve", "check_ducts", "check_web_detailing"]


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
    least = "c_min" if c_min >= LEAST_COVER else LEAST_COVER
    calc.step(f"c_req = max({least}, ds / 2)", "mm", "Cover needed", "9.1.1")
    calc.verify("c >= c_req", "mm", "Cover", "9.1.1")
    if s is not None:
        require_within(1, 5000, "mm", s=s)
        calc.step("s_req = max(40, 0.6 * ds)", "mm", "Clear gap needed", "9.4.9")
    calc.let(s=s)
    calc.verify("s >= s_req", "mm", "Clear gap", "9.4.9")
    calc.conclude(most_used(calc, A_duct="size of the duct", c="cover", s="clear gap"))
    return calc


def check_curve(
    *, P: float, r: float, ds: float, fcu: float, c_in: float, c_out: float, d: float | None = None,
    threaded: bool | None = None, Asv1: float = 0, sv: float = 0, steel: str | Steel | None = None,
    concrete: str | Concrete | None = None, edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check a curved duct's radius, and the concrete that holds it in. ``check_ducts`` applies as well.

    Args:
        P: The tendon's force at the curve, after friction and anchorage set, N. The check multiplies it by 1.2.
        r: Radius of the curve, mm.
        ds: Outer diameter of the duct.
        fcu: Cube strength at stressing, MPa.
        c_in: Clear concrete towards the curve's centre, as far as a face or the next duct.
        c_out: The same at right angles to the curve's plane.
        d: Diameter of one wire of the tendon, or of a threaded bar. Left out, it is taken to be a thick one.
        threaded: Whether the tendon is a threaded bar.
        Asv1: Area of one leg of any stirrups that tie the duct back. They then take the place of ``c_in``.
        sv: Their spacing.
        steel: Their grade; by default the weakest.
        concrete: The member's grade.
    """
    require_choice("threaded", threaded, (None, False, True))
    require_within(15_000, 3e7, "N", P=P)
    require_within(500, 1e8, "mm", r=r)
    require_within(15, 350, "mm", ds=ds)
    require_within(20, 100, "MPa", fcu=fcu)
    require_within(5, 20_000, "mm", c_in=c_in, c_out=c_out)
    if d is not None:
        require_within(*((15, 75) if threaded else (2, 9)), "mm, for a bar" if threaded else "mm, for one wire", d=d)
    tied = bool(Asv1 or sv)
    if tied:
        require_within(10, 1000, "mm²", Asv1=Asv1)
        require_within(30, 1000, "mm", sv=sv)
    calc = Calculation("A curved duct", P=P, r=r, ds=ds, fcu_prime=fcu, c_in=c_in, c_out=c_out)
    bar = bar_or_weakest(steel, edition) if tied else None
    add_material_limits(calc, edition, concrete, bar, prestressed=True)
    grade = concrete or lowest_grade_with(edition, 0, True)
    calc.let(fcu_k=materials.concrete(grade).fcuk)
    add_least_strength(calc, edition)
    _add_radius(calc, d, threaded)
    calc.step("Pd = 1.2 * P", "kN", "Design force", "9.4.8")
    needed = "max(Pd / ({} * r * sqrt(fcu_prime)) - ds / 2, 0)"
    calc.step(f"C_in = {needed.format('0.266')}", "mm", "Concrete needed in the plane", "9.4.8")
    if bar and c_in < calc.C_in:
        calc.let(Asv1=Asv1, sv=sv, fsv=min(bar.fsd, STIRRUP_CAP))
        calc.step("A_req = Pd * sv / (2 * r * fsv)", "mm²", "There is less, so two legs take the push", "9.4.8")
        calc.verify("Asv1 >= A_req", "mm²", "Ties", "9.4.8")
    else:
        calc.verify("c_in >= C_in", "mm", "Concrete in the plane", "9.4.8")
    calc.step(f"C_out = {needed.format('0.266 * pi')}", "mm", "Concrete needed out of the plane", "9.4.8")
    calc.verify("c_out >= C_out", "mm", "Concrete out of the plane", "9.4.8")
    # A gap to the next duct may be no less than a cover either.
    calc.verify(f"min(c_in, c_out) >= max({LEAST_COVER}, ds / 2)", "mm", "Least cover", "9.1.1", quiet=True)
    calc.skip("Cover for the environment, and the size and gaps of the ducts", "9.1.1, 9.4.9")
    cases = {"r": "radius", "C_in": "concrete in the plane", "Asv1": "ties", "C_out": "concrete out of the plane"}
    calc.conclude(most_used(calc, **cases))
    return calc


def _add_radius(calc: Calculation, d: float | None, threaded: bool | None) -> None:
    thin = d is not None and d <= (25 if threaded else 5)
    if threaded:
        note = "Least radius for bars up to 25 mm" if thin else "Least radius for thick bars"
    else:
        note = "Least radius for wires up to 5 mm" if thin else "Least radius for thick wires"
    calc.given("r_min", least_radius(threaded=bool(threaded), thin=thin), "m", note, "9.4.10")
    calc.verify("r >= r_min", "m", "Radius", "9.4.10")
    if threaded is None and d is None and calc.r < 15_000:
        calc.skip("The larger radius for a threaded bar", "9.4.10")


def check_web_detailing(
    *, edition: int, d: float, sv: float, near_support: bool, box: bool | None = None, d_bulb: float | None = None,
    s_bulb: float | None = None, steel: str | Steel | None = None,
) -> Calculation:  # fmt: skip
    """Check the stirrups of a prestressed web against clause 9.4.1. Shear may ask for more.

    Args:
        edition: 2004, whose values are unconfirmed, or 2018.
        d: Their diameter, mm.
        sv: Their spacing.
        near_support: Whether they are within one depth of a bearing, where they must also be closed.
        box: Whether the web is a box girder's.
        d_bulb: Diameter of the closed ties in the bottom flange, if there is one.
        s_bulb: Their spacing.
        steel: The grade of the stirrups, which must be ribbed.
    """
    code = rules(edition)
    require_choice("near_support", near_support, (False, True))
    require_choice("box", box, (None, False, True))
    if (d_bulb is None) != (s_bulb is None):
        raise InputError("d_bulb and s_bulb go together; give both or neither")
    require_within(4, 40, "mm", d=d, **({} if d_bulb is None else {"d_bulb": d_bulb}))
    require_within(30, 1000, "mm", sv=sv, **({} if s_bulb is None else {"s_bulb": s_bulb}))
    source = code.cite("9.4.1")
    title = Words("Stirrups of a prestressed girder, {code}", code=code.code)
    calc = Calculation(title, d=d, sv=sv, d_bulb=d_bulb, s_bulb=s_bulb)
    calc.verify(f"d >= {12 if box else 10}", "mm", "Stirrups: diameter", source)
    calc.verify(f"sv <= {code.prestressed_stirrup_spacing[bool(near_support)]}", "mm", "Stirrups: spacing", source)
    if not box or d_bulb is not None:
        calc.verify("d_bulb >= 8", "mm", "Ties in the bulb: diameter", source)
        calc.verify("s_bulb <= 200", "mm", "Ties in the bulb: spacing", source)
    if box is None and d < 12:
        calc.skip("Stirrups of 12 mm, if this is a box", source)
    if steel is None:
        calc.skip("Ribbed stirrups", source)
    else:
        bar = materials.steel(steel)
        add_material_limits(calc, edition, None, bar, prestressed=True)
        calc.require(bar.ribbed, "Ribbed stirrups", source)
    if near_support:
        calc.skip("Closed stirrups", source)
    bulb = {"d_bulb": "diameter of ties in the bulb", "s_bulb": "spacing of ties in the bulb"}
    calc.conclude(most_used(calc, d="diameter of stirrups", sv="spacing of stirrups", **bulb))
    return calc
