"""Exercises of §§ 15-2 and 15-3."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.units import kN, kNm, m


def _kern(h: float, b: float, bf: float, hf: float) -> Calculation:
    calc = Calculation("Kern of a T", h=h, b=b, bf_prime=bf, hf_prime=hf)
    calc.step("A_f = (bf_prime - b) * hf_prime", "mm²", "The flange's overhangs")
    calc.step("A = b * h + A_f", "mm²", "Whole area")
    calc.step("y_u = (b * h**2 + A_f * hf_prime) / (2 * A)", "mm", "Centroid, below the top")
    calc.step("I = (b * h**3 + A_f * hf_prime**2) / 3 - A * y_u**2", "mm⁴", "About the top, then moved to the centroid")
    calc.step("k_u = I / (A * (h - y_u))", "mm", "Upper kern distance")
    calc.step("k_b = I / (A * y_u)", "mm", "Lower kern distance")
    calc.step("rho = (k_u + k_b) / h", "", "Efficiency")
    return calc


KERN = Exercise(
    id="sizing-kern",
    title="A T with no bulb",
    level=1,
    minutes=10,
    statement="""
        A T is [[h]] mm deep, with a web [[b]] mm thick and a flange [[bf]] mm wide and [[hf]] mm thick. Find how far
        the upper kern point is above its centroid, and its efficiency.
    """,
    givens={
        "h": Given(1400, steps(1200, 2000, 100)),
        "b": Given(200, steps(160, 220, 20)),
        "bf": Given(1800, steps(1600, 2400, 200)),
        "hf": Given(160, steps(140, 200, 20)),
    },
    solve=_kern,
    answers=[
        Answer("k_u", "Upper kern distance", "mm", sensible=(90, 400), mistakes=[
            Mistake("That is the lower one. The upper kern point leaves the soffit unstressed.", lambda c: c.k_b),
            Mistake("A sixth of the depth holds only for a rectangle.", lambda c: c.h / 6),
        ]),
        Answer("rho", "Efficiency", "", sensible=(0.38, 0.52), places=2, mistakes=[
            Mistake("The kern is not symmetric. Add the two distances.", lambda c: 2 * c.k_u / c.h),
        ]),
    ],
    hint="Find $A$, the centroid and $I$. Each kern distance uses the distance to the *opposite* face.",
    discussion="""
        The flange lifts the efficiency well above a rectangle's third. But most of the kern is below the centroid,
        since $W_b$ is small. That is what a bulb mends.
    """,
)  # fmt: skip


def _modulus(MG1: float, Ms: float, eta: float, fck: float) -> Calculation:
    calc = Calculation("Least modulus for the soffit", MG1=MG1 * kNm, Ms=Ms * kNm, eta=eta, fck_prime=fck)
    calc.step("W_b = (Ms / 0.85 - eta * MG1) / (0.7 * eta * fck_prime)", "mm³", "Range of moment over range of stress")
    calc.step("sigma_pc = Ms / (0.85 * W_b)", "MPa", "Compression that the prestress must leave there")
    return calc


MODULUS = Exercise(
    id="sizing-modulus",
    title="How large a section?",
    level=1,
    minutes=5,
    statement="""
        A precast girder is to be fully prestressed. Its own weight gives [[MG1]] kN·m and the frequent combination
        [[Ms]] kN·m in all. At transfer $f'_{ck}$ = [[fck]] MPa, and [[eta]] of the force at transfer remains in
        service. Find the least modulus for the soffit, and the stress $\\sigma_{pc}$ that the prestress alone must then
        leave there after all losses.
    """,
    givens={
        "MG1": Given(2200, steps(1800, 2600, 100)),
        "Ms": Given(5000, steps(4400, 6000, 200)),
        "eta": Given(0.82, (0.8, 0.82, 0.85)),
        "fck": Given(26.8, (26.8, 29.6, 32.4)),
    },
    solve=_modulus,
    answers=[
        Answer("W_b", "Least modulus", "mm³", sensible=(1.4e8, 4e8), mistakes=[
            Mistake("The girder's weight acts at transfer too, and relieves the soffit.",
                    lambda c: c.Ms / 0.85 / (0.7 * c.eta * c.fck_prime)),
            Mistake("The load may use up only 0.85 of the compression.",
                    lambda c: (c.Ms - c.eta * c.MG1) / (0.7 * c.eta * c.fck_prime)),
        ]),
        Answer("sigma_pc", "Stress from prestress", "MPa", sensible=(18, 36), mistakes=[
            Mistake("That is the stress at transfer, before the later losses.", lambda c: c.sigma_pc / c.eta),
        ]),
    ],
    hint="Write the soffit's limit at transfer and its limit in service, and eliminate the prestress.",
    discussion="""
        $\\sigma_{pc}/\\eta$ is above the limit at transfer. The concrete never feels it, because the girder lifts off
        its bed as it is stressed, and its weight acts at once.
    """,
)  # fmt: skip


def _force(Wb: float, ku: float, e: float, Ms: float, Ml: float) -> Calculation:
    calc = Calculation("Force needed", W_b=Wb * 1e6, k_u=ku, e=e, Ms=Ms * kNm, Ml=Ml * kNm, ftk=2.65)
    calc.step("N_full = Ms / (0.85 * (e + k_u))", "kN", "Full prestress")
    calc.step("N_s = (Ms - 0.7 * ftk * W_b) / (e + k_u)", "kN", "Class A, frequent load")
    calc.step("N_l = Ml / (e + k_u)", "kN", "Class A, quasi-permanent load")
    calc.step("N_A = max(N_s, N_l)", "kN", "Both must hold")
    return calc


FORCE = Exercise(
    id="sizing-force",
    title="Full prestress or class A",
    level=2,
    minutes=10,
    statement="""
        A precast girder has $W_b$ = [[Wb]] × 10⁶ mm³, $k_u$ = [[ku]] mm and $f_{tk}$ = 2.65 MPa. Its tendons are
        [[e]] mm below the centroid. $M_s$ = [[Ms]] kN·m and $M_l$ = [[Ml]] kN·m. Find the least force after all
        losses for full prestress, and for class A.
    """,
    givens={
        "Wb": Given(340, steps(280, 380, 20)),
        "ku": Given(390, steps(360, 420, 10)),
        "e": Given(1050, steps(950, 1150, 50)),
        "Ms": Given(5400, steps(5000, 6000, 100)),
        "Ml": Given(4950, steps(4250, 5450, 100)),
    },
    admissible=lambda Wb, ku, e, Ms, Ml: 0.84 <= Ml / Ms <= 0.93,
    solve=_force,
    answers=[
        Answer("N_full", "Force for full prestress", "kN", sensible=(3600, 5500), mistakes=[
            Mistake("The factor 0.85 is missing.", lambda c: 0.85 * c.N_full),
            Mistake("The lever arm runs to the upper kern point, not the centroid.", lambda c: c.Ms / 0.85 / c.e),
        ]),
        Answer("N_A", "Force for class A", "kN", sensible=(2600, 4300), mistakes=[
            Mistake("Class A has two conditions, and the other needs more.", lambda c: min(c.N_s, c.N_l)),
        ]),
    ],
    hint="Each condition is a moment over the lever arm $e + k_u$.",
    discussion="""
        The heavier a girder is beside its traffic, the nearer $M_l$ comes to $M_s$. The quasi-permanent condition then
        governs, and the tension that class A allows is of no use.
    """,
)  # fmt: skip


def _section(title: str, A: float, ku: float, kb: float) -> Calculation:
    return Calculation(title, A=A * 1e3, k_u=ku, k_b=kb, eta=0.85, fck_prime=29.6, ftk_prime=2.51)


_SECTION = {"A": Given(850, steps(800, 950, 50)), "ku": Given(390, steps(360, 420, 10))}
_SECTION |= {"kb": Given(660, steps(600, 700, 20))}
_TRANSFER = """
        A girder has $A$ = [[A]] × 10³ mm², $k_u$ = [[ku]] mm and $k_b$ = [[kb]] mm. At transfer $f'_{ck}$ = 29.6 MPa
        and $f'_{tk}$ = 2.51 MPa, and 0.7 of each is allowed. Take $\\eta$ = 0.85."""


