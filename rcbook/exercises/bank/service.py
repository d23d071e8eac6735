"""Exercises on prestressed members in service, § 13-1 to 13-3."""

from math import radians, sin, sqrt

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.units import kN, kNm, m


def _soffit(Np: float, epn: float, MG1: float, Ms: float) -> Calculation:
    calc = Calculation("The soffit", Np=Np * kN, epn=epn, MG1=MG1 * kNm, Ms=Ms * kNm, An=700e3, Wn=220e6, W0=250e6)
    calc.step("sigma_pc = Np / An + Np * epn / Wn", "MPa", "Compression from prestress, on the net section")
    calc.step("sigma_st = MG1 / Wn + (Ms - MG1) / W0", "MPa", "Tension from frequent load")
    calc.verify("sigma_st <= 0.85 * sigma_pc", "MPa", "Full prestress", "6.3.1")
    return calc


SOFFIT = Exercise(
    id="service-soffit", title="Is it fully prestressed?", level=1, minutes=8,
    statement=r"""
        A precast post-tensioned girder has $A_n$ = 700,000 mm², and at its soffit $W_n = 220 \times 10^6$ mm³ and
        $W_0 = 250 \times 10^6$ mm³. After all losses $N_p$ = [[Np]] kN, at $e_{pn}$ = [[epn]] mm. The frequent moment
        is [[Ms]] kN·m, of which [[MG1]] kN·m acted before grouting. Find the soffit's compression from prestress and
        its tension from load. Is the girder fully prestressed?
    """,
    givens={"Np": Given(3600, steps(3200, 4000, 100)), "epn": Given(950, steps(900, 1000, 25)),
            "MG1": Given(1700, steps(1600, 1900, 50)), "Ms": Given(4100, steps(3700, 4400, 100))},
    solve=_soffit,
    answers=[
        Answer("sigma_pc", "Compression from prestress", "MPa", sensible=(17, 25), mistakes=[
            Mistake("The force also compresses the section evenly.", lambda c: c.Np * c.epn / c.Wn),
            Mistake("The ducts were empty at stressing.", lambda c: c.Np / c.An + c.Np * c.epn / c.W0)]),
        Answer("sigma_st", "Tension from load", "MPa", sensible=(15, 19), mistakes=[
            Mistake("The moment before grouting acts on the net section.", lambda c: c.Ms / c.W0),
            Mistake("The frequent moment already includes the girder's weight.",
                    lambda c: c.MG1 / c.Wn + c.Ms / c.W0)]),
    ],
    hint="Split the moment into what came before grouting and what came after.",
    discussion="Full prestress asks for more than a compressed soffit: 15 % of the prestress must be left over.",
)  # fmt: skip


def _class_a(sigma_pc: float, W0: float, Mg: float) -> Calculation:
    calc = Calculation("The traffic that class A allows", sigma_pc=sigma_pc, W0=W0 * 1e6, Mg=Mg * kNm, ftk=2.65)
    calc.step("M1 = ((sigma_pc + 0.7 * ftk) * W0 - Mg) / 0.7", "kN·m", "From the frequent combination", "6.3.1")
    calc.step("M2 = (sigma_pc * W0 - Mg) / 0.4", "kN·m", "From the quasi-permanent combination", "6.3.1")
    calc.step("M_Q = min(M1, M2)", "kN·m", "Both must hold")
    return calc


CLASS_A = Exercise(
    id="service-class-a", title="How much traffic?", level=2, minutes=10,
    statement=r"""
        A pretensioned class A slab has $\sigma_{pc}$ = [[sigma_pc]] MPa, $W_0$ = [[W0]] $\times 10^6$ mm³ and
        $f_{tk}$ = 2.65 MPa. Its permanent moment is [[Mg]] kN·m. The frequent combination takes 0.7 of the traffic's
        moment and the quasi-permanent one 0.4. Find the greatest moment from traffic that each condition allows.
    """,
    givens={"sigma_pc": Given(9, steps(8.5, 10, 0.5)), "W0": Given(80, steps(78, 86, 2)),
            "Mg": Given(560, steps(500, 580, 20))},
    solve=_class_a,
    answers=[
        Answer("M1", "By the frequent condition", "kN·m", sensible=(300, 760), mistakes=[
            Mistake("Only 0.7 of the tensile strength may be used.", lambda c: c.M1 + 0.3 * c.ftk * c.W0 / 0.7),
            Mistake("That is the traffic's frequent part. Find the whole.", lambda c: 0.7 * c.M1)]),
        Answer("M2", "By the quasi-permanent condition", "kN·m", sensible=(200, 910), mistakes=[
            Mistake("No tension is allowed under this load.", lambda c: c.M2 + 0.7 * c.ftk * c.W0 / 0.4)]),
    ],
    hint="Turn each limit on stress into a limit on the whole moment, and take the permanent moment away.",
    discussion="The lesser governs. The nearer the permanent load is to decompression, the likelier it is the second.",
)  # fmt: skip


