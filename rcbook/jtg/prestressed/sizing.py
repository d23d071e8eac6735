"""The stress checks turned round: what force, and what eccentricity, a section of a simple span needs and can bear.

Every limit on a stress has one form. The force after all losses, times its lever arm to a kern point, must be at least
or at most some moment. Solved for the force that is Magnel's diagram, and solved for the eccentricity it is the tendon
zone. Eccentricities are positive below the centroid.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook import materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_choice, require_count, require_finite, require_within
from rcbook.jtg._materials import LOWEST_GRADE, add_material_limits
from rcbook.jtg.durability import minimum_cover
from rcbook.jtg.elastic_section import require_actions
from rcbook.jtg.prestressed._limits import add_least_strength, service_share
from rcbook.jtg.prestressed.anchorage import jacking_limit
from rcbook.jtg.transient import concrete_at
from rcbook.materials import Concrete, Tendon
from rcbook.section import Properties
from rcbook.words import Words

__all__ = ["Limit", "Magnel", "design_prestress", "kern", "magnel", "tendon_zone"]

_NOTES = {
    (True, True): "{limit}: the least about the lower kern point",
    (True, False): "{limit}: the least about the upper kern point",
    (False, True): "{limit}: the most about the lower kern point",
    (False, False): "{limit}: the most about the upper kern point",
}
# The limits that can ask for more force, as a design names the one that governs it.
_CASES = {
    "Soffit in service": "soffit in service",
    "Top in service": "top in service",
    "Soffit under lasting load": "soffit under lasting load",
    "Top squeezed at transfer": "top squeezed at transfer",
}


class Limit(NamedTuple):
    """One limit: Np (e − ``pole``) must be at least ``moment`` if ``at_least``, or else at most."""

    name: str
    symbol: str
    pole: float
    moment: float
    at_least: bool
    clause: str


class Magnel(Calculation):
    """The limits on one section, as ``magnel`` returns them. Its values include the moduli and the kern."""

    limits: list[Limit]
    edition: int

    def forces(self, e: ArrayLike) -> tuple[Any, Any]:
        """Return the least and the most force at eccentricities e, N. Where none serves, both are NaN."""
        require_finite(e=e)
        e = np.asarray(e, dtype=float)
        least, most, possible = np.zeros(e.shape), np.full(e.shape, np.inf), np.ones(e.shape, dtype=bool)
        for limit in self.limits:
            sign = 1 if limit.at_least else -1
            arm, moment = sign * (e - limit.pole), sign * limit.moment
            force = moment / np.where(arm == 0, 1, arm)
            least = np.where(arm > 0, np.maximum(least, force), least)
            most = np.where(arm < 0, np.minimum(most, force), most)
            possible &= (arm != 0) | (moment <= 0)
        possible &= least <= most
        return np.where(possible, least, np.nan)[()], np.where(possible, most, np.nan)[()]

    def eccentricities(self, Np: ArrayLike) -> tuple[Any, Any]:
        """Return the least and the most eccentricity of forces Np, mm. Where none serves, the least is the greater."""
        require_between(0.02 * self.A, 100 * self.A, "N", Np=Np)
        reach = {limit: limit.pole + limit.moment / np.asarray(Np) for limit in self.limits}
        least = np.max([e for limit, e in reach.items() if limit.at_least], axis=0)
        return least, np.min([e for limit, e in reach.items() if not limit.at_least], axis=0)


def _require_shape(name: str, shape: Properties) -> None:
    if not isinstance(shape, Properties):
        raise InputError(f"{name} must be a section's Properties, such as its .gross, not a {type(shape).__name__}")
    require_within(50, 20_000, "mm", **{f"the depth of {name}": shape.y_top + shape.y_bottom})


def _add_kern(calc: Calculation, shape: Properties) -> None:
    _require_shape("shape", shape)
    calc.values |= {"A": shape.area, "I": shape.Ix, "y_u": shape.y_top, "y_b": shape.y_bottom}
    calc.step("W_b = I / y_b", "mm³", "Modulus for the soffit")
    calc.step("W_u = I / y_u", "mm³", "Modulus for the top")
    calc.step("k_u = W_b / A", "mm", "From the centroid up to the upper kern point")
    calc.step("k_b = W_u / A", "mm", "From the centroid down to the lower kern point")


def kern(*, shape: Properties) -> Calculation:
    """Return the moduli ``W_b`` and ``W_u``, the kern distances ``k_u`` and ``k_b``, and the efficiency ``rho``."""
    calc = Calculation("Kern and efficiency")
    _add_kern(calc, shape)
    calc.step("rho = (k_u + k_b) / (y_u + y_b)", "", "Efficiency: the kern's share of the depth")
    return calc


def _value(calc: Calculation, formula: str) -> float:
    trial = Calculation("", **calc.values)
    trial.step(f"R = {formula}")
    return trial.R


def magnel(
    *, shape: Properties, concrete: str | Concrete, member_class: str, MG1: float, MG: float, Ms: float, Mk: float,
    Ml: float | None = None, eta: float, fcu: float, top_tension: float = 0.7, segmental: bool = True,
    later: Properties | None = None, edition: int = 2018,
) -> Magnel:  # fmt: skip
    """Return the limits that clauses 6.3.1, 7.1.5 and 7.2.8 put on the prestress at one section.

    Its ``ok`` speaks only of the concrete: its grade, and its strength at transfer.

    Args:
        shape: The section that is stressed: gross for a first estimate, or net.
        member_class: "full" or "A".
        MG1: Moment of the member's own weight at stressing, N mm.
        MG: Moment of all the permanent loads, with which the soffit is most compressed in service and the top least.
        Ml: Only class A needs it.
        eta: The force after all losses over the force at transfer.
        fcu: Cube strength at transfer, MPa. Strength above the grade is not counted.
        top_tension: The tension allowed at transfer over f'tk, from 0 to 1.15. Above 0.7 it needs more top steel.
        segmental: False for a fully prestressed member that is precast in one piece, whose limit is higher.
        later: The section that carries all but MG1, if it is another: grouted, or with its flange widened.
    """
    mix = materials.concrete(concrete)
    require_choice("member_class", member_class, ("full", "A"))
    require_choice("segmental", segmental, (False, True))
    require_within(0.5, 1, eta=eta)
    require_within(0, 1.15, "times f'tk", top_tension=top_tension)
    young = min(concrete_at(fcu=fcu), mix, key=lambda each: each.fcuk)
    if member_class == "A" and Ml is None:
        raise InputError("Ml is needed for class A, which may not decompress under it")

    calc = Magnel("Limits on the prestress", eta=eta, fck=mix.fck, ftk=mix.ftk, fck_prime=young.fck)
    calc.edition = edition
    add_material_limits(calc, edition, mix, prestressed=True)
    calc.let(fcu_prime=fcu, fcu_k=mix.fcuk)
    add_least_strength(calc, edition, "Cube strength on the day")
    _add_kern(calc, shape)
    moments = {"MG1": MG1, "MG": MG} | ({} if Ml is None else {"Ml": Ml}) | {"Ms": Ms, "Mk": Mk}
    require_actions(1e-3 * calc.W_b, "N·mm", **moments)
    for (lesser, part), (name, value) in pairwise(moments.items()):
        if value < part * (1 - 1e-9) - 1:
            raise InputError(f"{name} = {value:g} is impossible; it includes {lesser} = {part:g}")
    calc.values |= moments | {"ftk_prime": young.ftk}
    if later is not None:
        _require_shape("later", later)
        calc.given("W_0b", later.Ix / later.y_bottom, "mm³", "Modulus for the soffit under later loads")
        calc.given("W_0u", later.Ix / later.y_top, "mm³", "And for the top")

    def acting(moment: str, face: str) -> str:
        return moment if later is None else f"(MG1 + ({moment} - MG1) * W_{face} / W_0{face})"

    share = 0.8 if segmental else 0.85
    cracking = f"{acting('Ms', 'b')} " + (f"/ {share}" if member_class == "full" else "- 0.7 * ftk * W_b")
    rows = [
        ("Top at transfer", f"eta * (MG1 + {top_tension:g} * ftk_prime * W_u)", calc.k_b, False, "7.2.8"),
        ("Soffit at transfer", "eta * (MG1 + 0.7 * fck_prime * W_b)", -calc.k_u, False, "7.2.8"),
        ("Soffit in service", cracking, -calc.k_u, True, "6.3.1"),
        ("Top in service", f"{acting('Mk', 'u')} - 0.5 * fck * W_u", calc.k_b, True, "7.1.5"),
    ]
    if member_class == "A":
        rows.append(("Soffit under lasting load", acting("Ml", "b"), -calc.k_u, True, "6.3.1"))
    # Near a support, where the moments are small, the two limits on compression can change places.
    service = ("Soffit squeezed in service", f"{acting('MG', 'b')} + 0.5 * fck * W_b", -calc.k_u, False, "7.1.5")
    transfer = ("Top squeezed at transfer", "eta * (MG1 - 0.7 * fck_prime * W_u)", calc.k_b, True, "7.2.8")
    rows += [service] if _value(calc, service[1]) < _value(calc, rows[1][1]) else []
    rows += [transfer] if _value(calc, transfer[1]) > _value(calc, rows[3][1]) else []
    # And the tension that the top may have at transfer would never be relieved.
    lasting = ("Top stretched in service", acting("MG", "u"), calc.k_b, False, "6.3.1")
    rows += [lasting] if _value(calc, lasting[1]) < _value(calc, rows[0][1]) else []
    calc.limits = []
    for number, (name, formula, pole, at_least, clause) in enumerate(rows, start=1):
        calc.step(f"R_{number} = {formula}", "kN·m", Words(_NOTES[at_least, pole > 0], limit=name), clause)
        calc.limits.append(Limit(name, f"R_{number}", pole, calc.values[f"R_{number}"], at_least, clause))
    return calc


def design_prestress(
    *, limits: Magnel, a_p: float, sigma_pe: float, d: float = 15.2, multiple: int = 1,
    tendon: str | Tendon = "strand 1860",
) -> Calculation:  # fmt: skip
    """Find the fewest strands that meet the limits in service, and check them against the others.

    Args:
        limits: The section's limits, from ``magnel``.
        sigma_pe: The strands' expected stress after all losses, MPa.
        d: Diameter of a strand, mm.
        multiple: The count is rounded up to a multiple of this, such as the number of equal tendons.
        tendon: The grade of strand, for its limit in service.

    Returns:
        A calculation with the force needed ``N_req``, the count ``n``, and the ``Ap`` and ``Np`` that it provides.
    """
    if not isinstance(limits, Magnel):
        raise InputError(f"limits must come from magnel, not be a {type(limits).__name__}")
    require_within(10, limits.y_b + limits.k_u - 1, "mm, which is below the upper kern point", a_p=a_p)
    require_within(300, 1350, "MPa, as it is what the losses leave", sigma_pe=sigma_pe)
    require_count(1, multiple=multiple)
    calc = Calculation("Prestress needed", **limits.values, a_p=a_p, sigma_pe=sigma_pe)
    calc.values["Ap1"] = materials.strand_area(d=d)
    strand = materials.tendon(tendon)
    steel = Calculation("")
    add_material_limits(steel, limits.edition, None, strand)
    calc.include(limits, quiet=True)
    calc.include(steel, quiet=True, settled=[LOWEST_GRADE])
    calc.let(fpk=strand.fpk, d=d, c_min=minimum_cover(edition=limits.edition, environment="I"))
    share = service_share(strand, limits.edition)
    calc.verify(f"sigma_pe <= {share} * fpk", "MPa", "Prestress left in service", "7.1.5", quiet=True)
    if limits.edition in strand.editions:
        calc.let(sigma_con_max=jacking_limit(tendon=strand, edition=limits.edition))
        calc.verify("sigma_pe / eta <= sigma_con_max", "MPa", "Jacking stress, from that at transfer", "6.1.4",
                    quiet=True)  # fmt: skip
    calc.verify("a_p >= c_min + d / 2", "mm", "Room for cover to the tendons", "9.1.1", quiet=True)
    calc.step("e = y_b - a_p", "mm", "Eccentricity")
    arms = {limit: "(e - k_b)" if limit.pole > 0 else "(e + k_u)" for limit in limits.limits}
    needs = {limit: limit.moment / (calc.e - limit.pole) for limit in arms if limit.at_least and calc.e > limit.pole}
    worst = max(needs, key=needs.__getitem__)
    calc.step(f"N_req = {worst.symbol} / {arms[worst]}", "kN", Words("Force needed: {case}", case=_CASES[worst.name]))
    count = "N_req / (sigma_pe * Ap1)" if multiple == 1 else f"N_req / ({multiple} * sigma_pe * Ap1)"
    rounded = f"ceil({count})" if multiple == 1 else f"{multiple} * ceil({count})"
    calc.step(f"n = {rounded if calc.N_req > 0 else multiple}", "", Words("Strands of {d:g} mm", d=d))
    calc.step("Ap = n * Ap1", "mm²", "Their area")
    calc.step("Np = sigma_pe * Ap", "kN", "Force provided")
    for limit, arm in arms.items():
        calc.verify(f"Np * {arm} {'>=' if limit.at_least else '<='} {limit.symbol}", "kN·m", limit.name, limit.clause)
    calc.skip("Stress in the strands under load", "7.1.5")
    calc.skip("Strength, and the least steel", "5.2.2, 9.1.13")
    if calc.Np * (calc.e - calc.k_b) > calc.eta * calc.MG1:
        calc.skip("Steel in the top, which transfer stretches", "7.2.8")
    calc.conclude(_CASES[worst.name])
    return calc


def tendon_zone(*, stations: Sequence[Magnel], Np: ArrayLike) -> tuple[NDArray, NDArray]:
    """Return the lowest and the highest that the tendons' resultant may lie at each station, in mm above the soffit.

    ``Np`` is the force after all losses, N: one value, or one for each station. The zone may reach outside the
    concrete, since it knows nothing of cover. Where the lowest is above the highest, no position serves.
    """
    if not isinstance(stations, Sequence) or not stations or not all(isinstance(at, Magnel) for at in stations):
        raise InputError("stations must be a list of results of magnel, one for each section")
    require_finite(Np=Np)
    if np.shape(Np) not in ((), (len(stations),)):
        raise InputError(f"Np has {np.size(Np)} values; it must have one, or one for each of {len(stations)} stations")
    forces = np.broadcast_to(np.asarray(Np), len(stations))
    highest, lowest = np.transpose(
        [at.y_b - np.array(at.eccentricities(force)) for at, force in zip(stations, forces, strict=True)]
    )
    return lowest, highest
