import os
import random
import threading

import pytest

from reliasym import limits
from reliasym.errors import Error, InputError, LimitError
from reliasym.reading.files import beside, read_text, tidy

TEXT = 'title = "µ × 2 – “standby”"\nrate = 0.5\n'


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "model.toml").write_bytes(data)
        return tmp_path / "model.toml"

    return save


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
def test_unicode_with_any_mark_and_line_end(saved, mark, encoding, end):
    text = TEXT + "λ′ = 𝜇 ≤ ∞\n"
    assert read_text(saved((mark + text.replace("\n", end)).encode(encoding))) == text


@pytest.mark.parametrize("text", [TEXT, "t,5×²\n", "# CAFÉ”\nµ = 1\n", ""])
def test_windows_1252(saved, text):
    assert read_text(saved((text + "µ").encode("cp1252"))) == text + "µ"


def test_utf8_with_a_stray_byte_is_refused_at_its_line(saved):
    with pytest.raises(InputError, match=r"model.toml:2.*UTF-8"):
        read_text(saved("λ = 1\n".encode() + b"\xb5 = 2\n"))


@pytest.mark.parametrize("data", [b"PK\x03\x04\x14\x00", b"\x89PNG\r\n\x1a\n\x00", bytes(64), b"\xff\xfea\x00b"])
def test_binary_is_refused(saved, data):
    with pytest.raises(InputError, match="text"):
        read_text(saved(data))


def test_missing_file_and_folder(tmp_path):
    for path, message in [(tmp_path / "none", "no such file"), (tmp_path, "folder"), ("a\0b", "cannot read")]:
        with pytest.raises(InputError, match=message):
            read_text(path)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_size_limit_holds_for_a_pipe(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 100)
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    writer = threading.Thread(target=pipe.write_text, args=("x" * 200,))
    writer.start()
    with pytest.raises(LimitError):
        read_text(pipe)
    writer.join()


def test_tidy():
    assert tidy("\ufeffa\r\nb\rc\u2028d\x1a") == "a\nb\nc\nd"


def test_beside_stays_in_the_folder(tmp_path):
    folder = tmp_path / "models"
    folder.mkdir()
    (folder / "link").symlink_to(tmp_path)
    assert beside(folder, "tables\\one.csv") == folder / "tables" / "one.csv"
    for path in ["../a.csv", "..\\a.csv", "b/../../a.csv", "link/a.csv", str(folder / "a.csv"), "C:\\a.csv", "a\0"]:
        with pytest.raises(InputError, match="model's folder"):
            beside(folder, path)


def test_any_bytes_give_text_or_an_error(saved):
    rng = random.Random(1)
    for _ in range(500):
        data = bytearray(TEXT.encode(rng.choice(["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])))
        for _ in range(rng.randrange(6)):
            start = rng.randrange(len(data))
            data[start : start + rng.randrange(3)] = rng.randbytes(rng.randrange(4))
        try:
            assert not {"\r", "\0", "\ufeff"} & set(read_text(saved(data)))
        except Error as error:
            assert "model.toml" in error.place
