"""Exercises on the deformation of concrete: its curve, its moduli, creep and shrinkage."""

from math import sqrt

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.materials import concrete
from rcbook.units import kN, m
from rcbook.words import Words

GRADES = ("C30", "C35", "C40", "C45", "C50")


def _stiff_machine(side: float, length: float, fc: float, fall: float) -> Calculation:
    calc = Calculation("A prism on its falling branch", b=side, L=length, fc=fc, Delta=fall * 1e-6)
    calc.step("S = 0.5 * fc / Delta", "MPa", "Steepness of the falling branch")
    calc.step("k = S * b**2 / L", "N/mm", "Load that the prism sheds for each millimetre that it shortens")
    return calc


STIFF_MACHINE = Exercise(
    id="deformation-stiff-machine",
    title="Stiff enough?",
    level=1,
    minutes=5,
    statement="""
        A prism is [[side]] mm square and [[length]] mm long. After its peak of [[fc]] MPa, its stress falls in a
        straight line to half that value while its strain grows by [[fall]] µε. Find the least stiffness of a
        machine that can follow this branch, with no springs beside the prism.
    """,
    givens={
        "side": Given(150, (100, 150)),
        "length": Given(450, (300, 400, 450, 550, 600)),
        "fc": Given(40, steps(25, 60, 5)),
        "fall": Given(1500, steps(1000, 2500, 250)),
    },
    admissible=lambda side, length, fc, fall: 3 <= length / side <= 4,
    solve=_stiff_machine,
    answers=[
        Answer("k", "Stiffness of the machine", "N/mm", sensible=(1e5, 2e6), mistakes=[
            Mistake("The stress falls by only half its peak over that strain.", lambda c: 2 * c.k),
            Mistake("That is load per unit of strain. A spring's stiffness is load per millimetre.",
                    lambda c: c.k * c.L),
        ]),
    ],
    hint="Turn the slope of stress against strain into a slope of load against shortening.",
    discussion="""
        The demand grows with $A/L$ and with the steepness of the fall. Strong concrete falls more steeply, so a
        machine that traces the whole curve of a weak mix may still shatter a strong one.
    """,
)  # fmt: skip


def _curve_point(grade: str, strain: float) -> Calculation:
    mix = concrete(grade)
    calc = Calculation(Words("A point on the curve of {grade}", grade=grade), fcu_k=mix.fcuk, eps_c=strain * 1e-6)
    calc.given("fcd", mix.fcd, "MPa", "Design strength")
    calc.step("n = 2 - (fcu_k - 50) / 60", "", "Exponent", "eq. 1-1-20")
    calc.step("eps0 = 0.002 + 0.5 * (fcu_k - 50) * 1e-5", "µε", "Strain at the peak", "eq. 1-1-21")
    calc.step("sigma_c = fcd * (1 - (1 - eps_c / eps0)**n)", "MPa", "On the rising branch", "eq. 1-1-18")
    return calc


CURVE_POINT = Exercise(
    id="deformation-curve-point",
    title="A point on the curve",
    level=1,
    minutes=5,
    statement="""
        A fibre of [[grade]] concrete is shortened by [[strain]] µε. Find its stress on the GB 50010 curve, with
        the design strength $f_{cd}$ as the peak.
    """,
    givens={
        "grade": Given("C70", ("C60", "C65", "C70", "C75", "C80")),
        "strain": Given(1000, steps(500, 1500, 100)),
    },
    solve=_curve_point,
    answers=[
        Answer("sigma_c", "Stress", "MPa", sensible=(9, 31), mistakes=[
            Mistake("That is the parabola of ordinary concrete. Above C50 its constants change.",
                    lambda c: c.fcd * (1 - (1 - c.eps_c / 0.002) ** 2)),
            Mistake("The curve reaches its peak at the peak strain, not at the crushing strain.",
                    lambda c: c.fcd * (1 - (1 - c.eps_c / (0.0038 - c.fcu_k * 1e-5)) ** c.n)),
        ]),
    ],
    hint="The grade's number is $f_{cu,k}$. Find $n$ and $\\varepsilon_0$ from it first.",
    discussion="""
        At the same strain a strong concrete has used a smaller share of its strength than an ordinary one: its
        curve is straighter and peaks later.
    """,
)  # fmt: skip


