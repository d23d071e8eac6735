"""Exercises on durability and cover."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg.durability import design_cover


def _carbonation(age: float, depth: float, cover: float) -> Calculation:
    calc = Calculation("Carbonation from one measurement", t=age, x=depth, c=cover)
    calc.step("k = x / sqrt(t)", "", "Coefficient, in mm per root year")
    calc.step("t_left = (c / k)**2 - t", "years", "Time still to go")
    calc.step("c_req = k * sqrt(100)", "mm", "Depth of the front at 100 years")
    return calc


CARBONATION = Exercise(
    id="durability-carbonation",
    title="How long is left?",
    level=1,
    minutes=5,
    statement="""
        A bridge is [[age]] years old. Its concrete has carbonated to a depth of [[depth]] mm, and its stirrups have
        [[cover]] mm of cover. In how many more years will the front reach them? What cover would it just have crossed
        at an age of 100 years?
    """,
    givens={
        "age": Given(20, steps(15, 30, 5)),
        "depth": Given(13, steps(12, 16, 1)),
        "cover": Given(22, steps(20, 26, 2)),
    },
    admissible=lambda age, depth, cover: age * (cover / depth) ** 2 < 95,
    solve=_carbonation,
    answers=[
        Answer("t_left", "Years to go", "years", sensible=(8, 80), places=0, mistakes=[
            Mistake("That is the age at which it arrives. Some of that time has passed.", lambda c: c.t_left + c.t),
            Mistake("The front does not keep its speed. It slows as it goes.", lambda c: c.t * (c.c / c.x - 1)),
            Mistake("The clock does not restart: the gas must still cross the layer that is already spent.",
                    lambda c: ((c.c - c.x) / c.k) ** 2),
        ]),
        Answer("c_req", "Cover for 100 years", "mm", sensible=(20, 42), places=0, mistakes=[
            Mistake("The depth grows with the square root of the age.", lambda c: c.x * 100 / c.t),
        ]),
    ],
    hint="One measurement fixes $k$. Time in the law is counted from when the bridge was built.",
    discussion="This is the mean front and one cover. Where the cover is thinner, rusting will start much sooner.",
)  # fmt: skip


def _cover(member: str, environment: str, d: float, stirrup: float, h: float) -> Calculation:
    calc = design_cover(edition=2018, environment=environment, member=member, d=d, stirrup=stirrup)
    calc.given("h", h, "mm", "Depth of the section")
    calc.step("h0 = h - a_s", "mm", "Greatest effective depth")
    return calc


COVER = Exercise(
    id="durability-cover",
    title="From the weather to the effective depth",
    level=1,
    minutes=5,
    statement="""
        A [[member]] is cast on site in environment [[environment]], for a life of 100 years. Its section is [[h]] mm
        deep, with one layer of [[d]] mm main bars inside [[stirrup]] mm stirrups. By JTG 3362-2018, find the least
        clear cover to the main bars, and the greatest effective depth. Use the nominal diameters, and do not round.
    """,
    givens={
        "member": Given("beam", ("beam", "pier")),
        "environment": Given("III", ("I", "II", "III", "IV", "V", "VI")),
        "d": Given(25, (20, 22, 25, 28, 32)),
        "stirrup": Given(10, (8, 10, 12)),
        "h": Given(600, steps(500, 800, 50)),
    },
    solve=_cover,
    answers=[
        Answer("c_req", "Cover to the main bars", "mm", sensible=(28, 57), mistakes=[
            Mistake("The table's cover is to the outermost steel, and the main bars lie inside it.", lambda c: c.c_min),
        ]),
        Answer("h0", "Effective depth", "mm", sensible=(420, 765), tolerance=0.002, mistakes=[
            Mistake("The effective depth runs to the centre of the bars.", lambda c: c.h - c.c_req),
        ]),
    ],
    hint="Work inwards from the surface: the table's cover, the stirrup, half a bar. Check the bar's diameter too.",
    discussion="On a drawing, round the cover up, and allow for the ribs, which stand outside the nominal size.",
)  # fmt: skip