def _greatest_force(A: float, ku: float, kb: float, MG1: float, e: float) -> Calculation:
    calc = _section("Greatest force", A, ku, kb)
    calc.values |= {"MG1": MG1 * kNm, "e": e}
    calc.step("R_1 = eta * (MG1 + 0.7 * ftk_prime * A * k_b)", "kN·m", "Top at transfer")
    calc.step("R_2 = eta * (MG1 + 0.7 * fck_prime * A * k_u)", "kN·m", "Soffit at transfer")
    calc.step("N_1 = R_1 / (e - k_b)", "kN", "Most that the top allows")
    calc.step("N_2 = R_2 / (e + k_u)", "kN", "Most that the soffit allows")
    calc.step("Np = min(N_1, N_2)", "kN", "Both must hold")
    return calc


GREATEST_FORCE = Exercise(
    id="sizing-greatest-force",
    title="The other side of the wedge",
    level=2,
    minutes=10,
    statement=_TRANSFER + """
        Its own weight gives [[MG1]] kN·m, and its tendons are [[e]] mm below the centroid. What is the greatest force
        after all losses that it can be given?
    """,
    givens=_SECTION | {"MG1": Given(2400, steps(1600, 2800, 200)), "e": Given(1050, steps(950, 1150, 50))},
    solve=_greatest_force,
    answers=[
        Answer("Np", "Greatest force", "kN", sensible=(3500, 7500), mistakes=[
            Mistake("That is the force at transfer. The question asks what remains.", lambda c: c.Np / c.eta),
            Mistake("The other face reaches its limit first.", lambda c: max(c.N_1, c.N_2)),
        ]),
    ],
    hint="Limits 1 and 2 each give a greatest force. The moduli are $W_b = Ak_u$ and $W_u = Ak_b$.",
    discussion="Only the day of transfer matters here. No load that comes later can raise this limit.",
)  # fmt: skip