def _tension(sigma: float, tau: float) -> float:
    return sqrt(sigma**2 / 4 + tau**2) - sigma / 2


def _web(Vs: float, P: float, angle: float, b: float, sigma_cx: float) -> Calculation:
    calc = Calculation("At the centroid", Vs=Vs * kN, P=P * kN, theta_p=radians(angle), b=b, z=1200, sigma_cx=sigma_cx)
    calc.step("Vp = P * sin(theta_p)", "kN", "Shear from prestress")
    calc.step("tau = (Vs - Vp) / (b * z)", "MPa", "Shear stress, with z for I/S")
    calc.step("sigma_tp = sqrt((sigma_cx / 2)**2 + tau**2) - sigma_cx / 2", "MPa", "Principal tension", "6.3.3")
    return calc


WEB = Exercise(
    id="service-web", title="A web with sloping tendons", level=1, minutes=8,
    statement="""
        A web [[b]] mm thick carries a frequent shear of [[Vs]] kN. Tendons that pull with [[P]] kN rise towards the
        support at [[angle]]°. At the centroid the compression along the girder is [[sigma_cx]] MPa, and $I/S$ is
        1200 mm for both the net and the transformed section. Find the shear stress and the principal tension there.
    """,
    givens={"Vs": Given(850, steps(750, 950, 50)), "P": Given(2400, steps(2000, 2800, 200)),
            "angle": Given(6, steps(4, 7, 1)), "b": Given(200, steps(180, 220, 20)),
            "sigma_cx": Given(5, steps(4, 6, 0.5))},
    solve=_web,
    answers=[
        Answer("tau", "Shear stress", "MPa", sensible=(1.5, 3.8), mistakes=[
            Mistake("The tendons carry some of the shear.", lambda c: c.Vs / (c.b * c.z)),
            Mistake("The tendons act against the shear.", lambda c: (c.Vs + c.P * sin(c.theta_p)) / (c.b * c.z))]),
        Answer("sigma_tp", "Principal tension", "MPa", sensible=(0.3, 2.3), tolerance=0.02, mistakes=[
            Mistake("That is the principal compression.", lambda c: _tension(-c.sigma_cx, c.tau)),
            Mistake("That would be so with no compression along the girder.", lambda c: c.tau)]),
    ],
    hint="Take the upward part of the tendons' pull from the shear first.",
    discussion="Prestress helps twice: it takes shear away, and leaves a tension well below the shear stress.",
)  # fmt: skip


def _vertical(tau: float, sigma_cx: float, b: float) -> Calculation:
    calc = Calculation("Vertical bars", tau=tau, sigma_cx=sigma_cx, b=b, ftk=2.65, Apv=804, sigma_pv=560)
    calc.step("f = 0.4 * ftk", "MPa", "Limit for full prestress, cast in place", "6.3.1")
    calc.step("sigma_cy = tau**2 / (f + sigma_cx) - f", "MPa", "Vertical compression that just meets it")
    calc.step("sp = 0.6 * sigma_pv * Apv / (b * sigma_cy)", "mm", "Spacing", "6.3.3")
    return calc


VERTICAL = Exercise(
    id="service-vertical", title="Spacing the vertical bars", level=2, minutes=12,
    statement=r"""
        A fully prestressed box girder is cast in place, with $f_{tk}$ = 2.65 MPa. A web [[b]] mm thick has
        $\tau$ = [[tau]] MPa and $\sigma_{cx}$ = [[sigma_cx]] MPa. Find the vertical compression that it needs, and the
        greatest spacing of single vertical bars of 804 mm² that keep 560 MPa after losses.
    """,
    givens={"tau": Given(3.5, steps(3.3, 3.8, 0.05)), "sigma_cx": Given(5.5, steps(5, 6.5, 0.25)),
            "b": Given(500, steps(400, 550, 50))},
    solve=_vertical,
    intended=lambda c: 500 <= c.sp <= 1000,
    answers=[
        Answer("sigma_cy", "Vertical compression", "MPa", sensible=(0.4, 1.4), tolerance=0.02, mistakes=[
            Mistake("That removes all the tension, and some is allowed.", lambda c: c.tau**2 / c.sigma_cx)]),
        Answer("sp", "Spacing", "mm", sensible=(500, 1000), tolerance=0.02, mistakes=[
            Mistake("The code counts only part of the bars' force.", lambda c: c.sp / 0.6)]),
    ],
    hint=r"At the limit $f$, $\tau^2 = (f + \sigma_{cx})(f + \sigma_{cy})$.",
    discussion="A little vertical compression goes a long way, because it acts almost along the principal tension.",
)  # fmt: skip


