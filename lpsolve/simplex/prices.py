"""Remove the last infeasibility of an interior point's multipliers, by a correction LP.

Polishing mends most. Where the dual has no interior it cannot tell which reduced costs must be
zero, and the dual simplex method can. From no change at all, it needs about one pivot for each
reduced cost that is wrong, which is far fewer than a crossover needs.
"""

from typing import Any

import numpy as np
import scipy.sparse as sp

from lpsolve.problem import LinearProgram
from lpsolve.proof.polish.inequalities import Inequalities
from lpsolve.proof.sums import Product, two_sum
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.driver import finish
from lpsolve.simplex.form import Form
from lpsolve.simplex.refinement import TOLERANCE
from lpsolve.simplex.tableau import Tableau

# Choices. A sum that is this many times further from its limit than the worst is beyond it, is left
# out of the correction LP. The next round has it, if it should go wrong.
FAR = 1e5
LEAST_SIZE = 1e-6  # beside the mean: to change a smaller multiplier costs no more


def corrected(system: Inequalities, start: Product, clock: Clock, most_work: float) -> Any:
    """The least change of the multipliers that meets the `system`, as a new `y` and `dy`."""
    y, dy, sums = start.vector, start.correction, start.sums
    dy = np.zeros_like(y) if dy is None else dy
    value, allowed = sums.distances(system.origin), 0.5 * sums.allowances(system.origin)
    lower, upper = system.sum_lower - value, system.sum_upper - value
    lower = np.where(lower > allowed, lower, np.minimum(lower, 0.0))
    upper = np.where(upper < -allowed, upper, np.maximum(upper, 0.0))
    terms = np.asarray(sums.terms) + np.abs(system.origin)
    wrong = np.maximum(lower, -upper) / np.where(terms > 0, terms, 1.0)
    if not wrong.max(initial=0.0) > 0:
        raise NumericalError("the multipliers need no correction")
    is_rounded = allowed > 1e-20 * terms
    lower, upper = lower - is_rounded * allowed / 2, upper + is_rounded * allowed / 2
    near = np.flatnonzero(wrong >= -FAR * wrong.max())
    M = sp.csc_array(system.A[:, near].T)
    rise, fall = np.maximum(system.upper - y - dy, 0.0), np.maximum(y + dy - system.lower, 0.0)
    limits = lower[near], upper[near]
    lp = LinearProgram(0.0, sp.hstack([M, -M]), *limits, 0.0, np.concatenate([rise, fall]))
    step = _least_step(lp, np.tile(np.abs(y), 2), clock, most_work)
    return two_sum(y, dy + (step[: len(y)] - step[len(y) :]))


def _least_step(lp: LinearProgram, sizes: Any, clock: Clock, most_work: float) -> Any:
    """A feasible point of `lp` for which the sum of `x / sizes` is least."""
    form, (m, n) = Form(lp), lp.A.shape
    scale = 2.0 ** -np.round(np.log2(np.maximum(form.lower, -form.upper).max()))
    form.lower[:] *= scale
    form.upper[:] *= scale
    sizes = sizes / form.value_unit[:n]
    sizes = np.clip(sizes / (sizes.mean() or 1.0), LEAST_SIZE, 1.0)
    form.cost[:n] = np.random.default_rng(0).uniform(1, 2, n) / sizes  # no ties
    tableau = Tableau(form, clock)
    tableau.most_work = most_work
    tableau.install(np.arange(n, n + m))
    finish(tableau, TOLERANCE)
    return np.asarray(tableau.value)[:n] * form.value_unit[:n] / scale
