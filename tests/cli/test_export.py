"""Each target is run by its own tool, and its numbers compared with the matrix exponential."""

import runpy
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from command_line import DATA, LEAKY, PAIR, generator, mttf, up_at
from scipy.linalg import expm

VALUES = {"lambda_": 0.2, "nu": 0.05, "mu": 3}
LONG_RUN = expm(generator() * 500)[0]

CREW = """
[parameters]
positive = ["lambda", "mu"]
integer = ["N"]
[indices]
m = "1..N"
[states]
up = ["P_0", "P_m for m = 1..N-1"]
down = ["P_N"]
[equations]
1 = "d/dt P_0(t) = -N lambda P_0(t)"
2 = "d/dt P_m(t) = (N - m + 1) lambda P_{m-1}(t) - (N - m) lambda P_m(t) for m = 1..N"
[initial]
3 = "P_0(0) = 1"
[cases.three]
N = 3
"""


def module(cli, *arguments):
    result = cli("export", *arguments, "--to", "python", "-o", "made.py")
    assert result.status == 0, result.err
    return runpy.run_path("made.py")


def test_python_has_a_documented_function_for_each_measure_and_case(cli):
    made = module(cli, "pair.toml")
    assert made["mttf"](**VALUES, repair="erlang(2, 3)") == pytest.approx(mttf(), rel=1e-13)
    assert made["mttf_staged"](**VALUES) == pytest.approx(mttf(), rel=1e-13)
    assert made["availability_inf_data"](repair="erlang(2, 3)") == pytest.approx(LONG_RUN[:3].sum())
    assert made["P_2_inf"](**VALUES, repair="erlang(2, 3)") == pytest.approx(LONG_RUN[3:].sum())
    assert made["reliability_staged"](t=[1, 8], **VALUES) == pytest.approx([up_at(t, absorbing=True) for t in (1, 8)])
    resolvent = np.linalg.inv(0.7 * np.eye(5) - generator())
    assert made["availability_laplace_staged"](s=0.7, **VALUES) == pytest.approx(resolvent[0, :3].sum())
    assert made["income_staged"](t=2, gain=7, **VALUES) == pytest.approx(7 * made["uptime_staged"](t=2, **VALUES))
    assert all(made[name].__doc__ for name in made["__all__"])
    assert "availability" not in made["__all__"]
    assert "Left out: availability" in made["__doc__"]


def test_a_chosen_case_takes_the_plain_names(cli):
    made = module(cli, "pair.toml", *DATA, "--set", "mu=1")
    assert made["mttf"]() == pytest.approx(mttf(speed=1))
    assert "mttf_staged" not in made


def test_measures_with_their_own_arguments(cli):
    Path("own.toml").write_text(PAIR.replace('"income(t)" = "gain uptime(t)"', '"worth(z, t)" = "z reliability(t)"'))
    assert module(cli, "own.toml", *DATA)["worth"](z=3, t=2) == pytest.approx(3 * up_at(2, absorbing=True))


def test_a_model_that_needs_a_size_is_exported_in_the_cases_that_set_one(cli):
    Path("crew.toml").write_text(CREW)
    made = module(cli, "crew.toml")
    assert made["mttf_three"](lambda_=2) == pytest.approx((1 + 1 / 2 + 1 / 3) / 2)
    assert made["P_3_inf_three"](lambda_=2) == 1
    Path("crew.toml").write_text(CREW.partition("[cases")[0])
    assert "set the size N" in cli("export", "crew.toml", "--to", "python").err


@pytest.mark.skipif(not shutil.which("cc"), reason="needs a C compiler")
def test_c(cli):
    main = 'int main(void) { printf("%.17g %.17g", mttf_staged(.2, 3, .05), availability_staged(2, .2, 3, .05)); }'
    Path("pair.c").write_text(f"#include <stdio.h>\n{cli('export', 'pair.toml', '--to', 'c').out}{main}\n")
    subprocess.run(["cc", "-std=c99", "-Wall", "-Werror", "pair.c", "-o", "pair", "-lm"], check=True)
    assert list(map(float, subprocess.check_output("./pair").split())) == pytest.approx([mttf(), up_at(2)], rel=1e-13)


