"""Exercises on prestressed members at the ultimate state: chapter 12."""

import math

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.materials import bar_area, concrete, strand_area, tendon
from rcbook.units import kN
from rcbook.words import Words

GRADE = Given("C50", ("C40", "C50"))


def _start(title: str, grade: str, **givens: float) -> Calculation:
    strand, mix = tendon("strand 1860"), concrete(grade)
    strengths = {"fpd": strand.fpd, "fpd_prime": strand.fpd_prime, "fsd": 330, "fcd": mix.fcd, "ftd": mix.ftd}
    return Calculation(title, A1=strand_area(d=15.2), **strengths, **givens)


def _tee_moment(bf: float, h: float, strands: float, a_p: float, As: float, grade: str) -> Calculation:
    calc = _start("A prestressed T", grade, b=200, bf_prime=bf, hf_prime=120, h=h, n=strands, a_p=a_p, As=As, a_s=50)
    calc.step("Tp = fpd * n * A1", "kN", "Pull of the tendons")
    calc.step("T = Tp + fsd * As", "kN", "Pull of all the steel")
    calc.step("h0 = h - (Tp * a_p + fsd * As * a_s) / T", "mm", "Depth of its resultant")
    calc.verify("T >= fcd * bf_prime * hf_prime", "kN", "The flange alone cannot balance it")
    calc.step("Cf = fcd * (bf_prime - b) * hf_prime", "kN", "Push of the overhangs")
    calc.step("x = (T - Cf) / (fcd * b)", "mm", "Depth of the block")
    calc.verify("x <= 0.4 * h0", "mm", "The tendons yield")
    calc.step("Mu = fcd * b * x * (h0 - x / 2) + Cf * (h0 - hf_prime / 2)", "kN·m", "Resistance")
    return calc


TEE_MOMENT = Exercise(
    id="ultimate-tee-moment",
    title="A narrow flange",
    level=2,
    minutes=15,
    statement="""
        A T of [[grade]] is [[h]] mm deep, with a 200 mm web and a flange [[bf]] mm wide. The flange thickens towards
        the web; take it at its mean of 120 mm. There are [[strands]] bonded 15.2 mm strands of grade 1860, centred
        [[a_p]] mm above the soffit, and [[As]] mm² of HRB400 at 50 mm. Find the depth of the block and the
        resistance.
    """,
    givens={
        "bf": Given(1000, steps(900, 1200, 100)),
        "h": Given(1500, steps(1400, 1800, 100)),
        "strands": Given(20, steps(16, 24, 1)),
        "a_p": Given(180, steps(150, 210, 10)),
        "As": Given(1200, steps(1000, 1600, 200)),
        "grade": GRADE,
    },
    solve=_tee_moment,
    intended=lambda c: c.ok and c.x > 160,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(150, 680), mistakes=[
            Mistake("That block is as wide as the flange, but it is deeper than the flange.",
                    lambda c: c.T / (c.fcd * c.bf_prime)),
            Mistake("The bars pull too.", lambda c: (c.Tp - c.Cf) / (c.fcd * c.b)),
        ]),
        Answer("Mu", "Resistance", "kN·m", sensible=(3000, 7500), mistakes=[
            Mistake("The overhangs push at half the flange's depth, and not at half the block's.",
                    lambda c: c.T * (c.h0 - c.x / 2)),
        ]),
    ],
    hint="First compare the pull of the steel with what the whole flange can push.",
    discussion="You were not told the prestress, and did not need it. It need only let the strand yield.",
)  # fmt: skip


def _top_tendons(b: float, h: float, bottom: float, top: float, stress: float, grade: str) -> Calculation:
    calc = _start("Tendons at both faces", grade, b=b, h0=h - 80, a_p_prime=50, n=bottom, n_prime=top)
    calc.given("sigma_p0_prime", stress, "MPa", "Head start of the top tendons")
    calc.step("T_prime = (sigma_p0_prime - fpd_prime) * n_prime * A1", "kN", "The top tendons still pull")
    calc.step("x = (fpd * n * A1 + T_prime) / (fcd * b)", "mm", "The block balances both")
    calc.verify("x <= 0.4 * h0", "mm", "The bottom tendons yield")
    calc.step("Mu = fcd * b * x * (h0 - x / 2) - T_prime * (h0 - a_p_prime)", "kN·m", "Moments about them")
    return calc


