import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rcbook import ExtrapolationWarning, InputError
from rcbook.calculation import OWN
from rcbook.jtg import axial
from rcbook.jtg.compression import check_flanged, check_rectangle, design_flanged, design_rectangle
from rcbook.jtg.outline import Outline
from rcbook.jtg.strengths import strengths
from rcbook.materials import bar_area
from rcbook.section import Bar, Section, shapes
from rcbook.units import kN, kNm

GRADES = {"concrete": "C30", "steel": "HRB400"}
SHORT = {"b": 600, "h": 800, "a_s": 60, "a_s_prime": 60, "l0": 3000, "edition": 2004, "gamma0": 1, **GRADES}
NEAR, FAR = {"bf_prime": 1500, "hf_prime": 200}, {"bf": 1200, "hf": 180}


def check(e0, As=3000, As_prime=3000, **changes):
    return check_flanged(**SHORT | {"Nd": 1e6, "Md": 1e6 * e0} | changes, As=As, As_prime=As_prime)


def solver(outline, e0, As=3000, As_prime=3000):
    law, steel = strengths(**GRADES).laws()
    bars = [Bar(x=0, y=-340, area=As, steel=steel), Bar(x=0, y=340, area=As_prime, steel=steel)]
    return Section(outline, concrete=law, bars=bars).eccentric_capacity(ey=e0).N


def test_ye_example_7_1_with_unconfirmed_materials_and_cover():
    calc = design_rectangle(
        b=300, h=400, a_s=40, a_s_prime=40, concrete="C20", steel="HRB335",
        Nd=188 * kN, Md=120 * kNm, l0=4000, edition=2004, gamma0=1, As_prime=339,
    )  # fmt: skip
    assert calc.x == pytest.approx(162, abs=0.5)
    assert calc.As == pytest.approx(1264, rel=0.003)
    assert calc.As_prime == 339


@pytest.mark.parametrize(("Asw", "printed"), [(0, 433), (bar_area(d=20, count=16), 654)])
def test_the_pier_with_web_bars_is_what_femotion_prints(Asw, printed):
    ends = bar_area(d=28, count=8)
    calc = check_rectangle(
        b=1200, h=2000, As=ends, As_prime=ends, Asw=Asw, a_s=60, a_s_prime=60, concrete="C35", steel="HRB400",
        Nd=500 * kN, Md=4000 * kNm, l0=8000, edition=2018, gamma0=1,
    )  # fmt: skip
    assert calc.Nu / kN == pytest.approx(printed, abs=0.5)
    assert calc.ok == bool(Asw)


@pytest.mark.parametrize(
    ("e0", "As", "governs"),
    [(2000, 3000, "large eccentricity, x < 2a′s"), (600, 3000, "large eccentricity"), (160, 3000, "small eccentricity"),
     (10, 3000, "out of plane")],
)  # fmt: skip
def test_each_case_of_a_rectangle_is_named_and_near_the_solver(e0, As, governs):
    calc = check(e0, As=As)
    assert calc.governs == governs
    assert calc.Nu == pytest.approx(solver(shapes.rectangle(b=600, h=800), e0, As), rel=0.025)


def test_a_weak_far_face_crushes_first():
    calc = check(5, As=1000, As_prime=6000)
    assert calc.governs == "far face"
    assert calc.Nu == pytest.approx(solver(shapes.rectangle(b=600, h=800), 5, 1000, 6000), rel=0.015)


def test_a_block_deeper_than_the_section_stops_at_its_face():
    calc = check(10)
    assert calc.x > 800
    assert calc.Nc == pytest.approx(13.8 * 600 * 800)
    assert -330 < calc.sigma_s < 0


@pytest.mark.parametrize(
    ("e0", "where"), [(800, "flange"), (400, "web"), (200, "web"), (70, "far flange")]
)  # fmt: skip
def test_each_zone_of_an_unequal_i_is_named_and_near_the_solver(e0, where):
    calc = check(e0, As=6000, **NEAR, **FAR)
    assert calc.governs.endswith(f"in the {where}")
    assert calc.Nu == pytest.approx(solver(shapes.i_shape(b=600, h=800, **NEAR, **FAR), e0, As=6000), rel=0.03)


@pytest.mark.parametrize("e0", [0, 100, 300, 600])
def test_a_tee_is_loaded_from_its_centroid_either_way_up(e0):
    tee = shapes.tee(b=600, h=800, **NEAR)
    assert check(e0, **NEAR).Nu == pytest.approx(solver(tee, e0), rel=0.03)
    # The block gives a far flange its full strength where the real stress is tailing off, so it errs by more.
    assert check(e0, bf=1500, hf=200).Nu == pytest.approx(solver([(x, -y) for x, y in tee], e0), rel=0.04)


