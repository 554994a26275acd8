from pathlib import Path

import pytest

NOTEBOOK = Path(__file__).parents[2] / "docs" / "example.ipynb"


def test_the_example_notebook_runs_and_is_typeset(tmp_path, monkeypatch):
    nbclient = pytest.importorskip("nbclient", reason="needs Jupyter (nbclient)")
    import nbformat

    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    nbclient.execute(notebook, cwd=str(tmp_path), timeout=300)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert {"text/html", "text/latex", "image/png"} <= {kind for output in outputs for kind in output.get("data", ())}
    assert not [output.text for output in outputs if "Warning" in output.get("text", "")]
