"""Exercises of chapter 7."""

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.jtg.torsion import Shape
from rcbook.materials import concrete
from rcbook.units import kN, kNm, m
from rcbook.words import Words

GRADES = ("C30", "C35", "C40", "C45", "C50")


def _start(title: str, shape: Shape, **values: float) -> Calculation:
    calc = shape.moduli()
    calc.title = title
    calc.values |= values
    return calc


def _add_strength(calc: Calculation, grade: str) -> None:
    calc.given("ftd", concrete(grade).ftd, "MPa", Words("Tensile strength of {grade}", grade=grade))


def _add_core(calc: Calculation) -> None:
    calc.step("Acor = (b - 2 * c) * (h - 2 * c)", "mm²", "Area of the core")
    calc.step("Ucor = 2 * (b + h - 4 * c)", "mm", "Its perimeter")
    calc.step("Asv1 = pi * d**2 / 4", "mm²", "One leg")


def _modulus(b: float, h: float) -> float:
    return Shape(b=b, h=h).moduli().Wt


def _cracking_torque(b: float, h: float, grade: str) -> Calculation:
    calc = _start("Cracking torque of a wide beam", Shape(b=b, h=h))
    _add_strength(calc, grade)
    calc.step("Tcr = 0.7 * ftd * Wt", "kN·m", "Cracking torque")
    return calc


CRACKING_TORQUE = Exercise(
    id="torsion-cracking-torque",
    title="A wide beam cracks",
    level=1,
    minutes=5,
    statement="A beam of [[grade]] concrete is [[b]] mm wide and [[h]] mm deep. Find its cracking torque by the code.",
    givens={"b": Given(800, steps(700, 1000, 50)), "h": Given(450, steps(300, 500, 50)), "grade": Given("C35", GRADES)},
    solve=_cracking_torque,
    answers=[
        Answer("Tcr", "Cracking torque", "kN·m", sensible=(20, 140), mistakes=[
            Mistake("The short side is the one that is squared, and here that is the depth.",
                    lambda c: 0.7 * c.ftd * c.b**2 * (3 * c.h - c.b) / 6),
            Mistake("That is the fully plastic torque. Concrete cracks sooner.", lambda c: c.Tcr / 0.7),
        ]),
    ],
    hint="Which side limits the height of the sand heap?",
    discussion="Stand the beam on its edge and the answer is the same. Torsion has no up or down.",
)  # fmt: skip


def _shed_torque(w: float, span: float, ratio: float, left: float) -> Calculation:
    calc = Calculation("A girder sheds its torque", w=w, L=span * m, kappa=ratio, eta=left / 100)
    calc.step("T1 = w * L**2 * kappa / (12 * (kappa + 2))", "kN·m", "Before cracking, with κ = kL/EI")
    calc.step("T2 = w * L**2 * eta * kappa / (12 * (eta * kappa + 2))", "kN·m", "After cracking")
    calc.step("M = w * L**2 / 8 - T2", "kN·m", "Midspan moment of the cross-beam")
    return calc


SHED_TORQUE = Exercise(
    id="torsion-shed-torque",
    title="Where the torque goes",
    level=2,
    minutes=10,
    statement="""
        A cross-beam spans [[span]] m between two equal girders and carries [[w]] kN/m. Before they crack, the girders
        have a stiffness in torsion such that $kL/EI$ = [[ratio]]. Cracking leaves [[left]] % of $k$, and $EI$ does not
        change. Find the torque applied to each girder before and after, and the cross-beam's midspan moment after.
    """,
    givens={
        "w": Given(40, steps(30, 60, 5)),
        "span": Given(6, steps(5, 8, 0.5)),
        "ratio": Given(3, (2, 3, 4, 5)),
        "left": Given(10, (10, 15, 20)),
    },
    solve=_shed_torque,
    answers=[
        Answer("T1", "Torque before", "kN·m", sensible=(30, 240), mistakes=[
            Mistake("That is the torque on a rigid girder. This one twists.", lambda c: c.w * c.L**2 / 12),
        ]),
        Answer("T2", "Torque after", "kN·m", sensible=(5, 110), mistakes=[
            Mistake("The torque is not proportional to k. Put the new stiffness into the formula.",
                    lambda c: c.eta * c.T1),
        ]),
        Answer("M", "Midspan moment after", "kN·m", sensible=(70, 460), mistakes=[
            Mistake("That uses the torque before cracking.", lambda c: c.w * c.L**2 / 8 - c.T1),
        ]),
    ],
    hint="Divide the top and bottom of the formula for $T$ by $EI$. The end moment of the cross-beam is that torque.",
    discussion="The moment that the girders shed does not vanish. It reappears at the middle of the cross-beam.",
)  # fmt: skip


