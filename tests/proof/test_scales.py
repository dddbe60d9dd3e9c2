"""Huge answers, fine clocks and large sizes, with answers from a closed form or an easy twin."""

from fractions import Fraction

import numpy as np
import pytest
import scipy.sparse as sp
from proof.delicate import fit, readings
from proof.test_checker import beside
from solver.answers import inf

import lpsolve
from lpsolve import LinearProgram

pytestmark = pytest.mark.compiled_only
EXACT = "pivoting in rational arithmetic"


def solved(lp, status, objective=None, **options):
    result = lpsolve.solve(lp, **options)
    assert result.status == status and result.verification.holds, result.message
    assert objective is None or result.objective == pytest.approx(objective, rel=1e-7)
    return result


@pytest.mark.parametrize("copies", [1, 200])
def test_lines_through_millions_at_microseconds(copies):
    lp = fit(1.7e15 + 10 * np.arange(3), np.array([1e6, 2e6, 4e6]), minimax=True)
    solved(beside([lp] * copies), "optimal", copies * 250_000)


@pytest.mark.parametrize("vertex", [False, True])
def test_lines_for_many_sensors_need_no_exact_pivot(vertex):
    rng, ticks = np.random.default_rng(0), np.arange(8)
    values = [np.round(8 * readings(rng, 8)) for _ in range(120)]
    easy = lpsolve.solve(beside([fit(ticks, each, True) for each in values]))
    lp = beside([fit(1.7e12 + ticks, each, True) for each in values])
    result = solved(lp, "optimal", easy.objective, vertex=vertex)
    assert EXACT not in result.details.recovery and (result.basis is not None) == vertex


def test_the_dual_of_a_long_median_line():
    values = readings(np.random.default_rng(0), 500)

    def dual(origin):
        return LinearProgram(values, [origin + np.arange(500), np.ones(500)], 0, 0, -1, 1)

    result = solved(dual(1.7e12), "optimal", lpsolve.solve(dual(0)).objective)
    assert EXACT not in result.details.recovery


@pytest.mark.parametrize("states", [6, 9, 12])
def test_the_mean_time_to_failure(states):
    A = np.diag([1.0, *[1001] * (states - 1)]) - 1000 * np.eye(states, k=-1) - np.eye(states, k=1)
    total = sum(Fraction(1000 ** (k + 1) - 1, 999) for k in range(states))
    solved(LinearProgram(np.eye(states)[0], A, 1, inf), "optimal", float(total))


@pytest.mark.parametrize("unit", [1, 2.0**40, 100])
@pytest.mark.parametrize("spare", [-1, 0, 1])
def test_a_large_transport_with_one_unit_to_spare(spare, unit):
    n, eye = 1000, sp.eye_array(1000)
    demand = np.random.default_rng(0).integers(10**9, 2 * 10**9, n)
    supply = demand + spare * (np.arange(n) == 0)
    A = sp.block_array([[eye, eye], [eye, sp.eye_array(n, k=1) + sp.eye_array(n, k=1 - n)]])
    rows = np.r_[np.full(n, -inf), demand / unit], np.r_[supply / unit, np.full(n, inf)]
    lp = LinearProgram(np.repeat([1, 3], n), A, *rows)
    solved(lp, *(["infeasible"] if spare < 0 else ["optimal", demand.sum() / unit]))


def test_compounding_to_1e42_needs_no_exact_pivot():
    A = sp.eye_array(2001) - 1.05 * sp.eye_array(2001, k=-1)
    lp = LinearProgram(np.arange(2001) == 2000, A, -inf, np.arange(2001) == 0, maximize=True)
    assert EXACT not in solved(lp, "optimal", 1.05**2000).details.recovery
