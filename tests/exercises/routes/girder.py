"""Second routes to the T-beam's answers: wheel by wheel, through the library's checks, and by search."""

from itertools import pairwise
from math import dist, pi

from scipy.optimize import brentq

from rcbook.examples.distribution import Deck
from rcbook.jtg import actions, combinations
from rcbook.jtg.cracks import check_beam_cracks
from rcbook.jtg.shear import check_shear
from rcbook.jtg.transient import lifting_actions


def edge_share(girders, spacing, kerb):
    deck = Deck(girders=int(girders), spacing=spacing, roadway=girders * spacing - 2 * kerb)
    return {f"m{lanes}": deck.placing(girder=1, lanes=lanes, method="rigid", edition=2018).m for lanes in (1, 2)}


def design_moment(span, g, share, mu):
    section = {"L": 1000 * span, "x": 500 * span}
    weight, lane = actions.permanent_effects(**section, g=g), actions.lane_effects(**section, edition=2018, share=share)
    return {"M": 1.1e-6 * combinations.basic_combination(edition=2018, permanent=weight.M, traffic=lane.M, mu=mu).Sd}


def web_width(grade, Vg, Vq, mu, h0):
    Vd = combinations.basic_combination(edition=2018, permanent=1e3 * Vg, traffic=1e3 * Vq, mu=mu).Sd
    web = {"h": h0 + 100, "a_s": 100, "As": 2000, "concrete": grade, "steel": "HRB400", "edition": 2018}
    return {"b": brentq(lambda b: check_shear(b=b, **web).V_max - 1.1 * Vd, 50, 1000)}


def bent_bar(span, d, bend, rise):
    left = [(bend - rise - 10 * d, rise), (bend - rise, rise), (bend, 0)]
    corners = left + [(1000 * span - x, y) for x, y in reversed(left)]
    return {"l": sum(dist(a, b) for a, b in pairwise(corners))}


def service_stress(Mg, Mq, count, d, h0):
    moments = {"permanent": 1e6 * Mg, "traffic": 1e6 * Mq}
    check = check_beam_cracks(
        edition=2018, environment="I", steel="HRB400", b=200, h=h0 + 120, a_s=120, As=count * pi * d**2 / 4, d=d, c=40,
        Ms=combinations.frequent_combination(edition=2018, **moments).Sfd,
        Ml=combinations.quasi_permanent_combination(**moments).Sqd, slab=False, welded=False, epoxy=False,
    )  # fmt: skip
    return {"sigma_ss": check.sigma_ss, "C2": check.C2}


def longest_overhang(g, d, z):
    def stress(overhang):
        return lifting_actions(length=20_000, overhang=overhang, g=g).M_sling / z / (pi * d**2 / 2)

    return {"a": brentq(lambda overhang: stress(overhang) - 300, 100, 10_000) / 1000}


ROUTES = {
    "girder-edge-share": edge_share,
    "girder-design-moment": design_moment,
    "girder-web-width": web_width,
    "girder-bent-bar": bent_bar,
    "girder-service-stress": service_stress,
    "girder-longest-overhang": longest_overhang,
}
