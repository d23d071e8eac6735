"""Exercises on the losses of prestress."""

from math import exp, radians

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.units import kN, m

EP = 1.95e5
JACKING = Given(1395, steps(1275, 1395, 20))


def _parabola_friction(span: float, f: float, sigma_con: float, mu: float) -> Calculation:
    calc = Calculation("A parabolic tendon with one jack", L=span * m, f=f, sigma_con=sigma_con, mu=mu, Ep=EP)
    calc.given("k", 0.0015 / m, "1/mm", "Wobble")
    calc.step("theta = 8 * f / L", "rad", "Angle turned from end to end")
    calc.step("z = mu * theta + k * L", "", "Exponent at the far end")
    calc.step("sigma_l1 = sigma_con * (1 - exp(-z))", "MPa", "Loss there", "6.2.2")
    calc.step("Delta = sigma_l1 * L / (z * Ep)", "mm", "Elongation, since the exponent grows evenly")
    return calc


PARABOLA_FRICTION = Exercise(
    id="losses-parabola-friction",
    title="To the far end",
    level=1,
    minutes=8,
    statement="""
        A parabolic tendon is [[span]] m long and sags [[f]] mm. It is jacked to [[sigma_con]] MPa from one end, with
        $\\mu$ = [[mu]], $k$ = 0.0015 per metre and $E_p$ = 195,000 MPa. Find the friction loss at the far end, and
        the elongation at the jack.
    """,
    givens={
        "span": Given(25, steps(20, 40, 1)),
        "f": Given(800, steps(600, 1200, 50)),
        "sigma_con": JACKING,
        "mu": Given(0.25, (0.17, 0.2, 0.25)),
    },
    solve=_parabola_friction,
    answers=[
        Answer("sigma_l1", "Loss at the far end", "MPa", sensible=(60, 220), tolerance=0.015, mistakes=[
            Mistake("That is the turn as far as midspan. The tendon turns as much again on its way up.",
                    lambda c: c.sigma_con * (1 - exp(-c.mu * c.theta / 2 - c.k * c.L))),
            Mistake("That leaves out the wobble.", lambda c: c.sigma_con * (1 - exp(-c.mu * c.theta))),
        ]),
        Answer("Delta", "Elongation", "mm", sensible=(115, 285), tolerance=0.015, mistakes=[
            Mistake("That has the jack's stress all along the tendon.", lambda c: c.sigma_con * c.L / c.Ep),
            Mistake("That has the far end's stress all along the tendon.",
                    lambda c: (c.sigma_con - c.sigma_l1) * c.L / c.Ep),
        ]),
    ],
    hint="A parabola turns evenly, so the whole tendon is one piece. Its slope at each end is $4f/L$.",
    discussion="The loss at midspan is a little over half of that at the far end, with one jack or two.",
)  # fmt: skip


def _friction_test(length: float, degrees: float, live: float, share: float) -> Calculation:
    calc = Calculation("Friction from a test", l=length * m, T0=live * kN, T1=(live - share) * kN, k=0.0015 / m)
    calc.given("theta", 2 * radians(degrees), "rad", "Angle turned in the two arcs")
    calc.step("z = log(T0 / T1)", "", "The exponent that was measured")
    calc.step("mu = (z - k * l) / theta", "", "What wobble leaves for the curves")
    return calc


