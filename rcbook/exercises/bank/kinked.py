"""Exercises of the study of kinked bars."""

import math

from rcbook import data
from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.studies import kinked
from rcbook.units import m

DIAMETERS = (16, 18, 20, 22, 25)


def _plastic_section(d: float, e: float, fy: float) -> Calculation:
    calc = Calculation("A fully plastic round section", d=d, e=e, sigma_y=fy)
    calc.step("delta = 2 * e / d", "", "Offset over the radius")
    calc.step("N = sigma_y * d**2 / 2 * (asin(delta) + delta * sqrt(1 - delta**2))", "kN", "Axial force", "eq. 13")
    calc.step("M = sigma_y * d**3 / 6 * (1 - delta**2)**1.5", "N·m", "Moment", "eq. 14")
    calc.step("h = M / N + d", "mm", "Height of kink whose lever arm gives that pair")
    return calc


PLASTIC_SECTION = Exercise(
    id="kinked-plastic-section",
    title="Reading a hinge backwards",
    level=1,
    minutes=10,
    statement="""
        The apex of a kink in a [[d]] mm bar has just become the first hinge. Every fibre is at ±[[fy]] MPa, and
        the neutral axis is [[e]] mm from the centre. Find the axial force, the moment, and the overall height
        of the kink.
    """,
    givens={
        "d": Given(20, DIAMETERS),
        "e": Given(1.5, steps(0.8, 2, 0.1)),
        "fy": Given(320, (240, 320, 400)),
    },
    solve=_plastic_section,
    answers=[
        Answer("N", "Axial force", "kN", sensible=(5, 45), mistakes=[
            Mistake("The arcsine must be in radians.",
                    lambda c: c.N + c.sigma_y * c.d**2 / 2 * math.asin(c.delta) * (180 / math.pi - 1)),
            Mistake("The band that carries the force reaches to both sides of the centre.", lambda c: c.N / 2),
        ]),
        Answer("M", "Moment", "N·m", sensible=(140, 1100), mistakes=[
            Mistake("That is the plastic moment with no axial force.", lambda c: c.sigma_y * c.d**3 / 6),
            Mistake("That is the moment at first yield.", lambda c: c.sigma_y * math.pi * c.d**3 / 32),
        ]),
        Answer("h", "Height of the kink", "mm", sensible=(24, 95), mistakes=[
            Mistake("That is the rise of the axis. The overall height includes the bar.", lambda c: c.h - c.d),
        ]),
    ],
    hint="Use equations 13 and 14. Up to the first hinge the apex carries $M = N(h - d)$.",
    discussion="""
        Going from the offset to the height needs no root finder. Try a few offsets, and you can solve the forward
        problem by hand too. Notice how little moment is lost: the force is carried by fibres near the centre.
    """,
)  # fmt: skip


def _static_strength(d: float, h: float, s: float, L: float, fy: float) -> Calculation:
    calc = Calculation("Two hinges", d=d, h=h, s=s, L=L, sigma_y=fy)
    calc.step("k1 = d / (8 * (h - d))", "", "Slope of the apex's line", "eq. 18")
    calc.given("m_p", kinked.first_hinge(d=d, h=h).m, "", "It meets the yield curve at", "eq. 17")
    calc.step("n_p = k1 * m_p", "", "Axial force at the first hinge")
    calc.step("k2 = k1 * L / (L - s)", "", "Slope of the foot's line", "eq. 22")
    calc.given("m_prime", kinked.second_hinge(d=d, h=h, s=s, L=L).m, "", "It meets the yield curve at", "eq. 17")
    calc.step("n_prime = k2 * m_prime + n_p", "", "Axial force at the second hinge")
    calc.step("sigma = n_prime * 0.8 * sigma_y", "MPa", "Static strength", "eq. 24")
    return calc


STATIC_STRENGTH = Exercise(
    id="kinked-static-strength",
    title="Solve a kink yourself",
    level=2,
    minutes=20,
    tool="with code",
    statement="""
        A [[d]] mm bar with a yield strength of [[fy]] MPa has a kink [[h]] mm high and [[s]] mm long. The gauge
        length is [[L]] mm. Write your own solution of the two-hinge model of Liu et al. (2022): the yield curve of
        their equations 15 and 16, and the hinges' lines of equations 18 and 22. Find $n_p$ at the first hinge, and the
        static strength by their equation 24.
    """,
    givens={
        "d": Given(20, DIAMETERS),
        "fy": Given(400, (400, 500)),
        "h": Given(55, steps(50, 80, 5)),
        "s": Given(180, steps(160, 240, 20)),
        "L": Given(500, steps(500, 800, 50)),
    },
    solve=_static_strength,
    answers=[
        Answer("n_p", "Force ratio at the first hinge", "", sensible=(0.05, 0.25), mistakes=[
            Mistake("The lever arm is the rise of the axis, not the overall height.",
                    lambda c: kinked.first_hinge(d=c.d, h=c.h + c.d).n),
        ]),
        Answer("sigma", "Static strength", "MPa", sensible=(35, 200), mistakes=[
            Mistake("That leaves out the Bauschinger factor.", lambda c: c.sigma / 0.8),
            Mistake("That is the first hinge. The kink opens only at the second.", lambda c: c.n_p * 0.8 * c.sigma_y),
        ]),
    ],
    hint="""
        Make $\\delta$ the unknown. For each line, $n(\\delta)$ minus the line's value at $m(\\delta)$ changes sign
        between 0 and 1, so bisection or `scipy.optimize.brentq` will find it.
    """,
    discussion="""
        The second hinge more than doubles the force. Stopping at the first would badly underrate what the kink
        passes on to the rest of the structure. `kinked.static_strength` will check your code on other bars.
    """,
)  # fmt: skip


