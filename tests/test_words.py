"""Words are templates for display, and no code depends on them."""

import ast
import copy
import gettext
import pickle

import pytest

from rcbook import words
from rcbook.calculation import Calculation
from rcbook.words import Case, Words
from rcbook_tools.publish.sources import PACKAGE, library_files
from tools.references import code_cells, pages_with_code

# The arguments of each method that are words, from this position on.
WORDS_FROM = {"step": 2, "verify": 2, "given": 3, "require": 1, "include": 1, "remark": 0, "skip": 0, "conclude": 0,
              "Calculation": 0}  # fmt: skip
MODULES = [path for path in library_files() if path.suffix == ".py" and "calculation" not in path.parts]


def is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def is_assembled(node):
    if isinstance(node, ast.IfExp):
        return is_assembled(node.body) or is_assembled(node.orelse)
    method = getattr(getattr(node, "func", None), "attr", "")
    return isinstance(node, ast.JoinedStr | ast.BinOp) or method in ("format", "join", "capitalize", "lower")


def assembled_words(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            name = getattr(node.func, "attr", getattr(node.func, "id", ""))
            arguments = node.args[:1] if name == "Words" else node.args[WORDS_FROM.get(name, len(node.args)) :]
            yield from filter(is_assembled, arguments)
        elif isinstance(node, ast.Assign) and getattr(node.targets[0], "attr", "") in ("title", "governs"):
            yield from filter(is_assembled, [node.value])


def branches_on_words(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Compare):
            inside = list(ast.walk(node))
            if any(getattr(n, "attr", "") in ("governs", "failures") for n in inside) and any(
                is_text(item) for side in (node.left, *node.comparators) for item in getattr(side, "elts", [side])
            ):
                yield node
        elif isinstance(node, ast.Attribute) and getattr(node.value, "attr", "") in ("governs", "failures", "note"):
            yield node


@pytest.mark.parametrize("path", MODULES, ids=lambda path: path.relative_to(PACKAGE).as_posix())
def test_a_module_neither_assembles_words_nor_reads_them(path):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    edits = [node for node in ast.walk(tree) if getattr(node, "attr", "") == "lines" and "draw" not in path.parts]
    assert [ast.unparse(node) for node in (*assembled_words(tree), *branches_on_words(tree), *edits)] == []


@pytest.mark.parametrize("page", pages_with_code(), ids=lambda page: f"{page.parent.name}/{page.stem}")
def test_a_page_does_not_branch_on_words(page):
    assert [ast.unparse(node) for node in branches_on_words(ast.parse("\n".join(code_cells(page))))] == []


@pytest.mark.parametrize(
    "code",
    ['c.step("x = 1", "mm", f"Bars of {d}")', 'c.conclude("large" + zone)', 'c.governs == "tie"',
     'c.failures != ["Strength"]', 'c.governs.startswith("cracked")', '"2a" in c.governs'],
)  # fmt: skip
def test_the_search_finds_each_fault(code):
    assert [*assembled_words(ast.parse(code)), *branches_on_words(ast.parse(code))]


class Face(Case):
    TOP = "top face"


class Chinese(gettext.NullTranslations):
    def gettext(self, message):
        return {
            "Beam": "梁", "top face": "上缘", "Bars of {d:g} mm at the {face}": "{face}的 {d:g} mm 钢筋",
            "not satisfied": "不满足", "{a} against {b}": "{a}，限值 {b}", "clause {numbers}": "第 {numbers} 条",
            "Governing case: {case}. Not satisfied: {failures}.": "{case}控制。不满足：{failures}。",
        }[message] if not message[0].isdigit() else message  # fmt: skip


def test_a_finished_calculation_is_displayed_in_another_language(monkeypatch):
    calc = Calculation("Beam", d=10)
    calc.verify("d >= 12", "mm", Words("Bars of {d:g} mm at the {face}", d=10.0, face=Face.TOP), "9.6.1")
    calc.conclude(Face.TOP)
    monkeypatch.setattr(words, "catalogue", Chinese())
    assert repr(calc).split("\n  ") == [
        "梁",
        "上缘的 10 mm 钢筋: d >= 12: 10 mm，限值 12 mm, 不满足 [9.6.1]",
        "上缘控制。不满足：上缘的 10 mm 钢筋。",
    ]
    assert "第 9.6.1 条" in calc._repr_html_()
    assert (calc.governs, calc.failures) == ("top face", ["Bars of 10 mm at the top face"])


def test_words_keep_their_template_in_a_copy_and_braces_in_a_field_stay_text():
    original = Words("Grade {grade}", grade="{x}")
    for twin in (copy.deepcopy(original), pickle.loads(pickle.dumps(original))):
        assert (words.shown(twin), twin.template) == ("Grade {x}", "Grade {grade}")
