"""From a steel stress to a crack width and its limit: the part that every kind of member shares."""

import math
from collections.abc import Mapping

from rcbook import data, materials
from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError, require_between, require_choice, require_grade, require_within
from rcbook.jtg.editions import rules
from rcbook.materials import Steel
from rcbook.words import Words, listed

_EPOXY_FACTOR = 1.15
_MOST_COVER = 50


def crack_limit(*, edition: int, environment: str, strand: bool = False) -> float:
    """Return the greatest computed width of table 6.4.2, in mm. The limits of 2004 are unconfirmed.

    ``strand`` is for a class B member with strand or wire. The result is 0 where such a member is not allowed.
    """
    rules(edition)
    require_choice("strand", strand, (False, True))
    rows = {row.environment: row for row in data.table("cracks-limits") if row.edition == edition}
    row = rows[require_grade("environment", environment, rows)]
    return float(row.strand if strand else row.bars)


def equivalent_diameter(*, bars: Mapping[float, float]) -> float:
    """Return the one diameter with the same ratio of area to perimeter as ``bars``, given as {diameter: count}.

    Clause 6.4.3. A bundle of n bars or strands counts as one, of √n times their diameter.
    """
    if not isinstance(bars, Mapping) or not bars:
        raise InputError(f"bars = {bars!r} is impossible; it must map diameters to counts, as in {{28: 6, 20: 2}}")
    require_between(4, 150, "mm", diameter=list(bars))
    require_between(1, 10_000, count=list(bars.values()))
    return sum(n * d**2 for d, n in bars.items()) / sum(n * d for d, n in bars.items())


def add_width(
    calc: Calculation, *, edition: int, environment: str, steel: str | Steel, d: float, c: float, strand: bool,
    epoxy: bool | None = None, area: str = "As", height: str = "a_s",
) -> None:  # fmt: skip
    """Add the width ``Wcr`` and its condition to a calculation of bending that has found ``sigma_ss``.

    It must hold ``b``, ``h0``, ``Ms``, ``Ml``, and ``bf`` and ``hf`` of any tension flange. Its own ``Es`` and ``C3``
    are kept. ``area`` and ``height`` are the formulas of the steel's area and of the height of its centroid.
    """
    check = Cracking(calc, edition, environment, steel, d, c, epoxy=epoxy, strand=strand)
    check.add_width(check.flanged_ratio(area, height))


