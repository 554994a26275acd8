"""Names to tokens. They are looked up as they are met, since only the declarations tell `mu(1 - c)` from `S(s)`."""

from __future__ import annotations

import re

from reliasym.errors import Error, InputError
from reliasym.expr.names import GREEK, Name
from reliasym.language.cursor import DEBRIS, Cursor
from reliasym.language.spelling import SUPERSCRIPTS, Spelling, closing_brace, spellings
from reliasym.language.tree import Entry, Node, Reference, name_node, unclear_argument
from reliasym.language.vocabulary import Match, declared_name

_LETTERS = re.compile("[A-Za-z]{2,12}")
MEMBER = re.compile(r"\[([\w\s,+\-]+)\]")
_LABELS = re.compile(r"\s*+((?:\s*+[^\s,()]++|(?!))*+)\s*+([,)])")
_ONE_LETTER = re.compile(rf"\({DEBRIS}*+(?:[^\W\d_s]|\\[a-z]+|tau|[0-9.]+){DEBRIS}*+\)")
_FOREIGN = re.compile(r"(?:a?(?:tanh?|cot|sec|csc)|asin|acos|abs|sgn|sign|erf|min|max|mod|var|floor|ceil)(?=\s*+[(\[])")
LOCAL_LETTERS = "uvwxyz"
_TAKE_STATE_LABELS = ("kernel", "jump", "transit", "sojourn")
_STARS = re.compile(r"(\*\*?)\((?P<at_s>s\))?")
_ADVICE = {
    ("%", r"\%"): "write a percentage as a fraction: 0.95 for 95%",
    ("±", "∓", r"\pm", r"\mp"): "a formula has one value; write s_1, s_2 = roots(f, s), or one claim for each sign",
    ("≈", "≃", r"\approx", r"\simeq"): "write = here; a decimal is held only to the digits that it has",
    (r"\over ", r"\over{", "\\over\\"): r"write a quotient as \frac{a}{b}",
    (r"\choose",): r"write a binomial coefficient as \binom{n}{k}",
    ("∂", r"\partial"): "write a derivative as d/dt or diff(f, a), and a mixed one as diff(diff(f, a), b)",
    ("|", r"\vert", r"\lvert"): "there are no bars here; write sqrt(x^2) for |x|, and a value at a point as f(0)",
}
OPENING = r"[(\[{]|\\\{|\\lbrace|\\lbrack"
_OPENING = re.compile(OPENING)
_BRACED_CALL = re.compile(rf"\{{{DEBRIS}*+(?=\()")  # SymPy prints f{\left(t \right)}
_ODD_BRACKET = rf"(?:\[|\\\{{|\*\s*+\(){DEBRIS}*+"
_MAYBE_ARGUMENT = {
    "density": re.compile(_ODD_BRACKET),
    "cdf": re.compile(_ODD_BRACKET),
    "define": re.compile(rf"{_ODD_BRACKET}s\s*+\+"),
}
_LONE_ARGUMENT = re.compile(rf"{_ODD_BRACKET}(?:\w|\\[a-z]+|[u-z], ?t|t ?[-+] ?\w+){DEBRIS}*+(?:[)\]]|\\\}})")
_DROPPED_EXPONENT = re.compile(r" ?-(?!\s|[0-9]++\s*+(?:[-+)\]}]|$))")
_RAISING = re.compile(rf"\^|\*\*|[{SUPERSCRIPTS}]")