def _strain_rate(d: float, h: float, s: float, speed: float) -> Calculation:
    calc = Calculation("Strain rate in the bends", d=d, h=h, s=s)
    calc.given("v", speed * m, "mm/s", "Pulling speed")
    calc.step("epsdot = s * d * v / (3 * pi * h**3)", "1/s", "Equivalent strain rate", "eq. 8")
    calc.step("epsdot_exact = epsdot * h / (h - d)", "1/s", "With the true rise of the axis")
    return calc


STRAIN_RATE = Exercise(
    id="kinked-strain-rate",
    title="Two rates for one bar",
    level=1,
    minutes=5,
    statement="""
        A [[d]] mm bar has a kink [[h]] mm high and [[s]] mm long, and is pulled at [[speed]] m/s. Find its
        equivalent strain rate by equation 8 of Liu et al. (2022). Their linkage takes the rise of the bar's axis as
        the overall height $h$, so find the rate again with the true rise, $h - d$, in the linkage.
    """,
    givens={
        "d": Given(20, DIAMETERS),
        "h": Given(55, steps(50, 80, 5)),
        "s": Given(180, steps(160, 240, 20)),
        "speed": Given(6, steps(3, 12, 1)),
    },
    solve=_strain_rate,
    answers=[
        Answer("epsdot", "Rate by equation 8", "1/s", sensible=(1, 65), mistakes=[
            Mistake("That is the rate at the surface. Average it over the section.",
                    lambda c: c.epsdot * 3 * math.pi / 4),
            Mistake("Half is the average over a rectangle. This bar is round.", lambda c: c.epsdot * 3 * math.pi / 8),
        ]),
        Answer("epsdot_exact", "Rate with the true rise", "1/s", sensible=(1, 130), mistakes=[
            Mistake("Only one of the three factors of the height comes from the linkage.",
                    lambda c: c.epsdot * (c.h / (c.h - c.d)) ** 3),
        ]),
    ],
    hint="The gauge length cancels between equations 6 and 8. Put the speed in mm/s.",
    discussion="The two differ by $h/(h - d)$, whatever the speed. Say which one you mean whenever you quote a rate.",
)  # fmt: skip


def _straightening(d: float, h: float, s: float, speed: float) -> Calculation:
    calc = Calculation("The kink as a linkage", d=d, h=h, s=s)
    calc.given("v", speed * m, "mm/s", "Pulling speed")
    calc.step("l = sqrt((s / 2)**2 + (h - d)**2)", "mm", "Length of a leg")
    calc.step("Delta = 2 * l - s", "mm", "Extension when the legs lie flat")
    calc.step("u = s * v / (4 * (h - d))", "m/s", "Speed at which the apex starts to drop", "eqs. 2, 3")
    return calc


STRAIGHTENING = Exercise(
    id="kinked-straightening",
    title="Spare length",
    level=2,
    minutes=10,
    statement="""
        A [[d]] mm bar has a kink [[h]] mm high overall and [[s]] mm long. Its feet part at [[speed]] m/s. Treating
        the legs as rigid, find how much longer the bar is once straight, and how fast the apex drops at the start.
    """,
    givens={
        "d": Given(22, DIAMETERS),
        "h": Given(60, steps(50, 80, 5)),
        "s": Given(200, steps(160, 240, 20)),
        "speed": Given(5, steps(3, 12, 1)),
    },
    solve=_straightening,
    answers=[
        Answer("Delta", "Extension", "mm", sensible=(5, 46), tolerance=0.1, places=0, mistakes=[
            Mistake("The axis rises by less than the overall height.", lambda c: math.hypot(c.s, 2 * c.h) - c.s),
            Mistake("That is one leg's share. There are two.", lambda c: c.Delta / 2),
        ]),
        Answer("u", "Speed of the apex", "m/s", sensible=(1.5, 30), mistakes=[
            Mistake("The axis rises by less than the overall height.", lambda c: c.s * c.v / (4 * c.h)),
            Mistake("Each foot moves away from the middle at half the pulling speed.", lambda c: 2 * c.u),
        ]),
    ],
    hint="Half the kink is a right-angled triangle whose hypotenuse does not change.",
    discussion="""
        The spare length grows roughly as the square of the rise, while the strength falls roughly as its inverse.
        Choosing a kink means trading one for the other.
    """,
)  # fmt: skip


