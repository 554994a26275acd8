"""Reads the tables of a model: first every name, then every formula against them."""

from __future__ import annotations

import re
from typing import Any

from reliasym.errors import InputError
from reliasym.expr.names import Name
from reliasym.language.parse import parse, parse_name, parse_range, signature
from reliasym.language.ranges import find_ranges
from reliasym.language.tree import Entry
from reliasym.language.vocabulary import Key, Vocabulary, base_vocabulary, key_of
from reliasym.model import diagram
from reliasym.model.declarations import (
    CONSTANT_BUILTINS,
    DIAGRAM_BUILTINS,
    PARAMETER_KINDS,
    TIME_BUILTINS,
    Declarations,
    Definition,
    Distribution,
    Placed,
    StateGroup,
)
from reliasym.model.joining import family_members
from reliasym.model.settings import split_items
from reliasym.model.source import Source, formula_text

_CLAIM_KEYS: dict[str, type | None] = {
    "label": None, "formula": None, "table": str, "file": str, "trend": str, "case": None, "quantity": None,
    "printed": str, "note": str, "expect": str, "ignore": list, "redefine": bool,
}  # fmt: skip
_IMPULSE = re.compile(r"(?:delta|δ)\s*+\(")
_INITIAL_VALUE = re.compile(r"0\s*+(?:\\right)?\)\s*+=")
_STATE_ARGUMENTS = re.compile(r"(?<=[^\s^{])\( ?(?:t|[u-z], ?t|t, ?[u-z]) ?\)")
_AND = re.compile(r"(?<!\\);|,?\s?(?:\\(?:text|mbox)\{ ?and ?\}|\band\b)")
_RESERVED = ("s", "t", "inf")


