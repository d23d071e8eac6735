"""Exercises on stresses in lifting, transport and erection."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg import transient
from rcbook.materials import bar_area
from rcbook.units import kN, kNm, m


def _rectangle(b: float, h: float, d: float, Mk: float) -> Calculation:
    As = bar_area(d=d, count=4)
    return transient.check_normal_stresses(
        concrete="C30", steel="HRB400", b=b, h=h, As=As, a_s=50, a_s_outer=50, Mk=Mk * kNm
    )


RECTANGLE = Exercise(
    id="transient-rectangle",
    title="Stresses in a cracked rectangle",
    level=2,
    minutes=10,
    statement="""
        A beam [[b]] mm wide and [[h]] mm deep has one layer of four HRB400 bars of [[d]] mm, with $a_s$ = 50 mm and
        $E_s$ = 200 GPa. On the day, $E_c$ = 30 GPa and $f'_{ck}$ = 20.1 MPa. The moment, with its dynamic factor, is
        [[Mk]] kN·m. Find the depth of the neutral axis and the stresses in the concrete and the steel.
    """,
    givens={
        "b": Given(300, (280, 300, 350)),
        "h": Given(700, steps(650, 800, 50)),
        "d": Given(22, (20, 22, 25)),
        "Mk": Given(140, steps(100, 180, 10)),
    },
    solve=_rectangle,
    answers=[
        Answer("x", "Depth of the neutral axis", "mm", sensible=(130, 240), mistakes=[
            Mistake("The steel must be transformed: multiply its area by the modular ratio.",
                    lambda c: ((c.As / c.b) ** 2 + 2 * c.As * c.h0 / c.b) ** 0.5 - c.As / c.b),
        ]),
        Answer("sigma_cc", "Concrete stress", "MPa", sensible=(3, 16), mistakes=[
            Mistake("That is for an uncracked section of plain concrete.", lambda c: 6 * c.Mk / (c.b * c.h**2)),
        ]),
        Answer("sigma_s", "Steel stress", "MPa", sensible=(60, 300), mistakes=[
            Mistake("That is the stress in the transformed area. Turn it back into steel.",
                    lambda c: c.sigma_s / c.alphaE),
        ]),
    ],
    hint="Balance the first moments of the compressed concrete and of $\\alpha_E A_s$ about the axis.",
    discussion="Check it by statics: the steel's force times the lever arm $h_0 - x/3$ must give the moment back.",
)  # fmt: skip


def _overhang(g: float, h0: float, d: float) -> Calculation:
    calc = Calculation("Longest overhang", g=g, h0=h0, d=d, b=180, alphaE=7, fsk=400)
    calc.step("As = 2 * pi * d**2 / 4", "mm²", "Top bars")
    calc.step("p = alphaE * As / b", "mm", "The web is the compression zone")
    calc.step("x = sqrt(p**2 + 2 * p * h0) - p", "mm", "Depth of the neutral axis, from the soffit")
    calc.step("Mk = 0.75 * fsk * As * (h0 - x / 3)", "kN·m", "Moment at the steel's limit", "7.2.4")
    calc.step("sigma_cc = 2 * 0.75 * fsk * As / (b * x)", "MPa", "Concrete's stress then")
    calc.verify("sigma_cc <= 0.8 * 20.1", "MPa", "The concrete does not govern", "7.2.4")
    calc.step("a = sqrt(2 * Mk / (1.2 * g))", "m", "Overhang that gives that moment", "7.2.2")
    return calc


OVERHANG = Exercise(
    id="transient-overhang",
    title="How far may it overhang?",
    level=3,
    minutes=15,
    statement="""
        A T-beam with a 180 mm web weighs [[g]] kN/m. Its top has two [[d]] mm bars with $f_{sk}$ = 400 MPa, [[h0]] mm
        above the soffit. Ignore all other bars, and take $\\alpha_E$ = 7 and $f'_{ck}$ = 20.1 MPa. Find the longest
        overhang that the normal stresses allow in transport.
    """,
    givens={
        "g": Given(10, steps(9, 12, 0.5)),
        "h0": Given(1050, steps(950, 1250, 50)),
        "d": Given(18, (16, 18, 20, 22)),
    },
    solve=_overhang,
    answers=[
        Answer("a", "Longest overhang", "m", sensible=(3.5, 7.5), mistakes=[
            Mistake("The weight needs its dynamic factor.", lambda c: c.a * 1.2**0.5),
            Mistake("The bars may not reach their full characteristic strength.", lambda c: c.a / 0.75**0.5),
        ]),
    ],
    hint="The flange is in tension, which leaves a rectangle as wide as the web. Work back from the steel's limit.",
    discussion="The moment grows with the square of the overhang, so doubling the top bars buys only about 40 % more.",
)  # fmt: skip


def _principal(length: float, g: float, a: float, z0: float) -> Calculation:
    calc = Calculation("Principal tension beside a sling", L=length * m, g=g, a=a * m, z0=z0, b=180)
    calc.step("Vk = 1.2 * g * (L / 2 - a)", "kN", "Shear just inside a sling", "7.2.2")
    calc.step("sigma_tp = Vk / (b * z0)", "MPa", "Principal tension", "7.2.5")
    calc.step("ftk_prime = 4 * sigma_tp", "MPa", "Strength at which the concrete may carry it alone", "7.2.6")
    return calc


PRINCIPAL = Exercise(
    id="transient-principal",
    title="Beside the sling",
    level=1,
    minutes=5,
    statement="""
        A beam [[length]] m long weighs [[g]] kN/m and hangs from vertical slings [[a]] m from its ends. Its web is
        180 mm thick and its lever arm is [[z0]] mm. Find the greatest principal tension, and the tensile
        strength at which nominal web steel would be enough.
    """,
    givens={
        "length": Given(16, (13, 14, 15, 16)),
        "g": Given(9.5, steps(8, 10, 0.5)),
        "a": Given(0.6, (0.4, 0.6, 0.8, 1.0)),
        "z0": Given(950, steps(900, 1050, 50)),
    },
    solve=_principal,
    answers=[
        Answer("sigma_tp", "Principal tension", "MPa", sensible=(0.25, 0.6), places=2, mistakes=[
            Mistake("The weight needs its dynamic factor.", lambda c: c.sigma_tp / 1.2),
            Mistake("That uses the sling's whole force. Part of it holds up the overhang.",
                    lambda c: c.sigma_tp * c.L / (c.L - 2 * c.a)),
        ]),
        Answer("ftk_prime", "Tensile strength needed", "MPa", sensible=(1, 2.4), mistakes=[
            Mistake("That strength only makes the web thick enough. It would still need steel.", lambda c: c.sigma_tp),
        ]),
    ],
    hint="The shear just inside a sling is the weight between it and midspan.",
    discussion="Own weight alone brings a thin web near the lower threshold, and leaves it far from the upper one.",
)  # fmt: skip


def _bent_bars(Vk: float, half: float, sv: float) -> Calculation:
    calc = Calculation("Stirrups and bent bars", Vk=Vk * kN, l=half * m, sv=sv, b=200, z0=1000, ftk_prime=2.0)
    calc.step("sigma_tp = Vk / (b * z0)", "MPa", "Principal tension at the support", "7.2.5")
    calc.step("tau_c = 0.25 * ftk_prime", "MPa", "The most that the concrete may carry alone", "7.2.6")
    calc.step("tau_v = 0.75 * 300 * 100.5 / (b * sv)", "MPa", "Share of the stirrups", "7.2.6")
    calc.step("tau_1 = max(tau_c, tau_v)", "MPa", "Stress where the bent bars may stop")
    calc.step("lb = l * (1 - tau_1 / sigma_tp)", "mm", "Length that needs them")
    calc.step("Omega = ((sigma_tp + tau_1) / 2 - tau_v) * lb", "N/mm", "Area left to them")
    calc.step("Asb = b * Omega / (sqrt(2) * 0.75 * 400)", "mm²", "Bent bars", "7.2.6")
    return calc


BENT_BARS = Exercise(
    id="transient-bent-bars",
    title="Sharing the diagram",
    level=3,
    minutes=15,
    statement="""
        In erection the shear in a beam falls in a straight line from [[Vk]] kN at a support to zero [[half]] m away.
        The web has $b$ = 200 mm, $z_0$ = 1000 mm and $f'_{tk}$ = 2.0 MPa. Stirrups with $A_{sv}$ = 100.5 mm² and
        $f_{sk}$ = 300 MPa stand at [[sv]] mm. Find their share of the stress, and the area of 45° bars needed, with
        $f_{sk}$ = 400 MPa.
    """,
    givens={
        "Vk": Given(280, steps(240, 360, 10)),
        "half": Given(8, steps(6, 9, 0.5)),
        "sv": Given(200, (150, 175, 200, 250)),
    },
    solve=_bent_bars,
    answers=[
        Answer("tau_v", "Share of the stirrups", "MPa", sensible=(0.4, 0.8), places=2, mistakes=[
            Mistake("The stirrups may not reach their full characteristic strength.", lambda c: c.tau_v / 0.75),
        ]),
        Answer("Asb", "Bent bars", "mm²", sensible=(200, 2300), mistakes=[
            Mistake("A bar at 45° lies along the tension, and needs less area than a vertical one.",
                    lambda c: c.Asb * 2**0.5),
        ]),
    ],
    hint="Sketch the triangle of stress. Mark where the concrete suffices, and take the stirrups' band from the rest.",
    discussion="Closer stirrups shrink the wedge in both height and length, so the bent steel falls quickly.",
)  # fmt: skip
