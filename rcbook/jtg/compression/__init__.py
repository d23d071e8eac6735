"""Rectangular, T, I and box columns under an eccentric compression, clauses 5.3.3 to 5.3.10.

``h`` and ``l0`` lie in the plane of bending. A prime marks the near face, which the moment compresses, and ``As`` is at
the far one. ``Md`` is the first-order moment about the gross centroid, and is not negative. The editions differ in the
magnifier and in the least eccentricity.
"""

from rcbook.jtg.compression.check import check_flanged, check_rectangle
from rcbook.jtg.compression.design import design_flanged, design_rectangle

__all__ = ["check_flanged", "check_rectangle", "design_flanged", "design_rectangle"]
