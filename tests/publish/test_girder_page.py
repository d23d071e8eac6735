"""The finale's page, run with a student's changes to its inputs. Reasons are worked by hand, apart from rcbook."""

import re
from functools import cache
from types import SimpleNamespace

import pytest

from rcbook import InputError
from rcbook.calculation import OWN
from rcbook_tools.publish.execute import read_page
from tools.references import BOOK

CELLS = [cell.source for cell in read_page(BOOK / "ch15" / "girder.md").cells if cell.cell_type == "code"]
SOFFIT, LIFTING, STATICS = "Soffit in service", "Lifting: compression", "Bursting, by statics"

# The midspan section by parts, as (area, height of its centre, own second moment): flange, haunches, web, bulb, slopes.
PARTS = [
    (2000 * 160, 1920, 2000 * 160**3 / 12),
    (240 * 80, 1840 - 80 / 3, 480 * 80**3 / 36),
    (200 * 1840, 920, 200 * 1840**3 / 12),
    (400 * 250, 125, 400 * 250**3 / 12),
    (200 * 200, 250 + 200 / 3, 400 * 200**3 / 36),
]
AREA = sum(area for area, _, _ in PARTS)
CENTROID = sum(area * y for area, y, _ in PARTS) / AREA
W = sum(own + area * (y - CENTROID) ** 2 for area, y, own in PARTS) / CENTROID
WEIGHT = 26e-6 * AREA
# The thick ends add 15.4 N/mm for 2 m, tapering over 4.8 m. Beyond them they add this moment.
ENDS = 15.4 * (2000**2 / 2 + 4800 / 2 * (2000 + 4800 / 3))
SHARE = (1 + 0.1 + 0.35) / 2  # an inner girder under one wheel, with others 1.8 and 1.3 m away


@cache
def run(figures=False, **changes):
    """Return the page's names, and in ``checked`` every calculation that a check of rcbook returned."""
    names, checked = {}, []

    def watched(check):
        def call(**arguments):
            checked.append(check(**arguments))
            return checked[-1]

        return call

    for index, source in enumerate(CELLS):
        if figures or not source.endswith("\nfig"):
            exec(source, names)
        if figures and source.endswith("\nfig"):
            names["fig"].draw_without_rendering()
        if index == 0:
            names |= {name: watched(check) for name, check in names.items() if name.startswith("check_")}
        if index == 1:
            assert set(changes) <= set(names)
            names |= changes
    return SimpleNamespace(**names | {"checked": checked})


def failing_from(page, name):
    """Return the first and last place of a row's one failing stretch, in m, as the table prints them."""
    start, stop = re.fullmatch(r"✗ FAILS at ([\d.]+)(?: to ([\d.]+))? m", page.verdict(name)).groups()
    return float(start), float(stop or start)


def moments(L, x):
    """Return the moments of the permanent load and of the traffic, N mm."""
    area = x * (L - x) / 2
    return (WEIGHT + 13) * area + ENDS, SHARE * (10.5 + 2 * (2 * L + 260_000) / L) * area


def soffit_used(L, strands, x):
    """On the gross section, with level tendons and a fifth lost."""
    permanent, traffic = moments(L, x)
    force = 0.8 * 0.72 * 1860 * 139 * strands
    return (permanent + 0.7 * traffic) / (0.85 * force * (W / AREA + CENTROID - 240))


def bending_used(L, strands, mu):
    permanent, traffic = moments(L, L / 2)
    tendons, bars = 1260 * 139 * strands, 330 * 1963
    half_block = (tendons + bars) / (22.4 * 2000) / 2
    resistance = tendons * (1760 - half_block) + bars * (1940 - half_block)
    return 1.1 * (1.2 * permanent + 1.4 * (1 + mu) * traffic) / resistance


def test_the_printed_design_passes_every_check_and_wastes_little():
    page = run()
    assert page.failing == []
    assert pytest.approx(AREA) == page.thin.gross.area
    assert pytest.approx(SHARE) == page.share
    assert page.worst(SOFFIT).ratio == pytest.approx(soffit_used(30_000, 36, 15_000), rel=0.03)
    assert 0.85 < page.worst("Bending").ratio == pytest.approx(bending_used(30_000, 36, page.mu), rel=0.01)