def _dynamic_strength(h: float, speed: float) -> Calculation:
    [row] = (row for row in data.load("kinked-dif-coefficients") if row.h == h)
    [static] = (row for row in data.load("kinked-static") if row.h == h)
    calc = Calculation("Dynamic strength of a tested kink", d=18, h=h, s=150, v=speed * m, b=row.b)
    calc.given("a", 1550 if h == 50 else row.a, "", "Coefficient", "table 4, corrected")
    calc.given("sigma", static.strength, "MPa", "Static strength", "table 2")
    calc.step("epsdot = s * d * v / (3 * pi * h**3)", "1/s", "Equivalent strain rate", "eq. 8")
    calc.step("r = 1 + a * log(b * epsdot + 1)", "", "Dynamic increase factor", "eq. 9")
    calc.step("sigma_dyn = r * sigma", "MPa", "Dynamic strength")
    return calc


DYNAMIC_STRENGTH = Exercise(
    id="kinked-dynamic-strength",
    title="Between the tests",
    level=1,
    minutes=10,
    statement="""
        An 18 mm bar, as tested by Liu et al. (2022), has a kink 150 mm long and [[h]] mm high, and is pulled at
        [[speed]] m/s. Find its dynamic increase factor (DIF) from their equation 9 and table 4, corrected where it
        needs to be, and then its dynamic strength. The static strengths are 127.66, 92.49 and 71.99 MPa for heights
        of 40, 50 and 60 mm.
    """,
    givens={"h": Given(50, (40, 50, 60)), "speed": Given(7, steps(3, 14.5, 0.5))},
    solve=_dynamic_strength,
    answers=[
        Answer("r", "DIF", "", sensible=(1.2, 2.8), mistakes=[
            Mistake("The logarithm is the natural one.", lambda c: 1 + (c.r - 1) / math.log(10)),
            Mistake("The increase is a thousand times too small. Check the speed's unit, and the coefficient $a$.",
                    lambda c: 1 + (c.r - 1) / 1000),
        ]),
        Answer("sigma_dyn", "Dynamic strength", "MPa", sensible=(85, 260), mistakes=[
            Mistake("The DIF multiplies the strength of the kink, not that of the straight bar.", lambda c: 400 * c.r),
        ]),
    ],
    hint="The equivalent strain rate is $sdv/(3\\pi h^3)$, with $v$ in mm/s.",
    discussion="""
        The speed lies among the tests, so the answer is as good as the fit, even though $a$ and $b$ are each
        poorly known.
    """,
)  # fmt: skip


def _optimum_height(d: float, s: float, L: float, times: float) -> Calculation:
    calc = Calculation("The paper's optimum in two machines", d=d, s=s, L=L, k=times)
    calc.step("h1 = (s * d * L / (3 * pi))**(1 / 3)", "mm", "Height at which the two strain rates are equal")
    calc.step("h2 = h1 * k**(1 / 3)", "mm", "The same, with the longer gauge length")
    return calc


OPTIMUM_HEIGHT = Exercise(
    id="kinked-optimum-height",
    title="An optimum that moves",
    level=1,
    minutes=5,
    statement="""
        A [[d]] mm bar with a kink [[s]] mm long is tested over a gauge length of [[L]] mm. Find the height at which
        its equivalent strain rate equals $v/L$. Find it again for a machine whose gauge length is [[times]] times
        as long.
    """,
    givens={
        "d": Given(20, DIAMETERS),
        "s": Given(180, steps(160, 240, 20)),
        "L": Given(450, steps(400, 600, 50)),
        "times": Given(2, (1.5, 2, 2.5, 3)),
    },
    solve=_optimum_height,
    answers=[
        Answer("h1", "Height in the first machine", "mm", sensible=(45, 75), mistakes=[
            Mistake("A square root of three lengths is not a length.", lambda c: c.h1**1.5),
            Mistake("That matches the rate at the surface, not its mean.",
                    lambda c: (c.s * c.d * c.L / 4) ** (1 / 3)),
        ]),
        Answer("h2", "Height in the second machine", "mm", sensible=(50, 110), mistakes=[
            Mistake("It is the cube of the height that grows with the gauge length.", lambda c: c.h1 * c.k),
        ]),
    ],
    hint="Set $sdv/(3\\pi h^3)$ equal to $v/L$.",
    discussion="""
        The bar and the steel are the same, and only the grips have moved. A height that changes with the machine
        cannot be a rule for a beam.
    """,
)  # fmt: skip
