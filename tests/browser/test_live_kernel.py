"""The page's Python side, run here without a browser."""

import json
import sys
from importlib import import_module, invalidate_caches

import pytest

from rcbook_tools.publish.sources import STATIC


class Session:
    def __init__(self, offered=()):
        self.events, self.downloaded = [], []
        self.downloads = import_module("livepage.imports").Downloads(dict(offered))
        self.kernel = import_module("livepage.kernel").Kernel(self.events.append, self.downloads)

    def run(self, *sources, may_fail=False, install=None):
        """Run the last of some cells. Return its text, and note in ``ran`` which cells that took."""
        self.events.clear()
        cells = [{"source": source, "show": source is sources[-1], "mayFail": may_fail} for source in sources]
        for packages in self.kernel.run(json.dumps({"cells": cells})):
            self.downloaded += json.loads(packages)
            install()
            invalidate_caches()  # as Pyodide does
        events = [json.loads(event) for event in self.events]
        self.ran = [event["index"] for event in events if event["event"] == "started"]
        self.outputs = [event["output"] for event in events if event["event"] == "output"]
        return "".join(output["data"] for output in self.outputs)


@pytest.fixture(autouse=True)
def livepage(monkeypatch):
    monkeypatch.syspath_prepend(STATIC / "live")
    monkeypatch.setattr(sys, "dont_write_bytecode", True)  # that folder is copied into the site


def test_only_stale_cells_run_again():
    session = Session()
    assert (session.run("a = 1", "b = a + 1", "b * 10"), session.ran) == ("20", [0, 1, 2])
    assert (session.run("a = 1", "b = a + 1", "b * 11"), session.ran) == ("22", [2])
    assert (session.run("a = 1", "b = a + 2", "b * 11"), session.ran) == ("33", [1, 2])
    assert "NameError" in session.run("a = 1", "pass", "b")


@pytest.mark.parametrize(
    "made, changed, expected",
    [
        ("x = [1]", "x.append(2); x", "[1, 2]"),
        ("import numpy; x = numpy.ones((2, 2)).T", "x *= 2; int(x.sum())", "8"),
        ("import numpy; x = numpy.random.default_rng(0)", "int(x.integers(100))", "85"),
        ("x = (n for n in range(4))", "sum(x)", "6"),
        ("class Box: n = 0\nx = Box()", "x.n += 1; x.n", "1"),
        ("from rcbook.page import Calculation; x = Calculation('t')", "x.remark('r'); len(x.lines)", "1"),
        ("from rcbook import draw; f, x = draw.plot('', '')", "x.plot([1]); len(x.lines)", "1"),
    ],
)
def test_an_object_that_a_cell_changed_is_made_afresh(made, changed, expected):
    session = Session()
    assert [session.run("first = 0", made, changed) for _ in range(2)] == [expected] * 2
    assert session.ran == [1, 2]


def test_a_package_is_downloaded_when_it_is_reached_and_not_before(tmp_path, monkeypatch):
    session = Session({"lazy_module": "lazy-package"})
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "meta_path", [*sys.meta_path, session.downloads])
    define = "seen = []\ndef f():\n    import lazy_module\n    return lazy_module.answer"
    optional = "exec('try: import lazy_module\\nexcept ImportError: pass', {'__name__': 'some_library'})"
    session.run(define, optional)
    assert session.downloaded == []
    use = "seen.append(1)\ntry: seen.append(f())\nexcept Exception: pass\nseen"
    assert session.run(define, use, install=lambda: (tmp_path / "lazy_module.py").write_text("answer = 7")) == "[1, 7]"
    assert session.downloaded == ["lazy-package"]


@pytest.mark.parametrize(
    "source, expected",
    [
        ("", ""),
        ("'混凝土';  # hidden", ""),
        ("'a;'  # shown;", "'a;'"),
        ("int", "<class 'int'>"),
        ("raise SystemExit(3)", "Cell 1, line 1\n    raise SystemExit(3)\nSystemExit: 3"),
        ("x = (", "Cell 1, line 1\n    x = (\n        ^\nSyntaxError: '(' was never closed"),
    ],
)
def test_what_a_cell_shows(source, expected):
    assert Session().run(source) == expected


def test_endless_recursion_has_a_short_traceback():
    text = Session().run("def f():\n    f()\nf()")
    assert text.count("\n") == 4 and "RecursionError" in text


def test_an_error_ends_the_run_unless_the_page_expects_it():
    assert Session().run("1 / 0", "2").endswith("division by zero")
    assert Session().run("1 / 0", "2", may_fail=True) == "2"


@pytest.mark.parametrize(
    "source",
    [
        "print('x' * 10**6)",
        "'x' * 10**6",
        "for n in range(10**4): print(n)",
        "from livepage.screen import display\nfor n in range(999): display(n)",
        "from rcbook.page import Table\nTable(['n'], [['x' * 99]] * 10**4)",
    ],
)
def test_long_output_is_cut_off(source):
    session = Session()
    assert len(session.run(source)) <= 20_000
    assert [output["kind"] for output in session.outputs].index("cut") == len(session.outputs) - 1
