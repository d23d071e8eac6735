"""The least cover and the lowest grade of concrete that an environment allows. The rules of 2004 are unconfirmed.

``environment``
    "I" to "VII" in 2018, and "I" to "IV" in 2004. The same numeral need not mean the same thing in both.
``member``
    "beam" (also slabs, towers and arches), "pier" (also abutments) or "footing" (also pile caps). A check or a
    design that is not told lists the greater cover of the other two in ``not_checked``.
``life``
    The design working life: 100, 50 or 30 years. It changes nothing in 2004.
``precast``
    Made in a factory, which saves 5 mm in 2018.
``blinded``
    A footing cast on blinding or in forms, and not against the ground. ``precast`` then saves nothing more.
``d``, ``stirrup``
    Diameters of the main bar (of a bundle, the equivalent one) and of any steel outside it, mm. With ``duct=True``,
    ``d`` is the outer diameter of a straight post-tensioning duct. Give ``stirrup=0`` where there is none; left out,
    its cover is listed in ``not_checked``.
"""

from types import SimpleNamespace

from rcbook import data, materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_choice, require_grade, require_number, require_within
from rcbook.jtg._materials import add_listed
from rcbook.jtg.editions import rules
from rcbook.materials import Concrete, strength
from rcbook.words import Words

__all__ = ["check_durability", "design_cover", "lowest_grade", "minimum_cover"]


def _row(table: str, edition: int, environment: str, member: str, life: int) -> SimpleNamespace:
    rules(edition)
    require_choice("member", member, ("beam", "pier", "footing"))
    column = max(require_choice("life", life, (100, 50, 30)), 50)
    rows = {row.environment: row for row in data.table(f"durability-{table}")
            if row.edition == edition and getattr(row, "life", None) in (None, column)}  # fmt: skip
    return rows[require_grade("environment", environment, rows)]


def minimum_cover(
    *,
    edition: int,
    environment: str,
    member: str = "beam",
    life: int = 100,
    precast: bool = False,
    blinded: bool = False,
) -> float:
    """Return the cover of table 9.1.1, in mm: to the **outermost** steel in 2018, and to the **main** bars in 2004.

    ``design_cover`` adds the stirrup and the rule on the bar's own size.
    """
    row = _row("cover", edition, environment, member, life)
    require_choice("precast", precast, (False, True))
    if require_choice("blinded", blinded, (False, True)) and member != "footing":
        raise InputError(f"blinded = True is for a footing, but member = {member!r}")
    cover = getattr(row, member)
    if edition == 2004:
        return float(row.blinded if blinded else cover)
    if blinded:
        return float(max(cover - 20, 30))
    return float(max(cover - 5, 20) if precast else cover)


def lowest_grade(
    *, edition: int, environment: str, steel: str, member: str = "beam", life: int = 100, prestressed: bool = False
) -> str:
    """Return the lowest grade of concrete that both the environment (4.5.3) and the ``steel`` (3.1.2) allow."""
    strong = strength.lowest_grade(edition=edition, bar=steel, prestressed=prestressed)
    return f"C{max(_durable_strength(edition, environment, member, life), materials.concrete(strong).fcuk):g}"


def _durable_strength(edition: int, environment: str, member: str, life: int) -> float:
    fcuk = getattr(_row("grades", edition, environment, member, life), member)
    return float(max(fcuk - 5, 25) if edition == 2018 and life < 100 else fcuk)


