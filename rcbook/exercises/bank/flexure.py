"""Exercises on rectangles, flanges and T sections in bending."""

from math import pi, sqrt

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg import flanges, flexure
from rcbook.materials import bar_area, concrete
from rcbook.units import kNm, m

GRADE = Given("C30", ("C30", "C35", "C40"))
STEEL = "HRB400"
STRENGTHS = "    For C30, C35 and C40, $f_{cd}$ is 13.8, 16.1 and 18.4 MPa."  # indented to end a statement


def _block(c: Calculation, moment: float, width: float) -> float:
    return c.h0 - sqrt(max(c.h0**2 - 2 * moment / (c.fcd * width), 0))


def _check_beam(b: float, h: float, count: float, d: float, a_s: float, grade: str) -> Calculation:
    area = bar_area(d=d, count=count)
    calc = Calculation("A singly reinforced beam", b=b, h=h, a_s=a_s, n=count, d=d)
    check = flexure.check_rectangle(b=b, h=h, As=area, a_s=a_s, concrete=grade, steel=STEEL)
    calc.step("As = n * pi * d**2 / 4", "mm²", "Area of the bars")
    calc.include(check.working())
    return calc


CHECK_BEAM = Exercise(
    id="flexure-check-beam",
    title="The strength of a beam",
    level=1,
    minutes=8,
    statement="""
        A beam of [[grade]] is [[b]] mm wide and [[h]] mm deep. It has [[count]] HRB400 bars of [[d]] mm
        ($f_{sd}$ = 330 MPa, $\\xi_b$ = 0.53), with their centres [[a_s]] mm from the bottom. Find the depth of the
        block and the resistance $M_u$.
    """ + STRENGTHS,
    givens={
        "b": Given(300, (300, 350)),
        "h": Given(550, steps(500, 800, 50)),
        "count": Given(4, (3, 4)),
        "d": Given(22, (20, 22, 25)),
        "a_s": Given(45, (45, 50, 55)),
        "grade": GRADE,
    },
    solve=_check_beam,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(40, 170), mistakes=[
            Mistake("That is the depth of the neutral axis. The block is shallower.", lambda c: c.x / c.beta),
            Mistake("Use the bars' design strength, not the number in their name.", lambda c: c.x * 400 / c.fsd),
        ]),
        Answer("Mu", "Resistance", "kN·m", sensible=(110, 480), mistakes=[
            Mistake("The lever arm starts at the bars, not at the bottom face.",
                    lambda c: c.fsd * c.As * (c.h - c.x / 2)),
            Mistake("The push acts at the middle of the block.", lambda c: c.fsd * c.As * (c.h0 - c.x)),
        ]),
    ],
    hint="The forces give $x$. Make sure that the bars yield, and then take moments about them.",
    discussion="The lever arm is about $0.9h_0$, so $0.9f_{sd}A_sh_0$ is a quick check on a beam like this one.",
)  # fmt: skip


def _design_slab(h: float, a_s: float, moment: float, grade: str) -> Calculation:
    calc = flexure.design_rectangle(b=1000, h=h, a_s=a_s, Md=moment * kNm, gamma0=1.1, concrete=grade, steel=STEEL)
    calc = calc.working()
    calc.step("s = pi * 14**2 / 4 * b / As", "mm", "Spacing at which 14 mm bars give that area")
    return calc


DESIGN_SLAB = Exercise(
    id="flexure-design-slab",
    title="Bars for a deck slab",
    level=2,
    minutes=10,
    statement="""
        A deck slab of [[grade]] is [[h]] mm thick, with $a_s$ = [[a_s]] mm. Its design moment is [[moment]] kN·m
        per metre, and $\\gamma_0$ = 1.1. Find the area of HRB400 ($f_{sd}$ = 330 MPa) that it needs in each metre,
        and the greatest spacing of 14 mm bars that gives it, before any rounding.
    """ + STRENGTHS,
    givens={
        "h": Given(180, steps(180, 220, 10)),
        "a_s": Given(38, (33, 38, 43)),
        "moment": Given(46, steps(44, 60, 2)),
        "grade": GRADE,
    },
    solve=_design_slab,
    answers=[
        Answer("As", "Steel per metre", "mm²", sensible=(780, 1750), tolerance=0.03, mistakes=[
            Mistake("The importance factor is missing.", lambda c: c.fcd * c.b * _block(c, c.Md, c.b) / c.fsd),
            Mistake("The lever arm is less than the effective depth.", lambda c: c.M / (c.fsd * c.h0)),
        ]),
        Answer("s", "Spacing", "mm", sensible=(85, 200), tolerance=0.03),
    ],
    hint="Take a strip 1000 mm wide. Moments about the bars give $x$, and then the forces give $A_s$.",
    discussion="On the drawing the spacing is rounded *down*, usually to 10 mm, since closer bars mean more steel.",
)  # fmt: skip


