"""What a formula is a rational function of.

Generators are taken as independent, but for roots, whose radicands are kept. Where they are not, as with log(ab) and
log a, a ratio is still right but may be not in its lowest terms.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from fractions import Fraction
from math import gcd, lcm
from typing import TYPE_CHECKING, NamedTuple

from flint import fmpz

from reliasym.algebra.evident import POSITIVE, Signs
from reliasym.algebra.system import Functional
from reliasym.errors import LimitError, ModelError, UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, div, function, is_integer, mul, power, split_coefficient, terms_of, whole
from reliasym.expr.modular import BadPoint, Point, identical
from reliasym.expr.nodes import INFINITY, MINUS_ONE, ONE, UNDEFINED, ZERO, E, Expr, S, number
from reliasym.expr.walk import contains, rewrite

if TYPE_CHECKING:
    from reliasym.algebra.ratio import Ratio

_HIGHEST_POWER = 256  # e^(-t/1000000) and e^(-t) are better as two generators than as powers of one
_NAME_DEPTH = 5
_CLOCK_OPS = ("transform", "derivative", "survival")


class Power(NamedTuple):
    """base^(multiple * unit), until all the multiples of that unit are known."""

    base: Expr
    unit: Expr
    multiple: Fraction


def _is_rational_operation(node: Expr) -> bool:
    return node.op in ("number", "add", "mul", "step") or (node.op == "power" and whole(node.args[1]) is not None)


def _entries(functional: Functional) -> Iterator[Expr]:
    system = functional.system
    for table in (functional.weights, system.source, system.diagonal, *system.arcs.values()):
        yield from table.values()


def _placeholder(key: Expr | Power) -> Expr:
    return Expr("generator", (), key)


class Generators:
    """Gives each node that is not a rational operation a form in `generator` nodes.

    `reduce` finds the ratio of a base or an exponent, and `prepare` may rewrite a node before it becomes a generator.
    """

    def __init__(self, reduce: Callable[[Expr], Ratio], prepare: Callable[[Expr], Expr], origins: bool) -> None:
        self._origins = origins
        self.forms: dict[int, Expr] = {}
        self.radicands: dict[Expr, tuple[int, Expr]] = {}  # a generator to that power is that formula
        self.steps = 0
        self._reduce, self._prepare = reduce, prepare
        self._seen: dict[int, Expr] = {}
        self._plain: dict[Expr, None] = {}
        self._multiples: dict[tuple[Expr, Expr], set[Fraction]] = {}
        self._alike: dict[Hashable, list[Expr]] = {}
        self._point: Point | None = None

    def origin(self, node: Expr) -> Functional | None:
        """The functional to solve in place of this step, if there is one."""
        known = self._origins and node.op == "step" and isinstance(node.data.origin, Functional)
        return node.data.origin if known else None

    def collect(self, root: Expr, prepared: bool = False) -> None:
        pending = [root]
        while pending:
            node = pending.pop()
            if id(node) in self._seen or node.op == "generator":
                continue
            self._seen[id(node)] = node
            if origin := self.origin(node):
                pending += _entries(origin)
            elif _is_rational_operation(node):
                self.steps += node.op == "step"
                pending += node.args
            else:
                better = node if prepared or not node.args else rewrite(self._prepare(node), self._plain_branch)
                changed = better != node
                self.forms[id(node)] = form = better if changed else self._form(node)
                self.collect(form, prepared or changed)

    def finish(self) -> tuple[dict[str, Expr], dict[Expr | Power, tuple[Expr, int]]]:
        """The generators in order by their names, and for each placeholder its generator and power."""
        meanings: dict[Expr | Power, tuple[Expr, int]] = {node: (node, 1) for node in self._plain}
        for (base, unit), multiples in self._multiples.items():
            least = Fraction(gcd(*(m.numerator for m in multiples)), lcm(*(m.denominator for m in multiples)))
            direction = -1 if base == E and min(multiples) < 0 else 1
            shared = max(map(abs, multiples)) <= _HIGHEST_POWER * least
            for multiple in multiples:
                stride = direction * (least if shared else abs(multiple))
                generator = power(base, mul(number(stride), unit))
                meanings[Power(base, unit, multiple)] = generator, int(multiple / stride)
                if base == MINUS_ONE and is_integer(generator.args[1]):
                    self.radicands[generator] = 2, ONE
        named: dict[str, Expr] = {}
        texts = {generator: describe(generator) for generator, _ in meanings.values()}
        for generator in sorted(texts, key=lambda node: (node != S, node.op != "symbol", texts[node])):
            name, count = texts[generator], 1
            while name in named:
                count += 1
                name = f"{texts[generator]}#{count}"
            named[name] = generator
        return named, meanings

    def _form(self, node: Expr) -> Expr:
        if node == UNDEFINED:
            raise ModelError("the formula divides by zero; check the rates and equations")
        if node == INFINITY:
            raise UnsupportedError("an infinite value is not a ratio of polynomials")
        if node == E:
            return self._power(E, ONE, Fraction(1))
        if node.op == "power":
            return self._general_power(*node.args)
        if node.op == "function" and node.data == "branch":
            return self._radical(node, 2, node.args[0])
        if node.op == "function" and node.data == "geometric" and (count := whole(node.args[0]) or 0) > 0:
            return add(*(power(node.args[1], number(k)) for k in range(count)))
        return self._generator(node)

    def _generator(self, node: Expr) -> Expr:
        node = self._representative(node)
        self._plain[node] = None
        return _placeholder(node)

    def _representative(self, node: Expr) -> Expr:
        """The first node seen that is identical to this one."""
        # A random point misses the one case that a `when` singles out.
        if not node.args or node in self._plain or contains(node, "when", "pick"):
            return node
        self._point = self._point or Point()
        try:
            mark = str(self._point(node))
        except (BadPoint, UnsupportedError):
            return node
        alike = self._alike.setdefault((node.op, mark), [])
        known = next((other for other in alike if identical(node, other)), None)
        if known is None:
            alike.append(node)
        return known or node

    def _power(self, base: Expr, unit: Expr, multiple: Fraction) -> Expr:
        if base == MINUS_ONE and is_integer(unit) and multiple.denominator == 1:
            if multiple % 2 == 0:
                return ONE
            multiple = Fraction(1)
        base, unit = self._representative(base), self._representative(unit)
        self._multiples.setdefault((base, unit), set()).add(multiple)
        return _placeholder(Power(base, unit, multiple))

    def _factors(self, value: Expr) -> list[tuple[Expr, int]] | None:
        """Irreducible factors, primes and -1 among them; None for 0."""
        try:
            content, factors = self._reduce(value).factors()
        except LimitError:
            return [(value, 1)]
        if not content:
            return None
        for part, side in ((abs(content.numerator), 1), (content.denominator, -1)):
            for prime, count in fmpz(part).factor_smooth():
                root, twice = (prime.isqrt(), 2) if prime.is_square() else (prime, 1)
                factors.append((number(int(root)), side * twice * int(count)))
        return [*factors, (MINUS_ONE, 1)] if content < 0 else factors

    def _units(self, exponent: Expr) -> dict[Expr, Fraction]:
        """The exponent as a sum of multiples of monomials over its denominator."""
        try:
            reduced = self._reduce(exponent)
        except LimitError:
            return {exponent: Fraction(1)}
        content, primitive = reduced.denominator.primitive()
        units: dict[Expr, Fraction] = {}
        for term in terms_of(reduced.written(reduced.numerator, collected=False)):
            multiple, unit = split_coefficient(div(term, reduced.written(primitive)))
            units[unit] = units.get(unit, 0) + Fraction(multiple) / int(content)
        return {unit: multiple for unit, multiple in units.items() if multiple}

    def _general_power(self, base: Expr, exponent: Expr) -> Expr:
        units = self._units(exponent)
        if base == E:
            return mul(*(self._power(E, unit, multiple) for unit, multiple in units.items()))
        constant = units.pop(ONE, Fraction(0))
        factors = self._factors(base) if units else []
        if factors is None:
            return self._generator(power(ZERO, exponent))
        parts = [power(self._root(base, constant.denominator), number(constant.numerator))]
        signs = Signs()
        for unit, multiple in units.items():
            # (ab)^x = a^x b^x needs a whole x, or a positive a.
            whole_number = is_integer(mul(number(multiple), unit))
            rest = []
            for factor, count in factors:
                if whole_number or signs(factor) == POSITIVE:
                    parts.append(self._power(factor, unit, multiple * count))
                else:
                    rest.append(power(factor, number(count)))
            if rest:
                parts.append(self._power(mul(*rest), unit, multiple))
        return mul(*parts)

    def _split(self, radicand: Expr, degree: int, either_sign: bool) -> tuple[Expr, Expr]:
        """What can be taken out of a root, and what stays in it."""
        factors = self._factors(radicand)
        if factors is None:
            return ZERO, ONE
        signs = Signs()
        outside, inside = [], []
        for factor, count in factors:
            taken = count // degree if either_sign or signs(factor) == POSITIVE else 0
            outside.append(power(factor, number(taken)))
            inside.append(power(factor, number(count - taken * degree)))
        return mul(*outside), mul(*inside)

    def _plain_branch(self, node: Expr) -> Expr:
        """This can change the sign of a branch, so it is done inside the arguments of generators too."""
        if node.op != "function" or node.data != "branch":
            return node
        outside, inside = self._split(node.args[0], 2, either_sign=True)
        return node if outside == ONE else mul(outside, function("branch", inside))

    def _root(self, radicand: Expr, degree: int) -> Expr:
        if degree == 1:
            return radicand
        outside, inside = self._split(radicand, degree, either_sign=False)
        root = power(inside, number(Fraction(1, degree)))
        return mul(outside, root if root.op == "number" else self._radical(root, degree, inside))

    def _radical(self, root: Expr, degree: int, radicand: Expr) -> Expr:
        placeholder = self._generator(root)
        if placeholder.data not in self.radicands:
            self.collect(radicand)
            self.radicands[placeholder.data] = degree, radicand
        return placeholder


def _number_first(text: str) -> tuple[bool, str]:
    return text[0] not in "-0123456789", text


def describe(node: Expr, depth: int = _NAME_DEPTH) -> str:
    """A short text, to name a variable of the ring by."""
    if node.op == "step" or not depth:
        return describe(node.args[0], depth - 1) if depth > 0 else "..."
    if not node.args:
        return repr(node)
    texts = [describe(arg, depth - 1) for arg in node.args]
    if node.op == "member":
        return node.data.name.text(texts)
    if node.op == "add":
        return "+".join(sorted(texts, key=lambda text: (text[0] == "-", text))).replace("+-", "-")
    if node.op in ("mul", "power"):
        bracketed = ("add", "step", "mul", "power", "number") if node.op == "power" else ("add", "step")
        texts = [f"({text})" if arg.op in bracketed else text for arg, text in zip(node.args, texts, strict=True)]
        return "^".join(texts) if node.op == "power" else "*".join(sorted(texts, key=_number_first)).replace("-1*", "-")
    head = node.data if node.op == "function" else node.op
    if node.op in _CLOCK_OPS:
        clock = clocks.parts(node)[0]
        primes = "" if node.op == "transform" else "'" * node.data[1]
        head = (f"survival[{clock.name.text()}]" if node.op == "survival" else f"{clock.density.text()}^*") + primes
    return f"{head}({', '.join(texts)})"
