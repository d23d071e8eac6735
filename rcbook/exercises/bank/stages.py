"""Exercises of § 11-5: the stages of a prestressed beam."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.units import kN, kNm


def _cracking(b: float, h: float, e: float, Np0: float) -> Calculation:
    calc = Calculation("Decompression and cracking", b=b, h=h, ep0=e, Np0=Np0 * kN, ftk=2.65, gamma=1.5)
    calc.step("W0 = b * h**2 / 6", "mm³", "Section modulus")
    calc.step("sigma_pc = Np0 / (b * h) + Np0 * ep0 / W0", "MPa", "Compression stored at the soffit")
    calc.step("M0 = sigma_pc * W0", "kN·m", "Decompression moment")
    calc.step("Mcr = M0 + gamma * ftk * W0", "kN·m", "Cracking moment")
    return calc


CRACKING = Exercise(
    id="stages-cracking",
    title="Two landmarks",
    level=1,
    minutes=8,
    statement="""
        A pretensioned C50 beam ($f_{tk}$ = 2.65 MPa) is [[b]] mm wide and [[h]] mm deep. After all losses,
        $N_{p0}$ = [[Np0]] kN acts [[e]] mm below the centroid. Take the gross section for the transformed one. Find
        the decompression moment and the code's cracking moment.
    """,
    givens={
        "b": Given(350, steps(350, 450, 50)),
        "h": Given(800, steps(750, 950, 50)),
        "e": Given(250, steps(200, 275, 25)),
        "Np0": Given(1000, steps(900, 1300, 50)),
    },
    solve=_cracking,
    answers=[
        Answer("M0", "Decompression moment", "kN·m", sensible=(280, 600), mistakes=[
            Mistake("That moment only straightens the beam. The uniform compression is still there.",
                    lambda c: c.Np0 * c.ep0),
        ]),
        Answer("Mcr", "Cracking moment", "kN·m", sensible=(400, 850), mistakes=[
            Mistake("The code allows for plasticity in tension, with a factor on the tensile strength.",
                    lambda c: c.M0 + c.ftk * c.W0),
            Mistake("The plasticity factor multiplies the tensile strength only, not the prestress.",
                    lambda c: c.gamma * (c.M0 + c.ftk * c.W0)),
        ]),
    ],
    hint="Find $\\sigma_{pc}$ first. For a rectangle, $\\gamma$ = 1.5.",
    discussion="""
        Most of the cracking moment comes from the prestress. Once the beam has cracked, that is all that is left:
        the crack reopens at $M_0$.
    """,
)  # fmt: skip


def _lever(e: float, sigma_p0: float, M: float) -> Calculation:
    calc = Calculation("Force and lever arm", ep0=e, sigma_p0=sigma_p0, M=M * kNm, Ap=973, A0=325e3, I0=17.4e9)
    calc.values["alpha_Ep"] = 5.65
    calc.step("Np0 = sigma_p0 * Ap", "kN", "Force when the concrete has no stress")
    calc.step("sigma_c = Np0 / A0 + (Np0 * ep0 - M) * ep0 / I0", "MPa", "Concrete beside the tendons")
    calc.step("sigma_p = sigma_p0 - alpha_Ep * sigma_c", "MPa", "Stress in the tendons")
    calc.step("z = M / (sigma_p * Ap)", "mm", "Lever arm")
    return calc


LEVER = Exercise(
    id="stages-lever",
    title="The strand and its lever arm",
    level=2,
    minutes=10,
    statement="""
        An uncracked pretensioned beam has $A_0$ = 0.325 m² and $I_0$ = 0.0174 m⁴. Its 973 mm² of strand lie [[e]] mm
        below the centroid, with $\\sigma_{p0}$ = [[sigma_p0]] MPa and $\\alpha_{Ep}$ = 5.65. Under a moment of
        [[M]] kN·m, find the stress in the strand, and the lever arm from it to the concrete's resultant.
    """,
    givens={
        "e": Given(250, steps(220, 280, 10)),
        "sigma_p0": Given(1100, steps(1040, 1200, 20)),
        "M": Given(220, steps(140, 300, 20)),
    },
    solve=_lever,
    answers=[
        Answer("sigma_p", "Stress in the strand", "MPa", sensible=(1000, 1200), tolerance=0.007, mistakes=[
            Mistake("The strand has that stress only when the concrete beside it has none.", lambda c: c.sigma_p0),
            Mistake("Compressed concrete has shortened, so the strand beside it has lost stress.",
                    lambda c: 2 * c.sigma_p0 - c.sigma_p),
        ]),
        Answer("z", "Lever arm", "mm", sensible=(110, 320)),
    ],
    hint="Find the concrete's stress at the level of the strand. The couple of the two forces equals the moment.",
    discussion="""
        Add half as much moment again and the strand's stress changes by about one per cent. The lever arm does
        nearly all of the work.
    """,
)  # fmt: skip
