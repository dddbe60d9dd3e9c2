"""Mehrotra's predictor-corrector method as published, and nothing else. Read this file first.

    primal:  minimise c'x   subject to   A x = b,       x >= 0
    dual:    maximise b'y   subject to   A'y + z = c,   z >= 0

A point (x, y, z) is optimal if it meets these constraints and every product x_j z_j is 0. The
points at which every product is instead the same mu > 0 form the *central path*. The method keeps
x and z positive, and follows that path towards mu = 0 by Newton's method.

The rows of A must be independent, and the LP must have an optimum. `mehrotra.py` is the same
method for any LP, made fast and safe. A test holds its textbook setting to the iterates here.

S. Mehrotra, "On the implementation of a primal-dual interior point method", SIAM Journal on
Optimization 2 (1992).
"""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

import numpy as np
import scipy.sparse as sp
from numpy.typing import NDArray
from scipy.sparse.linalg import splu

from lpsolve.runtime.errors import NumericalError

__all__ = ["iterates", "solve"]

Vector = NDArray[np.float64]
Point = tuple[Vector, Vector, Vector]  # x, y, z
Matrix = sp.csc_array


def solve(A: Any, b: Any, c: Any, tolerance: float = 1e-8, max_iterations: int = 100) -> Point:
    """The first iterate whose residuals and duality gap are small, relative to the data."""
    A, b, c = Matrix(A, dtype=float), np.asarray(b, float), np.asarray(c, float)
    for x, y, z in islice(iterates(A, b, c), max_iterations + 1):
        primal = np.linalg.norm(b - A @ x) / (1 + np.linalg.norm(b))
        dual = np.linalg.norm(c - A.T @ y - z) / (1 + np.linalg.norm(c))
        gap = abs(c @ x - b @ y) / (1 + abs(c @ x))
        if primal <= tolerance and dual <= tolerance and gap <= tolerance:
            return x, y, z
    raise NumericalError(f"no optimum after {max_iterations} iterations: the LP may have none")


def iterates(A: Any, b: Any, c: Any) -> Iterator[Point]:
    """The starting point, and then the point after each iteration, without end."""
    A, b, c = Matrix(A, dtype=float), np.asarray(b, float), np.asarray(c, float)
    x, y, z = starting_point(A, b, c)
    while True:
        yield x, y, z
        direction = newton_system(A, x, z, r_b=b - A @ x, r_c=c - A.T @ y - z)
        mu = np.mean(x * z)

        # The predictor heads straight for x z = 0.
        dx, dy, dz = direction(-x * z)

        # The further it could go, the less the step needs to turn towards the central path.
        mu_affine = np.mean(longest_move(x, dx) * longest_move(z, dz))
        sigma = np.minimum(mu_affine / mu, 1.0) ** 3

        # The corrector heads for x z = sigma mu. Newton's method drops the term dx dz from
        # (x + dx)(z + dz), so the predictor's dx dz is put in as an estimate of it.
        dx, dy, dz = direction(sigma * mu - x * z - dx * dz)

        # The primal and the dual point each take their own step, and stay positive.
        far_x, far_z = longest_move(x, dx), longest_move(z, dz)
        far_mu = float(np.mean(far_x * far_z))
        alpha, beta = step_length(x, dx, far_z, far_mu), step_length(z, dz, far_x, far_mu)
        x, y, z = x + alpha * dx, y + beta * dy, z + beta * dz


def newton_system(
    A: Matrix, x: Vector, z: Vector, r_b: Vector, r_c: Vector
) -> Callable[[Vector], Point]:
    """Factorise once, and return a function that solves Newton's equations for any t:

        A dx = r_b,      A'dy + dz = r_c,      z dx + x dz = t.

    The last two give dz and dx in terms of dy. The first then becomes the *normal equations*.
    """
    solve_normal = factorise(A @ sp.diags_array(x / z) @ A.T)

    def direction(t: Vector) -> Point:
        dy = solve_normal(r_b + A @ ((x * r_c - t) / z))
        dz = r_c - A.T @ dy
        dx = (t - x * dz) / z
        return dx, dy, dz

    return direction


def starting_point(A: Matrix, b: Vector, c: Vector) -> Point:
    """The shortest x and z that meet the equations, shifted until they are well above 0."""
    solve_normal = factorise(A @ A.T)
    x, y = A.T @ solve_normal(b), solve_normal(A @ c)
    z = c - A.T @ y
    x, z = x + max(-1.5 * x.min(), 0), z + max(-1.5 * z.min(), 0)
    if x @ z == 0:  # as when b or c is 0: the second shift would be 0 too
        x, z = x + 1, z + 1
    return x + 0.5 * (x @ z) / z.sum(), y, z + 0.5 * (x @ z) / x.sum()


def longest_move(v: Vector, dv: Vector) -> Vector:
    """Where v ends if it follows dv until an entry reaches 0, but for at most a full step."""
    return v + dv / max(float(np.max(-dv / v)), 1.0)


def step_length(v: Vector, dv: Vector, partner: Vector, mu: float) -> float:
    """Stop short of the boundary, so that the entry which would reach 0 keeps a product of mu / 10
    with its partner. But go at least 90% of the way, never all of it, and at most a full step."""
    k = np.argmin(dv / v)
    if dv[k] >= 0:
        return 1.0
    fraction = 1 - 0.1 * mu / (v[k] * partner[k]) if partner[k] > 0 else 0.0
    return min(float(np.clip(fraction, 0.9, 0.999999) * -v[k] / dv[k]), 1.0)


def factorise(M: Any) -> Any:
    """A function that solves M v = rhs, for a sparse positive definite M."""
    try:
        from sksparse import cholmod
    except ImportError:
        cholmod = None
    singular = cholmod.CholmodNotPositiveDefiniteError if cholmod else RuntimeError
    try:
        if cholmod is None:  # SciPy has no sparse Cholesky, but LU without pivoting does the same
            return splu(Matrix(M), "MMD_AT_PLUS_A", diag_pivot_thresh=0).solve
        if hasattr(cholmod, "cho_factor"):  # scikit-sparse 0.5
            solve_factored = cholmod.cho_factor(Matrix(M)).solve
            solve_factored(np.zeros(M.shape[0]))  # only a solve reports a pivot that is not finite
            return solve_factored
        return cholmod.cholesky(sp.csc_matrix(M)).solve_A  # scikit-sparse 0.4
    except singular as error:
        causes = "A has dependent rows, the LP has no optimum, or rounding has taken over"
        raise NumericalError(f"the normal equations are singular: {causes}") from error
