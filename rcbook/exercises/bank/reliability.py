"""Exercises on reliability and partial factors."""

import math

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.units import kN, kNm


def _return_period(T: float, n: float, risk: float) -> Calculation:
    calc = Calculation("A rare load in a long life", T=T, n=n, p=risk / 100)
    calc.step("p_n = 1 - (1 - 1 / T)**n", "%", "Chance of meeting it at least once")
    calc.step("T_req = 1 / (1 - (1 - p)**(1 / n))", "years", "The same formula, solved for the return period")
    return calc


RETURN_PERIOD = Exercise(
    id="reliability-return-period",
    title="A rare wind in a long life",
    level=1,
    minutes=5,
    statement="""
        A wind has a return period of [[T]] years, and the years are independent. What is the chance that a bridge
        meets it at least once in [[n]] years? What return period would bring that chance down to [[risk]] %?
    """,
    givens={
        "T": Given(100, (50, 100, 150, 200, 300)),
        "n": Given(50, (30, 40, 50, 60, 80, 100)),
        "risk": Given(10, (5, 8, 10)),
    },
    admissible=lambda T, n, risk: n / T > 0.18,
    solve=_return_period,
    answers=[
        Answer("p_n", "Chance of meeting it", "%", sensible=(15, 90), mistakes=[
            Mistake("That is the expected number of such winds. Chances of separate years do not simply add.",
                    lambda c: c.n / c.T),
            Mistake("That is the chance of never meeting it.", lambda c: 1 - c.p_n),
        ]),
        Answer("T_req", "Return period", "years", sensible=(250, 2000), mistakes=[
            Mistake("That adds the yearly chances. Multiply the chances of escaping instead.", lambda c: c.n / c.p),
        ]),
    ],
    hint="Find the chance of escaping it in one year, and then in every year.",
    discussion="A load that is unlikely in a bridge's life has a return period many times as long as that life.",
)  # fmt: skip


def _overlap(R1: float, R2: float, S1: float, S2: float) -> Calculation:
    calc = Calculation("Uniform resistance and load", R1=R1 * kN, R2=R2 * kN, S1=S1 * kN, S2=S2 * kN)
    calc.step("K = (R1 + R2) / (S1 + S2)", "", "Mean resistance over mean load")
    calc.step("p_f = (S2 - R1)**2 / (2 * (R2 - R1) * (S2 - S1))", "%", "The failing corner over the whole rectangle")
    return calc


OVERLAP = Exercise(
    id="reliability-overlap",
    title="A safety factor and a risk",
    level=1,
    minutes=5,
    statement="""
        The resistance of a hanger is equally likely to be anywhere from [[R1]] to [[R2]] kN. The greatest load in its
        life is independent of that, and equally likely to be anywhere from [[S1]] to [[S2]] kN. Find the safety
        factor on the means, and the probability of failure.
    """,
    givens={
        "R1": Given(480, steps(460, 490, 10)),
        "R2": Given(720, steps(680, 800, 20)),
        "S1": Given(200, steps(160, 280, 20)),
        "S2": Given(520, steps(510, 550, 10)),
    },
    solve=_overlap,
    answers=[
        Answer("K", "Safety factor", "", sensible=(1.3, 2), mistakes=[
            Mistake("That compares the weakest hanger with the heaviest load. Use the means.", lambda c: c.R1 / c.S2),
        ]),
        Answer("p_f", "Probability of failure", "%", sensible=(0.1, 8), places=2, mistakes=[
            Mistake("With both in the overlap, the hanger still holds half of the time.", lambda c: 2 * c.p_f),
            Mistake("That is the chance of a load above the weakest hanger. The hanger must be weak as well.",
                    lambda c: (c.S2 - c.R1) / (c.S2 - c.S1)),
        ]),
    ],
    hint="Draw the rectangle of possible pairs, and the line $R = S$ across its corner.",
    discussion="The safety factor sounds comfortable, yet the risk is over a hundred times what a bridge may have.",
)  # fmt: skip


def _index(R: float, delta_R: float, G: float, Q: float, delta_Q: float) -> Calculation:
    calc = Calculation("Three normal variables", mu_R=R * kNm, mu_G=G * kNm, mu_Q=Q * kNm)
    calc.values |= {"delta_R": delta_R, "delta_Q": delta_Q}
    calc.step("mu_Z = mu_R - mu_G - mu_Q", "kN·m", "Mean margin")
    calc.step("sigma_Z = sqrt((delta_R * mu_R)**2 + (0.05 * mu_G)**2 + (delta_Q * mu_Q)**2)", "kN·m", "Variances add")
    calc.step("beta = mu_Z / sigma_Z", "", "Reliability index")
    return calc


