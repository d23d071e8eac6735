"""Exercises on the strengths of concrete, § 1-1."""

from math import pi, sqrt

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.units import kN
from rcbook.words import Words

SIZE_FACTORS = {100: 0.95, 200: 1.05}


def _cube_results(side: float, load: float, scatter: float) -> Calculation:
    calc = Calculation("From crushing loads to a characteristic strength", a=side, P=load * kN, delta=scatter / 100)
    calc.given("eta", SIZE_FACTORS[round(side)], "", Words("Size factor of a {side:g} mm cube", side=side))
    calc.step("mu_cu = eta * P / a**2", "MPa", "Mean strength of the standard cube")
    calc.step("fcu_k = mu_cu * (1 - 1.645 * delta)", "MPa", "Strength that 95 % reach", "eq. 1-1-1")
    return calc


CUBE_RESULTS = Exercise(
    id="strength-cube-results",
    title="Cubes of the wrong size",
    level=1,
    minutes=5,
    statement="""
        A site laboratory has only [[side]] mm moulds. Over a long run of one mix, its cubes crush at a mean load of
        [[load]] kN, with a coefficient of variation of [[scatter]] %. Find the mean strength of the standard cube,
        and the characteristic cube strength.
    """,
    givens={
        "side": Given(100, (100, 200)),
        "load": Given(480, (*steps(380, 660, 20), *steps(1400, 2400, 100))),
        "scatter": Given(12, steps(8, 14, 1)),
    },
    admissible=lambda side, load, scatter: 30 < load * kN / side**2 < 70,
    solve=_cube_results,
    answers=[
        Answer("mu_cu", "Mean strength", "MPa", sensible=(30, 70), mistakes=[
            Mistake("That is the strength of the cube that was tested. Convert it to the standard size.",
                    lambda c: c.mu_cu / c.eta),
            Mistake("The size factor multiplies: a small cube reads high, and a large one low.",
                    lambda c: c.mu_cu / c.eta**2),
        ]),
        Answer("fcu_k", "Characteristic strength", "MPa", sensible=(25, 60), mistakes=[
            Mistake("One standard deviation below the mean leaves 16 % of cubes weaker, not 5 %.",
                    lambda c: c.mu_cu * (1 - c.delta)),
            Mistake("1.96 leaves 2.5 % in each tail. Only the weak tail matters here.",
                    lambda c: c.mu_cu * (1 - 1.96 * c.delta)),
        ]),
    ],
    hint="Divide the load by the area, correct for size, and only then step down from the mean.",
    discussion="""
        The mix earns the grade at or next below its characteristic strength, never the nearest one above.
        The mean alone would have suggested a higher grade.
    """,
)  # fmt: skip


def _between_grades(mean: float, deviation: float) -> Calculation:
    calc = Calculation("From cubes to a design strength", mu_cu=mean, sigma_cu=deviation)
    calc.step("fcu_k = mu_cu - 1.645 * sigma_cu", "MPa", "Characteristic cube strength", "eq. 1-1-1")
    calc.step("alpha = 0.76 + 0.06 * (fcu_k - 50) / 30", "", "Prism over cube")
    calc.step("beta = 1 - 0.13 * (fcu_k - 40) / 40", "", "Brittleness factor")
    calc.step("fck = 0.88 * alpha * beta * fcu_k", "MPa", "Characteristic prism strength", "eq. 1-1-4")
    calc.step("fcd = fck / 1.45", "MPa", "Design strength")
    return calc


BETWEEN_GRADES = Exercise(
    id="strength-between-grades",
    title="A mix between two grades",
    level=2,
    minutes=10,
    statement="""
        Standard cubes of a high-strength mix for a bridge tower have a mean of [[mean]] MPa and a standard deviation
        of [[deviation]] MPa. Without rounding to a grade, find $f_{ck}$ and $f_{cd}$ from the formulas. Interpolate
        $\\alpha$ and $\\beta$ in straight lines.
    """,
    givens={"mean": Given(74, steps(68, 86, 1)), "deviation": Given(6.5, steps(5, 7.5, 0.5))},
    solve=_between_grades,
    answers=[
        Answer("fck", "Characteristic prism strength", "MPa", sensible=(35, 50), mistakes=[
            Mistake("Above C40 the brittleness factor applies too.", lambda c: c.fck / c.beta),
            Mistake("That is the strength of a specimen. Concrete in a member is weaker.", lambda c: c.fck / 0.88),
            Mistake("The prism ratio is 0.76 only up to C50.", lambda c: c.fck * 0.76 / c.alpha),
        ]),
        Answer("fcd", "Design strength", "MPa", sensible=(24, 35), mistakes=[
            Mistake("The material factor divides the prism strength, not the cube strength.",
                    lambda c: c.fcu_k / 1.45),
        ]),
    ],
    hint="Find $f_{cu,k}$ first: both factors depend on it, and not on the mean.",
    discussion="""
        The design strength is well under half of the mean cube strength. Only the last step is a safety factor;
        the others allow for scatter, shape, site conditions and brittleness.
    """,
)  # fmt: skip


