"""What every check of strength, of an anchorage and of a joint promises."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rcbook.jtg import flexure as reinforced
from rcbook.jtg.prestressed import PrestressedSection, prestress
from rcbook.jtg.prestressed.bearing import Spiral, check_bearing
from rcbook.jtg.prestressed.composite import check_interface, check_slab_interface
from rcbook.jtg.prestressed.compression import check_compression
from rcbook.jtg.prestressed.ducts import check_curve
from rcbook.jtg.prestressed.end_zone import Anchor, check_end_zone
from rcbook.jtg.prestressed.flexure import check_flexure
from rcbook.section import shapes

GRADES = {"concrete": "C50", "steel": "HRB400"}


def state(Ap, **bars):
    section = PrestressedSection(outline=shapes.rectangle(b=400, h=1000), **GRADES, tendon="strand 1860",
                                 method="pretensioned", Ap=Ap, a_p=100, **bars)  # fmt: skip
    return prestress(section=section, sigma_pe=1050, sigma_l4=50)


# Each takes a size and a load, both about 1.
CHECKS = {
    "flexure": lambda size, load: check_flexure(state=state(1400 * size), member_class="full", Md=1.3e9 * load),
    "column": lambda size, load: check_compression(
        state=state(700 * size), Nd=3e6 * load, Md=9e8 * load, l0=8000, edition=2018
    ),
    "bearing": lambda size, load: check_bearing(
        a=240, b=240, c_a=150, c_b=150, indirect=Spiral(d=12, d_cor=240 * size, s=60, turns=5), **GRADES, ducts=5000,
        Fld=2e6 * load,
    ),
    "end zone": lambda size, load: check_end_zone(
        h=1800, anchors=[Anchor(y=y, a=240, Pd=2e6 * load) for y in (450, 450 + 500 * size)], steel="HRB400",
        As_b=2500, As_s=300, As_et=500, centroid=1050,
    ),
    "curve": lambda size, load: check_curve(
        P=1.3e6 * load, r=10_000 * size, ds=80, fcu=40, c_in=60, c_out=50, Asv1=28, sv=100
    ),
    "beam's joint": lambda size, load: check_interface(
        b=400, h0=1000, **GRADES, slab="C30", Asv=200 * size, sv=200, Vd=8e5 * load
    ),
    "slab's joint": lambda size, load: check_slab_interface(b=1000, h0=400, Asv=240 * size, sv=200, Vd=3e5 * load),
}  # fmt: skip


@pytest.mark.parametrize("name", CHECKS)
@settings(max_examples=15)
@given(size=st.floats(0.5, 1.8), load=st.floats(0.3, 2), more=st.floats(1, 1.5))
def test_more_load_never_passes_and_every_condition_is_named_and_cited(name, size, load, more):
    light, heavy = CHECKS[name](size, load), CHECKS[name](size, load * more)
    assert light.ok or not heavy.ok
    assert all(each.clause for each in heavy.conditions)
    assert len({each.name for each in heavy.conditions}) == len(heavy.conditions)


@given(As=st.floats(1500, 6000))
def test_a_beam_with_next_to_no_tendon_is_a_reinforced_one(As):
    plain = reinforced.check_rectangle(b=400, h=1000, As=As + 10 * 1260 / 330, a_s=100, **GRADES)
    assert check_flexure(state=state(10, As=As, a_s=100), member_class="B").Mu == pytest.approx(plain.Mu)
