"""Python for the exercises in t-beam.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg.actions import lane_load
from rcbook.units import m


def edge_share(girders: float, spacing: float, kerb: float) -> Calculation:
    calc = Calculation("Share of the edge girder", n=girders, s=spacing, k=kerb)
    calc.step("a1 = (n - 1) * s / 2", "mm", "From the centre line to the edge girder")
    squares = " + ".join(f"({(girders - 1) / 2 - i:g} * s)**2" for i in range(int(girders) // 2))
    calc.step(f"S = 2 * ({squares})", "m²", "Sum of the squares of the girders' distances")
    calc.step("e1 = n * s / 2 - k - 500 - 900", "mm", "Centre of the first lane's two wheels")
    calc.step("e2 = e1 - (1800 + 1300) / 2", "mm", "Centre of all four wheels of two lanes")
    calc.step("m1 = 1.2 * (1 / n + e1 * a1 / S)", "", "One lane: the line is straight, so use the wheels' centre")
    calc.step("m2 = 2 * (1 / n + e2 * a1 / S)", "", "Two lanes")
    return calc


def design_moment(span: float, g: float, share: float, mu: float) -> Calculation:
    lane = lane_load(L=span * m, edition=2018)
    calc = Calculation("Design moment at midspan", L=span * m, g=g, m=share, mu=mu, qk=lane.qk, gamma0=1.1)
    calc.given("Pk", lane.Pk, "kN", "Point load of the lane")
    calc.step("Mg = g * L**2 / 8", "kN·m", "Permanent load")
    calc.step("Mq = m * (qk * L**2 / 8 + Pk * L / 4)", "kN·m", "Traffic")
    calc.step("M = gamma0 * (1.2 * Mg + 1.4 * (1 + mu) * Mq)", "kN·m", "Basic combination, with the importance factor")
    return calc
