import json
import runpy
import shutil
import signal
import subprocess
from pathlib import Path

import pytest
from command_line import CLAIMS, LEAKY, PAIR, SWEEP, mttf, spawned, up_at

from reliasym.api.publish import publish_folder

TEXT_FILES = {"derivation.tex", "pair.py", "audit.md"}


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.is_file()}


def test_derive_writes_its_files_and_later_removes_only_its_own(cli):
    Path("pair.toml").write_text(PAIR + CLAIMS + SWEEP)
    result = cli("derive", "pair.toml")
    assert (result.status, result.err) == (0, "")
    assert "1 verified, 1 refuted" in result.out
    made = contents("generated/pair")
    assert set(made) == {*TEXT_FILES, ".reliasym", "diagram.pdf", "diagram.png", "figure-1.pdf", "figure-1.png"}
    assert f"{up_at(5, mu=1, absorbing=True):.6f}".encode() in made["derivation.tex"]
    assert runpy.run_path("generated/pair/pair.py")["mttf_data"](repair="erlang(2, 3)") == pytest.approx(mttf())

    Path("generated/pair/mine.png").write_text("mine")
    Path("pair.toml").write_text(PAIR)
    assert cli("derive", "pair.toml").status == 0
    assert set(contents("generated/pair")) == {*TEXT_FILES, ".reliasym", "diagram.pdf", "diagram.png", "mine.png"}


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs TeX (pdflatex)")
def test_the_document_compiles_where_it_is_written(cli):
    Path("pair.toml").write_text(PAIR + SWEEP.replace("Figure 1", "Derivation") + SWEEP.replace("Figure 1", "../% #"))
    assert cli("derive", "pair.toml", "-o", "out").status == 0
    assert "derivation.pdf" not in contents("out/pair")
    compiled = subprocess.run(["pdflatex", "-interaction=batchmode", "derivation"], cwd="out/pair", capture_output=True)
    assert compiled.returncode == 0


def test_output_is_the_same_from_any_folder_and_process(cli, tmp_path):
    Path("leaky.toml").write_text(LEAKY)
    assert "warning:" in cli("derive", "leaky.toml", "pair.toml", "-o", "here").err
    there = spawned("derive", tmp_path / "leaky.toml", tmp_path / "pair.toml", "-o", "there", "--jobs", 2)
    assert there.stderr.count(b"warning:") == 1
    for name in ("leaky", "pair"):
        assert contents(f"here/{name}") == contents(f"there/{name}")


def test_one_model_gives_the_same_files_in_two_processes(cli):
    Path("pair.toml").write_text(PAIR + CLAIMS + SWEEP)
    assert cli("derive", "pair.toml", "-o", "one", "--jobs", "1").status == 0
    assert spawned("derive", "pair.toml", "-o", "two", "--jobs", 2).returncode == 0
    assert contents("one/pair") == contents("two/pair")


def test_a_bad_model_keeps_its_earlier_output_and_stops_no_other(cli):
    Path("bad.toml").write_text(PAIR.replace("lambda + nu", "lambda + nux y"))
    Path("leaky.toml").write_text(LEAKY)
    publish_folder(Path("generated/bad"), {"audit.md": b"earlier"})
    result = cli("derive", "bad.toml", "none.toml", "leaky.toml", "other/leaky.toml")
    assert (result.status, result.err.count("error:")) == (2, 3)
    assert contents("generated/bad")["audit.md"] == b"earlier"
    assert "leaky.py" in contents("generated/leaky")


def test_a_failure_while_writing_changes_nothing(cli):
    Path("leaky.toml").write_text(LEAKY)
    publish_folder(Path("generated/leaky"), {"derivation.tex": b"earlier", "old.png": b"old"})
    Path("generated/leaky/audit.md").mkdir()
    before = contents("generated/leaky")
    assert cli("derive", "leaky.toml").status == 2
    assert contents("generated/leaky") == before


def test_an_interrupt_waits_until_all_files_are_in_place(tmp_path, monkeypatch):
    replace = Path.replace
    monkeypatch.setattr(Path, "replace", lambda *paths: (signal.raise_signal(signal.SIGINT), replace(*paths)))
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            publish_folder(tmp_path, {"a.py": b"a", "b.py": b"b"})
    finally:
        signal.signal(signal.SIGINT, before)
    assert set(contents(tmp_path)) == {"a.py", "b.py", ".reliasym"}


def test_an_edited_record_cannot_remove_files_elsewhere(tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "kept.py").write_text("kept")
    (tmp_path / "out/.reliasym").write_text(f"../kept.py\n{tmp_path}/kept.py\n")
    publish_folder(tmp_path / "out", {"a.py": b""})
    assert (tmp_path / "kept.py").exists()


@pytest.mark.parametrize(
    ("more", "status"),
    [
        ("", 1),
        ('expect = "refuted"', 0),
        ('expect = "verified"', 1),
        ('expect = "refuted"\n[[claims]]\nlabel = "cut"\nformula = "mttf = (1"', 2),
    ],
)
def test_verify_exit_status(cli, more, status):
    Path("pair.toml").write_text(PAIR + CLAIMS + more)
    result = cli("verify", "pair.toml", "--format", "json")
    report = json.loads(result.out)
    assert (result.status, report["format"]) == (status, 1)
    assert [claim["verdict"] for claim in report["claims"][:2]] == ["verified", "refuted"]


def test_verify_takes_settings(cli):
    Path("pair.toml").write_text(PAIR + CLAIMS)
    assert cli("verify", "pair.toml", "--case", "staged", "--set", "nu=0").status == 0


def test_verify_several_gives_a_line_of_json_for_each(cli):
    Path("paper.toml").write_text(PAIR + CLAIMS)
    result = cli("verify", "paper.toml", "none.toml", "pair.toml", "--format", "json")
    reports = list(map(json.loads, result.out.splitlines()))
    assert [(one["model"], len(one["claims"])) for one in reports] == [("paper.toml", 2), ("pair.toml", 0)]
    assert result.status == 2


def test_understood_shows_equations_and_claims_as_they_were_read(cli):
    pasted = LEAKY.replace('"d/dt P_1(t) = a P_0(t)"', r"'$$\frac{d}{dt}P_{1}(t) = 2aP₀(t).$$'")
    Path("m.toml").write_text(pasted + "[[claims]]\nlabel = 4\nformula = 'mttf = \\frac{1}{2a}'", encoding="utf-8")
    out = cli("verify", "m.toml", "--understood").out
    assert "2: d/dt P_1(t) = 2 a P_0(t)" in out
    assert "mttf = 1 / (2 a)" in out
    assert "\x1b" not in out
