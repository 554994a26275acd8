"""From a syntax tree to an `Expr`, under the settings of a case.

This class knows numbers, parameters, definitions and the transforms of distributions. States and the calculus of time
mean different things in an equation and in a result, so subclasses supply them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from reliasym import limits
from reliasym.errors import Error, InputError, LimitError, located
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, div, is_integer, is_zero, mul, neg, power, sub, whole
from reliasym.expr.differentiate import differentiate
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, ONE, PI, UNDEFINED, E, Expr, Label, S, Symbol, T, number, step, symbol
from reliasym.expr.walk import substitute, summation
from reliasym.language.tree import Entry, Node, Reference, Statement
from reliasym.laws.catalogue import branches
from reliasym.laws.write import with_rational_laws
from reliasym.model.declarations import PARAMETER_KINDS, Declarations, Definition, Placed
from reliasym.model.elementary import ELEMENTARY, elementary, expect_arguments, exponential
from reliasym.model.ranges import bound_name, ranges_of
from reliasym.model.settings import Settings
from reliasym.model.valuation import Local, Timer, Valuation, needs_size

_CONSTANTS = {"e": E, "pi": PI, "inf": INFINITY}
_DECLARED_E = Entry(Name("e"), "parameter")
_VARIABLES = {Name("s"): S, Name("t"): T}


class Scope:
    def __init__(self, found: Declarations, settings: Settings = ()) -> None:
        self.found, self.settings = found, settings
        self.valuation = Valuation(found, settings, self.value)
        self.index_range = self.valuation.index_range
        self._defined: dict[tuple[object, ...], Expr] = {}
        self._terms_spent = 0

    def value(self, statement: Statement, local: Local | None = None) -> Expr:
        with located("", statement.text):
            if statement.ranges:
                raise InputError("a range cannot follow here", position=statement.ranges[0].index.start)
            return self.lower(statement.tree, local or {})

    def placed(self, formula: Placed, local: Local | None = None) -> Expr:
        with self.found.source.at(*formula.keys):
            return self.value(formula.statement, local)

    def lower(self, node: Node, local: Local) -> Expr:
        try:
            return getattr(self, "lower_" + node.kind)(node, local)
        except Error as error:
            if error.position is None and error.formula is None:
                error.position = node.start
            raise

    def lower_number(self, node: Node, local: Local) -> Expr:
        return number(int(node.value) if node.value.isdigit() else Fraction(node.value))

    def lower_sum(self, node: Node, local: Local) -> Expr:
        return add(*[self.lower(term, local) for term in node.args])

    def lower_neg(self, node: Node, local: Local) -> Expr:
        return neg(self.lower(node.args[0], local))

    def lower_quotient(self, node: Node, local: Local) -> Expr:
        return div(self.lower(node.args[0], local), self.lower(node.args[1], local))

    def lower_power(self, node: Node, local: Local) -> Expr:
        base, exponent = (self.lower(part, local) for part in node.args)
        named = node.args[0]
        bare_e = named.kind == "name" and named.value.entry == _DECLARED_E and named.end - named.start == 1
        if bare_e and any(one.kind == "variable" for one in exponent.free):
            raise InputError("e is a parameter here; write exp(...) for the exponential, or (e)^... for its power")
        return exponential(exponent) if base == E else power(base, exponent)

    def lower_product(self, node: Node, local: Local) -> Expr:
        for k, factor in enumerate(node.args):
            if factor.kind in ("operator", "sum", "neg", "product") and k + 1 < len(node.args) and _operates(factor):
                operand = node.with_args(*node.args[k + 1 :])
                return mul(
                    *[self.lower(other, local) for other in node.args[:k]], self._operate(factor, operand, local)
                )
        return mul(*[self.lower(factor, local) for factor in node.args])

    def _operate(self, operator: Node, operand: Node, local: Local) -> Expr:
        if operator.kind == "operator":
            return self.derivative(operand, operator.args[0], operator.value, local)
        if operator.kind == "sum":
            return add(*[self._operate(term, operand, local) for term in operator.args])
        if operator.kind == "neg":
            return neg(self._operate(operator.args[0], operand, local))
        factors = operator.args if operator.kind == "product" else (operator,)
        return self.lower_product(operand.with_args(*factors, *operand.args), local)

    def lower_operator(self, node: Node, local: Local) -> Expr:
        raise InputError("this derivative has nothing on its right to act on")

    def lower_equation(self, node: Node, local: Local) -> Expr:
        raise InputError("a single value is needed here, with no = or comma")

    lower_list = lower_label = lower_equation

    def lower_name(self, node: Node, local: Local) -> Expr:
        reference: Reference = node.value
        entry = reference.entry
        if local and not entry.function and entry.name in local:
            return local[entry.name]
        if entry.kind in ("parameter", "size"):
            return self.valuation.parameter(entry.name, self.indices(node, local))
        if entry.kind == "index":
            return symbol(self.valuation.index(entry.name.base))
        if entry.kind == "math" and not entry.function:
            return _CONSTANTS[entry.name.base]
        if entry.kind in ("variable", "unknown"):
            if entry.name not in _VARIABLES:
                raise self.found.vocabulary.unknown(entry.name, node.start)
            return _VARIABLES[entry.name]
        if entry.kind == "distribution":
            density = self.found.distributions[entry.name].density.text()
            raise InputError(f"{entry.name.text()} is a distribution, not a number; its transform is {density}^*(s)")
        return self.applied(node, None, local)

    def indices(self, node: Node, local: Local) -> tuple[Expr, ...]:
        if not node.args:
            return ()
        indices = tuple([self.lower(index, local) for index in node.args])
        if not all(map(is_integer, indices)):
            raise InputError("an index must be a whole number")
        return indices

    def lower_call(self, node: Node, local: Local) -> Expr:
        head, arguments = node.args[0], node.args[1:]
        if head.value.entry.kind != "math":
            return self.applied(head, arguments, local)
        word = head.value.entry.name.base
        if word in ELEMENTARY:
            return elementary(word, [self.lower(argument, local) for argument in arguments])
        return getattr(self, "call_" + word, self.call_calculus)(word, arguments, local)

    def call_calculus(self, word: str, arguments: Sequence[Node], local: Local) -> Expr:
        raise InputError(f"{word} cannot be used here")

    def call_diff(self, word: str, arguments: Sequence[Node], local: Local) -> Expr:
        expect_arguments(word, arguments, 2, 3)
        order = whole(self.lower(arguments[2], local)) if arguments[2:] else 1
        if order is None or not 0 < order <= limits.DERIVATIVE_ORDER:
            raise InputError(f"the order of a derivative is a whole number from 1 to {limits.DERIVATIVE_ORDER}")
        return self.derivative(arguments[0], arguments[1], order, local)

    def derivative(self, operand: Node, by: Node, order: int, local: Local) -> Expr:
        return self.call_calculus("a derivative", (), local)

    def call_sum(self, word: str, arguments: Sequence[Node], local: Local) -> Expr:
        expect_arguments(word, arguments, 2, 4)
        name = bound_name(arguments[1])
        if arguments[2:]:
            first, last = self.indices(arguments[1].with_args(*arguments[2:]), local)
        elif name.base in self.found.indices:
            first, last = self.index_range(name.base, local)
        else:
            raise InputError(f"{name.text()} has no range; declare it under [indices], or write sum(f, i, 1, N)")
        count = whole(add(sub(last, first), ONE))
        if count is None:
            if word == "prod":
                raise needs_size("a product of symbolic length has no closed form here", first, last)
            index = self.valuation.index(name.base)._replace(name=name)
            others = [local[key] for key in local if key != name]
            while any(index in value.free for value in (*others, first, last)):
                index = index._replace(name=index.name._replace(primes=index.name.primes + 1))
            return self.summed(self.lower(arguments[0], {**local, name: symbol(index)}), index, first, last)
        parts = []
        for k in range(count):
            before = self._terms_spent
            parts.append(self.lower(arguments[0], {**local, name: add(first, number(k))}))
            if k == 0:  # the first term shows what any sums inside it will cost
                self.spend_terms(count, ahead=(count - 1) * (self._terms_spent - before) // 4)
        return mul(*parts) if word == "prod" else add(*parts)

    call_prod = call_sum

    def summed(self, term: Expr, index: Symbol, first: Expr, last: Expr) -> Expr:
        return summation(term, index, first, last)

    def spend_terms(self, count: int, ahead: int = 0) -> None:
        """Nested sums multiply, so the limit is on all terms written out."""
        self._terms_spent += max(count, 0)
        if count > limits.SUM_TERMS or self._terms_spent + ahead > 4 * limits.SUM_TERMS:
            self._terms_spent = 0
            raise LimitError(f"sums may have {limits.SUM_TERMS:,} terms at most when written out; use smaller sizes")

    def applied(self, head: Node, arguments: Sequence[Node] | None, local: Local) -> Expr:
        """A declared name with its marks and arguments. A bare function takes s or t, as its marks suggest."""
        reference: Reference = head.value
        entry, indices = reference.entry, self.indices(head, local)
        if entry.kind == "numbered":
            return self.lower(self._numbered(head, indices, arguments), local)
        if entry.kind == "builtin":
            return self.builtin(reference, arguments, local)
        values = None if arguments is None else [self.argument(argument, local) for argument in arguments]
        if entry.kind == "state":
            return self.state(reference, indices, values or [current(local, reference)])
        if entry.kind in ("rate", "hazard"):
            return self.hazard(reference, indices, values)
        if entry.kind in ("density", "cdf"):
            timer = self.valuation.timer(self.found.distributions[entry.name], indices)
            values = values or [current(local, reference)]
            expect_arguments(entry.name.text(), values, 1)
            return with_rational_laws(self.distribution(reference, timer, values[0]))
        return self.defined(self.definition(reference), reference, indices, values, local)

    def argument(self, node: Node, local: Local) -> Expr:
        return self.lower(node, local)

    def _numbered(self, head: Node, indices: Sequence[Expr], arguments: Sequence[Node] | None) -> Node:
        pattern = head.value.entry.name
        if any(whole(index) is None for index in indices):
            raise InputError(f"{pattern.base} has no family of this form; declare one, or sum between numbers")
        given = dict(zip(pattern.slots, (str(index.data) for index in indices), strict=True))
        name = pattern._replace(sub=tuple(given.get(k, piece) for k, piece in enumerate(pattern.sub)), slots=())
        entry = self.vocabulary_entry(name, arguments is not None)
        named = Node("name", (), head.value._replace(entry=entry), head.start, head.end)
        return named if arguments is None else Node("call", (named, *arguments), None, head.start, head.end)

    def vocabulary_entry(self, name: Name, called: bool) -> Any:
        entry = self.found.vocabulary.named(name, called)
        if entry is None:
            raise self.found.vocabulary.unknown(name)
        return entry

    def builtin(self, reference: Reference, arguments: Sequence[Node] | None, local: Local) -> Expr:
        raise InputError(f"{reference.entry.name.text()} is a result of the model, so it cannot be used here")

    def state(self, reference: Reference, indices: tuple[Expr, ...], arguments: list[Expr]) -> Expr:
        return self.builtin(reference, None, {})

    def hazard(self, reference: Reference, indices: tuple[Expr, ...], arguments: list[Expr] | None) -> Expr:
        """A bare hazard is a constant rate, so a bracket after it that holds no time or age is a factor."""
        if arguments and any(one.kind == "variable" and one != S.data for one in arguments[0].free):
            raise InputError("a hazard cannot be used here")
        expect_arguments(reference.entry.name.text(), arguments or [ONE], 1)
        return mul(self.valuation.parameter(reference.entry.name, indices), *(arguments or []))

    def distribution(self, reference: Reference, timer: Timer, at: Expr) -> Expr:
        """A density, cdf or survival function, or a transform or derivative of one."""
        clock, parameters, order = timer.clock, timer.parameters, reference.order
        density = reference.entry.kind == "density"
        if not reference.stars:
            if at == INFINITY and not (order or density):
                endless = add(*(one.probability for one in branches(clock.law, parameters) or () if is_zero(one.rate)))
                return endless if reference.survival else sub(ONE, endless)
            falling = clocks.survival(clock, parameters, at, order + density)
            return falling if reference.survival else neg(falling) if order or density else sub(ONE, falling)
        points = (number(0), S) if reference.survival else (S,)
        value = mul(clocks.transform(clock, parameters, *points), power(S, number(reference.stars - 1)))
        value = value if density or reference.survival else div(value, S)
        return self.at(repeatedly(with_rational_laws(value), S, order), S, at)

    def at(self, value: Expr, variable: Expr, point: Expr) -> Expr:
        return value if point == variable else substitute(value, {variable.data: point})

    def definition(self, reference: Reference) -> Definition:
        return self.found.definitions[reference.entry]

    def defined(
        self, given: Definition, use: Reference, indices: tuple[Expr, ...], arguments: list[Expr] | None, local: Local
    ) -> Expr:
        name = given.entry.name
        if use.stars or use.order or given.stars:
            raise InputError(f"a transform or derivative of {name.text()} cannot be used here")
        if arguments is None:
            arguments = [local.get(formal) or _VARIABLES.get(formal, UNDEFINED) for formal in given.arguments]
        return self.body(given, indices, arguments, local)

    def body(self, given: Definition, indices: tuple[Expr, ...], arguments: list[Expr], local: Local) -> Expr:
        """The defining formula at these arguments. It shares s, t and free indices with the formula that uses it."""
        name = given.entry.name
        expect_arguments(name.text(), arguments, len(given.arguments))
        free = [one for one, _ in ranges_of(self.found, given.body.statement)] if local else []
        inner = {one: local[one] for one in (*_VARIABLES, *free) if one in local}
        inner |= zip((*map(Name, name.indices), *given.arguments), (*indices, *arguments), strict=True)
        key = id(given.body), *inner.items()
        if key not in self._defined:
            with self.valuation.resolving((id(given.body), indices), name.text()):
                value = self.placed(given.body, inner)
            constant = not (given.arguments or indices) and all(one.kind in PARAMETER_KINDS for one in value.free)
            self._defined[key] = step(value, Label(name)) if constant and not is_integer(value) else value
        return self._defined[key]

    def assignments(self, statement: Statement, trees: Sequence[Node] = ()) -> Iterator[Local]:
        """Each set of values of the statement's free indices, which must all have ranges of known length."""
        return self._assignments(ranges_of(self.found, statement, trees), {})

    def _assignments(self, ranges: list[tuple[Name, Any]], local: Local) -> Iterator[Local]:
        if not ranges:
            yield local
            return
        first, last = self.range_ends(*ranges[0], local)
        count = whole(add(sub(last, first), ONE))
        if count is None:
            raise needs_size(f"the range of {ranges[0][0].text()} has no fixed length", first, last)
        self.spend_terms(count)
        for k in range(count):
            yield from self._assignments(ranges[1:], {**local, ranges[0][0]: add(first, number(k))})

    def range_ends(self, name: Name, given: Any, local: Local) -> tuple[Expr, Expr]:
        if given is None:
            return self.index_range(name.base, local)
        first, last = self.indices(given.index.with_args(given.first, given.last), local)
        return first, last


def _operates(node: Node) -> bool:
    """Whether this factor is an operator that still waits for its operand, as (d/dt + lambda) does."""
    if node.kind in ("sum", "neg"):
        return any(map(_operates, node.args))
    return _operates(node.args[-1]) if node.kind == "product" else node.kind == "operator"


def current(local: Local, reference: Reference) -> Expr:
    name = Name("s" if reference.stars else "t")
    return local.get(name, _VARIABLES[name])


def repeatedly(value: Expr, by: Expr, order: int) -> Expr:
    if order > limits.DERIVATIVE_ORDER:
        raise LimitError(f"a derivative may have the order {limits.DERIVATIVE_ORDER} at most")
    for _ in range(order):
        value = differentiate(value, by)
    return value
