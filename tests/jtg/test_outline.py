"""The flanged outline, against hand arithmetic and the solver's polygon integrals."""

import pytest

from rcbook import InputError
from rcbook.jtg.outline import Outline, checked_outline
from rcbook.laws import ParabolaRectangle
from rcbook.section import Section, shapes

TEE = Outline(b=200, h=1000, bf_prime=1200, hf_prime=100)
GIRDER = Outline(b=200, h=1000, bf_prime=1200, hf_prime=100, bf=500, hf=200)


def gross(corners, holes=()):
    return Section(corners, holes=holes, concrete=ParabolaRectangle(fc=20)).gross()


@pytest.mark.parametrize("outline", [Outline(b=300, h=600), TEE, GIRDER, Outline(b=200, h=800, bf=600, hf=150)])
def test_the_properties_are_those_of_the_polygon(outline):
    solver = gross(outline.polygon(at=70, soffit=-30))
    assert (solver.area, solver.y_top, solver.Ix) == pytest.approx((outline.area, outline.yc, outline.inertia))
    assert (solver.xc, solver.yc) == pytest.approx((70, outline.h - outline.yc - 30))
    assert (solver.Ix / solver.area, solver.Iy / solver.area) == pytest.approx((outline.i**2, outline.i_out**2))


def test_a_box_has_its_webs_at_its_sides():
    solver = gross(*shapes.box(b=1000, h=800, web=150, top=120, bottom=200))
    box = Outline(b=300, h=800, bf_prime=1000, hf_prime=120, bf=1000, hf=200, box=True)
    assert (box.inertia, box.i_out**2) == pytest.approx((solver.Ix, solver.Iy / solver.area))


@pytest.mark.parametrize(
    ("x", "area", "depth"),
    [(0, 0, 0), (60, 72_000, 30), (300, 160_000, 87.5), (900, 310_000, 111.5e6 / 310_000)],
)
def test_the_zone_above_a_depth(x, area, depth):
    assert GIRDER.zone(x) == pytest.approx((area, depth))


@pytest.mark.parametrize(
    ("change", "message"),
    [({"h": 1.2}, "h = 1.2"), ({"bf": 500}, "bf and hf go together"), ({"bf_prime": 150}, "bf_prime = 150"),
     ({"bf": 500, "hf": 950}, "hf = 950 .* 10 to 900"), ({"b": "200"}, "b = '200'")],
)  # fmt: skip
def test_impossible_sizes_are_refused_by_name(change, message):
    sizes = {"b": 200, "h": 1000, "bf_prime": 1200, "hf_prime": 100, "As": 900}
    assert checked_outline(sizes) == TEE
    with pytest.raises(InputError, match=message):
        checked_outline(sizes | change)
