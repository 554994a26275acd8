"""What the built-in quantities are called: by the paper's name where [define] gives one."""

from __future__ import annotations

from reliasym.emit.document.page import Page
from reliasym.expr.names import Name
from reliasym.language.write import as_text
from reliasym.model.declarations import Declarations

_USUAL = {
    "availability": Name("P", ("up",)),
    "reliability": Name("R"),
    "mttf": Name("MTTF"),
    "variance": Name("Var"),
    "frequency": Name("nu"),
    "mut": Name("MUT"),
    "mdt": Name("MDT"),
}


class QuantityNames:
    def __init__(self, page: Page, found: Declarations) -> None:
        self._page = page
        self._given: dict[str, Name] = {}
        for entry, given in found.definitions.items():
            if not (given.stars or entry.name.slots) and given.arguments in ((), (Name("t"),)):
                self._given.setdefault(as_text(given.body.statement), entry.name)
        declared = set(page.taken)
        self._usual = {word: Name(word) if name.text() in declared else name for word, name in _USUAL.items()}
        page.taken += [name.text() for name in self._usual.values()]

    def __call__(self, word: str, argument: str = "") -> str:
        """The left side for a built-in, which may have the argument "t", "s" or "inf"."""
        if argument == "inf" and f"{word}(inf)" in self._given:
            return self._given[f"{word}(inf)"].latex()
        name = self._given.get(f"{word}(t)" if argument else word, self._usual[word])
        shown = self._page.named(name, transformed=argument == "s").replace("_{up}", r"_{\mathrm{up}}")
        return shown + {"": "", "inf": r"(\infty)"}.get(argument, f"({argument})")
