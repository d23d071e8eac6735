import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.jtg import tension
from rcbook.jtg.strengths import strengths
from rcbook.materials import bar_area
from rcbook.section import Bar, Section, shapes

FOUR = bar_area(d=25, count=4)
GRADES = {"concrete": "C30", "steel": "HRB400", "gamma0": 1}
BEAM = {"b": 400, "h": 800, "a_s": 50, "a_s_prime": 50, **GRADES}
steels = st.sampled_from(["HPB300", "HRB400", "HRB500"])


def check(As, As_prime, e0, Nd=1e5, **change):
    return tension.check_rectangle(**BEAM | change, As=As, As_prime=As_prime, Nd=Nd, Md=Nd * e0)


def solver(As, As_prime, e0):
    mix, bar = strengths(concrete="C30", steel="HRB400").laws()
    bars = [Bar(x=0, y=y, area=area, steel=bar) for y, area in ((-350, As), (350, As_prime)) if area]
    section = Section(shapes.rectangle(b=400, h=800), concrete=mix, bars=bars)
    return -section.eccentric_capacity(ey=-e0, tension=True).N


def test_hrb500_is_capped_as_in_femotions_tests():
    strong = {"concrete": "C30", "steel": "HRB500", "Nd": 1e6}
    assert tension.check_axial(A=320_000, As=2 * FOUR, **strong).Nu == pytest.approx(1295.9e3, abs=50)
    assert check(FOUR, FOUR, 100, steel="HRB500").Nu == pytest.approx(1007.9e3, abs=50)
    assert tension.check_circle(r=600, rs=540, As=6 * FOUR, Md=0, **strong).Nu == pytest.approx(3888e3, abs=500)


def test_the_cap_lifts_outside_the_bars():
    inside, outside = (check(FOUR, FOUR, e0, steel="HRB500").Nu for e0 in (350, 350.001))
    assert (inside, outside) == pytest.approx((330 * FOUR, 415 * FOUR), rel=1e-5)


@given(load=st.floats(4e3, 1e7), steel=steels)
def test_a_ties_design_passes_its_check_and_less_steel_does_not(load, steel):
    tie = {"A": 2e5, "concrete": "C40", "steel": steel, "Nd": load, "gamma0": 1.1}
    area = tension.design_axial(**tie).As
    assert tension.check_axial(**tie, As=area).ok and not tension.check_axial(**tie, As=0.99 * area).ok


@pytest.mark.parametrize(
    ("As", "As_prime", "e0", "governs"),
    [
        (2000, 2000, 100, "small eccentricity, nearer bars"),
        (2000, 700, 50, "small eccentricity, farther bars"),
        (6000, 700, 2000, "large eccentricity"),
        (3000, 3000, 2000, "large eccentricity, x < 2a′s"),
        (3000, 0, 2000, "large eccentricity, without compression bars"),
        (1000, 1000, 600, "large eccentricity, without compression bars"),
    ],
)
def test_each_branch_is_close_to_the_solver(As, As_prime, e0, governs):
    calc = check(As, As_prime, e0)
    assert calc.ok and calc.governs == governs
    assert 0.95 < calc.Nu / solver(As, As_prime, e0) < 1.01


@pytest.mark.parametrize("As", [10_000, 100_000])
def test_too_much_steel_fails_with_the_block_at_its_limit(As):
    calc = check(As, 0, 5000)
    assert calc.failures[-1] == "The tension bars yield" and calc.governs.endswith("over-reinforced")
    assert calc.Nu == pytest.approx(13.8 * 400 * 397.5 * 551.25 / 4650)


def test_minimum_steel():
    assert check(2000, 620, 300).failures == ["Minimum steel, on each side"]  # 0.2 % of b h is 640
    assert check(620, 0, 400).ok and check(590, 0, 400).failures == ["Minimum steel"]  # and of b h0, 600
    assert check(3000, 300, 2000).ok
    # The block reaches its limit at As = 7437 without the compression bars, and at 8127 with them.
    assert check(7800, 600, 5000).failures[-1] == "Minimum compression steel, since it is needed"


def test_a_design_with_compression_bars_by_hand():
    calc = tension.design_rectangle(**BEAM, Nd=5e5, Md=1.675e9)
    assert calc.As_prime == pytest.approx((1500e6 - 1209.55e6) / (330 * 700), rel=1e-4)
    assert calc.As == pytest.approx(calc.As_prime + (5e5 + 2194.2e3) / 330)


@settings(max_examples=300)
@given(
    h=st.sampled_from([150, 300, 800]),
    a_s_prime=st.sampled_from([30, 60]),
    stress=st.floats(0.07, 6),
    reach=st.just(0) | st.floats(0.001, 3),
    steel=steels,
    option=st.sampled_from([{}, {"symmetric": True}, {"As_prime": 100}, {"As_prime": 2500}]),
)
def test_a_design_passes_its_check(h, a_s_prime, stress, reach, steel, option):
    load = stress * 400 * h
    member = BEAM | {"h": h, "a_s_prime": a_s_prime, "steel": steel, "Nd": load, "Md": load * reach * h, "gamma0": 1.1}
    design = tension.design_rectangle(**member, **option)
    if design.ok:
        assert tension.check_rectangle(**member, As=design.As, As_prime=design.As_prime).ok
        assert design.As_prime == design.As if "symmetric" in option else design.As_prime >= option.get("As_prime", 0)
    else:
        assert design.governs == "section too small"
        assert design.failures[0].startswith("Room") or 2 * a_s_prime > design.x_b


