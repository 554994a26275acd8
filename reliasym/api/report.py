"""The verdicts on a model's claims."""

from __future__ import annotations

import json
from collections import Counter
from typing import Any

from reliasym.audit.findings import Audit
from reliasym.audit.render.html import render_html
from reliasym.audit.render.latex import render_latex
from reliasym.audit.render.markdown import render_markdown
from reliasym.audit.render.records import as_records, exit_status
from reliasym.audit.render.text import render_text


class Report:
    """Get one from `Model.verify`."""

    def __init__(self, audit: Audit) -> None:
        self._audit = audit

    @property
    def claims(self) -> list[dict[str, Any]]:
        """A dictionary for each claim, as in the JSON form."""
        return as_records(self._audit)["claims"]

    @property
    def ok(self) -> bool:
        """Whether every claim could be read, and is verified, a definition, or what its `expect` says."""
        return exit_status(self._audit) == 0

    def text(self, *, colour: bool = False, understood: bool = False) -> str:
        """With `understood`, each formula is also shown as it was read."""
        return render_text(self._audit, colour, understood)

    def markdown(self) -> str:
        return render_markdown(self._audit)

    def latex(self) -> str:
        return render_latex(self._audit)

    def json(self) -> str:
        return json.dumps(as_records(self._audit), indent=2) + "\n"

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        counts = Counter(finding.verdict for finding in self._audit.findings)
        return f"<Report: {', '.join(f'{count} {verdict}' for verdict, count in counts.items()) or 'no claims'}>"

    def _repr_html_(self) -> str:
        return render_html(self._audit)
