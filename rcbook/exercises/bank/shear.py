"""Exercises on inclined sections, § 4-1 to 4-6."""

from math import atan, sqrt

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.exercises.solutions import assuming
from rcbook.jtg import shear
from rcbook.materials import bar_area, concrete
from rcbook.units import kN, kNm, m
from rcbook.words import Words

GRADES = ("C30", "C35", "C40", "C45", "C50")
ANY_DEPTH = "The answer needs only h₀. These steps take the beam as 80 mm deeper than that."


def _principal_tension(b: float, h: float, M: float, V: float) -> Calculation:
    calc = Calculation("A quarter of the depth above the soffit", b=b, h=h, M=M * kNm, V=V * kN, y=-h / 4)
    calc.step("I = b * h**3 / 12", "mm⁴", "Second moment of area")
    calc.step("sigma = M * y / I", "MPa", "Bending stress, which is a tension")
    calc.step("tau = V * (h**2 / 4 - y**2) / (2 * I)", "MPa", "Shear stress")
    calc.step("sigma_tp = sqrt(sigma**2 / 4 + tau**2) - sigma / 2", "MPa", "Principal tension")
    return calc


PRINCIPAL_TENSION = Exercise(
    id="shear-principal-tension", title="The tension on the slant", level=1, minutes=8,
    statement="""
        An uncracked rectangle, [[b]] mm wide and [[h]] mm deep, carries a sagging moment of [[M]] kN·m and a shear of
        [[V]] kN. Find the shear stress and the principal tension at a quarter of the depth above the soffit.
    """,
    givens={"b": Given(300, steps(300, 400, 50)), "h": Given(700, steps(700, 900, 50)),
            "M": Given(40, steps(25, 45, 5)), "V": Given(180, steps(120, 220, 20))},
    solve=_principal_tension,
    answers=[
        Answer("tau", "Shear stress", "MPa", sensible=(0.3, 1.3), places=2, mistakes=[
            Mistake("That is the peak, at the neutral axis.", lambda c: 1.5 * c.V / (c.b * c.h)),
            Mistake("That is the mean over the section.", lambda c: c.V / (c.b * c.h))]),
        Answer("sigma_tp", "Principal tension", "MPa", sensible=(0.4, 2), places=2, mistakes=[
            Mistake("Below the axis the bending stress is a tension, so it adds.", lambda c: c.sigma_tp + c.sigma)]),
    ],
    hint="The point is at $y = -h/4$. With compression positive, its bending stress is negative.",
    discussion="The principal tension is more than either stress alone, but less than their sum.",
)  # fmt: skip


def _cracked_stress(b: float, z: float, M1: float, M2: float) -> Calculation:
    calc = Calculation("Between two cracked sections", b=b, z=z, M1=M1 * kNm, M2=M2 * kNm, s=500)
    calc.step("Delta_T = (M2 - M1) / z", "kN", "Change in the bars' force")
    calc.step("tau = Delta_T / (b * s)", "MPa", "Spread over a level cut through the web")
    return calc


CRACKED_STRESS = Exercise(
    id="shear-cracked-stress", title="Shear from two moments", level=1, minutes=5,
    statement="""
        A cracked T girder has a web [[b]] mm wide, a flange 1,600 mm wide and a lever arm of [[z]] mm. At two sections
        500 mm apart its moments are [[M1]] and [[M2]] kN·m. Find the change in the bars' force, and the shear stress
        in the web.
    """,
    givens={"b": Given(200, steps(180, 240, 20)), "z": Given(950, steps(850, 1150, 50)),
            "M1": Given(400, steps(380, 440, 20)), "M2": Given(550, steps(520, 600, 10))},
    solve=_cracked_stress,
    answers=[
        Answer("Delta_T", "Change in force", "kN", sensible=(60, 270)),
        Answer("tau", "Shear stress", "MPa", sensible=(0.5, 3), mistakes=[
            Mistake("The cut passes through the web, not the flange.", lambda c: c.tau * c.b / 1600)]),
    ],
    hint="The bars pull with $M/z$. Only a level cut through the web can balance the difference.",
    discussion="This is $V/bz$, since the shear is the change of moment over the distance.",
)  # fmt: skip