def _steel_stress(h0: float, Np0: float, Ms: float, ep: float, area: float) -> Calculation:
    calc = Calculation("At a crack", Np0=Np0 * kN, Ms=Ms * kNm, ep=ep, A=area, h0=h0, gamma_f_prime=0.5)
    calc.step("e = ep + Ms / Np0", "mm", "Height of the equivalent force above the steel")
    calc.step("z = (0.87 - 0.12 * (1 - gamma_f_prime) * (h0 / e)**2) * h0", "mm", "Lever arm", "6.4.4")
    calc.step("sigma_ss = (Ms - Np0 * (z - ep)) / (A * z)", "MPa", "Gain in stress", "6.4.4")
    return calc


STEEL_STRESS = Exercise(
    id="service-steel-stress", title="The gain in stress", level=2, minutes=10,
    statement=r"""
        A class B girder has $h_0$ = [[h0]] mm, $\gamma'_f$ = 0.5, and [[area]] mm² of tendons and bars. The force
        $N_{p0}$ = [[Np0]] kN acts [[ep]] mm above their centroid. Find the code's lever arm, and the steel's gain in
        stress under a frequent moment of [[Ms]] kN·m.
    """,
    givens={"h0": Given(1100, steps(900, 1400, 50)), "Np0": Given(1500, steps(1400, 1550, 50)),
            "Ms": Given(1650, steps(1250, 2250, 25)), "ep": Given(50, steps(40, 70, 10)),
            "area": Given(3600, steps(3400, 4000, 200))},
    solve=_steel_stress,
    intended=lambda c: 80 < c.sigma_ss < 170,
    answers=[
        Answer("z", "Lever arm", "mm", sensible=(700, 1180), mistakes=[
            Mistake("That is the lever arm with no axial force.", lambda c: 0.87 * c.h0)]),
        Answer("sigma_ss", "Gain in stress", "MPa", sensible=(70, 190), tolerance=0.03, mistakes=[
            Mistake("The prestress carries much of the moment.", lambda c: c.Ms / (c.A * c.z)),
            Mistake("The force acts above the steel's centroid.", lambda c: (c.Ms - c.Np0 * c.z) / (c.A * c.z))]),
    ],
    hint="Find $e$ first. Keep four figures in $z$, since the stress is a small difference.",
    discussion="Without the prestress, the same steel would have several times this stress.",
)  # fmt: skip


def _width(sigma_ss: float, strands: float, c: float, ratio: float) -> Calculation:
    calc = Calculation("Crack width, 2018", sigma_ss=sigma_ss, n=strands, c=c, r=ratio, Ep=195_000, a=110, bf=450)
    calc.step("dp = sqrt(n) * 15.2", "mm", "Diameter of one tendon", "table 6.4.3")
    calc.step("d = (5 * 20**2 + 2 * dp**2) / (5 * 20 + 2 * dp)", "mm", "Equivalent diameter", "6.4.3")
    calc.step("rho_te = (1571 + 2 * n * 139) / (2 * a * bf)", "", "Effective steel ratio", "6.4.5")
    calc.step("C2 = 1 + 0.5 * r", "", "Factor for the load that lasts")
    calc.step("Wcr = C2 * (sigma_ss / Ep) * ((c + d) / (0.36 + 1.7 * rho_te))", "mm", "Width", "6.4.3")
    calc.verify("Wcr <= 0.1", "mm", "Limit with strand", "6.4.2")
    return calc


WIDTH = Exercise(
    id="service-width", title="Tendons and bars together", level=2, minutes=12,
    statement=r"""
        A girder's bulb, 450 mm wide, holds five uncoated ribbed 20 mm bars (1571 mm²) and two tendons, each of
        [[strands]] strands of 15.2 mm and 139 mm². The centroid of all this steel is 110 mm above the soffit, and the
        cover is [[c]] mm. With $\sigma_{ss}$ = [[sigma_ss]] MPa, $E_p$ = 195,000 MPa and $M_l/M_s$ = [[ratio]], find
        the equivalent diameter and the crack width to the 2018 edition.
    """,
    givens={"sigma_ss": Given(85, steps(70, 110, 5)), "strands": Given(6, steps(4, 7, 1)),
            "c": Given(40, steps(35, 45, 5)), "ratio": Given(0.8, steps(0.7, 0.85, 0.05))},
    solve=_width,
    answers=[
        Answer("d", "Equivalent diameter", "mm", sensible=(23, 30), mistakes=[
            Mistake("The strands in a duct act as one bundle.",
                    lambda c: (2000 + 2 * c.n * 15.2**2) / (100 + 2 * c.n * 15.2))]),
        Answer("Wcr", "Crack width", "mm", sensible=(0.06, 0.15), tolerance=0.015, places=2, mistakes=[
            Mistake("Allow for the load that lasts.", lambda c: c.Wcr / c.C2)]),
    ],
    hint=r"A tendon counts as one bar of $\sqrt{n}$ times a strand's diameter. Then $d = \sum n_id_i^2/\sum n_id_i$.",
    discussion="The limit of 0.10 mm is reached at a gain of only 80 to 100 MPa, far below a reinforced beam's stress.",
)  # fmt: skip


