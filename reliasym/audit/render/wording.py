"""Phrases that the forms of a report share."""

from __future__ import annotations

import re
from collections.abc import Iterable

from reliasym.audit.findings import INHERITED, REFUTED, Finding

_NUMBERED = re.compile(r"\d[\w.'′-]{0,7}")


def cited(label: str) -> str:
    """An equation's number in brackets, and any other label as it is."""
    return f"({label})" if _NUMBERED.fullmatch(label) else label


def listed(items: Iterable[str]) -> str:
    *others, last = items
    return f"{', '.join(others)} and {last}" if others else last


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def sentences(parts: Iterable[str]) -> str:
    """Phrases run together. Their first letters stay as they are, since a phrase may start with a name."""
    return "; ".join(part.strip().removesuffix(".") for part in parts if part.strip())


def is_unexpected(finding: Finding) -> bool:
    """Whether the claim has an `expect` that its verdict does not meet."""
    accepted = (REFUTED, INHERITED) if finding.expect == REFUTED else (finding.expect,)
    return finding.expect is not None and finding.verdict not in accepted