def test_the_flange_is_a_tenth_of_the_depth_at_its_root_all_along():
    assert [each.ratio for each in run().results["Flange root"].values()] == pytest.approx(
        len(run().stations) * [200 / 240]
    )
    assert run(haunch=13).failing == ["Flange root"]


def test_a_routine_limit_that_fails_is_named():
    page = run(grade="C35", fcu=35)
    assert "Lowest grade of concrete" in page.verdict("Routine limits")


def test_a_longer_span_fails_around_midspan_and_where_the_web_first_is_thin():
    page = run(L=35_000)
    assert set(page.failing) == {"Bending", SOFFIT, "Tendon stress", "Web crushing"}
    assert page.worst("Bending").x == 17_500
    assert 1 < page.worst("Bending").ratio == pytest.approx(bending_used(35_000, 36, page.mu), rel=0.01)

    start, stop = failing_from(page, SOFFIT)
    first_by_hand = next(x for x in range(0, 17_500, 100) if soffit_used(35_000, 36, x) > 1)
    assert start == pytest.approx(first_by_hand / 1000, abs=35 / 30)
    assert stop == failing_from(page, "Tendon stress")[1] == 17.5

    # The taper ends at 6.8 m. That crack's foot is about 3.2 m nearer the bearing, where h0 is about 1780 mm.
    assert failing_from(page, "Web crushing")[0] == 6.8
    x, L = 3600, 35_000
    traffic = SHARE * (10.5 * (L - x) / 2 + 1.2 * 330_000) * (L - x) / L
    shear = 1.1 * (1.2 * (WEIGHT + 13) * (L / 2 - x) + 1.4 * (1 + page.mu) * traffic)
    assert 1 < page.worst("Web crushing").ratio == pytest.approx(shear / (0.51 * 50**0.5 * 200 * 1780), rel=0.04)


def test_fewer_strands_leave_too_little_compression_and_strength_at_midspan():
    page = run(strands=30)
    assert set(page.failing) == {"Bending", SOFFIT}
    assert failing_from(page, SOFFIT)[1] == failing_from(page, "Bending")[1] == 15
    assert soffit_used(30_000, 30, 8000) < 1 < soffit_used(30_000, 30, 11_000)
    assert 8 < failing_from(page, SOFFIT)[0] <= 11
    assert page.worst("Bending").ratio == pytest.approx(bending_used(30_000, 30, page.mu), rel=0.01)


def test_more_strands_fail_on_the_first_day_and_under_the_anchors():
    page = run(strands=51)
    at_the_anchors = {"Local bearing", "End zone", STATICS}
    # The check of an inclined section counts neither haunches nor top bars, and finds its block just too deep.
    on_the_first_day = {"Transfer: compression", LIFTING, "Creep is linear"}
    assert set(page.failing) == on_the_first_day | at_the_anchors | {"Inclined moment"}
    assert {page.verdict(name) for name in at_the_anchors} == {"✗ FAILS at the anchors"}
    # Even on the gross section, and with an eighth lost, the soffit has more than 0.7 f'ck.
    force = 0.875 * 0.72 * 1860 * 139 * 51
    assert force / AREA + (force * (CENTROID - 240) - WEIGHT * 30_000**2 / 8 - ENDS) / W > 0.7 * 29.6
    assert failing_from(page, LIFTING)[1] == 15
    assert 2 < failing_from(page, LIFTING)[0] <= 6.8  # the thick end passes
    assert page.worst(LIFTING).ratio > page.worst("Transfer: compression").ratio

    # A plate of 280 mm has 540 by 600 mm of concrete, and a hole of 80 mm.
    limit = 1.3 * (540 * 600) ** 0.5 / 280 * 20.5 * (280**2 - 5027)
    assert page.worst("Local bearing").ratio == pytest.approx(1.1 * 1.2 * 0.72 * 1860 * 139 * 17 / limit, rel=1e-3)
    assert page.place(page.worst("Local bearing").x) == "anchor"