def _bars(bf: float, h: float, strands: float, Md: float) -> Calculation:
    calc = Calculation("Bars for strength", bf_prime=bf, h_s=h - 50, h_p=h - 180, n=strands, Md=Md * kNm)
    calc.values |= {"gamma0": 1.1, "fcd": 22.4, "fpd": 1260, "fsd": 330}
    calc.step("T_p = fpd * n * 139", "kN", "Pull of the strands")
    calc.step("M_bars = gamma0 * Md + T_p * (h_s - h_p)", "kN·m", "Moment of the concrete about the bars")
    calc.step("x = h_s - sqrt(h_s**2 - 2 * M_bars / (fcd * bf_prime))", "mm", "Depth of the block")
    calc.verify("x <= 180", "mm", "It is in the flange", "5.2.3")
    calc.step("As = (fcd * bf_prime * x - T_p) / fsd", "mm²", "Bars needed")
    return calc


BARS = Exercise(
    id="sizing-bars",
    title="Making up the strength",
    level=2,
    minutes=15,
    statement="""
        A T-girder [[h]] mm deep has a flange [[bf]] by 180 mm. It has [[strands]] strands of 139 mm², centred 180 mm
        above the soffit, and any bars go 50 mm above the soffit. $M_d$ = [[Md]] kN·m and $\\gamma_0$ = 1.1. With
        $f_{cd}$ = 22.4, $f_{pd}$ = 1260 and $f_{sd}$ = 330 MPa, find the depth of the stress block and the area of
        bars needed. Keep five figures in and under the square root.
    """,
    givens={
        "bf": Given(2200, steps(2000, 2400, 100)),
        "h": Given(1800, steps(1700, 2000, 100)),
        "strands": Given(24, (21, 24, 27)),
        "Md": Given(7600, steps(6600, 9000, 200)),
    },
    solve=_bars,
    intended=lambda c: 2200 < c.As < 4500,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(70, 150), mistakes=[
            Mistake("That balances the strands alone. The bars pull too.", lambda c: c.T_p / (c.fcd * c.bf_prime)),
        ]),
        Answer("As", "Area of bars", "mm²", sensible=(2200, 4500), tolerance=0.05, mistakes=[
            Mistake("The strands already supply most of that force.", lambda c: c.As + c.T_p / c.fsd),
        ]),
    ],
    hint="Take moments about the bars, so that their area drops out. Keep four figures in $x$.",
    discussion="The bars are a small difference between two large forces, so each strand more saves 500 mm² or so.",
)  # fmt: skip


