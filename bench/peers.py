"""The peers' side of each comparison, each with the settings that were fastest on small models."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from answers import exact, float_point, polynomial_at, random_rates, random_times, sampled
from families import model_text, prism_text
from task import Answer, Task, Work


def linsolve(task: Task) -> Work:
    import sympy

    chain = task.chain
    symbols = {name: sympy.Symbol(name) for name in chain.parameters}
    means = sympy.symbols(f"x:{len(chain.up)}")
    equations = [sympy.Integer(1)] * len(means)
    for (row, column), entry in chain.generator(symbols, chain.up).items():
        equations[row] += entry * means[column]
    point = {symbols[name]: sympy.Rational(value) for name, value in chain.point().items()}
    return Work(lambda: sympy.linsolve(equations, means).args[0][0], lambda mean: exact(mean.xreplace(point)))


def solve_den(task: Task) -> Work:
    """The division-free method, which is several times faster here than the default row reduction."""
    import sympy
    from sympy.polys.matrices import DomainMatrix

    chain = task.chain
    ring, size = sympy.ZZ.poly_ring(*map(sympy.Symbol, chain.parameters)), len(chain.up)
    entries = chain.generator(dict(zip(chain.parameters, ring.gens, strict=True)), chain.up)
    matrix = DomainMatrix.from_dok(entries, (size, size), ring)
    right = DomainMatrix.from_dok({(row, 0): -ring.one for row in range(size)}, (size, 1), ring)

    def run() -> Any:
        numerators, denominator = matrix.solve_den(right, method="charpoly")
        return numerators[0, 0].element.cancel(denominator)

    def answer(pair: Any) -> Answer:
        top, bottom = (polynomial_at(p.terms(), list(chain.point().values())) for p in pair)
        return exact(top / bottom) | {"terms": sum(map(len, pair))}

    return Work(run, answer)


def storm(task: Task) -> Work:
    """The default solver, which beats state elimination in each of its orders; bisimulation only adds time."""
    import stormpy

    source = Path(f"{task.model}{task.size}.sm")
    source.write_text(prism_text(task.chain))

    def run() -> Any:
        program = stormpy.parse_prism_program(str(source), prism_compatibility=True)
        questions = stormpy.parse_properties('T=? [F "down"]', program)
        model = stormpy.build_model[stormpy.RationalFunction](program, questions)
        return stormpy.model_checking(model, questions[0], only_initial_states=True).get_value(model.initial_states[0])

    def answer(mean: Any) -> Answer:
        point = task.chain.point()
        number = stormpy.RationalFunctionCoefficient
        return exact(mean.evaluate({one: number(str(point[one.name])) for one in mean.gather_variables()}))

    return Work(run, answer)


def _reduced_ratio(task: Task) -> tuple[list[Any], Any]:
    """The parameters and the MTTF in SymPy."""
    import sympy

    import reliasym

    top, bottom = (
        sympy.Poly(
            {tuple(map(int, powers)): int(k) for powers, k in p.terms()}, *map(sympy.Symbol, p.context().names())
        )
        for p in reliasym.loads(model_text(task.chain)).solve("mttf").ratio()
    )
    return list(map(sympy.Symbol, task.chain.parameters)), top.as_expr() / bottom.as_expr()


def lambdify(task: Task) -> Work:
    import sympy

    function, rates = sympy.lambdify(*_reduced_ratio(task), "numpy", cse=True), random_rates(task)
    return Work(lambda: function(*rates.values()), sampled)


def llvm(task: Task) -> Work:
    """The points are stacked beforehand, in the layout that it reads fastest."""
    import symengine

    symbols, mean = _reduced_ratio(task)
    function = symengine.Lambdify(symbols, [mean], backend="llvm", cse=True, opt_level=3)
    rows = np.stack(list(random_rates(task).values()), axis=1)
    return Work(lambda: function(rows), sampled)


def expm(task: Task) -> Work:
    from scipy import linalg

    chain, times = task.chain, random_times(task)
    size = len(chain.moves)
    generator, works = np.zeros((size, size)), np.isin(range(size), chain.up).astype(float)
    for place, entry in chain.generator(float_point(chain), range(size)).items():
        generator[place] = entry
    return Work(lambda: [linalg.expm(generator * t)[0] @ works for t in times], sampled)
