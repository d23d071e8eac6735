"""Exercises on rectangular and box columns under an eccentric compression."""

import math
from typing import Any

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.exercises.solutions import assuming
from rcbook.jtg.compression import check_rectangle, design_flanged, design_rectangle
from rcbook.jtg.slenderness import add_magnifier
from rcbook.jtg.strengths import strengths
from rcbook.materials import concrete
from rcbook.units import kN, kNm, m
from rcbook.words import Words

GRADE = Given("C30", ("C30", "C35", "C40"))
WIDTH, DEPTH = Given(500, steps(400, 600, 50)), Given(700, steps(600, 900, 50))
MATERIALS = """
        The concrete is [[grade]] ($f_{cd}$ = 13.8, 16.1 and 18.4 MPa for C30, C35 and C40). The bars are HRB400, with
        $f_{sd} = f'_{sd}$ = 330 MPa and $\\xi_b$ = 0.53.
"""
ANY_LENGTH = "Any short length gives η = 1. These steps take four times the depth."
SHORT = """
        The column is short, so $\\eta$ = 1, and $\\gamma_0$ = 1.
"""


def _section(title: str, grade: str, **sizes: float) -> Calculation:
    calc = Calculation(title, **sizes, **strengths(concrete=grade, steel="HRB400").values)
    calc.given("fcd", calc.fcd, "MPa", Words("Design strength of {grade}", grade=grade))
    calc.step("h0 = h - a_s", "mm", "Effective depth")
    return calc


def _short(h: float, grade: str, Nd: float, Md: float, cover: float = 50) -> dict[str, Any]:
    """Return the library's arguments for a short column, from a statement's kN and kN·m."""
    column = {"h": h, "a_s": cover, "a_s_prime": cover, "concrete": grade, "steel": "HRB400"}
    return column | {"Nd": Nd * kN, "Md": Md * kNm, "l0": 4 * h, "edition": 2018, "gamma0": 1.0}


def _balanced_point(b: float, h: float, As: float, grade: str) -> Calculation:
    calc = _section("The balanced point", grade, b=b, h=h, As=As, a_s=50)
    calc.step("x = xi_b * h0", "mm", "Balanced depth of the block")
    calc.step("Nb = fcd * b * x", "kN", "The two layers of steel cancel")
    calc.step("Mb = Nb * (h - x) / 2 + fsd * As * (h - 2 * a_s)", "kN·m", "Moment about mid-depth")
    return calc


BALANCED_POINT = Exercise(
    id="eccentric-balanced-point",
    title="The nose of the curve",
    level=1,
    minutes=8,
    statement="""
        A column is [[b]] mm wide and [[h]] mm deep, with [[As]] mm² of steel 50 mm inside each of two faces. Find the
        force at balanced failure, and its moment about mid-depth.
    """ + MATERIALS,
    givens={"b": WIDTH, "h": DEPTH, "As": Given(2000, steps(1500, 3500, 250)), "grade": GRADE},
    solve=_balanced_point,
    answers=[
        Answer("Nb", "Balanced force", "kN", sensible=(1500, 5200), mistakes=[
            Mistake("The balanced depth is a share of the effective depth, not of h.", lambda c: c.Nb * c.h / c.h0),
            Mistake("The far steel pulls as hard as the near steel pushes.", lambda c: c.Nb + c.fsd * c.As),
        ]),
        Answer("Mb", "Balanced moment", "kN·m", sensible=(450, 2200), mistakes=[
            Mistake("That is the moment about the far steel.", lambda c: c.Mb + c.Nb * (c.h / 2 - c.a_s)),
            Mistake("Both layers turn the same way about mid-depth. Count both.",
                    lambda c: c.Mb - c.fsd * c.As * (c.h / 2 - c.a_s)),
        ]),
    ],
    hint="At balance $x = \\xi_b h_0$ and both layers yield. The block's force acts $x/2$ from the near face.",
    discussion="The force does not depend on the steel. More bars move the nose of the curve outwards, but not up.",
)  # fmt: skip


