"""Exercises on columns under a central load."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg import axial
from rcbook.jtg.slenderness import stability_factor
from rcbook.materials import bar_area
from rcbook.units import kN, m

GRADES = ("C30", "C35", "C40")


def _tied_column(b: float, h: float, length: float, load: float, grade: str) -> Calculation:
    calc = axial.design_tied(b=b, h=h, l0=length * m, concrete=grade, steel="HRB400", Nd=load * kN, gamma0=1.1)
    return calc.working()


def _steel_with(c: Calculation, factor: float) -> float:
    return (c.gamma0 * c.Nd / factor - c.fcd * c.A) / c.fsd_prime


TIED_COLUMN = Exercise(
    id="axial-tied-column",
    title="Bars for a slender column",
    level=2,
    minutes=10,
    statement="""
        A tied column of [[grade]] is [[b]] by [[h]] mm, with an effective length of [[length]] m in both directions.
        It carries a central $N_d$ = [[load]] kN, with $\\gamma_0$ = 1.1. Find its stability factor, by interpolation in
        table 5.3.1, and the area of HRB400 bars that it needs.
    """,
    givens={
        "b": Given(400, (400, 500)),
        "h": Given(600, (600, 650, 700)),
        "length": Given(6, steps(6, 9, 1)),
        "load": Given(3400, steps(3000, 6000, 200)),
        "grade": Given("C30", GRADES),
    },
    solve=_tied_column,
    intended=lambda c: 0.012 < c.rho < 0.028,
    answers=[
        Answer("phi", "Stability factor", "", sensible=(0.65, 0.96), tolerance=0.005, places=2, mistakes=[
            Mistake("A column buckles the easy way. Use the shorter side.",
                    lambda c: stability_factor(l0=c.l0, b=c.h)),
        ]),
        Answer("As_prime", "Area of all the bars", "mm²", sensible=(2800, 10_000), tolerance=0.02, mistakes=[
            Mistake("The factor 0.9 is missing.", lambda c: _steel_with(c, c.phi)),
            Mistake("The stability factor is missing.", lambda c: _steel_with(c, 0.9)),
            Mistake("Multiply the load by the importance factor.", lambda c: _steel_with(c, 0.9 * c.phi * c.gamma0)),
        ]),
    ],
    hint="Divide $\\gamma_0 N_d$ by $0.9\\varphi$, and take away what the concrete carries. Then check the ratio.",
    discussion="""
        The bars get only what the concrete leaves, and that is the small difference of two large numbers. So a slip of
        10 % in the load or in $\\varphi$ changes the steel by far more than 10 %.
    """,
)  # fmt: skip


def _spiral_pier(d: float, count: float, spiral: float, s: float, grade: str) -> Calculation:
    calc = axial.check_spiral(
        d=d, d_cor=d - 80, l0=6 * d, As_prime=bar_area(d=25, count=count), d_spiral=spiral, s=s,
        concrete=grade, steel="HRB400", spiral_steel="HPB300",
    )  # fmt: skip
    return calc.working(until="Nu")


SPIRAL_PIER = Exercise(
    id="axial-spiral-pier",
    title="What the spiral adds",
    level=2,
    minutes=15,
    statement="""
        A round pier of [[grade]] is [[d]] mm across, and its effective length is six diameters. It has [[count]] HRB400
        bars of 25 mm. An HPB300 spiral of [[spiral]] mm, at a pitch of [[s]] mm, encloses a core whose diameter is
        80 mm less than the pier's. Find the resistance as a tied column, and with the spiral.
    """,
    givens={
        "d": Given(800, steps(700, 1000, 100)),
        "count": Given(16, (12, 14, 16, 18)),
        "spiral": Given(14, (12, 14, 16)),
        "s": Given(50, steps(40, 70, 10)),
        "grade": Given("C30", GRADES),
    },
    solve=_spiral_pier,
    intended=lambda c: 1.05 < c.Nu / c.N_tied < 1.45,
    answers=[
        Answer("N_tied", "As a tied column", "kN", sensible=(6000, 16_000), mistakes=[
            Mistake("The factor 0.9 is missing.", lambda c: c.N_tied / 0.9),
        ]),
        Answer("Nu", "With the spiral", "kN", sensible=(6500, 22_000), mistakes=[
            Mistake("The cover has fallen off by the time the spiral works. Use the core's area.",
                    lambda c: c.Nu + 0.9 * c.fcd * (c.A - c.A_cor)),
            Mistake("The spiral's term takes the spiral's own strength, not that of the vertical bars.",
                    lambda c: c.Nu + 0.9 * c.k * (c.fsd_prime - c.fsd) * c.Aso),
            Mistake("The factor k is missing from the spiral's term.", lambda c: c.Nu - 0.9 * c.fsd * c.Aso),
        ]),
    ],
    hint="Find $A_{so} = \\pi d_{cor} A_{so1}/s$, and test the spiral's conditions before you count it.",
    discussion="""
        The gain is less than the spiral's own term, because part of that term only pays for the lost cover.
    """,
)  # fmt: skip