class Words(Cursor):
    def _resolve(self, position: int) -> tuple[Spelling, Match] | None:
        for spelling in spellings(self.text, position, self.end):
            after = self._past_brace(self._skip(spelling.end))
            called = self.text.startswith("(", after, self.end)
            try:
                match = self.vocabulary.resolve(spelling, called)
                if called and match and not self._is_call(match, spelling.end, after):
                    match = self.vocabulary.resolve(spelling, False)
            except Error as error:
                error.position = position
                raise
            if match is not None:
                return spelling, match
        return None

    def _past_brace(self, position: int) -> int:
        braced = _BRACED_CALL.match(self.text, position, self.end)
        return braced.end() if braced else position

    def _is_call(self, match: Match, end: int, bracket: int) -> bool:
        """Where a constant shares a function's name, `A (1 - c)` and the rate `mu(s + a)` are products."""
        if match.reference.entry.kind == "hazard":
            return _ONE_LETTER.match(self.text, bracket, self.end) is not None
        return not self.text[end:bracket].isspace()

    def _name(self, position: int) -> int | None:
        if bracketed := self._bracketed_member(position):
            return bracketed
        found = self._resolve(position)
        if found is None:
            return None
        spelling, (reference, indices) = found
        node = Node("name", tuple(self._rewritten(index, position) for index in indices), reference)
        end = spelling.end
        starred = reference.entry.kind in ("state", "density", "cdf", "builtin")
        stars = _STARS.match(self.text, end, self.end)
        if stars and reference.entry.function and reference.entry.kind != "math" and (starred or stars["at_s"]):
            node.value, end = reference._replace(stars=min(2, reference.stars + len(stars[1]))), stars.end(1)
        if spelling.exponent is None:
            return self._applied(node, position, end)
        if reference.entry.function:
            raise _power_of_function(spelling.exponent[0])
        node.start = position
        return self._leaf(Node("power", (node, self._part(*spelling.exponent))), position, end)

    def _bracketed_member(self, position: int) -> int | None:
        """`r[2]` or `P_{w_i,m}[1, K]`. Next to a declared name, brackets hold a factor unless they hold an index."""
        spelling = next(spellings(self.text, position, self.end), None)
        match = MEMBER.match(self.text, spelling.end, self.end) if spelling else None
        if spelling is None or match is None:
            return None
        name, items = declared_name(spelling), match[1].split(",")
        exact = self.vocabulary.named(name)
        families = [exact] if name.sub and exact else [] if name.sub else self.vocabulary.families(name)
        families = [entry for entry in families if len(entry.name.slots) == len(items)]
        if not families:
            return None
        indices = tuple(self._rewritten(item, position) for item in items)
        if exact and not all(
            i.kind == "number" or (i.kind == "name" and i.value.entry.kind == "index") for i in indices
        ):
            sizes_only = all(entry.kind in ("index", "size") for index in indices for entry in index.entries())
            if not (sizes_only and exact.name.slots):
                return None
        if len(families) > 1:
            example = f"{families[0].name.text()}{match[0]}"
            raise InputError(f"several families start with {name.text()}; write it as {example}", position=position)
        after = match.end()
        stars = re.compile(r"\^\{?(\*\*?)\}?").match(self.text, after, self.end)
        reference = Reference(families[0], len(stars[1]) if stars else 0)
        return self._applied(Node("name", indices, reference), position, stars.end() if stars else after)

    def _applied(self, name: Node, start: int, end: int) -> int:
        """A name, with the bracket that follows it if it is a function."""
        entry = name.value.entry
        if not entry.function:
            if entry.kind == "math" and entry.name.base == "e" and _DROPPED_EXPONENT.match(self.text, end, self.end):
                raise InputError(
                    "this may be an exponent that has dropped; write e^{-a t}, or add spaces", position=end
                )
            return self._leaf(name, start, end)
        name.start, name.end = start, end
        after = self._skip(end)
        if entry.kind != "math" and (inside := self._past_brace(after)) != after:
            self._idle_braces.add(closing_brace(self.text, after, self.end))
            after = inside
        bracket = _OPENING.match(self.text, after, self.end)
        if bracket and (bracket[0] == "(" or entry.kind == "math"):
            self._push(bracket[0], after)
            self._emit("CALL", name, start, bracket.end())
            if entry.kind == "builtin" and entry.name.base in _TAKE_STATE_LABELS:
                return self._state_labels(bracket.end(), entry.name.base)
            return bracket.end()
        if _RAISING.match(self.text, after, self.end):
            raise _power_of_function(after)
        if entry.kind == "math":
            return self._emit("PREFIX", name, start, end)
        for unclear in (_LONE_ARGUMENT, _MAYBE_ARGUMENT.get(entry.kind)):
            if unclear and unclear.match(self.text, after, self.end):
                raise unclear_argument("put the function's arguments in round brackets, right after its name", after)
        return self._leaf(name, start, end)

    def _state_labels(self, position: int, function: str) -> int:
        """Arguments that name a diagram's states are labels, not formulas; `kernel` has a time in third place."""
        count = 0
        while match := _LABELS.match(self.text, position, self.end):
            count += 1
            if function == "kernel" and count == 3:
                self._leaf(self._part(*match.span(1)), *match.span(1))
            else:
                self._leaf(Node("label", (), match[1]), *match.span(1))
            if match[2] == ")":
                return match.start(2)
            position = self._emit("_COMMA", ",", *match.span(2))
        return position

    def _first_of_run(self, position: int) -> int | None:
        """In `at` or `ae^{-t}` each letter is a factor, provided that every one of them is a name."""
        match = _LETTERS.match(self.text, position, self.end)
        if match is None or match[0] in GREEK or self.text[match.end() : match.end() + 1].isalpha():
            return None
        if _FOREIGN.match(self.text, position, self.end):
            raise InputError(f"{match[0]} is not a function here; for a product, add spaces", position=position)
        letters = match[0]
        if self._open_integrals and len(letters) > 2 and letters[-2] == "d":
            letters = letters[:-2]
        elif self._resolve(match.end() - 1):
            letters = letters[:-1]
        entries = [self.vocabulary.named(Name(letter)) for letter in letters]
        unknown = [letter for letter, entry in zip(letters, entries, strict=True) if entry is None]
        if len(unknown) > 1 or (unknown and unknown[0] not in LOCAL_LETTERS) or any(e and e.function for e in entries):
            return None
        return self._leaf(name_node(entries[0] or Entry(Name(letters[0]), "unknown")), position, position + 1)

    def _undeclared(self, position: int) -> int:
        """A bare letter may yet be bound by an integral or a sum; anything else is an error here."""
        options = list(spellings(self.text, position, self.end))
        if not options:
            for signs, advice in _ADVICE.items():
                if self.text.startswith(signs, position):
                    raise InputError(advice, position=position)
            command = re.compile(r"\\[A-Za-z]+|.", re.DOTALL).match(self.text, position)
            shown = command[0] if command else ""
            what = f"the character U+{ord(shown):04X}" if not shown.isprintable() else shown
            raise InputError(f"cannot read {what} here; see the formula language in the manual", position=position)
        for spelling in options:
            name = declared_name(spelling)
            primed = name == Name(name.base, primes=name.primes) and len(name.base) == 1 and name.base.islower()
            if primed or (name == Name(name.base) and (len(name.base) == 1 or name.base in GREEK)):
                return self._leaf(name_node(Entry(name, "unknown")), position, spelling.end)
        raise self.vocabulary.unknown(declared_name(options[0]._replace(stars=0)), position)


def _power_of_function(position: int) -> InputError:
    return InputError("put the power after the function's arguments, as in S(s)^2", position=position)
