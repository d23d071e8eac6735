"""Exercises of the study of headed bars."""

import math

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.studies.headed import pull_out
from rcbook.units import kN

DIAMETERS = (20, 22, 25)


def _bond_stress(d: float, c: float, ft: float, s: float, place: float) -> Calculation:
    calc = Calculation("Bond stress at a point", d=d, c=c, ft=ft, s=s, u=place)
    calc.step("tau_s = 0.99 * ft", "MPa", "Adhesion breaks, at a slip of 0.0008d")
    calc.step("tau_cr = (1.6 + 0.7 * c / d) * ft", "MPa", "The cover splits, at a slip of 0.024d")
    calc.step("Phi = tau_s + (tau_cr - tau_s) * (s / d - 0.0008) / (0.024 - 0.0008)", "MPa", "The slip lies between")
    calc.step("psi = (1 + u**4) * sin(pi * u)", "", "Position function, with u the fraction of the length")
    calc.step("tau = Phi * psi", "MPa", "Bond stress")
    return calc


BOND_STRESS = Exercise(
    id="headed-bond-stress",
    title="Bond at one point",
    level=1,
    minutes=5,
    statement="""
        A [[d]] mm bar has [[c]] mm of clear cover, in concrete with $f_t$ = [[ft]] MPa. At [[place]] of the embedment
        from the plate it has slipped [[s]] mm. Find the splitting strength $\\tau_{cr}$, and the bond stress there.
    """,
    givens={
        "d": Given(25, DIAMETERS),
        "c": Given(50, steps(30, 60, 5)),
        "ft": Given(3.0, steps(2.4, 4.0, 0.2)),
        "s": Given(0.25, steps(0.15, 0.4, 0.05)),
        "place": Given(0.75, steps(0.6, 0.85, 0.05)),
    },
    solve=_bond_stress,
    answers=[
        Answer("tau_cr", "Splitting strength", "MPa", sensible=(5, 16), mistakes=[
            Mistake("The cover in this law is measured to the bar's surface, not to its centre.",
                    lambda c: c.tau_cr + 0.35 * c.ft),
        ]),
        Answer("tau", "Bond stress", "MPa", sensible=(2, 15), mistakes=[
            Mistake("That is the value of the curve. Scale it by the position function.", lambda c: c.Phi),
            Mistake("In the position function, x runs from the plate.",
                    lambda c: c.Phi * (1 + (1 - c.u) ** 4) * math.sin(math.pi * c.u)),
        ]),
    ],
    hint="Find which two points of the law the slip lies between, and interpolate. The sine's angle is in radians.",
    discussion="""
        The slip is a fraction of a millimetre, and the curve is still short of splitting. Much of a headed bar is on
        this branch at yield, where the cover counts and the stirrups do not.
    """,
)  # fmt: skip


def _linear_share(d: float, length: float, ft: float, side: float) -> Calculation:
    calc = Calculation("Linear bond", d=d, lat=length, ft=ft, b=side, Es=2e5, Ec=32_500)
    calc.step("k = 0.99 * ft / (0.0008 * d)", "MPa/mm", "Slope of the first branch")
    calc.step("As = pi * d**2 / 4", "mm²", "Area of the bar")
    calc.step("C = 1 / Es + 2 * As / (b**2 * Ec)", "", "Slip gained per mm and per MPa")
    calc.step("lam = sqrt(4 * k * C / d)", "1/mm", "Rate of decay")
    calc.step("eta = 1 / cosh(lam * lat)", "%", "The plate's share")
    return calc


