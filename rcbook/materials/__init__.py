"""Concrete, steel and the bond between them. The grades are here; the formulas are in the submodules."""

from rcbook.materials.grades import Concrete, Steel, Tendon, bar_area, concrete, steel, strand_area, tendon

__all__ = ["Concrete", "Steel", "Tendon", "bar_area", "concrete", "steel", "strand_area", "tendon"]