FRICTION_TEST = Exercise(
    id="losses-friction-test",
    title="Measuring the friction",
    level=2,
    minutes=8,
    statement="""
        A tendon [[length]] m long slopes down at [[degrees]]°, runs level, and rises again at the same angle. It has
        a load cell at each end. With [[live]] kN at the jack, the far cell reads [[share]] kN less. Taking
        $k$ = 0.0015 per metre, find the coefficient of friction.
    """,
    givens={
        "length": Given(30, steps(25, 40, 5)),
        "degrees": Given(8, steps(6, 10, 1)),
        "live": Given(1500, steps(1300, 1700, 100)),
        "share": Given(170, steps(130, 220, 10)),
    },
    solve=_friction_test,
    intended=lambda c: 0.15 < c.mu < 0.4,
    answers=[
        Answer("mu", "Coefficient of friction", "", sensible=(0.15, 0.4), places=2, mistakes=[
            Mistake("The tendon turns through that angle twice.", lambda c: 2 * c.mu),
            Mistake("That blames the curves for the wobble too.", lambda c: c.z / c.theta),
            Mistake("The share lost is only roughly the exponent. Take the logarithm.",
                    lambda c: (1 - c.T1 / c.T0 - c.k * c.l) / c.theta),
        ]),
    ],
    hint="Take logarithms of the friction law, with the angle in radians.",
    discussion="One test gives only the sum $\\mu\\theta + kl$. To find both, test two ducts of different shapes.",
)  # fmt: skip


def _even_friction(title: str, length: float, friction: float, a: float) -> Calculation:
    calc = Calculation(title, l=length * m, sigma_l1=friction, a=a, Ep=EP)
    calc.step("p = sigma_l1 / l", "MPa/mm", "Friction, spread evenly", "G.0.2")
    calc.step("lf = sqrt(Ep * a / p)", "m", "Length of influence", "G.0.2")
    return calc


def _set_long(length: float, friction: float, a: float, x: float) -> Calculation:
    calc = _even_friction("Set in a long tendon", length, friction, a)
    calc.values["x"] = x * m
    calc.verify("lf <= l", "m", "The slide stops inside the tendon")
    calc.step("sigma_l2 = 2 * p * (lf - x)", "MPa", "Loss at the section")
    return calc


SET_LONG = Exercise(
    id="losses-set-long",
    title="How far the set reaches",
    level=1,
    minutes=6,
    statement="""
        A curved tendon [[length]] m long is jacked from one end, and friction takes [[friction]] MPa by the other.
        The wedges slip [[a]] mm, and $E_p$ = 195,000 MPa. By the code's method, find the length of influence and
        the loss by set [[x]] m from the jack.
    """,
    givens={
        "length": Given(35, steps(30, 45, 1)),
        "friction": Given(170, steps(130, 210, 10)),
        "a": Given(6, (4, 6)),
        "x": Given(5, steps(2, 7, 1)),
    },
    solve=_set_long,
    answers=[
        Answer("lf", "Length of influence", "m", sensible=(10, 21), mistakes=[
            Mistake("The gap closes at twice the slope, but a triangle's area has a half in it.",
                    lambda c: c.lf / 2**0.5),
        ]),
        Answer("sigma_l2", "Loss by set", "MPa", sensible=(40, 160), tolerance=0.015, mistakes=[
            Mistake("Friction reverses, so the two lines close at twice its slope.", lambda c: c.sigma_l2 / 2),
            Mistake("That shares the slip evenly, as if nothing rubbed.", lambda c: c.Ep * c.a / c.l),
        ]),
    ],
    hint="The triangle between the two stress lines has the area $E_p a$. Work in millimetres.",
    discussion="Within the length of influence, friction and set together lose less the further in you go.",
)  # fmt: skip


def _set_short(length: float, friction: float, a: float) -> Calculation:
    calc = _even_friction("Set in a short tendon", length, friction, a)
    calc.verify("lf >= l", "m", "The slide reaches the far anchor")
    calc.step("sigma_near = Ep * a / l + p * l", "MPa", "Loss at the jacked end")
    calc.step("sigma_far = sigma_near - 2 * p * l", "MPa", "Loss at the far end")
    return calc


