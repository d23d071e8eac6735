"""Exercises of chapter 14: stresses in a prestressed member."""

import numpy as np

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.materials import bar_area, concrete
from rcbook.units import kN, kNm, m


def _service(sigma_pe: float, MG1: float, Mk: float) -> Calculation:
    calc = Calculation("Service stresses at midspan", sigma_pe=sigma_pe, MG1=MG1 * kNm, Mk=Mk * kNm, Ap=2500, h=1500)
    calc.values |= {"a_p": 150, "An": 600e3, "In": 170e9, "yn": 930, "I0": 185e9, "y0": 900, "alpha_Ep": 5.65}
    calc.step("Np = sigma_pe * Ap", "kN", "Prestressing force")
    calc.step("sigma_pt = Np / An - Np * (yn - a_p) * (h - yn) / In", "MPa", "Top, from prestress")
    calc.step("sigma_kc = MG1 * (h - yn) / In + (Mk - MG1) * (h - y0) / I0", "MPa", "Top, from load")
    calc.step("sigma_top = sigma_pt + sigma_kc", "MPa", "Their sum")
    calc.step("sigma_kt = MG1 * (yn - a_p) / In + (Mk - MG1) * (y0 - a_p) / I0", "MPa", "Beside the tendons, from load")
    calc.step("sigma_p = alpha_Ep * sigma_kt", "MPa", "What the tendons gain")
    return calc


SERVICE = Exercise(
    id="stresses-service",
    title="A girder under its full load",
    level=2,
    minutes=12,
    statement="""
        A post-tensioned girder is 1,500 mm deep. Its tendons, of 2,500 mm², lie 150 mm above the soffit and keep
        [[sigma_pe]] MPa after all losses. The net section has $A_n$ = 0.600 m² and $I_n$ = 0.170 m⁴, with its
        centroid 930 mm above the soffit. The transformed one has $I_0$ = 0.185 m⁴, with its centroid at 900 mm.
        Of $M_k$ = [[Mk]] kN·m, [[MG1]] kN·m acted before grouting. With $\\alpha_{Ep}$ = 5.65, find the stress at the
        top, and the tendons' gain $\\sigma_p$ as the code counts it.
    """,
    givens={
        "sigma_pe": Given(1100, steps(1000, 1140, 20)),
        "MG1": Given(1000, steps(900, 1200, 50)),
        "Mk": Given(3100, steps(2700, 3200, 50)),
    },
    solve=_service,
    answers=[
        Answer("sigma_top", "Stress at the top", "MPa", sensible=(5, 10), mistakes=[
            Mistake("That is the load's share alone. Add what the prestress leaves at the top.", lambda c: c.sigma_kc),
            Mistake("The prestress stretches the top, so it takes away from the load's compression.",
                    lambda c: c.sigma_kc - c.sigma_pt),
        ]),
        Answer("sigma_p", "Gain in the tendons", "MPa", sensible=(55, 85), mistakes=[
            Mistake("That uses the stress at the soffit. The tendons are higher.",
                    lambda c: c.alpha_Ep * (c.MG1 * c.yn / c.In + (c.Mk - c.MG1) * c.y0 / c.I0)),
            Mistake("That is the true gain after anchoring. The code counts the whole moment.",
                    lambda c: c.alpha_Ep * (c.Mk - c.MG1) * (c.y0 - c.a_p) / c.I0),
        ]),
    ],
    hint="The prestress and $M_{G1}$ act on the net section, and the rest of $M_k$ on the transformed one.",
    discussion="""
        The top uses at most about half of the 16.2 MPa that C50 allows. Now add the gain to $\\sigma_{pe}$. Is 1860
        strand within its 1,209 MPa? It is a close thing, though the load supplied only a small part of the stress.
    """,
)  # fmt: skip


def _stirrups(sigma: float, tau: float, b: float, d: float) -> Calculation:
    calc = Calculation("Stirrups for principal tension", sigma_cx=sigma, tau=tau, b=b, fsk=400, ftk=2.65)
    calc.step("R = sqrt((sigma_cx / 2)**2 + tau**2)", "MPa", "Radius of Mohr's circle")
    calc.step("sigma_cp = R + sigma_cx / 2", "MPa", "Principal compression")
    calc.step("sigma_tp = R - sigma_cx / 2", "MPa", "Principal tension")
    calc.step("sigma_tp_lim = 0.5 * ftk", "MPa", "The concrete alone may carry only this, so stirrups take it all")
    calc.given("Asv", bar_area(d=d, count=2), "mm²", "Both legs")
    calc.step("sv = fsk * Asv / (sigma_tp * b)", "mm", "Widest spacing")
    return calc