LINEAR_SHARE = Exercise(
    id="headed-linear-share",
    title="The share under a small pull",
    level=2,
    minutes=10,
    statement="""
        A [[d]] mm headed bar is embedded [[length]] mm in a block [[side]] mm square, with $f_t$ = [[ft]] MPa,
        $E_c$ = 32,500 MPa and $E_s$ = 200,000 MPa. The pull is so small that adhesion holds everywhere. With
        $\\psi = 1$ and $\\gamma_c = 2$, what percentage of it reaches the plate?
    """,
    givens={
        "d": Given(25, DIAMETERS),
        "length": Given(200, steps(120, 240, 20)),
        "ft": Given(2.4, steps(2.0, 3.2, 0.2)),
        "side": Given(150, (125, 150, 175)),
    },
    solve=_linear_share,
    answers=[
        Answer("eta", "The plate's share", "%", sensible=(3, 65), tolerance=0.02, mistakes=[
            Mistake("That is bond's share. The plate has the rest.", lambda c: 1 - c.eta),
            Mistake("The concrete shortens too, and that adds to the slip.",
                    lambda c: 1 / math.cosh(c.lat * math.sqrt(4 * c.k / c.Es / c.d))),
            Mistake("The decay is a hyperbolic cosine, because the slip is zero at the plate.",
                    lambda c: math.exp(-c.lam * c.lat)),
        ]),
    ],
    hint="You need $k = \\tau_s/s_s$, then $C$, then $\\lambda$.",
    discussion="""
        Adhesion is stiff, so under a small pull even a short bar passes much of its force to bond. The plate's share
        grows once adhesion breaks and the bond softens.
    """,
)  # fmt: skip


def _gauge_reading(d: float, length: float, fy: float, strain: float) -> Calculation:
    calc = Calculation("From a gauge to the bond", d=d, lat=length, fy=fy, eps_p=strain * 1e-6, Es=2e5)
    calc.step("As = pi * d**2 / 4", "mm²", "Area of the bar")
    calc.step("Fp = Es * eps_p * As", "kN", "Force on the plate")
    calc.step("Fb = fy * As - Fp", "kN", "Force taken by bond")
    calc.step("tau_m = Fb / (pi * d * lat)", "MPa", "Mean bond stress")
    return calc


GAUGE_READING = Exercise(
    id="headed-gauge-reading",
    title="Reading a gauge",
    level=1,
    minutes=5,
    statement="""
        In an imagined test a [[d]] mm bar, embedded [[length]] mm, yields at [[fy]] MPa. The gauge beside its plate
        then reads [[strain]] µε. Take $E_s$ = 200,000 MPa and ignore the groove. Find the force on the plate and the
        mean bond stress.
    """,
    givens={
        "d": Given(22, DIAMETERS),
        "length": Given(220, steps(200, 260, 20)),
        "fy": Given(555, (540, 555, 570)),
        "strain": Given(1550, steps(1300, 1800, 50)),
    },
    solve=_gauge_reading,
    answers=[
        Answer("Fp", "Force on the plate", "kN", sensible=(75, 185), mistakes=[
            Mistake("That is the force taken by bond. The gauge shows what is still in the bar.", lambda c: c.Fb),
        ]),
        Answer("tau_m", "Mean bond stress", "MPa", sensible=(3, 10), mistakes=[
            Mistake("Bond carries only the part of the pull that does not reach the plate.",
                    lambda c: c.tau_m * (c.Fb + c.Fp) / c.Fb),
            Mistake("That is the bond force over the bar's section. Bond acts on its surface.", lambda c: c.Fb / c.As),
        ]),
    ],
    hint="The bar is still elastic beside the plate. Whatever force is not there has left through its surface.",
    discussion="""
        The bond force is found as a difference, so any error in the gauge passes into it in full. One bad gauge is
        enough to make an outlier.
    """,
)  # fmt: skip


def _plate_force(d: float, length: float, c: float, ft: float, stress: float) -> float:
    bar = pull_out(d=d, embedment=length, cover=c, ft=ft, Ec=34_000, Ac=22_500, rho_sv=0.0067, stress=stress)
    return bar.plate_force


def _predict(d: float, length: float, ft: float, fy: float) -> Calculation:
    calc = Calculation("Two loads on one specimen", d=d, lat=length, ft=ft, fy=fy, b=150)
    calc.step("c = (b - d) / 2", "mm", "Clear cover")
    for name, stress, note in (("Fp", fy, "At yield"), ("Fp_half", fy / 2, "At half the stress")):
        calc.given(name, _plate_force(d, length, calc.c, ft, stress), "kN", note, "pull_out")
    calc.step("r = Fp_half / Fp", "", "Their ratio")
    return calc


