"""Exercises of § 1-2, on steel."""

from math import pi

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.materials.detailing import hook, lap_length
from rcbook.materials.reinforcement import relaxation_ratio
from rcbook.units import m, percent
from rcbook.words import Words


def _strand_force(count: float, fpk: float, strain: float) -> Calculation:
    calc = Calculation("Tendon past its proof stress", n=count, A1=139, fpk=fpk, Ep=1.95e5)
    calc.values.update(eps=strain * percent, eps_su=0.035)
    calc.step("fy = 0.85 * fpk", "MPa", "Proof stress")
    calc.step("eps_y = fy / Ep", "%", "Strain at the corner of the model, which the tendon has passed")
    calc.step("Eh = (fpk - fy) / (eps_su - eps_y)", "MPa", "Slope of the second line")
    calc.step("sigma = fy + Eh * (eps - eps_y)", "MPa", "Stress", "eq. 1-2-3")
    calc.step("N = n * A1 * sigma", "kN", "Force")
    return calc


STRAND_FORCE = Exercise(
    id="steel-strand-force",
    title="A tendon near failure",
    level=1,
    minutes=8,
    statement="""
        A tendon has [[count]] strands of 139 mm² each, with a tensile strength of [[fpk]] MPa, reached at a strain of
        3.5 %, and a modulus of 195 GPa. It is stretched to a strain of [[strain]] %. Find its stress and force by the
        two-slope model, with the proof stress at 0.85 of the tensile strength.
    """,
    givens={
        "count": Given(9, (4, 5, 7, 9, 12)),
        "fpk": Given(1720, (1720, 1860, 1960)),
        "strain": Given(2.2, steps(1.6, 3.0, 0.2)),
    },
    solve=_strand_force,
    answers=[
        Answer("sigma", "Stress", "MPa", sensible=(1500, 1960), mistakes=[
            Mistake("That is Hooke's law, which ends at the proof stress.", lambda c: c.Ep * c.eps),
            Mistake("A hundredth of the modulus is the slope for a hot-rolled bar. This line must reach the strength.",
                    lambda c: c.fy + 0.01 * c.Ep * (c.eps - c.eps_y)),
            Mistake("The second line starts at the corner: count only the strain beyond it.",
                    lambda c: c.fy + c.Eh * c.eps),
        ]),
        Answer("N", "Force", "kN", sensible=(800, 3300), mistakes=[
            Mistake("That is the force in one strand.", lambda c: c.N / c.n),
        ]),
    ],
    hint="Find the corner of the model first. The second line joins it to the point of greatest stress.",
    discussion="""
        Past the corner the force hardly depends on the strain. That is why a beam's strength can be found without
        knowing its tendon's strain well.
    """,
)  # fmt: skip


def _proof_stress(low: float, high: float, modulus: float) -> Calculation:
    calc = Calculation("Proof stress from two readings", sigma_1=low, sigma_2=high, Es=modulus * 1e3)
    calc.step("eps_p1 = 0.008 - sigma_1 / Es", "%", "Permanent strain at the first reading")
    calc.step("eps_p2 = 0.012 - sigma_2 / Es", "%", "And at the second")
    calc.step(
        "sigma_proof = sigma_1 + (sigma_2 - sigma_1) * (0.002 - eps_p1) / (eps_p2 - eps_p1)",
        "MPa",
        "Stress at which it is 0.2 %",
    )
    return calc


PROOF_STRESS = Exercise(
    id="steel-proof-stress",
    title="Proof stress from a test sheet",
    level=2,
    minutes=10,
    statement="""
        A wire with a modulus of [[modulus]] GPa carries [[low]] MPa at a strain of 0.8 % and [[high]] MPa at 1.2 %.
        Take its curve as straight between the two. Find the permanent strain that unloading from the second reading
        would leave, and the 0.2 % proof stress.
    """,
    givens={
        "low": Given(1440, steps(1400, 1500, 20)),
        "high": Given(1660, steps(1600, 1700, 20)),
        "modulus": Given(205, (200, 205)),
    },
    solve=_proof_stress,
    answers=[
        Answer("eps_p2", "Permanent strain", "%", sensible=(0.3, 0.5), places=2, mistakes=[
            Mistake("That is the elastic part, which comes back.", lambda c: c.sigma_2 / c.Es),
        ]),
        Answer("sigma_proof", "Proof stress", "MPa", sensible=(1450, 1650), tolerance=0.005, mistakes=[
            Mistake("The 0.2 % is permanent strain, not total strain.", lambda c: 0.002 * c.Es),
            Mistake("The factor 0.85 belongs with the tensile strength, and is not needed when there is a curve.",
                    lambda c: 0.85 * c.sigma_2),
        ]),
    ],
    hint="Take the elastic strain $\\sigma/E_s$ from each reading. Then interpolate in what is left.",
    discussion="""
        The total strain at the proof stress is close to 1 %, about five times the permanent strain that names it.
    """,
)  # fmt: skip