class Cracking:
    """The steps from the steel stress of a calculation to its verdict.

    ``doubt`` is the factor by which the width would grow if the arguments that were left out were at their worst.
    """

    def __init__(
        self, calc: Calculation, edition: int, environment: str, steel: str | Steel, d: float, c: float, *,
        welded: bool = False, epoxy: bool | None = None, strand: bool = False,
    ) -> None:  # fmt: skip
        self.calc, self.code, self.edition, self.environment = calc, rules(edition), edition, environment
        self.limit = crack_limit(edition=edition, environment=environment, strand=strand)
        self.bar = materials.steel(steel)
        self.welded = require_choice("welded", welded, (False, True))
        self.epoxy = require_choice("epoxy", epoxy, (False, True, None))
        can_be_coated = self.bar.ribbed and edition == 2018
        if epoxy and not can_be_coated:
            raise InputError("epoxy = True has a factor only for ribbed bars, and only in the edition of 2018")
        self.doubt = {"epoxy": _EPOXY_FACTOR} if epoxy is None and can_be_coated else {}
        self.width_clause = self.table = "6.4.2" if edition == 2018 else self.unconfirmed
        require_within(4, 150, "mm", d=d)
        calc.let(d=d, c=c, Es=calc.values.get("Es", self.bar.Es), fsk=self.bar.fsk)

    @property
    def unconfirmed(self) -> str:
        return Words("{code}, unconfirmed", code=self.code.code)

    def source(self, clause: str) -> str:
        """Return a clause of 2018, or the name of the older code, whose clause numbers are not confirmed."""
        return clause if self.edition == 2018 else self.code.code

    def exempt(self, reason: str) -> Calculation:
        """End with no width to check."""
        self.calc.let(sigma_ss=self.calc.values.get("sigma_ss", 0), Wcr=0, W_lim=self.limit)
        self.calc.remark(reason, "6.4.3" if self.edition == 2018 else self.unconfirmed)
        self.calc.conclude("no check needed")
        return self.calc

    def flanged_ratio(self, area: str = "As", height: str = "a_s") -> str:
        """Return the formula of the steel ratio of a rectangle, T or I that has a compressed or less stretched side."""
        flange = "bf" in self.calc.values
        if self.edition == 2004:
            return f"{area} / (b * h0 + (bf - b) * hf)" if flange else f"{area} / (b * h0)"
        return f"{area} / (2 * {height} * {'bf' if flange else 'b'})"

    def add_factors(self) -> str:
        """Add C1 and C2, and return the name of the diameter to use."""
        calc, source = self.calc, self.source("6.4.3")
        if self.epoxy:
            calc.given("C1", _EPOXY_FACTOR, "", "Factor for epoxy-coated bars", source)
        elif self.bar.ribbed:
            calc.given("C1", 1, "", "Factor for ribbed bars", source)
        else:
            calc.given("C1", 1.4, "", "Factor for plain bars", source)
        ratios = [f"{kind}l / {kind}s" for kind in "MN" if calc.values.get(f"{kind}s")]
        lasting = f"max({', '.join(ratios)})" if len(ratios) == 2 else f"({ratios[0]})" if ratios else "0"
        calc.step(f"C2 = 1 + 0.5 * {lasting}", "", "Factor for the load that lasts", source)
        if self.welded:
            calc.step("de = 1.3 * d", "mm", "Bars stacked in a welded cage have less surface to bond with", source)
        return "de" if self.welded else "d"

    def add_width(self, ratio: str, C3: float = 1, note: str = "Factor for a beam") -> None:
        """Add the width from the steel stress, with the formula of the steel ratio, and hold it against its limit."""
        calc, source = self.calc, self.source("6.4.3")
        d = self.add_factors()
        if "C3" not in calc.values:
            calc.given("C3", C3, "", note, source)
        rho, note = ("rho", "Steel ratio") if self.edition == 2004 else ("rho_te", "Effective steel ratio")
        calc.step(f"{rho} = {ratio}", "", note, self.source("6.4.5"))
        low, high = self.code.crack_ratios
        if not low <= calc.values[rho] <= high:
            note = Words("It is held within {low} and {high}", low=low, high=high)
            calc.given(rho, min(max(calc.values[rho], low), high), "", note, source)
        if self.code.crack_cover is None and calc.c > _MOST_COVER:
            calc.given("c", _MOST_COVER, "mm", "No more cover than this counts", source)
        constant, factor = self.code.crack_denominator
        length = f"(({self.code.crack_cover or 'c'} + {d}) / ({constant} + {factor} * {rho}))"
        calc.step(f"Wcr = C1 * C2 * C3 * (sigma_ss / Es) * {length}", "mm", "Greatest crack width", source)
        self.verify_width()

    def verify_width(self) -> None:
        calc = self.calc
        calc.given("W_lim", self.limit, "mm", "Limit for the environment", self.table)
        if not self.limit:
            calc.require(False, "Class B with strand or wire is not allowed in this environment", self.table)
        elif calc.verify("Wcr <= W_lim", "mm", "Crack width", self.width_clause) and self.doubt:
            stated = listed(f"{name}=False" for name in self.doubt)
            calc.verify(f"{math.prod(self.doubt.values()):.6g} * Wcr <= W_lim", "mm",
                        Words("Crack width at its worst, unless you state {arguments}", arguments=stated),
                        self.width_clause, quiet=True)  # fmt: skip

    def conclude(self) -> Calculation:
        """End the check of a reinforced member."""
        elastic = self.calc.verify("sigma_ss <= fsk", "MPa", "The bars are elastic, as the formula assumes", OWN,
                                   quiet=True)  # fmt: skip
        self.calc.conclude("crack width" if elastic else "steel stress")
        return self.calc

    def finish(self, ratio: str, C3: float = 1, note: str = "Factor for a beam") -> Calculation:
        self.add_width(ratio, C3, note)
        return self.conclude()
