"""A routine compiled into one loop over points, which the compiler can vectorise."""

from __future__ import annotations

import ctypes
from typing import Any

import numpy as np

from reliasym.emit.code.c import CFunction, with_support
from reliasym.emit.code.compiler import load

_BLOCK = 256
_WORK_PER_CALL = 200_000_000  # operations; Ctrl-C is seen between calls
_RANGES = {"positive": "({0} >= 0)", "time": "({0} >= 0)", "probability": "({0} >= 0) & ({0} <= 1)"}
_LONGEST_LOOP = 1_000_000
_LOOP = """
void run(size_t size, const double *const *inputs, const size_t *strides, double *result)
{{
    static const size_t block = {block};
    double (*same)[{block}] = malloc(({count} + 1) * sizeof *same);
    for (size_t j = 0; same && j < {count}; j++) {{
        for (size_t k = 0; k < block && k < size; k++) same[j][k] = inputs[j][0];
    }}
    for (size_t start = 0; start < size; start += block) {{
        size_t length = size - start < block ? size - start : block;
        if (same) some(length, {passed}result + start);
        else for (size_t k = 0; k < length; k++) result[start + k] = NAN;
    }}
    free(same);
}}
"""


class Kernel:
    """Gives nan where an argument in `checked` is out of range, which saves a pass over each array."""

    def __init__(self, function: CFunction) -> None:
        self.words = [word for word, _ in function.arguments]
        self.families = set(function.families)
        self._sizes = [
            word for word, entry in function.arguments if entry.kind == "integer" and function.schedule.depth
        ]
        self._points_per_call = max(1, _WORK_PER_CALL // len(function.schedule.terms))
        if function.schedule.depth or "transient" in function.schedule.calls:
            self._points_per_call = _BLOCK
        self.checked = {
            word: _RANGES[entry.kind]
            for word, entry in function.arguments
            if entry.kind in _RANGES and not entry.bounds
        }
        options = ["-O1" if function.split else "-O3"]
        # A fused product could turn a difference that is exactly 0, and so a telltale 0/0, into noise.
        if not any(term.op in ("sub", "neg") for term in function.schedule.terms):
            options.append("-ffp-contract=fast")
        self._run = load(self._source(function), options).run
        self._run.restype = None
        self._run.argtypes = [ctypes.c_size_t, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_void_p]

    def _source(self, function: CFunction) -> str:
        declared, used, passed = [], [], []
        for j, word in enumerate(self.words):
            if word in self.families:
                declared.append(f"const double *x{j}, size_t stride{j}, ")
                used.append(f"x{j} + k * stride{j}")
                passed.append(f"inputs[{j}] + start * strides[{j}], strides[{j}], ")
            else:
                declared.append(f"const double *restrict x{j}, ")
                used.append(f"x{j}[k]")
                passed.append(f"strides[{j}] ? inputs[{j}] + start : same[{j}], ")
        tests = [self.checked[word].format(f"x{j}[k]") for j, word in enumerate(self.words) if word in self.checked]
        value = f"one({', '.join(used)}) + ({' & '.join(tests) or 1} ? 0.0 : NAN)"
        some = (
            f"static void some(size_t length, {''.join(declared)}double *restrict result)\n"
            f"{{\n    for (size_t k = 0; k < length; k++) result[k] = {value};\n}}"
        )
        one = "\n".join(function.lines("one", storage="static inline __attribute__((always_inline)) "))
        loop = _LOOP.format(block=_BLOCK, count=len(self.words), passed="".join(passed))
        return "\n\n".join(with_support([one, some, loop]))

    def takes(self, arrays: dict[str, Any]) -> bool:
        """Whether all are real, each family is there member by member, and no loop is too long to interrupt."""
        if any(arrays[word].max(initial=0) > _LONGEST_LOOP for word in self._sizes if word in arrays):
            return False
        return all(
            word in arrays and arrays[word].size and (arrays[word].ndim > 1) == (word in self.families)
            for word in self.words
        ) and not any(map(np.iscomplexobj, arrays.values()))

    def __call__(self, arrays: dict[str, Any], shape: tuple[int, ...]) -> Any:
        result = np.empty(shape)
        flat = result.reshape(-1)
        rows = [np.require(np.moveaxis(arrays[word], -1, 0), float, ["C", "A"]) for word in self.words]
        strides = np.array([row[0].size if len(row) > 1 else 0 for row in rows], np.uintp)
        for start in range(0, flat.size, self._points_per_call):
            part = flat[start : start + self._points_per_call]
            pointers = np.array([(row[start:] if len(row) > 1 else row).ctypes.data for row in rows], np.uintp)
            self._run(part.size, pointers.ctypes.data, strides.ctypes.data, part.ctypes.data)
        return result
