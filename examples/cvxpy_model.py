"""Fit a line through an outlier by least absolute deviations, modelled in CVXPY."""

import cvxpy as cp
import numpy as np

from lpsolve.interfaces.cvxpy import LPSOLVE

times = np.arange(8.0)
readings = 2 * times + 1
readings[5] = 40

slope, intercept = cp.Variable(bounds=[0, 10]), cp.Variable()
problem = cp.Problem(cp.Minimize(cp.norm1(slope * times + intercept - readings)))
problem.solve(solver=LPSOLVE())
print(f"{problem.status}: slope {slope.value:.4f}, intercept {intercept.value:.4f}")
