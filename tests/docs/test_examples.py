"""The examples of the manual, page by page, each page in an empty folder with the bundled models.

toml     must load. A first line `# NAME.toml` saves it as that file, and `# NAME.toml, continued` adds to it.
console  each `$ reliasym` line must succeed and print the lines below it, if any; `...` stands for some text.
python   must run, and print what the comment after each `print` says.
sh       installs or builds, as .ci/run does, and is not run here.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from manual import PAGES, ROOT, blocks

import reliasym
from reliasym.cli.main import run

NUMBER = r"\d+\.\d+"


def load_model(text):
    named = re.match(r"# (\S+\.toml)(, continued)?\n", text)
    path = Path(named[1] if named else "unnamed.toml")
    with path.open("a" if named and named[2] else "w", encoding="utf-8") as file:
        file.write(text)
    assert not reliasym.load(path).warnings


def matches(printed, shown):
    parts = (re.escape(" ".join(part.split())) for part in shown.split("..."))
    return re.fullmatch(".*".join(parts), " ".join(printed.split())) is not None


def run_commands(text, capsys):
    for command, target, shown in re.findall(r"^\$ (.*?)(?: > (\S+))?\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE):
        program, *arguments = shlex.split(command)
        assert program == "reliasym", command
        status, (out, err) = run(arguments), capsys.readouterr()
        if shown.startswith("error:"):
            assert status == 2 and matches(err, shown), f"{command}\n{err}"
            continue
        finds_errors = arguments[0] == "verify" and "refuted" in shown
        assert (status, err) == (int(finds_errors), ""), command
        if target:
            Path(target).write_text(out, "utf-8")
        elif shown and arguments[0] == "simulate":  # another version of NumPy may draw other numbers
            found, expected = (list(map(float, re.findall(NUMBER, one))) for one in (out, shown))
            assert found == pytest.approx(expected, rel=0.02), command
        elif shown:
            assert matches(out, shown), f"{command}\n{out}"


def run_python(code, names, capsys):
    exec(code, names)
    promised = re.findall(r"^print.*  # (.*)", code, re.MULTILINE)
    assert set(promised) <= set(capsys.readouterr().out.splitlines())


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_do_what_the_page_shows(page, tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "derivations", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    names = {}
    for kind, text in blocks(page):
        assert kind in ("toml", "console", "python", "sh", "text", "")
        if kind == "toml":
            load_model(text)
        elif kind == "console":
            run_commands(text, capsys)
        elif kind == "python":
            run_python(text, names, capsys)


def test_shown_output_is_compared_in_full():
    assert matches("a  1\nb  2\nc  3\n", "a 1\n...\nc 3\n")
    assert not matches("a  1\nb  2\n", "a 1\n")
    assert not matches("0.125\n", "0.12\n")
