"""Exercises of chapter 10: deep members, strut-and-tie models and cap beams."""

import math

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg import cap_beam, deep, strut_tie
from rcbook.materials import bar_area
from rcbook.units import kN, kNm, m

GRADES = ("C30", "C35", "C40")


def _extra_stress(b: float, h: float, span: float, q: float) -> Calculation:
    calc = Calculation("Bottom stress at midspan", b=b, h=h, l=span * m, q=q)
    calc.step("sigma_0 = 0.75 * (q / b) * (l / h)**2", "MPa", "Plane sections: ql²/8 over bh²/6")
    calc.step("dsigma = 0.2 * (q / b)", "MPa", "The correction from elasticity")
    calc.step("sigma = sigma_0 + dsigma", "MPa", "The two together")
    calc.step("e = dsigma / sigma_0", "%", "The correction as a share")
    return calc


EXTRA_STRESS = Exercise(
    id="deep-extra-stress",
    title="How wrong are plane sections?",
    level=1,
    minutes=5,
    statement="""
        An uncracked simple beam [[b]] mm wide and [[h]] mm deep spans [[span]] m under [[q]] kN/m on its top. Find
        the correction from elasticity to the tension at the bottom of midspan, and so that tension. Then divide the
        correction itself by beam theory's stress, to find the excess as a percentage.
    """,
    givens={
        "b": Given(400, steps(300, 500, 50)),
        "h": Given(1600, steps(1400, 1800, 100)),
        "span": Given(4.8, steps(4.6, 6, 0.2)),
        "q": Given(100, steps(60, 120, 10)),
    },
    admissible=lambda b, h, span, q: q / b * (span * m / h) ** 2 < 2.8,
    solve=_extra_stress,
    answers=[
        Answer(
            "sigma",
            "Tension at the bottom",
            "MPa",
            sensible=(0.5, 2.3),
            mistakes=[Mistake("That is beam theory alone. Add the correction.", lambda c: c.sigma_0)],
        ),
        Answer("e", "Excess over beam theory", "%", sensible=(1, 5), tolerance=0.02),
    ],
    hint="The correction at a face is a fifth of the pressure $q/b$.",
    discussion="The share is $4h^2/15l^2$, whatever the load. While it is uncracked, a short beam is nearly ordinary.",
)


def _tall_wall(h: float, span: float, q: float) -> Calculation:
    calc = Calculation("Tension in a tall wall", h=h * m, l=span * m, q=q)
    calc.step("M = q * l**2 / 8", "kN·m", "Moment, from statics")
    calc.step("z = 0.62 * l", "m", "The wall is deeper than its span, so the span sets the lever arm")
    calc.step("T = M / z", "kN", "Total tension")
    return calc


TALL_WALL = Exercise(
    id="deep-tall-wall",
    title="A wall on two columns",
    level=1,
    minutes=5,
    statement="""
        A wall [[h]] m high spans [[span]] m between two columns, and carries [[q]] kN/m on its top. Find the total
        tension across midspan. Take the elastic lever arm as the lesser of $2h/3$ and $0.62l$.
    """,
    givens={
        "h": Given(9, steps(7, 10, 0.5)),
        "span": Given(5, steps(4, 6, 0.25)),
        "q": Given(300, steps(200, 400, 20)),
    },
    solve=_tall_wall,
    answers=[
        Answer(
            "T",
            "Total tension",
            "kN",
            sensible=(150, 500),
            mistakes=[
                Mistake(
                    "That is beam theory's lever arm. The top of a tall wall does no bending.",
                    lambda c: 1.5 * c.M / c.h,
                )
            ],
        )
    ],
    hint="Statics gives the moment. Only the lever arm changes.",
    discussion="The tension is a fifth of the whole load, and building the wall higher would not reduce it.",
)


def _two_spans(h: float, span: float, q: float) -> Calculation:
    calc = Calculation("Two spans, with shear deformation", h=h * m, l=span * m, q=q)
    calc.step("s = 0.72 * (h / l)**2", "", "Flexibility in shear over that in bending")
    calc.step("Mb = q * l**2 / (8 * (1 + s))", "kN·m", "Hogging moment")
    calc.step("Ra = q * l / 2 - Mb / l", "kN", "End reaction")
    calc.step("Mmax = Ra**2 / (2 * q)", "kN·m", "Greatest sagging moment, where the shear is zero")
    return calc


