"""The claims of a paper, parsed together, since they share the paper's own abbreviations."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from reliasym.audit.conventions import as_meant
from reliasym.errors import Error, InputError
from reliasym.expr.names import GREEK, Name
from reliasym.graphs import reached
from reliasym.language.parse import Signature, parse, signature
from reliasym.language.spelling import normalised, spellings
from reliasym.language.tree import Entry, Node, Statement, math_call
from reliasym.language.vocabulary import Vocabulary, declared_name, key_of
from reliasym.laplace.calculus import AGES
from reliasym.measures.problem import Problem
from reliasym.model.declarations import Definition, Placed
from reliasym.model.source import formula_text

_KINDS = ("formula", "table", "file", "trend")
_OF_S_OR_T = re.compile(r"\s*(?:\\left)?\(\s*([st])\s*(?:\\right)?\)")
_DIVIDING_FUNCTION = re.compile(rf"/\s*(\\?[A-Za-z]+)(?={_OF_S_OR_T.pattern})")


@dataclass(eq=False)
class Claim:
    label: str
    position: int
    given: Mapping[str, Any]  # as in the file, less `expect`
    problem: Problem  # the model in the claim's cases
    vocabulary: Vocabulary
    cases: tuple[str, ...] = ()
    text: str = ""
    statement: Statement | None = None
    formals: tuple[Name, ...] = ()  # the named arguments on the left of an abbreviation
    gives: list[Abbreviation] = field(default_factory=list)
    error: Error | None = None

    @property
    def formula(self) -> Statement:
        assert self.statement is not None
        return self.statement


@dataclass(eq=False)
class Abbreviation:
    """One meaning of a name that the model does not declare. `giver` is None if the paper never says what it is."""

    entry: Entry
    arguments: tuple[Name, ...]
    stars: int
    giver: Claim | None
    definition: Definition | None = None
    is_root: bool = False

    @property
    def name(self) -> str:
        arguments = f"({', '.join(name.text() for name in self.arguments)})" if self.arguments else ""
        return self.entry.name.text() + "^*" * bool(self.stars) + arguments

    def defined_as(self, statement: Statement, body: Node) -> Definition:
        keys = ("claims", self.giver.position if self.giver else 0, "formula")
        return Definition(self.entry, self.arguments, self.stars, Placed(Statement(statement.text, body), keys))


class Paper:
    def __init__(self, problem: Problem, claims: Sequence[Mapping[str, Any]]) -> None:
        self.problem, self.found = problem, problem.found
        self.claims = [self._claim(position, given) for position, given in enumerate(claims)]
        self.abbreviations: dict[Entry, Abbreviation] = {}
        self.model_values: dict[tuple[object, ...], tuple[dict[Any, Any], dict[Any, Any]]] = {}  # see `ClaimScope`
        self._meanings: dict[tuple[object, bool], list[Abbreviation]] = {}
        self._vocabularies: dict[tuple[Entry, ...], Vocabulary] = {}
        formulas = [claim for claim in self.claims if claim.text and claim.error is None]
        for claim in formulas:
            self._guarded(claim, self._note_left_side)
        for claim in formulas:
            self._guarded(claim, self._parse)
        for claim in self.claims:
            claim.vocabulary = self._vocabulary(claim)

    def _claim(self, position: int, given: Mapping[str, Any]) -> Claim:
        shown = {key: value for key, value in given.items() if key != "expect"}
        claim = Claim(given["label"], position, shown, self.problem, self.found.vocabulary)
        self._guarded(claim, self._read_keys)
        return claim

    def _guarded(self, claim: Claim, stage: Callable[[Claim], None]) -> None:
        try:
            with self.found.source.at("claims", claim.position):
                if claim.error is None:
                    stage(claim)
        except Error as error:
            claim.error = error

    def _read_keys(self, claim: Claim) -> None:
        given = claim.given
        if sum(key in given for key in _KINDS) != 1:
            raise InputError("a claim has exactly one of formula, table, file and trend")
        cases = given.get("case", [])
        claim.cases = tuple(map(formula_text, cases if isinstance(cases, list) else [cases]))
        for case in claim.cases:
            claim.problem = claim.problem.case(case)
        if "formula" in given:
            claim.text = normalised(formula_text(given["formula"])) or " "
            if "quantity" in given and "=" not in claim.text:
                claim.text = f"{formula_text(given['quantity'])} = {claim.text}"

    def _note_left_side(self, claim: Claim) -> None:
        left, _, right = claim.text.partition("=")
        is_roots = re.match(r"\s*(?:\\(?:operatorname|mathrm|text)\{)?roots\b", right) is not None
        for text in left.split(",") if is_roots else [left.rstrip(":&")]:
            named = signature(text, self.found.indices)
            if named is None or Name("inf") in (named.arguments or ()) or self._is_declared(text, named):
                if is_roots:
                    raise InputError("roots gives new names, as in s_1, s_2 = roots(f, s)", claim.text, 0)
                continue
            claim.formals = named.arguments or ()
            meanings = self._meanings.setdefault((key_of(named.name), named.arguments is not None), [])
            if not meanings or claim.given.get("redefine"):
                claim.gives.append(self._new_meaning(named, claim))
                claim.gives[-1].is_root = is_roots
            elif is_roots:
                raise InputError(f"{named.name.text()} is already given; add redefine = true for a new meaning")

    def _is_declared(self, text: str, named: Signature) -> bool:
        vocabulary = self.found.vocabulary
        try:
            tree = parse(text, vocabulary).tree
        except Error:
            return False
        head = tree.args[0] if tree.kind in ("call", "product") else tree
        if head.kind != "name":
            return True
        entry = head.value.entry
        if entry.kind == "math" and tree.kind == "call":
            return named.arguments not in ((Name("s"),), (Name("t"),))
        return entry.kind not in ("unknown", "math")

    def _new_meaning(self, named: Signature, giver: Claim | None) -> Abbreviation:
        meanings = self._meanings.setdefault((key_of(named.name), named.arguments is not None), [])
        entry = Entry(named.name, "abbreviation" + "'" * len(meanings), named.arguments is not None)
        self.abbreviations[entry] = Abbreviation(entry, named.arguments or (), named.stars, giver)
        meanings.append(self.abbreviations[entry])
        return meanings[-1]

    def _vocabulary(self, claim: Claim) -> Vocabulary:
        """The model's names, and each abbreviation in its latest meaning, or in its first if none is given yet."""
        entries = tuple(
            next((m for m in reversed(meanings) if m.giver and m.giver.position <= claim.position), meanings[0]).entry
            for meanings in self._meanings.values()
            if meanings
        )
        entries += tuple(Entry(name, "variable") for name in claim.formals if not self.found.vocabulary.named(name))
        if entries not in self._vocabularies:
            self._vocabularies[entries] = self.found.vocabulary.extended(entries)
        return self._vocabularies[entries]

    def _parse(self, claim: Claim) -> None:
        for match in _DIVIDING_FUNCTION.finditer(claim.text):  # else 1/A(s) would be refused as an unclear product
            if not self._vocabulary(claim).named(Name(match[1].lstrip("\\"))):
                self._adopt(claim, match.start(1))
        while True:
            try:
                statement = parse(claim.text, self._vocabulary(claim))
                for node in loose_letters(statement):
                    raise self._unknown(claim, node)
                break
            except InputError as error:
                if not (error.message.startswith("unknown name") and self._adopt(claim, error.position)):
                    raise
        if statement.tree.kind != "equation":
            raise InputError("a claim's formula is an equation, with an = sign", claim.text)
        claim.statement = statement = as_meant(self.found, statement)
        for position, given in enumerate(claim.gives, 1):
            body = statement.tree.args[1]
            if given.is_root:
                if not body.calls("roots") or len(body.args) != 3 or len(statement.tree.args) > 2:
                    raise InputError("write s_1, s_2 = roots(f, s)", claim.text, body.start)
                counts = (Node("number", (), str(k)) for k in (position, len(claim.gives)))
                body = math_call("roots", *body.args[1:], *counts, start=body.start, end=body.end)
            given.definition = given.defined_as(statement, body)

    def _unknown(self, claim: Claim, node: Node) -> InputError:
        error = self._vocabulary(claim).unknown(node.value.entry.name, node.start)
        error.formula = claim.text
        return error

    def _adopt(self, claim: Claim, position: int | None) -> bool:
        """Take an unknown name for an abbreviation that the paper never gives, unless it looks like a typing slip."""
        for spelling in spellings(claim.text, position or 0, len(claim.text)):
            called = _OF_S_OR_T.match(claim.text, spelling.end)
            if spelling.sup and not called:
                continue
            end = called.end() if called else spelling.end
            named = signature(claim.text[position:end], self.found.indices)
            stems = {e.name.base for e in self.found.vocabulary.entries() if e.kind != "math" and e.name.sub}
            letter = (len(spelling.base) == 1 or spelling.base in GREEK) and (called or spelling.base[0].isupper())
            if named is None or not letter or (spelling.sub and spelling.base in stems):
                return False
            if self._meanings.get((key_of(named.name), bool(called))) or declared_name(spelling).primes > 3:
                return False
            self._new_meaning(named, None)
            return True
        return False

    def used_by(self, tree: Node) -> list[Abbreviation]:
        """The abbreviations in a formula, and in their own definitions."""
        return [self.abbreviations[entry] for entry in self._reached(tree) if entry in self.abbreviations]

    def _reached(self, tree: Node) -> list[Entry]:
        def inside(entry: Entry) -> Iterable[Entry]:
            known = self.abbreviations.get(entry)
            given = known.definition if known else self.found.definitions.get(entry)
            return given.body.statement.tree.entries() if given else ()

        return reached(tree.entries(), inside)

    def speaks_of_model(self, tree: Node) -> bool:
        """Whether a formula holds a state or a measure, and is not only algebra among the paper's names."""
        kinds = ("state", "builtin", "numbered")
        return any(entry.kind in kinds and (entry.function or entry.kind == "builtin") for entry in self._reached(tree))

    def has_sizes(self, statement: Statement) -> bool:
        counted = any(entry.kind in ("size", "index") or entry.name.slots for entry in self._reached(statement.tree))
        return counted or bool(statement.ranges or self.used_by(statement.tree)) or self.speaks_of_model(statement.tree)


def ages_in(tree: Node) -> set[Name]:
    """The undeclared letters that stand as the age of a state or a distribution."""
    calls = (node for node in tree.walk() if node.kind == "call" and node.args[0].value.entry.kind != "math")
    firsts = (call.args[1] for call in calls if call.args[1].kind == "name")
    return {n.value.entry.name for n in firsts if n.value.entry.kind == "unknown" and n.value.entry.name in AGES}


def loose_letters(statement: Statement) -> Iterator[Node]:
    """The undeclared letters that nothing binds."""
    nodes = list(statement.tree.walk())
    binders = [node.args[2] for node in nodes if node.calls("int", "sum", "prod", "lim", "roots") and node.args[2:]]
    binders += [one.index for one in statement.ranges]
    bound = ages_in(statement.tree) | {node.value.entry.name for node in binders if node.kind == "name"}
    return (
        n for n in nodes if n.kind == "name" and n.value.entry.kind == "unknown" and n.value.entry.name not in bound
    )
