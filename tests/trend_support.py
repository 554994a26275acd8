"""A context with no paper around it, and models for the tests of trends."""

import reliasym
from reliasym.audit.trends.check import check_trend


class Plain:
    def __init__(self, problem):
        self.problem = problem

    def parse(self, text):
        return self.problem.parse(text)

    def true_value(self, quantity, problem):
        return problem.solve(quantity)


def checked(model, text):
    return check_trend(text, Plain(model._problem))


def diagram(up, down, arcs, **tables):
    """Each arc is "from to rate", or "from to @distribution"."""

    def arc(text):
        source, target, weight = text.split(" ", 2)
        return {"from": source, "to": target} | ({"after": weight[1:]} if weight[0] == "@" else {"rate": weight})

    return reliasym.Model(
        states={"up": up.split(), "down": down.split()},
        diagram={"start": up.split()[0], "arcs": list(map(arc, arcs))},
        **tables,
    )


RATES = {"positive": ["lambda", "mu", "a", "b", "T"], "probability": ["c", "d"], "real": ["r"], "integer": ["n"]}
REPAIR = {"repair": {"hazard": "h", "density": "g"}}

MODELS = {
    "unit": lambda: diagram("0", "1", ["0 1 lambda", "1 0 mu"], parameters=RATES),
    "parallel": lambda: diagram("0 1", "2", ["0 1 2 lambda", "1 0 mu", "1 2 lambda", "2 1 mu"], parameters=RATES),
    "three": lambda: diagram(
        "0 1 2", "3", ["0 1 3 lambda", "1 0 mu", "1 2 2 lambda", "2 1 mu", "2 3 lambda", "3 2 mu"], parameters=RATES
    ),
    "coverage": lambda: diagram(
        "0 1",
        "2 3",
        ["0 1 c n lambda", "0 2 d n lambda", "0 3 (1 - c - d) n lambda", "1 0 mu", "1 2 lambda", "2 0 a", "3 0 b"],
        parameters=RATES,
    ),
    "standby": lambda: diagram(
        "0 1", "2", ["0 1 lambda", "1 0 @repair", "1 2 lambda", "2 1 @repair"], parameters=RATES, distributions=REPAIR
    ),
    "series": lambda: reliasym.Model(
        parameters={"positive": ["lambda_i", "mu_i"], "integer": ["N"]},
        indices={"i": "1..N"},
        states={"up": ["P_0"], "down": ["P_i"]},
        equations={
            "1": "(d/dt + sum(lambda_i, i)) P_0(t) = sum(mu_i P_i(t), i)",
            "2": "(d/dt + mu_i) P_i(t) = lambda_i P_0(t)",
        },
        initial={"3": "P_0(0) = 1"},
    ),
    "queue": lambda: reliasym.Model(
        parameters={"positive": ["lambda", "mu"], "integer": ["K"]},
        indices={"m": "1..K"},
        states={"up": ["P_0", "P_m for m = 1..K-1"], "down": ["P_K"]},
        equations={
            "1": "(d/dt + lambda) P_0(t) = mu P_1(t)",
            "2": "(d/dt + lambda + mu) P_m(t) = lambda P_{m-1}(t) + mu P_{m+1}(t) for m = 1..K-1",
            "3": "(d/dt + mu) P_K(t) = lambda P_{K-1}(t)",
        },
        initial={"4": "P_0(0) = 1"},
    ),
}
