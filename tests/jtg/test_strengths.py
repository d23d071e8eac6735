from dataclasses import replace

import pytest

from rcbook import InputError
from rcbook.jtg.editions import rules
from rcbook.jtg.strengths import strengths
from rcbook.materials import concrete
from rcbook.section import Bar, Section, shapes

TABLE_5_2_1 = {
    "R235": (0.62, 0.60, 0.58),
    "HPB300": (0.58, 0.56, 0.54),
    "HRB335": (0.56, 0.54, 0.52),
    "HRB400": (0.53, 0.51, 0.49),
    "HRB500": (0.49, 0.47, 0.46),
}


@pytest.mark.parametrize(("steel", "printed"), TABLE_5_2_1.items())
def test_balanced_depth_is_the_codes_table(steel, printed):
    for grades, xi_b in zip([("C25", "C50"), ("C55", "C60"), ("C65", "C70")], printed, strict=True):
        assert [strengths(concrete=grade, steel=steel).xi_b for grade in grades] == [xi_b, xi_b]


@pytest.mark.parametrize(
    ("grade", "beta", "eps_cu"), [("C30", 0.8, 0.0033), ("C55", 0.79, 0.00325), ("C80", 0.74, 0.003)]
)
def test_block_factors(grade, beta, eps_cu):
    pair = strengths(concrete=grade, steel="HRB400")
    assert (pair.beta, pair.eps_cu) == (beta, eps_cu)


def test_values_of_ones_own_reach_the_laws():
    pair = strengths(concrete=replace(concrete("C30"), fcd=14.3), steel="hrb400")
    assert (pair.values["fcd"], pair.laws()[0].fc, pair.laws()[1].fy) == (14.3, 14.3, 330)


def test_the_steels_law_has_its_lower_strength_in_compression():
    mix, steel = strengths(concrete="C30", steel="HRB500").laws()
    assert steel.stress([-0.003, 0.001, 0.003]) == pytest.approx([-415, 200, 400])
    bars = [Bar(x=x, y=y, area=804, steel=steel) for x, y in shapes.ring(radius=150, count=8)]
    column = Section(shapes.rectangle(b=400, h=400), concrete=mix, bars=bars)
    forces = [column.eccentric_capacity(tension=tension).N for tension in (False, True)]
    assert forces == pytest.approx([13.8 * 400**2 + 400 * 8 * 804, -415 * 8 * 804])  # 4781 kN in compression


def test_an_unknown_edition_is_refused():
    with pytest.raises(InputError, match="2004, 2018"):
        rules(2015)
