"""The detailing of a whole girder, which its checks in bending and in shear both hold it to."""

from itertools import pairwise

from rcbook.calculation import OWN, Calculation
from rcbook.jtg._beam_detailing import BAR_SPACING, LEAST_COVER, STRENGTH, THINNEST_BAR
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg._strain import STRENGTH_BY_STRAINS
from rcbook.jtg.layout import MOST_LAYERS, THICKEST_WELDED, least_clear_spacing
from rcbook.jtg.shear import _web
from rcbook.jtg.shear.girder import Bars, Envelope, Girder, Stirrups
from rcbook.words import Words


def add_girder_rules(calc: Calculation, girder: Girder, envelope: Envelope, edition: int) -> None:
    """Add, quietly, the rules on the section, the layers of bars and the chain of bent bars."""
    every = girder.main_bars
    rules = Calculation("", L=2 * envelope.x[-1], h=girder.h, b=girder.b, bf_prime=girder.bf_prime,
                        hf_prime=girder.hf_prime)  # fmt: skip
    rules.verify("h <= L / 5", "mm", "Not a deep beam", OWN)
    # The span's limit on an inner beam, or on an outer one if that is more.
    rules.verify("bf_prime <= max(L / 3, L / 6 + b / 2 + 6 * hf_prime)", "mm", "Effective width of the flange", "4.3.3")
    midspan = girder.bending(every, edition=edition)
    rules.include(midspan, "at midspan", settled=(STRENGTH, STRENGTH_BY_STRAINS, BAR_SPACING))
    if (through := girder.straight(0)) != every:
        bearing = girder.bending(through)
        rules.let(rho=bearing.rho, rho_min=bearing.rho_min)
        rules.verify("rho >= rho_min", "%", "Minimum steel, at the bearing", "9.1.12")
    if girder.stirrup_steel:
        grades = Calculation("")
        add_material_limits(grades, edition, girder.concrete, girder.stirrup_steel)
        rules.include(grades, "with the stirrups")
    _add_layers(rules, girder)
    _add_chain(rules, girder)
    _add_diagonals(rules, girder)
    if not girder.stirrups:
        rules.skip("Stirrups", _web.DETAILING)
    rules.skip("Anchorage of the bars' ends", "9.3.9, 9.3.10")
    rules.skip("Skin bars", "9.3.7")
    calc.include(rules, quiet=True)


def add_bars_through(calc: Calculation, girder: Girder, quiet: bool = False) -> None:
    """Verify that enough of the main bars run through the bearing, and that the lowest layer is among them."""
    every = girder.main_bars
    through, lowest = ([group for group in groups if not group.start] for groups in (every, _layers(every)[0]))
    calc.let(n=_count(every), n0=_count(through), n_low=_count(lowest))
    calc.verify("n0 >= max(2, n / 5)", "", "Bars through the bearing", "9.3.9", quiet=quiet)
    calc.verify("n_low >= 2", "", "Bars of the lowest layer through the bearing", "9.3.9", quiet=True)


def _count(bars: list[Bars]) -> int:
    return sum(group.count for group in bars)


def add_zone_rules(calc: Calculation, girder: Girder, zone: Stirrups, edition: int) -> bool:
    """Add, quietly, every rule on one zone of stirrups, and return whether it keeps them."""
    rules = Calculation("", b=girder.b, h=girder.h, Asv=zone.area, sv=zone.sv)
    _web.add_stirrup_rules(rules, girder.stirrup_steel or girder.steel, edition, zone.start < girder.h, tendons=False)
    _web.add_stirrup_size(rules, dv=zone.d, d=girder.thickest)
    _web.add_stirrup_checks(rules)
    return calc.include(rules, Words("in the zone from {x:g} mm", x=zone.start), quiet=True)


def _layers(bars: list[Bars]) -> list[list[Bars]]:
    """Return the groups from the soffit up. Those that are too nearly level to lie on each other share a layer."""
    layers: list[list[Bars]] = []
    for group in sorted(bars, key=lambda group: group.y):
        if layers and group.y - layers[-1][-1].y < (group.d + layers[-1][-1].d) / 2:
            layers[-1].append(group)
        else:
            layers.append([group])
    return layers


def _add_layers(calc: Calculation, girder: Girder) -> None:
    layers = _layers(girder.main_bars)
    outside = LEAST_COVER + max((zone.d for zone in girder.stirrups), default=THINNEST_BAR)
    for i, layer in enumerate(layers, start=1):
        d = max(group.d for group in layer)
        calc.let(n=_count(layer), widths=sum(group.count * group.d for group in layer),
                 c=min(group.y - group.d / 2 for group in layer), c_min=max(outside, d),
                 s_min=least_clear_spacing(d=d, layers=len(layers)))  # fmt: skip
        calc.verify("c >= c_min", "mm", Words("Cover under layer {i}", i=i), "9.1.1")
        calc.verify("widths + (n - 1) * s_min + 2 * c_min <= b", "mm", Words("Layer {i} fits the web", i=i), "9.3.3")
    welded = any(group.welded for group in girder.bars)
    for i, (lower, upper) in enumerate(pairwise(layers), start=1):
        d = max(group.d for group in lower + upper)
        gap = min(high.y - low.y - (high.d + low.d) / 2 for low in lower for high in upper)
        if gap <= d / 4:  # only the ribs and the weld are between them
            welded = True
        else:
            calc.let(s=gap, s_min=least_clear_spacing(d=d, layers=len(layers)))
            calc.verify("s >= s_min", "mm", Words("Gap above layer {i}", i=i), "9.3.3")
    if welded:
        calc.let(n=len(layers), d=max(group.d for group in girder.bars))
        calc.verify(f"n <= {MOST_LAYERS}", "", "Layers in a cage", "9.3.11")
        calc.verify(f"d <= {THICKEST_WELDED}", "mm", "Size of a welded bar", "9.3.11")
    if d := max((group.d for group in girder.bars if group.bend), default=0):
        calc.let(c=girder.a_s_prime - d / 2, c_min=max(outside, d))
        calc.verify("c >= c_min", "mm", "Cover over the upper bends", "9.1.1")


def _add_diagonals(calc: Calculation, girder: Girder) -> None:
    """Verify that each welded diagonal comes down to a main bar, to within the width of both."""
    for i, diagonal in enumerate((group for group in girder.bars if group.welded), start=1):
        reach = max(group.y + group.d + diagonal.d for group in girder.straight(diagonal.start))
        calc.let(y=diagonal.y, y_max=reach)
        calc.verify("y <= y_max", "mm", Words("Diagonal {i} reaches a main bar, and does not float", i=i), "9.3.10")


def _add_chain(calc: Calculation, girder: Girder) -> None:
    """Verify that no crack can pass between two rows of bent bars, or between the first and the bearing."""
    bends = sorted({group.bend for group in girder.bars if group.bend})
    for i, (before, bend) in enumerate(pairwise([0.0, *bends]), start=1):
        top = min(girder.top_bend(group) for group in girder.bars if group.bend == bend)
        calc.let(x_bend=bend, x_before=before, rise=bend - top)
        name = Words("Row {i} reaches the top over the bend of the row before", i=i)
        calc.verify("x_bend - x_before <= rise", "mm", name if before else "Row 1 reaches the top over the bearing",
                    "9.3.10")  # fmt: skip
