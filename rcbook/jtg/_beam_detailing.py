"""What a beam's main sizes show of its detailing, for its checks in bending and in shear alike."""

from rcbook.calculation import Calculation

LEAST_COVER, THINNEST_BAR = 20, 8  # mm: in the mildest environment, and in a footway (clause 9.2.2)
_THINNEST_WEB = {2004: 140, 2018: 160}


def add_least_cover(calc: Calculation, depth: str = "a_s", note: str = "Cover to the tension bars") -> bool:
    """Verify that steel centred at ``depth`` from a face could have the least cover, were it of the thinnest bars."""
    return calc.verify(f"{depth} >= {LEAST_COVER} + {THINNEST_BAR} / 2", "mm", note, "9.1.1", quiet=True)


def add_least_web(calc: Calculation, edition: int) -> bool:
    """Verify the width ``b`` of the web of a T, an I or a box."""
    return calc.verify(f"b >= {_THINNEST_WEB[edition]}", "mm", "Width of the web", "9.3.2", quiet=True)
