"""Text to tokens. Names are looked up as they are met, since only the declarations tell `mu(1 - c)` from `S(s)`."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from reliasym import limits
from reliasym.errors import Error, InputError, LimitError
from reliasym.expr.names import GREEK, Name
from reliasym.language.spelling import SUPERSCRIPTS, Spelling, closing_brace, plain_digits, spellings
from reliasym.language.tree import Entry, Node, Reference, math_call, name_node, too_deep
from reliasym.language.vocabulary import Match, Vocabulary, declared_name

DEBRIS = (
    r"(?:[\s$&~]|\\\\(?:\[[0-9.]+[a-z]{2}\])?|\\[,;:!> ()\[\]]|\\(?:left|right|[bB]igg?[lr]?)\s*+\."
    r"|\\(?:q?quad|left|right|[bB]igg?[lrm]?|displaystyle|textstyle"
    r"|(?:no)?limits|nonumber|notag|hfill|rm)(?![A-Za-z])"
    r"|\\begin\s*+\{(?:array|alignat\*?|alignedat)\}\s*+\{[^{}]*+\}|(?<![0-9])%(?=[ \t]*+\n)"
    r"|\\(?:begin|end|tag\*?|label|hspace\*?)\s*+\{[^{}]*+\}|\{\})"
)
_SKIP = re.compile(DEBRIS + "*+")
_D = r"(?:\\mathrm\{d\}|\{\\rm d\}|\\partial(?![A-Za-z])|∂|d)"
_BY = rf"(?P<by>(?:\\[A-Za-z]+|{'|'.join(GREEK)}|[^\W\d_])(?:_\w+|_\{{[^{{}}]*\}})?'*)"
_ORDER = r"(?:\^\{?(?P<order>[0-9])\}?)?"
_DENOMINATOR = rf"{_D}(?:\s|\\,)*+{_BY}{_ORDER}"
_NUMERATOR = re.compile(rf"\s*+{_D}(?:\^\{{?[0-9]\}}?)?")
_BELOW = re.compile(rf"\s*+{_DENOMINATOR}\s*+")
_SLASHED = re.compile(rf"{_NUMERATOR.pattern}\s*+(?P<of>[^\s/()+=]{{1,40}}\([^()]*+\))?\s*+/\s*+{_DENOMINATOR}(?![a-z])")
_SHORT_OPERATOR = re.compile(r"(?:D|∂|\\partial)_?(?:\{\s*(?P<braced>[a-z])\s*\}|(?P<bare>[a-z]))(?![a-z0-9])")
_STIELTJES = re.compile(rf"{_D}(?:\s|\\,)*+(?P<of>[^\s/()+=]{{1,40}}(?:\([0-9,]+\)\}})?\((?P<by>\\?[a-z]+)\))")
_DIFFERENTIAL = re.compile(rf"{_D}(?:\s|\\,)*+(?P<by>\\[a-z]+|[^\W\d_])(?![a-z_])")
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+(?:\.[0-9]+|\.(?![.\w\\]))?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    r"|(?P<simple>[A-Zabce-z][A-Za-z]*+(?:_[0-9]++|_\{[0-9,]+\})(?=[-+*/=,)]|\((?P<called>)|\s++[-+=\w](?<!_)|\s*+$))"
    r"|(?P<sign>[-+])|(?P<caret>\^|\*\*)|(?P<times>[*.]|\\(?:cdot|times|ast)(?![A-Za-z]))|(?P<divide>/|\\div\b)"
    r"|(?P<open>[(\[{]|\\\{|\\lbrace|\\lbrack)|(?P<close>[)\]}]|\\\}|\\rbrace|\\rbrack)|(?P<comma>,)"
    r"|(?P<equals>==?|:=|≡|\\equiv)|(?P<conv>[©⊙]|\\(?:odot|copyright))|(?P<sconv>[Ⓢⓢ]|\\circledS)"
    r"|(?P<infinity>∞|\\infty)|(?P<fraction>\\[dtc]?frac)|(?P<binomial>\\[dt]?binom)|(?P<bang>!)"
    r"|(?P<radical>\\sqrt|√)|(?P<integral>\\int(?![A-Za-z])|∫)"
    rf"|(?P<series>\\(?:sum|prod)(?![A-Za-z])|[∑∏]|Σ(?=_))|(?P<limit>\\lim(?![A-Za-z])|lim(?=_))|(?P<raised>[{SUPERSCRIPTS}]+)"
    r"|(?P<function>(?:\\(?:exp|log|ln|sinh|cosh|sin|cos)|upper_gamma)(?![A-Za-z]))"
)
_PLAIN_TOKENS = {"sign": "SIGN", "caret": "_CARET", "times": "TIMES", "divide": "DIVIDE", "comma": "_COMMA"}
_PLAIN_TOKENS |= {"equals": "_EQUALS", "conv": "CONVOLVE", "sconv": "CONVOLVE", "bang": "BANG"}
_SHAPES = {"(": ")", "[": "]", "{": "}", r"\{": r"\}", r"\lbrace": r"\rbrace", r"\lbrack": r"\rbrack"}
_SCRIPT_MARK = re.compile(rf"{DEBRIS}*+([_^])")
_SINGLE = re.compile(r"\\[A-Za-z]+|\S")
_BOUND = re.compile(r"inf\b|[0-9]+|\\[A-Za-z]+|\S")
_ARROW = re.compile(r"\\to(?![A-Za-z])|\\(?:long)?rightarrow|->|→")
_LETTERS = re.compile("[A-Za-z]{2,12}")
_MEMBER = re.compile(r"\[([\w\s,+\-]+)\]")
_LABELS = re.compile(r"\s*+((?:\s*+[^\s,()]++)*+)\s*+([,)])")
_ONE_LETTER = re.compile(rf"\({DEBRIS}*+(?:[^\W\d_s]|\\[a-z]+|tau|[0-9.]+){DEBRIS}*+\)")
_DUAL = ("hazard", "rate")
_FOREIGN = re.compile(r"(?:a?(?:tanh?|cot|sec|csc)|asin|acos|abs|sgn|sign|erf|min|max|mod|var|floor|ceil)(?=\s*+[(\[])")
_LOCAL_LETTERS = "uvwxyz"
_TAKE_STATE_LABELS = ("kernel", "jump", "transit", "sojourn")


class Token:
    __slots__ = ("end", "start", "type", "value")

    def __init__(self, type: str, value: Any, start: int, end: int) -> None:
        self.type, self.value, self.start, self.end = type, value, start, end


class Lexer:
    """The tokens of `text[start:end]`. Braced parts go back to `parse(text, start, end, depth)` whole."""

    def __init__(self, text: str, end: int, vocabulary: Vocabulary, parse: Callable[..., Node], depth: int) -> None:
        self.text, self.end, self.vocabulary, self._parse, self.depth = text, end, vocabulary, parse, depth
        self.tokens: list[Token] = []
        self._brackets: list[tuple[str, int]] = []
        self._open_integrals = 0

    def run(self, position: int) -> list[Token]:
        text, end = self.text, self.end
        while (position := self._skip(position)) < end:
            match = _TOKEN.match(text, position, end)
            kind = match.lastgroup if match else None
            if match is None or kind is None:
                position = self._word(position)
            elif kind in _PLAIN_TOKENS:
                position = self._emit(_PLAIN_TOKENS[kind], kind if "conv" in kind else match[0], position, match.end())
            else:
                position = getattr(self, "_" + kind)(match)
        if self._brackets:
            opening, position = self._brackets[-1]
            raise InputError(f"this bracket is never closed; add the missing {_SHAPES[opening]}", position=position)
        return self.tokens

    def _skip(self, position: int) -> int:
        match = _SKIP.match(self.text, position, self.end)
        return match.end() if match else position

    def _emit(self, type: str, value: Any, start: int, end: int) -> int:
        self.tokens.append(Token(type, value, start, end))
        return end

    def _leaf(self, node: Node, start: int, end: int) -> int:
        node.start, node.end = start, end
        return self._emit("LEAF", node, start, end)

    def _part(self, start: int, end: int) -> Node:
        return self._parse(self.text, start, end, self.depth + len(self._brackets) + 1)

    def _rewritten(self, text: str, position: int) -> Node:
        """A part whose characters are not those typed: its errors point at where it stands."""
        try:
            node = self._parse(text, 0, len(text), self.depth + 1)
        except Error as error:
            error.position = position
            raise
        for inner in node.walk():
            inner.start = inner.end = position
        return node

    def _argument(self, position: int, bare: re.Pattern[str] = _SINGLE) -> tuple[int, int, int]:
        """Where the next LaTeX argument starts and stops, and where the text goes on."""
        position = self._skip(position)
        if self.text.startswith("{", position, self.end):
            close = closing_brace(self.text, position, self.end)
            return position + 1, close, close + 1
        match = bare.match(self.text, position, self.end)
        if match is None:
            raise InputError("the formula ends where an argument should follow", position=position)
        return position, match.end(), match.end()

    def _scripts(self, position: int) -> tuple[dict[str, tuple[int, int]], int]:
        spans: dict[str, tuple[int, int]] = {}
        while (mark := _SCRIPT_MARK.match(self.text, position, self.end)) and mark[1] not in spans:
            start, stop, position = self._argument(mark.end(), _BOUND)
            spans[mark[1]] = start, stop
        return spans, position

    def _number(self, match: re.Match[str]) -> int:
        exponent = match[0].lower().partition("e")[2]
        if len(match[0]) > 4000 or (exponent and (len(exponent) > 8 or abs(int(exponent)) > 4000)):
            raise LimitError("a number may have 4,000 digits at most", position=match.start())
        letter = match[0][-len(exponent) - 1] if exponent[:1] in ("+", "-") else ""
        entry = self.vocabulary.named(Name(letter)) if letter else None
        if entry and entry.kind != "math" and not match[0].startswith("1" + letter) and match[0] != self.text.strip():
            message = f"{letter} is a declared name; put spaces around it, or write the number with 10^({exponent})"
            raise InputError(message, position=match.start())
        return self._leaf(Node("number", (), match[0]), *match.span())

    def _infinity(self, match: re.Match[str]) -> int:
        return self._leaf(name_node(Entry(Name("inf"), "math")), *match.span())

    def _raised(self, match: re.Match[str]) -> int:
        self._emit("_CARET", "^", match.start(), match.start())
        return self._leaf(self._rewritten(plain_digits(match[0]), match.start()), *match.span())

    def _push(self, opening: str, position: int) -> None:
        self._brackets.append((opening, position))
        if self.depth + len(self._brackets) > limits.NESTING:
            raise too_deep(position)

    def _open(self, match: re.Match[str]) -> int:
        if match[0] == "{" and not (self.tokens and self.tokens[-1].type == "_CARET"):
            close = closing_brace(self.text, match.start(), self.end)
            if self.text[close + 1 : close + 2] in ("_", "'", "^", "(") and (end := self._name(match.start())):
                return end
        self._push(match[0], match.start())
        return self._emit("OPEN", None, *match.span())

    def _close(self, match: re.Match[str]) -> int:
        if not self._brackets:
            raise InputError("this bracket was never opened; remove it, or add its partner", position=match.start())
        wanted = _SHAPES[self._brackets.pop()[0]]
        if wanted != match[0]:
            raise InputError(f"the bracket open here is closed by {wanted}, not {match[0]}", position=match.start())
        return self._emit("CLOSE", None, *match.span())

    def _fraction(self, match: re.Match[str]) -> int:
        top, top_end, after = self._argument(match.end())
        bottom, bottom_end, after = self._argument(after)
        above, below = _NUMERATOR.match(self.text, top, top_end), _BELOW.fullmatch(self.text, bottom, bottom_end)
        if above and below and self._is_derivative(below):
            return self._derivative(below, (above.end(), top_end), match.start(), after)
        parts = self._part(top, top_end), self._part(bottom, bottom_end)
        return self._leaf(Node("quotient", parts), match.start(), after)

    def _binomial(self, match: re.Match[str]) -> int:
        top, top_end, after = self._argument(match.end())
        bottom, bottom_end, after = self._argument(after)
        parts = self._part(top, top_end), self._part(bottom, bottom_end)
        return self._leaf(math_call("binomial", *parts), match.start(), after)

    def _is_derivative(self, below: re.Match[str]) -> bool:
        by_parameter = below["by"] not in ("s", "t", *_LOCAL_LETTERS)
        plain_d = below[0].strip().startswith("d")
        return not (plain_d and by_parameter and self.vocabulary.named(Name("d"))) and not (
            plain_d and self.vocabulary.named(Name("d" + below["by"]))
        )

    def _derivative(self, below: re.Match[str], operand: tuple[int, int], start: int, end: int) -> int:
        node = Node("operator", (self._part(*below.span("by")),), int(below["order"] or 1), start, end)
        if operand[0] >= 0 and self._skip(operand[0]) < operand[1]:
            node = Node("product", (node, self._part(*operand)))
        return self._leaf(node, start, end)

    def _radical(self, match: re.Match[str]) -> int:
        position, degree = self._skip(match.end()), None
        if index := _MEMBER.match(self.text, position, self.end):
            position, degree = index.end(), self._part(*index.span(1))
        if degree is None:
            return self._applied(name_node(Entry(Name("sqrt"), "math", True)), match.start(), position)
        start, stop, after = self._argument(position)
        exponent = Node("quotient", (Node("number", (), "1"), degree))
        return self._leaf(Node("power", (self._part(start, stop), exponent)), match.start(), after)

    def _function(self, match: re.Match[str]) -> int:
        return self._applied(name_node(Entry(Name(match[0].lstrip("\\")), "math", True)), *match.span())

    def _integral(self, match: re.Match[str]) -> int:
        spans, after = self._scripts(match.end())
        if len(spans) == 1:
            raise InputError(r"give both ends of the integral, as in \int_0^\infty", position=match.start())
        self._open_integrals += 1
        return self._emit("INTEGRAL", [self._part(*spans[mark]) for mark in "_^" if spans], match.start(), after)

    def _series(self, match: re.Match[str]) -> int:
        spans, after = self._scripts(match.end())
        start, stop = spans.get("_", (0, 0))
        equals = self.text.find("=", start, stop)
        if "_" not in spans or (equals >= 0) != ("^" in spans):
            raise InputError(r"write a sum as \sum_i or \sum_{i=1}^{N}", position=match.start())
        word = "prod" if match[0] in (r"\prod", "∏") else "sum"
        parts = [(start, equals), (equals + 1, stop), spans["^"]] if equals >= 0 else [(start, stop)]
        return self._emit("BIG", (word, [self._part(*part) for part in parts]), match.start(), after)

    def _limit(self, match: re.Match[str]) -> int:
        spans, after = self._scripts(match.end())
        start, stop = spans.get("_", (0, 0))
        arrow = _ARROW.search(self.text, start, stop)
        if arrow is None or "^" in spans:
            raise InputError(r"write a limit as \lim_{s \to 0}", position=match.start())
        stop = start + len(re.sub(r"\^?\{?\+\}?$", "", self.text[start:stop].rstrip()))
        parts = [self._part(start, arrow.start()), self._part(arrow.end(), stop)]
        return self._emit("BIG", ("lim", parts), match.start(), after)

    def _simple(self, match: re.Match[str]) -> int:
        """The names that fill large files are looked up once."""
        key = match[0], match["called"] is not None
        known = self.vocabulary.known.get(key)
        if known is not None:
            return self._applied(Node("name", (), known.reference), *match.span())
        found = self._resolve(match.start())
        if found is None or found[0].end != match.end() or found[1].indices or found[1].reference.entry.kind in _DUAL:
            return self._word(match.start())
        self.vocabulary.known[key] = found[1]
        return self._simple(match)

    def _word(self, position: int) -> int:
        text, end = self.text, self.end
        if (slashed := _SLASHED.match(text, position, end)) and self._is_derivative(slashed):
            name = self._resolve(position)
            if name is None or not slashed["of"] or name[0].end <= position + 1:
                return self._derivative(slashed, slashed.span("of"), *slashed.span())
        if self._open_integrals and (match := _STIELTJES.match(text, position, end)) and self._is_measure(match):
            by, self._open_integrals = self._part(*match.span("by")), self._open_integrals - 1
            self._leaf(math_call("diff", self._part(*match.span("of")), by), *match.span())
            return self._emit("DIFFERENTIAL", by, match.end(), match.end())
        if self._open_integrals and (match := _DIFFERENTIAL.match(text, position, end)):
            self._open_integrals -= 1
            return self._emit("DIFFERENTIAL", self._part(*match.span("by")), *match.span())
        if (match := _SHORT_OPERATOR.match(text, position, end)) and self._names_operator(match):
            by = self._part(*match.span("braced" if match["braced"] else "bare"))
            return self._leaf(Node("operator", (by,), 1), *match.span())
        return self._name(position) or self._first_of_run(position) or self._undeclared(position)

    def _is_measure(self, match: re.Match[str]) -> bool:
        """Whether this is the dG(t) of a Stieltjes integral, and not a name that starts with d."""
        function = self._resolve(match.start("of"))
        return function is not None and function[1].reference.entry.function and not self._resolve(match.start())

    def _names_operator(self, match: re.Match[str]) -> bool:
        letter = match["braced"] or match["bare"]
        taken = [Name("D", (letter,)), *([] if "_" in match[0] else [Name("D"), Name("D" + letter)])]
        return letter in ("t", *_LOCAL_LETTERS) and not (match[0][0] == "D" and any(map(self.vocabulary.named, taken)))

    def _resolve(self, position: int) -> tuple[Spelling, Match] | None:
        for spelling in spellings(self.text, position, self.end):
            after = self._skip(spelling.end)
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
        starred = reference.entry.kind in ("state", "density", "cdf", "builtin") and reference.entry.function
        if starred and self.text.startswith("*(", end, self.end):
            node.value, end = reference._replace(stars=reference.stars + 1), end + 1
        if spelling.exponent is None:
            return self._applied(node, position, end)
        if reference.entry.function:
            raise _power_of_function(spelling.exponent[0])
        node.start = position
        return self._leaf(Node("power", (node, self._part(*spelling.exponent))), position, end)

    def _bracketed_member(self, position: int) -> int | None:
        """`r[2]` or `P_{w_i,m}[1, K]`. Next to a declared name, brackets hold a factor unless they hold an index."""
        spelling = next(spellings(self.text, position, self.end), None)
        match = _MEMBER.match(self.text, spelling.end, self.end) if spelling else None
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
            return self._leaf(name, start, end)
        name.start, name.end = start, end
        after = self._skip(end)
        bracket = _TOKEN.match(self.text, after, self.end)
        if bracket and (bracket[0] == "(" or (entry.kind == "math" and bracket.lastgroup == "open")):
            self._push(bracket[0], after)
            self._emit("CALL", name, start, bracket.end())
            if entry.kind == "builtin" and entry.name.base in _TAKE_STATE_LABELS:
                return self._state_labels(bracket.end(), entry.name.base)
            return bracket.end()
        if bracket and bracket.lastgroup in ("caret", "raised"):
            raise _power_of_function(after)
        return self._emit("PREFIX", name, start, end) if entry.kind == "math" else self._leaf(name, start, end)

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
        if len(unknown) > 1 or (unknown and unknown[0] not in _LOCAL_LETTERS) or any(e and e.function for e in entries):
            return None
        return self._leaf(name_node(entries[0] or Entry(Name(letters[0]), "unknown")), position, position + 1)

    def _undeclared(self, position: int) -> int:
        """A bare letter may yet be bound by an integral or a sum; anything else is an error here."""
        options = list(spellings(self.text, position, self.end))
        if not options:
            command = re.compile(r"\\[A-Za-z]+|.", re.DOTALL).match(self.text, position)
            shown = command[0] if command else ""
            what = f"the character U+{ord(shown):04X}" if not shown.isprintable() else shown
            raise InputError(f"cannot read {what} here; see the formula language in the manual", position=position)
        for spelling in options:
            name = declared_name(spelling)
            if name == Name(name.base) and (len(name.base) == 1 or name.base in GREEK):
                return self._leaf(name_node(Entry(name, "unknown")), position, spelling.end)
        raise self.vocabulary.unknown(declared_name(options[0]._replace(stars=0)), position)


def _power_of_function(position: int) -> InputError:
    return InputError("put the power after the function's arguments, as in S(s)^2", position=position)