def _design_double(b: float, h: float, moment: float, grade: str) -> Calculation:
    design = flexure.design_rectangle(
        b=b, h=h, a_s=70, a_s_prime=40, Md=moment * kNm, gamma0=1, concrete=grade, steel=STEEL
    )
    return design.working()


DESIGN_DOUBLE = Exercise(
    id="flexure-design-double",
    title="A beam that cannot grow",
    level=2,
    minutes=12,
    statement="""
        A beam of [[grade]] is limited to [[b]] mm by [[h]] mm deep, and must resist $\\gamma_0 M_d$ = [[moment]] kN·m.
        Take $a_s$ = 70 mm and $a'_s$ = 40 mm, with HRB400 ($f_{sd} = f'_{sd}$ = 330 MPa, $\\xi_b$ = 0.53). Let the
        concrete do all that it may, and find both areas of steel.
    """ + STRENGTHS,
    givens={
        "b": Given(250, (250, 300)),
        "h": Given(550, (500, 550, 600)),
        "moment": Given(420, steps(320, 700, 20)),
        "grade": GRADE,
    },
    admissible=lambda b, h, moment, grade: (
        0.49 < moment * kNm / (concrete(grade).fcd * b * (h - 70) ** 2) < 0.6
    ),
    solve=_design_double,
    answers=[
        Answer("As_prime", "Compression steel", "mm²", sensible=(400, 2100), tolerance=0.015, mistakes=[
            Mistake("The steel couple's lever arm runs between the two sets of bars.",
                    lambda c: (c.M - c.Mb) / (c.fsd_prime * c.h0)),
        ]),
        Answer("As", "Tension steel", "mm²", sensible=(2700, 6800), mistakes=[
            Mistake("The tension bars must balance the compression bars as well as the concrete.",
                    lambda c: c.As - c.As_prime),
        ]),
    ],
    hint="Put $x = \\xi_b h_0$ and find the concrete's moment. A couple of steel forces carries what is left.",
    discussion="Each square millimetre at the top needs another at the bottom, so the last part of the moment is dear.",
)  # fmt: skip


def _shallow_block(b: float, h: float, As: float, As_prime: float, grade: str) -> Calculation:
    check = flexure.check_rectangle(
        b=b, h=h, As=As, a_s=50, As_prime=As_prime, a_s_prime=45, concrete=grade, steel=STEEL
    )
    return check.working()


SHALLOW_BLOCK = Exercise(
    id="flexure-shallow-block",
    title="Plenty of top steel",
    level=2,
    minutes=10,
    statement="""
        A beam of [[grade]] is [[b]] mm wide and [[h]] mm deep. It has [[As]] mm² of tension bars at $a_s$ = 50 mm,
        and [[As_prime]] mm² of compression bars at $a'_s$ = 45 mm inside closed stirrups. All are HRB400
        ($f_{sd} = f'_{sd}$ = 330 MPa). Find the $x$ that the force equation gives with both at their design strength,
        and then the resistance.
    """ + STRENGTHS,
    givens={
        "b": Given(300, (300, 350)),
        "h": Given(500, steps(450, 700, 50)),
        "As": Given(2463, (2281, 2463, 2661)),
        "As_prime": Given(1964, (1847, 1901, 1964)),
        "grade": GRADE,
    },
    solve=_shallow_block,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(15, 70), places=0, mistakes=[
            Mistake("The top bars take part of the push.", lambda c: c.x1),
        ]),
        Answer("Mu", "Resistance", "kN·m", sensible=(260, 540), tolerance=0.005, mistakes=[
            Mistake("Compare $x$ with $2a'_s$ before you count the top bars at full strength.",
                    lambda c: c.fcd * c.b * c.x * (c.h0 - c.x / 2) + c.fsd_prime * c.As_prime * (c.h0 - c.a_s_prime)),
            Mistake("Ignoring the top bars is safe, but here the code allows more.",
                    lambda c: c.fsd * c.As * (c.h0 - c.x1 / 2)),
        ]),
    ],
    hint="Test $x$ against both of its limits. If a force is unknown, take moments about it.",
    discussion="The concrete's grade and the area of the top bars decide which formula applies, and then drop out.",
)  # fmt: skip