def _span_ratio(span: float, h0: float, x: float) -> Calculation:
    calc = Calculation("Under a uniform load", L=span * m, h0=h0, x=x * m)
    calc.step("a = x * (L - x) / (L - 2 * x)", "mm", "Moment over shear; the load cancels")
    calc.step("m = a / h0", "", "Generalised shear span ratio")
    return calc


SPAN_RATIO = Exercise(
    id="shear-span-ratio", title="A shear span without a point load", level=1, minutes=5,
    statement="""
        A simple span of [[span]] m, with an effective depth of [[h0]] mm, carries a uniform load. Find the generalised
        shear span ratio [[x]] m from a bearing.
    """,
    givens={"span": Given(13, steps(10, 16, 1)), "h0": Given(900, steps(800, 1100, 50)),
            "x": Given(1.6, steps(1.2, 2.4, 0.2))},
    solve=_span_ratio,
    answers=[Answer("m", "Shear span ratio", "", sensible=(1, 4.5), mistakes=[
        Mistake("The distance over the depth serves only for a point load.", lambda c: c.x / c.h0)])],
    hint="Write $M$ and $V$ at the section for a load $q$, and divide.",
    discussion="The ratio runs from zero at the bearing to infinity at midspan, so one beam holds every range of it.",
)  # fmt: skip


def _direct_strut(b: float, h: float, a: float, sigma: float) -> Calculation:
    calc = Calculation("The best direct strut", b=b, h=h, a=a, sigma=sigma)
    calc.step("V = sigma * b / 2 * (sqrt(a**2 + h**2) - a)", "kN", "Shear, with y at half the depth")
    calc.step("T = sigma * b * h / 2", "kN", "Force in the tie")
    return calc


DIRECT_STRUT = Exercise(
    id="shear-direct-strut", title="What the arch asks of its tie", level=2, minutes=8,
    statement="""
        A beam is [[b]] mm wide and [[h]] mm deep, with [[a]] mm clear between a load's plate and the support's. Its
        strut can carry [[sigma]] MPa. Find the greatest shear that one direct strut can carry, and the tie force that
        this needs. Keep five figures in and under the square root.
    """,
    givens={"b": Given(250, steps(200, 350, 50)), "h": Given(700, steps(500, 800, 50)),
            "a": Given(900, steps(850, 1200, 50)), "sigma": Given(12, steps(10, 16, 1))},
    solve=_direct_strut,
    answers=[
        Answer("V", "Shear", "kN", sensible=(90, 950), mistakes=[
            Mistake("The vertical forces act at the middles of the plates, so their arm is more than $a$.",
                    lambda c: c.sigma * c.b * c.h**2 / (4 * c.a))]),
        Answer("T", "Tie force", "kN", sensible=(450, 2300)),
    ],
    hint="The strut is strongest when each end takes half the depth.",
    discussion="The tie pulls much harder than the support pushes, and all of it must be anchored at the support.",
)  # fmt: skip


def _truss_forces(b: float, z: float, V: float, k: float) -> Calculation:
    calc = Calculation("Forces in the truss", b=b, z=z, V=V * kN, k=k, fsv=330, Asv=157)
    calc.step("sv = fsv * Asv * z * k / V", "mm", "Spacing at which the stirrups just yield; k is cot θ")
    calc.step("sigma_c = V / (b * z) * (k + 1 / k)", "MPa", "Stress in the struts")
    calc.step("Delta_T = V * k / 2", "kN", "Extra force in the main bars")
    return calc


TRUSS_FORCES = Exercise(
    id="shear-truss-forces", title="Three members of the truss", level=2, minutes=10,
    statement="""
        A web [[b]] mm wide, with a lever arm of [[z]] mm, carries [[V]] kN. Its struts lean at $\\cot\\theta$ = [[k]].
        Each stirrup has 157 mm² in all, and yields at 330 MPa. Find the spacing that the truss needs, the stress in
        the struts, and the force that the shear adds to the main bars.
    """,
    givens={"b": Given(220, steps(200, 260, 20)), "z": Given(900, steps(850, 1100, 50)),
            "V": Given(420, steps(340, 500, 20)), "k": Given(1.5, steps(1.25, 2, 0.25))},
    solve=_truss_forces,
    answers=[
        Answer("sv", "Spacing", "mm", sensible=(100, 350), mistakes=[
            Mistake("That is for struts at 45°. A flatter crack meets more stirrups.", lambda c: c.sv / c.k)]),
        Answer("sigma_c", "Strut stress", "MPa", sensible=(2, 8), mistakes=[
            Mistake("That is the shear stress. The struts carry at least twice it.", lambda c: c.V / (c.b * c.z))]),
        Answer("Delta_T", "Extra force", "kN", sensible=(200, 510), mistakes=[
            Mistake("The two chords share the struts' thrust.", lambda c: 2 * c.Delta_T)]),
    ],
    hint="Cut along a crack for the stirrups, and upright for the rest.",
    discussion="Flatter struts save stirrups, and the concrete and the main bars pay for it.",
)  # fmt: skip