SET_SHORT = Exercise(
    id="losses-set-short",
    title="A tendon across the deck",
    level=2,
    minutes=8,
    statement="""
        A tendon across a deck is [[length]] m long and is jacked from one end. Friction takes [[friction]] MPa by
        the other. The wedges slip [[a]] mm, and $E_p$ = 195,000 MPa. Allowing for reverse friction, find the loss
        by set at each end.
    """,
    givens={
        "length": Given(10, steps(8, 13, 0.5)),
        "friction": Given(40, steps(25, 50, 5)),
        "a": Given(6, (4, 6)),
    },
    solve=_set_short,
    answers=[
        Answer("sigma_near", "At the jacked end", "MPa", sensible=(80, 200), mistakes=[
            Mistake("That is the long tendon's triangle. Does it fit in this one?", lambda c: 2 * c.p * c.lf),
            Mistake("That is the mean loss. Friction tilts it.", lambda c: c.Ep * c.a / c.l),
        ]),
        Answer("sigma_far", "At the far end", "MPa", sensible=(5, 125), tolerance=0.03, places=0, mistakes=[
            Mistake("The gap between the lines closes at twice the slope of either.", lambda c: c.Ep * c.a / c.l),
        ]),
    ],
    hint="Compare the length of influence with the tendon before you choose a formula.",
    discussion="The mean of the two is $E_p a/l$. Friction moves this loss about, but cannot change its total.",
)  # fmt: skip


def _release(b: float, h: float, e: float, strands: float, stress: float, heating: float) -> Calculation:
    calc = Calculation("Steam and release", b=b, h=h, ep0=e, Ap=139 * strands, sigma=stress, Delta_t=heating)
    calc.values["alpha_Ep"] = 6
    calc.step("sigma_l3 = 2 * Delta_t", "MPa", "Heat curing", "6.2.4")
    calc.step("Np0 = (sigma - sigma_l3) * Ap", "kN", "Force just before release")
    calc.step("A0 = b * h", "mm²", "Area")
    calc.step("I0 = b * h**3 / 12", "mm⁴", "Second moment")
    calc.step("sigma_pc = Np0 / A0 + Np0 * ep0**2 / I0", "MPa", "Concrete beside the strands")
    calc.step("sigma_l4 = alpha_Ep * sigma_pc", "MPa", "Elastic shortening", "6.2.5")
    return calc


RELEASE = Exercise(
    id="losses-release",
    title="Steam and release",
    level=2,
    minutes=10,
    statement="""
        A pretensioned beam is [[b]] mm wide and [[h]] mm deep; take that rectangle as its transformed section. It has
        [[strands]] strands of 139 mm², [[e]] mm below the centroid. After set and early relaxation they would carry
        [[stress]] MPa, but they are also warmed by [[heating]] °C before they bond. With a modular ratio of 6,
        find the force just before release, and the loss by elastic shortening.
    """,
    givens={
        "b": Given(350, steps(300, 400, 50)),
        "h": Given(700, steps(650, 800, 50)),
        "e": Given(180, steps(140, 220, 20)),
        "strands": Given(8, steps(6, 10, 1)),
        "stress": Given(1350, steps(1290, 1350, 20)),
        "heating": Given(25, steps(20, 40, 5)),
    },
    solve=_release,
    answers=[
        Answer("Np0", "Force before release", "kN", sensible=(950, 1900), mistakes=[
            Mistake("That leaves out the heat, whose loss does not come back on cooling.", lambda c: c.sigma * c.Ap),
        ]),
        Answer("sigma_l4", "Elastic shortening", "MPa", sensible=(20, 140), places=0, mistakes=[
            Mistake("That is the shortening at the centroid. The beam bends too.",
                    lambda c: c.alpha_Ep * c.Np0 / (c.b * c.h)),
            Mistake("That uses the stress at the soffit, and the strands are higher up.",
                    lambda c: c.alpha_Ep * c.Np0 / (c.b * c.h) * (1 + 6 * c.ep0 / c.h)),
        ]),
    ],
    hint="The strands shorten as much as the concrete at their own level.",
    discussion="On the transformed section, the force before release gives the stress after it, with no iteration.",
)  # fmt: skip


