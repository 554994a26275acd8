"""From a formula to the neutral form. Sums and products keep their order, so no cancellation is brought in."""

from __future__ import annotations

import math
import sys
from collections.abc import Sequence
from functools import partial, reduce

from reliasym.emit.code.form import Term, Terms, share_reciprocals
from reliasym.emit.code.inputs import Input, Inputs
from reliasym.emit.code.realise import as_slope, polynomials
from reliasym.errors import UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import neg, split_coefficient, sub, whole
from reliasym.expr.interpret import Interpreter
from reliasym.expr.nodes import HALF, E, Expr, Symbol
from reliasym.expr.transient import Chain
from reliasym.laws.catalogue import LAWS, branches
from reliasym.laws.write import with_rational_laws, written_out

_CONSTANTS = {"e": math.e, "pi": math.pi, "inf": math.inf, "undefined": math.nan}
_LONGEST_PRODUCT = 8  # higher powers call pow
_MAGNITUDE_DEPTH = 4


def lower(value: Expr, inputs: Inputs) -> Term:
    """The value as machine operations, or `UnsupportedError` with the reason."""
    lowering = _Lowering(inputs)
    root = lowering(value)
    share_reciprocals(root, lowering.make)
    return root


def lower_plain(value: Expr, inputs: Inputs) -> Term:
    """The same for a short formula that is printed on one line."""
    return _Lowering(inputs)(value)