TWO_SPANS = Exercise(
    id="deep-two-spans",
    title="Where the moment goes",
    level=2,
    minutes=10,
    statement="""
        A wall [[h]] m deep is continuous over two spans of [[span]] m, and carries [[q]] kN/m. Allowing for shear
        deformation with $\\nu$ = 0.2, find the size of the hogging moment, and the greatest sagging moment.
    """,
    givens={
        "h": Given(3, steps(2.6, 3.4, 0.2)),
        "span": Given(6, steps(5.5, 6.5, 0.25)),
        "q": Given(250, steps(200, 400, 25)),
    },
    solve=_two_spans,
    answers=[
        Answer(
            "Mb",
            "Hogging moment",
            "kN·m",
            sensible=(500, 2000),
            mistakes=[
                Mistake("That is the slender beam's moment. Shear deformation lowers it.", lambda c: c.q * c.l**2 / 8)
            ],
        ),
        Answer(
            "Mmax",
            "Sagging moment",
            "kN·m",
            sensible=(400, 1500),
            mistakes=[
                Mistake(
                    "That is the slender beam's moment. Find the end reaction from your hogging moment.",
                    lambda c: 9 * c.q * c.l**2 / 128,
                )
            ],
        ),
    ],
    hint="With the hogging moment known, each span is statically determinate.",
    discussion="What the support sheds goes into the spans, so a slender beam's tables give too few bottom bars.",
)


def _hangers(q: float, d: float) -> Calculation:
    calc = Calculation("Hangers for a load on the bottom edge", q=q, d=d, fsd=330)
    calc.step("Asv = 2 * pi * d**2 / 4", "mm²", "One bar in each face")
    calc.step("s = 0.8 * fsd * Asv / q", "mm", "Length of load that the pair can lift")
    return calc


HANGERS = Exercise(
    id="deep-hangers",
    title="Lifting a hung load",
    level=1,
    minutes=5,
    statement="""
        A slab hangs from the bottom of a deep beam with a design load of [[q]] kN/m, $\\gamma_0$ included. Each
        hanger has two legs of [[d]] mm, with $f_{sd}$ = 330 MPa, of which 0.8 may be used. At what spacing do they
        just carry it?
    """,
    givens={"q": Given(260, steps(150, 450, 10)), "d": Given(10, (8, 10, 12))},
    admissible=lambda q, d: 2.1 < q / d**2 < 4,
    solve=_hangers,
    answers=[
        Answer(
            "s",
            "Spacing",
            "mm",
            sensible=(100, 200),
            mistakes=[
                Mistake("Count both legs.", lambda c: c.s / 2),
                Mistake("That works the hangers at their full strength.", lambda c: c.s / 0.8),
            ],
        )
    ],
    hint="Cut the wall just above the slab. Only the hangers cross the cut.",
    discussion="Round the spacing down. The bars must reach the arch: stopping them short only moves the crack up.",
)


def _main_bars(h: float, span: float, q: float) -> Calculation:
    return deep.design_deep_flexure(
        b=250, h=h, l0=span * m, concrete="C30", steel="HRB400", Md=q * (span * m) ** 2 / 8, gamma0=1, support=False
    )


MAIN_BARS = Exercise(
    id="deep-main-bars",
    title="The tie of a deep beam",
    level=2,
    minutes=10,
    statement="""
        A simple beam is 250 mm thick and [[h]] mm deep, with an effective span of [[span]] m. Its design load is
        [[q]] kN/m, and $\\gamma_0$ = 1. With $f_{cd}$ = 13.8 MPa and $f_{sd}$ = 330 MPa, find the lever arm and the
        area of the main bars by the building code.
    """,
    givens={
        "h": Given(3000, steps(2800, 3200, 100)),
        "span": Given(5.4, steps(4.8, 5.6, 0.2)),
        "q": Given(450, steps(420, 520, 10)),
    },
    admissible=lambda h, span, q: q * span**2 / h**2 > 1.05e-3,
    solve=_main_bars,
    answers=[
        Answer(
            "z",
            "Lever arm",
            "mm",
            sensible=(1900, 2400),
            mistakes=[
                Mistake("The block is taken as no shallower than 0.2h0.", lambda c: c.alpha_d * (c.h0 - c.x / 2))
            ],
        ),
        Answer(
            "As",
            "Main bars",
            "mm²",
            sensible=(1500, 3300),
            mistakes=[Mistake("That leaves out the reduction of the lever arm.", lambda c: c.As * c.alpha_d)],
        ),
    ],
    hint="The code fixes $a_s$ for a deep beam. Try the least block first, and confirm it afterwards.",
    discussion="The true block is far shallower than the least one, so the concrete's grade plays no part.",
)


