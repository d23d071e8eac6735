"""Exercises of § 15-4."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.units import kN, m


def _soffit(L: float, girder: float, slab: float, q: float, W01: float, W0: float) -> Calculation:
    calc = Calculation("Soffit of a composite girder", L=L * m, g_girder=girder, g_slab=slab, q=q)
    calc.values |= {"W01": W01 * 1e6, "W0": W0 * 1e6}
    calc.step("M1Gk = (g_girder + g_slab) * L**2 / 8", "kN·m", "Stage 1: girder and wet slab")
    calc.step("M2s = q * L**2 / 8", "kN·m", "Stage 2")
    calc.step("sigma_st = M1Gk / W01 + M2s / W0", "MPa", "Tension from load", "8.1.8")
    calc.step("sigma_pc = sigma_st / 0.85", "MPa", "Compression that full prestress needs", "6.3.1")
    return calc


SOFFIT = Exercise(
    id="composite-soffit",
    title="Two stages at the soffit",
    level=1,
    minutes=5,
    statement="""
        An unpropped precast girder spans [[L]] m and weighs [[girder]] kN/m. Its slab weighs [[slab]] kN/m, and the
        frequent load that comes later is equal to [[q]] kN/m. The modulus for the soffit is [[W01]] × 10⁶ mm³ for the
        girder, and [[W0]] × 10⁶ mm³ for the whole. What compression $\\sigma_{pc}$ does full prestress need at the
        soffit?
    """,
    givens={
        "L": Given(22, steps(20, 24, 1)),
        "girder": Given(10, (10, 11, 12)),
        "slab": Given(11, steps(9, 12, 1)),
        "q": Given(24, steps(20, 28, 2)),
        "W01": Given(140, steps(140, 160, 10)),
        "W0": Given(220, steps(220, 260, 10)),
    },
    solve=_soffit,
    answers=[
        Answer("sigma_pc", "Compression needed", "MPa", sensible=(10, 26), mistakes=[
            Mistake("The whole section is not yet there in stage 1.", lambda c: (c.M1Gk + c.M2s) / c.W0 / 0.85),
            Mistake("Wet concrete cannot help to carry itself.",
                    lambda c: c.L**2 / 8 * (c.g_girder / c.W01 + (c.g_slab + c.q) / c.W0) / 0.85),
            Mistake("That is the load's tension. It may be only 0.85 of the compression.", lambda c: c.sigma_st),
        ]),
    ],
    hint="Sort the three loads by the section that exists when each arrives.",
    discussion="Stage 1 causes more than its share of the stress, because it acts on the smaller section.",
)  # fmt: skip


def _joint(b: float, h0: float, Vd: float, d: float) -> Calculation:
    calc = Calculation("Stirrups across a joint", b=b, h0=h0, Vd=Vd * kN, d=d, gamma0=1.1, fcd=13.8, fsv=330)
    calc.step("V_c = 0.12 * fcd * b * h0", "kN", "Share of the weaker concrete", "8.1.6")
    calc.step("Asv = 2 * pi * d**2 / 4", "mm²", "Two legs")
    calc.step("sv = 0.85 * fsv * Asv * h0 / (gamma0 * Vd - V_c)", "mm", "Spacing at which they carry the rest")
    return calc


JOINT = Exercise(
    id="composite-joint",
    title="A narrow joint",
    level=2,
    minutes=10,
    statement="""
        A C50 girder ($f_{cd}$ = 22.4 MPa) meets a C30 slab ($f_{cd}$ = 13.8 MPa) on a roughened joint [[b]] mm wide.
        The whole has $h_0$ = [[h0]] mm, with $V_d$ = [[Vd]] kN and $\\gamma_0$ = 1.1. Stirrups with two legs of
        [[d]] mm and $f_{sv}$ = 330 MPa cross the joint. Find the widest spacing that the joint allows.
    """,
    givens={
        "b": Given(250, steps(200, 300, 25)),
        "h0": Given(1200, steps(1100, 1400, 50)),
        "Vd": Given(900, steps(800, 1100, 50)),
        "d": Given(12, (10, 12)),
    },
    solve=_joint,
    intended=lambda c: 90 < c.sv < 220,
    answers=[
        Answer("sv", "Widest spacing", "mm", sensible=(90, 220), mistakes=[
            Mistake("The joint is as weak as the weaker concrete.",
                    lambda c: 0.85 * c.fsv * c.Asv * c.h0 / (c.gamma0 * c.Vd - c.V_c * 22.4 / 13.8)),
            Mistake("Both legs cross the joint.", lambda c: c.sv / 2),
        ]),
    ],
    hint="Take the concrete's share from $\\gamma_0V_d$, and give the rest to the stirrups.",
    discussion="The web's shear and the rules of detailing each set a spacing too, and the least of the three holds.",
)  # fmt: skip


def _shrinkage(b: float, t: float, strain: float, A0: float, I0: float, y0: float) -> Calculation:
    calc = Calculation("Differential shrinkage", bf_prime=b, t=t, eps=strain * 1e-6, A0=A0 * 1e3, I0=I0 * 1e9)
    calc.values |= {"y0": y0, "h": 1400, "Ec2": 32_500}
    calc.step("F = Ec2 * eps * bf_prime * t", "kN", "Force that holds the slab to its length")
    calc.step("z = h - t / 2 - y0", "mm", "Its height above the centroid")
    calc.step("sigma_t = F * z * y0 / I0 - F / A0", "MPa", "Tension at the soffit when it is let go")
    return calc


SHRINKAGE = Exercise(
    id="composite-shrinkage",
    title="What the slab's shrinkage costs",
    level=2,
    minutes=10,
    statement="""
        A composite girder is 1400 mm deep, including a slab [[b]] by [[t]] mm with a modulus of 32,500 MPa. In the
        girder's concrete the whole has $A_0$ = [[A0]] × 10³ mm² and $I_0$ = [[I0]] × 10⁹ mm⁴, with its centroid
        [[y0]] mm above the soffit. The slab shrinks [[strain]] millionths more than the girder. Leaving out creep,
        find the tension that this causes at the soffit.
    """,
    givens={
        "b": Given(2100, steps(2000, 2200, 100)),
        "t": Given(200, (180, 200)),
        "strain": Given(120, steps(80, 160, 10)),
        "A0": Given(780, steps(760, 800, 20)),
        "I0": Given(180, steps(170, 190, 5)),
        "y0": Given(920, steps(900, 940, 10)),
    },
    solve=_shrinkage,
    answers=[
        Answer("sigma_t", "Tension at the soffit", "MPa", sensible=(0.3, 2.2), places=2, mistakes=[
            Mistake("The push also compresses the whole section.", lambda c: c.sigma_t + c.F / c.A0),
            Mistake("At the soffit the push and its moment act against each other.",
                    lambda c: c.sigma_t + 2 * c.F / c.A0),
        ]),
    ],
    hint="Hold the slab to its length, then apply the opposite force to the whole section at the slab's middle.",
    discussion="The push lies above the upper kern point, so it stretches the soffit. Creep would about halve this.",
)  # fmt: skip
