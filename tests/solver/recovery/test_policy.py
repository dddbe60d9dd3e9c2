"""Each step of the policy, with the steps before it made to fail."""

from itertools import repeat

import pytest
from solver.answers import assert_proven, covering, cut_off, inf, least_violation

import lpsolve
from lpsolve import LinearProgram
from lpsolve.proof.candidates import Solution
from lpsolve.solver import pipeline
from lpsolve.solver.attempt import attempt as real_attempt
from lpsolve.solver.recovery import policy
from lpsolve.solver.run import Run

SIMPLEX = "running the simplex method"
RETRY = "solving without presolve"


def small():
    return covering(8, 12, density=0.8)


def unbounded():
    lp = small()
    return LinearProgram(lp.c - 1.5, lp.A, lp.row_lower, inf)


def replace_attempts(monkeypatch, changes):
    """Pass each attempt's candidates through the next of `changes`. None skips the attempt."""

    def attempt(lp, run, rules, settings, check):
        if change := next(changes, lambda candidate: candidate):
            real_attempt(lp, run, rules, settings, lambda candidate: check(change(candidate)))

    for module in pipeline, policy:
        monkeypatch.setattr(module, "attempt", attempt)


@pytest.fixture
def spoil(monkeypatch):
    """Pass the candidates of the first `count` attempts through `change`."""

    def install(count, change=None):
        replace_attempts(monkeypatch, repeat(change) if count == inf else repeat(change, count))

    return install


@pytest.fixture
def no_simplex(monkeypatch):
    for name in "ask_crossover", "ask_simplex", "settle_exactly":
        monkeypatch.setattr(policy, name, lambda *_: None)


def off_by(error):
    return lambda c: Solution(c.x * (1 + error), c.y, c.z, c.gap)


def test_a_point_that_fails_its_check_is_iterated_further(spoil):
    usual = lpsolve.solve(small())
    errors = iter([1e-3])
    spoil(1, lambda candidate: off_by(next(errors, 0))(candidate))
    result = lpsolve.solve(small())
    assert_proven(small(), result, "optimal", usual.objective)
    assert result.iterations > usual.iterations
    assert not result.details.recovery


def test_an_optimum_that_needs_no_prices_survives_spoilt_ones(spoil):
    lp = least_violation(small())
    spoil(1, lambda c: Solution(c.x, c.y + 1, c.z, c.gap))
    result = lpsolve.solve(lp, presolve=False)
    assert_proven(lp, result, "optimal", 0)
    assert not result.y.any() and not result.details.recovery


@pytest.mark.parametrize(
    ("make", "status"), [(small, "optimal"), (cut_off, "infeasible"), (unbounded, "unbounded")]
)
def test_the_simplex_method_settles_an_lp_alone(spoil, make, status):
    lp = make()
    spoil(inf)
    result = lpsolve.solve(lp)
    assert_proven(lp, result, status)
    assert result.details.recovery == [SIMPLEX] and result.iterations == 0


def test_the_long_simplex_run_comes_last(spoil, monkeypatch):
    spoil(inf)
    monkeypatch.setattr(Run, "effort", lambda *_: 0.0)
    result = lpsolve.solve(small())
    assert_proven(small(), result, "optimal")
    assert result.details.recovery == [SIMPLEX, RETRY, f"{SIMPLEX} at length"]


def test_a_ray_gets_its_feasible_point_from_a_solve_without_the_objective(no_simplex):
    result = lpsolve.solve(unbounded())
    assert_proven(unbounded(), result, "unbounded")
    assert result.details.recovery == ["solving without the objective"]


def test_the_retry_can_solve_an_lp(spoil, no_simplex):
    usual = lpsolve.solve(small())
    spoil(1, off_by(1e-5))
    result = lpsolve.solve(small())
    assert_proven(small(), result, "optimal", usual.objective)
    assert result.details.recovery[-1] == RETRY
    assert result.details.factor_nonzeros == usual.details.factor_nonzeros


def test_a_retry_that_does_not_fit_in_memory_is_passed_over(monkeypatch):
    def too_big(_):
        raise MemoryError

    monkeypatch.setattr(Run, "effort", lambda *_: 0.0)
    replace_attempts(monkeypatch, iter([off_by(1e-5), too_big]))
    result = lpsolve.solve(small())
    assert_proven(small(), result, "optimal")
    assert RETRY in result.details.recovery[:-1]


def test_a_point_that_passes_the_check_but_misses_the_tolerance_is_not_optimal(spoil, no_simplex):
    spoil(inf, off_by(2e-7))
    result = lpsolve.solve(small(), max_iterations=None)
    assert result.status == "numerical_error" and not result.verification.holds
    assert "residual" in result.message and 1e-8 < float(result.message.split()[-1]) < 1e-6


def test_a_doubt_that_stays_is_in_the_message(spoil, no_simplex, monkeypatch):
    monkeypatch.setattr("lpsolve.proof.judging.polished_point", lambda checker, point, *_: point)
    spoil(inf, off_by(-2e-9))
    result = lpsolve.solve(small())
    assert_proven(small(), result, "optimal")
    assert "a row is missed by" in result.message and RETRY not in result.details.recovery


def test_an_objective_that_is_lost_in_cancellation_says_so():
    lp = LinearProgram([1, -1], [[1, -1]], 0.1, inf, 1e10, 2e10)
    result = lpsolve.solve(lp)
    assert result.status == "optimal" and "cancellation" in result.message
    assert result.objective == pytest.approx(0.1, rel=1e-8)
    assert abs(lp.c @ result.x - 0.1) <= 1.1 * float(result.message.split()[-4])
