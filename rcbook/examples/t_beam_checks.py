"""Every check of the T-beam of § 4-7, as what is asked over what is there."""

import math

import numpy as np
from numpy.typing import NDArray

from rcbook.calculation import OWN, Calculation, Condition
from rcbook.calculation.typeset import number
from rcbook.examples.t_beam import TBeam
from rcbook.examples.t_beam_bars import SKIN, SKIN_SPACING, TAIL, cage_offset, end_skin_levels, skin_levels
from rcbook.guards import require_between, require_choice
from rcbook.jtg.layout import MOST_LAYERS, THICKEST_WELDED, least_clear_spacing, outer_diameter
from rcbook.materials import bar_area
from rcbook.page import Table
from rcbook.units import factor
from rcbook.words import Words, listed

__all__ = ["Use", "inclined_moments", "report", "utilisations"]


class Use(Condition):
    """A row of the table: a condition, whose ``ratio`` is its utilisation."""

    ratio = Condition.utilisation


def inclined_moments(beam: TBeam, *, grip: float = TAIL) -> tuple[NDArray, NDArray, NDArray]:
    """Try every crack whose foot and top lie on a grid of about 50 mm, by clause 5.2.14.

    Args:
        beam: The design.
        grip: The diameters over which a straight end gains its full strength, evenly. By default it has that strength
            at the bearing, as the code's rules suppose.

    Returns:
        The x of each top, the moment there with the importance factor, and the least resistance of its cracks.
    """
    require_between(1, 100, "diameters", grip=grip)
    girder, fsd = beam.girder, beam.bending.fsd
    tops = np.linspace(0, beam.L / 2, round(beam.L / 100) + 1)
    foot, top = np.meshgrid(tops, tops)
    foot = np.minimum(foot, top)
    pull = fsd * girder.stirrups[-1].area / beam.sv  # the wider spacing, everywhere
    resisted = pull * (top - foot) ** 2 / 2
    for index, pair in enumerate(sorted(girder.straight(math.inf), key=lambda group: group.y)):
        z = beam.h - beam.bending.x / 2 - pair.y  # the deepest block, everywhere
        sloping = np.maximum(z + top - pair.start, 0) * math.sqrt(0.5)
        held = 1 if index == 0 or pair.bend else np.minimum((foot / pair.d + TAIL) / grip, 1)
        resisted += held * fsd * pair.area * np.where(foot >= pair.start, z, sloping)
    return tops, beam.gamma0 * np.interp(tops, beam.envelope.x, beam.envelope.Md), resisted.min(axis=1)


class _Sheet:
    """The rows of the table. Each is the worst of its kind, and no failure of a check goes without one."""

    def __init__(self) -> None:
        self.rows: list[Use] = []
        self.covered: set[Condition] = set()

    def add(self, condition: Condition, name: str = "", clause: str = "") -> None:
        demand, limit = condition.demand, condition.limit
        self.rows.append(Use(name or condition.name, clause or condition.clause, demand, limit, condition.unit))

    def add_worst(self, name: str, symbols: str, *checks: Calculation, clause: str = "") -> None:
        conditions = [c for check in checks for symbol in symbols.split() for c in check.conditions_on(symbol)]
        self.covered.update(conditions)
        if conditions:
            self.add(max(conditions, key=lambda condition: condition.utilisation), name, clause)

    def add_other_failures(self, *checks: Calculation) -> None:
        others = [c for check in checks for c in check.conditions if not c.ok and c not in self.covered]
        for failed in sorted(others, key=lambda condition: -condition.utilisation):
            same = (failed.clause, failed.demand, failed.limit)
            if not any(row.name == failed.name or (row.clause, row.demand, row.limit) == same for row in self.rows):
                self.add(failed)


def _bending(sheet: _Sheet, beam: TBeam) -> None:
    bending, durable, d, layers = beam.bending, beam.durability, max(beam.layers), len(beam.layers)
    sizes = Calculation("", span=beam.span, L=beam.L, W=beam.girders * beam.spacing, b=beam.b, h=beam.h, d=d, n=layers,
                        hf_prime=beam.hf_prime, s=2 * cage_offset(beam) - outer_diameter(d=d),
                        s_min=least_clear_spacing(d=d, layers=layers))  # fmt: skip
    sizes.verify("span <= 16000", "m", "Standard span", "4.1.4")
    sizes.verify("W <= L / 2", "m", "Deck narrow enough for the method", OWN)
    sizes.verify("h <= L / 5", "mm", "Not a deep beam", OWN)
    sizes.verify("hf_prime >= max(140, h / 10)", "mm", "Flange thickness", "9.3.2")
    sizes.verify("b >= max(160, (h - hf_prime) / 15)", "mm", "Web width", "9.3.2")
    sizes.verify("s >= s_min", "mm", "Gap between the cages", "9.3.3")
    sizes.verify(f"n <= {MOST_LAYERS}", "", "Layers in a cage", "9.3.11")
    sizes.verify(f"d <= {THICKEST_WELDED}", "mm", "Size of a welded bar", "9.3.11")
    for condition in sizes.conditions:
        sheet.add(condition)
    sheet.covered.update(bending.conditions_on("hf_root"))
    sheet.add_worst("Grade of concrete", "fcu_min", durable)
    sheet.add_worst("Cover", "c_req", durable)
    sheet.add_worst("Bending at midspan", "Mu", bending, clause="5.2.3")
    sheet.add_worst("Depth of the block", "xb", bending)
    sheet.add_worst("Least steel", "rho_min", bending)
    sheet.add_other_failures(durable, bending)


