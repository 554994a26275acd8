"""Phrases that the forms of a report share."""

from __future__ import annotations

import re
from collections.abc import Iterable

from reliasym.audit.findings import INHERITED, REFUTED, Finding
from reliasym.expr.names import GREEK

_OPENING_WORD = re.compile(rf"(?!(?:{'|'.join(GREEK)}|Table|Figure)\b)[A-Z][a-z]+[ :,]")


def cited(label: str) -> str:
    """An equation's number in brackets, and any other label as it is."""
    return f"({label})" if label[:1].isdigit() else label


def listed(items: Iterable[str]) -> str:
    *others, last = items
    return f"{', '.join(others)} and {last}" if others else last


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def sentences(parts: Iterable[str]) -> str:
    """Phrases and sentences run together. Only a common word loses its capital, since one may start with a name."""
    phrases = (re.sub(r"(?<!\.)\.$", "", part.strip()) for part in parts if part.strip())
    return "; ".join(one[0].lower() + one[1:] if _OPENING_WORD.match(one) else one for one in phrases)


def ended(phrase: str) -> str:
    return phrase if phrase.endswith((".", "…")) else f"{phrase}."


def is_unexpected(finding: Finding) -> bool:
    """Whether the claim has an `expect` that its verdict does not meet."""
    accepted = (REFUTED, INHERITED) if finding.expect == REFUTED else (finding.expect,)
    return finding.expect is not None and finding.verdict not in accepted
