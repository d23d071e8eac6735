"""The transformed section of a rectangle, T or I, whole and cracked, for the checks of service and of construction."""

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_number
from rcbook.jtg._beam_detailing import add_least_cover, add_least_flange, add_least_ratio, add_least_web
from rcbook.jtg.outline import FLANGES, checked_outline
from rcbook.jtg.strengths import strengths
from rcbook.materials import Concrete, Steel
from rcbook.words import Words

_PAIRS = (*FLANGES, ("As_prime", "a_s_prime"))
_CRACKED = "7.2.4"
_ROUND_OFF = 0.01  # what arithmetic may leave of an action that should be zero, in N or N mm
# Each part of a section: its area, the depth of its centroid, and its own thickness if that matters.
Part = tuple[str, str, str]
TOP_FLANGE: Part = ("(bf_prime - b) * hf_prime", "hf_prime / 2", "hf_prime")
BOTTOM_FLANGE: Part = ("(bf - b) * hf", "(h - hf / 2)", "hf")
WEB: Part = ("b * h", "h / 2", "h")


def checked_sizes(*, b: float, h: float, As: float, a_s: float, **optional: float | None) -> dict[str, float]:
    """Return the sizes that were given, having refused any that are impossible."""
    known = [name for pair in _PAIRS for name in pair]
    for name in optional.keys() - set(known):
        raise InputError(f"{name} is not a size of a section; the optional ones are {', '.join(known)}")
    sizes = {"b": b, "h": h, "As": As, "a_s": a_s}
    sizes |= {name: value for name, value in optional.items() if value is not None}
    area = checked_outline(sizes).area
    require_between(5, h - 5, "mm", a_s=a_s)
    if sizes.get("As_prime") == 0:
        sizes = {name: value for name, value in sizes.items() if name not in _PAIRS[2]}
    if ("As_prime" in sizes) != ("a_s_prime" in sizes):
        raise InputError("As_prime and a_s_prime go together; give both or neither")
    require_between(1, area / 4, "mm²", **{name: sizes[name] for name in ("As", "As_prime") if name in sizes})
    if "a_s_prime" in sizes:
        require_between(5, h - a_s - 5, "mm", a_s_prime=sizes["a_s_prime"])
    return sizes


def require_actions(least: float, unit: str, /, **actions: float) -> None:
    """Refuse a negative action, or one so small that it must have been given in kN or kN m."""
    require_number(**actions)
    for name, value in actions.items():
        if value < 0:
            raise InputError(f"{name} = {value:g} is negative; give its size, with the stretched face at the bottom")
        if _ROUND_OFF < value < least:
            factor = "kN" if unit == "N" else "kNm"
            raise InputError(f"{name} = {value:g} is far too small; it must be in {unit}, as in {value:g} * {factor}")


def require_moments(calc: Calculation, /, **moments: float) -> None:
    """Refuse impossible moments on the section of a calculation."""
    require_actions(1e-4 * calc.b * calc.h**2, "N·mm", **moments)


def concrete_parts(calc: Calculation) -> list[Part]:
    """Return the web and whichever flanges the section has."""
    flanges = {"bf_prime": TOP_FLANGE, "bf": BOTTOM_FLANGE}
    return [WEB, *(part for name, part in flanges.items() if name in calc.values)]


def start(title: str, concrete: str | Concrete, steel: str | Steel, sizes: dict[str, float]) -> Calculation:
    """Begin a calculation with the section, its materials and their modular ratio."""
    pair = strengths(concrete=concrete, steel=steel)
    mix, bar = pair.concrete, pair.steel
    calc = Calculation(title, **checked_sizes(**sizes), Ec=mix.Ec, fck=mix.fck, ftk=mix.ftk, Es=bar.Es, fsk=bar.fsk)
    calc.step("h0 = h - a_s", "mm", "Effective depth")
    calc.step("alphaE = Es / Ec", "", "Modular ratio")
    return calc


def add_beam_rules(calc: Calculation, edition: int, concrete: str | Concrete, steel: str | Steel) -> None:
    """Verify what the section shows of a beam's detailing. The conditions are shown only if they fail."""
    rules = Calculation("", **calc.values | strengths(concrete=concrete, steel=steel).values)
    add_least_cover(rules)
    if "a_s_prime" in calc.values:
        add_least_cover(rules, "a_s_prime", "Cover to the compression bars")
    if max(calc.values.get(flange, 0) for flange in ("bf_prime", "bf")) > calc.b:
        add_least_web(rules, edition)
    if calc.values.get("bf_prime", 0) > calc.b:
        add_least_flange(rules)
    add_least_ratio(rules)
    rules.verify("As / (b * h0) >= rho_min", "%", "Minimum steel", "9.1.12")
    calc.include(rules, quiet=True)


