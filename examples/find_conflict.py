"""A plan that cannot be met: find the limits that clash, and relax one."""

import numpy as np

import lpsolve

lp = lpsolve.LinearProgram(
    c=[3, 5, 1],
    A=[[1, 1, 1], [3, 2, 0], [0, 1, 0]],
    row_lower=[-np.inf, -np.inf, 7],
    row_upper=[100, 18, np.inf],
    col_lower=[2, 0, 0],
    maximize=True,
    row_names=["space", "bench", "order"],
    col_names=["doors", "windows", "frames"],
)
print(lpsolve.solve(lp).status)

conflict = lpsolve.conflict(lp)
print(conflict)

lp.col_lower[conflict.columns] = 0
result = lpsolve.solve(lp)
print(f"with no least number of doors: {result.status}, profit {result.objective:.0f}")
assert result.status == "optimal"
