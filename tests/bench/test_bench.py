from fractions import Fraction
from importlib.util import find_spec

import pytest
from answers import differ, exact_mttf
from families import FAMILIES
from report import report
from rows import NAMES, rows
from task import Outcome, Task
from verdicts import Result, checked, verdict
from worker import measure, prepared

QUICK = list(rows(quick=True))
NEEDS = {"peers.storm": "stormpy", "peers.llvm": "symengine"}
COMPARISONS = [(row, peer) for row in QUICK for peer, task in row.peers.items() if task.job.startswith("peers.")]


def answered(task):
    work = prepared(task)
    return Outcome("done", 1, answer=work.answer(work.run()))


def first_row(name):
    return next(row for row in QUICK if row.name == name)


def test_every_row_can_be_chosen():
    assert {row.name for row in QUICK} == set(NAMES)


@pytest.mark.parametrize(
    "family, size, states, up, parameters",
    [("crew", 4, 16, 15, 8), ("parallel", 200, 201, 200, 4), ("grid", 5, 36, 25, 4), ("tied", 10, 121, 100, 2)],
)
def test_sizes_of_the_families(family, size, states, up, parameters):
    chain = FAMILIES[family](size)
    assert (len(chain.moves), len(chain.up), len(chain.parameters)) == (states, up, parameters)


def test_the_reference_gives_the_mttf_of_two_units_with_a_common_cause():
    chain = FAMILIES["parallel"](2)
    a, b, c = (chain.point()[name] for name in "abc")
    assert Fraction(exact_mttf(chain)["exact"]) == (3 * a + b) / (2 * a * a + c * (a + b))


@pytest.mark.parametrize("row, peer", COMPARISONS, ids=[f"{row.work}, {peer}" for row, peer in COMPARISONS])
def test_each_peer_gives_our_answer(row, peer, tmp_path, monkeypatch):
    task = row.peers[peer]
    if task.job in NEEDS and not find_spec(NEEDS[task.job]):
        pytest.skip(f"needs {NEEDS[task.job]}")
    monkeypatch.chdir(tmp_path)
    # The C function has its own tests, and needs a compiler.
    ours = answered(row.ours._replace(job=row.ours.job.replace("c_function", "numpy_function")))
    theirs = answered(task)
    assert ours.answer.keys() & theirs.answer.keys() & {"exact", "numbers"}
    assert checked(row, ours, {peer: theirs}).faults == []


def test_steps_are_checked_by_linear_algebra():
    row = first_row("steps")
    row = row._replace(ours=row.ours.small())
    ours = answered(row.ours)
    assert checked(row, ours, {}).faults == []
    wrong = ours._replace(answer={"numbers": [ours.answer["numbers"][0] * (1 + 1e-8)]})
    assert verdict(checked(row, wrong, {})) == "fault"


def test_answers_that_differ_are_noticed():
    assert differ({"exact": "1/3", "terms": 2}, {"exact": "1/3", "terms": 4})
    assert differ({"numbers": [float("nan")]}, {"numbers": [float("nan")]})
    assert differ({"numbers": [1.0]}, {"numbers": [1.0, 1.0]})
    ours, stopped = (
        Outcome(status, 1, small_answer={"exact": value}) for status, value in [("done", "1"), ("stopped", "2")]
    )
    text = report([checked(first_row("ratio"), ours, {"Storm": stopped})], 1)
    assert "the answer of Storm differs" in text and "All answers agree" not in text


@pytest.mark.parametrize(
    "name, ours, peers, ratio, expected",
    [
        ("ratio", ("done", 2), [("stopped", 120), ("stopped", 120)], "> 60× faster", "met"),
        ("ratio", ("done", 2), [("stopped", 30)], "> 15× faster", "undecided"),
        ("ratio", ("done", 2), [("stopped", 120), ("done", 50)], "25× faster", "missed"),
        ("ratio", ("done", 2), [("stopped", 120), ("absent", 0)], "> 60× faster", "undecided"),
        ("ratio", ("stopped", 600), [("stopped", 120)], "–", "undecided"),
        ("bare-ratio", ("done", 1.4), [("done", 1)], "1.4× slower", "met"),
        ("bare-ratio", ("stopped", 600), [("done", 1)], "> 600× slower", "missed"),
        ("bare-ratio", ("done", 1), [("done", 0.4)], "2.5× slower", "does not apply"),
        ("steps", ("done", 1, 2 * 10**9), [("done", 1)], "1× faster", "missed"),
        ("steps", ("done", 1), [("absent", 0)], "–", "not measured"),
    ],
)
def test_ratios_and_verdicts(name, ours, peers, ratio, expected):
    row = first_row(name)
    result = Result(row, Outcome(*ours), {str(k): Outcome(*peer) for k, peer in enumerate(peers)}, [])
    assert f"| {ratio} | {row.target.text} | {expected} |" in report([result], 1)


@pytest.mark.parametrize(
    "body, status, seconds",
    [("print('7 terms in 2.5 s')", "done", 2.5), ("signal.pause()", "stopped", 0.01), ("print()", "failed", 0)],
)
def test_a_job_in_its_own_process(body, status, seconds, tmp_path):
    script = tmp_path / "bare.py"
    script.write_text(f"import signal, sys\nif sys.argv[3] == '2':\n    print('3 terms in 1 s')\nelse:\n    {body}\n")
    limit = seconds if status == "stopped" else 60
    outcome = measure(Task("programs.bare_ratio", "grid", 3, script=str(script), limit=limit))
    assert (outcome.status, outcome.seconds) == (status, seconds)
    assert outcome.small_answer == ({} if status == "failed" else {"terms": 3})
