"""The steps of an elimination, rewritten as an author would: few names, each for a sum, and nothing left to cancel.

Products are opened, so that their factors meet and cancel. Each sum becomes an atom, in the shortest of a few forms.
The atoms that are divided by, the pivots, stay closed in later sums, which keeps the shape of the elimination.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

from reliasym.algebra.ratio import ratio
from reliasym.algebra.sums import closed_sums
from reliasym.errors import LimitError, ModelError, UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, div, factors_of, is_integer, mul, neg, power, sub, terms_of, whole
from reliasym.expr.modular import identical
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, Expr, Label, S, Symbol, step, symbol
from reliasym.expr.walk import contains, postorder, substitute
from reliasym.laws.catalogue import branches
from reliasym.laws.write import written_out
from reliasym.printing import grouping
from reliasym.printing.grouping import base_and_exponent, is_negative
from reliasym.printing.labels import Kept, is_abbreviation, mean_of
from reliasym.printing.prepare import with_args, written_size

_IN_LINE = 12  # the size up to which a sum of plain rates is never named
_NAMED = 14  # the size from which a pivot always is
_MOST_OPENED = 40  # terms
_MOST_REDUCED = 120  # the size of a sum that is worth trying in lowest terms


def polished(values: Sequence[Expr], abbreviations: Sequence[Expr] = ()) -> list[Expr]:
    """Formulas with the same values, which share their steps. Sums of symbolic length are closed where they can be."""
    polisher = _Polisher(abbreviations, _characteristic_roots(values))
    return polisher.finished([polisher(value) for value in values])


def _characteristic_roots(values: Sequence[Expr]) -> set[int]:
    """The ids of the steps that hold a radical and are its first use, or are raised to a symbolic power."""
    irrational, roots = set[int](), set[int]()
    for node in postorder(values, lambda node: node.op != "chain"):
        if (node.op == "function" and node.data == "branch") or any(id(arg) in irrational for arg in node.args):
            irrational.add(id(node))
            if node.op == "step" and any(_is_radical(t) for f in factors_of(node.args[0]) for t in terms_of(f)):
                roots.add(id(node))
            elif node.op == "power" and node.args[1].free:
                roots.add(id(node.args[0]))
            elif node.op == "function" and node.data == "geometric":
                roots.add(id(node.args[1]))
    return roots


def _is_radical(term: Expr) -> bool:
    return any(f.op == "function" and f.data == "branch" for f in factors_of(term))


class _Polisher:
    def __init__(self, abbreviations: Sequence[Expr], roots: set[int]) -> None:
        self._roots = roots
        self._kept: dict[Expr, Expr] = {}
        self._done: dict[int, tuple[Expr, Expr]] = {}  # with the node, which must stay alive for its id to be its own
        self._atoms: dict[Expr, Expr] = {node.args[0]: node for node in abbreviations if node.args[0].op == "sum"}
        self._named: dict[tuple[Expr, Name], Expr] = {}
        self._sums: dict[tuple[Expr, bool], Expr] = {}
        self._sizes: dict[Expr, int] = {}
        self._pivots: dict[Expr, list[Expr]] = {}  # with their terms, multiplied out
        self._of_clocks: set[Expr] = set()

    def __call__(self, root: Expr) -> Expr:
        def enter(node: Expr) -> bool:
            return id(node) not in self._done and not _is_final(node)

        for node in postorder([root], enter):
            if id(node) not in self._done:
                value = self._rewritten(node, [self._done[id(a)][1] for a in node.args]) if enter(node) else node
                self._done[id(node)] = node, value
        return self._done[id(root)][1]

    def _rewritten(self, node: Expr, args: list[Expr]) -> Expr:
        if node.op == "step" and id(node) in self._roots:
            return self._kept.setdefault(args[0], self._own(step(args[0], Kept())))
        if node.op == "step":
            key = args[0], node.data.name
            return self._named.setdefault(key, self._own(step(args[0], Label(key[1])))) if key[1] else args[0]
        if node.op == "add":
            return self._sum(add(*args), thorough=True)
        if node.op == "power":
            return self._power(*args)
        value = with_args(node, args)
        if value.op == "transform":
            return self._transform(value)
        if node.op == "sum" or (node.op == "function" and node.data == "geometric"):
            with suppress(LimitError, UnsupportedError):
                if (closed := closed_sums(value)) is not value:
                    return self(closed)
            return mul(*(self._atoms.get(factor, factor) for factor in factors_of(value)))
        return grouping.absorbed(value, self._size) if node.op == "mul" else value

    def _own(self, node: Expr) -> Expr:
        self._done[id(node)] = node, node
        return node

    def _power(self, base: Expr, exponent: Expr) -> Expr:
        if is_negative(exponent):
            base = mul(*map(self._over_one_bar, factors_of(base)))
        for factor in factors_of(base) if is_negative(exponent) else ():
            if _is_atom(factor) and factor not in self._pivots:
                self._pivots[factor] = self._opened(factor.args[0])
                self._sizes.clear()
        parts = [base_and_exponent(factor) for factor in factors_of(base)]
        if is_integer(exponent) and (len(parts) == 1 or any(_is_atom(part) for part, _ in parts)):
            scaled = (add(*(mul(own, term) for term in terms_of(exponent))) for _, own in parts)
            return mul(*(power(part, count) for (part, _), count in zip(parts, scaled, strict=True)))
        return power(base, exponent)

    def _over_one_bar(self, factor: Expr) -> Expr:
        """1 - a/b as (b - a)/b, for a sum that is about to be divided by."""
        terms = terms_of(factor.args[0]) if _is_atom(factor) and factor not in self._pivots else ()
        if len(terms) != 2 or not any(term.op == "number" for term in terms):
            return factor
        parts = [f for term in terms for f in factors_of(term) if (whole(base_and_exponent(f)[1]) or 0) < 0]
        if not parts or self._size(factor) > _NAMED:
            return factor
        return mul(*parts, self._sum(add(*(div(term, mul(*parts)) for term in terms))))

    def _transform(self, node: Expr) -> Expr:
        """(1 - g*(z))/z is one atom, and higher differences are written with it."""
        clock, parameters, points = clocks.parts(node)
        if branches(clock.law, parameters):
            return self(written_out(node))
        last = len(points) - 1
        other = next((k for k in reversed(range(last)) if not identical(points[k], points[last])), None)
        if last > 1 and other is not None:
            fewer = [clocks.transform(clock, parameters, *points[:k], *points[k + 1 :]) for k in (last, other)]
            return self(div(sub(*fewer), sub(points[last], points[other])))
        value = written_out(node)
        if last != 1 or not any(part.op in ("add", "derivative") for part in factors_of(value)):
            return value
        if value not in self._atoms:
            self._atoms[value] = self._own(step(value))
            self._of_clocks.add(self._atoms[value])
        return self._atoms[value]

    def _size(self, node: Expr) -> int:
        if not node.args:
            return 1
        if node.op == "step" and (not _is_atom(node) or node in self._pivots or node in self._of_clocks):
            return 2
        if node not in self._sizes:
            own = node.op != "step" and not (node.op == "power" and whole(node.args[1]) == -1)
            self._sizes[node] = 1 + sum(map(self._size, node.args)) if own else self._size(node.args[0])
        return self._sizes[node]

    def _sum(self, total: Expr, thorough: bool = False) -> Expr:
        """A sum in its shortest form, as a product of atoms."""
        if total.op != "add":
            return total
        if (total, thorough) not in self._sums:
            best = self._gathered(total, thorough)
            if thorough and not _is_plain(total):
                best = min(best, *self._other_forms(total), best, key=self._size)
            self._sums[total, thorough] = self._cleared(best) if thorough else best
        return self._sums[total, thorough]

    def _gathered(self, total: Expr, thorough: bool) -> Expr:
        shared = grouping.shared_factor(total.args)
        if shared != ONE:
            return mul(shared, self._sum(add(*(div(term, shared) for term in total.args)), thorough))
        if not _is_plain(total):
            # The rates of leaving a state, s + lambda + mu, stay together at the front.
            plain = [term for term in total.args if all(map(_is_final, factors_of(term)))] if S in total.args else []
            others = add(*(term for term in total.args if term not in plain))
            total = add(
                *plain,
                grouping.grouped(
                    others, self._size, lambda inner: self._sum(inner, thorough and self._size(inner) < 2 * _NAMED)
                ),
            )
        return self._atom(total)

    def _atom(self, total: Expr) -> Expr:
        if total.op != "add" or _is_plain(total):
            return total
        if total not in self._atoms:
            if (opposite := grouping.negated(total)) in self._atoms:
                return neg(self._atoms[opposite])
            self._atoms[total] = self._own(step(total))
        return self._atoms[total]

    def _cleared(self, value: Expr) -> Expr:
        """A - B A^(1 - K) as (A^K - B)/A^(K - 1)."""
        for atom in filter(_is_atom, factors_of(value)):
            for factor in (factor for term in terms_of(atom.args[0]) for factor in factors_of(term)):
                base, exponent = base_and_exponent(factor)
                falling = [is_negative(term) for term in terms_of(exponent) if term.free]
                if base in self._pivots and is_integer(exponent) and falling == [True] and atom.args[0].op == "add":
                    whole_powers = add(*(div(term, factor) for term in atom.args[0].args))
                    return mul(div(value, atom), factor, self._sum(whole_powers))
        return value

    def _opened(self, total: Expr) -> list[Expr]:
        """The terms with their brackets multiplied out, but for pivots and named steps."""
        pending, terms = list(terms_of(total)), list[Expr]()
        while pending:
            term = pending.pop(0)
            inner = next((f for f in factors_of(term) if f.op == "add" or self._may_open(f)), None)
            parts = (term,) if inner is None else terms_of(inner.args[0] if inner.op == "step" else inner)
            if len(pending) + len(terms) + len(parts) > _MOST_OPENED:
                return list(terms_of(total))
            if inner is None:
                terms.append(term)
            else:
                rest = div(term, inner)
                pending[:0] = [mul(rest, part) for part in parts]
        return list(terms_of(add(*terms)))

    def _may_open(self, node: Expr) -> bool:
        return _is_atom(node) and node not in self._pivots and node not in self._of_clocks

    def _other_forms(self, total: Expr) -> Iterator[Expr]:
        terms = self._opened(total)
        yield self._sum(add(*terms))
        for pivot, known in self._pivots.items():
            if len(known) > 2 and set(known) <= set(terms):
                yield self._sum(add(pivot, *(term for term in terms if term not in known)))
        has_bar = any(
            is_negative(base_and_exponent(f)[1]) or f in self._of_clocks for t in terms for f in factors_of(t)
        )
        if has_bar and len(terms) <= _MOST_OPENED / 4 and self._size(total) <= _MOST_REDUCED / 2:
            yield from self._reduced(total, lambda node: _is_atom(node) and node not in self._pivots)
        if written_size(total) <= _MOST_REDUCED and contains(total, "step"):
            yield from self._reduced(total, _may_inline)

    def _reduced(self, total: Expr, opens: Callable[[Expr], bool]) -> Iterator[Expr]:
        """The sum in lowest terms, over all that is not opened as unknowns."""
        masks: dict[Expr, Expr] = {}

        with suppress(LimitError, ModelError, UnsupportedError):
            reduced = ratio(_masked(total, opens, masks), _MOST_OPENED).expr()
            back = {mask.data: node for node, mask in masks.items()}
            factors = map(base_and_exponent, factors_of(substitute(reduced, back)))
            yield mul(*(power(self._sum(base), exponent) for base, exponent in factors))

    def finished(self, roots: list[Expr]) -> list[Expr]:
        """Puts factors in order, and marks the atoms that deserve a name."""
        done: dict[int, Expr] = {}
        for node in postorder(roots, lambda node: not _is_final(node)):
            args = [done.get(id(arg), arg) for arg in node.args]
            if _is_final(node):
                value = node
            elif _is_atom(node):
                long = node in self._pivots and self._size(node.args[0]) >= _NAMED
                value = step(args[0], Kept() if long or mean_of(node.args[0]) else Label())
            else:
                value = step(args[0], node.data) if node.op == "step" else with_args(node, args)
            done[id(node)] = grouping.in_reading_order(value) if value.op == "mul" else value
        return [done[id(root)] for root in roots]


def _masked(node: Expr, opens: Callable[[Expr], bool], masks: dict[Expr, Expr]) -> Expr:
    """The formula with a symbol for each part that is not rational."""
    if not node.args or node.op == "member" or is_integer(node):
        return node
    if opens(node) and not mean_of(node.args[0]):
        return _masked(node.args[0], opens, masks)
    if node.op in ("add", "mul") or (node.op == "power" and is_integer(node.args[1])):
        return with_args(node, [_masked(arg, opens, masks) for arg in node.args])
    return masks.setdefault(node, symbol(Symbol(Name("zzz", (f"{len(masks):03}",)), "real")))


def _is_final(node: Expr) -> bool:
    return not node.args or node.op in ("chain", "root", "member") or is_abbreviation(node) or is_integer(node)


def _is_atom(node: Expr) -> bool:
    return node.op == "step" and node.data.name is None and not isinstance(node.data, Kept)


def _may_inline(node: Expr) -> bool:
    return node.op == "step" and node.args[0].op != "sum" and not isinstance(node.data, Kept)


def _is_plain(total: Expr) -> bool:
    """Whether a sum is a few products of parameters, as s + 2 lambda + mu is."""
    factors = [factor for term in total.args for factor in factors_of(term)]
    return len(factors) < _IN_LINE and all(f.op != "power" and _is_final(f) for f in factors)
