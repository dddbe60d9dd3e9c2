"""LPs and independent checks for the tests of crossover, ranges and conflicts."""

import numpy as np
import scipy.sparse as sp
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse.linalg import splu

import lpsolve
from lpsolve import LinearProgram
from lpsolve.runtime.clock import Clock

inf = np.inf


def workshop():
    return LinearProgram(
        [3, 5],
        [[1, 0], [0, 2], [3, 2]],
        -inf,
        [4, 12, 18],
        maximize=True,
        row_names=["saw", "lathe", "bench"],
        col_names=["doors", "windows"],
    )


def assignment(cost):
    size = len(cost)
    each, every = sp.eye_array(size), np.ones((1, size))
    return LinearProgram(
        np.ravel(cost), sp.vstack([sp.kron(each, every), sp.kron(every, each)]), 1, 1
    )


def limits_around(rng, value, draw):
    """Limits of every kind that `value` meets, and multipliers that they allow."""
    size = len(value)
    kind = rng.choice(
        ["lower", "upper", "both", "fixed", "free"], size, p=[0.3, 0.2, 0.3, 0.1, 0.1]
    )
    lower = np.where(np.isin(kind, ["upper", "free"]), -inf, value - draw(size) * (kind != "fixed"))
    upper = np.where(np.isin(kind, ["lower", "free"]), inf, value + draw(size) * (kind != "fixed"))
    return lower, upper, draw(size) * np.isfinite(lower) - draw(size) * np.isfinite(upper)


def random_lp(seed, rows=8, columns=12, degenerate=False, maximize=False):
    """An LP with an optimum. Small whole numbers make it degenerate, in the primal and the dual."""
    rng = np.random.default_rng(seed)

    def draw(size):
        return rng.integers(0, 2, size).astype(float) if degenerate else rng.uniform(0.5, 3, size)

    shape = rows, columns
    A = draw(shape) - draw(shape)
    if degenerate:
        A *= rng.random(shape) < 0.6
    x = draw(columns)
    col_lower, col_upper, z = limits_around(rng, x, draw)
    row_lower, row_upper, y = limits_around(rng, A @ x, draw)
    c = (A.T @ y + z) * (-1 if maximize else 1)
    return LinearProgram(c, A, row_lower, row_upper, col_lower, col_upper, 1.5, maximize)


def assert_optimal_vertex(lp, result):
    assert result.status == "optimal"
    assert result.basis is not None, result.message
    assert result.verification and lpsolve.verify(lp, result)
    rows = lp.A.shape[0]
    status = np.concatenate([result.basis.columns, result.basis.rows])
    basic = status == "basic"
    assert basic.sum() == rows
    if rows:
        splu(sp.hstack([lp.A, -sp.eye_array(rows)], format="csc")[:, basic])
    assert not np.concatenate([result.z, result.y])[basic].any()
    lower = np.concatenate([lp.col_lower, lp.row_lower])
    upper = np.concatenate([lp.col_upper, lp.row_upper])
    assert (np.isinf(lower) & np.isinf(upper))[status == "zero"].all()
    rest = np.select([status == "lower", status == "upper"], [lower, upper])
    value = np.concatenate([result.x, lp.A @ result.x])
    size = 1 + np.concatenate([abs(result.x), abs(lp.A) @ abs(result.x)])
    assert (abs(value - rest) / size)[~basic].max(initial=0) < 1e-7


def is_feasible(lp):
    """By HiGHS, through SciPy."""
    if not lp.c.size:
        return (lp.row_lower <= 0).all() and (lp.row_upper >= 0).all()
    rows = [LinearConstraint(lp.A, lp.row_lower, lp.row_upper)] if lp.A.shape[0] else []
    answer = milp(0 * lp.c, constraints=rows, bounds=Bounds(lp.col_lower, lp.col_upper))
    assert answer.status in (0, 2)
    return answer.status == 0


class ClockThatStops(Clock):
    """Expires, or raises `error`, once it has been asked `looks` times."""

    def __init__(self, looks, error=None):
        super().__init__()
        self.looks, self.error = looks, error

    def expired(self):
        self.looks -= 1
        if self.looks < 0 and self.error:
            raise self.error
        return self.looks < 0
