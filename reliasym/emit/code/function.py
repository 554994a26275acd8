"""A routine as a callable in this process, by the same code that is exported."""

from __future__ import annotations

import copy
import inspect
import math
import threading
import warnings
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from reliasym.emit.code import helpers, python
from reliasym.emit.code.c import LONGEST_FUNCTION, CFunction
from reliasym.emit.code.inputs import Input, Inputs
from reliasym.emit.code.kernel import Kernel
from reliasym.emit.code.lower import lower
from reliasym.emit.code.packing import Packed, pack, unpack
from reliasym.emit.code.routine import Routine, identifier
from reliasym.emit.code.runtime.arguments import _real as _any_real
from reliasym.emit.code.schedule import Schedule
from reliasym.errors import Error, InputError, LimitError, UnsupportedError

BACKENDS = ("auto", "numpy", "c", "mpmath")
Fallback = Callable[[dict[str, Any]], complex]

# "auto" compiles once NumPy has been given about as much work as compiling costs.
_OPERATIONS_WORTH_COMPILING = 50_000_000
_POINTS_WORTH_COMPILING = 100_000
_UNUSED_MEMBER = 0.5  # admissible for every kind of parameter


class ArgumentError(InputError, TypeError, ValueError):
    """A keyword that is missing, unknown or out of range."""


def make_function(routine: Routine, backend: str = "auto", fallback: Fallback | None = None) -> Function:
    """A callable that takes keywords, broadcasts and pickles.

    `fallback` gives the value at one point where the code gives nan or inf, or where there is no code. It gets a
    number, list or law text for each of `inputs.keywords(routine)` that is known; families come whole.
    """
    if backend not in BACKENDS:
        raise InputError(f"there is no backend {backend!r}; choose from {', '.join(BACKENDS)}")
    return Function(routine, backend, fallback)