def _far_stress(b: float, h: float, As: float, xi: float, grade: str) -> Calculation:
    calc = _section("A point above the nose", grade, b=b, h=h, As=As, xi=xi, a_s=50)
    calc.step("x = xi * h0", "mm", "Deeper than balanced, so the far steel does not yield")
    calc.step("sigma_s = eps_cu * Es * (beta * h0 / x - 1)", "MPa", "Its stress, tension positive", "5.1.5")
    calc.step("Nu = fcd * b * x + (fsd_prime - sigma_s) * As", "kN", "Sum of the forces")
    return calc


FAR_STRESS = Exercise(
    id="eccentric-far-stress",
    title="Steel that does not yield",
    level=1,
    minutes=6,
    statement="""
        A column is [[b]] mm wide and [[h]] mm deep, with [[As]] mm² of steel 50 mm inside each of two faces. It fails
        with a block of relative depth $\\xi$ = [[xi]]. Find the tensile stress in the far steel, and the force on the
        column. Take $\\beta$ = 0.8, $\\varepsilon_{cu}$ = 0.0033 and $E_s$ = 200 GPa.
    """ + MATERIALS,
    givens={
        "b": WIDTH, "h": DEPTH, "As": Given(2500, steps(1500, 3500, 250)),
        "xi": Given(0.68, steps(0.58, 0.76, 0.02)), "grade": GRADE,
    },
    solve=_far_stress,
    answers=[
        Answer("sigma_s", "Stress in the far steel", "MPa", sensible=(30, 260), mistakes=[
            Mistake("The neutral axis is deeper than the block: it lies at x/β.",
                    lambda c: c.eps_cu * c.Es * (1 / c.xi - 1)),
        ]),
        Answer("Nu", "Force", "kN", sensible=(1800, 8400), mistakes=[
            Mistake("The layers cancel only while the far steel yields.", lambda c: c.fcd * c.b * c.x),
            Mistake("The far steel is in tension, so it takes away from the force.",
                    lambda c: c.Nu + 2 * c.sigma_s * c.As),
        ]),
    ],
    hint="Draw the strains: $\\varepsilon_{cu}$ at the near face, and zero at a depth $x/\\beta$.",
    discussion="The far steel is well short of its strength. At $\\xi = \\beta$ it would carry nothing at all.",
)  # fmt: skip


def _magnified(h: float, l0: float, Nd: float, Md: float) -> Calculation:
    calc = Calculation("The magnified moment", h=h, a_s=60, Nd=Nd * kN, Md=Md * kNm)
    calc.step("h0 = h - a_s", "mm", "Effective depth")
    calc.step("i = h / sqrt(12)", "mm", "Radius of gyration")
    calc.step("e0 = Md / Nd", "mm", "First-order eccentricity")
    add_magnifier(calc, e0=calc.e0, l0=l0 * m, h=h, h0=calc.h0, i=calc.i, edition=2018)
    calc.step("M = Nd * eta * e0", "kN·m", "Moment at the critical section")
    return calc


PIER = """
        A rectangular pier is [[h]] mm deep in the plane of bending, with $a_s$ = 60 mm and an effective length of
        [[l0]] m. It carries $N_d$ = [[Nd]] kN and $M_d$ = [[Md]] kN·m.
"""

