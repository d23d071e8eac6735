"""Exercises on the principle of prestress, its two methods and its anchorages."""

import math

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg.prestressed.anchorage import anchorage_length, transfer_length
from rcbook.units import kN, kNm, m
from rcbook.words import Words


def _two_days(b: float, h: float, e: float, span: float, force: float, loss: float, load: float) -> Calculation:
    calc = Calculation("Bottom of midspan", b=b, h=h, e=e, L=span * m, NpI=force * kN, q=load, gamma_c=25e-6)
    calc.given("r", loss / 100, "%", "Loss")
    calc.step("A = b * h", "mm²", "Area")
    calc.step("W = b * h**2 / 6", "mm³", "Section modulus")
    calc.step("MG1 = gamma_c * A * L**2 / 8", "kN·m", "Moment of its own weight")
    calc.step("sigma_bI = NpI / A + (NpI * e - MG1) / W", "MPa", "At transfer")
    calc.step("Np = (1 - r) * NpI", "kN", "Force in service")
    calc.step("Ms = MG1 + q * L**2 / 8", "kN·m", "Moment in service")
    calc.step("sigma_b = Np / A + (Np * e - Ms) / W", "MPa", "In service")
    return calc


TWO_DAYS = Exercise(
    id="prestress-two-days",
    title="The first day and the last",
    level=2,
    minutes=10,
    statement="""
        A beam [[b]] mm wide and [[h]] mm deep spans [[span]] m and weighs 25 kN/m³. At transfer its tendons push with
        [[force]] kN, [[e]] mm below the centroid at midspan. By the time that it carries a further [[load]] kN/m they
        have lost [[loss]] % of that force. Find the stress at the bottom of midspan on both days, with compression
        positive.
    """,
    givens={
        "b": Given(400, steps(350, 450, 50)),
        "h": Given(900, steps(800, 1000, 50)),
        "e": Given(220, steps(180, 260, 20)),
        "span": Given(15, steps(13, 17, 1)),
        "force": Given(2400, steps(2000, 2800, 100)),
        "loss": Given(18, steps(14, 22, 2)),
        "load": Given(12, steps(8, 16, 2)),
    },
    solve=_two_days,
    intended=lambda c: c.sigma_b > 1.5 and c.sigma_bI < 17,
    answers=[
        Answer("sigma_bI", "Stress at transfer", "MPa", sensible=(5, 17), mistakes=[
            Mistake("The beam lifts off its mould at transfer, so its own weight already acts.",
                    lambda c: c.sigma_bI + c.MG1 / c.W),
        ]),
        Answer("sigma_b", "Stress in service", "MPa", sensible=(1.5, 12), tolerance=0.03, mistakes=[
            Mistake("That uses the force at transfer. Take off the loss.", lambda c: c.sigma_bI - (c.Ms - c.MG1) / c.W),
            Mistake("The beam still carries its own weight.", lambda c: c.sigma_b + c.MG1 / c.W),
        ]),
    ],
    hint="Use $N_p/A + N_p e/W - M/W$ twice, each time with that day's force and moment.",
    discussion="""
        The stress in service is a small difference between large ones. So a modest error in the loss changes it by a
        large share, which is why the losses are worked out with such care.
    """,
)  # fmt: skip


def _pressure_line(area: float, modulus: float, e: float, force: float, moment: float) -> Calculation:
    calc = Calculation("The pressure line", A=area * m**2, Wb=modulus * m**3, e=e, Np=force * kN, M=moment * kNm)
    calc.step("z = M / Np", "mm", "Lever arm, from the tendons up to the push")
    calc.step("ku = Wb / A", "mm", "Top of the kern, above the centroid")
    calc.step("M0 = Np * (e + ku)", "kN·m", "Moment that lifts the push there")
    return calc


PRESSURE_LINE = Exercise(
    id="prestress-pressure-line",
    title="Where is the push?",
    level=1,
    minutes=5,
    statement="""
        A girder has an area of [[area]] m² and a section modulus at the bottom of [[modulus]] m³. Its tendons pull with
        [[force]] kN, [[e]] mm below the centroid. How far above the tendons is the pressure line under a moment of
        [[moment]] kN·m? At what moment does the bottom lose its compression?
    """,
    givens={
        "area": Given(0.7, steps(0.6, 0.8, 0.05)),
        "modulus": Given(0.24, steps(0.2, 0.28, 0.02)),
        "e": Given(800, steps(700, 900, 50)),
        "force": Given(3600, steps(3200, 4200, 200)),
        "moment": Given(2600, steps(2000, 3000, 200)),
    },
    solve=_pressure_line,
    answers=[
        Answer("z", "Height above the tendons", "mm", sensible=(450, 950), mistakes=[
            Mistake("That is measured from the centroid. Measure from the tendons.", lambda c: c.z - c.e),
        ]),
        Answer("M0", "Decompression moment", "kN·m", sensible=(3000, 5800), mistakes=[
            Mistake("That brings the push only to the centroid. It can go on to the top of the kern.",
                    lambda c: c.Np * c.e),
        ]),
    ],
    hint="The push and the pull form a couple equal to the moment. The kern reaches $W_b/A$ above the centroid.",
    discussion="""
        Neither answer needed a stress. A section with a high kern gives the same force a longer arm, and so carries
        more before it decompresses.
    """,
)  # fmt: skip


