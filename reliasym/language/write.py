"""A syntax tree as plain text, which parses back to the same tree, or as LaTeX."""

from __future__ import annotations

from collections.abc import Collection

from reliasym.language.tree import Node, Reference, Statement

_SUM, _CONVOLUTION, _PRODUCT, _POWER, _ATOM = range(5)


def as_text(formula: Node | Statement, marked: Collection[Node] = (), marks: tuple[str, str] = ("«", "»")) -> str:
    """Plain text, with each of the `marked` parts between the two `marks`."""
    return _Text(marked, marks).whole(formula)


def as_latex(formula: Node | Statement, marked: Collection[Node] = (), transform_mark: str = "bar") -> str:
    """LaTeX, with the `marked` parts in red. A transform gets a "bar" or a "star"."""
    return _Latex(marked, (r"\textcolor{red}{", "}"), transform_mark).whole(formula)


class _Text:
    def __init__(self, marked: Collection[Node], marks: tuple[str, str], transform_mark: str = "star") -> None:
        self.marked, self.marks, self.transform_mark = set(map(id, marked)), marks, transform_mark

    def whole(self, formula: Node | Statement) -> str:
        if isinstance(formula, Node):
            return self.at(formula)
        ranges = [self.range(*map(self.at, one)) for one in formula.ranges]
        return self.at(formula.tree) + (self.before_ranges + ", ".join(ranges) if ranges else "")

    before_ranges = " for "

    def range(self, index: str, first: str, last: str) -> str:
        return f"{index} = {first}" + (f"..{last}" if last != first else "")

    def at(self, node: Node, level: int = _SUM) -> str:
        """The node, in brackets if it binds less tightly than its place needs."""
        text, own = getattr(self, node.kind)(node)
        return self.mark(node, self.bracket(text) if own < level else text)

    def mark(self, node: Node, text: str) -> str:
        return text.join(self.marks) if id(node) in self.marked else text

    def bracket(self, text: str) -> str:
        return f"({text})"

    def number(self, node: Node) -> tuple[str, int]:
        return node.value, _ATOM

    label = number

    def name(self, node: Node) -> tuple[str, int]:
        reference: Reference = node.value
        name = reference.entry.name
        text = name.text([_Text((), self.marks).at(index).replace(" ", "") for index in node.args])
        if reference.survival:
            text = rf"\bar{{{name.base}}}" + text.removeprefix(name.base)
        return text + ("", "^*", "^{**}")[reference.stars] + "'" * reference.order, _ATOM

    def call(self, node: Node) -> tuple[str, int]:
        return self.at(node.args[0]) + self.bracket(", ".join(map(self.at, node.args[1:]))), _ATOM

    def equation(self, node: Node) -> tuple[str, int]:
        return " = ".join(map(self.at, node.args)), _SUM

    def list(self, node: Node) -> tuple[str, int]:
        return ", ".join(map(self.at, node.args)), _SUM

    def sum(self, node: Node) -> tuple[str, int]:
        parts = [self.at(node.args[0], _SUM if node.args[0].kind == "neg" else _CONVOLUTION)]
        for term in node.args[1:]:
            if term.kind == "neg":
                parts.append(self.mark(term, "- " + self.at(term.args[0], _CONVOLUTION)))
            elif id(term) in self.marked:
                parts.append(self.mark(term, "+ " + self.at(term.with_args(*term.args), _CONVOLUTION)))
            else:
                parts.append("+ " + self.at(term, _CONVOLUTION))
        return " ".join(parts), _SUM

    def neg(self, node: Node) -> tuple[str, int]:
        return "-" + self.at(node.args[0], _CONVOLUTION), _SUM

    def product(self, node: Node) -> tuple[str, int]:
        text = self.at(node.args[0], _POWER)
        for previous, factor in zip(node.args, node.args[1:], strict=False):
            part = self.at(factor, _POWER)
            digit = part.lstrip(self.marks[0])[0] in "0123456789."
            text += (" * " if digit or previous.is_bare_function() else " ") + part
        return text, _PRODUCT

    def quotient(self, node: Node) -> tuple[str, int]:
        return f"{self.at(node.args[0], _PRODUCT)} / {self.at(node.args[1], _POWER)}", _PRODUCT

    def power(self, node: Node) -> tuple[str, int]:
        base, exponent = node.args
        # In brackets, a name cannot run together with its exponent into another declared name.
        lone = base.kind == "name" and (base.value.entry.function or base.value.entry.name.sup)
        return f"{self.at(base, _ATOM + bool(lone))}^{self.at(exponent, _ATOM)}", _POWER

    def operator(self, node: Node) -> tuple[str, int]:
        order = f"^{node.value}" if node.value > 1 else ""
        return f"d{order}/d{self.at(node.args[0])}{order}", _POWER


