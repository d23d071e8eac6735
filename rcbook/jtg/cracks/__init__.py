"""Crack width, clause 6.4. Every check gives the steel stress ``sigma_ss``, the width ``Wcr`` and its limit ``W_lim``.

The more stretched face is the bottom. For a class B member see ``rcbook.jtg.prestressed.crack_width``.

``environment``
    The edition's class of environment, as in ``rcbook.jtg.durability``.
``Ms``, ``Ns``; ``Ml``, ``Nl``
    Sizes of the moment and axial force in the frequent (2004: short-term) and the quasi-permanent (long-term)
    combination, without impact, in N mm and N. With both, the larger ratio sets the long-term factor.
``d``, ``c``
    Diameter of the tension bars (see ``equivalent_diameter``), and the clear cover to their outermost layer, mm.
``welded``, ``epoxy``
    Whether the bars are stacked in a welded cage, and whether they are ribbed and coated with epoxy (2018 only). With
    ``welded`` left out, bars in more than one layer are taken as welded. With ``epoxy`` left out, ``Wcr`` is that of
    bare bars, but the member passes only if it would with coated ones too.

The denominator of 2018 is taken as 0.36 + 1.7 ρte. One transcription has 0.30 + 1.4 ρte, for widths a fifth larger.
"""

from rcbook.jtg.cracks.members import (
    check_beam_cracks,
    check_circle_cracks,
    check_column_cracks,
    check_eccentric_tie_cracks,
    check_tie_cracks,
)
from rcbook.jtg.cracks.width import crack_limit, equivalent_diameter

__all__ = [
    "check_beam_cracks", "check_circle_cracks", "check_column_cracks", "check_eccentric_tie_cracks",
    "check_tie_cracks", "crack_limit", "equivalent_diameter",
]  # fmt: skip