MAGNIFIER = Exercise(
    id="eccentric-magnifier",
    title="A tall pier",
    level=1,
    minutes=6,
    statement=PIER + """
        Find the magnifier by the 2018 edition, and the moment $N_d \\eta e_0$.
    """,
    givens={
        "h": Given(1000, steps(900, 1200, 100)), "l0": Given(20, steps(16, 24, 1)),
        "Nd": Given(3000, steps(2000, 3500, 250)), "Md": Given(1500, steps(1200, 2000, 100)),
    },
    solve=_magnified,
    answers=[
        Answer("eta", "Magnifier", "", sensible=(1.1, 2.3), tolerance=0.005, mistakes=[
            Mistake("That uses the constant of 2004.", lambda c: 1 + (c.eta - 1) * 13 / 14),
            Mistake("ζ₁ may not exceed 1.", lambda c: 1 + (c.eta - 1) * (0.2 + 2.7 * c.e0 / c.h0)),
            Mistake("Above l₀/h = 15, ζ₂ is less than 1.", lambda c: 1 + (c.eta - 1) / c.zeta2),
        ]),
        Answer("M", "Magnified moment", "kN·m", sensible=(1300, 3700)),
    ],
    hint="Find $e_0$, then $\\zeta_1$ and $\\zeta_2$, and cap each at 1.",
    discussion="The added moment is the force times the deflection, and that grows almost as the square of the length.",
)  # fmt: skip

LEAST_ECCENTRICITY = Exercise(
    id="eccentric-least-eccentricity",
    title="Almost no moment",
    level=2,
    minutes=8,
    statement=PIER + """
        By the 2018 edition, what eccentricity must be magnified, and what moment $N_d \\eta e_0$ results?
    """,
    givens={
        "h": Given(1200, steps(900, 1500, 100)), "l0": Given(15, steps(10, 18, 1)),
        "Nd": Given(8000, steps(6000, 10000, 500)), "Md": Given(60, steps(30, 90, 10)),
    },
    solve=_magnified,
    answers=[
        Answer("e0", "Eccentricity", "mm", sensible=(29, 51), mistakes=[
            Mistake("The 2018 edition sets a least eccentricity.", lambda c: c.Md / c.Nd),
            Mistake("There are two lower limits, and the greater applies.", lambda c: 20),
        ]),
        Answer("M", "Magnified moment", "kN·m", sensible=(230, 1200), mistakes=[
            Mistake("At so small an eccentricity ζ₁ is far below 1.",
                    lambda c: c.Nd * c.e0 * (1 + (c.eta - 1) / c.zeta1)),
            Mistake("The magnifier multiplies the least eccentricity, not the given moment.", lambda c: c.eta * c.Md),
        ]),
    ],
    hint="Compare $M_d/N_d$ with 20 mm and with $h/30$. Use the greatest everywhere, also in $\\zeta_1$.",
    discussion="The given moment has dropped out. No pier is built straight enough to rely on it.",
)  # fmt: skip


def _check(b: float, h: float, As: float, Nd: float, Md: float, grade: str) -> Calculation:
    return assuming(ANY_LENGTH, check_rectangle(b=b, As=As, As_prime=As, **_short(h, grade, Nd, Md)))


def _is_shallow(calc: Calculation) -> bool:
    return calc.x == 2 * calc.a_s_prime


COLUMN = """
        A column is [[b]] mm wide and [[h]] mm deep, with [[As]] mm² of steel 50 mm inside each of two faces. It carries
        $N_d$ = [[Nd]] kN and $M_d$ = [[Md]] kN·m.
"""

CHECK_LARGE = Exercise(
    id="eccentric-check-large",
    title="Will it carry the load?",
    level=2,
    minutes=15,
    statement=COLUMN + """
        Find the depth of the block at failure, and the resistance $N_u$ at this eccentricity.
    """ + MATERIALS + SHORT,
    givens={
        "b": WIDTH, "h": DEPTH, "As": Given(2000, steps(1500, 3000, 250)),
        "Nd": Given(1200, steps(1000, 1800, 100)), "Md": Given(600, steps(500, 900, 50)), "grade": GRADE,
    },
    solve=_check,
    intended=lambda c: 0.22 < c.xi < 0.5,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(120, 430), tolerance=0.015, mistakes=[
            Mistake("That is the depth under the design force. At failure the force is Nu.",
                    lambda c: c.Nd / (c.fcd * c.b)),
        ]),
        Answer("Nu", "Resistance", "kN", sensible=(650, 4700), tolerance=0.015, mistakes=[
            Mistake("The far steel's pull is missing from the sum of the forces.", lambda c: c.Nu + c.fsd * c.As),
        ]),
    ],
    hint="Find $e$ and $e'$, suppose that both layers yield, and take moments about the force. Then test $x$.",
    discussion="The depth lies between $2a'_s$ and $\\xi_b h_0$, so both layers do yield, and their forces cancel.",
)  # fmt: skip