@pytest.mark.skipif(not shutil.which("octave"), reason="needs Octave")
def test_octave(cli):
    cli("export", "pair.toml", "--to", "octave", "-o", "pair.m")
    script = "pair; printf('%.17g ', measures.mttf_staged(.2, 3, .05), measures.availability_staged(2, .2, 3, .05))"
    printed = subprocess.check_output(["octave", "--no-gui", "--norc", "--quiet", "--eval", script])
    assert list(map(float, printed.split())) == pytest.approx([mttf(), up_at(2)], rel=1e-13)


def checked_by_storm(cli, arguments, constants, *questions):
    stormpy = pytest.importorskip("stormpy", reason="needs Storm (stormpy)")
    result = cli("export", *arguments, "--to", "prism", "-o", "model.sm")
    assert result.status == 0, result.err
    program = stormpy.parse_prism_program("model.sm", prism_compatibility=True)
    program = stormpy.instantiate_constants(program, constants)[0]
    chain = stormpy.build_model(program)
    properties = stormpy.parse_properties(";".join(questions), program)
    return [stormpy.model_checking(chain, one)[chain.initial_states[0]] for one in properties]


def test_prism_expands_stages_and_keeps_their_age(cli):
    answers = {
        'R{"up"}=? [ F "down" ]': mttf(),
        'S=? [ "up" ]': LONG_RUN[:3].sum(),
        'R{"P_2"}=? [ S ]': LONG_RUN[3:].sum(),
        'P=? [ F[2,2] "up" ]': up_at(2),
        'P=? [ F<=8 "down" ]': 1 - up_at(8, absorbing=True),
        'R{"failures"}=? [ S ]': 0.2 * LONG_RUN[1:3].sum(),
    }
    found = checked_by_storm(cli, ["pair.toml", "--case", "staged"], "lambda_=0.2,nu=0.05,mu=3", *answers)
    assert found == pytest.approx(list(answers.values()), rel=1e-4)


def test_prism_rates_may_be_any_expression(cli):
    Path("odd.toml").write_text(PAIR.replace("gain", "rate").replace('"lambda + nu"', '"1/4 + log(rate) - 1/nu^2"'))
    settings = ["--set", "repair=erlang(2, sqrt(mu) exp(1 - rate))", "--set", "lambda=1/(4 + rate)"]
    constants = "rate_=1,nu=1000000,mu=9"
    assert checked_by_storm(cli, ["odd.toml", *settings], constants, 'R{"up"}=? [ F "down" ]') == pytest.approx(
        [mttf()], rel=1e-4
    )


def test_prism_takes_families_of_a_given_size(cli):
    Path("crew.toml").write_text(CREW)
    found = checked_by_storm(cli, ["crew.toml", "--case", "three"], "lambda_=2", 'R{"up"}=? [ F "P_3" ]')
    assert found == pytest.approx([11 / 12], rel=1e-5)


@pytest.mark.parametrize(
    ("text", "settings", "message"),
    [
        (PAIR, [], "only Markov models"),
        (PAIR, ["--set", "repair=deterministic(1)"], "only Markov models"),
        (CREW, [], "set the size N"),
        (LEAKY, [], "not conserved at P_0"),
        (LEAKY.replace("-2 a", "-a").replace('= 1"', '= 1/2"\n4 = "P_1(0) = 1/2"'), [], "starts in one state"),
    ],
)
def test_prism_refuses_what_is_no_markov_chain(cli, text, settings, message):
    Path("model.toml").write_text(text)
    result = cli("export", "model.toml", "--to", "prism", *settings)
    assert (result.status, result.out) == (2, "")
    assert message in result.err
