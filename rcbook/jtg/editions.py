"""Every number on which the two editions of the code differ, for the checks of this package."""

from dataclasses import dataclass
from typing import TypeVar, cast

from rcbook.guards import require_choice
from rcbook.words import Words

GAMMA0 = 1.1  # the importance factor of safety class 1, which nearly every bridge is in
Value = TypeVar("Value")


def _by_year(in_2004: Value, in_2018: Value) -> Value:
    return cast(Value, property(lambda edition: in_2004 if edition.year == 2004 else in_2018))


@dataclass(frozen=True)
class Edition:
    """One edition of the bridge code, with the loading code that goes with it. Each pair below is 2004, then 2018."""

    year: int
    code = _by_year("JTG D62-2004", "JTG 3362-2018")
    loading_code = _by_year("JTG D60-2004", "JTG D60-2015")

    # Actions and their combinations; unconfirmed for 2004
    Pk_short = _by_year(180e3, 270e3)  # the lane load's point load on spans up to 5 m, N
    one_lane_factor = _by_year(1.0, 1.2)
    gamma_vehicle = _by_year(1.4, 1.8)
    psi_c = _by_year((0.8, 0.7, 0.6, 0.5), (0.75,))  # for one, two, ... accompanying actions; the last for any more
    psi_crowd = _by_year(1.0, 0.4)  # in the frequent combination, which 2004 calls short-term

    # Shear; unconfirmed for 2004
    rho_sv_plain = _by_year(0.0018, 0.0014)  # least ratio of plain stirrups, clause 9.3.12
    rho_sv_ribbed = _by_year(0.0012, 0.0011)  # of ribbed ones; the clause names one grade, and stronger get the same
    vertical_and_external_tendons = _by_year(False, True)  # whether clause 5.2.9 has terms for them
    bent_tendons_in_P = _by_year(True, False)
    prestressed_stirrup_spacing = _by_year((250, 100), (200, 120))  # widest in the span and near a bearing, 9.4.1, mm

    # Compression
    curvature_constant = _by_year(1400, 1300)  # the divisor in the moment magnifier, clause 5.3.9
    least_eccentricity = _by_year(False, True)  # whether e0 is at least 20 mm and h/30; unconfirmed for 2004

    # Jacking, clause 6.1.4, as shares of fpk; unconfirmed for 2004
    jacking_bar = _by_year(0.90, 0.85)  # of a threaded bar
    jacking_external = _by_year(None, 0.70)  # of external strand or wire; None where the edition has no rule

    # Stresses in a prestressed member
    threaded_bar_in_service = _by_year(0.80, 0.75)  # the most that it may carry, as a share of fpk, clause 7.1.5
    strength_at_transfer = _by_year(0.75, 0.80)  # least cube strength over the grade, 7.2.3; unconfirmed for 2004

    # Cap beams; unconfirmed for 2004
    cap_shear_constant = _by_year(1 / 30, 0.033)  # in the upper limit of clause 8.4.4, for a force in N

    # Crack width, clause 6.4.3
    crack_denominator = _by_year((0.28, 10), (0.36, 1.7))  # its constant, and the factor on the steel ratio
    crack_ratios = _by_year((0.006, 0.02), (0.01, 0.1))  # the range that the steel ratio is held within
    crack_cover = _by_year(30, None)  # the length that stands for the cover, mm; None where the real cover counts

    def cite(self, clause: str) -> str:
        """Return the source of a rule that is known by its 2018 clause, and is only taken to be the same in 2004."""
        return clause if self.year == 2018 else Words("{code}, unconfirmed", code=self.code)


def rules(edition: int) -> Edition:
    """Return the edition of 2004 or of 2018."""
    return Edition(require_choice("edition", edition, (2004, 2018)))
