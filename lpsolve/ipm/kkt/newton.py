"""Newton's equations, and how they are solved.

The slacks are s = E x - l. E has a row for each side, with +1 in its column for a lower bound and
-1 for an upper one. With the residuals r_b, r_c and r_s of the iterate, the direction that changes
each product s z by t solves

    A dx = r_b,      A'dy + E'dz = r_c,      ds = E dx + r_s,      z ds + s dz = t.

The last two give ds and dz in terms of dx. Putting these into the second leaves the *KKT system*

    -D dx + A'dy = f,      A dx = r_b,

where D = E' diag(z / s) E is diagonal, and f = r_c - E'((t - z r_s) / s). Its first equation gives
dx = D⁻¹ (A'dy - f), and the second then becomes the *normal equations*

    A D⁻¹ A' dy = r_b + A D⁻¹ f.

A dense column would fill that matrix, so its dx is not eliminated, and stays an unknown beside dy
(`normal_matrix.py`). The loops that compute these formulas are in `kernels/passes.py`.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.ipm.kernels.complementarity import ComplementarityRhs
from lpsolve.ipm.kernels.passes import Passes
from lpsolve.ipm.kernels.point import Direction, Point
from lpsolve.ipm.kernels.residuals import Residuals
from lpsolve.ipm.kernels.sweep import Blocks
from lpsolve.ipm.kkt.factor import Factor
from lpsolve.ipm.kkt.regularisation import Regularisation
from lpsolve.ipm.parameters import FREE_COLUMN_WEIGHT
from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats


class NewtonSystem(Passes):
    """Call `factorize` at each point, and then `solve` for any number of directions.

    `theta` is the diagonal of D⁻¹, and `delta` is the regularisation of the rows. `unknowns` holds
    the right-hand side of the factorised system, which a solve overwrites with the solution.
    """

    def __init__(self, form: StandardForm, blocks: Blocks, factor: Factor) -> None:
        Passes.__init__(self, form, blocks, factor.split)
        self.factor, self.delta = factor, allocate.zero_floats(form.m)
        self.coupling = _coupling(form, factor.split)

    def factorize(self, point: Point, residuals: Residuals, regularisation: Regularisation) -> None:
        self.point, self.residuals = point, residuals
        self.form_theta(regularisation.primal, regularisation.columns)  # D = E' diag(z / s) E
        self._regularise(regularisation)
        self.factor.factorize(self.theta, self.delta)  # A D⁻¹ A' = L Λ L'

    def solve(self, t: ComplementarityRhs, d: Direction) -> None:
        """Fill in the direction that removes the residuals, and changes the products by t."""
        self.form_normal_rhs(t, d)  # rhs = r_b + A D⁻¹ f
        self.factor.solve(self.unknowns)  # A D⁻¹ A' dy = rhs
        self.back_substitute(d)  # dx, ds and dz, and the longest steps along them

    def solve_kkt(self, f: Floats, g: Floats, dx: Floats, dy: Floats) -> cython.void:
        """Solve `-D dx + A'dy = f` and `A dx = g`, for any right-hand sides."""
        self.eliminate_dx(f, g)  # rhs = g + A D⁻¹ f
        self.factor.solve(self.unknowns)  # A D⁻¹ A' dy = rhs
        self.recover_dx(dx, dy)  # dx = D⁻¹ (A'dy - f)

    def factorize_least_squares(self, regularisation: Regularisation, theta: Any = 1.0) -> None:
        """Factorise with D = 1 / theta, for which `solve_kkt` solves least-squares problems."""
        np.asarray(self.theta)[:] = theta
        self.delta[:] = regularisation.rows
        self.factor.factorize(self.theta, self.delta)

    def _regularise(self, regularisation: Regularisation) -> cython.void:
        """Give the free columns and the rows a term on the diagonal.

        On the central path, a bound at the distance s adds z / s = mu / s² to D. A free column has
        no bound, so its D would be 0. It gets the term of an imaginary bound about as far away as
        x is large, which fades with mu as the others do. Each row gets the like for its y, which
        keeps the matrix nonsingular where equations depend on each other.
        """
        mu: cython.double = min(self.residuals.mu, 1.0)
        equation: cython.double = regularisation.equations * mu
        nearness: cython.double  # 1 / the distance of the imaginary bound
        k: cython.Py_ssize_t
        self.row_regularisation = regularisation.rows
        for k in range(len(self.form.free)):
            j: cython.Py_ssize_t = self.form.free[k]
            nearness = 1 / (1 + abs(self.point.x[j]))
            self.theta[j] = 1 / (1 / self.theta[j] + FREE_COLUMN_WEIGHT * mu * nearness * nearness)
        for k in range(self.form.m):
            nearness = 1 / (1 + abs(self.point.y[k]))
            self.delta[k] = equation * nearness * nearness
            if self.row_regularisation:
                self.delta[k] += self.row_regularisation * self.coupling[k] * nearness


def _coupling(form: StandardForm, split: cython.Py_ssize_t) -> Floats:
    """Each row's squared length within the dense columns K, but at most 1. Empty if there are none.

    Eliminating the rows adds `K' M⁻¹ K` to those columns, where M is the rows' block. To bound
    that, a row needs an amount on its diagonal only in proportion to this. Any more would swamp a
    row of tiny terms, such as the balance of a trace metal.
    """
    squares: Floats = allocate.zero_floats(form.m if split < form.n else 0)
    k: cython.Py_ssize_t
    for k in range(form.start[split], form.start[form.n]):
        squares[form.row[k]] = min(squares[form.row[k]] + form.value[k] * form.value[k], 1.0)
    return squares
