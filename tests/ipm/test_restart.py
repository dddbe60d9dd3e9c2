"""Larger slacks, where the starting ones were too small."""

import numpy as np
import pytest
import scipy.sparse as sp
from solver.answers import covering

from lpsolve import LinearProgram, read
from lpsolve.ipm.interior_point import InteriorPoint
from lpsolve.ipm.settings import Settings
from lpsolve.ipm.stopping import Verdict
from lpsolve.ipm.variant import Variant
from lpsolve.presolve import presolve
from lpsolve.problem import checked
from lpsolve.runtime.clock import Clock


def seasonal_storage(hours):
    """Size a plant with a seasonal yield, and a cheap store, to meet a demand of 1 in every hour.

    The columns are the two capacities, then each hour's dear imports, then each hour's level.
    """
    rng, hour = np.random.default_rng(0), np.arange(hours)
    output = (1 + 0.8 * np.sin(2 * np.pi * hour / hours)) * rng.uniform(0, 1, hours)
    eye, ones = sp.eye_array(hours), np.ones((hours, 1))
    before = sp.coo_array((np.ones(hours), (hour, np.roll(hour, 1))))
    A = sp.block_array([[output[:, None], None, eye, before - eye], [None, ones, None, -eye]])
    cost = np.concatenate([[0.2 * hours, 0.5], np.full(hours, 2.0), np.zeros(hours)])
    return LinearProgram(cost, A, np.repeat([1.0, 0.0], hours), np.inf)


def run(lp, restarts):
    settings = Settings(variant=Variant(restarts=restarts))
    method, iterations = InteriorPoint(checked(lp), settings, 1e-8, 1, Clock()), 0
    while method.verdict == Verdict.GO_ON:
        method.iterate()
        iterations += 1
    assert method.verdict == Verdict.CONVERGED
    return iterations, method.method.restart.growths


def test_slacks_that_outgrow_the_start_are_raised():
    assert run(seasonal_storage(2000), restarts=True)[1] > 0


def test_raising_them_ends_a_long_stall(lp_folder):
    lp = presolve(read(lp_folder / "netlib" / "greenbea.mps.bz2")).problem
    iterations, growths = run(lp, restarts=True)
    assert growths and iterations < run(lp, restarts=False)[0] - 5


@pytest.mark.compiled_only
@pytest.mark.filterwarnings("ignore:.*integrality is dropped")
def test_slacks_that_stay_level_under_a_lasting_charge_are_raised(lp_folder):
    if not (path := lp_folder / "modern" / "genx-three-zones.mps.gz").exists():
        pytest.skip(f"there is no {path}")
    method = InteriorPoint(checked(presolve(read(path)).problem), Settings(), 1e-8, 1, Clock())
    for _ in range(18):
        method.iterate()
    assert method.method.restart.growths


def test_slacks_that_are_large_enough_are_left_alone():
    assert run(covering(200, 300), restarts=True)[1] == 0