def test_a_design_with_no_room_for_its_bars_fails():
    tie = tension.design_axial(A=320_000, Nd=3e7, **GRADES)
    for design in (tie, tension.design_rectangle(**BEAM, Nd=3e7, Md=0)):
        assert design.failures == ["Room for the bars"] and design.governs == "section too small"


def test_loads_in_the_wrong_units_are_refused():
    for wrong in ({"Nd": 500, "Md": 300}, {"Nd": 500, "Md": 3e8}, {"Nd": 5e5, "Md": 300}):
        with pytest.raises(InputError, match="must be in N"):
            tension.design_rectangle(**BEAM, **wrong)
        with pytest.raises(InputError, match="must be in N"):
            tension.check_circle(r=600, rs=540, As=9000, **GRADES, **wrong)
    with pytest.raises(InputError, match="must be in N"):
        tension.design_axial(A=240_000, Nd=1150, **GRADES)
    with pytest.raises(InputError, match="must be in mm"):
        tension.check_biaxial(A=320_000, As=4000, Mux=1e8, Muy=2e8, Nd=2e5, e0x=0.3, e0y=0.8, **GRADES)


def test_a_circles_line_ends_at_its_bending_strength():
    calc = tension.check_circle(r=600, rs=540, As=6 * FOUR, concrete="C40", steel="HRB400", Nd=3e4, Md=-1e13)
    assert calc.Nu * calc.e0 == pytest.approx(1884.8e6, rel=0.02)  # by a fine fibre model


def test_biaxial_tension_by_hand():
    calc = tension.check_biaxial(A=320_000, As=4000, Mux=1e8, Muy=2e8, Nd=2e5, e0x=-300, e0y=800, **GRADES)
    assert calc.Nu == pytest.approx(1 / (1 / 1.32e6 + 5e-6)) and calc.failures == ["Resistance"]


@pytest.mark.parametrize(
    "change", [{"h": 0.8}, {"a_s": 400}, {"As": 0}, {"As_prime": -1}, {"Nd": -1e5}, {"Md": -1e6}, {"b": math.nan}]
)
def test_impossible_input_is_refused(change):
    with pytest.raises(InputError, match=f"^{next(iter(change))} ="):
        tension.check_rectangle(**BEAM | {"As": 2000, "As_prime": 2000, "Nd": 1e5, "Md": 1e7} | change)


def test_a_larger_moment_does_not_rescue_hrb500_from_its_ceiling():
    load = 360 * FOUR
    assert check(FOUR, FOUR, 350, load, steel="HRB500").failures == ["Resistance"]
    assert check(FOUR, FOUR, 360, load, steel="HRB500").failures == ["No stronger than with the force on the bars"]
    design = tension.design_rectangle(**BEAM | {"steel": "HRB500"}, Nd=load, Md=360 * load)
    assert design.ok and design.As == pytest.approx(load / 330)


def test_the_load_may_be_left_out_where_the_resistance_does_not_need_it():
    calc = tension.check_axial(A=2e5, As=2000, **GRADES)
    assert calc.ok and calc.Nu == 660e3 and "Resistance (5.4.1)" in calc.not_checked


def test_cover_is_checked():
    assert check(FOUR, FOUR, 100, a_s_prime=22).failures == ["Least cover, at the farther face"]
    assert tension.check_circle(r=600, rs=590, As=9000, Nd=1e5, Md=0, **GRADES).failures[-1] == "Least cover"


def test_a_layer_needs_room():
    assert check(4000, FOUR, 100).ok and check(7500, FOUR, 100).failures == ["Room for the layer, at the nearer face"]
    assert tension.check_circle(r=600, rs=560, As=60_000, Nd=1e5, Md=0, **GRADES).failures == ["Room for the layer"]


@pytest.mark.parametrize(
    ("function", "member"),
    [(tension.check_axial, {"A": 2e5, "As": 2000}), (tension.design_axial, {"A": 2e5}),
     (tension.check_circle, {"r": 600, "rs": 540, "As": 9000, "Md": 1e7}),
     (tension.check_biaxial, {"A": 2e5, "As": 2000, "Mux": 1e8, "Muy": 1e8, "e0x": 50, "e0y": 50}),
     (tension.check_rectangle, BEAM | {"As": FOUR, "As_prime": FOUR, "Md": 1e8}),
     (tension.design_rectangle, BEAM | {"Md": 1e8})],
)  # fmt: skip
def test_the_edition_limits_the_materials(function, member):
    old = member | {"concrete": "C20", "steel": "HRB335", "Nd": 1e5}
    calc = function(**old)
    assert calc.failures == ["HRB335 is a steel of JTG 3362-2018", "Lowest grade of concrete"]
    assert all(condition.clause for condition in calc.conditions) and function(**old, edition=2004).ok