def _flange_widths(b: float, hf: float, spacing: float, span: float, haunch: float, overhang: float) -> Calculation:
    inner = flanges.inner_flange_width(
        b=b, hf_prime=hf, spacing=spacing, span=span * m, region="simple", haunch_length=400, haunch_depth=haunch
    )
    outer = flanges.outer_flange_width(inner=inner.bf_prime, b=b, overhang=overhang, thickness=hf)
    calc = Calculation("Effective widths of an inner and an outer beam", b_outer=outer.bf_prime, c=overhang)
    calc.include(inner)
    calc.include(outer, "in the outer beam")
    return calc


FLANGE_WIDTHS = Exercise(
    id="flexure-flange-widths",
    title="Inner and outer beams",
    level=1,
    minutes=8,
    statement="""
        T beams [[spacing]] mm apart span [[span]] m, simply supported. Their webs are [[b]] mm wide and the deck is
        [[hf]] mm thick. The inner beams have haunches 400 mm long and [[haunch]] mm deep. The deck overhangs the outer
        web's face by [[overhang]] mm, with the same mean thickness as the deck. Find the effective flange width of an
        inner beam and of an outer one.
    """,
    givens={
        "b": Given(180, (180, 200, 220)),
        "hf": Given(130, steps(120, 160, 10)),
        "spacing": Given(2400, steps(2000, 2600, 100)),
        "span": Given(15.5, (12.6, 15.5, 19.5)),
        "haunch": Given(60, (50, 60, 80)),
        "overhang": Given(1000, steps(700, 1100, 100)),
    },
    solve=_flange_widths,
    answers=[
        Answer("bf_prime", "Inner beam", "mm", sensible=(1900, 2600), tolerance=0.005, mistakes=[
            Mistake("A flat haunch does not count for its whole length.",
                    lambda c: min(c.b2, c.b + 2 * c.lh + 12 * c.hf_prime)),
            Mistake("The haunches add to the width.", lambda c: min(c.b2, c.b + 12 * c.hf_prime)),
        ]),
        Answer("b_outer", "Outer beam", "mm", sensible=(1700, 2400), tolerance=0.005, mistakes=[
            Mistake("The overhang is limited by its thickness.", lambda c: c.bf_prime / 2 + c.b / 2 + c.c),
        ]),
    ],
    hint="Work out all three limits for the inner beam. The outer beam starts from half of that answer.",
    discussion="A third of the span is far more than the other limits. It governs only in short or continuous beams.",
)  # fmt: skip


def _hollow_slab(width: float, h: float, d: float) -> Calculation:
    return flanges.equivalent_i_section(width=width, h=h, d=d, voids=2)


HOLLOW_SLAB = Exercise(
    id="flexure-hollow-slab",
    title="From voids to an I",
    level=1,
    minutes=6,
    statement="""
        A slab [[width]] mm wide and [[h]] mm deep has two round voids of [[d]] mm at mid-depth. Find the web width and
        the flange thickness of the I section with the same area and second moment.
    """,
    givens={
        "width": Given(1240, (990, 1040, 1240)),
        "h": Given(600, steps(550, 700, 50)),
        "d": Given(360, steps(300, 380, 20)),
    },
    solve=_hollow_slab,
    answers=[
        Answer("b", "Web width", "mm", sensible=(290, 710), mistakes=[
            Mistake("That is the narrowest real width. The rectangles are narrower than the voids.",
                    lambda c: c.bf_prime - c.n * c.d),
            Mistake("There are two voids.", lambda c: c.bf_prime - c.bk),
        ]),
        Answer("hf_prime", "Flange thickness", "mm", sensible=(105, 225), mistakes=[
            Mistake("That is the thinnest real cover to a void. The rectangles are shallower than the voids.",
                    lambda c: (c.h - c.d) / 2),
            Mistake("A square of the same area has a different second moment.",
                    lambda c: (c.h - c.d * sqrt(pi) / 2) / 2),
        ]),
    ],
    hint="Match $b_kh_k$ to $\\pi d^2/4$ and $b_kh_k^3/12$ to $\\pi d^4/64$. Divide one equation by the other.",
    discussion="The rectangle is both narrower and shallower than the void, and makes up the area in its corners.",
)  # fmt: skip


