import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.materials import bar_area
from rcbook.materials.detailing import bend, couplers, hook, lap_length, welded_splice


def lap(**changes):
    return lap_length(**{"d": 25, "steel": "HRB400", "concrete": "C30", "share": 0.25, "edition": 2018} | changes)


@pytest.mark.parametrize(
    ("edition", "steel", "printed"),
    [
        (2004, "R235", (35, 30, 25, 25)),
        (2004, "HRB335", (45, 40, 35, 35)),
        (2004, "HRB400", (None, 50, 45, 45)),
        (2004, "KL400", (None, 50, 45, 45)),
        (2018, "HPB300", (None, 40, 35, 35)),
        (2018, "HRB400", (None, None, 45, 45)),
        (2018, "HRBF400", (None, None, 45, 45)),
        (2018, "RRB400", (None, None, 45, 45)),
        (2018, "HRB500", (None, None, 50, 50)),
    ],
)
def test_every_cell_of_the_lap_tables(edition, steel, printed):
    for concrete, diameters in zip(("C20", "C25", "C30", "C80"), printed, strict=True):
        if diameters is None:
            with pytest.raises(InputError, match=f"'{concrete}' is not allowed with {steel}"):
                lap(steel=steel, concrete=concrete, edition=edition)
        else:
            assert lap(steel=steel, concrete=concrete, edition=edition).ls == 25 * diameters


@pytest.mark.parametrize(
    ("changes", "by_hand"),
    [
        ({"d": 28}, 1400),
        ({"d": 22}, 880),
        ({"d": 20, "steel": "hpb 300"}, 700),
        ({"disturbed": True}, 1250),
        ({"epoxy": True}, 1687.5),
        ({"share": 0.26}, 1575),
        ({"share": bar_area(d=22, count=3) / bar_area(d=22, count=12)}, 1125),
        ({"share": 0.5}, 1575),
        ({"share": 0.51}, 1800),
        ({"d": 28, "share": 1, "epoxy": True, "disturbed": True}, 3696),
        ({"d": 6}, 300),
        ({"d": 6, "share": 0.5}, 336),
        ({"force": "compression", "share": 0.5}, 787.5),
        ({"force": "compression", "share": 1}, 1102.5),
        ({"force": "compression", "epoxy": True}, 787.5),
        ({"force": "compression", "disturbed": True}, 912.5),
        ({"force": "compression", "d": 6}, 200),
    ],
)
def test_the_notes_by_hand(changes, by_hand):
    assert lap(**changes).ls == pytest.approx(by_hand)


def test_a_lap_says_what_governed():
    assert "The minimum governs" in repr(lap(d=6))
    assert "The minimum governs" not in repr(lap())
    assert "hook" in repr(lap(d=12, steel="HPB300"))
    assert "hook" not in repr(lap(d=12, steel="HPB300", force="compression")) + repr(lap())
    assert lap().l_zone == pytest.approx(1462.5)


def test_only_compression_bars_of_columns_may_be_lapped_up_to_32_mm():
    assert lap(d=28).ok and lap(d=32, member="column", force="compression").ok
    assert not lap(d=32, member="column").ok
    assert not lap(d=32, force="compression").ok
    assert not lap(d=36, member="column", force="compression").ok


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"member": "tie"}, "welded or coupled"),
        ({"member": "slab"}, "member"),
        ({"steel": "HRB335"}, "not in the 2018 edition"),
        ({"steel": "R235", "concrete": "C15", "edition": 2004}, "C20 or stronger"),
        ({"edition": 2010}, "edition"),
        ({"share": 50}, "not a percentage"),
        ({"share": 0}, "share"),
        ({"d": 0.025}, "mm"),
        ({"force": "shear"}, "force"),
        ({"epoxy": "no"}, "epoxy"),
    ],
)
def test_a_lap_refuses(changes, message):
    with pytest.raises(InputError, match=message):
        lap(**changes)


@given(d=st.floats(6, 40), share=st.floats(0.01, 1), force=st.sampled_from(["tension", "compression"]))
def test_no_hazard_shortens_a_lap(d, share, force):
    base = {"d": d, "share": share, "force": force}
    for hazard in ({"epoxy": True}, {"disturbed": True}, {"share": 1}, {"force": "tension"}, {"d": d + 1}):
        assert lap(**base | hazard).ls >= lap(**base).ls


def test_welded_splices_by_hand():
    thick, thin = welded_splice(d=28, share=0.5, sides=2), welded_splice(d=12, share=0.6)
    assert (thick.lw, thick.l_zone, thick.s_clear, thick.ok) == (140, 980, 28, True)
    assert (thin.lw, thin.l_zone, thin.s_clear, thin.ok) == (120, 500, 25, False)
    assert welded_splice(d=12, share=1, force="compression").ok
    with pytest.raises(InputError, match="sides"):
        welded_splice(d=12, share=0.5, sides=3)


def test_couplers():
    offered = [len(couplers(d=d, steel="HRB335", edition=2004)) for d in (14, 16, 18, 40, 50)]
    assert offered == [0, 1, 2, 2, 0]
    assert couplers(d=25, steel="KL400", edition=2004) == couplers(d=20, steel="HPB300", edition=2018) == ()
    assert couplers(d=25, steel="RRB400", edition=2018) == ("swaged sleeve", "upset thread")


@pytest.mark.parametrize(
    ("edition", "steel", "angle", "d", "epoxy", "diameter", "tail"),
    [
        (2004, "R235", 180, 20, False, 2.5, 3),
        (2004, "HRB335", 135, 20, False, 4, 5),
        (2004, "HRB335", 90, 20, False, 4, 10),
        (2004, "KL400", 135, 20, False, 5, 5),
        (2004, "HRB400", 90, 20, False, 5, 10),
        (2004, "R235", 180, 20, True, 4, 5),
        (2004, "HRB400", 90, 20, True, 5, 10),
        (2004, "HRB335", 135, 22, True, 6, 5),
        (2018, "HPB300", 180, 22, False, 2.5, 3),
        (2018, "HPB300", 180, 20, True, 5, 5),
        (2018, "HRB500", 135, 25, False, 5, 5),
        (2018, "RRB400", 90, 25, True, 6, 10),
    ],
)
def test_the_hook_tables_and_their_note(edition, steel, angle, d, epoxy, diameter, tail):
    shape = hook(d=d, steel=steel, angle=angle, edition=edition, epoxy=epoxy)
    assert (shape.D, shape.l_tail) == (diameter * d, tail * d)


def test_a_half_circle_adds_the_customary_six_and_a_quarter_diameters():
    assert hook(d=10, steel="HPB300", angle=180, edition=2018).l_extra == pytest.approx(62.5, abs=0.05)


@pytest.mark.parametrize(
    ("steel", "angle", "d", "message"),
    [("R235", 90, 12, "180 degrees"), ("HRB400", 180, 12, "90 or 135"), ("R235", 180, 22, "at most 20")],
)
def test_a_hook_refuses(steel, angle, d, message):
    with pytest.raises(InputError, match=message):
        hook(d=d, steel=steel, angle=angle, edition=2004)


def test_a_bend_by_hand():
    turn = bend(d=25, steel="HRB400", angle=45)
    # 162 kN on a radius of 250 mm and a width of 25 mm.
    assert (turn.D, turn.l_arc, turn.p) == pytest.approx((500, 206.2, 25.92), rel=1e-3)
    with pytest.raises(InputError, match="angle"):
        bend(d=25, steel="HRB400", angle=135)