def _gauge_length(d: float, short: float, long: float) -> Calculation:
    calc = Calculation("Separating the neck from the rest", d=d, L5=short, L10=long)
    calc.step("delta5 = L5 / (5 * d) - 1", "%", "Elongation over five diameters")
    calc.step("delta10 = L10 / (10 * d) - 1", "%", "And over ten")
    calc.step("delta_u = 2 * delta10 - delta5", "%", "The even part")
    calc.step("Delta = (delta5 - delta_u) * 5 * d", "mm", "Length that the neck added")
    return calc


GAUGE_LENGTH = Exercise(
    id="steel-gauge-length",
    title="How much was the neck?",
    level=2,
    minutes=8,
    statement="""
        A bar of [[d]] mm is marked with gauge lengths of $5d$ and $10d$, and breaks in the middle of both. With the
        pieces fitted together, they measure [[short]] mm and [[long]] mm. Find the even elongation away from the
        neck, and the extra length that the neck added.
    """,
    givens={
        "d": Given(20, (20,)),
        "short": Given(128, steps(124, 132, 1)),
        "long": Given(244, steps(235, 250, 1)),
    },
    admissible=lambda d, short, long: 8 <= 2 * short - long <= 18 and 110 <= long - short <= 120,
    solve=_gauge_length,
    answers=[
        Answer("delta_u", "Even elongation", "%", sensible=(9, 21), mistakes=[
            Mistake("That is the elongation over ten diameters, which still holds the neck.", lambda c: c.delta10),
            Mistake("Both readings hold the neck, so their mean does too.", lambda c: (c.delta5 + c.delta10) / 2),
        ]),
        Answer("Delta", "Length added by the neck", "mm", sensible=(7, 19), mistakes=[
            Mistake("Part of the short gauge's growth is even stretch.", lambda c: c.L5 - 5 * c.d),
        ]),
    ],
    hint="The long gauge is the short one plus $5d$ of bar with no neck in it.",
    discussion="""
        Subtracting the two lengths leaves a piece of bar that never necked. Only its stretch is of use to a beam.
    """,
)  # fmt: skip


def _relaxation(stress: float, fpk: float, days: float) -> Calculation:
    calc = Calculation("Relaxation of low-relaxation strand", sigma_pe=stress, fpk=fpk, zeta=0.3)
    calc.step("sigma_l5 = zeta * (0.52 * sigma_pe / fpk - 0.26) * sigma_pe", "MPa", "Final loss", "6.2.6")
    calc.given("r", relaxation_ratio(days=days), "", Words("Share reached at {days:g} days", days=days), "table 1-2-1")
    calc.step("sigma_later = (1 - r) * sigma_l5", "MPa", "Loss still to come")
    return calc


RELAXATION = Exercise(
    id="steel-relaxation",
    title="Loss still to come",
    level=1,
    minutes=6,
    statement="""
        Low-relaxation strand with $f_{pk}$ = [[fpk]] MPa is anchored at [[stress]] MPa, without overstressing. Find
        its final loss by relaxation, and how much of that is still to come after [[days]] days.
    """,
    givens={
        "stress": Given(1250, steps(1150, 1280, 10)),
        "fpk": Given(1860, (1720, 1860)),
        "days": Given(15, (5, 7, 14, 15, 21, 25)),
    },
    solve=_relaxation,
    answers=[
        Answer("sigma_l5", "Final loss", "MPa", sensible=(15, 60), places=0, mistakes=[
            Mistake("That is the loss of ordinary strand.", lambda c: c.sigma_l5 / c.zeta),
            Mistake("The last factor is the stress in the strand, not its strength.",
                    lambda c: c.sigma_l5 * c.fpk / c.sigma_pe),
        ]),
        Answer("sigma_later", "Loss still to come", "MPa", sensible=(3, 30), tolerance=0.02, places=1, mistakes=[
            Mistake("That is the part already lost.", lambda c: c.r * c.sigma_l5),
        ]),
    ],
    hint="Use $\\zeta = 0.3$ and $\\psi = 1$, then interpolate in table 1-2-1.",
    discussion="The whole loss is a few per cent of the stress, and more than half of it has already gone.",
)  # fmt: skip


def _cold_stretch(length: float, stretch: float, start: float) -> Calculation:
    calc = Calculation("Cold stretching", L=length * m, eps_k=stretch * percent, eps_sh=start * percent, fy=335, Es=2e5)
    calc.step("sigma_k = fy + 0.01 * Es * (eps_k - eps_sh)", "MPa", "Stress reached: the new yield point", "eq. 1-2-2")
    calc.step("eps_r = eps_k - sigma_k / Es", "%", "Strain left after unloading")
    calc.step("Delta = eps_r * L", "mm", "Gain in length")
    return calc