CHECK_SHALLOW = Exercise(
    id="eccentric-check-shallow",
    title="Much wind, little weight",
    level=2,
    minutes=10,
    statement=COLUMN + """
        Find the resistance $N_u$ at this eccentricity.
    """ + MATERIALS + SHORT,
    givens={
        "b": WIDTH, "h": DEPTH, "As": Given(2000, steps(1500, 3000, 250)),
        "Nd": Given(250, steps(150, 300, 25)), "Md": Given(450, steps(400, 700, 50)), "grade": GRADE,
    },
    solve=_check,
    intended=_is_shallow,
    answers=[
        Answer("Nu", "Resistance", "kN", sensible=(50, 1100), mistakes=[
            Mistake("Moments are about the near steel, so the arm is e′, not e.", lambda c: c.Nu * c.e_prime / c.e),
            Mistake("Measure the force's arm from the near steel, not from the centroid.",
                    lambda c: c.Nu * c.e_prime / c.e0),
        ]),
    ],
    hint="Try the quadratic, and compare its root with $2a'_s$.",
    discussion="The quadratic's root is less than $2a'_s$, so the steps take moments about the near steel. The "
               "concrete's strength has dropped out: the column is a beam with a little help from its load.",
)  # fmt: skip


def _far_face(b: float, h: float, As: float, e0: float, grade: str) -> Calculation:
    calc = _section("The far face", grade, b=b, h=h, As=As, e0=e0, a_s=50, a_s_prime=50)
    calc.step("e_far = h / 2 - e0 - a_s_prime", "mm", "From the force to the near steel", "5.3.4")
    calc.step("Mc = fcd * b * h * (h / 2 - a_s_prime)", "kN·m", "Moment of all the concrete about the near steel")
    calc.step("Nu = (Mc + fsd_prime * As * (h0 - a_s_prime)) / e_far", "kN", "Force that crushes the far face", "5.3.4")
    return calc


FAR_FACE = Exercise(
    id="eccentric-far-face",
    title="The wrong face",
    level=2,
    minutes=8,
    statement="""
        A column is [[b]] mm wide and [[h]] mm deep. Its near face has very heavy steel and its far face only
        [[As]] mm², each 50 mm in. The force stands [[e0]] mm from mid-depth, towards the near face.
        What force crushes the far face?
    """ + MATERIALS,
    givens={
        "b": WIDTH, "h": DEPTH, "As": Given(1100, steps(1100, 1500, 100)), "e0": Given(15, steps(10, 25, 5)),
        "grade": GRADE,
    },
    solve=_far_face,
    answers=[
        Answer("Nu", "Force", "kN", sensible=(4000, 12000), mistakes=[
            Mistake("The force has moved towards the near steel, which shortens its arm.",
                    lambda c: c.Nu * c.e_far / (c.e_far + 2 * c.e0)),
            Mistake("The far steel is compressed too, and helps.", lambda c: c.Mc / c.e_far),
        ]),
    ],
    hint="Put the whole section at its strength, and take moments about the near steel.",
    discussion="The near steel's area does not appear. Past a point, adding to it cannot make the column stronger.",
)  # fmt: skip


def _symmetric(b: float, h: float, Nd: float, Md: float, grade: str) -> Calculation:
    return assuming(ANY_LENGTH, design_rectangle(b=b, symmetric=True, **_short(h, grade, Nd, Md)))


def _unsymmetric(b: float, h: float, Nd: float, Md: float, grade: str) -> Calculation:
    return assuming(ANY_LENGTH, design_rectangle(b=b, **_short(h, grade, Nd, Md)))