INDEX = Exercise(
    id="reliability-index",
    title="The index of a girder",
    level=1,
    minutes=8,
    statement="""
        A girder's resistance has a mean of [[R]] kN·m and a coefficient of variation of [[delta_R]]. The moment of its
        weight has [[G]] kN·m and 0.05, and that of the century's worst traffic has [[Q]] kN·m and [[delta_Q]].
        All three are normal and independent. Find the standard deviation of the margin, and the reliability index.
    """,
    givens={
        "R": Given(3600, steps(3400, 4000, 100)),
        "delta_R": Given(0.10, (0.09, 0.10, 0.11)),
        "G": Given(1100, steps(1000, 1200, 50)),
        "Q": Given(800, steps(700, 900, 50)),
        "delta_Q": Given(0.20, (0.15, 0.20, 0.25)),
    },
    solve=_index,
    answers=[
        Answer("sigma_Z", "Standard deviation of the margin", "kN·m", sensible=(300, 520), mistakes=[
            Mistake("Standard deviations do not add. Their squares do.",
                    lambda c: c.delta_R * c.mu_R + 0.05 * c.mu_G + c.delta_Q * c.mu_Q),
        ]),
        Answer("beta", "Reliability index", "", sensible=(2.8, 6.5), mistakes=[
            Mistake("That leaves out the scatter of the loads.", lambda c: c.mu_Z / (c.delta_R * c.mu_R)),
            Mistake("That is the safety factor on the means.", lambda c: c.mu_R / (c.mu_G + c.mu_Q)),
        ]),
    ],
    hint="$Z = R - G - Q$. Turn each coefficient of variation into a standard deviation first.",
    discussion="The weight is a large load, but adds almost nothing to the scatter. The largest square rules.",
)  # fmt: skip


def _lognormal(R: float, delta_R: float, S: float, delta_S: float, target: float) -> Calculation:
    calc = Calculation("Two lognormal variables", mu_R=R * kN, mu_S=S * kN, delta_R=delta_R, delta_S=delta_S)
    calc.step("zeta_R = sqrt(log(1 + delta_R**2))", "", "Scatter of ln R")
    calc.step("zeta_S = sqrt(log(1 + delta_S**2))", "", "Scatter of ln S")
    calc.step("zeta_Z = sqrt(zeta_R**2 + zeta_S**2)", "", "Scatter of their difference")
    calc.step("beta = (log(mu_R / mu_S) - (zeta_R**2 - zeta_S**2) / 2) / zeta_Z", "", "Reliability index")
    calc.given("beta_T", target, "", "Target")
    calc.step("R_req = mu_R * exp((beta_T - beta) * zeta_Z)", "kN", "Mean resistance that reaches it")
    return calc


LOGNORMAL = Exercise(
    id="reliability-lognormal",
    title="The price of a higher index",
    level=2,
    minutes=12,
    statement="""
        A pier's resistance is lognormal, with a mean of [[R]] kN and a coefficient of variation of [[delta_R]]. Its
        greatest load is lognormal and independent of that, with [[S]] kN and [[delta_S]]. Find the reliability index.
        What mean resistance, with the same coefficient of variation, would give an index of [[target]]?
    """,
    givens={
        "R": Given(8000, steps(7500, 8500, 250)),
        "delta_R": Given(0.15, (0.14, 0.15, 0.16, 0.18)),
        "S": Given(4000, steps(4000, 4600, 200)),
        "delta_S": Given(0.10, (0.10, 0.12)),
        "target": Given(4.7, (4.7, 5.2)),
    },
    solve=_lognormal,
    answers=[
        Answer("beta", "Reliability index", "", sensible=(2, 4.5), mistakes=[
            Mistake("That is the formula for normal variables. Here it is the logarithms that are normal.",
                    lambda c: (c.mu_R - c.mu_S) / math.hypot(c.delta_R * c.mu_R, c.delta_S * c.mu_S)),
        ]),
        Answer("R_req", "Mean resistance needed", "kN", sensible=(8500, 15000), mistakes=[
            Mistake("The index is not proportional to the resistance. It grows with its logarithm.",
                    lambda c: c.mu_R * c.beta_T / c.beta),
        ]),
    ],
    hint="Work with $\\ln R - \\ln S$. Changing the mean resistance changes only one term above the line.",
    discussion="Each half unit of the index costs about a tenth more resistance, and makes failure many times rarer.",
)  # fmt: skip