def _strut_angle(b: float, h: float, d: float, sv: float, Ast: float) -> Calculation:
    calc = Calculation("The space truss", b=b, h=h, c=40, d=d, sv=sv, Ast=Ast, fsv=330, fsd=330)
    _add_core(calc)
    calc.step("zeta = fsd * Ast * sv / (fsv * Asv1 * Ucor)", "", "Strength ratio")
    calc.step("theta = 180 / pi * atan(1 / sqrt(zeta))", "°", "Angle of the struts to the axis")
    calc.step("Tu = 2 * sqrt(zeta) * fsv * Asv1 * Acor / sv", "kN·m", "Torque of the truss")
    return calc


STRUT_ANGLE = Exercise(
    id="torsion-strut-angle",
    title="Which way the struts lean",
    level=2,
    minutes=10,
    statement="""
        A beam is [[b]] mm by [[h]] mm. It has closed stirrups of [[d]] mm at [[sv]] mm, whose inside is 40 mm from each
        face, and [[Ast]] mm² of longitudinal bars. All are HRB400. Find $\\zeta$, the angle of the struts to the
        beam's axis, and the torque of the space truss itself, without the code's fit.
    """,
    givens={
        "b": Given(350, steps(300, 450, 50)),
        "h": Given(700, steps(600, 800, 50)),
        "d": Given(10, (10, 12)),
        "sv": Given(120, steps(100, 150, 10)),
        "Ast": Given(1700, steps(1400, 2400, 100)),
    },
    solve=_strut_angle,
    intended=lambda c: 1.15 < c.zeta < 1.7,
    answers=[
        Answer("zeta", "Strength ratio", "", sensible=(1.1, 1.7), mistakes=[
            Mistake("Each wall has only one leg of the stirrup.", lambda c: c.zeta / 2),
        ]),
        Answer("theta", "Angle of the struts", "°", sensible=(37, 44), mistakes=[
            Mistake("That is the angle to the stirrups. More bars make the struts flatter.", lambda c: 90 - c.theta),
        ]),
        Answer("Tu", "Torque", "kN·m", sensible=(40, 250), tolerance=0.015, mistakes=[
            Mistake("That is the code's fitted steel term. The truss has a larger factor.", lambda c: 0.6 * c.Tu),
            Mistake("Use the area of the core, not of the whole section.", lambda c: c.Tu * c.b * c.h / c.Acor),
        ]),
    ],
    hint="Find the force for each unit of length in each kind of steel. Their ratio is $\\cot^2\\theta$.",
    discussion="The struts swing only a few degrees from 45°. The code's range of ζ keeps them between 37° and 52°.",
)  # fmt: skip


def _pure_design(b: float, h: float, grade: str, Td: float) -> Calculation:
    calc = _start("Steel for pure torsion", Shape(b=b, h=h), c=42, d=12, T=Td * kNm, zeta=1.2, fsv=330, fsd=330)
    _add_strength(calc, grade)
    _add_core(calc)
    calc.step("Tc = 0.35 * ftd * Wt", "kN·m", "The concrete's share")
    calc.step("sv = 1.2 * sqrt(zeta) * fsv * Asv1 * Acor / (T - Tc)", "mm", "Spacing that strength needs")
    calc.step("Ast = zeta * fsv * Asv1 * Ucor / (fsd * sv)", "mm²", "Bars to match")
    return calc