PREDICT = Exercise(
    id="headed-predict",
    title="Specimen 121",
    level=3,
    minutes=10,
    tool="with code",
    statement="""
        You plan one more pull-out test like those of Zheng et al. (2018). A [[d]] mm headed bar that yields at
        [[fy]] MPa is embedded [[length]] mm along the axis of a block 150 mm square, all of which carries the
        reaction. The stirrup ratio is 0.67 %, and the concrete has $f_t$ = [[ft]] MPa and $E_c$ = 34,000 MPa. Use
        `pull_out` from `rcbook.studies.headed` to predict the force on the plate at yield, and at half that stress.
    """,
    givens={
        "d": Given(22, DIAMETERS),
        "length": Given(250, steps(200, 300, 25)),
        "ft": Given(3.2, steps(3.0, 3.8, 0.2)),
        "fy": Given(580, steps(540, 620, 20)),
    },
    solve=_predict,
    answers=[
        Answer("Fp", "Plate force at yield", "kN", sensible=(40, 230), mistakes=[
            Mistake("That is the force taken by bond.", lambda c: c.fy * math.pi * c.d**2 / 4 - c.Fp),
        ]),
        Answer("Fp_half", "Plate force at half the stress", "kN", sensible=(8, 100), mistakes=[
            Mistake("Bond is not linear, so the force cannot be scaled. Solve again.", lambda c: c.Fp / 2),
        ]),
    ],
    hint="The arguments are `d`, `embedment`, `cover`, `ft`, `Ec`, `Ac`, `rho_sv` and `stress`, in N and mm.",
    discussion="""
        Half the pull puts well under half the force on the plate. Bond is stiffest at small slips, so it takes the
        early load, and the plate takes more and more of what follows.
    """,
)  # fmt: skip


def _fitted_force(d: float, c: float, fy: float, ft: float, length: float) -> Calculation:
    calc = Calculation("The two fits", d=d, c=c, fy=fy, ft=ft, lat=length)
    calc.step("m = fy / ft", "", "Ratio of strengths")
    calc.step("r = c / d", "", "Cover in diameters")
    calc.step("las = d * (-0.022 * m * r + 0.16 * m + 0.31 * r + 12.34)", "mm", "Stable length")
    calc.step("a0 = -0.0556 * r + 0.432")
    calc.step("a1 = 0.0438 * r - 0.434")
    calc.step("b1 = 0.0861 * r + 0.405")
    calc.step("w = -0.0115 * r**2 + 0.0065 * r + 2.163")
    calc.step("theta = w * lat / las", "rad")
    calc.step("n = a0 + a1 * cos(theta) + b1 * sin(theta)", "", "Bond's share")
    calc.step("fb = n * fy", "MPa", "Stress taken by bond")
    calc.step("Fp = (fy - fb) * pi * d**2 / 4", "kN", "Force on the plate")
    return calc


FITTED_FORCE = Exercise(
    id="headed-fitted-force",
    title="A first estimate",
    level=2,
    minutes=15,
    statement="""
        A [[d]] mm headed bar with $f_y$ = [[fy]] MPa has [[c]] mm of cover and [[length]] mm of embedment, in
        concrete with $f_t$ = [[ft]] MPa. Find its stable length and the force on its plate at yield, from the fits of
        Zheng et al. (2018) for $l_{as}/d$ and for bond's share $f_b/f_y$. Use the first with its mended coefficient,
        −0.022.
    """,
    givens={
        "d": Given(20, DIAMETERS),
        "c": Given(40, steps(30, 60, 5)),
        "fy": Given(550, (550, 575, 600)),
        "ft": Given(3.4, steps(3.2, 3.8, 0.2)),
        "length": Given(200, steps(160, 280, 20)),
    },
    solve=_fitted_force,
    answers=[
        Answer("las", "Stable length", "mm", sensible=(500, 1000), mistakes=[
            Mistake("The fit gives the length in diameters.", lambda c: c.las / c.d),
        ]),
        Answer("Fp", "Force on the plate", "kN", sensible=(45, 250), mistakes=[
            Mistake("The fit gives bond's share. The plate has the rest.", lambda c: c.fb * math.pi * c.d**2 / 4),
            Mistake("The angle is in radians.", lambda c: c.fy * math.pi * c.d**2 / 4 * (
                1 - c.a0 - c.a1 * math.cos(math.radians(c.theta)) - c.b1 * math.sin(math.radians(c.theta)))),
        ]),
    ],
    hint="Work out $f_y/f_t$ and $c/d$ first, and check that both are inside the range of the fits.",
    discussion="""
        The fit tends to leave too little on the plate, so the real force is likely to be somewhat higher. Confirm it
        with the solver before you choose a plate.
    """,
)  # fmt: skip


