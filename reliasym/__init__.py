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
    from reliasym.api.formula import Formula
    from reliasym.api.model import Model, load, loads

__all__ = [
    "ConservationWarning",
    "Error",
    "Formula",
    "InputError",
    "LimitError",
    "Model",
    "ModelError",
    "PrecisionError",
    "UnsupportedError",
    "load",
    "loads",
]

# Loaded on first use, so that the command line starts at once.
_HOMES = {"Formula": "api.formula", "Model": "api.model", "load": "api.model", "loads": "api.model"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'reliasym' has no attribute {name!r}")
    return getattr(import_module(f"reliasym.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted(__all__)
