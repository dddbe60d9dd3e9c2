import os

import pytest

from lpsolve.experiment.records import (
    Experiment,
    Record,
    Reference,
    RuleWork,
    Run,
    Settings,
    Size,
)
from lpsolve.experiment.rule_sets import STANDARD

MPS = """NAME
ROWS
 N cost
 G need
 L cap
 L copy
COLUMNS
 x cost 1 need 1
 x cap 1 copy 1
 y cost 2 need 1
 y cap -1
RHS
 rhs need {need} cap 1
 rhs copy 100
ENDATA
"""


@pytest.fixture(autouse=True)
def no_other_host(monkeypatch, tmp_path):
    """A download goes to a server that the test starts, or fails on this address's scheme."""
    for name in list(os.environ):
        if name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("NO_PROXY", "*")
    monkeypatch.setenv("LPSOLVE_MIRROR", "nowhere://")
    monkeypatch.setenv("LPSOLVE_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("MPLBACKEND", "agg")


@pytest.fixture
def mps():
    """The text of an LP whose optimal value is 1.5 * need - 0.5."""
    return lambda need: MPS.format(need=need)


@pytest.fixture
def data(tmp_path, mps):
    folder = tmp_path / "data"
    folder.mkdir()
    for name, need in ("a", 3), ("b", 5), ("c", 7):
        (folder / f"{name}.mps").write_text(mps(need))
    return folder


@pytest.fixture(scope="session")
def record():
    """Makes up a record with these seconds for the three rule sets. None is a failed solve."""

    def run(rule_set, seconds):
        if seconds is None:
            return Run("error", "out of luck")
        cut = {"none": 0, "paper": 2, "all": 5}[rule_set]
        stages = {"presolve": cut / 50, "ipm": 0.9 - cut / 50, "postsolve": 0.1, "total": 1}
        return Run(
            "optimal",
            proven=True,
            objective=4.0,
            residuals={"primal": 1e-12},
            iterations=10,
            seconds={stage: share * seconds for stage, share in stages.items()},
            reduced=Size(10 - cut, 20 - cut, 100 - cut, 4),
            factor_nonzeros=50 - cut,
            rules={"empty_row": RuleWork(cut, cut, cut, cut, 0.001)} if cut else {},
            flops=1e6 * (10 - cut),
            samples=(seconds,) * 5,
        )

    def make(name, *seconds):
        runs = dict(zip(STANDARD, map(run, STANDARD, seconds), strict=True))
        return Record(name, "hash", Reference("optimal", 4.0), Size(10, 20, 100, 6), runs)

    return make


@pytest.fixture(scope="session")
def experiment_of():
    return lambda *records: Experiment(Settings(), {"blas": "Some BLAS"}, list(records))
