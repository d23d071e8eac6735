"""Second routes to the answers on sizing: the solver, the library, and root finding on the stresses."""

import numpy as np
from scipy.optimize import brentq

from rcbook.jtg.prestressed.ducts import check_curve
from rcbook.laws import ParabolaRectangle
from rcbook.section import Section, shapes


def kern(h, b, bf, hf):
    shape = Section(shapes.tee(b=b, h=h, bf_prime=bf, hf_prime=hf), concrete=ParabolaRectangle(fc=20)).gross()
    upper, lower = (brentq(lambda c, y=y: 1 / shape.area + c * y / shape.Ix, -h, h)
                    for y in (-shape.y_bottom, shape.y_top))  # fmt: skip
    return {"k_u": upper, "rho": (upper - lower) / h}


def modulus(MG1, Ms, eta, fck):
    sigma_pc, inverse = np.linalg.solve([[1 / eta, -MG1], [0.85, -Ms]], [0.7 * fck, 0])
    return {"W_b": 1e6 / inverse, "sigma_pc": sigma_pc}


def force(Wb, ku, e, Ms, Ml):
    per_kN = 1e3 * (1 / (Wb * 1e6 / ku) + e / (Wb * 1e6))
    return {
        "N_full": brentq(lambda N: 0.85 * N * per_kN - Ms / Wb, 0, 1e5),
        "N_A": brentq(lambda N: min(N * per_kN - Ms / Wb + 0.7 * 2.65, N * per_kN - Ml / Wb), 0, 1e5),
    }


def spare_at_transfer(A, ku, kb, MG1, Np, e):
    mean, bending = Np / 0.85 / A, (Np / 0.85 * e - 1e3 * MG1) / A
    return min(mean - bending / kb + 0.7 * 2.51, 0.7 * 29.6 - mean - bending / ku)


def greatest_force(A, ku, kb, MG1, e):
    return {"Np": brentq(lambda Np: spare_at_transfer(A, ku, kb, MG1, Np, e), 2000, 2e4)}


def bars(bf, h, strands, Md):
    pull = 1260 * 139 * strands

    def block(As):
        return (pull + 330 * As) / (22.4 * bf)

    def about_top(As):
        return pull * (h - 180) + 330 * As * (h - 50) - 22.4 * bf * block(As) ** 2 / 2

    As = brentq(lambda As: about_top(As) - 1.1e6 * Md, 0, 2e4)
    return {"x": block(As), "As": As}


def zone(A, ku, kb, MG1, Ms, Np):
    share = 4 * 0.25 * (1 - 0.25)
    return {
        "e_min": brentq(lambda e: 0.85 * (Np / A + Np * e / (A * ku)) - 1e3 * share * Ms / (A * ku), 0, 3000),
        "e_max": brentq(lambda e: spare_at_transfer(A, ku, kb, share * MG1, Np, e), 300, 3000),
    }


def curve(P, r, ds, fcu, sv):
    calc = check_curve(P=1e3 * P, r=1e3 * r, ds=ds, fcu=fcu, c_in=50, c_out=50, Asv1=100, sv=sv, steel="HRB400")
    return {"C_in": calc.C_in, "Asv1": calc.A_req}


ROUTES = {
    "sizing-kern": kern,
    "sizing-modulus": modulus,
    "sizing-force": force,
    "sizing-greatest-force": greatest_force,
    "sizing-bars": bars,
    "sizing-zone": zone,
    "sizing-curve": curve,
}
