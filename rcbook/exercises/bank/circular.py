"""Exercises on round columns."""

import math

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.exercises.solutions import assuming
from rcbook.jtg import circular
from rcbook.materials import concrete
from rcbook.units import kN, kNm

GRADES = ("C30", "C35", "C40")
DIAMETERS = (1000, 1200, 1300, 1500)


def _start(title: str, d: float, grade: str, **givens: float) -> Calculation:
    calc = Calculation(title, d=d, fcd=concrete(grade).fcd, **givens)
    calc.step("r = d / 2", "mm", "Radius")
    return calc


def _segment(d: float, x0: float, grade: str) -> Calculation:
    calc = _start("The concrete of a round section", d, grade, x0=x0)
    calc.step("xi = x0 / d", "", "Relative depth of the neutral axis")
    calc.step("theta_c = acos(1 - 2 * 0.8 * xi)", "rad", "Edge of the block")
    calc.step("A = theta_c - sin(theta_c) * cos(theta_c)", "", "Force coefficient")
    calc.step("B = 2 * sin(theta_c)**3 / 3", "", "Moment coefficient")
    calc.step("Nc = A * r**2 * fcd", "kN", "Force")
    calc.step("Mc = B * r**3 * fcd", "kN·m", "Moment about the centre")
    return calc


def _whole_zone(c: Calculation) -> float:
    theta = math.acos(1 - 2 * c.xi)
    return (theta - math.sin(2 * theta) / 2) * c.r**2 * c.fcd


SEGMENT = Exercise(
    id="circular-segment",
    title="The force in a segment",
    level=1,
    minutes=8,
    statement="""
        A pile of [[grade]] is [[d]] mm across. At failure its neutral axis lies [[x0]] mm below the most compressed
        fibre. Find the force in the concrete's stress block, and its moment about the centre.
    """,
    givens={"d": Given(1000, DIAMETERS), "x0": Given(450, steps(400, 800, 50)), "grade": Given("C30", GRADES)},
    solve=_segment,
    answers=[
        Answer("Nc", "Force", "kN", sensible=(2500, 14_000), tolerance=0.02, mistakes=[
            Mistake("The block is shallower than the compressed zone. Apply β.", _whole_zone),
            Mistake("The formula takes the radius, not the diameter.", lambda c: 4 * c.Nc),
        ]),
        Answer("Mc", "Moment", "kN·m", sensible=(800, 5300), tolerance=0.015, mistakes=[
            Mistake("The formula takes the radius, not the diameter.", lambda c: 8 * c.Mc),
        ]),
    ],
    hint="Find $\\xi$, and then $\\theta_c$ in radians.",
    discussion="""
        Divide the moment by the force to find where the block acts. It is about six tenths of the block's depth below
        the top, and not half, because the segment is widest at its lower edge.
    """,
)  # fmt: skip


def _from_the_table(d: float, count: float, xi: float, grade: str) -> Calculation:
    calc = _start("One point of the interaction diagram", d, grade, n=count, g=0.9, fsd_prime=330)
    for name, value in zip("ABCD", circular.coefficients_2004(xi=xi, g=0.9, steel="HRB400"), strict=True):
        calc.given(name, round(float(value), 4) + 0, "", "From the table")
    calc.step("rho = n * 25**2 / d**2", "%", "Steel ratio")
    calc.step("Nu = A * r**2 * fcd + C * rho * r**2 * fsd_prime", "kN", "Force at failure")
    calc.step("Mu = B * r**3 * fcd + D * rho * g * r**3 * fsd_prime", "kN·m", "Moment at failure")
    calc.step("e = Mu / Nu", "mm", "Eccentricity")
    return calc


FROM_THE_TABLE = Exercise(
    id="circular-from-the-table",
    title="One trial with the table",
    level=2,
    minutes=10,
    statement="""
        A pier of [[grade]] is [[d]] mm across, and has [[count]] HRB400 bars of 25 mm at 0.9 of its radius. It fails
        with $\\xi$ = [[xi]]. Take the coefficients of 2004 from table 12 of the book's appendix, and find the force
        and its eccentricity.
    """,
    givens={
        "d": Given(1300, DIAMETERS),
        "count": Given(28, steps(24, 36, 2)),
        "xi": Given(0.4, (0.3, 0.4, 0.6, 0.7, 0.8)),
        "grade": Given("C35", GRADES),
    },
    admissible=lambda d, count, xi, grade: xi > 0.3 or d > 1200,
    solve=_from_the_table,
    answers=[
        Answer("Nu", "Force", "kN", sensible=(1500, 25_000), mistakes=[
            Mistake("The steel's force has the sign of C. The ring can pull as well as push.",
                    lambda c: c.r**2 * (c.A * c.fcd - c.C * c.rho * c.fsd_prime)),
        ]),
        Answer("e", "Eccentricity", "mm", sensible=(150, 2200), mistakes=[
            Mistake("The steel's lever arm is the ring's radius, so its moment needs the factor g.",
                    lambda c: c.r**3 * (c.B * c.fcd + c.D * c.rho * c.fsd_prime) / c.Nu),
        ]),
    ],
    hint="The steel ratio is on the whole circle. The eccentricity is the moment over the force.",
    discussion="""
        This is one trial of a check. If the load's own eccentricity were larger than this, you would try a smaller
        $\\xi$ next, and find a smaller force.
    """,
)  # fmt: skip