def test_the_radii_of_a_box_are_the_polygons():
    gross = Section(
        *shapes.box(b=2400, h=2000, web=300, top=250, bottom=400), concrete=strengths(**GRADES).laws()[0]
    ).gross()
    shape = Outline(b=600, h=2000, bf_prime=2400, hf_prime=250, bf=2400, hf=400, box=True)
    expected = gross.y_top, math.sqrt(gross.Ix / gross.area), math.sqrt(gross.Iy / gross.area)
    assert (shape.yc, shape.i, shape.i_out) == pytest.approx(expected)


def test_out_of_plane_by_hand():
    assert check(100, l0_out=12_000).Nu_out == pytest.approx(0.9 * 0.75 * (13.8 * 480_000 + 330 * 6000))
    assert check(100, As=9000, As_prime=9000).Nu_out == pytest.approx(0.9 * (13.8 * 462_000 + 330 * 18_000))


@pytest.mark.parametrize("total", [6000, 14_400, 14_401, 20_000])  # 14,400 is 3 %
def test_out_of_plane_is_the_tied_column_on_both_sides_of_three_per_cent(total):
    tied = axial.check_tied(b=600, h=800, l0=9000, As_prime=total, Nd=1e6, **GRADES)
    assert check(0, As=total / 2, As_prime=total / 2, l0_out=9000).Nu_out == pytest.approx(tied.Nu)
    design = design_rectangle(**SHORT, Nd=tied.Nu, Md=0, l0_out=9000, symmetric=True)
    least = axial.design_tied(b=600, h=800, l0=9000, Nd=tied.Nu, gamma0=1, **GRADES)
    assert design.As_total == pytest.approx(least.As_prime)


@pytest.mark.parametrize(
    ("changes", "failure"),
    [({"As": 900}, "Least steel at each face"), ({"As_prime": 900}, "Least steel at each face"),
     ({"As": 1000, "As_prime": 1000}, "Least steel in all"),
     ({"As": 1300, "As_prime": 1300, "concrete": "C50"}, "Least steel in all"),
     ({"As": 13_000, "As_prime": 13_000, "a_s": 90, "a_s_prime": 90}, "Most steel in all"),
     ({"As": 11_000}, "Room for the bars, at the far face"), ({"a_s_prime": 33}, "Least cover, at the near face"),
     ({"b": 250, "h": 300, "As": 200, "As_prime": 400, "Nd": 1e5, "Md": 1e6},
      "Enough steel for 12 mm bars with gaps of 350 mm, at the far face"),
     ({"Asw": 400}, "Least side bar"), ({"concrete": "C20"}, "Lowest grade of concrete"),
     ({"Nd": 7e6, "Md": 7e8}, "Resistance in the plane of bending"),
     ({"Nd": 4e6, "l0_out": 20_000}, "Resistance out of plane")],
)  # fmt: skip
def test_a_failure_is_a_verdict(changes, failure):
    assert check(100, **changes).failures == [failure]


@pytest.mark.parametrize(
    ("changes", "message"),
    [({"b": 0.6}, "b = 0.6"), ({"Nd": 1000}, "in N"), ({"Nd": -1e6}, "Nd"), ({"Md": 300}, "in N mm"),
     ({"Nd": 7500, "Md": 400}, "in N and N mm"), ({"Nd": 7500, "Md": 0}, "in N and N mm"),
     ({"Md": -1e8}, "negative"), ({"As": 0}, "As = 0"), ({"As": math.nan}, "As"), ({"Asw": -1}, "Asw"),
     ({"a_s": 500}, "a_s = 500"), ({"a_s_prime": 300}, "a_s_prime"), ({"l0": 8}, "l0 = 8"), ({"l0_out": 8}, "l0_out"),
     ({"bf": 1200}, "hf = 0"), ({"bf": 500, "hf": 100}, "bf = 500"), ({"box": True}, "bf_prime"),
     (NEAR | {"bf": 900, "hf": 600}, "less than h"), ({"gamma0": 11}, "gamma0"), ({"edition": 2015}, "edition")],
)  # fmt: skip
def test_impossible_input_is_refused_by_name(changes, message):
    with pytest.raises(InputError, match=message):
        check(100, **changes)


def test_a_symmetric_design_takes_no_near_steel():
    with pytest.raises(InputError, match="As_prime"):
        design_rectangle(**SHORT, Nd=1e6, Md=1e9, symmetric=True, As_prime=1000)


