"""What is wrong with a model is said with its place, and what is doubtful is never given a value."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest
import sympy
from oracle import agrees

import reliasym
from reliasym.errors import ConservationWarning, Error, UnsupportedError

UNIT = """\
[parameters]
positive = ["lambda", "mu"]
probability = ["c"]
[distributions]
repair = { hazard = "eta", density = "g" }
[states]
up = ["P_0"]
down = ["P_1"]
[equations]
1 = "(d/dt + lambda) P_0(t) = int(P_1(x,t) eta(x), x)"
2 = "(d/dx + d/dt + eta(x)) P_1(x,t) = 0"
[boundary]
3 = "P_1(0,t) = lambda P_0(t)"
[initial]
4 = "P_0(0) = 1"
[cases.fast]
mu = 2
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("= lambda P", "= lamda P", r"(?s)model:13: \[boundary\] 3: unknown name lamda.*lambda.*\n {15}\^"),
        ('2 = "(d/dx + d/dt + eta(x)) P_1(x,t) = 0"\n', "", "P_1 has no equation; add one"),
        ('3 = "P_1(0,t) = lambda P_0(t)"\n', "", r"model:11: .*P_1 has no boundary condition"),
        ("lambda P_0(t)\"", "lambda P_0(t) P_1(t)\"", r"model:13: .*not linear in P_0 and P_1"),
        ("(d/dt + lambda) P_0(t)", "lambda P_0(t)", "model:10: .*singular"),
        ("(d/dx + d/dt + eta", "(d/dt + eta", "model:11: .*needs d/dx"),
        ("d/dt + lambda)", "d/dt + lambda t)", "model:10: .*depends on t"),
        ('4 = "P_0(0) = 1"', "", "no state holds probability"),
        ("P_0(0) = 1", "P_0(0) = 2", "model:15: .*from 0 to 1"),
        ("mu = 2", "mu = -2", "model:1[67]: .*mu must be 0 or more"),
        ("mu = 2", "c = 1.5", "model:1[67]: .*c must be from 0 to 1"),
        ("mu = 2", 'repair = "erlng(2, 1)"', "model:17: .*did you mean erlang"),
        ("positive =", "positve =", "model:2: .*did you mean positive"),
        ('down = ["P_1"]', 'down = ["P_1", "P_0"]', "model:8: .*twice"),
        ("(d/dt + lambda) P_0(t) = int(P_1(x,t) eta(x), x)", "P_0(t) + P_1(t) = 1", "model:10: .*add up to 1"),
        ("mu = 2", "[[claims]]\nlabel = '3a'\nformla = ''", r'model:19: \[claims\] "3a" formla: '),
        ("mu = 2", "[[claims]]\nlabel = 7\n[[claims]]\nlabel = 7", r"\[claims\] entry 2 label: two"),
        ('"mu"]', '"mu", "t"]', "model:2: .*reserved"),
    ],
)  # fmt: skip
def test_a_fault_is_named_with_its_place(old, new, message):
    assert old in UNIT
    with pytest.raises(Error, match=message):
        reliasym.loads(UNIT.replace(old, new))


@pytest.mark.parametrize(
    "changes",
    [
        {"(x,t)": "(t,x)", "(0,t)": "(t,0)"},
        {'["P_0"]': '["P_0(t)"]', '["P_1"]': '["P_1(x, t)"]', "(x,t) = 0": "(x,t) = 0, x > 0"},
        {"P_0(0) = 1": "P_0(0) = 1 and P_1(0) = 0"},
        {"P_0(0) = 1": "P_0(0) = 1; P_1(x,0) = 0"},
        {"(d/dt + lambda) P_0(t)": "dP_0/dt + lambda P_0"},
        {'"eta"': '"eta(x)"', '"g"': '"g(t)"', "mu = 2": '"g(t)" = "erlang(2, mu)"\n"eta(x)" = "mu"'},
        {"P_0(0) = 1": "P_0(0) = 1, P_1(0) = 0"},
        {"(d/dx + d/dt + eta(x)) P_1(x,t) = 0": "∂P_1(x,t)/∂x + ∂P_1(x,t)/∂t = −η(x) P_1(x,t)"},
    ],
)
def test_other_ways_to_type_a_model(changes):
    text = UNIT
    for old, new in changes.items():
        text = text.replace(old, new)
    assert reliasym.loads(text).solve("availability(inf)").evaluate({"lambda": 1, "repair": "uniform(2, 4)"}) == 0.25


@pytest.mark.filterwarnings("ignore::reliasym.errors.ConservationWarning")
def test_a_leak_is_shown_and_still_solved():
    with pytest.warns(ConservationWarning, match=r"lambda.* P_0\(t\) leaves by equation 1"):
        model = reliasym.loads(UNIT.replace("= lambda P", "= c lambda P"))
    formula, values = model.solve("availability(inf)"), {"lambda": 1, "repair": "deterministic(3)"}
    assert formula.evaluate(values | {"c": "1/2"}) == 0
    assert formula.evaluate(values | {"c": 1}) == 0.25
    assert model.subs(values).solve("availability(inf)").function("numpy")(c=[0.5, 1]).tolist() == [0, 0.25]