def _balance(span: float, sag: float, g: float, q: float, stiffness: float) -> Calculation:
    calc = Calculation("Balancing the permanent load", L=span * m, f=sag, g=g, q=q, EI=stiffness * 1e15)
    calc.step("Np = g * L**2 / (8 * f)", "kN", "Force whose lift equals the permanent load")
    calc.step("v = 5 * q * L**4 / (384 * EI)", "mm", "Only the traffic is left to bend the girder")
    return calc


BALANCE = Exercise(
    id="prestress-balance",
    title="A level bridge",
    level=1,
    minutes=5,
    statement="""
        A girder spans [[span]] m and has $EI$ = [[stiffness]] × 10¹⁵ N·mm². Its parabolic tendon ends on the centroid
        and sags [[sag]] mm. What force balances a permanent load of [[g]] kN/m? With that force, how far is midspan
        below the supports when [[q]] kN/m of traffic is added? The girder does not crack.
    """,
    givens={
        "span": Given(30, steps(27, 33, 1)),
        "sag": Given(950, steps(850, 1100, 50)),
        "g": Given(30, steps(26, 34, 2)),
        "q": Given(11, steps(8, 13, 1)),
        "stiffness": Given(12, steps(10, 15, 1)),
    },
    solve=_balance,
    answers=[
        Answer("Np", "Tendon force", "kN", sensible=(2000, 5600), mistakes=[
            Mistake("That balances the traffic too.", lambda c: c.Np * (c.g + c.q) / c.g),
        ]),
        Answer("v", "Deflection", "mm", sensible=(3, 21), places=1, mistakes=[
            Mistake("The tendon carries the permanent load, so that load bends nothing.",
                    lambda c: c.v * (c.g + c.q) / c.q),
        ]),
    ],
    hint="Set the lift $8N_pf/L^2$ equal to the permanent load. A uniform load $q$ deflects a beam by $5qL^4/384EI$.",
    discussion="""
        Under its lasting load this girder is evenly compressed. Creep will shorten it, but has no curvature to enlarge.
    """,
)  # fmt: skip


def _degree(area: float, modulus: float, e: float, force: float, moment: float) -> Calculation:
    calc = Calculation("Degree of prestress", A=area * m**2, W=modulus * m**3, e=e, Np=force * kN, Ms=moment * kNm)
    calc.step("sigma_pc = Np / A + Np * e / W", "MPa", "Stored compression")
    calc.step("sigma_st = Ms / W", "MPa", "Tension from the frequent load")
    calc.step("lam = sigma_pc / sigma_st", "", "Degree of prestress")
    calc.step("Np_full = Np / (0.85 * lam)", "kN", "Force for full prestress", "6.3.1")
    return calc


DEGREE = Exercise(
    id="prestress-degree",
    title="How far from full?",
    level=2,
    minutes=10,
    statement="""
        A girder, precast in one piece, has an area of [[area]] m² and a section modulus at the bottom of
        [[modulus]] m³. After losses its tendons pull with [[force]] kN, [[e]] mm below the centroid. The frequent
        moment is [[moment]] kN·m. Find its degree of prestress, and the least force with which it would pass the code's
        rule for full prestress.
    """,
    givens={
        "area": Given(0.7, steps(0.6, 0.8, 0.05)),
        "modulus": Given(0.24, steps(0.2, 0.28, 0.02)),
        "e": Given(800, steps(750, 900, 50)),
        "force": Given(3000, steps(2600, 3200, 100)),
        "moment": Given(3700, steps(3600, 4200, 100)),
    },
    solve=_degree,
    intended=lambda c: 0.7 < c.lam < 1.1,
    answers=[
        Answer("lam", "Degree of prestress", "", sensible=(0.7, 1.1), mistakes=[
            Mistake("The tendons' even squeeze counts too, beside their moment.", lambda c: c.Np * c.e / c.Ms),
        ]),
        Answer("Np_full", "Force for full prestress", "kN", sensible=(2900, 5100), mistakes=[
            Mistake("That only just cancels the tension. The code counts on a part of the prestress.",
                    lambda c: c.Np / c.lam),
        ]),
    ],
    hint=r"Both $\sigma_{pc}$ and $\lambda$ are proportional to the force.",
    discussion="""
        The code's margin alone costs 18 % more force than bare decompression would. That is much of what class A saves.
    """,
)  # fmt: skip