PURE_DESIGN = Exercise(
    id="torsion-pure-design",
    title="A cage for pure torsion",
    level=2,
    minutes=15,
    statement="""
        A beam of [[grade]] concrete, [[b]] mm by [[h]] mm, carries $\\gamma_0 T_d$ = [[Td]] kN·m. Its stirrups are
        12 mm bars under 30 mm of cover, and all its steel is HRB400. With $\\zeta = 1.2$, find the spacing that the
        code's strength formula needs, unrounded, and the longitudinal steel that goes with it.
    """,
    givens={
        "b": Given(350, steps(350, 450, 50)),
        "h": Given(700, steps(600, 800, 50)),
        "grade": Given("C35", GRADES[:3]),
        "Td": Given(80, steps(60, 160, 5)),
    },
    admissible=lambda b, h, grade, Td: 2 < Td * kNm / _modulus(b, h) < 2.7,
    solve=_pure_design,
    answers=[
        Answer("sv", "Spacing", "mm", sensible=(80, 180), tolerance=0.015, mistakes=[
            Mistake("Only one leg counts in torsion.", lambda c: 2 * c.sv),
            Mistake("The concrete takes a share of the torque.", lambda c: c.sv * (c.T - c.Tc) / c.T),
        ]),
        Answer("Ast", "Longitudinal steel", "mm²", sensible=(1200, 3300), tolerance=0.02, mistakes=[
            Mistake("Use the perimeter of the core, inside the stirrups.", lambda c: c.Ast * 2 * (c.b + c.h) / c.Ucor),
        ]),
    ],
    hint="The core starts 42 mm in from each face. Take the concrete's share from the torque first.",
    discussion="A real design now rounds the spacing down, and checks the upper limit and both minima.",
)  # fmt: skip


def _add_sharing(title: str, b: float, h: float, Vd: float, Td: float) -> Calculation:
    calc = _start(title, Shape(b=b, h=h), h0=h - 60, Vd=Vd * kN, Td=Td * kNm)
    calc.step("tau_V = Vd / (b * h0)", "MPa", "Stress from shear")
    calc.step("tau_T = Td / Wt", "MPa", "Stress from torsion")
    calc.step("beta_t = 1.5 / (1 + 0.5 * tau_V / tau_T)", "", "Reduction factor, which is within its range")
    return calc


def _both_matter(b: float, h: float, Vd: float, Td: float, **others: float | str) -> bool:
    calc = _add_sharing("", b, h, Vd, Td)
    return 0.6 < calc.beta_t < 0.96 and calc.tau_T > 0.75 and calc.tau_V + calc.tau_T < 2.75


def _reduction_factor(b: float, h: float, Vd: float, Td: float, grade: str) -> Calculation:
    calc = _add_sharing("Sharing the concrete", b, h, Vd, Td)
    _add_strength(calc, grade)
    calc.step("Tc = 0.35 * beta_t * ftd * Wt", "kN·m", "The concrete's share of the torque")
    return calc


_SHEARED = {
    "b": Given(350, steps(300, 450, 50)),
    "h": Given(750, steps(650, 900, 50)),
    "Vd": Given(380, steps(260, 560, 20)),
    "Td": Given(35, steps(25, 70, 5)),
    "grade": Given("C35", GRADES),
}

