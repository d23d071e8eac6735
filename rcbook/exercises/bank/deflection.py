"""Exercises on stiffness, deflection and precamber."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg.deflection import long_term_factor
from rcbook.units import kNm, m
from rcbook.words import Words


def _stiffness(I0: float, Icr: float, Mcr: float, Ms: float, span: float) -> Calculation:
    calc = Calculation("Short-term deflection", Ec=3e4, I0=I0 * 1e9, Icr=Icr * 1e9, Mcr=Mcr * kNm, Ms=Ms * kNm,
                       L=span * m)  # fmt: skip
    calc.step("B0 = 0.95 * Ec * I0", "N·mm²", "Stiffness of the whole section")
    calc.step("Bcr = Ec * Icr", "N·mm²", "Stiffness at a crack")
    calc.step("alpha1 = (Mcr / Ms)**2", "", "Share that acts as if whole")
    calc.step("B = 1 / (alpha1 / B0 + (1 - alpha1) / Bcr)", "N·mm²", "Equivalent stiffness", "6.5.2")
    calc.step("f = 5 * Ms * L**2 / (48 * B)", "mm", "Deflection at midspan")
    return calc


STIFFNESS = Exercise(
    id="deflection-stiffness",
    title="Between whole and cracked",
    level=1,
    minutes=8,
    statement="""
        A simply supported beam spans [[span]] m under uniform load, with a frequent moment of [[Ms]] kN·m. It has
        $E_c$ = 30 GPa, $I_0$ = [[I0]] × 10⁹ mm⁴, $I_{cr}$ = [[Icr]] × 10⁹ mm⁴ and $M_{cr}$ = [[Mcr]] kN·m. Find its
        short-term deflection.
    """,
    givens={
        "I0": Given(14.5, steps(14, 15, 0.5)),
        "Icr": Given(5.2, steps(4.6, 6, 0.2)),
        "Mcr": Given(105, steps(100, 110, 5)),
        "Ms": Given(220, steps(180, 260, 10)),
        "span": Given(10, steps(9, 12, 1)),
    },
    solve=_stiffness,
    answers=[
        Answer("f", "Deflection", "mm", sensible=(5, 30), mistakes=[
            Mistake("That averages the stiffnesses. Average the flexibilities.",
                    lambda c: c.f * c.B / (c.alpha1 * c.B0 + (1 - c.alpha1) * c.Bcr)),
            Mistake("That ignores the concrete between the cracks.", lambda c: c.f * c.B / c.Bcr),
            Mistake("The beam has cracked.", lambda c: c.f * c.B / c.B0),
        ]),
    ],
    hint="Find the share $(M_{cr}/M_s)^2$ that acts as if whole, and remember the 0.95.",
    discussion="At about twice its cracking moment, a beam is much nearer the cracked stiffness than the whole.",
)  # fmt: skip


def _precamber(span: float, B: float, Mg: float, Mq: float, grade: str) -> Calculation:
    calc = Calculation("Deflection and precamber", L=span * m, B=B * 1e15, Mg=Mg * kNm, Mq=Mq * kNm)
    note = Words("Long-term factor of {grade}", grade=grade)
    calc.given("eta_theta", long_term_factor(concrete=grade), "", note, "6.5.3")
    calc.step("f_g = eta_theta * 5 * Mg * L**2 / (48 * B)", "mm", "Permanent load")
    calc.step("f_q = eta_theta * 5 * 0.7 * Mq * L**2 / (48 * B)", "mm", "Frequent value of the traffic")
    calc.verify("f_q <= L / 600", "mm", "Deflection", "6.5.3")
    calc.step("f_0 = L / 1600", "mm", "The two together exceed this, so a precamber is needed", "6.5.5")
    calc.step("precamber = f_g + f_q / 2", "mm", "Rise at midspan", "6.5.5")
    return calc


PRECAMBER = Exercise(
    id="deflection-precamber",
    title="How much rise?",
    level=2,
    minutes=10,
    statement="""
        A simply supported [[grade]] beam spans [[span]] m and has $B$ = [[B]] × 10¹⁵ N·mm². Permanent load gives
        [[Mg]] kN·m at midspan. Traffic gives a characteristic [[Mq]] kN·m without impact, and its frequent value is 0.7
        of that. Take both as uniform. Find the deflection to be held against $L/600$, and the precamber.
    """,
    givens={
        "span": Given(15.5, (14.5, 15.5, 16.5)),
        "B": Given(0.8, (0.75, 0.8, 0.85, 0.9)),
        "Mg": Given(450, steps(400, 520, 10)),
        "Mq": Given(480, steps(420, 540, 20)),
        "grade": Given("C35", ("C35", "C40", "C50")),
    },
    solve=_precamber,
    answers=[
        Answer("f_q", "Deflection to be checked", "mm", sensible=(8, 27), mistakes=[
            Mistake("The limit applies to the variable load's part alone.", lambda c: c.f_g + c.f_q),
            Mistake("The long-term factor applies to this part too.", lambda c: c.f_q / c.eta_theta),
            Mistake("Use the traffic's frequent value.", lambda c: c.f_q / 0.7),
        ]),
        Answer("precamber", "Precamber", "mm", sensible=(15, 50), places=0, mistakes=[
            Mistake("Only half the variable load's deflection is built out.", lambda c: c.f_g + c.f_q),
        ]),
    ],
    hint="Find the two long-term deflections separately, with the same stiffness and the same factor.",
    discussion="The whole deflection is several times $L/1600$. Most reinforced spans of this size need a rise.",
)  # fmt: skip