def _block_force(grade: str, b: float, x0: float, strain: float) -> Calculation:
    calc = Calculation("The compression zone", b=b, x0=x0, eps0=0.002, eps_top=strain * 1e-6)
    calc.given("fcd", concrete(grade).fcd, "MPa", Words("Design strength of {grade}, for which n = 2", grade=grade))
    calc.step("r = eps0 / eps_top", "", "Share of the depth that is on the parabola")
    calc.step("k1 = 1 - r / 3", "", "Mean stress over peak stress")
    calc.step("k2 = 1 - (1 / 2 - r**2 / 12) / k1", "", "Depth of the resultant over depth of the zone")
    calc.step("C = k1 * fcd * b * x0", "kN", "Force")
    calc.step("a = k2 * x0", "mm", "Its depth below the top")
    return calc


BLOCK_FORCE = Exercise(
    id="deformation-block-force",
    title="Before it crushes",
    level=2,
    minutes=10,
    statement="""
        A [[grade]] beam is [[b]] mm wide, and its neutral axis lies [[x0]] mm below the top. The top fibre is
        shortened by [[strain]] µε, so it is on the plateau but has not crushed. With the GB 50010 curve and
        $f_{cd}$, find the force in the concrete and its depth below the top.
    """,
    givens={
        "grade": Given("C40", GRADES),
        "b": Given(300, steps(250, 500, 50)),
        "x0": Given(200, steps(140, 300, 20)),
        "strain": Given(2500, steps(2100, 2800, 100)),
    },
    solve=_block_force,
    answers=[
        Answer("C", "Force", "kN", sensible=(300, 2700), mistakes=[
            Mistake("That is the force at crushing. This fibre has not gone so far along the plateau.",
                    lambda c: c.C / c.k1 * (1 - 2 / 9.9)),
            Mistake("Only the top of the zone is at the peak stress.", lambda c: c.C / c.k1),
        ]),
        Answer("a", "Depth of the force", "mm", sensible=(50, 125), mistakes=[
            Mistake("That is measured from the neutral axis.", lambda c: c.x0 - c.a),
            Mistake("That is the centroid of a triangle. The curve is fuller.", lambda c: c.x0 / 3),
        ]),
    ],
    hint="The page's $k_1$ and $k_2$ hold for any top strain on the plateau: put that strain in $r$.",
    discussion="""
        The force is already most of its value at crushing, and its position has hardly further to move. That is
        why a beam's strength is so insensitive to the crushing strain chosen.
    """,
)  # fmt: skip


def _three_moduli(fc: float, stress: float) -> Calculation:
    calc = Calculation("Moduli on the parabola", fc=fc, sigma_c=stress, eps0=0.002)
    calc.step("eta = 1 - sqrt(1 - sigma_c / fc)", "", "Strain as a share of the peak strain, on the rising branch")
    calc.step("Ec = 2 * fc / eps0", "MPa", "Initial modulus")
    calc.step("Ec_prime = (1 - eta / 2) * Ec", "MPa", "Secant modulus")
    calc.step("Ect = (1 - eta) * Ec", "MPa", "Tangent modulus")
    return calc


