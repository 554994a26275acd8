"""Checks that need no solving: names in definitions, circles among them, and the values of settings."""

from __future__ import annotations

from graphlib import CycleError, TopologicalSorter

from reliasym.errors import InputError
from reliasym.expr.arithmetic import add, sub, whole
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, Expr, number, symbol
from reliasym.language.tree import Node
from reliasym.model.declarations import Declarations
from reliasym.model.scope import Scope
from reliasym.model.settings import ABSORBING, Settings


def check_definitions(found: Declarations) -> None:
    for given in found.definitions.values():
        with found.at(given.body):
            tree = given.body.statement.tree
            if tree.kind in ("equation", "list"):
                raise InputError("give only the right side here; the key is the name")
            bound = {*given.arguments, *_bound_names(tree)}
            for node in tree.walk():
                if node.kind == "name" and node.value.entry.kind == "unknown" and node.value.entry.name not in bound:
                    raise found.vocabulary.unknown(node.value.entry.name, node.start)
    uses = {
        entry: [e for e in one.body.statement.tree.entries() if e in found.definitions]
        for entry, one in found.definitions.items()
    }
    try:
        TopologicalSorter({entry: used for entry, used in uses.items() if not entry.name.slots}).prepare()
    except CycleError as error:
        circle = " uses ".join(entry.name.text() for entry in reversed(error.args[1]))
        place = found.source.place(*found.definitions[error.args[1][0]].body.keys)
        raise InputError(f"the definitions are circular: {circle}; break the circle", place=place) from None


def _bound_names(tree: Node) -> set[Name]:
    binders = (node for node in tree.walk() if node.calls("int", "sum", "prod", "lim") and len(node.args) > 2)
    return {node.args[2].value.entry.name for node in binders if node.args[2].kind == "name"}


def check_settings(found: Declarations, settings: Settings, fresh: Settings) -> None:
    """Evaluate the `fresh` ones among the settings, so that a value out of range is refused where it is given."""
    scope = Scope(found, settings)
    for setting in (one for one in fresh if one is not ABSORBING):
        chosen = tuple(scope.lower(index, {}) for index in setting.member)
        for indices in [chosen] if chosen else _members(scope, setting.name, setting.value, ()):
            if setting.is_law:
                scope.valuation.timer(found.distributions[setting.name], indices)
            else:
                scope.valuation.parameter(setting.name, indices)


def _members(scope: Scope, name: Name, value: object, outer: tuple[Expr, ...]) -> list[tuple[Expr, ...]]:
    """Every member that a list gives a value, or one member that stands for all."""
    if len(outer) == len(name.indices):
        return [outer]
    index = name.indices[len(outer)]
    first, last = scope.index_range(index, {Name(k): at for k, at in zip(name.indices, outer, strict=False)})
    if not isinstance(value, list):
        return _members(scope, name, value, (*outer, symbol(scope.valuation.index(index))))
    items = value[: whole(add(sub(last, first), ONE)) or 1]
    return [m for k, item in enumerate(items) for m in _members(scope, name, item, (*outer, add(first, number(k))))]
