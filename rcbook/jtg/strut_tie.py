"""Strut-and-tie models: the forces in a plane truss, and the checks of JTG 3362-2018, appendix B.

The appendix is new in 2018. Tendons are not covered here. Angles are in radians. A check without its force finds the
resistance alone.
"""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from rcbook import materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_choice, require_finite, require_within
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.editions import GAMMA0
from rcbook.materials import Concrete, Steel
from rcbook.words import Words

__all__ = ["check_node", "check_strut", "check_tie", "truss_forces"]

Point = tuple[float, float]
Member = tuple[str, str]

_NODE_FACTORS = {"CCC": 0.85, "CCT": 0.75, "CTT": 0.65}
_FLATTEST = 25  # degrees, clause B.2.3
_MOST_STRAIN = 415 / 2e5  # of the strongest bar at its design strength


def _require_pairs(name: str, pairs: Mapping[str, Point]) -> None:
    for node, pair in pairs.items():
        require_finite(**{f"{name}[{node!r}]": pair})
        if np.shape(pair) != (2,):
            raise InputError(f"{name}[{node!r}] = {pair!r} is impossible; it must be a pair, (x, y)")


def truss_forces(
    *, nodes: Mapping[str, Point], members: Sequence[Member], loads: Mapping[str, Point]
) -> dict[Member, float]:
    """Return each member's force from equilibrium alone, in N: positive in a strut and negative in a tie.

    A model may be a mechanism, as many are, so long as its shape suits its loads. If it does not, or if equilibrium
    does not fix the forces, this raises InputError.

    Args:
        nodes: Each node's (x, y) by its name, mm, with y up.
        members: The pairs of nodes that are joined.
        loads: The force (x, y) on each loaded node, N, **reactions included**.
    """
    _require_pairs("nodes", nodes)
    _require_pairs("loads", loads)
    if not members:
        raise InputError("members is empty; it must list the pairs of nodes that are joined")
    row = {name: index for index, name in enumerate(nodes)}
    pushes, applied = np.zeros((len(row), 2, len(members))), np.zeros((len(row), 2))
    for column, member in enumerate(members):
        if len(member) != 2:
            raise InputError(f"member {member!r} is impossible; it must name two nodes")
        start, end = (require_choice("node", name, row) for name in member)
        along = np.subtract(nodes[end], nodes[start])
        if not along.any():
            raise InputError(f"member {member!r} has no length")
        pushes[row[end], :, column] = along / np.hypot(*along)
        pushes[row[start], :, column] = -along / np.hypot(*along)
    for name, load in loads.items():
        applied[row[require_choice("node", name, row)]] = load
    forces, _, rank, _ = np.linalg.lstsq(pushes.reshape(-1, len(members)), -applied.ravel(), rcond=1e-10)
    if rank < len(members):
        raise InputError(f"the model has {len(members) - rank} more members than equilibrium can fix; remove that many")
    if abs(pushes @ forces + applied).max() > 1e-6 * abs(applied).max():
        raise InputError("the model cannot balance these loads; check the reactions, move a node or add a member")
    return {(start, end): float(force) for (start, end), force in zip(members, forces, strict=True)}


def _start(
    title: str, gamma0: float, force: dict[str, float | None], area: dict[str, float], beyond: float
) -> Calculation:
    """Guard a piece. ``beyond`` is a stress well above its material's strength, MPa."""
    require_within(0.8, 1.5, "", gamma0=gamma0)
    require_within(20, 1e9, "mm²", **area)
    [(name, value)], [size] = force.items(), area.values()
    value = 0 if value is None else value
    require_within(0, 1e10, "N; give its size", **{name: value})
    if 1 <= value < min(beyond * size / 1000, 50_000):
        raise InputError(f"{name} = {value:g} is far too small for this area; it must be in N, as in {value:g} * kN")
    calc = Calculation(title, gamma0=gamma0, **force, **area)
    calc.skip("Mesh in each face of the region", "B.3.5")
    return calc


def _add_concrete(calc: Calculation, concrete: str | Concrete, edition: int) -> None:
    mix = materials.concrete(concrete)
    add_material_limits(calc, edition, mix)
    calc.let(fcd=mix.fcd)
    calc.given("beta_c", 1.30 if mix.fcuk <= 50 else 1.35, "", Words("Factor for {grade}", grade=mix.grade), "B.3.3")