THREE_MODULI = Exercise(
    id="deformation-three-moduli",
    title="Secant and tangent",
    level=2,
    minutes=8,
    statement="""
        A prism follows the parabola, with a peak of [[fc]] MPa at a strain of 0.002. It is loaded for the first
        time, to [[stress]] MPa. Find its secant and tangent moduli there.
    """,
    givens={"fc": Given(32, steps(26, 38, 2)), "stress": Given(20, steps(12, 30, 1))},
    admissible=lambda fc, stress: 0.4 <= stress / fc <= 0.9,
    solve=_three_moduli,
    answers=[
        Answer("Ec_prime", "Secant modulus", "MPa", sensible=(16e3, 35e3), mistakes=[
            Mistake("That takes the share of the peak stress for the share of the peak strain.",
                    lambda c: (1 - c.sigma_c / c.fc / 2) * c.Ec),
            Mistake("That is the tangent. The secant runs from the origin.", lambda c: c.Ect),
        ]),
        Answer("Ect", "Tangent modulus", "MPa", sensible=(8e3, 30e3), mistakes=[
            Mistake("That takes the share of the peak stress for the share of the peak strain.",
                    lambda c: (1 - c.sigma_c / c.fc) * c.Ec),
            Mistake("That is the secant. The tangent is the local slope.", lambda c: c.Ec_prime),
        ]),
    ],
    hint="Find the strain first. Of the parabola's two roots, take the one before the peak.",
    discussion="""
        On a parabola the secant modulus is exactly the mean of the initial and tangent moduli. Use that to check
        your two answers against each other.
    """,
)  # fmt: skip


def _modulus_test(load: float, shortening: float, lateral: float) -> Calculation:
    calc = Calculation("Elastic constants from a prism", P=load * kN, b=150, L=150, Delta=shortening)
    calc.given("eps_lat", lateral * 1e-6, "µε", "Lateral strain")
    calc.step("eps_c = Delta / L", "µε", "Axial strain, over the gauge length")
    calc.step("Ec = P / (b**2 * eps_c)", "MPa", "Modulus of elasticity")
    calc.step("nu_c = eps_lat / eps_c", "", "Poisson's ratio")
    calc.step("Gc = Ec / (2 * (1 + nu_c))", "MPa", "Shear modulus", "eq. 1-1-29")
    return calc


MODULUS_TEST = Exercise(
    id="deformation-modulus-test",
    title="Reading a modulus test",
    level=1,
    minutes=6,
    statement="""
        A prism is 150 mm square and 450 mm long. After several cycles of load, a rise of [[load]] kN shortens a
        gauge length of 150 mm by [[shortening]] mm, and the prism swells sideways by [[lateral]] µε. Find the
        modulus of elasticity and the shear modulus.
    """,
    givens={
        "load": Given(360, steps(280, 440, 20)),
        "shortening": Given(0.074, steps(0.06, 0.086, 0.002)),
        "lateral": Given(95, steps(75, 115, 5)),
    },
    admissible=lambda load, shortening, lateral: (
        28e3 < load * kN / 150 / shortening < 37e3 and 0.16 < lateral * 150e-6 / shortening < 0.23
    ),
    solve=_modulus_test,
    answers=[
        Answer("Ec", "Modulus of elasticity", "MPa", sensible=(28e3, 37e3), mistakes=[
            Mistake("The shortening was measured over the gauge length, not the whole prism.", lambda c: 3 * c.Ec),
        ]),
        Answer("Gc", "Shear modulus", "MPa", sensible=(11e3, 16e3), mistakes=[
            Mistake("That is the code's rounded rule. Use the Poisson's ratio that was measured.",
                    lambda c: 0.4 * c.Ec),
            Mistake("The shear strain is twice the strain of the diagonal.", lambda c: 2 * c.Gc),
        ]),
    ],
    hint="Poisson's ratio is the lateral strain over the axial strain.",
    discussion="""
        The shear modulus is a little above the code's $0.4E_c$. Poisson's ratio enters only through $1 + \\nu_c$,
        so a rough value of it is enough.
    """,
)  # fmt: skip


