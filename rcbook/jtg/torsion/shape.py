"""The sections that the code can twist, and their plastic moduli: clauses 5.5.2 and 5.5.5."""

from dataclasses import dataclass

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_within
from rcbook.jtg.outline import Outline
from rcbook.words import Words

FLANGES = {"top flange": "_prime", "bottom flange": ""}  # and the ending of each one's symbols


@dataclass(frozen=True, kw_only=True)
class Shape:
    """A rectangle or a box of one cell, with or without flanges. Lengths are in mm, and the top is compressed.

    A flange counts for three times its thickness on each side, and is taken to have two equal sides. For a flange on
    one side only, give no more than three thicknesses of overhang.

    Args:
        b: Width of the rectangle or web, or the outside width of the box.
        t_web: Thickness of each web of a box.
        t_slab: Thickness of its top and bottom slabs; the thinner, if they differ.
        bf_prime: Width of the top flange. It is used for bending too, so give the effective width.
    """

    b: float
    h: float
    t_web: float | None = None
    t_slab: float | None = None
    bf_prime: float | None = None
    hf_prime: float | None = None
    bf: float | None = None
    hf: float | None = None

    def __post_init__(self) -> None:
        require_within(40, 100_000, "mm", b=self.b, h=self.h)
        sizes = self._sizes()
        for pair in (("t_web", "t_slab"), ("bf_prime", "hf_prime"), ("bf", "hf")):
            for given, partner in (pair, pair[::-1]):
                if given in sizes and partner not in sizes:
                    raise InputError(f"{partner} is missing; {given} needs it")
        ranges: dict[str, tuple[float, float]] = {"t_web": (20, self.b / 2 - 1), "t_slab": (20, self.h / 2 - 1)}
        ranges |= dict.fromkeys(("bf_prime", "bf"), (self.b + 1, 100_000))
        ranges |= dict.fromkeys(("hf_prime", "hf"), (20, self.h - 1))
        for name in ranges:
            if name in sizes:
                require_within(*ranges[name], "mm", **{name: sizes[name]})
        if (both := (self.hf_prime or 0) + (self.hf or 0)) >= self.h:
            raise InputError(f"hf_prime + hf = {both:g} is impossible; it must be less than h = {self.h:g}")

    def _sizes(self) -> dict[str, float]:
        return {name: value for name, value in vars(self).items() if value is not None}

    @property
    def parts(self) -> tuple[str, ...]:
        """The parts that each need a closed cage: "web", which may be a box, then "top flange" and "bottom flange"."""
        return ("web", *(part for part, end in FLANGES.items() if f"hf{end}" in self._sizes()))

    @property
    def outline(self) -> Outline:
        """The rectangle or T that resists bending: a box's webs together, under the thinner of its slab and flange."""
        b = 2 * self.t_web if self.t_web else self.b
        flange = min(filter(None, (self.hf_prime, self.t_slab)), default=0)
        return Outline(b=b, h=self.h, bf_prime=(self.bf_prime or self.b) if flange else 0, hf_prime=flange)

    def moduli(self) -> Calculation:
        """Return the plastic modulus ``Wt`` in mm³, its parts ``Wtw``, ``Wtf_prime`` and ``Wtf``, and ``beta_a``.

        For a box the calculation's ``b`` is the sum of the webs, as in shear, and the outside width is ``b_box``.
        """
        calc = Calculation("Plastic modulus in torsion", **self._sizes(), beta_a=1, Wtf_prime=0, Wtf=0)
        outside = "b_box" if self.t_web else "b"
        calc.let(**{outside: self.b})
        whole = _solid(calc, outside, "h")
        if self.t_web:
            calc.step("b = 2 * t_web", "mm", "The two webs together")
            calc.step("bi = b_box - 2 * t_web", "mm", "Width of the void")
            calc.step("hi = h - 2 * t_slab", "mm", "Depth of the void")
            calc.step("beta_a = min(4 * t_web / h, 4 * t_slab / b_box, 1)", "", "Thin-wall factor", "5.5.1")
            whole += f" - {_solid(calc, 'bi', 'hi')}"
        if self.parts == ("web",):
            calc.step(f"Wt = {whole}", "mm³", "Plastic modulus", "5.5.2")
            calc.let(Wtw=calc.Wt)
            return calc
        note = "Plastic modulus of the box" if self.t_web else "Plastic modulus of the web"
        calc.step(f"Wtw = {whole}", "mm³", note, "5.5.2")
        for part in self.parts[1:]:
            end = FLANGES[part]
            calc.step(f"bo{end} = min(bf{end} - {outside}, 6 * hf{end})", "mm", "Overhangs that count", "5.5.5")
            calc.step(f"Wtf{end} = hf{end}**2 * bo{end} / 2", "mm³", Words("Modulus of the {part}", part=part), "5.5.5")
        flanges = " + ".join(f"Wtf{FLANGES[part]}" for part in self.parts[1:])
        calc.step(f"Wt = Wtw + {flanges}", "mm³", "Modulus of the whole section", "5.5.5")
        return calc


def heap_modulus(b: float, h: float, t_web: float, t_slab: float) -> float:
    """Return the true plastic modulus of a box: that of thin walls all round, and a ridge on each thicker one."""

    def solid(*sides: float) -> float:
        return min(sides) ** 2 * (3 * max(sides) - min(sides)) / 6

    t = min(t_web, t_slab)
    ridge = solid(t_web - t, h - 2 * t) + solid(t_slab - t, b - 2 * t)
    return solid(b, h) - solid(b - 2 * t, h - 2 * t) + 2 * ridge


def _solid(calc: Calculation, *sides: str) -> str:
    short, long = sorted(sides, key=calc.values.__getitem__)
    return f"{short}**2 * (3 * {long} - {short}) / 6"
