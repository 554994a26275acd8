"""What an edit may bring in: the model's names, and the short parts of the paper's formulas."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reliasym.audit.corrections import edits
from reliasym.audit.corrections.edits import Edit
from reliasym.audit.paper import Claim, Paper
from reliasym.expr.names import Name
from reliasym.language.tree import Entry, Node, Reference, math_call, name_node
from reliasym.language.write import as_text

_MOST_NAMES = 90
_MOST_PHRASES = 250
_LONGEST_PHRASE = 30
_MOST_RATES = 10
_S = name_node(Entry(Name("s"), "variable"))


def _number(value: int) -> Node:
    return Node("number", (), str(value))


def _one_minus(node: Node) -> Node:
    return Node("sum", (edits.ONE, edits.negated(node)))


def _distinct(nodes: Iterable[Node]) -> list[Node]:
    return list({as_text(node): node for node in nodes}.values())


class Parts:
    """`names` are single symbols and calls; `phrases` are longer; `counts` can stand in an index or an exponent."""

    def __init__(self, paper: Paper, claim: Claim, tree: Node, editable: Iterable[Node]) -> None:
        self.paper, self.claim = paper, claim
        # Bringing the left side's own quantity into the right would mend anything.
        self._of_model = any(
            entry.kind in ("state", "builtin") or self._measures(entry) for side in editable for entry in side.entries()
        )
        own = list(tree.walk())
        present = set(tree.entries())
        entries = [e for e in claim.vocabulary.entries() if e.kind not in ("math", "distribution", "variable")]
        self.entries = sorted(filter(self._allowed, entries), key=lambda entry: entry not in present)[: 3 * _MOST_NAMES]
        plain = [self._named(entry) for entry in self.entries if not entry.function]
        variables = [n for n in own if n.kind == "name" and n.value.entry.kind in ("variable", "unknown")]
        in_s = any(node.kind == "name" and (node.value.stars or node.value.entry.name == Name("s")) for node in own)
        calls = [n for n in own if n.kind == "call" and n.args[0].value.entry.kind != "math" and self._may_enter(n)]
        swapped = [other for call in _distinct(calls)[:8] for other in self.other_functions(call)]
        self.symbols = _distinct([*variables, *[_S] * in_s, *plain])[:_MOST_NAMES]
        self.names = _distinct([*self.symbols, *calls, *(self._at_s() if in_s else ()), *swapped])[: 2 * _MOST_NAMES]
        self.counts = [
            *map(_number, (1, 2, 3)),
            *(n for n in self.symbols if n.value.entry.kind in ("size", "index", "unknown")),
        ]
        shifts = [
            Node("sum", (_S, n)) for n in self.symbols if in_s and n.value.entry.kind in ("parameter", "rate", "define")
        ]
        self.short = [*map(_number, (1, 2, 3, 4)), *self.names, *shifts]
        others = sorted((c for c in paper.claims if c.statement), key=lambda c: abs(c.position - claim.position))
        trees = [*(other.formula.tree for other in others), *(e.statement.tree for e in paper.found.equations[:100])]
        found = (node for nodes in (own, *(other.walk() for other in trees)) for node in nodes)
        kinds = ("sum", "product", "quotient", "power", "call")
        phrases = (n for n in found if n.kind in kinds and edits.size(n) <= _LONGEST_PHRASE and self._may_enter(n))
        self.phrases = _distinct(phrases)[:_MOST_PHRASES]
        self.products = [phrase for phrase in self.phrases if phrase.kind == "product" and edits.size(phrase) <= 3]
        self.phrases += self._usual(own, self.products)

    def _usual(self, own: list[Node], products: list[Node]) -> Iterator[Node]:
        """What such formulas are made of, at each rate: a decay, a transform, a complement."""
        rates = [node for node in self.symbols if node.value.entry.kind in ("parameter", "rate")][:_MOST_RATES]
        time = next((node for node in own if node.kind == "name" and node.value.entry.name == Name("t")), None)
        densities = [self._named(e, Reference(e, 1)) for e in self.entries if e.kind == "density"][:4]
        for point in [*rates, *products[:_MOST_RATES]]:
            yield from (Node("call", (density, point)) for density in densities)
        for rate in rates:
            yield _one_minus(rate)
            for count in ([], *([k] for k in self.counts[1:3])) if time else ():
                assert time is not None
                yield math_call("exp", edits.negated(Node("product", (*count, rate, time))))

    def _measures(self, entry: Entry) -> bool:
        return entry.kind == "define" and self.paper.speaks_of_model(name_node(entry))

    def _allowed(self, entry: Entry) -> bool:
        if any(entry == given.entry for given in self.claim.gives):
            return False
        if entry.kind in ("state", "builtin") or entry.kind == "define" and self._measures(entry):
            return self._of_model
        return entry.kind != "rate" or self.claim.problem.scope().valuation.serves_as_rate(entry.name)

    def _may_enter(self, node: Node) -> bool:
        def known(entry: Entry) -> bool:
            own = entry.kind in ("math", "variable", "unknown", "numbered")
            return own or self.claim.vocabulary.named(entry.name, entry.function) == entry and self._allowed(entry)

        return all(map(known, node.entries())) and all(part.kind != "operator" for part in node.walk())

    def _named(self, entry: Entry, like: Reference | None = None) -> Node:
        indices = (name_node(Entry(Name(index), "index")) for index in entry.name.indices)
        return Node("name", tuple(indices), like._replace(entry=entry) if like else Reference(entry))

    def _at_s(self) -> Iterator[Node]:
        for entry in self.entries:
            given = self.paper.found.definitions.get(entry)
            if entry.kind == "density" or given and len(given.arguments) == 1 and given.arguments[0] != Name("t"):
                yield Node("call", (self._named(entry, Reference(entry, int(entry.kind == "density"))), _S))

    def other_functions(self, call: Node) -> Iterator[Node]:
        """The same arguments under another name of the same kind, or with a mark more or less."""
        head = call.args[0]
        use: Reference = head.value
        for entry in self.entries:
            related = entry.kind == use.entry.kind or {entry.kind, use.entry.kind} <= {"state", "define", "builtin"}
            if entry.function and related and entry != use.entry:
                other = self._named(entry, use)
                yield call.with_args(other, *call.args[1:])
                if len(other.args) == len(head.args) > 0:
                    yield call.with_args(other.with_args(*head.args), *call.args[1:])
        marks = [use._replace(order=use.order + 1), use._replace(order=max(0, use.order - 1))]
        marks += [use._replace(survival=not use.survival)] * (use.entry.kind == "cdf")
        marks += [use._replace(stars=3 - use.stars)] * bool(use.stars)
        yield from (call.with_args(Node("name", head.args, mark), *call.args[1:]) for mark in marks if mark != use)

    def replacements(self, node: Node, parent: Node | None, counting: bool = False) -> Iterator[Edit]:
        """The edits at a node that bring in no factor or term. `counting` says that it stands in an index."""
        symbols = self.counts if counting else self.symbols
        if node.kind == "number" and node.value.isdigit():
            own = int(node.value)
            for other in sorted({*range(0 if counting else 1, 13), own + 1, abs(own - 1), 2 * own} - {own}):
                yield edits.replacement(node, _number(other), 0.95 if abs(other - own) == 1 else 1, within=parent)
        if node.kind == "number" or node.kind == "name" and not node.value.entry.function:
            text = as_text(node)
            for other in (other for other in symbols if as_text(other) != text):
                alike = node.kind == other.kind == "name" and node.value.entry.name.base == other.value.entry.name.base
                yield edits.replacement(node, other, 0.93 if alike else 1, within=parent)
            if node.kind == "name" and not counting:
                yield edits.replacement(node, edits.ONE, 1.05)
                yield from (edits.replacement(node, phrase, 1.15, within=parent) for phrase in self.products[:40])
        if node.kind == "call" and node.args[0].value.entry.kind != "math":
            yield from (edits.replacement(node, other, 0.95) for other in self.other_functions(node))
        if node.kind in ("sum", "product"):
            yield from (
                edits.removal(node, k)
                for k, arg in enumerate(node.args)
                if arg.kind != "operator" or node.kind == "sum"
            )
        if node.kind in ("quotient", "power"):
            yield edits.removal(node, 1)
        if node.kind == "quotient":
            yield edits.replacement(node, node.with_args(edits.ONE, node.args[1]), 1 + 0.02 * edits.size(node.args[0]))
        if parent is None or parent.kind not in ("product", "neg"):
            yield edits.sign_change(node)
        if not counting:
            in_time = any(entry.name == Name("t") for entry in node.entries()) and node.kind != "name"
            if node.kind in ("name", "sum", "call") and not (in_time or (parent and parent.kind == "power")):
                yield from (edits.raised(node, exponent) for exponent in self.counts[1:])
            yield from edits.regroupings(node)
            yield from (edits.replacement(node, other, 1.04, within=parent) for other in self._complement(node))

    def _complement(self, node: Node) -> Iterator[Node]:
        """1 - c for a probability c, and c for 1 - c."""
        if self._is_probability(node):
            yield _one_minus(node)
        elif node.kind == "sum" and len(node.args) == 2 and node.args[0].value == "1" and node.args[1].kind == "neg":
            yield from filter(self._is_probability, node.args[1].args)

    def _is_probability(self, node: Node) -> bool:
        if node.kind == "call":
            use: Reference = node.args[0].value
            return not use.order and (use.entry.kind, use.stars) in (("density", 1), ("cdf", 0))
        return node.kind == "name" and self.paper.found.parameters.get(node.value.entry.name) == "probability"
