"""The units that a student may type after a number, however they are spelt."""

import math
import re
from typing import NamedTuple

UNIT_NOISE = r"[ .*·⋅∙•×^()\[\]{}]|-(?=[a-z])"
"""What may be left out of a unit: kN·m, kN.m, kN-m and [kNm] are one."""


class Unit(NamedTuple):
    """A unit as the book prints it. Units of one kind convert by their sizes."""

    printed: str
    kind: str
    size: float


_FORCES = {"N": 1.0, "kN": 1e3, "MN": 1e6}
_LENGTHS = {"mm": 1.0, "cm": 10.0, "m": 1e3}
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴"}
# Kind, size, the printed form, and then any other spellings.
_NAMED = [
    ("ratio", 1.0, ""),
    ("ratio", 1e-2, "%", "per cent", "pct"),
    ("ratio", 1e-3, "‰", "per mille", "permil"),
    ("ratio", 1e-6, "µε", "με", "ue", "uε", "μe", "microstrain", "microstrains"),
    ("angle", 1.0, "rad", "radian", "radians"),
    ("angle", math.pi / 180, "°", "deg", "degree", "degrees", "度"),
    ("temperature", 1.0, "°C", "c", "degc", "k"),
    ("time", 1e-3, "ms"),
    ("time", 1.0, "s", "sec", "second", "seconds", "秒"),
    ("time", 86_400.0, "days", "day", "d", "天"),
    ("time", 365 * 86_400.0, "years", "year", "yr", "yrs", "a", "年"),
    ("rate", 1.0, "1/s", "/s", "s-1"),
    ("count", 1.0, "bars", "bar", "根"),
    ("L1", 1e-3, "µm", "μm", "um"),
    ("L1", 1.0, "mm", "毫米"),
    ("L1", 10.0, "cm", "厘米"),
    ("L1", 1e3, "m", "metre", "metres", "meter", "meters", "米"),
    ("L2", 1.0, "mm²", "sq mm", "平方毫米"),
    ("L2", 1.0, "mm²/m", "mm² per m", "mm² per metre", "mm² per meter", "平方毫米/米", "平方毫米每米"),  # of a slab
    ("L2", 100.0, "cm²/m"),
    ("F", 1.0, "N", "newton", "newtons", "牛"),
    ("F", 1e3, "kN", "千牛"),
    ("F L1", 1e6, "kN·m", "千牛米"),
    ("F L1", 1e6, "kN·m/m"),
    ("F L1", 1e3, "J"),
    ("F L1", 1e6, "kJ"),
    ("F L-2", 1e-6, "Pa"),
    ("F L-2", 1e-3, "kPa"),
    ("F L-2", 1.0, "MPa", "兆帕"),
    ("F L-2", 1e3, "GPa"),
    ("F L-3", 1.0, "MPa/mm"),
]


def spelling(unit: str) -> str:
    """Return the form in which a unit is looked up. Case is ignored, since KN and Mpa are common."""
    return re.sub(UNIT_NOISE, "", unit.lower().translate(str.maketrans("²³⁴µ", "234μ")))


def _table() -> dict[str, Unit]:
    rows: list[tuple] = [*_NAMED, *(("F", size, force) for force, size in _FORCES.items())]
    for length, size in _LENGTHS.items():
        rows += [("speed", size, f"{length}/s"), ("L-1", 1 / size, f"1/{length}", f"/{length}", f"{length}-1")]
        for power, mark in _POWERS.items():
            rows.append((f"L{power}", size**power, length + mark))
            for force, newtons in _FORCES.items():
                if power <= 2:
                    rows.append((f"F L{power}", newtons * size**power, f"{force}·{length}{mark}"))
                if power <= 3:
                    per = f"{force}/{length}{mark}"
                    rows.append((f"F L-{power}", newtons / size**power, per, f"{force}{length}-{power}"))
    return {spelling(name): Unit(names[0], kind, size) for kind, size, *names in rows for name in names}


UNITS = _table()
