"""A printed result, taken as given, to see whether a later claim merely follows from it."""

from __future__ import annotations

from typing import NamedTuple

from reliasym.audit.paper import Claim
from reliasym.expr.names import Name
from reliasym.expr.nodes import Expr
from reliasym.language.tree import Entry, Node
from reliasym.model.declarations import Declarations
from reliasym.model.scope import Scope


class Premise(NamedTuple):
    claim: Claim
    entry: Entry  # the state, measure or built-in that it gives
    indices: tuple[Node, ...]
    domain: str  # "t", "s", "long run" or "constant"

    def value(self, scope: Scope, indices: tuple[Expr, ...]) -> Expr | None:
        """The right side for the member with these indices, or None if the claim is about another."""
        local = {}
        for node, index in zip(self.indices, indices, strict=True):
            if node.kind == "name" and node.value.entry.kind == "index":
                local[node.value.entry.name] = index
            elif scope.lower(node, {}) != index:
                return None
        return scope.lower(self.claim.formula.tree.args[-1], local)


def as_premise(claim: Claim) -> Premise | None:
    """The claim as a formula for one quantity, if its left side is just that."""
    target = quantity_named(claim.problem.found, claim.formula.tree.args[0])
    return Premise(claim, *target) if target and not claim.gives else None


def quantity_named(found: Declarations, node: Node) -> tuple[Entry, tuple[Node, ...], str] | None:
    """Sees through definitions that only rename, such as R(t) for reliability(t)."""
    if node.calls("lim") and len(node.args) == 4 and _word(node.args[2]) == "t" and _word(node.args[3]) == "inf":
        inner = quantity_named(found, node.args[1])
        return (*inner[:2], "long run") if inner and inner[2] == "t" else None
    head = node.args[0] if node.kind == "call" else node
    if head.kind != "name" or head.value.order or head.value.stars > 1 or len(node.args) > 2 and node.kind == "call":
        return None
    entry, stars = head.value.entry, head.value.stars
    point = _word(node.args[1]) if node.kind == "call" else "s" if stars else "t"
    given = found.definitions.get(entry)
    of_s = given is not None and given.arguments == (Name("s"),) and not given.stars
    domain = {("t", False): "t", ("s", True): "s", ("inf", False): "long run"}.get((point, bool(stars or of_s)))
    domain = domain if entry.function else "constant"
    if domain is None or (given is None and entry.kind not in ("state", "builtin")):
        return None
    renamed = quantity_named(found, given.body.statement.tree) if given and not entry.name.slots else None
    if renamed is None:
        return None if of_s else (entry, head.args, domain)
    return renamed if domain == "constant" else (*renamed[:2], domain) if renamed[2] in ("t", "s") else None


def _word(node: Node) -> str:
    return node.value.entry.name.text() if node.kind == "name" else ""
