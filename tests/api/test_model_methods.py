import json
import math
import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pandas
import pytest
from command_line import CLAIMS, PAIR, SWEEP, mttf, up_at
from matplotlib.figure import Figure

import reliasym

SERIES = {
    "parameters": {"positive": ["a_i", "b"], "integer": ["N"]},
    "indices": {"i": "1..N"},
    "states": {"up": ["U"], "down": ["D_i"]},
    "equations": ["d/dt U(t) = -sum(a_i, i) U(t) + b sum(D_i(t), i)", "d/dt D_i(t) = a_i U(t) - b D_i(t)"],
    "initial": ["U(0) = 1"],
}


@pytest.fixture(scope="module")
def pair():
    return reliasym.loads(PAIR).case("staged", "data")


def test_the_public_names():
    assert all(getattr(reliasym, name) for name in reliasym.__all__)
    assert {name for name in dir(reliasym.Model) if not name.startswith("_")} == {
        *("title", "cases", "symbols", "warnings", "case", "subs", "solve"),
        *("sweep", "plot", "simulate", "verify", "export", "derive"),
    }


def test_a_sweep_goes_into_pandas(pair):
    frame = pandas.DataFrame(pair.sweep(["mttf", "availability(t)"], {"mu": range(1, 3), "t": np.array([0.5, 2])}))
    assert [str(kind) for kind in frame.dtypes] == ["int64", "float64", "float64", "float64"]
    assert list(frame["mttf"]) == pytest.approx([mttf(speed=mu) for mu in frame.mu], rel=1e-14)
    assert list(frame["availability(t)"]) == pytest.approx([up_at(t, mu=mu) for mu in (1, 2) for t in (0.5, 2)])


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("0:1:1/3", [0, 1 / 3, 2 / 3, 1]),
        ("0.1:0.3:0.1", [0.1, 0.2, 0.3]),
        ("3:1:-1", [3, 2, 1]),
        ("1:3", [1, 2, 3]),
        ("0:1:0.4", [0, 0.4, 0.8]),
        ("1e-9:2e-9:1e-9, 2^3, sqrt(2)", [1e-9, 2e-9, 8, math.sqrt(2)]),
    ],
)
def test_sweep_values_are_exact(pair, text, values):
    rows = pair.sweep("2 gain", {"gain": text})
    assert [row["gain"] for row in rows] == values
    assert [row["2 gain"] for row in rows] == pytest.approx([2 * value for value in values], rel=1e-14)


def test_families_and_large_sizes():
    series = reliasym.Model(SERIES)
    assert series.sweep("mttf", {"a_i": "[1/10, 2/5]"}) == [{"mttf": 2}]
    assert [row["mttf"] for row in series.sweep("mttf", {"a_i": [[1, 3], [Fraction(1, 2)]]})] == [0.25, 2]
    assert series.sweep("mttf", {"a_i": "1/4", "N": [1000]}) == [{"N": 1000, "mttf": 0.004}]
    with pytest.raises(reliasym.InputError, match="50 members but 2 values"):
        series.subs({"N": 2, "a_i": [1, 2]}).sweep("mttf", {"N": 50})


def test_a_value_may_build_on_that_of_the_case_or_replace_it(pair):
    for values in (["2 mu", 1], [6, 1]):
        assert [row["mttf"] for row in pair.sweep("mttf", {"mu": values})] == pytest.approx(
            [mttf(speed=6), mttf(speed=1)]
        )
    tied = pair.subs({"mu": "15 lambda"})
    assert tied.sweep("mttf", {"lambda": 0.4}) == [{"mttf": pytest.approx(mttf(Fraction(2, 5), speed=6))}]


def test_a_failing_point_is_nan_with_a_warning(pair):
    with pytest.warns(RuntimeWarning, match="at lambda = -1"):
        good, bad = pair.sweep("mttf", {"lambda": [0.2, -1]})
    assert good["mttf"] == pytest.approx(mttf())
    assert math.isnan(bad["mttf"])
    with pytest.raises(reliasym.InputError, match="t has no value"):
        pair.sweep("uptime(t)", {"lambda": [1, 2]})


@pytest.mark.parametrize(
    "make", [lambda: ThreadPoolExecutor(3), lambda: ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))]
)
def test_any_executor_gives_the_same_results(pair, tmp_path, make):
    (tmp_path / "paper.toml").write_text(PAIR + CLAIMS)
    over, files = {"t": "0:6:1", "mu": "1,2"}, [tmp_path / "paper.toml", tmp_path / "none.toml"]
    with make() as executor:
        assert pair.sweep("uptime(t)", over, executor=executor) == pair.sweep("uptime(t)", over)
        assert pair.simulate("mttf", runs=300, executor=executor) == pair.simulate("mttf", runs=300)
        report, error = reliasym.verify_files(files, executor=executor)
    assert report.claims == reliasym.load(files[0]).verify().claims
    assert isinstance(error, reliasym.InputError)
    assert "none.toml" in str(error)


def test_a_report_in_each_form():
    report = reliasym.loads(PAIR + CLAIMS).verify()
    assert report.claims == json.loads(report.json())["claims"] == pickle.loads(pickle.dumps(report)).claims
    assert not report.ok
    assert repr(report) == "<Report: 1 verified, 1 refuted>"
    assert all("refuted" in text for text in (str(report), report.markdown(), report.latex(), report._repr_html_()))


@pytest.mark.parametrize("scale", [1, 1000, Fraction(1, 1000)])
def test_plot_finds_a_range_of_time_and_uses_the_axes_given(pair, scale):
    axes = Figure().subplots()
    scaled = pair.subs({name: f"{name} * {scale}" for name in ("lambda", "nu", "mu")})
    assert scaled.plot("reliability(t)", axes=axes) is axes
    times, values = (np.asarray(data, float) for data in axes.lines[0].get_data())
    assert times[0] == 0
    assert 2 < times[-1] * float(scale / mttf()) < 11
    assert values[::20] == pytest.approx([up_at(t * float(scale), absorbing=True) for t in times[::20]], rel=1e-4)


def test_plot_of_what_grows_without_end(pair):
    assert 1 <= max(pair.plot("income(t)", {"mu": "1,3"}).lines[0].get_xdata()) <= 50


def test_derive_returns_what_it_wrote(pair, tmp_path):
    paths = pair.derive(tmp_path / "out")
    assert {"derivation.tex", "model.py", "audit.md"} < {path.name for path in paths}
    assert all(path.stat().st_size for path in paths)


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("quantities", "quantitys", 3, "did you mean quantities"),
        ('"data"', '"date"', 2, "did you mean data"),
        ("reliability", "reliabilty", 3, "did you mean reliability"),
        ("mu =", "muu =", 4, "unknown name"),
        ("0:10:5", "10:0:5", 4, "step"),
        ('"0:10:5", mu = "1,3"', "1", 4, "nothing is swept"),
        ('label = "Figure 1"', "", 0, "label is missing"),
    ],
)
def test_a_mistake_in_a_sweep_is_found_at_load(old, new, line, message):
    with pytest.raises(reliasym.InputError, match=message) as caught:
        reliasym.loads(PAIR + SWEEP.replace(old, new))
    assert caught.value.place.startswith(f"model:{PAIR.count(chr(10)) + 2 + line}:")


def test_a_notebook_gets_mathematics_and_titles_stay_text():
    model = reliasym.loads(PAIR.replace("A warm", "<b>$x$"))
    assert "&lt;b&gt;" in model._repr_html_()
    assert r"\lambda + \nu" in model._repr_html_()
    assert model.solve("mttf")._repr_latex_().startswith("$$")
