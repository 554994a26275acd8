"""Input past the limits is refused, in a process with little memory and time to spare."""

import subprocess
import sys
from pathlib import Path

import pytest

_SCRIPT = r"""
import resource, signal
import reliasym
from family_models import FAMILIES

resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))
tables = FAMILIES["birth and death"].tables
model = reliasym.Model(tables)
long = 100_000
texts = [
    "9^9^9^9", "(" * long + "a" + ")" * long, "{" * long + "a" + "}" * long, "-" * long + "a", "a" + "^a" * 9999,
    "a" + "/a" * 9999, r"\frac{" * 50_000, r"\sqrt " * 9999, "1" * long, "1e999999999", "a^(10^9)", "K! ?",
    "sum(1, m, 1, 10^9)", "sum(sum(1, k, 1, 10^4), m, 1, 10^4)", "P_0" + "'" * long + "(t)",
    "diff(mttf, a, 10^6)", "d" + " " * long + "?", "a" + r"\," * long + "?", "a" + ", " * long, "a" * long,
    "a" + " " * long + "?", r"\lim_{" + " " * long + "}", "P_{" + "1," * long + "}", "a for" + " " * long + "m",
    "(a + b)^(9^9)", "geometric(10^9, 3)", "a" + "!" * long, r"\bar" * 50_000, "a " * 300_000,
]
chain = {f"f_{k}": f"f_{k + 1} + 1" for k in range(300)} | {"f_300": "1"}
attempts = [lambda text=text: model.solve(text) for text in texts] + [
    lambda: model.subs({"K": 10**9}).solve("mttf"),
    lambda: model.subs({"a": "b", "b": "a"}).solve("mttf"),
    lambda: model.subs({"a": "[" * long}),
    lambda: reliasym.Model(tables | {"define": {"f": "g + 1", "g": "f"}}),
    lambda: reliasym.Model(tables | {"define": {"f_m": "f_{m+1}"}}).solve("f_1"),
    lambda: reliasym.Model(tables | {"define": chain}).solve("f_0"),
]
for position, attempt in enumerate(attempts):
    print(position, flush=True)
    signal.setitimer(signal.ITIMER_VIRTUAL, 10)  # processor time; the signal ends the process
    try:
        attempt()
    except reliasym.Error as error:
        assert len(str(error)) < 1000
    else:
        raise SystemExit("accepted")
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs resource limits")
def test_input_past_the_limits_is_refused():
    done = subprocess.run(
        [sys.executable, "-c", _SCRIPT], cwd=Path(__file__).parents[1], capture_output=True, text=True
    )
    assert done.returncode == 0, (done.stdout.split()[-1:], done.stderr[-500:])