def _needs_near_steel(b: float, h: float, Nd: float, Md: float, grade: str) -> bool:
    """Whether the balanced block alone is too weak, which is far quicker to tell than to design the column."""
    h0 = h - 50
    return Md * kNm + Nd * kN * (h0 - h / 2) > 0.53 * (1 - 0.53 / 2) * concrete(grade).fcd * b * h0**2


def _is_plainly_large(calc: Calculation) -> bool:
    both_yield = 2 * calc.a_s_prime < calc.x and calc.xi <= calc.xi_b + 1e-9
    return calc.ok and both_yield and min(calc.As, calc.As_prime) > 0.003 * calc.A


UNREINFORCED = """
        A column is [[b]] mm wide and [[h]] mm deep, with $a_s = a'_s$ = 50 mm. It carries $N_d$ = [[Nd]] kN and
        $M_d$ = [[Md]] kN·m.
"""
LOADS = {"Nd": Given(1500, steps(1000, 2200, 100)), "Md": Given(850, steps(650, 1200, 50))}

DESIGN_SYMMETRIC = Exercise(
    id="eccentric-design-symmetric",
    title="Equal faces",
    level=2,
    minutes=10,
    statement=UNREINFORCED + """
        With the same steel at both faces, find the depth of the block and the area at each face.
    """ + MATERIALS + SHORT,
    givens={"b": WIDTH, "h": DEPTH, **LOADS, "grade": GRADE},
    solve=_symmetric,
    intended=_is_plainly_large,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(100, 400), mistakes=[
            Mistake("With equal faces the depth is not yours to choose.", lambda c: c.xi_b * c.h0),
        ]),
        Answer("As", "Steel at each face", "mm²", sensible=(700, 7000), tolerance=0.04, mistakes=[
            Mistake("That is both faces together.", lambda c: 2 * c.As),
            Mistake("Moments are about the far steel, so the force's arm is e, not e₀.",
                    lambda c: (c.Md - c.Mc) / (c.fsd * (c.h0 - c.a_s_prime))),
        ]),
    ],
    hint="The two layers cancel in the sum of the forces. Test $x$, then take moments about the far steel.",
    discussion="The force alone fixed the depth of the block. The steel supplies whatever moment the concrete cannot.",
)  # fmt: skip

DESIGN_UNSYMMETRIC = Exercise(
    id="eccentric-design-unsymmetric",
    title="The least steel",
    level=2,
    minutes=12,
    statement=UNREINFORCED + """
        The moment never reverses. Take $x = \\xi_b h_0$, and find the steel at each face.
    """ + MATERIALS + SHORT,
    givens={"b": WIDTH, "h": DEPTH, **LOADS, "Md": Given(950, steps(800, 1400, 50)), "grade": GRADE},
    admissible=_needs_near_steel,
    solve=_unsymmetric,
    intended=lambda c: _is_plainly_large(c) and math.isclose(c.xi, 0.53),
    answers=[
        Answer("As_prime", "Near steel", "mm²", sensible=(700, 7500), tolerance=0.04, mistakes=[
            Mistake("The near steel's arm is h₀ − a′s.", lambda c: c.As_prime * (c.h0 - c.a_s_prime) / c.h0),
        ]),
        Answer("As", "Far steel", "mm²", sensible=(700, 9500), tolerance=0.02, mistakes=[
            Mistake("That is a beam's equation. The axial force relieves the far steel.", lambda c: c.As + c.N / c.fsd),
        ]),
    ],
    hint="Moments about the far steel give $A'_s$. The sum of the forces then gives $A_s$.",
    discussion="Both areas exceed the minimum of $0.002bh$, so the chosen depth stands.",
)  # fmt: skip


