"""The one calculation behind every check and design in bending."""

from dataclasses import replace

from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError, require_between
from rcbook.jtg import _beam_detailing as detailing
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg._strain import BLOCK_MARGIN, STRENGTH_BY_STRAINS
from rcbook.jtg.outline import Outline, checked_outline
from rcbook.jtg.strengths import strengths
from rcbook.materials import Concrete, Steel
from rcbook.words import Case

_RECTANGLE, _TEE, _SHALLOW, _MINIMUM = "5.2.2", "5.2.3", "5.2.4", "9.1.12"
_BAR_FORCE = "fsd_prime * As_prime"
_BAR_MOMENT = f"{_BAR_FORCE} * (h0 - a_s_prime)"
_MOST_STEEL = 0.25  # of the gross area: no rule of the code, but more could not be built
_ROUNDING = 1e-9  # so that a design that sits on a limit is checked on the same side of it
_NOISE, _LEAST_MOMENT = 0.01, 1e4  # N mm: between these a moment was surely typed in kN m, whatever the section


class FlexureCase(Case):
    """What governs a check or a design in bending."""

    SINGLY = "singly reinforced"
    DOUBLY = "doubly reinforced"
    IN_FLANGE = "block in the flange"
    IN_WEB = "block in the web"
    SHALLOW = "x < 2a's"
    BARS_IGNORED = "compression bars ignored"
    BARS_NEEDED = "compression bars needed"
    OVER_REINFORCED = "over-reinforced"
    MINIMUM = "minimum steel"
    TOO_SMALL = "section too small"


def _checked(sizes: dict[str, float], fcd: float) -> Outline:
    """Return the outline, having refused impossible sizes and loads."""
    outline = checked_outline(sizes)
    b, h, Md = outline.b, outline.h, sizes.get("Md", 0)
    require_between(5, h - 5, "mm", a_s=sizes["a_s"])
    require_between(0.8, 1.5, gamma0=sizes["gamma0"])
    h0 = h - sizes["a_s"]
    require_between(10, h, "mm", hf_root=sizes.get("hf_root", h))
    most = _MOST_STEEL * outline.area
    require_between(0, most, "mm²", As_prime=sizes["As_prime"])
    if "As" in sizes:
        require_between(1, most, "mm²", As=sizes["As"])
    if "a_s_prime" in sizes:
        require_between(5, h0, "mm", a_s_prime=sizes["a_s_prime"])
    elif sizes["As_prime"]:
        raise InputError(f"As_prime = {sizes['As_prime']:g} needs a_s_prime, the depth of those bars' centroid")
    if Md < 0:
        raise InputError(f"Md = {Md:g} is negative; turn the section over and give the size of the moment")
    if _NOISE <= Md < max(_LEAST_MOMENT, 2e-6 * fcd * sizes.get("bf_prime", b) * h0**2):
        raise InputError(f"Md = {Md:g} is far too small for this section; it must be in N·mm, as in {Md:g} * kNm")
    return outline


def _less(total: str, *parts: str) -> str:
    return " - ".join(filter(None, (total, *parts)))


def _sum(*parts: str) -> str:
    return " + ".join(filter(None, parts))


