"""Reads one equation as a balance, a boundary condition or an initial value.

An `unknown` node stands for a state, with a `Use` as its data, or for a hazard, with a `Hazard`.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from reliasym.errors import InputError, ModelError, UnsupportedError
from reliasym.expr.arithmetic import add, div, is_zero, mul, neg, sub
from reliasym.expr.modular import identical
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, MINUS_ONE, ONE, UNDEFINED, ZERO, Expr, Symbol, T, symbol, variable
from reliasym.expr.walk import rewrite
from reliasym.language.tree import Node, Reference
from reliasym.model.declarations import Distribution
from reliasym.model.elementary import expect_arguments
from reliasym.model.linear import UNKNOWN, Span, Term, linear_terms, unknown
from reliasym.model.ranges import bound_name
from reliasym.model.scope import Scope
from reliasym.model.valuation import Local
from reliasym.printing.text import to_text

_HAZARD = Symbol(Name("hazard"), "hazard")


class State(NamedTuple):
    family: Name
    indices: tuple[Expr, ...] = ()

    def text(self) -> str:
        return self.family.text([to_text(index).replace(" ", "") for index in self.indices])


class Use(NamedTuple):
    family: Name
    form: str  # "value", "integral", "boundary", "initial" or "initial density"
    age: str = ""  # the letter, in P(x,t)
    by: str = ""  # the letter of a first derivative


class Hazard(NamedTuple):
    distribution: Distribution
    age: str  # empty for a bare hazard
    integrated: bool = False


class Inflow(NamedTuple):
    source: State
    rate: Expr
    kind: str  # "rate", "kept" (the age goes on) or "completion" (the source's general time ends)
    sums: tuple[Span, ...] = ()
    hazard: Expr | None = None  # the one under the integral of a completion
    aged: bool = False  # the source is written with an age


class Balance(NamedTuple):
    """One equation, solved for the state that it governs."""

    kind: str  # "ordinary", "aged", "boundary" or "initial"
    state: State
    inflows: Sequence[Inflow] = ()
    outflow: Expr = ZERO  # the constant rate of leaving; for an initial condition, the value
    hazard: Expr | None = None
    age: str = ""


def _describe(node: Expr) -> str:
    if isinstance(node.data, Hazard):
        return node.data.distribution.hazard.text()
    return State(node.data.family, node.args).text()


class EquationScope(Scope):
    def argument(self, node: Node, local: Local) -> Expr:
        if node.kind == "name" and node.value.entry.kind == "unknown" and node.value.entry.name not in local:
            return symbol(variable(node.value.entry.name.base))
        return self.lower(node, local)

    def state(self, reference: Reference, indices: tuple[Expr, ...], arguments: list[Expr]) -> Expr:
        family, time = reference.entry.name, arguments[-1]
        if reference.stars:
            raise InputError("the equations are given in t, and transformed for you; a line in s can be a claim")
        if len(arguments) > 2 or (time is not T and not is_zero(time)) or reference.order > (len(arguments) == 1):
            raise InputError(f"write a state as {family.text()}(t), or with an age as {family.text()}(x,t)")
        if len(arguments) == 1:
            return unknown(Use(family, "value" if time is T else "initial", "", "t" * reference.order), *indices)
        if time is not T:
            return unknown(Use(family, "initial density"), *indices)
        if is_zero(arguments[0]):
            return unknown(Use(family, "boundary"), *indices)
        return unknown(Use(family, "value", _age_letter(arguments[0])), *indices)

    def hazard(self, reference: Reference, indices: tuple[Expr, ...], arguments: list[Expr] | None) -> Expr:
        expect_arguments(reference.entry.name.text(), arguments or [ONE], 1)
        if self.valuation.evaluating_setting:
            return super().hazard(reference, indices, arguments)
        use = Hazard(self.found.distributions[reference.entry.name], _age_letter(arguments[0]) if arguments else "")
        return Expr("unknown", indices, use, frozenset((_HAZARD,)).union(*(index.free for index in indices)))

    def derivative(self, operand: Node, by: Node, order: int, local: Local) -> Expr:
        letter, value = bound_name(by).text(), self.lower(operand, local)
        for term, coefficient in linear_terms(value, _describe).items():
            if term.unknown is ONE or _HAZARD in coefficient.free or variable(letter) in coefficient.free:
                raise UnsupportedError("in an equation, a derivative acts on a state alone; take other factors out")

        def differentiated(node: Expr) -> Expr:
            if node.op != "unknown":
                return node
            if order > 1 or node.data.by:
                raise UnsupportedError("the equations of a process are of first order; remove the second derivative")
            if node.data.form not in ("value", "integral") or letter not in ("t", node.data.age):
                raise ModelError(f"{_describe(node)} does not depend on {letter} here; check the derivative's letter")
            return unknown(node.data._replace(by=letter), *node.args)

        return rewrite(value, differentiated, lambda node: UNKNOWN in node.free)

    def call_int(self, word: str, arguments: Sequence[Node], local: Local) -> Expr:
        expect_arguments(word, arguments, 2, 4)
        name = bound_name(arguments[1])
        ends = [self.lower(end, local) for end in arguments[2:]]
        if ends and (not is_zero(ends[0]) or ends[1] not in (INFINITY, T)):  # no age exceeds t
            raise UnsupportedError("in an equation, an integral runs over all ages, from 0 to infinity")
        value = self.lower(arguments[0], {**local, name: symbol(variable(name.base))})
        if Term(ONE) in linear_terms(value, _describe):
            raise ModelError("every term under this integral must hold a state with an age, such as P_1(x,t)")

        def integrated(node: Expr) -> Expr:
            if node.op != "unknown":
                return node
            hazard = isinstance(node.data, Hazard)
            if node.data.age not in (name.base, *[""] * hazard) or (not hazard and node.data.by):
                raise ModelError(
                    f"the integral is over {name.base}, but {_describe(node)} is not a plain function of it"
                )
            data = node.data._replace(integrated=True) if hazard else Use(node.data.family, "integral")
            return Expr("unknown", node.args, data, node.free)

        return rewrite(value, integrated, lambda node: UNKNOWN in node.free or _HAZARD in node.free)

    def balances(self, tree: Node, local: Local) -> list[Balance]:
        """What one equation says, at one set of values of its indices."""
        if tree.kind != "equation":
            raise InputError("this must be an equation, with an = sign")
        *lefts, right = [self.lower(side, local) for side in _sides(tree)]
        if UNDEFINED in (*lefts, right):
            raise ModelError("the equation divides by zero at these values")
        return [_balance(linear_terms(add(left, neg(right)), _describe), left) for left in lefts]


def _sides(equation: Node) -> list[Node]:
    return [*(equation.args[0].args if equation.args[0].kind == "list" else equation.args[:1]), *equation.args[1:]]


def _age_letter(value: Expr) -> str:
    if value.op != "symbol" or value.data.kind != "variable" or value.data.name.base in "st":
        raise InputError("an age is a letter of its own, such as x or y, and not s, t or a declared name")
    return value.data.name.base


def _balance(terms: dict[Term, Expr], left: Expr) -> Balance:
    constant = terms.pop(Term(ONE), ZERO)
    uses = [term for term in terms if term.unknown is not ONE]
    for term, coefficient in terms.items():
        if letters := sorted(one.name.text() for one in coefficient.free if one.kind == "variable"):
            advice = "declare a hazard under [distributions] for a rate that changes with age"
            raise UnsupportedError(f"the coefficient of {_describe(term.unknown)} depends on {letters[0]}; {advice}")
    subjects = [term for term in uses if term.unknown.data.by == "t"]
    if not subjects:
        subjects = [term for term in uses if term.unknown.data.form not in ("value", "integral")]
    if not subjects and len(uses) > 1 and not is_zero(constant):
        raise ModelError(
            "that the probabilities add up to 1 follows from the other equations; make this line a claim, and give "
            "every state an equation with its derivative in t"
        )
    if len(subjects) != 1 or subjects[0].sums or len(uses) < len(terms):
        raise ModelError(
            "an equation must hold the time derivative of exactly one state, or one boundary value P(0,t), or one "
            "initial value P(0); as it stands it governs no single state, which leaves the system singular"
        )
    use: Use = subjects[0].unknown.data
    state, scale = State(use.family, subjects[0].unknown.args), div(MINUS_ONE, terms.pop(subjects[0]))
    if use.form.startswith("initial"):
        if terms or use.by or (use.form != "initial" and not is_zero(constant)):
            raise ModelError("give an initial probability as P_0(0) = 1; a state with an age starts at age 0")
        return Balance("initial", state, outflow=mul(scale, constant))
    if not is_zero(constant):
        raise ModelError(
            f"the term {to_text(mul(scale, constant))} holds no state; every flow is a rate times a state, so for "
            "1 minus some probabilities write the other states"
        )
    terms = {term: mul(scale, coefficient) for term, coefficient in terms.items()}
    return _aged(state, use, terms) if use.age else _ageless(state, use, terms)


def _by_hazard(coefficient: Expr) -> dict[Expr | None, Expr]:
    if _HAZARD not in coefficient.free:
        return {None: coefficient}
    parts = linear_terms(coefficient, _describe, _HAZARD)
    if any(term.sums for term in parts):
        raise ModelError("a sum of hazards cannot act on one state; give the state one distribution")
    return {None if term.unknown is ONE else term.unknown: value for term, value in parts.items()}


def _ageless(state: State, subject: Use, terms: dict[Term, Expr]) -> Balance:
    inflows, outflow = [], []
    for (node, sums), coefficient in terms.items():
        use: Use = node.data
        source = State(use.family, node.args)
        if use.age or use.by or use.form not in ("value", "integral"):
            raise ModelError(
                f"{source.text()} must appear here as {source.text()}(t), or under an integral over its age"
            )
        for hazard, rate in _by_hazard(coefficient).items():
            if hazard is not None and not (hazard.data.integrated and use.form == "integral"):
                raise ModelError(f"the hazard {_describe(hazard)} belongs under an integral with its state, P(x,t)")
            if source == state and subject.form != "boundary" and not sums and use.form == "value":
                outflow.append(neg(rate))
            else:
                kind = "rate" if hazard is None else "completion"
                inflows.append(Inflow(source, rate, kind, sums, hazard, use.form == "integral"))
    return Balance("boundary" if subject.form == "boundary" else "ordinary", state, inflows, add(*outflow))


def _aged(state: State, subject: Use, terms: dict[Term, Expr]) -> Balance:
    age = subject.age
    along_age = terms.pop(Term(unknown(subject._replace(by=age), *state.indices)), ZERO)
    if not identical(along_age, MINUS_ONE):
        raise ModelError(f"age and time run together, so the equation needs d/d{age} + d/dt of {state.text()}")
    own = _by_hazard(terms.pop(Term(unknown(subject._replace(by=""), *state.indices)), ZERO))
    outflow = neg(own.pop(None, ZERO))
    if len(own) > 1:
        names = " and ".join(_describe(hazard) for hazard in own if hazard is not None)
        raise UnsupportedError(f"{state.text()} runs two distributions at once, {names}; make one of them a rate")
    for hazard, weight in own.items():
        if hazard is not None and (hazard.data.age not in (age, "") or not is_zero(sub(weight, MINUS_ONE))):
            raise ModelError(f"the hazard must stand once, as + {_describe(hazard)}({age}), beside d/d{age} + d/dt")
    inflows = []
    for (node, sums), rate in terms.items():
        source = State(node.data.family, node.args)
        if node.data != Use(source.family, "value", age) or _HAZARD in rate.free:
            raise ModelError(
                f"a source in the equation of {state.text()} is a constant rate times a state of the same age {age}; "
                f"put other flows from {source.text()} in the boundary condition"
            )
        inflows.append(Inflow(source, rate, "kept", sums, None, True))
    return Balance("aged", state, inflows, outflow, next(iter(own), None), age)