@pytest.mark.parametrize(
    ("Nd", "Md", "symmetric", "governs"),
    [(500, 900, True, "large eccentricity, x < 2a′s"), (2000, 1200, True, "large eccentricity"),
     (2000, 1300, False, "large eccentricity"), (6000, 900, True, "small eccentricity"),
     (6000, 900, False, "small eccentricity"), (8500, 300, False, "out of plane"), (1000, 100, True, "minimum steel"),
     (1000, 100, False, "minimum steel"), (9000, 3000, True, "section too small")],
)  # fmt: skip
def test_a_design_says_what_governs_and_wastes_nothing(Nd, Md, symmetric, governs):
    calc = design_rectangle(**SHORT, Nd=Nd * kN, Md=Md * kNm, symmetric=symmetric)
    assert (calc.governs, calc.ok) == (governs, governs != "section too small")
    if "eccentricity" in governs:
        assert calc.Nu == pytest.approx(Nd * kN)
    if governs == "minimum steel":
        assert calc.As == calc.As_prime == pytest.approx(1200)


def test_a_design_protects_the_far_face():
    calc = design_rectangle(**SHORT, Nd=9000 * kN, Md=90 * kNm, As_prime=9000)
    assert calc.governs == "far face"
    assert calc.As == pytest.approx((9e6 * 330 - 13.8 * 480_000 * 340) / (330 * 680))


@st.composite
def columns(draw):
    b, h = draw(st.integers(250, 1200)), draw(st.integers(300, 2000))
    column = {"b": b, "h": h}
    for width, thickness in (("bf_prime", "hf_prime"), ("bf", "hf")):
        if draw(st.booleans()):
            column |= {width: b * draw(st.floats(1, 4)), thickness: h * draw(st.floats(0.08, 0.3))}
    edition = draw(st.sampled_from([2004, 2018]))
    grades = {
        "concrete": draw(st.sampled_from(["C30", "C40", "C70"])),
        "steel": draw(st.sampled_from(["HPB300", "HRB400", "HRB500"] if edition == 2018 else ["R235", "HRB335"])),
    }
    Nd = strengths(**grades).concrete.fcd * Outline(**column).area * draw(st.floats(0.02, 1.3))
    return column | grades | {
        "a_s": draw(st.integers(40, 60)), "a_s_prime": draw(st.integers(40, 60)), "gamma0": 1.1,
        "Nd": Nd, "Md": Nd * h * draw(st.integers(0, 100)) ** 2 / 1e4, "l0": min(b, h) * draw(st.integers(2, 25)),
        "edition": edition,
    }  # fmt: skip


@settings(max_examples=100)
@given(columns(), st.booleans())
def test_every_design_passes_its_own_check(column, symmetric):
    design = design_flanged(**column, symmetric=symmetric)
    if not design.ok:
        assert design.governs == "section too small"
        assert design.As_total > 0.05 * design.A or all(name.startswith("Room") for name in design.failures)
        return
    assert check_flanged(**column, As=design.As, As_prime=design.As_prime).ok
    assert not symmetric or design.As == design.As_prime


@given(columns(), st.floats(0.002, 0.02), st.floats(0, 0.02), st.floats(0, 0.01))
def test_a_resistance_is_positive_and_below_the_squash_load(column, far, near, web):
    area = column["b"] * column["h"]
    calc = check_flanged(**column, As=far * area, As_prime=near * area, Asw=web * area)
    assert 0 < calc.Nu <= (calc.fcd * calc.A + calc.fsd_prime * calc.As_total) * (1 + 1e-9)


WALL = {"b": 1200, "h": 400, "a_s": 45, "a_s_prime": 45, "l0": 10_000, "Nd": 5e6, "Md": 0, "gamma0": 1, **GRADES}


@pytest.mark.parametrize("edition", [2004, 2018])
def test_a_column_bent_about_its_weaker_axis_is_no_stronger_than_a_tied_one(edition):
    calc = check_rectangle(**WALL, As=2000, As_prime=2000, edition=edition)
    assert calc.Nu == pytest.approx(0.9 * 0.625 * (13.8 * 480_000 + 330 * 4000))  # 4468 kN
    assert (calc.failures, calc.governs) == (["The same force without its moment"], "axial compression")
    design = design_rectangle(**WALL, edition=edition)
    assert design.ok and design.As_total == pytest.approx((5e6 / 0.9 / 0.625 - 13.8 * 480_000) / 330)


def test_so_is_a_flanged_one():
    shape = {"b": 400, "h": 400, "bf_prime": 2000, "hf_prime": 100, "bf": 2000, "hf": 100}
    calc = check_flanged(**WALL | shape, As=2000, As_prime=2000, edition=2004)
    i = math.sqrt((2000 * 400**3 - 1600 * 200**3) / 12 / 480_000)
    assert calc.Nu == pytest.approx(axial.check_tied(A=480_000, i=i, l0=10_000, As_prime=4000, **GRADES).Nu)