TOP_TENDONS = Exercise(
    id="ultimate-top-tendons",
    title="Tendons at the top",
    level=2,
    minutes=10,
    statement="""
        A pretensioned beam of [[grade]] is [[b]] mm wide and [[h]] mm deep, and has no bars. It has [[bottom]] strands
        80 mm above the soffit, and [[top]] strands 50 mm below the top with $\\sigma'_{p0}$ = [[stress]] MPa. All are
        15.2 mm, of grade 1860. Find the depth of the block and the resistance.
    """,
    givens={
        "b": Given(400, steps(350, 500, 50)),
        "h": Given(900, steps(800, 1100, 50)),
        "bottom": Given(10, steps(8, 12, 1)),
        "top": Given(3, (2, 3, 4)),
        "stress": Given(1050, steps(950, 1150, 50)),
        "grade": GRADE,
    },
    solve=_top_tendons,
    intended=lambda c: c.ok,
    answers=[
        Answer("x", "Depth of the block", "mm", sensible=(130, 410), mistakes=[
            Mistake("That has the top tendons pushing like bars. They started in tension.",
                    lambda c: (c.fpd * c.n - c.fpd_prime * c.n_prime) * c.A1 / (c.fcd * c.b)),
            Mistake("That leaves the top tendons out.", lambda c: c.fpd * c.n * c.A1 / (c.fcd * c.b)),
        ]),
        Answer("Mu", "Resistance", "kN·m", sensible=(750, 2000), mistakes=[
            Mistake("The top tendons have a moment about the bottom ones too.",
                    lambda c: c.fcd * c.b * c.x * (c.h0 - c.x / 2)),
        ]),
    ],
    hint="At failure the top tendons have lost $f'_{pd}$ of their tension. Draw their arrow before you add up.",
    discussion="The top strands deepen the block, and so shorten the lever arm. They are there for transfer.",
)  # fmt: skip


def _web_crack(Np: float, area: float, ft: float) -> Calculation:
    calc = Calculation("A squeezed web", Np=Np * kN, A=area * 1e6, ft=ft)
    calc.step("sigma = Np / A", "MPa", "Compression at the centroid")
    calc.step("k = sqrt(1 + sigma / ft)", "", "The factor on both the cracking stress and cot θ")
    calc.step("tau_cr = k * ft", "MPa", "Shear stress at cracking")
    calc.step("theta = 180 / pi * atan(1 / k)", "°", "Slope of the crack")
    return calc


WEB_CRACK = Exercise(
    id="ultimate-web-crack",
    title="When does the web crack?",
    level=1,
    minutes=5,
    statement="""
        A girder with an area of [[area]] m² carries a prestressing force of [[Np]] kN. Its concrete cracks at a
        principal tension of [[ft]] MPa. Find the shear stress that cracks the web at the centroid, and the angle
        between that crack and the girder's axis.
    """,
    givens={
        "Np": Given(3600, steps(3000, 5000, 200)),
        "area": Given(0.8, steps(0.7, 1.0, 0.05)),
        "ft": Given(2.65, (2.4, 2.51, 2.65)),
    },
    solve=_web_crack,
    answers=[
        Answer("tau_cr", "Shear stress", "MPa", sensible=(3.4, 5.3), mistakes=[
            Mistake("The compression acts along the girder, and not across the crack, so it does not simply add.",
                    lambda c: c.ft + c.sigma),
        ]),
        Answer("theta", "Angle", "°", sensible=(25, 37), mistakes=[
            Mistake("That is the direction of the tension. The crack is square to it.", lambda c: 90 - c.theta),
        ]),
    ],
    hint="At the centroid neither the load's moment nor the tendon's eccentricity causes any normal stress.",
    discussion="The gain is well above the code's 1.25. But this is the first crack, and that factor is for failure.",
)  # fmt: skip


