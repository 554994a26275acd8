import random
from fractions import Fraction

import pytest
from document_models import AWKWARD, DIAGRAM, QUEUE, RING, bundled, grid, problem_of

import reliasym
from reliasym.api.steps import Steps
from reliasym.expr.nodes import number
from reliasym.expr.walk import Family, substitute
from reliasym.measures.closed import closed_form, for_showing, same, taken_names
from reliasym.numeric.evaluate import evaluate
from reliasym.printing.polish import polished
from reliasym.printing.shown import shown_latex, shown_text
from reliasym.printing.text import to_text


def shown(problem, quantity):
    return for_showing(problem, problem.parse(quantity))


def lines(problem, quantity):
    return shown_text(shown(problem, quantity), taken_names(problem)).splitlines()


def test_a_first_state_is_one_over_a_named_pivot():
    first, where, *steps = lines(bundled("goel"), "P_0^*(s)")
    assert (first[:2], where) == ("1/", "where")
    assert steps[-1].startswith(f"  {first[2:]} = s + 2 lambda_m + n lambda_M + delta - ")


def test_a_ring_reads_as_its_paper_does():
    first, *steps = lines(bundled("govil"), "P_{o,m}^*(s)")
    assert first == "(lambda'')^(K - m) B(s)^(m - 1)/C(s)"
    assert steps[-1].startswith("  C(s) = B(s)^K - ")


def test_a_queue_is_in_powers_of_its_load():
    assert lines(problem_of(QUEUE), "P_m(inf)") == ["(1 - lambda/mu) (lambda/mu)^m/(1 - (lambda/mu)^(K + 1))"]


def test_abbreviations_stay_names_but_for_sympy():
    problem = bundled("sharma")
    text = to_text(shown(problem, "mttf"))
    assert "sum(" not in text
    assert same(problem.solve(text), problem.solve("mttf"))
    assert "f" not in map(str, reliasym.loads(RING).solve("mttf").expr.free_symbols)


def test_a_name_is_not_kept_for_another_value():
    problem = problem_of(AWKWARD + '[define]\nk = "lambda + 2 mu + 1"')
    quantity = "lim(1/(k^2 + lambda), mu, 0)"
    assert same(problem.solve(to_text(shown(problem, quantity))), problem.solve(quantity))


def test_roots_are_named_once_and_reduced():
    problem = bundled("namdeo").case("example")
    assert lines(problem, "reliability(t)")[1:] == [
        "where",
        "  s_1 = (sqrt(47) - 7)/100",
        "  s_2 = -(sqrt(47) + 7)/100",
    ]
    assert shown_latex(shown(problem, "reliability(t)")).count("sqrt") == 2


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("-(lambda - mu)", "mu - lambda"),
        ("-3 (lambda - mu)/s", "3 (mu - lambda)/s"),
        ("1/(-lambda - mu)", "-1/(lambda + mu)"),
    ],
)
def test_no_minus_stands_before_a_difference(typed, printed):
    assert to_text(problem_of(AWKWARD).solve(typed)) == printed


@pytest.mark.parametrize(
    ("text", "quantity"), [(RING, "P_m^*(s)"), (RING, "mttf"), (RING, "availability(inf)"), (QUEUE, "mttf")]
)
def test_shown_forms_hold_at_each_size(text, quantity):
    problem = problem_of(text)
    forms = shown(problem, quantity), closed_form(problem.solve(quantity))
    for size in (1, 2, 3, 5):
        given = {"lambda": "3/7", "mu": "5/4", "s": "2/9", "K": size, "m": 1}
        given |= {"N": 2, "f_i": "1/5", "r_i": "8/3"} if text == RING else {}
        wanted = evaluate(problem.subs(given).solve(quantity))
        for form in forms:
            values = {one: number(Fraction(given[one.name.text()])) for one in form.free}
            values = {one: Family((one,), value) if one.name.slots else value for one, value in values.items()}
            assert float(evaluate(substitute(form, values))) == pytest.approx(float(wanted), rel=1e-13)


def test_polishing_keeps_the_value_of_random_chains():
    rng = random.Random(5)
    for _ in range(12):
        count = rng.randint(3, 6)
        pairs = [(k, (k + 1) % count) for k in range(count)] + [rng.sample(range(count), 2) for _ in range(3)]
        arcs = [{"from": i, "to": j, "rate": rng.choice(["a", "b", "2 a", "a + c", "b c"])} for i, j in pairs]
        arcs.append({"from": 1, "to": 0, "after": "repair"})
        problem = reliasym.Model(
            parameters={"positive": ["a", "b", "c"]},
            distributions={"repair": {"density": "g"}},
            states={"up": list(range(count - 1)), "down": [count - 1]},
            diagram={"start": 0, "arcs": arcs},
        )._problem
        values = [problem.solve(quantity) for quantity in ("availability^*(s)", "mttf", "availability(inf)")]
        assert all(map(same, polished(values), values))


def test_a_named_law_is_polished_too():
    first, *_ = lines(problem_of(DIAGRAM).case("laws"), "P_0^*(s)")
    assert first.startswith("1/")


def test_a_large_model_is_left_in_the_steps_of_its_solution():
    problem = grid(16)
    value = problem.solve("mttf")
    assert for_showing(problem, problem.parse("mttf"), value) is value
    steps = Steps(value, ("mttf", "mttf"), taken_names(problem))
    assert len(steps) > 2000
    assert "_layout" not in vars(steps)
    assert repr(steps[-1]).startswith("mttf = ")


def test_an_abbreviation_is_not_its_own_answer():
    assert to_text(shown(problem_of(RING), "f")) == "sum(f_i, i, 1, N)"