def _shear(sheet: _Sheet, beam: TBeam) -> None:
    sections, along, groups = beam.inclined, beam.curtailment, range(1, len(beam.layers))
    sheet.add_worst("Crushing of the web", "V_max", *sections)
    sheet.add_worst("Shear on inclined sections", "Vu", *sections)
    sheet.add_worst("Least stirrups", "rho_sv_min", *sections)
    sheet.add_worst("Stirrup spacing", "s_max", *sections)
    sheet.add_worst("Stirrup diameter", "dv", *sections)
    sheet.add_worst("Moment along the span", "Mu", along)
    _, moments, resisted = inclined_moments(beam)
    worst = int(np.argmax(moments / resisted))
    sheet.add(Condition("Moment on inclined sections", "5.2.14", float(moments[worst]), float(resisted[worst]), "kN·m"))
    sheet.add_worst("Bend past full use", " ".join(f"x_full{i}" for i in groups), along)
    sheet.add_worst("Bent bar crosses the axis in time", " ".join(f"x_axis{i}" for i in groups), along)
    sheet.add_worst("Bars through the bearing", "n0", along)
    room = beam.end - beam.c - outer_diameter(d=beam.layers[0])
    sheet.add(Condition("Anchorage beyond the bearing", "9.3.9", TAIL * max(beam.layers), room, "mm"))
    skin = 2 * len(skin_levels(beam)) * bar_area(d=SKIN)
    sheet.add(Condition("Skin bars", "9.3.7", 0.001 * beam.b * beam.h, skin, "mm²"))
    levels = [max(group.y for group in beam.girder.straight(0)), *end_skin_levels(beam), *skin_levels(beam)]
    gap = float(np.diff([*levels, beam.h - beam.hf_prime]).max())
    sheet.add(Condition("Skin bars' spacing at the bearing", "9.3.7", gap, SKIN_SPACING, "mm"))
    sheet.covered.update(rule for check in (sections[0], along) for rule in check.conditions_on("hf_root"))
    sheet.add_other_failures(*sections, along)


def _service(sheet: _Sheet, beam: TBeam) -> None:
    cracks, stresses = [beam.cracks(x) for x in beam.stations], [beam.sagging(x) for x in beam.stations]
    sheet.add_worst("Crack width", "Wcr", *cracks)
    sheet.add_worst("Deflection under traffic", "f_q", beam.deflection)
    sheet.add_worst("Sagging in handling: concrete", "sigma_cc", *stresses)
    sheet.add_worst("Sagging in handling: steel", "sigma_s", *stresses)
    sheet.add_worst("Hogging in handling: concrete", "sigma_cc", beam.hogging)
    sheet.add_worst("Hogging in handling: steel", "sigma_s", beam.hogging)
    web = beam.web
    sheet.add_worst("Principal tension in handling", "sigma_tp", web)
    # The check asks for bent bars just when this fails, and so has no condition to show while it holds.
    sheet.add(Condition("Stirrups in handling", "7.2.6", web.sigma_tp, max(web.tau_c, web.tau_v), "MPa"))
    sheet.covered.update(web.conditions_on("Asb_req"))
    sheet.add_other_failures(*cracks, beam.deflection, *stresses, beam.hogging, web)


_STAGES = {"bending": _bending, "shear": _shear, "service": _service}


def utilisations(beam: TBeam, stage: str = "all") -> list[Use]:
    """Return the checks of one ``stage``, "bending", "shear" or "service", or "all" of them."""
    require_choice("stage", stage, ("all", *_STAGES))
    sheet = _Sheet()
    for name, add_rows in _STAGES.items():
        if stage in (name, "all"):
            add_rows(sheet, beam)
    return sheet.rows


def report(beam: TBeam, stage: str = "all") -> Table:
    """Return ``utilisations`` as a table, whose caption names any check that fails."""
    uses = utilisations(beam, stage)
    rows = []
    for use in uses:
        demand, limit = (number(value / factor(use.unit)) for value in (use.demand, use.limit))
        name = Words("{name}, {unit}", name=use.name, unit=use.unit) if use.unit else use.name
        ratio = f"{use.ratio:.2f}" if use.ok else Words("{ratio:.2f} FAILS", ratio=use.ratio)
        rows.append([name, ratio, demand, limit, use.clause])
    if failed := [use.name for use in uses if not use.ok]:
        caption = Words("Not satisfied: {failures}", failures=listed(failed))
    else:
        caption = Words("All {count} checks are satisfied", count=len(uses))
    return Table(["Check", "Use", "Demand", "Limit", "Clause"], rows, caption)
