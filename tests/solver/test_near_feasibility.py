import numpy as np
import pytest
from solver.answers import inf, workshop

import lpsolve
from lpsolve import LinearProgram


def transport(seed, size=6):
    """Supplies and demands that each add up to 1, but only in single precision."""
    rng = np.random.default_rng(seed)
    supply, demand = (v / v.sum() for v in rng.random((2, size)).astype(np.float32))
    ones, eye, amounts = np.ones((1, size)), np.eye(size), np.r_[supply, demand].astype(float)
    A = np.vstack([np.kron(eye, ones), np.kron(ones, eye)])
    return LinearProgram(rng.random(size * size), A, amounts, amounts)


def short_by(amount):
    return LinearProgram([1, 1], [[1, 1]], 2 + amount, inf, 0, 1)


@pytest.mark.parametrize("vertex", [False, True])
@pytest.mark.parametrize("seed", range(10))
def test_totals_that_differ_by_rounding_are_feasible_within_the_tolerance(seed, vertex):
    lp = transport(seed)
    result = lpsolve.solve(lp, vertex=vertex, feasibility_tolerance=1e-7)
    assert result.status == "optimal" and (result.x >= 0).all()
    assert (abs(lp.A @ result.x - lp.row_lower) <= 1e-7 * (1 + lp.row_lower)).all()
    assert ("misses" in result.message) == (lpsolve.solve(lp).status == "infeasible")


def test_the_message_says_how_little_is_missing_and_names_the_option():
    result = lpsolve.solve(short_by(3e-7))
    assert result.status == "infeasible" and "feasibility_tolerance" in result.message
    assert 1e-7 <= float(result.message.split("by only ")[1].split(",")[0]) <= 3e-7
    assert "feasibility_tolerance" not in lpsolve.solve(short_by(0.1)).message


@pytest.mark.parametrize(("amount", "status"), [(2.9e-4, "optimal"), (3.1e-4, "infeasible")])
def test_the_tolerance_is_relative_to_one_plus_the_limit(amount, status):
    assert lpsolve.solve(short_by(amount), feasibility_tolerance=1e-4).status == status


def test_a_feasible_lp_gains_nothing_from_the_tolerance():
    result = lpsolve.solve(workshop(), feasibility_tolerance=0.1)
    assert result.objective == pytest.approx(36, rel=1e-8) and not result.message


@pytest.mark.parametrize("options", [{"feasibility_tolerance": -1}, {"exact": True}])
def test_bad_options(options):
    with pytest.raises(ValueError, match="feasibility_tolerance"):
        lpsolve.solve(workshop(), **{"feasibility_tolerance": 1e-7} | options)
