"""Formulas written for MathJax, as LaTeX that can be fitted to the line. rcbookmaths.sty does the measuring."""

import re

_TOKEN = re.compile(r"\\(?:begin|end)\{[^}]*\}|\\\\(?:\[[^\]]*\])?|\\[a-zA-Z]+|\\.|.")
_TAG = re.compile(r"\\tag\*?\{((?:[^{}]|\{[^{}]*\})*)\}")
_JOINTS = {"+", "-", "=", "<", ">", r"\le", r"\leq", r"\ge", r"\geq", r"\approx", r"\times", r"\quad", r"\qquad"}
_SHORT = 60  # characters of LaTeX that always fit on a line
_INNER = {"align": "aligned", "split": "aligned", "gather": "gathered", "equation": "gathered"}


def _top_level(latex: str) -> list[str]:
    """Return a formula's tokens, with each group, environment and ``\\left`` to ``\\right`` as one."""
    items: list[str] = []
    depth, attached = 0, False
    for token in _TOKEN.findall(latex):
        if depth or attached:
            items[-1] += token
        else:
            items.append(token)
        depth += token in ("{", r"\left") or token.startswith(r"\begin{")
        depth -= token in ("}", r"\right") or token.startswith(r"\end{")
        attached = bool(re.fullmatch(r"[_^]|\\right|\\[bB]igg?[lrm]?", token)) or (attached and token == " ")
    return items


def _chunks(items: list[str]) -> str:
    """Return one line of a formula, cut before each sign at which it may be broken."""
    chunks: list[list[str]] = [[]]
    last = "("
    for item in items:
        if item in _JOINTS and last not in _JOINTS | {"(", "[", ",", r"\bigl(", r"\bigl["}:
            chunks.append(["{}"])
        if item != "&":
            chunks[-1].append(item)
            last = item.strip() or last
    return "".join(map(_chunk, chunks))


def _chunk(items: list[str]) -> str:
    """Return a term, with its longest bracket or fraction opened up as a last resort."""
    whole = "".join(items)
    opened = _opened(items) if len(whole) > _SHORT else None
    return rf"\rcchunk{{{whole}}}{{{_chunks(opened) if opened else ''}}}"


def _opened(items: list[str]) -> list[str] | None:
    def bracketed(group: str) -> list[str]:
        return [r"\bigl(", *_top_level(group[1:-1]), r"\bigr)"]

    index = max(range(len(items)), key=lambda index: len(items[index]))
    if inside := re.fullmatch(r"\\left([(\[])(.*)\\right([)\]])", items[index]):
        return [*items[:index], rf"\bigl{inside[1]}", *_top_level(inside[2]), rf"\bigr{inside[3]}", *items[index + 1 :]]
    for start in range(max(index - 2, 0), index):
        match items[start : start + 3]:
            case [r"\frac" | r"\dfrac", above, below] if above[0] == below[0] == "{":
                quotient, rest = [*bracketed(above), r"\big/", *bracketed(below)], items[start + 3 :]
                return [
                    *items[:start],
                    *([r"\bigl[", *quotient, r"\bigr]"] if "".join(rest).strip() else quotient),
                    *rest,
                ]
    return None


def piece(latex: str) -> str:
    """Return a part of a calculation's line, which is broken only if it is longer than a whole line."""
    return rf"\rcpiece{{{latex}}}{{{_chunks(['{}', *_top_level(latex)])}}}"


def display(latex: str, number: str = "") -> str:
    """Return a displayed formula in two forms: whole, and in chunks in case the whole is too wide."""
    latex = " ".join(re.sub(r"(?<!\\)%.*", "", latex).split())
    if len(tags := _TAG.findall(latex)) == 1:
        latex, number = _TAG.sub("", latex).strip(), tags[0]
    latex = _TAG.sub(r"\\qquad\\text{(\1)}", latex)
    latex = re.sub(r"\\cr(?![a-zA-Z])", r"\\\\{}", latex)
    latex = re.sub(rf"\\(begin|end)\{{({'|'.join(_INNER)})\*?\}}", lambda m: rf"\{m[1]}{{{_INNER[m[2]]}}}", latex)
    items = _top_level(latex)
    if any(item == "&" or item.startswith(r"\\") for item in items):
        latex = rf"\begin{{aligned}}{latex}\end{{aligned}}"
    elif len(items) == 1 and (inside := re.fullmatch(r"\\begin\{(aligned|gathered)\}(.*)\\end\{\1\}", latex)):
        items = _top_level(inside[2])
    rows: list[list[str]] = [[]]
    for item in items:
        if item.startswith(r"\\"):
            rows.append([])
        else:
            rows[-1].append(item)
    broken = "".join(rf"\rcformularow{{{_chunks(row)}}}" for row in rows)
    return f"\\rcdisplay{{{number}}}{{{latex}}}%\n{{{broken}}}%\n"
