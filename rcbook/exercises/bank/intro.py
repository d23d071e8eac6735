"""Exercises of the introduction."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.materials import concrete, steel
from rcbook.units import kNm, m
from rcbook.words import Words

GRADES = ("C30", "C35", "C40", "C45", "C50")


def _breaking_span(b: float, h: float, grade: str) -> Calculation:
    calc = Calculation("Plain beam under its own weight", b=b, h=h, gamma_c=25e-6)
    calc.given("ftk", concrete(grade).ftk, "MPa", Words("Tensile strength of {grade}", grade=grade))
    calc.step("Mcr = ftk * b * h**2 / 6", "kN·m", "Cracking moment")
    calc.step("g = gamma_c * b * h", "kN/m", "Own weight, with the unit weight in N/mm³")
    calc.step("L = sqrt(8 * Mcr / g)", "m", "Span at which the midspan moment reaches it")
    return calc


BREAKING_SPAN = Exercise(
    id="intro-breaking-span",
    title="A beam that breaks itself",
    level=1,
    minutes=5,
    statement="""
        A simply supported beam of plain [[grade]] concrete is [[b]] mm wide and [[h]] mm deep, and weighs
        25 kN/m³. Treat it as elastic, with the characteristic tensile strength $f_{tk}$. Find its cracking moment,
        and the span at which its own weight alone breaks it.
    """,
    givens={
        "b": Given(250, steps(200, 400, 50)),
        "h": Given(500, steps(450, 900, 50)),
        "grade": Given("C30", GRADES),
    },
    solve=_breaking_span,
    answers=[
        Answer("Mcr", "Cracking moment", "kN·m", sensible=(10, 150), mistakes=[
            Mistake("Width and depth are swapped: the depth is the one that is squared.",
                    lambda c: c.ftk * c.h * c.b**2 / 6),
            Mistake("That uses the design strength. The question asks for the characteristic one.",
                    lambda c: c.Mcr / 1.45),
            Mistake("The section modulus of a rectangle has a 6 below the line; the 12 belongs to its inertia.",
                    lambda c: c.Mcr / 2),
        ]),
        Answer("L", "Span", "m", sensible=(6, 12), mistakes=[
            Mistake("That is the moment of a point load. The weight is spread along the span.",
                    lambda c: c.L / 2**0.5),
        ]),
    ],
    hint="The bottom fibre carries $M/W$, with $W = bh^2/6$. A uniform load $g$ gives $gL^2/8$ at midspan.",
    discussion="""
        The width cancels, since it adds weight as fast as strength, and the span grows only as $\\sqrt{h}$.
        To double the span of a plain beam you must make it four times as deep, and it still carries no traffic.
    """,
)  # fmt: skip


def _reinforced_moment(b: float, h0: float, count: float, d: float, grade: str) -> Calculation:
    calc = Calculation("Reinforced beam at failure", b=b, h0=h0, n=count, d=d)
    calc.given("fck", concrete(grade).fck, "MPa", Words("Compressive strength of {grade}", grade=grade))
    calc.given("fsk", steel("HRB400").fsk, "MPa", "Yield strength of HRB400")
    calc.step("As = n * pi * d**2 / 4", "mm²", "Area of the bars")
    calc.step("x = fsk * As / (fck * b)", "mm", "Depth of concrete that balances them")
    calc.step("Mu = fsk * As * (h0 - x / 2)", "kN·m", "Force times lever arm")
    return calc


REINFORCED_MOMENT = Exercise(
    id="intro-reinforced-moment",
    title="What the bars buy",
    level=2,
    minutes=10,
    statement="""
        A beam of [[grade]] concrete is [[b]] mm wide. It has [[count]] HRB400 bars of [[d]] mm, whose centres lie
        $h_0$ = [[h0]] mm below the top. Using characteristic strengths, find the depth of the compressed block
        and the moment at failure.
    """,
    givens={
        "b": Given(250, steps(250, 350, 50)),
        "h0": Given(455, steps(455, 755, 50)),
        "count": Given(3, (3, 4)),
        "d": Given(22, (18, 20, 22, 25)),
        "grade": Given("C30", GRADES),
    },
    solve=_reinforced_moment,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(25, 160), places=0, mistakes=[
            Mistake("That is the depth for one bar. Count them all.", lambda c: c.x / c.n),
        ]),
        Answer("Mu", "Moment at failure", "kN·m", sensible=(100, 600), mistakes=[
            Mistake("The compression acts at the middle of the block, not at the top face.",
                    lambda c: c.fsk * c.As * c.h0),
            Mistake("The compression acts at the middle of the block, not at its lower edge.",
                    lambda c: c.fsk * c.As * (c.h0 - c.x)),
        ]),
    ],
    hint="With no axial load, the push in the concrete equals the pull in the bars. That fixes $x$.",
    discussion="""
        The block is shallow, so the lever arm is most of $h_0$. This is why the bars and the depth decide a
        beam's strength, while a stronger concrete adds only a few per cent.
    """,
)  # fmt: skip


def _prestress_needed(b: float, h: float, e: float, span: float, load: float) -> Calculation:
    calc = Calculation("Prestress for no tension at midspan", b=b, h=h, e=e, L=span * m, q=load)
    calc.step("M = q * L**2 / 8", "kN·m", "Midspan moment")
    calc.step("W = b * h**2 / 6", "mm³", "Section modulus")
    calc.step("Np = M / W / (1 / (b * h) + e / W)", "kN", "Force whose compression cancels the bottom tension")
    calc.step("sigma_top = Np / (b * h) - Np * e / W + M / W", "MPa", "Top fibre, under force and load")
    return calc


PRESTRESS_NEEDED = Exercise(
    id="intro-prestress-needed",
    title="Just enough prestress",
    level=2,
    minutes=10,
    statement="""
        A beam [[b]] mm wide and [[h]] mm deep spans [[span]] m and carries [[load]] kN/m, its own weight included.
        A tendon lies [[e]] mm below the centroid. Find the smallest tendon force that leaves no tension at the
        bottom of the midspan section, and the compressive stress at the top of that section.
    """,
    givens={
        "b": Given(300, steps(300, 400, 50)),
        "h": Given(700, steps(600, 900, 50)),
        "e": Given(150, steps(100, 200, 25)),
        "span": Given(10, steps(8, 14, 1)),
        "load": Given(20, steps(14, 28, 2)),
    },
    admissible=lambda b, h, e, span, load: 6 < load * span**2 / 8 * kNm / (b * h**2 / 6) < 14,
    solve=_prestress_needed,
    answers=[
        Answer("Np", "Tendon force", "kN", sensible=(300, 3100), mistakes=[
            Mistake("That force would do it from the centroid. The eccentricity helps too.",
                    lambda c: c.M / c.W * c.b * c.h),
            Mistake("That counts only the tendon's moment. Its axial compression helps too.", lambda c: c.M / c.e),
        ]),
        Answer("sigma_top", "Stress at the top", "MPa", sensible=(3, 18), mistakes=[
            Mistake("At the top the tendon's moment pulls, so its term has a minus sign.",
                    lambda c: c.sigma_top + 2 * c.Np * c.e / c.W),
        ]),
    ],
    hint="Add three stresses at the bottom fibre: $N_p/A$, $N_p e/W$ and $-M/W$. Set the sum to zero.",
    discussion="""
        With nothing at the bottom the stress diagram is a triangle, so the top carries exactly twice the mean,
        $2N_p/A$. That is a quick check on your arithmetic.
    """,
)  # fmt: skip
