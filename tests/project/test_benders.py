"""The example of Benders' method, on two worker processes of this machine."""

import os
import runpy
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
import scipy.sparse as sp

import lpsolve

distributed = pytest.importorskip("distributed")

import dask  # noqa: E402
import psutil  # noqa: E402

pytestmark = pytest.mark.compiled_only
EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "benders.py"
SCENARIOS = 7


def whole_optimum(example):
    """Of the one LP that has the capacities and all the scenarios."""
    parts = [example.scenario(number) for number in range(SCENARIOS)]
    capacity = -sp.eye_array(parts[0].A.shape[0], example.PLANTS)
    A = sp.hstack([sp.vstack([capacity] * SCENARIOS), sp.block_diag([lp.A for lp in parts])])
    whole = lpsolve.LinearProgram(
        np.concatenate([example.CAPACITY_COST, *(lp.c / SCENARIOS for lp in parts)]),
        A,
        np.concatenate([lp.row_lower for lp in parts]),
        np.concatenate([lp.row_upper for lp in parts]),
    )
    whole.set_bounds(np.arange(example.PLANTS), upper=example.MOST_CAPACITY)
    return lpsolve.solve(whole).objective


@pytest.fixture
def example():
    return SimpleNamespace(**runpy.run_path(str(EXAMPLE)))


@pytest.fixture
def client(example):
    with (
        dask.config.set({"distributed.comm.timeouts.connect": "120s"}),  # for a busy machine
        example.local_cluster(2) as cluster,
        distributed.Client(cluster) as client,
    ):
        client.wait_for_workers(2)
        yield client


def builds(client):
    """For each worker, how many shares of the scenarios it holds."""
    held = client.has_what().values()
    return [sum(str(key).startswith("build") for key in keys) for keys in held]


def test_it_finds_the_whole_lps_optimum_also_when_a_worker_is_lost(example, client):
    expected = whole_optimum(example)
    for is_one_lost in False, True:
        rounds = example.rounds(client, SCENARIOS)
        history = [next(rounds) for _ in range(5)]
        if is_one_lost:
            address = next(iter(client.nthreads()))
            psutil.Process(client.run(os.getpid, workers=[address])[address]).kill()
        else:
            assert builds(client) == [1, 1]
        history += rounds
        lower, upper, _ = zip(*history, strict=True)
        assert len(history) > 10 and max(lower) <= expected * (1 + 1e-7)
        assert (lower[-1], upper[-1]) == pytest.approx((expected, expected), rel=2 * example.GAP)
    assert address not in client.nthreads()
