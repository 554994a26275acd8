"""Results for symbolic sizes, against the same model written out at each size."""

from fractions import Fraction

import mpmath
import pytest
import sympy
from family_models import ABC, FAMILIES, REPAIR, birth_death, model
from oracle import Move, PlainChain, Sketch, agrees

import reliasym
from reliasym.errors import InputError, ModelError, UnsupportedError
from reliasym.expr.nodes import number
from reliasym.model.ranges import ranges_of
from reliasym.numeric.evaluate import Evaluator

SIZES = (1, 2, 5)


def points(quantity, written_out, sizes):
    """Both ends and the middle of each free index."""
    problem = written_out._problem
    scope, free = problem.scope(), [name.base for name, _ in ranges_of(problem.found, problem.parse(quantity))]
    ranges = [range(first.data, last.data + 1) for first, last in (scope.index_range(index, {}) for index in free)]
    for place in {0, -1, sizes["K"] // 2} if free else [0]:
        if all(ranges):
            yield {index: run[min(place, len(run) - 1)] for index, run in zip(free, ranges, strict=True)}


@pytest.mark.parametrize("name", FAMILIES)
def test_general_formulas_hold_at_every_size(name):
    family = FAMILIES[name]
    general = reliasym.Model(family.tables).subs(family.values).subs({"s": "1/2"})
    assert not general.warnings
    for quantity in family.quantities:
        value = general._problem.solve(quantity)
        for size in (size for size in SIZES if size >= family.least):
            sizes = {"K": size} | ({"M": size % 3 + 1} if "M" in family.tables["parameters"]["integer"] else {})
            written_out = general.subs(sizes)
            for point in points(quantity, written_out, sizes):
                given = {one: number((sizes | point)[one.name.base]) for one in value.free}
                wanted = written_out.subs(point).solve(quantity).evaluate()
                assert agrees(Evaluator(value, given).evaluate(), wanted), (quantity, sizes, point)


@pytest.mark.parametrize("name", ["birth and death", "equal rates", "resets", "moves by two"])
@pytest.mark.parametrize("quantity", ["mttf", "P_m(inf)", "availability^*(s)"])
def test_each_way_to_a_number(name, quantity):
    general = reliasym.Model(FAMILIES[name].tables)
    formula = general.solve(quantity)
    function = formula.function("numpy")
    for size, member, changed in [(2, 1, {}), (3, 2, {}), (14, 13, {}), (14, 1, {"b": ABC["a"]})]:
        point = {"m": member} if "_m" in quantity else {"s": "1/2"} if "^" in quantity else {}
        values = ABC | changed | point | {"K": size}
        wanted = general.subs(values).solve(quantity).evaluate()
        assert agrees(formula.evaluate(values), wanted)
        floats = {key: given if isinstance(given, int) else float(Fraction(given)) for key, given in values.items()}
        assert agrees(function(**floats), wanted, 1e-9)
        if size == 3 and (name == "resets" or "^" not in quantity):
            exact = {one: sympy.Rational(values[str(one)]) for one in formula.expr.free_symbols}
            assert agrees(formula.expr.subs(exact).doit().evalf(30), wanted)


def test_a_queue_has_the_textbook_long_run():
    formula = reliasym.Model(FAMILIES["birth and death"].tables).solve("P_m(inf)")
    load = mpmath.mpf(99) / 100
    for m in (0, 400, 1000):
        wanted = load**m * (1 - load) / (1 - load**1001)
        assert agrees(formula.evaluate({"a": 99, "b": 100, "K": 1000, "m": m}), wanted)
    assert agrees(formula.evaluate({"a": 1, "b": 1, "K": 1000, "m": 7}), Fraction(1, 1001))


@pytest.mark.parametrize(
    ("quantity", "values"),
    [("P_m(inf)", {"m": 21}), ("P_m(inf)", {"m": -1}), ("P_30(inf)", {}), ("sum(P_m(inf), m, 0, K + 1)", {})],
)
def test_a_member_outside_the_family_has_no_value(quantity, values):
    with pytest.raises(InputError, match="among the states|past the ends"):
        reliasym.Model(FAMILIES["birth and death"].tables).solve(quantity).evaluate(ABC | {"K": 20} | values)


@pytest.mark.parametrize(
    ("name", "quantity"),
    [("resets", "mttf"), ("resets", "P_0(inf)"), ("one equation for all members", "availability(inf)"),
     ("like units", "sum(a i, i, 4, K)"), ("birth and death", "availability(inf)")],
)  # fmt: skip
def test_closed_forms_hold_at_the_shortest_sizes(name, quantity):
    general = reliasym.Model(FAMILIES[name].tables).subs(ABC)
    closed = general.solve(quantity).expr
    for size in (1, 2, 3, 5):
        value = closed.subs(dict.fromkeys(closed.free_symbols, size)).doit()
        assert agrees(value, general.subs({"K": size}).solve(quantity).evaluate()), size


def test_a_derivative_by_any_member():
    general = reliasym.Model(FAMILIES["a star with two indices"].tables)
    values = FAMILIES["a star with two indices"].values | {"K": 3, "M": 2}
    for by, member in (("a_i", "a_2"), ("c_{i,j}", "c_{2,1}"), ("d_j", "d_1")):
        function = general.subs({"b": values["b"]}).solve(f"diff(availability(inf), {by})").function("numpy")
        point = {index: at for index, at in (("i", 2), ("j", 1)) if index in by}
        crossed = [[1 / (i + 2 * j) for j in (1, 2)] for i in (1, 2, 3)]
        got = function(a_i=[1 / 7, 2 / 7, 3 / 7], c_i_j=crossed, d_j=[4 / 3, 5 / 3], **point)
        assert agrees(got, general.subs(values).solve(f"diff(availability(inf), {member})").evaluate()), by


def test_a_sum_over_part_of_a_family():
    general = reliasym.Model(FAMILIES["birth and death"].tables).subs(ABC)
    for quantity in ("sum(P_m(inf), m, 0, K - 4)", "sum(P_m(inf), m, 3, K)", "sum(P_{m+1}(inf), m, 0, K - 1)"):
        function = general.solve(quantity).function("numpy")
        for size in range(1, 8):
            assert agrees(function(K=size), float(general.subs({"K": size}).solve(quantity).evaluate()))


K_OUT_OF_N = model(
    ["P_0", "P_m"], ["P_K"],
    ["P_0'(t) = -K a P_0(t) + b P_1(t)", "P_K'(t) = a P_{K-1}(t) - b P_K(t)",
     "P_m'(t) = (K - m + 1) a P_{m-1}(t) - ((K - m) a + b) P_m(t) + b P_{m+1}(t)"],
    indices={"m": "1..K-1"},
)  # fmt: skip
COLD_STANDBY = model(
    ["P_0", "P_m"], ["P_K"],
    ["(d/dt + a) P_0(t) = int(P_1(x,t) r(x), x)", "(d/dx + d/dt + a + r(x)) P_1(x,t) = 0",
     "(d/dx + d/dt + a + r(x)) P_m(x,t) = a P_{m-1}(x,t) for m = 2..K-1",
     "(d/dx + d/dt + r(x)) P_K(x,t) = a P_{K-1}(x,t)"],
    boundary=["P_1(0,t) = a P_0(t) + int(P_2(x,t) r(x), x)", "P_m(0,t) = int(P_{m+1}(x,t) r(x), x) for m = 2..K-1",
              "P_K(0,t) = 0"],
    indices={"m": "1..K-1"}, distributions=REPAIR,
)  # fmt: skip


@pytest.mark.parametrize("size", [2, 3, 6])
def test_models_that_need_their_size(size):
    a, b, states = Fraction(ABC["a"]), Fraction(ABC["b"]), list(range(size + 1))
    parallel = [move for k in states[:-1] for move in (Move(k, k + 1, (size - k) * a), Move(k + 1, k, b))]
    standby = [move for k in states[:-1] for move in (Move(k, k + 1, a), Move(k + 1, k, 1, "after"))]
    timed = dict.fromkeys(states[1:], "g"), {"g": [(1, 3, Fraction(2))]}
    erlang = {"repair": "erlang(3, 2)"}
    for tables, law, rest in ((K_OUT_OF_N, {}, [parallel]), (COLD_STANDBY, erlang, [standby, *timed])):
        chain = PlainChain(Sketch(states[:-1], [size], {0: 1}, *rest))
        with pytest.raises(UnsupportedError, match="set the size K"):
            reliasym.Model(tables).solve("mttf")
        for quantity in ("mttf", "variance", "availability(inf)"):
            formula = reliasym.Model(tables).subs({"K": size}).solve(quantity)
            assert agrees(formula.evaluate(ABC | law), chain.measure(quantity))


@pytest.mark.parametrize("size", [{}, {"K": 6}])
@pytest.mark.parametrize(
    ("span", "message"),
    [("2..K-1", "P_1 has no equation"), ("1..K-2", r"P_(\{K-1\}|5) has no equation"), ("0..K-1", "P_0 already has"),
     ("1..K", "P_[K6] already has")],
)  # fmt: skip
def test_ranges_cover_every_member_once(span, message, size):
    tables = birth_death(["P_m"], ["P_K"], "0..K-1")
    tables["equations"][1] = tables["equations"][1].replace("1..K-1", span)
    with pytest.raises(ModelError, match=message):
        reliasym.Model(tables).subs(size).solve("mttf")


@pytest.mark.parametrize(
    "span",
    [r", \quad m = 1, 2, \ldots, K-1", ", 0 < m < K", r" \quad (1 \le m \le K-1)", r" \qquad 1 ≤ m < K.",
     r", \forall m = 1..K-1", r" \text{ for } m = 1, \dots, K - 1 \qquad (2)"],
)  # fmt: skip
def test_ranges_as_papers_print_them(span):
    tables = birth_death(["P_m"], ["P_K"], "0..K-1")
    tables["equations"][1] = tables["equations"][1].replace(" for m = 1..K-1", span)
    tables["initial"].append("P_m(0) = 0")
    assert reliasym.Model(tables).solve("mttf").evaluate({"a": 1, "b": 1, "K": 20}) == 210


def test_a_short_family_can_have_another_long_run():
    """At K = 1 no member is down, so nothing ever fails."""
    equations = ["P_0'(t) = -(K - 1) a P_0(t)", "P_m'(t) = a P_0(t)"]
    formula = reliasym.Model(model(["P_0"], ["P_m"], equations, indices={"m": "1..K-1"})).solve("reliability(inf)")
    assert formula.function("numpy")(K=[1, 2, 30], a=1).tolist() == [1, 0, 0]


def test_a_size_must_agree_with_the_lists_already_given():
    formula = reliasym.Model(FAMILIES["a spread start"].tables).subs({"a_i": [1, 2]}).solve("mttf")
    with pytest.raises(InputError, match="50 members but 2 values"):
        formula.evaluate({"K": 50})


@pytest.mark.parametrize("size", [{}, {"K": 3}])
def test_an_abbreviation_may_use_the_index_of_a_sum_around_it(size):
    general = reliasym.Model(FAMILIES["a spread start"].tables | {"define": {"load": "a_i/b"}}).subs(size)
    assert general.solve("sum(load, i)").function("numpy")(a_i=[1, 2, 3], b=2) == 3


def test_the_variance_of_a_chain_at_nearly_equal_rates():
    general = reliasym.Model(FAMILIES["birth and death"].tables)
    wanted = general.subs({"a": 0.3, "b": 0.3, "K": 8}).solve("variance").evaluate()
    assert agrees(general.solve("variance").function("numpy")(a=0.3, b=0.1 + 0.2, K=8), wanted)


def test_the_derivative_of_a_long_queue():
    formula = reliasym.Model(FAMILIES["birth and death"].tables).solve("diff(sum(m P_m(inf), m), a)")

    def mean_length(a):
        weights = [(a / 100) ** m for m in range(61)]
        return sum(m * weight for m, weight in enumerate(weights)) / sum(weights)

    with mpmath.workdps(40):
        assert agrees(formula.evaluate({"a": 99, "b": 100, "K": 60}), mpmath.diff(mean_length, 99))
