"""Watch the interior-point method on an LP in two variables. Needs matplotlib.

Writes path-following.png, predictor-corrector.png, central-path.png and convergence.png into the
current folder.
"""

import numpy as np

import lpsolve
from lpsolve import plots
from lpsolve.ipm import steps

lp = lpsolve.LinearProgram(
    c=[5, 1],
    A=[[-2, 1], [-1, 2], [1, 5], [1, 1], [3, -1]],
    row_lower=-np.inf,
    row_upper=[2, 7, 35, 15, 33],
    maximize=True,
    col_names=["x", "y"],
)
# Plain path following: each step tries to halve mu. It starts at x = (2, 3), y = 0 and z = 20.
path_following = {"textbook": True, "sigma": 0.5, "start": ([2, 3], 0, 20)}
# Mehrotra's method as published, from a point at which its predictor overshoots.
one_step = {"textbook": True, "start": ([9, 1], 0, 0.5)}
# The same from its own start, with steps short enough to see: 70% of the way to the boundary.
method = {"textbook": True, "step_fraction": 0.7}

if __name__ == "__main__":
    print("  iterate         x         y        mu     sigma")
    run = steps(lp, **method)
    for it in run:
        print(f"{it.number - 1:9}{it.x[0]:10.5f}{it.x[1]:10.5f}{it.mu:10.1e}{it.sigma:10.1e}")
    print(run.message)

    plots.central_path(lp, **path_following).savefig("path-following.png", dpi=130)
    plots.predictor_corrector(lp, **one_step).savefig("predictor-corrector.png", dpi=130)
    plots.central_path(lp, **method).savefig("central-path.png", dpi=130)
    plots.convergence(lpsolve.solve(lp, presolve="none")).savefig("convergence.png", dpi=130)
