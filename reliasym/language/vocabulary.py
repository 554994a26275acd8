"""The declared names, and which of them a spelling means."""

from __future__ import annotations

import difflib
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from reliasym.errors import InputError
from reliasym.expr.names import GREEK, Name
from reliasym.expr.nodes import FUNCTIONS
from reliasym.language.spelling import Spelling
from reliasym.language.tree import Entry, Reference

MATH_FUNCTIONS = (
    *("exp", "sqrt", "ln", "sinh", "cosh", "int", "sum", "diff", "lim", "conv", "sconv", "roots", "root"),
    *("prod", "binomial", "factorial", "when", "pick", "inverse", *(name for name in FUNCTIONS if name != "branch")),
)

Key = tuple[str, str, int, tuple[str, ...], tuple[str, ...]]


def atoms(script: Iterable[str]) -> tuple[str, ...]:
    """A script without its nesting, letter by letter, so that `P_{Fi}` and `P_{F_i}` are one name."""
    found: list[str] = []
    for piece in script:
        if piece not in ("_", "{", "}"):
            found += piece if piece.isalpha() and piece not in GREEK else [piece]
    return tuple(found)


def key_of(name: Name) -> Key:
    return name.base, name.accent, name.primes, atoms(name.sup), atoms(name.sub)


def declared_name(spelling: Spelling, indices: Collection[str] = ()) -> Name:
    """The name as a declaration gives it: an index in its subscript makes it a family."""
    sub: list[str] = []
    for piece in spelling.sub:
        run = piece not in GREEK and piece not in indices and piece[-1] in indices
        split = run and (all(letter in indices for letter in piece) or (len(piece) == 2 and piece[0].isupper()))
        sub += piece if split else [piece]
    slots = tuple(k for k, piece in enumerate(sub) if piece in indices)
    sup = spelling.sup + ("*",) * spelling.stars
    return Name(spelling.base, tuple(sub), sup, spelling.primes, spelling.accent, slots, spelling.joined)


class Match(NamedTuple):
    reference: Reference
    indices: tuple[str, ...] = ()  # the text of each index


