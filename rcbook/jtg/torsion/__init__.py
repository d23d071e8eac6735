"""Equilibrium torsion, alone or with shear and bending: clauses 5.5.1 to 5.5.6, and the minima of 9.3.13.

A ``Shape`` is a rectangle, T, I or box. Each of its ``parts`` has a closed cage of its own, which ``design_torsion``
finds and ``check_torsion`` checks. The formulas are those of 2018; that those of 2004 are the same is unconfirmed.
``sv``, ``stirrup_steel``, ``near_support``, ``d`` and the three ``alpha`` are as in ``rcbook.jtg.shear``.
"""

from rcbook.jtg.torsion.check import check_torsion
from rcbook.jtg.torsion.design import design_torsion
from rcbook.jtg.torsion.shape import Shape

__all__ = ["Shape", "check_torsion", "design_torsion"]