REDUCTION_FACTOR = Exercise(
    id="torsion-reduction-factor",
    title="What shear leaves",
    level=1,
    minutes=8,
    statement="""
        A beam of [[grade]] concrete is [[b]] mm wide and [[h]] mm deep, with $a_s$ = 60 mm. It carries
        $V_d$ = [[Vd]] kN and $T_d$ = [[Td]] kN·m. Find $\\beta_t$, and the torque that the concrete is credited with.
    """,
    givens=_SHEARED,
    admissible=_both_matter,
    solve=_reduction_factor,
    answers=[
        Answer("beta_t", "Reduction factor", "", sensible=(0.6, 0.96), mistakes=[
            Mistake("The ratio is upside down: more shear must lower the factor.",
                    lambda c: min(1.5 / (1 + 0.5 * c.tau_T / c.tau_V), 1)),
            Mistake("The shear stress uses the effective depth.",
                    lambda c: 1.5 / (1 + 0.5 * c.tau_V * c.h0 / c.h / c.tau_T)),
        ]),
        Answer("Tc", "The concrete's torque", "kN·m", sensible=(7, 48), mistakes=[
            Mistake("That is its share in pure torsion.", lambda c: c.Tc / c.beta_t),
        ]),
    ],
    hint="Work out the two nominal stresses in MPa, and use their ratio.",
    discussion="Double both loads and the factor does not change. It depends only on the direction of the ray.",
)  # fmt: skip


def _shared_stirrups(b: float, h: float, Vd: float, Td: float, grade: str) -> Calculation:
    calc = _add_sharing("Stirrups with two jobs", b, h, Vd, Td)
    calc.values |= {"c": 42, "d": 12, "P": 1, "zeta": 1.2, "fsv": 330, "fcu_k": concrete(grade).fcuk}
    _add_strength(calc, grade)
    _add_core(calc)
    ratio = "(tau_V / (0.05 * (10 - 2 * beta_t)))**2 / ((2 + 0.6 * P) * sqrt(fcu_k) * fsv)"
    calc.step(f"rho_V = {ratio}", "%", "Stirrup ratio for shear")
    calc.step("a_V = rho_V * b / 2", "", "For each leg, in mm² per mm")
    calc.step("a_T = (Td - 0.35 * beta_t * ftd * Wt) / (1.2 * sqrt(zeta) * fsv * Acor)", "", "And for torsion")
    calc.step("sv = Asv1 / (a_V + a_T)", "mm", "Spacing")
    return calc


SHARED_STIRRUPS = Exercise(
    id="torsion-shared-stirrups",
    title="Stirrups with two jobs",
    level=3,
    minutes=20,
    statement="""
        A simply supported beam of [[grade]] concrete is [[b]] mm wide and [[h]] mm deep, with $a_s$ = 60 mm and
        $P = 1$. It carries $V_d$ = [[Vd]] kN and $T_d$ = [[Td]] kN·m, with $\\gamma_0 = 1$. Its stirrups are 12 mm
        HRB400 bars with two legs, under 30 mm of cover. With $\\zeta = 1.2$, find the stirrup ratio that shear needs,
        and the spacing, unrounded, that gives enough strength for both actions.
    """,
    givens=_SHEARED,
    admissible=_both_matter,
    solve=_shared_stirrups,
    answers=[
        Answer("rho_V", "Ratio for shear", "%", sensible=(0.07, 0.5), tolerance=0.015, places=2, mistakes=[
            Mistake("That is for shear alone. Torsion lowers the constant.",
                    lambda c: c.rho_V * ((10 - 2 * c.beta_t) / 9) ** 2),
        ]),
        Answer("sv", "Spacing", "mm", sensible=(80, 450), tolerance=0.015, mistakes=[
            Mistake("The two legs share the shear's steel.", lambda c: c.Asv1 / (2 * c.a_V + c.a_T)),
            Mistake("The two needs add. It is not enough to meet the larger.", lambda c: c.Asv1 / max(c.a_V, c.a_T)),
        ]),
    ],
    hint="Find $\\beta_t$ first. Solve the shear formula for $\\rho_V$, and the torsion formula for $a_T$.",
    discussion="The minimum ratio or the widest spacing may still ask for closer stirrups than strength does.",
)  # fmt: skip


