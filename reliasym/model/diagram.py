"""From a state diagram, the equations that a user could have typed."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from reliasym.errors import InputError, ModelError
from reliasym.expr.names import Name
from reliasym.language.parse import parse
from reliasym.language.spelling import normalised, pieces
from reliasym.language.tree import Entry, Node, Statement, math_call, name_node
from reliasym.language.write import as_text
from reliasym.model.declarations import Declarations, Diagram, DiagramArc, Placed, StateGroup
from reliasym.model.source import Source, formula_text, unknown_word

_ARC_KEYS: dict[str, type | None] = {**dict.fromkeys(["from", "to", "rate", "after", "probability"]), "restart": bool}
_ZERO, _ONE, _TIME = Node("number", (), "0"), Node("number", (), "1"), name_node(Entry(Name("t"), "variable"))


def state_entries(source: Source, listed: list[tuple[str, str]]) -> dict[str, Entry]:
    """State `3` has the probability `P_3`."""
    entries = {}
    for side, label in listed:
        with source.at("states", side):
            script = pieces(normalised(label))
            if not script or not all(piece.isalnum() or piece in "_,-" for piece in script):
                raise InputError("a diagram's state is labelled with letters and digits", label)
            if label in entries:
                raise InputError(f"state {label} is listed twice; list every state once")
            entries[label] = Entry(Name("P", script), "state", True)
    return entries


def declare_diagram(found: Declarations, states: dict[str, Entry], listed: list[tuple[str, str]]) -> None:
    source = found.source
    table = source.checked(source.table("diagram"), {"start": None, "arcs": list}, "diagram", needs=["start", "arcs"])
    with source.at("diagram", "start"):
        start = _state(table["start"], states)
    arcs = [_arc(found, states, position, given) for position, given in enumerate(table["arcs"])]
    found.diagram = Diagram(states, start, arcs)
    for side, label in listed:
        found.states.append(StateGroup(_placed(name_node(states[label]), "states", side), side == "up"))
    with source.at("diagram", "arcs"):
        found.equations += _Writer(found, found.diagram).equations()


def _state(label: Any, states: dict[str, Entry]) -> str:
    text = formula_text(label)
    if text not in states:
        raise unknown_word("state", text, list(states)[:30])
    return text


def _arc(found: Declarations, states: dict[str, Entry], position: int, given: Any) -> DiagramArc:
    keys = ("diagram", "arcs", position)
    found.source.checked(given, _ARC_KEYS, *keys, needs=["from", "to"])
    with found.source.at(*keys):
        if ("rate" in given) == ("after" in given):
            raise InputError("an arc has either a rate or the name of a distribution under after")
        if "rate" in given and "probability" in given:
            raise InputError("probability splits an after arc; multiply a rate by it instead")
        weight = parse(formula_text(given.get("rate", given.get("probability", 1))), found.vocabulary)
        after = parse(formula_text(given["after"]), found.vocabulary) if "after" in given else None
        if after and (after.tree.kind != "name" or after.tree.value.entry.name not in found.distributions):
            raise unknown_word("distribution", after.text, list(found.source.table("distributions")))
        ends = _state(given["from"], states), _state(given["to"], states)
    return DiagramArc(*ends, Placed(weight, keys), Placed(after, keys) if after else None, given.get("restart", False))


def running_hazards(found: Declarations, diagram: Diagram) -> dict[str, Node]:
    """The hazard of the distribution that runs in each state that has one."""
    running: dict[str, Node] = {}
    for arc in diagram.arcs:
        if arc.after:
            named = arc.after.statement.tree
            hazard = name_node(Entry(found.distributions[named.value.entry.name].hazard, "hazard", True), *named.args)
            if as_text(running.setdefault(arc.source, hazard)) != as_text(hazard):
                both = dict.fromkeys(a.after.statement.text for a in diagram.arcs if a.source == arc.source and a.after)
                raise ModelError(
                    f"state {arc.source} runs two distributions at once, {' and '.join(both)}; "
                    "make one of them a rate, or split the state"
                )
    return running


def keeps_age(arc: DiagramArc, running: dict[str, Node]) -> bool:
    if arc.after or arc.restart or arc.source not in running or arc.target not in running:
        return False
    return as_text(running[arc.source]) == as_text(running[arc.target])


def _placed(tree: Node, *keys: str) -> Placed:
    return Placed(Statement(as_text(tree), tree), keys)


def _total(terms: list[Node]) -> Node:
    return Node("sum", tuple(terms)) if len(terms) > 1 else terms[0] if terms else _ZERO


def _times(weight: Node, rest: Node) -> Node:
    if weight.kind == "number" and weight.value == "1":
        return rest
    return Node("product", (*(weight.args if weight.kind == "product" else [weight]), rest))


class _Writer:
    def __init__(self, found: Declarations, diagram: Diagram) -> None:
        self.diagram, self.running = diagram, running_hazards(found, diagram)
        letters = [Name(letter) for letter in ("x", "y", "z", "u", "v", "w", "tau", "xi", "zeta")]
        self.age = name_node(Entry(next((n for n in letters if not found.vocabulary.named(n)), Name("age")), "unknown"))

    def _probability(self, state: str, *arguments: Node) -> Node:
        return Node("call", (name_node(self.diagram.states[state]), *arguments))

    def _hazard(self, state: str) -> Node:
        return Node("call", (self.running[state], self.age))

    def _flow(self, arc: DiagramArc, kept: bool) -> Node:
        aged = self._probability(arc.source, self.age, _TIME)
        if arc.after:
            aged = math_call("int", Node("product", (aged, self._hazard(arc.source))), self.age)
        return _times(arc.weight.statement.tree, aged if kept or arc.after else self._probability(arc.source, _TIME))

    def equations(self) -> list[Placed]:
        leaving: dict[str, list[Node]] = defaultdict(list)
        arriving: dict[tuple[str, bool], list[Node]] = defaultdict(list)
        for arc in self.diagram.arcs:
            kept = keeps_age(arc, self.running)
            arriving[arc.target, kept].append(self._flow(arc, kept))
            if not arc.after:
                leaving[arc.source].append(arc.weight.statement.tree)
        balances, boundaries = [], []
        for state in self.diagram.states:
            aged = state in self.running
            variables = [self.age, _TIME] if aged else [_TIME]
            operator = [*(Node("operator", (by,), 1) for by in variables), *leaving[state]]
            if aged:
                operator.append(self._hazard(state))
                boundaries.append((self._probability(state, _ZERO, _TIME), _total(arriving[state, False])))
            left = Node("product", (_total(operator), self._probability(state, *variables)))
            balances.append((left, _total(arriving[state, aged])))
        tables = [("equations", sides) for sides in balances] + [("boundary", sides) for sides in boundaries]
        tables.append(("initial", (self._probability(self.diagram.start, _ZERO), _ONE)))
        return [_placed(Node("equation", sides), table, str(k)) for k, (table, sides) in enumerate(tables, 1)]