def _harped(span: float, Np: float, e: float, e1: float) -> Calculation:
    calc = Calculation("Camber", L=span * m, Np=Np * kN, e=e, e1=e1, EI=2.5e15, alpha=1 / 3)
    calc.step("f1 = Np * e1 * L**2 / (8 * EI)", "mm", "From a straight tendon at the ends' eccentricity")
    calc.step("f2 = (3 - 4 * alpha**2) * Np * (e - e1) * L**2 / (24 * EI)", "mm", "From a harped one with the rest")
    calc.step("fp = f1 + f2", "mm", "Elastic camber")
    return calc


HARPED = Exercise(
    id="service-harped", title="Camber from harped strands", level=1, minutes=8,
    statement=r"""
        A girder spans [[span]] m, with $E_cI_0 = 2.5 \times 10^{15}$ N·mm². Its strands pull with [[Np]] kN. They lie
        [[e]] mm below the centroid over the middle third, and rise in straight lines to [[e1]] mm below it at the
        supports. Find the elastic camber from the prestress alone.
    """,
    givens={"span": Given(20, steps(18, 22, 1)), "Np": Given(2200, steps(1800, 2400, 100)),
            "e": Given(520, steps(480, 560, 20)), "e1": Given(200, steps(150, 250, 25))},
    solve=_harped,
    answers=[
        Answer("fp", "Camber", "mm", sensible=(12, 31), mistakes=[
            Mistake("That is for strands that stay low to the ends.", lambda c: c.Np * c.e * c.L**2 / (8 * c.EI)),
            Mistake("The strands do not end at the centroid.", lambda c: c.f2 * c.e / (c.e - c.e1))]),
    ],
    hint="Split the profile into a straight tendon and a harped one that starts from the centroid.",
    discussion="Harping relieves the ends of much of their moment, yet takes only about a tenth off the camber.",
)  # fmt: skip


def _precamber(span: float, Ms: float, Mcr: float, fp: float) -> Calculation:
    calc = Calculation("Class B", L=span * m, Ms=Ms * kNm, Mcr=Mcr * kNm, fp=fp, Ec=34_500, I0=80e9, Icr=22e9)
    calc.given("eta_theta", 1.425, "", "Long-term factor for C50", "6.5.3")
    calc.step("kappa = Mcr / (0.95 * Ec * I0) + (Ms - Mcr) / (Ec * Icr)", "1/mm", "Curvature", "6.5.2")
    calc.step("fs = eta_theta * (5 / 48) * kappa * L**2", "mm", "Long-term deflection")
    calc.step("precamber = fs - 2 * fp", "mm", "Less the long-term camber", "6.5.5")
    return calc


PRECAMBER = Exercise(
    id="service-precamber", title="Precamber for a cracked girder", level=2, minutes=12,
    statement=r"""
        A class B girder of C50 ($E_c$ = 34,500 MPa) spans [[span]] m. It has $I_0 = 80 \times 10^9$ mm⁴,
        $I_{cr} = 22 \times 10^9$ mm⁴ and a cracking moment of [[Mcr]] kN·m. Uniform load gives a frequent moment of
        [[Ms]] kN·m, and the elastic camber is [[fp]] mm. Find the long-term deflection under that load, and the
        precamber.
    """,
    givens={"span": Given(20, steps(20, 22, 0.5)), "Ms": Given(1750, steps(1700, 1850, 50)),
            "Mcr": Given(1550, steps(1500, 1600, 25)), "fp": Given(14, steps(12, 15, 1))},
    solve=_precamber,
    answers=[
        Answer("fs", "Long-term deflection", "mm", sensible=(42, 76), mistakes=[
            Mistake("The girder is past its cracking moment.", lambda c: c.fs / c.kappa * c.Ms / (0.95 * c.Ec * c.I0)),
            Mistake("That is the short-term deflection.", lambda c: c.fs / c.eta_theta)]),
        Answer("precamber", "Precamber", "mm", sensible=(12, 52), tolerance=0.02, places=0, mistakes=[
            Mistake("The camber grows with time too.", lambda c: c.fs - c.fp),
            Mistake("Camber has its own long-term factor.", lambda c: c.fs - c.eta_theta * c.fp)]),
    ],
    hint=r"Split the moment at $M_{cr}$. Interpolate $\eta_\theta$ between C40 and C80.",
    discussion="The small part of the moment beyond cracking gives far more than its share of the deflection.",
)  # fmt: skip
