"""The opening of a report: what was audited, the counts, and the few errors from which the others follow."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator

from reliasym.audit.findings import INHERITED, REFUTED, UNDECIDED, VERDICTS, Audit, Finding
from reliasym.audit.render.blocks import Block, Heading, Items, Line, Paragraph, Span, line
from reliasym.audit.render.wording import cited, counted, ended, is_unexpected, listed, sentences
from reliasym.graphs import reached

_SCOPE = (
    "The verdicts concern the model and the claims as they are transcribed in the model file. "
    "Compare a claim with the paper before citing an error in it."
)


def opening(audit: Audit) -> Iterator[Block]:
    yield Heading(1, line(f"Audit: {audit.title}" if audit.title else "Audit"))
    if audit.source:
        yield Paragraph(line(audit.source))
    if audit.findings:
        yield Paragraph(line(_SCOPE))
    yield from _section("Readings", [line(note) for note in audit.notes])
    yield from _section("Warnings", [line(warning) for warning in audit.warnings])
    yield Heading(2, line("Summary"))
    yield Paragraph(counts(audit.findings))
    yield from _errors(audit.findings)
    undecided = [f for f in audit.findings if f.verdict == UNDECIDED and f.error is None]
    yield from _section("Undecided", [_about(f, f.evidence) for f in undecided])
    yield from _section("Not read", [_about(f, f.error.partition("\n")[0]) for f in audit.findings if f.error])
    surprises = filter(is_unexpected, audit.findings)
    yield from _section("Not as expected", [_about(f, f"{f.verdict}, but expect says {f.expect}") for f in surprises])


def counts(findings: list[Finding]) -> Line:
    if not findings:
        return line("The model file has no claims; add them as ", Span("[[claims]]", "code"), ".")
    found = Counter(finding.verdict for finding in findings)
    parts: list[str | Span] = [counted(len(findings), "claim")]
    for verdict in filter(found.get, VERDICTS):
        text = counted(found[verdict], verdict) if verdict == "definition" else f"{found[verdict]} {verdict}"
        parts += [", " if parts[1:] else ": ", Span(text, verdict)]
    unread = sum(finding.error is not None for finding in findings)
    unexpected = sum(map(is_unexpected, findings))
    parts += [".", f" Of these, {unread} could not be read." * bool(unread)]
    parts.append(f" {unexpected} not as expected." * bool(unexpected))
    return line(*parts)


def _section(title: str, lines: list[Line], numbered: bool = False) -> Iterator[Block]:
    if lines:
        yield Heading(2, line(title))
        yield Items(lines, numbered)


def _about(finding: Finding, *phrases: str) -> Line:
    return line(Span(cited(finding.label), "strong"), f": {ended(sentences(phrases))}")


def _errors(findings: list[Finding]) -> Iterator[Block]:
    spoilt = _spoilt(findings)
    refuted = sorted((f for f in findings if f.verdict == REFUTED), key=lambda f: -len(spoilt[f.label]))

    def entry(finding: Finding) -> Line:
        heirs = [cited(label) for label in spoilt[finding.label]]
        source = f"inherits from {listed(map(cited, finding.cause))}" if finding.cause else ""
        passed = line(f" It carries into {listed(heirs)}.") if heirs else ()
        return _about(finding, source, _mend(finding)) + passed

    yield from _section("Root errors", [entry(f) for f in refuted if not f.cause], numbered=True)
    yield from _section("Inherited, with a slip of their own", [entry(f) for f in refuted if f.cause])


def _spoilt(findings: list[Finding]) -> dict[str, list[str]]:
    """For each claim, those that carry its error, directly or through others, in the paper's order."""
    causes = {finding.label: finding.cause for finding in findings}
    spoilt: dict[str, list[str]] = defaultdict(list)
    for finding in (one for one in findings if one.verdict in (REFUTED, INHERITED)):
        for label in reached([finding.label], lambda label: causes.get(label, ()))[1:]:
            spoilt[label].append(finding.label)
    return spoilt


def _mend(finding: Finding) -> str:
    if finding.correction:
        return sentences(finding.correction.edits) or "a correction is given below"
    if finding.kind == "trend":
        return sentences([f"“{finding.printed}” has a counterexample", *finding.remarks[:1]])
    wrong = sum(cell.verdict in (REFUTED, INHERITED) for cell in finding.cells)
    if wrong:
        return f"wrong in {wrong} of {counted(len(finding.cells), 'cell')}"
    if finding.kind == "table":
        return finding.evidence.partition(": ")[0].rpartition("; ")[2]  # the last clause, without its reasons
    return finding.remarks[0] if finding.remarks else "no small edit mends it"
