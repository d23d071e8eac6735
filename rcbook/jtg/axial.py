"""Columns under a central force: tied, clause 5.3.1, and with a spiral, clause 5.3.2.

Both are taken as the same in the two editions. For the tied column of 2004 that is unconfirmed.
"""

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_nonnegative, require_number, require_within
from rcbook.jtg import _cage
from rcbook.jtg._loads import is_next_to_nothing, require_in_scale
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.slenderness import stability_factor
from rcbook.jtg.strengths import Strengths, strengths
from rcbook.materials import Concrete, Steel
from rcbook.words import Words, listed

__all__ = ["check_spiral", "check_tied", "design_spiral", "design_tied"]

# Each with its unit, its name when it holds, and the reason when it does not.
_SPIRAL_COUNTS_IF = {
    "l0 / (d / 4) <= 48": ("", "Stocky enough for the spiral to count", "the column is too slender"),
    "s <= min(80, d_cor / 5)": ("mm", "Close enough for the spiral to count", "the pitch is too wide"),
    "Aso >= 0.25 * As_prime": ("mm²", "Heavy enough for the spiral to count", "the spiral is too light"),
}
_FEWEST = 4  # bars, one to a corner
_DEEPEST = 100  # mm to the bars' centres, which is more than any environment asks for


def _refuse_kilonewtons(calc: Calculation) -> None:
    if is_next_to_nothing(calc.values.get("Nd", 0), calc.fcd * calc.A):
        raise InputError(f"Nd = {calc.Nd:g} is far too small for this column; it must be in N, as in {calc.Nd:g} * kN")


def tied_resistance(bars: str, rho: float, phi: str = "phi") -> str:
    """Return the formula of clause 5.3.1, for bars whose area has this name and is this share of the section."""
    area = f"(A - {bars})" if _cage.is_heavy(rho) else "A"
    return f"0.9 * {phi} * (fcd * {area} + fsd_prime * {bars})"


def left_for_bars(force: str) -> str:
    """Return the formula for what the concrete leaves of a force, by clause 5.3.1."""
    return f"{force} / (0.9 * phi) - fcd * A"


def gain_of_bars(rho: float) -> str:
    """Return the formula for the stress that bars add, when they are this share of the section."""
    return "(fsd_prime - fcd)" if _cage.is_heavy(rho) else "fsd_prime"


def _column(
    title: str, values: Strengths, l0: float, Nd: float | None, gamma0: float, **shape: float | None
) -> Calculation:
    sizes = {name: size for name, size in shape.items() if size is not None}
    if set(sizes) not in ({"b", "h"}, {"d"}, {"A", "i"}):
        raise InputError(f"give b and h, or d, or A and i; got {' and '.join(sizes) or 'none'}")
    require_number(gamma0=gamma0, **sizes)
    if Nd is not None:
        require_number(Nd=Nd)
        require_nonnegative(Nd=Nd)
    require_between(0.5, 2, gamma0=gamma0)
    require_between(50, 1e5, "mm", **{name: sizes[name] for name in ("b", "h", "d") if name in sizes})
    calc = Calculation(title, **values.values, **sizes, Nd=Nd, gamma0=gamma0)
    if "d" in sizes:
        calc.step("A = pi * d**2 / 4", "mm²", "Gross area")
        size, ratio = {"d": calc.d}, "l0 / d"
    elif "b" in sizes:
        calc.step("A = b * h", "mm²", "Gross area")
        size, ratio = {"b": min(calc.b, calc.h)}, "l0 / min(b, h)"
    else:
        require_between(2500, 1e10, "mm²", A=calc.A)
        size, ratio = {"i": calc.i}, "l0 / i"
    if "d" not in sizes:  # a round column in almost pure bending comes here too, with its small force
        _refuse_kilonewtons(calc)
    elif Nd:
        require_in_scale(Nd=Nd, Md=0, squash=calc.fcd * calc.A)
    phi = stability_factor(l0=l0, **size)
    calc.let(l0=l0)
    calc.step(f"lam = {ratio}", "", "Slenderness")
    calc.given("phi", phi, "", "Stability factor", "table 5.3.1")
    return calc


def _add_tied(calc: Calculation, values: Strengths, As_prime: float, name: str) -> None:
    require_within(0, calc.A / 2, "mm² (half the section)", As_prime=As_prime)
    calc.let(As_prime=As_prime)
    calc.step("rho = As_prime / A", "%", "Steel ratio")
    _cage.verify_ratio(calc, values)
    net = "Resistance as a tied column, on the net area since the steel is over 3 %"
    formula = f"{name} = {tied_resistance('As_prime', calc.rho)}"
    calc.step(formula, "kN", net if _cage.is_heavy(calc.rho) else "Resistance as a tied column", "5.3.1")


