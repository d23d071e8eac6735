"""Every number on which the two editions of the code differ, for the checks of this package."""

from dataclasses import dataclass

from rcbook.guards import require_choice

GAMMA0 = 1.1  # the importance factor of safety class 1, which nearly every bridge is in


@dataclass(frozen=True, kw_only=True)
class Edition:
    """One edition of the bridge code, with the loading code that goes with it."""

    code: str
    loading_code: str
    # Actions and their combinations
    Pk_short: float  # the lane load's point load on spans up to 5 m, N
    one_lane_factor: float
    gamma_vehicle: float
    psi_c: tuple[float, ...]  # for one, two, ... accompanying actions; the last holds for any more
    psi_crowd: float  # in the frequent combination, which 2004 calls short-term

    # Flexure

    # Shear
    rho_sv_plain: float  # least ratio of plain stirrups, clause 9.3.12
    rho_sv_ribbed: float  # likewise of ribbed ones; the clause names one grade, and stronger ones are given the same
    vertical_and_external_tendons: bool  # whether clause 5.2.9 has terms for them
    bent_tendons_in_P: bool
    prestressed_stirrup_spacing: tuple[int, int]  # the widest in the span and near a bearing, clause 9.4.1, mm

    # Compression and tension
    curvature_constant: float  # the divisor in the moment magnifier, clause 5.3.9
    least_eccentricity: bool  # whether e0 is at least 20 mm and h/30; its absence in 2004 is unconfirmed

    # Jacking, clause 6.1.4, as shares of fpk
    jacking_bar: float  # of a threaded bar
    jacking_external: float | None  # of external strand or wire; None where the edition has no rule

    # Stresses in a prestressed member
    threaded_bar_in_service: float  # the most that it may carry, as a share of fpk, clause 7.1.5
    strength_at_transfer: float  # the least cube strength, as a share of the grade, clause 7.2.3

    # Cap beams
    cap_shear_constant: float  # in the upper limit of clause 8.4.4, for a force in N

    # Crack width, clause 6.4.3
    crack_denominator: tuple[float, float]  # its constant, and the factor on the steel ratio
    crack_ratios: tuple[float, float]  # the range that the steel ratio is held within
    crack_cover: float | None  # the length that stands for the cover, mm; None where the real cover counts


_EDITIONS = {
    2004: Edition(
        code="JTG D62-2004",
        loading_code="JTG D60-2004",
        # Actions, 2004: unconfirmed
        Pk_short=180e3,
        one_lane_factor=1.0,
        gamma_vehicle=1.4,
        psi_c=(0.8, 0.7, 0.6, 0.5),
        psi_crowd=1.0,
        # Flexure, 2004
        # Shear, 2004: unconfirmed
        rho_sv_plain=0.0018,
        rho_sv_ribbed=0.0012,
        vertical_and_external_tendons=False,
        bent_tendons_in_P=True,
        prestressed_stirrup_spacing=(250, 100),
        # Compression and tension, 2004
        curvature_constant=1400,
        least_eccentricity=False,
        # Jacking, 2004: unconfirmed
        jacking_bar=0.90,
        jacking_external=None,
        # Stresses, 2004: the strength at transfer is unconfirmed
        threaded_bar_in_service=0.80,
        strength_at_transfer=0.75,
        # Cap beams, 2004: unconfirmed
        cap_shear_constant=1 / 30,
        # Crack width, 2004
        crack_denominator=(0.28, 10),
        crack_ratios=(0.006, 0.02),
        crack_cover=30,
    ),
    2018: Edition(
        code="JTG 3362-2018",
        loading_code="JTG D60-2015",
        # Actions, 2018
        Pk_short=270e3,
        one_lane_factor=1.2,
        gamma_vehicle=1.8,
        psi_c=(0.75,),
        psi_crowd=0.4,
        # Flexure, 2018
        # Shear, 2018
        rho_sv_plain=0.0014,
        rho_sv_ribbed=0.0011,
        vertical_and_external_tendons=True,
        bent_tendons_in_P=False,
        prestressed_stirrup_spacing=(200, 120),
        # Compression and tension, 2018
        curvature_constant=1300,
        least_eccentricity=True,
        # Jacking, 2018
        jacking_bar=0.85,
        jacking_external=0.70,
        # Stresses, 2018
        threaded_bar_in_service=0.75,
        strength_at_transfer=0.80,
        # Cap beams, 2018
        cap_shear_constant=0.033,
        # Crack width, 2018
        crack_denominator=(0.36, 1.7),
        crack_ratios=(0.01, 0.1),
        crack_cover=None,
    ),
}


def rules(edition: int) -> Edition:
    """Return the edition of 2004 or of 2018."""
    return _EDITIONS[require_choice("edition", edition, _EDITIONS)]
