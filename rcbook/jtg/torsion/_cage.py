"""The guards and the steps that the check of a closed cage shares with its design."""

from rcbook.guards import InputError, require_choice, require_count, require_number, require_within
from rcbook.jtg import flexure
from rcbook.jtg.shear import _web
from rcbook.jtg.strengths import strengths
from rcbook.jtg.torsion.shape import FLANGES, Shape
from rcbook.materials import Concrete, Steel

PURE, LIMITS, COMBINED, ADDING, DETAILING = "5.5.1", "5.5.3", "5.5.4", "5.5.6", "9.3.13"
LEAST_ZETA, MOST_ZETA = 0.6, 1.7
TRUSS = "1.2 * sqrt(zeta) * fsv * Acor"  # the steel's torque for each mm² per mm of stirrup
WEB = "0.05 * alpha * (10 - 2 * beta_t) * b * h0"  # the code's 0.5e-4 gives kN


class Cage:
    """One part of a shape, and its calculation. Actions below 1 N or 1 N mm are rounding errors, and count as none."""

    def __init__(
        self,
        verb: str,
        shape: Shape,
        part: str,
        concrete: str | Concrete,
        steel: str | Steel,
        a_s: float | None,
        sizes: dict[str, float],
    ) -> None:
        if not isinstance(shape, Shape):
            raise InputError(f"shape = {shape!r} is not a torsion.Shape, such as Shape(b=400, h=800)")
        self.shape, self.part = shape, require_choice("part", part, shape.parts)
        self.grades = grades = strengths(concrete=concrete, steel=steel)
        self.calc = calc = shape.moduli()
        self._require_sensible(a_s, sizes)
        sizes = {name: float(value) for name, value in sizes.items()}
        calc.values |= sizes | {name: abs(sizes[name]) * (abs(sizes[name]) >= 1) for name in ("Td", "Vd", "Md")}
        calc.values |= grades.values | {"fcu_k": grades.concrete.fcuk, "beta_t": 1.0, "a_V": 0.0}
        calc.values |= {"c": sizes["cover"], "dv": sizes["stirrup"], "n": sizes["legs"]}
        self.in_web = part == "web"
        self.sheared = self.in_web and calc.Vd > 0
        self.bent = self.in_web and calc.Vd + calc.Md > 0
        name = part if len(shape.parts) > 1 or shape.t_web else "rectangle"
        actions = "shear and torsion" if self.sheared else "torsion"
        calc.title = f"{verb} of a {'box' if shape.t_web and self.in_web else name} in {actions}"
        if self.in_web:
            self.modulus = "Wtw" if len(shape.parts) > 1 else "Wt"
            self.sides, self.thickness = ("b_box" if shape.t_web else "b", "h"), "b"
        else:
            end = FLANGES[part]
            self.modulus, self.sides, self.thickness = f"Wtf{end}", (f"bo{end}", f"hf{end}"), f"hf{end}"
        if a_s is not None:
            calc.values["a_s"] = a_s
            calc.step("h0 = h - a_s", "mm", "Effective depth")
        elif calc.Vd or calc.Md:
            raise InputError("a_s is missing; a shear or a moment needs the effective depth")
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
        for name, side, note in zip(("bcor", "hcor"), self.sides, ("Width", "Depth"), strict=True):
            calc.step(f"{name} = {side} - 2 * (c + dv)", "mm", f"{note} of the core, inside the stirrup")
        calc.step("Acor = bcor * hcor", "mm²", "Area of the core", PURE)
        calc.step("Ucor = 2 * (bcor + hcor)", "mm", "Its perimeter", PURE)
        calc.step("Asv1 = pi * dv**2 / 4", "mm²", "One leg of a stirrup")

    def add_stirrup_rules(self, steel: str | Steel, edition: int, near_support: bool, tendons: bool = False) -> None:
        calc = self.calc
        _web.add_stirrup_rules(calc, steel, edition, near_support, tendons)
        # Shear's least ratio is only one end of torsion's, so it takes another name.
        [least] = [line for line in calc.lines if getattr(line, "symbol", "") == "rho_sv_min"]
        calc.lines.remove(least)
        if self.sheared or not calc.Td:
            calc.given("rho_0", calc.rho_sv_min, "%", "Least ratio of stirrups in shear alone", least.source)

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
        calc.step("tau_min = 0.5 * alpha2 * ftd", "MPa", "Lower limit", LIMITS)
        self.nominal = calc.tau <= calc.tau_min
        if self.nominal:
            calc.remark("The stress is below the lower limit, so the minimum steel suffices.", LIMITS)
        return "walls too thin" if not thick else "" if fits else "section too small"

    def add_bending(self, design: bool) -> bool:
        """Find ``As``, or else check it, by the rules of flexure. Return whether that went well."""
        calc, shape = self.calc, self.shape
        sizes = {name: calc.values[name] for name in ("b", "h", "a_s", "Md", "gamma0")}
        sizes |= {} if design else {"As": calc.As}
        if flange := min(filter(None, (shape.hf_prime, shape.t_slab)), default=0):
            sizes |= {"bf_prime": shape.bf_prime or shape.b, "hf_prime": flange}
        solve = getattr(flexure, f"{'design' if design else 'check'}_{'tee' if flange else 'rectangle'}")
        bending = solve(**sizes, concrete=self.grades.concrete, steel=self.grades.steel)
        name, unit, note = ("As", "mm²", "Bars for bending") if design else ("Mu", "kN·m", "Resistance to bending")
        if bending.ok or not design:
            calc.given(name, bending.values[name], unit, f"{note} alone ({bending.governs})", ADDING)
        calc.include(bending, "in bending", quiet=True)
        if calc.Md or not bending.ok:
            calc.remark(f"Bending is {'' if bending.ok else 'not '}satisfied.", ADDING)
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
        if not (calc.Td or self.sheared):
            calc.step("rho_sv_min = rho_0", "%", "With no torque, only the least ratio for shear applies", DETAILING)
            calc.given("Ast_min", 0, "mm²", "And no longitudinal steel is needed for torsion", DETAILING)
            return
        stirrups, bars = "0.055 * fcd / fsv", f"0.08 * fcd / fsd * {' * '.join(self.sides)}"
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

    def conclude(self, governs: str) -> None:
        if others := [part for part in self.shape.parts if part != self.part]:
            self.calc.remark(f"Not covered here: the {' and the '.join(others)}.", ADDING)
        self.calc.conclude(governs)
