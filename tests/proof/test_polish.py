"""Polishing, judged by the checker, on LPs whose structure says what it must achieve."""

import numpy as np
import pytest
import scipy.sparse as sp
from solver.answers import inf

import lpsolve
from lpsolve import LinearProgram
from lpsolve.proof.accuracy import with_right_signs
from lpsolve.proof.candidates import Solution
from lpsolve.proof.checker import Checker
from lpsolve.proof.judging import Judge
from lpsolve.proof.polish.implied_bounds import ImpliedBounds
from lpsolve.proof.polish.inequalities import for_bound


def implied_bounds(lp):
    return ImpliedBounds(lp, for_bound(lp))


def storage(hours, rng, maximize=False):
    """Buy capacity, run it and store its output. As in PyPSA, every bound is a row."""
    eye, ones, demand = sp.eye_array(hours), np.ones((hours, 1)), rng.integers(1, 9, hours)
    change = eye - sp.eye_array(hours, k=-1)
    blocks = [  # the columns are the capacity, the output, the store's level and its inflow
        ([np.ones((1, 1)), None, None, None], 0, inf),
        ([None, eye, None, None], 0, inf),
        ([-rng.integers(1, 5, (hours, 1)), eye, None, None], -inf, 0),
        ([None, None, eye, None], 0, inf),
        ([-3 * ones, None, eye, None], -inf, 0),
        ([None, None, change, -eye], 0, 0),
        ([None, eye, None, -eye], demand, demand),
    ]
    heights = [1] + [hours] * 6
    lower, upper = (
        np.concatenate([np.broadcast_to(b[k], h) for b, h in zip(blocks, heights, strict=True)])
        for k in (1, 2)
    )
    c = np.concatenate([[hours], rng.integers(0, 3, hours), np.zeros(2 * hours)])
    A = sp.block_array([each[0] for each in blocks])
    return LinearProgram(-c if maximize else c, A, lower, upper, -inf, inf, maximize=maximize)


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize("seed", range(5))
def test_implied_bounds_take_over_every_stray_reduced_cost(seed, maximize):
    rng = np.random.default_rng(seed)
    lp = storage(30, rng, maximize)
    result, checker = lpsolve.solve(lp), Checker(lp, 1e-6)
    point = checker.point(result.x)
    prices = with_right_signs(checker, result.y + 1e-12 * rng.normal(size=len(result.y)), None)
    assert checker.gap(point, prices).stray > 0
    implied = implied_bounds(lp)
    assert np.all(implied.is_bounded)
    gap = checker.gap(point, implied.mended(implied.mended(prices)))
    assert gap.stray == 0 and gap.holds and gap.gap < 1e-7 * abs(gap.objective)


@pytest.mark.parametrize(
    ("c", "A", "limits", "bounded"),
    [
        ([0, 0], [[1, 1]], (-inf, 5), [True, True, True, True]),
        ([0, 0], [[1, -1]], (-inf, 5), [True, False, True, False]),
        ([0, 1], [[1, -1]], (-inf, 5), [True, True, True, True]),  # by way of the objective
        ([0, 1], [[1, -1]], (5, inf), [True, False, True, True]),
        ([-1, -1], [[1, -1]], (5, 5), [True, False, True, False]),
    ],
)
def test_which_sides_are_implied(c, A, limits, bounded):
    found = implied_bounds(LinearProgram(c, A, *limits)).is_bounded
    assert np.array(found, bool).tolist() == bounded


@pytest.mark.parametrize("maximize", [False, True])
def test_the_rows_of_an_absolute_value_bound_it_and_its_argument(maximize):
    """Two copies of t >= |x - 3|. Each row has two free columns, and so has the objective."""
    A, c = np.kron(np.eye(2), [[1, -1], [-1, -1]]), np.array([0, 1, 0, 1])
    lp = LinearProgram(-c if maximize else c, A, -inf, [3, -3] * 2, -inf, inf, 1, maximize)
    checker, sign = Checker(lp, 1e-6), 1 if maximize else -1
    point = checker.point(np.array([3.0, 0, 3, 0]))
    prices = checker.prices(sign * (0.5 + 1e-13 * np.array([1, -3, 2, 5])))
    assert checker.gap(point, prices).stray > 0
    assert checker.gap(point, implied_bounds(lp).mended(prices)).holds


def test_a_distant_implied_bound_is_passed_over():
    """The first row bounds x0 by 1e15, and so would price its stray 1e-13 at a hundred."""
    lp = LinearProgram([1, 2], [[1, 1], [1, 1]], [-inf, 1], [1e15, inf])
    candidate = Solution(np.array([1.0, 0]), np.array([0, 1 + 1e-13]), lp.c, gap=1e-12)
    checked = Judge(lp, 1e-8).optimum(candidate)
    assert checked.holds and not checked.doubt


@pytest.mark.compiled_only
@pytest.mark.parametrize("hours", [300, 3000])
def test_an_energy_model_with_free_columns_needs_no_recovery(hours):
    result = lpsolve.solve(storage(hours, np.random.default_rng(0)))
    assert result.status == "optimal" and result.details.recovery == [] and not result.message


def test_a_slightly_missed_row_is_mended_through_its_neighbour():
    lp = LinearProgram([0, 0, 1, 2], [[1, -1, 0, 0], [0, 1, 1, 1]], [0, 100], [0, 100], 0, 50)
    x, y = np.array([50 - 1e-7, 50, 50, 0]), np.array([0, 1.0])
    checked = Judge(lp, 1e-8).optimum(Solution(x, y, lp.c, gap=1e-9))
    assert checked.holds and not checked.doubt
    assert abs(lp.A @ checked.solution.x - [0, 100]).max() < 1e-8


def test_a_miss_that_no_point_avoids_stays_a_doubt():
    lp = LinearProgram([1.1, 1.1], [[1.1, 1.1]], 2.2 + 1e-8, inf, 0, 1)
    checked = Judge(lp, 1e-8).optimum(Solution(np.ones(2), np.ones(1), lp.c, gap=1e-9))
    assert "a row is missed" in checked.doubt


def test_a_ray_that_cancels_beyond_the_checkers_digits_is_no_proof():
    """The chain is feasible, with a mean time to failure of 1e33. This y errs in its 33rd digit."""
    A = np.diag([1.0, *[1025] * 11]) - 1024 * np.eye(12, k=-1) - np.eye(12, k=1)
    y = 1024.0 ** np.arange(12, 0, -1) - 1
    assert not Judge(LinearProgram(0, A, 1, inf), 1e-8).infeasible(y).holds


def test_an_objective_whose_sixth_digit_hangs_on_rounding_is_no_claim():
    """The optimum 1e-4 is the difference of two limits near 1e7, each rounded by 1e-9."""
    limits = [1e7 + 0.1001, 1e7 + 0.1]
    lp = LinearProgram([1, -1], np.eye(2), limits, limits)
    checked = Judge(lp, 1e-8).optimum(Solution(np.array(limits), np.array([1.0, -1]), lp.c))
    assert not checked.holds and "rounding of the data" in checked.doubt
    assert lpsolve.solve(lp).objective == pytest.approx(1e-4, rel=1e-8)  # in fractions
