"""Forms of a solved quantity for showing: inverted, with its sums closed, and in lowest terms or in a paper's steps."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from reliasym.algebra.ratio import simplified, square_root
from reliasym.algebra.residues import with_exact_inverses
from reliasym.algebra.sums import closed_sums
from reliasym.errors import Error, LimitError, UnsupportedError
from reliasym.expr.arithmetic import div, is_integer, mul, sub, when, whole
from reliasym.expr.modular import ZeroTest, has_value, identical
from reliasym.expr.names import Name
from reliasym.expr.nodes import LAPLACE, MINUS_ONE, ONE, Expr, Symbol, number, step, symbol
from reliasym.expr.walk import contains, postorder, rebuild, rewrite, substitute
from reliasym.language.tree import Reference, Statement
from reliasym.laws.write import written_out
from reliasym.measures.engine import Engine
from reliasym.measures.problem import Problem
from reliasym.measures.solve import agree_at_size
from reliasym.model.scope import Scope
from reliasym.printing.grouping import without_leading_minus
from reliasym.printing.labels import Abbreviation, is_abbreviation
from reliasym.printing.polish import polished
from reliasym.printing.prepare import written_size
from reliasym.printing.steps import laid_out_size

READABLE_TERMS = 400
_MOST_POLISHED = 1_500  # nodes
_MOST_PLAIN_STEPS = 100  # polishing a longer elimination over plain rates is slow, and makes it longer
_MOST_TRIED_TWICE = 120
_MOST_REDUCED = 20_000
_SHORT_RATIO = 60  # the size up to which one ratio reads better than any steps
_LONGEST_ABBREVIATION = 60

Form = Callable[[Expr], Expr]


def closed_form(value: Expr, most_terms: int = READABLE_TERMS) -> Expr:
    """One formula, in lowest terms unless that buries its transforms or sums.

    What is too large stays in steps, and what cannot be inverted stays a transform.
    """

    def general(part: Expr) -> Expr:
        if contains(part, "inverse"):
            return _inverted(part, general)
        structured = contains(part, "sum", "function", "transform")
        arranged = (
            min((arranged_together([one])[0] for one in _roots_taken(part)), key=written_size) if structured else part
        )
        reduced = _reduced(arranged if contains(part, "sum", "function") else part, most_terms)
        if reduced is None or (structured and written_size(reduced) > 1.5 * written_size(arranged)):
            return arranged
        return reduced

    return at_every_size(value, general)


def for_showing(problem: Problem, quantity: Statement, solved: Expr | None = None) -> Expr:
    """The most readable form of a quantity, whose value may be given as `solved`. A large one is left as it is."""
    return Presenter(problem).shown(quantity, solved)


def taken_names(problem: Problem) -> list[str]:
    """The names that a step must not be given."""
    return [entry.name.text() for entry in problem.found.vocabulary.entries() if entry.kind != "math"]


def has_more_nodes(values: Sequence[Expr], most: int) -> bool:
    nodes = postorder(values, lambda node: node.op != "chain")
    return next(islice(nodes, most, None), None) is not None


def same(left: Expr, right: Expr, is_nil: ZeroTest | None = None) -> bool:
    """Whether two formulas are identical at large sizes, which may show only with their sums and laws written out.

    Formulas that share steps are compared more quickly with one `is_nil`.
    """
    gap, is_nil = sub(left, right), is_nil or ZeroTest()
    return left == right or is_nil(gap) or ((closed := _summed(written_out(gap))) is not gap and is_nil(closed))


def arranged_together(values: Sequence[Expr], abbreviations: Sequence[Expr] = ()) -> list[Expr]:
    """The values in shared steps that read well, each confirmed against the value that it was made from."""
    if not has_more_nodes(values, _MOST_POLISHED):
        with suppress(Error, RecursionError):
            forms = polished([_abbreviated(value, abbreviations) for value in values], abbreviations)
            is_nil = ZeroTest()
            return [form if same(form, value, is_nil) else value for form, value in zip(forms, values, strict=True)]
    return list(values)


class Presenter:
    """Finds readable forms for the quantities of one problem."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.with_differences = replace(problem, engine=Engine(problem.found, by_outflow=False))
        self.abbreviations = _abbreviations(problem)

    def shown(self, quantity: Statement, solved: Expr | None = None) -> Expr:
        value = self.problem.solve(quantity) if solved is None else solved
        if not value.args or has_more_nodes([value], _MOST_REDUCED):
            return value
        if contains(value, "inverse") and (exact := exact_in_time(value)) is not None:
            return at_every_size(exact, self.abbreviated)
        return min((at_every_size(form, self.readable) for form in self.forms(quantity, value)), key=laid_out_size)

    def abbreviated(self, value: Expr) -> Expr:
        return _abbreviated(value, self.abbreviations)

    def briefly(self, value: Expr) -> Expr:
        """A small formula with no step but the model's abbreviations."""
        form = arranged_together([value], self.abbreviations)[0]
        return rewrite(form, _opened, lambda node: not is_abbreviation(node))

    def forms(self, quantity: Statement, value: Expr) -> list[Expr]:
        """The value with differences for its pivots, if that can be confirmed, and the value as it is."""
        in_s = LAPLACE in value.free or contains(value, "inverse")
        has_root = any(node.op == "function" and node.data == "branch" for node in postorder([value]))
        if not has_more_nodes([value], _MOST_POLISHED if in_s else _MOST_TRIED_TWICE) and (in_s or not has_root):
            with suppress(Error):
                other = self.with_differences.solve(quantity)
                if same(other, value):
                    return [other] if in_s else [other, value]
        return [value]

    def readable(self, value: Expr) -> Expr:
        """In steps or in lowest terms, whichever reads better."""
        value = _unnamed(_abbreviated(_unnamed(value), self.abbreviations))
        if value.op == "sum" and any(node.args[0] == value for node in self.abbreviations):
            return value
        plain = not contains(value, "sum", "function", "transform") and all(one.kind != "index" for one in value.free)
        if plain and sum(node.op == "step" for node in postorder([value])) > _MOST_PLAIN_STEPS:
            arranged = value
        else:
            forms = (arranged_together([one], self.abbreviations)[0] for one in _roots_taken(value))
            arranged = min(map(_in_powers_of_a_ratio, forms), key=laid_out_size)
        reduced = None if contains(value, "inverse") else _reduced(arranged if _has_sums(value) else value)
        if reduced is None:
            return arranged
        reduced = without_leading_minus(_abbreviated(reduced, self.abbreviations))
        size = laid_out_size(arranged)
        limit = max(_SHORT_RATIO, 1.5 * size) if plain else 0.8 * size
        return reduced if laid_out_size(reduced) <= limit or not value.free - {LAPLACE} else arranged