def _mean_gap(calc: Calculation, d_bar: float, a_s: float) -> float:
    if "d" in calc.values:
        return _cage.gap_in_ring(calc.As_prime, calc.d / 2 - a_s, d_bar)
    return 2 * (calc.b + calc.h - 4 * a_s) / max(_cage.bar_count(calc.As_prime, d_bar), 1) - d_bar


def _add_layout(calc: Calculation, edition: int, d_bar: float | None, d_tie: float | None, a_s: float | None) -> None:
    """Verify the cover and the mean gap. Without ``a_s``, the gap fails only if no likely cover could mend it."""
    if a_s is None:
        calc.skip("Cover", "9.1.1")
    else:
        half = min((calc.values[size] / 2 for size in ("b", "h", "d") if size in calc.values), default=1000)
        require_within(5, half, "mm (inside the section)", a_s=a_s)
        _cage.verify_cover(calc, "", depth=a_s, edition=edition, d=d_bar, tie=d_tie)
    if d_bar:
        calc.skip("Each gap between the bars", "9.6.1")
    if d_bar and "i" not in calc.values:
        shallowest = _cage.least_cover(edition, d_tie or _cage.THINNEST_TIE) + d_bar / 2
        _cage.verify_gap(calc, "on average", *(_mean_gap(calc, d_bar, a_s or each) for each in (_DEEPEST, shallowest)))


def _add_cage(calc: Calculation, d_bar: float | None, d_tie: float | None, s: float | None) -> None:
    _cage.require_sizes(d_bar=d_bar, d_tie=d_tie, s=s)
    sizes = calc.values
    limits = Calculation("", n=_cage.bar_count(calc.As_prime, d_bar) if d_bar else calc.As_prime / _cage.SMALLEST)
    limits.verify(f"n >= {_FEWEST}", "", "Enough steel for four bars", "9.6.1")
    calc.include(limits, quiet=True)
    _cage.verify_bars(calc, d_bar, {})
    side = 0.8 * calc.d if "d" in sizes else min(calc.b, calc.h) if "b" in sizes else 1e5
    _cage.verify_ties(calc, side=side, area=calc.As_prime, rho=calc.rho, d=d_bar, d_tie=d_tie, s=s)
    if "d" not in sizes:
        if d_tie or s:
            calc.skip("Inner ties" if "b" in sizes else "Inner ties, and ties against the shorter side", "9.6.1")
        calc.skip("Least steel on each side", "9.1.12")


def check_tied(
    *,
    b: float | None = None,
    h: float | None = None,
    d: float | None = None,
    A: float | None = None,
    i: float | None = None,
    l0: float,
    As_prime: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Nd: float | None = None,
    gamma0: float = GAMMA0,
    edition: int = 2018,
    d_bar: float | None = None,
    d_tie: float | None = None,
    s: float | None = None,
    a_s: float | None = None,
) -> Calculation:
    """Check a tied column. Its resistance is ``Nu``. Give ``b`` and ``h``, or ``d``, or ``A`` and ``i``.

    Args:
        d: Diameter of a circle, mm.
        A: Gross area of any other section, mm².
        i: Its least radius of gyration, mm.
        As_prime: Area of all the longitudinal bars, mm².
        d_bar: Diameter of the longitudinal bars, mm.
        d_tie: Diameter of the ties, mm.
        s: Their spacing, mm.
        a_s: From each face to the centres of the longitudinal bars, mm.
    """
    values = strengths(concrete=concrete, steel=steel)
    calc = _column("Check of a tied column", values, l0, Nd, gamma0, b=b, h=h, d=d, A=A, i=i)
    _add_tied(calc, values, As_prime, "Nu")
    calc.verify("gamma0 * Nd <= Nu", "kN", "Resistance", "5.3.1")
    _add_cage(calc, d_bar, d_tie, s)
    _add_layout(calc, edition, d_bar, d_tie, a_s)
    add_material_limits(calc, edition, concrete, steel)
    calc.conclude("short column" if calc.phi == 1 else "slender column")
    return calc