def _design_point(delta_R: float, delta_S: float, R: float, S: float) -> Calculation:
    calc = Calculation("Factors from the design point", mu_R=R * kNm, mu_S=S * kNm, delta_R=delta_R, delta_S=delta_S)
    calc.step("sigma_Z = sqrt((delta_R * mu_R)**2 + (delta_S * mu_S)**2)", "kN·m", "Scatter of the margin")
    calc.step("beta = (mu_R - mu_S) / sigma_Z", "", "Reliability index")
    calc.step("alpha_R = delta_R * mu_R / sigma_Z", "", "Sensitivity of the resistance")
    calc.step("Rd = mu_R * (1 - alpha_R * beta * delta_R)", "kN·m", "Design point, where the load has the same value")
    calc.step("gamma_R = mu_R * (1 - 1.645 * delta_R) / Rd", "", "Factor on the resistance")
    calc.step("gamma_S = Rd / (mu_S * (1 + 1.645 * delta_S))", "", "Factor on the load")
    return calc


DESIGN_POINT = Exercise(
    id="reliability-design-point",
    title="Two factors from one point",
    level=2,
    minutes=12,
    statement="""
        A slab is judged to be just safe enough. Its resistance has a mean of [[R]] kN·m and a coefficient of variation
        of [[delta_R]], and its load effect has [[S]] kN·m and [[delta_S]]. Both are normal and independent. Find the
        resistance at the design point. Then find the partial factors that lead there from the 5 % fractile of the
        resistance and from the 95 % fractile of the load effect.
    """,
    givens={
        "R": Given(600, steps(580, 660, 20)),
        "delta_R": Given(0.09, (0.08, 0.09, 0.10)),
        "S": Given(280, steps(260, 300, 10)),
        "delta_S": Given(0.18, (0.16, 0.18, 0.20)),
    },
    solve=_design_point,
    answers=[
        Answer("Rd", "Resistance at the design point", "kN·m", sensible=(350, 520), mistakes=[
            Mistake("The resistance takes only its share α of the index.", lambda c: c.mu_R * (1 - c.beta * c.delta_R)),
        ]),
        Answer("gamma_R", "Factor on the resistance", "", sensible=(1.02, 1.5), mistakes=[
            Mistake("The factor starts from the characteristic value, not the mean.", lambda c: c.mu_R / c.Rd),
        ]),
        Answer("gamma_S", "Factor on the load", "", sensible=(1.02, 1.5), mistakes=[
            Mistake("The factor starts from the characteristic value, not the mean.", lambda c: c.Rd / c.mu_S),
        ]),
    ],
    hint="Find $\\beta$ and $\\alpha_R$ first. At the design point the load equals the resistance.",
    discussion="The factors look small because the characteristic values already hold a good part of the margin.",
)  # fmt: skip


def _material_factor(fck: float, delta_f: float, delta_theta: float, alpha: float, beta: float) -> Calculation:
    calc = Calculation("A material factor", fck=fck, delta_f=delta_f, delta_theta=delta_theta, alpha_R=alpha, beta=beta)
    calc.step("delta_R = sqrt(delta_f**2 + delta_theta**2)", "", "Scatter of strength and formula together")
    calc.step("gamma_m = exp(alpha_R * beta * delta_R - 1.645 * delta_f)", "", "Material factor")
    calc.step("fcd = fck / gamma_m", "MPa", "Design strength")
    return calc


MATERIAL_FACTOR = Exercise(
    id="reliability-material-factor",
    title="A factor for a new concrete",
    level=1,
    minutes=6,
    statement="""
        A concrete with recycled stone has a characteristic strength of [[fck]] MPa. The strength is lognormal, with a
        coefficient of variation of [[delta_f]], and the formula for a column adds an independent [[delta_theta]].
        Take $\\alpha_R$ = [[alpha]] and a target index of [[beta]]. Find the material factor and the design strength,
        by the formula for small scatter.
    """,
    givens={
        "fck": Given(23.4, (20.1, 23.4, 26.8)),
        "delta_f": Given(0.16, steps(0.14, 0.18, 0.01)),
        "delta_theta": Given(0.08, (0.06, 0.08, 0.10)),
        "alpha": Given(0.8, (0.75, 0.8)),
        "beta": Given(4.7, (4.2, 4.7, 5.2)),
    },
    solve=_material_factor,
    answers=[
        Answer("gamma_m", "Material factor", "", sensible=(1.2, 1.8), mistakes=[
            Mistake("That leads from the median. The characteristic value is already 1.645 deviations down.",
                    lambda c: math.exp(c.alpha_R * c.beta * c.delta_R)),
            Mistake("That leaves out the error of the formula.",
                    lambda c: math.exp((c.alpha_R * c.beta - 1.645) * c.delta_f)),
        ]),
        Answer("fcd", "Design strength", "MPa", sensible=(11, 22), mistakes=[
            Mistake("A strength is divided by its factor.", lambda c: c.fck * c.gamma_m),
        ]),
    ],
    hint="Combine the two scatters by their squares. Only the material's own is in the characteristic value.",
    discussion="Scatter is paid for twice: in a lower characteristic value, and again in a larger factor.",
)  # fmt: skip
