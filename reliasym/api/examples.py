"""The bundled models."""

from __future__ import annotations

from pathlib import Path

from reliasym.model.source import unknown_word


def _files() -> dict[str, Path]:
    package = Path(__file__).resolve().parents[1]
    # A wheel holds them inside the package, and a checkout beside it.
    folder = package / "derivations" if (package / "derivations").is_dir() else package.parent / "derivations"
    return dict(sorted((path.stem, path) for path in folder.rglob("*.toml")))


def examples() -> list[str]:
    """The names of the bundled models."""
    return list(_files())


def example_path(name: str) -> Path:
    files, name = _files(), str(name).removesuffix(".toml")
    if name not in files:
        raise unknown_word("example", name, list(files))
    return files[name]
