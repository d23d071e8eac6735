"""A copy of the project with other pages, on which the command line runs as it does in a clone."""

import os
import shutil
import subprocess
import sys

from tools.references import ROOT

HEADER = """\
---
jupytext:
  text_representation: {extension: .md, format_name: myst}
kernelspec: {name: python3, display_name: Python 3, language: python}
---
"""


class SampleBook:
    def __init__(self, root, pages, toc=""):
        self.root = root
        for folder in ("rcbook", "rcbook_tools", "book"):
            shutil.copytree(ROOT / folder, root / folder, ignore=shutil.ignore_patterns("*.md", "__pycache__"))
        shutil.copy(ROOT / "_config.yml", root)
        (root / "_toc.yml").write_text(f"format: jb-book\nroot: book/index\n{toc}", encoding="utf-8")
        for name, text in pages.items():
            self.write(name, text)

    def write(self, name, text):
        (self.root / "book" / f"{name}.md").write_text(HEADER * ("{code-cell}" in text) + text, encoding="utf-8")

    def run(self, *arguments, succeeds=True):
        """Run ``rcbook`` and return all that it printed."""
        env = {**os.environ, "PYTHONPATH": str(self.root)}
        result = subprocess.run([sys.executable, "-m", "rcbook_tools", *map(str, arguments)], cwd=self.root, env=env,
                                capture_output=True, encoding="utf-8")  # fmt: skip
        assert (result.returncode == 0) == succeeds, result.stdout + result.stderr
        return result.stdout + result.stderr
