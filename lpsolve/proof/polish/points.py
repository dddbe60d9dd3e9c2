"""Polish an interior point that misses a few rows by a little.

Its last iteration, postsolve and the move inside its bounds each leave such misses. Most rows have
far more room than these need, so a few small moves spare another iteration.
"""

import cython

from lpsolve.proof.polish.inequalities import Inequalities
from lpsolve.proof.polish.parameters import MISS_MARGIN, POINT_PASSES
from lpsolve.proof.polish.relaxation import Relaxation

if not cython.compiled:
    from lpsolve.proof.checker import Checker
    from lpsolve.proof.digits import Digits
    from lpsolve.proof.sums import Product
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats


def polished_point(
    checker: Checker, point: Product, relative: float, in_digits: float, with_noise: bool
) -> Product:
    """A point near this one, within its bounds, that may come nearer to meeting the rows.

    A row may be missed by `relative` and `in_digits`, in the measures of `accuracy.Misses`, and by
    the checker's tolerance in its own unit. If it is polished `with_noise`, even a row of tiny
    terms must be met to that tolerance of them.
    """
    rows: cython.Py_ssize_t = len(checker.row_lower)
    lower: Floats = allocate.empty_floats(rows)
    upper: Floats = allocate.empty_floats(rows)
    digits: Digits = checker.digits()
    i: cython.Py_ssize_t
    for i in range(rows):
        limit: cython.double = max(checker.row_lower[i], -checker.row_upper[i], 0.0)
        miss: cython.double = relative * (point.sums.terms[i] + (limit if limit > 0 else 1.0))
        miss = min(miss, checker.tolerance, in_digits * digits.of_limit[i])
        if with_noise:
            miss = min(miss, checker.tolerance * (point.sums.terms[i] + limit))
        lower[i] = checker.row_lower[i] - MISS_MARGIN * miss
        upper[i] = checker.row_upper[i] + MISS_MARGIN * miss
    bounds = checker.lp.col_lower, checker.lp.col_upper
    system = Inequalities(checker.lp.A, False, allocate.zero_floats(rows), [lower, upper], bounds)
    return Relaxation(system, point).run(POINT_PASSES)
