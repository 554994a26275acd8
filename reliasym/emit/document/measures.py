"""The measures of a model or of one of its cases: closed forms where they are readable, and numbers."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from reliasym.algebra.ratio import simplified
from reliasym.emit.document.front import defined_name, used_by
from reliasym.emit.document.naming import QuantityNames
from reliasym.emit.document.numbers import has_no_symbol, in_exponentials, number_result
from reliasym.emit.document.page import THEN, Page, Result, listing
from reliasym.emit.document.solution import in_steps, refuse_if_long
from reliasym.errors import Error
from reliasym.expr.arithmetic import is_zero, sub
from reliasym.expr.modular import identical
from reliasym.expr.names import Name
from reliasym.expr.nodes import TIME, Expr
from reliasym.expr.walk import contains
from reliasym.language.tree import Entry, Node, Statement, name_node
from reliasym.language.write import as_text
from reliasym.laplace.forward import laplace_transform
from reliasym.measures.closed import Presenter, at_every_size, exact_in_time, has_more_nodes
from reliasym.measures.problem import Problem
from reliasym.measures.solve import short_sizes
from reliasym.model.declarations import Definition
from reliasym.printing.latex import typeset
from reliasym.printing.lines import Row
from reliasym.printing.steps import laid_out_size

_READABLE = 150  # the size up to which a result that is not essential is shown
_SHORT = 70  # the size of a result beside which others of its kind are worth trying
_MOST_TRIED = 400  # nodes of a result that is not essential
_INVERSE_TERMS = 300
_SIGNALS = ("availability", "reliability")
_MEANINGS = {
    "uptime": r"Here $\mathrm{uptime}(t)$ is the integral of the availability from $0$ to $t$.",
    "entries": r"The rate at which a state $P$ is entered is written $\mathrm{entries}(P, t)$.",
}


def transforms_of(problem: Problem) -> dict[str, Expr]:
    """Those of availability and reliability that the model has, right for chains that are not short."""
    found = {}
    for word in _SIGNALS:
        with suppress(Error):
            found[word] = problem.scope().value(problem.parse(f"{word}^*(s)"))
    return found


def is_numeric(problem: Problem) -> bool:
    values = transforms_of(problem).values()
    return bool(values) and all(map(has_no_symbol, values))


def use_of(given: Definition) -> Statement:
    """A measure as a quantity, at the time t if it takes an argument."""
    head = name_node(given.entry)
    tree = Node("call", (head, name_node(Entry(Name("t"), "variable")))) if given.arguments else head
    return Statement(as_text(tree), tree)


def _is_short(results: Sequence[Result], size: int = _SHORT) -> bool:
    return bool(results) and laid_out_size(results[0].value) <= size


def _is_same(first: Result, second: Result) -> bool:
    exact = first.relation == second.relation == "=" and not contains(sub(first.value, second.value), "when")
    return first.value == second.value or (exact and identical(first.value, second.value))


def _joined(results: list[Result]) -> list[Result]:
    """Two results with one value, as one equation."""
    if len(results) == 2 and _is_same(*results):
        return [results[0]._replace(left=f"{results[0].left} = {results[1].left}")]
    return results


class MeasureWriter:
    def __init__(self, page: Page, presenter: Presenter, names: QuantityNames) -> None:
        self.page, self.presenter, self.names = page, presenter, names
        self.problem = presenter.problem
        self.numeric = is_numeric(self.problem)
        self._refused: dict[str, list[str]] = {}  # the left sides that have no result, by the reason
        self._simple = True  # the long run is short, and so other measures may be

    def _write(self, lead: str, results: Sequence[Result]) -> None:
        if results:
            self.page.say(lead + THEN)
            self.page.results(results)

    def write_transforms(self, arranged: dict[str, Expr] | None = None) -> None:
        """`arranged` has them in the steps of the solution."""
        problem = self.presenter.with_differences
        general = transforms_of(problem)
        refuse_if_long(list(general.values()))
        shown = arranged or dict(zip(general, in_steps(self.presenter, list(general.values())), strict=True))
        for word, value in general.items() if arranged is None else ():
            ratio = None if contains(value, "sum", "function", "transform") else simplified(value, 30)
            shown[word] = ratio if ratio is not None and laid_out_size(ratio) <= _SHORT else shown[word]
        for word, form in shown.items() if short_sizes(problem.engine, problem.settings) else ():
            shown[word] = at_every_size(problem.solve(f"{word}^*(s)"), self.presenter.readable, form)
        lead = f"The {listing(list(shown))} {'have the transforms' if len(shown) > 1 else 'has the transform'}"
        self._write(lead, _joined([Result(self.names(word, "s"), value) for word, value in shown.items()]))

    def write_in_time(self) -> None:
        results = [one for word in _SIGNALS for one in self._inverted(self.names(word, "t"), f"{word}(t)")]
        distinct = ", wherever the exponents differ" * any(one.value.free - {TIME} for one in results)
        self._write(f"As functions of time{distinct},", _joined(results))

    def _inverted(self, left: str, quantity: str | Statement) -> list[Result]:
        with suppress(Error):
            statement = self.problem.parse(quantity) if isinstance(quantity, str) else quantity
            value = self.problem.scope().value(statement)
            exact = None if has_more_nodes([value], _MOST_TRIED) else exact_in_time(value, _INVERSE_TERMS)
            size = _SHORT if self.numeric else 1.5 * _READABLE
            if exact is not None and not contains(exact, "root") and laid_out_size(exact) <= size:
                if short_sizes(self.problem.engine, self.problem.settings):
                    return [Result(left, self.presenter.shown(statement))]
                return [Result(left, self.presenter.abbreviated(exact))]
            if value.free <= {TIME} and (rounded := in_exponentials(laplace_transform(value))) is not None:
                return [Result(left, rounded, relation=r"\approx")]
        return []

    def write_constants(self, explained: bool) -> None:
        """With `explained`, each group says what its measures mean."""
        available = self._constant(self.names("availability", "inf"), "availability(inf)")
        self._simple = self.numeric or _is_short(available)
        groups = [("In the long run, the availability is", available), self._lifetime()]
        if available and not is_zero(available[0].value) and (explained or self.numeric):
            groups.append(("The frequency of failure, the mean up time and the mean down time are", self._cycles()))
        if not explained:
            groups = [("The measures are", [result for _, results in groups for result in results])]
        for group in groups:
            self._write(*group)
        for reason, lefts in self._refused.items():
            self.page.lacks(listing([f"${left}$" for left in lefts]), reason)

    def _lifetime(self) -> tuple[str, list[Result]]:
        mean = self._constant(self.names("mttf"), "mttf")
        wanted = self.numeric or _is_short(mean, _SHORT * 2 // 3)
        spread = self._constant(self.names("variance"), "variance", _READABLE * 2 // 3) if wanted else []
        return "The time to the first failure has the mean" + " and the variance" * bool(spread), mean + spread

    def _cycles(self) -> list[Result]:
        names = self.names
        results = self._constant(names("frequency"), "frequency", 2 * _READABLE)
        if not results or is_zero(results[0].value):
            return []
        available, often = names("availability", "inf"), names("frequency")
        for word, share in (("mut", available), ("mdt", f"1 - {available}")):
            closed = self._constant(names(word), word, _SHORT // 2) if self._simple else []
            results += closed or [Result(names(word), typeset(rf"\frac{{{share}}}{{{often}}}"))]
        return results

    def _constant(self, left: str, quantity: str | Statement, longest: int | None = None) -> list[Result]:
        """With `longest`, the result is left out in silence if it is larger or cannot be had."""
        try:
            statement = self.problem.parse(quantity) if isinstance(quantity, str) else quantity
            solved = self.problem.solve(statement)
            if has_no_symbol(solved):
                return [number_result(self.page, left, solved)]
            refuse_if_long([solved])
            if longest and has_more_nodes([solved], _MOST_TRIED):
                return []
            value = self.presenter.shown(statement, solved)
            return [] if longest and laid_out_size(value) > longest else [Result(left, value)]
        except Error as error:
            if not longest:
                self._refused.setdefault(error.message, []).append(left)
            return []

    def write_declared(self) -> None:
        """The model's own measures, as it defines them."""
        page, measures = self.page, self.problem.found.measures
        if measures:
            page.say("The model's own measures are defined by" + THEN)
            page.rows([Row(defined_name(page, one), page.formula(one.body.statement)) for one in measures])
            used = {entry.name.base for entry in used_by(self.problem.found, (m.body.statement.tree for m in measures))}
            page.say(*(text for word, text in _MEANINGS.items() if word in used))

    def write_own(self) -> None:
        """One that is made of other measures is already said best by its definition, until it is a number."""
        measures, results = self.problem.found.measures, []
        entries = {given.entry for given in measures}
        for given in (one for one in measures if one.entry.name.base not in _SIGNALS and not one.entry.name.slots):
            left, composite = (
                defined_name(self.page, given),
                not entries.isdisjoint(given.body.statement.tree.entries()),
            )
            if given.arguments == (Name("t"),) and not given.stars:
                results += self._inverted(left, use_of(given))
            elif not given.arguments and (self.numeric or (self._simple and not composite)):
                results += self._constant(left, use_of(given), _READABLE)
        self._write("The model's own measures come to", results)
