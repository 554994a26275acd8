"""Closed forms, LaTeX, fast functions and verdicts for reliability models."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from reliasym.errors import (
    ConservationWarning,
    Error,
    InputError,
    LimitError,
    ModelError,
    PrecisionError,
    UnsupportedError,
)

if TYPE_CHECKING:
    from reliasym.api.examples import examples
    from reliasym.api.formula import Formula
    from reliasym.api.model import Model, example, load, loads, verify_files
    from reliasym.api.report import Report

__all__ = [
    "ConservationWarning",
    "Error",
    "Formula",
    "InputError",
    "LimitError",
    "Model",
    "ModelError",
    "PrecisionError",
    "Report",
    "UnsupportedError",
    "example",
    "examples",
    "load",
    "loads",
    "verify_files",
]

# Loaded on first use, so that the command line starts at once.
_HOMES = {
    "Formula": "api.formula",
    "Report": "api.report",
    "examples": "api.examples",
    **dict.fromkeys(("Model", "example", "load", "loads", "verify_files"), "api.model"),
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'reliasym' has no attribute {name!r}")
    return getattr(import_module(f"reliasym.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted(__all__)