def _in_turn(count: float, force: float, area: float, inertia: float, e: float) -> Calculation:
    calc = Calculation("Tendons stressed in turn", m=count, N=force * kN, An=area * m**2, In=inertia * m**4, e=e)
    calc.values["alpha_Ep"] = 5.8
    calc.step("sigma_one = N / An + N * e**2 / In", "MPa", "Concrete at the tendons, from one of them")
    calc.step("sigma_first = (m - 1) * alpha_Ep * sigma_one", "MPa", "Loss of the first", "6.2.5")
    calc.step("sigma_l4 = (m - 1) / 2 * alpha_Ep * sigma_one", "MPa", "Mean loss", "H.0.1")
    return calc


IN_TURN = Exercise(
    id="losses-in-turn",
    title="One jack, several tendons",
    level=1,
    minutes=6,
    statement="""
        A girder has [[count]] tendons, stressed one after another. At midspan each carries [[force]] kN after
        friction and set, and all may be taken as [[e]] mm below the centroid. The net section has an area of
        [[area]] m² and a second moment of [[inertia]] m⁴. With a modular ratio of 5.8, find the loss by elastic
        shortening in the first tendon, and the mean loss.
    """,
    givens={
        "count": Given(4, (3, 4, 5)),
        "force": Given(1200, steps(1000, 1400, 50)),
        "area": Given(0.85, steps(0.8, 0.95, 0.05)),
        "inertia": Given(0.45, steps(0.4, 0.55, 0.05)),
        "e": Given(1000, steps(900, 1100, 50)),
    },
    solve=_in_turn,
    answers=[
        Answer("sigma_first", "First tendon", "MPa", sensible=(25, 145), places=0, mistakes=[
            Mistake("A tendon loses nothing to its own squeeze.", lambda c: c.m * c.alpha_Ep * c.sigma_one),
        ]),
        Answer("sigma_l4", "Mean", "MPa", sensible=(12, 75), places=0, mistakes=[
            Mistake("The last tendon loses nothing, but it counts in the mean.",
                    lambda c: c.m / 2 * c.alpha_Ep * c.sigma_one),
        ]),
    ],
    hint="Find the concrete stress that one tendon causes, and count how many come after each.",
    discussion="The losses fall in equal steps from the first tendon to nothing, so the mean is half of the first.",
)  # fmt: skip


def _creep(
    Ap: float, area: float, inertia: float, e: float, stress: float, phi: float, shrinkage: float
) -> Calculation:
    calc = Calculation(
        "Shrinkage and creep", Ap=Ap, An=area * m**2, In=inertia * m**4, e_ps=e, sigma_pc=stress, phi=phi
    )
    calc.values |= {"eps_cs": shrinkage / 1000, "Ep": EP, "alpha_Ep": 5.65}
    calc.step("rho = Ap / An", "%", "Steel ratio")
    calc.step("rho_ps = 1 + e_ps**2 * An / In", "", "Factor for eccentricity")
    calc.step("sigma_free = Ep * eps_cs + alpha_Ep * sigma_pc * phi", "MPa", "Loss if the force did not fall")
    calc.step("sigma_l6 = 0.9 * sigma_free / (1 + 15 * rho * rho_ps)", "MPa", "Loss", "6.2.7")
    return calc


