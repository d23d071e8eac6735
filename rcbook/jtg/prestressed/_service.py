"""What the checks in service and at transfer share: their start, their guards, and some quiet conditions."""

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_number, require_within
from rcbook.jtg.elastic_section import require_actions
from rcbook.jtg.prestressed._limits import add_state_limits
from rcbook.jtg.prestressed._proportions import web_width
from rcbook.jtg.prestressed.section import PrestressedSection
from rcbook.jtg.prestressed.state import Prestress
from rcbook.words import Words

CLASSES = ("full", "A", "B")


def section_of(state: Prestress) -> PrestressedSection:
    if not isinstance(state, Prestress):
        raise InputError(f"state is a {type(state).__name__}; it must be what prestress() returns")
    return state.section


def start(title: str, state: Prestress, edition: int | None = None) -> Calculation:
    """Begin with the section, its concrete and its prestress. With an edition, add the limits that hold in service."""
    mix = section_of(state).mix
    known = {name: state.values[name] for name in ("h", "I0", "y0", "In", "yn", "sigma_pc", "sigma_pt")}
    calc = Calculation(title, ftk=mix.ftk, Ec=mix.Ec, **known)
    if edition is not None:
        add_state_limits(calc, state, edition)
    return calc


def before_grouting(calc: Calculation, section: PrestressedSection, MG1: float | None) -> float:
    """Return the moment that acted before grouting. Left out, it is 0, and ``not_checked`` says what that misses."""
    if MG1 is None and section.post_tensioned:
        calc.skip("Load before grouting, on the net section", "6.1.5")
    return 0 if MG1 is None else MG1


def from_load(calc: Calculation, M: str, lever: str) -> str:
    """Return the formula of a moment's stress. ``lever`` has a field for the centroid, as in "(h - {})"."""
    net, whole = lever.format("yn"), lever.format("y0")
    return f"MG1 * {net} / In + ({M} - MG1) * {whole} / I0" if calc.values.get("MG1") else f"{M} * {whole} / I0"


def add_unstretched(calc: Calculation, M: str, *, top_only: bool = False) -> None:
    """Verify that a moment which lasts leaves no tension at the faces, as no class allows any under its own weight."""
    if calc.sigma_pt < 0:
        top = f"-sigma_pt <= {from_load(calc, M, '(h - {})')}"
        calc.verify(top, "MPa", "Tension at the top", "6.3.1", quiet=True)
    if not top_only:
        soffit = f"{from_load(calc, M, '{}')} <= sigma_pc"
        calc.verify(soffit, "MPa", "No decompression under self-weight", "6.3.1", quiet=True)


def add_top_unknown(calc: Calculation) -> None:
    """Say that the top is not checked without traffic, unless the load before grouting already compresses it."""
    if calc.sigma_pt + calc.values.get("MG1", 0) * (calc.h - calc.yn) / calc.In < 0:
        calc.skip("Top under permanent load alone", "6.3.1")


def add_least_bars(calc: Calculation, section: PrestressedSection) -> None:
    """Verify the bars of a class A or B section, unless it says nothing of bars: stresses are often found without."""
    pulls = (section.prestressing.fpd * section.Ap, section.bar.fsd * section.As)
    h0 = section.h - (pulls[0] * section.a_p + pulls[1] * section.a_s) / sum(pulls)
    described = section.As or section.a_s or section.As_prime
    bars = Calculation("", As=section.As if described else None, As_min=0.003 * web_width(section) * h0)
    bars.verify("As >= As_min", "mm²", "Minimum bars", "9.1.13")
    calc.include(bars, quiet=True)


def _slight(section: PrestressedSection, unit: str) -> float:
    """Return the size below which an action does next to nothing, and would be a likely one in kN or kN m."""
    return section.gross.area * (5e-3 if unit == "N" else 2e-5 * section.h)


def add_signed(calc: Calculation, section: PrestressedSection, unit: str, /, **actions: float) -> None:
    """Take in actions of either sign. Each may pass through zero in a span, so a slight one only earns a remark."""
    require_number(**actions)
    for name, value in actions.items():
        if 1 <= abs(value) < _slight(section, unit):
            larger, factor = ("kN", "kN") if unit == "N" else ("kN·m", "kNm")
            caution = "Caution: {name} is only {value:g} {unit}. If you meant {larger}, give {value:g} * {factor}."
            calc.remark(Words(caution, name=name, value=value, unit=unit, larger=larger, factor=factor))
    calc.let(**actions)


def add_moments(calc: Calculation, section: PrestressedSection, /, **moments: float) -> None:
    """Take in sagging moments. Refuse any that is negative, and a whole moment that is plainly in kN m.

    The parts of a moment may vanish where the whole does not. The whole is that slight only within a fraction of a
    millimetre of a bearing.
    """
    require_actions(0, "N·mm", **moments)
    whole = max(moments, key=lambda name: (name != "MG1", moments[name]))
    if whole != "MG1" and moments[whole] >= 1:
        require_actions(_slight(section, "N·mm"), "N·mm", **{whole: moments[whole]})
    add_signed(calc, section, "N·mm", **moments)


def require_loading(section: PrestressedSection, /, **moment_and_shear: float) -> None:
    """Refuse a moment and its shear, given in that order, if they are plainly in kN m and kN.

    Either may pass through zero, but both fade together only towards a free end, and there the moment hogs.
    """
    require_number(**moment_and_shear)
    (moment, M), (shear, V) = moment_and_shear.items()
    if 0 <= M < _slight(section, "N·mm") and abs(V) < _slight(section, "N"):
        for name, size, unit in ((shear, abs(V), "N"), (moment, M, "N·mm")):
            if size >= 1:
                require_actions(_slight(section, unit), unit, **{name: size})


def require_part(name: str, whole: float, /, **parts: float) -> None:
    """Raise if a moment exceeds the total that it is part of."""
    require_within(-0.01, whole * (1 + 1e-9) + 0.01, f"N·mm, as it is part of {name}", **parts)


def corner_heights(section: PrestressedSection) -> list[float]:
    """Return the heights above the soffit between which the width varies linearly, from 0 to h."""
    heights = (y - section.soffit for ring in (section.outline, *section.holes) for _, y in ring)
    return sorted({min(round(float(y), 7), section.h) for y in heights})