COLD_STRETCH = Exercise(
    id="steel-cold-stretch",
    title="Stretched in the yard",
    level=2,
    minutes=8,
    statement="""
        A bar [[length]] m long yields at 335 MPa and has $E_s$ = 200 GPa. From a strain of [[start]] % it hardens
        with a slope of $0.01E_s$. It is stretched to a strain of [[stretch]] % and released. Find its new yield
        stress, on the original area and before any ageing, and how much longer it has become.
    """,
    givens={
        "length": Given(10, (9, 10, 12)),
        "stretch": Given(4.5, steps(3.5, 5.5, 0.5)),
        "start": Given(1.5, (1.2, 1.5, 1.8, 2.0)),
    },
    solve=_cold_stretch,
    answers=[
        Answer("sigma_k", "New yield stress", "MPa", sensible=(360, 430), mistakes=[
            Mistake("The plateau adds no stress: count only the strain after hardening starts.",
                    lambda c: c.fy + 0.01 * c.Es * c.eps_k),
        ]),
        Answer("Delta", "Gain in length", "mm", sensible=(280, 660), mistakes=[
            Mistake("The elastic part of the stretch comes back on release.", lambda c: c.eps_k * c.L),
        ]),
    ],
    hint="The bar unloads along a line of slope $E_s$, and yields again where it left the curve.",
    discussion="The bar is stronger and longer, and every millimetre gained is one that it can no longer give a beam.",
)  # fmt: skip


def _lap_length(d: float, steel: str, concrete: str, lapped: float) -> Calculation:
    return lap_length(d=d, steel=steel, concrete=concrete, share=lapped / 12, edition=2018)


LAP_LENGTH = Exercise(
    id="steel-lap-length",
    title="Laps in a deck",
    level=1,
    minutes=6,
    statement="""
        A strip of deck in [[concrete]] has twelve uncoated [[steel]] bars of [[d]] mm in tension, and [[lapped]] of
        them are lapped at one section. Nothing disturbs the concrete as it sets. Find the shortest lap that the 2018
        edition allows, and the length of the zone within which other laps would count with these.
    """,
    givens={
        "d": Given(18, (12, 14, 16, 18, 20, 22, 28)),
        "steel": Given("HRB400", ("HRB400", "HRB500")),
        "concrete": Given("C40", ("C30", "C40", "C50")),
        "lapped": Given(4, (3, 4, 6, 12)),
    },
    solve=_lap_length,
    answers=[
        Answer("ls", "Lap length", "mm", sensible=(450, 2500), mistakes=[
            Mistake("Note 1 changes the table's value for a ribbed bar that is not 25 mm.",
                    lambda c: c.k_share * c.n0 * c.d),
            Mistake("More than a quarter of the steel is lapped here, which calls for a factor.", lambda c: c.n * c.d),
            Mistake("The factor 0.7 is for bars in compression.", lambda c: 0.7 * c.ls),
        ]),
        Answer("l_zone", "Length of the zone", "mm", sensible=(600, 3300), mistakes=[
            Mistake("That is the zone for welded splices.", lambda c: max(35 * c.d, 500)),
        ]),
    ],
    hint="Read the table, apply note 1, and then the factor for the share lapped.",
    discussion="The concrete's grade did not matter: from C30 upwards the table gives no credit for more strength.",
)  # fmt: skip


def _hooked_bar(d: float, angle: float, overall: float) -> Calculation:
    calc = hook(d=d, steel="HRB400", angle=angle, edition=2018)
    calc.given("L", overall, "mm", "Overall length")
    calc.step("L_cut = L + 2 * l_extra", "mm", "Length to cut")
    return calc


HOOKED_BAR = Exercise(
    id="steel-hooked-bar",
    title="Cut it to length",
    level=2,
    minutes=8,
    statement="""
        An uncoated HRB400 bar of [[d]] mm has a [[angle]]° hook at each end, the smallest that the 2018 edition
        allows. It must measure [[overall]] mm over the outsides of the hooks. Find the length to add for one hook,
        and the length of straight bar to cut.
    """,
    givens={
        "d": Given(20, (12, 14, 16, 18, 20, 22, 25, 28)),
        "angle": Given(135, (90, 135)),
        "overall": Given(2400, steps(1500, 3000, 100)),
    },
    solve=_hooked_bar,
    answers=[
        Answer("l_extra", "Added for one hook", "mm", sensible=(100, 320), mistakes=[
            Mistake("Measure the arc along the bar's axis, not its inside face.",
                    lambda c: c.l_extra - c.theta * c.d / 2),
            Mistake("The overall length already reaches the outside of the bend. Take that part off.",
                    lambda c: c.l_extra + c.D / 2 + c.d),
            Mistake("That is the allowance for a plain bar's half circle.", lambda c: (1.75 * pi + 0.75) * c.d),
        ]),
        Answer("L_cut", "Length to cut", "mm", sensible=(1700, 3700), tolerance=0.005, mistakes=[
            Mistake("There is a hook at each end.", lambda c: c.L + c.l_extra),
        ]),
    ],
    hint="The axis keeps its length, and turns on a radius of $(D + d)/2$.",
    discussion="The allowance is a fixed multiple of $d$ for each shape, so a bar schedule needs only a short list.",
)  # fmt: skip