class Vocabulary:
    """Names, over those of an outer vocabulary. A function and a constant may share one."""

    def __init__(self, entries: Iterable[Entry] = (), outer: Vocabulary | None = None) -> None:
        self._outer = outer
        self._named: dict[Key, list[Entry]] = {}
        self._by_stem: dict[tuple[object, ...], list[Entry]] = {}
        self._families: dict[tuple[object, ...], list[Entry]] = {}
        self.known: dict[tuple[str, bool], Match] = {}  # what the lexer has already looked up
        for entry in entries:
            key = key_of(entry.name)
            self._named.setdefault(key, []).append(entry)
            (self._families if entry.name.slots else self._by_stem).setdefault(key[:4], []).append(entry)

    def extended(self, entries: Iterable[Entry]) -> Vocabulary:
        return Vocabulary(entries, self)

    def _layers(self) -> Iterator[Vocabulary]:
        layer: Vocabulary | None = self
        while layer is not None:
            yield layer
            layer = layer._outer

    def entries(self) -> Iterator[Entry]:
        return (entry for layer in self._layers() for group in layer._named.values() for entry in group)

    def named(self, name: Name, called: bool = False) -> Entry | None:
        """The entry of exactly this name; `called` chooses between a function and a constant that share it."""
        key = key_of(name)
        found = [entry for layer in self._layers() for entry in layer._named.get(key, ())]
        found = [entry for entry in found if entry.kind != "math"] or found
        return next((entry for entry in found if entry.function == called), found[0] if found else None)

    def families(self, name: Name) -> list[Entry]:
        """The families that differ from this name only in the subscript."""
        return [entry for layer in self._layers() for entry in layer._families.get(key_of(name)[:4], ())]

    def resolve(self, spelling: Spelling, called: bool) -> Match | None:
        """A declared name wins; otherwise stars, an accent and primes are marks on a function."""
        whole = declared_name(spelling)
        for sup, stars in dict.fromkeys([(whole.sup, 0), (spelling.sup, spelling.stars)]):
            for accent in dict.fromkeys([spelling.accent, ""]):
                for primes in range(spelling.primes, -1, -1):
                    match = self._find(whole._replace(sup=sup, accent=accent, primes=primes), called)
                    if match is None:
                        continue
                    entry, order = match.reference.entry, spelling.primes - primes
                    loose = spelling.accent if not accent else ""
                    if (stars or loose or order) and (not entry.function or entry.kind == "math"):
                        continue
                    survival = loose == "bar" and entry.kind == "cdf"
                    marks = stars or int(bool(loose) and not survival)
                    if marks <= 2 and not (stars and loose and not survival):
                        return Match(Reference(entry, marks, survival, order), match.indices)
        return None

    def _find(self, name: Name, called: bool) -> Match | None:
        entry = self.named(name, called)
        if entry is not None:
            return Match(Reference(entry), entry.name.indices)
        if not name.sub:
            return None
        return self._member(name, self.families(name), called) or self._member(name, self._numbered(name), called)

    def _numbered(self, name: Name) -> list[Entry]:
        """P_0, P_1, ... seen as a family, so that a sum can run over them."""
        if not any(piece.isalpha() for piece in name.sub):
            return []
        patterns: dict[Entry, None] = {}
        for layer in self._layers():
            for entry in layer._by_stem.get(key_of(name)[:4], ()):
                slots = tuple(k for k, piece in enumerate(entry.name.sub) if piece.isdigit())
                sub = tuple("n" if piece.isdigit() else piece for piece in entry.name.sub)
                if slots:
                    pattern = entry.name._replace(sub=sub, slots=slots, joined=False)
                    patterns[Entry(pattern, "numbered", entry.function)] = None
        return list(patterns)

    def _member(self, name: Name, families: list[Entry], called: bool) -> Match | None:
        given = atoms(name.sub)
        if len(given) > 40:
            return None
        scored = []
        for entry in families:
            pattern = [
                atom
                for k, piece in enumerate(entry.name.sub)
                for atom in ([None] if k in entry.name.slots else atoms([piece]))
            ]
            for indices in self._fit(pattern, given):
                score = (len(pattern) - len(indices), len(indices), entry.function == called)
                scored.append((score, Match(Reference(entry), indices)))
        best = [match for score, match in scored if score == max(score for score, _ in scored)]
        if len({(key_of(match.reference.entry.name), match.indices) for match in best}) > 1:
            options = " or ".join(f"{m.reference.entry.name.text()}[{', '.join(m.indices)}]" for m in best[:2])
            raise InputError(f"{name.text()} could be {options}; write one of these")
        return best[0] if best else None

    def _fit(self, pattern: Sequence[str | None], given: Sequence[str]) -> Iterator[tuple[str, ...]]:
        if not pattern or not given:
            if not pattern and not given:
                yield ()
        elif pattern[0] is not None:
            if pattern[0] == given[0]:
                yield from self._fit(pattern[1:], given[1:])
        else:
            adjacent = len(pattern) > 1 and pattern[1] is None
            if adjacent and len(given) == 1 and given[0].isdigit() and len(given[0]) == len(pattern):
                given = tuple(given[0])
            for cut in range(1, len(given) + 1):
                if self._is_index(given[:cut]):
                    rest = given[cut + 1 :] if adjacent and tuple(given[cut : cut + 1]) == (",",) else given[cut:]
                    yield from (("".join(given[:cut]), *more) for more in self._fit(pattern[1:], rest))

    def _is_index(self, given: Sequence[str]) -> bool:
        if given[-1] in "+-*(" or given[0] in "+*)" or given.count("(") != given.count(")"):
            return False
        for previous, atom in zip(("", *given), given, strict=False):
            if atom.isalpha():
                entry = self.named(Name(atom))
                free = entry is None or entry.kind == "math" or entry.function
                sized = any(e.kind == "size" and atom in e.name.base for e in self.entries()) if free else False
                if not (sized or (free and atom.islower() and len(atom) == 1) or (entry and entry.kind in _WHOLE)):
                    return False
                if previous.isalpha() and not sized:
                    return False
            elif _cannot_follow(atom, previous):
                return False
        return True

    def unknown(self, name: Name, position: int | None = None) -> InputError:
        """The error for an undeclared name, with the nearest declared one."""
        if name.accent and self.named(name._replace(accent="")):
            return InputError(f"unknown name {name.text()[:80]}; say what it means under [define]", position=position)
        near = nearest(name.text(), (entry.name.text() for entry in self.entries() if entry.kind != "math"))
        advice = f"did you mean {near}?" if near else "declare it under [parameters] or [define]"
        return InputError(f"unknown name {name.text()[:80]}; {advice}", position=position)


_WHOLE = ("index", "size", "define")


def _cannot_follow(atom: str, previous: str) -> bool:
    if atom == "'":
        return not (previous.islower() or previous == "'")
    return atom in ",." or (atom.isdigit() and (previous.isdigit() or previous.islower()))


def nearest(word: str, options: Iterable[str], cutoff: float = 0.4) -> str | None:
    spelled = {option.lower(): option for option in options}
    close = difflib.get_close_matches(word[:100].lower(), spelled, 1, cutoff)
    return spelled[close[0]] if close else None


def base_vocabulary() -> Vocabulary:
    functions = [Entry(Name(word), "math", True) for word in MATH_FUNCTIONS]
    constants = [Entry(Name(word), "math") for word in ("e", "pi", "inf")]
    return Vocabulary([*functions, *constants, *(Entry(Name(letter), "variable") for letter in "st")])
