"""Run examples/lecture.ipynb, and store it with its outputs. `make docs` runs this."""

import os
import tempfile
from pathlib import Path
from typing import Any
from unittest.mock import patch

import nbformat
from nbclient import NotebookClient

from lpsolve.runtime.child import child_environment

NOTEBOOK = Path(__file__).resolve().parents[1] / "examples" / "lecture.ipynb"


def rerun(path: Path) -> Any:
    """The notebook with fresh outputs, and with nothing that tells when or where it ran."""
    notebook = nbformat.read(path, as_version=4)
    metadata = dict(notebook.metadata)
    # With empty folders for its settings, Jupyter starts this Python and no profile of the user's.
    with (
        tempfile.TemporaryDirectory() as folder,
        patch.dict(os.environ, IPYTHONDIR=folder, JUPYTER_DATA_DIR=folder),
    ):
        os.environ.pop("MPLBACKEND", None)
        client = NotebookClient(notebook, timeout=200, record_timing=False, coalesce_streams=True)
        client.execute(env=child_environment(), cwd=folder)
    notebook.metadata = metadata
    return notebook


if __name__ == "__main__":
    nbformat.write(rerun(NOTEBOOK), NOTEBOOK)
    print(f"Stored the outputs in {NOTEBOOK}.")