def _split_core(d: float, length: float, load: float) -> Calculation:
    calc = Calculation("A split cylinder", d=d, L=length, P=load * kN)
    calc.step("ft = 2 * P / (pi * d * L)", "MPa", "Splitting strength", "eq. 1-1-8")
    calc.step("fcu = (ft / 0.395) ** (1 / 0.55)", "MPa", "The tension fit, turned round", "eq. 1-1-5")
    return calc


SPLIT_CORE = Exercise(
    id="strength-split-core",
    title="Splitting a cylinder",
    level=1,
    minutes=5,
    statement="""
        Cylinders [[d]] mm in diameter and [[length]] mm long split at a mean load of [[load]] kN. Find the splitting
        strength. Taking it as the direct tensile strength, estimate the mean cube strength.
    """,
    givens={
        "d": Given(150, (100, 150)),
        "length": Given(300, (200, 250, 300)),
        "load": Given(220, steps(80, 290, 5)),
    },
    admissible=lambda d, length, load: d * 1.5 < length <= 2.5 * d and 2.5 < 2 * load * kN / (pi * d * length) < 4.1,
    solve=_split_core,
    answers=[
        Answer("ft", "Splitting strength", "MPa", sensible=(2.5, 4.1), mistakes=[
            Mistake("That is the load over the split area. The elastic solution has a factor in front.",
                    lambda c: c.P / (c.d * c.L)),
            Mistake("The formula takes the diameter, not the radius.", lambda c: 2 * c.ft),
        ]),
        Answer("fcu", "Mean cube strength", "MPa", sensible=(28, 72), tolerance=0.02, mistakes=[
            Mistake("The 0.88 belongs to concrete in a member. These are specimens.",
                    lambda c: (c.ft / 0.88 / 0.395) ** (1 / 0.55)),
        ]),
    ],
    hint="Both results are means of specimens, so equation 1-1-5 links them with no other factor.",
    discussion="""
        The exponent $1/0.55$ turns an error of 10 % in the splitting load into 19 % in the cube strength.
        A splitting test is a poor way to find a grade.
    """,
)  # fmt: skip


def _tension_from_cubes(mean: float, scatter: float) -> Calculation:
    calc = Calculation("Tensile strength of a member", mu_cu=mean, delta=scatter / 100)
    calc.step("fcu_k = mu_cu * (1 - 1.645 * delta)", "MPa", "Characteristic cube strength", "eq. 1-1-1")
    calc.step("beta = min(1, 1 - 0.13 * (fcu_k - 40) / 40)", "", "Brittleness factor")
    calc.step("mu_t = 0.88 * 0.395 * mu_cu**0.55", "MPa", "Mean tensile strength in the member", "eq. 1-1-6")
    calc.step("ftk = beta * mu_t * (1 - 1.645 * delta)", "MPa", "Characteristic value")
    return calc


TENSION_FROM_CUBES = Exercise(
    id="strength-tension-from-cubes",
    title="Tension from cubes alone",
    level=2,
    minutes=10,
    statement="""
        The standard cubes for a box girder have a mean of [[mean]] MPa and a coefficient of variation of
        [[scatter]] %. Find the mean tensile strength of the concrete in the girder, and $f_{tk}$. For $f_{tk}$,
        include the brittleness factor: 1 up to $f_{cu,k}$ = 40 MPa, falling in a straight line to 0.87 at 80 MPa.
    """,
    givens={"mean": Given(66, steps(56, 80, 2)), "scatter": Given(9, steps(7, 12, 1))},
    solve=_tension_from_cubes,
    answers=[
        Answer("mu_t", "Mean tensile strength", "MPa", sensible=(3, 4), mistakes=[
            Mistake("That is the strength of a specimen. Concrete in a member is weaker.", lambda c: c.mu_t / 0.88),
        ]),
        Answer("ftk", "Characteristic tensile strength", "MPa", sensible=(2.4, 3.3), mistakes=[
            Mistake("Above C40 the brittleness factor applies too.", lambda c: c.ftk / c.beta),
            Mistake("The exponent 0.45 goes with the characteristic cube strength, not with the mean.",
                    lambda c: c.beta * c.mu_t * (1 - 1.645 * c.delta) ** 0.45),
        ]),
    ],
    hint="The fit links two means. Step down to the characteristic value afterwards, and only once.",
    discussion="""
        Equation 1-1-7 gives the same answer from $f_{cu,k}$, which is a good check. Either way the girder can count
        on less than a twentieth of the mean cube strength in tension.
    """,
)  # fmt: skip


