"""The report for programs: the records of the JSON form, and the exit status."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from reliasym.audit.findings import DEFINITION, VERIFIED, Audit, Finding
from reliasym.audit.render.wording import is_unexpected, sentences
from reliasym.errors import Error
from reliasym.language.write import as_text
from reliasym.printing.prepare import written_size
from reliasym.printing.text import to_text

FORMAT = 1
_LONGEST_DERIVED = 400  # as `written_size` counts


def as_records(audit: Audit) -> dict[str, Any]:
    return {"format": FORMAT, "claims": [_record(finding) for finding in audit.findings]}


def exit_status(audit: Audit) -> int:
    """2 if a claim could not be read, 1 if a verdict is a surprise, and otherwise 0."""
    if any(finding.error is not None for finding in audit.findings):
        return 2
    return int(any(map(_is_surprise, audit.findings)))


def _is_surprise(finding: Finding) -> bool:
    return finding.verdict not in (VERIFIED, DEFINITION) if finding.expect is None else is_unexpected(finding)


def _record(finding: Finding) -> dict[str, Any]:
    witness, correction = finding.witness, finding.correction
    optional = {
        "witness": witness and {"point": dict(witness.point), "printed": witness.printed, "derived": witness.derived},
        "correction": correction and as_text(correction.statement),
        "cause": list(finding.cause),
        "recovered": dict(finding.recovered),
        "cells": [cell._asdict() for cell in finding.cells],
        "derived": _derived(finding),
        "expect": finding.expect,
        "error": finding.error,
    }
    evidence = sentences([finding.evidence, *finding.remarks])
    record = {"label": finding.label, "verdict": finding.verdict, "evidence": evidence}
    return record | {key: value for key, value in optional.items() if value}


def _derived(finding: Finding) -> str | None:
    if finding.derived is not None and written_size(finding.derived) <= _LONGEST_DERIVED:
        with suppress(Error):
            return to_text(finding.derived)
    return None
