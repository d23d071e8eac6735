"""How hard a tendon may be jacked, and the lengths over which bond holds a pretensioned one.

The lengths are those of 2018; the tables of 2004 were not seen. They cover seven-wire strand and spiral-ribbed
wire. For a bundle of n, give √n times the diameter of one.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook import data, materials
from rcbook.guards import InputError, require_finite, require_within, warn_caller
from rcbook.jtg.editions import rules
from rcbook.jtg.transient import concrete_at
from rcbook.materials import Concrete, Tendon

__all__ = ["anchorage_length", "developed_share", "jacking_limit", "transfer_length"]

_TABLE_SIGMA_PE = 1000
_TABLE_FPD = {"strand": 1260, "wire": 1200}


def jacking_limit(*, tendon: str | Tendon, edition: int, external: bool = False, at_jack: bool = False) -> float:
    """Return the greatest control stress, MPa, by clause 6.1.4. The limit of 2004 for threaded bars is unconfirmed.

    Args:
        external: Whether the tendon runs outside the concrete. Only 2018 has a limit, and only for strand and wire.
        at_jack: Give instead the most that the jack may show, with overstressing or friction in the anchorage's mouth.
    """
    steel, code = materials.tendon(tendon), rules(edition)
    if edition not in steel.editions:
        raise InputError(f"tendon = {steel.grade!r} is not a grade of {code.code}")
    is_bar = steel.kind == "threaded bar"
    if not external:
        share = code.jacking_bar if is_bar else 0.75
    elif is_bar or code.jacking_external is None:
        raise InputError(f"external = True is impossible; {code.code} has no limit for external {steel.kind}")
    else:
        share = code.jacking_external
    return round((share + (0.05 if at_jack else 0)) * steel.fpk, 9)


def transfer_length(*, tendon: str | Tendon, d: float, sigma_pe: float, fcu: float) -> float:
    """Return the length over which a pretensioned tendon hands its force to the concrete, mm, by table 6.1.8.

    The table starts at 40 MPa. Below that this warns, and grows as the tensile strength falls, as the commentary's
    formula does.

    Args:
        d: The tendon's nominal diameter, mm.
        sigma_pe: Its stress just after release, MPa.
        fcu: The concrete's cube strength at release, MPa.
    """
    steel = _bonded(tendon, d)
    require_within(0.05 * steel.fpk, 0.95 * steel.fpk, "MPa", sigma_pe=sigma_pe)
    require_within(20, 120, "MPa", fcu=fcu)
    table = data.table("prestress-transfer")
    diameters, weakest = float(np.interp(fcu, table["fcu"], table[steel.kind])), float(table["fcu"][0])
    if fcu < weakest:
        warn_caller(f"fcu = {fcu:g} is below {weakest:g} MPa, where table 6.1.8 starts")
        diameters *= concrete_at(fcu=weakest).ftk / concrete_at(fcu=fcu).ftk
    return diameters * d * sigma_pe / _TABLE_SIGMA_PE


def anchorage_length(*, tendon: str | Tendon, d: float, concrete: str | Concrete) -> float:
    """Return the embedment in which a pretensioned tendon reaches its design strength, mm, by table 5.1.6.

    ``d`` is its nominal diameter, and the concrete is C40 or stronger.
    """
    steel = _bonded(tendon, d)
    mix = materials.concrete(concrete)
    table = data.table("prestress-anchorage")
    if mix.fcuk < table["fcu"][0]:
        raise InputError(f"concrete = {mix.grade!r} is too weak to prestress; it must be C{table['fcu'][0]} or more")
    return float(np.interp(mix.fcuk, table["fcu"], table[steel.kind])) * d * steel.fpd / _TABLE_FPD[steel.kind]


def developed_share(*, x: ArrayLike, length: float, start: float = 0) -> Any:
    """Return the share of its full stress that a pretensioned tendon holds, by clauses 5.1.6 and 6.1.8.

    Args:
        x: Distance from the member's end, mm. It may be an array.
        length: The transfer length for the prestress, or the anchorage length for the design strength, mm.
        start: Where bond begins, mm: after any sleeve, or a quarter of the transfer length in if release is sudden.
    """
    require_finite(x=x)
    require_within(10, 20_000, "mm", length=length)
    require_within(0, 100_000, "mm", start=start)
    return np.clip((np.asarray(x) - start) / length, 0, 1)[()]


def _bonded(tendon: str | Tendon, d: float) -> Tendon:
    steel = materials.tendon(tendon)
    if steel.kind not in _TABLE_FPD:
        raise InputError(f"tendon = {steel.grade!r} is held by a nut; the code's lengths are for strand and wire")
    require_within(3, 60, "mm", d=d)
    return steel
