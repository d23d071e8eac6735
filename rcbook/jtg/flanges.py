"""How much of a flange works with its web (clauses 4.3.3 and 4.3.4), and a hollow slab as an I section."""

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_choice, require_count, require_within

__all__ = ["box_flange_width", "equivalent_i_section", "inner_flange_width", "outer_flange_width"]

_TEE, _BOX = "4.3.3", "4.3.4"
_SPAN_TERMS = {"simple": "L / 3", "end span": "0.27 * L", "inner span": "0.2 * L", "support": "0.07 * (L + L2)"}
_MIDSPAN_FIT = "-6.44 * r**4 + 10.10 * r**3 - 3.56 * r**2 - 1.44 * r + 1.08"
_SUPPORT_FIT = "21.86 * r**4 - 38.01 * r**3 + 24.57 * r**2 - 7.67 * r + 1.27"
_LAST_FITTED_RATIO = 0.7


def inner_flange_width(
    *,
    b: float,
    hf_prime: float,
    spacing: float,
    span: float,
    region: str | None = None,
    next_span: float | None = None,
    haunch_length: float = 0,
    haunch_depth: float = 0,
) -> Calculation:
    """Find the effective width ``bf_prime`` of an inner T or I beam's flange.

    Args:
        hf_prime: Thickness of the flange beyond any haunch, mm.
        spacing: Mean distance to the two neighbouring beams, mm.
        span: Effective span, mm.
        region: "simple", or in a continuous beam "end span", "inner span" or "support". Left out, the span is
            taken as simple, and the narrower width of a continuous beam is listed as not checked.
        next_span: The span on the other side of a "support", mm.
        haunch_length: How far each haunch reaches from the web, mm.
        haunch_depth: Its depth at the web, mm.

    Returns:
        A calculation whose ``governs`` is "span", "spacing" or "flange thickness".
    """
    span_term = _SPAN_TERMS[require_choice("region", "simple" if region is None else region, _SPAN_TERMS)]
    require_within(40, 100_000, "mm", b=b)
    require_within(10, 5000, "mm", hf_prime=hf_prime)
    require_within(b, 100_000, "mm", spacing=spacing)
    require_within(0, 10_000, "mm", haunch_length=haunch_length, haunch_depth=haunch_depth)
    if (region == "support") != (next_span is not None):
        raise InputError(f'next_span = {next_span} with region = "{region}"; give it at a "support", and only there')
    require_within(1000, 1e6, "mm", span=span, next_span=span if next_span is None else next_span)
    calc = Calculation("Effective flange width of an inner beam", b=b, hf_prime=hf_prime, L=span, L2=next_span or 0,
                       lh=haunch_length, hh=haunch_depth, bh=0)  # fmt: skip
    calc.step(f"b1 = {span_term}", "mm", "Limit set by the span", _TEE)
    calc.given("b2", spacing, "mm", "Limit set by the neighbours", _TEE)
    if haunch_length:
        calc.step("bh = min(lh, 3 * hh)", "mm", "Length of haunch that counts", _TEE)
    calc.step("b3 = b + 2 * bh + 12 * hf_prime", "mm", "Limit set by the flange's thickness", _TEE)
    calc.step("bf_prime = min(b1, b2, b3)", "mm", "Effective width", _TEE)
    if calc.bf_prime < b:
        calc.step("bf_prime = b", "mm", "The web itself always works")
    if region is None:
        calc.skip("The narrower width in a continuous beam", _TEE)
    limits = {"span": calc.b1, "spacing": calc.b2, "flange thickness": calc.b3}
    calc.conclude(min(limits, key=limits.__getitem__))
    return calc


