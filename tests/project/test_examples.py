import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

from lpsolve.runtime.child import child_environment

EXAMPLES = sorted((Path(__file__).resolve().parents[2] / "examples").glob("*.py"))
PRINTS = {
    "first_lp": "wood     shadow price 10.00",
    "transport": "optimal",
    "central_path": "12.00000   3.00000",
    "shipping_tables": "moves 1 limit, by 50 in all",
    "small_experiment": "performance-profile.png",
    "cutting_stock": "192.000 rolls",
    "benders": "the least expected cost is between",
    "cobra_model": "growth: 0.8739",
    "pypsa_network": "optimal",
}
NEEDS = {"cobra_model": "cobra", "pypsa_network": "pypsa"}  # not in the extra `test`


@pytest.mark.compiled_only
@pytest.mark.parametrize("script", EXAMPLES, ids=lambda script: script.stem)
def test_the_example_runs(script, tmp_path):
    if script.stem in NEEDS and not find_spec(NEEDS[script.stem]):
        pytest.skip(f"{NEEDS[script.stem]} is not installed")
    done = subprocess.run(
        [sys.executable, script],
        cwd=tmp_path,
        env=child_environment(),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert done.stdout.strip()
    assert PRINTS.get(script.stem, "") in done.stdout
