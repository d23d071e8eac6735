"""Exercises of § 15-5."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.units import kN, kNm


def _longest_span(Np: float, arm: float, g: float, share: float, factor: float = 0.85, psi: float = 0.7) -> Calculation:
    calc = Calculation("Longest span", Np=Np * kN, z=arm, g=g, m=share, qk=10.5)
    calc.step(f"Ms = {factor} * Np * z", "kN·m", "The most that full prestress allows, where z is the lever arm")
    calc.step(f"w = g + {psi} * m * (qk + 4)", "kN/m", "Uniform load; the part of Pk that grows with L acts as 4 kN/m")
    calc.step(f"P = {psi} * m * 260000", "kN", "The rest of the point load")
    calc.step("L = (sqrt(P**2 + 8 * w * Ms) - P) / w", "m", "The root of Ms = wL²/8 + PL/4")
    return calc


def _span_with(calc: Calculation, **slip: float) -> float:
    return _longest_span(calc.Np / kN, calc.z, calc.g, calc.m, **slip).L


LONGEST_SPAN = Exercise(
    id="finale-longest-span",
    title="How far will it reach?",
    level=2,
    minutes=15,
    statement="""
        A precast girder has a force of [[Np]] kN after all losses, [[arm]] mm below its upper kern point at midspan.
        Its permanent load is [[g]] kN/m in all, and it carries [[share]] of a lane of Highway-I load: 10.5 kN/m, with
        a point load of $2(L + 130)$ kN for a span of $L$ metres. Take one section for all loads, and the force as
        fixed. Find the greatest frequent moment for full prestress, and the longest span.
    """,
    givens={
        "Np": Given(5000, steps(4400, 5600, 200)),
        "arm": Given(1400, steps(1300, 1500, 50)),
        "g": Given(35, steps(31, 38, 1)),
        "share": Given(0.7, (0.6, 0.65, 0.7, 0.75)),
    },
    solve=_longest_span,
    answers=[
        Answer("Ms", "Greatest frequent moment", "kN·m", sensible=(4500, 7500), mistakes=[
            Mistake("That decompresses the soffit. Full prestress may use only 0.85 of it.", lambda c: c.Ms / 0.85),
        ]),
        Answer("L", "Longest span", "m", sensible=(24, 38), mistakes=[
            Mistake("The load may use only 0.85 of the compression.", lambda c: _span_with(c, factor=1)),
            Mistake("The frequent combination takes 0.7 of the traffic.", lambda c: _span_with(c, psi=1)),
        ]),
    ],
    hint="Write $M_s$ at midspan as a quadratic in $L$. The frequent combination has no impact.",
    discussion="""
        The moment grows nearly as $L^2$. So a girder whose soffit has a tenth to spare can reach only about a
        twentieth further.
    """,
)  # fmt: skip


def _strand_window(
    Wn: float, e: float, MG1: float, Ms: float, sigma_pe: float, sigma_peI: float
) -> Calculation:  # fmt: skip
    calc = Calculation("Least and most tendon", An=830_000, Wn=Wn * 1e6, W0=1.12 * Wn * 1e6, epn=e, fck_prime=29.6)
    calc.values |= {"MG1": MG1 * kNm, "Ms": Ms * kNm, "sigma_pe": sigma_pe, "sigma_peI": sigma_peI}
    calc.step("sigma_st = MG1 / Wn + (Ms - MG1) / W0", "MPa", "Tension at the soffit from the frequent load")
    calc.step("A_e = 1 / (1 / An + epn / Wn)", "mm²", "The force over the stress that it gives the soffit")
    calc.step("Ap_min = sigma_st * A_e / (0.85 * sigma_pe)", "mm²", "Least, for the soffit in service", "6.3.1")
    calc.step("sigma_pc = 0.7 * fck_prime + 0.85 * MG1 / Wn", "MPa", "The most that the soffit can take in lifting")
    calc.step("Ap_max = sigma_pc * A_e / sigma_peI", "mm²", "Most, for the soffit in lifting", "7.2.8")
    return calc


STRAND_WINDOW = Exercise(
    id="finale-strand-window",
    title="Too few, too many",
    level=2,
    minutes=15,
    statement="""
        At midspan a precast, fully prestressed girder has a net area of 830,000 mm². Its net modulus at the soffit is
        [[Wn]] × 10⁶ mm³, and the transformed one is 12 % more. The tendons lie [[e]] mm below the net centroid, and
        hold [[sigma_peI]] MPa after transfer and [[sigma_pe]] MPa in the end. Its own weight gives [[MG1]] kN·m, and
        the frequent combination [[Ms]] kN·m in all. It is lifted by its ends, ungrouted, when $f'_{ck}$ = 29.6 MPa.
        Between what areas of tendon does the soffit pass on both days? Ignore the bars.
    """,
    givens={
        "Wn": Given(370, steps(360, 400, 10)),
        "e": Given(920, steps(880, 960, 20)),
        "MG1": Given(2600, steps(2400, 2800, 100)),
        "Ms": Given(5800, steps(5400, 6200, 200)),
        "sigma_pe": Given(1060, steps(1040, 1100, 20)),
        "sigma_peI": Given(1230, (1210, 1230, 1250)),
    },
    solve=_strand_window,
    answers=[
        Answer("Ap_min", "Least area", "mm²", sensible=(3500, 5500), mistakes=[
            Mistake("The load may use only 0.85 of the compression.", lambda c: 0.85 * c.Ap_min),
            Mistake("The girder's own weight acted before grouting, on the net section.",
                    lambda c: c.Ap_min * c.Ms / c.W0 / c.sigma_st),
        ]),
        Answer("Ap_max", "Greatest area", "mm²", sensible=(5000, 6800), mistakes=[
            Mistake("The weight helps here, so the crane's factor is 0.85 and not 1.2.",
                    lambda c: c.Ap_max * (1 + 0.35 * c.MG1 / c.Wn / c.sigma_pc)),
            Mistake("On the first day the later losses have not happened.",
                    lambda c: c.Ap_max * c.sigma_peI / c.sigma_pe),
        ]),
    ],
    hint="Prestress acts on the net section on both days. Which stress, and which dynamic factor, goes with each?",
    discussion="""
        Divide by 139 mm² to count strands. A longer span raises the least area faster than the greatest, since the
        later loads do not help on the first day. When the two meet, the section must grow.
    """,
)  # fmt: skip