@pytest.mark.filterwarnings("ignore::reliasym.errors.ConservationWarning")
@pytest.mark.parametrize("arriving", ["mu", "2 lambda", "sqrt(lambda^2)", "lambda (sin(mu)^2 + cos(mu)^2)"])
def test_a_long_run_that_depends_on_a_doubtful_leak_is_never_0(arriving):
    model = reliasym.loads(UNIT.replace("= lambda P", f"= {arriving} P"))
    try:
        value = model.solve("availability(inf)").evaluate({"lambda": 1, "mu": 1, "repair": "deterministic(3)"})
    except UnsupportedError as error:
        assert "may create" in str(error)
    else:
        assert value == 0.25


def test_a_rate_of_0_in_disguise_joins_nothing():
    arcs = [{"from": 0, "to": 1, "rate": "a - a p - a (1 - p)"}]
    tables = {"parameters": {"positive": ["a"], "probability": ["p"]}, "states": {"up": [0], "down": [1]}}
    model = reliasym.Model(tables, diagram={"start": 0, "arcs": arcs})
    assert model.solve("availability(inf)").evaluate() == 1
    assert model.solve("mttf").evaluate() == float("inf")


def test_a_jump_at_a_rate_of_0_is_never_made():
    tables = {"parameters": {"positive": ["a"]}, "states": {"up": [0], "down": [1]}}
    model = reliasym.Model(tables, diagram={"start": 0, "arcs": [{"from": 0, "to": 1, "rate": "a"}]})
    assert model.solve("jump(0, 1)").function("numpy")(a=[0, 2]).tolist() == [0, 1]


def renewal(first, second):
    return reliasym.Model(
        parameters={"positive": ["a", "T"], "probability": ["p", "q"]},
        distributions={"repair": {"density": "g", "cdf": "G", "law": "deterministic(T)"}},
        renewal=[
            f"A_0(t) = exp(-a t) + conv({first} a exp(-a t), A_0(t)) + conv({second} a exp(-a t), A_1(t))",
            "A_1(t) = conv(g(t), A_0(t))",
        ],
        measures={"availability(t)": "A_0(t)"},
    )


@pytest.mark.parametrize("shares", [("p", "q"), ("g^*(a)", "(1 - exp(-a T))")])
def test_branches_that_may_add_up_to_1_do_not_give_a_long_run_of_0(shares):
    with pytest.raises(UnsupportedError, match="may create probability"):
        renewal(*shares).solve("availability(inf)")


def test_branches_that_add_up_to_1():
    assert (
        renewal("p", "q").subs({"q": "1 - p", "p": "1/2", "a": 2, "T": 3}).solve("availability(inf)").evaluate() == 0.25
    )


@pytest.mark.parametrize(
    ("law", "quantity", "message"),
    [
        ("hyperexponential(mu, 1, 2)", "availability(inf)", "from 0 to 1"),
        ("erlang(2, mu)", "diff(mttf, eta)", "hazard"),
    ],
)
def test_a_general_formula_does_not_hide_a_bad_value(law, quantity, message):
    with pytest.raises(Error, match=message):
        reliasym.loads(UNIT).subs({"repair": law}).solve(quantity).evaluate({"lambda": 1, "mu": 2})


@pytest.mark.parametrize("law", ["never", "exponential(0)", "gamma(3/2, 0)", "hyperexponential(1/2, 0, 0)"])
def test_a_time_that_never_ends(law):
    model = reliasym.loads(UNIT).subs({"repair": law, "lambda": 1})
    assert [model.solve(text).evaluate() for text in ("g^*(0)", "G_repair(inf)", "availability(inf)")] == [0, 0, 0]


def test_sympy_equations():
    t, rate, repair = sympy.symbols("t lambda mu", positive=True)
    up, down = sympy.Function("P_0"), sympy.Function("P_1")
    flow = rate * up(t) - repair * down(t) / 2
    model = reliasym.Model(
        parameters={"positive": [rate, repair]},
        states={"up": [up], "down": [down]},
        equations=[sympy.Eq(up(t).diff(t), -flow), sympy.Eq(down(t).diff(t), flow)],
        initial=[sympy.Eq(up(0), 1)],
    )
    assert agrees(model.solve("availability(inf)").evaluate({rate: sympy.Rational(1, 3), repair: 1}), Fraction(3, 5))


def test_models_pickle_and_serve_many_threads():
    model = pickle.loads(pickle.dumps(reliasym.loads(UNIT).case("fast").subs({"repair": "erlang(3, mu)"})))
    formula = pickle.loads(pickle.dumps(model.solve("availability(inf)")))

    def both(rate):
        return formula.evaluate({"lambda": rate}), model.subs({"lambda": rate}).solve("availability(inf)").evaluate()

    with ThreadPoolExecutor(6) as pool:
        for rate, values in enumerate(pool.map(both, range(30))):
            assert all(agrees(value, Fraction(2, 2 + 3 * rate)) for value in values)
