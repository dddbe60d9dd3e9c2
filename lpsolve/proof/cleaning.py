"""Take the last errors out of multipliers and rays, so that none leans on an infinite limit."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
import scipy.sparse as sp

from lpsolve.problem import LinearProgram
from lpsolve.proof.relaxation import Relaxation
from lpsolve.proof.sums import reduced_costs
from lpsolve.proof.verification import ROUNDING, check_infeasible, primal_ray_error
from lpsolve.runtime.arrays import Floats, Ints

REMOTE = 1e3  # a limit this many times 1 + |x| away is treated as none
CANCELLATION = 1e-8  # a sum this small beside its terms is meant to be zero
MARGIN = 1e-12  # of its terms: a sum this large has a clear sign
LONGEST_CHAIN = 300
ROUNDS = 30
ROUGH = 1e-7  # a ray's error that is worth some work
MULTIPLES = 200


def relaxed_multipliers(
    lp: LinearProgram, x: Floats, activity: Floats, y: Floats, keep_zeros: bool, negligible: float
) -> Floats:
    """Multipliers near y that, with their reduced costs, lean only on limits near x."""
    columns = _no_weight_on(*_remote(x, lp.col_lower, lp.col_upper), lp.maximize)
    rows = _no_weight_on(*_remote(activity, lp.row_lower, lp.row_upper), lp.maximize)
    if keep_zeros:
        rows[y == 0] = 3
    y = np.where(np.where(y > 0, rows & 1, rows & 2), 0.0, y)
    relaxation = Relaxation(lp.A, lp.c, y, columns, rows)
    relaxation.negligible = negligible
    relaxation.run()
    return y


def with_clear_signs(lp: LinearProgram, x: Floats, y: Floats, large: float) -> Floats:
    """Multipliers near y under which no reduced cost at a bound is a difference of `large` terms.

    Rows that force columns to their bounds, one after another, have such multipliers. They may
    grow at will, so the one that does most for each unclear sign does.
    """
    terms, y = reduced_costs(lp, lp.c, y)[1], y.copy()
    side = (x == lp.col_lower).astype(float) - (x == lp.col_upper)
    columns = np.flatnonzero((terms > CANCELLATION * large) & (side != 0))
    side, terms = -side[columns] if lp.maximize else side[columns], terms[columns]
    c, M = side * lp.c[columns], sp.csr_array(lp.A[:, columns].T * -side[:, None])
    least = np.where(terms > large, MARGIN, -ROUNDING / 2) * terms
    for _ in range(LONGEST_CHAIN):
        z = c + M @ y
        if not len(unclear := np.flatnonzero(z < least)):
            break
        shares = sp.csr_array(M[unclear] * y)
        rows = shares.argmax(axis=1)
        growth = (2 * MARGIN * terms - z)[unclear] / shares.max(axis=1).toarray().ravel()
        if not (growth < 1).all():
            break
        y[rows] *= 1 + growth
    return y


def cleaned_dual_rays(lp: LinearProgram, y: Floats) -> Iterator[Floats]:
    """Vectors near y that lean on no infinite limit, neither themselves nor through `-A'y`."""
    columns = _no_weight_on(np.isinf(lp.col_lower), np.isinf(lp.col_upper))
    rows = _no_weight_on(np.isinf(lp.row_lower), np.isinf(lp.row_upper))
    return _cleaned_rays(lp.A, y, columns, rows, lambda y: check_infeasible(lp, y, ROUGH).worst)


def cleaned_primal_rays(lp: LinearProgram, d: Floats) -> Iterator[Floats]:
    """Directions near d that run into no finite limit, neither themselves nor through `A d`."""
    rows = _no_weight_on(np.isfinite(lp.row_lower), np.isfinite(lp.row_upper))
    columns = _no_weight_on(np.isfinite(lp.col_upper), np.isfinite(lp.col_lower))
    return _cleaned_rays(sp.csc_array(lp.A.T), d, rows, columns, partial(primal_ray_error, lp))


def normalised(ray: Floats) -> Floats:
    largest = np.abs(ray).max(initial=0.0)
    return ray / largest if 0 < largest < np.inf else np.zeros_like(ray)


def _remote(value: Floats, lower: Floats, upper: Floats) -> tuple[Any, Any]:
    far = REMOTE * (1 + np.abs(value))
    return value - lower > far, upper - value > far


def _no_weight_on(positive: Any, negative: Any, mirrored: bool = False) -> Ints:
    """The forbidden signs, as `Relaxation` takes them."""
    if mirrored:
        positive, negative = negative, positive
    signs: Ints = positive + 2 * negative.astype(np.int32)
    return signs


def _cleaned_rays(
    M: sp.csc_array, v: Floats, sum_signs: Ints, entry_signs: Ints, error: Callable[[Floats], float]
) -> Iterator[Floats]:
    """Rays near v in which neither an entry nor a sum of `-M'v` has a forbidden sign."""
    v = normalised(np.where(np.where(v > 0, entry_signs & 1, entry_signs & 2), 0.0, v))
    core = _without_bounded_part(M, v, sum_signs)
    for ray in (core,) if np.array_equal(core, v) else (core, v):
        Relaxation(M, np.zeros(M.shape[1]), ray, sum_signs, entry_signs.copy()).run()
        if ray.any():
            yield (ray := normalised(ray))
            if error(ray) > ROUGH and _cancels(M, ray, sum_signs):
                yield _best_multiple(ray, error)


def _without_bounded_part(M: sp.csc_array, v: Floats, sum_signs: Ints) -> Floats:
    """A diverging iterate is a ray plus a bounded part. Zero the terms of each wrong sum."""
    v, sizes = v.copy(), abs(M)
    for _ in range(ROUNDS):
        wrong = _wrong_sums(M, sizes, v, sum_signs, CANCELLATION)
        if not wrong.any():
            return v
        v[M[:, np.flatnonzero(wrong)].indices] = 0.0
    return np.zeros_like(v)


def _cancels(M: sp.csc_array, v: Floats, sum_signs: Ints) -> bool:
    return not _wrong_sums(M, abs(M), v, sum_signs, 1e-14).any()


def _wrong_sums(M: Any, sizes: Any, v: Floats, sum_signs: Ints, share: float) -> Any:
    sums = -(v @ M)
    forbidden = np.where(sums > 0, sum_signs & 1, sum_signs & 2) != 0
    return forbidden & (np.abs(sums) > share * (np.abs(v) @ sizes))


def _best_multiple(ray: Floats, error: Callable[[Floats], float]) -> Floats:
    """With huge limits or coefficients, the mere rounding of a sum can outweigh a ray's gain.

    Then a multiple may serve, in which fractions turn whole and the sums cancel exactly.
    """
    return min((k * ray for k in range(1, MULTIPLES, 2)), key=error)