def _web_shear(h0: float, Ap: float, sv: float, strands: float, slope: float) -> Calculation:
    calc = _start("A prestressed web in shear", "C50", b=220, h0=h0, Ap=Ap, sv=sv, n=strands, fcu_k=50, fsv=330)
    calc.values |= {"Asv": bar_area(d=10, count=2), "alpha2": 1.25, "alpha3": 1.1}
    calc.step("P = 100 * Ap / (b * h0)", "", "Longitudinal steel, in per cent, without the bent tendon")
    calc.step("rho_sv = Asv / (b * sv)", "%", "Stirrup ratio")
    calc.step("tau_cs = 0.45 * sqrt((2 + 0.6 * P) * sqrt(fcu_k) * rho_sv * fsv)", "MPa", "The fitted strength")
    calc.step("Vcs = alpha2 * alpha3 * tau_cs * b * h0", "kN", "Concrete and stirrups together")
    calc.given("theta_p", math.radians(slope), "rad", Words("A slope of {slope:g}°", slope=slope))
    calc.step("Vpb = 0.75 * fpd * n * A1 * sin(theta_p)", "kN", "The bent tendon")
    return calc


WEB_SHEAR = Exercise(
    id="ultimate-web-shear",
    title="Web, stirrups and tendon",
    level=2,
    minutes=15,
    statement="""
        A fully prestressed, simply supported T girder of C50 has a 220 mm web and $h_0$ = [[h0]] mm. Its longitudinal
        tendons have [[Ap]] mm², and there are no bars. The stirrups are two legs of 10 mm HRB400 at [[sv]] mm. A bent
        tendon of [[strands]] strands, 15.2 mm and of grade 1860, crosses the section at [[slope]]°. Find $V_{cs}$ and
        $V_{pb}$ by the 2018 edition.
    """,
    givens={
        "h0": Given(1600, steps(1400, 1900, 100)),
        "Ap": Given(2000, steps(1400, 2600, 200)),
        "sv": Given(200, (160, 180, 200)),
        "strands": Given(12, (7, 9, 12)),
        "slope": Given(6, steps(4, 8, 1)),
    },
    solve=_web_shear,
    answers=[
        Answer("Vcs", "Concrete and stirrups", "kN", sensible=(750, 1400), mistakes=[
            Mistake("The prestress factor is missing.", lambda c: c.Vcs / 1.25),
            Mistake("The factor for a compressed flange is missing.", lambda c: c.Vcs / 1.1),
        ]),
        Answer("Vpb", "Bent tendon", "kN", sensible=(60, 230), mistakes=[
            Mistake("A bent tendon does not count at its full strength.", lambda c: c.Vpb / 0.75),
        ]),
    ],
    hint="$\\alpha_1$ is 1 and $\\alpha_3$ is 1.1. $P$ is a percentage, but $\\rho_{sv}$ is a plain ratio.",
    discussion="A few degrees of slope are worth a good many stirrups. The sum still may not pass the upper limit.",
)  # fmt: skip


def _column(title: str, side: float, strands: float, stress: float, grade: str) -> Calculation:
    calc = _start(title, grade, h=side, n=strands, sigma_p0=stress)
    calc.step("T_prime = (sigma_p0 - fpd_prime) * n * A1", "kN", "Pull of the strands at a crushing face")
    return calc


def _squash_load(side: float, strands: float, stress: float, grade: str) -> Calculation:
    calc = _column("A pile under a central load", side, strands, stress, grade)
    calc.step("Nu0 = fcd * h**2 - 2 * T_prime", "kN", "The concrete balances the load and both faces' strands")
    return calc


_PILE = {
    "side": Given(500, steps(450, 600, 50)),
    "strands": Given(4, (3, 4, 5)),
    "stress": Given(1000, steps(900, 1150, 50)),
    "grade": GRADE,
}

SQUASH_LOAD = Exercise(
    id="ultimate-squash-load",
    title="Steel that weakens",
    level=1,
    minutes=5,
    statement="""
        A short pile of [[grade]] is [[side]] mm square. It has [[strands]] strands at each of two opposite faces, 15.2
        mm and of grade 1860, with $\\sigma_{p0}$ = [[stress]] MPa. Find $N_{u0}$, the strength of its section under a
        central load.
    """,
    givens=_PILE,
    solve=_squash_load,
    answers=[
        Answer("Nu0", "Strength", "kN", sensible=(2500, 7800), mistakes=[
            Mistake("That has the strands pushing like bars.", lambda c: c.fcd * c.h**2 + 2 * c.fpd_prime * c.n * c.A1),
            Mistake("The strands lose some tension as the pile shortens.",
                    lambda c: c.fcd * c.h**2 - 2 * c.sigma_p0 * c.n * c.A1),
        ]),
    ],
    hint="What stress is left in a strand after it has shortened by 0.002?",
    discussion="The pile is weaker than plain concrete. Its strands are there to get it into the ground uncracked.",
)  # fmt: skip


