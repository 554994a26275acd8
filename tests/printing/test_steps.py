import pickle
import random

from printing_samples import POINT, REPAIR, N, a, agree, b, c, i, k, lam, lam_i, mu, named, random_formula, text_value

from reliasym.expr.arithmetic import add, div, exp, mul, power
from reliasym.expr.clocks import transform
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, TWO, Expr, Label, S, T, number, step
from reliasym.expr.transient import Chain, inverse
from reliasym.expr.walk import summation
from reliasym.printing.steps import lay_out, written_size


def lines(layout):
    return [f"{layout.text(s.node)} = {layout.text(s.value)}" for s in layout.steps] + [
        *map(layout.text, layout.results)
    ]


def long_step(first=S, name=None):
    return step(add(first, mul(a, b), mul(c, mu)), Label(name))


def test_steps_give_the_same_values():
    rng = random.Random(2)
    for _ in range(100):
        (shared, x), (other, y) = (random_formula(rng, rng.randint(2, 40), steps=True) for _ in range(2))
        layout = lay_out([mul(shared, other), add(shared, a)], longest=rng.choice([8, 40]), keep_all=rng.random() < 0.2)
        known = dict(POINT)
        for entry in layout.steps:
            assert entry.name.text() not in known
            known[entry.name.text()] = text_value(layout.text(entry.value), known)
        first, second = (text_value(layout.text(result), known) for result in layout.results)
        assert agree(first, x * y) and agree(second, x + POINT["a"])


def test_equal_steps_merge_across_roots_and_avoid_names_in_use():
    layout = lay_out([div(named("B"), long_step()), div(lam, long_step())], taken=["A_i", r"\bar{C}"])
    assert lines(layout) == ["D(s) = s + a b + c mu", "B/D(s)", "lambda/D(s)"]
    assert lines(pickle.loads(pickle.dumps(layout))) == lines(layout)


def test_a_step_used_once_is_inlined_unless_all_are_kept():
    value = div(lam, long_step())
    assert lines(lay_out([value])) == ["lambda/(s + a b + c mu)"]
    assert lines(lay_out([value], keep_all=True)) == ["A(s) = s + a b + c mu", "lambda/A(s)"]


def test_free_indices_become_subscripts():
    term = long_step(mul(S, lam_i))
    layout = lay_out([summation(div(term, add(term, ONE)), i.data, ONE, N)])
    assert lines(layout)[1] == "sum(A_i(s)/(A_i(s) + 1), i, 1, N)"
    assert layout.latex(layout.steps[0].node) == "A_{i}(s)"
    assert str(layout.sympy(layout.results[0])) == "Sum(A_i(s, i)/(A_i(s, i) + 1), (i, 1, N))"


def test_a_label_is_used_only_if_it_means_one_thing():
    assert lines(lay_out([long_step(name=Name("D"))]))[1] == "D(s)"
    assert lines(lay_out([long_step(S, Name("D")), long_step(T, Name("D"))]))[2:] == ["A(s)", "B(t)"]


def test_new_formulas_over_named_steps_keep_the_names():
    layout = lay_out([long_step(transform(REPAIR, (), S), Name("D"))], transform_mark="star")
    assert layout.latex(mul(layout.results[0], transform(REPAIR, (), a))) == "D(s) g^{*}(a)"


def test_both_sides_of_a_huge_fraction_are_named():
    above, below = (add(*(power(x, number(n)) for n in range(30))) for x in (a, b))
    assert lines(lay_out([div(above, below)]))[-1] == "A/B"


def test_roots_are_named_and_their_sum_stays_a_sum():
    root = Expr("root", (k, step(mul(a, b)), b, c, ONE))
    term = exp(mul(root, T))
    total = Expr("sum", (term, ONE, number(3)), k.data, term.free - {k.data})
    assert lines(lay_out([total])) == ["s_k = root(k, a b, b, c, 1)", "sum(exp(s_k t), k, 1, 3)"]


def test_the_chain_of_an_inverse_is_not_shown():
    rate = long_step(lam)
    chain = Chain((ONE,), (ONE,), (rate,), {}).node()
    assert lines(lay_out([inverse(div(ONE, add(S, rate)), T, chain)])) == ["inverse(1/(s + lambda + a b + c mu), t)"]


def test_a_deep_graph_gets_distinct_names_and_an_exact_size():
    value, size = a, 1
    for _ in range(3000):
        value, size = step(add(mul(TWO, value), div(b, value))), 2 * size + 7
    assert written_size(value) == size
    names = [entry.name.text() for entry in lay_out([value], taken=["X_1"]).steps]
    assert len(set(names)) == len(names) == 2999
    assert names[:2] == ["A", "B"] and names[-1].startswith("Z_")
