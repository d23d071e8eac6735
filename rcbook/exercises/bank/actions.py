"""Exercises on actions and their combinations."""

import math

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg.actions import lane_effects
from rcbook.units import kN, kNm, m


def _lane_load(span: float, x: float, share: float) -> Calculation:
    return lane_effects(L=span * m, x=x * m, edition=2018, share=share)


LANE_LOAD = Exercise(
    id="actions-lane-load",
    title="Placing the lane load",
    level=2,
    minutes=10,
    statement="""
        A simply supported girder spans [[span]] m and carries [[share]] of a Highway-I lane, by JTG D60-2015. Find the
        greatest moment and the greatest shear from traffic, without impact, at [[x]] m from the left bearing.
    """,
    givens={
        "span": Given(19.5, (15.5, 19.5, 24.5, 29, 34, 39)),
        "x": Given(6, steps(4, 7, 1)),
        "share": Given(0.5, steps(0.45, 0.7, 0.05)),
    },
    solve=_lane_load,
    answers=[
        Answer("M", "Greatest moment", "kN·m", sensible=(450, 2300), mistakes=[
            Mistake("The factor of 1.2 on the point load is for shear only.",
                    lambda c: c.M + 0.2 * c.m * c.Pk * c.x * (c.L - c.x) / c.L),
            Mistake("That is for a whole lane. This girder carries only its share.", lambda c: c.M / c.m),
        ]),
        Answer("V_max", "Greatest shear", "kN", sensible=(90, 390), mistakes=[
            Mistake("For shear the point load is multiplied by 1.2.",
                    lambda c: c.V_max - 0.2 * c.m * c.Pk * (c.L - c.x) / c.L),
            Mistake("Load only the part of the span where the influence line is positive.",
                    lambda c: c.V_max + c.m * c.qk * c.Omega_neg),
        ]),
    ],
    hint="Interpolate $P_k$ for the span. Sketch both influence lines, and find each one's peak and positive area.",
    discussion="The two answers come from different placings of the load, so the section never feels both at once.",
)  # fmt: skip


def _impact(span: float, I: float, g: float, M: float) -> Calculation:
    calc = Calculation("Impact on a simple span", L=span * m, Ec=34500, I=I * m**4, g=g, M_Qk=M * kNm)
    calc.step("f = pi / (2 * L**2) * sqrt(Ec * I / (g / 9810))", "1/s", "Frequency in Hz, with gravity in mm/s²")
    calc.step("mu = 0.1767 * log(f) - 0.0157", "", "Impact factor, between 1.5 and 14 Hz", "JTG D60-2015, 4.3.2")
    calc.step("M = (1 + mu) * M_Qk", "kN·m", "Traffic with impact")
    return calc


IMPACT = Exercise(
    id="actions-impact",
    title="How hard does it bounce?",
    level=2,
    minutes=8,
    statement="""
        A simply supported girder spans [[span]] m. It has $E_c$ = 34,500 MPa and $I$ = [[I]] m⁴, and weighs [[g]] kN/m
        with its share of the deck. Standing traffic gives it a moment of [[M]] kN·m. Find the impact factor, and the
        traffic's moment with impact.
    """,
    givens={
        "span": Given(29, steps(27, 33, 1)),
        "I": Given(0.42, steps(0.36, 0.54, 0.03)),
        "g": Given(32, steps(28, 38, 2)),
        "M": Given(1900, steps(1700, 2300, 100)),
    },
    solve=_impact,
    answers=[
        Answer("mu", "Impact factor", "", sensible=(0.14, 0.3), places=2, mistakes=[
            Mistake("The formula needs the natural logarithm.", lambda c: 0.1767 * math.log10(c.f) - 0.0157),
            Mistake("That is 1 + μ. The impact factor is only the added part.", lambda c: 1 + c.mu),
        ]),
        Answer("M", "Moment with impact", "kN·m", sensible=(1900, 3000), mistakes=[
            Mistake("That is what impact adds. Include the static moment.", lambda c: c.mu * c.M_Qk),
        ]),
    ],
    hint="In SI units, use $E_c$ in Pa and the mass in kg/m. Expect a few hertz.",
    discussion="The logarithm is forgiving: an error of 20 % in the stiffness moves the impact factor by under 0.02.",
)  # fmt: skip