STIRRUPS = Exercise(
    id="stresses-stirrups",
    title="A hard-worked web",
    level=1,
    minutes=8,
    statement="""
        Under the characteristic combination, the worst fibre of a C50 web [[b]] mm thick carries [[sigma]] MPa of
        compression along the girder and [[tau]] MPa of shear. Take $f_{tk}$ = 2.65 MPa. Find the principal
        compression, and the widest spacing that the principal tension allows for two-legged stirrups of [[d]] mm
        with $f_{sk}$ = 400 MPa.
    """,
    givens={
        "sigma": Given(4.5, steps(3.5, 6, 0.5)),
        "tau": Given(3.4, steps(3.2, 3.8, 0.1)),
        "b": Given(200, steps(180, 260, 20)),
        "d": Given(10, (10, 12)),
    },
    solve=_stirrups,
    answers=[
        Answer("sigma_cp", "Principal compression", "MPa", sensible=(5, 8.5), mistakes=[
            Mistake("That is the radius of Mohr's circle. Add the stress at its centre.", lambda c: c.R),
        ]),
        Answer("sv", "Widest spacing", "mm", sensible=(90, 380), mistakes=[
            Mistake("A stirrup has two legs.", lambda c: c.sv / 2),
            Mistake("The stirrups carry all of the principal tension, not just the excess.",
                    lambda c: c.sv * c.sigma_tp / (c.sigma_tp - 0.5 * c.ftk)),
            Mistake("This clause uses the characteristic strength, not the design one.", lambda c: c.sv * 330 / 400),
        ]),
    ],
    hint="The principal stresses are $\\sqrt{(\\sigma/2)^2 + \\tau^2} \\pm \\sigma/2$.",
    discussion="""
        The compression is far inside $0.6 f_{ck}$ = 19.4 MPa. The spacing is only an upper bound: shear resistance
        and detailing each give another, and the least of the three is built.
    """,
)  # fmt: skip


def _crack_depth(b: float, hp: float, x: float, sigma_p0: float) -> Calculation:
    calc = Calculation("The moment for a given axis", b=b, hp=hp, x=x, sigma_p0=sigma_p0, Ap=834, alpha_Ep=6)
    calc.step("Np0 = sigma_p0 * Ap", "kN", "Force when the concrete has no stress")
    calc.step("sigma_cc = Np0 / (b * x / 2 - alpha_Ep * Ap * (hp - x) / x)", "MPa", "Top, from the sum of the forces")
    calc.step("Mk = sigma_cc * b * x / 2 * (hp - x / 3)", "kN·m", "Moment about the tendons")
    return calc


CRACK_DEPTH = Exercise(
    id="stresses-crack-depth",
    title="The cubic, backwards",
    level=2,
    minutes=10,
    statement="""
        A cracked rectangular beam is [[b]] mm wide. Its only steel is 834 mm² of strand, [[hp]] mm below the top,
        with $\\sigma_{p0}$ = [[sigma_p0]] MPa and $\\alpha_{Ep}$ = 6. The neutral axis is [[x]] mm below the top. Find
        the stress at the top, and the moment that the beam is carrying.
    """,
    givens={
        "b": Given(400, steps(400, 500, 50)),
        "hp": Given(750, steps(700, 850, 50)),
        "x": Given(360, steps(340, 420, 20)),
        "sigma_p0": Given(1000, steps(950, 1100, 50)),
    },
    solve=_crack_depth,
    answers=[
        Answer("sigma_cc", "Stress at the top", "MPa", sensible=(7, 16), mistakes=[
            Mistake("The strand has stretched since decompression, so it pulls with more than that force.",
                    lambda c: 2 * c.Np0 / (c.b * c.x)),
        ]),
        Answer("Mk", "Moment", "kN·m", sensible=(440, 780), mistakes=[
            Mistake("The stress is a triangle, so its resultant is a third of the way down.",
                    lambda c: c.Mk * (c.hp - c.x / 2) / (c.hp - c.x / 3)),
        ]),
    ],
    hint="The concrete's push equals $N_{p0}$ plus the strand's gain. Push and gain are multiples of the top stress.",
    discussion="""
        Given the axis, everything is linear. A table of such answers, for a few depths, gives the whole
        history of the section with no cubic to solve.
    """,
)  # fmt: skip