def _web_shear(b: float, h: float, d: float) -> Calculation:
    pair = bar_area(d=d, count=2)
    check = deep.check_deep_shear(
        b=b, h=h, l0=1.5 * h, concrete="C30", steel="HRB400", Asv=pair, sv=200, Ash=pair, sh=200, support=False,
        spread=True,
    )  # fmt: skip
    return check.working()


WEB_SHEAR = Exercise(
    id="deep-web-shear",
    title="Would more mesh help?",
    level=2,
    minutes=10,
    statement="""
        A simple beam [[b]] mm thick and [[h]] mm deep spans 1.5 times its depth, under a spread load. Each face has
        [[d]] mm bars at 200 mm both ways. With $f_{cd}$ = 13.8, $f_{td}$ = 1.39 and $f_{sd}$ = 330 MPa, find the
        share of the horizontal bars in shear, and the resistance.
    """,
    givens={"b": Given(200, steps(180, 240, 20)), "h": Given(2500, steps(2000, 3600, 100)), "d": Given(10, (8, 10))},
    solve=_web_shear,
    answers=[
        Answer(
            "Vsh",
            "Share of the horizontal bars",
            "kN",
            sensible=(140, 450),
            mistakes=[
                Mistake(
                    "In the shear formulas the span is taken as at least twice the depth.", lambda c: c.Vsh * 3.5 / 3
                )
            ],
        ),
        Answer(
            "Vu",
            "Resistance",
            "kN",
            sensible=(600, 1700),
            mistakes=[Mistake("That is the sum of the shares. Would the web crush first?", lambda c: c.Vc + c.Vsh)],
        ),
    ],
    hint="Work out the upper limit too. This web is thin.",
    discussion="Crushing governs, so more mesh would add nothing. Thicken the wall or use a stronger concrete.",
)


def _two_struts(load: float, span: float, z: float) -> Calculation:
    calc = Calculation("Two struts and a tie", F=load * kN, l=span, z=z, fsd=330)
    calc.step("theta = atan(z / (l / 2))", "rad", "Slope of a strut")
    calc.step("C = F / (2 * sin(theta))", "kN", "Each strut takes half the load")
    calc.step("T = C * cos(theta)", "kN", "The tie holds their feet together")
    calc.step("As = T / fsd", "mm²", "Area of the tie")
    return calc


TWO_STRUTS = Exercise(
    id="deep-two-struts",
    title="The simplest model",
    level=1,
    minutes=5,
    statement="""
        A design load of [[load]] kN, $\\gamma_0$ included, stands midway between two piles [[span]] mm apart. The
        node under it lies [[z]] mm above the tie. Find the force in each strut, and the tie's area with $f_{sd}$ =
        330 MPa.
    """,
    givens={
        "load": Given(5000, steps(3000, 7000, 250)),
        "span": Given(3600, steps(3000, 4000, 200)),
        "z": Given(1300, steps(1100, 1400, 50)),
    },
    solve=_two_struts,
    answers=[
        Answer(
            "C",
            "Force in a strut",
            "kN",
            sensible=(2000, 7500),
            mistakes=[Mistake("Each strut takes only half of the load.", lambda c: 2 * c.C)],
        ),
        Answer(
            "As",
            "Area of the tie",
            "mm²",
            sensible=(4500, 20_000),
            mistakes=[
                Mistake(
                    "The slope is upside down: a flatter strut pulls harder on the tie.",
                    lambda c: c.As * math.tan(c.theta) ** 2,
                )
            ],
        ),
    ],
    hint="Balance the node over one pile, vertically and then horizontally.",
    discussion="The tie's force is $Fl/4z$, the moment over the lever arm. But it does not fall towards the piles.",
)


def _softened_strut(angle: float, stress: float, area: float) -> Calculation:
    check = strut_tie.check_strut(Acs=area * m**2, concrete="C30", theta=math.radians(angle), eps_s=stress / 2e5)
    return check.working()