def check_tie(
    *, As: float, steel: str | Steel, Td: float | None = None, gamma0: float = GAMMA0, edition: int = 2018
) -> Calculation:
    """Check a tie of ``As`` mm² under a design pull of ``Td`` N. The result has ``Tu``."""
    calc = _start("Tie", gamma0, {"Td": Td}, {"As": As}, beyond=3000)
    add_material_limits(calc, edition, None, steel)
    calc.skip("Anchorage of the tie", "9.1.4")
    calc.let(fsd=materials.steel(steel).fsd)
    calc.step("Tu = fsd * As", "kN", "Resistance", "B.3.2")
    calc.verify("gamma0 * Td <= Tu", "kN", "Strength of the tie", "B.3.1")
    calc.conclude("tie")
    return calc


def check_strut(
    *, Acs: float, concrete: str | Concrete, Cd: float | None = None, theta: float | None = None,
    eps_s: float | None = None, tie: bool = True, gamma0: float = GAMMA0, edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check a strut of plain concrete, which a tie that crosses it weakens.

    Args:
        Acs: The strut's effective area, mm².
        Cd: Design push, N.
        theta: The least angle between the strut and a tie that meets it, rad.
        eps_s: That tie's strain under its design force, Td/(As Es). With both left out, the tie is the worst allowed.
        tie: False if no tie meets the strut.

    Returns:
        A calculation with ``fce`` and ``Cu``, and beside a tie ``eps1``. Its ``governs`` is "softened by the tie",
        "upper limit" or "strut too flat".
    """
    calc = _start("Strut", gamma0, {"Cd": Cd}, {"Acs": Acs}, beyond=60)
    _add_concrete(calc, concrete, edition)
    calc.step("f_max = 0.85 * beta_c * fcd", "MPa", "The most that a strut may carry", "B.3.3")
    if require_choice("tie", tie, (False, True)) and theta is None and eps_s is None:
        calc.remark("No tie is described, so the worst is assumed. State theta and eps_s, or tie=False.")
        theta, eps_s = math.radians(_FLATTEST), _MOST_STRAIN
    if not tie:
        if (theta, eps_s) != (None, None):
            raise InputError("tie = False contradicts theta and eps_s, which describe a tie")
        calc.step("fce = f_max", "MPa", "No tie crosses it")
        steep = True
    elif theta is None or eps_s is None:
        raise InputError(f"{'theta' if theta is None else 'eps_s'} is missing; a tie needs both theta and eps_s")
    else:
        require_within(0.01, math.pi / 2, "rad", theta=theta)
        require_within(0, 0.02, "(a fraction)", eps_s=eps_s)
        calc.given("theta", math.degrees(theta), "°", "Angle between the strut and the tie")
        steep = calc.verify(f"theta >= {_FLATTEST}", "°", "The strut is steep enough", "B.2.3")
        calc.let(theta=theta, eps_s=eps_s)  # formulas take radians
        calc.verify(f"eps_s <= {_MOST_STRAIN}", "", "The tie's strain is one that a bar may have", "B.3.2", quiet=True)
        calc.step("eps1 = eps_s + (eps_s + 0.002) / tan(theta)**2", "", "Strain across the strut", "B.3.3")
        calc.step("fce = min(beta_c * fcd / (0.8 + 170 * eps1), f_max)", "MPa", "Softened strength", "B.3.3")
    calc.step("Cu = fce * Acs", "kN", "Resistance", "B.3.3")
    calc.verify("gamma0 * Cd <= Cu", "kN", "Strength of the strut", "B.3.1")
    calc.conclude("strut too flat" if not steep else "softened by the tie" if calc.fce < calc.f_max else "upper limit")
    return calc


def check_node(
    *, An: float, kind: str, concrete: str | Concrete, Nd: float | None = None, gamma0: float = GAMMA0,
    edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check one face of a node, of area ``An`` mm², under a design push of ``Nd`` N. The result has ``Nu``.

    ``kind`` is "CCC" if no tie is anchored there, "CCT" for ties in one direction, and "CTT" for two.
    """
    factor = _NODE_FACTORS[require_choice("kind", kind, _NODE_FACTORS)]
    calc = _start(Words("Face of a {kind} node", kind=kind), gamma0, {"Nd": Nd}, {"An": An}, beyond=60)
    _add_concrete(calc, concrete, edition)
    calc.step(f"Nu = {factor} * beta_c * fcd * An", "kN", "Resistance", "B.3.4")
    calc.verify("gamma0 * Nd <= Nu", "kN", "Strength of the node", "B.3.1")
    calc.conclude(Words("{kind} node", kind=kind))
    return calc
