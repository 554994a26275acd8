"""reliasym's side of each comparison, through its public API."""

from __future__ import annotations

from typing import Any

from answers import exact, float_point, polynomial_at, random_rates, random_times, sampled
from families import model_text
from task import Answer, Task, Work

import reliasym


def ratio(task: Task) -> Work:
    text, point = model_text(task.chain), task.chain.point()

    def answer(pair: Any) -> Answer:
        top, bottom = (polynomial_at(p.terms(), [point[name] for name in p.context().names()]) for p in pair)
        return exact(top / bottom) | {"terms": sum(map(len, pair))}

    return Work(lambda: reliasym.loads(text).solve("mttf").ratio(), answer)


def steps(task: Task) -> Work:
    text, point = model_text(task.chain), task.chain.point()

    def run() -> Any:
        formula = reliasym.loads(text).solve("mttf")
        repr(formula.steps[-1])  # steps get their names only when one is looked at
        return formula.evaluate(point)

    return Work(run, lambda value: sampled(float(value)))


def numpy_function(task: Task) -> Work:
    return _calling(task, "mttf", "numpy", random_rates(task))


def c_function(task: Task) -> Work:
    return _calling(task, "mttf", "c", random_rates(task))


def availability(task: Task) -> Work:
    return _calling(task, "availability(t)", "auto", {"t": random_times(task), **float_point(task.chain)})


def _calling(task: Task, quantity: str, backend: str, arguments: dict[str, Any]) -> Work:
    function = reliasym.loads(model_text(task.chain)).solve(quantity).function(backend)
    return Work(lambda: function(**arguments), sampled)