SOFTENED_STRUT = Exercise(
    id="deep-softened-strut",
    title="A strut beside a tie",
    level=2,
    minutes=10,
    statement="""
        A strut of C30 concrete, with $f_{cd}$ = 13.8 MPa, has an area of [[area]] m². It meets a tie at [[angle]]°.
        The tie works at [[stress]] MPa, and $E_s$ = 200 GPa. Find the strut's strength and its resistance.
    """,
    givens={
        "angle": Given(35, steps(28, 42, 1)),
        "stress": Given(280, steps(220, 320, 20)),
        "area": Given(0.8, steps(0.5, 1.2, 0.1)),
    },
    solve=_softened_strut,
    answers=[
        Answer(
            "fce",
            "Strength",
            "MPa",
            sensible=(5, 12),
            mistakes=[
                Mistake("The factor for the grade is missing.", lambda c: c.fce / c.beta_c),
                Mistake("Use the strain across the strut, which is far more than the tie's.", lambda c: c.f_max),
            ],
        ),
        Answer("Cu", "Resistance", "kN", sensible=(2500, 14_000)),
    ],
    hint="Turn the tie's stress into a strain, and that into the strain across the strut.",
    discussion="The strut is well below the concrete's own strength. A steeper strut or a larger tie would raise it.",
)


def _cap_moment(h: float, span: float, count: float) -> Calculation:
    area = bar_area(d=28, count=count)
    check = cap_beam.check_cap_flexure(b=1500, h=h, l=span * m, As=area, a_s=70, concrete="C35", steel="HRB400")
    return check.working()


CAP_MOMENT = Exercise(
    id="deep-cap-moment",
    title="A cap beam in bending",
    level=1,
    minutes=8,
    statement="""
        A cap beam 1500 mm wide and [[h]] mm deep spans [[span]] m. It has [[count]] tension bars of 28 mm with $a_s$
        = 70 mm. With $f_{cd}$ = 16.1 MPa and $f_{sd}$ = 330 MPa, find its lever arm and its resistance.
    """,
    givens={
        "h": Given(1600, steps(1400, 1800, 100)),
        "span": Given(5.2, steps(4.6, 5.8, 0.2)),
        "count": Given(14, steps(12, 18, 1)),
    },
    solve=_cap_moment,
    answers=[
        Answer(
            "z",
            "Lever arm",
            "mm",
            sensible=(1100, 1600),
            mistakes=[
                Mistake(
                    "That is an ordinary beam's lever arm. Reduce it for the short span.", lambda c: c.z / c.alpha_d
                )
            ],
        ),
        Answer("Mu", "Resistance", "kN·m", sensible=(2600, 5800)),
    ],
    hint="The block's depth is found as in any beam.",
    discussion="The short span costs up to an eighth. The reduction vanishes at five times the depth.",
)


def _cap_shear(h: float, span: float, sv: float, grade: str) -> Calculation:
    check = cap_beam.check_cap_shear(
        b=1500,
        h=h,
        l=span * m,
        As=9000,
        a_s=70,
        concrete=grade,
        steel="HRB400",
        Asv=bar_area(d=10, count=4),
        sv=sv,
        edition=2018,
        alpha1=0.9,
        near_support=True,
    )
    return check.working()


CAP_SHEAR = Exercise(
    id="deep-cap-shear",
    title="A cap beam in shear",
    level=2,
    minutes=10,
    statement="""
        A cap beam of [[grade]] concrete, 1500 mm wide and [[h]] mm deep, is framed into columns [[span]] m apart. It
        has 9000 mm² of tension bars with $a_s$ = 70 mm, and stirrups with four legs of 10 mm at [[sv]] mm, with
        $f_{sv}$ = 330 MPa. Find the upper limit and the resistance beside a column, by the 2018 code.
    """,
    givens={
        "h": Given(1600, steps(1400, 1800, 100)),
        "span": Given(5.2, steps(4.6, 5.8, 0.2)),
        "sv": Given(100, (80, 90, 100)),
        "grade": Given("C35", GRADES),
    },
    solve=_cap_shear,
    answers=[
        Answer("V_max", "Upper limit", "kN", sensible=(4500, 7500)),
        Answer(
            "Vu",
            "Resistance",
            "kN",
            sensible=(2400, 5000),
            mistakes=[
                Mistake("Beside a joint of a frame, α1 is not 1.", lambda c: c.Vu / 0.9),
                Mistake("That is an ordinary beam. The short span raises it.", lambda c: c.Vu * 9 / (14 - c.l / c.h)),
            ],
        ),
    ],
    hint="$P$ is a percentage, and $\\rho_{sv}$ is a fraction.",
    discussion="The resistance goes as the root of the stirrups' area, so doubling them adds only 41 %.",
)