def _turning_struts(b: float, z: float, sv: float, strut: float) -> Calculation:
    calc = Calculation("Struts free to turn", b=b, z=z, sv=sv, sigma_c=strut, fsv=330, Asv=226)
    calc.step("p = Asv * fsv / (b * sv)", "MPa", "Smeared strength of the stirrups")
    calc.step("k = sqrt(sigma_c / p - 1)", "", "Cotangent of the struts' angle")
    calc.step("Vu = p * b * z * k", "kN", "Strength")
    return calc


TURNING_STRUTS = Exercise(
    id="shear-turning-struts", title="As flat as they can go", level=2, minutes=8,
    statement="""
        A web is [[b]] mm wide, with a lever arm of [[z]] mm. Stirrups of 226 mm², which yield at 330 MPa, are [[sv]] mm
        apart. The struts crush at $\\nu f_c$ = [[strut]] MPa. Find $\\cot\\theta$ when both give out, and the shear.
    """,
    givens={"b": Given(220, steps(180, 240, 20)), "z": Given(1100, steps(900, 1300, 100)),
            "sv": Given(150, steps(125, 175, 25)), "strut": Given(10, steps(8, 12, 1))},
    solve=_turning_struts,
    answers=[
        Answer("k", "Cotangent", "", sensible=(1, 2.5)),
        Answer("Vu", "Shear", "kN", sensible=(500, 1700), mistakes=[
            Mistake("That is the truss at 45°.", lambda c: c.Vu / c.k),
            Mistake("That is the top of the circle, which needs more stirrups.", lambda c: c.sigma_c * c.b * c.z / 2)]),
    ],
    hint="Start from $p = A_{sv}f_{sv}/bs_v$.",
    discussion="The cotangent is also the gain over the truss at 45°.",
)  # fmt: skip


def _resistance(b: float, h0: float, As: float, sv: float, count: int, d: float, grade: str) -> Calculation:
    check = shear.check_shear(
        b=b, h=h0 + 80, a_s=80, As=As, concrete=grade, steel="HRB400", edition=2018,
        Asv=bar_area(d=8, count=2), sv=sv, Asb=bar_area(d=d, count=count), alpha3=1.1,
    )  # fmt: skip
    return assuming(ANY_DEPTH, check.working())


RESISTANCE = Exercise(
    id="shear-resistance", title="The resistance of a web", level=2, minutes=12,
    statement="""
        A simply supported T girder of [[grade]] has a web [[b]] mm wide and $h_0$ = [[h0]] mm. An inclined section
        crosses [[As]] mm² of main bars, two-legged stirrups of 8 mm every [[sv]] mm, and [[count]] bars of [[d]] mm
        bent at 45°. All the steel has a design strength of 330 MPa. Find $V_{cs}$ and $V_{sb}$.
    """,
    givens={"b": Given(220, steps(200, 260, 20)), "h0": Given(1000, steps(900, 1300, 50)),
            "As": Given(3200, steps(2400, 4400, 400)), "sv": Given(200, steps(150, 250, 25)),
            "count": Given(2, (2, 4)), "d": Given(20, (16, 18, 20, 22, 25)), "grade": Given("C35", GRADES)},
    solve=_resistance,
    answers=[
        Answer("Vcs", "Concrete and stirrups", "kN", sensible=(250, 750), mistakes=[
            Mistake("The compressed flange earns a factor.", lambda c: c.Vcs / 1.1),
            Mistake("A stirrup has two legs.", lambda c: c.Vcs / sqrt(2)),
            Mistake("$P$ is in per cent.", lambda c: c.Vcs * sqrt((2 + 0.006 * c.P) / (2 + 0.6 * c.P)))]),
        Answer("Vsb", "Bent bars", "kN", sensible=(65, 350), mistakes=[
            Mistake("The code does not count a bent bar's whole strength.", lambda c: c.Vsb / 0.75)]),
    ],
    hint="The grade's number is $f_{cu,k}$. Find $P$ in per cent and $\\rho_{sv}$ as a fraction.",
    discussion="Their sum is the resistance, provided that it is below the upper limit.",
)  # fmt: skip