def design_tied(
    *,
    b: float | None = None,
    h: float | None = None,
    d: float | None = None,
    A: float | None = None,
    i: float | None = None,
    l0: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Nd: float,
    gamma0: float = GAMMA0,
    edition: int = 2018,
) -> Calculation:
    """Find the area ``As_prime`` of all the bars of a tied column. The arguments are those of ``check_tied``.

    ``governs`` is "strength" or "minimum steel", or "section too small" when more than 5 % is needed.
    """
    values = strengths(concrete=concrete, steel=steel)
    calc = _column("Design of a tied column", values, l0, Nd, gamma0, b=b, h=h, d=d, A=A, i=i)
    calc.step(f"Ns = max({left_for_bars('gamma0 * Nd')}, 0)", "kN", "Force left for the bars", "5.3.1")
    rho = calc.Ns / (calc.fsd_prime * calc.A)
    note = "Steel for strength: over 3 %, so on the net area" if _cage.is_heavy(rho) else "Steel for strength"
    calc.step(f"As_req = Ns / {gain_of_bars(rho)}", "mm²", note)
    calc.step(f"As_prime = max(As_req, {_cage.least_ratio(values)} * A)", "mm²", "Steel to provide", "9.1.12")
    if calc.As_prime < _FEWEST * _cage.SMALLEST:
        calc.given("As_prime", _FEWEST * _cage.SMALLEST, "mm²", "Raised to four bars of 12 mm", "9.6.1")
    calc.step("rho = As_prime / A", "%", "Steel ratio")
    _cage.verify_ratio(calc, values)
    governs = "minimum steel" if calc.As_prime > calc.As_req else "strength"
    calc.conclude(governs if calc.ok else "section too small")
    _add_cage(calc, None, None, None)
    _add_layout(calc, edition, None, None, None)
    add_material_limits(calc, edition, concrete, steel)
    return calc


def _start_spiral(calc: Calculation, spiral: Strengths, d_cor: float, d_spiral: float) -> None:
    _refuse_kilonewtons(calc)
    require_number(d_cor=d_cor, d_spiral=d_spiral)
    require_between(4, 50, "mm", d_spiral=d_spiral)
    require_between(calc.d / 4, calc.d - 2 * d_spiral, "mm (the spiral lies inside the section)", d_cor=d_cor)
    calc.let(d_cor=d_cor, d_sp=d_spiral, fsd=spiral.steel.fsd, fcu_k=spiral.concrete.fcuk)
    calc.step("A_cor = pi * d_cor**2 / 4", "mm²", "Area of the core")
    calc.step("Aso1 = pi * d_sp**2 / 4", "mm²", "Area of the spiral's bar")
    if calc.fcu_k <= 50:
        calc.given("k", 2, "", "Worth of the spiral, up to C50", "5.3.2")
    else:
        calc.step("k = 2 - (fcu_k - 50) / 100", "", "Worth of the spiral", "5.3.2")


def _add_spiral_cage(calc: Calculation, edition: int, d_bar: float | None, *, counts: bool) -> None:
    _cage.require_sizes(d_bar=d_bar)
    radius = (calc.d_cor - (d_bar or _cage.THINNEST)) / 2
    depth, fewest = calc.d / 2 - radius, _cage.bars_in_ring(radius, _FEWEST)
    _cage.verify_cover(calc, "", depth=depth, edition=edition, d=d_bar, tie=calc.d_sp)
    _cage.verify_ring_of_bars(calc, area=calc.As_prime, radius=radius, d=d_bar)
    limits = Calculation("", As_prime=calc.As_prime, As_min=fewest * _cage.SMALLEST, d_sp=calc.d_sp, d=d_bar)
    limits.verify("As_prime >= As_min", "mm²", _cage.ENOUGH, "9.6.1")
    if counts:
        limits.verify("d_sp >= d / 4", "mm", "Spiral against the size of the bars", "9.6.2")
    else:
        _cage.verify_ties(
            calc, side=0.8 * calc.d, area=calc.As_prime, rho=calc.rho, d=d_bar, d_tie=calc.d_sp, s=calc.s, fewest=fewest
        )
    calc.include(limits, quiet=True)