def _one_trial(d: float, count: float, alpha: float, grade: str) -> Calculation:
    calc = _start("One trial by clause 5.3.8", d, grade, n=count, alpha=alpha, fsd=330)
    calc.step("rs = r - 70", "mm", "Radius of the ring")
    calc.step("A = pi * r**2", "mm²", "Gross area")
    calc.step("As = n * pi * 25**2 / 4", "mm²", "All the bars")
    calc.step("alpha_t = max(1.25 - 2 * alpha, 0)", "", "Share in tension")
    calc.step("Nc = alpha * fcd * A * (1 - sin(2 * pi * alpha) / (2 * pi * alpha))", "kN", "Concrete's force")
    calc.step("Nu = Nc + (alpha - alpha_t) * fsd * As", "kN", "Force at failure")
    calc.step("Mc = 2 * fcd * A * r * sin(pi * alpha)**3 / (3 * pi)", "kN·m", "Concrete's moment")
    calc.step("Mu = Mc + fsd * As * rs * (sin(pi * alpha) + sin(pi * alpha_t)) / pi", "kN·m", "Moment at failure")
    return calc


ONE_TRIAL = Exercise(
    id="circular-one-trial",
    title="One trial with a calculator",
    level=2,
    minutes=10,
    statement="""
        A pier of [[grade]] is [[d]] mm across. It has [[count]] HRB400 bars of 25 mm, whose centres are 70 mm from its
        face. By the formulas of 2018, find the force and the moment at which it fails with $\\alpha$ = [[alpha]].
    """,
    givens={
        "d": Given(1000, DIAMETERS),
        "count": Given(20, steps(20, 32, 2)),
        "alpha": Given(0.7, (0.38, 0.4, 0.45, 0.55, 0.68, 0.7)),
        "grade": Given("C30", GRADES),
    },
    solve=_one_trial,
    answers=[
        Answer("Nu", "Force", "kN", sensible=(2000, 32_000), mistakes=[
            Mistake("The share in tension cannot be negative. Stop it at zero.",
                    lambda c: c.Nc + (3 * c.alpha - 1.25) * c.fsd * c.As),
            Mistake("The sine takes its angle in radians, and your calculator is in degrees.",
                    lambda c: c.Nu - c.Nc
                    + c.fcd * c.A * (c.alpha - math.sin(math.radians(math.tau * c.alpha)) / math.tau)),
        ]),
        Answer("Mu", "Moment", "kN·m", sensible=(900, 7200), mistakes=[
            Mistake("The steel acts at the ring's radius, not at the section's.",
                    lambda c: c.Mc + (c.Mu - c.Mc) * c.r / c.rs),
        ]),
    ],
    hint="Find $\\alpha_t$ first, and see whether it is still above zero.",
    discussion="""
        This is one point of the pier's interaction curve. Four or five such points are enough to sketch the rest.
    """,
)  # fmt: skip


def _pile_steel(d: float, load: float, moment: float, grade: str) -> Calculation:
    calc = circular.design_circle(
        r=d / 2, rs=d / 2 - 80, l0=4 * d, concrete=grade, steel="HRB400", Nd=load * kN, Md=moment * kNm,
        gamma0=1.0, edition=2018,
    )  # fmt: skip
    return assuming("Any short length gives η = 1. These steps take four diameters.", calc)


def _plausible_pile(d: float, load: float, moment: float, grade: str) -> bool:
    return 0.25 < moment * kNm / (math.pi * (d / 2) ** 3 * concrete(grade).fcd) - 0.08 < 0.45


PILE_STEEL = Exercise(
    id="circular-pile-steel",
    title="Steel for a bored pile",
    level=3,
    minutes=20,
    tool="with code",
    statement="""
        A pile of [[grade]] is [[d]] mm across, with the centres of its HRB400 bars 80 mm from its face. The soil
        holds it, so that $\\eta$ = 1. It carries $\\gamma_0 N_d$ = [[load]] kN and $\\gamma_0 M_d$ = [[moment]] kN·m.
        Solve the two equations of clause 5.3.8 of 2018 for $\\alpha$ and the area of steel.
    """,
    givens={
        "d": Given(1200, (1100, 1200, 1300)),
        "load": Given(4000, steps(3000, 6000, 500)),
        "moment": Given(3400, steps(2600, 5000, 200)),
        "grade": Given("C30", GRADES),
    },
    admissible=_plausible_pile,
    solve=_pile_steel,
    answers=[
        Answer("alpha", "Compressed share α", "", sensible=(0.3, 0.47), places=2),
        Answer("As", "Area of all the bars", "mm²", sensible=(9000, 42_000), mistakes=[
            Mistake("That is the steel for one half of the ring. The formulas take all of it.", lambda c: c.As / 2),
        ]),
    ],
    hint="""
        For each $\\alpha$ from 0.3 to 0.5, the moment equation gives $A_s$. Put that into the force equation, and see
        where it gives the load.
    """,
    discussion="""
        Take the steel from the moment equation, and not from the force equation. The steel's force vanishes at
        $\\alpha = 5/12$, so near there the force equation says almost nothing about $A_s$. `circular.design_circle`
        will check your code on other piles.
    """,
)  # fmt: skip
