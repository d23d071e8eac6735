"""Exercises on members in tension."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg import tension
from rcbook.materials import bar_area, concrete
from rcbook.units import kN, kNm

GRADES = ("C30", "C35", "C40")


def _tie_bars(b: float, h: float, load: float, grade: str) -> Calculation:
    return tension.design_axial(A=b * h, concrete=grade, steel="HRB500", Nd=load * kN, gamma0=1.1).working()


TIE_BARS = Exercise(
    id="tension-tie-bars",
    title="Bars for a truss chord",
    level=1,
    minutes=5,
    statement="""
        The bottom chord of a truss is [[b]] by [[h]] mm, of [[grade]]. It carries a central pull of $N_d$ = [[load]]
        kN, with $\\gamma_0$ = 1.1. Find the total area of HRB500 bars that it needs.
    """,
    givens={
        "b": Given(300, (250, 300, 350)),
        "h": Given(400, (350, 400, 450)),
        "load": Given(720, steps(400, 1200, 20)),
        "grade": Given("C40", GRADES),
    },
    solve=_tie_bars,
    answers=[
        Answer("As", "Area of all the bars", "mm²", sensible=(1300, 4100), mistakes=[
            Mistake("In a tie, HRB500 may not be used at its full design strength.", lambda c: c.As * 330 / 415),
            Mistake("The concrete has cracked right through, and carries nothing.",
                    lambda c: c.As - c.ftd * c.A / c.fsd),
            Mistake("Multiply the load by the importance factor.", lambda c: c.As / c.gamma0),
        ]),
    ],
    hint="Which strength may the bars use? Afterwards, check the minimum on both sides.",
    discussion="Neither the section's size nor the stronger steel changed the answer. HRB400 would do as well.",
)  # fmt: skip


def _first_crack(side: float, count: float, d: float, grade: str) -> Calculation:
    mix = concrete(grade)
    calc = Calculation("A tie at its first crack", b=side, n=count, d=d, ftk=mix.ftk, Ec=mix.Ec, Es=2e5)
    calc.step("As = n * pi * d**2 / 4", "mm²", "Area of the bars")
    calc.step("alpha_E = Es / Ec", "", "Modular ratio")
    calc.step("Ncr = ftk * (b**2 - As + alpha_E * As)", "kN", "Force at the first crack")
    calc.step("sigma_s = Ncr / As", "MPa", "Stress in the bars at the new crack")
    return calc


FIRST_CRACK = Exercise(
    id="tension-first-crack",
    title="The jump at the first crack",
    level=2,
    minutes=8,
    statement="""
        A hanger of [[grade]] is [[side]] mm square, with [[count]] bars of [[d]] mm and $E_s$ = 200 GPa. Using
        $f_{tk}$, and the net area of the concrete, find the force that cracks it. Then find the stress in the bars at
        the crack, just after it forms.
    """,
    givens={
        "side": Given(300, (250, 300, 350)),
        "count": Given(4, (4, 6, 8)),
        "d": Given(20, (18, 20, 22, 25)),
        "grade": Given("C30", GRADES),
    },
    solve=_first_crack,
    answers=[
        Answer("Ncr", "Cracking force", "kN", sensible=(130, 350), mistakes=[
            Mistake("The bars stretch with the concrete, and carry a share.", lambda c: c.ftk * c.b**2),
        ]),
        Answer("sigma_s", "Stress just after", "MPa", sensible=(40, 310), mistakes=[
            Mistake("That is the stress just before the crack.", lambda c: c.alpha_E * c.ftk),
        ]),
    ],
    hint="Before the crack, both materials have the strain $f_{tk}/E_c$. After it the force is unchanged.",
    discussion="""
        Just before the crack the bars carried about 14 MPa. The jump is sudden, but they stay below yield, so the
        hanger can go on to form more cracks.
    """,
)  # fmt: skip


def _between_layers(h: float, near: float, far: float, e0: float) -> Calculation:
    calc = Calculation("A pull between the layers", h=h, a_s=50, e0=e0, fsd=330)
    calc.given("As", bar_area(d=25, count=near), "mm²", "Bottom bars")
    calc.given("As_prime", bar_area(d=25, count=far), "mm²", "Top bars")
    calc.step("z = h - 2 * a_s", "mm", "Distance between the layers")
    calc.step("e = z / 2 - e0", "mm", "From the force to the bottom bars")
    calc.step("e_prime = z / 2 + e0", "mm", "From the force to the top bars")
    calc.step("N1 = fsd * As * z / e_prime", "kN", "The bottom bars yield", "5.4.2")
    calc.step("N2 = fsd * As_prime * z / e", "kN", "The top bars yield", "5.4.2")
    calc.step("Nu = min(N1, N2)", "kN", "Resistance")
    return calc


BETWEEN_LAYERS = Exercise(
    id="tension-between-layers",
    title="Which layer yields first?",
    level=2,
    minutes=8,
    statement="""
        A tie is [[h]] mm deep. It has [[near]] HRB400 bars of 25 mm at the bottom and [[far]] at the top, each layer
        50 mm from its face. The pull acts [[e0]] mm below mid-depth. Find the resistance.
    """,
    givens={
        "h": Given(600, (500, 600, 700)),
        "near": Given(5, (4, 5, 6)),
        "far": Given(2, (2, 3)),
        "e0": Given(60, steps(40, 160, 20)),
    },
    solve=_between_layers,
    answers=[
        Answer("Nu", "Resistance", "kN", sensible=(700, 1500), mistakes=[
            Mistake("That force yields one layer, but the other has yielded sooner.", lambda c: max(c.N1, c.N2)),
            Mistake("Both layers yield together only if the force passes through their centroid.",
                    lambda c: c.fsd * (c.As + c.As_prime)),
        ]),
    ],
    hint="Take moments about each layer in turn.",
    discussion="""
        The layer that governs is the one on the same side of the steel's centroid as the force. Adding bars to the
        other would gain nothing.
    """,
)  # fmt: skip


def _culvert_wall(h: float, load: float, moment: float, grade: str) -> Calculation:
    return tension.design_rectangle(
        b=1000, h=h, a_s=45, a_s_prime=45, concrete=grade, steel="HRB400", Nd=load * kN, Md=moment * kNm, gamma0=1.0
    ).working()


def _area_for(c: Calculation, moment: float, force: float) -> float:
    x = c.h0 - (c.h0**2 - 2 * moment / (c.fcd * c.b)) ** 0.5
    return (force + c.fcd * c.b * x) / c.fsd


CULVERT_WALL = Exercise(
    id="tension-culvert-wall",
    title="A wall under water pressure",
    level=2,
    minutes=12,
    statement="""
        The wall of a pressure culvert is [[h]] mm thick, of [[grade]]. One metre of it carries a pull of [[load]] kN
        and a moment of [[moment]] kN·m, both with $\\gamma_0$ included. The HRB400 bars lie 45 mm from the face.
        Count no compression bars. Find the depth of the stress block, and the area of the tension bars.
    """,
    givens={
        "h": Given(350, (300, 350, 400)),
        "load": Given(300, steps(200, 400, 25)),
        "moment": Given(160, steps(120, 200, 10)),
        "grade": Given("C30", GRADES),
    },
    solve=_culvert_wall,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(8, 60), places=0),
        Answer("As", "Area of the tension bars", "mm²", sensible=(1200, 3400), tolerance=0.025, mistakes=[
            Mistake("The bars carry the pull as well as balancing the block.", lambda c: c.As - c.Nd / c.fsd),
            Mistake("The force is on the same side as the tension bars, so the half depth is subtracted in e.",
                    lambda c: _area_for(c, c.Md + c.Nd * (c.h / 2 - c.a_s), c.Nd)),
            Mistake("The moment is given about mid-depth. Move it to the tension bars first.",
                    lambda c: _area_for(c, c.Md, c.Nd)),
        ]),
    ],
    hint="Confirm that the force lies outside the bars. Then take moments about them.",
    discussion="""
        The block is very shallow, thinner than twice the cover. Bars at the other face would hardly be compressed,
        which is why they were left out.
    """,
)  # fmt: skip


def _pile_uplift(count: float, strength: float, e0: float) -> Calculation:
    calc = Calculation("A pile under uplift", n=count, Mu=strength * kNm, e0=e0)
    calc.given("fsd", 330, "MPa", "HRB500, at the ceiling for a central pull")
    calc.step("Nu0 = fsd * n * pi * 25**2 / 4", "kN", "Resistance to a central pull", "5.4.1")
    calc.step("Nu = 1 / (1 / Nu0 + e0 / Mu)", "kN", "Resistance at the eccentricity", "5.4.4")
    return calc


PILE_UPLIFT = Exercise(
    id="tension-pile-uplift",
    title="A pile under uplift",
    level=1,
    minutes=5,
    statement="""
        A round pile has [[count]] HRB500 bars of 25 mm. With no axial force it resists a moment of [[strength]] kN·m.
        What pull can it resist at [[e0]] mm from its centre?
    """,
    givens={
        "count": Given(20, steps(18, 26, 2)),
        "strength": Given(1800, steps(1500, 2500, 100)),
        "e0": Given(300, steps(150, 450, 50)),
    },
    admissible=lambda count, strength, e0: 75 < strength / count < 105,
    solve=_pile_uplift,
    answers=[
        Answer("Nu", "Resistance", "kN", sensible=(1400, 3500), mistakes=[
            Mistake("The resistance to a central pull takes the ceiling on the steel's strength.",
                    lambda c: 1 / (330 / 415 / c.Nu0 + c.e0 / c.Mu)),
            Mistake("The pull and the moment use the same bars, so they cannot be checked apart.",
                    lambda c: min(c.Nu0, c.Mu / c.e0)),
        ]),
    ],
    hint="Use the straight line between pure tension and pure bending, with $M = N e_0$.",
    discussion="Even with the force well inside the pile, a good part of the central resistance is lost.",
)  # fmt: skip