def _cantilever(load: float, reach: float, column: float, h: float) -> Calculation:
    calc = Calculation("Short cantilever of a cap beam", a=reach, d=column, h=h)
    calc.step("bc = 0.8 * d", "mm", "Width of the equivalent square column")
    calc.step("x = a - bc / 2", "mm", "From the load to its face")
    calc.verify("x <= h", "mm", "The cantilever is short", "8.4.6")
    check = cap_beam.check_cap_cantilever(h=h, x=calc.x, bc=calc.bc, a_s=70, steel="HRB400", Fd=load * kN, gamma0=1.1)
    calc.include(check.working())
    return calc


CANTILEVER = Exercise(
    id="deep-cap-cantilever",
    title="The outer girder",
    level=1,
    minutes=8,
    statement="""
        A girder puts a design load of [[load]] kN on a cap beam's cantilever, [[reach]] mm from the centre of a round
        column of [[column]] mm. The beam is [[h]] mm deep, with $a_s$ = 70 mm. Confirm that the cantilever is short,
        and find the tie's design force. What area does it need, with $\\gamma_0$ = 1.1 and $f_{sd}$ = 330 MPa?
    """,
    givens={
        "load": Given(1800, steps(1200, 2200, 100)),
        "reach": Given(1500, steps(1200, 1700, 100)),
        "column": Given(1300, steps(1200, 1500, 100)),
        "h": Given(1500, steps(1400, 1700, 100)),
    },
    solve=_cantilever,
    answers=[
        Answer(
            "Td",
            "Force in the tie, without γ0",
            "kN",
            sensible=(900, 3200),
            mistakes=[
                Mistake("Take moments about the column's centre, not its face.", lambda c: c.Fd * c.x / c.z),
                Mistake("The lever arm is less than the effective depth.", lambda c: 0.9 * c.Td),
            ],
        ),
        Answer(
            "As_req",
            "Area of the tie",
            "mm²",
            sensible=(3000, 11_000),
            mistakes=[Mistake("The importance factor is missing.", lambda c: c.As_req / c.gamma0)],
        ),
    ],
    hint="The column's width decides whether the cantilever is short, and then drops out of the force.",
    discussion="The tie carries this force all the way to the bearing, so it must be anchored beyond it.",
)


def _cap_cracks(span: float, count: float, Ms: float) -> Calculation:
    return cap_beam.check_cap_cracks(
        edition=2018,
        environment="I",
        steel="HRB400",
        b=1500,
        h=1500,
        l=span * m,
        d=25,
        c=45,
        As=bar_area(d=25, count=count),
        a_s=60,
        Ms=Ms * kNm,
        Ml=0.8 * Ms * kNm,
        welded=False,
        epoxy=False,
    )


CAP_CRACKS = Exercise(
    id="deep-cap-cracks",
    title="Cracks over the column",
    level=2,
    minutes=12,
    statement="""
        A cap beam 1500 mm square spans [[span]] m. Its top has one layer of [[count]] uncoated ribbed bars of 25 mm,
        with $c$ = 45 mm, $a_s$ = 60 mm and $E_s$ = 200 GPa. The frequent moment is [[Ms]] kN·m, and the quasi-permanent
        one is 0.8 of that. Find the steel stress and the crack width by the 2018 code.
    """,
    givens={
        "span": Given(5.4, steps(4.5, 6, 0.3)),
        "count": Given(14, steps(13, 18, 1)),
        "Ms": Given(1600, steps(1300, 1800, 50)),
    },
    solve=_cap_cracks,
    answers=[
        Answer("sigma_ss", "Steel stress", "MPa", sensible=(110, 230)),
        Answer(
            "Wcr",
            "Crack width",
            "mm",
            sensible=(0.08, 0.25),
            tolerance=0.02,
            places=2,
            mistakes=[Mistake("That is an ordinary beam. A cap beam has its own C3.", lambda c: c.Wcr / c.C3)],
        ),
    ],
    hint="Follow the worked example's crack check, line by line.",
    discussion="The limit in a mild environment is 0.20 mm. More bars lower the stress, and the width nearly in step.",
)