def _cubic(b: float, hp: float, As: float, Mk: float) -> Calculation:
    calc = Calculation("A cracked class B beam", b=b, hp=hp, As=As, Mk=Mk * kNm, Ap=834, sigma_p0=1000, alphaE=6)
    calc.step("Np0 = sigma_p0 * Ap", "kN", "Force when the concrete has no stress")
    calc.step("eN = Mk / Np0 - hp", "mm", "Its height above the top")
    calc.step("B = 3 * b * eN", "mm²", "Coefficient of x²")
    calc.step("C = 6 * alphaE * (Ap + As) * (hp + eN)", "mm³", "Of x")
    calc.step("D = -C * hp", "mm⁴", "The constant, as all the steel is at one depth")
    roots = np.roots([b, calc.B, calc.C, calc.D])
    calc.given("x", roots[abs(roots.imag) < 1e-6].real.max(), "mm", "The root that lies in the section")
    calc.step("sigma_cc = Np0 / (b * x / 2 - alphaE * (Ap + As) * (hp - x) / x)", "MPa", "Stress at the top")
    calc.step("sigma_p = alphaE * sigma_cc * (hp - x) / x", "MPa", "Gain in the strand")
    return calc


CUBIC = Exercise(
    id="stresses-cubic",
    title="The cubic, forwards",
    level=3,
    minutes=20,
    statement="""
        A rectangular class B beam is [[b]] mm wide. It has 834 mm² of strand with $\\sigma_{p0}$ = 1,000 MPa, and
        [[As]] mm² of bars with no stress at decompression. Both lie [[hp]] mm below the top and have a modular ratio
        of 6. Under $M_k$ = [[Mk]] kN·m, find the depth of the neutral axis and the tension that the strand has
        gained since decompression.
    """,
    givens={
        "b": Given(450, steps(400, 500, 50)),
        "hp": Given(800, steps(800, 900, 50)),
        "As": Given(1500, steps(1200, 2000, 100)),
        "Mk": Given(760, steps(700, 900, 20)),
    },
    admissible=lambda b, hp, As, Mk: 0.9 <= Mk / hp <= 1.02,
    solve=_cubic,
    answers=[
        Answer("x", "Depth of the neutral axis", "mm", sensible=(280, 520), mistakes=[
            Mistake("That is the axis of a reinforced beam. The prestress pushes it down.",
                    lambda c: np.roots([c.b / 2, 6 * (c.Ap + c.As), -6 * (c.Ap + c.As) * c.hp]).max()),
        ]),
        Answer("sigma_p", "Gain in the strand", "MPa", sensible=(50, 190), tolerance=0.02, mistakes=[
            Mistake("That is the strand's whole stress. The question asks for the gain.",
                    lambda c: c.sigma_p + c.sigma_p0),
        ]),
    ],
    hint="With no flange, $b_0 = 0$. Try $x = h_p/2$ in the cubic and improve it; then balance the forces.",
    discussion="""
        The compressed zone is far deeper than a reinforced beam's, and it shrinks as the load grows. The bars gain
        exactly what the strand gains, since they share its strain.
    """,
)  # fmt: skip


def _end(b: float, h: float, e: float, Np0: float, grade: str) -> Calculation:
    calc = Calculation("The end of a pretensioned beam", b=b, h=h, e=e, Np0=Np0 * kN)
    calc.given("ftk_prime", concrete(grade).ftk, "MPa", "Tensile strength on the day")
    calc.step("sigma_ct = Np0 * e / (b * h**2 / 6) - Np0 / (b * h)", "MPa", "Tension at the top")
    calc.step("rho = 0.002 + 0.002 * (sigma_ct / ftk_prime - 0.7) / (1.15 - 0.7)", "%", "Least ratio")
    calc.step("As_prime = rho * b * h", "mm²", "Least steel")
    return calc


