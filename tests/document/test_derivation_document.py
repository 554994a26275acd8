import os
import subprocess
import sys
from fractions import Fraction
from functools import cache
from math import cos, exp, sin

import mpmath
import pytest
from document_models import AWKWARD, DIAGRAM, QUEUE, RING, bundled, derivation_document, grid, problem_of, typeset

from reliasym.emit.document.chains import satisfies_the_equations
from reliasym.emit.document.embedded import Embedded, Letters
from reliasym.emit.document.members import least_sizes, lines_of
from reliasym.emit.document.numbers import in_exponentials
from reliasym.emit.document.quotients import Quotients
from reliasym.emit.document.solution import state_transforms
from reliasym.emit.document.transform import Transformer
from reliasym.expr.arithmetic import mul, sub
from reliasym.expr.modular import vanishes
from reliasym.expr.nodes import TIME, TWO, number
from reliasym.expr.walk import rewrite
from reliasym.measures.closed import Presenter
from reliasym.measures.tabulation import Column, Point, Tabulation
from reliasym.numeric.evaluate import evaluate

HOSTILE = r"\input{/dev/null} $x^ 50% #1 & _ ~ } \end{document} 漢 " + "W" * 90


@cache
def document(name):
    problem = problem_of(globals()[name]) if name.isupper() else bundled(name)
    return derivation_document(problem, [], {})


@pytest.mark.parametrize("name", ["goel", "standby_renewal", "k_out_of_n", "RING", "DIAGRAM"])
def test_documents_compile_and_stay_on_the_page(tmp_path, name):
    typeset(tmp_path, document(name))
    assert ("cannot be given" in document(name)) == (name == "k_out_of_n")


def test_a_paper_keeps_its_labels_and_symbols():
    source = document("goel")
    assert r"\left(\frac{d}{dt} + a\right) P_{6}(t) = n \lambda_{M} P_{0}(t) \tag{7}" in source
    assert r"\mathrm{MTSF} &= \frac{1664861000}{69741901} \approx 23.871747" in source
    assert r"\bar{P}_{0}(s) &= \frac{1}{" in source


def test_a_model_that_needs_a_size_is_solved_in_its_cases():
    source = document("k_out_of_n")
    assert "needs its sizes set" in source
    assert "The transformed equations have the solution" in source.partition("Particular cases")[2]


def test_users_text_stays_text(tmp_path):
    quoted = f"'{HOSTILE}'"
    head = f"title = {quoted}\nsource = {quoted}\nnotes = [{quoted}]\n"
    problem = problem_of(head + AWKWARD.replace("\na = ", f"\n{quoted} = ") + f"[cases.{quoted}]\nmu = 0\n")
    points = [Point(x, "1.5e-300", "1" * 80, False) for x in (HOSTILE, "1/3", "inf")] + [Point("2", None)]
    columns = [Column(HOSTILE, HOSTILE, {}, points)] * 5
    table = Tabulation(HOSTILE, (HOSTILE,), HOSTILE, columns, {HOSTILE: HOSTILE}, HOSTILE)
    source = derivation_document(problem, [table], {"diagram": "absent.pdf", HOSTILE: r"x}\input{y.pdf"})
    assert r"\input" not in source
    assert source.count(r"\end{document}") == 1
    typeset(tmp_path, source)


def test_long_and_wide_tables_are_cut_to_the_page(tmp_path):
    points = [Point(str(k), f"{k}.123456789", f"{k}.12345679", True) for k in range(1, 91)]
    table = Tabulation("T", (), "t", [Column("", "mttf", {"mu": str(k)}, points) for k in range(7)], {})
    source = derivation_document(problem_of(AWKWARD), [table], {})
    assert source.count("$90.12345679$") == 14
    typeset(tmp_path, source)


def test_a_large_model_falls_back_on_a_sentence(tmp_path):
    source = derivation_document(grid(10), [], {})
    assert "The solution cannot be given here: the steps would fill many pages" in source
    assert len(source) < 150_000
    typeset(tmp_path, source)


def test_the_bytes_do_not_depend_on_the_hash_seed():
    code = "from document_models import *; d = derivation_document;print(d(bundled('k_out_of_n'), [], {}), end='')"
    environment = {**os.environ, "PYTHONHASHSEED": "4321", "PYTHONPATH": os.path.dirname(os.path.dirname(__file__))}
    assert subprocess.run(
        [sys.executable, "-c", code], env=environment, capture_output=True, text=True
    ).stdout == document("k_out_of_n")


