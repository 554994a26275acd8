from typing import NamedTuple

import pytest
from command_line import PAIR

from reliasym.cli.main import run


class Result(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs the command line in this process, in a folder that holds pair.toml."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pair.toml").write_text(PAIR)
    return lambda *arguments: Result(run(list(map(str, arguments))), *capsys.readouterr())