def _release(b: float, h: float, count: float, stress: float, modulus: float) -> Calculation:
    calc = Calculation("Release of a pile", b=b, h=h, n=count, sigma_p0=stress, Ec=modulus, Ep=195_000)
    calc.step("Ap = 139 * n", "mm²", "Area of the strands")
    calc.step("alpha_Ep = Ep / Ec", "", "Modular ratio")
    calc.step("A0 = b * h + (alpha_Ep - 1) * Ap", "mm²", "Transformed area")
    calc.step("sigma_pc = sigma_p0 * Ap / A0", "MPa", "The bed's force on the transformed section", "6.1.6")
    calc.step("sigma_pe = sigma_p0 - alpha_Ep * sigma_pc", "MPa", "The strands shorten with the concrete")
    return calc


RELEASE = Exercise(
    id="prestress-release",
    title="Letting go",
    level=2,
    minutes=10,
    statement="""
        A pretensioned pile is [[b]] × [[h]] mm. It has [[count]] strands, each of 139 mm², placed evenly round its
        axis. Just before release they hold [[stress]] MPa. With $E_p$ = 195000 MPa and $E_c$ = [[modulus]] MPa, find
        the stress in the concrete and in the strands just after release. Allow for the concrete that the strands
        displace.
    """,
    givens={
        "b": Given(350, (350, 400)),
        "h": Given(400, (350, 400, 450)),
        "count": Given(12, (8, 10, 12)),
        "stress": Given(1300, steps(1240, 1360, 20)),
        "modulus": Given(32_500, (31_500, 32_500, 33_500)),
    },
    solve=_release,
    answers=[
        Answer("sigma_pc", "Concrete's stress", "MPa", sensible=(7, 18), mistakes=[
            Mistake("That is the force on the bed over the plain area. The strands shorten, and lose some of it.",
                    lambda c: c.sigma_p0 * c.Ap / (c.b * c.h)),
            Mistake("That allows for the shortening twice: the transformed section goes with the force on the bed.",
                    lambda c: c.sigma_pe * c.Ap / c.A0),
        ]),
        Answer("sigma_pe", "Strands' stress", "MPa", sensible=(1100, 1330), tolerance=0.005, mistakes=[
            Mistake("Steel and concrete share a strain, not a stress.", lambda c: c.sigma_p0 - c.sigma_pc),
        ]),
    ],
    hint=r"Put $\sigma_{p0}A_p$ on the transformed section. Each strand replaces its own area of concrete.",
    discussion="""
        Check it by equilibrium: the strands' new force equals the concrete's stress times the concrete's own area.
    """,
)  # fmt: skip


def _net_section(area: float, inertia: float, e: float, count: float, stress: float) -> Calculation:
    calc = Calculation("A post-tensioned girder", An=area * m**2, In=inertia * m**4, epn=e, n=count, sigma_pe=stress)
    calc.given("alpha_Ep", 5.65, "", "Modular ratio")
    calc.step("Ap = 139 * n", "mm²", "Area of the strands")
    calc.step("Np = sigma_pe * Ap", "kN", "Prestressing force", "6.1.7")
    calc.step("sigma_c = Np / An + Np * epn**2 / In", "MPa", "Concrete beside the tendons", "6.1.6")
    calc.step("sigma_p0 = sigma_pe + alpha_Ep * sigma_c", "MPa", "Tendons when that concrete has no stress")
    return calc


NET_SECTION = Exercise(
    id="prestress-net-section",
    title="Back to zero",
    level=2,
    minutes=10,
    statement=r"""
        A post-tensioned girder has a net section with $A_n$ = [[area]] m² and $I_n$ = [[inertia]] m⁴, and no bars. Its
        [[count]] strands, each of 139 mm², lie [[e]] mm below the net centroid, and have an effective prestress of
        [[stress]] MPa. With $\alpha_{Ep}$ = 5.65, find the stress that they cause in the concrete beside them, and
        $\sigma_{p0}$.
    """,
    givens={
        "area": Given(0.7, steps(0.65, 0.8, 0.05)),
        "inertia": Given(0.28, steps(0.26, 0.34, 0.02)),
        "e": Given(900, steps(850, 1000, 50)),
        "count": Given(24, (21, 24, 27)),
        "stress": Given(1080, steps(1040, 1160, 20)),
    },
    solve=_net_section,
    answers=[
        Answer("sigma_c", "Concrete's stress", "MPa", sensible=(10, 24), mistakes=[
            Mistake("That is the stress at the centroid. Add the bending.", lambda c: c.Np / c.An),
        ]),
        Answer("sigma_p0", "Tendons' stress with none in the concrete", "MPa", sensible=(1090, 1300), tolerance=0.005,
               mistakes=[
            Mistake("Relieving the concrete lengthens it, and stretches the tendons further.",
                    lambda c: 2 * c.sigma_pe - c.sigma_p0),
        ]),
    ],
    hint="At the tendons the distance from the centroid is the eccentricity itself.",
    discussion="""
        Bringing the concrete beside them all the way back to zero adds only about a tenth to the tendons' stress.
    """,
)  # fmt: skip