def _column_moment(side: float, strands: float, stress: float, grade: str, N: float) -> Calculation:
    calc = _column("A pile under a large eccentricity", side, strands, stress, grade)
    calc.values |= {"N": N * kN, "h0": side - 60, "z": side - 120}
    calc.step("T = fpd * n * A1", "kN", "Pull of the far strands, if they yield")
    calc.step("x = (N + T + T_prime) / (fcd * h)", "mm", "Depth of the block")
    calc.step("xi_b = 0.8 / (1 + 0.002 / 0.0033 + (fpd - sigma_p0) / (195000 * 0.0033))", "", "Balanced depth")
    calc.verify("x <= xi_b * h0", "mm", "The far strands do yield")
    calc.step("Mu = fcd * h * x * (h - x) / 2 + (T - T_prime) * z / 2", "kN·m", "Moments about the centre")
    return calc


COLUMN_MOMENT = Exercise(
    id="ultimate-column-moment",
    title="One point of the diagram",
    level=2,
    minutes=15,
    statement="""
        A pile of [[grade]] is [[side]] mm square. It has [[strands]] strands 60 mm in from each of two opposite faces,
        15.2 mm and of grade 1860, with $\\sigma_{p0}$ = [[stress]] MPa. Find its $\\xi_b$. Then find the moment about
        the centre that the section resists together with an axial force of [[N]] kN.
    """,
    givens=_PILE | {"N": Given(600, steps(300, 900, 100))},
    solve=_column_moment,
    intended=lambda c: c.ok,
    answers=[
        Answer("xi_b", "Balanced depth", "", sensible=(0.36, 0.46), places=2, mistakes=[
            Mistake("Strand has no plateau, so its yield strain includes 0.002.",
                    lambda c: 0.8 / (1 + (c.fpd - c.sigma_p0) / 643.5)),
        ]),
        Answer("Mu", "Moment", "kN·m", sensible=(170, 650), mistakes=[
            Mistake("The two groups of strands pull on opposite sides of the centre, so their moments subtract.",
                    lambda c: c.Mu + c.T_prime * c.z),
        ]),
    ],
    hint="Assume that the far strands yield, find $x$ from the forces, and then test it against $\\xi_b$.",
    discussion="Most of the moment is the block's. The strands help mainly by making that block larger.",
)  # fmt: skip


def _torsion_term(b: float, h: float, Np0: float, grade: str) -> Calculation:
    calc = _start("The concrete's share of a torque", grade, b=b, h=h, Np0=Np0 * kN)
    calc.step("Wt = b**2 * (3 * h - b) / 6", "mm³", "Plastic modulus")
    calc.step("sigma = min(Np0 / (b * h), 0.3 * fcd)", "MPa", "Mean prestress that counts")
    calc.step("Tp = 0.05 * sigma * Wt", "kN·m", "The prestress term")
    calc.step("Tc = 0.35 * ftd * Wt + Tp", "kN·m", "With the concrete's own term")
    return calc


