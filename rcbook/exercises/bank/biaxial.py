"""Exercises on columns bent about both axes."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.materials import concrete
from rcbook.units import kN


def _reciprocal(b: float, h: float, count: float, along_x: float, along_y: float, grade: str) -> Calculation:
    calc = Calculation("The reciprocal rule", b=b, h=h, n=count, Nux=along_x * kN, Nuy=along_y * kN)
    calc.let(fcd=concrete(grade).fcd, fsd_prime=330)
    calc.step("As_prime = n * pi * 25**2 / 4", "mm²", "All the bars")
    calc.step("Nu0 = 0.9 * (fcd * b * h + fsd_prime * As_prime)", "kN", "Resistance to a central force", "5.3.1")
    calc.step("Nu = 1 / (1 / Nux + 1 / Nuy - 1 / Nu0)", "kN", "Resistance with both eccentricities", "5.3.11")
    return calc


RECIPROCAL = Exercise(
    id="biaxial-reciprocal",
    title="Both at once",
    level=1,
    minutes=6,
    statement="""
        A column of [[grade]] is [[b]] by [[h]] mm, with [[count]] HRB400 bars of 25 mm. With its eccentricity along $x$
        alone it resists [[along_x]] kN, and with that along $y$ alone [[along_y]] kN. Find the code's $N_{u0}$, and the
        resistance with both eccentricities.
    """,
    givens={
        "b": Given(600, (600, 700)),
        "h": Given(800, (800, 900)),
        "count": Given(16, (12, 16, 20)),
        "along_x": Given(5200, steps(4000, 6000, 200)),
        "along_y": Given(4400, steps(4000, 6000, 200)),
        "grade": Given("C30", ("C30", "C35", "C40")),
    },
    solve=_reciprocal,
    answers=[
        Answer("Nu0", "Resistance to a central force", "kN", sensible=(7500, 14_000), mistakes=[
            Mistake("The code's value includes the factor 0.9 of a tied column.", lambda c: c.Nu0 / 0.9),
        ]),
        Answer("Nu", "Resistance with both", "kN", sensible=(2300, 5000), mistakes=[
            Mistake("The last term is subtracted, since the other two each count the axial part.",
                    lambda c: 1 / (1 / c.Nux + 1 / c.Nuy + 1 / c.Nu0)),
            Mistake("The term for the central force is missing.", lambda c: 1 / (1 / c.Nux + 1 / c.Nuy)),
            Mistake("The lesser of the two is not enough: the eccentricities act together.",
                    lambda c: min(c.Nux, c.Nuy)),
        ]),
    ],
    hint="Keep four figures in the reciprocals, and remember to turn the sum over at the end.",
    discussion="The answer lies well below both single resistances. Two separate checks would have missed that.",
)  # fmt: skip


def _second_direction(load: float, along_x: float, central: float) -> Calculation:
    calc = Calculation("The rule, turned round", Nd=load * kN, Nux=along_x * kN, Nu0=central * kN, gamma0=1.1)
    calc.step("N = gamma0 * Nd", "kN", "Force to be carried")
    calc.step("Nuy = 1 / (1 / N - 1 / Nux + 1 / Nu0)", "kN", "Resistance needed in the second direction", "5.3.11")
    return calc


SECOND_DIRECTION = Exercise(
    id="biaxial-second-direction",
    title="What is left for the wind?",
    level=2,
    minutes=6,
    statement="""
        A pier carries $N_d$ = [[load]] kN, with $\\gamma_0$ = 1.1. It has $N_{u0}$ = [[central]] kN. With the
        eccentricity from braking alone it resists [[along_x]] kN. What must it resist with the eccentricity from wind
        alone, if it is to pass with both?
    """,
    givens={
        "load": Given(6000, steps(5000, 7000, 250)),
        "along_x": Given(11_000, steps(10_000, 13_000, 500)),
        "central": Given(22_000, steps(20_000, 26_000, 1000)),
    },
    solve=_second_direction,
    answers=[
        Answer("Nuy", "Resistance needed", "kN", sensible=(6000, 15_000), mistakes=[
            Mistake("Multiply the load by the importance factor.",
                    lambda c: 1 / (1 / c.Nd - 1 / c.Nux + 1 / c.Nu0)),
            Mistake("That would do if the wind acted alone. Braking has used part of the section.", lambda c: c.N),
        ]),
    ],
    hint="Set $N_u = \\gamma_0 N_d$, and solve the rule for $1/N_{uy}$.",
    discussion="""
        The second direction needs a good deal more than the load itself. This is how to design with a rule that only
        checks: fix one direction, and give the other this raised force at its own eccentricity.
    """,
)  # fmt: skip
