"""Finds the edits that make two sides agree in floating point.

Working the formula backwards tells what each part would have to be, so a candidate costs one comparison, and a pair of
candidates one look-up in a sorted list.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from reliasym.audit.corrections import edits
from reliasym.audit.corrections.edits import Edit
from reliasym.audit.corrections.parts import Parts
from reliasym.audit.corrections.shadow import GENERIC, Shadow, combined, needed, operands
from reliasym.expr.names import Name
from reliasym.language.tree import Node
from reliasym.laplace.calculus import AGES

_MOST_HIDDEN_EDITS = 2_500
_MOST_SITES_PAIRED = 160
_MOST_HITS = 4_000


class Options(NamedTuple):
    """Candidate values of one part, a row for each, and the edit that gives a row."""

    values: Any
    edit: Callable[[int], Edit]


class _Table(NamedTuple):
    node: Callable[[int], Node]
    values: Any


def _is_time_or_age(node: Node) -> bool:
    return node.kind == "name" and node.value.entry.name in (Name("t"), *AGES) and node.value.entry.kind != "parameter"


def _weight_in_time(node: Node) -> int:
    """How often a time or an age occurs, counting twice under a power or in a divisor."""
    inner = [_weight_in_time(arg) for arg in node.args]
    return (
        _is_time_or_age(node)
        + sum(inner)
        + (inner[0] if node.kind == "power" else inner[1] if node.kind == "quotient" else 0)
    )


class Sifter:
    """`difference` is the left side less the right; only what is under `editable` may change."""

    def __init__(
        self, shadow: Shadow, parts: Parts, difference: Node, editable: Sequence[Node], tolerance: float
    ) -> None:
        self.shadow, self.parts, self.difference, self.tolerance = shadow, parts, difference, tolerance
        self.parent: dict[int, Node] = {}
        self.sites: list[Node] = []
        self._editable = set(map(id, editable))
        self._collect(difference, False)
        shadow.value(difference)  # before any candidate can use up the slow evaluations
        self._listed: dict[tuple[int, str], list[Options]] = {}
        self._budget = {"replacements": _MOST_HIDDEN_EDITS, "insertions": _MOST_HIDDEN_EDITS}

    def _collect(self, node: Node, editable: bool) -> None:
        editable = editable or id(node) in self._editable
        if editable and not (node.kind == "name" and node.value.entry.kind == "math"):
            self.sites.append(node)
        for arg in operands(node) if self.shadow.is_arithmetic(node) else ():
            self.parent[id(arg)] = node
            self._collect(arg, editable)

    def _table(self, nodes: list[Node]) -> _Table:
        values = np.array([self.shadow.value(node) for node in nodes])
        values[np.abs(values[:, 0]) < 1e-12] = np.nan  # a factor of 0 would mend any equation with a side of 0
        return _Table(nodes.__getitem__, values)

    @cached_property
    def _short(self) -> _Table:
        return self._table(self.parts.short)

    @cached_property
    def _long(self) -> list[_Table]:
        """The paper's phrases, and products of two names."""
        names = self.parts.short[1 : 4 + min(len(self.parts.names), 70)]
        values, pairs = (
            self._table(names).values[:, :GENERIC],
            list(itertools.combinations_with_replacement(range(len(names)), 2)),
        )

        def product(row: int) -> Node:
            first, second = (names[k] for k in pairs[row])
            return Node("power", (first, self.parts.counts[1])) if first is second else Node("product", (first, second))

        first, second = np.array(pairs).T
        tables = [_Table(product, values[first] * values[second])]
        return [self._table(self.parts.phrases), *tables] if self.parts.phrases else tables

    def _insertions(self, site: Node, table: _Table) -> list[Options]:
        value, parent = self.shadow.value(site)[: table.values.shape[1]], self.parent.get(id(site))
        inside = parent.kind if parent and id(site) not in self._editable else ""

        def make(build: Callable[..., Edit], target: Node, flag: bool, cost: float, row: int) -> Edit:
            return build(target, table.node(row), flag, cost + 0.02 * edits.size(table.node(row)))

        options = []
        # One factor of a product stands in for the whole, which leaves the others free for a second edit.
        if site.kind not in ("product", "neg", "quotient") and (
            inside != "product" or parent and site is min(parent.args, key=edits.size)
        ):
            target = parent if parent and inside == "product" else site
            options.append(Options(value * table.values, partial(make, edits.with_factor, target, False, 1.03)))
            if inside != "quotient":
                options.append(Options(value / table.values, partial(make, edits.with_factor, target, True, 1.05)))
        if (
            site.kind != "sum"
            and inside != "neg"
            and (inside != "sum" or parent and site is min(parent.args, key=edits.size))
        ):
            target, cost = (parent, 1.03) if parent and inside == "sum" else (site, 1.12)
            options.append(Options(value + table.values, partial(make, edits.with_term, target, False, cost)))
            options.append(Options(value - table.values, partial(make, edits.with_term, target, True, cost)))
        return options

    def _valued(self, site: Node, found: list[Edit]) -> list[Options]:
        values = [
            self.shadow.value(edits.applied(site, [edit])[0] if edit.target is not site else edit.change(site)[0])
            for edit in found
        ]
        return [Options(np.array(values), found.__getitem__)] if found else []

    def _hidden(
        self, node: Node, parent: Node | None = None, counting: bool = False
    ) -> Iterator[tuple[Node, Node | None, bool]]:
        """The parts of a call or a name that cannot be worked back to: arguments, indices, the ends of a sum."""
        if parent is not None and not (parent.kind == "call" and _is_time_or_age(node)):  # f(t^2) is nobody's slip
            yield node, parent, counting
        for position, arg in enumerate(node.args):
            if node.kind == "call" and position == 0:
                yield from (found for index in arg.args for found in self._hidden(index, arg, True))
            elif arg.kind != "label" and not (
                position == 2 and node.calls("sum", "prod") or position > 1 and node.calls("int", "lim")
            ):
                yield from self._hidden(
                    arg, node, counting or node.kind == "name" or node.calls("sum", "prod") and position > 2
                )

    def _hidden_edits(self, site: Node, stage: str) -> Iterator[Edit]:
        # Under an integral or a convolution, only edits that keep it linear can be transformed at a fair price.
        linear = any(node.calls("int", "conv", "sconv") for node in site.walk())
        for edit in self._all_hidden_edits(site, stage):
            if not linear or _weight_in_time(edit.change(edit.target)[0]) <= _weight_in_time(edit.target):
                yield edit

    def _all_hidden_edits(self, site: Node, stage: str) -> Iterator[Edit]:
        parts = self.parts
        for node, parent, counting in self._hidden(site):
            within = parent.kind if parent else ""
            if stage == "replacements":
                yield from parts.replacements(node, parent, counting)
            if counting == (stage == "replacements") and within not in ("sum", "neg"):
                for part in parts.counts[:1] if counting else [*parts.counts[:2], *parts.symbols, *parts.products[:12]]:
                    yield from (edits.with_term(node, part, subtract, 1.06) for subtract in (False, True))
            if stage == "insertions" and not counting and within not in ("product", "neg", "quotient"):
                # Inside a sum over an index, whole factors go missing too.
                longer = [phrase for phrase in parts.phrases[:40] if site.calls("sum") and parent is site]
                for part in [*parts.counts[1:3], *parts.symbols, *longer]:
                    yield from (edits.with_factor(node, part, divide, 1.06) for divide in (False, True))

    def options(self, site: Node, stage: str) -> list[Options]:
        """The stages, cheapest first: "plain", "long", and inside calls "replacements" and "insertions"."""
        if (id(site), stage) not in self._listed:
            if stage == "plain":
                parent = None if id(site) in self._editable else self.parent.get(id(site))
                found = self._valued(site, list(self.parts.replacements(site, parent))) + self._insertions(
                    site, self._short
                )
            elif stage == "long":
                found = [options for table in self._long for options in self._insertions(site, table)]
            elif self.shadow.is_arithmetic(site):
                found = []
            else:
                hidden = list(itertools.islice(self._hidden_edits(site, stage), self._budget[stage]))
                self._budget[stage] -= len(hidden)
                found = self._valued(site, hidden)
            self._listed[id(site), stage] = found
        return self._listed[id(site), stage]

    def needs(self, probes: Any, changed: Node | None = None, values: Any = None) -> Iterator[tuple[Node, Any]]:
        """What each site must be for the sides to agree, if `changed` takes each of these values."""
        moved: dict[int, Any] = {}

        def current(node: Node) -> Any:
            return moved[id(node)] if id(node) in moved else self.shadow.value(node)[probes]

        while changed is not None:
            moved[id(changed)] = combined(changed, list(map(current, operands(changed)))) if moved else values
            changed = self.parent.get(id(changed))
        stack = [(self.difference, np.zeros_like(current(self.difference)))]
        start = next(iter(moved), None)
        while stack:
            node, wanted = stack.pop()
            if id(node) not in moved:
                yield node, wanted
            if id(node) != start and self.shadow.is_arithmetic(node):
                inner = list(map(current, operands(node)))
                stack += [(arg, needed(node, inner, k, wanted)) for k, arg in enumerate(operands(node))]

    def _close(self, values: Any, wanted: Any) -> Any:
        return np.abs(values - wanted) <= self.tolerance * (np.abs(wanted) + 1e-4)

    def singles(self, stages: Sequence[str], probes: Any = slice(GENERIC)) -> list[list[Edit]]:
        sites, found = set(map(id, self.sites)), []
        for site, wanted in self.needs(probes):
            if id(site) in sites and np.isfinite(wanted).all():
                for options in (one for stage in stages for one in self.options(site, stage)):
                    rows = np.flatnonzero(self._close(options.values[:, probes], wanted).all(axis=1))
                    found += [[options.edit(row)] for row in rows[:20].tolist()]
        return found

    def monomials(self) -> list[list[Edit]]:
        """A lost term or factor that is any product of powers."""
        sites, found = set(map(id, self.sites)), []
        for site, wanted in (pair for pair in self.needs(slice(None)) if id(pair[0]) in sites):
            value = self.shadow.value(site)
            if term := self._monomial(wanted - value):
                found.append([edits.with_term(site, *term, 1.15 + 0.02 * edits.size(term[0]))])
            # A quotient would cancel what is there, which is a rewrite and no slip.
            for divide, gap in enumerate((wanted / value, value / wanted)):
                if (factor := self._monomial(gap)) and not factor[1] and factor[0].kind != "quotient":
                    found.append(
                        [edits.with_factor(site, factor[0], bool(divide), 1.15 + 0.02 * edits.size(factor[0]))]
                    )
        return found

    def _monomial(self, values: Any) -> tuple[Node, bool] | None:
        """The product of powers with these values, and whether it is negative: doubling a name shows its exponent."""
        doubled, names = self.shadow.probes.doubled, {node.value.entry.name: node for node in self.parts.symbols}
        exponents = np.log2(values[list(doubled)] / values[0])
        if not doubled or not (np.abs(exponents - np.round(exponents.real)) < 1e-7).all():
            return None
        powers = {name: round(k.real) for name, k in zip(doubled.values(), exponents, strict=True) if round(k.real)}
        if not powers.keys() <= names.keys():
            return None
        rest = values[0] / np.prod([self.shadow.value(names[name])[0] ** k for name, k in powers.items()])
        coefficient = Fraction(rest.real).limit_denominator(100)
        if not coefficient or not self._close(float(coefficient), rest):
            return None
        return edits.monomial(abs(coefficient), [(names[name], k) for name, k in powers.items()]), coefficient < 0

    def pairs(self, stages: Sequence[str]) -> list[list[Edit]]:
        """Two edits, at sites of which neither holds the other."""
        listed: dict[int, tuple[Any, list[tuple[Options, int]]]] = {}
        for site in self.sites[:_MOST_SITES_PAIRED]:
            groups = [one for stage in stages for one in self.options(site, stage)]
            if groups:
                values = np.concatenate([one.values[:, :GENERIC] for one in groups])
                rows = [(one, row) for one in groups for row in range(len(one.values))]
                useful = np.isfinite(values).all(axis=1) & (np.abs(values) > 1e-9).all(axis=1)
                order = np.flatnonzero(useful)[np.argsort(values[useful, 0].real, kind="stable")]
                listed[id(site)] = values[order], [rows[k] for k in order.tolist()]
        found: list[list[Edit]] = []
        for site in self.sites[:_MOST_SITES_PAIRED]:
            values, rows = listed.pop(id(site), (np.empty(0), []))
            for other, wanted in self.needs(slice(GENERIC), site, values) if rows else ():
                if id(other) in listed and len(found) < _MOST_HITS and listed[id(other)][1]:
                    theirs, their_rows = listed[id(other)]
                    keys = wanted[:, 0].real
                    places = np.searchsorted(theirs[:, 0].real, keys - self.tolerance * (np.abs(keys) + 1e-4))
                    places = np.minimum(places, len(theirs) - 1)
                    for row in np.flatnonzero(self._close(theirs[places], wanted).all(axis=1))[:40].tolist():
                        found.append([one.edit(k) for one, k in (rows[row], their_rows[places[row]])])
        return found

    def agreeing(self) -> Any:
        """For each probe, whether the sides agree as they stand."""
        left, right = self.difference.args[0], self.difference.args[1].args[0]
        return self._close(self.shadow.value(left), self.shadow.value(right))