TORSION_TERM = Exercise(
    id="ultimate-torsion-term",
    title="What the prestress is worth",
    level=1,
    minutes=5,
    statement="""
        A beam of [[grade]], [[b]] by [[h]] mm, is in pure torsion. It has a central prestress of $N_{p0}$ = [[Np0]] kN,
        and $\\zeta$ is above 1.7. Take $A_0$ as the gross area. Find the torque that the prestress adds, and the whole
        resistance apart from the steel's term.
    """,
    givens={
        "b": Given(400, steps(350, 500, 50)),
        "h": Given(800, steps(700, 1000, 100)),
        "Np0": Given(2600, steps(1400, 3200, 200)),
        "grade": GRADE,
    },
    solve=_torsion_term,
    answers=[
        Answer("Tp", "Added torque", "kN·m", sensible=(8, 36), mistakes=[
            Mistake("Not all of this prestress may be counted.", lambda c: 0.05 * c.Np0 / (c.b * c.h) * c.Wt),
            Mistake("That is the gain seen in tests. The code takes less.", lambda c: 1.6 * c.Tp),
        ]),
        Answer("Tc", "Concrete and prestress", "kN·m", sensible=(28, 105), mistakes=[
            Mistake("That starts from the whole cracking torque. Only half of it is left at failure.",
                    lambda c: 0.7 * c.ftd * c.Wt + c.Tp),
        ]),
    ],
    hint="Compare the mean prestress with its cap first.",
    discussion="Even at its cap, the prestress adds only about half as much as the concrete's own term.",
)  # fmt: skip


def _torsion_bars(b: float, h: float, d: float, sv: float) -> Calculation:
    calc = Calculation("Bars that let the prestress count", b=b, h=h, d=d, sv=sv, c=35, fsv=330)
    calc.step("bcor = b - 2 * (c + d)", "mm", "Width of the core")
    calc.step("hcor = h - 2 * (c + d)", "mm", "Its depth")
    calc.step("Asv1 = pi * d**2 / 4", "mm²", "One leg")
    calc.step("Ast = 1.7 * Asv1 * 2 * (bcor + hcor) / sv", "mm²", "Bars for ζ = 1.7, as the two strengths are equal")
    calc.step("Ts = 1.2 * sqrt(1.7) * fsv * Asv1 * bcor * hcor / sv", "kN·m", "The steel's term")
    return calc


TORSION_BARS = Exercise(
    id="ultimate-torsion-bars",
    title="The price of admission",
    level=2,
    minutes=10,
    statement="""
        A beam [[b]] by [[h]] mm, with a central tendon, is in pure torsion. Its closed stirrups are [[d]] mm at [[sv]]
        mm, under 35 mm of cover, and the core is measured inside them. All the bars are HRB400. Find the least area of
        longitudinal bars that lets the prestress count, and the steel's term in the resistance then.
    """,
    givens={
        "b": Given(400, steps(400, 500, 50)),
        "h": Given(800, steps(700, 1000, 100)),
        "d": Given(12, (12, 14)),
        "sv": Given(120, (100, 110, 120)),
    },
    solve=_torsion_bars,
    answers=[
        Answer("Ast", "Longitudinal bars", "mm²", sensible=(2800, 7000), mistakes=[
            Mistake("Torsion counts one leg of the stirrup.", lambda c: 2 * c.Ast),
            Mistake("That is the usual ratio of 1.2. The prestress needs more.", lambda c: c.Ast * 1.2 / 1.7),
        ]),
        Answer("Ts", "Steel's term", "kN·m", sensible=(85, 300), mistakes=[
            Mistake("The ratio stands under a square root.", lambda c: c.Ts * 1.7**0.5),
        ]),
    ],
    hint="Turn the definition of $\\zeta$ round. The tendon is no part of it.",
    discussion="That is about 40 % more bars than the usual $\\zeta$ = 1.2, so the prestress term is not free.",
)  # fmt: skip


def _mesh_bearing(a: float, edge: float, fcu: float, s: float) -> Calculation:
    calc = _start("A plate on a mesh", f"C{fcu:g}", a=a, c=edge, s=s, n=10, l=300, As1=bar_area(d=10))
    calc.given("fcd", calc.fcd, "MPa", Words("Design strength at a cube strength of {fcu:g} MPa", fcu=fcu))
    calc.step("Al = a**2", "mm²", "Loaded area")
    calc.step("Aln = Al - pi * 35**2", "mm²", "The same, less the duct")
    calc.step("Ab = 3 * a * (a + 2 * c)", "mm²", "Base area")
    calc.step("beta = sqrt(Ab / Al)", "", "Gain from the surrounding concrete")
    calc.step("F_max = 1.3 * beta * fcd * Aln", "kN", "Upper limit")
    calc.step("rho_v = n * As1 * l / (l**2 * s)", "%", "Volume of a layer's ten bars over that of its core")
    calc.step("beta_cor = sqrt(min(l**2, Ab) / Al)", "", "Gain from the core")
    calc.step("F_cor = 0.9 * (beta * fcd + 2 * rho_v * beta_cor * fsd) * Aln", "kN", "Strength")
    return calc


