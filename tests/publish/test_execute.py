"""A stored run is used only while all that it read is the same, and a page runs as it would in Jupyter."""

import json
import os
import py_compile
import sys

import pytest
from nbclient import NotebookClient
from nbformat import v4

from rcbook_tools.publish import execute, worker
from rcbook_tools.publish.execute import Runner


@pytest.fixture(scope="module")
def own_runner(tmp_path_factory):
    with Runner(tmp_path_factory.mktemp("runs")) as runner:
        yield runner


def printed(run):
    assert run.faults == []
    return "".join(output["text"] for outputs in run.outputs for output in outputs).strip()


def test_a_run_is_repeated_when_a_file_that_it_read_listed_or_missed_changes(own_runner, tmp_path):
    (tmp_path / "listed").mkdir()
    (tmp_path / "read").write_text("1")
    code = [
        f"import os, uuid; os.chdir({str(tmp_path)!r})",
        "try: missed = open('missed').read()\nexcept OSError: missed = 'no'",
        "print(open('read').read(), os.listdir('listed'), missed, uuid.uuid4())",
    ]
    first = printed(own_runner.run(code))
    (tmp_path / "unread").touch()
    assert printed(own_runner.run(code)) == first and first.startswith("1 [] no")
    for name, shown in (("read", "2 [] no"), ("listed/new", "2 ['new'] no"), ("missed", "2 ['new'] 2")):
        (tmp_path / name).write_text("2")
        assert printed(own_runner.run(code)).startswith(shown)


def test_a_run_is_repeated_when_a_file_that_it_only_asked_about_comes_or_goes(own_runner, tmp_path):
    code = [f"from pathlib import Path; print(Path({str(tmp_path / 'extra')!r}).is_file())"]
    assert printed(own_runner.run(code)) == "False" and own_runner.stored(code)
    (tmp_path / "extra").touch()
    assert printed(own_runner.run(code)) == "True"
    (tmp_path / "extra").unlink()
    assert printed(own_runner.run(code)) == "False"


def test_a_module_is_read_from_its_source_whatever_its_pyc_says_and_a_package_may_replace_it(own_runner, tmp_path):
    module = tmp_path / "mine/size.py"
    module.parent.mkdir()
    (module.parent / "__init__.py").touch()
    module.write_text("b = 1")
    py_compile.compile(module, invalidation_mode=py_compile.PycInvalidationMode.TIMESTAMP)
    code = [f"import sys; sys.path.append({str(tmp_path)!r})", "from mine.size import b; print(b)"]
    assert printed(own_runner.run(code)) == "1"

    (module.parent / "unused.py").touch()
    assert own_runner.stored(code)

    before = module.stat()
    module.write_text("b = 2")
    os.utime(module, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert printed(own_runner.run(code)) == "2"

    (module.parent / "size").mkdir()
    (module.parent / "size/__init__.py").write_text("b = 3")
    assert printed(own_runner.run(code)) == "3"


def test_a_file_that_changes_during_a_run_is_not_taken_for_the_one_that_was_read(own_runner, tmp_path):
    (tmp_path / "data").write_text("old")
    code = [f"path = {str(tmp_path / 'data')!r}; print(open(path).read())", "_ = open(path, 'w').write('new')"]
    assert [printed(own_runner.run(code)) for _ in range(2)] == ["old", "new"]


def test_a_run_is_not_shared_with_another_python_or_other_packages(own_runner, monkeypatch):
    own_runner.run(["1"])
    assert Runner(own_runner.folder).stored(["1"])
    monkeypatch.setattr(execute, "environment", execute.environment.__wrapped__)
    monkeypatch.setattr(sys, "version", "3.99.0")
    assert not Runner(own_runner.folder).stored(["1"])


def test_a_run_that_was_half_written_is_repeated(own_runner):
    own_runner.run(["print('whole')"])
    for path in own_runner.folder.glob("*.json"):
        path.write_bytes(path.read_bytes()[:20])
    assert printed(own_runner.run(["print('whole')"])) == "whole"


def test_nothing_of_one_page_is_left_for_the_next(own_runner):
    imports = "import os, sys, matplotlib, sympy; print('rcbook' in sys.modules); import rcbook.units"
    own_runner.run(["'The worker is warm from its second page on.'"])
    meddle = "x = sympy.x = rcbook.units.kN = matplotlib.rcParams['font.size'] = 1; open('left', 'w').close()"
    assert printed(own_runner.run([imports, meddle])) == "False"
    look = "print('x' in dir(), hasattr(sympy, 'x'), rcbook.units.kN, matplotlib.rcParams['font.size'], os.listdir())"
    assert printed(own_runner.run([imports, look])) == "False\nFalse False 1000.0 10.0 []"


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("1 / 0", "ZeroDivisionError"),
        ("1 +", "SyntaxError"),
        ("%no_such_magic", "not found"),
        ("import sphinx", "ModuleNotFoundError"),
        ("import os; _ = os.write(2, b'from C')", "from C"),
        ("import os; os._exit(3)", "status 3"),
    ],
)
def test_a_fault_is_reported_and_never_stored(own_runner, cell, cause):
    assert cause in own_runner.run([cell]).faults[0] and not own_runner.stored([cell])


def test_the_outputs_are_those_of_a_jupyter_kernel(own_runner, tmp_path):
    code = [
        "print('钢筋\\r'); display('shown'); print('after'); {'result': 1}",
        "'silenced';",
        "from rcbook import draw\nfrom rcbook.page import quote\nquote(x='1.0')\ndraw.plot('x', 'y', height=1)[0]",
        "from matplotlib import pyplot\npyplot.figure(figsize=(1, 1)).gca();",
    ]
    notebook = v4.new_notebook(cells=[v4.new_code_cell(source) for source in code])
    NotebookClient(notebook).execute(cwd=tmp_path)
    assert own_runner.run(code).outputs == [cell.outputs for cell in notebook.cells]


def test_sliders_are_made_as_in_a_readers_notebook_and_only_their_picture_is_kept(own_runner):
    cell = "from rcbook import draw\ndraw.sliders(lambda k: draw.figure(height=k)[0], k=draw.Slider('k', 1, 1, 2, 1))"
    count = "import ipywidgets; print(len(ipywidgets.widgets.widget._instances))"
    [figure], [widgets] = own_runner.run([cell, count]).outputs
    assert set(figure["data"]) == {"text/plain", "image/png"} and int(widgets["text"]) > 0


def test_pages_run_where_there_is_no_fork_and_one_that_hangs_is_stopped(tmp_path, monkeypatch, capfd):
    monkeypatch.setattr(worker, "START", "spawn")
    for name, cell, timeout in (("quick", "import rcbook; print(6 * 7)", 600), ("slow", "while True: pass", 0.1)):
        (tmp_path / name).mkdir()
        (tmp_path / name / "cells.json").write_text(json.dumps([cell]))
        monkeypatch.setattr(worker, "TIMEOUT", timeout)
        monkeypatch.setattr(sys, "stdin", [json.dumps(str(tmp_path / name))])
        worker.serve()
    run = execute.Run(**json.loads((tmp_path / "quick/run.json").read_bytes()))
    assert printed(run) == "42" and os.path.join("rcbook", "guards.py") in run.inputs
    assert "took over 0.1 s" in capfd.readouterr().out
