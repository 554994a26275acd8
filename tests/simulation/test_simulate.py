import ast
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from simulation_models import bundled, diagram, estimate

import reliasym
import reliasym.simulation
from reliasym import progress
from reliasym.errors import ConservationWarning, InputError, LimitError, ModelError, PrecisionError, UnsupportedError
from reliasym.simulation.simulate import simulate

QUANTITIES = ["availability(5)", "mttf", "mdt"]


class Copying(ThreadPoolExecutor):
    """Pickles its work, as a pool of processes does, without the time that one takes to start."""

    def submit(self, *work):
        return super().submit(*pickle.loads(pickle.dumps(work)))


@pytest.fixture(scope="module")
def standby():
    return bundled("standby").case("fixed", "example")


def test_only_the_seed_changes_a_result(standby):
    def run(quantities=QUANTITIES, **options):
        return simulate(standby._problem, quantities, runs=30_000, **options)

    alone = run(seed=5)
    with ThreadPoolExecutor(3) as threads, Copying(2) as copies:
        assert run(seed=5, executor=threads) == run(seed=5, executor=copies) == alone
    assert run(["uptime(5)", "busy", *QUANTITIES[::-1]], seed=5)[2:] == alone[::-1]
    assert all(one.mean != other.mean for one, other in zip(alone, run(seed=6), strict=True))
    assert [(one.quantity, one.runs) for one in alone] == [(quantity, 30_000) for quantity in QUANTITIES]


def test_progress_runs_to_its_end(standby):
    heard = []
    with progress.listening(lambda *told: heard.append(told)):
        estimate(standby, "mttf", runs=30_000)
    assert [told[1:] for told in heard if told[0] == "simulating"] == [(0, 3), (1, 3), (2, 3), (3, 3)]


def test_no_solver_is_imported_or_asked():
    allowed = {"errors", "progress", "expr", "language", "model", "simulation", "numeric.evaluate"}
    for path in Path(reliasym.simulation.__file__).parent.glob("*.py"):
        nodes = list(ast.walk(ast.parse(path.read_text())))
        for_types = [node for one in nodes if isinstance(one, ast.If) for node in one.body if path.stem == "simulate"]
        for node in nodes:
            if isinstance(node, ast.Import | ast.ImportFrom):
                for name in (f"{getattr(node, 'module', '')}.{alias.name}.".lstrip(".") for alias in node.names):
                    assert (
                        not name.startswith("reliasym.")
                        or name.startswith(tuple(f"reliasym.{one}." for one in allowed))
                        or (name == "reliasym.measures.problem.Problem." and node in for_types)
                    ), (path.name, name)
            if isinstance(node, ast.Attribute) and ast.unparse(node.value) == "problem":
                assert node.attr in ("found", "settings", "point", "process", "parse")


@pytest.mark.parametrize(
    ("quantity", "error", "words"),
    [
        ("diff(mttf, lambda)", UnsupportedError, "a derivative cannot be simulated"),
        ("d/dt availability(t)", UnsupportedError, "a derivative cannot be simulated"),
        ("availability(t)", InputError, "a value for t"),
        ("availability(-1)", InputError, "0 or more"),
        ("availability^*(-1)", InputError, "finite s"),
        ("P_1(1, 2)", UnsupportedError, "at one age"),
        ("P_1(x, 2)", UnsupportedError, "at one age"),
        ("entries(P_0, 3)", UnsupportedError, "deterministic time"),
        ("int(P_1(u)^2, u, 0, 1)", UnsupportedError, "weighted sum"),
        ("int(u P_1(u), u, 0, 1)", UnsupportedError, "weighted sum"),
        ("int(P_1(2 u), u, 0, 1)", UnsupportedError, "its own time"),
        ("int(uptime(u), u, 0, 1)", UnsupportedError, "its own time"),
        ("conv(P_1(t), P_0(t))", UnsupportedError, "a convolution"),
        ("erfc(mttf)", UnsupportedError, "erfc of a simulated value"),
        ("mttf / reliability(inf)", ModelError, "divides by zero"),
        ("1 / P_2(1e-6)", PrecisionError, "none of the 20,000 runs"),
    ],
)
def test_quantities_that_are_refused(standby, quantity, error, words):
    with pytest.raises(error, match=words):
        estimate(standby, quantity)


@pytest.mark.parametrize(
    ("name", "cases", "error", "words"),
    [
        ("standby_renewal", ["fixed", "example"], UnsupportedError, "renewal equations"),
        ("standby", ["example"], InputError, "a law for repair"),
        ("tmr", [], InputError, "a value for lambda"),
        ("spares", [], UnsupportedError, "set the size K"),
    ],
)
def test_models_that_are_refused(name, cases, error, words):
    with pytest.raises(error, match=words):
        estimate(bundled(name).case(*cases), "mttf")


@pytest.mark.parametrize(
    ("outflow", "inflow", "start", "words"),
    [(2, 1, 1, "not conserved at P_0"), (-1, -1, 1, "P_0 to P_1 is negative"), (1, 1, 0.5, "add up to 1")],
)
@pytest.mark.filterwarnings("ignore", category=ConservationWarning)
def test_equations_that_are_no_stochastic_process(outflow, inflow, start, words):
    model = reliasym.Model(
        states={"up": ["P_0"], "down": ["P_1"]},
        equations=[f"d/dt P_0(t) = -({outflow}) P_0(t)", f"d/dt P_1(t) = ({inflow}) P_0(t)"],
        initial=[f"P_0(0) = {start}"],
    )
    with pytest.raises(ModelError, match=words):
        estimate(model, "availability(1)")


def test_a_system_that_hardly_ever_fails(standby):
    sturdy = standby.subs({"lambda": "1e-9", "p": 1})
    with pytest.raises(LimitError, match="too many events to fail"):
        estimate(sturdy, "mttf", events=10**6)
    with pytest.raises(PrecisionError, match="none of the 20,000 runs saw P_2"):
        estimate(sturdy, "availability(inf)")
    found = estimate(sturdy, "reliability(100)")
    assert found.low < found.mean == found.high == 1


def test_a_time_that_ends_only_by_chance():
    model = diagram("0", "1", ("0", "1", {"after": "job"}), law="hyperexponential(1/4, 0, 1)")
    found = estimate(model, "reliability(100)")
    assert found.low < 1 / 4 < found.high
    with pytest.raises(UnsupportedError, match="only by chance"):
        estimate(model, "mttf")


@pytest.mark.parametrize(
    "options", [{"runs": 5}, {"runs": 1e4}, {"runs": 10**12}, {"seed": -1}, {"confidence": 95}, {"events": 0}]
)
def test_bad_options(standby, options):
    with pytest.raises((InputError, LimitError), match=next(iter(options))):
        estimate(standby, "mttf", **options)
