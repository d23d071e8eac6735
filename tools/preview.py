"""Build a few pages alone, and take their pictures: ``python -m tools.preview PAGE.md ...``.

A link to a page outside the preview is reported as a warning; ``make book`` is the judge of those.
"""

import argparse
from contextlib import suppress
from pathlib import Path

import yaml

from rcbook_tools.publish.site import BuildError, run_jupyter_book
from rcbook_tools.publish.sources import executed_folder
from tools.browser import DESKTOP, PHONE, chromium, open_typeset, serve
from tools.references import ROOT

SLICE = 1800  # pixels of page in each picture


def build(names: list[str], work: Path) -> Path:
    every = list(dict.fromkeys([*names, "book/back/bibliography"]))
    config = yaml.safe_load((ROOT / "_config.yml").read_text(encoding="utf-8"))
    config["sphinx"]["config"]["include_patterns"] = [f"{name}.md" for name in every]
    config["sphinx"]["config"]["executed_folder"] = str(executed_folder())
    toc = {"format": "jb-book", "root": every[0], "chapters": [{"file": name} for name in every[1:]]}
    work.mkdir(parents=True, exist_ok=True)
    for name, content in (("config", config), ("toc", toc)):
        (work / f"{name}.yml").write_text(yaml.safe_dump(content), encoding="utf-8")
    with suppress(BuildError):
        run_jupyter_book(work, ["-q", "--config", str(work / "config.yml"), "--toc", str(work / "toc.yml")])
    return work / "_build" / "html"


def photograph(site: Path, names: list[str], work: Path, *, phone: bool, dark: bool) -> None:
    width, height = PHONE if phone else DESKTOP
    with serve(site) as address, chromium() as browser:
        page = browser.new_page(viewport={"width": width, "height": height}, color_scheme="dark" if dark else "light")
        for name in names:
            open_typeset(page, f"{address}{name}.html")
            page.evaluate(
                "document.querySelectorAll('.toggle-hidden').forEach(e => e.classList.remove('toggle-hidden'))"
            )
            page.wait_for_timeout(500)
            box = page.locator("article.bd-article").bounding_box()
            assert box is not None
            for old in work.glob(f"{Path(name).name}-[0-9]*.png"):
                old.unlink()
            for index, top in enumerate(range(0, round(box["height"]), SLICE), start=1):
                path = work / f"{Path(name).name}-{index}.png"
                page.screenshot(path=path, full_page=True, clip={**box, "y": box["y"] + top, "height": SLICE})
                print(path.relative_to(ROOT))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="+", type=Path)
    parser.add_argument("--phone", action="store_true", help="take the pictures 390 px wide")
    parser.add_argument("--dark", action="store_true", help="take the pictures in the dark theme")
    parser.add_argument("--no-pictures", action="store_true", help="only build")
    args = parser.parse_args()
    names = [page.resolve().relative_to(ROOT).with_suffix("").as_posix() for page in args.pages]
    work = ROOT / "_build" / "preview" / names[0].removeprefix("book/").replace("/", "-")
    site = build(names, work)
    if not (site / f"{names[0]}.html").exists():
        raise SystemExit("the page did not build")
    if not args.no_pictures:
        photograph(site, names, work, phone=args.phone, dark=args.dark)


if __name__ == "__main__":
    main()
