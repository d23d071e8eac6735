import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.jtg import elastic_section
from rcbook.laws import ElasticPlastic, ParabolaRectangle
from rcbook.section import Bar, Section, shapes

BEAM = {"concrete": "C30", "steel": "HRB400", "b": 300, "h": 600, "As": 1963.5, "a_s": 50}


def whole_section(*, concrete, steel, **sizes):
    calc = elastic_section.start("", concrete, steel, sizes)
    elastic_section.add_whole(calc)
    return calc


def cracked_section(*, concrete, steel, **sizes):
    calc = elastic_section.start("", concrete, steel, sizes)
    calc.governs = elastic_section.add_cracked(calc)
    elastic_section.add_lever_arm(calc)
    return calc


def test_a_rectangle_by_hand():
    whole, cracked = whole_section(**BEAM), cracked_section(**BEAM)
    assert pytest.approx(6.055e9, rel=1e-4) == whole.I0
    assert (cracked.x, cracked.Icr) == pytest.approx((179.8, 2.375e9), rel=3e-4)
    assert cracked.z0 == pytest.approx(550 - cracked.x / 3)


@given(
    b=st.floats(150, 400), h=st.floats(700, 1500), top=st.floats(1.01, 8), bottom=st.floats(1.01, 3),
    hf_prime=st.floats(80, 450), rho=st.floats(0.002, 0.04), share=st.floats(0.05, 1),
)  # fmt: skip
def test_an_i_section_agrees_with_the_solver(b, h, top, bottom, hf_prime, rho, share):
    outline = {"b": b, "h": h, "bf_prime": top * b, "hf_prime": hf_prime, "bf": bottom * b, "hf": 150}
    As, steel = rho * b * h, ElasticPlastic(fy=330)
    bars = [Bar(x=0, y=70 - h / 2, area=As, steel=steel), Bar(x=0, y=h / 2 - 40, area=share * As, steel=steel)]
    given = BEAM | outline | {"As": As, "a_s": 70, "As_prime": share * As, "a_s_prime": 40}
    parts = {"outline": shapes.i_shape(**outline), "concrete": ParabolaRectangle(fc=20), "bars": bars}
    whole, cracked = whole_section(**given), cracked_section(**given)
    exact = Section(**parts, displace=True).transformed(Ec=3e4)
    assert (whole.A0, whole.x0, whole.I0) == pytest.approx((exact.area, exact.y_top, exact.Ix))
    exact = Section(**parts).cracked(Ec=3e4)
    assert (cracked.x, cracked.Icr) == pytest.approx((exact.y_top, exact.Ix), rel=1e-5)
    assert cracked.governs == ("axis in the web" if cracked.x > hf_prime else "axis in the flange")
    # The part below the centroid has the same first moment as the part above.
    below = b * (h - whole.x0) ** 2 / 2 + (bottom - 1) * b * 150 * (h - 75 - whole.x0)
    below += (20 / 3 - 1) * As * (h - 70 - whole.x0) + (top - 1) * b * max(hf_prime - whole.x0, 0) ** 2 / 2
    assert pytest.approx(below) == whole.S0


@pytest.mark.parametrize(
    "wrong",
    [{"b": 0.3}, {"a_s": 600}, {"As": -1}, {"h": float("nan")}, {"bf_prime": 900}, {"As_prime": 400}, {"width": 3},
     {"bf": 200, "hf": 100}, {"hf": 590, "bf": 400}],
)  # fmt: skip
def test_an_impossible_section_is_refused_by_name(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        cracked_section(**BEAM | wrong)
