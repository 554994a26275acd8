"""The examples on the pages about the command line and the API."""

import re
import shlex
from pathlib import Path

DOCS = Path(__file__).parents[2] / "docs"


def test_the_commands_run(cli):
    lines = re.findall(r"^\$ reliasym (.*?)(?: > (\S+))?$", (DOCS / "cli.md").read_text("utf-8"), re.MULTILINE)
    assert len(lines) > 8
    for command, output in lines:
        result = cli(*shlex.split(command))
        assert (result.status, result.err) == (0, ""), command
        if output:
            Path(output).write_text(result.out, "utf-8")


def test_the_python_runs_and_prints_what_its_comments_say(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    code = "".join(re.findall(r"```python\n(.*?)```", (DOCS / "api.md").read_text("utf-8"), re.DOTALL))
    exec(code, {})
    promised = re.findall(r"^print.*  # (.*)", code, re.MULTILINE)
    assert promised
    assert set(promised) <= set(capsys.readouterr().out.splitlines())