def _thinnest_web(V: float, h0: float, grade: str) -> Calculation:
    calc = Calculation("The thinnest web", Vd=V * kN, h0=h0, gamma0=1.1, fcu_k=concrete(grade).fcuk)
    calc.step("b = gamma0 * Vd / (0.51 * sqrt(fcu_k) * h0)", "mm", "Width at the upper limit", "5.2.11")
    return calc


THINNEST_WEB = Exercise(
    id="shear-thinnest-web", title="The thinnest web", level=1, minutes=4,
    statement="""
        A girder of [[grade]] has $h_0$ = [[h0]] mm, a design shear of [[V]] kN and $\\gamma_0$ = 1.1. Below what width
        would no amount of web steel make it pass? Do not round.
    """,
    givens={"V": Given(720, steps(700, 900, 20)), "h0": Given(1200, steps(1000, 1300, 50)),
            "grade": Given("C40", GRADES)},
    solve=_thinnest_web,
    answers=[Answer("b", "Width", "mm", sensible=(160, 360), mistakes=[
        Mistake("The importance factor multiplies the shear.", lambda c: c.b / 1.1)])],
    hint="Neither limit depends on the steel. Which of the two may never be exceeded?",
    discussion="This is why a thin web is often thickened near the bearings.",
)  # fmt: skip


def _stirrup_spacing(b: float, h0: float, As: float, V: float, grade: str) -> Calculation:
    calc = shear.design_stirrups(b=b, h=h0 + 80, a_s=80, As=As, concrete=grade, steel="HPB300", Vd=V * kN, xi=0.6,
                                 gamma0=1, Asv=bar_area(d=8, count=2), alpha3=1.1, edition=2018)  # fmt: skip
    return assuming(ANY_DEPTH, calc.working("s_V"))


STIRRUP_SPACING = Exercise(
    id="shear-stirrup-spacing", title="Spacing the stirrups", level=2, minutes=10,
    statement="""
        A simply supported T girder of [[grade]] has a web [[b]] mm wide, $h_0$ = [[h0]] mm and [[As]] mm² of main bars
        at the bearing. At $h/2$, $\\gamma_0V_d$ = [[V]] kN, of which bent bars take 40 %. The stirrups have two legs of
        8 mm, with $f_{sv}$ = 250 MPa. Find the spacing that strength needs, with the code's constant, before rounding.
    """,
    givens={"b": Given(200, steps(200, 240, 20)), "h0": Given(1100, steps(1050, 1200, 50)),
            "As": Given(1600, steps(1200, 2400, 400)), "V": Given(540, steps(500, 580, 20)),
            "grade": Given("C35", GRADES[:3])},
    solve=_stirrup_spacing,
    answers=[Answer("s_V", "Spacing", "mm", sensible=(130, 400), tolerance=0.015, mistakes=[
        Mistake("The stirrups and concrete take only their share of the shear.", lambda c: 0.36 * c.s_V),
        Mistake("The flange's factor is squared too.", lambda c: c.s_V / 1.1)])],
    hint="Find $P$ first. The share of the shear is squared.",
    discussion="The spacing on the drawing is the least of this and the detailing limits, rounded down.",
)  # fmt: skip


def _bent_rows(V0: float, fall: float, h: float) -> Calculation:
    calc = Calculation("Two rows of bent bars", V0=V0 * kN, w=fall, h=h, fsd=330)
    calc.step("Vd_prime = V0 - w * h / 2", "kN", "Shear at h/2")
    calc.step("Vsb1 = 0.4 * Vd_prime", "kN", "Share of the first row")
    calc.step("Vsb2 = V0 - w * (h - 150) - 0.6 * Vd_prime", "kN", "Excess at the first row's lower bend")
    for row in "12":
        area = shear.design_bent_bars(Vsb=calc.values[f"Vsb{row}"], steel="HRB400", gamma0=1).Asb
        note = Words("Row {row}: its shear over 0.75 × 330 × sin 45°", row=row)
        calc.given(f"Asb{row}", area, "mm²", note, "5.2.13")
    return calc


