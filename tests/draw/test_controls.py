import nbformat
import pytest
from nbclient import NotebookClient

from rcbook import InputError, draw
from rcbook.draw import controls
from rcbook.guards import require_positive, warn_outside

WIDGET = "application/vnd.jupyter.widget-view+json"


@pytest.fixture
def calls():
    return []


@pytest.fixture
def figure(calls):
    def line(slope, count):
        calls.append((slope, count))
        require_positive(slope=slope)
        warn_outside(0, 3, "the fit", slope=slope)
        fig, ax = draw.plot("x", "y", height=1.5, ylim=(0, 4))
        ax.plot([0, 1], [0, slope])
        return fig

    return draw.sliders(line, slope=draw.Slider("Slope", 1.25, 0, 4, 0.1), count=draw.Slider("Count", 2, 1, 5, 1))


def test_a_stored_output_is_the_figure_at_the_starting_values(figure, calls):
    assert calls == [(1.25, 2)]
    assert figure._repr_png_()[0].startswith(b"\x89PNG")
    assert not hasattr(figure, "_repr_mimebundle_")


def test_positions_arrive_in_the_type_of_the_starting_value(figure, calls):
    figure._sliders_.at({"slope": 0.1 + 0.2, "count": 3.0})
    figure._sliders_.at({"slope": 2})
    assert repr(calls[1:]) == "[(0.3, 3), (2.0, 2)]"


def test_a_widget_redraws_and_shows_warnings_and_errors(figure, calls):
    picture, slope, _, message = controls._widget(figure._sliders_, figure).children
    first = bytes(picture.value)
    slope.value = 3.5
    assert calls[-1] == (3.5, 2) and bytes(picture.value) != first
    assert message.value == "slope = 3.5 is outside 0 to 3, the range of the fit"
    slope.value = 0
    assert message.value.startswith("InputError: slope = 0")
    slope.value = 1
    assert message.value == ""


def test_jupyter_gets_a_widget_with_the_picture_beside_it(monkeypatch):
    monkeypatch.delenv("RCBOOK_STATIC")
    code = "from rcbook import draw\ndraw.sliders(lambda k: draw.plot('x', 'y')[0], k=draw.Slider('Slope', 1, 0, 2, 1))"
    notebook = NotebookClient(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)]), timeout=300).execute()
    [output] = notebook.cells[0].outputs
    assert {WIDGET, "image/png"} <= set(output.data)
    [saved] = notebook.metadata.widgets.values()
    assert "Slope" in [model["state"].get("description") for model in saved["state"].values()]


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: draw.Slider("d", 9, 0, 5, 1), "value = 9"),
        (lambda: draw.Slider("d", 1, 0, 5, 0), "step = 0"),
        (lambda: draw.Slider("d", 1, 0, float("inf"), 1), "high = inf"),
        (lambda: draw.sliders(print, d=(0, 5)), "not a Slider"),
        (lambda: draw.sliders(lambda d: None, d=draw.Slider("d", 1, 0, 5, 1)), "must return its figure"),
    ],
)
def test_bad_controls_are_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()
