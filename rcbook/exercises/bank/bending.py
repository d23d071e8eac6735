"""Exercises on detailing, the behaviour of beams, the stress block and the limit on the steel's strain."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg.layout import outer_diameter
from rcbook.jtg.strengths import strengths
from rcbook.materials import bar_area, concrete
from rcbook.words import Words

GRADES = ("C30", "C35", "C40", "C45", "C50")


def _slab_spacing(area: float, d: float) -> Calculation:
    calc = Calculation("Main bars of a slab", As_req=area, d=d)
    calc.step("A1 = pi * d**2 / 4", "mm²", "Area of one bar")
    calc.step("s_max = 1000 * A1 / As_req", "mm", "Spacing that gives just the area")
    calc.step("s = min(200, 10 * floor(s_max / 10))", "mm", "Rounded down, and within the code's limit", "9.2.2")
    calc.step("As = 1000 * A1 / s", "mm²", "Area provided in a metre")
    return calc


SLAB_SPACING = Exercise(
    id="bending-slab-spacing",
    title="Spacing a slab’s bars",
    level=1,
    minutes=5,
    statement="""
        A carriageway slab needs [[area]] mm² of main steel in each metre of its width. With [[d]] mm bars, find the
        widest spacing, in a multiple of 10 mm, that the area and the code allow. What area does it provide?
    """,
    givens={"area": Given(1130, steps(730, 1530, 50)), "d": Given(14, (12, 14, 16))},
    solve=_slab_spacing,
    intended=lambda c: c.s_max > 205 or 0.15 < c.s_max % 10 < 9.4,  # or three figures could round it to the next ten
    answers=[
        Answer("s", "Spacing", "mm", sensible=(70, 200), mistakes=[
            Mistake("Round the spacing down: a wider one gives too little steel, or breaks the code's limit.",
                    lambda c: c.s + 10),
        ]),
        Answer("As", "Area in a metre", "mm²", sensible=(700, 1800), mistakes=[
            Mistake("A slab is wider than the strip, so the number of bars in a metre need not be whole.",
                    lambda c: c.A1 * (1000 // c.s)),
        ]),
    ],
    hint="A metre holds $1000/s$ bars. Remember that the code also limits $s$.",
    discussion="""
        The spacing is rounded down, so the area is rounded up. If the 200 mm limit governs, a thinner bar would
        waste less steel.
    """,
)  # fmt: skip


def _two_layers(h: float, cover: float, d: float, upper: float) -> Calculation:
    calc = Calculation("Two layers of bars", h=h, c=cover, dv=8, d=d, n1=4, n2=upper)
    calc.given("de", outer_diameter(d=d), "mm", "Diameter over the ribs", "unconfirmed")
    calc.step("sn = max(30, d)", "mm", "Least gap", "9.3.3")
    calc.step("b = 2 * (c + dv) + n1 * de + (n1 - 1) * sn", "mm", "Least width")
    calc.step("a_s = c + dv + de / 2 + n2 * (de + sn) / (n1 + n2)", "mm", "Centroid of the bars")
    calc.step("h0 = h - a_s", "mm", "Effective depth")
    return calc


TWO_LAYERS = Exercise(
    id="bending-two-layers",
    title="Will they fit?",
    level=2,
    minutes=10,
    statement="""
        A beam [[h]] mm deep has 8 mm stirrups with [[cover]] mm of cover. Its tied cage has ribbed bars of [[d]] mm:
        four in the bottom layer and [[upper]] in a second, as low as the code allows. Using the diameter over the
        ribs, find the least width of the web, the height of the bars' centroid, and the effective depth.
    """,
    givens={
        "h": Given(700, steps(600, 1000, 50)),
        "cover": Given(35, (25, 30, 35, 40)),
        "d": Given(22, (20, 22, 25, 28, 32)),
        "upper": Given(2, (2, 4)),
    },
    solve=_two_layers,
    answers=[
        Answer("b", "Least width", "mm", sensible=(240, 340), mistakes=[
            Mistake("The stirrup has a leg on each side, inside the cover.", lambda c: c.b - 2 * c.dv),
            Mistake("Four bars have three gaps between them.", lambda c: c.b + c.sn),
            Mistake("That uses the nominal diameter. The ribs take room too.", lambda c: c.b - c.n1 * (c.de - c.d)),
        ]),
        Answer("a_s", "Height of the centroid", "mm", sensible=(55, 105), mistakes=[
            Mistake("That is the bottom layer alone.", lambda c: c.c + c.dv + c.de / 2),
            Mistake("The cover is measured to the stirrup, and the bars sit inside it.", lambda c: c.a_s - c.dv),
        ]),
        Answer("h0", "Effective depth", "mm", sensible=(490, 950), mistakes=[
            Mistake("The effective depth runs to the centroid of the bars, not to the cover.", lambda c: c.h - c.c),
        ]),
    ],
    hint="The layers' centres are one outer diameter and one gap apart. Weight each layer by its number of bars.",
    discussion="""
        The centroid is about twice as far from the face as the cover is, or more. In practice the width is rounded
        up, which opens the gaps a little.
    """,
)  # fmt: skip


def _first_yield(b: float, h0: float, area: float, ratio: float) -> Calculation:
    calc = Calculation("The end of stage II", b=b, h0=h0, As=area, alpha_E=ratio, fy=400, Es=2e5)
    calc.step("a = alpha_E * As / (b * h0)", "", "Modular ratio times steel ratio")
    calc.step("x0 = h0 * (sqrt(a**2 + 2 * a) - a)", "mm", "Neutral axis")
    calc.step("My = fy * As * (h0 - x0 / 3)", "kN·m", "Moment at yield")
    return calc


FIRST_YIELD = Exercise(
    id="bending-first-yield",
    title="When the bars yield",
    level=2,
    minutes=10,
    statement="""
        A cracked beam is [[b]] mm wide, with [[area]] mm² of steel at $h_0$ = [[h0]] mm. The bars yield at 400 MPa,
        and $\\alpha_E$ = [[ratio]]. Treat both materials as linear, with no tension in the concrete. Find the depth of
        the neutral axis and the moment at first yield.
    """,
    givens={
        "b": Given(250, steps(250, 350, 50)),
        "h0": Given(650, steps(550, 850, 50)),
        "area": Given(1500, steps(1000, 1800, 100)),
        "ratio": Given(6.5, (6, 6.5, 7)),
    },
    solve=_first_yield,
    answers=[
        Answer("x0", "Depth of the neutral axis", "mm", sensible=(110, 260), mistakes=[
            Mistake("The axis is at mid-depth only before the section cracks.", lambda c: c.h0 / 2),
        ]),
        Answer("My", "Moment at yield", "kN·m", sensible=(190, 580), mistakes=[
            Mistake("The stresses form a triangle, whose resultant is not at half its depth.",
                    lambda c: c.fy * c.As * (c.h0 - c.x0 / 2)),
        ]),
    ],
    hint="Find $\\alpha_E\\rho$ first. The axis depends on nothing else but $h_0$.",
    discussion="The lever arm is about $0.9h_0$, so stage III can add at most about a tenth to this moment.",
)  # fmt: skip


def _crushing_curvature(b: float, h0: float, area: float, fc: float) -> Calculation:
    calc = Calculation("The end of stage III", b=b, h0=h0, As=area, fc=fc, fy=400, Es=2e5, k1=0.798, eps_cu=0.0033)
    calc.step("x0 = fy * As / (k1 * fc * b)", "mm", "Neutral axis, if the bars yield")
    calc.step("phi_u = eps_cu / x0", "1/mm", "Curvature")
    calc.step("eps_s = phi_u * (h0 - x0)", "‰", "Strain of the bars")
    calc.verify("eps_s >= fy / Es", "‰", "They do yield")
    return calc


CRUSHING_CURVATURE = Exercise(
    id="bending-crushing-curvature",
    title="How far past yield?",
    level=2,
    minutes=10,
    statement="""
        A beam is [[b]] mm wide, with [[area]] mm² of 400 MPa steel at $h_0$ = [[h0]] mm. Its concrete has
        $f_c$ = [[fc]] MPa and crushes at 0.0033, when the mean stress in the compressed zone is $0.798f_c$. Find
        the depth of the neutral axis at crushing, and the strain of the bars.
    """,
    givens={
        "b": Given(300, steps(250, 350, 50)),
        "h0": Given(650, steps(550, 750, 50)),
        "area": Given(2400, steps(1600, 2800, 200)),
        "fc": Given(23.4, (20.1, 23.4, 26.8, 29.6)),
    },
    solve=_crushing_curvature,
    answers=[
        Answer("x0", "Depth of the neutral axis", "mm", sensible=(70, 290), mistakes=[
            Mistake("The zone is not all at the peak stress. Use its mean.", lambda c: c.x0 * c.k1),
        ]),
        Answer("eps_s", "Strain of the bars", "‰", sensible=(3, 30), tolerance=0.015, mistakes=[
            Mistake("Strain grows with the distance from the neutral axis, not from the top.",
                    lambda c: c.phi_u * c.h0),
            Mistake("That is the yield strain. The bars have gone on stretching since.", lambda c: c.fy / c.Es),
        ]),
    ],
    hint="Assume that the bars yield, and balance the forces. Then use the straight line of strain.",
    discussion="The strain is above the yield strain of 2 ‰, so the assumption holds and the beam is under-reinforced.",
)  # fmt: skip


def _steel_window(b: float, h0: float, grade: str, fsd: float) -> Calculation:
    pair = strengths(concrete=grade, steel="HRB400" if fsd == 330 else "HRB500")
    calc = Calculation("The least and the most steel", b=b, h0=h0, **pair.values)
    calc.step("As_min = max(0.45 * ftd / fsd, 0.002) * b * h0", "mm²", "Least area", "9.1.12")
    calc.given("xi_b", pair.xi_b, "", "Relative balanced depth", "table 5.2.1")
    calc.step("As_max = xi_b * fcd * b * h0 / fsd", "mm²", "Area that the deepest block balances")
    return calc


STEEL_WINDOW = Exercise(
    id="bending-steel-window",
    title="The least and the most",
    level=1,
    minutes=5,
    statement="""
        A rectangular beam of [[grade]] concrete is [[b]] mm wide, with $h_0$ = [[h0]] mm. Its bars have
        $f_{sd}$ = [[fsd]] MPa (330 is HRB400, and 415 is HRB500). Find the least and the greatest area of tension
        steel that the code allows, with $\\xi_b$ from its table.
    """,
    givens={
        "b": Given(250, steps(250, 400, 50)),
        "h0": Given(600, steps(500, 900, 50)),
        "grade": Given("C30", GRADES),
        "fsd": Given(330, (330, 415)),
    },
    solve=_steel_window,
    answers=[
        Answer("As_min", "Least area", "mm²", sensible=(240, 910), mistakes=[
            Mistake("The rule has two parts, and the larger governs.",
                    lambda c: min(0.45 * c.ftd / c.fsd, 0.002) * c.b * c.h0),
        ]),
        Answer("As_max", "Greatest area", "mm²", sensible=(2000, 13_000), mistakes=[
            Mistake("The table already gives the depth of the block. Do not multiply by β again.",
                    lambda c: c.As_max * c.beta),
        ]),
    ],
    hint="At the upper limit the block is $\\xi_b h_0$ deep, and the bars just yield.",
    discussion="The two differ by a factor of eight or more. Near the upper limit the bars are also hard to fit.",
)  # fmt: skip


def _new_steel(fsd: float, grade: str) -> Calculation:
    pair = strengths(concrete=grade, steel="HRB400")
    calc = Calculation("Balanced failure with a new steel", fsd=fsd, Es=2e5, fcd=pair.concrete.fcd)
    calc.given("beta", pair.beta, "", Words("Block factor of {grade}", grade=grade), "table 5.1.4")
    calc.given("eps_cu", pair.eps_cu, "‰", "Crushing strain", "5.1.5")
    calc.step("xi_b = beta / (1 + fsd / (Es * eps_cu))", "", "Relative balanced depth")
    calc.step("rho_max = xi_b * fcd / fsd", "%", "Greatest steel ratio")
    return calc


NEW_STEEL = Exercise(
    id="bending-new-steel",
    title="A steel that is not in the table",
    level=2,
    minutes=10,
    statement="""
        A new bar has a yield plateau, with $f_{sd}$ = [[fsd]] MPa and $E_s$ = 200 GPa. Find its $\\xi_b$ in [[grade]]
        concrete, without rounding down, and the greatest steel ratio of a rectangular beam. Use the code's $\\beta$
        and $\\varepsilon_{cu}$ for that grade.
    """,
    givens={"fsd": Given(500, steps(430, 560, 10)), "grade": Given("C60", ("C40", "C50", "C60", "C70"))},
    solve=_new_steel,
    answers=[
        Answer("xi_b", "Relative balanced depth", "", sensible=(0.39, 0.49), places=2, mistakes=[
            Mistake("That is the depth of the neutral axis. The block is shallower.", lambda c: c.xi_b / c.beta),
            Mistake("Above C50, both β and the crushing strain are smaller.", lambda c: 0.8 / (1 + c.fsd / 660)),
        ]),
        Answer("rho_max", "Greatest steel ratio", "%", sensible=(1.3, 3.3)),
    ],
    hint="The crushing strain falls by 0.0001 for every 10 MPa above C50.",
    discussion="""
        Stronger steel lowers the greatest ratio twice over: each bar pulls harder, and it needs a shallower
        neutral axis in order to yield.
    """,
)  # fmt: skip


def _strain_demand(flange: float, h0: float, count: float, grade: str) -> Calculation:
    calc = Calculation("Strain of a girder's bars", bf_prime=flange, h0=h0, fsd=330, beta=0.8, eps_cu=0.0033)
    calc.given("fcd", concrete(grade).fcd, "MPa", Words("Design strength of {grade}", grade=grade))
    calc.given("As", bar_area(d=28, count=count), "mm²", "Area of the bars")
    calc.step("x = fsd * As / (fcd * bf_prime)", "mm", "Depth of the block, within the flange")
    calc.step("eps_s = eps_cu * (beta * h0 / x - 1)", "%", "Strain at the bars' centroid")
    return calc


STRAIN_DEMAND = Exercise(
    id="bending-strain-demand",
    title="What crushing asks of a girder's bars",
    level=1,
    minutes=5,
    statement="""
        A T girder has a flange [[flange]] mm wide and 150 mm thick, and [[count]] bars of 28 mm with
        $f_{sd}$ = 330 MPa at $h_0$ = [[h0]] mm. It is of [[grade]] concrete ($f_{cd}$ is 16.1, 18.4 and 22.4 MPa for
        C35, C40 and C50). Find the depth of the block, and the strain at the bars' centroid if the top crushes.
    """,
    givens={
        "flange": Given(1800, steps(1500, 2200, 100)),
        "h0": Given(1000, steps(900, 1300, 50)),
        "count": Given(10, (8, 10, 12)),
        "grade": Given("C40", ("C35", "C40", "C50")),
    },
    solve=_strain_demand,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(30, 105), places=0),
        Answer("eps_s", "Strain of the bars", "%", sensible=(2, 10.5), mistakes=[
            Mistake("The strains turn about the neutral axis, which is deeper than the block.",
                    lambda c: c.eps_cu * (c.h0 / c.x - 1)),
            Mistake("Measure the bars' distance from the neutral axis, not from the top.",
                    lambda c: c.eps_s + c.eps_cu),
        ]),
    ],
    hint="The block lies within the flange, so the section acts as a rectangle of the flange's width.",
    discussion="""
        This is well over 1 %, so with that limit the bars would govern. Hot-rolled bars can supply the strain.
        Cold-rolled ones would snap first.
    """,
)  # fmt: skip


def _steel_governs(h0: float, area: float, fcd: float) -> Calculation:
    calc = Calculation("A slab at the steel's limit", b=1000, h0=h0, As=area, fcd=fcd, fsd=330, eps0=0.002, eps_su=0.01)
    calc.step("xi = fsd * As / (fcd * b * h0)", "", "Relative depth of the block")
    calc.step("eps_c = (xi * eps_su + eps0 / 3) / (1 - xi)", "‰", "Top strain")
    calc.verify("eps_c >= eps0", "‰", "The top is on the plateau, as the formula assumes")
    calc.step("x0 = h0 * eps_c / (eps_c + eps_su)", "mm", "Neutral axis")
    return calc


STEEL_GOVERNS = Exercise(
    id="bending-steel-governs",
    title="A top that does not crush",
    level=2,
    minutes=10,
    statement="""
        A metre of slab has [[area]] mm² of steel with $f_{sd}$ = 330 MPa, at $h_0$ = [[h0]] mm. Its concrete has
        $f_{cd}$ = [[fcd]] MPa and $\\varepsilon_0$ = 0.002. Find the strain of the top, and the depth of the neutral
        axis, when the bars reach a strain of 0.01.
    """,
    givens={
        "h0": Given(200, steps(150, 250, 10)),
        "area": Given(1300, steps(1000, 2000, 100)),
        "fcd": Given(16.1, (13.8, 16.1, 18.4)),
    },
    admissible=lambda h0, area, fcd: 0.115 < 330 * area / (fcd * 1000 * h0) < 0.17,
    solve=_steel_governs,
    answers=[
        Answer("eps_c", "Strain of the top", "‰", sensible=(2, 3), mistakes=[
            Mistake("That is the crushing strain. The bars reach their limit before the top gets there.",
                    lambda c: 0.0033),
        ]),
        Answer("x0", "Depth of the neutral axis", "mm", sensible=(25, 56), mistakes=[
            Mistake("The factor 0.8 holds only at crushing. Use the two strains.", lambda c: c.xi * c.h0 / 0.8),
            Mistake("That is the depth of the code's block.", lambda c: c.xi * c.h0),
        ]),
    ],
    hint="Find $\\xi$ as usual, and see that it is below $\\xi_{su}$. The strain diagram then turns about the bars.",
    discussion="""
        The concrete is less fully stressed than at crushing, so a deeper zone is needed for the same force. The
        lever arm is slightly shorter, and that is all the strength that the limit costs.
    """,
)  # fmt: skip