def exact_in_time(value: Expr, most_terms: int = 20_000) -> Expr | None:
    """The formula with its transforms inverted and its named roots in lowest terms, if all can be inverted."""

    def tidied(node: Expr) -> Expr:
        if node.op != "step" or node.data.name is None or node.free:
            return node
        return rebuild(node, [simplified(node.args[0]) or node.args[0]])

    try:
        return rewrite(with_exact_inverses(value, most_terms), tidied, lambda node: node.op != "root")
    except (LimitError, UnsupportedError):
        return None


def _has_sums(value: Expr) -> bool:
    return contains(value, "sum", "function")


def _reduced(value: Expr, most_terms: int = READABLE_TERMS) -> Expr | None:
    return simplified(_summed(value) if _has_sums(value) else value, most_terms)


def _summed(value: Expr) -> Expr:
    with suppress(LimitError, UnsupportedError):
        value = closed_sums(value)
        return closed_sums(value)  # closing an inner sum can open the way to an outer one
    return value


def _in_powers_of_a_ratio(value: Expr) -> Expr:
    """A formula that holds (lambda/mu)^K, in lowest terms as a function of lambda/mu."""
    raised = (node for node in postorder([value]) if node.op == "power" and node.args[1].free)
    for base in (node.args[0] for node in raised if is_integer(node.args[1]) and node.args[0].op == "mul"):
        rates = sorted(
            (one for one in base.free if one.kind == "positive" and not one.bounds), key=lambda one: one.name
        )
        rate = symbol(rates[0]) if rates else ONE
        base = base if rate in base.args else div(ONE, base)  # lambda/mu in every formula, and never mu/lambda
        if rate in base.args and LAPLACE not in value.free and rate.data not in div(base, rate).free:
            load = Symbol(Name("load of the chain"), "positive")
            reduced = _reduced(substitute(value, {rate.data: div(mul(symbol(load), rate), base)}))
            form = value if reduced is None else without_leading_minus(substitute(reduced, {load: base}))
            return form if laid_out_size(form) <= 1.2 * laid_out_size(value) and same(form, value) else value
    return value


