"""`exact=True`, judged with the standard library's fractions alone."""

import pickle
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
from proof.delicate import CASES, whole_numbers
from solver.answers import covering, cut_off, expected, inf, workshop

import lpsolve
from lpsolve import LinearProgram
from lpsolve.runtime.clock import Clock, OutOfTime
from lpsolve.solver.exact import exact_result


def fractions(values):
    return np.array([Fraction(repr(v)) if abs(v) < inf else v for v in values.tolist()], object)


def assert_exact(lp, result):
    exact, sense = result.exact, -1 if lp.maximize else 1
    A, c = fractions(lp.A.toarray().ravel()).reshape(lp.A.shape), fractions(lp.c)
    lower = fractions(np.r_[lp.col_lower, lp.row_lower])
    upper = fractions(np.r_[lp.col_upper, lp.row_upper])

    def least(weights):
        """Of the weighted sum of the columns and the rows' activities, within their limits."""
        return sum(w * (lower if w > 0 else upper)[k] for k, w in enumerate(weights) if w)

    if result.status == "infeasible":
        y = np.array(exact.dual_ray, object)
        assert least([*-(y @ A), *y]) > 0
        return
    x = np.array(exact.x, object)
    values = np.r_[x, A @ x]
    assert (lower <= values).all() and (values <= upper).all()
    if result.status == "unbounded":
        d = np.array(exact.primal_ray, object)
        steps = np.r_[d, A @ d]
        assert sense * (c @ d) < 0
        assert (upper[steps > 0] == inf).all() and (lower[steps < 0] == -inf).all()
        return
    y = np.array(exact.y, object)
    assert result.status == "optimal" and sense * (c @ x) == least(sense * np.r_[c - y @ A, y])
    assert exact.objective == c @ x + Fraction(repr(float(lp.offset)))
    assert result.objective == float(exact.objective)


def test_a_tenth_is_a_tenth():
    result = lpsolve.solve(LinearProgram([1], [[0.3]], 0.1, inf), exact=True)
    assert result.exact.x == [Fraction(1, 3)] and result.exact.y == [Fraction(10, 3)]
    assert pickle.loads(pickle.dumps(result)).exact == result.exact
    assert lpsolve.solve(workshop()).exact is None


@pytest.mark.parametrize(
    ("folder", "name"),
    [(each, name) for each in ("delicate", "exact-only") for name in expected(CASES / each)],
)
def test_files(folder, name):
    lp, (status, objective) = lpsolve.read(CASES / folder / name), expected(CASES / folder)[name]
    result = lpsolve.solve(lp, exact=True)
    assert result.status == status and lpsolve.verify(lp, result)
    assert_exact(lp, result)
    if status == "optimal":
        assert result.objective == pytest.approx(objective, rel=1e-9, abs=0)


def test_infeasible_by_less_than_any_tolerance():
    lp = LinearProgram([1, 1], [[1, 1]], 0.30000000000000004, inf, 0, [0.1, 0.2])
    assert lpsolve.solve(lp).status == "optimal"
    result = lpsolve.solve(lp, exact=True)
    assert result.status == "infeasible"
    assert_exact(lp, result)


@pytest.mark.parametrize("seed", range(60))
def test_floating_point_and_rational_pivots_alone_agree_with_it(seed):
    lp = whole_numbers(np.random.default_rng(seed))
    result = lpsolve.solve(lp, exact=True)
    assert_exact(lp, result)
    alone = exact_result(lp, None, Clock())
    assert_exact(lp, alone)
    for other in alone, lpsolve.solve(lp):
        assert other.status == result.status
        assert other.objective == pytest.approx(result.objective, abs=1e-7, rel=1e-7, nan_ok=True)


@pytest.mark.parametrize("make", [lambda: covering(40, 60, density=0.9), cut_off])
def test_long_fractions(make):
    lp = make()
    assert_exact(lp, lpsolve.solve(lp, exact=True))


def test_nothing_is_claimed_at_the_time_limit():
    result = lpsolve.solve(covering(), exact=True, time_limit=0)
    assert result.status == "time_limit" and result.exact is None


@pytest.mark.parametrize("field", ["x", "y"])
def test_verify_allows_fractions_no_error(field):
    result = lpsolve.solve(workshop(), exact=True)
    spoilt = [value + Fraction(1, 10**30) for value in getattr(result.exact, field)]
    result.exact = replace(result.exact, **{field: spoilt})
    verification = lpsolve.verify(workshop(), result)
    assert not verification and "exactly" in verification.message


@pytest.mark.parametrize("field", ["x", "y", "objective"])
def test_true_fractions_excuse_no_false_floats(field):
    result = lpsolve.solve(workshop(), exact=True)
    setattr(result, field, getattr(result, field) + 1)
    assert "floats" in lpsolve.verify(workshop(), result).message


def test_a_proof_in_floats_is_no_answer_when_fractions_were_asked_for(monkeypatch):
    def out_of_time(*_):
        raise OutOfTime

    monkeypatch.setattr("lpsolve.solver.exact.exact_result", out_of_time)
    monkeypatch.setattr("lpsolve.solver.exact.exact_without_pivots", lambda *_: None)
    result = lpsolve.solve(cut_off(), exact=True)
    assert result.status == "time_limit" and result.exact is None


def test_a_farkas_vector_that_is_exact_needs_no_pivots(monkeypatch):
    monkeypatch.setattr("lpsolve.solver.exact.exact_result", None)
    lp = lpsolve.LinearProgram([1, 1], [[0.1, 0.2]], 1, 2, col_upper=3)
    assert lpsolve.solve(lp, exact=True).exact.dual_ray == [1]
