"""From a steel stress to a crack width and its limit: the part that every kind of member shares."""

from collections.abc import Mapping

from rcbook import data, materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_choice, require_grade, require_number
from rcbook.jtg.editions import rules
from rcbook.materials import Steel

_MOST_COVER = 50


def crack_limit(*, edition: int, environment: str, strand: bool = False) -> float:
    """Return the greatest computed width of table 6.4.2, in mm. The limits of 2004 are unconfirmed.

    ``strand`` is for a class B member with strand or wire. The result is 0 where such a member is not allowed.
    """
    rules(edition)
    require_choice("strand", strand, (False, True))
    rows = {row.environment: row for row in data.load("cracks-limits") if row.edition == edition}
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


class Cracking:
    """One member's calculation. Its check adds the steel stress, and this adds everything else."""

    def __init__(
        self, member: str, edition: int, environment: str, steel: str | Steel, sizes: dict[str, float], d: float,
        c: float, welded: bool = False, epoxy: bool = False, strand: bool = False,
    ) -> None:  # fmt: skip
        self.code, self.edition, self.member = rules(edition), edition, member
        self.limit = crack_limit(edition=edition, environment=environment, strand=strand)
        self.bar = steel if isinstance(steel, Steel) else materials.steel(steel)
        self.welded = require_choice("welded", welded, (False, True))
        self.epoxy = require_choice("epoxy", epoxy, (False, True))
        if epoxy and not (self.bar.ribbed and edition == 2018):
            raise InputError("epoxy = True has a factor only for ribbed bars, and only in the edition of 2018")
        require_number(d=d, c=c)
        require_between(4, 150, "mm", d=d)
        require_between(5, sizes["a_s"] - 2, "mm, as the cover ends at the bars and a_s at their centroid", c=c)
        title = f"Crack width in {member}, {self.code.code}"
        self.calc = Calculation(title, **sizes, d=d, c=c, Es=self.bar.Es, fsk=self.bar.fsk)

    def source(self, clause: str) -> str:
        """Return a clause of 2018, or the name of the older code, whose clause numbers are not confirmed."""
        return f"clause {clause}" if self.edition == 2018 else self.code.code

    def exempt(self, reason: str) -> Calculation:
        """End with no width to check."""
        self.calc.values = {"sigma_ss": 0.0, **self.calc.values, "Wcr": 0.0, "W_lim": self.limit}
        self.calc.remark(reason, "6.4.3" if self.edition == 2018 else f"{self.code.code}, unconfirmed")
        self.calc.conclude("no check needed")
        return self.calc

    def flanged_ratio(self) -> str:
        """Return the formula of the steel ratio of a rectangle, T or I that has a compressed or less stretched side."""
        flange = "bf" in self.calc.values
        if self.edition == 2004:
            return "As / (b * h0 + (bf - b) * hf)" if flange else "As / (b * h0)"
        return f"As / (2 * a_s * {'bf' if flange else 'b'})"

    def add_factors(self) -> str:
        """Add C1 and C2, and return the name of the diameter to use."""
        calc, source = self.calc, self.source("6.4.3")
        surface, C1 = ("epoxy-coated", 1.15) if self.epoxy else ("ribbed", 1.0) if self.bar.ribbed else ("plain", 1.4)
        calc.given("C1", C1, "", f"Factor for {surface} bars", source)
        ratios = [f"{kind}l / {kind}s" for kind in "MN" if calc.values.get(f"{kind}s")]
        lasting = f"max({', '.join(ratios)})" if len(ratios) == 2 else f"({ratios[0]})" if ratios else "0"
        calc.step(f"C2 = 1 + 0.5 * {lasting}", "", "Factor for the load that lasts", source)
        if self.welded:
            calc.step("de = 1.3 * d", "mm", "Stacked bars have less surface to bond with", source)
        return "de" if self.welded else "d"

    def finish(self, C3: float, ratio: str) -> Calculation:
        """Add the width from the steel stress, with the formula of the steel ratio, and check it."""
        calc, source = self.calc, self.source("6.4.3")
        d = self.add_factors()
        calc.given("C3", C3, "", f"Factor for {self.member}", source)
        rho, note = ("rho", "Steel ratio") if self.edition == 2004 else ("rho_te", "Effective steel ratio")
        calc.step(f"{rho} = {ratio}", "", note, self.source("6.4.5"))
        low, high = self.code.crack_ratios
        if not low <= calc.values[rho] <= high:
            calc.given(rho, min(max(calc.values[rho], low), high), "", f"It is held within {low} and {high}", source)
        if self.code.crack_cover is None and calc.c > _MOST_COVER:
            calc.given("c", _MOST_COVER, "mm", "No more cover than this counts", source)
        constant, factor = self.code.crack_denominator
        length = f"(({self.code.crack_cover or 'c'} + {d}) / ({constant} + {factor} * {rho}))"
        calc.step(f"Wcr = C1 * C2 * C3 * (sigma_ss / Es) * {length}", "mm", "Greatest crack width", source)
        return self.verify()

    def verify(self) -> Calculation:
        """Hold the width against its limit."""
        calc, source = self.calc, "table 6.4.2" if self.edition == 2018 else f"{self.code.code}, unconfirmed"
        if calc.sigma_ss > calc.fsk:
            calc.verify("sigma_ss <= fsk", "MPa", "The bars are elastic, as the formula assumes")
        calc.given("W_lim", self.limit, "mm", "Limit for the environment", source)
        if self.limit:
            calc.verify("Wcr <= W_lim", "mm", "Crack width", source)
        else:
            calc.require(False, "Class B with strand or wire is not allowed in this environment", "6.4.2")
        calc.conclude("steel stress" if calc.sigma_ss > calc.fsk else "crack width")
        return calc