BENT_ROWS = Exercise(
    id="shear-bent-rows", title="The first two rows", level=2, minutes=10,
    statement="""
        A girder is [[h]] mm deep. Its envelope of $\\gamma_0V_d$ falls from [[V0]] kN at the bearing by [[fall]] kN a
        metre. Bent bars, with $f_{sd}$ = 330 MPa, take as much as the code allows. The first row rises at 45° through
        150 mm less than the depth. Find the areas that the first two rows need.
    """,
    givens={"V0": Given(600, steps(480, 680, 20)), "fall": Given(50, steps(45, 65, 5)),
            "h": Given(1300, steps(1100, 1500, 100))},
    solve=_bent_rows,
    answers=[
        Answer("Asb1", "First row", "mm²", sensible=(900, 1550), mistakes=[
            Mistake("The design shear is read at $h/2$.", lambda c: c.Asb1 * c.V0 / c.Vd_prime)]),
        Answer("Asb2", "Second row", "mm²", sensible=(700, 1450), mistakes=[
            Mistake("The stirrups' share stays level. It is not 60 % of each section's own shear.",
                    lambda c: c.Asb1 * (c.V0 - c.w * (c.h - 150)) / c.Vd_prime)]),
    ],
    hint="Draw the level line at 60 % of the shear at $h/2$. The second row starts at the first row's lower bend.",
    discussion="Each row needs less than the one before, since the stirrups' share stays while the envelope falls.",
)  # fmt: skip


def _haunch_helps(V: float, M: float, h0: float, run: float) -> Calculation:
    return shear.haunch_shear(Vd=V * kN, Md=M * kNm, h0=h0, alpha=atan(1 / run), deepens=True)


def _haunch_hinders(V: float, M: float, h0: float, run: float) -> Calculation:
    return shear.haunch_shear(Vd=V * kN, Md=M * kNm, h0=h0, alpha=atan(1 / run), deepens=False)


HAUNCH_HELPS = Exercise(
    id="shear-haunch-helps", title="Beside a pier", level=1, minutes=4,
    statement="""
        A continuous girder deepens towards a pier at 1 in [[run]]. A section there has $h_0$ = [[h0]] mm, a shear of
        [[V]] kN and, with it, a hogging moment of [[M]] kN·m. Find the shear in its web.
    """,
    givens={"V": Given(900, steps(800, 1100, 50)), "M": Given(2600, steps(2000, 3000, 200)),
            "h0": Given(1600, steps(1400, 1800, 100)), "run": Given(6, (6, 7, 8))},
    solve=_haunch_helps,
    answers=[Answer("Vw", "Shear in the web", "kN", sensible=(350, 1000), mistakes=[
        Mistake("Depth and moment both grow towards the pier.", lambda c: c.Vd + c.Vf)])],
    hint="Which way does the size of the moment grow?",
    discussion="The help lasts only while that moment acts, so check the loading with the least moment too.",
)  # fmt: skip

HAUNCH_HINDERS = Exercise(
    id="shear-haunch-hinders", title="A thickened end", level=2, minutes=5,
    statement="""
        A simple span is deepest at its bearings, and its soffit rises towards midspan at 1 in [[run]]. A section on the
        slope has $h_0$ = [[h0]] mm, a shear of [[V]] kN and, with it, a sagging moment of [[M]] kN·m. Find the shear in
        its web.
    """,
    givens={"V": Given(380, steps(320, 440, 20)), "M": Given(600, steps(450, 750, 50)),
            "h0": Given(950, steps(850, 1100, 50)), "run": Given(8, (6, 8, 10))},
    solve=_haunch_hinders,
    answers=[Answer("Vw", "Shear in the web", "kN", sensible=(350, 600), mistakes=[
        Mistake("Here the beam gets shallower as the moment grows.", lambda c: c.Vd - c.Vf),
        Mistake("The sloping chord cannot be ignored when it hinders.", lambda c: c.Vd)])],
    hint="Follow the beam in the direction of the growing moment. Does it get deeper?",
    discussion="The chord force grows on two counts, more moment and less lever arm, and the web must feed both.",
)  # fmt: skip


