"""Python for the exercises in circular-2004.toml."""


from rcbook.calculation import Calculation
from rcbook.jtg import circular
from rcbook.materials import concrete


def from_the_table(d: float, count: float, xi: float, grade: str) -> Calculation:
    calc = Calculation("One point of the interaction diagram", d=d, n=count, g=0.9, fsd_prime=330)
    calc.let(fcd=concrete(grade).fcd)
    calc.step("r = d / 2", "mm", "Radius")
    for name, value in zip("ABCD", circular.coefficients_2004(xi=xi, g=0.9, steel="HRB400"), strict=True):
        calc.given(name, round(float(value), 4) + 0, "", "From the table")
    calc.step("rho = n * 25**2 / d**2", "%", "Steel ratio")
    calc.step("Nu = A * r**2 * fcd + C * rho * r**2 * fsd_prime", "kN", "Force at failure")
    calc.step("Mu = B * r**3 * fcd + D * rho * g * r**3 * fsd_prime", "kN·m", "Moment at failure")
    calc.step("e = Mu / Nu", "mm", "Eccentricity")
    return calc
