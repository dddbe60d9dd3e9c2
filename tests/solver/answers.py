"""Sample LPs, and a judge of answers that shares no code with `lpsolve.verify`."""

import csv
from pathlib import Path

import numpy as np
import scipy.sparse as sp

import lpsolve
from lpsolve import LinearProgram

inf = np.inf
TRAPS = Path(__file__).parents[1] / "cases" / "traps"


def expected(folder):
    """Each file's status and objective."""
    with (folder / "expected.csv").open(newline="", encoding="utf-8") as table:
        rows = csv.DictReader(table)
        return {row["file"]: (row["status"], float(row["objective"] or "nan")) for row in rows}


def workshop(**changes):
    """Its optimum is 36, at x = (2, 6) and y = (0, 1.5, 1)."""
    arguments = {
        "c": [3, 5],
        "A": [[1, 0], [0, 2], [3, 2]],
        "row_lower": -inf,
        "row_upper": [4, 12, 18],
        "maximize": True,
        "row_names": ["saw", "lathe", "bench"],
        "col_names": ["doors", "windows"],
    }
    return LinearProgram(**arguments | changes)


def covering(rows=30, columns=50, seed=0, density=0.3):
    """An LP with an optimum, which presolve leaves to the interior-point method."""
    rng = np.random.default_rng(seed)
    A = sp.random_array((rows, columns), density=density, rng=rng)
    return LinearProgram(rng.uniform(1, 2, columns), A, A @ rng.uniform(0, 1, columns), inf)


def cut_off():
    """An LP whose infeasibility presolve cannot see."""
    lp = covering(8, 12, density=0.8)
    A = np.vstack([lp.A.toarray(), lp.c])
    most = lpsolve.solve(lp).objective - 1e-4
    return LinearProgram(lp.c, A, [*lp.row_lower, -inf], [*lp.row_upper, most])


def least_violation(lp):
    """Minimise the rows' total violation, with one more column for each finite limit."""
    unit = sp.eye_array(lp.A.shape[0], format="csc")
    elastic = sp.hstack([unit[:, lp.row_lower > -inf], -unit[:, lp.row_upper < inf]])
    extra = elastic.shape[1]
    costs, A = np.r_[0 * lp.c, np.ones(extra)], sp.hstack([lp.A, elastic])
    bounds = np.r_[lp.col_lower, np.zeros(extra)], np.r_[lp.col_upper, np.full(extra, inf)]
    return LinearProgram(costs, A, lp.row_lower, lp.row_upper, *bounds)


def assert_proven(lp, result, status, objective=None, tolerance=1e-8):
    """Hold the result to what docs/proofs.md guarantees for a solve with this tolerance."""
    assert result.status == status, (result.message, result.details.recovery)
    assert result.verification.holds
    lower = np.concatenate([lp.row_lower, lp.col_lower])
    upper = np.concatenate([lp.row_upper, lp.col_upper])
    if status == "infeasible":
        _assert_farkas(lp, result.dual_ray, lower, upper)
        return
    x, sense = result.x, -1 if lp.maximize else 1
    value = np.concatenate([lp.A @ x, x])
    assert (lp.col_lower <= x).all() and (x <= lp.col_upper).all()
    miss = np.maximum(lp.row_lower - lp.A @ x, lp.A @ x - lp.row_upper)
    limit = np.abs(np.clip(0.0, lp.row_lower, lp.row_upper))
    assert (miss <= tolerance * (np.where(limit > 0, limit, 1) + abs(lp.A) @ abs(x))).all()
    if status == "unbounded":
        d = result.primal_ray
        step, gain = np.concatenate([lp.A @ d, d]), -sense * (lp.c @ d)
        blocked = np.isfinite(np.where(step > 0, upper, lower))
        assert gain > 0 and (abs(step[blocked]) <= 1e-6 * gain).all()
        return
    _assert_multipliers(lp, result, value, lower, upper, sense, tolerance)
    if objective is not None:
        for claimed in result.objective, lp.c @ x + lp.offset:
            assert abs(claimed - objective) <= 1e-8 * (1 + abs(objective)), (claimed, objective)


def _assert_farkas(lp, y, lower, upper):
    weights = np.concatenate([y, -(lp.A.T @ y)])
    limits = np.where(weights > 0, lower, upper)
    finite = np.isfinite(limits)
    gain = weights[finite] @ limits[finite]
    assert gain > 0 and (abs(weights[~finite]) <= 1e-6 * gain).all()


def _assert_multipliers(lp, result, value, lower, upper, sense, tolerance):
    """`c = A'y + z`, none leans on an infinite limit, and times their slacks they close the gap.

    Floats leave each sum an error of some last digits of its terms.
    """
    column_terms = abs(lp.c) + abs(lp.A).T @ abs(result.y)
    z = lp.c - lp.A.T @ result.y
    assert (abs(z - result.z) <= tolerance * column_terms).all()
    multipliers = sense * np.concatenate([result.y, z * (abs(z) > 1e-14 * column_terms)])
    slack = abs(value - np.where(multipliers > 0, lower, upper))[multipliers != 0]
    gap = slack @ abs(multipliers[multipliers != 0])
    assert gap <= tolerance * (1 + abs(result.objective)) + 1e-15 * column_terms @ abs(result.x)