def _web_shear(fc: float, ft: float, sigma: float) -> Calculation:
    calc = Calculation("Shear that cracks a web", fc=fc, ft=ft, sigma=sigma)
    calc.step("tau_0 = fc * ft / (fc + ft)", "MPa", "With no normal stress")
    calc.step("tau = sqrt(fc * ft * (fc - sigma) * (ft + sigma)) / (fc + ft)", "MPa", "With the prestress")
    return calc


WEB_SHEAR = Exercise(
    id="strength-web-shear",
    title="Prestress against shear",
    level=1,
    minutes=5,
    statement="""
        The concrete of a web has $f_c$ = [[fc]] MPa and $f_t$ = [[ft]] MPa. Take failure under tension with
        compression as the straight line between these two strengths. Find the shear stress at failure with no
        normal stress, and with a prestress of [[sigma]] MPa along the girder.
    """,
    givens={
        "fc": Given(32, steps(26, 38, 2)),
        "ft": Given(2.6, steps(2.3, 2.9, 0.1)),
        "sigma": Given(6, steps(4, 9, 0.5)),
    },
    admissible=lambda fc, ft, sigma: 11 < fc / ft < 14,
    solve=_web_shear,
    answers=[
        Answer("tau_0", "Without prestress", "MPa", sensible=(2, 2.8), mistakes=[
            Mistake("Shear also compresses the other diagonal, which lowers the tensile strength.", lambda c: c.ft),
            Mistake("That is Mörsch's formula, which does not describe pure shear.", lambda c: sqrt(c.fc * c.ft)),
        ]),
        Answer("tau", "With prestress", "MPa", sensible=(3, 5.1), mistakes=[
            Mistake("That lets the principal tension reach its full strength, whatever the principal compression.",
                    lambda c: sqrt(c.ft * (c.ft + c.sigma))),
        ]),
    ],
    hint="Use the page's expression for $\\tau$ twice. The prestress is a compression, so it is positive.",
    discussion="""
        A modest prestress raises the cracking shear by about half or more. It is one reason why a prestressed girder
        can have a thin web.
    """,
)  # fmt: skip


def _spiral_pitch(core: float, d: float, fc: float, gain: float) -> Calculation:
    calc = Calculation("Spiral for a wanted strength", d_cor=core, d=d, fc=fc, g=gain / 100, K=4.1, fy=400)
    calc.step("sigma_r = g * fc / K", "MPa", "Side pressure that gives the gain", "eq. 1-1-12")
    calc.step("Asp = pi * d**2 / 4", "mm²", "Area of the spiral's bar")
    calc.step("s = 2 * fy * Asp / (sigma_r * d_cor)", "mm", "Pitch, from half a turn in equilibrium")
    return calc


SPIRAL_PITCH = Exercise(
    id="strength-spiral-pitch",
    title="How tight a spiral?",
    level=2,
    minutes=10,
    statement="""
        The core of a round pier is [[core]] mm across, and its concrete has $f_c$ = [[fc]] MPa. A spiral of
        [[d]] mm bar, yielding at 400 MPa, is to make the core [[gain]] % stronger. With $K$ = 4.1, find the side
        pressure needed and the largest pitch that gives it.
    """,
    givens={
        "core": Given(900, steps(700, 1200, 100)),
        "d": Given(14, (12, 14, 16)),
        "fc": Given(20.1, (20.1, 23.4, 26.8)),
        "gain": Given(40, steps(25, 50, 5)),
    },
    solve=_spiral_pitch,
    intended=lambda c: 40 <= c.s <= 80,
    answers=[
        Answer("sigma_r", "Side pressure", "MPa", sensible=(1.2, 3.3), mistakes=[
            Mistake("The pressure supplies only the gain; the concrete supplies the rest.",
                    lambda c: (1 + c.g) * c.fc / c.K),
        ]),
        Answer("s", "Pitch", "mm", sensible=(40, 80), mistakes=[
            Mistake("A cut through the core crosses the spiral twice.", lambda c: c.s / 2),
            Mistake("The pressure acts across the core's diameter, not its radius.", lambda c: c.s * 2),
        ]),
    ],
    hint="Cut one turn of the spiral in half. Two bar forces hold the pressure on an area $d_{cor}\\,s$.",
    discussion="""
        A pressure of only 1 to 3 MPa already needs a tight spiral. The same bar and pitch do less in a
        larger pier, since the pressure falls as the core's diameter grows.
    """,
)  # fmt: skip
