"""What a report says, and in what order."""

from __future__ import annotations

import shlex
from collections.abc import Iterator

from reliasym.audit.findings import INHERITED, VERIFIED, Audit, Finding, Witness
from reliasym.audit.render.blocks import MARKS, Block, Equation, Field, Formulas, Heading, Span, line
from reliasym.audit.render.cells import cell_blocks
from reliasym.audit.render.derived import derived_equations, names_used, quantity_to_show
from reliasym.audit.render.summary import opening
from reliasym.audit.render.wording import cited, is_unexpected, listed, sentences
from reliasym.language.spelling import normalised
from reliasym.language.tree import Node, Statement
from reliasym.language.write import as_latex, as_text

_LONGEST_REPEATED = 80  # characters of evidence


def outline(audit: Audit, understood: bool = True) -> list[Block]:
    """With `understood`, each formula is also shown as it was parsed."""
    blocks = list(opening(audit))
    if audit.findings:
        blocks.append(Heading(2, line("Claims")))
    taken = names_used(audit.findings)
    first_at: dict[str, str] = {}  # the claim that first gave each point, or each kind of proof
    for finding in audit.findings:
        blocks += _claim(finding, understood, taken, first_at)
    return blocks


def _claim(finding: Finding, understood: bool, taken: frozenset[str], first_at: dict[str, str]) -> Iterator[Block]:
    repeats = finding.verdict == VERIFIED and len(finding.evidence) > _LONGEST_REPEATED
    first = first_at.setdefault(finding.evidence, finding.label) if repeats else finding.label
    yield _heading(finding, "" if first == finding.label else f"; evidence as for {cited(first)}")
    yield from _printed(finding, understood)
    if finding.note:
        yield Field("note", line(finding.note))
    if finding.derived is not None and finding.verdict != VERIFIED:
        yield _derived(finding, taken)
    if finding.error is not None:
        yield Field("error", line(Span(finding.error.partition("\n")[0], "alert")))
        yield from _place_of_error(finding.error)
    elif finding.evidence and first == finding.label:
        yield Field("evidence", line(finding.evidence))
    if finding.witness:
        yield from _witness(finding, finding.witness, first_at)
    if finding.cause:
        yield Field("cause", line(listed(map(cited, finding.cause))))
    if finding.correction:
        if finding.correction.edits:
            yield Field("mend", line(sentences(finding.correction.edits)))
        yield Formulas("corrected", [_equation(finding.correction.statement, finding.correction.marked)])
    yield from (Field("remark", line(remark)) for remark in finding.remarks)
    if finding.recovered:
        yield Field("recovered", line(Span(", ".join(map(" = ".join, finding.recovered.items())), "code")))
    if finding.cells and finding.verdict != VERIFIED:
        yield from cell_blocks(finding)


def _heading(finding: Finding, aside: str) -> Heading:
    cases = f", in the case{'s' * (len(finding.cases) > 1)} {listed(finding.cases)}" if finding.cases else ""
    verdict = Span(finding.verdict, finding.verdict) if finding.error is None else Span("not read", "alert")
    surprise = line(" ", Span(f"(expected: {finding.expect})", "alert")) if is_unexpected(finding) else ()
    return Heading(3, line(Span(cited(finding.label), "strong"), ": ", verdict, cases, aside) + surprise)


def _printed(finding: Finding, understood: bool) -> Iterator[Block]:
    """A verified formula is shown once at most, unless it needed a reading."""
    statement = finding.statement if finding.kind == "formula" else None
    reread = statement is not None and normalised(finding.printed).split() != statement.text.split()
    if finding.printed and (finding.verdict != VERIFIED or reread or statement is None):
        yield Field("printed", line(Span(" ".join(finding.printed.split()), "code")))
    if statement is not None and (understood or reread):
        yield Formulas("read as", [_equation(statement)])


def _equation(statement: Statement, marked: tuple[Node, ...] = ()) -> Equation:
    text, whole = as_text(statement, marked, MARKS), as_latex(statement, marked)
    left = as_latex(statement.tree.args[0], marked) if statement.tree.kind == "equation" else ""
    if left and whole.startswith(f"{left} = "):
        return Equation(text, left, whole.removeprefix(f"{left} = "))
    return Equation(text, "", whole)


def _place_of_error(error: str) -> Iterator[Block]:
    """A caret under a formula needs fixed columns, so the place is marked in the formula instead."""
    _, *rest = error.split("\n")
    if len(rest) == 2 and rest[1].strip() == "^":
        position = rest[1].index("^")
        yield Field("at", line(Span(f"{rest[0][:position]}{MARKS[1]}{rest[0][position:]}".strip(), "code")))
    elif rest:
        yield Field("in", line(Span(" ".join(" ".join(rest).split()), "code")))


def _derived(finding: Finding, taken: frozenset[str]) -> Block:
    if equations := derived_equations(finding, taken):
        return Formulas("derived", equations)
    quantity = quantity_to_show(finding)
    if quantity is None:
        return Field("derived", line("too long to print here"))
    command = f"reliasym show MODEL {_quoted(quantity)} {_options(finding, {})}".strip()
    return Field("derived", line("too long to print here; see ", Span(command, "code")))


def _witness(finding: Finding, witness: Witness, first_at: dict[str, str]) -> Iterator[Block]:
    options = _options(finding, witness.point) if witness.point else ""
    values = f"printed {witness.printed}, derived {witness.derived}"
    if finding.kind == "trend":  # whose evidence says what the two values are
        yield Field("witness", line(Span(options, "code")))
    elif options in first_at and finding.verdict == INHERITED:
        yield Field("witness", line(f"{values}, at the point given for {cited(first_at[options])}"))
    else:
        yield Field("witness", line(values))
        if options:
            first_at.setdefault(options, finding.label)
            yield Field("at", line(Span(options, "code")))


def _options(finding: Finding, point: dict[str, str]) -> str:
    cases = [f"--case {_quoted(case)}" for case in finding.cases]
    return " ".join(cases + [f"--set {_quoted(f'{name}={value}')}" for name, value in point.items()])


def _quoted(word: str) -> str:
    """For a shell. Primes read better in double quotes, where those are safe."""
    return f'"{word}"' if "'" in word and set(word).isdisjoint('"$`\\!') else shlex.quote(word)
