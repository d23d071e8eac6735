"""Lapped, welded and mechanical splices."""

from typing import Literal

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_choice, require_positive
from rcbook.materials import grades
from rcbook.materials.detailing.editions import EDITIONS, listed_steel, require_diameter, row_reached, rows_for
from rcbook.words import Words, listed

Force = Literal["tension", "compression"]

# The factor on a lap, by the largest share of the steel that it covers.
_SHARE_FACTORS = {"tension": {0.25: 1.0, 0.5: 1.4, 1: 1.6}, "compression": {0.5: 1.0, 1: 1.4}}
_SHORTEST_LAP = {"tension": 300, "compression": 200}
_ROUNDING = 1e-9  # a share computed from areas to be exactly a quarter is not above a quarter


def _require_splice(d: float, share: float, force: Force) -> None:
    require_diameter(d)
    require_positive(share=share)
    require_between(0, 1, "(a fraction, not a percentage)", share=share)
    require_choice("force", force, _SHORTEST_LAP)


def lap_length(
    *,
    d: float,
    steel: str,
    concrete: str,
    share: float,
    edition: int,
    force: Force = "tension",
    member: Literal["beam", "column", "tie"] = "beam",
    epoxy: bool = False,
    disturbed: bool = False,
) -> Calculation:
    """Return the least length of a lapped splice, ``ls``, and the zone in which laps count together, ``l_zone``.

    Zhang et al. (2004), table 1-2-2 and its notes; JTG 3362-2018, clauses 9.1.7 and 9.1.9. The notes do not say
    how they combine. Here the additions come first, then the factors, and the minimum last; a bar of exactly 25 mm
    takes the table's value. The result's ``ok`` is False if the bar is thicker than the code advises for a lap.

    Args:
        share: The fraction of the steel's area that is lapped within one zone.
        member: "beam" for a member in bending or in tension of large eccentricity, "column" for one in axial or
            eccentric compression, and "tie" for one in axial tension or tension of small eccentricity.
        disturbed: The bar may be disturbed while the concrete sets.

    Raises:
        InputError: For a tie, and for a steel or concrete that the edition does not allow.
    """
    _require_splice(d, share, force)
    require_choice("epoxy", epoxy, (True, False))
    require_choice("disturbed", disturbed, (True, False))
    if require_choice("member", member, ("beam", "column", "tie")) == "tie":
        raise InputError("member = 'tie' may have no laps; its bars must be welded or coupled")
    bar, mix = listed_steel(steel, edition), grades.concrete(concrete)
    rules, pulled = EDITIONS[edition], force == "tension"

    title = Words("Lap in {force}: {d:g} mm {steel} in {concrete}, {year} edition",
                  force=force, d=d, steel=bar.grade, concrete=mix.grade, year=edition)  # fmt: skip
    calc = Calculation(title, d=d)
    largest = 32 if member == "column" and not pulled else 28
    calc.verify(f"d <= {largest}", "mm", "The bar is thin enough to lap", rules.lap_limits)
    laps = {row.from_fcuk: row for row in rows_for("steel-laps", bar.grade, edition)}
    calc.given("n0", row_reached(laps, mix, bar.grade, edition).lap, "", "Tension lap, in diameters", rules.laps)

    diameters, notes = "n0", []
    if bar.ribbed and d != 25:
        diameters += " + 5" if d > 25 else " - 5"
        notes.append("a ribbed bar over 25 mm (note 1)" if d > 25 else "a ribbed bar under 25 mm (note 1)")
    if not pulled:
        diameters = f"0.7 * ({diameters})"
        notes.append("compression")
    if disturbed:
        diameters += " + 5"
        notes.append("disturbance while setting (note 2)")
    note = Words("Adjusted for {reasons}", reasons=listed(notes)) if notes else "No adjustment applies"
    calc.step(f"n = {diameters}", "", note)

    crowding = next(factor for most, factor in _SHARE_FACTORS[force].items() if share <= most + _ROUNDING)
    note = Words("Factor for {share:.3g} % of the steel lapped in one zone", share=100 * share)
    calc.given("k_share", crowding, "", note)
    factors = "k_share"
    if epoxy and pulled:
        calc.given("k_epoxy", 1.5, "", "Factor for an epoxy coating (note 4)")
        factors += " * k_epoxy"
    calc.step(f"l_rule = {factors} * n * d", "mm", "Length by the table and its factors")
    shortest = _SHORTEST_LAP[force]
    governs = "The minimum governs" if calc.l_rule < shortest else "That length governs, and not the minimum"
    calc.step(f"ls = max(l_rule, {shortest})", "mm", Words("{which} (note 3)", which=governs))
    calc.step("l_zone = 1.3 * ls", "mm", "Zone within which laps count together")
    if pulled and not bar.ribbed:
        calc.remark("A plain bar in tension must also end in a hook (note 5)")
    return calc


def welded_splice(*, d: float, share: float, sides: int = 1, force: Force = "tension") -> Calculation:
    """Return an arc-welded splice's length of weld ``lw``, its zone ``l_zone`` and its clear distance ``s_clear``.

    Zhang et al. (2004), § 1-2, and JTG 3362-2018, clause 9.1.8, which give the same numbers. The result's ``ok``
    is False if too much of the tension steel is welded within one zone.

    Args:
        share: The fraction of the steel's area that is welded within one zone.
        sides: 2 for a weld along both sides, or 1 where only one can be reached.
    """
    _require_splice(d, share, force)
    both = require_choice("sides", sides, (1, 2)) == 2
    calc = Calculation(Words("Welded splice in {force}: {d:g} mm bar", force=force, d=d), d=d, share=share)
    note = "Weld along both sides" if both else "Weld along one side"
    calc.step(f"lw = {5 if both else 10} * d", "mm", note, "9.1.8")
    calc.step("l_zone = max(35 * d, 500)", "mm", "Zone within which welds count together")
    calc.step("s_clear = max(d, 25)", "mm", "Clear distance to the next bar")
    if force == "tension":
        calc.verify("share <= 0.5", "%", "No more than half the tension steel is welded in one zone", "9.1.8")
    else:
        calc.remark("In compression any share may be welded in one zone")
    return calc


def couplers(*, d: float, steel: str, edition: int) -> tuple[str, ...]:
    """Return the kinds of mechanical splice that the code names for a bar; there may be none.

    Zhang et al. (2004), § 1-2; JTG 3362-2018, clause 9.1.10, which leaves the sizes to the couplers' own standards.
    """
    require_diameter(d)
    bar, rules = listed_steel(steel, edition), EDITIONS[edition]
    if bar.grade not in rules.coupled_steels:
        return ()
    return tuple(kind for kind, (smallest, largest) in rules.couplers.items() if smallest <= d <= largest)
