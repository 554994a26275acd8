"""Text to tokens: numbers, signs, brackets and LaTeX's constructions. `words` reads the names."""

from __future__ import annotations

import re

from reliasym.errors import InputError, LimitError
from reliasym.expr.names import GREEK, Name
from reliasym.language.cursor import DEBRIS, Token
from reliasym.language.spelling import SUPERSCRIPTS, closing_brace, plain_digits
from reliasym.language.tree import Entry, Node, Reference, math_call, name_node
from reliasym.language.words import LOCAL_LETTERS, MEMBER, OPENING, Words

_UPRIGHT_D = r"\\(?:mathrm|text|textrm|operatorname)\{[ ~]?d\}"
_D = rf"(?:{_UPRIGHT_D}|\{{ ?(?:{_UPRIGHT_D}|\\rm d|\\rm\{{d\}}) ?\}}|\\partial(?![A-Za-z])|∂|d)"
_BY = rf"(?P<by>(?:\\[A-Za-z]+|{'|'.join(GREEK)}|[^\W\d_])(?:_\w+|_\{{[^{{}}]*\}})?'*)"
_ORDER = r"(?:\^\{?(?P<order>[0-9])\}?)?"
_DENOMINATOR = rf"{_D}(?:\s|\\,|(?!))*+{_BY}{_ORDER}"
_NUMERATOR = re.compile(rf"\s*+{_D}(?:\^\{{?[0-9]\}}?)?")
_BELOW = re.compile(rf"\s*+{_DENOMINATOR}\s*+")
_OPERAND = r"[^\s/()+=]{1,40}\([^()]*+\)|[A-Za-z\\][^\s/()+=*]{0,40}(?=/[d∂]t)"
_SLASHED = re.compile(rf"{_NUMERATOR.pattern}\s*+(?P<of>{_OPERAND})?\s*+/\s*+{_DENOMINATOR}(?![a-z])")
_SHORT_OPERATOR = re.compile(r"(?:D|∂|\\partial)_?(?:\{\s*(?P<braced>[a-z])\s*\}|(?P<bare>[a-z]))(?![a-z0-9])")
_STIELTJES = re.compile(rf"{_D}(?:\s|\\,|(?!))*+(?P<of>[^\s/()+=]{{1,40}}(?:\([0-9,]+\)\}})?\((?P<by>\\?[a-z]+)\))")
_DIFFERENTIAL = re.compile(rf"{_D}(?:\s|\\,|(?!))*+(?P<by>\\[a-z]+|[^\W\d_])(?![a-z_])")
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+(?:\.[0-9]+|\.(?![.\w\\]))?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    r"|(?P<simple>[A-Zabce-z][A-Za-z]*+(?:_[0-9]++|_\{[0-9,]++\}|(?!))?+"
    r"(?=[-+/=,)]|\*(?!\*?\()|\((?P<called>)|\s++[-+=\w](?<!_)|\s*+$))"
    r"|(?P<sign>[-+])|(?P<caret>\^|\*\*)|(?P<times>[*.]|\\(?:cdot|times|ast)(?![A-Za-z]))|(?P<divide>/|\\div\b)"
    rf"|(?P<open>{OPENING})|(?P<close>[)\]}}]|\\\}}|\\rbrace|\\rbrack)|(?P<comma>,)"
    r"|(?P<equals>==?|:=|≡|\\equiv)|(?P<conv>[©⊙]|\\(?:odot|copyright))|(?P<sconv>[Ⓢⓢ]|\\circledS)"
    r"|(?P<infinity>∞|\\infty)|(?P<fraction>\\[dtc]?frac)|(?P<binomial>\\[dt]?binom)|(?P<bang>!)"
    r"|(?P<radical>\\sqrt|√)|(?P<integral>\\int(?![A-Za-z])|∫)"
    rf"|(?P<series>\\(?:sum|prod)(?![A-Za-z])|[∑∏]|Σ(?=_))|(?P<limit>\\lim(?![A-Za-z])|lim(?=_))|(?P<raised>[{SUPERSCRIPTS}]+)"
    r"|(?P<function>(?:\\(?:exp|log|ln|sinh|cosh|sin|cos)|upper_gamma)(?![A-Za-z]))"
)
_PLAIN_TOKENS = {"sign": "SIGN", "caret": "_CARET", "times": "TIMES", "divide": "DIVIDE", "comma": "_COMMA"}
_PLAIN_TOKENS |= {"equals": "_EQUALS", "conv": "CONVOLVE", "sconv": "CONVOLVE", "bang": "BANG"}
_SHAPES = {"(": ")", "[": "]", "{": "}", r"\{": r"\}", r"\lbrace": r"\rbrace", r"\lbrack": r"\rbrack"}
_ARROW = re.compile(r"\\to(?![A-Za-z])|\\(?:long)?rightarrow|->|→")
_AFTER_NAME = re.compile(rf"\s*+[_'^]|{DEBRIS}*+\(")
_TIME = Reference(Entry(Name("t"), "variable"))
_DUAL = ("hazard", "rate")


