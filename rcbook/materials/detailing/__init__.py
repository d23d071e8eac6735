"""The code's rules for splicing, hooking and bending bars.

Throughout, ``d`` is the bar's diameter in mm, ``steel`` and ``concrete`` are grades, and ``edition`` is 2004 or 2018.
``force`` says whether the bar is in "tension" or "compression", and ``epoxy`` that it is coated with epoxy.
"""

from rcbook.materials.detailing.hooks import bend, hook
from rcbook.materials.detailing.splices import couplers, lap_length, welded_splice

__all__ = ["bend", "couplers", "hook", "lap_length", "welded_splice"]
