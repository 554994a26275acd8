"""The one place that reads users' files."""

from __future__ import annotations

import codecs
import os
import re
from pathlib import Path, PureWindowsPath

from reliasym import limits
from reliasym.errors import InputError, LimitError

# UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32-LE"),
    (codecs.BOM_UTF32_BE, "UTF-32-BE"),
    (codecs.BOM_UTF16_LE, "UTF-16-LE"),
    (codecs.BOM_UTF16_BE, "UTF-16-BE"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_LINE_ENDS = re.compile("\r\r\n|\r\n?|[\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x07\x0e-\x1f]")
# Latin, Greek and Cyrillic letters and all signs. Other valid sequences occur by chance in Windows-1252.
_UTF8_CHARACTER = re.compile(rb"[\xc2-\xc5\xce-\xd1][\x80-\xbf]|[\xe1-\xe3\xef\xf0][\x80-\xbf]{2}")
_SAMPLE_BYTES = 4096


def read_text(path: str | os.PathLike[str]) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with no byte-order mark and Unix line ends."""
    name = os.fspath(path)
    try:
        with open(name, "rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        raise InputError("there is no such file; check its name and folder", place=name) from None
    except (OSError, ValueError) as error:
        if os.path.isdir(name):
            raise InputError("this is a folder; name a file in it", place=name) from None
        reason = error.strerror if isinstance(error, OSError) else error
        raise InputError(f"cannot read the file ({reason}); check its name and permissions", place=name) from None
    if len(data) > limits.FILE_BYTES:
        raise LimitError(f"the file is larger than the limit of {limits.FILE_BYTES:,} bytes; split it", place=name)
    text = tidy(_decode(data, name))
    if _CONTROL.search(text):
        raise InputError("this is not a text file; save it as plain text (a spreadsheet as CSV) in UTF-8", place=name)
    return text


def tidy(text: str) -> str:
    """The text with Unix line ends, less byte-order marks and the end-of-file mark of DOS."""
    return _LINE_ENDS.sub("\n", text.replace("\ufeff", "").rstrip("\x1a"))


def beside(model_folder: Path, relative: str) -> Path:
    """The file that a model names, which must lie in the model's folder or below it, links followed."""
    advice = "put the table in the model's folder and give its path from there"
    if PureWindowsPath(relative).anchor:
        raise InputError(f"the path {relative!r} is absolute; {advice}")
    path = model_folder / relative.replace("\\", "/")
    try:
        inside = path.resolve().is_relative_to(model_folder.resolve())
    except (OSError, ValueError, RuntimeError):
        raise InputError(f"the path {relative!r} cannot be followed; {advice}") from None
    if not inside:
        raise InputError(f"the path {relative!r} leaves the model's folder; {advice}")
    return path


def _decode(data: bytes, name: str) -> str:
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None) or _wide_encoding(data)
    try:
        return data.decode(encoding or "UTF-8")
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding or "UTF-8", "replace").count("\n") + 1
    # UTF-8 with one stray byte would turn, read as Windows-1252, every Greek letter into two others.
    if encoding is None and not _UTF8_CHARACTER.search(data):
        text = data.decode("cp1252", "replace")
        if "\ufffd" not in text:
            return text
    raise InputError(
        f"this is not text in {encoding or 'UTF-8, UTF-16 or Windows-1252'} throughout; save it as plain text in UTF-8",
        place=f"{name}:{line}",
    )


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32 with no mark, known by where the zero bytes of its ASCII characters fall."""
    sample = data[:_SAMPLE_BYTES]
    if 0 not in sample:
        return None
    if len(sample) >= 4 and not any(sample[3::4]) and 2 * sample[2::4].count(0) > len(sample[2::4]):
        return "UTF-32-LE"
    if len(sample) >= 4 and not any(sample[0::4]) and 2 * sample[1::4].count(0) > len(sample[1::4]):
        return "UTF-32-BE"
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if 5 * max(even, odd) < len(sample):
        return None
    return "UTF-16-LE" if odd > even else "UTF-16-BE"
