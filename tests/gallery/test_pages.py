"""The commands on the pages of the gallery and the simulation give what the pages show."""

import re
import shlex

import pytest
from simulation_models import DERIVATIONS

from reliasym.cli.main import run

PAGES = "".join((DERIVATIONS.parent / "docs" / name).read_text("utf-8") for name in ("gallery.md", "simulation.md"))
NUMBER = r"\d+\.\d+"


@pytest.mark.parametrize(("command", "shown"), re.findall(r"\$ reliasym (.*?)\n(.*?)```", PAGES, re.DOTALL))
def test_a_command_prints_what_its_page_shows(command, shown, capsys, monkeypatch):
    monkeypatch.chdir(DERIVATIONS)
    assert run(shlex.split(command)) == 0
    printed = capsys.readouterr().out
    if command.startswith("simulate"):  # another version of NumPy may draw other numbers
        found, expected = (list(map(float, re.findall(NUMBER, text))) for text in (printed, shown))
        assert found == pytest.approx(expected, rel=0.02)
    else:
        assert printed == shown
