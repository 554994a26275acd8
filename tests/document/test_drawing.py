from itertools import combinations
from math import isnan

import matplotlib
import pytest
from document_models import AWKWARD, DIAGRAM, QUEUE, bundled, grid, problem_of

from reliasym.emit.figures.canvas import pictures
from reliasym.emit.figures.curves import draw_tabulation
from reliasym.emit.figures.diagram import draw_diagram
from reliasym.errors import UnsupportedError
from reliasym.measures.tabulation import Column, Point, Tabulation


def table(points, variable="t", heading="R", quantity="reliability(t)", cases=(), values=None):
    return Tabulation("T", cases, variable, [Column(heading, quantity, {}, points)], values or {})


def test_printed_points_lie_over_the_curve_and_those_that_differ_are_crosses():
    points = [
        Point("0", "1", "1", True),
        Point("1/2", None),
        Point("1", "0.5", "0.7", False),
        Point("inf", "0", "0", True),
    ]
    curve, agreeing, differing = draw_tabulation(table(points)).lines
    assert list(curve.get_xdata()) == [0, 0.5, 1] and isnan(curve.get_ydata()[1])
    assert (agreeing.get_marker(), list(agreeing.get_ydata())[0]) == ("o", 1)
    assert (differing.get_marker(), list(differing.get_ydata())) == ("x", [0.7])


def test_a_curve_is_computed_between_the_rows():
    problem = problem_of(QUEUE)
    points = [Point(str(rate), str((2 * rate + 3) / rate**2)) for rate in (1, 2, 4)]
    given = table(points, "lambda", "MTTF", "mttf", values={"K": "2", "mu": "3", "lambda": "9"})
    [curve] = draw_tabulation(given, problem=problem).lines
    assert len(curve.get_xdata()) > 30
    assert list(curve.get_ydata()) == pytest.approx([(2 * x + 3) / x**2 for x in curve.get_xdata()], rel=1e-4)
    other = given._replace(values={"K": "3", "mu": "3"})
    assert len(draw_tabulation(other, problem=problem).lines[0].get_xdata()) == 3


def test_users_text_is_not_read_as_mathematics():
    text = r"_cost $\frac{ $ 漢"
    columns = [Column(text, text, {}, [Point(text, "1"), Point("b", "inf")])] * 2
    axes = draw_tabulation(Tabulation(text, (), text, columns, {}), problem=problem_of(AWKWARD))
    assert pictures(axes, ["pdf"])[0].startswith(b"%PDF")
    assert [label.get_text() for label in axes.get_legend().get_texts()] == [text.replace("$", r"\$")] * 2


@pytest.mark.parametrize("kind", ["pdf", "png", "svg"])
def test_files_are_reproducible_and_settings_untouched(kind):
    before = dict.copy(matplotlib.rcParams)
    curve = table([Point("0", "1"), Point("1", "2", "2", True)])
    (content,) = pictures(draw_tabulation(curve), [kind])
    assert content == pictures(draw_tabulation(curve), ["png", kind])[1]
    assert b"CreationDate" not in content and b"dc:date" not in content
    assert dict.copy(matplotlib.rcParams) == before


def test_what_cannot_be_drawn_is_refused():
    with pytest.raises(UnsupportedError, match="no finite value"):
        draw_tabulation(table([Point("1", "inf")]))
    for problem in (problem_of(QUEUE), grid(6), bundled("standby_renewal")):
        with pytest.raises(UnsupportedError):
            draw_diagram(problem)


@pytest.mark.parametrize("make", [lambda: bundled("malik"), lambda: problem_of(DIAGRAM)])
def test_no_label_of_a_diagram_touches_a_state_or_another_label(make):
    problem = make()
    axes = draw_diagram(problem)
    count = len(problem.process.vertices)
    states = axes.patches[:count]
    assert [type(shape).__name__ == "Circle" for shape in states] == [one.up for one in problem.process.vertices]
    assert len(axes.texts) == count + len(problem.process.arcs)
    axes.apply_aspect()
    boxes = [text.get_window_extent().padded(-1) for text in axes.texts[count:]]
    assert not any(first.overlaps(second) for first, second in combinations(boxes, 2))
    assert not any(box.overlaps(shape.get_window_extent().padded(-5)) for box in boxes for shape in states)


def test_a_decay_from_one_has_a_linear_axis_and_a_rare_event_a_logarithmic_one():
    def scale(first):
        return draw_tabulation(table([Point(str(k), f"{first}e-{2 * k}") for k in range(6)])).get_yscale()

    assert (scale("1"), scale("0.001")) == ("linear", "log")