def _inclined_pull(M: float, V: float, sv: float, Z: float) -> Calculation:
    calc = Calculation("The worst inclined crack", M0=M * kNm, V=V * kN, sv=sv, Zs=Z, fsv=330, Asv=157)
    calc.step("q = fsv * Asv / sv", "N/mm", "Pull of the stirrups")
    calc.step("C = V / q", "mm", "Projection at which they carry the shear", "5.2.14")
    calc.step("T = (M0 + V * C - q * C**2 / 2) / Zs", "kN", "Moments about the compression zone")
    return calc


INCLINED_PULL = Exercise(
    id="shear-inclined-pull", title="More than the moment says", level=2, minutes=8,
    statement="""
        At the foot of a crack a girder carries [[M]] kN·m and a constant shear of [[V]] kN, with $\\gamma_0$ included.
        Its lever arm is [[Z]] mm. Stirrups of 157 mm², with $f_{sv}$ = 330 MPa, are [[sv]] mm apart, and there are no
        bent bars. Find the worst crack's projection, and the force in the main bars at its foot.
    """,
    givens={"M": Given(700, steps(500, 900, 50)), "V": Given(380, steps(300, 440, 20)),
            "sv": Given(150, steps(125, 200, 25)), "Z": Given(1000, steps(900, 1100, 50))},
    solve=_inclined_pull,
    answers=[
        Answer("C", "Projection", "mm", sensible=(700, 1750)),
        Answer("T", "Force in the bars", "kN", sensible=(500, 1450), mistakes=[
            Mistake("That is the force on an upright section.", lambda c: c.M0 / c.Zs),
            Mistake("The stirrups resist some of the moment.", lambda c: (c.M0 + c.V * c.C) / c.Zs)]),
    ],
    hint="The worst crack is just long enough for its stirrups to carry the whole shear.",
    discussion="Closer stirrups shorten the crack, and so relieve the main bars too.",
)  # fmt: skip


def _cut_off(span: float, M: float, full: float, rest: float, h0: float) -> Calculation:
    calc = Calculation("Ending a layer", L=span * m, M=M * kNm, M1=full * kNm, M0=rest * kNm, h0=h0, d=25, la=750)
    calc.step("x_full = L / 2 * (1 - sqrt(1 - M1 / M))", "mm", "Point of full use")
    calc.step("x_none = L / 2 * (1 - sqrt(1 - M0 / M))", "mm", "Theoretical cut-off point")
    calc.step("x_cut = min(x_full - la - h0, x_none - 20 * d)", "mm", "Both rules must hold", "9.3.8")
    return calc


CUT_OFF = Exercise(
    id="shear-cut-off", title="Where to cut", level=3, minutes=12,
    statement="""
        On a span of [[span]] m the envelope of $\\gamma_0M_d$ is a parabola that peaks at [[M]] kN·m. With a certain
        layer of 25 mm bars the girder resists [[full]] kN·m, and without it [[rest]] kN·m. Take $h_0$ = [[h0]] mm and
        $l_a$ = 750 mm. Find that layer's point of full use, and the furthest from the bearing that its cut end may be.
    """,
    givens={"span": Given(18, steps(16, 20, 1)), "M": Given(2200, steps(2100, 2400, 100)),
            "full": Given(1800, steps(1700, 1900, 50)), "rest": Given(1500, steps(1350, 1500, 50)),
            "h0": Given(1200, steps(1100, 1300, 50))},
    solve=_cut_off,
    answers=[
        Answer("x_full", "Point of full use", "mm", sensible=(3500, 7000)),
        Answer("x_cut", "Cut end", "mm", sensible=(1500, 4300), mistakes=[
            Mistake("A bar must run on past its theoretical cut-off point.", lambda c: c.x_none),
            Mistake("There is a second rule, measured from the point of full use.", lambda c: c.x_none - 20 * c.d)]),
    ],
    hint="The envelope is $M[1 - (1 - 2x/L)^2]$. Find where it meets each level, and then apply both rules.",
    discussion="A cut bar runs well past the point where bending alone could spare it, so cutting saves little.",
)  # fmt: skip
