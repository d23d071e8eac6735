"""Refuse axial loads and eccentricities that were plainly typed in kN, kN m or metres."""

from rcbook.guards import InputError


def is_next_to_nothing(Nd: float, squash: float) -> bool:
    """Whether a force is about the weight of a stub of the column or less, as any real load is when given in kN."""
    return 0 < Nd < squash / 200


def require_in_scale(*, Nd: float, Md: float, squash: float) -> None:
    """Raise unless a force and its moment suit a section whose concrete is crushed by the force ``squash``."""
    if Nd < squash / 1000:
        raise InputError(
            f"Nd = {Nd:g} is far too small for this section; it must be in N, as in {Nd:g} * kN, "
            f"and at least {squash / 1000:.0f}, which is as good as none"
        )
    if 1 <= abs(Md) < Nd / 100:
        raise InputError(f"Md = {Md:g} is an eccentricity of only {abs(Md) / Nd:.2g} mm; it must be in N mm, or 0")
    if is_next_to_nothing(Nd, squash) and 0 < abs(Md) < 10 * Nd:  # a heavy load in kN and kN m gets this far
        raise InputError(f"Nd = {Nd:g} and Md = {Md:g} are next to no load; they must be in N and N mm")


def require_millimetres(*, e0x: float, e0y: float) -> None:
    """Raise if both eccentricities are so small that they must be in metres."""
    if 0.001 < max(abs(e0x), abs(e0y)) < 3:
        raise InputError(f"e0x = {e0x:g} and e0y = {e0y:g} are next to nothing; they must be in mm, or 0")
