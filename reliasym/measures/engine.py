"""The solved forms of one model, kept for each set of settings that has been asked for."""

from __future__ import annotations

from collections.abc import Callable
from threading import RLock
from typing import Any, TypeVar

from reliasym.laplace.renewal import Renewal
from reliasym.measures.signals import Signals
from reliasym.model.assemble import assemble
from reliasym.model.declarations import Declarations
from reliasym.model.process import Process
from reliasym.model.settings import Settings

V = TypeVar("V")
_MOST_KEPT = 256


class Engine:
    """With `by_outflow=False`, transforms come in the form with differences that papers print."""

    def __init__(self, found: Declarations, by_outflow: bool = True) -> None:
        self.found, self.by_outflow = found, by_outflow
        self._kept: dict[tuple[object, ...], Any] = {}
        self._lock = RLock()

    def _remembered(self, what: str, settings: Settings, make: Callable[[], V]) -> V:
        key = what, *((setting.name, setting.text) for setting in settings)
        with self._lock:
            self._kept[key] = value = self._kept.pop(key) if key in self._kept else make()
            if len(self._kept) > _MOST_KEPT:
                del self._kept[next(iter(self._kept))]
            return value

    def process(self, settings: Settings) -> Process:
        return self.signals(settings).process

    def signals(self, settings: Settings) -> Signals:
        return self._remembered("signals", settings, lambda: Signals(assemble(self.found, settings), self.by_outflow))

    def renewal(self, settings: Settings) -> Renewal:
        return self._remembered("renewal", settings, lambda: Renewal(self.found, settings))
