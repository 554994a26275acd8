"""Any text gives a result or one of our errors, and whatever we print reads back. RELIASYM_ROUNDS makes it longer."""

import os
import random
import re
from contextlib import suppress
from pathlib import Path

import pytest
from family_models import FAMILIES
from language_support import problem, random_formula

import reliasym
from reliasym.errors import Error
from reliasym.expr.arithmetic import sub
from reliasym.expr.modular import has_value, identical, vanishes
from reliasym.language.write import as_latex, as_text
from reliasym.laws.write import written_out
from reliasym.printing.text import to_text

ROUNDS = int(os.environ.get("RELIASYM_ROUNDS", 1))
_WORDS = r"""** ^* .. inf ∞ λ ² ₁ © \ " < \quad \frac \sqrt \int \sum \lim \bar \left \right \infty \to \exp \prod
\binom \partial \dot _{ ^{ dx d/dt sum( int( diff( lim( conv( root( when( inverse( entries( P_0 P_{01} S G eta F r_i
mttf availability"""
PIECES = [*"()[]{}^_*/+-=,.'!& 012abcdeistxNK\n\0", " for ", *_WORDS.split()]
ARGUMENTS = "0 1 -1 a c N i s t x inf 1/0 P_0 P_0(t) P_0^*(s) S(t) G(x) eta(x) mttf r_i exp(-t) P_{01}(x,t) sqrt(-1)"
CALLS = "sum prod int diff lim conv sconv root when pick inverse entries availability uptime P_{01} P_0^* S^* G eta F"
CALLS += " F' geometric upper_gamma Gamma log binomial factorial heaviside"


def mutated(draw, text):
    for _ in range(draw.randint(1, 2)):
        start = draw.randrange(len(text) + 1)
        text = text[:start] + draw.choice([*PIECES, *[""] * 20]) + text[start + draw.choice([0, 1, 1, 3]) :]
    return text


def random_call(draw, depth=2):
    if not depth or draw.random() < 0.3 * (depth < 2):
        return draw.choice(ARGUMENTS.split())
    arguments = [random_call(draw, depth - 1) for _ in range(draw.choice([1, 2, 2, 3, 4]))]
    return f"{draw.choice(CALLS.split())}({', '.join(arguments)})"


def failures(texts, use):
    found = {}
    for text in texts:
        try:
            with suppress(Error):
                use(text)
        except Exception as error:
            found.setdefault(repr(error)[:100], text)
    return found


def test_any_text_gives_a_result_or_an_error():
    draw = random.Random(1)
    texts = ["".join(draw.choices(PIECES, k=draw.randint(0, 7))) for _ in range(1000 * ROUNDS)]
    texts += [mutated(draw, random_formula(draw, 2)) for _ in range(500 * ROUNDS)]
    texts += [random_call(draw, draw.choice([1, 1, 2])) for _ in range(1000 * ROUNDS)]

    def use(text):
        as_latex(problem().parse(text))
        to_text(problem().solve(text))

    assert not failures(texts, use)


@pytest.mark.filterwarnings("ignore::reliasym.errors.ConservationWarning")
@pytest.mark.parametrize("paper", ["namdeo", "sharma", "govil"])
def test_a_damaged_model_gives_a_result_or_an_error(paper):
    text = (Path(__file__).parents[2] / "derivations" / f"{paper}.toml").read_text()
    lines = re.split(r"^\[\[", text[text.index("[parameters]") :], flags=re.M)[0].split("\n")
    draw = random.Random(paper)

    def damaged(place):
        key, equals, _ = lines[place].partition("=")
        other = draw.choice(["1", "-1", "true", "[]", "[[]]", "{}", '""', "[1]", "{a = 1}", "nan", "1979-05-27", '"N"'])
        line = draw.choice(["", key + equals + other, mutated(draw, lines[place]), mutated(draw, lines[place])])
        return place, line

    def use(change):
        reliasym.loads("\n".join([*lines[: change[0]], change[1], *lines[change[0] + 1 :]])).solve("availability(inf)")

    assert not failures([damaged(draw.randrange(len(lines))) for _ in range(25 * ROUNDS)], use)


def test_what_is_printed_reads_back():
    draw, wrong = random.Random(2), []
    for _ in range(150 * ROUNDS):
        statement = problem().parse(random_formula(draw))
        try:
            value = problem().solve(statement)
        except Error:
            continue
        for printed in (as_text(statement), as_latex(statement), to_text(value)) if has_value(value) else ():
            again = problem().solve(printed)
            if not (identical(again, value) or identical(written_out(again), written_out(value))):
                wrong.append((statement.text, printed))
    assert not wrong


@pytest.mark.parametrize(
    ("name", "quantity"),
    [("resets", "P_m^*(s)"), ("wear with renewal", "variance"), ("a star with two indices", "Q_{i,j}(inf)"),
     ("ages kept into a family", "availability(t)"), ("one member apart", "diff(mttf, a_i)"), ("equal rates", "mttf")],
)  # fmt: skip
def test_results_read_back(name, quantity):
    general = reliasym.Model(FAMILIES[name].tables)._problem
    value = general.solve(quantity)
    assert vanishes(sub(general.solve(to_text(value)), value), quickly=True)