def _web_strip(h: float, Asw: float, xi: float) -> Calculation:
    calc = Calculation("The strip", h=h, Asw=Asw, xi=xi, a_s=60, beta=0.8, fsw=330)
    calc.step("h0 = h - a_s", "mm", "Effective depth")
    calc.step("hsw = h0 - a_s", "mm", "Depth of the strip")
    calc.step("u = (xi - beta) / (beta * hsw / h0)", "", "Minus the share of it in tension")
    calc.step("Nsw = (1 + 2 * u) * fsw * Asw", "kN", "Its force", "5.3.7")
    calc.step("Msw = (0.5 - u**2) * fsw * Asw * hsw", "kN·m", "Its moment about the far steel", "5.3.7")
    return calc


WEB_STRIP = Exercise(
    id="eccentric-web-strip",
    title="What the side bars carry",
    level=1,
    minutes=6,
    statement="""
        A pier is [[h]] mm deep, with $a_s = a'_s$ = 60 mm. Its side bars total [[Asw]] mm², with $f_{sw}$ = 330 MPa. It
        fails at $\\xi$ = [[xi]], with $\\beta$ = 0.8. Find the side bars' force and their moment about the far steel.
    """,
    givens={
        "h": Given(1600, steps(1200, 2400, 200)), "Asw": Given(4000, steps(3000, 7000, 500)),
        "xi": Given(0.6, steps(0.5, 0.7, 0.05)),
    },
    solve=_web_strip,
    answers=[
        Answer("Nsw", "Force, compression positive", "kN", sensible=(150, 1800), mistakes=[
            Mistake("That is the compressed part alone. The rest pulls.", lambda c: (1 + c.u) * c.fsw * c.Asw),
        ]),
        Answer("Msw", "Moment", "kN·m", sensible=(300, 2600), mistakes=[
            Mistake("The net force does not act at mid-depth.", lambda c: c.Nsw * c.hsw / 2),
        ]),
    ],
    hint="Find $h_{sw}$ and $\\omega$ first. Or place the neutral axis, and add up the two blocks of the strip.",
    discussion="The part in tension is near the far steel, so it costs much force and little moment.",
)  # fmt: skip


def _web_gain(h: float, As: float, Asw: float, Md: float) -> Calculation:
    check = check_rectangle(b=1000, As=As, As_prime=As, Asw=Asw, **_short(h, "C35", 400, Md, cover=60))
    return assuming(ANY_LENGTH, check.working(until="Nu"))


WEB_GAIN = Exercise(
    id="eccentric-web-gain",
    title="Counting the side bars",
    level=2,
    minutes=8,
    statement="""
        A short pier of C35 is 1000 mm wide and [[h]] mm deep. It has [[As]] mm² of steel 60 mm inside each end, and
        side bars that total [[Asw]] mm², all at 330 MPa. Under $N_d$ = 400 kN and $M_d$ = [[Md]] kN·m its block is
        shallower than $2a'_s$. Find the resistance $N_u$ at this eccentricity.
    """,
    givens={
        "h": Given(1600, steps(1400, 1800, 100)), "As": Given(3500, steps(3000, 4500, 250)),
        "Asw": Given(3000, steps(2500, 4000, 250)), "Md": Given(2400, steps(2200, 3200, 100)),
    },
    solve=_web_gain,
    intended=lambda c: _is_shallow(c) and c.As >= 0.002 * c.A and c.As_total >= 0.005 * c.A,
    answers=[
        Answer("Nu", "Resistance", "kN", sensible=(230, 800), mistakes=[
            Mistake("That leaves the side bars out.", lambda c: c.fsd * c.As * c.hsw / c.e_prime),
            Mistake("The side bars' pull acts at only half the depth of the strip.",
                    lambda c: c.fsd * (c.As + c.Asw) * c.hsw / c.e_prime),
        ]),
    ],
    hint="Take moments about the near steel, with the whole strip in tension.",
    discussion="Each square millimetre along the sides is worth half of one at the far face.",
)  # fmt: skip


