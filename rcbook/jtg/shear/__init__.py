"""Inclined sections of beams: clauses 5.2.8 to 5.2.14, and the detailing of 9.3.8 to 9.3.12.

The code's formulas give kN. Here their factor of 0.001 is left out, so that every force is in N. Angles are in radians.

One section is served by ``check_shear``, ``design_stirrups``, ``design_bent_bars``, ``haunch_shear`` and
``check_inclined_moment``. Half of a simple span is a ``Girder`` under an ``Envelope``: ``lay_out_bent_bars`` places its
bends, ``resistance_diagram`` and ``check_curtailment`` judge its moment, and ``check_inclined_sections`` its shear.

These arguments mean the same here, in torsion and in cap beams:

``Asv``, ``sv``
    Area of all the legs of one stirrup, and the spacing of the stirrups.
``stirrup_steel``
    Their grade, if it is not ``steel``. They count for 330 MPa at most.
``dv``, ``d``
    Diameters of the stirrups and of the thickest main bar. Without ``dv``, ``Asv`` must be two legs of the least size.
``near_support``
    Whether the section is within h of a bearing, where stirrups must be closer. Left out, it is listed as not checked.
``box``
    Whether a prestressed beam is a box, whose stirrups are thicker.
``alpha1``
    1, or 0.9 near an inner support. Where it is None, it is 1 and that case is listed as not checked.
``alpha2``
    1, or 1.25 for a prestressed beam that may not crack and whose prestress opposes the load's moment. With no tendons
    it is 1, whatever is given.
``alpha3``
    1, or 1.1 with a compressed flange.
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
