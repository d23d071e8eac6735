"""Bending strength of reinforced rectangles and T sections: clauses 5.2.2 to 5.2.4, and the minimum of 9.1.12.

The compressed face is the top, so turn a section over for a hogging moment. A T whose flange is in tension is a
rectangle as wide as its web. An I, a box or a hollow slab is a T whose ``b`` is the sum of its webs. The formulas are
those of 2018; that those of 2004 are the same is unconfirmed for 5.2.3 and 5.2.4.
"""

from rcbook.calculation import Calculation
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.flexure._bending import Bending, FlexureCase
from rcbook.materials import Concrete, Steel

__all__ = ["FlexureCase", "check_rectangle", "check_tee", "design_rectangle", "design_tee"]


def check_rectangle(
    *,
    b: float,
    h: float,
    As: float,
    a_s: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Md: float | None = None,
    gamma0: float = GAMMA0,
    As_prime: float = 0,
    a_s_prime: float | None = None,
    edition: int = 2018,
) -> Calculation:
    """Check a rectangle with known bars.

    An over-reinforced section is not ``ok``, and its ``x`` and ``Mu`` are those of the balanced depth. Where
    x < 2a's, ``Mu`` is the larger of clause 5.2.4 and the strength without the compression bars.

    Near the balanced depth, a thick flange or a concrete above C60 can make ``Mu`` more than 3 % too high. The section
    solver's ``Mu_s`` is then shown, and by the book's own rule the moment may not exceed that by more than 3 %.

    Returns:
        A calculation with ``h0``, ``x``, ``xb``, ``Mu``, ``rho`` and ``rho_min``. Its ``governs`` is one of
        "singly reinforced", "doubly reinforced", "x < 2a's", "compression bars ignored", "over-reinforced" and
        "minimum steel".
    """
    sizes = {"b": b, "h": h, "a_s": a_s, "As": As, "As_prime": As_prime, "gamma0": gamma0}
    title = "Check of a rectangle in bending"
    return Bending(title, concrete, steel, edition, sizes, a_s_prime=a_s_prime, Md=Md).check()


def design_rectangle(
    *,
    b: float,
    h: float,
    a_s: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Md: float,
    gamma0: float = GAMMA0,
    As_prime: float = 0,
    a_s_prime: float | None = None,
    edition: int = 2018,
) -> Calculation:
    """Find the bars that a rectangle needs. The arguments are those of :func:`check_rectangle`.

    Giving ``a_s_prime`` allows compression bars. ``As_prime`` is then what is there already, and it is increased if
    it is too little, by the clause or by the book's own rule.

    Returns:
        A calculation with ``As``, ``As_prime``, ``As_min``, the concrete's greatest moment ``Mb``, and the ``x`` that
        strength needs. Its ``governs`` is as in a check, or "compression bars needed", or "section too small". That
        last design is not ``ok``, and has no ``As`` or ``x`` if no area would do, so test ``ok`` first. Nor is one
        ``ok`` whose grades, cover or sizes break the code.
    """
    sizes = {"b": b, "h": h, "a_s": a_s, "As_prime": As_prime, "Md": Md, "gamma0": gamma0}
    return Bending("Design of a rectangle in bending", concrete, steel, edition, sizes, a_s_prime=a_s_prime).design()


def check_tee(
    *,
    b: float,
    h: float,
    bf_prime: float,
    hf_prime: float,
    As: float,
    a_s: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Md: float | None = None,
    gamma0: float = GAMMA0,
    As_prime: float = 0,
    a_s_prime: float | None = None,
    edition: int = 2018,
    hf_root: float | None = None,
) -> Calculation:
    """Check a T whose flange is compressed.

    The rest is as in :func:`check_rectangle`, but the ordinary cases are "block in the flange" and "block in the web".
    Where x < 2a's and the flange is thinner than 2a's, only enough compression steel to keep x = 2a's is counted, if
    that gives more than clause 5.2.4. This is the book's reading, not a sentence of the code.

    ``hf_root`` is a T's or an I's flange thickness at the web, with a haunch counted at a slope of 1 in 3 at most.
    It must be h/10 or more, and it limits ``bf_prime`` (clause 4.3.3). Leave it out for a box or a hollow slab.
    """
    sizes = {"b": b, "h": h, "a_s": a_s, "As": As, "As_prime": As_prime, "gamma0": gamma0}
    sizes |= {"bf_prime": bf_prime, "hf_prime": hf_prime}
    title = "Check of a T section in bending"
    return Bending(title, concrete, steel, edition, sizes, a_s_prime=a_s_prime, hf_root=hf_root, Md=Md).check()


def design_tee(
    *,
    b: float,
    h: float,
    bf_prime: float,
    hf_prime: float,
    a_s: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Md: float,
    gamma0: float = GAMMA0,
    As_prime: float = 0,
    a_s_prime: float | None = None,
    edition: int = 2018,
    hf_root: float | None = None,
) -> Calculation:
    """Find the bars that a T needs. See :func:`check_tee` and :func:`design_rectangle`."""
    sizes = {"b": b, "h": h, "a_s": a_s, "As_prime": As_prime, "Md": Md, "gamma0": gamma0}
    sizes |= {"bf_prime": bf_prime, "hf_prime": hf_prime}
    title = "Design of a T section in bending"
    return Bending(title, concrete, steel, edition, sizes, a_s_prime=a_s_prime, hf_root=hf_root).design()
