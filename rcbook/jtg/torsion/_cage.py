"""The guards and the steps that the check of a closed cage shares with its design."""

from typing import cast

from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError, require_choice, require_count, require_number, require_within
from rcbook.jtg import flexure
from rcbook.jtg._beam_detailing import add_least_flange, add_least_web
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.durability import minimum_cover
from rcbook.jtg.shear import _web
from rcbook.jtg.strengths import strengths
from rcbook.jtg.torsion.shape import FLANGES, Shape, heap_modulus
from rcbook.materials import Concrete, Steel
from rcbook.words import Words

PURE, LIMITS, COMBINED, ADDING, DETAILING = "5.5.1", "5.5.3", "5.5.4", "5.5.6", "9.3.13"
LEAST_ZETA, MOST_ZETA = 0.6, 1.7
WIDEST_GAP = 300  # mm, between the longitudinal bars
TRUSS = "1.2 * sqrt(zeta) * fsv * Acor"  # the steel's torque for each mm² per mm of stirrup
PURE_STIRRUPS = "0.055 * fcd / fsv"  # the least ratio in torsion alone
WEB = "0.05 * alpha * (10 - 2 * beta_t) * b * h0"  # the code's 0.5e-4 gives kN


class Cage:
    """One part of a shape, and its calculation. Actions below 1 N or 1 N mm are rounding errors, and count as none.

    ``title`` is a template with the fields "part" and "actions". ``Td``, ``Md`` and ``alpha1`` may be None.
    """

    def __init__(
        self,
        title: str,
        edition: int,
        shape: Shape,
        part: str,
        concrete: str | Concrete,
        steel: str | Steel,
        a_s: float | None,
        given: dict[str, float | None],
    ) -> None:
        if not isinstance(shape, Shape):
            raise InputError(f"shape = {shape!r} is not a torsion.Shape, such as Shape(b=400, h=800)")
        self.edition, self.shape, self.part = edition, shape, require_choice("part", part, shape.parts)
        self.grades = grades = strengths(concrete=concrete, steel=steel)
        self.calc = calc = shape.moduli()
        stand_ins = {name: value for name, value in {"Td": 0, "Md": 0, "alpha1": 1}.items() if given[name] is None}
        sizes = cast(dict[str, float], given | stand_ins)
        self._require_sensible(a_s, sizes)
        calc.let(**sizes | {name: abs(sizes[name]) * (abs(sizes[name]) >= 1) for name in ("Td", "Vd", "Md")})
        calc.let(**grades.values, fcu_k=grades.concrete.fcuk, beta_t=1, a_V=0)
        calc.let(c=sizes["cover"], dv=sizes["stirrup"], n=sizes["legs"])
        self.has_moment = given["Md"] is not None
        self.twisted = given["Td"] is None or calc.Td > 0
        self.in_web = part == "web"
        self.sheared = self.in_web and calc.Vd > 0
        self.bent = self.in_web and calc.Vd + calc.Md > 0
        if given["Td"] is None:
            if self.sheared:
                raise InputError("Td is missing; with a shear, the resistance to torsion depends on the torque")
            calc.let(Td=None)
        if self.sheared and given["alpha1"] is None:
            calc.skip("The lower resistance near an inner support", _web.RESISTANCE)
        name = part if len(shape.parts) > 1 or shape.t_web else "rectangle"
        actions = "shear and torsion" if self.sheared else "torsion"
        calc.title = Words(title, part="box" if shape.t_web and self.in_web else name, actions=actions)
        if self.in_web:
            self.modulus = "Wtw" if len(shape.parts) > 1 else "Wt"
            self.sides, self.thickness = ("b_box" if shape.t_web else "b", "h"), "b"
        else:
            end = FLANGES[part]
            self.modulus, self.sides, self.thickness = f"Wtf{end}", (f"bo{end}", f"hf{end}"), f"hf{end}"
        if a_s is not None:
            calc.let(a_s=a_s)
            calc.step("h0 = h - a_s", "mm", "Effective depth")
        elif calc.Vd or calc.Md:
            raise InputError("a_s is missing; a shear or a moment needs the effective depth")
        self.pure_bars = f"0.08 * fcd / fsd * {' * '.join(self.sides)}"  # the least area in torsion alone
        self._add_core()

    def _require_sensible(self, a_s: float | None, sizes: dict[str, float]) -> None:
        shape, Td = self.shape, sizes["Td"]
        require_number(**sizes)
        require_within(0.8, 1.5, "", gamma0=sizes["gamma0"])
        require_within(10, 200, "mm", cover=sizes["cover"])
        require_within(4, 32, "mm", stirrup=sizes["stirrup"])
        require_count(2, legs=sizes["legs"])  # type: ignore[arg-type]
        require_within(0, self.calc.b * shape.h / 4, "mm²", As=sizes["As"])
        require_choice("alpha1", sizes["alpha1"], (1.0, 0.9))
        require_choice("alpha3", sizes["alpha3"], (1.0, 1.1))
        _web.require_shear(self.calc.b * shape.h, Vd=sizes["Vd"])
        if a_s is not None:
            require_within(5, shape.h - 5, "mm", a_s=a_s)
        if sizes["Md"] < 0:
            raise InputError(f"Md = {sizes['Md']:g} is negative; turn the section over and give the size of the moment")
        if 1 <= abs(Td) < min(0.002 * self.calc.Wt, 1e5):
            raise InputError(f"Td = {Td:g} is far too small for this section; it must be in N·mm, as in {Td:g} * kNm")

    def _add_core(self) -> None:
        calc, shape = self.calc, self.shape
        room = min(calc.values[side] for side in self.sides) / 2
        if self.in_web and shape.t_web and shape.t_slab:
            room = min(shape.t_web, shape.t_slab)
        if calc.c + calc.dv >= room:
            raise InputError(
                f"cover = {calc.c:g} and stirrup = {calc.dv:g} leave no core in the {self.part}; together they must "
                f"be less than {room:g} mm" + ("" if self.in_web else ", or leave this flange out of the shape")
            )
        calc.step(f"bcor = {self.sides[0]} - 2 * (c + dv)", "mm", "Width of the core, inside the stirrup")
        calc.step(f"hcor = {self.sides[1]} - 2 * (c + dv)", "mm", "Depth of the core, inside the stirrup")
        calc.step("Acor = bcor * hcor", "mm²", "Area of the core", PURE)
        calc.step("Ucor = 2 * (bcor + hcor)", "mm", "Its perimeter", PURE)
        calc.step("Asv1 = pi * dv**2 / 4", "mm²", "One leg of a stirrup")

    def add_rules(
        self, stirrup_steel: str | Steel | None, near_support: bool | None, d: float | None, tendons: bool = False
    ) -> bool:
        """Add the stirrups' strength and limits. Return whether the grades, the cover and the walls are allowed."""
        calc, shape, grades = self.calc, self.shape, self.grades
        # Shear's least ratio is only one end of torsion's, so it takes another name.
        _web.add_stirrup_rules(calc, stirrup_steel or grades.steel, self.edition, near_support, tendons, least="rho_0")
        if d is not None:
            require_within(4, 50, "mm", d=d)
        rules = Calculation("", b=shape.t_web or shape.b, t_slab=shape.t_slab, c=calc.c, dv=calc.dv, d=d or 0)
        add_material_limits(rules, self.edition, grades.concrete, grades.steel, stirrup_steel, prestressed=tendons)
        rules.verify("c >= 20", "mm", "Cover to the stirrups", "9.1.1")
        mildest = minimum_cover(edition=self.edition, environment="I")
        rules.verify(f"c + dv >= max({mildest:g}, d)", "mm", "Cover to the longitudinal bars", "9.1.1")
        rules.skip("Cover for the environment", "9.1.1")
        if "a_s" in calc.values:
            rules.let(a_s=calc.a_s)
            rules.verify("a_s >= c + dv + d / 2", "mm", "The bars lie inside the stirrups", DETAILING)
        if shape.t_web or len(shape.parts) > 1:
            add_least_web(rules, self.edition)
        if shape.t_slab:
            rules.verify("t_slab >= 200", "mm", "Thickness of a box's slabs", "9.3.2")
        if shape.hf_prime:
            rules.let(hf_prime=shape.hf_prime)
            add_least_flange(rules, "Thickness of the top flange")
            if shape.hf_prime < shape.h / 10 and not self.bent:  # bending lists it otherwise
                rules.skip("Thickness of the flange at its root", "9.3.2")
        return calc.include(rules, quiet=True)

    def add_stirrup_size(self, d: float | None, tendons: bool = False) -> bool:
        return _web.add_stirrup_size(self.calc, tendons, dv=self.calc.dv, d=d, box=bool(self.shape.t_web))

    def add_limits(self) -> str:
        """Add both limits. Return why the section cannot be used, or "" if it can."""
        calc, shape, thick = self.calc, self.shape, True
        if shape.t_web:
            thick &= calc.verify("t_web >= 0.1 * h", "mm", "The webs are thick enough for these rules", PURE)
            thick &= calc.verify("t_slab >= 0.1 * b_box", "mm", "The slabs are thick enough for these rules", PURE)
        elif len(shape.parts) > 1:
            clear = " - ".join(["h", *(f"hf{FLANGES[part]}" for part in shape.parts[1:])])
            thick = calc.verify(f"b >= 0.15 * ({clear})", "mm", "The web is thick enough", "5.5.5")
        shear = "gamma0 * Vd / (b * h0) + " if calc.Vd else ""
        calc.step(f"tau = {shear}gamma0 * Td / Wt", "MPa", "Nominal shear stress", LIMITS)
        calc.step("tau_max = 0.51 * sqrt(fcu_k)", "MPa", "Upper limit", LIMITS)
        fits = calc.verify("tau <= tau_max", "MPa", "The concrete does not crush", LIMITS)
        if shape.t_web and shape.t_slab and shape.t_web != shape.t_slab:
            true = heap_modulus(shape.b, shape.h, shape.t_web, shape.t_slab) + calc.Wt - calc.Wtw
            calc.given("Wt_heap", true, "mm³", "True plastic modulus, with walls that differ", OWN)
            fits &= calc.verify(
                f"{shear}gamma0 * Td / Wt_heap <= tau_max", "MPa", "The thinner walls do not crush", OWN
            )
        calc.step("tau_min = 0.5 * alpha2 * ftd", "MPa", "Lower limit", LIMITS)
        self.nominal = "tau" in calc.values and calc.tau <= calc.tau_min
        if self.nominal:
            calc.remark("The stress is below the lower limit, so the minimum steel suffices.", LIMITS)
        return "walls too thin" if not thick else "" if fits else "section too small"

    def add_bending(self, design: bool) -> bool:
        """Find ``As``, or else check it, by the rules of flexure. Return whether that went well."""
        calc, outline = self.calc, self.shape.outline
        sizes = {name: calc.values[name] for name in ("b", "h", "a_s", "Md", "gamma0")}
        sizes |= {} if design else {"As": calc.As}
        if outline.flanged:
            sizes |= {"bf_prime": outline.bf_prime, "hf_prime": outline.hf_prime}
        solve = getattr(flexure, f"{'design' if design else 'check'}_{'tee' if outline.flanged else 'rectangle'}")
        bending = solve(**sizes, concrete=self.grades.concrete, steel=self.grades.steel, edition=self.edition)
        if not design:
            note = Words("Resistance to bending alone ({case})", case=bending.governs)
            calc.given("Mu", bending.Mu, "kN·m", note, ADDING)
        elif "As" in bending.values:
            calc.given("As", bending.As, "mm²", Words("Bars for bending alone ({case})", case=bending.governs), ADDING)
        if calc.include(bending, "in bending", quiet=True) and calc.Md:
            calc.remark("Bending is satisfied.", ADDING)
        return bending.ok

    def add_shares(self, prestress: bool = False) -> None:
        """Add the part's torque, the concrete's share of it, the stirrups that shear takes, and the minima."""
        calc = self.calc
        if len(self.shape.parts) > 1:
            calc.step(f"T = gamma0 * Td * {self.modulus} / Wt", "kN·m", "This part's torque", "5.5.5")
        else:
            calc.step("T = gamma0 * Td", "kN·m", "Torque to resist")
        thin = "beta_a * " if self.in_web and self.shape.t_web else ""
        if self.sheared:
            self._add_shear(thin)
        stress = f"0.35 * {thin}ftd" + " + 0.05 * Np0 / A0" * prestress
        formula = f"{'beta_t * ' * self.sheared}({stress}) * {self.modulus}"
        calc.step(f"Tc = {formula}", "kN·m", "The concrete's share", COMBINED if self.sheared else PURE)
        if not (self.twisted or self.sheared):
            calc.step("rho_sv_min = rho_0", "%", "With no torque, only the least ratio for shear applies", DETAILING)
            calc.given("Ast_min", 0, "mm²", "And no longitudinal steel is needed for torsion", DETAILING)
            return
        stirrups, bars = PURE_STIRRUPS, self.pure_bars
        if self.sheared:
            stirrups, bars = f"(2 * beta_t - 1) * ({stirrups} - rho_0) + rho_0", f"(2 * beta_t - 1) * {bars}"
        calc.step(f"rho_sv_min = {stirrups}", "%", "Least ratio of stirrups in torsion", DETAILING)
        calc.step(f"Ast_min = {bars}", "mm²", "Least longitudinal steel for torsion", DETAILING)

    def _add_shear(self, thin: str) -> None:
        calc = self.calc
        if calc.Td:
            line = f"1.5 / (1 + 0.5 * Vd * {thin}Wt / (Td * b * h0))"
            calc.step(f"beta_t = {line}", "", "What shear leaves of the concrete's torque", COMBINED)
            if not 0.5 <= calc.beta_t <= 1:
                calc.step("beta_t = min(max(beta_t, 0.5), 1)", "", "Kept within its range", COMBINED)
        else:
            calc.given("beta_t", 0.5, "", "No torque", COMBINED)
        _web.add_steel_percentage(calc)
        calc.step("alpha = alpha1 * alpha2 * alpha3", "", "The three factors of shear", _web.RESISTANCE)
        ratio = f"(gamma0 * Vd / ({WEB}))**2 / ({_web.WEB_QUALITY} * fsv)"
        calc.step(f"rho_V = {ratio}", "%", "Stirrup ratio that shear needs", COMBINED)
        calc.step("a_V = rho_V * b / n", "", "The same for each leg, in mm² per mm")

    def needs_truss(self) -> bool:
        """Return whether the steel's term is relied on, so that the limits on ζ apply."""
        return "T" not in self.calc.values or (not self.nominal and self.calc.Tc < self.calc.T)

    def needs_pure_minima(self) -> bool:
        """Return whether shear has lowered the minima for a torque that the concrete could not carry beside any shear.

        The same torque may come with less shear, so the book then asks for the minima of torsion alone.
        """
        calc = self.calc
        return calc.beta_t < 1 and calc.T / calc.Wtw > 0.5 * 0.35 * calc.beta_a * calc.ftd

    def conclude(self, governs: str) -> None:
        calc = self.calc
        if calc.values.get("Np0") or (self.bent and not self.has_moment):
            calc.skip("Strength in bending", ADDING)
        if self.twisted:
            calc.skip("Closed stirrups with 135° hooks, and anchored bars in their corners", DETAILING)
        for part in self.shape.parts:
            if part != self.part:
                calc.skip(Words("The cage of the {part}", part=part), "5.5.5")
        calc.conclude(governs)
