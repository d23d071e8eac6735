"""Second routes to chapter 12's answers: the library's checks, since every solution is by hand."""

from math import degrees, radians

import numpy as np
from scipy.optimize import brentq

from rcbook.jtg.prestressed import PrestressedSection, prestress
from rcbook.jtg.prestressed.bearing import Mesh, check_bearing
from rcbook.jtg.prestressed.compression import check_compression
from rcbook.jtg.prestressed.end_zone import Anchor, check_end_zone
from rcbook.jtg.prestressed.flexure import check_flexure
from rcbook.jtg.shear import check_shear
from rcbook.jtg.torsion import Shape, check_torsion
from rcbook.section import shapes


def stressed(outline, grade, stress, **steel):
    section = PrestressedSection(outline=outline, concrete=grade, tendon="strand 1860", method="pretensioned", **steel)
    top = {"sigma_pe_prime": stress, "sigma_l4_prime": 0} if section.Ap_prime else {}
    return prestress(section=section, sigma_pe=stress, sigma_l4=0, **top)


def bent(state):
    calc = check_flexure(state=state, member_class="full")
    return {"x": calc.x, "Mu": calc.Mu / 1e6}


def tee_moment(bf, h, strands, a_p, As, grade):
    outline = shapes.tee(b=200, h=h, bf_prime=bf, hf_prime=120)
    return bent(stressed(outline, grade, 1100, Ap=139 * strands, a_p=a_p, As=As, a_s=50))


def top_tendons(b, h, bottom, top, stress, grade):
    steel = {"Ap": 139 * bottom, "a_p": 80, "Ap_prime": 139 * top, "a_p_prime": 50}
    return bent(stressed(shapes.rectangle(b=b, h=h), grade, stress, **steel))


def web_crack(Np, area, ft):
    def principal(tau):
        return np.linalg.eigh([[-Np / area / 1000, tau], [tau, 0]])

    tau = brentq(lambda tau: principal(tau)[0][1] - ft, 0, 20)
    along, across = abs(principal(tau)[1][:, 0])  # the crack follows the compression
    return {"tau_cr": tau, "theta": degrees(np.arctan2(across, along))}


def web_shear(h0, Ap, sv, strands, slope):
    calc = check_shear(b=220, h=h0 + 200, a_s=200, As=0, Ap=Ap, concrete="C50", steel="HRB400", edition=2018,
                       Asv=157.08, sv=sv, alpha2=1.25, alpha3=1.1, Apb=139 * strands, theta_p=radians(slope),
                       fpd=1260)  # fmt: skip
    return {"Vcs": calc.Vcs / 1e3, "Vpb": calc.Vpb / 1e3}


def pile(side, strands, stress, grade):
    steel = {"Ap": 139 * strands, "a_p": 60, "Ap_prime": 139 * strands, "a_p_prime": 60}
    state = stressed(shapes.rectangle(b=side, h=side), grade, stress, **steel)
    return lambda e0: check_compression(state=state, Nd=2e4, Md=2e4 * e0, l0=1000, edition=2004)


def squash_load(**givens):
    return {"Nu0": pile(**givens)(0).Nu / 1e3}


def column_moment(N, **givens):
    loaded = pile(**givens)
    e0 = brentq(lambda e0: loaded(e0).Nu - 1e3 * N, 100, 3000, rtol=1e-4)
    return {"xi_b": loaded(e0).xi_b, "Mu": N * e0 / 1e3}


def twisted(b, h, Np0=2e6, stirrup=12, sv=100, Ast=9000, grade="C50"):
    prestressed = {"Np0": Np0, "ep0": 0, "A0": b * h} if Np0 else {}
    return check_torsion(shape=Shape(b=b, h=h), cover=35, stirrup=stirrup, sv=sv, Ast=Ast, concrete=grade,
                         steel="HRB400", edition=2018, **prestressed)  # fmt: skip


def torsion_term(b, h, Np0, grade):
    whole, plain = (twisted(b, h, force, grade=grade).Tc / 1e6 for force in (1e3 * Np0, 0))
    return {"Tp": whole - plain, "Tc": whole}


def torsion_bars(b, h, d, sv):
    calc = twisted(b, h, stirrup=d, sv=sv)
    return {"Ast": calc.Ast * 1.7 / calc.zeta_p, "Ts": calc.Ts / 1e6}


def mesh_bearing(a, edge, fcu, s):
    mesh = Mesh(d=10, n1=5, l1=300, n2=5, l2=300, s=s, layers=4)
    calc = check_bearing(a=a, b=a, c_a=1000, c_b=edge, ducts=3848.5, indirect=mesh, concrete="C50", fcu=fcu,
                         steel="HRB400", Fld=0)  # fmt: skip
    return {"F_max": calc.F_max / 1e3, "F_cor": calc.F_cor / 1e3}


def bursting_steel(h, a, e, strands, slope):
    anchor = Anchor(y=h / 2 + e, a=a, Pd=1674 * 139 * strands, theta=radians(slope))
    tie = check_end_zone(h=h, anchors=[anchor], steel="HRB400", As_b=0, As_s=0).T_b
    return {"T_b": tie / 1e3, "As": tie / 300}


ROUTES = {
    "ultimate-tee-moment": tee_moment,
    "ultimate-top-tendons": top_tendons,
    "ultimate-web-crack": web_crack,
    "ultimate-web-shear": web_shear,
    "ultimate-squash-load": squash_load,
    "ultimate-column-moment": column_moment,
    "ultimate-torsion-term": torsion_term,
    "ultimate-torsion-bars": torsion_bars,
    "ultimate-mesh-bearing": mesh_bearing,
    "ultimate-bursting-steel": bursting_steel,
}
