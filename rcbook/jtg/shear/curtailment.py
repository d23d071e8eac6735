"""Where bars may be bent up or cut off: the resistance diagram, and clauses 9.3.8 to 9.3.10."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from rcbook import materials
from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg._strain import BLOCK_MARGIN, STRENGTH_BY_STRAINS
from rcbook.jtg.shear._girder_rules import add_bars_through, add_girder_rules, add_zone_rules
from rcbook.jtg.shear._web import require_shear
from rcbook.jtg.shear.girder import Envelope, Girder
from rcbook.materials.bond import anchorage_length
from rcbook.words import Words

_CUT, _BENT = "9.3.8", "9.3.10"
SHEAR = "Shear on inclined sections"
_STEP = 1e-6  # mm: a cut bar's step is drawn this wide, so that the diagram stays a function of x


def resistance_diagram(*, girder: Girder, envelope: Envelope) -> tuple[NDArray, NDArray]:
    """Return the corners, x in mm and Mu in N mm, of the moment resisted from the bearing to midspan.

    A bent bar's part falls in a straight line, from its lower bend to nothing where it crosses mid-depth. A cut bar's
    part stops 20 d short of its end.
    """
    require_shear(girder.b * girder.h, Vd=max(envelope.Vd))
    ending, levels = girder.ending, girder.levels
    if ending and ending[-1].start > envelope.x[-1]:
        raise InputError(f"bars start to count at x = {ending[-1].start:g}, beyond midspan at {envelope.x[-1]:g} mm")
    ramps = [(girder.axis_crossing(group) if group.bend else group.start - _STEP, group.start) for group in ending]
    x = np.unique(np.clip([0, envelope.x[-1], *(end for ramp in ramps for end in ramp)], 0, None))
    Mu = np.full(x.shape, levels[0])
    for ramp, (without, with_them) in zip(ramps, pairwise(levels), strict=True):
        Mu += np.interp(x, ramp, (0, with_them - without))
    return x, Mu


def check_curtailment(*, girder: Girder, envelope: Envelope, edition: int) -> Calculation:
    """Check that the resistance diagram covers the envelope, and that each bend and cut is far enough along.

    The girder's detailing counts too, and is shown where it fails: its grades, the cover and gaps of its bars, the
    chain of bent bars, and each zone of stirrups. Layers that are closer than a quarter of a diameter are taken as
    welded, and bars as uncoated.

    Returns:
        A calculation with ``Mu0`` for the bars through the bearing, and for the i-th group that ends, counted from the
        bearing, ``Mu1``, ``x_full1`` (where it is fully used) and ``x_none1`` (where it is no longer needed), and so
        on. Its ``governs`` is the first condition that fails, or else "resistance diagram".
    """
    calc = check_ends(girder, envelope, edition)
    add_girder_rules(calc, girder, envelope, edition)
    for zone in girder.stirrups:
        add_zone_rules(calc, girder, zone, edition)
    calc.skip(SHEAR, "5.2.9, 5.2.11")
    calc.conclude(calc.failures[0] if calc.failures else "resistance diagram")
    return calc


def check_ends(girder: Girder, envelope: Envelope, edition: int) -> Calculation:
    """Check only what depends on where the main bars end."""
    corners, resisted = resistance_diagram(girder=girder, envelope=envelope)
    through, ending, levels = girder.straight(0), girder.ending, girder.levels
    calc = Calculation("Bending along the span", gamma0=envelope.gamma0)
    add_bars_through(calc, girder)
    calc.given("Mu0", levels[0], "kN·m", "Their resistance")
    for i, group in enumerate(ending, start=1):
        note = Words("Group {i}, {count} bars of {d:g} mm: resistance with it", i=i, count=group.count, d=group.d)
        calc.given(f"Mu{i}", levels[i], "kN·m", note)
        calc.let(**{f"x_full{i}": envelope.reaches(levels[i]), f"x_none{i}": envelope.reaches(levels[i - 1])},
                 h0=girder.effective_depth(through + ending[:i]), d=group.d)  # fmt: skip
        if group.cut is None:
            calc.let(**{f"x_bend{i}": group.start, f"x_axis{i}": girder.axis_crossing(group)})
            name = Words("Group {i} is bent well past full use", i=i)
            calc.verify(f"x_full{i} - x_bend{i} >= h0 / 2", "mm", name, _BENT)
            name = Words("Group {i} is not needed where it crosses the axis", i=i)
            calc.verify(f"x_axis{i} <= x_none{i}", "mm", name, _BENT)
        else:
            calc.let(**{f"x_cut{i}": group.cut}, la=_anchorage(girder, group.d, edition))
            name = Words("Group {i} is cut well past full use", i=i)
            calc.verify(f"x_full{i} - x_cut{i} >= la + h0", "mm", name, _CUT)
            name = Words("Group {i} runs on after it is needed", i=i)
            calc.verify(f"x_none{i} - x_cut{i} >= 20 * d", "mm", name, _CUT)
    x = np.union1d(corners, envelope.x)
    Md, Mu = np.interp(x, envelope.x, envelope.Md), np.interp(x, corners, resisted)
    worst = int(np.argmax(Md / Mu))
    calc.given("x", x[worst], "mm", "Section where the envelope is nearest to the diagram, or furthest outside it")
    calc.let(Md=float(Md[worst]), Mu=float(Mu[worst]))
    calc.verify("gamma0 * Md <= Mu", "kN·m", "The diagram covers the envelope", _BENT)
    if by_strains := girder.bending(girder.main_bars).values.get("Mu_s"):
        calc.let(Mu_s=by_strains, Md_max=max(envelope.Md))
        calc.verify(f"gamma0 * Md_max <= {BLOCK_MARGIN} * Mu_s", "kN·m", STRENGTH_BY_STRAINS, OWN)
    return calc


def _anchorage(girder: Girder, d: float, edition: int) -> float | None:
    """Return None for grades that the edition does not allow together, since its table has no length for them."""
    if not add_material_limits(Calculation(""), edition, girder.concrete, girder.steel):
        return None
    bar, mix = materials.steel(girder.steel), getattr(girder.concrete, "grade", girder.concrete)
    return anchorage_length(d=d, steel=bar.grade, concrete=str(mix), edition=edition, hooked=not bar.ribbed).la