def _box_design(width: float, h: float, wall: float, Nd: float, Md: float, grade: str) -> Calculation:
    calc = design_flanged(
        b=2 * wall, bf_prime=width, hf_prime=wall, bf=width, hf=wall, box=True, symmetric=True,
        **_short(h, grade, Nd, Md, cover=100),
    )  # fmt: skip
    return assuming(ANY_LENGTH, calc)


BOX = """
        A box pier is [[width]] mm wide and [[h]] mm deep, and all four walls are [[wall]] mm thick. It has the same
        steel in both flanges, with $a_s = a'_s$ = 100 mm.
"""
BOX_SIZES = {
    "width": Given(2000, steps(1800, 2400, 200)),
    "h": Given(1800, steps(1600, 2200, 200)),
    "wall": Given(250, (250, 300)),
    "grade": GRADE,
}

BOX_DESIGN = Exercise(
    id="eccentric-box-design",
    title="Steel for a hollow pier",
    level=2,
    minutes=15,
    statement=BOX + """
        It carries $N_d$ = [[Nd]] kN and $M_d$ = [[Md]] kN·m. Find the depth of the block and the steel in each flange.
    """ + MATERIALS + SHORT,
    givens={**BOX_SIZES, "Nd": Given(9000, steps(8000, 14000, 500)), "Md": Given(11000, steps(11000, 18000, 500))},
    admissible=lambda width, wall, Nd, grade, **others: Nd * kN > concrete(grade).fcd * width * wall,
    solve=_box_design,
    intended=lambda c: _is_plainly_large(c) and c.x > c.hf_prime and 0.004 < c.As / c.A < 0.015,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(250, 1120), mistakes=[
            Mistake("That block is deeper than the flange, so it cannot have the flange's width.",
                    lambda c: c.N / (c.fcd * c.bf_prime)),
            Mistake("The flange's overhang carries part of the force.", lambda c: c.N / (c.fcd * c.b)),
        ]),
        Answer("As", "Steel in each flange", "mm²", sensible=(5000, 37000), tolerance=0.045, mistakes=[
            Mistake("The overhang's moment is missing.",
                    lambda c: (c.N * c.e - c.fcd * c.b * c.x * (c.h0 - c.x / 2)) / (c.fsd * (c.h0 - c.a_s_prime))),
        ]),
    ],
    hint="The web of the equivalent I is two walls thick. Can the near flange carry the force alone?",
    discussion="The block ends in the web and short of $\\xi_b h_0$, so both layers yield, as was supposed.",
)  # fmt: skip


def _box_balanced(width: float, h: float, wall: float, grade: str) -> Calculation:
    calc = _section("The balanced force of a box", grade, bf_prime=width, h=h, hf_prime=wall, a_s=100)
    calc.step("b = 2 * hf_prime", "mm", "Both walls make the web")
    calc.step("x = xi_b * h0", "mm", "Balanced depth, which lies in the web")
    calc.step("Nb = fcd * (b * x + (bf_prime - b) * hf_prime)", "kN", "The two layers of steel cancel", "5.3.5")
    return calc


BOX_BALANCED = Exercise(
    id="eccentric-box-balanced",
    title="Where the warning ends",
    level=1,
    minutes=5,
    statement=BOX + """
        Above what axial force does it fail with a small eccentricity?
    """ + MATERIALS,
    givens=BOX_SIZES,
    solve=_box_balanced,
    answers=[
        Answer("Nb", "Balanced force", "kN", sensible=(9000, 23000), mistakes=[
            Mistake("That is the solid section. Take the hole out.", lambda c: c.fcd * c.bf_prime * c.x),
            Mistake("A box has two webs.", lambda c: c.Nb - c.fcd * c.b / 2 * (c.x - c.hf_prime)),
        ]),
    ],
    hint="Put $x = \\xi_b h_0$, and find the area of concrete within that depth.",
    discussion="It is about half the solid section's, so a hollow pier reaches the brittle side of its curve sooner.",
)  # fmt: skip
