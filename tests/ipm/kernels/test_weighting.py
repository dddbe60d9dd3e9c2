"""Weighted correctors, against dense NumPy."""

import numpy as np
import pytest

from lpsolve import LinearProgram
from lpsolve.ipm import steps
from lpsolve.ipm.interior_point import InteriorPoint
from lpsolve.ipm.kernels.point import Direction
from lpsolve.ipm.kernels.weighting import LineSearch
from lpsolve.ipm.settings import Settings
from lpsolve.problem import checked
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.narrowing import BLAS

WEIGHTS = 0, 0.25, 0.5, 0.75, 1


def lp_with_short_steps(seed, m=30, n=90):
    rng = np.random.default_rng(seed)
    A = rng.normal(size=(m, n)) * (rng.random((m, n)) < 0.3)
    b = A @ rng.lognormal(0, 2, n)
    return LinearProgram(A.T @ rng.normal(size=m) + rng.lognormal(0, 2, n), A, b, b)


def longest_step(values, change):
    return 1 / max(1.0, np.max(-np.asarray(change) / values))


def random_direction(form, s, z, rng):
    d = Direction(form.m, form.n, form.sides)
    np.asarray(d.s)[:], np.asarray(d.z)[:] = rng.normal(size=(2, len(s))) * [s, z]
    return d


@pytest.mark.parametrize("seed", range(10))
def test_the_search_finds_the_weights_with_the_longest_steps(seed):
    with BLAS.narrowed():
        run = InteriorPoint(checked(lp_with_short_steps(seed)), Settings(), 1e-8, 1, Clock())
    rng, point = np.random.default_rng(seed), run.method.point
    s, z = np.asarray(point.s), np.asarray(point.z)
    ends = [random_direction(run.form, s, z, rng) for _ in range(2)]
    for d in ends:
        d.primal_step, d.dual_step = longest_step(s, d.s), longest_step(z, d.z)

    def best(values, last, trial):
        last, trial = np.asarray(last), np.asarray(trial)
        return max((longest_step(values, last + w * (trial - last)), w) for w in WEIGHTS)[1]

    last, trial = ends
    expected = best(s, last.s, trial.s), best(z, last.z, trial.z)
    assert LineSearch(point).weights(last, trial) == expected


@pytest.mark.parametrize("seed", range(6))
def test_a_weighted_direction_still_removes_both_residuals(seed):
    lp = lp_with_short_steps(seed)
    run = list(steps(lp, textbook=True, correctors=2))[:5]
    assert any(min(it.corrector.primal_step, it.corrector.dual_step) < 0.7 for it in run)
    for it in run:
        d, unweighted = it.direction, it.corrector
        assert lp.A @ (it.x + d.dx) == pytest.approx(lp.row_lower, abs=1e-6)
        assert lp.A.T @ (it.y + d.dy) + it.z + d.dz == pytest.approx(lp.c, abs=1e-6)
        assert d.primal_step == pytest.approx(longest_step(it.s, d.ds))
        assert d.dual_step == pytest.approx(longest_step(it.z, d.dz))
        assert d.primal_step + d.dual_step >= unweighted.primal_step + unweighted.dual_step
