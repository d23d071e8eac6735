"""Inclined sections of beams: clauses 5.2.8 to 5.2.14, and the detailing of 9.3.8 to 9.3.12.

The code's formulas give kN. Here their factor of 0.001 is left out, so that every force is in N. Angles are in radians.

One section is served by ``check_shear``, ``design_stirrups``, ``design_bent_bars``, ``haunch_shear`` and
``check_inclined_moment``. Half of a simple span is a ``Girder`` under an ``Envelope``: ``lay_out_bent_bars`` places its
bends, ``resistance_diagram`` and ``check_curtailment`` judge its moment, and ``check_inclined_sections`` its shear.
"""

from rcbook.jtg.shear._web import ShearCase
from rcbook.jtg.shear.curtailment import check_curtailment, resistance_diagram
from rcbook.jtg.shear.design import design_bent_bars, design_stirrups
from rcbook.jtg.shear.girder import Bars, Envelope, Girder, Stirrups
from rcbook.jtg.shear.haunch import haunch_shear
from rcbook.jtg.shear.inclined import check_inclined_moment
from rcbook.jtg.shear.resistance import check_shear
from rcbook.jtg.shear.span import check_inclined_sections, lay_out_bent_bars

__all__ = [
    "Bars", "Envelope", "Girder", "ShearCase", "Stirrups", "check_curtailment", "check_inclined_moment",
    "check_inclined_sections", "check_shear", "design_bent_bars", "design_stirrups", "haunch_shear",
    "lay_out_bent_bars", "resistance_diagram",
]  # fmt: skip