@pytest.mark.parametrize("text", [AWKWARD, DIAGRAM])
def test_the_solution_satisfies_each_transformed_equation(text):
    problem = problem_of(text)
    transformer, scope = Transformer(problem.found), problem.scope()
    checked = [placed for placed in problem.found.equations if transformer.kind(placed) != "initial"]
    assert len(checked) >= 6
    for placed in checked:
        left, right = (scope.lower(side, {}) for side in transformer.transformed(placed).tree.args)
        # The engine's P(0,t) leaves out what a state holds at t = 0, which the document shows there.
        held = number(Fraction(1, 3) if placed.label == "e" else 0)
        assert vanishes(sub(left, sub(right, held))), placed.label


def test_the_proof_is_claimed_only_of_a_true_solution():
    problem = Presenter(problem_of(RING)).with_differences
    lines, transformer = lines_of(problem.process, state_transforms(problem)), Transformer(problem.found)
    assert [line.state.text() for line in lines] == ["P_m", "Q_{i,m}", "F"]
    assert least_sizes(problem, lines, state_transforms) == {}
    assert satisfies_the_equations(problem, transformer, lines)
    doubled = [line._replace(value=mul(TWO, line.value)) for line in lines]  # only the end with the start tells
    assert not satisfies_the_equations(problem, transformer, doubled)
    assert all(words in document("RING") for words in ("Proof.", "recurrence", "generating function"))


def test_a_solution_says_from_which_size_it_holds():
    problem = problem_of(QUEUE)
    lines = lines_of(problem.process, state_transforms(problem))
    [(size, least)] = least_sizes(problem, lines, state_transforms).items()
    assert size.name.base == "K" and least > 1


@pytest.mark.parametrize("quantity", ["mttf", "availability(inf)", "busy", "calls", "profit"])
def test_the_embedded_chain_gives_the_measures_of_the_equations(quantity):
    problem = problem_of(DIAGRAM).case("laws").case("figures")
    quotients = Quotients(problem, Embedded(problem, Letters()), ("N", "D"))
    form = quotients.confirmed(problem.parse(quantity))
    assert {one.name.base for one in form.free} == {"p", "mu"}
    assert float(evaluate(quotients.values(form))) == pytest.approx(float(evaluate(problem.solve(quantity))), rel=1e-13)


def test_the_kernel_integrates_to_its_probabilities_and_means():
    problem = problem_of(DIAGRAM).case("figures").subs({"repair": "erlang(2, 3)", "check": "erlang(3, 7)"})
    nodes, weights = mpmath.mp.gauss_quadrature(24, "laguerre")
    for route in Embedded(problem, Letters()).routes:
        if route.states[0] in "124":
            times = [float(x) / 4 for x in nodes]
            heights = [float(evaluate(route.density, {TIME: number(Fraction(t))}, 8)) * exp(4 * t) / 4 for t in times]
            for power, wanted in enumerate((route.probability, route.time)):
                total = sum(float(w) * h * t**power for w, h, t in zip(weights, heights, times, strict=True))
                assert total == pytest.approx(float(evaluate(wanted)), rel=1e-5), route.name.text()


def test_rounded_exponentials_follow_the_function():
    image = problem_of(AWKWARD).solve("1/s^2 + (s + 7)/(s^2 + 2 s + 5) - 3/(s + 1/3)")
    plain = rewrite(in_exponentials(image), lambda n: number(Fraction(n.data)) if n.op == "typeset" else n)
    assert float(evaluate(plain, {TIME: TWO})) == pytest.approx(
        2 + exp(-2) * (cos(4) + 3 * sin(4)) - 3 * exp(-2 / 3), abs=1e-5
    )


def test_a_table_never_gains_digits():
    points = [Point("1", "0.123456789012", "0.12345679", True), Point("2", "0.333333", "0.33", True)]
    source = derivation_document(
        problem_of(AWKWARD), [Tabulation("T", (), "t", [Column("s_1", "s_1", {}, points)], {})], {}
    )
    assert r"$1$ & $0.12345679$ & $0.12345679$ \\" in source
    assert r"$2$ & $0.33$ & $0.333333$ \\" in source
    assert "{$s_{1}$}" in source