def _inverted(value: Expr, form: Form) -> Expr:
    def tidied(node: Expr) -> Expr:
        return rebuild(node, [form(node.args[0]), *node.args[1:]]) if node.op == "inverse" else node

    return exact_in_time(value) or rewrite(value, tidied, lambda node: node.op != "inverse")


def _roots_taken(value: Expr) -> list[Expr]:
    """The value with the roots of perfect squares taken, once with each sign; either is right for a `branch`."""
    nodes = [node for node in postorder([value]) if node.op == "function" and node.data == "branch"]
    roots = {node: square_root(node.args[0]) for node in nodes}
    if not roots or None in roots.values():
        return [value]

    def taken(sign: Expr) -> Expr:
        return rewrite(value, lambda node: mul(sign, root) if (root := roots.get(node)) else node)

    return [form for form in map(taken, (ONE, MINUS_ONE)) if has_value(form)] or [value]


def at_every_size(value: Expr, form: Form, shown: Expr | None = None) -> Expr:
    """`form` of the value at large sizes, which may be given as `shown`, with a case for each size where it fails."""
    general, cases = value, dict[tuple[Symbol, int], Expr]()
    while general.op == "when" and general.args[0].op == "symbol" and general.args[0].data.kind == "integer":
        if general.args[1].free:
            break
        cases.setdefault((general.args[0].data, general.args[1].data), general.args[2])
        general = general.args[3]
    short = list(cases)
    # A closed sum is not 0 where its range runs backwards.
    for node in postorder([general]):
        span = sub(node.args[2], node.args[1]) if node.op == "sum" else ONE
        for size in (one for one in span.free if one.kind == "integer" and len(span.free) == 1):
            short += [(size, k) for k in range(1, 13) if (whole(substitute(span, {size: number(k)})) or 0) < -1]
    shown = shown or form(general)
    for size, k in sorted(set(short), key=lambda pair: (pair[0].name, -pair[1])):
        special = cases.get((size, k), general)
        if not agree_at_size(shown, special, size, k):
            special = substitute(special, {size: number(k)})
            shown = when(symbol(size), number(k), at_every_size(special, form), shown) if has_value(special) else shown
    return shown


def _abbreviations(problem: Problem) -> list[Expr]:
    """The model's short names for formulas in its parameters."""
    scope, made = Scope(problem.found, problem.settings), list[Expr]()
    for entry, given in problem.found.definitions.items():
        if not (entry.function or entry.name.slots):
            with suppress(Error):  # those that name results
                value = scope.defined(given, Reference(entry), (), None, {})
                if value.op == "step" and value.data.name == entry.name and written_size(value) < _LONGEST_ABBREVIATION:
                    made.append(step(_abbreviated(value.args[0], made), Abbreviation(entry.name)))
    return [node for node in made if is_abbreviation(node)]


def _opened(node: Expr) -> Expr:
    return node.args[0] if node.op == "step" and not is_abbreviation(node) else node


def _unnamed(value: Expr) -> Expr:
    return value.args[0] if value.op == "step" and value.data.name is not None else value


def _abbreviated(value: Expr, abbreviations: Sequence[Expr]) -> Expr:
    """The formula with the abbreviations in place of the steps and the sums that have their values."""
    by_name = {node.data.name: node for node in abbreviations}
    sums = {node.args[0]: node for node in abbreviations if node.args[0].op == "sum"}

    def replaced(node: Expr) -> Expr:
        known = by_name.get(node.data.name) if node.op == "step" else None
        if known is not None and (known.args[0] == node.args[0] or identical(known, node)):
            return known
        return sums.get(node, node) if node.op == "sum" else node

    if not abbreviations:
        return value
    return rewrite(value, replaced, lambda node: node.op not in ("chain", "root") and not is_abbreviation(node))
