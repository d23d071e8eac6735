"""Forces and moments pass through zero along a girder. They are taken, while a slip of units is still pointed out."""

import numpy as np
import pytest
from pytest import approx

from rcbook import InputError
from rcbook.jtg.prestressed import PrestressedSection, prestress
from rcbook.jtg.prestressed.cracking import check_normal_tension
from rcbook.jtg.prestressed.stresses import check_principal_compression, check_service_stresses
from rcbook.jtg.prestressed.transfer import check_transfer
from rcbook.jtg.prestressed.web import check_principal_tension, web_stresses
from rcbook.section import shapes
from rcbook.units import kN, kNm

SECTION = PrestressedSection(
    outline=shapes.rectangle(b=400, h=1000), concrete="C40", tendon="strand 1860", Ap=1000, a_p=350,
    method="post-tensioned", ducts=5000,
)  # fmt: skip
STATE = prestress(section=SECTION, sigma_pe=1000)
LENGTH, OVERHANG, WEIGHT = 16_000, 1000, 10
CROSSING = LENGTH / 2 - np.sqrt(LENGTH**2 / 4 - LENGTH * OVERHANG)


def own_weight(x):
    reaction = WEIGHT * LENGTH / 2 * (x >= OVERHANG)
    return reaction * (x - OVERHANG) - WEIGHT * x**2 / 2, reaction - WEIGHT * x


@pytest.mark.parametrize("zero", [0, CROSSING, LENGTH / 2], ids=["free end", "no moment", "no shear"])
@pytest.mark.parametrize("distance", [0, 1e-6, 0.01, 1, 10, 100])
def test_no_place_on_a_girder_in_its_slings_is_refused(zero, distance):
    M, V = own_weight(zero + distance)
    parts = {"state": STATE, "MG1": M, "VG1": V, "Vp": distance}
    assert check_principal_tension(**parts, member_class="full", Ms=M, Vs=V).ok
    assert check_principal_compression(**parts, Mk=M, Vk=V).ok
    early = check_transfer(state=STATE, concrete="C40", Mk=M, edition=2018)
    assert early.sigma_bottom == approx(STATE.sigma_pc - M * STATE.yn / STATE.In)


def test_a_part_of_a_sagging_moment_may_be_slight():
    assert check_normal_tension(state=STATE, member_class="A", Ms=2 * kNm, Ml=900, MG1=300).ok
    assert check_service_stresses(state=STATE, Mk=2 * kNm, MG1=300, edition=2018).ok


@pytest.mark.parametrize(("M", "V", "named"), [(500, 400, "V = 400"), (500, -400, "V = 400"), (500, 0, "M = 500")])
def test_a_whole_loading_in_kilonewtons_is_refused(M, V, named):
    with pytest.raises(InputError, match=named):
        web_stresses(state=STATE, y=500, M=M, V=V)


@pytest.mark.parametrize("name", ["M", "V", "MG1", "VG1", "Vp"])
def test_one_slight_action_earns_a_caution(name):
    given = {"state": STATE, "y": 500, "M": 500 * kNm, "V": 400 * kN, "MG1": 200 * kNm, "VG1": 90 * kN, "Vp": 50 * kN}
    assert "Caution" not in repr(web_stresses(**given))
    assert f"Caution: {name} is only 100 N" in repr(web_stresses(**given | {name: 100}))


def test_a_slight_moment_at_transfer_earns_a_caution():
    assert "give -100 * kNm" in repr(check_transfer(state=STATE, concrete="C40", Mk=-100, edition=2018))
