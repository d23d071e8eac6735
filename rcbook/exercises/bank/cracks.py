"""Exercises on crack spacing and width."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg import cracks
from rcbook.materials import bar_area
from rcbook.units import kN, kNm, m, percent


def _spacing(d: float, side: float, ft: float, tau: float) -> Calculation:
    calc = Calculation("Crack spacing in a tie", d=d, b=side, ft=ft, tau=tau)
    calc.step("rho_te = pi * d**2 / (4 * b**2)", "", "Effective steel ratio")
    calc.step("lt = ft * d / (4 * tau * rho_te)", "mm", "Transfer length")
    calc.step("s_max = 2 * lt", "mm", "The longest block that does not crack again")
    return calc


SPACING = Exercise(
    id="cracks-spacing",
    title="How far apart?",
    level=1,
    minutes=5,
    statement="""
        One [[d]] mm bar runs along a square prism of side [[side]] mm. The concrete's tensile strength is [[ft]] MPa
        and the bond stress is a constant [[tau]] MPa. Take the whole square as $A_{te}$. Find the greatest spacing of
        the cracks once no more can form.
    """,
    givens={
        "d": Given(20, (16, 18, 20, 22, 25)),
        "side": Given(100, steps(80, 120, 10)),
        "ft": Given(2.2, (2.0, 2.2, 2.4)),
        "tau": Given(2.6, steps(2.4, 3.2, 0.2)),
    },
    solve=_spacing,
    answers=[
        Answer("s_max", "Greatest spacing", "mm", sensible=(90, 600), mistakes=[
            Mistake("That is the least spacing. Bond builds up from both ends of a block.", lambda c: c.lt),
        ]),
    ],
    hint="Bond on the bar's surface, over one transfer length, must supply the force that cracks the prism.",
    discussion="The load does not appear. Once the pattern is complete, more load only widens the same cracks.",
)  # fmt: skip


def _bond_width(d: float, rho: float, stress: float) -> Calculation:
    calc = Calculation("Widest crack", d=d, rho_te=rho * percent, sigma_ss=stress, ft=2.4, tau=2.4, alphaE=6, Es=2e5)
    calc.step("lt = ft * d / (4 * tau * rho_te)", "mm", "Transfer length")
    calc.step("sigma_ts = ft * (1 + alphaE * rho_te) / (2 * rho_te)", "MPa", "Help of the concrete between cracks")
    calc.step("w = 2 * lt * (sigma_ss - sigma_ts) / Es", "mm", "Spacing times mean strain")
    return calc


BOND_WIDTH = Exercise(
    id="cracks-bond-width",
    title="A width from bond",
    level=2,
    minutes=10,
    statement="""
        A tie has [[d]] mm bars and an effective steel ratio of [[rho]] %. The bars carry [[stress]] MPa at a crack.
        Take $f_t = \\tau$ = 2.4 MPa, $\\alpha_E$ = 6 and $E_s$ = 200 GPa. Find the widest crack from bond–slip theory.
    """,
    givens={
        "d": Given(16, (12, 14, 16, 18, 20)),
        "rho": Given(4, steps(3, 6, 0.5)),
        "stress": Given(180, steps(140, 220, 10)),
    },
    solve=_bond_width,
    answers=[
        Answer("w", "Widest crack", "mm", sensible=(0.04, 0.35), places=2, mistakes=[
            Mistake("That is the bare bar's stretch. The concrete between the cracks lessens it.",
                    lambda c: 2 * c.lt * c.sigma_ss / c.Es),
            Mistake("That is the slip of one face. A crack has two.", lambda c: c.w / 2),
        ]),
    ],
    hint="Multiply the greatest spacing by the mean difference between the strains of steel and concrete.",
    discussion="At a fixed ratio and stress, this theory makes the width proportional to the diameter.",
)  # fmt: skip


def _beam(h: float, count: float, d: float, c: float, Ms: float, share: float) -> Calculation:
    return cracks.check_beam_cracks(
        edition=2018, environment="I", steel="HRB400", b=350, h=h, As=bar_area(d=d, count=count), a_s=c + d / 2, d=d,
        c=c, Ms=Ms * kNm, Ml=share * Ms * kNm, slab=False, epoxy=False,
    ).working("Wcr")  # fmt: skip


BEAM = Exercise(
    id="cracks-beam",
    title="A beam under the 2018 code",
    level=2,
    minutes=10,
    statement="""
        A beam is 350 mm wide and [[h]] mm deep. It has one layer of [[count]] uncoated ribbed bars of [[d]] mm, with
        [[c]] mm of clear cover and $E_s$ = 200 GPa. The frequent moment is [[Ms]] kN·m, and the quasi-permanent moment
        is [[share]] of it. Find the steel stress and the crack width under the 2018 code.
    """,
    givens={
        "h": Given(800, steps(750, 900, 50)),
        "count": Given(4, (4, 5)),
        "d": Given(25, (25, 28)),
        "c": Given(40, (35, 40, 45)),
        "Ms": Given(230, steps(200, 280, 10)),
        "share": Given(0.8, (0.7, 0.75, 0.8, 0.85)),
    },
    solve=_beam,
    answers=[
        Answer("sigma_ss", "Steel stress", "MPa", sensible=(80, 250), mistakes=[
            Mistake("The lever arm is shorter than the effective depth.", lambda c: 0.87 * c.sigma_ss),
        ]),
        Answer("Wcr", "Crack width", "mm", sensible=(0.06, 0.3), places=2, mistakes=[
            Mistake("That leaves out the factor for lasting load.", lambda c: c.Wcr / c.C2),
            Mistake("The effective ratio uses only the band of concrete round the bars.",
                    lambda c: c.Wcr * (0.36 + 1.7 * c.rho_te) / (0.36 + 1.7 * c.As / (c.b * c.h0))),
        ]),
    ],
    hint="With one layer, $a_s = c + d/2$. The effective area is $2a_s b$.",
    discussion="The concrete's grade was not needed. The width follows the steel's stress and the layout of the bars.",
)  # fmt: skip


def _slab(h: float, d: float, spacing: float, Ms: float) -> Calculation:
    return cracks.check_beam_cracks(
        edition=2004, environment="I", steel="HRB400", b=1000, h=h, As=bar_area(d=d, count=1000 / spacing),
        a_s=30 + d / 2, d=d, c=30, Ms=Ms * kNm, Ml=0.7 * Ms * kNm, slab=True,
    ).working("Wcr")  # fmt: skip


SLAB = Exercise(
    id="cracks-slab",
    title="An older slab",
    level=2,
    minutes=10,
    statement="""
        A slab bridge [[h]] mm thick was designed to the 2004 code. It has ribbed [[d]] mm bars at [[spacing]] mm, with
        30 mm of clear cover and $E_s$ = 200 GPa. On each metre of width the short-term moment is [[Ms]] kN·m, and the
        long-term moment is 0.7 of it. Find the crack width under that code.
    """,
    givens={
        "h": Given(400, steps(360, 440, 20)),
        "d": Given(20, (20, 22)),
        "spacing": Given(110, steps(100, 130, 10)),
        "Ms": Given(140, steps(110, 160, 10)),
    },
    solve=_slab,
    answers=[
        Answer("Wcr", "Crack width", "mm", sensible=(0.07, 0.3), places=2, mistakes=[
            Mistake("A slab has its own factor for the kind of member.", lambda c: c.Wcr / 1.15),
            Mistake("That leaves out the factor for lasting load.", lambda c: c.Wcr / c.C2),
        ]),
    ],
    hint="Work on a strip 1000 mm wide, and hold $\\rho$ within its bounds.",
    discussion="A slab's steel ratio is low, so more steel helps twice: in the stress and in the denominator.",
)  # fmt: skip


def _tie(side: float, count: float, d: float, Ns: float) -> Calculation:
    return cracks.check_tie_cracks(
        edition=2018, environment="I", steel="HRB400", b=side, h=side, As=bar_area(d=d, count=count), a_s=35 + d / 2,
        d=d, c=35, Ns=Ns * kN, Nl=0.8 * Ns * kN, epoxy=False,
    ).working("Wcr")  # fmt: skip


TIE = Exercise(
    id="cracks-tie",
    title="A hanger",
    level=1,
    minutes=8,
    statement="""
        A hanger [[side]] mm square has [[count]] uncoated ribbed bars of [[d]] mm in all, with 35 mm of clear cover and
        $E_s$ = 200 GPa. The frequent axial tension is [[Ns]] kN, and the quasi-permanent one is 0.8 of it. Find the
        crack width under the 2018 code.
    """,
    givens={
        "side": Given(350, (300, 350, 400)),
        "count": Given(8, (8, 12)),
        "d": Given(25, (22, 25, 28)),
        "Ns": Given(550, steps(450, 700, 25)),
    },
    solve=_tie,
    answers=[
        Answer("Wcr", "Crack width", "mm", sensible=(0.06, 0.3), places=2, mistakes=[
            Mistake("Axial tension has its own factor for the kind of member.", lambda c: c.Wcr / 1.2),
            Mistake("There is no lever arm in axial tension, and so no 0.87.", lambda c: c.Wcr / 0.87),
        ]),
    ],
    hint="All the bars share the force, and the whole section is the effective area.",
    discussion="A tie's cracks run right through it. To keep them narrow, its bars must work far below their strength.",
)  # fmt: skip


def _column(h: float, count: float, Ns: float, e0: float) -> Calculation:
    return cracks.check_column_cracks(
        edition=2018, environment="I", steel="HRB400", b=600, h=h, As=bar_area(d=25, count=count), a_s=50, d=25,
        c=37.5, Ns=Ns * kN, Nl=0.8 * Ns * kN, Ms=Ns * kN * e0, Ml=0.8 * Ns * kN * e0, l0=7 * m, epoxy=False,
    ).working("Wcr")  # fmt: skip


COLUMN = Exercise(
    id="cracks-column",
    title="A rectangular pier",
    level=2,
    minutes=15,
    statement="""
        A pier is 600 mm wide and [[h]] mm deep, with an effective length of 7 m. Its tension face has one layer of
        [[count]] uncoated ribbed bars of 25 mm, with $a_s$ = 50 mm and $E_s$ = 200 GPa. The frequent compression is
        [[Ns]] kN, at [[e0]] mm from the centroid. The quasi-permanent actions are 0.8 of the frequent ones. Find the
        steel stress and the width of the cracks under the 2018 code.
    """,
    givens={
        "h": Given(800, (700, 750, 800)),
        "count": Given(6, (6, 7)),
        "Ns": Given(750, steps(600, 850, 50)),
        "e0": Given(650, steps(550, 700, 50)),
    },
    solve=_column,
    answers=[
        Answer("sigma_ss", "Steel stress", "MPa", sensible=(70, 280), tolerance=0.015, mistakes=[
            Mistake("That treats it as a beam. The axial force relieves the bars.",
                    lambda c: c.Ms / (0.87 * c.As * c.h0)),
            Mistake("A column's lever arm is shorter than a beam's.",
                    lambda c: c.Ns * (c.es / (0.87 * c.h0) - 1) / c.As),
        ]),
        Answer("Wcr", "Crack width", "mm", sensible=(0.05, 0.3), places=2, mistakes=[
            Mistake("Eccentric compression has its own factor for the kind of member.", lambda c: c.Wcr / 0.9),
        ]),
    ],
    hint="Check the slenderness first. Then measure the force's distance from the tension bars, not the centroid.",
    discussion="The stress comes from the difference $e_s - z$, so a small error in either becomes a larger one in it.",
)  # fmt: skip
