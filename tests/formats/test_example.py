"""The bundled example is what its script makes, and shows what presolve can do."""

import subprocess
import sys
from pathlib import Path

import pytest
from model_files import highs_with

import lpsolve

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = ROOT / "examples" / "factory.lp"


def test_the_script_makes_the_file(tmp_path):
    script = ROOT / "scripts" / "make_example.py"
    subprocess.run([sys.executable, script, tmp_path / "made.lp"], check=True)
    assert (tmp_path / "made.lp").read_text() == EXAMPLE.read_text()


@pytest.mark.compiled_only
def test_presolve_halves_it_and_the_optimum_is_right():
    lp, highs = lpsolve.read(EXAMPLE), highs_with(EXAMPLE)
    result = lpsolve.solve(lp)
    highs.run()
    assert result.objective == pytest.approx(highs.getObjectiveValue(), rel=1e-7)
    assert result.details.reduced_size[0] < lp.A.shape[0] / 2