END = Exercise(
    id="stresses-end",
    title="Where the weight does not help",
    level=1,
    minutes=8,
    statement="""
        A pretensioned beam is [[b]] mm wide and [[h]] mm deep. Its straight strands lie [[e]] mm below the centroid,
        and hold $N_{p0}$ = [[Np0]] kN when they are released. The concrete is then as strong as [[grade]]. Near an
        end, neglect the moment of the beam's weight, and use the gross section. Find the tension at the top, and
        the least area of steel there.
    """,
    givens={
        "b": Given(400, steps(350, 500, 50)),
        "h": Given(800, steps(700, 900, 50)),
        "e": Given(220, steps(180, 260, 10)),
        "Np0": Given(1100, steps(900, 1400, 50)),
        "grade": Given("C40", ("C35", "C40", "C45")),
    },
    admissible=lambda b, h, e, Np0, grade: 0.75 < Np0 * kN / (b * h) * (6 * e / h - 1) / concrete(grade).ftk < 1.12,
    solve=_end,
    answers=[
        Answer("sigma_ct", "Tension at the top", "MPa", sensible=(1.6, 2.9), mistakes=[
            Mistake("That is the bending stress alone. The force also squeezes the whole section.",
                    lambda c: c.sigma_ct + c.Np0 / (c.b * c.h)),
        ]),
        Answer("As_prime", "Least steel", "mm²", sensible=(500, 1800), tolerance=0.015, mistakes=[
            Mistake("The tension is above 0.7 of the strength, so the ratio must be interpolated.",
                    lambda c: 0.002 * c.b * c.h),
        ]),
    ],
    hint="Find the tension as a multiple of $f'_{tk}$. The ratio runs from 0.2 % at 0.70 to 0.4 % at 1.15.",
    discussion="""
        At midspan the beam's own weight would cancel much of this tension. Straight strands make the ends govern.
    """,
)  # fmt: skip


def _slings(L: float, g: float, sigma_pc: float, W: float) -> Calculation:
    calc = Calculation("Furthest slings", L=L * m, g=g, sigma_pc=sigma_pc, W=W * m**3, fck_prime=concrete("C40").fck)
    calc.step("M = (sigma_pc - 0.7 * fck_prime) * W", "kN·m", "Least sagging moment that relieves the soffit")
    calc.step("a = L / 4 - 2 * M / (0.85 * g * L)", "m", "Overhang that leaves just that")
    return calc


SLINGS = Exercise(
    id="stresses-slings",
    title="How far in may the slings go?",
    level=2,
    minutes=10,
    statement="""
        A girder [[L]] m long weighs [[g]] kN/m. At midspan the prestress alone would put [[sigma_pc]] MPa on the
        soffit, whose section modulus is [[W]] m³. The girder is lifted by two vertical slings when its concrete is
        as strong as C40. Find the least sagging moment that keeps the soffit at midspan within its limit, and the
        greatest distance from each end to its sling.
    """,
    givens={
        "L": Given(30, steps(28, 34, 1)),
        "g": Given(19, steps(18, 22, 1)),
        "sigma_pc": Given(23.5, steps(22.5, 24, 0.5)),
        "W": Given(0.27, steps(0.24, 0.30, 0.01)),
    },
    admissible=lambda L, g, sigma_pc, W: (sigma_pc - 18.76) * W * 1000 < 0.8 * 0.85 * g * L**2 / 8,
    solve=_slings,
    answers=[
        Answer("M", "Least moment", "kN·m", sensible=(800, 1700), tolerance=0.015, mistakes=[
            Mistake("That is the limit in service. At transfer it is a larger share of the strength.",
                    lambda c: (c.sigma_pc - 0.5 * c.fck_prime) * c.W),
        ]),
        Answer("a", "Greatest overhang", "m", sensible=(1.3, 6), tolerance=0.03, mistakes=[
            Mistake("Here the weight helps, so the dynamic factor must make it smaller.",
                    lambda c: c.L / 4 - 2 * c.M / (1.2 * c.g * c.L)),
            Mistake("The dynamic factor is missing.", lambda c: c.L / 4 - 2 * c.M / (c.g * c.L)),
        ]),
    ],
    hint="The midspan moment is $kgL(L - 4a)/8$. Which dynamic factor $k$ is the worse one?",
    discussion="""
        This is only the soffit's limit. Tension at the top, at midspan or over a sling, may call for less.
    """,
)  # fmt: skip