class _Lowering(Interpreter[Term]):
    lazy = frozenset({"sum", "inverse", "derivative", "survival"})

    def __init__(self, inputs: Inputs) -> None:
        super().__init__()
        self.inputs = inputs
        self.make = Terms()
        self.one = self.make.number(1)
        self._inner: dict[tuple[int, Symbol, Term], _Lowering] = {}

    def refuse(self, node: Expr, values: list[Term]) -> Term:
        raise UnsupportedError(f"a formula that holds a {node.op} cannot be written as code")

    def on_number(self, node: Expr, values: list[Term]) -> Term:
        if node.data and not sys.float_info.min <= abs(node.data) <= sys.float_info.max:
            raise UnsupportedError("it holds a number beyond the range of floating point; use evaluate")
        size = self.make.number(abs(node.data))
        return self.make("neg", size) if node.data < 0 else size

    def on_constant(self, node: Expr, values: list[Term]) -> Term:
        return self.make.number(_CONSTANTS[node.data])

    def on_symbol(self, node: Expr, values: list[Term]) -> Term:
        return self.bound.get(node.data) or self.make("input", data=self.inputs.of[node.data].keyword)

    def on_member(self, node: Expr, values: list[Term]) -> Term:
        return self._member(self.inputs.of[node.data], node.args)

    def _member(self, family: Input, indices: Sequence[Expr]) -> Term:
        if not indices:
            return self.make("input", data=family.keyword)
        if single := family.single(indices):
            return self.make("input", data=single)
        if any(found.kind != "integer" for length in family.lengths for found in length.free):
            raise UnsupportedError(f"the range of {family.keyword} depends on an index; set its sizes")
        offsets = (self(sub(index, first)) for index, (first, _) in zip(indices, family.bounds, strict=True))
        return self.make("member", *offsets, data=family.keyword)

    def on_step(self, node: Expr, values: list[Term]) -> Term:
        if node.data.name and values[0].args and not values[0].label:
            values[0].label = node.data.name.text()
        return values[0]

    def on_add(self, node: Expr, values: list[Term]) -> Term:
        if len(values) == 2:
            for constant, other in (node.args, node.args[::-1]):
                scale, rest = split_coefficient(other)
                if constant.op == "number" and constant.data == -scale and rest.op == "power" and rest.args[0] == E:
                    small = self.make.call("expm1", self(rest.args[1]))
                    return self._product([self(neg(constant)), small], [])
        total = values[0]
        for value in values[1:]:
            total = self.make("sub", total, value.args[0]) if value.op == "neg" else self.make("add", total, value)
        return total

    def on_mul(self, node: Expr, values: list[Term]) -> Term:
        above, below = [], []
        high: dict[int, tuple[list[Term], list[Term]]] = {}
        for factor, value in zip(node.args, values, strict=True):
            count = (whole(factor.args[1]) or 0) if factor.op == "power" and factor.args[0] != E else 0
            if abs(count) > _LONGEST_PRODUCT:
                # a^1000 / b^1000 overflows where (a/b)^1000 does not.
                high.setdefault(abs(count), ([], []))[count < 0].append(self(factor.args[0]))
            elif count < 0:
                below.append(value.args[1])
            else:
                above.append(value)
        above += [self._whole_power(self._product(*sides), count) for count, sides in high.items()]
        return self._product(above, below)

    def _product(self, above: Sequence[Term], below: Sequence[Term]) -> Term:
        negative = sum(factor.op == "neg" for factor in above) % 2
        sizes = [factor.args[0] if factor.op == "neg" else factor for factor in above]
        times = partial(self.make, "mul")
        result = reduce(times, [size for size in sizes if size is not self.one] or [self.one])
        if below:
            result = self.make("div", result, reduce(times, below))
        return self.make("neg", result) if negative else result

    def _whole_power(self, base: Term, count: int) -> Term:
        if count > _LONGEST_PRODUCT:
            return self.make("pow", base, self.make.number(count))
        if count == 1:
            return base
        half = self._whole_power(base, count // 2)
        square = self.make("mul", half, half)
        return self.make("mul", square, base) if count % 2 else square

    def on_power(self, node: Expr, values: list[Term]) -> Term:
        if node.args[0] == E:
            return self.make.call("exp", values[1])
        if node.args[1] == HALF:
            return self.make.call("sqrt", values[0])
        count = whole(node.args[1])
        if count is None:
            return self.make("pow", *values)
        result = self._whole_power(values[0], abs(count))
        return self.make("div", self.one, result) if count < 0 else result

    def on_function(self, node: Expr, values: list[Term]) -> Term:
        if node.data == "branch":
            values = [values[0], self._magnitude(values[0], _MAGNITUDE_DEPTH)]
        return self.make.call(node.data, *values)

    def _magnitude(self, term: Term, depth: int) -> Term:
        """The term with every sign made positive, which its rounding error is in proportion to."""
        if term.op == "neg":
            return self._magnitude(term.args[0], depth)
        if depth and term.op == "div":
            return self.make("div", self._magnitude(term.args[0], depth - 1), self._magnitude(term.args[1], 0))
        if depth and term.op in ("add", "sub", "mul"):
            parts = (self._magnitude(arg, depth - 1) for arg in term.args)
            return self.make("mul" if term.op == "mul" else "add", *parts)
        return term if term.op == "number" else self.make.call("abs", term)

    def on_when(self, node: Expr, values: list[Term]) -> Term:
        return self.make.call("when", *values)

    def on_pick(self, node: Expr, values: list[Term]) -> Term:
        result = self.make.number(math.nan)
        for position, item in enumerate(values[1:]):
            result = self.make.call("when", values[0], self.make.number(position), item, result)
        return result

    def on_root(self, node: Expr, values: list[Term]) -> Term:
        return self.make.call("root", values[0], self.make.list(values[1:]))

    def on_sum(self, node: Expr, values: list[Term]) -> Term:
        axis = max((self.bound[outer].axes.bit_length() for outer in node.free & self.bound.keys()), default=0)
        index = self.make("index", self(node.args[1]), self(node.args[2]), data=axis)
        key = (id(self), node.data, index)
        if key not in self._inner:
            self._inner[key] = self.binding(node.data, index)
        return self.make("sum", self._inner[key](node.args[0]), index)

    def on_survival(self, node: Expr, values: list[Term]) -> Term:
        written = written_out(node)
        if written == node:
            name = clocks.parts(node)[0].name.text()
            raise UnsupportedError(f"it needs the distribution function or density of {name}; set a law that has them")
        return self(written)

    def on_transform(self, node: Expr, values: list[Term]) -> Term:
        clock, parameters, _ = clocks.parts(node)
        points = self.make.list(values[clock.arity :])
        if clock.law is None:
            return self.make.call("transform", self._member(self.inputs.law(clock.name), parameters), points)
        if branches(clock.law, parameters) and not clock.partials:
            return self(with_rational_laws(node))
        if clock.law in ("exponential", "hyperexponential", "never"):
            return self(written_out(node))
        if len(clock.partials) > 1:
            raise UnsupportedError(f"it needs a second derivative by the arguments of {clock.law}; use evaluate")
        name = "gamma" if clock.law == "erlang" else clock.law
        by = [self.make.number(position) for position in clock.partials]
        return self.make.call(f"{name}_law", points, *values[: len(LAWS[clock.law].arguments)], *by)

    def on_inverse(self, node: Expr, values: list[Term]) -> Term:
        image, time, *rest = node.args
        if not rest:
            return self.make.call("invert", self(time), *(self.make.list(map(self, p)) for p in polynomials(image)))
        chain = Chain.of(rest[0])
        pair = as_slope(chain)
        chains = pair or (chain,)
        places = self.make.list(self.make.number(state) for place in chains[0].rates for state in place)
        entries = (self.make.list(map(self, part.node().args)) for part in chains)
        integrals = self.make.number(chain.integrals)
        return self.make.call("transient_slope" if pair else "transient", self(time), integrals, places, *entries)