def _sharing_bars(bcor: float, hcor: float, As: float, Ast: float) -> Calculation:
    calc = Calculation("Sharing out the bars", bcor=bcor, hcor=hcor, As=As, Ast=Ast)
    calc.step("n = ceil(hcor / 300)", "", "Spaces up each side")
    calc.step("Ucor = 2 * (bcor + hcor)", "mm", "Perimeter of the core")
    calc.step("A_side = Ast * hcor / (n * Ucor)", "mm²", "Each side bar")
    calc.step("A_top = Ast * (bcor + hcor / n) / Ucor", "mm²", "The top: its width, and half a space on each side")
    calc.step("A_bottom = As + A_top", "mm²", "The bottom")
    return calc


SHARING_BARS = Exercise(
    id="torsion-sharing-bars",
    title="Where the bars go",
    level=1,
    minutes=8,
    statement="""
        A beam's core is [[bcor]] mm wide and [[hcor]] mm deep. It needs [[As]] mm² for a sagging moment and [[Ast]] mm²
        for torsion. Take the bars as lying on the edge of the core, with as few side bars as the code allows. Find the
        area needed in each side bar, and in the bottom row.
    """,
    givens={
        "bcor": Given(270, steps(220, 420, 50)),
        "hcor": Given(820, steps(620, 1120, 100)),
        "As": Given(1800, steps(1400, 2600, 200)),
        "Ast": Given(1500, steps(1200, 2200, 100)),
    },
    solve=_sharing_bars,
    answers=[
        Answer("A_side", "Each side bar", "mm²", sensible=(90, 310), mistakes=[
            Mistake("Divide the side by the number of spaces, not of bars.", lambda c: c.A_side * c.n / (c.n - 1)),
        ]),
        Answer("A_bottom", "Bottom row", "mm²", sensible=(1600, 3300), mistakes=[
            Mistake("The torsion steel goes all round the core.", lambda c: c.As + c.Ast),
            Mistake("The bottom wall needs its share for torsion too.", lambda c: c.As),
        ]),
    ],
    hint="No space may exceed 300 mm. Each bar takes the steel of the perimeter that is nearest to it.",
    discussion="Add up the top, the bottom and all the side bars. They must come to $A_s + A_{st}$.",
)  # fmt: skip


def _moment_left(As: float, top: float, z: float, share: float) -> Calculation:
    calc = Calculation("Moment left beside a torque", As=As, As_prime=top, z=z, t=share / 100, fsd=330)
    calc.step("M0 = fsd * As * z", "kN·m", "Strength in bending alone")
    calc.step("r = As_prime / As", "", "Ratio of the chords")
    calc.step("M = M0 * (1 - r * t**2)", "kN·m", "The bottom bars yield")
    return calc


MOMENT_LEFT = Exercise(
    id="torsion-moment-left",
    title="What a torque costs in moment",
    level=2,
    minutes=8,
    statement="""
        A space truss has [[As]] mm² in its bottom chord and [[top]] mm² in its top chord, [[z]] mm apart. Both yield at
        330 MPa. It carries [[share]] % of its strength in pure torsion. Find the greatest sagging moment that it can
        carry as well.
    """,
    givens={
        "As": Given(2000, steps(1600, 2800, 200)),
        "top": Given(800, steps(600, 1200, 100)),
        "z": Given(650, steps(550, 850, 50)),
        "share": Given(70, steps(50, 90, 10)),
    },
    solve=_moment_left,
    answers=[
        Answer("M", "Moment", "kN·m", sensible=(100, 760), mistakes=[
            Mistake("The pull grows as the square of the torque.", lambda c: c.M0 * (1 - c.r * c.t)),
            Mistake("In pure torsion it is the weaker top chord that yields.", lambda c: c.M0 * (1 - c.t**2)),
        ]),
    ],
    hint="At the full torque each chord carries the top chord's yield force. How much is that at this torque?",
    discussion="Because of the square, a small torque costs very little moment.",
)  # fmt: skip