def test_the_solution_on_five_metres_more_holds():
    assert set(run(L=35_000, strands=42).failing) == {SOFFIT, "Web crushing", STATICS}
    assert set(run(L=35_000, strands=45).failing) == {LIFTING, "Web crushing", STATICS}
    deeper = run(L=35_000, strands=42, h=2300)
    assert deeper.failing == [STATICS]
    assert deeper.worst(STATICS).ratio * 20 / 22 < 1
    assert deeper.worst("End zone").ratio == pytest.approx(0.8, abs=0.02)


def test_the_bursting_force_does_not_drop_when_the_anchors_cease_to_be_a_group():
    close, apart = run(), run(h=2100)  # 540 and 567 mm between plates of 280 mm
    assert apart.worst("End zone").ratio < close.worst("End zone").ratio
    assert apart.worst(STATICS).ratio > close.worst(STATICS).ratio > close.worst("End zone").ratio

    assert apart.worst(STATICS).condition.clause == OWN


@pytest.mark.parametrize("sling", [351, 354])
def test_a_station_just_beside_the_bearing_is_not_taken_for_a_slip_of_units(sling):
    assert run(sling=sling).failing == []


def test_the_solution_on_class_a_holds():
    assert run(member_class="A").failing == ["Least steel"]
    assert failing_from(run(member_class="A"), "Least steel")[0] == 0
    lean = run(member_class="A", bars=6, strands=29)
    assert lean.failing == []
    assert lean.f_p < run().f_p and lean.mid.loss.sigma_l6 < run().mid.loss.sigma_l6
    assert run(member_class="A", bars=6, strands=28).failing == ["Bending"]
    assert run(member_class="A", bars=7, strands=29).failing == ["Gaps between bars"]
    assert run(member_class="A", bars=6, d_bar=28, strands=28).failing == ["Tendon stress"]
    slacker = {"member_class": "A", "bars": 6, "sigma_con": 0.71 * 1860}
    assert run(**slacker, d_bar=28, strands=27).failing == []
    assert run(**slacker, d_bar=28, strands=26).failing == ["Bending"]
    assert run(**slacker, d_bar=32, strands=26).failing == [SOFFIT]


def test_the_cover_is_measured_as_each_edition_does():
    assert run(edition=2004).failing == []  # 40 mm to the bars; in 2018, 30 to the stirrups
    assert run(a_s=53).failing == ["Cover"]


def test_class_b_alone_has_a_crack_width():
    page = run(member_class="B", edition=2004, strands=22, bars=8, d_bar=28)
    assert page.worst("Crack width").ratio > 0 and page.worst("Crack width").x > 12_000
    assert "Crack width" not in run().results


@pytest.mark.parametrize("changes", [{}, {"strands": 30}, {"strands": 51}, {"L": 35_000}, {"member_class": "A"}])
def test_no_calculation_fails_without_a_failing_row(changes):
    page = run(**changes)
    recorded = [result for found in page.results.values() for result in found.values()]
    shown = {result.condition.clause for result in recorded if page.fails(result)}
    assert {each.clause for calc in page.checked for each in calc.conditions if not each.ok} <= shown
    most = max(each.utilisation for calc in page.checked for each in calc.conditions)
    assert max(result.ratio for result in recorded) >= most


@pytest.mark.parametrize(("L", "strands"), [(20_000, 12), (20_000, 66), (40_000, 12), (40_000, 66)])
def test_the_extremes_draw_and_agree_with_their_second_routes(L, strands):
    page = run(figures=True, L=L, strands=strands)
    assert len(page.checks) >= 8
    assert (SOFFIT in page.failing) == (soffit_used(L, strands, L / 2) > 1)
    over_reinforced = any(at.bending.governs == "over-reinforced" for at in page.stations)
    assert ("Steel yields first" in page.failing) == over_reinforced == (strands == 66)


@pytest.mark.parametrize(
    "change",
    [
        {"L": 30},
        {"strands": 0},
        {"strands": 36.5},
        {"strands": 500},
        {"h": 2},
        {"h": 2800, "L": 18_000},
        {"member_class": "C"},
        {"sling": 1},
    ],
)
def test_impossible_input_is_refused_by_name(change):
    with pytest.raises(InputError, match=f"^{next(iter(change))} = "):
        run(**change)
