"""Random models, typed in each way, against the oracle. RELIASYM_ROUNDS multiplies their number."""

import os
import random
from dataclasses import replace
from fractions import Fraction

import pytest
from oracle import TINY, PlainChain, agrees, with_half_shapes
from random_models import VALUES, as_diagram, as_equations, as_renewal, law_text, random_sketch

import reliasym
from reliasym.algebra import eliminate
from reliasym.errors import UnsupportedError
from reliasym.expr.nodes import Expr, number
from reliasym.expr.walk import rewrite
from reliasym.measures.engine import Engine
from reliasym.measures.numbers import Numbers
from reliasym.numeric.evaluate import evaluate

pytestmark = pytest.mark.filterwarnings("ignore::reliasym.errors.ConservationWarning")

POINT = {"s": "1/2", "t": "3/2"}
STEADY = ["mttf", "variance", "frequency", "mut", "mdt"]
SHARES = ["availability", "unavailability", "reliability", "unreliability"]
WITHOUT_TIME = [*STEADY, *(word + end for word in SHARES for end in ("^*(s)", "(inf)")), "uptime^*(s)"]
IN_TIME = [f"{word}(t)" for word in (*SHARES, "uptime")]


def seeds(count):
    return pytest.mark.parametrize("seed", range(count * int(os.environ.get("RELIASYM_ROUNDS", 1))))


def check(chain, quantities, value_of):
    for quantity in quantities:
        wanted = chain.measure(quantity)
        if wanted is None:
            with pytest.raises(UnsupportedError):
                value_of(quantity)
        else:
            assert agrees(value_of(quantity), wanted), quantity


def check_one_state(chain, draw, ends, value_of):
    state = draw.choice(chain.sketch.up + chain.sketch.down)
    entering = chain.moving(lambda move: move.target == state)
    for end in ends:
        star = "^*" * (end == "s")
        assert agrees(value_of(f"P_{state}{star}({end})"), chain.value(chain.being_in(state), end)), end
        assert agrees(value_of(f"entries{star}(P_{state}, {end})"), chain.value(entering, end)), end


@seeds(16)
def test_named_laws(seed):
    draw = random.Random(seed)
    drawn = seed % 2
    sketch = random_sketch(draw, leaks=not drawn and seed % 3 == 0, one_start=drawn)
    model = reliasym.Model((as_diagram if drawn else as_equations)(sketch)).case("laws")
    assert bool(model.warnings) == any(move.target is None for move in sketch.moves)
    model, values = (model.case("values"), POINT) if seed % 4 < 2 else (model, VALUES | POINT)
    chain = PlainChain(sketch)
    check(chain, WITHOUT_TIME + IN_TIME, lambda quantity: model.solve(quantity).evaluate(values))
    check_one_state(chain, draw, ["s", "t", "inf"], lambda quantity: model.solve(quantity).evaluate(values))


@seeds(16)
def test_general_formulas_with_laws_put_in_afterwards(seed):
    draw = random.Random(1000 + seed)
    drawn = seed % 2
    sketch = random_sketch(draw, "pairs", plain_laws=True, leaks=not drawn and seed % 3 == 0, one_start=drawn)
    problem = reliasym.Model((as_diagram if drawn else as_equations)(sketch))._problem

    def with_law(node):
        if node.op != "transform":
            return node
        [(_, phases, rate)] = sketch.laws[node.data.density.base]
        return Expr("transform", (number(phases), number(rate), *node.args), node.data._replace(law="erlang", arity=2))

    def value_of(quantity):
        general = rewrite(problem.solve(quantity), with_law)
        values = {one: number(Fraction((VALUES | POINT)[one.name.text()])) for one in general.free}
        return evaluate(general, values)

    chain = PlainChain(sketch)
    check(chain, WITHOUT_TIME + IN_TIME[seed % 5 :][:1], value_of)
    check_one_state(chain, draw, ["s", "inf"], value_of)


@seeds(4)
@pytest.mark.parametrize("by_outflow", [True, False])
def test_the_solver_for_large_systems_and_the_form_with_differences(seed, by_outflow, monkeypatch):
    monkeypatch.setattr(eliminate, "_TIDY_UP_TO", 0 if by_outflow or seed % 2 else 80)
    sketch = random_sketch(random.Random(7000 + seed), leaks=seed % 3 == 0, one_start=False)
    problem = reliasym.Model(as_equations(sketch)).case("laws")._problem
    problem = replace(problem, engine=Engine(problem.found, by_outflow))
    check(PlainChain(sketch), WITHOUT_TIME, lambda quantity: Numbers(problem, quantity).evaluate(VALUES | POINT))


