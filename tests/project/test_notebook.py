"""The lecture is stored with its outputs, and they are the ones that it gives."""

import re
from decimal import Decimal
from importlib import import_module
from pathlib import Path

import nbformat
import pytest

ROOT = Path(__file__).resolve().parents[2]
NOTEBOOK = ROOT / "examples" / "lecture.ipynb"
NUMBER = re.compile(r"-?\d+\.\d*(?:e[-+]\d+)?")


def outputs(notebook):
    return [output for cell in notebook.cells for output in cell.get("outputs", ())]


def text_of(output):
    return output.get("text") or output["data"]["text/plain"]


def agree(old, new):
    """Whether two texts are the same, but for spaces and for the last digit of each decimal."""
    if NUMBER.sub(" # ", old).split() != NUMBER.sub(" # ", new).split():
        return False
    for a, b in zip(NUMBER.findall(old), NUMBER.findall(new), strict=True):
        last_digit = 10.0 ** min(Decimal(a).as_tuple().exponent, Decimal(b).as_tuple().exponent)
        if abs(float(a) - float(b)) > max(1.5 * last_digit, 1e-6):
            return False
    return True


@pytest.mark.parametrize(
    ("new", "same"),
    [
        ("7 steps, mu 2.5e-01, x [1.     0.    ]", True),
        ("7 steps, mu 2.4e-01, x [ 0.9999 -0.    ]", True),
        ("8 steps, mu 2.5e-01, x [1. 0.]", False),
        ("7 steps, mu 2.8e-01, x [1. 0.]", False),
        ("7 steps, mu 2.5e-01, x [1.002 0.]", False),
    ],
)
def test_only_a_last_digit_may_differ(new, same):
    assert agree("7 steps, mu 2.5e-01, x [1. 0.]", new) == same


def test_it_can_be_read_without_being_run():
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    nbformat.validate(notebook)
    assert all(cell.outputs for cell in notebook.cells if cell.cell_type == "code")
    assert sum("image/png" in output.get("data", ()) for output in outputs(notebook)) == 6
    assert not any(output.get("name") == "stderr" for output in outputs(notebook))
    assert not re.search(r"(?<!\w)/\w+/", "".join(map(text_of, outputs(notebook))))  # a path
    assert NOTEBOOK.stat().st_size < 500_000


@pytest.mark.compiled_only
def test_the_lecture_runs_from_the_model_to_the_proof_as_stored(monkeypatch):
    monkeypatch.syspath_prepend(ROOT)
    fresh = outputs(import_module("benchmarks.rerun_notebook").rerun(NOTEBOOK))
    printed = "".join(output.get("text", "") for output in fresh).splitlines()
    assert {
        "sigma agrees: True",
        "the corrector meets its target: True",
        "the starting points agree: True",
        "clocks 12, crates 3, shelves 3, benches 0",
        "x is feasible: True",
        "y is feasible: True",
        "profit 69.0000, bound 69.0000",
        "optimal and proven: True",
        "the cautious plan is proven: False",
    } <= set(printed)
    assert printed[-2].startswith("infeasible")

    stored = outputs(nbformat.read(NOTEBOOK, as_version=4))
    advice = "the stored outputs are stale: run python -m benchmarks.rerun_notebook"
    assert len(stored) == len(fresh), advice
    for old, new in zip(map(text_of, stored), map(text_of, fresh), strict=True):
        assert agree(old, new), advice
