"""LPs on which small residuals once passed a wrong answer. The true answers are known."""

from fractions import Fraction

import numpy as np
import pytest
import scipy.sparse as sp
from proof.delicate import CASES, fit, readings, whole_numbers
from solver.answers import expected, inf

import lpsolve
from lpsolve import LinearProgram, Result, Status

MODES = [{}, {"presolve": "none"}, {"vertex": True}]
CLOCKS = [(2000, 1), (45000, 1), (2460000, 1 / 32), (1.7e9, 1), (1.7e12, 1000)]


def assert_true(lp, status, objective, unit=1.0):
    for mode in MODES:
        result = lpsolve.solve(lp, **mode)
        assert result.status == status, (mode, result.message)
        assert lpsolve.verify(lp, result)
        if status == "optimal":
            assert (lp.col_lower <= result.x).all() and (result.x <= lp.col_upper).all()
            assert abs(result.objective - objective) <= 1e-7 * (abs(objective) or unit), mode


@pytest.mark.parametrize("name", expected(CASES / "delicate"))
def test_delicate_files(name):
    assert_true(lpsolve.read(CASES / "delicate" / name), *expected(CASES / "delicate")[name])


def test_the_flat_line_through_three_time_stamps_is_rejected():
    lp = fit(1.7e9 + np.arange(3), np.array([10.0, 20.0, 40.0]), minimax=True)
    flat = Result(Status.OPTIMAL, 15.0, np.array([0, 25, 15.0]), np.array([0, 0, 0.5, -0.5, 0, 0]))
    verification = lpsolve.verify(lp, flat)
    assert verification.worst < 1e-9
    assert not verification and "2.5" in verification.message


@pytest.mark.parametrize("seed", range(15))
def test_a_fit_does_not_depend_on_the_origin_of_time(seed):
    rng = np.random.default_rng(seed)
    (origin, step), ticks = CLOCKS[seed % len(CLOCKS)], np.arange(rng.integers(3, 40))
    values, minimax = readings(rng, len(ticks)), seed % 2 == 0
    easy = lpsolve.solve(fit(ticks, values, minimax), exact=True)
    assert_true(fit(origin + step * ticks, values, minimax), "optimal", easy.objective)


@pytest.mark.compiled_only
def test_a_fit_inside_a_large_lp():
    small, size = fit(1.7e9 + np.arange(3), np.array([10.0, 20.0, 40.0]), minimax=True), 5000
    chain = sp.eye_array(size - 1, size) + 2 * sp.eye_array(size - 1, size, k=1)
    lp = LinearProgram(
        np.r_[small.c, np.zeros(size)],
        sp.block_diag([small.A, chain]),
        np.r_[small.row_lower, np.ones(size - 1)],
        np.r_[small.row_upper, np.full(size - 1, 2)],
        np.r_[small.col_lower, np.zeros(size)],
    )
    assert_true(lp, "optimal", 2.5)


@pytest.mark.parametrize("seed", range(40))
def test_the_answer_does_not_depend_on_the_units(seed):
    rng = np.random.default_rng(seed)
    lp = whole_numbers(rng)
    truth, money = lpsolve.solve(lp, exact=True), 2.0 ** rng.integers(-30, 31)
    rows, columns = (2.0 ** rng.integers(-20, 21, size) for size in lp.A.shape)
    other = LinearProgram(
        money * lp.c * columns,
        rows[:, None] * lp.A.toarray() * columns,
        lp.row_lower * rows,
        lp.row_upper * rows,
        lp.col_lower / columns,
        lp.col_upper / columns,
    )
    assert_true(other, truth.status, money * truth.objective, unit=money)


@pytest.mark.parametrize("nines", [6, 7, 8, 9])
def test_a_discount_near_one(nines):
    """Two states that lead to each other, with rewards of 1 and 3."""
    discount = 1 - Fraction(1, 10**nines)
    A = [[1, -float(discount)], [-float(discount), 1]]
    lp = LinearProgram([1, 1], A, [1, 3], inf, -inf)
    assert_true(lp, "optimal", float(4 / (1 - discount)))


@pytest.mark.parametrize("lowest", [-np.inf, -1e15])
@pytest.mark.parametrize("groups", [1, 3])
def test_a_long_quantile_fit_to_milliseconds(groups, lowest):
    """With an intercept for each group, no two columns are parallel, but all together are."""
    m, rng = 400, np.random.default_rng(groups)
    readings = (50 + np.arange(m) / 20 + rng.normal(size=m)).round(1)
    intercepts = np.eye(groups)[np.arange(m) % groups]

    def fit(start):
        A = np.hstack([start + np.arange(m)[:, None], intercepts, np.eye(m), -np.eye(m)])
        lower = np.r_[-np.inf, [lowest] * groups, np.zeros(2 * m)]
        c = np.r_[np.zeros(1 + groups), np.ones(2 * m)]
        return lpsolve.solve(lpsolve.LinearProgram(c, A, readings, readings, lower), time_limit=60)

    shifted = fit(1.7e12)
    assert shifted.status == "optimal"
    assert shifted.objective == pytest.approx(fit(0.0).objective, rel=1e-7)
    assert "running the simplex method at length" not in shifted.details.recovery
