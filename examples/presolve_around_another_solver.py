"""Presolve and postsolve stand alone, so any solver that gives x and y can sit between them.

Here SciPy's `linprog` solves the reduced LP of a production plan.
"""

import numpy as np
import scipy.sparse as sp
from scipy.optimize import linprog

import lpsolve
from lpsolve.postsolve import postsolve
from lpsolve.presolve import presolve


def production_plan(months=24):
    """Columns: made, stored and sold in each month. Rows: stock balance, capacity, orders."""
    random = np.random.default_rng(2)
    one, previous = sp.eye_array(months), sp.eye_array(months, k=-1)
    A = sp.block_array([[one, previous - one, -one], [2 * one, one, None], [None, None, one]])
    orders, zeros = random.uniform(20, 60, months), np.zeros(months)
    return lpsolve.LinearProgram(
        c=np.concatenate([random.uniform(5, 9, months), zeros + 0.5, zeros]),
        A=A,
        row_lower=np.concatenate([zeros, zeros - np.inf, orders]),
        row_upper=np.concatenate([zeros, zeros + 150, orders]),
    )


def solve_with_scipy(lp):
    """Return x and y of a minimisation. `linprog` wants each finite limit as a row of Ax <= b."""
    upper, lower = np.isfinite(lp.row_upper), np.isfinite(lp.row_lower)
    identity = sp.eye_array(lp.A.shape[0], format="csr")
    signs = sp.vstack([identity[upper], -identity[lower]])
    limits = np.concatenate([lp.row_upper[upper], -lp.row_lower[lower]])
    bounds = np.column_stack([lp.col_lower, lp.col_upper])
    answer = linprog(lp.c, A_ub=signs @ lp.A, b_ub=limits, bounds=bounds)
    assert answer.success, answer.message
    return answer.x, signs.T @ answer.ineqlin.marginals


lp = production_plan()
presolved = presolve(lp)
print(f"before: {lp}\nafter:  {presolved.problem}")
for rule, stats in presolved.stats.items():
    if stats.fired:
        print(f"  {rule} removed {stats.rows} rows and {stats.columns} columns")

x, y, z = postsolve(presolved, *solve_with_scipy(presolved.problem))
check = lpsolve.verify(lp, lpsolve.Result(lpsolve.Status.OPTIMAL, x=x, y=y, z=z))
print(f"cost {lp.c @ x:.2f}; the worst error on the original LP is {check.worst:.0e}")
assert check.holds
