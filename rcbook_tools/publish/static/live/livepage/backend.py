"""A matplotlib backend whose ``plt.show()`` puts the figures under the cell."""

from matplotlib.backends.backend_agg import FigureCanvasAgg as FigureCanvas

from livepage.screen import Screen

__all__ = ["FigureCanvas", "show"]


def show(*, block: bool | None = None) -> None:
    if Screen.current:
        Screen.current.show_pyplot()
