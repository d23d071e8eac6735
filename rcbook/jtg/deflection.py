"""Stiffness, long-term deflection and precamber of a reinforced beam, clause 6.5. The same in 2004 is unconfirmed.

``**sizes`` describes the section, with the keywords of ``rcbook.jtg``.
"""

from rcbook import materials
from rcbook.calculation import OWN, Calculation
from rcbook.guards import require_between, require_choice, require_within
from rcbook.jtg import elastic_section
from rcbook.jtg._materials import add_material_limits
from rcbook.materials import Concrete, Steel
from rcbook.words import Words

__all__ = ["check_deflection", "long_term_factor", "stiffness"]

_STIFFNESS, _LONG_TERM, _PRECAMBER = "6.5.2", "6.5.3", "6.5.5"


def long_term_factor(*, concrete: str | Concrete) -> float:
    """Return ηθ of clause 6.5.3: 1.60 below C40, and then from 1.45 at C40 down to 1.35 at C80."""
    fcuk = materials.concrete(concrete).fcuk
    return 1.6 if fcuk < 40 else 1.45 - 0.1 * (min(fcuk, 80) - 40) / 40


def _add_stiffness(calc: Calculation, Ms: float) -> str:
    elastic_section.require_moments(calc, Ms=Ms)
    elastic_section.add_whole(calc)
    elastic_section.add_cracked(calc)
    calc.step("gamma = 2 * S0 / W0", "", "Allowance for the plasticity of concrete in tension", _STIFFNESS)
    calc.step("Mcr = gamma * ftk * W0", "kN·m", "Cracking moment", _STIFFNESS)
    calc.step("B0 = 0.95 * Ec * I0", "N·mm²", "Stiffness of the whole section", _STIFFNESS)
    calc.step("Bcr = Ec * Icr", "N·mm²", "Stiffness at a crack", _STIFFNESS)
    calc.given("Ms", Ms, "kN·m", "Moment of the frequent combination")
    if Ms < calc.Mcr:
        calc.step("B = B0", "N·mm²", "The beam has not cracked", _STIFFNESS)
        return "uncracked"
    if calc.alphaE * Ms * (calc.h0 - calc.x) / calc.Icr > calc.fsk:
        calc.step("sigma_s = alphaE * Ms * (h0 - x) / Icr", "MPa", "Steel stress at a crack")
        calc.verify("sigma_s <= fsk", "MPa", "The bars are elastic, as the formula assumes", OWN)
    calc.step("alpha1 = (Mcr / Ms)**2", "", "Share of the length that acts as if whole", _STIFFNESS)
    calc.step("B = B0 / (alpha1 + (1 - alpha1) * B0 / Bcr)", "N·mm²", "Equivalent stiffness", _STIFFNESS)
    return "cracked"


def stiffness(*, concrete: str | Concrete, steel: str | Steel, Ms: float, **sizes: float) -> Calculation:
    """Find the short-term bending stiffness ``B``, in N mm², under the frequent moment ``Ms``, in N mm.

    Returns:
        A calculation that also holds ``Mcr``, ``B0`` and ``Bcr``. Its ``governs`` is "cracked" or "uncracked".
    """
    calc = elastic_section.start("Bending stiffness", concrete, steel, sizes)
    calc.conclude(_add_stiffness(calc, Ms))
    return calc


def check_deflection(
    *,
    concrete: str | Concrete,
    steel: str | Steel,
    span: float,
    Ms: float,
    Mg: float,
    Mp: float | None = None,
    cantilever: bool = False,
    edition: int = 2018,
    **sizes: float,
) -> Calculation:
    """Check the deflection of a simply supported beam, or of a cantilever on a rigid root, and find its precamber.

    The stiffness at the largest moment is used for the whole length. A beam whose bars yield under ``Ms`` fails.

    Args:
        span: The effective span, or the length of the cantilever, mm.
        Ms: The largest moment of the frequent combination, without impact, N mm.
        Mg: The part of ``Ms`` from permanent load, which is taken as uniform.
        Mp: The part of ``Ms`` from a variable point load at midspan or at the tip. The rest is from uniform load.
            Left out, it is at its worst: none of the variable load in a span, and all of it on a cantilever.
        cantilever: Whether the member is one.

    Returns:
        A calculation with the long-term deflections ``f_g``, ``f_q`` and ``f_s`` under the permanent load, the
        variable load and both, the limit ``f_lim`` on ``f_q``, and the ``precamber``, all in mm.
    """
    require_choice("cantilever", cantilever, (False, True))
    title = "Deflection and precamber of a cantilever" if cantilever else "Deflection and precamber of a simple span"
    calc = elastic_section.start(title, concrete, steel, sizes)
    add_material_limits(calc, edition, concrete, steel)
    elastic_section.add_beam_rules(calc, edition, concrete, steel)
    state = _add_stiffness(calc, Ms)
    elastic_section.require_moments(calc, Mg=Mg, Mp=0 if Mp is None else Mp)
    require_within(max(calc.h, 300), 300_000, "mm", span=span)
    require_between(0, Ms, "N·mm, as part of Ms", Mg=Mg)
    if Mp is None and cantilever:
        calc.remark("All of the variable load is taken at the tip, unless you state Mp.")
    Mp = (Ms - Mg) * cantilever if Mp is None else Mp
    require_between(0, Ms - Mg + 1e-9 * Ms, "N·mm, the variable part of Ms", Mp=Mp)
    calc.let(L=span, Mg=Mg, Mp=Mp)
    uniform, point, ratio = ("1 / 4", "1 / 3", 300) if cantilever else ("5 / 48", "1 / 12", 600)
    calc.given("eta_theta", long_term_factor(concrete=concrete), "", "Long-term factor", _LONG_TERM)
    calc.step(f"f_g = eta_theta * ({uniform}) * (Mg * L**2 / B)", "mm", "Long-term deflection under permanent load")
    variable = f"({uniform} * (Ms - Mg - Mp) + {point} * Mp)" if Mp else f"({uniform}) * (Ms - Mg)"
    calc.step(f"f_q = eta_theta * {variable} * (L**2 / B)", "mm", "And under the frequent variable load")
    calc.step(f"f_lim = L / {ratio}", "mm", "Limit on the variable load's part", _LONG_TERM)
    calc.verify("f_q <= f_lim", "mm", "Deflection", _LONG_TERM)
    calc.step("f_s = f_g + f_q", "mm", "Whole long-term deflection")
    calc.step("f_0 = L / 1600", "mm", "The most that may be left without a precamber", _PRECAMBER)
    if calc.f_s > calc.f_0:
        calc.step("precamber = f_g + f_q / 2", "mm", "It is exceeded, so build the beam with a rise", _PRECAMBER)
    else:
        calc.given("precamber", 0, "mm", "It is not exceeded", _PRECAMBER)
    calc.conclude(Words("{state}, with precamber" if calc.precamber else "{state}, no precamber", state=state))
    return calc
