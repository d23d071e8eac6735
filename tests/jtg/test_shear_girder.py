"""Half a girder: its bends, its resistance diagram and its inclined sections."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.jtg import shear
from rcbook.jtg.shear import Bars, Envelope, Girder, Stirrups
from rcbook.units import kN, kNm

LAYERS = [Bars(count=2, d=28, y=50 + 32 * i) for i in range(5)]
GIRDER = Girder(
    b=200,
    h=1200,
    bf_prime=1600,
    hf_prime=130,
    a_s_prime=60,
    concrete="C30",
    steel="HRB400",
    bars=LAYERS,
    stirrups=[Stirrups(d=8, sv=100), Stirrups(d=8, sv=200, start=1200)],
)
ENVELOPE = Envelope.parabolic(L=16_000, M_mid=2000 * kNm, V_end=560 * kN, V_mid=120 * kN, gamma0=1)
SPAN = {"envelope": ENVELOPE, "edition": 2018}


def by_hand(layers):
    pull = 330 * 1231.5 * layers
    return pull * (1150 - 16 * (layers - 1) - pull / (2 * 13.8 * 1600))


def ending(**end):
    return replace(GIRDER, bars=[*LAYERS[:4], replace(LAYERS[4], **end)])


def test_the_rows_by_hand():
    girder, rows = shear.lay_out_bent_bars(girder=GIRDER, **SPAN)
    # 527 kN at h/2, of which 316.2 is left to the stirrups; the shear falls by 55 kN a metre.
    assert [row.x_bend for row in rows] == [1058, 2084, 3078, 4040, 5002]
    assert [row.Vsb / kN for row in rows] == pytest.approx([210.8, 185.61, 129.18, 74.51, 21.6])
    assert rows[0].Asb == pytest.approx(1204.5, rel=1e-4)
    assert [group.welded for group in girder.bars] == [False] * 5 + [True]


def test_the_diagram_by_hand():
    x, Mu = shear.resistance_diagram(girder=ending(bend=4000), envelope=ENVELOPE)
    assert list(x) == [0, 3578, 4000, 8000]
    assert Mu == pytest.approx([by_hand(4), by_hand(4), by_hand(5), by_hand(5)], rel=1e-4)
    x, Mu = shear.resistance_diagram(girder=ending(cut=3000), envelope=ENVELOPE)
    assert np.interp([3559, 3561], x, Mu) == pytest.approx([by_hand(4), by_hand(5)], rel=1e-4)


def test_the_limits_of_a_bend_and_of_a_cut():
    unneeded = 8000 * (1 - (1 - by_hand(4) / (2000 * kNm)) ** 0.5)
    for end, limit in (("bend", unneeded + 422), ("cut", unneeded - 560)):
        for shift in (-5, 5):
            calc = shear.check_curtailment(girder=ending(**{end: limit + shift}), **SPAN)
            assert all(rule.ok for rule in calc.conditions_on("x_none1")) == (shift < 0)
            assert calc.ok == (shift < 0 and end == "cut")  # a lone row, so far from the bearing, leaves a gap
    assert "well past full use" in shear.check_curtailment(girder=ending(bend=7600), **SPAN).governs


def test_the_first_inclined_section_by_hand():
    girder, _ = shear.lay_out_bent_bars(girder=GIRDER, **SPAN)
    first = shear.check_inclined_sections(girder=girder, **SPAN)[0]
    end = 600 + first.C
    assert pytest.approx(0.6 * 2000e6 * (1 - (1 - end / 8000) ** 2) / (560e3 - 55 * end), rel=1e-3) == first.C
    assert (first.As, first.Asb, first.h0, first.sv) == pytest.approx((1231.5, 2463, 1134, 200), rel=1e-4)
    assert (first.Vd, first.Vd_max) == pytest.approx((560e3 - 55 * end, 560e3))


def test_a_girder_fails_without_its_bends_or_its_close_stirrups():
    assert "Strength" in shear.check_inclined_sections(girder=GIRDER, **SPAN)[0].failures
    girder, _ = shear.lay_out_bent_bars(girder=replace(GIRDER, stirrups=[Stirrups(d=6, sv=150)]), **SPAN)
    assert len(shear.check_inclined_sections(girder=girder, **SPAN)[0].failures) == 2


LIGHT = {"envelope": Envelope.parabolic(L=16_000, M_mid=900 * kNm, V_end=250 * kN, V_mid=60 * kN), "edition": 2018}


def failed(girder):
    """Return what each of the two checks of a girder fails, under a load that it can carry."""
    both = [shear.check_curtailment(girder=girder, **LIGHT)], shear.check_inclined_sections(girder=girder, **LIGHT)
    for calc in (*both[0], *both[1]):
        assert all(rule.clause for rule in calc.conditions)
        assert len({rule.name for rule in calc.conditions}) == len(calc.conditions)
    return [[rule for calc in checks for rule in calc.conditions if not rule.ok] for checks in both]


def zones(*rows):
    return {"stirrups": [Stirrups(d=d, sv=sv, start=start, legs=legs) for start, legs, d, sv in rows]}


def stack(d, levels, count=2):
    return {"bars": [Bars(count=count, d=d, y=y) for y in levels]}


def bends(*places):
    return {"bars": [*LAYERS[:3], *(replace(layer, bend=x) for layer, x in zip(LAYERS[3:], places, strict=True))]}


@pytest.mark.parametrize(
    "changes, clause, demand, limit",
    [
        (zones((0, 2, 8, 100), (2000, 2, 12, 450), (3800, 2, 8, 220)), "9.3.12", 450, 400),
        (zones((0, 4, 6, 100), (300, 2, 8, 100)), "9.3.12", 8, 6),
        (zones((0, 2, 8, 100), (900, 2, 12, 150), (1200, 2, 8, 200)), "9.3.12", 150, 100),
        (zones((0, 2, 8, 100), (9000, 2, 12, 450)), "9.3.12", 450, 400),
        (zones((0, 2, 18, 100), (1200, 2, 8, 200)), "9.1.1", 38, 36),
        ({"bars": [replace(LAYERS[0], bend=1000), *LAYERS[1:]]}, "9.3.9", 2, 0),
        ({"bars": [*LAYERS, Bars(count=2, d=16, y=500, bend=600, welded=True)]}, "9.3.10", 500, 178 + 28 + 16),
        ({"hf_prime": 119, "hf_root": 119}, "9.3.2", 120, 119),
        ({"bf_prime": 1800, "hf_root": 130}, "4.3.3", 1800, 200 + 12 * 130),
        (bends(994, 3326), "9.3.10", 962 + 1370, 962),
        (bends(1900, 2800), "9.3.10", 1900, 994),
        ({"bf_prime": 5400}, "4.3.3", 5400, 16_000 / 3),
        ({"concrete": "C25"}, "3.1.2", 30, 25),
        ({"stirrup_steel": "R235"}, "3.2.1", 1, 0),
        ({"b": 155} | stack(25, [50, 78, 106]), "9.3.2", 160, 155),
        (stack(28, [40, 72, 104]), "9.1.1", 28, 26),
        (stack(28, [50, 82], count=3) | {"b": 195}, "9.3.3", 200, 195),
        (stack(28, [50, 95, 155]), "9.3.3", 30, 17),
        (stack(25, range(50, 240, 28)), "9.3.11", 7, 6),
        (stack(36, [60, 100]) | zones((0, 2, 10, 100)), "9.3.11", 36, 32),
        (bends(1014, 1900) | {"a_s_prime": 40}, "9.1.1", 28, 26),
    ],
)
def test_a_breach_anywhere_in_the_girder_fails_both_checks(changes, clause, demand, limit):
    for failures in failed(replace(GIRDER, **changes)):
        assert {(rule.clause, rule.demand, rule.limit) for rule in failures} == {(clause, demand, limit)}


@pytest.mark.parametrize("changes", [{}, bends(994, 1956), bends(900, 1500), stack(28, [50, 108, 166])])
def test_a_girder_that_keeps_the_rules_passes(changes):
    assert failed(replace(GIRDER, **changes)) == [[], []]


def test_a_deep_beam_and_too_little_steel_at_the_bearing_fail():
    short = Envelope.parabolic(L=5900, M_mid=400 * kNm, V_end=250 * kN, V_mid=60 * kN)
    assert shear.check_curtailment(girder=GIRDER, envelope=short, edition=2018).failures == ["Not a deep beam"]
    light = replace(GIRDER, bars=[Bars(count=2, d=16, y=45), Bars(count=2, d=28, y=70, bend=1000)])
    assert "Minimum steel, at the bearing" in shear.check_curtailment(girder=light, **LIGHT).failures


def test_a_fifth_of_the_bars_pass_the_bearing():
    bars = [LAYERS[0], *(Bars(count=2, d=20, y=76 + 22 * i, bend=900) for i in range(5))]
    for failures in failed(replace(GIRDER, bars=bars)):
        assert (2.4, 2) in {(rule.demand, rule.limit) for rule in failures if rule.clause == "9.3.9"}


def test_a_shear_that_rises_towards_midspan_is_not_missed():
    rising = Envelope.parabolic(L=16_000, M_mid=900 * kNm, V_end=200 * kN, V_mid=500 * kN, gamma0=1)
    last = shear.check_inclined_sections(girder=GIRDER, envelope=rising, edition=2018)[-1]
    assert (last.Vd, last.failures) == (500 * kN, ["Strength"])


def test_what_a_girder_does_not_say_is_listed():
    bare = shear.check_curtailment(girder=replace(GIRDER, stirrups=[], bf_prime=3000), **LIGHT)
    assert {"Stirrups (9.3.12)", "Whether so wide a flange all works (4.3.3, 4.3.4)"} <= set(bare.not_checked)


WEAK = zones((0, 2, 8, 100), (1200, 2, 8, 400))


@pytest.mark.parametrize(
    "changes", [{"b": 160}, {"b": 160, "stirrups": []}, {"bars": LAYERS[:3]}, {"steel": "HRB335"}, WEAK]
)
def test_a_layout_that_cannot_work_is_not_ok(changes):
    _, rows = shear.lay_out_bent_bars(girder=replace(GIRDER, **changes), **SPAN)
    assert rows and not any(row.ok for row in rows)


def test_layers_are_still_bent_when_the_last_row_passes_midspan():
    level = Envelope.parabolic(L=16_000, M_mid=2000 * kNm, V_end=500 * kN, V_mid=400 * kN, gamma0=1)
    girder, rows = shear.lay_out_bent_bars(girder=GIRDER, envelope=level, edition=2018)
    assert rows[-1].x_bend > 8000
    assert [group.bend for group in girder.bars if not group.welded] == [None, 1058, 2084, 3078, 4040]


@pytest.mark.parametrize("use", [shear.check_inclined_sections, shear.check_curtailment, shear.lay_out_bent_bars])
def test_an_envelope_in_kilonewtons_is_refused(use):
    envelope = Envelope.parabolic(L=16_000, M_mid=3e6, V_end=900, V_mid=100)
    with pytest.raises(InputError, match="kN"):
        use(girder=GIRDER, envelope=envelope, edition=2018)


@given(
    h=st.floats(900, 1800),
    slender=st.floats(8, 16),
    layers=st.integers(2, 6),
    stress=st.floats(0.6, 2.4),
    fall=st.floats(0, 0.9),
    used=st.floats(0.5, 0.99),
    xi=st.floats(0.6, 1),
)
def test_every_layout_passes_both_checks(h, slender, layers, stress, fall, used, xi):
    girder = replace(GIRDER, h=h, bars=[Bars(count=2, d=28, y=50 + 32 * i) for i in range(layers)])
    h0 = girder.effective_depth(girder.bars)
    V = stress * 200 * h0
    M = used * girder.resistance(girder.bars) / 1.1
    span = {
        "envelope": Envelope.parabolic(L=slender * h, M_mid=M, V_end=V, V_mid=fall * V, gamma0=1.1),
        "edition": 2018,
    }
    sv = shear.design_stirrups(
        b=200,
        h=h,
        As=LAYERS[0].area,
        a_s=h - h0,
        concrete="C30",
        steel="HRB400",
        Asv=157,
        Vd=span["envelope"].shear(h / 2),
        gamma0=1.1,
        xi=xi,
        alpha3=1.1,
        edition=2018,
    ).sv
    girder = replace(girder, stirrups=[Stirrups(d=10, sv=min(sv, 100)), Stirrups(d=10, sv=sv, start=h)])
    girder, rows = shear.lay_out_bent_bars(girder=girder, xi=xi, **span)
    assert all(row.ok for row in rows) and shear.check_curtailment(girder=girder, **span).ok
    assert all(calc.ok for calc in shear.check_inclined_sections(girder=girder, **span))


@pytest.mark.parametrize(
    "make, named",
    [
        (lambda: Envelope.parabolic(L=16, M_mid=2e9, V_end=5e5, V_mid=0), "L ="),
        (lambda: Envelope.parabolic(L=16_000, M_mid=2000, V_end=560, V_mid=0), "N·mm"),
        (lambda: Envelope(x=[0, 8000], Md=[0], Vd=[1, 1]), "Md"),
        (lambda: Envelope(x=[10, 8000], Md=[0, 2e9], Vd=[5e5, 0]), "x must"),
        (lambda: Bars(count=2, d=28, y=50, bend=3.5), "bend"),
        (lambda: Bars(count=2, d=28, y=50, bend=900, cut=900), "cut"),
        (lambda: replace(GIRDER, bars=[]), "through the bearing"),
        (lambda: replace(GIRDER, concrete="C33"), "C33"),
        (lambda: shear.lay_out_bent_bars(girder=ending(bend=4000), **SPAN), "already"),
        (lambda: shear.check_curtailment(girder=ending(bend=9000), **SPAN), "beyond midspan"),
        (lambda: shear.check_inclined_sections(girder=replace(GIRDER, stirrups=[]), **SPAN), "no stirrups"),
    ],
)
def test_impossible_input_is_refused_by_name(make, named):
    with pytest.raises(InputError, match=named):
        make()