def declare(source: Source) -> Declarations:
    source.check()
    return _Reader(source).read()


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.found = Declarations(source, base_vocabulary())
        self.entries: dict[tuple[Key, bool], Entry] = {}
        self.index_names = [self._index_name(key) for key in source.table("indices")]
        self.numbered = self._numbered_names()
        self.ranged = False  # some item of [states] has a range of its own

    def read(self) -> Declarations:
        source, found = self.source, self.found
        for index in self.index_names:
            self._enter(Name(index), "index")
        self._parameters()
        self._distributions()
        signatures = self._signatures()
        self._builtins()
        listed = self._listed_states()
        states = diagram.state_entries(source, listed) if source.table("diagram") else {}
        for entry in states.values():
            with source.at("states"):
                self._enter(entry.name, "state", True)
        self._state_names([] if states else listed)
        self._renewal_unknowns()
        self._publish()
        for (key, text), index in zip(source.table("indices").items(), self.index_names, strict=True):
            with source.at("indices", key):
                found.indices[index] = Placed(
                    parse_range(index, formula_text(text), found.vocabulary), ("indices", key)
                )
        self._definitions(signatures)
        if members := family_members(found, self.entries.values(), self.ranged):
            self.entries = {key: entry for key, entry in self.entries.items() if entry not in members}
            self._publish()
            self._definitions(signatures)
        if states:
            diagram.declare_diagram(found, states, listed)
        else:
            found.states = [StateGroup(self._parsed(text, "states", side), side == "up") for side, text in listed]
        for table in ("equations", "boundary", "initial", "renewal"):
            for label, text in source.table(table).items():
                found.equations += self._equations(table, label, text)
        self._claims()
        return found

    def _publish(self) -> None:
        self.found.vocabulary = base_vocabulary().extended(self.entries.values())

    def _parsed(self, text: Any, *keys: str, vocabulary: Vocabulary | None = None) -> Placed:
        with self.source.at(*keys):
            return Placed(parse(formula_text(text), vocabulary or self.found.vocabulary), keys)

    def _index_name(self, key: str) -> str:
        with self.source.at("indices", key):
            name = parse_name(key)
            if name != Name(name.base):
                raise InputError("an index is a plain letter, with no subscript or prime", key)
            return name.base

    def _numbered_names(self) -> set[tuple[str, int]]:
        """The stems of plain names such as r_2, which could be taken for members of a family."""
        texts: list[Any] = list(self.source.table("define")) + list(self.source.table("distributions"))
        for table in ("parameters", "distributions", "states"):
            for group in self.source.table(table).values() if self.index_names else ():
                texts += group.values() if isinstance(group, dict) else group if isinstance(group, list) else []
        with self.source.at():
            found = [signature(text) for text in texts if isinstance(text, str) and self.index_names]
        names = [one.name for one in found if one]
        return {
            (n.base, n.primes)
            for n in names
            if n.sub and all(p.isdigit() or p == "," for p in n.sub) and n.sub != ("0",)
        }

    def _name(self, text: Any) -> Name:
        return self._marked(parse_name(formula_text(text), self.index_names))

    def _role_name(self, text: Any) -> Name:
        """A hazard, density or cdf, which may be given with its argument: g(t)."""
        given = signature(formula_text(text), self.index_names)
        return self._marked(given.name) if given and len(given.arguments or ()) == 1 else self._name(text)

    def _marked(self, name: Name) -> Name:
        return name._replace(bracketed=True) if name.slots and (name.base, name.primes) in self.numbered else name

    def _enter(self, name: Name, kind: str, function: bool = False) -> Entry:
        if name.text() in _RESERVED:
            raise InputError(f"{name.text()} is reserved: t is time, s its transform variable; choose another name")
        key = key_of(name)
        other = self.entries.get((key, not function))
        # A(t) and a constant A may stand together, as may a hazard and its rate; a parameter shares with nothing.
        shared = other is not None and not {kind, other.kind}.isdisjoint({"parameter", "size", "index"})
        if (key, function) in self.entries or shared:
            raise InputError(f"{name.text()} is declared twice; give each thing its own name, once")
        self.entries[key, function] = Entry(name, kind, function)
        return self.entries[key, function]

    def _parameters(self) -> None:
        table = self.source.checked(self.source.table("parameters"), dict.fromkeys(PARAMETER_KINDS, list), "parameters")
        for kind, texts in table.items():
            with self.source.at("parameters", kind):
                for name in map(self._name, texts):
                    self._enter(name, "size" if kind == "integer" else "parameter")
                    self.found.parameters[name] = kind

    def _distributions(self) -> None:
        roles = {"hazard": "h", "density": "g", "cdf": "G"}
        for key, given in self.source.table("distributions").items():
            given = {"law": given} if isinstance(given, str) else given
            self.source.checked(given, dict.fromkeys([*roles, "law"]), "distributions", key)
            with self.source.at("distributions", key):
                name = self._name(key)
                slots = tuple(slot + 2 for slot in name.slots)
                label = (name.base, ",", *name.sub) if name.sub else (name.base,)
                names = {
                    role: self._role_name(given[role])
                    if role in given
                    else Name(letter, label, (), name.primes, "", slots)
                    for role, letter in roles.items()
                }
                distribution = Distribution(name, **names)
                for role, other in names.items():
                    if other.indices != name.indices:
                        raise InputError(f"{other.text()} and {name.text()} must carry the same indices, in one order")
                    if role == "hazard" and other in self.found.parameters:
                        advice = "remove it from [parameters], since its bare name already serves as its rate"
                        raise InputError(f"{other.text()} is a hazard; {advice}")
                    self._enter(other, role, True)
                self._enter(distribution.hazard, "rate")
                if key_of(name) not in map(key_of, names.values()):
                    self._enter(name, "distribution")
                self.found.distributions |= dict.fromkeys(distribution, distribution)

    def _signatures(self) -> list[tuple[str, str, Entry, tuple[Name, ...], int]]:
        signatures = []
        for table in ("define", "measures"):
            for key in self.source.table(table):
                with self.source.at(table, key):
                    given = signature(key, self.index_names)
                    if given is None:
                        raise InputError("the key must be a name, with any arguments in brackets: F(z)", key)
                    entry = self._enter(self._marked(given.name), "define", given.arguments is not None)
                    signatures.append((table, key, entry, given.arguments or (), given.stars))
        return signatures

    def _definitions(self, signatures: list[tuple[str, str, Entry, tuple[Name, ...], int]]) -> None:
        self.found.measures = []
        for table, key, entry, arguments, stars in signatures:
            vocabulary = self.found.vocabulary.extended(Entry(name, "variable") for name in arguments)
            body = self._parsed(self.source.table(table)[key], table, key, vocabulary=vocabulary)
            self.found.definitions[entry] = Definition(entry, arguments, stars, body)
            if table == "measures":
                self.found.measures.append(self.found.definitions[entry])

    def _builtins(self) -> None:
        functions = (*TIME_BUILTINS, "entries", *(DIAGRAM_BUILTINS if self.source.table("diagram") else ()))
        for word in (*functions, *CONSTANT_BUILTINS):
            taken = [self.entries.get((key_of(Name(word)), function)) for function in (False, True)]
            if not any(taken):
                self._enter(Name(word), "builtin", word in functions)
            elif not self.found.is_renewal or any(entry and entry.kind != "define" for entry in taken):
                raise InputError(f"{word} is a built-in quantity; choose another name", place=self.source.place())

    def _listed_states(self) -> list[tuple[str, str]]:
        if self.found.is_renewal:
            return []
        table = self.source.checked(self.source.table("states"), {"up": list, "down": list}, "states", needs=["up"])
        with self.source.at("states"):
            listed = [(side, formula_text(item)) for side in ("up", "down") for item in table.get(side, [])]
        return [(side, _STATE_ARGUMENTS.sub("", text)) for side, text in listed]

    def _state_names(self, listed: list[tuple[str, str]]) -> None:
        """Enters the states, one entry for all items with the pattern of one family."""
        patterns: set[Key] = set()
        for side, text in listed:
            with self.source.at("states", side):
                end, ranges = find_ranges(text, len(text))
                name = self._name(text[:end])
                if ranges and not name.slots:
                    raise InputError('a family needs its index declared: add [indices] with m = "0..K"', text)
                blanked = tuple("#" if k in name.slots else piece for k, piece in enumerate(name.sub))
                if not name.slots or key_of(name._replace(sub=blanked)) not in patterns:
                    patterns.add(key_of(name._replace(sub=blanked)))
                    self._enter(name, "state", True)
                self.ranged = self.ranged or bool(ranges)

    def _equations(self, table: str, label: str, given: Any) -> list[Placed]:
        with self.source.at(table, label):
            text = formula_text(given)
            if table != "equations" and _IMPULSE.search(text) and not self.found.vocabulary.named(Name("delta")):
                raise InputError(
                    "leave the impulse out, and write P_0(0) = 1: a state with an age starts at age 0", text
                )
        items = split_items(_AND.sub(",", text)) if table == "initial" else [text]
        several = all(_INITIAL_VALUE.search(item) for item in items)
        return [self._parsed(item, table, label) for item in (items if several else [text])]

    def _renewal_unknowns(self) -> None:
        for label, text in self.source.table("renewal").items():
            with self.source.at("renewal", label):
                left = signature(formula_text(text).partition("=")[0], self.index_names)
                if left is None:
                    raise InputError(
                        "a renewal equation has its unknown alone on the left: A_0(t) = ...", formula_text(text)
                    )
                if not (left.name.slots and (key_of(left.name), True) in self.entries):
                    self._enter(left.name, "state", True)

    def _claims(self) -> None:
        labels = set()
        for position, claim in enumerate(self.source.tables.get("claims", [])):
            self.source.checked(claim, _CLAIM_KEYS, "claims", position, needs=["label"])
            with self.source.at("claims", position, "label"):
                label = formula_text(claim["label"])
                if label in labels:
                    raise InputError(f"two claims have the label {label}; labels are unique")
            labels.add(label)
            self.found.claims.append({**claim, "label": label})
