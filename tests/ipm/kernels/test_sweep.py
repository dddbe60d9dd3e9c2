"""Passes over the columns give the same sums, however they are cut among threads."""

import numpy as np
import pytest
import scipy.sparse as sp

from lpsolve import LinearProgram
from lpsolve.ipm.interior_point import InteriorPoint
from lpsolve.ipm.settings import Settings
from lpsolve.problem import checked
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.environment import COMPILED
from lpsolve.runtime.narrowing import BLAS


def wide_lp(columns=25_000):
    """It has columns of every kind of bounds, and a few dense ones."""
    rng = np.random.default_rng(0)
    A = sp.random_array((300, columns), density=0.01, rng=rng)
    A = sp.hstack([A, rng.random((300, 3))])
    kind = rng.choice(4, A.shape[1], p=[0.5, 0.3, 0.198, 0.002])
    lower, upper = (
        np.choose(kind, [0, 0, -np.inf, -np.inf]),
        np.choose(kind, [np.inf, 2, 2, np.inf]),
    )
    c = rng.normal(size=300) @ A + np.choose(kind, [1, 0.5, -1, 0]) * rng.random(A.shape[1])
    b = A @ np.ones(A.shape[1])
    return checked(LinearProgram(c, A, b, b, lower, upper))


def after_five_iterations(lp, threads):
    with BLAS.narrowed():
        run = InteriorPoint(lp, Settings(), 1e-8, threads, Clock())
        for _ in range(5):
            run.iterate()
    return run.method.point.blocks.parts, np.concatenate([*run.current(), run.progress(5)[1:9]])


@pytest.mark.skipif(not COMPILED, reason="uncompiled, there is one thread")
@pytest.mark.parametrize("threads", [2, 5])
def test_threads_change_only_the_rounding(threads):
    lp = wide_lp()
    parts, shared = after_five_iterations(lp, threads)
    assert parts == threads
    assert shared == pytest.approx(after_five_iterations(lp, 1)[1], rel=1e-4, abs=1e-6)
    assert np.array_equal(shared, after_five_iterations(lp, threads)[1])
