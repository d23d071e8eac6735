"""Give cells what they have in Jupyter, without the download that IPython would cost."""

import builtins
import logging
import os
import sys
import warnings
from dataclasses import dataclass
from types import ModuleType
from typing import NoReturn

from livepage.formats import warning_text
from livepage.screen import display


@dataclass
class HTML:
    data: str

    def _repr_html_(self) -> str:
        return self.data


@dataclass
class Latex:
    data: str

    def _repr_latex_(self) -> str:
        return self.data


class Math(Latex):
    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self.data.strip('$')}$"


def _no_input(prompt: object = "") -> NoReturn:
    raise RuntimeError("input() does not work in the page; put the value in the code")


def install() -> None:
    os.environ.update(MPLBACKEND="module://livepage.backend", RCBOOK_STATIC="1")
    warnings.formatwarning = warning_text
    # Pyodide's matplotlib comes with a font cache of the wrong version, and would say so under the first cell.
    logging.getLogger("matplotlib.font_manager").addFilter(lambda record: "font cache" not in str(record.msg))
    vars(builtins).update(display=display, input=_no_input)
    ipython, shown = ModuleType("IPython"), ModuleType("IPython.display")
    vars(shown).update(display=display, HTML=HTML, Latex=Latex, Math=Math)
    # matplotlib and sympy ask any IPython that they find for its version and its shell.
    vars(ipython).update(display=shown, get_ipython=lambda: None, version_info=(8, 24, 0), __version__="8.24.0")
    sys.modules.update({"IPython": ipython, "IPython.display": shown})
