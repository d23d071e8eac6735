"""The build's promises, tried on a copy of the project that has one small page."""

import os
import shutil
import subprocess
import sys

import pytest

from rcbook_tools.cli import main
from rcbook_tools.publish.site import copy_site, require_site_folder
from tools.references import ROOT

PAGE = """\
---
jupytext:
  text_representation: {{extension: .md, format_name: myst}}
kernelspec: {{name: python3, display_name: Python 3, language: python}}
---
# A page

{prose}

```{{code-cell}} ipython3
:mystnb: {{figure: {{caption: "{caption}"}}}}

from rcbook.materials import concrete
with open({log!r}, "a") as log:
    log.write("x")
print("strength", concrete("C30").fck)
{code}
```
"""


class Project:
    def __init__(self, root):
        self.root, self.log = root, root / "runs.log"
        for folder in ("rcbook", "rcbook_tools", "book"):
            shutil.copytree(ROOT / folder, root / folder, ignore=shutil.ignore_patterns("*.md", "__pycache__"))
        shutil.copy(ROOT / "_config.yml", root)
        (root / "_toc.yml").write_text("format: jb-book\nroot: book/index\n")

    def write(self, prose="Some words.", code="", caption="A caption."):
        page = PAGE.format(prose=prose, code=code, caption=caption, log=str(self.log))
        (self.root / "book" / "index.md").write_text(page, encoding="utf-8")

    def build(self):
        """Run plain `jupyter-book build .`, with no flag to make it strict."""
        command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build", "."]
        env = {**os.environ, "PYTHONPATH": str(self.root)}
        return subprocess.run(command, cwd=self.root, env=env, capture_output=True, encoding="utf-8")

    @property
    def html(self):
        return (self.root / "_build/html/book/index.html").read_text(encoding="utf-8")

    @property
    def runs(self):
        return len(self.log.read_text())


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


def test_a_change_of_style_alone_reaches_the_site(project):
    project.write()
    assert project.build().returncode == 0
    (project.root / "rcbook_tools/publish/static/book.css").write_text("p { color: teal; }")
    assert project.build().returncode == 0
    assert (project.root / "_build/html/_static/book.css").read_text() == "p { color: teal; }"
    assert project.runs == 1


def test_a_change_in_rcbook_runs_the_page_again_and_a_change_in_prose_does_not(project):
    project.write()
    assert project.build().returncode == 0
    assert project.runs == 1 and "strength 20.1" in project.html

    project.write(prose="Other words.", caption="Another caption.")
    assert project.build().returncode == 0
    assert project.runs == 1 and "Other words." in project.html

    table = project.root / "rcbook/data/concrete-grades.csv"
    table.write_text(table.read_text().replace("20.1", "20.9"))
    assert project.build().returncode == 0
    assert project.runs == 2 and "strength 20.9" in project.html


def test_a_warning_fails_the_build_until_it_is_mended(project):
    project.write(prose="```{no-such-directive}\n```")
    for _ in range(2):
        result = project.build()
        assert result.returncode != 0 and "no-such-directive" in result.stderr


@pytest.mark.parametrize(
    ("code", "cause"), [("1 / 0", "ZeroDivisionError"), ("import warnings; warnings.warn('careful')", "stderr")]
)
def test_an_error_or_a_warning_in_a_cell_fails_the_build(project, code, cause):
    project.write(code=code)
    result = project.build()
    assert result.returncode != 0 and cause in result.stderr


def test_a_folder_of_other_files_is_refused_before_anything_is_built(tmp_path, capsys):
    (tmp_path / "index.html").write_text("mine")
    assert main(["build", "--out", str(tmp_path)]) == 1
    assert main(["build", "--out", str(tmp_path / "index.html")]) == 1
    assert "holds other files" in capsys.readouterr().err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_writing_over_an_earlier_site_drops_its_old_pages_and_keeps_the_hosts_files(tmp_path):
    site, out = tmp_path / "site", tmp_path / "out"
    site.mkdir()
    (site / "old.html").touch()
    require_site_folder(out)
    copy_site(site, out)
    (out / "CNAME").touch()
    (site / "old.html").rename(site / "new.html")
    require_site_folder(out)
    copy_site(site, out)
    assert {path.name for path in out.glob("[!.]*")} == {"CNAME", "new.html"}