def test_a_wide_far_flange_is_held_to_the_solver():
    tee = {"b": 200, "h": 1200, "bf": 2000, "hf": 250, "a_s": 50, "a_s_prime": 50, "l0": 1000, "edition": 2018,
           "concrete": "C40", "steel": "HRB400", "gamma0": 1}  # fmt: skip
    heavy, light = ({"Nd": load * kN, "Md": load * kN * 180} for load in (8600, 8100))
    calc = check_flanged(**tee, **heavy, As=1964, As_prime=1964)
    assert (calc.Nu / kN, calc.N_strain / kN) == pytest.approx((8793, 8113), abs=1)
    assert [c.clause for c in calc.conditions if not c.ok] == [OWN]
    assert check_flanged(**tee, **light, As=1964, As_prime=1964).ok
    design = design_flanged(**tee, **heavy)
    assert design.ok and design.governs == "strain compatibility"
    assert check_flanged(**tee, **heavy, As=design.As, As_prime=design.As_prime).ok


@pytest.mark.parametrize("changes", [{"Asw": 9000}, {"concrete": "C80"}])
def test_heavy_web_bars_and_strong_concrete_are_held_to_the_solver(changes):
    Nu = check(160, **changes).Nu
    assert check(160, **changes, Nd=Nu, Md=160 * Nu).failures == ["Resistance by strain compatibility"]


@pytest.mark.parametrize("side_bars", [1, 2, 3])
@pytest.mark.parametrize("e0", [50, 300, 700, 5000])
def test_a_few_side_bars_are_taken_one_by_one(side_bars, e0):
    calc = check(e0, Asw=1000 * side_bars, side_bars=side_bars)
    assert calc.Nu > check(e0).Nu and calc.Nu == pytest.approx(calc.N_strain, rel=0.03)


def test_a_slender_column_is_followed_as_it_deflects():
    def slender(Nd, **changes):
        return check(80, **{"l0": 24_000, "l0_out": 3000, "edition": 2018, "Nd": Nd, "Md": 80 * Nd} | changes)

    calc = slender(3.7e6)
    assert calc.failures == ["Stability of the deflecting column"] and slender(3e6).ok
    assert 1.15 < calc.conditions_on("Nu")[0].limit / calc.N_column < 1.25  # the page's own stepping finds 1.2
    with pytest.warns(ExtrapolationWarning):
        assert slender(1e6, l0=25_000).failures == ["Within the range of the magnifier"]


@pytest.mark.parametrize("e0", [7.9, 8.1, 319, 321])
def test_a_slender_column_is_followed_at_every_eccentricity(e0):
    assert check(e0, l0=20_000, l0_out=3000).N_column == pytest.approx(
        check(e0 + 0.2, l0=20_000, l0_out=3000).N_column, rel=0.003
    )


def test_a_central_force_finds_the_weak_side_whichever_is_called_near():
    one, other = (check(0, *areas, l0=20_000, l0_out=3000).N_column for areas in ((1000, 5000), (5000, 1000)))
    assert one == pytest.approx(other, rel=0.04)


@pytest.mark.parametrize(("side_bars", "gap"), [(1, "Greatest"), (3, None), (20, "Least")])
def test_a_count_of_side_bars_shows_their_gaps(side_bars, gap):
    calc = check(300, h=1000, Asw=2 * 201 * side_bars, side_bars=side_bars)
    assert calc.failures == ([f"{gap} gap between bars along the sides"] if gap else [])


@given(columns(), st.floats(0.002, 0.02), st.floats(1, 2))
def test_more_load_never_turns_a_fail_into_a_pass(column, ratio, more):
    bars = dict.fromkeys(["As", "As_prime"], ratio * column["b"] * column["h"])
    calc = check_flanged(**column, **bars)
    heavier = check_flanged(**column | {"Nd": more * column["Nd"], "Md": more * column["Md"]}, **bars)
    assert set(calc.failures) <= set(heavier.failures)
    names = [condition.name for condition in calc.conditions if condition.clause]
    assert len(set(names)) == len(calc.conditions)


@given(st.integers(0, 1500), st.integers(2000, 9000), st.floats(0.1, 0.4))
def test_flanges_no_wider_than_the_web_make_a_rectangle(e0, l0, share):
    flush = check(e0, l0=l0, bf_prime=600, hf_prime=800 * share, bf=600, hf=800 * share)
    plain = check_rectangle(**SHORT | {"l0": l0}, As=3000, As_prime=3000, Nd=1e6, Md=1e6 * e0)
    assert flush.Nu == pytest.approx(plain.Nu) and flush.ok == plain.ok
    assert flush.Nu_out == pytest.approx(plain.Nu_out, rel=0.005)  # the table's columns for b and i are rounded apart
