"""Exercises on the design of a whole T-beam."""

import math

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg.actions import lane_load
from rcbook.materials import concrete
from rcbook.units import kN, kNm, m


def _edge_share(girders: float, spacing: float, kerb: float) -> Calculation:
    calc = Calculation("Share of the edge girder", n=girders, s=spacing, k=kerb)
    calc.step("a1 = (n - 1) * s / 2", "mm", "From the centre line to the edge girder")
    squares = " + ".join(f"({(girders - 1) / 2 - i:g} * s)**2" for i in range(int(girders) // 2))
    calc.step(f"S = 2 * ({squares})", "m²", "Sum of the squares of the girders' distances")
    calc.step("e1 = n * s / 2 - k - 500 - 900", "mm", "Centre of the first lane's two wheels")
    calc.step("e2 = e1 - (1800 + 1300) / 2", "mm", "Centre of all four wheels of two lanes")
    calc.step("m1 = 1.2 * (1 / n + e1 * a1 / S)", "", "One lane: the line is straight, so use the wheels' centre")
    calc.step("m2 = 2 * (1 / n + e2 * a1 / S)", "", "Two lanes")
    return calc


EDGE_SHARE = Exercise(
    id="girder-edge-share",
    title="The edge girder's share",
    level=2,
    minutes=15,
    statement="""
        A deck has [[girders]] equal girders, [[spacing]] mm apart, and reaches half a spacing beyond each outer one.
        Each kerb takes [[kerb]] mm of that width. By the rigid cross-beam method, find the edge girder's distribution
        factor for one lane and for two, each with its lane factor.
    """,
    givens={
        "girders": Given(5, (4, 5)),
        "spacing": Given(1600, steps(1600, 2100, 50)),
        "kerb": Given(500, steps(250, 500, 50)),
    },
    admissible=lambda girders, spacing, kerb: 6500 <= girders * spacing - 2 * kerb <= 9000,
    solve=_edge_share,
    answers=[
        Answer("m1", "One lane", "", sensible=(0.5, 0.8), mistakes=[
            Mistake("A single lane is raised by its lane factor.", lambda c: c.m1 / 1.2),
            Mistake("Each line of wheels is only half a lane.", lambda c: 2 * c.m1),
        ]),
        Answer("m2", "Two lanes", "", sensible=(0.5, 0.8), mistakes=[
            Mistake("That shares the lanes equally. Move them to the kerb.", lambda c: 2 / c.n),
            Mistake("The factor of 1.2 is for one lane only.", lambda c: 1.2 * c.m2),
        ]),
    ],
    hint="The first wheel is 500 mm from the kerb. Sum $a_j^2$ over the girders on both sides of the centre line.",
    discussion="The larger of the two governs. On a wider roadway the second lane lies further off centre, and gains.",
)  # fmt: skip


def _design_moment(span: float, g: float, share: float, mu: float) -> Calculation:
    lane = lane_load(L=span * m, edition=2018)
    calc = Calculation("Design moment at midspan", L=span * m, g=g, m=share, mu=mu, qk=lane.qk, gamma0=1.1)
    calc.given("Pk", lane.Pk, "kN", "Point load of the lane")
    calc.step("Mg = g * L**2 / 8", "kN·m", "Permanent load")
    calc.step("Mq = m * (qk * L**2 / 8 + Pk * L / 4)", "kN·m", "Traffic")
    calc.step("M = gamma0 * (1.2 * Mg + 1.4 * (1 + mu) * Mq)", "kN·m", "Basic combination, with the importance factor")
    return calc


DESIGN_MOMENT = Exercise(
    id="girder-design-moment",
    title="From loads to a moment",
    level=2,
    minutes=10,
    statement="""
        A girder has an effective span of [[span]] m and a permanent load of [[g]] kN/m. It carries [[share]] of a
        Highway-I lane, which is 10.5 kN/m and a point load of $2(L + 130)$ kN, with $L$ in metres. The impact factor is
        [[mu]] and $\\gamma_0$ = 1.1. Find $\\gamma_0 M_d$ at midspan.
    """,
    givens={
        "span": Given(12.4, steps(9.6, 15.2, 0.4)),
        "g": Given(19, steps(16, 24, 1)),
        "share": Given(0.6, steps(0.5, 0.7, 0.05)),
        "mu": Given(0.38, steps(0.32, 0.42, 0.02)),
    },
    solve=_design_moment,
    answers=[
        Answer("M", "Design moment, with the importance factor", "kN·m", sensible=(900, 3200), mistakes=[
            Mistake("Impact is missing.", lambda c: c.M - c.gamma0 * 1.4 * c.mu * c.Mq),
            Mistake("The importance factor is missing.", lambda c: c.M / c.gamma0),
            Mistake("The point load is raised by 1.2 for shear only.",
                    lambda c: c.M + c.gamma0 * 1.4 * (1 + c.mu) * c.m * 0.2 * c.Pk * c.L / 4),
        ]),
    ],
    hint="The share and the impact apply to the traffic only.",
    discussion="On spans this short, traffic makes most of the design moment.",
)  # fmt: skip


def _web_width(Vg: float, Vq: float, mu: float, h0: float, grade: str) -> Calculation:
    calc = Calculation("Least width of the web", Vg=Vg * kN, Vq=Vq * kN, mu=mu, h0=h0, gamma0=1.1,
                       fcu_k=concrete(grade).fcuk)  # fmt: skip
    calc.step("Vd = 1.2 * Vg + 1.4 * (1 + mu) * Vq", "kN", "Design shear at the bearing")
    calc.step("b = gamma0 * Vd / (0.51 * sqrt(fcu_k) * h0)", "mm", "Width at the upper limit", "5.2.11")
    return calc


WEB_WIDTH = Exercise(
    id="girder-web-width",
    title="How thin a web?",
    level=1,
    minutes=5,
    statement="""
        At its bearing a girder of [[grade]] has a shear of [[Vg]] kN from permanent load and [[Vq]] kN from traffic,
        before an impact factor of [[mu]]. Its effective depth is [[h0]] mm and $\\gamma_0$ = 1.1. Find the least width
        at which the web does not crush.
    """,
    givens={
        "grade": Given("C35", ("C35", "C40", "C45")),
        "Vg": Given(130, steps(110, 180, 10)),
        "Vq": Given(260, steps(230, 310, 10)),
        "mu": Given(0.38, (0.34, 0.36, 0.38)),
        "h0": Given(1050, steps(1000, 1250, 50)),
    },
    solve=_web_width,
    answers=[
        Answer("b", "Least width", "mm", sensible=(140, 310), mistakes=[
            Mistake("The importance factor is missing.", lambda c: c.b / c.gamma0),
            Mistake("Impact is missing.", lambda c: c.b * (1.2 * c.Vg + 1.4 * c.Vq) / c.Vd),
        ]),
    ],
    hint="Combine the shears as $1.2V_g + 1.4(1 + \\mu)V_q$. Under the root goes the number in the grade's name.",
    discussion="Round up. Then see that the bars fit, and that the web is not below the code's least width of 160 mm.",
)  # fmt: skip


def _bent_bar(span: float, bend: float, rise: float, d: float) -> Calculation:
    calc = Calculation("Length of a bent bar", L=span * m, x=bend, r=rise, d=d)
    calc.step("l1 = L - 2 * x", "mm", "Along the bottom")
    calc.step("l2 = sqrt(2) * r", "mm", "Each slope")
    calc.step("l3 = 10 * d", "mm", "Each tail, in compressed concrete", "9.3.10")
    calc.step("l = l1 + 2 * (l2 + l3)", "mm", "Whole bar")
    return calc


BENT_BAR = Exercise(
    id="girder-bent-bar",
    title="A line of the schedule",
    level=1,
    minutes=5,
    statement="""
        A girder spans [[span]] m between its bearings. A bar of [[d]] mm is bent up at 45°, [[bend]] mm from each
        bearing. It rises [[rise]] mm, and ends in the compression zone with the shortest tail allowed. Find its length,
        along the centre line to sharp corners.
    """,
    givens={
        "span": Given(12.4, steps(11.2, 15.2, 0.4)),
        "d": Given(25, (25, 28, 32)),
        "bend": Given(1900, steps(1800, 3400, 100)),
        "rise": Given(950, steps(850, 1150, 50)),
    },
    solve=_bent_bar,
    answers=[
        Answer("l", "Length", "mm", sensible=(7000, 16_000), tolerance=0.0075, mistakes=[
            Mistake("The tails are missing.", lambda c: c.l - 2 * c.l3),
            Mistake("A tail of 20 diameters is for a tension zone.", lambda c: c.l + 2 * c.l3),
            Mistake("A slope is longer than its rise.", lambda c: c.l - 2 * (math.sqrt(2) - 1) * c.r),
        ]),
    ],
    hint="Sketch it. There are five straight pieces.",
    discussion="The bar as cut is a little shorter, because it goes round each corner on a curve.",
)  # fmt: skip


def _service_stress(Mg: float, Mq: float, count: float, d: float, h0: float) -> Calculation:
    calc = Calculation("Steel stress in service", Mg=Mg * kNm, Mq=Mq * kNm, n=count, d=d, h0=h0)
    calc.step("Ms = Mg + 0.7 * Mq", "kN·m", "Frequent moment")
    calc.step("Ml = Mg + 0.4 * Mq", "kN·m", "Quasi-permanent moment")
    calc.step("As = n * pi * d**2 / 4", "mm²", "Area of the bars")
    calc.step("sigma_ss = Ms / (0.87 * As * h0)", "MPa", "Steel stress at a crack", "6.4.4")
    calc.step("C2 = 1 + 0.5 * Ml / Ms", "", "Factor for the load that lasts", "6.4.3")
    return calc


SERVICE_STRESS = Exercise(
    id="girder-service-stress",
    title="What opens the crack",
    level=1,
    minutes=8,
    statement="""
        At midspan a girder has $M_g$ = [[Mg]] kN·m, and $M_q$ = [[Mq]] kN·m without impact. It has [[count]] bars of
        [[d]] mm, at an effective depth of [[h0]] mm. Find the steel stress for the check of crack width, and the factor
        $C_2$ for lasting load.
    """,
    givens={
        "Mg": Given(400, steps(200, 900, 20)),
        "Mq": Given(660, steps(340, 900, 20)),
        "count": Given(10, (10, 12)),
        "d": Given(28, (25, 28)),
        "h0": Given(1050, steps(1000, 1200, 50)),
    },
    solve=_service_stress,
    intended=lambda c: 130 < c.sigma_ss < 200,
    answers=[
        Answer("sigma_ss", "Steel stress", "MPa", sensible=(130, 200), mistakes=[
            Mistake("Take only the frequent part of the traffic.", lambda c: c.sigma_ss * (c.Mg + c.Mq) / c.Ms),
            Mistake("The lever arm is less than the effective depth.", lambda c: 0.87 * c.sigma_ss),
        ]),
        Answer("C2", "Factor for lasting load", "", sensible=(1.3, 1.47), tolerance=0.005, mistakes=[
            Mistake("Part of the traffic counts as lasting too.", lambda c: 1 + 0.5 * c.Mg / c.Ms),
        ]),
    ],
    hint="The traffic counts 0.7 in the frequent moment and 0.4 in the lasting one.",
    discussion="In service the bars work at about half their design strength.",
)  # fmt: skip


def _longest_overhang(g: float, d: float, z: float) -> Calculation:
    calc = Calculation("Longest overhang", g=g, d=d, z0=z, fsk=400)
    calc.step("As = 2 * pi * d**2 / 4", "mm²", "The two hangers")
    calc.step("M = 0.75 * fsk * As * z0", "kN·m", "Moment at the steel's limit", "7.2.4")
    calc.step("a = sqrt(2 * M / (1.2 * g))", "m", "Overhang that gives it, with the dynamic factor", "7.2.2")
    return calc


LONGEST_OVERHANG = Exercise(
    id="girder-longest-overhang",
    title="A shorter lorry",
    level=2,
    minutes=8,
    statement="""
        A girder that weighs [[g]] kN/m is to overhang the back of a lorry. Its only top bars are two hangers of
        [[d]] mm, with a yield strength of 400 MPa and an elastic lever arm of [[z]] mm. How long may the overhang be,
        as far as these bars are concerned?
    """,
    givens={
        "g": Given(13, steps(11, 16, 0.5)),
        "d": Given(16, (14, 16, 18, 20)),
        "z": Given(1050, steps(950, 1250, 50)),
    },
    solve=_longest_overhang,
    answers=[
        Answer("a", "Overhang", "m", sensible=(2.9, 6.1), mistakes=[
            Mistake("Allow for jolts with the dynamic factor.", lambda c: c.a * math.sqrt(1.2)),
            Mistake("The bars may not be taken up to yield.", lambda c: c.a / math.sqrt(0.75)),
        ]),
    ],
    hint="A cantilever of length $a$ under a load $w$ has the moment $wa^2/2$.",
    discussion="The concrete's stress at the foot of the web must be checked too, but it seldom governs.",
)  # fmt: skip
