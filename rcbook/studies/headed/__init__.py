"""Headed bars: how bond and the end plate share a pull. After Zheng, Miao, Wang and Wang (2018).

These arguments mean the same throughout, in mm and MPa.

``d``, ``cover``, ``embedment``
    The bar's diameter, its clear cover, and its bonded length between the plate and the loaded face.
``fy``, ``Es``, ``stress``
    Its yield strength, its modulus, and its tension at the loaded end, up to that strength.
``ft``, ``Ec``, ``Ac``
    The concrete's tensile strength, its modulus, and the area of it that carries the reaction.
``rho_sv``
    Stirrup ratio, as a fraction.
"""

from rcbook.studies.headed.bond import BondSlip, position_factor
from rcbook.studies.headed.design import aci_length, plate_side
from rcbook.studies.headed.experiments import Specimen, specimens
from rcbook.studies.headed.fits import fitted_bond_share, fitted_stable_length
from rcbook.studies.headed.solver import PullOut, pull_out, stable_length

__all__ = [
    "BondSlip", "PullOut", "Specimen", "aci_length", "fitted_bond_share", "fitted_stable_length", "plate_side",
    "position_factor", "pull_out", "specimens", "stable_length",
]  # fmt: skip