class Bending:
    """A check or a design as it is worked. The two equations of equilibrium are assembled from the terms that apply."""

    def __init__(
        self, title: str, concrete: str | Concrete, steel: str | Steel, edition: int, sizes: dict[str, float],
        **optional: float | None,
    ) -> None:  # fmt: skip
        self.grades = strengths(concrete=concrete, steel=steel)
        design_values = self.grades.values
        known = {name: value for name, value in optional.items() if value is not None}
        self.outline = _checked(sizes | known, design_values["fcd"])
        self.calc = calc = Calculation(title, **sizes, **optional, **design_values)
        self.edition, a_s_prime = edition, optional["a_s_prime"]
        add_material_limits(calc, edition, concrete, steel)
        self.tee = self.outline.flanged
        self.clause = _TEE if self.tee else _RECTANGLE
        calc.step("h0 = h - a_s", "mm", "Effective depth")
        calc.step("xb = xi_b * h0", "mm", "Deepest block at which the bars still yield", "table 5.2.1")
        self.bars_can_yield = a_s_prime is not None and 2 * a_s_prime <= calc.xb
        if a_s_prime is not None and not self.bars_can_yield:
            calc.remark("No allowed block is 2a's deep, so compression bars are not counted.", _RECTANGLE)
        self.doubly = self.bars_can_yield and calc.As_prime > 0

    def _conclude(self, governs: FlexureCase) -> Calculation:
        calc = self.calc
        detailing.add_least_cover(calc)
        if calc.As_prime:
            detailing.add_least_cover(calc, "a_s_prime", "Cover to the compression bars")
        calc.skip("Cover for the environment", "9.1.1")
        calc.skip(detailing.BAR_SPACING, "9.3.3")
        if self.doubly or governs is FlexureCase.BARS_NEEDED:
            calc.skip("Closed stirrups round the compression bars", "9.3.12")
        if self.outline.bf_prime > calc.b:
            detailing.add_least_web(calc, self.edition)
            detailing.add_flange_rules(calc)
        calc.conclude(governs)
        return calc

    def _overstated(self, by_block: float) -> bool:
        """If the block promises more than its margin above strain compatibility, add that ``Mu_s``, and return True.

        It can only near the balanced depth, with a flange that ends near the block's edge or a very strong concrete.
        """
        calc = self.calc
        bf, hf = self.outline.bf_prime, self.outline.hf_prime
        x = max(calc.x, 2 * calc.a_s_prime) if self.doubly else calc.x
        thick_flange = bf > calc.b and x / 2 < hf < 1.5 * calc.xb
        if x < 0.75 * calc.xb or not (thick_flange or self.grades.concrete.fcuk > 60):
            return False
        bars = [(0, calc.a_s, calc.As)]
        if self.bars_can_yield:
            bars.append((0, calc.h - calc.a_s_prime, calc.As_prime))
        outline = replace(self.outline, hf_prime=min(hf, calc.h0))
        by_strains = self.grades.section(outline.polygon(), bars).capacity().Mx
        if by_block <= BLOCK_MARGIN * by_strains:
            return False
        calc.given("Mu_s", by_strains, "kN·m", "By strain compatibility, the section gives less")
        return True

    def _verify_by_strains(self, by_block: float) -> bool:
        rule = f"gamma0 * Md <= {BLOCK_MARGIN} * Mu_s"
        return not self._overstated(by_block) or self.calc.verify(rule, "kN·m", STRENGTH_BY_STRAINS, OWN)

    def _parts(self, web: bool) -> tuple[str, str, str]:
        """Return the block's width, and the overhangs' force and moment if they are counted apart from it."""
        if not web:
            return "bf_prime" if self.tee else "b", "", ""
        if "C_over" not in self.calc.values:
            self.calc.step("C_over = fcd * (bf_prime - b) * hf_prime", "kN", "Force of the full overhangs", _TEE)
            self.calc.step("M_over = C_over * (h0 - hf_prime / 2)", "kN·m", "Their moment about the bars", _TEE)
        return "b", "C_over", "M_over"

    def _in_web(self, depth: float) -> bool:
        return self.tee and depth > self.calc.hf_prime

    def _force(self, x: str) -> str:
        width, overhangs, _ = self._parts(self._in_web(self.calc.values[x]))
        return _sum(f"fcd * {width} * {x}", overhangs)

    def _moment(self, x: str) -> str:
        width, _, overhangs = self._parts(self._in_web(self.calc.values[x]))
        return _sum(f"fcd * {width} * {x} * (h0 - {x} / 2)", overhangs)

    def _reaches_web(self, demand: str, flange: str) -> bool:
        web = self.calc.values[demand] > self.calc.values[flange]
        self.calc.remark("That is too little, so the block reaches into the web." if web
                         else "That is enough, so the block lies in the flange.", _TEE)  # fmt: skip
        return web

    def _depth_from_force(self, x: str, bars: str, note: str) -> None:
        calc, web = self.calc, False
        if self.tee:
            calc.step(f"C = {_less('fsd * As', bars)}", "kN", "Force that the concrete must supply")
            calc.step("Cf = fcd * bf_prime * hf_prime", "kN", "Force of the whole flange")
            web = self._reaches_web("C", "Cf")
        width, overhangs, _ = self._parts(web)
        force = _less("C", overhangs) if self.tee else _less("fsd * As", bars)
        calc.step(f"{x} = ({force}) / (fcd * {width})", "mm", note, self.clause)

    def _depth_from_moment(self, x: str, moment: str, note: str) -> None:
        calc, web = self.calc, False
        if self.tee:
            calc.step("Mf = fcd * bf_prime * hf_prime * (h0 - hf_prime / 2)", "kN·m", "Moment of the whole flange")
            web = calc.hf_prime < calc.h0 and self._reaches_web(moment, "Mf")
        width, _, overhangs = self._parts(web)
        root = f"sqrt(h0**2 - 2 * ({_less(moment, overhangs)}) / (fcd * {width}))"
        calc.step(f"{x} = h0 - {root}", "mm", note, self.clause)

    def _ordinary_case(self) -> FlexureCase:
        if self.tee:
            return FlexureCase.IN_WEB if self._in_web(self.calc.x) else FlexureCase.IN_FLANGE
        return FlexureCase.DOUBLY if self.doubly else FlexureCase.SINGLY

    def check(self) -> Calculation:
        calc = self.calc
        self._depth_from_force("x", _BAR_FORCE if self.doubly else "", "Depth of the block, from the forces")
        governs = self._ordinary_case()
        if not calc.verify("x <= xb", "mm", "The tension bars yield", _RECTANGLE):
            calc.step("x = xb", "mm", "Count no more than the balanced block")
            governs = FlexureCase.OVER_REINFORCED
        if self.doubly and calc.x < 2 * calc.a_s_prime * (1 - _ROUNDING):
            governs = self._check_shallow_block()
        else:
            if self.doubly:
                calc.verify("x >= 2 * a_s_prime", "mm", "The compression bars reach their strength", _RECTANGLE)
            moment = _sum(self._moment("x"), _BAR_MOMENT if self.doubly else "")
            calc.step(f"Mu = {moment}", "kN·m", "Resistance, from moments about the tension bars", self.clause)
        calc.step("rho = As / (b * h0)", "%", "Reinforcement ratio, on the web" if self.tee else "Reinforcement ratio")
        detailing.add_least_ratio(calc)
        if not calc.verify("rho >= rho_min", "%", "Minimum steel", _MINIMUM):
            governs = FlexureCase.MINIMUM
        calc.verify("gamma0 * Md <= Mu", "kN·m", detailing.STRENGTH, "5.1.2")
        if governs is not FlexureCase.OVER_REINFORCED:
            self._verify_by_strains(calc.Mu)
        return self._conclude(governs)

    def _check_shallow_block(self) -> FlexureCase:
        calc = self.calc
        calc.remark("x < 2a's, so the compression bars may not reach their strength.", _SHALLOW)
        calc.step("Mu = fsd * As * (h0 - a_s_prime)", "kN·m", "Moments about the compression bars", _SHALLOW)
        if self._thin_flange_block() and calc.fsd * calc.As > calc.C2:
            calc.step("Mu = M2 + (fsd * As - C2) * (h0 - a_s_prime)", "kN·m",
                      "More, by counting only the compression bars that this block needs", _TEE)  # fmt: skip
            return FlexureCase.SHALLOW
        self._depth_from_force("x1", "", "Depth of the block if those bars are ignored")
        if calc.x1 > calc.xb * (1 + _ROUNDING):
            calc.remark("Without them the section would be over-reinforced, so they are counted.")
            return FlexureCase.SHALLOW
        calc.step(f"Mu1 = {self._moment('x1')}", "kN·m", "Resistance without them", self.clause)
        governs = FlexureCase.BARS_IGNORED if calc.Mu1 > calc.Mu else FlexureCase.SHALLOW
        calc.step("Mu = max(Mu, Mu1)", "kN·m", "Both are safe, so take the larger")
        return governs

    def design(self) -> Calculation:
        calc = self.calc
        calc.step("M = gamma0 * Md", "kN·m", "Moment to resist", "5.1.2")
        calc.step(f"Mb = {self._moment('xb')}", "kN·m", "The most that the concrete can give", self.clause)
        share = "Mc" if self.doubly else "M"
        if self.doubly:
            calc.step(f"Mc = M - {_BAR_MOMENT}", "kN·m", "What the given compression bars leave to it")
        if self.bars_can_yield and calc.values[share] > calc.Mb:
            calc.step("As_prime = (M - Mb) / (fsd_prime * (h0 - a_s_prime))", "mm²",
                      "That is too little: compression bars take the rest", self.clause)  # fmt: skip
            calc.step("x = xb", "mm", "The block is as deep as it may be")
            self._balance("As", "x", _BAR_FORCE)
            governs = FlexureCase.BARS_NEEDED
        elif not calc.verify(f"{share} <= Mb", "kN·m", "The concrete can carry its share", _RECTANGLE):
            calc.remark("No area of tension bars is enough. Enlarge the section, or add compression bars.")
            self._least_area()
            return self._conclude(FlexureCase.TOO_SMALL)
        else:
            governs = self._design_tension_bars(share)
        self._least_area()
        if calc.As < calc.As_min:
            calc.step("As = As_min", "mm²", "The minimum is more than strength needs")
            governs = FlexureCase.MINIMUM
        if self.bars_can_yield and calc.x >= 2 * calc.a_s_prime and self._overstated(calc.M):
            calc.step("C_more = (M - Mu_s) / (h0 - a_s_prime)", "kN", "More bars on both faces make that up", OWN)
            calc.step("As_prime = As_prime + C_more / fsd_prime", "mm²", "Compression bars, in all")
            calc.step("As = As + C_more / fsd", "mm²", "Tension bars, in all")
            governs = FlexureCase.BARS_NEEDED
        if max(calc.As, calc.As_prime) > (most := _MOST_STEEL * self.outline.area):
            calc.given("A_max", most, "mm²", "A quarter of the concrete")
            calc.verify("max(As, As_prime) <= A_max", "mm²", "There is room for the bars", OWN)
            governs = FlexureCase.TOO_SMALL
        elif not self._verify_by_strains(calc.M):
            calc.remark("Enlarge the section, or give it more compression bars.")
            governs = FlexureCase.TOO_SMALL
        return self._conclude(governs)

    def _least_area(self) -> None:
        detailing.add_least_ratio(self.calc)
        self.calc.step("As_min = rho_min * b * h0", "mm²", "Least area allowed", _MINIMUM)

    def _thin_flange_block(self) -> bool:
        """If a block 2a's deep enters the web, add its force and moment, and return True.

        The flange then pushes from above the compression bars, a moment that clause 5.2.4 drops. Counting just enough
        of those bars to keep x = 2a's recovers it, so that more bars never mean less strength.
        """
        calc = self.calc
        if not self._in_web(2 * calc.a_s_prime):
            return False
        calc.step("x2 = 2 * a_s_prime", "mm", "The block at which they do reach it")
        calc.step(f"C2 = {self._force('x2')}", "kN", "Its force", _TEE)
        calc.step(f"M2 = {self._moment('x2')}", "kN·m", "Its moment about the tension bars", _TEE)
        return True

    def _balance(self, area: str, x: str, bars: str, note: str = "Tension bars that balance the push") -> None:
        self.calc.step(f"{area} = ({_sum(self._force(x), bars)}) / fsd", "mm²", note, self.clause)

    def _design_tension_bars(self, share: str) -> FlexureCase:
        calc = self.calc
        self._depth_from_moment("x", share, "Depth of the block, from the moments")
        if not self.doubly or calc.x >= 2 * calc.a_s_prime:
            self._balance("As", "x", _BAR_FORCE if self.doubly else "")
            return self._ordinary_case()
        calc.remark("x < 2a's, so the compression bars may not reach their strength.", _SHALLOW)
        calc.step("As = M / (fsd * (h0 - a_s_prime))", "mm²", "Moments about the compression bars", _SHALLOW)
        if self._thin_flange_block() and calc.M > calc.M2:
            calc.step("As = (C2 + (M - M2) / (h0 - a_s_prime)) / fsd", "mm²",
                      "Less, by counting only the compression bars that this block needs", _TEE)  # fmt: skip
            return FlexureCase.SHALLOW
        if calc.Mb < calc.M:
            return FlexureCase.SHALLOW
        self._depth_from_moment("x1", "M", "Depth of the block if the compression bars are ignored")
        self._balance("As1", "x1", "", "Tension bars needed then")
        governs = FlexureCase.BARS_IGNORED if calc.As1 < calc.As else FlexureCase.SHALLOW
        calc.step("As = min(As, As1)", "mm²", "Both are safe, so take the smaller")
        return governs
