"""Says where the equations lose or create probability."""

from __future__ import annotations

from reliasym.expr.arithmetic import add, is_zero
from reliasym.expr.modular import identical
from reliasym.expr.nodes import ONE
from reliasym.model.process import Process
from reliasym.printing.text import to_text

_MOST_SHOWN = 5


def conservation_warnings(process: Process) -> list[str]:
    warnings = []
    for position, leak in list(process.leaks.items())[:_MOST_SHOWN]:
        vertex = process.vertices[position]
        state, age, terms = vertex.state.text(), vertex.age, []
        if not is_zero(leak.rate):
            terms.append(f"({to_text(leak.rate)}) {state}(t)")
        if vertex.timer and vertex.timer.clock.hazard and not is_zero(leak.completion):
            hazard = vertex.timer.clock.hazard.text([to_text(index) for index in vertex.timer.indices])
            terms.append(f"({to_text(leak.completion)}) int({state}({age},t) {hazard}({age}), {age})")
        warnings.append(
            f"probability is not conserved: {' + '.join(terms)} leaves by equation {vertex.equation.label} "
            "and enters no other"
        )
    if len(process.leaks) > _MOST_SHOWN:
        warnings.append(f"probability is not conserved at {len(process.leaks) - _MOST_SHOWN} more states")
    total = add(*(process.summed(value, process.vertices[k].free) for k, value in process.initial.items()))
    if not identical(total, ONE):
        warnings.append(f"the initial probabilities add up to {to_text(total)}, not 1")
    return warnings