class _Latex(_Text):
    before_ranges = r", \quad "

    def range(self, index: str, first: str, last: str) -> str:
        return f"{index} = {first}" + (rf", \dots, {last}" if last != first else "")

    def bracket(self, text: str) -> str:
        tall = any(command in text for command in (r"\frac", r"\sum", r"\int", r"\left"))
        return rf"\left[{text}\right]" if r"\left(" in text else rf"\left({text}\right)" if tall else f"({text})"

    def number(self, node: Node) -> tuple[str, int]:
        digits, _, exponent = node.value.lower().partition("e")
        return (rf"{digits} \times 10^{{{int(exponent)}}}", _PRODUCT) if exponent else (digits, _ATOM)

    def label(self, node: Node) -> tuple[str, int]:
        return rf"\mathrm{{{''.join(c for c in node.value if c.isascii() and c.isalnum())}}}", _ATOM

    def name(self, node: Node) -> tuple[str, int]:
        reference: Reference = node.value
        entry = reference.entry
        if entry.kind == "math" and entry.name.base == "inf":
            return r"\infty", _ATOM
        barred = reference.stars == 1 and self.transform_mark == "bar" and entry.kind not in ("cdf", "builtin")
        barred = barred and (len(entry.name.base) == 1 or entry.kind == "state")
        mark = "*" * (0 if barred else reference.stars) + r"\prime " * reference.order
        members = [self.at(index).replace(" + ", "+").replace(" - ", "-") for index in node.args]
        return entry.name.latex(members, "bar" if barred or reference.survival else "", mark), _ATOM

    def call(self, node: Node) -> tuple[str, int]:
        first, rest = node.args[1], [self.at(argument) for argument in node.args[2:]]
        if node.calls("int") and len(rest) in (1, 3):
            low, high = rest[1:] or ("0", r"\infty")
            return rf"\int_{{{low}}}^{{{high}}} {self.at(first, _PRODUCT)} \, d{rest[0]}", _POWER
        if node.calls("sum", "prod") and len(rest) in (1, 3):
            ends = f"_{{{rest[0]}={rest[1]}}}^{{{rest[2]}}}" if rest[1:] else f"_{{{rest[0]}}}"
            return rf"\{node.args[0].value.entry.name.base}{ends} {self.at(first, _PRODUCT)}", _PRODUCT
        if node.calls("lim") and len(rest) == 2:
            return rf"\lim_{{{rest[0]} \to {rest[1]}}} {self.at(first, _PRODUCT)}", _PRODUCT
        if node.calls("conv", "sconv") and len(rest) == 1:
            sign = r"\odot" if node.calls("conv") else r"\mathbin{\circledS}"
            return f"{self.at(first, _PRODUCT)} {sign} {self.at(node.args[2], _PRODUCT)}", _CONVOLUTION
        if node.calls("diff") and len(rest) == 1:
            return rf"\frac{{\partial}}{{\partial {rest[0]}}} {self.at(first, _POWER)}", _PRODUCT
        if node.calls("binomial") and len(rest) == 1:
            return rf"\binom{{{self.at(first)}}}{{{rest[0]}}}", _ATOM
        if node.calls("factorial") and not rest:
            return self.at(first, _ATOM) + "!", _POWER
        if node.calls("sqrt") and not rest:
            return rf"\sqrt{{{self.at(first)}}}", _POWER
        if node.calls("exp") and not rest and len(self.at(first)) < 80 and r"\frac" not in self.at(first):
            return f"e^{{{self.at(first)}}}", _POWER
        arguments = ", ".join([self.at(first), *rest])
        return self.at(node.args[0]) + self.bracket(arguments), _ATOM

    def product(self, node: Node) -> tuple[str, int]:
        def written(factor: Node) -> str:
            trailing = factor is node.args[-1] and factor.calls("sum", "prod", "lim")
            return self.at(factor, _PRODUCT if trailing else _POWER)

        text = written(node.args[0])
        for previous, factor in zip(node.args, node.args[1:], strict=False):
            part = written(factor)
            start = part.removeprefix(self.marks[0])
            digit = start[0] in "0123456789."
            mixed_number = text.isdigit() and factor.kind == "quotient"
            like_argument = previous.is_bare_function() and start.startswith(("(", r"\left"))
            text += (r" \cdot " if digit or mixed_number or like_argument else " ") + part
        return text, _PRODUCT

    def quotient(self, node: Node) -> tuple[str, int]:
        return rf"\frac{{{self.at(node.args[0])}}}{{{self.at(node.args[1])}}}", _POWER

    def power(self, node: Node) -> tuple[str, int]:
        base = self.at(node.args[0], _ATOM)
        raised = node.args[0].kind == "name" and ("^" in base or node.is_bare_function())
        return f"{self.bracket(base) if raised else base}^{{{self.at(node.args[1])}}}", _POWER

    def operator(self, node: Node) -> tuple[str, int]:
        order = f"^{{{node.value}}}" if node.value > 1 else ""
        return rf"\frac{{\partial{order}}}{{\partial {self.at(node.args[0])}{order}}}", _POWER