def _flange_share(b: float, h: float, bf: float, hf: float, Td: float) -> Calculation:
    calc = _start("Sharing a torque in a T", Shape(b=b, h=h, bf_prime=bf, hf_prime=hf), Td=Td * kNm)
    calc.step("Tf = Td * Wtf_prime / Wt", "kN·m", "The flange's torque")
    calc.step("Tw = Td * Wtw / Wt", "kN·m", "The web's torque")
    return calc


FLANGE_SHARE = Exercise(
    id="torsion-flange-share",
    title="The flange's share",
    level=2,
    minutes=10,
    statement="""
        A T beam is [[h]] mm deep, with a web [[b]] mm wide. Its flange is [[bf]] mm wide and [[hf]] mm thick. Share a
        torque of [[Td]] kN·m between the flange and the web, as the code does.
    """,
    givens={
        "b": Given(250, steps(250, 350, 50)),
        "h": Given(1100, steps(900, 1400, 100)),
        "bf": Given(1800, steps(1700, 2200, 100)),
        "hf": Given(160, steps(140, 200, 20)),
        "Td": Given(50, steps(30, 60, 5)),
    },
    solve=_flange_share,
    answers=[
        Answer("Tf", "Flange", "kN·m", sensible=(2, 30), mistakes=[
            Mistake("Only three thicknesses of each overhang may count.",
                    lambda c: c.Td / (1 + 2 * c.Wtw / (c.hf_prime**2 * (c.bf_prime - c.b)))),
        ]),
        Answer("Tw", "Web", "kN·m", sensible=(15, 56), mistakes=[
            Mistake("The web runs through the whole depth, flange included.",
                    lambda c: c.Td / (1 + c.Wtf_prime / _modulus(c.b, c.h - c.hf_prime))),
        ]),
    ],
    hint="How much of the flange may count? Then share the torque in proportion to the moduli.",
    discussion="The web takes the larger share, though the flange is far wider. It is thickness that is squared.",
)  # fmt: skip


def _box_concrete(b: float, h: float, t: float, grade: str) -> Calculation:
    calc = _start("The concrete's share in a box", Shape(b=b, h=h, t_web=t, t_slab=t))
    _add_strength(calc, grade)
    calc.step("Tc = 0.35 * beta_a * ftd * Wt", "kN·m", "The concrete's share")
    return calc


BOX_CONCRETE = Exercise(
    id="torsion-box-concrete",
    title="The concrete in a box",
    level=2,
    minutes=10,
    statement="""
        A box of [[grade]] concrete is [[b]] mm wide and [[h]] mm deep, and all its walls are [[t]] mm thick. Find
        $\\beta_a$, and the concrete's share of its strength in pure torsion.
    """,
    givens={
        "b": Given(1000, steps(900, 1200, 100)),
        "h": Given(1500, steps(1400, 1800, 100)),
        "t": Given(200, steps(180, 260, 20)),
        "grade": Given("C40", GRADES),
    },
    solve=_box_concrete,
    answers=[
        Answer("beta_a", "Wall factor", "", sensible=(0.39, 0.75), places=2, mistakes=[
            Mistake("The more slender wall decides.", lambda c: min(4 * c.t_slab / c.b_box, 1)),
        ]),
        Answer("Tc", "The concrete's share", "kN·m", sensible=(60, 320), mistakes=[
            Mistake("Take away the modulus of the void.", lambda c: c.Tc * _modulus(c.b_box, c.h) / c.Wt),
            Mistake("The wall factor is missing.", lambda c: c.Tc / c.beta_a),
        ]),
    ],
    hint="Compare each wall's thickness with its own length. The modulus is the solid's less the void's.",
    discussion="Thin walls lose twice over: in the modulus and in the factor. The steel's term loses nothing.",
)  # fmt: skip