def add_whole(calc: Calculation) -> None:
    """Add the steps that give the uncracked ``A0``, ``x0``, ``I0``, ``W0`` and ``S0``."""
    bars: list[Part] = [("(alphaE - 1) * As", "h0", "")]
    if "As_prime" in calc.values:
        bars.append(("(alphaE - 1) * As_prime", "a_s_prime", ""))
    parts = concrete_parts(calc) + bars
    calc.step("A0 = " + " + ".join(area for area, _, _ in parts), "mm²", "Area of the whole transformed section")
    moments = " + ".join(f"{area} * ({depth})" for area, depth, _ in parts)
    calc.step(f"x0 = ({moments}) / A0", "mm", "Depth of its centroid")
    inertias = []
    for index, (area, depth, thickness) in enumerate(parts, start=1):
        lever = f"({depth} - x0)**2"
        name = "the bars" if not thickness else "the web" if thickness == "h" else "a flange's overhangs"
        own = f"({thickness}**2 / 12 + {lever})" if thickness else lever
        calc.step(f"I{index} = {area} * {own}", "mm⁴", Words("Second moment of {part}", part=name))
        inertias.append(f"I{index}")
    calc.step("I0 = " + " + ".join(inertias), "mm⁴", "Second moment of the whole")
    calc.step("W0 = I0 / (h - x0)", "mm³", "Section modulus at the tension face")

    values, above = calc.values, ["b * x0**2 / 2"]
    if "bf_prime" in values:
        within = calc.x0 < calc.hf_prime
        above.append("(bf_prime - b) * x0**2 / 2" if within else f"{TOP_FLANGE[0]} * (x0 - hf_prime / 2)")
    if "bf" in values and calc.x0 > calc.h - calc.hf:
        above.append("(bf - b) * (x0 - h + hf)**2 / 2")
    above += [f"{area} * (x0 - {depth})" for area, depth, _ in bars if values[depth] < calc.x0]
    calc.step("S0 = " + " + ".join(above), "mm³", "First moment of everything above the centroid")


def add_cracked(calc: Calculation) -> str:
    """Add the steps that give the cracked ``x`` and ``Icr``, and return where the neutral axis lies."""
    tee, doubly = "bf_prime" in calc.values, "As_prime" in calc.values
    area = "alphaE * (As + As_prime)" if doubly else "alphaE * As"
    moment = "alphaE * (As * h0 + As_prime * a_s_prime)" if doubly else "alphaE * As * h0"

    def solve(width: str, area: str, moment: str) -> None:
        trial = "Coefficients of x² + 2px − q = 0, if the axis lies in the flange"
        calc.step(f"p = ({area}) / {width}", "mm", "Coefficients of x² + 2px − q = 0" if width == "b" else trial)
        calc.step(f"q = 2 * ({moment}) / {width}", "mm²")
        calc.step(
            "x = sqrt(p**2 + q) - p", "mm", "Depth of the neutral axis, where the first moments balance", _CRACKED
        )

    solve("bf_prime" if tee else "b", area, moment)
    case, inertia = ("axis in the flange", "bf_prime * x**3 / 3") if tee else ("rectangle", "b * x**3 / 3")
    if tee and calc.x > calc.hf_prime:
        calc.remark("That is below the flange, so solve again with the axis in the web.")
        solve("b", f"{area} + {TOP_FLANGE[0]}", f"{moment} + (bf_prime - b) * hf_prime**2 / 2")
        case, inertia = "axis in the web", f"{inertia} - (bf_prime - b) * (x - hf_prime)**3 / 3"
    if calc.x > calc.h - calc.values.get("hf", 0):
        raise InputError(f"hf = {calc.hf:g} reaches the neutral axis; treat so thick a flange as the web")
    calc.step(f"Ic = {inertia}", "mm⁴", "Second moment of the compressed concrete")
    bars = "alphaE * As * (h0 - x)**2" + (" + alphaE * As_prime * (x - a_s_prime)**2" if doubly else "")
    calc.step(f"Icr = Ic + {bars}", "mm⁴", "Second moment of the cracked section", _CRACKED)
    return case


def add_lever_arm(calc: Calculation) -> None:
    """Add ``z0``, the moment over the force in the tension bars, to a cracked section."""
    calc.step("z0 = Icr / (alphaE * As * (h0 - x))", "mm", "Elastic lever arm", "7.2.5")
