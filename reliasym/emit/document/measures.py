"""The measures of a model or of one of its cases: closed forms where they are readable, and numbers."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction

from reliasym.emit.document.front import defined_name, used_by
from reliasym.emit.document.naming import QuantityNames
from reliasym.emit.document.page import Page, Result, listing
from reliasym.emit.document.solution import in_steps, refuse_if_long
from reliasym.emit.document.tables import number_latex
from reliasym.errors import Error, LimitError
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, LAPLACE, TIME, Expr
from reliasym.expr.walk import contains, postorder
from reliasym.language.tree import Entry, Node, Statement, name_node
from reliasym.language.write import as_text
from reliasym.measures.closed import Presenter, at_every_size, exact_in_time, has_more_nodes
from reliasym.measures.problem import Problem
from reliasym.measures.solve import short_sizes
from reliasym.model.declarations import Definition
from reliasym.numeric.evaluate import decimal, evaluate
from reliasym.printing.latex import typeset
from reliasym.printing.lines import Row
from reliasym.printing.steps import laid_out_size

_READABLE = 170  # the size up to which a result that is not essential is shown
_MOST_INVERTED = 600  # nodes of a transform
_INVERSE_TERMS = 600
_LONGEST_EXACT = 110  # characters of LaTeX in an exact number
_DIGITS = 8
_SIGNALS = ("availability", "reliability")


def transforms_of(problem: Problem) -> dict[str, Expr]:
    """Those of availability and reliability that the model has, right for chains that are not short."""
    found = {}
    for word in _SIGNALS:
        with suppress(Error):
            found[word] = problem.scope().value(problem.parse(f"{word}^*(s)"))
    return found


def is_numeric(problem: Problem) -> bool:
    """Whether the availability or the reliability holds no symbol, and so is a number at each time."""
    values = transforms_of(problem).values()
    return bool(values) and all(value.free <= {LAPLACE} and not _lacks_a_law(value) for value in values)


def _lacks_a_law(value: Expr) -> bool:
    return any(node.op == "transform" and node.data.law is None for node in postorder([value]))


class MeasureWriter:
    def __init__(self, page: Page, presenter: Presenter, names: QuantityNames) -> None:
        self.page, self.presenter, self.names = page, presenter, names
        self.problem = presenter.problem
        self._refused: dict[str, list[str]] = {}  # the left sides that have no result, by the reason

    def write_transforms(self, transforms: dict[str, Expr]) -> None:
        """They are given in the steps that they are to be shown in."""
        if transforms:
            plural = "s" * (len(transforms) > 1)
            self.page.say(
                f"The {listing(list(transforms))} {'have' if plural else 'has'} the transform{plural}" + _THEN
            )
            self.page.results([Result(self.names(word, "s"), value) for word, value in transforms.items()])

    def own_transforms(self, arranged: dict[str, Expr] | None = None) -> dict[str, Expr]:
        """`arranged` has them in the steps of the solution. Where a short chain differs, they get their own."""
        general = transforms_of(self.presenter.with_differences)
        refuse_if_long(list(general.values()))
        shown = arranged or dict(zip(general, in_steps(self.presenter, list(general.values())), strict=True))
        if short_sizes(self.problem.engine, self.problem.settings):
            for word, form in shown.items():
                solved = self.presenter.with_differences.solve(f"{word}^*(s)")
                shown[word] = at_every_size(solved, self.presenter.readable, form)
        return shown

    def write_in_time(self) -> None:
        results = [one for word in _SIGNALS for one in self._inverted(self.names(word, "t"), f"{word}(t)")]
        if results:
            distinct = ", wherever the exponents differ" * any(one.value.free - {TIME} for one in results)
            self.page.say(f"As functions of time{distinct}," + _THEN)
            self.page.results(results)

    def _inverted(self, left: str, quantity: str | Statement) -> list[Result]:
        with suppress(Error):
            value = self.problem.solve(quantity)
            exact = None if has_more_nodes([value], _MOST_INVERTED) else exact_in_time(value, _INVERSE_TERMS)
            if exact is not None and not contains(exact, "root") and laid_out_size(exact) <= _READABLE:
                return [Result(left, self.presenter.abbreviated(exact))]
        return []

    def write_constants(self, explained: bool) -> None:
        """With `explained`, each group says what its measures mean."""
        names = self.names
        groups = [
            ("In the long run, the availability is", self._constant(names("availability", "inf"), "availability(inf)")),
            self._lifetime(),
            self._cycles() if explained or is_numeric(self.problem) else ("", []),
        ]
        if not explained:
            groups = [("The measures are", [result for _, results in groups for result in results])]
        for lead, results in groups:
            if results:
                self.page.say(lead + _THEN)
                self.page.results(results)
        for reason, lefts in self._refused.items():
            self.page.lacks(listing([f"${left}$" for left in lefts]), reason)
        self._refused.clear()

    def _lifetime(self) -> tuple[str, list[Result]]:
        mean = self._constant(self.names("mttf"), "mttf")
        spread = self._constant(self.names("variance"), "variance", essential=False) if _is_short(mean) else []
        return "The time to the first failure has the mean" + " and the variance" * bool(spread), mean + spread

    def _cycles(self) -> tuple[str, list[Result]]:
        names = self.names
        results = self._constant(names("frequency"), "frequency", essential=False)
        if not results or results[0].value.data == 0:
            return "", []
        available, often = names("availability", "inf"), names("frequency")
        for word, share in (("mut", available), ("mdt", f"1 - {available}")):
            closed = self._constant(names(word), word, essential=False)
            results += (
                closed if _is_short(closed, 2) else [Result(names(word), typeset(rf"\frac{{{share}}}{{{often}}}"))]
            )
        return "The frequency of failure, the mean up time and the mean down time are", results

    def _constant(self, left: str, quantity: str | Statement, essential: bool = True) -> list[Result]:
        try:
            statement = self.problem.parse(quantity) if isinstance(quantity, str) else quantity
            solved = self.problem.solve(statement)
            if not solved.free and not _lacks_a_law(solved):
                return [self._number(left, solved)]
            refuse_if_long([solved])
            if not essential and has_more_nodes([solved], 5 * _READABLE):
                return []
            value = self.presenter.shown(statement, solved)
            return [Result(left, value)] if essential or laid_out_size(value) <= _READABLE else []
        except Error as error:
            if essential:
                self._refused.setdefault(error.message, []).append(left)
            return []

    def _number(self, left: str, value: Expr) -> Result:
        if value == INFINITY or type(value.data) is int and abs(value.data) < 10**_DIGITS:
            return Result(left, value)
        rounded = decimal(evaluate(value, digits=_DIGITS + 4), _DIGITS)
        exact = value if has_more_nodes([value], _READABLE) else self.presenter.readable(value)
        with suppress(LimitError):
            if not has_more_nodes([exact], 40) and len(self.page.value(exact)) <= _LONGEST_EXACT:
                sign = "=" if exact.op == "number" and Fraction(rounded) == exact.data else r"\approx"
                return Result(left, exact, f" {sign} {number_latex(rounded)}")
        return Result(left, typeset(number_latex(rounded)), rf" \quad \text{{to {_DIGITS} digits}}")

    def write_declared(self) -> None:
        """The model's own measures, as it defines them."""
        found = self.problem.found
        if found.measures:
            self.page.say("The model's own measures are defined by" + _THEN)
            self.page.rows(
                [Row(defined_name(self.page, one), self.page.formula(one.body.statement)) for one in found.measures]
            )
            used = {entry.name.base for entry in used_by(found, (one.body.statement.tree for one in found.measures))}
            self.page.say(*(text for word, text in _MEANINGS.items() if word in used))

    def write_own(self) -> None:
        found, results = self.problem.found, []
        for given in (one for one in found.measures if one.entry.name.base not in _SIGNALS):
            left, statement = defined_name(self.page, given), use_of(given)
            composite = any(
                entry in found.definitions and found.definitions[entry] in found.measures
                for entry in given.body.statement.tree.entries()
            )
            if given.arguments == (Name("t"),) and not given.stars:
                results += self._inverted(left, statement)
            elif not given.arguments and not given.entry.name.slots and (not composite or is_numeric(self.problem)):
                results += self._constant(left, statement, essential=False)
        if results:
            self.page.say("The model's own measures come to" + _THEN)
            self.page.results(results)


_THEN = r"\nopagebreak"
_MEANINGS = {
    "uptime": r"Here $\mathrm{uptime}(t)$ is the integral of the availability from $0$ to $t$.",
    "entries": r"The rate at which a state is entered is written $\mathrm{entries}$.",
}


def _is_short(results: Sequence[Result], parts: int = 1) -> bool:
    return bool(results) and laid_out_size(results[0].value) <= _READABLE / 2 / parts


def use_of(given: Definition) -> Statement:
    head = name_node(given.entry)
    tree = Node("call", (head, name_node(Entry(Name("t"), "variable")))) if given.arguments else head
    return Statement(as_text(tree), tree)