CREEP = Exercise(
    id="losses-creep",
    title="Ten years of shortening",
    level=2,
    minutes=10,
    statement="""
        A girder's net section has an area of [[area]] m² and a second moment of [[inertia]] m⁴. Its only steel is
        [[Ap]] mm² of strand, [[e]] mm below the centroid, where the concrete carries [[stress]] MPa after transfer.
        From then on $\\varphi$ = [[phi]] and $\\varepsilon_{cs}$ = [[shrinkage]] ‰. With $E_p$ = 195,000 MPa and a
        modular ratio of 5.65, find the code's loss by shrinkage and creep.
    """,
    givens={
        "Ap": Given(4170, steps(3336, 5004, 417)),
        "area": Given(0.85, steps(0.8, 0.95, 0.05)),
        "inertia": Given(0.45, steps(0.4, 0.55, 0.05)),
        "e": Given(1000, steps(900, 1100, 50)),
        "stress": Given(12, steps(9, 15, 0.5)),
        "phi": Given(1.65, (1.65, 1.89, 2.15)),
        "shrinkage": Given(0.22, (0.22, 0.24, 0.26)),
    },
    solve=_creep,
    answers=[
        Answer("sigma_l6", "Loss", "MPa", sensible=(80, 195), mistakes=[
            Mistake("The steel is off centre, so its loss relieves the concrete beside it by more than that.",
                    lambda c: 0.9 * c.sigma_free / (1 + 15 * c.rho)),
            Mistake("That leaves out the code's factor for the interplay with relaxation.", lambda c: c.sigma_l6 / 0.9),
            Mistake("That lets the concrete creep under a force that never falls.", lambda c: 0.9 * c.sigma_free),
        ]),
    ],
    hint="The steel ratio goes in as a fraction, and $i^2 = I/A$.",
    discussion="Creep is the larger part, and it is in proportion to the stress that the designer chose.",
)  # fmt: skip


def _stages(sigma_con: float, l2: float, l3: float, l4: float, l6: float) -> Calculation:
    calc = Calculation("The two stages", sigma_con=sigma_con, sigma_l2=l2, sigma_l3=l3, sigma_l4=l4, sigma_l6=l6)
    calc.values["fpk"] = 1860
    calc.step("sigma = sigma_con - sigma_l2", "MPa", "Stress at which the strand is left on the bed")
    calc.step("sigma_l5 = 0.3 * (0.52 * sigma / fpk - 0.26) * sigma", "MPa", "Relaxation", "6.2.6")
    calc.step("sigma_lI = sigma_l2 + sigma_l3 + sigma_l4 + 0.5 * sigma_l5", "MPa", "First stage", "6.2.8")
    calc.step("sigma_pe = sigma_con - sigma_lI - 0.5 * sigma_l5 - sigma_l6", "MPa", "Effective prestress")
    return calc


STAGES = Exercise(
    id="losses-stages",
    title="Adding them up",
    level=2,
    minutes=8,
    statement="""
        Low-relaxation strand of grade 1860 is pretensioned to [[sigma_con]] MPa, with no overstressing. It loses
        [[l2]] MPa by set, [[l3]] MPa by heat curing, [[l4]] MPa by elastic shortening and [[l6]] MPa by shrinkage
        and creep. Find its final relaxation, its first-stage loss and its effective prestress.
    """,
    givens={
        "sigma_con": JACKING,
        "l2": Given(20, steps(12, 24, 2)),
        "l3": Given(40, steps(30, 60, 10)),
        "l4": Given(70, steps(50, 90, 5)),
        "l6": Given(130, steps(100, 160, 10)),
    },
    solve=_stages,
    answers=[
        Answer("sigma_l5", "Relaxation", "MPa", sensible=(30, 55), tolerance=0.025, mistakes=[
            Mistake("That is for ordinary steel.", lambda c: c.sigma_l5 / 0.3),
            Mistake("The strand relaxes from the stress left after the set.",
                    lambda c: 0.3 * (0.52 * c.sigma_con / c.fpk - 0.26) * c.sigma_con),
        ]),
        Answer("sigma_lI", "First-stage loss", "MPa", sensible=(100, 205), mistakes=[
            Mistake("Part of the relaxation is over before release.", lambda c: c.sigma_lI - c.sigma_l5 / 2),
            Mistake("Not all of the relaxation is over before release.", lambda c: c.sigma_lI + c.sigma_l5 / 2),
        ]),
        Answer("sigma_pe", "Effective prestress", "MPa", sensible=(890, 1160)),
    ],
    hint="A pretensioned strand starts to relax on the bed, so its relaxation is split between the stages.",
    discussion="The split changes the stress at transfer, but not the effective prestress.",
)  # fmt: skip