def outer_flange_width(*, inner: float, b: float, overhang: float, thickness: float) -> Calculation:
    """Find the effective width ``bf_prime`` of an outer T or I beam's flange.

    Args:
        inner: Effective width of the neighbouring inner beam, mm.
        overhang: Of the deck beyond the web's outer face, mm.
        thickness: Mean thickness of that overhang, mm.

    Returns:
        A calculation whose ``governs`` is "overhang" or "flange thickness".
    """
    require_within(40, 100_000, "mm", b=b)
    require_within(b, 100_000, "mm", inner=inner)
    require_within(10 if overhang else 0, 100_000, "mm", overhang=overhang, thickness=thickness)
    calc = Calculation("Effective flange width of an outer beam", b_inner=inner, b=b, c=overhang, t=thickness)
    calc.step("bf_prime = b_inner / 2 + b / 2 + min(c, 6 * t)", "mm", "Inner half, half the web, and overhang", _TEE)
    calc.conclude("overhang" if overhang <= 6 * thickness else "flange thickness")
    return calc


def box_flange_width(*, bi: float, li: float, h: float, support: bool = True) -> Calculation:
    """Find the effective width ``bm`` of the piece of a box's flange on one side of a web, and its share ``rho``.

    The code's polynomials are fits to curves that end at bi/li = 0.7. Beyond that the width is the constant of the
    commentary's figure 4-9. The share is never taken above 1.

    Args:
        bi: Real width of the piece, mm: a cantilever, or half the clear width of a cell.
        li: Theoretical span, mm, from table 4.3.4.
        support: True at a support or along a cantilever beam, where less works. False in the middle part of a span.

    Returns:
        A calculation whose ``governs`` is "deep girder", "full width", "shear lag" or "very wide flange".
    """
    require_within(50, 100_000, "mm", bi=bi, h=h)
    require_within(1000, 1e6, "mm", li=li)
    require_choice("support", support, (False, True))
    title = "Effective width of a box flange at a support" if support else "Effective width of a box flange in the span"
    calc = Calculation(title, bi=bi, li=li)
    calc.step("r = bi / li", "", "Width over theoretical span")
    if bi <= 0.3 * h:
        calc.given("rho", 1, "", "The girder is at least bi/0.3 deep, so all of the flange works", _BOX)
        governs = "deep girder"
    elif calc.r > _LAST_FITTED_RATIO:
        calc.step(f"rho = {0.104 if support else 0.173} / r", "", "Beyond the curves", "commentary, figure 4-9")
        governs = "very wide flange"
    else:
        calc.step(f"rho = {_SUPPORT_FIT if support else _MIDSPAN_FIT}", "", "Share that works", _BOX)
        governs = "shear lag" if calc.rho < 1 else "full width"
        if calc.rho > 1:
            calc.given("rho", 1, "", "No more than the whole flange can work")
    calc.step("bm = rho * bi", "mm", "Effective width", _BOX)
    calc.conclude(governs)
    return calc


def equivalent_i_section(*, width: float, h: float, d: float, voids: int, depth: float | None = None) -> Calculation:
    """Turn a slab with a row of round voids into an I of the same area, centroid and second moment.

    Args:
        width: Of the slab, mm.
        d: Diameter of a void, mm.
        voids: How many there are.
        depth: From the top to their centres, mm; by default half of ``h``.

    Returns:
        A calculation with the web ``b``, the top flange ``bf_prime`` by ``hf_prime``, and the bottom flange's ``hf``.
    """
    require_within(40, 100_000, "mm", width=width, h=h)
    require_count(1, voids=voids)
    require_within(10, min(h, width / voids) - 10, "mm", d=d)
    depth = h / 2 if depth is None else depth
    require_within(d / 2 + 5, h - d / 2 - 5, "mm", depth=depth)
    calc = Calculation("A hollow slab as an I section", bf_prime=width, h=h, d=d, n=voids, y=depth)
    calc.step("hk = sqrt(3) / 2 * d", "mm", "Height of a rectangle with a void's area and second moment")
    calc.step("bk = pi * d**2 / (4 * hk)", "mm", "Its width")
    calc.step("b = bf_prime - n * bk", "mm", "The webs together")
    calc.step("hf_prime = y - hk / 2", "mm", "Top flange")
    calc.step("hf = h - y - hk / 2", "mm", "Bottom flange")
    return calc
