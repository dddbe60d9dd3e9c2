"""Watch the interior-point method on an LP in two variables. Needs matplotlib.

Writes central-path.png and convergence.png into the current folder.
"""

import numpy as np

import lpsolve
from lpsolve import plots
from lpsolve.ipm import iterates

lp = lpsolve.LinearProgram(
    c=[1, 4],
    A=[[-2, 1], [-1, 2], [1, 5], [1, 1], [3, -1]],
    row_lower=-np.inf,
    row_upper=[2, 7, 35, 15, 33],
    maximize=True,
    col_names=["x", "y"],
)

print("iteration         x         y        mu")
for progress, x, _ in iterates(lp):
    print(f"{progress.iteration:9}{x[0]:10.5f}{x[1]:10.5f}{progress.mu:10.1e}")

plots.central_path(lp).savefig("central-path.png", dpi=130)
plots.convergence(lpsolve.solve(lp, presolve="none")).savefig("convergence.png", dpi=130)