def _pier_shortening(side: float, height: float, load: float, grade: str, age: float, humidity: float) -> Calculation:
    mix = concrete(grade)
    calc = Calculation("Ten years of creep", b=side, L=height * m, N=load * kN, RH=humidity / 100, t0=age, t=3650)
    calc.given("fcu_k", mix.fcuk, "MPa", Words("Cube strength of {grade}", grade=grade))
    calc.given("Ec", mix.Ec, "MPa", "Its modulus")
    calc.step("h = 2 * b**2 / (4 * b)", "mm", "Notional size")
    calc.step("fcm = 0.8 * fcu_k + 8", "MPa", "Mean cylinder strength")
    calc.step("phi_RH = 1 + (1 - RH) / (0.46 * (h / 100)**(1 / 3))", "", "Effect of drying")
    calc.step("phi0 = phi_RH * 5.3 / (sqrt(fcm / 10) * (0.1 + t0**0.2))", "", "Creep after endless time")
    calc.step("beta_H = min(1.5 * h * (1 + (1.2 * RH)**18) + 250, 1500)", "days", "Time scale")
    calc.step("phi = phi0 * ((t - t0) / (beta_H + t - t0))**0.3", "", "Creep coefficient")
    calc.step("Delta = N * L / (b**2 * Ec) * (1 + phi)", "mm", "Elastic shortening and creep together")
    return calc


PIER_SHORTENING = Exercise(
    id="deformation-pier-shortening",
    title="Ten years on",
    level=2,
    minutes=15,
    statement="""
        A [[grade]] pier is [[side]] mm square and [[height]] m tall, and dries on all four faces in air of
        [[humidity]] % relative humidity. From the age of [[age]] days it carries [[load]] kN. Find the creep
        coefficient at the age of 3650 days, and the whole shortening that the load has caused by then. Ignore
        the bars and shrinkage.
    """,
    givens={
        "side": Given(800, steps(700, 1000, 100)),
        "height": Given(10, steps(8, 14, 1)),
        "load": Given(4500, steps(3000, 7000, 500)),
        "grade": Given("C35", GRADES),
        "age": Given(45, (28, 45, 60, 90)),
        "humidity": Given(65, steps(50, 80, 5)),
    },
    admissible=lambda side, load, grade, **others: 0.2 < load * kN / side**2 / concrete(grade).fck < 0.38,
    solve=_pier_shortening,
    answers=[
        Answer("phi", "Creep coefficient", "", sensible=(1, 2.4), mistakes=[
            Mistake("That is the value after endless time. Apply the time function.", lambda c: c.phi0),
            Mistake("The strength in the formula is the mean cylinder strength, not the cube strength.",
                    lambda c: c.phi * sqrt(c.fcm / c.fcu_k)),
        ]),
        Answer("Delta", "Shortening", "mm", sensible=(2, 14), mistakes=[
            Mistake("That is the creep alone. Add the elastic shortening.", lambda c: c.Delta * c.phi / (1 + c.phi)),
        ]),
    ],
    hint="Start from the notional size $h = 2A/u$. The humidity goes in as a fraction.",
    discussion="""
        More than half of the shortening comes after the day of loading. Levels set on that day are wrong by that
        much ten years later, and shrinkage adds to it.
    """,
)  # fmt: skip


def _load_shedding(stress: float, ratio: float, grade: str, phi: float) -> Calculation:
    calc = Calculation("Creep in a column", sigma_c0=stress, rho=ratio / 100, phi=phi, chi=0.8, Es=2e5)
    calc.given("Ec", concrete(grade).Ec, "MPa", Words("Modulus of {grade}", grade=grade))
    calc.step("alpha_E = Es / Ec", "", "Modular ratio")
    calc.step("sigma_s0 = alpha_E * sigma_c0", "MPa", "Bars, on loading")
    calc.step("dsigma_s = phi * sigma_s0 / (1 + alpha_E * rho * (1 + chi * phi))", "MPa", "Their gain")
    calc.step("sigma_s = sigma_s0 + dsigma_s", "MPa", "Bars, after creep")
    calc.step("sigma_c = sigma_c0 - rho * dsigma_s", "MPa", "Concrete, after creep")
    return calc