class Function:
    def __init__(self, routine: Routine, backend: str, fallback: Fallback | None) -> None:
        self._routine, self.backend, self._fallback = routine, backend, fallback
        self._inputs = inputs = Inputs(routine)
        self._schedule: Schedule | None = None
        self._refusal = ""
        self._kernel: Kernel | None = None
        self._points_seen = 0
        self._lock = threading.Lock()
        self._may_compile = False
        if backend != "mpmath":
            self._generate()
        needs = self._schedule.needs if self._schedule else inputs.needs()
        self._definition = python.definition("function", inputs, needs)
        reader = python.reader_source(inputs, self._schedule, needs)
        made = _run([f"reader = {reader}", *self._definition, "    pass"])
        self._reader = made["reader"]
        self.__signature__ = inspect.signature(made["function"])
        self.__name__ = identifier(routine.name, ())
        self.__doc__ = python.documentation(routine, inputs)

    def _generate(self) -> None:
        try:
            root = lower(self._routine.value, self._inputs)
        except (UnsupportedError, LimitError) as error:
            self._refusal = f"{self._routine.name} cannot be written as code: {error.message}"
            if self._fallback is None:
                raise UnsupportedError(self._refusal) from error
            return
        self._schedule = schedule = Schedule(root, loops=False)
        if self.backend == "c":
            self._compile(schedule)
        # Sums and matrix exponentials are no slower as whole-array operations.
        plain = not schedule.depth and "transient" not in schedule.calls
        self._may_compile = self.backend == "auto" and plain and len(schedule.statements) <= LONGEST_FUNCTION

    def _compile(self, schedule: Schedule) -> None:
        looped = Schedule(schedule.root, loops=True) if schedule.depth else schedule
        self._kernel = Kernel(CFunction(self._inputs, looped))

    @cached_property
    def _numpy(self) -> Callable[..., Any]:
        assert self._schedule is not None
        return _run([*self._definition, *python.body(self._inputs, self._schedule)])["function"]

    def __call__(self, /, **given: Any) -> Any:
        try:
            if (quick := self._by_kernel_alone(given)) is not None:
                return quick[()]
            arrays, shape = self._reader.read(self.__signature__, given)
            result = self._computed(arrays, shape)
        except (TypeError, ValueError) as error:
            takes = f"; it takes {', '.join(self.__signature__.parameters) or 'nothing'}" * isinstance(error, TypeError)
            raise ArgumentError(f"{self.__name__}: {error}{takes}") from error
        if (self._fallback or not self._schedule) and not np.isfinite(result).all():
            self._mend(result.reshape(-1), arrays)
        return result[()]

    def _by_kernel_alone(self, given: dict[str, Any]) -> Any:
        """The result with the ranges checked in C, or None if any point needs a closer look."""
        if self._kernel is None:
            return None
        lenient = copy.copy(self._reader)
        lenient.readers = lenient.readers | dict.fromkeys(self._kernel.checked, _any_real)
        arrays, shape = lenient.read(self.__signature__, given)
        result = self._kernel(arrays, shape) if self._kernel.takes(arrays) else None
        return result if result is not None and np.isfinite(result).all() else None

    def _computed(self, arrays: dict[str, Any], shape: tuple[int, ...]) -> Any:
        if self._schedule is None:
            return np.full(shape, np.nan, complex if any(map(np.iscomplexobj, arrays.values())) else float)
        if self._may_compile:
            self._compile_if_it_pays(self._schedule, math.prod(shape))
        if self._kernel and self._kernel.takes(arrays):
            return self._kernel(arrays, shape)
        return self._reader.run(self._numpy, arrays, shape)

    def _compile_if_it_pays(self, schedule: Schedule, points: int) -> None:
        with self._lock:
            self._points_seen += points
            worth = max(_POINTS_WORTH_COMPILING, _OPERATIONS_WORTH_COMPILING / len(schedule.terms))
            if self._may_compile and self._points_seen >= worth:
                self._may_compile = False
                try:
                    self._compile(schedule)
                except UnsupportedError:
                    self._kernel = None  # no compiler, or nothing that C can do: NumPy carries on

    def _mend(self, result: Any, arrays: dict[str, Any]) -> None:
        """Put the slow method's value at each point that has none."""
        wanting = ~np.isfinite(result)
        for array in arrays.values():
            if array.dtype != object:
                wanting &= ~np.isnan(array).any(axis=tuple(range(array.ndim - 1)))
        found: dict[str, complex] = {}
        failure = None
        for place in np.flatnonzero(wanting).tolist():
            point = {entry.keyword: value for entry in self._inputs if (value := _at(entry, arrays, place)) is not None}
            key = repr(point)
            if key not in found:
                try:
                    found[key] = complex(self._slowly(point))
                except Error as error:
                    if self._schedule is None:
                        raise
                    found[key], failure = result[place], error
            result[place] = found[key] if np.iscomplexobj(result) else _real(found[key])
        if failure:
            warnings.warn(f"{self.__name__} has no value at some points: {failure}", RuntimeWarning, stacklevel=3)

    def _slowly(self, point: dict[str, Any]) -> complex:
        laws = [point[entry.keyword] for entry in self._inputs if entry.kind == "law" and entry.keyword in point]
        if any(callable(law) for given in laws for law in np.array(given, object).flat):
            raise UnsupportedError(f"{self._refusal or 'the model must be solved again'}, or give each law as text")
        if self.backend == "mpmath":
            from reliasym.emit.code.reference import reference_value

            try:
                value = reference_value(self._routine.value, self._inputs, point)
                if self._fallback is None or np.isfinite(value):
                    return value
            except Error:
                if self._fallback is None:
                    raise
        assert self._fallback is not None
        return self._fallback(point)

    def __reduce__(self) -> tuple[Any, ...]:
        name, value, *rest = self._routine
        return _restore, (name, pack(value), rest, self.backend, self._fallback)

    def __repr__(self) -> str:
        return f"<function {self.__name__}{self.__signature__}>"


def _restore(name: str, value: Packed, rest: list[Any], backend: str, fallback: Fallback | None) -> Function:
    return Function(Routine(name, unpack(value), *rest), backend, fallback)


def _run(lines: list[str]) -> dict[str, Any]:
    """The lines hold numbers and identifiers of our own making, and none of the user's text."""
    namespace = helpers.namespace()
    exec(compile("\n".join(lines), "<reliasym>", "exec"), namespace)
    return namespace


def _real(value: complex) -> float:
    return value.real if abs(value.imag) <= 1e-10 * abs(value) else math.nan


def _at(entry: Input, arrays: dict[str, Any], place: int) -> Any:
    """The plain Python value of an input at one point, or None if it was not given."""

    def taken(array: Any) -> Any:
        values = array[..., place if array.shape[-1] > 1 else 0]
        if entry.kind == "law":
            return np.vectorize(lambda law: law.given, [object])(values).tolist()
        return np.vectorize(int, [object])(values).tolist() if entry.kind in ("integer", "index") else values.tolist()

    if entry.keyword in arrays:
        return taken(arrays[entry.keyword])
    if not any(word in arrays for word in entry.members.values()):
        return None
    unused = "exponential(1)" if entry.kind == "law" else _UNUSED_MEMBER
    members = [taken(arrays[word]) if word in arrays else unused for word in entry.members.values()]
    return np.array(members, object).reshape([length.data for length in entry.lengths]).tolist()
