"""One node for all the commands that the style files define."""

from docutils import nodes


class Tex(nodes.TextElement):
    """Its children, between the LaTeX in its attributes ``before`` and ``after``."""


def between(before: str, *children: nodes.Node, after: str = "") -> Tex:
    return Tex("", "", *children, before=before, after=after)


def group(*children: nodes.Node) -> Tex:
    return between("{", *children, after="}")


def command(name: str, *arguments: str | list[nodes.Node]) -> Tex:
    """Return a command on a line of its own. An argument is nodes, or text that will be escaped."""
    groups = (group(nodes.Text(argument)) if isinstance(argument, str) else group(*argument) for argument in arguments)
    return between(f"\\{name}", *groups, after="%\n")