class Lexer(Words):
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

    def _number(self, match: re.Match[str]) -> int:
        exponent = match[0].lower().partition("e")[2]
        if len(match[0]) > 4000 or (exponent and (len(exponent) > 8 or abs(int(exponent)) > 4000)):
            raise LimitError("a number may have 4,000 digits at most", position=match.start())
        touching = self.tokens and self.tokens[-1].end == match.start() and self.tokens[-1].type in ("LEAF", "CLOSE")
        if touching and match[0][0] == ".":
            raise InputError("this dot could multiply or start a decimal; write * or 0.", position=match.start())
        letter = match[0][-len(exponent) - 1] if exponent[:1] in ("+", "-") else ""
        entry = self.vocabulary.named(Name(letter)) if letter else None
        if entry and entry.kind != "math" and not match[0].startswith("1" + letter) and match[0] != self.text.strip():
            message = f"{letter} is a declared name; put spaces around it, or write the number with 10^({exponent})"
            raise InputError(message, position=match.start())
        self._check_dropped_subscript(match)
        return self._leaf(Node("number", (), match[0]), *match.span())

    def _check_dropped_subscript(self, number: re.Match[str]) -> None:
        """Copied from a PDF, lambda_1 can come as `λ 1`."""
        before = self.tokens[-1].value if self.tokens and self.tokens[-1].type == "LEAF" else None
        if before is None or before.kind != "name" or before.value.entry.name.sub or not number[0].isdigit():
            return
        name = before.value.entry.name._replace(sub=(number[0],))
        if self.text[before.end : number.start()] == " " and (
            self.vocabulary.named(name) or self.vocabulary.families(name)
        ):
            message = f"this number may be a subscript that has dropped; write {name.text()}, or put * before it"
            raise InputError(message, position=number.start())

    def _infinity(self, match: re.Match[str]) -> int:
        return self._leaf(name_node(Entry(Name("inf"), "math")), *match.span())

    def _raised(self, match: re.Match[str]) -> int:
        self._emit("_CARET", "^", match.start(), match.start())
        return self._leaf(self._rewritten(plain_digits(match[0]), match.start()), *match.span())

    def _open(self, match: re.Match[str]) -> int:
        exponent = self.tokens and self.tokens[-1].type == "_CARET"
        if match[0] == "{" and not exponent:
            start = match.start()
            if self._open_integrals and _DIFFERENTIAL.match(self.text, start, self.end):
                return self._word(start)
            named = _AFTER_NAME.match(self.text, closing_brace(self.text, start, self.end) + 1, self.end)
            if named and (end := self._name(start)):
                return end
        self._push(match[0], match.start())
        return self._emit("OPEN", None, *match.span())

    def _close(self, match: re.Match[str]) -> int:
        if match.start() in self._idle_braces:
            return match.end()
        if not self._brackets:
            raise InputError("this bracket was never opened; remove it, or add its partner", position=match.start())
        wanted = _SHAPES[self._brackets.pop()[0]]
        if wanted != match[0]:
            raise InputError(f"the bracket open here is closed by {wanted}, not {match[0]}", position=match.start())
        last = self.tokens[-1].value
        bare = isinstance(last, Node) and last.kind == "name" and last.value.entry.function
        if bare and wanted == "}" and self.text.startswith("(", self._skip(match.end()), self.end):
            raise InputError("this brace parts a function from its arguments; move it", position=match.start())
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
        by_parameter = below["by"] not in ("s", "t", *LOCAL_LETTERS)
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
        if index := MEMBER.match(self.text, position, self.end):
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
        start, end = match.span()
        if known and known.reference.entry.kind == "state" and self.text.startswith("(t)", end, self.end):
            parts = Node("name", (), known.reference, start, end), Node("name", (), _TIME, end + 1, end + 2)
            return self._leaf(Node("call", parts), start, end + 3)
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
        return letter in ("t", *LOCAL_LETTERS) and not (match[0][0] == "D" and any(map(self.vocabulary.named, taken)))