def _plate_size(d: float, c: float, force: float, fcd: float) -> Calculation:
    calc = Calculation("Side of the plate", d=d, c=c, Fp=force * kN, fcd=fcd)
    calc.step("As = pi * d**2 / 4", "mm²", "Area of the bar")
    calc.step("B = 2 * c + d", "mm", "Side of the confining concrete")
    calc.step("t = Fp / (2 * fcd * B)", "mm", "A shorthand")
    calc.step("a = t + sqrt(t**2 + As)", "mm", "Side needed")
    calc.verify("B / a <= 3", "", "The confinement counted on is within its limit")
    calc.step("n = (a**2 - As) / As", "", "Net bearing area, in bar areas")
    return calc


PLATE_SIZE = Exercise(
    id="headed-plate-size",
    title="Size a plate",
    level=2,
    minutes=10,
    statement="""
        The square plate of a [[d]] mm bar must bear [[force]] kN. The bar's clear cover is [[c]] mm, and
        $f_{cd}$ = [[fcd]] MPa. A plate of side $a$ presses uniformly on its net area, and the confined concrete
        carries $(B/a) f_{cd}$, where $B$ is the bar's diameter plus twice its cover. Find the side needed, before
        rounding, and the net bearing area as a multiple of the bar's area.
    """,
    givens={
        "d": Given(22, DIAMETERS),
        "c": Given(45, (40, 45, 50)),
        "force": Given(110, steps(100, 140, 5)),
        "fcd": Given(20.5, (16.1, 18.4, 20.5, 22.4)),
    },
    solve=_plate_size,
    answers=[
        Answer("a", "Side of the plate", "mm", sensible=(42, 95), mistakes=[
            Mistake("The bar's own area bears on nothing. Use the net area.", lambda c: 2 * c.t),
            Mistake("That takes no credit for confinement.", lambda c: math.sqrt(c.Fp / c.fcd + c.As)),
        ]),
        Answer("n", "Net area over bar area", "", sensible=(3, 26), tolerance=0.02, mistakes=[
            Mistake("That is the gross area. Take away the bar.", lambda c: c.n + 1),
        ]),
    ],
    hint="Set $(B/a) f_{cd} (a^2 - A_s)$ equal to the force, and solve the quadratic.",
    discussion="""
        Compare the area with the 4.5 bar areas of JGJ 256, and take the larger. A wider plate is less well confined,
        so its capacity grows more nearly with its side than with its area.
    """,
)  # fmt: skip


def _aci_length(d: float, fy: float, fc: float) -> Calculation:
    calc = Calculation("ACI 318-14 length of a coated bar", d=d, fy=fy, fc_prime=fc, psi_e=1.2)
    calc.step("k = 0.016 * sqrt(145)", "", "The coefficient for MPa")
    calc.step("l = k * psi_e * fy * d / sqrt(fc_prime)", "mm", "The formula")
    calc.step("lat = max(l, 8 * d, 150)", "mm", "With its minimums")
    return calc


ACI_LENGTH = Exercise(
    id="headed-aci-length",
    title="Mind the units",
    level=1,
    minutes=5,
    statement="""
        An epoxy-coated [[d]] mm headed bar has $f_y$ = [[fy]] MPa, in concrete with $f'_c$ = [[fc]] MPa. What embedment
        does the ACI 318-14 rule ask for? One MPa is 145 psi.
    """,
    givens={
        "d": Given(28, (16, 20, 22, 25, 28, 32)),
        "fy": Given(420, (335, 400, 420)),
        "fc": Given(35, (25, 28, 30, 35, 40)),
    },
    solve=_aci_length,
    answers=[
        Answer("lat", "Embedment", "mm", sensible=(180, 650), mistakes=[
            Mistake("The minimum governs only if you put MPa into a formula written for psi.",
                    lambda c: max(8 * c.d, 150)),
            Mistake("The bar is coated.", lambda c: c.lat / 1.2),
        ]),
    ],
    hint="Convert both stresses. The diameter may stay in mm, since the rest of the formula is a pure number.",
    discussion="""
        With MPa in the formula the minimum would have governed. That answer looks reasonable and is far too short: a
        lower limit can hide a mistake of units.
    """,
)  # fmt: skip
