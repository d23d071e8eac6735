"""The forces on a section whose block is x deep, as formulas that a search evaluates and a calculation shows."""

import math
from collections.abc import Callable, Iterable
from functools import cache
from types import CodeType, SimpleNamespace

from rcbook.calculation import Calculation
from rcbook.jtg.axial import tied_resistance
from rcbook.words import Case

Step = tuple[str, str, str, str]  # the arguments of Calculation.step
Values = SimpleNamespace | Calculation

PRIME_ARM: Step = ("e_prime = e - h0 + a_s_prime", "mm", "From the force to the near steel", "5.3.6")
FAR_ARM: Step = ("e_far = yc - Md / Nd - a_s_prime", "mm", "From the unmagnified force to the near steel", "5.3.4")
STRIP_FROM = 4  # bars to a side, from which clause 5.3.7 smears them


class Zone(Case):
    """Where the block ends."""

    SHALLOW = "x < 2a′s"
    FLANGE = "block in the flange"
    WEB = "block in the web"
    FAR_FLANGE = "block in the far flange"
    BEYOND = "x > h"


_CONCRETE_FORCE = {
    None: "Force in the concrete",
    Zone.FLANGE: "Force in the concrete, block in the flange",
    Zone.WEB: "Force in the concrete, block in the web",
    Zone.FAR_FLANGE: "Force in the concrete, block in the far flange",
    Zone.BEYOND: "Force in the concrete, whose block stops at h",
}


@cache
def _compiled(equation: str) -> CodeType:
    return compile(equation, "<formula>", "exec")


def trial(v: Values, steps: Iterable[Step] = (), **changes: float) -> SimpleNamespace:
    """Return a copy of the values after some changes and steps, with nothing shown."""
    values = (v.values if isinstance(v, Calculation) else vars(v)) | changes
    for equation, *_ in steps:
        exec(_compiled(equation), {"__builtins__": {}, "min": min, "max": max}, values)
    return SimpleNamespace(**values)


def show(calc: Calculation, steps: Iterable[Step]) -> None:
    for step in steps:
        calc.step(*step)


def first(holds: Callable[[float], bool], low: float, high: float) -> float:
    """Return where a condition starts to hold between two bounds, or ``high`` if it never does."""
    while high - low > 1e-12 * high:
        middle = (low + high) / 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def deepest(v: Values) -> float:
    """Return the x beyond which nothing changes: the block fills the section and the far steel has yielded."""
    reserve = 1 - v.fsd_prime / (v.eps_cu * v.Es)
    return max(v.h, v.beta * v.h0 / max(reserve, 1e-3))


def is_large(v: Values, x: float) -> bool:
    return x <= v.xi_b * v.h0 or math.isclose(x, v.xi_b * v.h0)


def zone(v: Values, x: float) -> Zone | None:
    """Return where the block ends, or None inside a rectangle."""
    if x > v.h:
        return Zone.BEYOND
    if not (v.hf or v.hf_prime):
        return None
    return Zone.FLANGE if x <= v.hf_prime else Zone.FAR_FLANGE if x > v.h - v.hf else Zone.WEB


def concrete_steps(v: Values, x: float) -> list[Step]:
    """The block's force Nc, and its moment Mc about the far steel."""
    depth = "h" if x > v.h else "x"
    whole, arm = f"fcd * {'bf_prime' if x <= v.hf_prime else 'b'} * {depth}", f"(h0 - {depth} / 2)"
    clause = "5.3.5" if v.hf or v.hf_prime else "5.3.4"
    overhangs: list[Step] = []
    force, moment = whole, f"{whole} * {arm}"
    if 0 < v.hf_prime < x:
        overhangs.append(("Nf_prime = fcd * (bf_prime - b) * hf_prime", "kN", "Force in the near overhang", clause))
        force, moment = force + " + Nf_prime", moment + " + Nf_prime * (h0 - hf_prime / 2)"
    if v.hf and x > v.h - v.hf:
        overhangs.append((f"t = hf - (h - {depth})", "mm", "Depth of the block inside the far flange", clause))
        overhangs.append(("Nf = fcd * (bf - b) * t", "kN", "Force in the far overhang", clause))
        force, moment = force + " + Nf", moment + " + Nf * (hf - a_s - t / 2)"
    return [
        *overhangs,
        (f"Nc = {force}", "kN", _CONCRETE_FORCE[zone(v, x)], clause),
        (f"Mc = {moment}", "kN·m", "Its moment about the far steel", clause),
    ]


def stress_step(v: Values, x: float) -> Step:
    """The stress in the far steel, with tension positive as in the code."""
    if is_large(v, x):
        return ("sigma_s = fsd", "MPa", "The far steel yields in tension", "5.3.4")
    formula = "sigma_s = max(-fsd_prime, min(eps_cu * Es * (beta * h0 / x - 1), fsd))"
    return (formula, "MPa", "Stress in the far steel, tension positive", "5.1.5")