def design_cover(
    *,
    edition: int,
    environment: str,
    d: float,
    stirrup: float | None = None,
    duct: bool = False,
    member: str | None = None,
    life: int = 100,
    precast: bool = False,
    blinded: bool = False,
) -> Calculation:
    """Return ``c_req``, the least clear cover to the main bar or duct, and ``a_s``, the depth of its centre, in mm."""
    unsaid = {"The greater cover of a pier or a footing": member is None, "Cover to any stirrup": stirrup is None}
    member, stirrup = "beam" if member is None else member, 0 if stirrup is None else stirrup
    table = minimum_cover(edition=edition, environment=environment, member=member, life=life, precast=precast,
                          blinded=blinded)  # fmt: skip
    require_number(d=d, stirrup=stirrup)
    require_choice("duct", duct, (False, True))
    require_between(4, 200 if duct else 70, "mm", d=d)
    if stirrup != 0:
        require_between(4, 20, "mm, or 0", stirrup=stirrup)
    row, source = _row("cover", edition, environment, member, life), rules(edition).cite("9.1.1")
    title = Words("Cover of a {member} in environment {kind}", member=member, kind=row.environment)
    calc = Calculation(title, d=d, d_v=stirrup)
    for rule in filter(unsaid.get, unsaid):
        calc.skip(rule, source)
    steel = "duct" if duct else "main bar"
    note = Words("Tabulated cover to the {steel}", steel="outermost steel" if edition == 2018 else steel)
    calc.given("c_min", table, "mm", note, source)
    needs = {"the environment": ("c_min + d_v", table + stirrup) if edition == 2018 and stirrup else ("c_min", table)}
    if edition == 2004 and stirrup:
        calc.given("c_v", row.stirrup, "mm", "Tabulated cover to the stirrup", source)
        needs["the stirrup's cover"] = ("c_v + d_v", row.stirrup + stirrup)
    needs[Words("the size of the {steel}", steel=steel)] = ("d / 2", d / 2) if duct else ("d", d)
    formulas = ", ".join(formula for formula, _ in needs.values())
    calc.step(f"c_req = max({formulas})", "mm", Words("Least cover to the {steel}", steel=steel), source)
    calc.step("a_s = c_req + d / 2", "mm", "Least depth of its centre")
    _advise_mesh(calc, calc.c_req, edition)
    calc.conclude(max(needs, key=lambda name: needs[name][1]))
    return calc


def _advise_mesh(calc: Calculation, cover: float, edition: int) -> None:
    if cover > 50:
        calc.remark("A cover above 50 mm should be held against spalling, as by a mesh.", rules(edition).cite("9.1.2"))


def check_durability(
    *,
    edition: int,
    environment: str,
    concrete: str | Concrete,
    steel: str,
    c: float,
    d: float,
    stirrup: float | None = None,
    duct: bool = False,
    prestressed: bool | None = None,
    member: str | None = None,
    life: int = 100,
    precast: bool = False,
    blinded: bool = False,
) -> Calculation:
    """Check the grade of concrete, and the clear cover ``c`` mm to the main bar or duct. A duct implies prestress."""
    require_within(1, 500, "mm", c=c)
    require_choice("prestressed", prestressed, (False, True, None))
    mix = materials.concrete(concrete)
    cover = design_cover(edition=edition, environment=environment, d=d, stirrup=stirrup, duct=duct, member=member,
                         life=life, precast=precast, blinded=blinded)  # fmt: skip
    member, bar = "beam" if member is None else member, materials.steel(steel)
    strong = materials.concrete(strength.lowest_grade_with(edition, bar.fsk, prestressed or duct)).fcuk
    least = max(_durable_strength(edition, environment, member, life), strong)
    kind = _row("cover", edition, environment, member, life).environment
    title = Words("Durability of a {member} in environment {kind}", member=member, kind=kind)
    calc = Calculation(title, c=c, fcu_k=mix.fcuk)
    calc.include(cover, quiet=True)
    add_listed(calc, edition, bar)
    source = rules(edition).cite("9.1.1")
    calc.given("c_req", cover.c_req, "mm", Words("Least cover, set by {rule}", rule=cover.governs), source)
    calc.verify("c >= c_req", "mm", "Cover", source)
    _advise_mesh(calc, c, edition)
    source = rules(edition).cite("3.1.2, 4.5.3")
    calc.given("fcu_min", least, "MPa", Words("Lowest grade, C{fcuk:g}", fcuk=least), source)
    calc.verify("fcu_k >= fcu_min", "MPa", "Grade of concrete", source)
    with_tendons = materials.concrete(strength.lowest_grade_with(edition, bar.fsk, True)).fcuk
    if prestressed is None and least <= mix.fcuk < with_tendons:
        calc.skip("The higher grade of a prestressed member", rules(edition).cite("3.1.2"))
    calc.conclude("cover" if c / calc.c_req <= mix.fcuk / calc.fcu_min else "grade of concrete")
    return calc