def _combinations(G: float, Q: float, mu: float, crowd: float) -> Calculation:
    calc = Calculation("Three combinations", M_G=G * kNm, M_Q=Q * kNm, M_crowd=crowd * kNm, mu=mu)
    calc.step("Md = 1.2 * M_G + 1.4 * (1 + mu) * M_Q + 0.75 * 1.4 * M_crowd", "kN·m", "Basic", "JTG D60-2015, 4.1.5")
    calc.step("M_ud = 1.1 * Md", "kN·m", "With the importance factor of class 1", "5.1.2")
    calc.step("M_fd = M_G + 0.7 * M_Q + 0.4 * M_crowd", "kN·m", "Frequent", "JTG D60-2015, 4.1.6")
    calc.step("M_qd = M_G + 0.4 * M_Q + 0.4 * M_crowd", "kN·m", "Quasi-permanent", "JTG D60-2015, 4.1.6")
    return calc


COMBINATIONS = Exercise(
    id="actions-combinations",
    title="One section, three moments",
    level=1,
    minutes=8,
    statement="""
        A girder in safety class 1 has characteristic moments of [[G]] kN·m from its weight, [[Q]] kN·m from the lane
        load without impact, and [[crowd]] kN·m from a crowd. The impact factor is [[mu]]. By JTG D60-2015, find the
        moment $\\gamma_0 M_d$ that it must resist, and its frequent and quasi-permanent moments.
    """,
    givens={
        "G": Given(900, steps(700, 1200, 50)),
        "Q": Given(700, steps(600, 900, 50)),
        "mu": Given(0.28, steps(0.2, 0.32, 0.02)),
        "crowd": Given(120, steps(80, 160, 20)),
    },
    solve=_combinations,
    answers=[
        Answer("M_ud", "Moment to resist", "kN·m", sensible=(2000, 3700), mistakes=[
            Mistake("The importance factor is missing.", lambda c: c.Md),
            Mistake("The basic combination includes impact.", lambda c: c.M_ud - 1.1 * 1.4 * c.mu * c.M_Q),
        ]),
        Answer("M_fd", "Frequent moment", "kN·m", sensible=(1100, 1950), mistakes=[
            Mistake("Service combinations leave impact out.", lambda c: c.M_fd + 0.7 * c.mu * c.M_Q),
            Mistake("The whole crowd was counted in 2004. It now takes its quasi-permanent value.",
                    lambda c: c.M_fd + 0.6 * c.M_crowd),
        ]),
        Answer("M_qd", "Quasi-permanent moment", "kN·m", sensible=(950, 1650), mistakes=[
            Mistake("The importance factor belongs to the ultimate limit state only.", lambda c: 1.1 * c.M_qd),
        ]),
    ],
    hint="Only one of the three has partial factors, impact and $\\gamma_0$.",
    discussion="The girder lives at about half of the moment that it must resist, and most of that is its own weight.",
)  # fmt: skip


def _uplift(G: float, down: float, up: float, mu: float) -> Calculation:
    calc = Calculation("An end bearing, with compression positive", R_G=G * kN, R_down=down * kN, R_up=up * kN, mu=mu)
    calc.step("R_max = 1.2 * R_G + 1.4 * (1 + mu) * R_down", "kN", "Weight and traffic both press down")
    calc.step("R_min = 1.0 * R_G - 1.4 * (1 + mu) * R_up", "kN", "Traffic lifts, and the weight is favourable")
    return calc


UPLIFT = Exercise(
    id="actions-uplift",
    title="Will the bearing lift?",
    level=2,
    minutes=8,
    statement="""
        A continuous girder has a short end span. Its weight presses on the end bearing with [[G]] kN. The lane load
        adds [[down]] kN when placed on the end span, and takes away [[up]] kN when placed on the next, both without
        impact. The impact factor is [[mu]]. Find the greatest and the least reaction in the basic combination, without
        $\\gamma_0$. Count compression as positive.
    """,
    givens={
        "G": Given(300, steps(260, 320, 10)),
        "down": Given(420, steps(380, 480, 20)),
        "up": Given(200, steps(200, 260, 10)),
        "mu": Given(0.25, (0.2, 0.25, 0.3)),
    },
    solve=_uplift,
    answers=[
        Answer("R_max", "Greatest reaction", "kN", sensible=(900, 1300), mistakes=[
            Mistake("Traffic on the next span would relieve the bearing, so it is left off.",
                    lambda c: c.R_max - 1.4 * (1 + c.mu) * c.R_up),
        ]),
        Answer("R_min", "Least reaction", "kN", sensible=(-220, -10), places=0, mistakes=[
            Mistake("Here the weight helps, so it takes its lower factor.", lambda c: c.R_min + 0.2 * c.R_G),
            Mistake("Impact is missing.", lambda c: c.R_G - 1.4 * c.R_up),
        ]),
    ],
    hint="Treat the two extremes separately. For each, ask of every action whether it harms or helps.",
    discussion="""
        The least reaction is negative, so the girder needs a tie-down, ballast or a longer end span. A factor of 1.2
        on the weight would have hidden some or all of the uplift.
    """,
)  # fmt: skip