MESH_BEARING = Exercise(
    id="ultimate-mesh-bearing",
    title="A plate on a mesh",
    level=2,
    minutes=15,
    statement="""
        A plate [[a]] mm square, with a 70 mm duct, bears on the end of a deep web. There is [[edge]] mm of concrete on
        each side of it, and plenty above and below. Under it are four layers of mesh, [[s]] mm apart. Each has five
        10 mm HRB400 bars each way, 300 mm long, round a core 300 mm square. The C50 has reached a cube strength of
        [[fcu]] MPa. Find the upper limit of clause 5.7.1, and the strength by clause 5.7.2.
    """,
    givens={
        "a": Given(200, steps(180, 240, 20)),
        "edge": Given(100, steps(90, 150, 10)),
        "fcu": Given(45, (40, 45, 50)),
        "s": Given(80, steps(60, 100, 10)),
    },
    solve=_mesh_bearing,
    answers=[
        Answer("F_max", "Upper limit", "kN", sensible=(1500, 4200), mistakes=[
            Mistake("The duct carries nothing.", lambda c: c.F_max * c.Al / c.Aln),
            Mistake("The faces of the web cut the base area short.", lambda c: c.F_max * 3 / c.beta),
        ]),
        Answer("F_cor", "Strength", "kN", sensible=(1700, 4700), mistakes=[
            Mistake("Count the mesh's bars in both directions.",
                    lambda c: c.F_cor - 0.9 * c.rho_v * c.beta_cor * c.fsd * c.Aln),
        ]),
    ],
    hint="The base area is three plates high, and as wide as the web.",
    discussion="The smaller of the two is the resistance. If that is the upper limit, more steel is no help.",
)  # fmt: skip


def _bursting_steel(h: float, a: float, e: float, strands: float, slope: float) -> Calculation:
    calc = _start("Stirrups against bursting", "C50", h=h, a=a, e=e, n=strands, alpha=math.radians(slope))
    calc.step("Pd = 1.2 * 1395 * n * A1", "kN", "Design force")
    calc.step("gamma = 2 * e / h", "", "Relative eccentricity")
    spread = "0.25 * Pd * (1 + gamma)**2 * (1 - gamma - a / h)"
    calc.step(f"T_b = {spread} + 0.5 * Pd * sin(alpha)", "kN", "Bursting force")
    calc.step("As = 1.1 * T_b / fsd", "mm²", "All the legs together")
    return calc


BURSTING_STEEL = Exercise(
    id="ultimate-bursting-steel",
    title="Stirrups against bursting",
    level=2,
    minutes=10,
    statement="""
        The end of a rectangular beam is [[h]] mm deep. One anchor, with a plate [[a]] mm high, lies [[e]] mm above the
        centroid. Its [[strands]] strands of 15.2 mm slope at [[slope]]° and are jacked to 1395 MPa. Find the design
        bursting force, and the area of HRB400 stirrups that it needs with $\\gamma_0$ = 1.1.
    """,
    givens={
        "h": Given(1200, steps(1000, 1600, 100)),
        "a": Given(260, steps(240, 300, 20)),
        "e": Given(150, steps(50, 150, 25)),
        "strands": Given(12, (9, 10, 12)),
        "slope": Given(5, steps(3, 8, 1)),
    },
    solve=_bursting_steel,
    answers=[
        Answer("T_b", "Bursting force", "kN", sensible=(400, 900), mistakes=[
            Mistake("The design force is more than the jacking force.", lambda c: c.T_b / 1.2),
            Mistake("The slope adds a term.", lambda c: c.T_b - 0.5 * c.Pd * math.sin(c.alpha)),
        ]),
        Answer("As", "Stirrups", "mm²", sensible=(1300, 3000), mistakes=[
            Mistake("The importance factor is missing.", lambda c: c.As / 1.1),
        ]),
    ],
    hint="$\\gamma$ is the eccentricity over *half* the depth.",
    discussion="About a quarter of the anchor's force pulls across the beam, so its end is crowded with stirrups.",
)  # fmt: skip
