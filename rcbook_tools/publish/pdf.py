"""Print the book: Sphinx writes LaTeX, XeLaTeX sets it, and its log is read for anything that went wrong."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from rcbook.guards import InputError
from rcbook_tools.publish.site import BuildError, built_afresh

DEBIAN_PACKAGES = (
    "texlive-xetex",
    "texlive-fonts-recommended",
    "fonts-lmodern",
    "fonts-freefont-otf",
    "fonts-noto-cjk",
)
INSTALL = (
    f"On Debian or Ubuntu, run: sudo apt-get install --no-install-recommends {' '.join(DEBIAN_PACKAGES)}\n"
    "Elsewhere, install TeX Live or MacTeX, and the font Noto Serif CJK SC."
)
MOST_PASSES = 6
MOST_OVERHANG = 18.0  # points into the margin
_OURS = re.compile(rb"/Creator ?(\(rcbook\)|<feff%b>)" % "rcbook".encode("utf-16-be").hex().encode(), re.IGNORECASE)


def write_pdf(out: Path, *, solutions: bool = True) -> None:
    """Write the book to ``out``, which is new or a PDF that this function wrote. A failure leaves it as it was."""
    if out.is_dir():
        raise InputError(f"{out} is a folder; give the PDF's name, such as {out / 'rcbook.pdf'}")
    if out.exists() and not _OURS.search(out.read_bytes()):
        raise InputError(f"{out} is not an earlier PDF of the book; remove it, or choose another name")
    require_xelatex()
    out.parent.mkdir(parents=True, exist_ok=True)
    # Made first, to find an unwritable folder before the long build.
    with tempfile.TemporaryDirectory(prefix=".rcbook-", dir=out.parent) as staging:
        with built_afresh("latex", solutions=solutions) as folder:
            made = shutil.copyfile(typeset(folder / "book.tex"), Path(staging, "book.pdf"))
        made.replace(out)
    print(f"The PDF is {out} ({out.stat().st_size / 1e6:.0f} MB).")


def require_xelatex() -> None:
    for program in ("xelatex", "xdvipdfmx"):
        if not shutil.which(program):
            raise BuildError(f"the PDF needs {program}, which is not on PATH.\n{INSTALL}")


def typeset(tex: Path) -> Path:
    """Run XeLaTeX until the page numbers settle, and return the PDF. Raise BuildError if the log shows a fault."""
    earlier = None
    for count in range(1, MOST_PASSES + 1):
        print(f"Typesetting, pass {count}", flush=True)
        failed = _run(tex, "xelatex", "-no-pdf", "-interaction=batchmode", "-halt-on-error", tex.name).returncode
        log = _read(tex.with_suffix(".log"))
        if failed:
            raise BuildError(_first_error(log))
        if (references := _read(tex.with_suffix(".aux"))) == earlier:
            break
        earlier = references
    else:
        raise BuildError(f"the PDF's page numbers had not settled after {MOST_PASSES} passes")
    if found := faults(log):
        raise BuildError("\n  ".join(["the PDF would have faults:", *found]))
    # Without object streams (-C 0x40), the name of the creator can be read in the file.
    result = _run(tex, "xdvipdfmx", "-E", "-z", "6", "-C", "0x40", tex.with_suffix(".xdv").name)
    if result.returncode:
        raise BuildError(f"xdvipdfmx could not write the PDF:\n{result.stderr[-2000:]}")
    return tex.with_suffix(".pdf")


def _run(tex: Path, *command: str) -> subprocess.CompletedProcess[str]:
    environment = {**os.environ, "max_print_line": "10000"}  # or TeX wraps its log at 79 characters
    return subprocess.run(command, cwd=tex.parent, env=environment, stdin=subprocess.DEVNULL, capture_output=True,
                          encoding="utf-8", errors="replace")  # fmt: skip


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace") if path.exists() else ""


def _page_at(log: str, position: int) -> str:
    pages = re.findall(r"^rcbook page: (.+)$", log[:position], re.MULTILINE)
    return f"{pages[-1]}.md" if pages else "the preamble"


def _first_error(log: str) -> str:
    error = re.search(r"^! .*(\n.*){0,9}", log, re.MULTILINE)
    if not error:
        return f"XeLaTeX failed without saying why; its installation may be incomplete.\n{INSTALL}"
    page = _page_at(log, error.start())
    if page == "the preamble":
        return f"XeLaTeX lacks a package or a font:\n{error[0].splitlines()[0]}\n{INSTALL}"
    return f"XeLaTeX stopped in {page}:\n{error[0].rstrip()}"


def faults(log: str) -> list[str]:
    """Return each missing glyph, undefined reference and overhanging box in a log, after the name of its page."""
    found = [
        *re.finditer(r"Missing character: There is no .*? in font", log),
        *re.finditer(r"(Hyper reference|Reference|Citation) `.*' on page \S+ undefined", log),
        *(
            box
            for box in re.finditer(r"Overfull \\[hv]box \(([\d.]+)pt too \w+\)", log)
            if float(box[1]) > MOST_OVERHANG
        ),
    ]
    return list(
        dict.fromkeys(f"{_page_at(log, fault.start())}: {fault[0].removesuffix(' in font')}" for fault in found)
    )
