"""The preamble, the title with the notes on the source, and the notation."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from reliasym.emit.document.page import THEN, Page, listing
from reliasym.emit.headings import typeset
from reliasym.expr.names import GREEK, Name
from reliasym.graphs import reached
from reliasym.language.tree import Entry, Node, Reference
from reliasym.measures.problem import Problem
from reliasym.model.declarations import Declarations, Definition
from reliasym.printing.escape import latex_text
from reliasym.printing.lines import Row, in_text

PREAMBLE = r"""% Written by reliasym. Compile with pdflatex.
\documentclass[11pt,a4paper,fleqn]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath,amssymb,booktabs,graphicx}
\setlength{\mathindent}{12pt}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt plus 1pt}
\setlength{\jot}{5pt}
\setlength{\tabcolsep}{5pt}
\setlength{\emergencystretch}{6em}
\allowdisplaybreaks
\raggedbottom
\newsavebox{\figurebox}
% A figure at its own size, or smaller if it must be. It is left out if its file is missing.
\newcommand{\showfigure}[2]{\IfFileExists{#1}{\par\sbox{\figurebox}{\includegraphics{#1}}%
  \ifdim\wd\figurebox>\linewidth\sbox{\figurebox}{\resizebox{\linewidth}{!}{\usebox{\figurebox}}}\fi
  \ifdim\ht\figurebox>0.7\textheight\sbox{\figurebox}{\resizebox{!}{0.7\textheight}{\usebox{\figurebox}}}\fi
  \begin{minipage}{\linewidth}\centering\usebox{\figurebox}\par\small#2\end{minipage}\par\smallskip}{}}
\begin{document}
\setlength{\abovedisplayskip}{6pt plus 2pt}
\setlength{\belowdisplayskip}{6pt plus 2pt}"""

_KINDS = {"positive": "positive", "probability": "from 0 to 1", "real": "real", "integer": "whole, from 1 up"}
_FILE_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]*")
_SYMBOL = re.compile(r"([A-Za-z]{1,8}'*(?:_(?:[A-Za-z0-9]{1,2}|\{[\w,+-]{1,9}\})'*)?(?:\([a-z0,]{1,5}\))?)([.,;:]?)")
_MOST_LISTED = 120


def transform_mark(found: Declarations) -> str:
    """A bar or a star, whichever the paper's own formulas use more."""
    texts = " ".join(str(claim.get("formula", "")) for claim in found.claims)
    stars, bars = len(re.findall(r"\^\{?\*", texts)), len(re.findall(r"\\(?:bar|overline)", texts))
    return "star" if stars > bars or found.diagram or found.is_renewal else "bar"


def figure_command(file: str | None, caption: str = "") -> str:
    """Nothing for a file whose name TeX would read as more than a name."""
    return f"\\showfigure{{{file}}}{{{caption}}}" if file and _FILE_NAME.fullmatch(file) else ""


def write_title(page: Page, problem: Problem) -> None:
    tables = problem.found.source.tables
    title = latex_text(problem.found.title) or "Derivation"
    page.put(f"\n\\begin{{center}}\n\\LARGE {title}\\par\n\\end{{center}}")
    if source := latex_text(tables.get("source", "")):
        page.say(
            rf"\textbf{{Source.}} {source.rstrip('.')}.",
            "Everything below is derived from a transcription of its model, and concerns that transcription.",
        )
    _write_items(page, "Notes", [with_symbols(page, problem, str(note)) for note in tables.get("notes", [])])
    with page.attempt("The checks of the equations"):
        _write_items(page, "Warnings", [with_symbols(page, problem, one) for one in problem.check()])


def with_symbols(page: Page, problem: Problem, text: str) -> str:
    """Users' text, in which a word such as lambda_m or P_1(t) is set as the model's symbol that it spells."""
    words = []
    for word in text.split():
        match = _SYMBOL.fullmatch(word)
        latex = typeset(problem, match[1], page.mark) if match and ("_" in word or match[1] in GREEK) else None
        words.append(in_text(latex) + match[2] if match and latex else latex_text(word))
    return "\n".join(" ".join(words[k : k + 40]) for k in range(0, len(words), 40))


def _write_items(page: Page, heading: str, items: Sequence[str]) -> None:
    if items:
        page.say(rf"\textbf{{{heading}.}}" + THEN)
        lines = [rf"\item {item}" for item in items[:_MOST_LISTED]]
        page.put("\n".join([r"\begin{itemize}\setlength{\itemsep}{0pt}\small", *lines, r"\end{itemize}"]))


def names_in_text(formulas: Iterable[str]) -> str:
    shown = list(formulas)
    rest = [f"and {len(shown) - _MOST_LISTED:,} more"] if len(shown) > _MOST_LISTED else []
    return ", ".join([*map(in_text, shown[:_MOST_LISTED]), *rest])


def write_notation(page: Page, found: Declarations) -> None:
    page.section("Notation")
    entries: list[tuple[str, str]] = []
    for kind, words in _KINDS.items():
        if names := names_in_text(name.latex() for name, own in found.parameters.items() if own == kind):
            entries.append(("" if entries else "Parameters", f"{names} ({words})"))
    ends = {index: map(page.formula, placed.statement.tree.args) for index, placed in found.indices.items()}
    indices = (rf"{Name(index).latex()} = {a}, \dots, {b}" for index, (a, b) in ends.items())
    entries.append(("Indices", "; ".join(map(in_text, indices))))
    for heading, up in (("Up states", True), ("Down states", False)):
        states = (page.formula(group.members.statement) for group in found.states if group.up == up)
        entries.append((heading, names_in_text(states)))
    entries += _general_times(found)
    page.put(r"\begin{list}{}{\leftmargin=88pt \labelwidth=82pt \labelsep=6pt \itemsep=0pt \parsep=2pt \raggedright}")
    for heading, text in (entry for entry in entries if entry[1]):
        page.put(rf"\item[\emph{{{heading}}}\hfill] {text}")
    image = r"\bar{f}(s)" if page.mark == "bar" else "f^{*}(s)"
    page.put(rf"\item[\emph{{Transforms}}\hfill] ${image} = \int_0^\infty e^{{-st}} f(t)\,dt$" + "\n\\end{list}")
    if given := _explained(found):
        page.say("The model defines")
        page.rows([Row(defined_name(page, one), page.formula(one.body.statement)) for one in given[:_MOST_LISTED]])


def _general_times(found: Declarations) -> list[tuple[str, str]]:
    entries: list[tuple[str, str]] = []
    for one, given in zip(
        dict.fromkeys(found.distributions.values()), found.source.table("distributions").items(), strict=True
    ):
        roles = [("hazard rate", one.hazard), ("density", one.density), ("distribution function", one.cdf)]
        wanted = found.diagram is not None or found.is_renewal or "cdf" in given[1]
        named = [f"{role} {in_text(name.latex())}" for role, name in roles[found.is_renewal : 2 + wanted]]
        law = given[1] if isinstance(given[1], str) else given[1].get("law")
        text = f"{in_text(one.name.latex())}, with {listing(named)}" + (
            f"; it is {latex_text(str(law))}" if law else ""
        )
        entries.append(("" if entries else "General times", text))
    return entries


def defined_name(page: Page, given: Definition) -> str:
    head = page.formula(Node("name", (), Reference(given.entry, given.stars)))
    return f"{head}({', '.join(name.latex() for name in given.arguments)})" if given.arguments else head


def used_by(found: Declarations, trees: Iterable[Node]) -> set[Entry]:
    """The names in these formulas, and in the definitions that they lead to."""

    def within(entry: Entry) -> Iterable[Entry]:
        return found.definitions[entry].body.statement.tree.entries() if entry in found.definitions else ()

    return set(reached((entry for tree in trees for entry in tree.entries()), within))


def _explained(found: Declarations) -> list[Definition]:
    """The definitions, but for those that only give a paper's name to a result."""
    formulas = [*found.equations, *(measure.body for measure in found.measures)]
    needed = used_by(found, (placed.statement.tree for placed in formulas))

    def names_a_result(given: Definition) -> bool:
        return any(entry.kind in ("builtin", "state") for entry in used_by(found, [given.body.statement.tree]))

    defined = (given for given in found.definitions.values() if given.body.keys[0] == "define")
    return [given for given in defined if given.entry in needed or not names_a_result(given)]