def _zone(A: float, ku: float, kb: float, MG1: float, Ms: float, Np: float) -> Calculation:
    calc = _section("Tendon zone at the quarter point", A, ku, kb)
    calc.values |= {"Np": Np * kN, "MG1_mid": MG1 * kNm, "Ms_mid": Ms * kNm}
    calc.step("MG1 = 0.75 * MG1_mid", "kN·m", "A parabola has three quarters of its height there")
    calc.step("Ms = 0.75 * Ms_mid", "kN·m")
    calc.step("e_min = Ms / (0.85 * Np) - k_u", "mm", "Soffit in service")
    calc.step("e_1 = k_b + eta * (MG1 + 0.7 * ftk_prime * A * k_b) / Np", "mm", "Top at transfer")
    calc.step("e_2 = eta * (MG1 + 0.7 * fck_prime * A * k_u) / Np - k_u", "mm", "Soffit at transfer")
    calc.step("e_max = min(e_1, e_2)", "mm", "Both must hold")
    return calc


ZONE = Exercise(
    id="sizing-zone",
    title="The zone at the quarter point",
    level=2,
    minutes=15,
    statement=_TRANSFER + """
        It is precast and fully prestressed, with [[Np]] kN after all losses. At midspan $M_{G1}$ = [[MG1]] kN·m and
        $M_s$ = [[Ms]] kN·m, and both vary as parabolas. Find the least and the greatest eccentricity at a quarter of
        the span, from the two limits of transfer and the soffit's tension in service.
    """,
    givens=_SECTION | {"MG1": Given(2400, steps(2200, 2800, 200)), "Ms": Given(5400, steps(5000, 5800, 200)),
                       "Np": Given(4600, steps(4400, 5200, 200))},
    solve=_zone,
    answers=[
        Answer("e_min", "Least eccentricity", "mm", sensible=(400, 850), mistakes=[
            Mistake("Those are the moments of midspan.", lambda c: c.Ms_mid / (0.85 * c.Np) - c.k_u),
            Mistake("The factor 0.85 is missing.", lambda c: c.Ms / c.Np - c.k_u),
        ]),
        Answer("e_max", "Greatest eccentricity", "mm", sensible=(800, 1400), mistakes=[
            Mistake("The other face reaches its limit first at transfer.", lambda c: max(c.e_1, c.e_2)),
        ]),
    ],
    hint="The page gives two edges. The third is limit 2 of the page before, solved for $e$, with $W_b = Ak_u$.",
    discussion="The zone is already some hundreds of millimetres deep here, so the tendons may have begun to rise.",
)  # fmt: skip


def _curve(P: float, r: float, ds: float, fcu: float, sv: float) -> Calculation:
    calc = Calculation("A tight curve", P=P * kN, r=r * m, ds=ds, fcu_prime=fcu, sv=sv, fsv=330)
    calc.step("Pd = 1.2 * P", "kN", "Design force")
    calc.step("C_in = Pd / (0.266 * r * sqrt(fcu_prime)) - ds / 2", "mm", "Cover with no ties", "9.4.8")
    calc.step("Asv1 = Pd * sv / (2 * r * fsv)", "mm²", "Or one leg of a tie")
    return calc


CURVE = Exercise(
    id="sizing-curve",
    title="Holding a curve in",
    level=1,
    minutes=5,
    statement="""
        A tendon carries [[P]] kN round a curve of radius [[r]] m, in a duct [[ds]] mm across. The concrete's cube
        strength at stressing is [[fcu]] MPa. What cover does it need towards the centre of the curve? If two-legged
        ties at [[sv]] mm with $f_{sv}$ = 330 MPa are used instead, what area does one leg need?
    """,
    givens={
        "P": Given(2200, steps(1800, 2600, 100)),
        "r": Given(6, (5, 6, 7, 8)),
        "ds": Given(97, (87, 97)),
        "fcu": Given(40, (40, 45, 50)),
        "sv": Given(150, (100, 150, 200)),
    },
    solve=_curve,
    answers=[
        Answer("C_in", "Cover", "mm", sensible=(80, 350), mistakes=[
            Mistake("That reaches the duct's centre. Cover stops at its wall.", lambda c: c.C_in + c.ds / 2),
            Mistake("The design force is 1.2 times the tendon's.", lambda c: (c.C_in + c.ds / 2) / 1.2 - c.ds / 2),
        ]),
        Answer("Asv1", "Area of one leg", "mm²", sensible=(35, 200), mistakes=[
            Mistake("Two legs share the push.", lambda c: 2 * c.Asv1),
        ]),
    ],
    hint="The tendon pushes with $P_d/r$ on each millimetre of its length. Keep $r$ in millimetres.",
    discussion="The radius is allowed, yet the cover is more than a thin web or slab can give. Ordinary ties do it.",
)  # fmt: skip