LOAD_SHEDDING = Exercise(
    id="deformation-load-shedding",
    title="The bars take over",
    level=2,
    minutes=10,
    statement="""
        In a [[grade]] column the bars' area is [[ratio]] % of the concrete's. A permanent load puts
        [[stress]] MPa on the concrete when it is first applied. Find the stresses in the bars and in the concrete
        when the creep coefficient has reached [[phi]]. Take $E_s$ = 200 GPa and $\\chi$ = 0.8, and ignore shrinkage.
    """,
    givens={
        "stress": Given(7, steps(5, 8, 0.5)),
        "ratio": Given(2, steps(1, 3, 0.25)),
        "grade": Given("C30", GRADES),
        "phi": Given(2.2, steps(1.4, 2.6, 0.2)),
    },
    solve=_load_shedding,
    answers=[
        Answer("sigma_s", "Stress in the bars", "MPa", sensible=(50, 180), mistakes=[
            Mistake("That lets the concrete creep freely. The bars hold it back.",
                    lambda c: c.sigma_s0 * (1 + c.phi)),
            Mistake("That is only the gain. Add the stress on loading.", lambda c: c.dsigma_s),
        ]),
        Answer("sigma_c", "Stress in the concrete", "MPa", sensible=(3, 8), mistakes=[
            Mistake("The load is constant, so what the bars gain the concrete must lose.",
                    lambda c: c.sigma_c0 + c.rho * c.dsigma_s),
        ]),
    ],
    hint="On loading the bars share the concrete's strain. Afterwards the total force cannot change.",
    discussion="""
        The concrete is relieved by a modest share, but the bars are small, so the same force about doubles or trebles
        their stress. A calculation for the day of loading badly underestimates it.
    """,
)  # fmt: skip


def _restrained_shrinkage(grade: str, ratio: float, shrinkage: float, phi: float) -> Calculation:
    calc = Calculation("Restrained shrinkage", rho=ratio / 100, eps_cs=shrinkage * 1e-6, phi=phi, chi=0.8, Es=2e5)
    calc.given("Ec", concrete(grade).Ec, "MPa", Words("Modulus of {grade}", grade=grade))
    calc.step("alpha_E = Es / Ec", "", "Modular ratio")
    calc.step("sigma_t = rho * Es * eps_cs / (1 + alpha_E * rho * (1 + chi * phi))", "MPa", "Held by its bars")
    calc.step("sigma_fixed = Ec * eps_cs / (1 + chi * phi)", "MPa", "Held at both ends")
    return calc


RESTRAINED_SHRINKAGE = Exercise(
    id="deformation-restrained-shrinkage",
    title="Cracks with no load",
    level=2,
    minutes=10,
    statement="""
        A strip of [[grade]] deck slab would shrink by [[shrinkage]] µε if it were free, while its creep coefficient
        reaches [[phi]]. Its bars are symmetric, with [[ratio]] % of the concrete's area. Find the tension in the
        concrete if only the bars hold it, and the tension that it would reach, uncracked, between two rigid
        abutments. Take $E_s$ = 200 GPa and $\\chi$ = 0.8.
    """,
    givens={
        "grade": Given("C35", GRADES),
        "ratio": Given(1.5, steps(0.75, 2, 0.25)),
        "shrinkage": Given(400, steps(340, 480, 20)),
        "phi": Given(2.5, steps(2, 3, 0.25)),
    },
    solve=_restrained_shrinkage,
    answers=[
        Answer("sigma_t", "Tension, held by the bars", "MPa", sensible=(0.4, 1.5), places=2, mistakes=[
            Mistake("That takes the bars as shortening by the whole free shrinkage. They shorten by less.",
                    lambda c: c.rho * c.Es * c.eps_cs),
            Mistake("That leaves out creep, which eases the tension.",
                    lambda c: c.rho * c.Es * c.eps_cs / (1 + c.alpha_E * c.rho)),
        ]),
        Answer("sigma_fixed", "Tension, held at both ends", "MPa", sensible=(2.9, 6.5), mistakes=[
            Mistake("That leaves out creep, which eases the tension.", lambda c: c.Ec * c.eps_cs),
            Mistake("The stress builds up gradually, so only part of the creep coefficient acts on it.",
                    lambda c: c.Ec * c.eps_cs / (1 + c.phi)),
        ]),
    ],
    hint="Between rigid abutments the total strain is zero, so the bars carry nothing.",
    discussion="""
        The bars alone leave the concrete below its tensile strength, though they use up part of it. The
        abutments take it past that strength, so it cracks.
    """,
)  # fmt: skip