@seeds(5)
def test_gamma_laws_of_fractional_shape(seed):
    sketch = random_sketch(random.Random(2000 + seed), "pairs", plain_laws=True, most=5)
    laws = {f"time_{name}": f"gamma({phases}.5, {rate})" for name, [(_, phases, rate)] in sketch.laws.items()}
    model = reliasym.Model(as_diagram(sketch)).subs(laws)
    small = Fraction(1, 10**20)
    now, late = with_half_shapes(sketch, Fraction(1, 2)), with_half_shapes(sketch, small)
    for state in sketch.up + sketch.down:
        assert agrees(model.solve(f"P_{state}^*(s)").evaluate(VALUES | POINT), float(now[state]))
        assert agrees(model.solve(f"P_{state}(inf)").evaluate(VALUES), float(late[state] * float(small)))
    mean = float(sum(with_half_shapes(sketch, small, True).values()))
    assert agrees(model.solve("mttf").evaluate(VALUES), mean if mean < 1e12 else float("inf"))


@seeds(8)
def test_renewal_equations_give_the_measures_of_the_process(seed):
    sketch = random_sketch(random.Random(3000 + seed), "none", plain_laws=seed % 2, most=4)
    model, chain = reliasym.Model(as_renewal(sketch)), PlainChain(sketch)
    quantities = ["mttf", "variance", "availability(inf)", "reliability(inf)", "unavailability^*(s)", "availability(t)"]
    check(chain, quantities, lambda quantity: model.case("laws").solve(quantity).evaluate(VALUES | POINT))
    if seed % 2:
        laws = {f"time_{name}": law_text(law) for name, law in sketch.laws.items()}
        check(chain, quantities[:4], lambda quantity: model.solve(quantity).evaluate(VALUES | laws))


@seeds(8)
def test_special_values_in_general_formulas(seed):
    """A rate of 0 or a certain branch changes which states are reached, so the general formula may not be used."""
    draw = random.Random(4000 + seed)
    model = reliasym.Model(as_diagram(random_sketch(draw, plain_laws=True))).case("laws")
    for quantity in ("availability(inf)", "mttf", "reliability(inf)"):
        formula = model.solve(quantity)
        for special in ({"a": 0}, {"b": 0}, {"p": 0}, {"p": 1}, {"c": VALUES["a"]}, {"a": 0, "c": 0}):
            wanted = model.subs(VALUES | special).solve(quantity).evaluate()
            assert agrees(formula.evaluate(VALUES | special), wanted), (quantity, special)
            floats = {name: float(value) for name, value in (VALUES | special).items()}
            assert agrees(formula.function("numpy")(**floats), float(wanted)), (quantity, special)


@seeds(6)
def test_sensitivities(seed):
    sketch = random_sketch(random.Random(5000 + seed), plain_laws=True)
    model = reliasym.Model(as_diagram(sketch)).case("laws", "values")
    nudge = Fraction(1, 10**15)
    # These weights are told apart by their values, and each holds b as a factor.
    of_b = {VALUES["b"] * share for share in (1, VALUES["p"], 1 - VALUES["p"])}
    moves = [m._replace(weight=m.weight * (1 + nudge / VALUES["b"])) if m.weight in of_b else m for m in sketch.moves]
    before, after = PlainChain(sketch), PlainChain(sketch._replace(moves=moves))
    for quantity in ("mttf", "availability(inf)", "unreliability^*(s)", "frequency"):
        if before.measure(quantity) != float("inf"):
            slope = float((after.measure(quantity) - before.measure(quantity)) / nudge)
            assert agrees(model.solve(f"diff({quantity}, b)").evaluate(POINT), slope), quantity


@seeds(8)
def test_the_kernel_of_a_diagram(seed):
    """Against a chain that stops at the first move that is off the route."""
    draw = random.Random(6000 + seed)
    sketch = random_sketch(draw, "none", plain_laws=True)
    model = reliasym.Model(as_diagram(sketch)).case("laws", "values")
    for first in (move for move in sketch.moves if move.weight):
        onward = [move for move in sketch.moves if move.source == first.target and move.weight]
        passes = onward and all(sketch.keeps_age(m) for m in sketch.moves if m[:2] == first[:2])
        route = [first.source, first.target, *([draw.choice(onward).target] if passes else [])]
        stay = route[:-1]
        moves = [m if list(m[:2]) == stay else m._replace(target="end" if list(m[:2]) == route[-2:] else None)
                 for m in sketch.moves if m.source in stay]  # fmt: skip
        chain = PlainChain(sketch._replace(up=stay, down=["end"], start={route[0]: 1}, moves=moves))
        ends, via = f"{route[0]}, {route[-1]}", "".join(f", {state}" for state in route[1:-1])
        arriving = chain.failing()
        wanted = {
            f"jump({ends}{via})": chain.transform(arriving, TINY),
            f"transit({ends}{via})": chain.transform(arriving, TINY, power=2),
            f"kernel({ends}, t{via})": chain.value(arriving, "t"),
            f"sojourn({route[0]})": chain.transform(chain.being_in(route[0]), TINY),
        }
        for quantity, value in wanted.items():
            assert agrees(model.solve(quantity).evaluate(POINT), value), quantity