def _finish_spiral(calc: Calculation, edition: int, d_bar: float | None) -> None:
    calc.step("Aso = pi * d_cor * Aso1 / s", "mm²", "The spiral as longitudinal steel of the same volume", "5.3.2")
    # A spiral that misses a condition is not a fault: it only counts as ties.
    trial = Calculation("", **calc.values)
    missed = [
        why for rule, (unit, name, why) in _SPIRAL_COUNTS_IF.items() if not trial.verify(rule, unit, name, "5.3.2")
    ]
    if not missed:
        for condition, (unit, name, _) in _SPIRAL_COUNTS_IF.items():
            calc.verify(condition, unit, name, "5.3.2")
        formula = "N_cor = 0.9 * (fcd * A_cor + fsd_prime * As_prime + k * fsd * Aso)"
        calc.step(formula, "kN", "Resistance of the confined core", "5.3.2")
        if calc.N_cor < calc.N_tied:
            missed = ["it gains less than the cover loses"]
    if missed:
        calc.step("Nu = N_tied", "kN", Words("The spiral counts only as ties: {why}", why=listed(missed)), "5.3.2")
        governs = "tied column"
    else:
        calc.step("Nu = min(N_cor, 1.5 * N_tied)", "kN", "The cap keeps the cover on in service", "5.3.2")
        calc.verify("A_cor >= 2 * A / 3", "mm²", "Least core", "9.6.2")
        calc.verify("d_sp >= 8", "mm", "Least spiral bar", "9.6.2")
        governs = "confined core" if calc.Nu == calc.N_cor else "cap of 1.5 times the tied column"
    calc.verify("s >= 40", "mm", "Least pitch", "9.6.2", quiet=bool(missed))
    calc.verify("gamma0 * Nd <= Nu", "kN", "Resistance", "5.3.2")
    _add_spiral_cage(calc, edition, d_bar, counts=not missed)
    calc.conclude(governs)


def check_spiral(
    *,
    d: float,
    d_cor: float,
    l0: float,
    As_prime: float,
    d_spiral: float,
    s: float,
    concrete: str | Concrete,
    steel: str | Steel,
    spiral_steel: str | Steel,
    Nd: float | None = None,
    gamma0: float = GAMMA0,
    edition: int = 2018,
    d_bar: float | None = None,
) -> Calculation:
    """Check a round column with a spiral. Its resistance is ``Nu``, and never less than ``N_tied``.

    A spiral that does not count for strength must still keep the rules for ties.

    Args:
        d: Diameter of the column, mm.
        d_cor: Diameter of the core inside the spiral, mm.
        As_prime: Area of all the longitudinal bars, mm².
        d_spiral: Diameter of the spiral's bar, mm.
        s: Its pitch, mm.
        spiral_steel: The grade of the spiral.
        d_bar: Diameter of the longitudinal bars, mm.
    """
    values = strengths(concrete=concrete, steel=steel)
    calc = _column("Check of a spiral column", values, l0, Nd, gamma0, d=d)
    _add_tied(calc, values, As_prime, "N_tied")
    _start_spiral(calc, strengths(concrete=concrete, steel=spiral_steel), d_cor, d_spiral)
    require_within(d_spiral, 2000, "mm", s=s)
    calc.let(s=s)
    _finish_spiral(calc, edition, d_bar)
    add_material_limits(calc, edition, concrete, steel, spiral_steel)
    return calc


def design_spiral(
    *,
    d: float,
    d_cor: float,
    l0: float,
    As_prime: float,
    d_spiral: float,
    concrete: str | Concrete,
    steel: str | Steel,
    spiral_steel: str | Steel,
    Nd: float,
    gamma0: float = GAMMA0,
    edition: int = 2018,
    d_bar: float | None = None,
) -> Calculation:
    """Find the widest pitch ``s``, in steps of 5 mm, and check it. The arguments are those of ``check_spiral``."""
    values = strengths(concrete=concrete, steel=steel)
    calc = _column("Design of a spiral", values, l0, Nd, gamma0, d=d)
    _add_tied(calc, values, As_prime, "N_tied")
    _start_spiral(calc, strengths(concrete=concrete, steel=spiral_steel), d_cor, d_spiral)
    if gamma0 * Nd <= calc.N_tied:
        calc.step("s_max = min(80, d_cor / 5)", "mm", "Ties would do, so only detailing limits the pitch", "9.6.2")
    else:
        calc.step("Ns = gamma0 * Nd / 0.9 - fcd * A_cor - fsd_prime * As_prime", "kN", "Force left for the spiral")
        calc.step("Aso_req = max(Ns / (k * fsd), 0.25 * As_prime)", "mm²", "Spiral needed", "5.3.2")
        calc.step("s_max = min(pi * d_cor * Aso1 / Aso_req, 80, d_cor / 5)", "mm", "Widest pitch", "5.3.2")
    calc.step("s = max(5 * floor(s_max / 5), 40)", "mm", "Pitch to provide", "9.6.2")
    _finish_spiral(calc, edition, d_bar)
    add_material_limits(calc, edition, concrete, steel, spiral_steel)
    return calc