def _wedge(stress: float, angle: float, friction: float) -> Calculation:
    calc = Calculation("The grip of a wedge", sigma=stress, Ap=139, mu=friction)
    calc.given("alpha", math.radians(angle), "rad", "Slope of the wedge's back")
    calc.step("P = sigma * Ap", "kN", "Pull of the strand")
    calc.step("mu_t = tan(alpha + atan(mu))", "", "Friction that the teeth need")
    calc.step("Q = P / mu_t", "kN", "Squeeze")
    return calc


WEDGE = Exercise(
    id="prestress-wedge",
    title="The squeeze on a strand",
    level=1,
    minutes=5,
    statement="""
        A strand of 139 mm² is anchored at [[stress]] MPa. The backs of its wedges slope at [[angle]]° to its axis, and
        slide on their cone with a coefficient of friction of [[friction]]. What coefficient of friction do the teeth
        need, and with what total force do they squeeze the strand?
    """,
    givens={
        "stress": Given(1350, steps(1250, 1390, 20)),
        "angle": Given(6.5, steps(6, 7.5, 0.5)),
        "friction": Given(0.15, steps(0.08, 0.24, 0.01)),
    },
    solve=_wedge,
    answers=[
        Answer("mu_t", "Coefficient needed", "", sensible=(0.18, 0.4), tolerance=0.02, places=2, mistakes=[
            Mistake("That is for a cone with no friction.", lambda c: math.tan(c.alpha)),
        ]),
        Answer("Q", "Squeeze", "kN", sensible=(440, 1050), tolerance=0.02, mistakes=[
            Mistake("Friction on the cone takes a part of the pull, and lessens the squeeze.",
                    lambda c: c.P / math.tan(c.alpha)),
        ]),
    ],
    hint="Add the angle of friction to the angle of the wedge.",
    discussion="The squeeze is several times the pull, and the head round each hole must resist it as hoop tension.",
)  # fmt: skip


def _end_zone(d: float, stress: float, fcu: float, grade: str, x: float) -> Calculation:
    calc = Calculation("After a sudden release", d=d, sigma_pe=stress, x=x, fpd=1260)
    diameters = transfer_length(tendon="strand 1860", d=d, sigma_pe=1000, fcu=fcu) / d
    calc.given("n", diameters, "", Words("Diameters at 1000 MPa, for cubes of {fcu:g} MPa", fcu=fcu), "table 6.1.8")
    calc.step("ltr = n * d * sigma_pe / 1000", "mm", "Transfer length")
    calc.given("la", anchorage_length(tendon="strand 1860", d=d, concrete=grade), "mm", "Anchorage", "table 5.1.6")
    calc.step("fpx = fpd * (x - 0.25 * ltr) / la", "MPa", "Design strength at the section", "5.1.6")
    return calc


END_ZONE = Exercise(
    id="prestress-end-zone",
    title="Strands that were cut",
    level=2,
    minutes=10,
    statement="""
        A [[grade]] beam is pretensioned with [[d]] mm strands, whose $f_{pd}$ is 1260 MPa. They are released suddenly
        when the cubes reach [[fcu]] MPa, and then hold [[stress]] MPa. From the code's tables, find the transfer
        length, and the design strength that a strand can count on [[x]] mm from the end of the beam.
    """,
    givens={
        "d": Given(12.7, (12.7, 15.2)),
        "stress": Given(1180, steps(1100, 1260, 20)),
        "fcu": Given(47, steps(44, 49, 1)),
        "grade": Given("C55", ("C50", "C55")),
        "x": Given(900, steps(700, 1300, 100)),
    },
    solve=_end_zone,
    answers=[
        Answer("ltr", "Transfer length", "mm", sensible=(800, 1300), mistakes=[
            Mistake("The table is for 1000 MPa. Scale it to this stress.", lambda c: c.n * c.d),
        ]),
        Answer("fpx", "Design strength there", "MPa", sensible=(250, 950), mistakes=[
            Mistake("A sudden release destroys the bond at the very end.", lambda c: c.fpd * c.x / c.la),
            Mistake("Strength builds up over the anchorage length, not the transfer length.",
                    lambda c: c.fpx * c.la / c.ltr),
        ]),
    ],
    hint="Interpolate the transfer length for the cubes at release. Bond starts a quarter of it in from the end.",
    discussion="A gentle release, by letting a jack down, would give back the length that the shock destroyed.",
)  # fmt: skip