def web_steps(v: Values) -> list[Step]:
    """The force Nsw in the bars between the two layers, and their moment Msw about the far steel."""
    force, moment = "Force in the web bars", "Their moment about the far steel"
    if v.side_bars >= STRIP_FROM:
        return [
            ("u = min(x / h0 - beta, 0) / (beta * omega)", "", "Minus the share of the web bars in tension", "5.3.7"),
            ("Nsw = (1 + 2 * u) * fsw * Asw", "kN", force, "5.3.7"),
            ("Msw = (0.5 - u**2) * fsw * Asw * hsw", "kN·m", moment, "5.3.7"),
        ]
    count = round(v.side_bars)
    rows = range(1, count + 1)
    stress = "sigma_w{0} = max(-fsd, min(eps_cu * Es * (1 - beta * (h0 - {0} * hsw / {1}) / x), fsd_prime))"
    note = "Stress in the next pair of web bars from the far face, compression positive"
    stresses, turning = (" + ".join(term.format(k) for k in rows) for term in ("sigma_w{0}", "{0} * sigma_w{0}"))
    return [
        *((stress.format(k, count + 1), "MPa", note, "5.1.5") for k in rows),
        (f"Nsw = ({stresses}) * Asw / {count}", "kN", force, ""),
        (f"Msw = ({turning}) * Asw * hsw / {count * (count + 1)}", "kN·m", moment, ""),
    ]


def resistance_steps(v: Values, x: float) -> list[Step]:
    """The force Nu that the section carries, and its moment Mu about the far steel."""
    steps = [stress_step(v, x), *concrete_steps(v, x)]
    force, moment = "Nu = Nc + fsd_prime * As_prime - sigma_s * As", "Mu = Mc + fsd_prime * As_prime * (h0 - a_s_prime)"
    if v.Asw:
        steps += web_steps(v)
        force, moment = force + " + Nsw", moment + " + Msw"
    return [*steps, (force, "kN", "Resistance", ""), (moment, "kN·m", "Its moment about the far steel", "")]


def shallow_steps(v: Values) -> list[Step]:
    """The resistance when the near steel does not yield, from moments about that steel."""
    strip = bool(v.Asw) and v.side_bars >= STRIP_FROM
    one_by_one = web_steps(v) if v.Asw and not strip else []
    web = " + 0.5 * fsw * Asw * hsw" if strip else " + Msw - Nsw * hsw" if one_by_one else ""
    formula = f"Nu = (sigma_s * As * (h0 - a_s_prime){web}) / e_prime"
    return [
        ("x = 2 * a_s_prime", "mm", "The concrete's force is taken to act at the near steel", "5.3.6"),
        stress_step(v, 2 * v.a_s_prime),
        *one_by_one,
        PRIME_ARM,
        (formula, "kN", "Resistance, by moments about it", "5.3.7" if strip else "5.3.6"),
    ]


def block_depth(v: Values) -> float | None:
    """Return the x at which the resultant passes through the force, or None if that is short of 2a′s."""
    v = trial(v)  # plain values are quicker to read than a calculation's

    def inside(x: float) -> bool:
        state = trial(v, resistance_steps(v, x), x=x)
        return state.Mu <= state.Nu * v.e

    shallowest = 2 * v.a_s_prime
    if v.As_prime and inside(shallowest) and trial(v, [PRIME_ARM]).e_prime > 0:
        return None
    return first(inside, shallowest if v.As_prime else 0, deepest(v))


def far_face_applies(v: Values, x: float) -> bool:
    return not is_large(v, x) and trial(v, [FAR_ARM]).e_far > 0


FAR_CONCRETE = "fcd * A * (yc - a_s_prime)"


def far_face_steps(v: Values) -> list[Step]:
    """The force that crushes the far face, by moments about the near steel with the whole section compressed."""
    # Clause 5.3.7 has no such check. The web bars are counted because they are compressed like the rest.
    moment = f"{FAR_CONCRETE} + fsd_prime * As * (h0 - a_s_prime)" + (" + 0.5 * fsw * Asw * hsw" if v.Asw else "")
    return [FAR_ARM, (f"Nu_far = ({moment}) / e_far", "kN", "Force that crushes the far face", "5.3.4")]


def out_of_plane_step(v: Values) -> Step:
    formula = f"Nu_out = {tied_resistance('As_total', v.As_total / v.A)}"
    return (formula, "kN", "Resistance out of plane, as an axial member", "5.3.10")


def in_plane(v: Values) -> float:
    """Return the resistance in the plane of bending: the lesser of the two faces'."""
    x = block_depth(v)
    if x is None:
        return trial(v, shallow_steps(v)).Nu
    near = trial(v, resistance_steps(v, x), x=x).Nu
    return min(near, trial(v, far_face_steps(v)).Nu_far) if far_face_applies(v, x) else near
