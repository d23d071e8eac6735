"""Exercises of § 1-3, on bond and anchorage."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.materials import steel
from rcbook.materials.bond import anchorage_length
from rcbook.units import kN
from rcbook.words import Words

DIAMETERS = (16, 18, 20, 22, 25, 28, 32)


def _pull_out(d: float, L: float, P: float) -> Calculation:
    calc = Calculation("Pull-out test", d=d, L=L, P=P * kN, fy=steel("HRB400").fsk)
    calc.step("tau_u = P / (pi * d * L)", "MPa", "Mean bond stress at failure", "eq. 1-3-1")
    calc.step("la = fy * d / (4 * tau_u)", "mm", "Length at which the bar would yield", "eq. 1-3-2")
    return calc


PULL_OUT = Exercise(
    id="bond-pull-out",
    title="Reading a pull-out test",
    level=1,
    minutes=5,
    statement="""
        A ribbed bar of [[d]] mm, with a yield strength of 400 MPa, is bonded over [[L]] mm. The block splits at a
        pull of [[P]] kN. Find the bond strength. At that same mean bond stress, what embedment would let the bar
        yield?
    """,
    givens={
        "d": Given(20, (16, 18, 20, 22, 25)),
        "L": Given(150, steps(100, 200, 25)),
        "P": Given(46, steps(24, 70, 2)),
    },
    admissible=lambda d, L, P: 11 < P * kN / (d * L) < 18.5,
    solve=_pull_out,
    answers=[
        Answer("tau_u", "Bond strength", "MPa", sensible=(3.4, 6), mistakes=[
            Mistake("That is the stress in the bar. Bond acts on its surface, not on its cross-section.",
                    lambda c: 4 * c.tau_u * c.L / c.d),
            Mistake("The perimeter is π times the diameter, not the radius.", lambda c: 2 * c.tau_u),
        ]),
        Answer("la", "Embedment", "mm", sensible=(250, 750), mistakes=[
            Mistake("The area of a bar over its perimeter is a quarter of its diameter.", lambda c: 4 * c.la),
        ]),
    ],
    hint="The pull is spread over a cylinder of surface $\\pi d L$. Then set the pull equal to $f_y A_s$.",
    discussion="""
        The specimen is shorter than this on purpose: a bar that yields first says nothing about its bond.
        The code asks for more than this length, since site concrete is not a laboratory block, and a long
        anchorage has a lower mean stress than a short one.
    """,
)  # fmt: skip


def _coated_bar(d: float, bar: str, grade: str) -> Calculation:
    calc = anchorage_length(d=d, steel=bar, concrete=grade, edition=2018, epoxy=True)
    calc.given("fsk", steel(bar).fsk, "MPa", Words("Yield strength of {bar}", bar=bar))
    calc.step("tau = fsk * d / (4 * la)", "MPa", "Mean bond stress when the bar yields", "eq. 1-3-2")
    return calc


COATED_BAR = Exercise(
    id="bond-coated-bar",
    title="A coated bar in a pier cap",
    level=2,
    minutes=8,
    statement="""
        A pier cap by the sea has straight, epoxy-coated [[bar]] bars of [[d]] mm in tension, in [[grade]] concrete
        that sets undisturbed. Find their least anchorage length by JTG 3362-2018. What mean bond stress must that
        length supply when a bar reaches its characteristic yield strength, the number in its name?
    """,
    givens={
        "d": Given(28, DIAMETERS),
        "bar": Given("HRB400", ("HRB400", "HRB500")),
        "grade": Given("C45", ("C35", "C40", "C45", "C50")),
    },
    solve=_coated_bar,
    answers=[
        Answer("la", "Anchorage length", "mm", sensible=(550, 1800), mistakes=[
            Mistake("That is the length for a bare bar. Read the notes to the table.", lambda c: c.n * c.d),
        ]),
        Answer("tau", "Mean bond stress", "MPa", sensible=(2, 3), mistakes=[
            Mistake("That uses the bare bar's length. The force is spread over the longer one.",
                    lambda c: 1.25 * c.tau),
            Mistake("That uses the design strength. The question asks for the characteristic one.",
                    lambda c: c.tau / 1.2),
        ]),
    ],
    hint="The row for C40 serves every stronger concrete too. The coating is in the notes to the table.",
    discussion="""
        A length greater by a quarter means a bond stress smaller by a fifth. The smooth coating takes away
        adhesion and friction, so the ribs wedge harder against the cover.
    """,
)  # fmt: skip


def _short_bar(d: float, L: float, tau: float) -> Calculation:
    calc = Calculation("A bar that is too short", d=d, L=L, tau_u=tau, fy=steel("HRB400").fsk)
    calc.step("sigma_s = 4 * tau_u * L / d", "MPa", "Stress in the bar when its bond fails")
    calc.step("d_max = 4 * tau_u * L / fy", "mm", "Largest bar that would yield in this length")
    return calc


SHORT_BAR = Exercise(
    id="bond-short-bar",
    title="No room for the bar",
    level=2,
    minutes=8,
    statement="""
        A survey of an old abutment finds straight bars of [[d]] mm, with a yield strength of 400 MPa, embedded only
        [[L]] mm. Take the mean bond strength as [[tau]] MPa, whatever the diameter. At what steel stress do the
        bars slip? What is the largest diameter, unrounded, that would have yielded in that length?
    """,
    givens={
        "d": Given(28, (25, 28, 32)),
        "L": Given(500, steps(400, 600, 25)),
        "tau": Given(3.2, steps(2.6, 3.6, 0.2)),
    },
    solve=_short_bar,
    answers=[
        Answer("sigma_s", "Steel stress", "MPa", sensible=(120, 360), mistakes=[
            Mistake("The perimeter of a bar over its area is 4/d.", lambda c: c.sigma_s / 4),
        ]),
        Answer("d_max", "Largest diameter", "mm", sensible=(10, 22), mistakes=[
            Mistake("The bond force shrinks with the bar too, because its perimeter does.",
                    lambda c: (c.d_max * c.d) ** 0.5),
        ]),
    ],
    hint="The bond can hold $\\pi d L \\tau_u$. The bar's force is its stress times $\\pi d^2/4$.",
    discussion="""
        The bars slip before they yield, so the member fails early and with little warning. The same area of steel
        in thinner bars has more surface, and would have been anchored.
    """,
)  # fmt: skip
