from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

from lpsolve.runtime.child import child_environment

NOTEBOOK = Path(__file__).resolve().parents[2] / "examples" / "lecture.ipynb"


@pytest.mark.compiled_only
def test_the_lecture_runs_from_the_model_to_the_proof(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in "IPYTHONDIR", "JUPYTER_DATA_DIR":  # so that the kernel is this Python's own
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.delenv("MPLBACKEND", raising=False)
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    nbformat.validate(notebook)
    assert not any(cell.get("outputs") for cell in notebook.cells)  # they would go out of date

    NotebookClient(notebook, timeout=200).execute(env=child_environment())

    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert sum("image/png" in output.get("data", ()) for output in outputs) == 3
    printed = "".join(output.get("text", "") for output in outputs).splitlines()
    assert {
        "sigma agrees: True",
        "the corrector meets its target: True",
        "clocks 12, crates 3, shelves 3, benches 0",
        "x is feasible: True",
        "y is feasible: True",
        "profit 69.0000, bound 69.0000",
        "optimal and proven: True",
        "the cautious plan is proven: False",
    } <= set(printed)
    assert printed[-2].startswith("infeasible")
