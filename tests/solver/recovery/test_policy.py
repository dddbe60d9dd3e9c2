"""Each step of the policy, with the steps before it made to fail."""

from itertools import repeat

import pytest
from solver.answers import assert_proven, covering, cut_off, inf

import lpsolve
from lpsolve import LinearProgram
from lpsolve.proof import certificates
from lpsolve.proof.candidates import Solution
from lpsolve.runtime.errors import NumericalError
from lpsolve.solver import pipeline, pivoting
from lpsolve.solver.attempt import attempt as real_attempt
from lpsolve.solver.recovery import policy

SIMPLEX, LONG_SIMPLEX = "asking the simplex method", "running the simplex method at length"
VIOLATION, RAY = "minimising the rows' violation", "searching for an improving ray"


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
    monkeypatch.setattr(pivoting, "candidates", lambda *_: [])
    for name in "ask_crossover", "ask_exactly":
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
    least_violation = certificates.least_violation_lp(small())
    spoil(1, lambda c: Solution(c.x, c.y + 1, c.z, c.gap))
    result = lpsolve.solve(least_violation, presolve=False)
    assert_proven(least_violation, result, "optimal", 0)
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
    monkeypatch.setattr(policy, "BRIEF", 0)
    result = lpsolve.solve(small())
    assert_proven(small(), result, "optimal")
    steps = result.details.recovery
    assert (steps[0], steps[-1]) == (SIMPLEX, LONG_SIMPLEX) and len(steps) > 6


def test_the_long_simplex_run_comes_before_the_iterations_run_out(spoil, monkeypatch):
    spoil(inf, off_by(1e-5))
    monkeypatch.setattr(policy, "BRIEF", -1e9)
    monkeypatch.setattr(policy, "PATIENCE", 1)
    result = lpsolve.solve(small())
    assert_proven(small(), result, "optimal")
    steps = result.details.recovery
    assert steps[::2] == [SIMPLEX, LONG_SIMPLEX]


@pytest.mark.parametrize(
    ("make", "status", "steps"),
    [(cut_off, "infeasible", [VIOLATION]), (unbounded, "unbounded", [VIOLATION, RAY])],
)
def test_auxiliary_lps_find_the_rays(spoil, no_simplex, make, status, steps):
    lp = make()
    spoil(1)
    result = lpsolve.solve(lp)
    assert_proven(lp, result, status)
    assert result.details.recovery == [SIMPLEX, *steps]


@pytest.mark.parametrize("retry", policy.RETRIES, ids=lambda retry: retry[0])
def test_each_retry_can_solve_an_lp(monkeypatch, spoil, no_simplex, retry):
    usual = lpsolve.solve(small())
    monkeypatch.setattr(policy.Recovery, "_untried", lambda _: [(retry[0], (), retry[2])])
    spoil(1, off_by(1e-5))
    result = lpsolve.solve(small())
    assert_proven(small(), result, "optimal", usual.objective)
    assert result.details.recovery[-1] == retry[0]
    assert result.details.factor_nonzeros == usual.details.factor_nonzeros


def test_a_retry_that_does_not_fit_in_memory_is_passed_over(monkeypatch, no_simplex):
    def too_big(_):
        raise MemoryError

    replace_attempts(monkeypatch, iter([off_by(1e-5), too_big]))
    assert_proven(small(), lpsolve.solve(small()), "optimal")


def test_a_point_that_passes_the_check_but_misses_the_tolerance_is_not_optimal(spoil, no_simplex):
    spoil(inf, off_by(2e-7))
    result = lpsolve.solve(small(), max_iterations=None)
    assert result.status == "numerical_error" and result.verification.worst < 1e-6
    assert 1e-8 < float(result.message.split()[-1]) < 1e-6


def test_no_retry_repeats_another(spoil, no_simplex):
    spoil(inf, off_by(1e-5))
    steps = lpsolve.solve(small(), presolve=False, max_iterations=None).details.recovery
    assert "changing to the augmented system" in steps
    assert not {"solving without presolve", "regularising more, without presolve"} & set(steps)


def test_an_objective_that_is_lost_in_cancellation_says_so():
    result = lpsolve.solve(LinearProgram([1, -1], [[1, -1]], 0.1, inf, 1e10, 2e10))
    assert result.status == "optimal" and "cancellation" in result.message
    assert abs(result.objective - 0.1) <= 1.1 * float(result.message.split()[-1])


def test_the_message_says_why_a_method_gave_up(spoil, monkeypatch):
    def singular(*_):
        raise NumericalError("the basis is singular")

    spoil(inf)
    monkeypatch.setattr(pivoting, "optimise", singular)
    monkeypatch.setattr(policy, "ask_exactly", lambda *_: None)
    result = lpsolve.solve(small())
    assert result.status == "numerical_error"
    assert result.message.startswith("the basis is singular")


def test_a_faulty_division_by_zero_is_not_hidden(spoil, monkeypatch):
    spoil(inf)
    monkeypatch.setattr(pivoting, "optimise", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        lpsolve.solve(small())