def _check_tee(bf: float, hf: float, h: float, As: float, grade: str) -> Calculation:
    check = flexure.check_tee(b=300, h=h, bf_prime=bf, hf_prime=hf, As=As, a_s=80, concrete=grade, steel=STEEL)
    return check.working()


CHECK_TEE = Exercise(
    id="flexure-check-tee",
    title="Flange or web?",
    level=2,
    minutes=12,
    statement="""
        A T beam of [[grade]] is [[h]] mm deep, with a web 300 mm wide. Its flange is [[hf]] mm thick, with an effective
        width of [[bf]] mm. It has [[As]] mm² of HRB400 ($f_{sd}$ = 330 MPa, $\\xi_b$ = 0.53) at $a_s$ = 80 mm. Find the
        depth of the block and the resistance.
    """ + STRENGTHS,
    givens={
        "bf": Given(600, (600, 650, 700)),
        "hf": Given(110, (100, 110, 120)),
        "h": Given(800, steps(800, 1000, 50)),
        "As": Given(4826, (4310, 4826, 4926)),
        "grade": GRADE,
    },
    admissible=lambda bf, hf, h, As, grade: 330 * As > 1.2 * concrete(grade).fcd * bf * hf,
    solve=_check_tee,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(135, 300), mistakes=[
            Mistake("That block would be deeper than the flange, where the section is no longer so wide.",
                    lambda c: c.C / (c.fcd * c.bf_prime)),
            Mistake("The web's part of the flange is counted twice. The overhangs are narrower than the flange.",
                    lambda c: c.x - c.hf_prime),
        ]),
        Answer("Mu", "Resistance", "kN·m", sensible=(850, 1400), mistakes=[
            Mistake("The overhangs push at the middle of the flange, not at the middle of the block.",
                    lambda c: c.C * (c.h0 - c.x / 2)),
        ]),
    ],
    hint="Compare the bars' pull with the push of the whole flange first.",
    discussion="Treating this T as a wide rectangle changes the moment little, but gives far too shallow a block.",
)  # fmt: skip


def _design_tee(bf: float, h: float, moment: float, grade: str) -> Calculation:
    calc = flexure.design_tee(
        b=200, h=h, bf_prime=bf, hf_prime=140, a_s=110, Md=moment * kNm, gamma0=1.1, concrete=grade, steel=STEEL
    )
    calc = calc.working()
    calc.step("rho = As / (b * h0)", "%", "The ratio to compare with the minimum")
    return calc


DESIGN_TEE = Exercise(
    id="flexure-design-tee",
    title="Steel for a girder",
    level=2,
    minutes=12,
    statement="""
        A T girder of [[grade]] is [[h]] mm deep, with a web 200 mm wide. Its flange is 140 mm thick, with an effective
        width of [[bf]] mm. The design moment is [[moment]] kN·m and $\\gamma_0$ = 1.1. With $a_s$ = 110 mm, find
        the area of HRB400 ($f_{sd}$ = 330 MPa) that it needs, and the steel ratio to compare with the minimum.
        Keep five figures in and under the square root.
    """ + STRENGTHS,
    givens={
        "bf": Given(1600, steps(1500, 1800, 100)),
        "h": Given(1300, steps(1200, 1400, 50)),
        "moment": Given(1900, steps(1500, 2200, 100)),
        "grade": GRADE,
    },
    solve=_design_tee,
    answers=[
        Answer("As", "Tension steel", "mm²", sensible=(3800, 7200), mistakes=[
            Mistake("The importance factor is missing.",
                    lambda c: c.fcd * c.bf_prime * _block(c, c.Md, c.bf_prime) / c.fsd),
            Mistake("That is the quick estimate. The block is shallower than the flange.",
                    lambda c: c.M / (c.fsd * (c.h0 - c.hf_prime / 2))),
        ]),
        Answer("rho", "Steel ratio", "%", sensible=(1.4, 3.4), mistakes=[
            Mistake("The ratio is taken on the web, which is what cracks.", lambda c: c.As / (c.bf_prime * c.h0)),
        ]),
    ],
    hint="Compare $\\gamma_0 M_d$ with the moment of the whole flange, to see which width belongs in the quadratic.",
    discussion="The ratio would be high for a rectangle, yet the block fills only part of the flange.",
)  # fmt: skip
